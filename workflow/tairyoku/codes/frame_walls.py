"""Braced and sheathed walls of a post-and-beam house."""

from collections.abc import Sequence

from tairyoku.codes.references import ASSUMED, ORDER, POST_AND_BEAM_GUIDE
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import dot

WALL_STRENGTH = POST_AND_BEAM_GUIDE
MULTIPLIERS = ORDER.at("第46条第4項（2025年改正）", "art. 46 (4), as amended in 2025")
SENSES = POST_AND_BEAM_GUIDE.at("（片筋かいの引張・圧縮）", "(a single brace in tension and compression)")
ON_BEAM = ASSUMED.at(
    "（梁上耐力壁の剛性を梁のたわみから求める。手引きの式は未確認）",
    "(a wall on a beam softens by the beam's deflection; the guide's own formula was not found)",
)

KN_PER_M_PER_MULTIPLIER = 1.96
GREATEST_MULTIPLIER = 7.0
GREATEST_WITH_CROSSED_90 = 5.0
# Above this height, the 2025 rules reduce braces and raise N-values.
ORDINARY_HEIGHT_MM = 3200
GREATEST_ASPECT = {"braced": 3.5, "sheathed": 5.0}
"""Of height to length."""
SENSE_STEP = {"15x90": 0.0, "30x90": 0.5, "45x90": 0.5, "90x90": 2.0}
"""What a single brace's multiplier gains in compression and loses in tension. Only that of 45 × 90 is confirmed."""
# Timber's material strength over its short-term allowable stress; and at least that of a joint, whose P0 is at most 2/3 Pmax.
STRENGTH_OVER_SHORT = 1.5


@formula(
    "α_h",
    "",
    Text("筋かいの高さによる低減係数", "Height factor of a brace"),
    MULTIPLIERS,
    symbols="L_d H_0",
)
def brace_height_factor(length_mm: float, height_mm: float) -> float:
    return min(1.0, 3.5 * length_mm / height_mm)


@formula(
    "Q_a",
    "kN",
    Text("耐力壁の短期許容せん断耐力", "Allowable shear of a wall"),
    WALL_STRENGTH,
    symbols="n α_h n_max L",
)
def wall_allowable_shear(multiplier: float, height_factor: float, cap: float, length_mm: float) -> float:
    return min(multiplier * height_factor, cap) * KN_PER_M_PER_MULTIPLIER * length_mm / 1e3


@formula(
    "Q_at",
    "kN",
    Text("引張筋かいの許容せん断耐力", "Allowable shear, brace in tension"),
    SENSES,
    symbols="n Δ α_h n_max L",
)
def brace_in_tension(
    multiplier: float, step: float, height_factor: float, cap: float, length_mm: float
) -> float:
    return min(max(multiplier - step, 0) * height_factor, cap) * KN_PER_M_PER_MULTIPLIER * length_mm / 1e3


@formula(
    "Q_ac",
    "kN",
    Text("圧縮筋かいの許容せん断耐力", "Allowable shear, brace in compression"),
    SENSES,
    symbols="n Δ α_h n_max L",
)
def brace_in_compression(
    multiplier: float, step: float, height_factor: float, cap: float, length_mm: float
) -> float:
    return min((multiplier + step) * height_factor, cap) * KN_PER_M_PER_MULTIPLIER * length_mm / 1e3


@formula(
    "K", "kN/mm", Text("耐力壁の剛性", "Stiffness of a wall"), WALL_STRENGTH.unverified(), symbols="Q_a γ_a H"
)
def wall_stiffness_from_multiplier(allowable_kn: float, drift_rad: float, height_mm: float) -> float:
    return allowable_kn / (drift_rad * height_mm)


@formula(
    "K",
    "kN/mm",
    Text("試験による耐力壁の剛性", "Stiffness of a tested wall"),
    WALL_STRENGTH,
    symbols="K_t L L_t H",
)
def wall_stiffness_from_test(
    tested_kn_per_rad: float, length_mm: float, tested_length_mm: float, height_mm: float
) -> float:
    return tested_kn_per_rad * length_mm / (tested_length_mm * height_mm)


@formula(
    "C_k",
    "",
    Text("梁上耐力壁の剛性低減係数", "Stiffness factor of a wall on a beam"),
    ON_BEAM,
    symbols="K f H L",
)
def beam_factor(
    stiffness_kn_per_mm: float, flexibility_mm_per_kn: float, height_mm: float, length_mm: float
) -> float:
    return 1 / (1 + stiffness_kn_per_mm * flexibility_mm_per_kn * (height_mm / length_mm) ** 2)


@formula(
    "ΣQ_a",
    "kN",
    Text("層の許容せん断耐力", "Allowable shear of the storey"),
    WALL_STRENGTH,
    symbols="Q_a cos²θ",
)
def storey_allowable_shear(allowable_kn: Sequence[float], projections: Sequence[float]) -> float:
    return dot(allowable_kn, projections)
