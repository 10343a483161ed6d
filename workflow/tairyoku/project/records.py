"""The `record` section of a series: which columns of its files hold what."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, Number, Positive, setting
from tairyoku.text import Text

LoadUnit = Literal["kN", "N", "kgf", "tf", "lbf", "kip"]
DisplacementUnit = Literal["mm", "cm", "m", "in", "rad", "mrad"]
_Columns = Annotated[
    list[Name],
    BeforeValidator(
        lambda given: given if isinstance(given, list) else [given], json_schema_input_type=list[str] | str
    ),
]


class RecordLayout(Model):
    load: Name | None = setting(None, "荷重の列（名前か番号）", "Load column, by name or number")
    displacement: _Columns = setting(
        [], "変位の列（複数なら平均）", "Displacement column, or several to average"
    )
    load_unit: LoadUnit | None = setting(None, "荷重の単位", "Unit of load, where the file states none")
    displacement_unit: DisplacementUnit | None = setting(
        None, "変位の単位", "Unit of displacement, where the file states none"
    )
    load_factor: Number | None = setting(
        None, "荷重の校正係数（kN/V など）", "Calibration of the load, such as kN per volt"
    )
    displacement_factor: Number | None = setting(
        None, "変位の校正係数（mm/V など）", "Calibration of the displacement, such as mm per volt"
    )
    zero: Literal["auto", "first_row", "none"] = setting(
        "auto", "ゼロ点の補正", "Correction of a zero offset"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        for key in ("load_factor", "displacement_factor"):
            if getattr(self, key) == 0:
                cause = Text("校正係数が 0 です。", "The calibration factor is zero.")
                yield self.problem(
                    key, cause, Text("0 以外の値にしてください。", "Give a value other than zero.")
                )


class Gauges(Model):
    top: Name = setting(..., "梁の水平変位 δ1", "Horizontal gauge on the beam, δ1")
    sill: Name = setting(..., "土台の水平変位 δ2", "Horizontal gauge on the sill, δ2")
    rising_foot: Name = setting(
        ..., "正加力で浮き上がる柱脚の鉛直変位 δ3", "Vertical gauge on the foot that positive load lifts, δ3"
    )
    sinking_foot: Name = setting(..., "他方の柱脚の鉛直変位 δ4", "Vertical gauge on the other foot, δ4")
    span_mm: Positive = setting(..., "鉛直変位計の標点間距離 V", "Distance V between the vertical gauges")


class WallRecordLayout(RecordLayout):
    gauges: Gauges | None = setting(None, "4 台の変位計の列", "Columns of the four gauges")
    height_mm: Positive | None = setting(
        None, "水平変位計の標点間距離 H", "Distance H between the horizontal gauges"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        if self.gauges and (self.displacement or self.height_mm is None):
            yield self.problem(
                "gauges",
                Text(
                    "gauges には height_mm が必要で、displacement とは併用できません。",
                    "`gauges` needs `height_mm`, and takes the place of `displacement`.",
                ),
                Text(
                    "height_mm（--height）を指定し、displacement を削除してください。",
                    "Give `height_mm` (--height) and no `displacement`.",
                ),
            )
