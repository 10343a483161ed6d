"""Dead and live loads (令84条, 85条), and the weights made of them."""

from collections.abc import Sequence
from typing import Literal

from tairyoku.codes.references import ANALYSIS, ORDER, WEIGHTS
from tairyoku.text import Text
from tairyoku.working.formula import Clause, formula
from tairyoku.working.functions import cos_deg, dot

DEAD = ORDER.at("第84条", "art. 84")
SEISMIC_WEIGHT = ORDER.at("第88条第1項", "art. 88 (1)")

Use = Literal["none", "residential", "office", "classroom", "shop", "fixed_seats", "assembly", "garage"]

# For floors, for frames and for earthquakes, in N/m².
LIVE_LOADS: dict[Use, tuple[Text, float, float, float]] = {
    "none": (Text("なし", "none"), 0, 0, 0),
    "residential": (Text("住宅の居室", "dwelling"), 1800, 1300, 600),
    "office": (Text("事務室", "office"), 2900, 1800, 800),
    "classroom": (Text("教室", "classroom"), 2300, 2100, 1100),
    "shop": (Text("店舗の売場", "shop"), 2900, 2400, 1300),
    "fixed_seats": (Text("集会室（固定席）", "hall with fixed seats"), 2900, 2600, 1600),
    "assembly": (Text("集会室（その他）", "other hall"), 3500, 3200, 2100),
    "garage": (Text("自動車車庫", "garage"), 5400, 3900, 2000),
}

UNIT_LOADS = Clause(
    Text("日本住宅・木材技術センター 壁量等の設計支援ツール", "HOWTEC's wall quantity sheet (2025)")
)
# In N/m², and whether that is per sloping area of roof.
STANDARD_LAYERS: dict[str, tuple[Text, float, bool]] = {
    "tile_roof": (Text("瓦屋根", "Tile roof"), 990, True),
    "slate_roof": (Text("スレート屋根", "Slate roof"), 740, True),
    "metal_roof": (Text("金属板ぶき屋根", "Sheet metal roof"), 500, True),
    "solar_panels": (Text("太陽光発電設備", "Solar panels"), 200, True),
    "ceiling_insulation": (Text("天井の断熱材", "Ceiling insulation"), 100, False),
    "timber_floor": (Text("床", "Timber floor"), 610, False),
    "partitions": (Text("内壁（階高 2.8 m）", "Partitions of a 2.8 m storey"), 200, False),
    "earth_wall": (Text("土塗り壁", "Earth wall"), 1000, False),
    "mortar_wall": (Text("モルタル外壁", "Mortar wall"), 890, False),
    "siding_wall": (Text("サイディング外壁", "Siding wall"), 600, False),
    "metal_wall": (Text("金属板張り外壁", "Sheet metal wall"), 500, False),
    "board_wall": (Text("下見板張り外壁", "Boarded wall"), 350, False),
    "wall_insulation": (Text("外壁の断熱材", "Wall insulation"), 70, False),
}


@formula("w", "N/m²", Text("水平投影面あたりの重量", "Weight per plan area"), WEIGHTS, symbols="w_0 θ")
def weight_in_plan(sloping_n_per_m2: float, slope_deg: float) -> float:
    return sloping_n_per_m2 / cos_deg(slope_deg)


@formula("w", "N/m²", Text("層の単位重量", "Weight of a layer"), DEAD, symbols="γ t")
def layer_weight(unit_weight_kn_per_m3: float, thickness_mm: float) -> float:
    return unit_weight_kn_per_m3 * thickness_mm


@formula("G", "N/m²", Text("固定荷重", "Dead load"), DEAD, symbols="w")
def dead_load(layers_n_per_m2: Sequence[float]) -> float:
    return sum(layers_n_per_m2)


@formula("W_i", "kN", Text("地震力算定用重量", "Seismic weight"), SEISMIC_WEIGHT, symbols="W")
def level_weight(parts_kn: Sequence[float]) -> float:
    return sum(parts_kn)


@formula("g", "mm", Text("重心", "Centre of mass"), WEIGHTS, symbols="W x")
def centre_of_mass(parts_kn: Sequence[float], positions_mm: Sequence[float]) -> float:
    return dot(parts_kn, positions_mm) / sum(parts_kn)


@formula("w", "kN/m", Text("壁長あたりの固定荷重", "Dead load per length of wall"), WEIGHTS, symbols="G L")
def load_per_wall_length(load_kn: float, lengths_mm: Sequence[float]) -> float:
    return load_kn / sum(lengths_mm) * 1e3


@formula(
    "ΣN",
    "kN",
    Text("最下層の軸力の合計", "Sum of the axial loads on the foundation"),
    ANALYSIS,
    symbols="G P S",
)
def total_axial_load(dead_kn: float, live_kn: float, snow_kn: float) -> float:
    return dead_kn + live_kn + snow_kn


@formula("ΣW", "kN", Text("全荷重", "Whole gravity load"), WEIGHTS, symbols="G P S")
def total_load(dead_kn: float, live_kn: float, snow_kn: float) -> float:
    return dead_kn + live_kn + snow_kn
