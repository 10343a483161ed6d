"""Gravity loads on their way to the foundation."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("axial_loads", Text("鉛直荷重時の軸力", "Axial loads"), key=("element", "level"), topic=Topic.TAKEDOWN)
class AxialLoad:
    """At the foot of a wall panel or column, from all above it. Rows of level 1 load the foundation."""

    element: str = column("部材", "Element")
    level: int = column("層", "Level")
    x_mm: float
    y_mm: float
    area_m2: float | None = column("骨組を介さない負担面積", "Area carried directly", "A", default=None)
    dead_kn: float = column("固定", "Dead", "G")
    live_frame_kn: float = column("積載（架構用）", "Live, for frames", "P")
    live_seismic_kn: float = column("積載（地震用）", "Live, for earthquakes", "P")
    snow_kn: float = column("積雪", "Snow", "S")
    wind_uplift_kn: float = column("風の吹上げ", "Wind uplift", "W", default=0.0)
    """Upward, from the suction on all the roofs above, with no relief from any weight."""
    walls_kn: float = 0.0
    """The part of `dead_kn` that is the walls of this level, and so does not act at the element's head."""
