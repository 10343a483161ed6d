"""The 基礎・地盤説明書: the survey, the soil that the calculation takes, and the foundation on it."""

from collections.abc import Iterator

from tairyoku.project.base import as_text
from tairyoku.project.soil import Soil
from tairyoku.report import words
from tairyoku.report.blocks.building import foundation_form
from tairyoku.report.blocks.plain import Value, joined, plain_table
from tairyoku.report.document import Block, Cell, Head
from tairyoku.report.subject import Subject
from tairyoku.tables.foundation import TERM_TITLE, BearingCapacity
from tairyoku.text import Text
from tairyoku.working.notation import format_number
from tairyoku.working.topics import Topic

_BELOW = Text("地盤面下 {mm:g} mm", "{mm:g} mm below ground")
_SOUNDING = Text("スクリューウエイト貫入試験（{n} 測点）", "Screw weight sounding at {n} points")


def _depth(depth_mm: float | None, key: str) -> Text:
    return words.not_given(f"soil.{key}") if depth_mm is None else _BELOW.format(mm=depth_mm)


def _constants(soil: Soil) -> Text:
    given = (
        (Text("N 値 {:g}", "N-value {:g}"), soil.n_value),
        (Text("内部摩擦角 {:g}°", "friction angle {:g}°"), soil.friction_angle_deg),
        (Text("粘着力 {:g} kN/m²", "cohesion {:g} kN/m²"), soil.cohesion_kn_per_m2 or None),
        (Text("単位体積重量 {:g} kN/m³", "unit weight {:g} kN/m³"), soil.unit_weight_kn_per_m3),
        (
            Text("長期地耐力の上限 {:g} kN/m²", "long-term pressure at most {:g} kN/m²"),
            soil.allowable_kn_per_m2,
        ),
    )
    return joined(
        Text(text.ja.format(value), text.en.format(value)) for text, value in given if value is not None
    )


def _soil(subject: Subject, soil: Soil) -> Iterator[list[Value]]:
    yield [Text("基礎底面の位置", "Underside of the foundation"), _BELOW.format(mm=soil.depth_mm)]
    improved = Text("なし", "None")
    if soil.improvement:
        improved = Text("浅層改良、厚さ {mm:g} mm", "Shallow, {mm:g} mm thick").format(
            mm=soil.improvement.thickness_mm
        )
    yield [Text("地盤改良", "Ground improvement"), improved]
    yield [Text("支持面の位置", "Bearing level"), _BELOW.format(mm=soil.bearing_depth_mm)]
    yield [Text("地盤の特性値", "Soil constants"), _constants(soil)]
    yield [Text("地下水位", "Groundwater"), _depth(soil.groundwater_depth_mm, "groundwater_depth_mm")]
    liquefaction = {
        True: Text("あり", "Possible"),
        False: Text("なし", "None"),
        None: words.not_given("soil.liquefiable"),
    }
    yield [Text("液状化のおそれ", "Liquefaction"), liquefaction[soil.liquefiable]]
    yield [Text("凍結深度", "Frost depth"), _depth(soil.frost_depth_mm, "frost_depth_mm")]
    capacities = joined(
        TERM_TITLE[row.term] + Text.same(f" {format_number(row.design_kn_per_m2)} kN/m²")
        for row in subject.workspace.results.read_if_any(BearingCapacity)
    )
    where = Text("。算出方法は「{section}」", "; worked under “{section}”").format(section=Topic.SOIL.title)
    link = Cell(subject.say(capacities + where), link=f"#{Topic.SOIL.key}")
    yield [
        Text("設計用地耐力", "Design bearing pressure"),
        link if capacities else Text("算定していません", "Not calculated"),
    ]


def _particulars(subject: Subject) -> Iterator[list[Value]]:
    config = subject.model.config
    given, soil = config.particulars, config.soil
    sounded = [_SOUNDING.format(n=len(soil.soundings))] if soil and soil.sounding else []
    survey = joined([as_text(given.ground_survey), *sounded], "。", ". ")
    yield [
        Text("地盤調査の方法と結果", "Survey and its findings"),
        survey or words.not_given("particulars.ground_survey"),
    ]
    yield [
        Text("地層構成と支持地盤", "Strata and bearing layer"),
        as_text(given.strata) or words.not_given("particulars.strata"),
    ]
    yield [Text("基礎の工法", "Foundation"), foundation_form(subject.model)]
    if config.foundation and config.foundation.assumed_layout:
        yield [Text("基礎伏図は仮定", "The layout is assumed"), as_text(config.foundation.assumed_layout)]
    if soil:
        yield from _soil(subject, soil)
    else:
        yield [Text("地盤", "Soil"), words.not_given("soil")]


def ground(subject: Subject) -> Iterator[Block]:
    say, soil = subject.say, subject.model.config.soil
    caption = Text("地盤と基礎", "The ground and the foundation")
    yield from plain_table(subject, caption, (words.ITEM, words.NOTE), _particulars(subject))
    heads = (
        Text("測点", "Point"),
        Head(say(Text("貫入深さ", "Depth")), unit="mm"),
        Head(say(Text("荷重", "Load")), "W_sw", "kN"),
        Head(say(Text("半回転数", "Half turns")), "N_sw", "1/m"),
    )
    rows = [
        (point, step.depth_mm, step.load_kn, step.half_turns)
        for point, steps in (soil.soundings.items() if soil else ())
        for step in steps
    ]
    yield from plain_table(subject, Text("貫入試験の結果", "Soundings"), heads, rows, keys=1)
