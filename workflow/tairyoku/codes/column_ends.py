"""Tension at column heads and feet: 平12建告1460, the formula behind it, and the N-value method."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tairyoku.codes.frame_walls import ORDINARY_HEIGHT_MM
from tairyoku.codes.references import NOTICE_1460, ORDER
from tairyoku.text import Text
from tairyoku.working.formula import Clause, formula
from tairyoku.working.functions import dot


def _equation(number: str) -> Clause:
    return NOTICE_1460.at(f"のもとになった式 ({number})", f"underlying eq. ({number})")


TENSION, CAPACITY, INTERACTION = _equation("5.3.5"), _equation("5.3.6"), _equation("5.3.7")
N_VALUE = NOTICE_1460.at("第二号ただし書（N値計算法、2025年改正）", "item 2 proviso (N-value method, 2025)")
WIND_UPLIFT = ORDER.at("第82条、第87条", "arts. 82 and 87")

# By whether the column is at an outer corner: B, and L under a roof and under one more storey.
RESTRAINT = {True: 0.8, False: 0.5}
HOLDING_DOWN = ({True: 0.4, False: 0.6}, {True: 1.0, False: 1.6})
KN_PER_N_VALUE = 5.3


@dataclass(frozen=True)
class Joint:
    name: str
    title: Text
    mark: Text
    """What a plan shows."""
    tension_kn: float
    n_value: float
    """The largest N-value that it serves."""
    shear_kn: float | None = None
    """Only where the joint carries the column's shear as well."""


_CLASSES = {
    "い": ("i", 0.0), "ろ": ("ro", 0.65), "は": ("ha", 1.0), "に": ("ni", 1.4), "ほ": ("ho", 1.6),
    "へ": ("he", 1.8), "と": ("to", 2.8), "ち": ("chi", 3.7), "り": ("ri", 4.7), "ぬ": ("nu", 5.6),
}  # fmt: skip


def _standard(name: str, ja: str, en: str, kana: str, tension_kn: float, mark: Text) -> Joint:
    romaji, n_value = _CLASSES[kana]
    return Joint(name, Text(f"({kana}) {ja}", f"({romaji}) {en}"), mark, tension_kn, n_value)


STANDARD_JOINTS = (
    _standard("short_tenon", "短ほぞ差し", "short tenon", "い", 0.0, Text("短ほぞ", "tenon")),
    _standard("cramp", "かすがい", "cramp", "い", 1.08, Text("かすがい", "cramp")),
    _standard("l_plate", "L字型かど金物", "L plate", "ろ", 3.38, Text("L字", "L plate")),
    _standard("pinned_tenon", "長ほぞ差し込み栓", "pinned long tenon", "ろ", 3.81, Text("込み栓", "pinned")),
    _standard("t_plate", "T字型かど金物", "T plate", "は", 5.07, Text("T字", "T plate")),
    _standard("v_plate", "山形プレート", "V plate", "は", 5.88, Text("山形", "V plate")),
    _standard("strap_bolt", "羽子板ボルト・短冊金物", "strap bolt or strap", "に", 7.5, Text("羽子板", "strap")),
    _standard("strap_bolt_screw", "羽子板ボルト＋スクリュー釘", "strap bolt with a screw nail", "ほ", 8.5, Text("羽子板+釘", "strap+nail")),
    _standard("hold_down_10", "引き寄せ金物 ボルト2本", "hold-down, 2 bolts", "へ", 10.0, Text("HD10", "HD10")),
    _standard("hold_down_15", "引き寄せ金物 ボルト3本", "hold-down, 3 bolts", "と", 15.0, Text("HD15", "HD15")),
    _standard("hold_down_20", "引き寄せ金物 ボルト4本", "hold-down, 4 bolts", "ち", 20.0, Text("HD20", "HD20")),
    _standard("hold_down_25", "引き寄せ金物 ボルト5本", "hold-down, 5 bolts", "り", 25.0, Text("HD25", "HD25")),
    _standard("hold_down_30", "引き寄せ金物 ボルト3本×2", "two hold-downs, 3 bolts each", "ぬ", 30.0, Text("HD30", "HD30")),
)  # fmt: skip

Brace = Literal["15x90", "30x90", "45x90", "90x90"]
BraceEnd = tuple[Brace, Literal["top", "bottom", "crossed"]]
"""A brace beside a column, and which of its ends is at that column."""

_ORDER: tuple[Brace, ...] = ("15x90", "30x90", "45x90", "90x90")
_ALONE = (0.0, 0.5, 0.5, 2.0)
# Rows are the brace with its top at the column; columns, the brace with its bottom there.
_TOP_AND_BOTTOM = ((0.0, -0.5, -0.5, 2.0), (0.5, 0.5, 0.0, 1.5), (0.5, 0.5, 0.5, 1.5), (2.0, 1.5, 1.5, 2.0))


def brace_correction(braces: Sequence[BraceEnd]) -> float:
    """For the braces on the two sides of a column: none, one or two."""
    tops = [_ORDER.index(brace) for brace, end in braces if end == "top"]
    bottoms = [_ORDER.index(brace) for brace, end in braces if end == "bottom"]
    if tops and bottoms:
        return _TOP_AND_BOTTOM[tops[0]][bottoms[0]]
    if bottoms and len(braces) == 1:
        return -_ALONE[bottoms[0]]
    return sum(_ALONE[top] for top in tops)


@formula(
    "T_i", "kN", Text("その層の壁による引抜き力", "Uplift from the walls of one level"), TENSION,
    symbols="q_L q_R H_i B_i",
)  # fmt: skip
def storey_uplift(left_kn_per_m: float, right_kn_per_m: float, height_mm: float, restraint: float) -> float:
    return abs(left_kn_per_m - right_kn_per_m) * height_mm / 1e3 * restraint


@formula(
    "ΣT_i",
    "kN",
    Text("上の層からの分を含む引抜き力", "Uplift with that of the columns above"),
    TENSION,
    symbols="T_i r ΣT_i+1",
)
def summed_uplift(own_kn: float, shares: Sequence[float], above_kn: Sequence[float]) -> float:
    return own_kn + dot(shares, above_kn)


@formula(
    "N_k", "kN", Text("柱頭での押さえ込み力", "Holding-down load at the head"), TENSION, symbols="G G_w P"
)
def holding_down_load(dead_kn: float, walls_kn: float, live_seismic_kn: float) -> float:
    """The walls of the column's own level hold down its foot, but not its head."""
    return dead_kn - walls_kn + live_seismic_kn


@formula("T_N", "kN", Text("必要引張耐力", "Required tension"), TENSION, symbols="ΣT_i N_k")
def required_tension(uplift_kn: float, holding_kn: float) -> float:
    return max(uplift_kn - holding_kn, 0.0)


@formula(
    "T_N",
    "kN",
    Text("暴風時の必要引張耐力", "Required tension under wind"),
    WIND_UPLIFT,
    symbols="W T_w G G_w",
)
def wind_tension(roof_kn: float, lift_kn: float, dead_kn: float, walls_kn: float) -> float:
    """Only the dead load at the column's head holds it down."""
    return max(roof_kn + lift_kn - (dead_kn - walls_kn), 0.0)


@formula("Q_N", "kN", Text("柱の必要せん断耐力", "Required shear of a column"), INTERACTION, symbols="Q_a")
def required_shear(walls_kn: Sequence[float]) -> float:
    return sum(walls_kn) / 2


@formula(
    "η",
    "",
    Text("せん断と引張の複合応力の検定値", "Shear with tension"),
    INTERACTION,
    symbols="Q_N Q_a T_N T_a",
)
def shear_with_tension(
    shear_kn: float, allowable_shear_kn: float, tension_kn: float, allowable_tension_kn: float
) -> float:
    return shear_kn / allowable_shear_kn + tension_kn / allowable_tension_kn


@formula(
    "A",
    "",
    Text("柱の両側の壁倍率の差", "Difference of multipliers across the column"),
    N_VALUE,
    symbols="n_L n_R c",
)
def multiplier_difference(left: float, right: float, correction: float) -> float:
    return max(abs(left - right) + correction, 0.0)


@formula("n_i", "", Text("その層の壁による N 値の項", "Term of one level"), N_VALUE, symbols="A B H")
def n_value_term(difference: float, restraint: float, height_mm: float) -> float:
    return difference * restraint * (height_mm / 2700 if height_mm > ORDINARY_HEIGHT_MM else 1.0)


@formula(
    "Σn_i",
    "",
    Text("上の層からの分を含む項", "Term with those of the columns above"),
    N_VALUE,
    symbols="n_1 r n_2",
)
def summed_n_value_terms(own: float, shares: Sequence[float], above: Sequence[float]) -> float:
    return own + dot(shares, above)


@formula("N", "", Text("N 値", "N-value"), N_VALUE, symbols="Σn_i L")
def n_value(terms: float, holding_down: float) -> float:
    return terms - holding_down


@formula("T", "kN", Text("アンカーの設計用引張力", "Tension for the anchor"), N_VALUE, symbols="T_r N")
def anchor_demand(required_kn: float, n_value: float) -> float:
    return max(required_kn, 5.3 * n_value)
