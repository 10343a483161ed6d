"""Buckling of timber and CLT in compression, alone and with bending."""

from tairyoku.codes.references import AIJ_TIMBER, AIJ_TIMBER_2026
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

# The published calculation applies the same curve to CLT.
BUCKLING = AIJ_TIMBER.at("（座屈）", "(buckling)")


@formula("λ", "", Text("有効細長比", "Slenderness"), AIJ_TIMBER_2026.at("503.2"), symbols="l_k t")
def slenderness(buckling_length_mm: float, thickness_mm: float) -> float:
    """Of a rectangle that buckles across `thickness_mm`."""
    return buckling_length_mm / (thickness_mm / sqrt(12))


@formula("η", "", Text("座屈低減係数", "Buckling factor"), BUCKLING, symbols="λ")
def buckling_factor(slenderness: float) -> float:
    return (
        1 if slenderness <= 30 else 1.3 - 0.01 * slenderness if slenderness <= 100 else 3000 / slenderness**2
    )


@formula("f_k", "N/mm²", Text("許容座屈応力度", "Allowable buckling stress"), BUCKLING, symbols="K_d η F_c")
def allowable_buckling_stress(duration_factor: float, buckling_factor: float, fc_n_per_mm2: float) -> float:
    """A duration factor of 3 gives the material strength."""
    return duration_factor / 3 * buckling_factor * fc_n_per_mm2


@formula("N_a", "kN", Text("許容圧縮力", "Allowable compression"), BUCKLING, symbols="f_k A")
def allowable_compression(buckling_stress_n_per_mm2: float, area_mm2: float) -> float:
    return buckling_stress_n_per_mm2 * area_mm2 / 1e3


@formula("r", "", Text("圧縮と曲げの複合応力", "Compression with bending"), AIJ_TIMBER, symbols="N N_a M M_a")
def combined_ratio(
    axial_kn: float, allowable_axial_kn: float, moment_knm: float, allowable_moment_knm: float
) -> float:
    """At most 1. Forces are magnitudes."""
    return axial_kn / allowable_axial_kn + moment_knm / allowable_moment_knm
