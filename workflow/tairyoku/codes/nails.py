"""Nails in single shear (くぎ接合部の一面せん断), from the nail's tested yield moment."""

from collections.abc import Sequence
from typing import Literal

from tairyoku.codes.references import AIJ_TIMBER_2026, LIGHT_FRAME_GUIDE
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

NailSpecies = Literal["D Fir-L", "Hem-Fir", "S-P-F"]
Driving = Literal["face", "toe", "end_grain"]

EMBEDMENT_N_PER_MM2: dict[NailSpecies, float] = {"D Fir-L": 36.0, "Hem-Fir": 32.0, "S-P-F": 28.0}
DRIVING_FACTOR: dict[Driving, float] = {"face": 1.0, "toe": 5 / 6, "end_grain": 2 / 3}
NAIL_RULES = AIJ_TIMBER_2026.at("602.5")
# In diameters.
THICK_SIDE, PENETRATION = 7, 9


def nail_row_factor(per_row: int) -> float:
    return 0.8 if per_row >= 20 else 0.9 if per_row >= 10 else 1.0


@formula(
    "β",
    "",
    Text("主材と側材のめり込み終局強度の比", "Main over side embedment strength"),
    LIGHT_FRAME_GUIDE,
    symbols="F_e2 F_e1",
)
def nail_embedment_ratio(main: float, side: float) -> float:
    return main / side


@formula(
    "C_2",
    "",
    Text("くぎの降伏モード：ヒンジ 1 個", "Nail mode with one hinge"),
    LIGHT_FRAME_GUIDE,
    symbols="β M_y F_e1 d t",
)
def nail_one_hinge(beta: float, moment_nmm: float, side: float, diameter_mm: float, side_mm: float) -> float:
    return (
        sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * moment_nmm / (side * diameter_mm * side_mm**2))
        - beta
    ) / (2 + beta)


@formula(
    "C_3",
    "",
    Text("くぎの降伏モード：ヒンジ 2 個", "Nail mode with two hinges"),
    LIGHT_FRAME_GUIDE,
    symbols="β M_y F_e1 d t",
)
def nail_two_hinges(beta: float, moment_nmm: float, side: float, diameter_mm: float, side_mm: float) -> float:
    return sqrt(4 * beta * moment_nmm / ((1 + beta) * side * diameter_mm)) / side_mm


@formula(
    "P_y",
    "N",
    Text("くぎの一面せん断降伏耐力", "Yield strength of one nail"),
    LIGHT_FRAME_GUIDE,
    symbols="N C_i F_e1 d t",
)
def nail_yield(
    driving: float, coefficients: Sequence[float], side: float, diameter_mm: float, side_mm: float
) -> float:
    return driving * min(coefficients) * side * diameter_mm * side_mm


@formula(
    "P_y",
    "N",
    Text(
        "くぎの一面せん断降伏耐力（側材厚 7d 以上）", "Yield strength of one nail, side member of 7d or more"
    ),
    LIGHT_FRAME_GUIDE,
    symbols="N β M_y F_e1 d",
)
def nail_yield_in_thick_side(
    driving: float, beta: float, moment_nmm: float, side: float, diameter_mm: float
) -> float:
    return driving * side * diameter_mm * sqrt(4 * beta * moment_nmm / ((1 + beta) * side * diameter_mm))


@formula(
    "sP_a",
    "N",
    Text("くぎ 1 本の短期許容せん断耐力", "Short-term allowable shear of one nail"),
    LIGHT_FRAME_GUIDE,
    symbols="P_y",
)
def nail_allowable(yield_n: float) -> float:
    return 2 / 3 * yield_n


@formula(
    "P_a",
    "kN",
    Text("くぎ接合部の短期許容せん断耐力", "Short-term allowable shear of the nails"),
    NAIL_RULES,
    symbols="m K_n n sP_a",
)
def nail_group_allowable(rows: float, reduction: float, per_row: float, nail_n: float) -> float:
    return rows * reduction * per_row * nail_n / 1e3
