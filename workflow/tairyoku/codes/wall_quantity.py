"""Wall quantity and the balance of walls from April 2025 (令46条4項, 昭56建告1100)."""

from collections.abc import Sequence

from tairyoku.codes.frame_walls import KN_PER_M_PER_MULTIPLIER
from tairyoku.codes.references import NOTICE_1100
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import ceil, dot, floor

QUANTITY = NOTICE_1100.at("第3", "art. 3")
MULTIPLIERS = NOTICE_1100.at("第2", "art. 2")
QUARTERS = NOTICE_1100.at("第4", "art. 4")

SHELTERED_MM = 1350
"""The height above a storey's floor whose wind goes straight to that floor."""
LEAST_QUARTER_RATIO = 0.5

QUASI_LEAST_LENGTH_MM = 900
QUASI_LEAST_SHEATHED = 0.8
QUASI_GREATEST_MULTIPLIER = 1.5
"""Above this, a 準耐力壁 counts in the N-values."""
OPENING_GREATEST_LENGTH_MM = 2000
OPENING_LEAST_SHEATHED_MM = 360
PANEL_FACTOR = 0.6


@formula(
    "L_w", "cm/m²", Text("床面積に乗ずる値", "Wall per floor area"), QUANTITY, symbols="A_i C_0 Σw_i A_f"
)
def wall_per_area(ai: float, c0: float, carried_kn: float, area_m2: float) -> float:
    """Rounded up to a whole number, as in HOWTEC's sheet."""
    return ceil(ai * c0 * carried_kn / (0.0196 * area_m2))


@formula(
    "L_E", "cm", Text("地震力に対する必要壁量", "Wall required for earthquakes"), QUANTITY, symbols="L_w A_f"
)
def seismic_quantity(wall_cm_per_m2: float, area_m2: float) -> float:
    return wall_cm_per_m2 * area_m2


@formula("L_W", "cm", Text("風圧力に対する必要壁量", "Wall required for wind"), QUANTITY, symbols="c A_w")
def wind_quantity(wall_cm_per_m2: float, area_m2: float) -> float:
    return wall_cm_per_m2 * area_m2


@formula("L_d", "cm", Text("存在壁量", "Wall provided"), QUANTITY, symbols="nL cos²θ")
def provided_quantity(quantities_cm: Sequence[float], projections: Sequence[float]) -> float:
    return dot(quantities_cm, projections)


@formula(
    "n", "", Text("準耐力壁等の倍率", "Multiplier of a quasi shear wall"), MULTIPLIERS, symbols="k n_0 h H"
)
def quasi_multiplier(factor: float, base_multiplier: float, sheathed_mm: float, clear_mm: float) -> float:
    """Rounded down to 0.01."""
    return floor(100 * factor * base_multiplier * sheathed_mm / clear_mm) / 100


@formula("r", "", Text("壁量充足率", "Sufficiency"), QUARTERS, symbols="L_d L_w A")
def sufficiency(provided_cm: float, wall_cm_per_m2: float, area_m2: float) -> float:
    return provided_cm / (wall_cm_per_m2 * area_m2)


@formula("R", "", Text("壁率比", "Ratio of the two sides"), QUARTERS, symbols="r_1 r_2")
def quarter_ratio(first: float, second: float) -> float:
    return min(first, second) / max(first, second) if max(first, second) > 0 else 0


def quantity_cm(allowable_kn: float) -> float:
    """Returns a wall's length times its multiplier, after the caps and reductions that its strength holds."""
    return allowable_kn / KN_PER_M_PER_MULTIPLIER * 100
