"""Bolts, drift pins and lag screws (曲げ降伏型接合具) by the AIJ timber standard, 2006 edition."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tairyoku.codes.references import AIJ_TIMBER, AIJ_TIMBER_2026, DRIFT_PIN_PAPER, RESISTANCE
from tairyoku.text import Text
from tairyoku.working.formula import Clause, Formula, formula
from tairyoku.working.functions import cos_deg, dot, pi, sin_deg, sqrt

Fastener = Literal["bolts", "drift_pins", "lag_screws"]
Layout = Literal["timber_double", "steel_double", "inserted_plate", "timber_single", "steel_single"]
SpeciesGroup = Literal["J1", "J2", "J3"]
Moisture = Literal["dry", "intermittently_wet", "always_wet", "green"]
YieldMode = Literal["I", "Ia", "Ib", "II", "III", "IIIa", "IIIb", "IV"]
JointClass = Literal["JA", "JB", "JC"]

DOWELS = AIJ_TIMBER.at("602")
# Only the later edition could be read for this.
SPACING = AIJ_TIMBER_2026.at("表6.10", "table 6.10")


@dataclass(frozen=True)
class Species:
    specific_gravity: float
    embedment_n_per_mm2: float
    """Along the grain."""
    splitting_constant: float


SPECIES: dict[SpeciesGroup, Species] = {
    "J1": Species(0.42, 25.4, 12.0),
    "J2": Species(0.37, 22.4, 10.0),
    "J3": Species(0.32, 19.4, 8.0),
}
MOISTURE_FACTOR: dict[Moisture, float] = {
    "dry": 1.0,
    "intermittently_wet": 0.8,
    "always_wet": 0.7,
    "green": 0.7,
}
DUCTILE_FACTOR: dict[JointClass, float] = {"JA": 1.0, "JB": 0.9}
LAYOUTS: dict[Fastener, tuple[Layout, ...]] = {
    "bolts": ("timber_double", "steel_double", "inserted_plate", "timber_single", "steel_single"),
    "drift_pins": ("timber_double", "inserted_plate", "timber_single"),
    "lag_screws": ("timber_single", "steel_single"),
}
LARGEST_DIAMETER_MM = 26
MOST_IN_A_ROW = 10
# In diameters.
LAG_SCREW_PENETRATION, LAG_SCREW_SIDE, INDEPENDENT_SPACING, SPLITTING_THICKNESS = 8, 3, 7, 10
# In diameters, for load along and across the grain.
_LEAST_DISTANCE = {
    "spacing": (7.0, 4.0),
    "row_spacing": (3.0, 4.0),
    "loaded_end": (7.0, 7.0),
    "unloaded_end": (4.0, 7.0),
    "loaded_edge": (1.5, 4.0),
    "unloaded_edge": (1.5, 1.5),
}
_ROW_FACTORS: dict[JointClass, tuple[float, ...]] = {
    "JC": (1.0, 0.90, 0.80, 0.70),
    "JB": (1.0, 0.92, 0.85, 0.80),
    "JA": (1.0, 0.95, 0.90, 0.90),
}


def class_of(mode: YieldMode) -> JointClass:
    return "JA" if mode == "IV" else "JC" if mode in ("I", "Ia", "Ib") else "JB"


def row_factor(mode: YieldMode, per_row: int) -> float:
    return _ROW_FACTORS[class_of(mode)][min((per_row - 1) // 2, 3)]


def least_diameters(distance: str, angle_deg: float) -> float:
    along, across = _LEAST_DISTANCE[distance]
    return along + (across - along) * angle_deg / 90


def ultimate_ratio(fastener: Fastener, layout: Layout, mode: YieldMode) -> float:
    if fastener == "bolts":
        return {"JC": 1.0, "JB": 1.1, "JA": 1.2}[class_of(mode)]
    return 1.1 if (fastener, layout) == ("lag_screws", "steel_single") else 1.0


@formula(
    "F_e",
    "N/mm²",
    Text("荷重角度に応じた支圧強度", "Embedment strength at the load's angle"),
    DOWELS,
    symbols="F_e0 θ",
)
def embedment_at_angle(along_n_per_mm2: float, angle_deg: float) -> float:
    """Hankinson's formula, with half the strength across the grain."""
    return along_n_per_mm2 / (2 * sin_deg(angle_deg) ** 2 + cos_deg(angle_deg) ** 2)


@formula("α", "", Text("側材厚と主材厚の比", "Side over main thickness"), DOWELS, symbols="l′ l")
def thickness_ratio(side_mm: float, main_mm: float) -> float:
    return side_mm / main_mm


@formula(
    "β", "", Text("側材と主材の支圧強度の比", "Side over main embedment strength"), DOWELS, symbols="F′_e F_e"
)
def embedment_ratio(side_n_per_mm2: float, main_n_per_mm2: float) -> float:
    return side_n_per_mm2 / main_n_per_mm2


@formula("R", "", Text("接合具の曲げ耐力の係数", "Bending term of the fastener"), DOWELS, symbols="F F_e d l")
def bending_term(strength: float, embedment: float, diameter_mm: float, main_mm: float) -> float:
    return 2 / 3 * strength / embedment * (diameter_mm / main_mm) ** 2


def _mode(mode: str, ja: str, en: str) -> tuple[str, str, Text, Clause]:
    return f"C_{mode}", "", Text(f"モード {mode}（{ja}）", f"Mode {mode}, {en}"), DOWELS


_TIMBER_DOUBLE = "木材側材 2面せん断", "timber in double shear"
_TIMBER_SINGLE = "木材側材 1面せん断", "timber in single shear"


@formula(*_mode("Ia", *_TIMBER_DOUBLE), symbols="α β")
def timber_double_side_bearing(alpha: float, beta: float) -> float:
    return 2 * alpha * beta


@formula(*_mode("III", *_TIMBER_DOUBLE), symbols="α β R")
def timber_double_main_hinges(alpha: float, beta: float, r: float) -> float:
    return (
        2
        / (2 * beta + 1)
        * (sqrt(2 * alpha**2 * beta**2 * (1 + beta) + beta * (2 * beta + 1) * r) - alpha * beta)
    )


@formula(*_mode("IV", *_TIMBER_DOUBLE), symbols="β R")
def timber_double_all_hinges(beta: float, r: float) -> float:
    return sqrt(4 * beta * r / (1 + beta))


@formula(*_mode("III", "鋼板挿入", "inserted plate"), symbols="R")
def inserted_plate_one_hinge(r: float) -> float:
    return sqrt(2 + 4 * r) - 1


@formula(*_mode("IV", "鋼板 2面せん断", "steel in double shear"), symbols="R")
def steel_double_all_hinges(r: float) -> float:
    return 2 * sqrt(r)


@formula(*_mode("Ia", *_TIMBER_SINGLE), symbols="α β")
def timber_single_side_bearing(alpha: float, beta: float) -> float:
    return alpha * beta


@formula(*_mode("II", *_TIMBER_SINGLE), symbols="α β")
def timber_single_rotation(alpha: float, beta: float) -> float:
    return (sqrt(beta + 2 * beta**2 * (1 + alpha + alpha**2) + alpha**2 * beta**3) - beta * (1 + alpha)) / (
        1 + beta
    )


@formula(*_mode("IIIa", *_TIMBER_SINGLE), symbols="β R")
def timber_single_side_hinge(beta: float, r: float) -> float:
    return (sqrt(2 * beta * (1 + beta) + beta * (2 + beta) * r) - beta) / (2 + beta)


@formula(*_mode("IIIb", *_TIMBER_SINGLE), symbols="α β R")
def timber_single_main_hinge(alpha: float, beta: float, r: float) -> float:
    return (sqrt(2 * alpha**2 * beta**2 * (1 + beta) + beta * (2 * beta + 1) * r) - alpha * beta) / (
        2 * beta + 1
    )


@formula(*_mode("IV", *_TIMBER_SINGLE), symbols="β R")
def timber_single_both_hinges(beta: float, r: float) -> float:
    return sqrt(beta * r / (1 + beta))


@formula(*_mode("III", "鋼板添え板 1面せん断", "steel in single shear"), symbols="R")
def steel_single_one_hinge(r: float) -> float:
    return sqrt(2 + r) - 1


@formula(*_mode("IV", "鋼板添え板 1面せん断", "steel in single shear"), symbols="R")
def steel_single_both_hinges(r: float) -> float:
    return sqrt(r)


# Beside bearing of the main member, whose coefficient is 1.
MODES: dict[Layout, dict[YieldMode, Formula[...]]] = {
    "timber_double": {
        "Ia": timber_double_side_bearing,
        "III": timber_double_main_hinges,
        "IV": timber_double_all_hinges,
    },
    "steel_double": {"IV": steel_double_all_hinges},
    "inserted_plate": {"III": inserted_plate_one_hinge, "IV": steel_double_all_hinges},
    "timber_single": {
        "Ia": timber_single_side_bearing,
        "II": timber_single_rotation,
        "IIIa": timber_single_side_hinge,
        "IIIb": timber_single_main_hinge,
        "IV": timber_single_both_hinges,
    },
    "steel_single": {"III": steel_single_one_hinge, "IV": steel_single_both_hinges},
}


@formula("C", "", Text("接合形式係数", "Joint coefficient"), DOWELS, symbols="C_i")
def joint_coefficient(coefficients: Sequence[float]) -> float:
    return min(coefficients)


@formula(
    "p_y",
    "kN",
    Text("単位接合部の降伏せん断耐力", "Yield strength of one fastener"),
    DOWELS,
    symbols="C F_e d l",
)
def fastener_yield(coefficient: float, embedment: float, diameter_mm: float, main_mm: float) -> float:
    return coefficient * embedment * diameter_mm * main_mm / 1e3


@formula(
    "P_uj",
    "kN",
    Text("接合具で決まる終局せん断耐力", "Ultimate strength of the fasteners"),
    DOWELS,
    symbols="m K_n n r_u p_y",
)
def group_ultimate(rows: float, reduction: float, per_row: float, ratio: float, yield_kn: float) -> float:
    return rows * reduction * per_row * ratio * yield_kn


@formula("P_u0", "kN", Text("基準終局せん断耐力", "Base ultimate strength"), DOWELS, symbols="P_u,i")
def base_ultimate(strengths_kn: Sequence[float]) -> float:
    return min(strengths_kn)


@formula(
    "P_u",
    "kN",
    Text("使用環境を考慮した終局せん断耐力", "Ultimate strength in service"),
    DOWELS,
    symbols="K_m P_u0",
)
def ultimate_in_service(moisture_factor: float, base_kn: float) -> float:
    return moisture_factor * base_kn


@formula(
    "P_a",
    "kN",
    Text("接合部全体の許容せん断耐力", "Allowable shear of the joint"),
    DOWELS,
    symbols="K_r K_d K_m P_u0",
)
def dowel_joint_allowable(ductility: float, duration: float, moisture: float, base_kn: float) -> float:
    return ductility * duration * moisture * base_kn / 3


@formula(
    "d_r",
    "mm",
    Text("ラグスクリューの谷径", "Root diameter of a lag screw"),
    DOWELS.unverified(),
    symbols="k d",
)
def root_diameter(ratio: float, diameter_mm: float) -> float:
    return ratio * diameter_mm


@formula(
    "P_w",
    "kN",
    Text("ラグスクリューの終局引抜耐力", "Ultimate withdrawal of one lag screw"),
    DOWELS,
    symbols="r_0 d l_t",
)
def lag_screw_withdrawal(specific_gravity: float, diameter_mm: float, thread_mm: float) -> float:
    return 17.7 * specific_gravity**0.8 * diameter_mm * thread_mm / 1e3  # type: ignore[no-any-return]


@formula(
    "P_cv",
    "kN",
    Text("座金のめり込み耐力", "Embedment strength of one washer"),
    AIJ_TIMBER_2026.at("式(6.32)", "eq. 6.32"),
    symbols="b_w d F_cv",
)
def washer_embedment(side_mm: float, diameter_mm: float, strength: float) -> float:
    return (side_mm**2 - pi * diameter_mm**2 / 4) * strength / 1e3


@formula("T_y", "kN", Text("ねじ谷部の降伏耐力", "Yield of the thread's root"), RESISTANCE, symbols="d_r F")
def root_yield(root_mm: float, strength: float) -> float:
    return pi * root_mm**2 / 4 * strength / 1e3


@formula(
    "t_a",
    "kN",
    Text("1本あたりの許容引抜耐力", "Allowable withdrawal of one lag screw"),
    DOWELS,
    symbols="K_d K_m P_w,i T_y ν",
)
def allowable_withdrawal(
    duration: float, moisture: float, timber_kn: Sequence[float], steel_kn: float, safety: float
) -> float:
    return min(duration * moisture * min(timber_kn) / 3, steel_kn / safety)


@formula(
    "F_e",
    "N/mm²",
    Text("平均支圧強度", "Mean embedment strength"),
    DRIFT_PIN_PAPER,
    symbols="f_i t_i",
)
def mean_embedment(strengths: Sequence[float], thicknesses_mm: Sequence[float]) -> float:
    return dot(strengths, thicknesses_mm) / sum(thicknesses_mm)


@formula(
    "M_y",
    "N·mm",
    Text("ドリフトピンの全塑性モーメント", "Plastic moment of the pin"),
    DRIFT_PIN_PAPER,
    symbols="F d",
)
def pin_plastic_moment(strength: float, diameter_mm: float) -> float:
    return strength * diameter_mm**3 / 6


@formula(
    "p_y",
    "kN",
    Text("単位接合部の降伏せん断耐力（詳細 EYT）", "Yield strength of one pin (layered model)"),
    DRIFT_PIN_PAPER,
    symbols="p_y,i",
)
def layered_yield(modes_kn: Sequence[float]) -> float:
    return min(modes_kn)
