"""Housed splices (腰掛け継手), and connections under given forces."""

from collections.abc import Sequence

from tairyoku.codes.members import BENDING
from tairyoku.codes.references import AIJ_TIMBER, ASSUMED, MODELLING, POST_AND_BEAM_GUIDE, RESISTANCE
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import floor

JOINT_CHECK = AIJ_TIMBER.at("601.2")


@formula(
    "A_e", "mm²", Text("雌木の有効断面積", "Effective area of the lower half"), BENDING, symbols="b h h_0"
)
def seat_area(width_mm: float, depth_mm: float, tenon_mm: float) -> float:
    return width_mm * (depth_mm - tenon_mm)


@formula("P", "kN", Text("本数を乗じた耐力", "Strength of several"), RESISTANCE, symbols="n p")
def strength_of_several(count: float, one_kn: float) -> float:
    return count * one_kn


@formula("K", "kN/mm", Text("直列ばねの剛性", "Stiffness of parts in series"), MODELLING, symbols="f_i")
def stiffness_in_series(flexibilities_mm_per_kn: Sequence[float]) -> float:
    return 1 / sum(flexibilities_mm_per_kn)


@formula(
    "n",
    "",
    Text("配置できる本数", "Number that fit"),
    ASSUMED.at("（両端に 1 ピッチを残す）", "(one pitch is left at each end)"),
    symbols="L p",
)
def count_along(length_mm: float, spacing_mm: float) -> float:
    """With at least one pitch to each end."""
    return floor(length_mm / spacing_mm) - 1


@formula(
    "η",
    "",
    Text("せん断と引抜きの組合せ（ラグスクリュー）", "Shear with withdrawal of lag screws"),
    JOINT_CHECK.unverified(),
    symbols="Q Q_a T T_a",
)
def quadratic_interaction(
    shear_kn: float, allowable_shear_kn: float, pull_kn: float, allowable_pull_kn: float
) -> float:
    return (shear_kn / allowable_shear_kn) ** 2 + (pull_kn / allowable_pull_kn) ** 2


@formula(
    "η",
    "",
    Text("せん断と引抜きの組合せ", "Shear with withdrawal"),
    POST_AND_BEAM_GUIDE.at("式(5.3.7)", "eq. 5.3.7"),
    symbols="Q Q_a T T_a",
)
def linear_interaction(
    shear_kn: float, allowable_shear_kn: float, pull_kn: float, allowable_pull_kn: float
) -> float:
    return shear_kn / allowable_shear_kn + pull_kn / allowable_pull_kn
