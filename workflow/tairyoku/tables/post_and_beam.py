"""Tables of a post-and-beam house."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table(
    "frame_walls", Text("耐力壁の耐力と剛性", "Shear walls"), key=("wall", "level"), topic=Topic.STOREY_SHEAR
)
class FrameWall:
    """A braced or sheathed wall, in its own plane."""

    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    multiplier: float = column("壁倍率", "Multiplier")
    allowable_kn: float = column("短期許容せん断耐力", "Allowable shear", "Q_a")
    ultimate_kn: float | None = column("終局せん断耐力", "Ultimate shear", "Q_u")
    stiffness_kn_per_mm: float = column("剛性", "Stiffness", "K", minimum=0)
