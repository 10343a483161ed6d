"""Characteristic values of a specimen, and the design values of a series (試験の評価)."""

from copy import copy

from tairyoku.codes.references import DRIFT_PIN_PAPER, LIGHT_FRAME_GUIDE, MECHANICS, POST_AND_BEAM_GUIDE
from tairyoku.text import Text
from tairyoku.working.formula import Clause, Formula, P, formula
from tairyoku.working.functions import floor, pi, sqrt

ELASTOPLASTIC = POST_AND_BEAM_GUIDE.at("完全弾塑性モデル", "perfect elasto-plastic model")
WALL_TEST = POST_AND_BEAM_GUIDE.at("耐力壁の試験", "wall tests")
JOINT_TEST = POST_AND_BEAM_GUIDE.at("接合部の試験", "joint tests")
NAIL_TEST = LIGHT_FRAME_GUIDE.at("くぎの試験", "nail tests")
DOWEL_TEST = DRIFT_PIN_PAPER.at("2章", "section 2")
PIN_TEST = DRIFT_PIN_PAPER.at("付録", "appendix")
ASTM_E2126 = Clause(Text.same("ASTM E2126-11"))
EN_12512 = Clause(Text.same("EN 12512:2001")).unverified()

WALL_LIMIT_RAD = 1 / 15
JOINT_LIMIT_MM = 30.0
SET_DRIFT_RAD = {"fixed_base": 1 / 120, "tie_rod": 1 / 150}
WALL_UNIT_KN_PER_M = 1.96
JOINT_UNIT_KN = 5.3


def in_unit(general: Formula[P], unit: str) -> Formula[P]:
    """A formula that holds in any unit, as printed for one."""
    particular = copy(general)
    particular.expression, particular.unit = general.expression, unit
    return particular


@formula("γ", "rad", Text("見かけのせん断変形角", "Apparent shear angle"), WALL_TEST, symbols="δ_1 δ_2 H")
def apparent_angle(top_mm: float, sill_mm: float, height_mm: float) -> float:
    return (top_mm - sill_mm) / height_mm


@formula("θ", "rad", Text("脚部の回転角", "Rotation of the base"), WALL_TEST, symbols="δ_3 δ_4 V")
def base_rotation(rising_foot_mm: float, sinking_foot_mm: float, span_mm: float) -> float:
    return (rising_foot_mm - sinking_foot_mm) / span_mm


@formula("γ_0", "rad", Text("真のせん断変形角", "True shear angle"), WALL_TEST, symbols="γ θ")
def true_angle(apparent_rad: float, rotation_rad: float) -> float:
    return apparent_rad - rotation_rad


# Displacements are in mm for a joint and in rad for a wall.
@formula("K", "", Text("初期剛性", "Initial stiffness"), ELASTOPLASTIC.at("f"), symbols="P_y δ_y")
def initial_stiffness(yield_kn: float, yield_displacement: float) -> float:
    return yield_kn / yield_displacement


@formula("P_u", "kN", Text("終局耐力", "Ultimate strength"), ELASTOPLASTIC.at("i, j"), symbols="K δ_u S")
def equal_area_strength(stiffness: float, ultimate_displacement: float, area: float) -> float:
    return stiffness * (ultimate_displacement - sqrt(ultimate_displacement**2 - 2 * area / stiffness))


@formula("δ_v", "", Text("降伏点変位", "Yield point of the model"), ELASTOPLASTIC.at("j"), symbols="P_u K")
def model_yield_displacement(ultimate_kn: float, stiffness: float) -> float:
    return ultimate_kn / stiffness


@formula("μ", "", Text("塑性率", "Ductility"), ELASTOPLASTIC.at("k"), symbols="δ_u δ_v")
def ductility(ultimate_displacement: float, yield_displacement: float) -> float:
    return ultimate_displacement / yield_displacement


@formula("D_s", "", Text("構造特性係数", "Structural characteristic factor"), WALL_TEST, symbols="μ")
def structural_factor(mu: float) -> float:
    return 1 / sqrt(2 * mu - 1)


@formula("P_b", "kN", Text("0.2Pu/Ds", "0.2 Pu/Ds"), WALL_TEST.at("(b)"), symbols="P_u μ")
def ductility_strength(ultimate_kn: float, mu: float) -> float:
    return 0.2 * ultimate_kn * sqrt(2 * mu - 1)


@formula("P_c", "kN", Text("最大耐力の 2/3", "2/3 of the maximum load"), POST_AND_BEAM_GUIDE, symbols="P_max")
def two_thirds_of_maximum(maximum_kn: float) -> float:
    return 2 / 3 * maximum_kn


@formula(
    "P_0",
    "kN",
    Text("短期基準せん断耐力", "Short-term base shear strength"),
    WALL_TEST,
    symbols="P_y P_b P_c P_d",
)
def wall_base_strength(yield_kn: float, ductility_kn: float, two_thirds_kn: float, drift_kn: float) -> float:
    return min(yield_kn, ductility_kn, two_thirds_kn, drift_kn)


@formula(
    "P_0,net",
    "kN",
    Text("軸組フレームを除いた基準耐力", "Base strength less the bare frame"),
    WALL_TEST,
    symbols="P_0 P_0,frame",
)
def net_of_frame(wall_kn: float, frame_kn: float) -> float:
    return wall_kn - frame_kn


@formula(
    "P_0", "kN", Text("短期基準接合部耐力", "Short-term base joint strength"), JOINT_TEST, symbols="P_y P_c"
)
def joint_base_strength(yield_kn: float, two_thirds_kn: float) -> float:
    return min(yield_kn, two_thirds_kn)


@formula(
    "P_a", "kN", Text("短期許容耐力", "Short-term allowable strength"), POST_AND_BEAM_GUIDE, symbols="P_0 α"
)
def allowable_strength(base_kn: float, alpha: float) -> float:
    return base_kn * alpha


@formula(
    "p_a",
    "kN/m",
    Text("1 m あたりの短期許容せん断耐力", "Allowable shear per metre"),
    WALL_TEST,
    symbols="P_a L",
)
def strength_per_metre(strength_kn: float, length_mm: float) -> float:
    return strength_kn / (length_mm / 1e3)


@formula("n", "", Text("壁倍率（切り捨て前）", "Wall multiplier before rounding"), WALL_TEST, symbols="p_a")
def wall_multiplier(allowable_kn_per_m: float) -> float:
    return allowable_kn_per_m / WALL_UNIT_KN_PER_M


@formula(
    "n", "", Text("接合部倍率（切り捨て前）", "Joint multiplier before rounding"), JOINT_TEST, symbols="P_a"
)
def joint_multiplier(allowable_kn: float) -> float:
    return allowable_kn / JOINT_UNIT_KN


@formula(
    "n_0.1",
    "",
    Text("倍率（0.1 単位に切り捨て）", "Multiplier, rounded down to 0.1"),
    POST_AND_BEAM_GUIDE,
    symbols="n",
)
def rounded_multiplier(multiplier: float) -> float:
    return floor(10 * multiplier) / 10


@formula("M_y", "N·mm", Text("曲げ降伏モーメント", "Yield moment"), NAIL_TEST.at("(2.1)"), symbols="P_max L")
def nail_yield_moment(maximum_kn: float, span_mm: float) -> float:
    return maximum_kn * 1e3 * span_mm / 4


@formula("σ_t", "N/mm²", Text("引張強さ", "Tensile strength"), NAIL_TEST.at("(2.3)"), symbols="P_max d")
def nail_tensile_strength(maximum_kn: float, diameter_mm: float) -> float:
    return maximum_kn * 1e3 / (pi * (diameter_mm / 2) ** 2)


@formula(
    "M_y,e",
    "N·mm",
    Text("低減した曲げ降伏モーメント", "Reduced yield moment"),
    NAIL_TEST.at("(3.1)"),
    symbols="M_y F_t σ_t",
)
def reduced_yield_moment(moment_nmm: float, specified_n_per_mm2: float, tested_n_per_mm2: float) -> float:
    """Nails weaker than specified earn no increase."""
    return moment_nmm * min(specified_n_per_mm2 / tested_n_per_mm2, 1)


@formula("σ_y", "N/mm²", Text("鋼材の降伏点", "Yield stress of the steel"), MECHANICS, symbols="P_y L d")
def pin_yield_stress(yield_kn: float, span_mm: float, diameter_mm: float) -> float:
    """The mid-span moment over the plastic modulus, which the paper's yield theory uses too."""
    return yield_kn * 1e3 * span_mm / 4 / (diameter_mm**3 / 6)
