"""Allowable strength of a connection for each load duration, and its spring law."""

from tairyoku.codes.durations import DURATION_FACTOR, Duration
from tairyoku.codes.references import MODELLING, ORDER, POST_AND_BEAM_GUIDE
from tairyoku.text import Text
from tairyoku.working.formula import formula

TESTED_VALUES = POST_AND_BEAM_GUIDE.at("試験方法と評価方法", "test evaluation")
_SHORT_TERM_FACTOR = DURATION_FACTOR["short"]
# Steel does not creep: snow is simply a long-term or a short-term load.
STEEL_SAFETY_FACTOR: dict[Duration, float] = {
    "long": 1.5,
    "medium_long": 1.5,
    "medium_short": 1.0,
    "short": 1.0,
}


@formula(
    "P_a",
    "kN",
    Text("許容耐力（木部で決まる接合部）", "Allowable strength, where timber governs"),
    ORDER.at("第89条", "art. 89"),
    symbols="K_d P_a,s",
)
def timber_joint_allowable(duration_factor: float, short_term_kn: float) -> float:
    return duration_factor / _SHORT_TERM_FACTOR * short_term_kn


@formula(
    "P_a",
    "kN",
    Text("許容耐力（鋼材で決まる接合部）", "Allowable strength, where steel governs"),
    ORDER.at("第90条", "art. 90"),
    symbols="P_a,s ν",
)
def steel_joint_allowable(short_term_kn: float, safety_factor: float) -> float:
    return short_term_kn / safety_factor


@formula("δ_v", "mm", Text("ばねの降伏変位", "Yield deformation of the spring"), MODELLING, symbols="P_u K")
def spring_yield_deformation(ultimate_kn: float, stiffness_kn_per_mm: float) -> float:
    return ultimate_kn / stiffness_kn_per_mm


@formula(
    "P_u",
    "kN",
    Text("低減係数 α を乗じた終局耐力", "Ultimate strength reduced by α"),
    TESTED_VALUES,
    symbols="P_u,5 P_a P_0",
)
def reduced_ultimate(ultimate_kn: float, allowable_kn: float, base_kn: float) -> float:
    return ultimate_kn * allowable_kn / base_kn


@formula(
    "K", "kN/mm", Text("ばねの初期剛性", "Initial stiffness of the spring"), MODELLING, symbols="δ_1 P_1"
)
def spring_stiffness(first_mm: float, first_kn: float) -> float:
    return first_kn / first_mm
