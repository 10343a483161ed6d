"""Diaphragms and roofing."""

from collections.abc import Iterator
from typing import Any, Literal

from tairyoku.codes.column_ends import STANDARD_JOINTS
from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Name, Number, Positive, Prose, setting
from tairyoku.project.member_parts import JointName, section_problems
from tairyoku.project.messages import nearest_of
from tairyoku.text import Text


class DiaphragmShear(Model):
    direction_deg: Number = setting(..., "加力方向", "Direction of loading")
    shear_kn: Positive = setting(..., "最大面内せん断力", "Greatest in-plane shear")
    length_mm: Positive = setting(..., "せん断力を受ける長さ", "Length of the seam that takes it")


class Diaphragm(Model):
    level: Count | None = setting(None, "層", "Level that it tops; by default the highest")
    connection: JointName | None = setting(None, "パネル間の接合具", "Fastener along its seams")
    spacing_mm: Positive | None = setting(None, "接合具の間隔", "Spacing of the fasteners")
    allowable_kn_per_m: Positive | None = setting(
        None, "短期許容せん断耐力", "Short-term allowable shear, instead of a fastener"
    )
    roof_allowable_kn_per_m: Positive | None = setting(
        None, "上に層がない部分の短期許容せん断耐力", "That of the part with no level above, where it differs"
    )
    splice: Name | None = setting(
        None,
        "外周・壁線上の継手（告示の接合部か `connections`）",
        "Joint in the chords and along wall lines: a standard joint, or one of `connections`",
    )
    chord_section: Name | None = setting(
        None, "外周材の断面（省略時はすぎ 105 角）", "Section of the chords; otherwise 105 mm square sugi"
    )
    seismic: Literal["ultimate", "first_stage"] = setting(
        "ultimate", "設計用地震力", "Ds times Qud, or the first-stage forces"
    )
    directions_deg: list[Number] = setting(
        [0.0, 90.0],
        "目地の方向（省略時は壁の主方向）",
        "Directions of its seams; if left out, the main ones of the walls",
        min_length=1,
    )
    shears: list[DiaphragmShear] = setting(
        [], "別の解析による面内せん断力", "Shears from another analysis, instead of the plan's"
    )
    reason: Prose | None = setting(
        None, "与えた耐力・せん断力の出典", "Where a given strength or shear comes from"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if (self.connection is None) != (self.spacing_mm is None) or (self.connection is None) == (
            self.allowable_kn_per_m is None
        ):
            yield self.problem(
                "",
                Text("耐力が一つに決まりません。", "The diaphragm needs exactly one strength."),
                Text(
                    "`connection` と `spacing_mm`、または `allowable_kn_per_m` を書いてください。",
                    "Give `connection` with `spacing_mm`, or `allowable_kn_per_m`.",
                ),
            )
        yield from section_problems(self, "chord_section", root, bends=True)
        joints = [*root.connections, *(joint.name for joint in STANDARD_JOINTS)]
        if self.splice and self.splice not in joints:
            cause = Text(
                "`{name}` は告示の接合部にも `connections` にもありません。",
                "`{name}` is neither a standard joint nor in `connections`.",
            )
            yield self.problem("splice", cause.format(name=self.splice), nearest_of(self.splice, joints))
        if (self.shears or self.allowable_kn_per_m or self.roof_allowable_kn_per_m) and not self.reason:
            yield self.problem(
                "",
                Text(
                    "与えた耐力・せん断力には出典が必要です。", "A given strength or shear needs its source."
                ),
                Text("`reason` を書いてください。", "Give `reason`."),
            )


class Fixing(Model):
    """One link in the chain that holds the roofing down: the sheet, a clip, its screws."""

    name: Prose = setting(..., "名称", "What it is")
    allowable_kn: Positive = setting(..., "1 個の許容耐力", "Allowable load of one")
    count: Count = setting(1, "1 か所の個数", "Number at each point")
    width_mm: Positive = setting(..., "働き幅", "Width that each point holds")
    spacing_mm: Positive = setting(..., "流れ方向の間隔", "Spacing down the slope")


class Roof(Model):
    diaphragms: list[Diaphragm] = setting([], "屋根・床の水平構面", "Roof and floor diaphragms")
    fixings: list[Fixing] = setting([], "屋根ふき材の留付け", "Fixings of the roofing")
