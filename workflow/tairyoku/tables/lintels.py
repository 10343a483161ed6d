"""Tables of the frames that lintels and spandrels make of the walls."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.tables.pushover import EVENT_LABELS, EventName
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Kind = Literal["lintel", "spandrel"]
KIND_TITLE: dict[Kind, Text] = {"lintel": Text("垂れ壁", "lintel"), "spandrel": Text("腰壁", "spandrel")}


@table(
    "lintel_forces",
    Text("垂れ壁・腰壁の設計用応力", "Design forces of lintels and spandrels"),
    key=("lintel", "level"),
    topic=Topic.LINTELS,
)
class LintelForce:
    """The largest magnitudes under an earthquake from any direction, or wind along X or Y."""

    lintel: str = column("符号", "Name")
    level: int = column("層", "Level")
    kind: Kind = column("種別", "Kind", labels=KIND_TITLE)
    between: str = column("両側の壁", "Between")
    span_mm: float = column("内法長さ", "Clear span", "l")
    depth_mm: float = column("せい", "Depth", "D")
    shear_kn: float = column("せん断力", "Shear", "Q")
    thrust_kn: float = column("軸力", "Axial force", "N")
    moment_knm: float = column("端部の曲げ", "End moment", "M")
    bearing_n_per_mm2: float = column("端部の支圧", "Bearing", "σ")
    floor_tension_kn: float = column("床の引張力", "Floor tension", "T")


@table(
    "frame_feet",
    Text("構面のメカニズム時の脚部応力", "Forces at the frames' feet at their mechanisms"),
    key=("wall", "sense"),
)
class FrameFoot:
    """Of a pier that lintels join to others, when its frame is most overturned along its angle (1) or against it (−1)."""

    wall: str
    sense: int
    shear_kn: float
    moment_knm: float
    """Both are positive along the wall's own `angle_deg`."""
    axial_kn: float
    """What the lintels add to its compression."""


@table("frame_members", Text("限界時の構面", "Frames at their limits"), key=("element", "level"))
class FrameMember:
    """Of each frame pushed alone to its first limit, in its weaker sense. x runs in that sense, and z upwards."""

    frame: str
    element: str
    level: int
    kind: Literal["pier", "lintel", "spandrel"]
    depth_mm: float
    """Across its axis: a pier's length."""
    x_mm: tuple[float, ...]
    z_mm: tuple[float, ...]
    """Stations on its axis."""
    moments_knm: tuple[float, ...]
    """Positive where they stretch the windward side of a pier, or the underside of a lintel."""
    outline_x_mm: tuple[float, ...]
    outline_z_mm: tuple[float, ...]
    moves_x_mm: tuple[float, ...]
    moves_z_mm: tuple[float, ...]
    """Of the points of its outline."""


@table(
    "frame_events",
    Text("各構面の降伏順序", "Order of yielding in each frame"),
    key=("frame", "order"),
    topic=Topic.FRAME_PUSHOVER,
)
class FrameEvent:
    """Of the analysis in `frame_members`. The last of a frame is its limit."""

    frame: str = column("構面", "Frame")
    order: int = column("順序", "Order")
    event: EventName = column("事象", "Event", labels=EVENT_LABELS)
    element: str = column("部材", "Element")
    level: int = column("層", "Level")
    displacement_mm: float = column("頂部変位", "Top displacement", "δ")
    shear_kn: float = column("構面のせん断力", "Base shear", "Q")
