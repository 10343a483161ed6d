"""The form and least sizes of a spread foundation (平12建告1347 第1)."""

from dataclasses import dataclass

from tairyoku.codes.references import NOTICE_1347
from tairyoku.text import Text
from tairyoku.working.formula import Clause

FORM = NOTICE_1347.at("第1", "art. 1")

STEM_HEIGHT_MM = 300
STEM_WIDTH_MM = 120
MAIN_BAR_MM = 12
BAR_SPACING_MM = 300


@dataclass(frozen=True)
class Form:
    title: Text
    clause: Clause
    soil_kn_per_m2: float
    thickness_mm: float
    embedment_mm: float


MAT = Form(Text("べた基礎", "mat"), NOTICE_1347.at("第1第3項", "art. 1 (3)"), 20, 120, 120)
STRIP = Form(Text("布基礎", "strip"), NOTICE_1347.at("第1第4項", "art. 1 (4)"), 30, 150, 240)

# From each long-term pressure in kN/m²: for one storey of timber, for two, and for any other building.
_STRIP_WIDTHS_MM = {70: (180, 240, 300), 50: (240, 360, 450), 0: (300, 450, 600)}


def least_strip_width_mm(soil_kn_per_m2: float, storeys: int) -> float:
    row = next(widths for least, widths in _STRIP_WIDTHS_MM.items() if soil_kn_per_m2 >= least)
    return row[min(storeys, 3) - 1]
