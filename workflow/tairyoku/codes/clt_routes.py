"""Routes 1 and 2 of 告示611, as amended in 2025."""

from tairyoku.codes.ductility import Construction
from tairyoku.codes.references import LAW, NOTICE_611, NOTICE_1791, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula

ROUTE_1 = NOTICE_611.at("第十一（旧第十）", "art. 11 (formerly 10)")
ROUTE_2 = NOTICE_611.at("第十（旧第九）", "art. 10 (formerly 9)")
ROUTE_1_SCALE = LAW.at("第20条第1項", "art. 20 (1)")
ROUTE_2_HEIGHT = ORDER.at("第81条第2項", "art. 81 (2)")
ASPECT = NOTICE_1791

ROUTE_1_C0 = 0.3
# Storeys, and the height in mm.
ROUTE_1_SIZE, ROUTE_2_SIZE = (3, 16_000), (6, 31_000)
GREATEST_ASPECT = 4.0
ECCENTRICITY_WITH_TORSION = 0.3

LAMINA_MM = 24, 36
# Fc times the thickness of S60-3-3, the weaker of the two panels that route 1 names, in N/mm.
LEAST_PANEL_N_PER_MM = {"strong": 972.0, "weak": 486.0}
# Ultimate strengths of a tension joint.
BASE_TIE_KN, UPPER_TIE_KN, ROOF_TIE_KN = 86.0, 135.0, 25.0
# Short-term strengths of a shear joint, of which there is one to each pitch.
BASE_SHEAR_KN, FLOOR_SHEAR_KN, SHEAR_PITCH_MM = 47.0, 54.0, 1000.0

UNQUALIFIED_FACTOR = 2.5
# The notice's own table for these is not in the text at hand. This is the largest of its values.
JOINT_FACTOR = 2.5


def route_2_factor(construction: Construction, longest_mm: float) -> float:
    """On the seismic forces of a storey that meets the conditions of route 3's least Ds."""
    if construction != "large_panels_2":
        return 1.0
    return 1.3 if longest_mm <= 1500 else 1.6 if longest_mm <= 2000 else 1.8


@formula("Q", "kN", Text("割増し後のせん断力", "Amplified shear"), NOTICE_611, symbols="β Q_E")
def amplified_shear(factor: float, seismic_kn: float) -> float:
    return factor * seismic_kn


@formula("M", "kN·m", Text("割増し後の曲げ", "Amplified moment"), NOTICE_611, symbols="β M_E")
def amplified_moment(factor: float, seismic_knm: float) -> float:
    return factor * seismic_knm


@formula(
    "Q_r",
    "kN",
    Text("せん断接合部に必要な耐力", "Strength that the shear joint needs"),
    ROUTE_1,
    symbols="P L",
)
def least_joint_shear(each_kn: float, length_mm: float) -> float:
    return each_kn * max(length_mm / SHEAR_PITCH_MM, 1)
