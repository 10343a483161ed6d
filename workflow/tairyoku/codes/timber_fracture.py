"""Brittle failure of the timber around a group of dowels (割裂・せん断・集合型破壊)."""

from collections.abc import Sequence

from tairyoku.codes.dowels import DOWELS
from tairyoku.codes.references import AIJ_TIMBER_2026
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import cos_deg, sin_deg, sqrt


@formula(
    "h_e",
    "mm",
    Text("加力側の縁から最も遠い接合具まで", "From the loaded edge to the farthest row"),
    DOWELS,
    symbols="e_2 m r",
)
def loaded_depth(edge_mm: float, rows: float, row_spacing_mm: float) -> float:
    return edge_mm + (rows - 1) * row_spacing_mm


@formula("P_uw1", "kN", Text("割裂破壊の終局耐力", "Splitting strength"), DOWELS, symbols="C_r l h_e h n")
def splitting_strength(
    constant: float, thickness_mm: float, loaded_mm: float, depth_mm: float, lines: float
) -> float:
    return 2 * constant * thickness_mm * sqrt(loaded_mm / (1 - loaded_mm / depth_mm)) * lines / 1e3


@formula(
    "P_uw2",
    "kN",
    Text("せん断破壊の終局耐力", "Shear strength beside the joint"),
    DOWELS,
    symbols="ξ h_e l F_s",
)
def shear_beside_joint(shear_ratio: float, loaded_mm: float, thickness_mm: float, fs: float) -> float:
    return 2 / 3 * shear_ratio * loaded_mm * thickness_mm * fs / 1e3


@formula(
    "A_et", "mm²", Text("集合型破壊の引張面の有効面積", "Tension area of the plug"), DOWELS, symbols="l m r d"
)
def plug_tension_area(thickness_mm: float, rows: float, row_spacing_mm: float, diameter_mm: float) -> float:
    return thickness_mm * (rows - 1) * (row_spacing_mm - diameter_mm)


@formula(
    "A_es",
    "mm²",
    Text("集合型破壊のせん断面の有効面積", "Shear area of the plug"),
    DOWELS,
    symbols="l e_1 n s d",
)
def plug_shear_area(
    thickness_mm: float, end_mm: float, per_row: float, spacing_mm: float, diameter_mm: float
) -> float:
    return 2 * thickness_mm * (end_mm - diameter_mm / 2 + (per_row - 1) * (spacing_mm - diameter_mm))


@formula(
    "P_uw3",
    "kN",
    Text("集合型せん断破壊の終局耐力", "Group tear-out strength"),
    DOWELS,
    symbols="A_et F_t A_es F_s",
)
def group_tear_out(tension_mm2: float, ft: float, shear_mm2: float, fs: float) -> float:
    return max(tension_mm2 * ft, shear_mm2 * fs) / 1e3


@formula(
    "P_uw4",
    "kN",
    Text("残存断面の引張耐力", "Tensile strength of the net section"),
    AIJ_TIMBER_2026.at("式(6.19)", "eq. 6.19"),
    symbols="t h m d F_t",
)
def net_section_tension(
    thickness_mm: float, depth_mm: float, rows: float, diameter_mm: float, ft: float
) -> float:
    return thickness_mm * (depth_mm - rows * diameter_mm) * ft / 1e3


@formula(
    "P_uw⊥",
    "kN",
    Text("繊維直角方向の成分で決まる耐力", "Limit from the force across the grain"),
    DOWELS,
    symbols="P_uw,i θ",
)
def fracture_across_grain(strengths_kn: Sequence[float], angle_deg: float) -> float:
    return min(strengths_kn) / sin_deg(angle_deg)


@formula(
    "P_uw∥",
    "kN",
    Text("繊維方向の成分で決まる耐力", "Limit from the force along the grain"),
    DOWELS,
    symbols="P_uw,i θ",
)
def fracture_along_grain(strengths_kn: Sequence[float], angle_deg: float) -> float:
    return min(strengths_kn) / cos_deg(angle_deg)
