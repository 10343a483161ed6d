"""Snow (令86条, 平12建告1455) and rain on snow (平19国交告594)."""

from tairyoku.codes.references import NOTICE_594, NOTICE_1455, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import cos_deg, sqrt

SNOW = ORDER.at("第86条", "art. 86")
RAIN_ON_SNOW = NOTICE_594.at("第2第三号ホ", "art. 2 (3) (e)")

HEAVY_DEPTH_MM = 1000
# The parts of the snow load that act in a heavy-snow area: for long, and with wind or an earthquake.
LONG_TERM_SHARE = 0.7
ACCOMPANYING_SHARE = 0.35

RAIN_LEAST_DEPTH_MM = 150
RAIN_LEAST_LENGTH_MM = 10_000
RAIN_GREATEST_LENGTH_MM = 50_000
RAIN_LEAST_SLOPE_DEG = 2
RAIN_GREATEST_SLOPE_DEG = 15

# α, β and γ of each zone.
ZONES = {
    1: (0.0957, 2.84, -0.8), 2: (0.0194, -0.56, 2.18), 3: (0.0027, 8.51, 1.2),
    4: (0.0095, 0.37, 1.4), 5: (-0.0041, -1.92, 2.34), 6: (-0.0071, -3.42, 2.98),
    7: (0.01, -1.05, 1.37), 8: (0.0108, 0.95, 1.08), 9: (0.0009, -0.94, 1.23),
    10: (0.0019, 0.15, 0.8), 11: (0.0005, -1.05, 1.97), 12: (-0.0285, 1.17, 2.19),
    13: (0.014, 0.55, 0.33), 14: (0.0047, 0.58, 1.01), 15: (0.0308, -1.88, 1.58),
    16: (0.005, 1.01, 1.67), 17: (-0.013, 5.24, -0.77), 18: (0.0037, 1.04, -0.1),
    19: (0.002, 0.0, 0.59), 20: (0.0019, 0.15, 0.17), 21: (0.0099, 0.0, -0.37),
    22: (0.0028, -4.77, 2.52), 23: (0.0026, 23.0, 0.34), 24: (0.0005, -0.06, 0.28),
    25: (0.0052, 2.97, 0.29), 26: (0.0019, 0.0, -0.16), 27: (0.0005, 6.26, 0.12),
    28: (0.0035, -2.33, 2.72), 29: (0.01, -1.2, 2.28), 30: (0.0052, -3.22, 2.65),
    31: (0.0076, 1.51, 0.62), 32: (0.0009, 0.0, 0.21), 33: (0.0036, 0.69, 0.26),
    34: (0.0004, -0.21, 0.33), 35: (0.0011, -0.42, 0.41), 36: (0.0004, -0.65, 0.28),
    37: (0.0014, -0.69, 0.49), 38: (0.0006, -0.09, 0.21), 39: (0.0003, -0.05, 0.1),
    40: (-0.0001, -0.32, 0.46),
}  # fmt: skip


@formula("d", "mm", Text("垂直積雪量", "Snow depth"), NOTICE_1455, symbols="α l_s β r_s γ")
def snow_depth(alpha: float, altitude_m: float, beta: float, sea_ratio: float, gamma: float) -> float:
    return (alpha * altitude_m + beta * sea_ratio + gamma) * 1e3


@formula("μ_b", "", Text("屋根形状係数", "Roof shape factor"), SNOW, symbols="β")
def roof_shape_factor(slope_deg: float) -> float:
    return sqrt(cos_deg(1.5 * slope_deg)) if slope_deg <= 60 else 0.0


@formula("d_r", "m", Text("降雨の影響を表す数値", "Rain depth"), RAIN_ON_SNOW, symbols="L β")
def rain_depth(length_m: float, slope_deg: float) -> float:
    """Bilinear in the notice's table, for 10 to 50 m and 2° to 15°."""
    return (
        (0.05 + 0.09 * (length_m - 10) / 40) * (15 - slope_deg)
        + (0.01 + 0.02 * (length_m - 10) / 40) * (slope_deg - 2)
    ) / 13


@formula(
    "α", "", Text("積雪後の降雨による割増係数", "Rain-on-snow factor"), RAIN_ON_SNOW, symbols="d_r μ_b d"
)
def rain_on_snow_factor(rain_m: float, shape: float, depth_m: float) -> float:
    return max(1.0, 0.7 + sqrt(rain_m / (shape * depth_m)))


@formula("S", "N/m²", Text("積雪荷重", "Snow load"), SNOW, symbols="α μ_b ρ d")
def snow_load(rain: float, shape: float, unit_weight_kn_per_m3: float, depth_mm: float) -> float:
    return rain * shape * unit_weight_kn_per_m3 * depth_mm
