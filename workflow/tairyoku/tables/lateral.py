"""Tables of the first-stage lateral design, the storey criteria and the mechanism."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Load = Literal["seismic", "wind"]
LOAD_TITLE: dict[Load, Text] = {"seismic": Text("地震力", "Earthquake"), "wind": Text("風圧力", "Wind")}
Weakest = Literal["joint", "shear_connector", "panel"]


@table(
    "wall_layout", Text("各層の耐力壁", "Walls of each level"), key=("wall", "level"), topic=Topic.GEOMETRY
)
class WallLayout:
    """For each level that a wall spans."""

    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    top_level: int = column("上端の層", "Up to level")
    type: str = column("種類", "Type")
    place: str = column("位置", "From, to", default="")
    x_mm: float = column("中心", "Centre", "x")
    y_mm: float = column("中心", "Centre", "y")
    angle_deg: float = column("角度", "Angle", "θ")
    length_mm: float = column("長さ", "Length", "L")
    height_mm: float = column("層内の高さ", "Height in the level", "H")
    foot_mm: float
    """Above the foot of level 1."""
    offset_mm: float
    """Of its centre from that of the wall's lowest row, along the wall."""
    on_joint: bool
    """False where a panel runs on from the level below."""


@table("centres", Text("重心と剛心", "Centres of mass and rigidity"), key=("level",))
class Centres:
    """The centre of mass is that of all the weight that the level carries."""

    level: int
    mass_x_mm: float
    mass_y_mm: float
    rigidity_x_mm: float
    rigidity_y_mm: float


@table("wall_forces", Text("耐力壁の応力", "Wall forces"), key=("wall", "level", "load", "direction_deg"))
class WallForce:
    """For each level that a wall spans, under load towards `direction_deg`; the opposite sense negates it.

    Positive along the wall's own `angle_deg`. The moment is at the foot of the level.
    """

    wall: str
    level: int
    load: Load
    direction_deg: float
    shear_kn: float
    moment_knm: float
    axial_kn: float | None = None
    """The compression that lintels add. Where this is given, each sense has a row of its own and negates no other."""
    head_shear_kn: float | None = None
    """Where lintels may make it differ from the shear at the foot."""


@table("design_forces", Text("耐力壁の設計用応力", "Design forces of the walls"), key=("wall", "level"))
class DesignForce:
    """The largest magnitudes under an earthquake from any direction, or wind along X or Y."""

    wall: str
    level: int
    shear_kn: float
    shear_load: Load
    moment_knm: float
    moment_load: Load
    seismic_shear_kn: float | None = None
    seismic_moment_knm: float | None = None
    wind_shear_kn: float | None = None
    wind_moment_knm: float | None = None
    """The largest under each load alone; empty where that load is not known."""
    foot_shear_kn: float | None = None
    """This and the rest are of a building with lintels, where the shears above are the largest at any height."""
    largest_moment_knm: float | None = None
    wind_largest_moment_knm: float | None = None
    added_kn: float = 0.0
    wind_relieved_kn: float = 0.0
    """The most that lintels add to its compression, and take from it under wind."""
    paired_axial_kn: tuple[float, ...] = ()
    paired_moments_knm: tuple[float, ...] = ()
    """The added compression and the moment at the foot, in each of the directions that may govern the joint."""


@table("shape_factors", Text("形状係数", "Shape factors"), key=("level", "direction_deg"))
class ShapeFactor:
    """At every whole degree from 0 to 179, and at each checked direction; the opposite sense is the same."""

    level: int
    direction_deg: float
    fes: float
    eccentricity: float | None = None
    stiffness_ratio: float | None = None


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
    """For each level that a wall spans, as magnitudes in its own plane.

    The forces at the mechanism are the larger of the hand calculation and the building pushover.
    """

    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    qu_kn: float = column("終局せん断耐力", "Ultimate shear", "Q_u")
    """What the wall adds to this level's hand-calculated Qu."""
    shear_kn: float = column("メカニズム時せん断力", "Shear at the mechanism", "Q_m")
    moment_knm: float = column("メカニズム時曲げ", "Moment at the mechanism", "M_m")
    """At the foot of the level. With `shear_kn` of level 1, it loads the foundation."""
    mu_knm: float | None = column("接合部の終局曲げ", "Ultimate joint moment", "M_u", default=None)
    """Empty where the level has no CLT joint at its foot."""
    hinge: bool = column(
        "ヒンジ", "Hinge", labels={True: Text("降伏", "yields"), False: Text("―", "–")}, default=False
    )
    weakest: Weakest | None = column(
        "耐力の決定要因",
        "Limited by",
        labels={
            "joint": Text("接合部の曲げ", "joint moment"),
            "shear_connector": Text("せん断接合部", "shear connectors"),
            "panel": Text("パネル", "panel"),
        },
        default=None,
    )
    head_shear_kn: float | None = None
    """The largest at its head with the lintels in place; empty where there are none."""
