"""Tables of the first-stage lateral design, the storey criteria and the mechanism."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("wall_forces", Text("耐力壁の応力", "Wall forces"), key=("wall", "level", "load", "direction_deg"))
class WallForce:
    """For each level that a wall spans, under load towards `direction_deg`; the opposite sense negates it.

    Positive along the wall's own `angle_deg`. The moment is at the foot of the level.
    """

    wall: str
    level: int
    load: Literal["seismic", "wind"]
    direction_deg: float
    shear_kn: float
    moment_knm: float


@table("shape_factors", Text("形状係数", "Shape factors"), key=("level", "direction_deg"))
class ShapeFactor:
    """At every whole degree from 0 to 179, and at each checked direction; the opposite sense is the same."""

    level: int
    direction_deg: float
    fes: float


@table("ductility", Text("構造特性係数", "Ds"), key=("level",), topic=Topic.DUCTILITY)
class Ductility:
    level: int = column("層", "Level")
    ds: float = column("構造特性係数", "Factor", "D_s")
    reason: Text = column("根拠", "Reason")


@table(
    "mechanism",
    Text("耐力壁の終局耐力", "Ultimate wall strengths"),
    key=("wall", "level"),
    topic=Topic.MECHANISM,
)
class WallMechanism:
    """For each level that a wall spans, as magnitudes in its own plane."""

    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    qu_kn: float = column("終局せん断耐力", "Ultimate shear", "Q_u")
    """What the wall adds to this level's hand-calculated Qu."""
    shear_kn: float = column("メカニズム時せん断力", "Shear at the mechanism", "Q_m")
    moment_knm: float = column("メカニズム時曲げ", "Moment at the mechanism", "M_m")
    """At the foot of the level. With `shear_kn` of level 1, it loads the foundation."""
