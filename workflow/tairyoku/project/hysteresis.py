"""The `hysteresis` of a connection or wall type that has no cyclic record."""

from typing import Any

from tairyoku.mechanics.loop_shape import BOUNDS, PARAMETERS, TITLES, Shape
from tairyoku.project.base import Model, Prose, setting


def _parameter(name: str) -> Any:
    least, most = BOUNDS[name]
    return setting(getattr(Shape, name), TITLES[name].ja, TITLES[name].en, ge=least, le=most)


class DeclaredLaw(Model):
    """The shape of the loops, to be put on the element's own backbone. The defaults give a slip spring."""

    retraced: float = _parameter("retraced")
    friction: float = _parameter("friction")
    friction_stiffness: float = _parameter("friction_stiffness")
    unloading_stiffness: float = _parameter("unloading_stiffness")
    unloading_force: float = _parameter("unloading_force")
    unloading_power: float = _parameter("unloading_power")
    reloading_slope: float = _parameter("reloading_slope")
    reloading_power: float = _parameter("reloading_power")
    cyclic_loss: float = _parameter("cyclic_loss")
    shared_loss: float = _parameter("shared_loss")
    recovery: float = _parameter("recovery")
    reason: Prose = setting(..., "根拠", "Where it comes from")

    @property
    def shape(self) -> Shape:
        return Shape(*(float(getattr(self, name)) for name in PARAMETERS))


def law_setting() -> Any:
    return setting(
        None,
        "時刻歴応答解析に用いる履歴則（省略時は試験から）",
        "Loops for a time history, instead of those of a series",
    )
