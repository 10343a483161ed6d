"""Reinforced concrete: bars, allowable stresses, slabs and beams (RC規準)."""

import re
from dataclasses import dataclass
from typing import Literal

from tairyoku.codes.references import AIJ_RC, NOTICE_594, NOTICE_1459, PLATES, RESISTANCE, WEIGHTS
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

CONSTANTS = AIJ_RC.at("材料の定数", "material constants")
STRESSES = AIJ_RC.at("許容応力度", "allowable stresses")
BENDING = AIJ_RC.at("曲げに対する断面算定", "bending")
SHEAR = AIJ_RC.at("せん断に対する算定", "shear")
SLABS = AIJ_RC.at("床スラブ", "slabs")
SLAB_DETAILING = AIJ_RC.at("床スラブの配筋", "slab reinforcement")
MODULAR_RATIO = AIJ_RC.at("ヤング係数比", "modular ratio")
ULTIMATE = NOTICE_594.at("第4（技術基準解説書）", "art. 4 (commentary)")
SERVICEABILITY = NOTICE_1459
PLATE_THEORY = PLATES

UNIT_WEIGHT_KN_PER_M3 = 24.0
PLAIN_UNIT_WEIGHT_KN_PER_M3 = 23.0
POISSON_RATIO = 0.2
SLAB_CREEP_FACTOR = 16
LEAST_SLAB_MM = 80.0

Steel = Literal["SD295", "SD345", "SD390"]
YIELD_N_PER_MM2: dict[Steel, float] = {"SD295": 295.0, "SD345": 345.0, "SD390": 390.0}
BAR_AREA_MM2 = {10: 71.0, 13: 127.0, 16: 199.0, 19: 287.0, 22: 387.0, 25: 507.0, 29: 642.0, 32: 794.0}

_BARS = re.compile(r"(?:([1-9]\d?)-)?((?:D\d\d){1,2})(?:@([1-9]\d{1,3}))?")


@dataclass(frozen=True)
class Bars:
    count: int
    diameter_mm: int
    """The larger, where two sizes alternate."""
    bar_area_mm2: float
    """The mean, where two sizes alternate."""
    spacing_mm: int
    """0 where the bars are counted, not spaced."""


def read_bars(words: str) -> Bars | None:
    """Bars as a drawing gives them: `2-D16`, `D13@200`, `D10D13@200` or `2-D10@200`."""
    match = _BARS.fullmatch(words)
    sizes = [int(size) for size in match[2].split("D")[1:]] if match else []
    if not match or any(size not in BAR_AREA_MM2 for size in sizes):
        return None
    area_mm2 = sum(BAR_AREA_MM2[size] for size in sizes) / len(sizes)
    return Bars(int(match[1] or 1), max(sizes), area_mm2, int(match[3] or 0))


def steel_stress(steel: Steel, diameter_mm: int, *, long_term: bool) -> float:
    if not long_term:
        return YIELD_N_PER_MM2[steel]
    return 195.0 if steel == "SD295" or diameter_mm >= 29 else 215.0


def concrete_stress(fc_n_per_mm2: float, *, long_term: bool) -> float:
    return fc_n_per_mm2 * (1 if long_term else 2) / 3


def modular_ratio(fc_n_per_mm2: float) -> float:
    return 15.0 if fc_n_per_mm2 <= 27 else 13.0


@formula(
    "E_c", "N/mm²", Text("コンクリートのヤング係数", "Modulus of the concrete"), CONSTANTS, symbols="F_c"
)
def concrete_modulus(fc_n_per_mm2: float) -> float:
    return 33500 * (PLAIN_UNIT_WEIGHT_KN_PER_M3 / 24) ** 2 * (fc_n_per_mm2 / 60) ** (1 / 3)  # type: ignore[no-any-return]


@formula(
    "f_s",
    "N/mm²",
    Text("コンクリートの長期許容せん断応力度", "Long-term shear stress of the concrete"),
    STRESSES,
    symbols="F_c",
)
def concrete_shear_stress(fc_n_per_mm2: float) -> float:
    """The short-term value is 1.5 times this."""
    return min(fc_n_per_mm2 / 30, 0.49 + fc_n_per_mm2 / 100)


@formula("a_t", "mm²/m", Text("配筋量", "Steel provided"), RESISTANCE, symbols="n a x")
def steel_per_metre(count: float, bar_area_mm2: float, spacing_mm: float) -> float:
    return count * bar_area_mm2 * 1e3 / spacing_mm


@formula("w", "kN/m²", Text("床版設計用荷重", "Slab load"), WEIGHTS, symbols="t w_f w_L")
def slab_load(thickness_mm: float, finishes_kn_per_m2: float, live_kn_per_m2: float) -> float:
    return UNIT_WEIGHT_KN_PER_M3 * thickness_mm / 1e3 + finishes_kn_per_m2 + live_kn_per_m2


@formula("M", "kN·m/m", Text("版の曲げモーメント", "Plate moment"), PLATE_THEORY, symbols="c_M w l_x")
def plate_moment(coefficient: float, load_kn_per_m2: float, short_span_mm: float) -> float:
    return coefficient * load_kn_per_m2 * (short_span_mm / 1e3) ** 2


@formula("Q", "kN/m", Text("版のせん断力", "Plate shear"), PLATE_THEORY, symbols="c_Q w l_x")
def plate_shear(coefficient: float, load_kn_per_m2: float, short_span_mm: float) -> float:
    return coefficient * load_kn_per_m2 * short_span_mm / 1e3


@formula("δ_L", "mm", Text("長期たわみ", "Long-term deflection"), SERVICEABILITY, symbols="c_δ w l_x E_c t")
def long_term_deflection(
    coefficient: float,
    load_kn_per_m2: float,
    short_span_mm: float,
    modulus_n_per_mm2: float,
    thickness_mm: float,
) -> float:
    return (
        SLAB_CREEP_FACTOR
        * coefficient
        * load_kn_per_m2
        / 1e3
        * short_span_mm**4
        / (modulus_n_per_mm2 * thickness_mm**3 / 12)
    )


@formula("δ_a", "mm", Text("たわみの制限値", "Deflection limit"), SERVICEABILITY, symbols="l_x")
def slab_deflection_limit(short_span_mm: float) -> float:
    return short_span_mm / 250


@formula(
    "t_req",
    "mm",
    Text("周辺固定スラブの必要厚さ", "Thickness that a fixed slab needs"),
    SLABS,
    symbols="λ w_p l_x",
)
def required_slab_thickness(aspect: float, imposed_kn_per_m2: float, short_span_mm: float) -> float:
    """Without the least thickness, which holds for any edges."""
    return (
        0.02
        * (aspect - 0.7)
        / (aspect - 0.6)
        * (1 + imposed_kn_per_m2 / 10 + short_span_mm / 10000)
        * short_span_mm
    )


@formula("a_req", "mm²/m", Text("必要鉄筋量", "Steel required"), BENDING, symbols="M f_t d")
def required_steel(moment_knm_per_m: float, stress_n_per_mm2: float, effective_depth_mm: float) -> float:
    return moment_knm_per_m * 1e6 / (stress_n_per_mm2 * 7 / 8 * effective_depth_mm)


@formula("a_min", "mm²/m", Text("最小鉄筋量", "Least steel"), SLAB_DETAILING, symbols="p_g t")
def least_slab_steel(steel_percent: float, thickness_mm: float) -> float:
    return steel_percent / 100 * 1e3 * thickness_mm


@formula(
    "M_a",
    "kN·m/m",
    Text("版の許容曲げモーメント", "Allowable moment of the slab"),
    BENDING,
    symbols="a_t f_t d",
)
def slab_allowable_moment(
    steel_mm2_per_m: float, stress_n_per_mm2: float, effective_depth_mm: float
) -> float:
    return steel_mm2_per_m * stress_n_per_mm2 * 7 / 8 * effective_depth_mm / 1e6


@formula("τ", "N/mm²", Text("せん断応力度", "Shear stress"), SHEAR, symbols="Q d")
def slab_shear_stress(shear_kn_per_m: float, effective_depth_mm: float) -> float:
    return shear_kn_per_m / (7 / 8 * effective_depth_mm)


@formula("M_a", "kN·m", Text("許容曲げモーメント", "Allowable moment"), BENDING, symbols="a_t f_t d")
def allowable_moment(steel_mm2: float, stress_n_per_mm2: float, effective_depth_mm: float) -> float:
    """Holds below the balanced steel ratio."""
    return steel_mm2 * stress_n_per_mm2 * 7 / 8 * effective_depth_mm / 1e6


@formula("M_u", "kN·m", Text("終局曲げモーメント", "Ultimate moment"), ULTIMATE, symbols="a_t σ_y d")
def ultimate_moment(steel_mm2: float, yield_n_per_mm2: float, effective_depth_mm: float) -> float:
    return 0.9 * steel_mm2 * yield_n_per_mm2 * effective_depth_mm / 1e6


@formula("a_tb", "mm²", Text("釣合い鉄筋量", "Balanced steel"), MODULAR_RATIO, symbols="f_c f_t n b d")
def balanced_steel(
    concrete_n_per_mm2: float,
    steel_n_per_mm2: float,
    modular_ratio: float,
    width_mm: float,
    effective_depth_mm: float,
) -> float:
    """Without the help of compression bars."""
    return (
        concrete_n_per_mm2
        / (2 * steel_n_per_mm2)
        / (1 + steel_n_per_mm2 / (modular_ratio * concrete_n_per_mm2))
        * width_mm
        * effective_depth_mm
    )


@formula("p_w", "", Text("あばら筋比", "Stirrup ratio"), SHEAR, symbols="n a b x")
def stirrup_ratio(legs: float, bar_area_mm2: float, width_mm: float, spacing_mm: float) -> float:
    return min(legs * bar_area_mm2 / (width_mm * spacing_mm), 0.012)


@formula("M/Qd", "", Text("せん断スパン比", "Shear span ratio"), SHEAR, symbols="M Q d")
def shear_span_ratio(moment_knm: float, shear_kn: float, effective_depth_mm: float) -> float:
    """Between 1 and 3, which keeps α between 2 and 1."""
    return min(max(moment_knm * 1e3 / (shear_kn * effective_depth_mm), 1), 3) if shear_kn > 0 else 3


@formula("Q_AL", "kN", Text("長期許容せん断力", "Long-term allowable shear"), SHEAR, symbols="b d M/Qd f_s")
def long_term_shear(
    width_mm: float, effective_depth_mm: float, span_ratio: float, shear_n_per_mm2: float
) -> float:
    return width_mm * 7 / 8 * effective_depth_mm * 4 / (span_ratio + 1) * shear_n_per_mm2 / 1e3


@formula(
    "Q_AS",
    "kN",
    Text("短期許容せん断力", "Short-term allowable shear"),
    SHEAR,
    symbols="b d M/Qd f_s f_w p_w",
)
def short_term_shear(
    width_mm: float,
    effective_depth_mm: float,
    span_ratio: float,
    shear_n_per_mm2: float,
    yield_n_per_mm2: float,
    stirrups: float,
) -> float:
    """The damage-control form; `shear_n_per_mm2` is the long-term stress."""
    return (
        width_mm
        * 7
        / 8
        * effective_depth_mm
        * (
            2 / 3 * 4 / (span_ratio + 1) * 1.5 * shear_n_per_mm2
            + 0.5 * yield_n_per_mm2 * max(stirrups - 0.002, 0)
        )
        / 1e3
    )


@formula(
    "Q_su", "kN", Text("終局せん断耐力", "Ultimate shear"), ULTIMATE, symbols="b d M/Qd a_t F_c σ_wy p_w"
)
def ultimate_shear(
    width_mm: float,
    effective_depth_mm: float,
    span_ratio: float,
    steel_mm2: float,
    fc_n_per_mm2: float,
    yield_n_per_mm2: float,
    stirrups: float,
) -> float:
    """Arakawa's lower bound."""
    return (  # type: ignore[no-any-return]
        (
            0.053
            * (100 * steel_mm2 / (width_mm * effective_depth_mm)) ** 0.23
            * (fc_n_per_mm2 + 18)
            / (span_ratio + 0.12)
            + 0.85 * sqrt(stirrups * yield_n_per_mm2)
        )
        * width_mm
        * 7
        / 8
        * effective_depth_mm
        / 1e3
    )
