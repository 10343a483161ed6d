"""Tables of wall stiffness and of the pushovers."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

EventName = Literal[
    "crushing",
    "tie_down_yield",
    "connector_yield",
    "tie_down_limit",
    "connector_limit",
    "panel_bending",
    "panel_shear",
    "drift_limit",
    "lintel_crushing",
    "lintel_connector_yield",
    "lintel_connector_limit",
    "lintel_bending",
    "lintel_shear",
    "floor_tie_yield",
    "floor_tie_limit",
    "wall_yield",
    "wall_limit",
]
EVENT_LABELS: dict[EventName, Text] = {
    "crushing": Text("圧縮端の支圧降伏", "Toe crushes"),
    "tie_down_yield": Text("引張接合部の降伏", "Tie-down yields"),
    "connector_yield": Text("せん断接合部の降伏", "Shear connector yields"),
    "tie_down_limit": Text("引張接合部の限界変形", "Tie-down at its limit"),
    "connector_limit": Text("せん断接合部の限界", "Shear connector at its limit"),
    "panel_bending": Text("パネルの曲げ破壊", "Panel fails in bending"),
    "panel_shear": Text("パネルのせん断破壊", "Panel fails in shear"),
    "drift_limit": Text("限界層間変形角", "Drift limit"),
    "lintel_crushing": Text("垂れ壁・腰壁端部の支圧降伏", "Lintel's end crushes"),
    "lintel_connector_yield": Text("垂れ壁・腰壁のせん断接合部の降伏", "Lintel's connector yields"),
    "lintel_connector_limit": Text("垂れ壁・腰壁のせん断接合部の限界", "Lintel's connector at its limit"),
    "lintel_bending": Text("垂れ壁・腰壁の曲げ破壊", "Lintel fails in bending"),
    "lintel_shear": Text("垂れ壁・腰壁のせん断破壊", "Lintel fails in shear"),
    "floor_tie_yield": Text("床の引張接合部の降伏", "Floor tie yields"),
    "floor_tie_limit": Text("床の引張接合部の限界", "Floor tie at its limit"),
    "wall_yield": Text("軸組耐力壁の降伏", "Frame wall yields"),
    "wall_limit": Text("軸組耐力壁の終局変形", "Frame wall at its limit"),
}
Sense = Literal["both", "forward", "backward"]
"""Along the wall's own `angle_deg`; `both` where the two senses are alike."""
SENSE_LABELS: dict[Sense, Text] = {
    "both": Text("正負", "±"),
    "forward": Text("正", "+"),
    "backward": Text("負", "−"),
}


@table(
    "wall_stiffness",
    Text("耐力壁の剛性", "Wall stiffness"),
    key=("wall", "level"),
    topic=Topic.WALL_STIFFNESS,
)
class WallStiffness:
    """Storey shear over storey drift of a CLT wall, in its own plane, for each level that it spans."""

    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    stiffness_kn_per_mm: float = column("剛性", "Stiffness", "K", minimum=0)
    """Under shears in proportion to the seismic storey shears."""
    flexibility_mm_per_kn: tuple[float, ...] = ()
    """The drift of this level under a unit shear in each level of the wall, from the bottom up."""


@table(
    "wall_limits",
    Text("各壁の限界状態", "Each wall at its limit"),
    key=("wall", "sense"),
    topic=Topic.PUSHOVER,
)
class WallLimit:
    """In the order in which the walls reach their limits.

    A wall's displacement is that of its top; for a wall that ends below the roof, it is scaled to the height of
    the building.
    """

    wall: str = column("壁", "Wall")
    sense: Sense = column("加力の向き", "Sense", labels=SENSE_LABELS)
    event: EventName = column("限界状態", "Limit", labels=EVENT_LABELS)
    level: int = column("その層", "On level")
    displacement_mm: float = column("頂部変位", "Top displacement", "δ_u")
    shear_kn: float = column("その層のせん断力", "Shear on that level", "Q")


@table("wall_curves", Text("各壁の荷重変形関係", "Pushover curves of the walls"))
class WallPoint:
    wall: str
    sense: Sense
    level: int
    displacement_mm: float
    """As in `wall_limits`."""
    shear_kn: float


@table("wall_events", Text("各壁の降伏と限界", "Events of the walls"))
class WallEvent:
    """In order, for each wall and sense. The shear is that of the level on which the event happens."""

    wall: str
    sense: Sense
    event: EventName
    level: int
    displacement_mm: float
    shear_kn: float


@table("summed_curves", Text("各壁の曲線の和", "Summed pushover curves"))
class SummedPoint:
    """The cos² sum of the walls' curves, up to the first wall's limit."""

    level: int
    direction_deg: float
    displacement_mm: float
    shear_kn: float


@table("storey_curves", Text("層せん断力と層間変位", "Storey curves"))
class StoreyPoint:
    """Of the building's pushover. Drift is at the centre of mass of the floor above, along the load."""

    direction_deg: float
    level: int
    drift_mm: float
    shear_kn: float


@table("storey_events", Text("建物全体の降伏と限界", "Events of the building"))
class StoreyEvent:
    """In order, for each direction, as points of the curve of the level on which they happen."""

    direction_deg: float
    event: EventName
    wall: str | None
    """Empty for the drift of a whole floor."""
    level: int
    drift_mm: float
    shear_kn: float


@table(
    "yield_order",
    Text("最も不利な方向での降伏順序", "Order of yielding in the weakest direction"),
    key=("order",),
    topic=Topic.DIAPHRAGM,
)
class YieldOrder:
    order: int = column("順序", "Order")
    direction_deg: float = column("加力方向", "Direction", "θ")
    event: EventName = column("事象", "Event", labels=EVENT_LABELS)
    wall: str | None = column("壁", "Wall")
    level: int = column("層", "Level")
    drift_mm: float = column("その層の層間変位", "Drift of that level", "δ")
    shear_kn: float = column("その層のせん断力", "Shear of that level", "Q")
