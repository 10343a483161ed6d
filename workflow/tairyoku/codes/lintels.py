"""Lintels (垂れ壁) and spandrels (腰壁) of CLT walls."""

from tairyoku.codes.references import ANALYSIS, NOTICE_611, RESISTANCE
from tairyoku.text import Text
from tairyoku.working.formula import formula

# Conditions of Notice 611 for its Ds.
SPAN_MM = 700, 4000
LEAST_SEAT_MM = 45

SHEAR = Text("垂れ壁・腰壁の面内せん断", "Shear in a lintel or spandrel")
COMBINED = Text("垂れ壁・腰壁の曲げと圧縮", "Bending with thrust in a lintel or spandrel")
BEARING = Text("垂れ壁・腰壁端部の支圧", "Bearing at a lintel's or spandrel's end")
CONNECTORS = Text("垂れ壁・腰壁のせん断接合部", "Shear connectors of a lintel or spandrel")
FLOOR_TIE = Text("床の引張接合部", "Floor tie")
CORNER_TENSION = Text("開口隅部の曲げと引張", "Bending with tension at an opening's corner")
CORNER_SHEAR = Text("開口隅部のせん断", "Shear at an opening's corner")
LARGE_PANELS = NOTICE_611.at("第五第三号ロ・ハ", "art. 5 (3) ro, ha").unverified()


@formula("r", "", CORNER_TENSION, LARGE_PANELS, symbols="α N M K_d F_t F_b t D")
def corner_ratio(
    corner_factor: float,
    tension_kn: float,
    moment_knm: float,
    duration_factor: float,
    ft_n_per_mm2: float,
    fb_n_per_mm2: float,
    thickness_mm: float,
    depth_mm: float,
) -> float:
    return (
        corner_factor
        * (1e3 * tension_kn / ft_n_per_mm2 + 6e6 * moment_knm / (fb_n_per_mm2 * depth_mm))
        / (duration_factor / 3 * thickness_mm * depth_mm)
    )


@formula(
    "Q", "kN", Text("開口隅部の設計用せん断力", "Design shear at the corner"), LARGE_PANELS, symbols="α Q_c"
)
def shear_at_corner(corner_factor: float, shear_kn: float) -> float:
    return corner_factor * shear_kn


@formula(
    "Q_e", "kN", Text("自重を含む端部のせん断力", "End shear, with the own weight"), ANALYSIS, symbols="Q W"
)
def end_shear(shear_kn: float, weight_kn: float) -> float:
    return shear_kn + weight_kn / 2


@formula("T_j", "kN", Text("床の引張接合部の耐力", "Strength of the floor ties"), RESISTANCE, symbols="n P")
def tie_strength(count: float, strength_kn: float) -> float:
    return count * strength_kn


@formula(
    "N", "kN", Text("変動軸力を含む軸力", "Axial force, with what lintels add"), ANALYSIS, symbols="N_0 ΔN"
)
def axial_in_frame(gravity_kn: float, added_kn: float) -> float:
    return gravity_kn + added_kn
