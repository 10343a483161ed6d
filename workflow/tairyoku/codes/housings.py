"""What the joints of a post-and-beam frame take from its members, and wind across them. All by mechanics."""

from tairyoku.codes.references import ANALYSIS, ASSUMED
from tairyoku.text import Text
from tairyoku.working.formula import formula

HOUSING = ASSUMED.at("（仕口の寸法）", "(the size of housings)")
WIND_BEAM = ASSUMED.at("（耐風梁のモデル化）", "(the model of a wind beam)")

TENON_MM = 30.0
"""The thickness of a tenon."""
HOUSING_MM = 30.0
"""Into the side of the carrying member: 15 mm of housing and 15 mm of dovetail."""
HOUSED_DEPTH = 2 / 3
"""The share of the carrying beam's depth that a housing reaches."""
LEAST_MOMENT_KNM = 0.01
"""Less comes from a beam that is drawn to the far face of its column."""


@formula("M_w", "kN·m", Text("風圧力による曲げモーメント", "Moment from the wind"), ANALYSIS, symbols="w B l")
def wind_moment(pressure_n_per_m2: float, width_mm: float, span_mm: float) -> float:
    return pressure_n_per_m2 * width_mm * span_mm**2 / 8 / 1e12


@formula("b_e", "mm", Text("仕口で残る幅", "Width left at a housing"), HOUSING, symbols="b e n m")
def net_width(width_mm: float, housing_mm: float, sides: float, mortises: float) -> float:
    """A mortise is shallow, and counts as half a housing."""
    return max(width_mm - housing_mm * (sides + mortises / 2), 1)


@formula(
    "M_a",
    "kN·m",
    Text("仕口の位置の許容曲げモーメント", "Allowable moment at a housing"),
    HOUSING,
    symbols="M_a0 b_e b",
)
def housed_moment(whole_knm: float, net_width_mm: float, width_mm: float) -> float:
    return whole_knm * net_width_mm / width_mm


@formula("C_I", "", Text("仕口による曲げ剛性の低減", "Stiffness left by housings"), HOUSING, symbols="n m")
def stiffness_left(sides: float, mortises: float) -> float:
    """The 0.91, 0.81 and 0.71 of one public program, for a beam with at least one housing."""
    return 1.01 - 0.1 * (sides + mortises)


@formula("w", "kN/m", Text("耐風梁の風荷重", "Wind on a wind beam"), WIND_BEAM, symbols="p h_1 h_2")
def wind_on_beam(pressure_n_per_m2: float, below_mm: float, above_mm: float) -> float:
    return pressure_n_per_m2 * (below_mm + above_mm) / 2 / 1e6


@formula(
    "M_y", "kN·m", Text("風圧力による弱軸の曲げ", "Weak-axis moment from the wind"), WIND_BEAM, symbols="w l"
)
def wind_beam_moment(load_kn_per_m: float, span_mm: float) -> float:
    return load_kn_per_m * span_mm**2 / 8 / 1e6


@formula("Q_y", "kN", Text("耐風梁の端部の水平力", "Force at a wind beam's end"), WIND_BEAM, symbols="w l")
def wind_beam_shear(load_kn_per_m: float, span_mm: float) -> float:
    return load_kn_per_m * span_mm / 2 / 1e3
