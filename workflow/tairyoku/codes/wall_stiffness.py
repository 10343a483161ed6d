"""The elastic stiffness of a CLT wall that rocks on its joints."""

from tairyoku.codes.references import MODELLING
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

SHEAR_SHAPE_FACTOR = 1.2


@formula("x_n", "mm", Text("接合部の中立軸", "Neutral axis of the joint"), MODELLING, symbols="k_t k_e t d")
def unloaded_neutral_axis(
    tie_down_kn_per_mm: float, bearing_n_per_mm3: float, thickness_mm: float, depth_mm: float
) -> float:
    """From the compressed end, without axial load."""
    return (
        2
        * depth_mm
        / (1 + sqrt(1 + 2 * bearing_n_per_mm3 * thickness_mm * depth_mm / (tie_down_kn_per_mm * 1e3)))
    )


@formula(
    "K_θ",
    "kN·m/rad",
    Text("接合部の回転剛性", "Rotational stiffness of the joint"),
    MODELLING,
    symbols="k_t d x_n",
)
def joint_rotational_stiffness(tie_down_kn_per_mm: float, depth_mm: float, neutral_axis_mm: float) -> float:
    return tie_down_kn_per_mm * (depth_mm - neutral_axis_mm) * (depth_mm - neutral_axis_mm / 3) / 1e3


@formula(
    "δ_p",
    "mm",
    Text("パネルの曲げ・せん断変形", "Bending and shear of the panel"),
    MODELLING,
    symbols="Q M_t h E G t D",
)
def panel_deflection(
    shear_kn: float,
    top_moment_knm: float,
    height_mm: float,
    e_n_per_mm2: float,
    g_n_per_mm2: float,
    thickness_mm: float,
    length_mm: float,
) -> float:
    return (4 * shear_kn * 1e3 * height_mm**3 + 6 * top_moment_knm * 1e6 * height_mm**2) / (
        e_n_per_mm2 * thickness_mm * length_mm**3
    ) + SHEAR_SHAPE_FACTOR * shear_kn * 1e3 * height_mm / (g_n_per_mm2 * thickness_mm * length_mm)


@formula("K", "kN/mm", Text("壁の剛性", "Wall stiffness"), MODELLING, symbols="Q θ h δ_p δ_s")
def storey_stiffness(
    shear_kn: float, foot_rotation_rad: float, height_mm: float, panel_mm: float, slip_mm: float
) -> float:
    """The foot turns with its own joint and with all the joints and panels below."""
    return shear_kn / (foot_rotation_rad * height_mm + panel_mm + slip_mm)
