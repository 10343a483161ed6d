"""The forces that a CLT wall puts on a beam or floor under it."""

from tairyoku.codes.references import ANALYSIS
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

# The strength of timber over its short-term allowable stress.
STRENGTH_OVER_SHORT_TERM = 1.5
# Of the bearing strength. A triangle up to the short-term 2/3 has its centre where a block of 1/2 has.
FIRST_STAGE_BLOCK, MECHANISM_BLOCK = 0.5, 0.85


@formula(
    "q",
    "kN/mm",
    Text("圧縮域の単位長さの支圧力", "Bearing per length of the toe"),
    ANALYSIS,
    symbols="k F t",
)
def toe_bearing(block_factor: float, bearing_n_per_mm2: float, thickness_mm: float) -> float:
    return block_factor * bearing_n_per_mm2 * thickness_mm / 1e3


@formula("C", "kN", Text("圧縮域の合力", "Force at the toe"), ANALYSIS, symbols="M N q d a")
def toe_force(
    moment_knm: float, axial_kn: float, toe_kn_per_mm: float, depth_mm: float, arm_mm: float
) -> float:
    return toe_kn_per_mm * (
        depth_mm - sqrt(max(depth_mm**2 - (2e3 * moment_knm + axial_kn * arm_mm) / toe_kn_per_mm, 0))
    )


@formula("P", "kN", Text("引張接合部の位置の偶力", "Couple at the tie-downs"), ANALYSIS, symbols="M a C N")
def foot_couple(moment_knm: float, arm_mm: float, toe_kn: float, axial_kn: float) -> float:
    return max(1e3 * moment_knm / arm_mm, toe_kn - axial_kn / 2)


@formula(
    "T",
    "kN",
    Text("支点を中心に回転するときの引張力", "Tension if the wall turns about the support"),
    ANALYSIS,
    symbols="M N j a",
)
def pivot_tension(moment_knm: float, axial_kn: float, lever_mm: float, arm_mm: float) -> float:
    return max((1e3 * moment_knm - axial_kn * (lever_mm - arm_mm / 2)) / lever_mm, 0)


@formula(
    "b_0",
    "mm",
    Text("床厚内の 45° の広がりによる幅", "Width at 45° through the floor"),
    ANALYSIS.unverified(),
    symbols="t d",
)
def spread_width(wall_thickness_mm: float, floor_depth_mm: float) -> float:
    return wall_thickness_mm + 2 * floor_depth_mm


@formula(
    "b_e",
    "mm",
    Text("壁を受ける床の有効幅", "Width of floor that carries the wall"),
    ANALYSIS,
    symbols="b_0 t e s",
)
def strip_width(full_mm: float, wall_thickness_mm: float, to_edge_mm: float, to_next_mm: float) -> float:
    """It is centred on the load, so that it does not twist, and shares no width with the next strip."""
    return min(full_mm, wall_thickness_mm + 2 * to_edge_mm, to_next_mm)
