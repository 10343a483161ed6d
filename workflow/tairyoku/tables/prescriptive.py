"""Tables of the prescriptive rules: wall quantity, its areas, and the balance of the walls."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic


def direction_title(direction_deg: float) -> Text:
    if direction_deg in (0, 90):
        return Text("{axis} 方向", "along {axis}").format(axis="Y" if direction_deg else "X")
    return Text("{deg:.1f}° 方向", "along {deg:.1f}°").format(deg=direction_deg)


@table(
    "area_parts",
    Text("床面積・見付面積の求積", "Floor areas and elevations, by parts"),
    topic=Topic.REQUIRED_WALLS,
)
class AreaPart:
    """A trapezoid. A part of an elevation counts for its level and for those below."""

    kind: Literal["floor", "elevation"] = column(
        "区分", "Area", labels={"floor": Text("床面積", "floor"), "elevation": Text("見付面積", "elevation")}
    )
    level: int = column("層", "Level")
    """0 for the part of an elevation that loads no wall."""
    direction_deg: float | None = column("風向", "Wind along")
    mark: str = column("記号", "Mark")
    lower_m: float = column("下辺", "Lower side", "a")
    upper_m: float = column("上辺", "Upper side", "b")
    height_m: float = column("高さ", "Height", "h")
    area_m2: float = column("面積", "Area", "A")
    x_mm: tuple[float, ...]
    y_mm: tuple[float, ...]


@table(
    "wall_demands",
    Text("床面積に乗ずる値", "Wall per floor area"),
    key=("level",),
    topic=Topic.REQUIRED_WALLS,
)
class WallDemand:
    level: int = column("層", "Level")
    floor_m2: float = column("床面積", "Floor area", "A_f")
    carried_kn: float = column("支える重量（積雪を除く）", "Weight carried, without snow", "Σw_i")
    ai: float = column("分布係数", "Distribution factor", "A_i")
    lw_cm_per_m2: float = column("基準法", "By law", "L_w")
    grade_2_cm_per_m2: float = column("耐震等級 2", "Seismic grade 2", "L_w")
    grade_3_cm_per_m2: float = column("耐震等級 3", "Seismic grade 3", "L_w")


@table("counted_walls", Text("存在壁量の内訳", "Walls that count"), topic=Topic.REQUIRED_WALLS)
class CountedWall:
    wall: str = column("壁", "Wall")
    level: int = column("層", "Level")
    quasi: bool = column(
        "種別", "Kind", labels={False: Text("耐力壁", "shear wall"), True: Text("準耐力壁等", "quasi wall")}
    )
    x_mm: float
    y_mm: float
    angle_deg: float = column("角度", "Angle", "θ")
    length_mm: float = column("長さ", "Length", "L")
    multiplier: float = column("倍率（上限・低減後）", "Multiplier, as counted", "n")
    quantity_cm: float = column("壁量", "Quantity", "nL")


@table(
    "wall_quantities",
    Text("必要壁量と存在壁量", "Wall required and provided"),
    key=("level", "direction_deg"),
    topic=Topic.REQUIRED_WALLS,
)
class StoreyWalls:
    level: int = column("層", "Level")
    direction_deg: float = column("方向", "Direction")
    seismic_cm: float = column("必要（地震）", "For earthquakes", "L_E")
    elevation_m2: float = column("見付面積", "Elevation", "A_w")
    wind_cm: float = column("必要（風）", "For wind", "L_W")
    provided_cm: float = column("存在壁量", "Provided", "L_d")
    quasi_cm: float = column("うち準耐力壁等", "Of which quasi walls")
    seismic_grade: int = column("壁量が足りる耐震等級", "Seismic grade that it suffices for")
    """0 where it falls short of the law."""


@table("wall_quarters", Text("側端部分の壁量", "Walls in the outer quarters"), topic=Topic.WALL_BALANCE)
class QuarterWalls:
    level: int = column("層", "Level")
    direction_deg: float = column("方向", "Direction")
    side: int = column("側（1 は座標の小さい側）", "Side; 1 has the lesser coordinates")
    area_m2: float = column("床面積", "Area", "A")
    lw_cm_per_m2: float = column("床面積に乗ずる値", "Wall per area", "L_w")
    provided_cm: float = column("存在壁量", "Provided", "L_d")
    sufficiency: float = column("充足率", "Sufficiency", "r")
    x_mm: tuple[float, ...]
    """The corners of its pieces, one after the other. Each ends on its first corner."""
    y_mm: tuple[float, ...]


@table(
    "least_columns", Text("柱の必要小径", "Least size of a column"), key=("level",), topic=Topic.COLUMN_SIZE
)
class LeastColumn:
    level: int = column("層", "Level")
    clear_mm: float = column("横架材間の距離", "Clear length", "l")
    load_n_per_m2: float = column("負担荷重", "Load carried", "W_d")
    by_formula_mm: float = column("算定式", "By the formula", "d_e")
    by_buckling_mm: float = column("座屈の検討（すぎ無等級材）", "Against buckling, in ungraded sugi", "d_e")
