"""Ultimate lateral capacity (保有水平耐力) and what is required of it."""

from collections.abc import Sequence

from tairyoku.codes.references import AT_COLLAPSE, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import dot

CAPACITY = ORDER.at("第82条の3", "art. 82-3")
# Every check is demand over capacity, which here is the inverse of the customary Qu/Qun.
CHECK_TITLE = Text("保有水平耐力（検定比 Qun/Qu）", "Ultimate lateral capacity, ratio Qun/Qu")
WALL_PUSHOVER = AT_COLLAPSE
CAPACITY_TITLE = Text("保有水平耐力", "Ultimate lateral capacity")


@formula("Q_un", "kN", Text("必要保有水平耐力", "Required capacity"), CAPACITY, symbols="D_s F_es Q_ud")
def required_capacity(ds: float, fes: float, qud_kn: float) -> float:
    return ds * fes * qud_kn


@formula("Q_u", "kN", CAPACITY_TITLE, AT_COLLAPSE, symbols="Q_w cos²θ")
def ultimate_capacity(wall_shears_kn: Sequence[float], shares: Sequence[float]) -> float:
    """A wall's share is the squared cosine of its angle to the load."""
    return dot(wall_shears_kn, shares)
