"""Strength and stiffness of rectangular timber members, steel ties, and their bearings."""

from tairyoku.codes.references import (
    AIJ_TIMBER,
    AIJ_TIMBER_2026,
    ASSUMED,
    NOTICE_1459,
    ORDER,
    RESISTANCE,
    STRENGTH_OF_MATERIALS,
)
from tairyoku.text import Text
from tairyoku.working.formula import Formula, formula
from tairyoku.working.functions import sqrt

TENSION = AIJ_TIMBER.at("502")
COMPRESSION = AIJ_TIMBER.at("503")
BENDING = AIJ_TIMBER.at("504")
COMBINED = AIJ_TIMBER.at("505")
LATERAL_BUCKLING = AIJ_TIMBER_2026.at("504.3")
STEEL = ORDER.at("第90条", "art. 90")
WET = ORDER.at("第89条第3項", "art. 89 (3)")
SERVICEABILITY = NOTICE_1459.at("第2", "art. 2")
CRITERIA = AIJ_TIMBER_2026.at("504.2（制限値は設定値）", "504.2 (limits as configured)")
VIBRATION = ASSUMED.at("（床の振動数の下限は設定値）", "(the least frequency of a floor, as configured)")
BEARING = AIJ_TIMBER_2026.at("503.4")

MOST_SLENDER = 150
MOST_SLENDER_LATERALLY = 50
DEEPEST_TENSION_NOTCH = 1 / 3
LEGAL_CREEP_FACTOR = 2.0
LEGAL_FLOOR_DEFLECTION = 1 / 250
NET_AREA_RATIO = 0.75
END_EMBEDMENT_FACTOR = 0.8
"""Fcv at the end of a member over Fcv along it: 4.8 and 6.0 for sugi."""
SHEAR_SHAPE_FACTOR = 1.2


@formula("A", "mm²", Text("断面積", "Area"), RESISTANCE, symbols="b h")
def section_area(width_mm: float, depth_mm: float) -> float:
    return width_mm * depth_mm


@formula("Z", "mm³", Text("断面係数", "Section modulus"), RESISTANCE, symbols="b h")
def section_modulus(width_mm: float, depth_mm: float) -> float:
    return width_mm * depth_mm**2 / 6


@formula(
    "A_e",
    "mm²",
    Text("引張側切欠き部の有効断面積", "Effective area at a tension notch"),
    BENDING,
    symbols="b h h_0",
)
def notched_area(width_mm: float, depth_mm: float, net_depth_mm: float) -> float:
    return (width_mm * net_depth_mm) ** 2 / (width_mm * depth_mm)


@formula(
    "Z_e",
    "mm³",
    Text("引張側切欠き部の有効断面係数", "Effective modulus at a tension notch"),
    BENDING,
    symbols="b h_0",
)
def notched_modulus(width_mm: float, net_depth_mm: float) -> float:
    return 0.45 * width_mm * net_depth_mm**2 / 6


@formula("F_w", "N/mm²", Text("常時湿潤状態の基準強度", "Strength when always wet"), WET, symbols="F")
def wet_strength(strength_n_per_mm2: float) -> float:
    return 0.7 * strength_n_per_mm2


@formula("K_z", "", Text("寸法効果係数", "Size factor"), AIJ_TIMBER.at("402"), symbols="h_0 h")
def size_factor(standard_depth_mm: float, depth_mm: float) -> float:
    return min(1, (standard_depth_mm / depth_mm) ** (1 / 9))


@formula("C_s", "", Text("横座屈細長比", "Lateral slenderness"), LATERAL_BUCKLING, symbols="l_0 b h")
def lateral_slenderness(unbraced_mm: float, width_mm: float, depth_mm: float) -> float:
    """With the effective length for any pattern of load."""
    return sqrt(1.9 * unbraced_mm * depth_mm / width_mm**2)


@formula("C_b", "", Text("横座屈補正係数", "Lateral buckling factor"), LATERAL_BUCKLING, symbols="C_s")
def lateral_buckling_factor(slenderness: float) -> float:
    return (
        1
        if slenderness <= 10
        else 1.27 - 0.027 * slenderness
        if slenderness <= 22.2
        else 330 / slenderness**2
    )


@formula("M_a", "kN·m", Text("許容曲げモーメント", "Allowable moment"), BENDING, symbols="K_z C_b K_d F_b Z")
def allowable_moment(
    size_factor: float, lateral_factor: float, duration_factor: float, fb_n_per_mm2: float, modulus_mm3: float
) -> float:
    return size_factor * lateral_factor * duration_factor / 3 * fb_n_per_mm2 * modulus_mm3 / 1e6


@formula("Q_a", "kN", Text("許容せん断力", "Allowable shear"), BENDING, symbols="K_d F_s A")
def allowable_shear(duration_factor: float, fs_n_per_mm2: float, area_mm2: float) -> float:
    return duration_factor / 3 * fs_n_per_mm2 * area_mm2 / 1.5 / 1e3


@formula(
    "T_a",
    "kN·m",
    Text("許容ねじりモーメント", "Allowable torque"),
    STRENGTH_OF_MATERIALS,
    symbols="K_d F_s a b",
)
def allowable_torque(duration_factor: float, fs_n_per_mm2: float, long_mm: float, short_mm: float) -> float:
    return duration_factor / 3 * fs_n_per_mm2 * long_mm * short_mm**2 / (3 + 1.8 * short_mm / long_mm) / 1e6


@formula("A_e", "mm²", Text("引張の有効断面積", "Net area in tension"), TENSION, symbols="r_e A")
def net_area(ratio: float, area_mm2: float) -> float:
    return ratio * area_mm2


@formula("N_a", "kN", Text("許容引張力", "Allowable tension"), TENSION, symbols="K_d F_t A")
def allowable_tension(duration_factor: float, ft_n_per_mm2: float, area_mm2: float) -> float:
    return duration_factor / 3 * ft_n_per_mm2 * area_mm2 / 1e3


_SUM = Text("応力度比の和", "Sum of ratios")


@formula("r", "", _SUM, COMBINED, symbols="S_1 S_a1")
def one_ratio(first: float, first_allowable: float) -> float:
    return first / first_allowable


@formula("r", "", _SUM, COMBINED, symbols="S_1 S_a1 S_2 S_a2")
def two_ratios(first: float, first_allowable: float, second: float, second_allowable: float) -> float:
    return first / first_allowable + second / second_allowable


@formula("r", "", _SUM, COMBINED, symbols="S_1 S_a1 S_2 S_a2 S_3 S_a3")
def three_ratios(
    first: float,
    first_allowable: float,
    second: float,
    second_allowable: float,
    third: float,
    third_allowable: float,
) -> float:
    return first / first_allowable + second / second_allowable + third / third_allowable


SUMMED_RATIOS: dict[int, Formula[...]] = {1: one_ratio, 2: two_ratios, 3: three_ratios}
"""By the number of forces that act at the section."""


@formula("δ", "mm", Text("クリープ後のたわみ", "Deflection after creep"), CRITERIA, symbols="C_cp δ_0 α δ_s")
def crept_deflection(creep_factor: float, sustained_mm: float, snow_factor: float, snow_mm: float) -> float:
    return abs(creep_factor * sustained_mm + snow_factor * snow_mm)


@formula(
    "δ",
    "mm",
    Text("告示による長期たわみ", "Long-term deflection by the notice"),
    SERVICEABILITY,
    symbols="C_cp δ_0",
)
def legal_deflection(creep_factor: float, elastic_mm: float) -> float:
    return creep_factor * elastic_mm


@formula("δ_a", "mm", Text("たわみの制限値", "Deflection limit"), CRITERIA, symbols="r l")
def deflection_limit(ratio: float, span_mm: float) -> float:
    return ratio * span_mm


@formula(
    "δ_a", "mm", Text("床の長期たわみの制限値", "Long-term limit of a floor"), CRITERIA, symbols="r l δ_max"
)
def floor_deflection_limit(ratio: float, span_mm: float, greatest_mm: float) -> float:
    return min(ratio * span_mm, greatest_mm)


@formula("N_a", "kN", Text("許容めり込み耐力", "Allowable embedment"), BEARING, symbols="K_d k F_cv b l")
def allowable_embedment(
    duration_factor: float, end_factor: float, fcv_n_per_mm2: float, width_mm: float, length_mm: float
) -> float:
    return duration_factor / 3 * end_factor * fcv_n_per_mm2 * width_mm * length_mm / 1e3


@formula(
    "N_a",
    "kN",
    Text("梁下の壁の許容圧縮力", "Allowable load on the wall under a beam"),
    RESISTANCE,
    symbols="K_d F_c A η t b_e",
)
def allowable_wall_load(
    duration_factor: float,
    fc_n_per_mm2: float,
    contact_mm2: float,
    buckling_factor: float,
    thickness_mm: float,
    effective_width_mm: float,
) -> float:
    """Crushing under the beam, or buckling of the strip of wall beneath it."""
    return (
        duration_factor
        / 3
        * fc_n_per_mm2
        * min(contact_mm2, buckling_factor * thickness_mm * effective_width_mm)
        / 1e3
    )
