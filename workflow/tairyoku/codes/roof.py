"""Seams of a diaphragm, and the fixings of roofing."""

from tairyoku.codes.references import (
    AIJ_TIMBER_2026,
    ANALYSIS,
    ASSUMED,
    NOTICE_1458,
    ORDER,
    RESISTANCE,
    by_mechanics,
)
from tairyoku.text import Text
from tairyoku.working.formula import formula

DIAPHRAGM = by_mechanics(AIJ_TIMBER_2026.at("205.3"))
ROOFING = NOTICE_1458
CHORDS = ASSUMED.at("（水平構面の外周材のモデル化）", "(the model of a diaphragm's chords)")

LEAST_CHORD = 13.5, 105.0, 105.0
"""Ft, width and depth of the least beam that a floor has along its edge: ungraded sugi."""


@formula(
    "q", "kN/m", Text("単位長さあたりの面内せん断力", "In-plane shear per length"), DIAPHRAGM, symbols="Q L"
)
def shear_flow(shear_kn: float, length_mm: float) -> float:
    return shear_kn / length_mm * 1e3


@formula(
    "k",
    "",
    Text("必要保有水平耐力時への割増し", "From first-stage to ultimate forces"),
    ASSUMED.at("（水平構面を必要保有水平耐力時の力で検定する）", "(a diaphragm takes the forces at Qun)"),
    symbols="D_s Q_ud Q_i",
)
def ultimate_factor(ds: float, qud_kn: float, first_stage_kn: float) -> float:
    return max(1, ds * qud_kn / first_stage_kn)


@formula(
    "k_f",
    "",
    Text("床自身の地震力への割増し", "From the storey shears' difference to the floor's own force"),
    ANALYSIS,
    symbols="Q_i ΣW_i W_i Q_up",
)
def floor_factor(shear_kn: float, carried_kn: float, weight_kn: float, shear_above_kn: float) -> float:
    """Storey shears do not peak together, so their difference understates the force on a lower floor."""
    return max(1, shear_kn / carried_kn * weight_kn / (shear_kn - shear_above_kn))


@formula(
    "q_a", "kN/m", Text("接合部の許容せん断耐力", "Allowable shear of the seam"), DIAPHRAGM, symbols="P_a s"
)
def seam_capacity(fastener_kn: float, spacing_mm: float) -> float:
    return fastener_kn / spacing_mm * 1e3


@formula(
    "q_a",
    "kN/m",
    Text("床と屋根の平均の許容せん断耐力", "Mean allowable shear of floor and roof"),
    RESISTANCE,
    symbols="q_f q_r L L_r",
)
def mean_capacity(floor_kn_per_m: float, roof_kn_per_m: float, length_mm: float, roof_mm: float) -> float:
    return (floor_kn_per_m * (length_mm - roof_mm) + roof_kn_per_m * roof_mm) / length_mm


@formula("T", "kN", Text("外周材の軸力", "Force in a chord"), CHORDS, symbols="M D N q a")
def chord_force(
    moment_knm: float, depth_mm: float, axial_kn: float, flow_kn_per_m: float, void_arm_mm: float
) -> float:
    """The last term is the bending of the strips beside a void, from its middle."""
    return moment_knm * 1e3 / depth_mm + axial_kn / 2 + flow_kn_per_m * void_arm_mm / 1e3


@formula("T_a", "kN", Text("外周材の許容引張力", "Allowable tension of a chord"), CHORDS, symbols="F_t b h")
def chord_capacity(ft_n_per_mm2: float, width_mm: float, depth_mm: float) -> float:
    """Housings and the splice leave half the section."""
    return 2 / 3 * ft_n_per_mm2 * width_mm * depth_mm / 2 / 1e3


@formula(
    "W_a",
    "N/m²",
    Text("耐風圧強度", "Wind resistance"),
    by_mechanics(ORDER.at("第82条の4", "art. 82-4")),
    symbols="P_a n b s",
)
def fixing_capacity(allowable_kn: float, count: float, width_mm: float, spacing_mm: float) -> float:
    return allowable_kn * count / (width_mm * spacing_mm) * 1e9
