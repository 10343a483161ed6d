"""Columns of a post-and-beam house, and their embedment in sills and beams."""

from tairyoku.codes.durations import Duration
from tairyoku.codes.references import ASSUMED, NOTICE_1024, ORDER, POST_AND_BEAM_GUIDE
from tairyoku.text import Text
from tairyoku.working.formula import formula

COMBINATIONS = ORDER.at("第82条", "art. 82")
SLENDERNESS = ORDER.at("第43条第6項", "art. 43 (6)")
LATERAL = POST_AND_BEAM_GUIDE.at("（柱の短期軸力）", "(short-term force in a column)").unverified()
WIND = POST_AND_BEAM_GUIDE.at("（外周柱の面外風圧力）", "(wind on outer columns)").unverified()
NET_SECTION = ASSUMED.at("（有効断面の比）", "(the net area)")
EMBEDMENT = NOTICE_1024.at("（土台などのめり込み）", "(embedment of sills and the like)").unverified()

EMBEDMENT_FACTOR: dict[Duration, float] = {"long": 1.5, "medium_long": 1.5, "medium_short": 2.0, "short": 2.0}
TENON_MM2 = 30 * 90
LEAST_FCV_N_PER_MM2 = 6.0
"""Of sugi; no structural species has less."""
THROUGH_NET_AREA_RATIO = 0.5
"""What the housings of the beams leave of a through column."""


@formula("N", "kN", Text("柱の圧縮力", "Compression in a column"), COMBINATIONS, symbols="G P α S N_h")
def column_compression(
    dead_kn: float, live_kn: float, snow_share: float, snow_kn: float, lateral_kn: float
) -> float:
    return dead_kn + live_kn + snow_share * snow_kn + lateral_kn


@formula(
    "M", "kN·m", Text("風圧力による柱の曲げモーメント", "Moment from the wind"), WIND, symbols="q C_f B l"
)
def wind_moment(pressure_n_per_m2: float, coefficient: float, width_mm: float, length_mm: float) -> float:
    return pressure_n_per_m2 * coefficient * width_mm * length_mm**2 / 8 / 1e12


@formula("T_a", "kN", Text("柱の許容引張力", "Allowable tension of a column"), NET_SECTION, symbols="F_t r A")
def column_allowable_tension(ft_n_per_mm2: float, net_share: float, area_mm2: float) -> float:
    return 2 / 3 * ft_n_per_mm2 * net_share * area_mm2 / 1e3


@formula("N_a", "kN", Text("許容めり込み耐力", "Allowable embedment"), EMBEDMENT, symbols="k F_cv A")
def column_allowable_embedment(factor: float, fcv_n_per_mm2: float, contact_mm2: float) -> float:
    """The tenon bears nothing."""
    return factor / 3 * fcv_n_per_mm2 * max(contact_mm2 - TENON_MM2, 0) / 1e3
