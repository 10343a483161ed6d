"""Seismic storey shears (令88条, 昭55建告1793)."""

from collections.abc import Sequence

from tairyoku.codes.references import NOTICE_1793, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

SEISMIC = ORDER.at("第88条", "art. 88")
PERIOD = NOTICE_1793.at("第2", "art. 2")
DISTRIBUTION = NOTICE_1793.at("第3", "art. 3")

SOFT_GROUND_C0 = 0.3
"""Of a timber building in an area designated under 令88条2項."""
SOIL_PERIOD_S = {1: 0.4, 2: 0.6, 3: 0.8}


@formula("T", "s", Text("設計用一次固有周期", "Design period"), PERIOD, symbols="h α")
def design_period(height_mm: float, timber_ratio: float) -> float:
    return height_mm / 1e3 * (0.02 + 0.01 * timber_ratio)


@formula("R_t", "", Text("振動特性係数", "Vibration characteristic factor"), PERIOD, symbols="T T_c")
def vibration_factor(period_s: float, soil_period_s: float) -> float:
    return (
        1.0
        if period_s < soil_period_s
        else 1 - 0.2 * (period_s / soil_period_s - 1) ** 2
        if period_s < 2 * soil_period_s
        else 1.6 * soil_period_s / period_s
    )


@formula("ΣW_i", "kN", Text("支える重量", "Weight carried"), SEISMIC, symbols="W")
def carried_weight(weights_kn: Sequence[float]) -> float:
    return sum(weights_kn)


@formula("α_i", "", Text("重量比", "Weight ratio"), DISTRIBUTION, symbols="ΣW_i ΣW_1")
def weight_ratio(carried_kn: float, total_kn: float) -> float:
    return carried_kn / total_kn


@formula("A_i", "", Text("高さ方向の分布係数", "Distribution factor"), DISTRIBUTION, symbols="α_i T")
def distribution_factor(ratio: float, period_s: float) -> float:
    return 1 + (1 / sqrt(ratio) - ratio) * 2 * period_s / (1 + 3 * period_s)


@formula("Q_i", "kN", Text("地震層せん断力", "Seismic storey shear"), SEISMIC, symbols="Z R_t A_i C_0 ΣW_i")
def seismic_shear(zone: float, rt: float, ai: float, c0: float, carried_kn: float) -> float:
    return zone * rt * ai * c0 * carried_kn


@formula(
    "Q_ud",
    "kN",
    Text("二次設計用の地震層せん断力", "Second-stage storey shear"),
    SEISMIC,
    symbols="Z R_t A_i C_0 ΣW_i",
)
def ultimate_seismic_shear(zone: float, rt: float, ai: float, c0: float, carried_kn: float) -> float:
    return zone * rt * ai * c0 * carried_kn
