"""Wind across the face of a wall panel, and the uplift that the roof hands to it."""

from tairyoku.codes.references import ANALYSIS, RESISTANCE
from tairyoku.codes.wind import COEFFICIENTS, SIDE_WALL_EDGE, WIND, WINDWARD_WALL
from tairyoku.text import Text
from tairyoku.working.formula import formula


@formula(
    "C_f",
    "",
    Text("壁面の風力係数", "Force coefficient of the face"),
    COEFFICIENTS,
    symbols="k_z C_pi- C_pi+",
)
def face_coefficient(height_factor: float, least_internal: float, most_internal: float) -> float:
    """The larger of pressure on a windward wall and suction at the edge of a side wall."""
    return max(WINDWARD_WALL * height_factor - least_internal, most_internal - SIDE_WALL_EDGE)


@formula(
    "R",
    "kN",
    Text("壁頭・壁脚の面外反力", "Reaction across the head and the foot"),
    WIND,
    symbols="C_f q B H",
)
def face_reaction(coefficient: float, pressure_n_per_m2: float, width_mm: float, span_mm: float) -> float:
    return coefficient * pressure_n_per_m2 * width_mm * span_mm / 2e9


@formula("M_o", "kN·m", Text("面外曲げ", "Moment across the face"), ANALYSIS, symbols="R H")
def face_moment(reaction_kn: float, span_mm: float) -> float:
    return reaction_kn * span_mm / 4e3


@formula(
    "M_oa",
    "kN·m",
    Text("面外の許容曲げ", "Allowable moment across the face"),
    RESISTANCE,
    symbols="K_d F_b D t",
)
def allowable_face_moment(
    duration_factor: float, fb_n_per_mm2: float, length_mm: float, thickness_mm: float
) -> float:
    return duration_factor / 3 * fb_n_per_mm2 * length_mm * thickness_mm**2 / 6e6


@formula("N", "kN", Text("吹上げ時の軸力", "Axial load under uplift"), WIND, symbols="G W")
def axial_under_uplift(dead_kn: float, uplift_kn: float) -> float:
    return dead_kn - uplift_kn


@formula("T_a", "kN", Text("吹上げに対する耐力", "Resistance to uplift"), RESISTANCE, symbols="G n P_a")
def uplift_resistance(dead_kn: float, count: float, tension_kn: float) -> float:
    return dead_kn + count * tension_kn
