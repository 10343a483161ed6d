"""Strengths and moduli of CLT from its layup (平13国交告1024), over the gross section."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tairyoku.codes.references import MODELLING, NOTICE_1024, RESISTANCE
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import dot

LaminaGrade = Literal["M30", "M60", "M90", "M120"]
Axis = Literal["strong", "weak"]

AXIS_TITLE: dict[Axis, Text] = {"strong": Text("強軸", "strong axis"), "weak": Text("弱軸", "weak axis")}
CLT = NOTICE_1024


@dataclass(frozen=True)
class Lamina:
    """In N/mm²."""

    modulus: float
    compression: float
    tension: float
    bending: float


LAMINAE: dict[LaminaGrade, Lamina] = {
    "M30": Lamina(3000, 15.6, 11.5, 19.5),
    "M60": Lamina(6000, 21.6, 16.0, 27.0),
    "M90": Lamina(9000, 27.6, 20.5, 34.5),
    "M120": Lamina(12000, 33.6, 25.0, 42.0),
}
# A published calculation confirms the tension and bending strengths of these grades only.
CONFIRMED_LAMINAE = ("M30", "M60")

# The outer and inner laminae of each JAS strength grade.
GRADES: dict[str, tuple[LaminaGrade, LaminaGrade]] = {
    "S30": ("M30", "M30"), "S60": ("M60", "M60"), "S90": ("M90", "M90"), "S120": ("M120", "M120"),
    "Mx60": ("M60", "M30"), "Mx90": ("M90", "M30"), "Mx120": ("M120", "M30"),
}  # fmt: skip
# One letter per ply: O outer, I inner and parallel to it, X across.
LAYUPS = {"3-3": "OXO", "3-4": "OXXO", "5-5": "OXIXO", "5-7": "OOXIXOO", "7-7": "OXIXIXO", "9-9": "OXIXIXIXO"}

# Sugi, the weakest species group, in N/mm².
SHEAR_ALONG = 2.7
SHEAR_ACROSS = 8.1
TORSION = 3.0
ROLLING_SHEAR = 1.5
OUT_OF_PLANE_SHEAR = 0.9
EMBEDMENT = 6.0
IN_PLANE_SHEAR_MODULUS = 500.0
# A lamina's E over its shear modulus, along the grain and in rolling shear.
E_OVER_G = 16
E_OVER_ROLLING_G = 160

_STRESS = "N/mm²"


@formula("E", _STRESS, Text("面内ヤング係数", "In-plane modulus"), MODELLING, symbols="E_i t_i t")
def in_plane_modulus(moduli: Sequence[float], thicknesses_mm: Sequence[float], thickness_mm: float) -> float:
    return dot(moduli, thicknesses_mm) / thickness_mm


@formula("E_b", _STRESS, Text("面外ヤング係数", "Out-of-plane modulus"), MODELLING, symbols="E_i I_i t")
def out_of_plane_modulus(
    moduli: Sequence[float], inertias_mm3: Sequence[float], thickness_mm: float
) -> float:
    return 12 * dot(moduli, inertias_mm3) / thickness_mm**3


@formula(
    "G_b", _STRESS, Text("面外せん断弾性係数", "Out-of-plane shear modulus"), MODELLING, symbols="a c_i t"
)
def out_of_plane_shear_modulus(lever_mm: float, compliances: Sequence[float], thickness_mm: float) -> float:
    """The shear analogy, between the centres of the outermost layers that carry stress."""
    return lever_mm**2 / (sum(compliances) * thickness_mm)


@formula(
    "β", "", Text("面外せん断応力分布係数", "Peak over mean shear stress"), RESISTANCE, symbols="ES E_b t"
)
def shear_distribution_factor(first_moment_n: float, modulus: float, thickness_mm: float) -> float:
    return 12 * first_moment_n / (modulus * thickness_mm**2)


@formula("F_c", _STRESS, Text("圧縮の基準強度", "Compressive strength"), CLT, symbols="σ_c E E_0")
def clt_compression(lamina_strength: float, modulus: float, outer_modulus: float) -> float:
    return 0.75 * lamina_strength * modulus / outer_modulus


@formula("F_t", _STRESS, Text("引張の基準強度", "Tensile strength"), CLT, symbols="σ_t E E_0")
def clt_tension(lamina_strength: float, modulus: float, outer_modulus: float) -> float:
    return 0.75 * lamina_strength * modulus / outer_modulus


@formula("F_b", _STRESS, Text("面内曲げの基準強度", "In-plane bending strength"), CLT, symbols="σ_b E E_0")
def clt_in_plane_bending(lamina_strength: float, modulus: float, outer_modulus: float) -> float:
    return 0.6 * lamina_strength * modulus / outer_modulus


@formula(
    "F_b", _STRESS, Text("面外曲げの基準強度", "Out-of-plane bending strength"), CLT, symbols="σ_b E_b E_0"
)
def clt_out_of_plane_bending(lamina_strength: float, modulus: float, outer_modulus: float) -> float:
    return 0.4875 * lamina_strength * modulus / outer_modulus


@formula(
    "F_s",
    _STRESS,
    Text("面内せん断の基準強度", "In-plane shear strength"),
    CLT.unverified(),
    symbols="t_net t b n_ca m",
)
def clt_in_plane_shear(
    net_mm: float, thickness_mm: float, width_mm: float, planes: float, count: float
) -> float:
    """The least of gross shear, net shear and the failure of the crossing glue planes."""
    return min(
        SHEAR_ALONG,
        SHEAR_ACROSS * net_mm / thickness_mm,
        3
        * width_mm
        * planes
        / (8 * thickness_mm)
        / ((1 - 1 / count**2) / TORSION + 2 / ROLLING_SHEAR * (1 / count - 1 / count**2)),
    )
