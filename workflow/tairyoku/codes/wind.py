"""Wind on the frame (令87条, 平12建告1454) and on cladding and roofing (平12建告1458)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from tairyoku.codes.references import NOTICE_1454, NOTICE_1458, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import tan_deg

WIND = ORDER.at("第87条", "art. 87")
VELOCITY = NOTICE_1454.at("第1", "art. 1")
COEFFICIENTS = NOTICE_1454.at("第3", "art. 3")

Roughness = Literal["I", "II", "III", "IV"]
Curve = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Terrain:
    zb_m: float
    zg_m: float
    exponent: float
    gust: Curve
    """Gf by height in m."""
    peak: Curve
    """Gpe by height in m."""


TERRAINS: dict[Roughness, Terrain] = {
    "I": Terrain(5, 250, 0.10, ((10, 2.0), (40, 1.8)), ((5, 2.2), (40, 1.9))),
    "II": Terrain(5, 350, 0.15, ((10, 2.2), (40, 2.0)), ((5, 2.6), (40, 2.1))),
    "III": Terrain(5, 450, 0.20, ((10, 2.5), (40, 2.1)), ((5, 3.1), (40, 2.3))),
    "IV": Terrain(10, 550, 0.27, ((10, 3.1), (40, 2.3)), ((5, 3.1), (40, 2.3))),
}

# External coefficients; those of roofs are by slope in degrees.
WINDWARD_WALL = 0.8
LEEWARD_WALL = -0.4
SIDE_WALL_EDGE, SIDE_WALL = -0.7, -0.4
FLAT_ROOF_EDGE, FLAT_ROOF = -1.0, -0.5
LEEWARD_ROOF = -0.5
ROOF_PUSH: Curve = ((10, 0.0), (30, 0.2), (45, 0.4), (90, 0.8))
ROOF_PULL: Curve = ((10, -1.0), (30, -0.3), (45, 0.0))

# Negative peak coefficients: roofing by slope, cladding by the reference height in m.
ROOFING_PEAKS: dict[Text, Curve] = {
    Text("一般部", "general"): ((10, -2.5), (30, -2.5)),
    Text("周縁部", "perimeter"): ((10, -3.2), (30, -3.2)),
    Text("隅角部", "corner"): ((10, -4.3), (20, -3.2)),
    Text("棟端部", "ridge end"): ((10, -3.2), (20, -5.4), (30, -3.2)),
}
CLADDING_PEAKS: dict[Text, Curve] = {
    Text("一般部", "general"): ((45, -1.8), (60, -2.4)),
    Text("隅角部", "corner"): ((45, -2.2), (60, -3.0)),
}

# The lowest and highest internal coefficients of a closed (False) and an open (True) building.
INTERNAL = {False: (-0.2, 0.0), True: (-0.4, 0.6)}
PEAK_INTERNAL = {False: (-0.5, 0.0), True: (-1.2, 1.5)}


def read_off(curve: Curve, at: float) -> float:
    """Linear between the points of a table, and level beyond its ends."""
    for (x0, y0), (x1, y1) in pairwise(curve):
        if at < x1:
            return y0 + (y1 - y0) * max(at - x0, 0) / (x1 - x0)
    return curve[-1][1]


@formula("r", "mm", Text("軒から棟までの高さ", "Rise of a gable roof"), VELOCITY, symbols="D θ")
def gable_rise(span_mm: float, slope_deg: float) -> float:
    return span_mm / 2 * tan_deg(slope_deg)


@formula(
    "H",
    "mm",
    Text("建築物の高さと軒の高さの平均", "Mean of the ridge and eaves heights"),
    VELOCITY,
    symbols="h_e r",
)
def reference_height(eaves_mm: float, rise_mm: float) -> float:
    return eaves_mm + rise_mm / 2


@formula(
    "E_r", "", Text("平均風速の高さ方向の分布係数", "Mean speed factor"), VELOCITY, symbols="H Z_b Z_G α"
)
def speed_factor(height_m: float, zb_m: float, zg_m: float, exponent: float) -> float:
    return 1.7 * (max(height_m, zb_m) / zg_m) ** exponent  # type: ignore[no-any-return]


@formula("q", "N/m²", Text("速度圧", "Velocity pressure"), WIND, symbols="E_r G_f V_0")
def velocity_pressure(er: float, gust: float, speed_m_per_s: float) -> float:
    return 0.6 * er**2 * gust * speed_m_per_s**2


@formula("q_c", "N/m²", Text("平均速度圧", "Mean velocity pressure"), NOTICE_1458, symbols="E_r V_0")
def mean_velocity_pressure(er: float, speed_m_per_s: float) -> float:
    return 0.6 * er**2 * speed_m_per_s**2


@formula(
    "k_z",
    "",
    Text("風圧の高さ方向の分布係数", "Pressure factor for height"),
    COEFFICIENTS,
    symbols="Z H Z_b α",
)
def height_factor(z_m: float, height_m: float, zb_m: float, exponent: float) -> float:
    return 1.0 if height_m <= zb_m else (max(z_m, zb_m) / height_m) ** (2 * exponent)


@formula("w", "N/m²", Text("構造骨組用の風圧力", "Wind pressure on the frame"), WIND, symbols="q k_z")
def frame_pressure(pressure_n_per_m2: float, kz: float) -> float:
    """The windward and leeward walls together."""
    return pressure_n_per_m2 * (WINDWARD_WALL * kz + abs(LEEWARD_WALL))


@formula(
    "W", "N/m²", Text("屋根ふき材・帳壁の風圧力", "Peak wind pressure"), NOTICE_1458, symbols="q_c Ĉ_pe Ĉ_pi"
)
def peak_pressure(pressure_n_per_m2: float, external: float, internal: float) -> float:
    return pressure_n_per_m2 * (external - internal)


@formula("P_w", "kN", Text("風による水平力", "Wind force at the level"), WIND, symbols="w A")
def wind_force(pressure_n_per_m2: float, area_m2: float) -> float:
    return pressure_n_per_m2 * area_m2 / 1e3


@formula("Q_w", "kN", Text("風による層せん断力", "Wind storey shear"), WIND, symbols="P_w")
def wind_shear(forces_kn: Sequence[float]) -> float:
    return sum(forces_kn)


@formula("A", "m²", Text("見付面積", "Area facing the wind"), WIND, symbols="B_i h_i B_i+1 h_i+1 r")
def wind_area(
    width_mm: float, height_mm: float, width_above_mm: float, height_above_mm: float, rise_mm: float
) -> float:
    return (
        width_mm * height_mm / 2
        + width_above_mm * height_above_mm / 2
        + max(width_mm - width_above_mm, 0) * rise_mm
    ) / 1e6


@formula(
    "w",
    "N/m²",
    Text("屋根の骨組の風圧力", "Wind pressure on the roof's framing"),
    COEFFICIENTS,
    symbols="q C_pe C_pi",
)
def net_pressure(velocity_pressure_n_per_m2: float, external: float, internal: float) -> float:
    return velocity_pressure_n_per_m2 * (external - internal)
