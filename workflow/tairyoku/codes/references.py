"""The documents that provisions are cited from. Name a place in one with `.at(...)`."""

from tairyoku.text import Text
from tairyoku.working.formula import Clause


def _document(ja: str, en: str) -> Clause:
    return Clause(Text(ja, en))


LAW = _document("建築基準法", "Building Standard Law")
ORDER = _document("建築基準法施行令", "Enforcement Order")
NOTICE_594 = _document("平19国交告594", "MLIT Notice 594 (2007)")
NOTICE_611 = _document("平28国交告611", "MLIT Notice 611 (2016)")
NOTICE_1024 = _document("平13国交告1024", "MLIT Notice 1024 (2001)")
NOTICE_1100 = _document("昭56建告1100（2025年改正）", "MOC Notice 1100 (1981, as amended in 2025)")
NOTICE_1113 = _document("平13国交告1113", "MLIT Notice 1113 (2001)")
NOTICE_1347 = _document("平12建告1347", "MOC Notice 1347 (2000)")
NOTICE_1349 = _document("平12建告1349（2025年改正）", "MOC Notice 1349 (2000, as amended in 2025)")
NOTICE_1452 = _document("平12建告1452", "MOC Notice 1452 (2000)")
NOTICE_1454 = _document("平12建告1454", "MOC Notice 1454 (2000)")
NOTICE_1455 = _document("平12建告1455", "MOC Notice 1455 (2000)")
NOTICE_1457 = _document("平12建告1457", "MOC Notice 1457 (2000)")
NOTICE_1458 = _document("平12建告1458", "MOC Notice 1458 (2000)")
NOTICE_1459 = _document("平12建告1459", "MOC Notice 1459 (2000)")
NOTICE_1460 = _document("平12建告1460", "MOC Notice 1460 (2000)")
NOTICE_1461 = _document("平12建告1461", "MOC Notice 1461 (2000)")
NOTICE_1791 = _document("昭55建告1791", "MOC Notice 1791 (1980)")
NOTICE_1792 = _document("昭55建告1792", "MOC Notice 1792 (1980)")
NOTICE_1793 = _document("昭55建告1793", "MOC Notice 1793 (1980)")
NOTICE_1899 = _document("昭62建告1899", "MOC Notice 1899 (1987)")
NOTICE_2464 = _document("平12建告2464", "MOC Notice 2464 (2000)").unverified()
AIJ_TIMBER = _document("木質構造設計規準 (2006)", "AIJ timber standard (2006)")
AIJ_TIMBER_2026 = _document("木質構造設計規準 (2026)", "AIJ timber standard (2026)")
AIJ_RC = _document("RC構造計算規準 (2010)", "AIJ RC standard (2010)")
AIJ_FOUNDATIONS = _document(
    "建築基礎構造設計指針 (2001)", "AIJ foundation recommendations (2001)"
).unverified()
AIJ_COMPOSITE = _document("各種合成構造設計指針 (2010)", "AIJ composite recommendations (2010)").unverified()
CLT_MANUAL = _document(
    "CLTを用いた建築物の設計施工マニュアル (2016)", "CLT design manual (2016)"
).unverified()
POST_AND_BEAM_GUIDE = _document(
    "木造軸組工法住宅の許容応力度設計 (2008)", "Allowable stress design of post-and-beam houses (2008)"
)
LIGHT_FRAME_GUIDE = _document("枠組壁工法建築物構造計算指針 (2007)", "Light-frame design guideline (2007)")
DRIFT_PIN_PAPER = _document("中島・北守・小松 (2013)", "Nakashima, Kitamori and Komatsu (2013)")
PLATES = Clause(Text.same("Timoshenko, Woinowsky-Krieger: Theory of Plates and Shells (1959)"))
STRENGTH_OF_MATERIALS = Clause(Text.same("Timoshenko: Strength of Materials")).unverified()
ELASTIC_FOUNDATION = Clause(Text.same("Hetényi: Beams on Elastic Foundation (1946)"))
ROUTE_3 = NOTICE_611.at("第九（旧第八）", "art. 9 (formerly 8)")

# These two are no documents, and a report lists them apart from its standards.
ASSUMED = _document("本計算の仮定", "Assumed here").unverified()
MECHANICS = _document("力学による導出", "Derived by mechanics")
"""Only where no provision asks for the figure. Otherwise cite that provision through `by_mechanics`."""

BY_MECHANICS = Text("（力学による）", "(by mechanics)")


def by_mechanics(clause: Clause) -> Clause:
    """Returns the citation of a provision that asks for a figure, and leaves its formula to equilibrium and compatibility."""
    return clause.at(BY_MECHANICS.ja, BY_MECHANICS.en)


WEIGHTS = by_mechanics(ORDER.at("第84条", "art. 84"))
ANALYSIS = by_mechanics(ORDER.at("第82条第一号", "art. 82 (1)"))
RESISTANCE = by_mechanics(ORDER.at("第82条第二号・第三号", "art. 82 (2) and (3)"))
IN_SERVICE = by_mechanics(ORDER.at("第82条第四号", "art. 82 (4)"))
AT_COLLAPSE = by_mechanics(ORDER.at("第82条の3第一号", "art. 82-3 (1)"))
MODELLING = by_mechanics(NOTICE_594.at("第1", "art. 1"))
TO_THE_SOIL = by_mechanics(ORDER.at("第38条第1項", "art. 38 (1)"))
