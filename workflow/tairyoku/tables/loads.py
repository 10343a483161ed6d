"""Tables of loads."""

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


@table("levels", Text("層", "Levels"), key=("level",), topic=Topic.GEOMETRY)
class LevelInput:
    level: int = column("層", "Level")
    storey: int = column("階", "Storey")
    height_mm: float = column("高さ", "Height", "h")
    top_mm: float = column("上端の地盤面からの高さ", "Top above ground")
    area_m2: float | None = column("上端の床・屋根の面積", "Area on top", "A")
    build_up: str | None = column("構成", "Build-up")
    outline_x_mm: tuple[float, ...]
    outline_y_mm: tuple[float, ...]


@table("build_up_layers", Text("固定荷重の内訳", "Dead loads by layer"), topic=Topic.GRAVITY)
class BuildUpLayer:
    build_up: str = column("部位", "Build-up")
    layer: Text = column("構成", "Layer")
    weight_n_per_m2: float = column("単位重量", "Weight", "w")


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
    """On the plan area of the flattest roof."""
    heavy_snow: bool
    roofing_suction_n_per_m2: float | None
    """The largest of all roof zones, as a magnitude."""
    velocity_pressure_n_per_m2: float | None = None
    reference_height_mm: float | None = None
    roof_uplift_n_per_m2: float | None = None
    """The largest net suction on the roof's framing, as a magnitude."""
    eaves_uplift_n_per_m2: float | None = None
    """What the wind adds to that from under the eaves."""
    roof_push_n_per_m2: float | None = None
    wall_pressure_n_per_m2: float | None = None
    """The largest net pressure or suction on the framing of a wall, as a magnitude."""
    snow_slopes_deg: tuple[float, ...] = ()
    snow_on_slopes_n_per_m2: tuple[float, ...] = ()
    """For each of those slopes, which are those of the levels' `roofs` and balconies."""


@table(
    "wind_pressures",
    Text("各部の風圧力（正は押す向き）", "Wind pressures (positive pushes)"),
    topic=Topic.WIND,
)
class WindPressure:
    use: Text = column("用途", "For")
    surface: Text = column("部位", "Surface")
    height_mm: float = column("高さ", "Height", "Z")
    coefficient: float = column("風力係数", "Force coefficient", "C_f")
    pressure_n_per_m2: float = column("風圧力", "Pressure", "w")


@table("weights", Text("地震力算定用重量の内訳", "Take-off of the seismic weights"), topic=Topic.SEISMIC)
class WeightPart:
    level: int = column("層", "Level")
    part: Text = column("項目", "Part")
    weight_kn: float = column("重量", "Weight", "W")
    x_mm: float = column("重心", "Centre", "x")
    y_mm: float = column("重心", "Centre", "y")


@table("storeys", Text("層せん断力", "Storey forces"), key=("level",), topic=Topic.SEISMIC)
class Storey:
    level: int = column("層", "Level")
    height_mm: float = column("高さ", "Height", "h")
    weight_kn: float = column("重量", "Weight", "W_i")
    """Seismic weight at the top of the level."""
    carried_kn: float = column("支える重量", "Weight carried", "ΣW_i")
    mass_x_mm: float = column("重心", "Centre of mass", "g_x")
    mass_y_mm: float = column("重心", "Centre of mass", "g_y")
    """The centre of `weight_kn` alone."""
    ai: float = column("分布係数", "Distribution factor", "A_i")
    seismic_shear_kn: float = column("一次設計用", "First-stage shear", "Q_i")
    qud_kn: float = column("二次設計用", "Second-stage shear", "Q_ud")
    wind_shear_x_kn: float | None = column("風 X 方向", "Wind along X", "Q_w")
    wind_shear_y_kn: float | None = column("風 Y 方向", "Wind along Y", "Q_w")
    gyration_mm: float | None = None
    """The polar radius of gyration of `weight_kn`, where the floor's shape is known."""
