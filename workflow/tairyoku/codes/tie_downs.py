"""Tie-down bolts in CLT (引きボルト) and anchor bolts in concrete, designed so that the bolt yields first."""

from collections.abc import Sequence
from typing import Literal

from tairyoku.codes.durations import Duration
from tairyoku.codes.references import (
    AIJ_COMPOSITE,
    AIJ_TIMBER_2026,
    CLT_MANUAL,
    MODELLING,
    NOTICE_2464,
    ORDER,
    RESISTANCE,
    ROUTE_3,
)
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

BoltGrade = Literal["ABR400", "ABR490"]
BoltSize = Literal["M16", "M18", "M20", "M22", "M24", "M27", "M30"]

# JIS B 1220: yield and tensile strength in N/mm²; areas of the shank and of the thread in mm².
BOLT_STRENGTHS: dict[BoltGrade, tuple[float, float]] = {"ABR400": (235, 400), "ABR490": (325, 490)}
BOLT_AREAS: dict[BoltSize, tuple[float, float]] = {
    "M16": (166, 157), "M18": (206, 192), "M20": (260, 245), "M22": (320, 303),
    "M24": (375, 353), "M27": (485, 459), "M30": (594, 561),
}  # fmt: skip
BOLT_ELONGATION = 0.1
STEEL_MODULUS = 205_000
CONE_FACTOR: dict[Duration, float] = {
    "long": 1 / 3,
    "medium_long": 1 / 3,
    "medium_short": 2 / 3,
    "short": 2 / 3,
}

BOLT_FIRST = CLT_MANUAL
IN_CONCRETE = AIJ_COMPOSITE
# The standard gives this bearing stiffness for dowels; its use under a washer is ours.
WASHER_BEARING = AIJ_TIMBER_2026.at("式(6.24) の準用", "eq. 6.24, by analogy").unverified()


@formula(
    "T_a",
    "kN",
    Text("ボルトの短期許容引張耐力", "Short-term allowable tension of the bolt"),
    ORDER.at("第90条", "art. 90"),
    symbols="F A_e",
)
def bolt_allowable(yield_strength: float, thread_mm2: float) -> float:
    return yield_strength * thread_mm2 / 1e3


@formula(
    "T_y",
    "kN",
    Text("ボルト軸部の降伏耐力", "Yield strength of the shank"),
    NOTICE_2464,
    symbols="F A_b",
)
def bolt_yield(yield_strength: float, shank_mm2: float) -> float:
    return 1.1 * yield_strength * shank_mm2 / 1e3


@formula(
    "P_ub",
    "kN",
    Text("ボルトの判定用終局耐力", "Breaking strength of the bolt"),
    BOLT_FIRST,
    symbols="F_ub A_b",
)
def bolt_breaking(tensile_strength: float, shank_mm2: float) -> float:
    return 1.1 * tensile_strength * shank_mm2 / 1e3


@formula(
    "P_a1",
    "kN",
    Text("ボルトの上限降伏耐力", "Upper yield strength of the bolt"),
    IN_CONCRETE,
    symbols="F A_e",
)
def bolt_upper_yield(yield_strength: float, thread_mm2: float) -> float:
    return 1.25 * yield_strength * thread_mm2 / 1e3


@formula(
    "P_c",
    "kN",
    Text("座金の支圧耐力", "Bearing strength under the washer"),
    RESISTANCE,
    symbols="F_c l_w d_w A_g",
)
def washer_bearing(fc_n_per_mm2: float, width_mm: float, depth_mm: float, shank_mm2: float) -> float:
    return fc_n_per_mm2 * (width_mm * depth_mm - shank_mm2) / 1e3


@formula(
    "P_pull", "kN", Text("CLT の引張破壊耐力", "Tension failure of the CLT"), BOLT_FIRST, symbols="l_n t F_t"
)
def clt_pull_strength(net_width_mm: float, thickness_mm: float, ft: float) -> float:
    """`ft` is over the gross section, so this is the strength of the parallel plies."""
    return net_width_mm * thickness_mm * ft / 1e3


@formula(
    "P_shear1",
    "kN",
    Text("CLT のせん断破壊耐力（座金幅）", "Shear failure of the CLT under the washer"),
    BOLT_FIRST,
    symbols="F_go n F_gi l_s l_w",
)
def clt_shear_under_washer(
    outer: float, layers: float, inner: float, end_mm: float, washer_mm: float
) -> float:
    return (2 * outer + (layers - 3) * inner) * end_mm * washer_mm / 1e3


@formula(
    "P_shear2",
    "kN",
    Text("CLT のせん断破壊耐力（有効幅）", "Shear failure of the CLT beside the opening"),
    BOLT_FIRST,
    symbols="F_go n F_gi l_s l_n",
)
def clt_shear_beside_opening(
    outer: float, layers: float, inner: float, end_mm: float, net_width_mm: float
) -> float:
    return (2 * outer + (layers - 3) * inner) * end_mm * net_width_mm / 1e3


@formula(
    "P_max", "kN", Text("CLT 接合部の最大耐力", "Strength of the CLT at the bolt"), BOLT_FIRST, symbols="P_i"
)
def clt_anchorage_strength(strengths_kn: Sequence[float]) -> float:
    return min(strengths_kn)


@formula(
    "P_a",
    "kN",
    Text("CLT で決まる許容引張耐力", "Allowable tension of the CLT at the bolt"),
    ORDER.at("第89条", "art. 89"),
    symbols="K_d P_max",
)
def clt_anchorage_allowable(duration_factor: float, strength_kn: float) -> float:
    return duration_factor / 3 * strength_kn


@formula(
    "P_c", "kN", Text("コーン状破壊の耐力", "Strength of the concrete cone"), IN_CONCRETE, symbols="F_c A_c"
)
def cone_strength(concrete_strength: float, area_mm2: float) -> float:
    return 0.31 * sqrt(concrete_strength) * area_mm2 / 1e3


@formula(
    "P_a2",
    "kN",
    Text("コンクリートで決まる許容引張耐力", "Allowable tension of the concrete cone"),
    IN_CONCRETE,
    symbols="φ_2 P_c",
)
def cone_allowable(reduction: float, strength_kn: float) -> float:
    return reduction * strength_kn


@formula("K_b", "kN/mm", Text("ボルトの軸剛性", "Axial stiffness of the bolt"), MODELLING, symbols="A_b L")
def bolt_stiffness(shank_mm2: float, length_mm: float) -> float:
    return STEEL_MODULUS * shank_mm2 / length_mm / 1e3


@formula(
    "K_w",
    "kN/mm",
    Text("座金の支圧剛性", "Bearing stiffness under one washer"),
    WASHER_BEARING,
    symbols="E l_w t_w",
)
def washer_stiffness(modulus: float, width_mm: float, depth_mm: float) -> float:
    return modulus / (31.6 + 10.9 * width_mm) * width_mm * depth_mm / 1e3


@formula(
    "K", "kN/mm", Text("引きボルト接合部の剛性", "Stiffness of the tie-down"), MODELLING, symbols="K_b n K_w"
)
def tie_down_stiffness(bolt: float, washers: float, washer: float) -> float:
    return 1 / (1 / bolt + washers / washer)


@formula("δ_u", "mm", Text("ボルトの伸びの限界", "Elongation limit of the bolt"), ROUTE_3, symbols="L")
def bolt_limit(length_mm: float) -> float:
    return BOLT_ELONGATION * length_mm
