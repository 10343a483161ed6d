"""Tables of the hysteresis laws (復元力特性) calibrated on a series."""

from dataclasses import dataclass

from tairyoku.mechanics.loop_shape import PARAMETERS, Shape
from tairyoku.tables.definition import table
from tairyoku.text import Text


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
