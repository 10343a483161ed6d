"""Tables of the hysteresis laws (復元力特性) calibrated on a series."""

from dataclasses import dataclass
from typing import Literal

from tairyoku.mechanics.loop_shape import PARAMETERS, Shape
from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@dataclass(frozen=True, kw_only=True)
class ShapeColumns:
    retraced: float
    friction: float
    friction_stiffness: float
    unloading_stiffness: float
    unloading_force: float
    unloading_power: float
    reloading_slope: float
    reloading_power: float
    cyclic_loss: float
    shared_loss: float
    recovery: float

    @property
    def shape(self) -> Shape:
        return Shape(*(float(getattr(self, name)) for name in PARAMETERS))


@table("hysteresis_law", Text("シリーズの復元力特性", "Hysteresis law of the series"))
class SeriesLaw(ShapeColumns):
    """One row, or none where no counted specimen was cycled. The shape goes on any backbone of the series."""

    specimens: int
    """How many it was fitted to."""
    one_way: bool
    """No record was cycled through zero, so the law says nothing of the other side."""
    force_error: float
    """The worst specimen's RMS along its path, as a share of its largest load."""
    energy_error: float
    """The worst specimen's, as a signed share of the measured work."""


@table("specimen_laws", Text("試験体ごとの復元力特性", "Hysteresis law of each specimen"), key=("specimen",))
class SpecimenLaw(ShapeColumns):
    specimen: str


Basis = Literal["own", "series", "others"]
BASES = {
    "own": Text("その試験体で同定", "fitted to this specimen"),
    "series": Text("シリーズの形状", "the series' shape"),
    "others": Text("他の試験体から予測", "predicted from the others"),
}


@table(
    "hysteresis_errors",
    Text("復元力特性と計測記録の差", "Errors of the laws against the records"),
    key=("specimen", "law"),
    topic=Topic.HYSTERESIS,
)
class LawError:
    """In force, the RMS along the path over the largest load; in energy, of the total work."""

    specimen: str = column("試験体", "Specimen")
    law: Basis = column("復元力特性", "Law", labels=BASES)
    force_error_percent: float = column("荷重の誤差 (%)", "Error in force (%)")
    energy_error_percent: float = column("エネルギーの誤差 (%)", "Error in energy (%)")


@table(
    "hysteresis_shape",
    Text("履歴ループの形状のパラメータ", "Parameters of the loops' shape"),
    key=("key",),
    topic=Topic.HYSTERESIS,
)
class ShapeParameter:
    """The series' value, and the range of the specimens' own."""

    key: str = column("キー", "Key")
    title: Text = column("項目", "Parameter")
    series: float = column("シリーズ", "Series")
    least: float = column("試験体の最小", "Least of a specimen")
    most: float = column("試験体の最大", "Most of a specimen")


@table("hysteresis_traces", Text("計測記録と復元力特性", "Records beside their laws"))
class TracePoint:
    """Thinned for drawing. Each work is the total so far, in kN times `unit`."""

    specimen: str
    unit: str
    travel: float
    displacement: float
    load_kn: float
    own_kn: float
    predicted_kn: float | None
    work: float
    own_work: float
    predicted_work: float | None
