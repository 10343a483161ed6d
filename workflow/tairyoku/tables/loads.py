"""Tables of loads."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("area_loads", Text("設計用床荷重", "Floor and roof loads"), key=("build_up",), topic=Topic.GRAVITY)
class AreaLoad:
    build_up: str = column("部位", "Build-up")
    dead_n_per_m2: float = column("固定荷重", "Dead")
    live_floor_n_per_m2: float = column("積載（床用）", "Live, for floors")
    live_frame_n_per_m2: float = column("積載（架構用）", "Live, for frames")
    live_seismic_n_per_m2: float = column("積載（地震用）", "Live, for earthquakes")


@table("climate", Text("積雪と風", "Snow and wind"))
class Climate:
    """One row. A value is empty where the config does not give that load."""

    snow_n_per_m2: float | None
    """On the roof's plan area."""
    heavy_snow: bool
    roofing_suction_n_per_m2: float | None
    """The largest of all roof zones, as a magnitude."""


@table("storeys", Text("層せん断力", "Storey forces"), key=("level",), topic=Topic.SEISMIC)
class Storey:
    level: int = column("層", "Level")
    height_mm: float = column("高さ", "Height", "h")
    weight_kn: float = column("重量", "Weight", "W_i")
    """Seismic weight at the top of the level."""
    carried_kn: float = column("支える重量", "Weight carried", "ΣW_i")
    mass_x_mm: float
    mass_y_mm: float
    """The centre of `weight_kn` alone."""
    ai: float = column("分布係数", "Distribution factor", "A_i")
    seismic_shear_kn: float = column("一次設計用", "First-stage shear", "Q_i")
    qud_kn: float = column("二次設計用", "Second-stage shear", "Q_ud")
    wind_shear_x_kn: float | None
    wind_shear_y_kn: float | None
