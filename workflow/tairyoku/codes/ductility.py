"""The structural characteristic factor Ds (構造特性係数)."""

from typing import Literal

from tairyoku.codes.references import NOTICE_1792, ORDER, ROUTE_3
from tairyoku.text import Text

CLT_DS = ROUTE_3.at("第1項第二号、令7国交告247 による改正後", "(1) 2, as amended in 2025")
# Two rows of it are known, from an excerpt.
FRAME_DS = NOTICE_1792.at("第2", "art. 2").unverified()
DECLARED_DS = ORDER.at("第82条の3", "art. 82-3")

Construction = Literal["narrow_panels", "large_panels_1", "large_panels_2"]
CONSTRUCTION_TITLE: dict[Construction, Text] = {
    "narrow_panels": Text("小幅パネル架構（第五第三号イ）", "narrow panels (art. 5 (3) i)"),
    "large_panels_1": Text("大版パネル架構①（第五第三号ロ）", "large panels, type 1 (art. 5 (3) ro)"),
    "large_panels_2": Text("大版パネル架構②（第五第三号ハ）", "large panels, type 2 (art. 5 (3) ha)"),
}

Plasticity = Literal["especially_high", "high"]
PLASTICITY_TITLE: dict[Plasticity, Text] = {
    "especially_high": Text("塑性変形の度が特に高い架構", "A frame of especially high ductility"),
    "high": Text("塑性変形の度が高い架構", "A frame of high ductility"),
}

LEAST_CLT_DS = 0.4
UNQUALIFIED_CLT_DS = 0.75
SHORTEST_PANEL_MM = 900
BASE_DEFORMATION_MM = 40
UPPER_DEFORMATION_MM = 20
LEAST_ELONGATION = 0.1


def qualified_clt_ds(construction: Construction, longest_mm: float) -> float:
    """For a storey that meets all the notice's conditions."""
    if construction != "large_panels_2" or longest_mm <= 1500:
        return LEAST_CLT_DS
    return 0.5 if longest_mm <= 2000 else 0.55


def frame_ds(plasticity: Plasticity, mainly_braced: bool) -> float:
    return {"especially_high": (0.3, 0.35), "high": (0.35, 0.4)}[plasticity][mainly_braced]
