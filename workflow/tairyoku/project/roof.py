"""Diaphragms and roofing."""

from collections.abc import Iterator
from typing import Any, Literal

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Number, Positive, Prose, setting
from tairyoku.project.member_parts import JointName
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
    seismic: Literal["ultimate", "first_stage"] = setting(
        "ultimate", "設計用地震力", "Ds times Qud, or the first-stage forces"
    )
    directions_deg: list[Number] = setting([0.0, 90.0], "目地の方向", "Directions of its seams", min_length=1)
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
        if (self.shears or self.allowable_kn_per_m) and not self.reason:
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
