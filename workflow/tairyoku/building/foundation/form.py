"""The rules of 平12建告1347. A foundation that breaks one owes a calculation of its settlement instead."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from tairyoku.codes import foundation_form as code
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.foundation import FROST, SETTLEMENT
from tairyoku.project.concrete import bars_of
from tairyoku.project.foundation import BeamType, Foundation
from tairyoku.project.soil import Soil
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

_METHOD = Text(
    "地盤の長期許容応力度に応じた基礎の形式と各部の寸法を確認します。すべて満たせば沈下の計算は要しません。",
    "The form that the soil's long-term pressure calls for, and the least sizes, are checked. A foundation that meets "
    "them all needs no calculation of settlement.",
)
_UNMET = Text("満たしていません。", "Not met.")
_WAIVER = Text(
    "告示の仕様を満たしません: {rules}。仕様に合わせるか、沈下と変形が有害でないことを別途計算してください（同告示第2）。",
    "The foundation falls short of the notice in: {rules}. Meet it, or show elsewhere that settlement does no harm (art. 2).",
)
_NO_BARS = Text(
    "`{name}` の `top_bars`、`bottom_bars`、`stirrups` を書いてください。",
    "Give `top_bars`, `bottom_bars` and `stirrups` for `{name}`.",
)
_NO_FROST = Text(
    "凍結深度は根入れより浅いものとします。", "Frost is taken not to reach the foundation's underside."
)
_ASK_FROST = Text(
    "多雪区域です。凍結深度を `soil.frost_depth_mm` に書いてください（定めがなければ 0）。",
    "This is a heavy-snow area. Give `soil.frost_depth_mm`; 0 where none is set.",
)
_TITLES = {
    "soil_for_form": Text("形式に必要な地耐力", "Soil strength for this form"),
    "embedment": Text("根入れ深さ", "Embedment"),
    "base_thickness": Text("底盤の厚さ", "Base thickness"),
    "base_width": Text("底盤の幅", "Base width"),
    "base_bars": Text("底盤の配筋間隔", "Spacing of the base's bars"),
    "stem_height": Text("立上りの地上高さ", "Stem height above ground"),
    "stem_width": Text("立上りの厚さ", "Stem thickness"),
    "main_bars": Text("主筋の径", "Diameter of the main bars"),
    "stem_bars": Text("縦筋の間隔", "Spacing of the vertical bars"),
}


@dataclass(frozen=True)
class _Rule:
    name: str
    form: code.Form
    element: str
    lesser: float
    greater: float
    unit: str = "mm"


def check_form(
    building: BuildingModel,
    foundation: Foundation,
    soil: Soil,
    soil_kn_per_m2: float,
    strips: Collection[str],
    under_sills: Collection[str],
    workspace: Workspace,
    *,
    heavy_snow: bool,
) -> None:
    """`strips` are the beam types that bear without the mat, and `under_sills` those that carry walls or columns."""
    whole, rules = workspace.sheet(Topic.FOUNDATION_FORM), []
    whole.note("method", _METHOD)
    for form, is_used in ((code.MAT, foundation.mat), (code.STRIP, strips)):
        if is_used:
            embedment_mm = max(form.embedment_mm, soil.frost_depth_mm or 0.0)
            rules.append(_Rule("soil_for_form", form, "", form.soil_kn_per_m2, soil_kn_per_m2, "kN/m²"))
            rules.append(_Rule("embedment", form, "", embedment_mm, soil.depth_mm))
    if mat := foundation.mat:
        spacing_mm = max(bars_of(bars).spacing_mm for bars in (mat.bars, mat.long_bars or mat.bars))
        rules.append(_Rule("base_thickness", code.MAT, "", code.MAT.thickness_mm, mat.thickness_mm))
        rules.append(_Rule("base_bars", code.MAT, "", spacing_mm, code.BAR_SPACING_MM))
    for name in sorted(strips):
        least_mm = code.least_strip_width_mm(soil_kn_per_m2, building.storey_count)
        rules += _of_strip(name, foundation.types[name], least_mm)
    for name in sorted(under_sills):
        section = foundation.types[name]
        # A beam deeper than the shallowest stands no higher than the walls' feet.
        above_mm = min(section.height_mm - soil.depth_mm, building.config.base_height_mm or section.height_mm)
        rules += _of_stem(name, section, code.STRIP if name in strips else code.MAT, above_mm)
        if not (section.top_bars and section.bottom_bars and section.stirrups):
            SETTLEMENT.leave_open(workspace.sheet(whole.topic, name), _NO_BARS.format(name=name))
    _record(rules, workspace)
    if soil.frost_depth_mm is None and heavy_snow:
        FROST.leave_open(whole, _ASK_FROST)
    elif soil.frost_depth_mm is None:
        whole.note("assumption", _NO_FROST)


def _of_strip(name: str, section: BeamType, least_width_mm: float) -> Iterator[_Rule]:
    footing, form = section.footing, code.STRIP
    yield _Rule("base_width", form, name, least_width_mm, (footing or section).width_mm)
    yield _Rule(
        "base_thickness", form, name, form.thickness_mm, footing.thickness_mm if footing else section.depth_mm
    )
    if footing:
        yield _Rule("base_bars", form, name, bars_of(footing.bars).spacing_mm, code.BAR_SPACING_MM)


def _of_stem(name: str, section: BeamType, form: code.Form, above_mm: float) -> Iterator[_Rule]:
    yield _Rule("stem_height", form, name, code.STEM_HEIGHT_MM, above_mm)
    yield _Rule("stem_width", form, name, code.STEM_WIDTH_MM, section.width_mm)
    if section.top_bars and section.bottom_bars and section.stirrups:
        diameter_mm = min(bars_of(bars).diameter_mm for bars in (section.top_bars, section.bottom_bars))
        yield _Rule("main_bars", form, name, code.MAIN_BAR_MM, diameter_mm)
        yield _Rule("stem_bars", form, name, bars_of(section.stirrups).spacing_mm, code.BAR_SPACING_MM)


def _record(rules: Collection[_Rule], workspace: Workspace) -> None:
    unmet: dict[Text, None] = {}
    for rule in rules:
        title, is_met = _TITLES[rule.name], rule.lesser <= rule.greater
        workspace.sheet(Topic.FOUNDATION_FORM, rule.element, case=rule.form.title).check(
            rule.name,
            title,
            rule.lesser,
            rule.greater,
            rule.unit,
            code.FORM if rule.name == "soil_for_form" else rule.form.clause,
            reference=not is_met,
            detailing=True,
            remark=NO_TEXT if is_met else _UNMET,
        )
        if not is_met:
            unmet[title] = None
    if unmet:
        listed = Text("、".join(one.ja for one in unmet), "; ".join(one.en.lower() for one in unmet))
        SETTLEMENT.leave_open(workspace.sheet(Topic.FOUNDATION_FORM), _WAIVER.format(rules=listed))
