"""Anchor bolts in a sill and in the foundation, and the bending of a sill."""

from typing import Literal

from tairyoku.codes.dowels import SPECIES
from tairyoku.codes.references import ASSUMED, ORDER, POST_AND_BEAM_GUIDE, RESISTANCE
from tairyoku.codes.timber_grades import Species
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import ceil, pi, sqrt

ANCHORS = POST_AND_BEAM_GUIDE.at("2.4.9").unverified()
BENDING = ASSUMED.at("（土台の曲げのモデル化）", "(the model of a sill in bending)")
BOND = ORDER.at("第91条", "art. 91").unverified()

AnchorBolt = Literal["M12", "M16"]
BOLTS: dict[AnchorBolt, tuple[float, float]] = {"M12": (12, 84.3), "M16": (16, 157)}
"""The diameter, and the area at the thread."""
BOLT_YIELD_N_PER_MM2 = 240
BOND_N_PER_MM2 = 1.4
"""Short-term, of a round bar."""
HOLE_CLEARANCE_MM = 3
WASHERS_MM = (40, 60, 80)
LEAST_HOLD_DOWN_KN = 10.0
"""A joint this strong is anchored in the foundation, past the sill."""


def embedment_strength(species: Species) -> float:
    """Returns Fe along the grain, in N/mm²."""
    if species in ("douglas_fir", "larch"):
        return SPECIES["J1"].embedment_n_per_mm2
    return SPECIES["J2" if species in ("hinoki", "hemlock") else "J3"].embedment_n_per_mm2


@formula(
    "P_a",
    "kN",
    Text("アンカーボルト 1 本の短期許容せん断耐力", "Allowable shear of one anchor bolt"),
    ANCHORS,
    symbols="K_m F_e d l",
)
def anchor_shear(moisture_factor: float, embedment: float, diameter_mm: float, depth_mm: float) -> float:
    """The yield load in single shear against a rigid plate: the least of bearing, one hinge and two hinges."""
    return (
        moisture_factor
        * min(
            1,
            sqrt(2 + 2 * BOLT_YIELD_N_PER_MM2 / (3 * embedment) * (diameter_mm / depth_mm) ** 2) - 1,
            diameter_mm / depth_mm * sqrt(2 * BOLT_YIELD_N_PER_MM2 / (3 * embedment)),
        )
        * embedment
        * diameter_mm
        * depth_mm
        / 1e3
    )


@formula(
    "n", "", Text("壁の下のアンカーボルトの本数", "Anchor bolts under the wall"), ANCHORS, symbols="L e s"
)
def anchor_count(length_mm: float, offset_mm: float, spacing_mm: float) -> float:
    return 1 + ceil(max(length_mm - 2 * offset_mm, 0) / spacing_mm)


@formula(
    "T_a",
    "kN",
    Text("アンカーボルトの短期許容引張耐力", "Allowable tension of an anchor bolt"),
    BOND,
    symbols="A_s d l_e",
)
def anchor_tension(thread_mm2: float, diameter_mm: float, embedded_mm: float) -> float:
    """Yield at the thread, or bond."""
    return min(BOLT_YIELD_N_PER_MM2 * thread_mm2, BOND_N_PER_MM2 * pi * diameter_mm * embedded_mm) / 1e3


@formula(
    "N_a",
    "kN",
    Text("座金の短期許容めり込み耐力", "Allowable load on a washer"),
    RESISTANCE,
    symbols="F_cv a",
)
def washer_bearing(fcv_n_per_mm2: float, side_mm: float) -> float:
    return 2 / 3 * fcv_n_per_mm2 * side_mm**2 / 1e3


@formula("M", "kN·m", Text("土台の曲げモーメント", "Moment in the sill"), BENDING, symbols="T e")
def sill_moment(tension_kn: float, offset_mm: float) -> float:
    """As a cantilever from the nearest bolt."""
    return tension_kn * offset_mm / 1e3


@formula(
    "M_a",
    "kN·m",
    Text("土台の短期許容曲げモーメント", "Allowable moment of the sill"),
    BENDING,
    symbols="F_b b d h",
)
def sill_allowable_moment(fb_n_per_mm2: float, width_mm: float, diameter_mm: float, depth_mm: float) -> float:
    return 2 / 3 * fb_n_per_mm2 * (width_mm - diameter_mm - HOLE_CLEARANCE_MM) * depth_mm**2 / 6 / 1e6
