"""Tables of frames and members."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("support_loads", Text("壁・柱に伝わる反力", "Reactions on walls and columns"), topic=Topic.FRAMES)
class SupportLoad:
    """A frame's downward reaction on the top of a wall or column."""

    frame: str = column("骨組", "Frame")
    element: str = column("支持部材", "Support")
    level: int = column("層", "Level")
    dead_kn: float = column("固定", "Dead", "G")
    live_frame_kn: float = column("積載（架構用）", "Live, for frames", "P")
    live_seismic_kn: float = column("積載（地震用）", "Live, for earthquakes", "P")
    snow_kn: float = column("積雪", "Snow", "S")


@table("carried_areas", Text("骨組が支える範囲", "Areas carried by frames"))
class CarriedArea:
    """A part of a level's outline whose load reaches the walls and columns through `support_loads`."""

    frame: str
    level: int
    x_mm: tuple[float, ...]
    y_mm: tuple[float, ...]
    self_weight_kn: float
    """The members' own weight, which the reactions hold besides the area's load."""
