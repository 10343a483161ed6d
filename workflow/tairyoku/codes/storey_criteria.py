"""Drift, eccentricity, stiffness ratio, the shape factors, and the wall quantity of CLT."""

from collections.abc import Sequence

from tairyoku.codes.references import (
    MODELLING,
    NOTICE_594,
    NOTICE_611,
    NOTICE_1100,
    NOTICE_1792,
    NOTICE_1899,
    ORDER,
)
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import cos_deg, dot, mean, sin_deg, sqrt

DRIFT = ORDER.at("第82条の2", "art. 82-2")
BALANCE = ORDER.at("第82条の6第二号", "art. 82-6 (2)")
FRAME_BALANCE = NOTICE_1899.at("第三号", "item 3")
TALL_FRAME = NOTICE_1100.at("第5", "art. 5")
SHAPE = NOTICE_1792.at("第7", "art. 7")
# The formula is lost from the text at hand; the published calculation uses it in this form.
WALL_QUANTITY = NOTICE_611.at("第十一（旧第十）", "art. 11 (formerly 10)").unverified()

STANDARD_C0 = 0.2
ECCENTRICITY_WITHOUT_PENALTY = 0.15
FRAME_ECCENTRICITY_LIMIT = 0.3
STIFFNESS_RATIO_WITHOUT_PENALTY = 0.6
# A frame building of three storeys must keep that ratio between these heights.
TALL_FRAME_MM = 13_000, 16_000
# By the number of storeys.
BASIC_WALL_SHEAR_KN_PER_M = {1: 15.0, 2: 15.0, 3: 10.0}
SHORTEST_WALL_MM = 900
LONGEST_COUNTED_MM = 2000


@formula("γ", "rad", Text("層間変形角", "Drift angle"), DRIFT, symbols="Q K h")
def drift_angle(shear_kn: float, stiffness_kn_per_mm: float, height_mm: float) -> float:
    return shear_kn / (stiffness_kn_per_mm * height_mm)


@formula("γ", "rad", Text("層間変形角", "Drift angle"), DRIFT, symbols="δ h")
def solved_drift_angle(drift_mm: float, height_mm: float) -> float:
    return drift_mm / height_mm


@formula(
    "K", "kN/mm", Text("加力方向の剛性", "Stiffness along the load"), MODELLING, symbols="K_xx K_xy K_yy θ"
)
def directional_stiffness(
    kxx_kn_per_mm: float, kxy_kn_per_mm: float, kyy_kn_per_mm: float, direction_deg: float
) -> float:
    return (
        kxx_kn_per_mm * cos_deg(direction_deg) ** 2
        + kxy_kn_per_mm * sin_deg(2 * direction_deg)
        + kyy_kn_per_mm * sin_deg(direction_deg) ** 2
    )


@formula("e", "mm", Text("偏心距離", "Eccentric distance"), BALANCE, symbols="g_x g_y l_x l_y θ")
def eccentric_distance(
    mass_x_mm: float, mass_y_mm: float, rigidity_x_mm: float, rigidity_y_mm: float, direction_deg: float
) -> float:
    """Across the load."""
    return abs(
        (mass_x_mm - rigidity_x_mm) * sin_deg(direction_deg)
        - (mass_y_mm - rigidity_y_mm) * cos_deg(direction_deg)
    )


@formula("r_e", "mm", Text("弾力半径", "Elastic radius"), NOTICE_594, symbols="K_R K")
def elastic_radius(torsion_knmm: float, stiffness_kn_per_mm: float) -> float:
    return sqrt(torsion_knmm / stiffness_kn_per_mm)


@formula("R_e", "", Text("偏心率", "Eccentricity ratio"), BALANCE, symbols="e r_e")
def eccentricity_ratio(distance_mm: float, radius_mm: float) -> float:
    return distance_mm / radius_mm


@formula("R_s", "", Text("剛性率", "Stiffness ratio"), BALANCE, symbols="r_s r_s,i")
def stiffness_ratio(inverse_drift: float, inverse_drifts: Sequence[float]) -> float:
    return inverse_drift / mean(inverse_drifts)


@formula("F_e", "", Text("偏心率による割増", "Eccentricity factor"), SHAPE, symbols="R_e")
def eccentricity_factor(eccentricity_ratio: float) -> float:
    return min(max(1 + 0.5 * (eccentricity_ratio - ECCENTRICITY_WITHOUT_PENALTY) / 0.15, 1), 1.5)


@formula("F_s", "", Text("剛性率による割増", "Stiffness factor"), SHAPE, symbols="R_s")
def stiffness_factor(stiffness_ratio: float) -> float:
    return max(2 - stiffness_ratio / STIFFNESS_RATIO_WITHOUT_PENALTY, 1)


@formula("F_es", "", Text("形状係数", "Shape factor"), SHAPE, symbols="F_e F_s")
def shape_factor(eccentricity_factor: float, stiffness_factor: float) -> float:
    return eccentricity_factor * stiffness_factor


@formula(
    "Q_a", "kN", Text("壁量による許容耐力", "Strength by wall quantity"), WALL_QUANTITY, symbols="Q_0 H L"
)
def wall_quantity_shear(basic_kn_per_m: float, height_mm: float, length_mm: float) -> float:
    """Without the addition for hanging and spandrel walls."""
    return 3000 / max(height_mm, 3000) * basic_kn_per_m * min(length_mm, LONGEST_COUNTED_MM) / 1e3


@formula(
    "ΣQ_a",
    "kN",
    Text("層の壁量による許容耐力", "Storey strength by wall quantity"),
    WALL_QUANTITY,
    symbols="Q_a cos²θ",
)
def storey_wall_quantity(strengths_kn: Sequence[float], shares: Sequence[float]) -> float:
    return dot(strengths_kn, shares)
