"""Strengths of a CLT wall panel in its plane, and of the joint at its foot.

The joint has a tie-down `edge_mm` from each end, of which one is in tension; `depth_mm` is from the
compressed end to that one. Axial load is positive in compression.
"""

from tairyoku.codes.references import CLT_MANUAL, NOTICE_1024, RESISTANCE, ROUTE_3, by_mechanics
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import sqrt

ALLOWABLE_JOINT = RESISTANCE
ULTIMATE_JOINT = CLT_MANUAL
MECHANISM = by_mechanics(ROUTE_3)

_BLOCK = 0.85


@formula("M_a", "kN·m", Text("許容曲げモーメント", "Allowable moment"), NOTICE_1024, symbols="K_d F_b t D")
def panel_moment(duration_factor: float, fb_n_per_mm2: float, thickness_mm: float, length_mm: float) -> float:
    return duration_factor / 3 * fb_n_per_mm2 * thickness_mm * length_mm**2 / 6 / 1e6


@formula("Q_a", "kN", Text("許容せん断力", "Allowable shear"), NOTICE_1024, symbols="K_d F_s t D")
def panel_shear(duration_factor: float, fs_n_per_mm2: float, thickness_mm: float, length_mm: float) -> float:
    return duration_factor / 3 * fs_n_per_mm2 * thickness_mm * length_mm / 1.5 / 1e3


@formula(
    "Q_j", "kN", Text("せん断接合部の耐力", "Strength of the shear connectors"), RESISTANCE, symbols="n P"
)
def connector_shear(count: float, strength_kn: float) -> float:
    return count * strength_kn


@formula(
    "x_c",
    "mm",
    Text("中立軸（圧縮側）", "Neutral axis, compression side"),
    ALLOWABLE_JOINT,
    symbols="N f_c t k_t k_c d",
)
def compression_side_axis(
    axial_kn: float,
    fc_n_per_mm2: float,
    thickness_mm: float,
    kt_n_per_mm: float,
    kc_n_per_mm2: float,
    depth_mm: float,
) -> float:
    """When the compressed end reaches `fc_n_per_mm2`."""
    return (
        axial_kn * 1e3 / (fc_n_per_mm2 * thickness_mm)
        - kt_n_per_mm / kc_n_per_mm2
        + sqrt(
            (axial_kn * 1e3 / (fc_n_per_mm2 * thickness_mm) - kt_n_per_mm / kc_n_per_mm2) ** 2
            + 2 * kt_n_per_mm * depth_mm / kc_n_per_mm2
        )
    )


@formula(
    "M_c",
    "kN·m",
    Text("圧縮側で決まる曲げ", "Moment, compression side"),
    ALLOWABLE_JOINT,
    symbols="N f_c t x_c D d",
)
def compression_side_moment(
    axial_kn: float,
    fc_n_per_mm2: float,
    thickness_mm: float,
    axis_mm: float,
    length_mm: float,
    depth_mm: float,
) -> float:
    """About the tie-down, which leaves the bearing force and the axial load."""
    return (
        fc_n_per_mm2 * thickness_mm * axis_mm / 2 * (depth_mm - axis_mm / 3)
        - axial_kn * 1e3 * (depth_mm - length_mm / 2)
    ) / 1e6


@formula(
    "M_c", "kN·m", Text("支圧だけで決まる曲げ", "Moment by bearing alone"), RESISTANCE, symbols="N f_c t D"
)
def bearing_only_moment(axial_kn: float, fc_n_per_mm2: float, thickness_mm: float, length_mm: float) -> float:
    """Under an axial load so large that the tie-down stays slack."""
    return (
        axial_kn * (length_mm / 2 - 2e3 * axial_kn / (3 * fc_n_per_mm2 * thickness_mm)) / 1e3
        if 2e3 * axial_kn <= fc_n_per_mm2 * thickness_mm * length_mm
        else max(fc_n_per_mm2 * thickness_mm * length_mm - axial_kn * 1e3, 0) * length_mm / 6e6
    )


@formula(
    "x_t",
    "mm",
    Text("中立軸（引張側）", "Neutral axis, tension side"),
    ALLOWABLE_JOINT,
    symbols="N T_a k_t k_c d",
)
def tension_side_axis(
    axial_kn: float, tension_kn: float, kt_n_per_mm: float, kc_n_per_mm2: float, depth_mm: float
) -> float:
    """When the tie-down reaches `tension_kn`."""
    return (
        2
        * depth_mm
        / (1 + sqrt(1 + 2 * kc_n_per_mm2 * depth_mm / (kt_n_per_mm * (1 + axial_kn / tension_kn))))
    )


@formula(
    "M_t",
    "kN·m",
    Text("引張側で決まる曲げ", "Moment, tension side"),
    ALLOWABLE_JOINT,
    symbols="N T_a x_t D d",
)
def tension_side_moment(
    axial_kn: float, tension_kn: float, axis_mm: float, length_mm: float, depth_mm: float
) -> float:
    return (tension_kn * (depth_mm - axis_mm / 3) + axial_kn * (length_mm / 2 - axis_mm / 3)) / 1e3


@formula(
    "M_t",
    "kN·m",
    Text("浮き上がった壁の許容曲げ", "Moment of a lifted wall"),
    RESISTANCE,
    symbols="N T_a D d",
)
def lifted_moment(axial_kn: float, tension_kn: float, length_mm: float, depth_mm: float) -> float:
    """Under so much uplift that the foot bears nowhere, and both tie-downs pull."""
    return max(2 * tension_kn + axial_kn, 0) * (depth_mm - length_mm / 2) / 1e3


@formula(
    "M_j", "kN·m", Text("接合部の許容曲げ", "Allowable joint moment"), ALLOWABLE_JOINT, symbols="M_c M_t"
)
def allowable_joint_moment(compression_side_knm: float, tension_side_knm: float) -> float:
    return min(compression_side_knm, tension_side_knm)


@formula(
    "x_n", "mm", Text("終局時の中立軸", "Neutral axis at the ultimate"), ULTIMATE_JOINT, symbols="N T_y F_c t"
)
def ultimate_axis(axial_kn: float, yield_kn: float, fc_n_per_mm2: float, thickness_mm: float) -> float:
    return (axial_kn + yield_kn) * 1e3 / (_BLOCK**2 * fc_n_per_mm2 * thickness_mm)


@formula(
    "M_u",
    "kN·m",
    Text("接合部の終局曲げ", "Ultimate joint moment"),
    ULTIMATE_JOINT,
    symbols="N T_y x_n D d_c",
)
def ultimate_joint_moment(
    axial_kn: float, yield_kn: float, axis_mm: float, length_mm: float, edge_mm: float
) -> float:
    return (
        (length_mm - _BLOCK * axis_mm) / 2 * (axial_kn + yield_kn) + (length_mm / 2 - edge_mm) * yield_kn
    ) / 1e3


@formula("Q_p", "kN", Text("パネルの終局せん断耐力", "Ultimate panel shear"), NOTICE_1024, symbols="F_s t D")
def ultimate_panel_shear(fs_n_per_mm2: float, thickness_mm: float, length_mm: float) -> float:
    return fs_n_per_mm2 * thickness_mm * length_mm / 1.5 / 1e3


@formula(
    "M_p", "kN·m", Text("パネルの終局曲げ", "Ultimate panel moment"), NOTICE_1024, symbols="F_b t D N η F_c"
)
def ultimate_panel_moment(
    fb_n_per_mm2: float,
    thickness_mm: float,
    length_mm: float,
    axial_kn: float,
    buckling_factor: float,
    fc_n_per_mm2: float,
) -> float:
    """What the combined stress leaves beside the axial load, at the material strengths."""
    return (
        fb_n_per_mm2
        * thickness_mm
        * length_mm**2
        / 6e6
        * max(1 - axial_kn * 1e3 / (buckling_factor * fc_n_per_mm2 * thickness_mm * length_mm), 0)
    )


@formula("Q_mu", "kN", Text("曲げ降伏時のせん断力", "Shear at joint yield"), MECHANISM, symbols="M_u M_e H")
def shear_at_joint_yield(ultimate_knm: float, eccentric_knm: float, shear_span_mm: float) -> float:
    """The shear span is moment over shear at the joint; the eccentric moment is that of the panels above."""
    return max(ultimate_knm - eccentric_knm, 0) * 1e3 / shear_span_mm


@formula("Q_m", "kN", Text("メカニズム時せん断力", "Shear at the mechanism"), MECHANISM, symbols="Q_h Q_b")
def shear_at_mechanism(by_hand_kn: float, in_pushover_kn: float) -> float:
    return max(by_hand_kn, in_pushover_kn)


@formula("M_m", "kN·m", Text("メカニズム時曲げ", "Moment at the mechanism"), MECHANISM, symbols="M_h M_b")
def moment_at_mechanism(by_hand_knm: float, in_pushover_knm: float) -> float:
    return max(by_hand_knm, in_pushover_knm)
