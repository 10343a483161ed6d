"""Sharing a storey's force among its walls."""

from tairyoku.codes.references import ANALYSIS
from tairyoku.text import Text
from tairyoku.working.formula import formula


@formula("β", "", Text("負担率", "Share of the floor's force"), ANALYSIS, symbols="A ΣA")
def zone_share(area_m2: float, total_area_m2: float) -> float:
    return area_m2 / total_area_m2


@formula("Q", "kN", Text("設計用せん断力", "Design shear"), ANALYSIS, symbols="K δ φ r")
def shear_under_rigid_floor(
    stiffness_kn_per_mm: float, slide_mm: float, twist_rad: float, arm_mm: float
) -> float:
    return stiffness_kn_per_mm * abs(slide_mm + twist_rad * arm_mm)


@formula("ΔN", "kN", Text("変動軸力", "Axial force from overturning"), ANALYSIS, symbols="M Q h_f D")
def overturning_axial_force(moment_knm: float, shear_kn: float, depth_mm: float, length_mm: float) -> float:
    """At each end of a wall, `depth_mm` below its foot."""
    return (moment_knm * 1e3 + shear_kn * depth_mm) / length_mm
