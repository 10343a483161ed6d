"""Tables of the pushover of each wall."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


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
