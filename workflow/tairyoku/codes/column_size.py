"""The least size of a column (柱の小径) from April 2025 (令43条, 平12建告1349)."""

from tairyoku.codes.references import NOTICE_1349, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import ceil, sqrt

COLUMN_SIZE = NOTICE_1349
SLENDERNESS = ORDER.at("第43条第6項", "art. 43 (6)")

# As in HOWTEC's sheet: the floor that one column carries, and the shallowest beam under a floor and under a roof.
CARRIED_M2 = 5.0
FLOOR_BEAM_MM = 120
ROOF_BEAM_MM = 105


@formula(
    "W_d",
    "N/m²",
    Text("単位面積あたりの負担荷重", "Load carried per floor area"),
    COLUMN_SIZE,
    symbols="ΣW A_f",
)
def carried_load(carried_kn: float, area_m2: float) -> float:
    return carried_kn * 1e3 / area_m2


@formula("d_e", "mm", Text("算定式による小径", "Size by the formula"), COLUMN_SIZE, symbols="l W_d")
def size_by_formula(clear_mm: float, load_n_per_m2: float) -> float:
    return ceil(clear_mm * (0.027 + 22.5 * load_n_per_m2 / clear_mm**2))


@formula("U", "mm", Text("座屈を考えない小径", "Size without buckling"), COLUMN_SIZE, symbols="W_d A_e F_c")
def crushing_size(load_n_per_m2: float, carried_m2: float, fc_n_per_mm2: float) -> float:
    return sqrt(load_n_per_m2 * carried_m2 / (1.1 / 3 * fc_n_per_mm2))


@formula("d_e", "mm", Text("座屈の検討による小径", "Size against buckling"), COLUMN_SIZE, symbols="l U")
def size_by_buckling(clear_mm: float, crushing_mm: float) -> float:
    return ceil(
        crushing_mm
        if clear_mm < 8.66 * crushing_mm
        else (12 * clear_mm**2 * crushing_mm**2 / 3000) ** 0.25
        if clear_mm > 52.7 * crushing_mm
        else clear_mm / 75.05 + sqrt((clear_mm / 75.05) ** 2 + crushing_mm**2 / 1.3)
    )


@formula(
    "d_λ", "mm", Text("有効細長比 150 による小径", "Size for a slenderness of 150"), SLENDERNESS, symbols="l"
)
def size_by_slenderness(clear_mm: float) -> float:
    return ceil(sqrt(12) * clear_mm / 150)
