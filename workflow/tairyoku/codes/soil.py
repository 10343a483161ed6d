"""Bearing capacity (平13国交告1113), soil springs, and the loads and stability of a spread foundation."""

from bisect import bisect_right
from collections.abc import Sequence

from tairyoku.codes.references import (
    AIJ_FOUNDATIONS,
    ASSUMED,
    ELASTIC_FOUNDATION,
    NOTICE_1113,
    ORDER,
    TO_THE_SOIL,
    by_mechanics,
)
from tairyoku.codes.reinforced_concrete import UNIT_WEIGHT_KN_PER_M3
from tairyoku.text import Text
from tairyoku.working.formula import Clause, formula
from tairyoku.working.functions import atan_deg, floor, sqrt, tan_deg

BEARING = NOTICE_1113.at("第2", "art. 2")
CRITERIA = FOOTING_AREA = TO_THE_SOIL
ALLOWED = ORDER.at("第93条", "art. 93")
SOIL_DATA = AIJ_FOUNDATIONS
IMPROVEMENT = by_mechanics(BEARING)
PRACTICE = ASSUMED.at("（地盤の定数と浮上りの限度）", "(soil constants and the limit of uplift)")
SUBGRADE = Clause(Text("道路橋示方書 IV (2012)", "Highway bridge specifications IV (2012)")).unverified()
WINKLER = ELASTIC_FOUNDATION.at("（地盤ばねは引張を負担しない）", "(with springs that take no tension)")

SOUNDING = BEARING.unverified()

WATER_KN_PER_M3 = 9.8
SOUNDED_MM = 2000
"""The depth below the foundation over which a sounding is averaged."""
MOST_HALF_TURNS = 150
SINKING_LAYERS = ((0, 2000, 1.0), (2000, 5000, 0.5))
"""Between these depths below the foundation, sinking under this load in kN calls for a settlement calculation."""
FRICTION_OF_UNKNOWN_SOIL = 0.3
CUSTOMARY_OVERSTRENGTH = 1.2
"""No provision: a margin below this asks the engineer how strong the tie-downs really are."""

_ANGLES_DEG = (0, 5, 10, 15, 20, 25, 28, 32, 36, 40)
_FACTORS = (
    (5.1, 6.5, 8.3, 11.0, 14.8, 20.7, 25.8, 35.5, 50.6, 75.3),
    (0.0, 0.1, 0.4, 1.1, 2.9, 6.8, 11.2, 22.0, 44.4, 93.7),
    (1.0, 1.6, 2.5, 3.9, 6.4, 10.7, 14.7, 23.2, 37.8, 64.2),
)


def bearing_factors(friction_deg: float) -> tuple[float, ...]:
    """Nc, Nγ and Nq, interpolated in the notice's table."""
    angle = min(friction_deg, _ANGLES_DEG[-1])
    above = min(bisect_right(_ANGLES_DEG, angle), len(_ANGLES_DEG) - 1)
    share = (angle - _ANGLES_DEG[above - 1]) / (_ANGLES_DEG[above] - _ANGLES_DEG[above - 1])
    return tuple(row[above - 1] + share * (row[above] - row[above - 1]) for row in _FACTORS)


@formula("φ", "°", Text("内部摩擦角（大崎の式）", "Friction angle (Ohsaki)"), SOIL_DATA, symbols="N")
def friction_angle(n_value: float) -> float:
    """For sand; rounded down to 0.1°."""
    return floor(10 * (sqrt(20 * n_value) + 15)) / 10


@formula("α", "", Text("形状係数", "Shape factor"), BEARING, symbols="B L")
def cohesion_shape_factor(width_mm: float, length_mm: float) -> float:
    return 1.0 + 0.2 * width_mm / length_mm


@formula("β", "", Text("形状係数", "Shape factor"), BEARING, symbols="B L")
def weight_shape_factor(width_mm: float, length_mm: float) -> float:
    return 0.5 - 0.2 * width_mm / length_mm


@formula("θ", "°", Text("荷重の傾斜角", "Inclination of the load"), BEARING, symbols="H V")
def load_inclination(horizontal_kn: float, vertical_kn: float) -> float:
    return atan_deg(horizontal_kn / vertical_kn) if vertical_kn > 0 else 90


@formula("i_q", "", Text("傾斜の補正係数（ic も同じ）", "Inclination factor, and ic"), BEARING, symbols="θ φ")
def surcharge_inclination_factor(inclination_deg: float, friction_deg: float) -> float:
    return (1 - min(inclination_deg, friction_deg) / 90) ** 2


@formula("i_γ", "", Text("傾斜の補正係数", "Inclination factor"), BEARING, symbols="θ φ")
def weight_inclination_factor(inclination_deg: float, friction_deg: float) -> float:
    return (1 - inclination_deg / friction_deg) ** 2 if inclination_deg < friction_deg else 0


@formula(
    "γ_1",
    "kN/m³",
    Text("支持面より下の単位体積重量", "Unit weight below the bearing level"),
    BEARING,
    symbols="γ h_w D_f B",
)
def weight_below(unit_weight_kn_per_m3: float, water_mm: float, depth_mm: float, width_mm: float) -> float:
    """The mean over a depth B."""
    return unit_weight_kn_per_m3 - WATER_KN_PER_M3 * min(max(1 - (water_mm - depth_mm) / width_mm, 0), 1)


@formula(
    "γ_2",
    "kN/m³",
    Text("支持面より上の単位体積重量", "Unit weight above the bearing level"),
    BEARING,
    symbols="γ h_w D_f",
)
def weight_above(unit_weight_kn_per_m3: float, water_mm: float, depth_mm: float) -> float:
    return (
        unit_weight_kn_per_m3 - WATER_KN_PER_M3 * (1 - water_mm / depth_mm)
        if water_mm < depth_mm
        else unit_weight_kn_per_m3
    )


@formula(
    "q_a",
    "kN/m²",
    Text("地盤の支持力度", "Bearing capacity"),
    BEARING,
    symbols="n i_q α c N_c i_γ β γ_1 B N_γ γ_2 D_f N_q",
)
def bearing_capacity(
    thirds: float,
    i_q: float,
    alpha: float,
    cohesion_kn_per_m2: float,
    n_c: float,
    i_gamma: float,
    beta: float,
    below_kn_per_m3: float,
    width_m: float,
    n_gamma: float,
    above_kn_per_m3: float,
    depth_m: float,
    n_q: float,
) -> float:
    """`thirds` is 1 for long-term, 2 for short-term and 3 for ultimate loads."""
    return (
        thirds
        / 3
        * (
            i_q * alpha * cohesion_kn_per_m2 * n_c
            + i_gamma * beta * below_kn_per_m3 * width_m * n_gamma
            + i_q * above_kn_per_m3 * depth_m * n_q
        )
    )


@formula(
    "q_a′",
    "kN/m²",
    Text("改良土の重量を引いた支持力度", "Capacity less the improved layer"),
    IMPROVEMENT,
    symbols="q_a γ H",
)
def net_capacity(capacity_kn_per_m2: float, unit_weight_kn_per_m3: float, thickness_m: float) -> float:
    return max(capacity_kn_per_m2 - unit_weight_kn_per_m3 * thickness_m, 0)


@formula("f_e", "kN/m²", Text("設計用地耐力", "Design bearing pressure"), ALLOWED, symbols="n f_L")
def declared_pressure(thirds: float, long_term_kn_per_m2: float) -> float:
    return thirds * long_term_kn_per_m2


@formula("f_e", "kN/m²", Text("設計用地耐力", "Design bearing pressure"), ALLOWED, symbols="q_a n f_L")
def design_pressure(capacity_kn_per_m2: float, thirds: float, long_term_kn_per_m2: float) -> float:
    return min(capacity_kn_per_m2, thirds * long_term_kn_per_m2)


@formula(
    "q_a",
    "kN/m²",
    Text("SWS 試験による長期許容応力度", "Long-term pressure from a sounding"),
    SOUNDING,
    symbols="W_sw N_sw",
)
def sounded_pressure(load_kn: float, half_turns: float) -> float:
    """30 + 0.6 Nsw, with the constant cut where the rod sank under less than the full load."""
    return 30 * load_kn + 0.6 * half_turns


@formula(
    "N",
    "",
    Text("地耐力から仮定する N 値", "N-value assumed from the bearing pressure"),
    PRACTICE,
    symbols="q_a",
)
def equivalent_n_value(long_term_kn_per_m2: float) -> float:
    return max(long_term_kn_per_m2 / 10, 1)


@formula("k_v", "kN/m³", Text("鉛直地盤反力係数", "Subgrade modulus"), SUBGRADE, symbols="N A")
def subgrade_modulus(n_value: float, area_m2: float) -> float:
    return 2800 * n_value / 0.3 * (sqrt(area_m2) / 0.3) ** -0.75  # type: ignore[no-any-return]


@formula("μ", "", Text("基礎底面の摩擦係数", "Friction coefficient at the base"), PRACTICE, symbols="φ")
def friction_coefficient(friction_deg: float) -> float:
    return min(tan_deg(friction_deg), 0.5)


@formula("A_req", "m²", Text("必要基礎面積", "Footing area required"), FOOTING_AREA, symbols="N f_e t")
def required_area(load_kn: float, allowable_kn_per_m2: float, thickness_mm: float) -> float:
    """`load_kn` leaves out the base slab, of thickness t."""
    return load_kn / (allowable_kn_per_m2 - UNIT_WEIGHT_KN_PER_M3 * thickness_mm / 1e3)


@formula("σ", "kN/m²", Text("接地圧", "Contact pressure"), TO_THE_SOIL, symbols="r B")
def line_pressure(reaction_kn_per_m: float, width_mm: float) -> float:
    return reaction_kn_per_m / width_mm * 1e3


@formula("σ", "kN/m²", Text("平均接地圧", "Mean contact pressure"), TO_THE_SOIL, symbols="N A t")
def mean_pressure(load_kn: float, area_m2: float, thickness_mm: float) -> float:
    return load_kn / area_m2 + UNIT_WEIGHT_KN_PER_M3 * thickness_mm / 1e3


@formula("w", "kN/m²", Text("底版の設計用荷重", "Net pressure on the base slab"), TO_THE_SOIL, symbols="σ t")
def net_pressure(pressure_kn_per_m2: float, thickness_mm: float) -> float:
    """Where it lifts, the slab hangs by its own weight."""
    return max(
        pressure_kn_per_m2 - UNIT_WEIGHT_KN_PER_M3 * thickness_mm / 1e3,
        UNIT_WEIGHT_KN_PER_M3 * thickness_mm / 1e3,
    )


@formula("M_F", "kN·m", Text("壁の転倒モーメント", "Wall moment on the soil"), TO_THE_SOIL, symbols="M Q h")
def moment_at_base(moment_knm: float, shear_kn: float, height_mm: float) -> float:
    return moment_knm + shear_kn * height_mm / 1e3


@formula("ΔN", "kN", Text("変動軸力", "Axial couple"), TO_THE_SOIL, symbols="M_F l")
def axial_couple(moment_knm: float, lever_mm: float) -> float:
    return moment_knm / lever_mm * 1e3


@formula("ΣW", "kN", Text("地盤に伝わる長期荷重", "Long-term load on the soil"), TO_THE_SOIL, symbols="W")
def total_load(parts_kn: Sequence[float]) -> float:
    return sum(parts_kn)


@formula("U", "kN", Text("浮力", "Buoyancy"), TO_THE_SOIL, symbols="D_f h_w A")
def buoyancy(depth_mm: float, water_mm: float, area_m2: float) -> float:
    return WATER_KN_PER_M3 * max(depth_mm - water_mm, 0) / 1e3 * area_m2


@formula("R_f", "kN", Text("摩擦抵抗力", "Friction resistance"), CRITERIA, symbols="μ V")
def friction_resistance(coefficient: float, vertical_kn: float) -> float:
    return coefficient * max(vertical_kn, 0)


@formula(
    "M",
    "kN·m/m",
    Text("フーチング付根の曲げモーメント", "Moment at the root of the footing"),
    TO_THE_SOIL,
    symbols="σ a",
)
def footing_moment(pressure_kn_per_m2: float, projection_mm: float) -> float:
    return pressure_kn_per_m2 * (projection_mm / 1e3) ** 2 / 2


@formula(
    "Q",
    "kN/m",
    Text("フーチング付根のせん断力", "Shear at the root of the footing"),
    TO_THE_SOIL,
    symbols="σ a",
)
def footing_shear(pressure_kn_per_m2: float, projection_mm: float) -> float:
    return pressure_kn_per_m2 * projection_mm / 1e3
