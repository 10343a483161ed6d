"""Allowable-stress checks of the joint at a panel's foot: moment, and the shear connectors."""

from collections.abc import Mapping

from tairyoku.building.lateral.panels import NO_FORCES, gravity_cases
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes import clt_walls as code
from tairyoku.codes.buckling import allowable_compression
from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, allowable_stress
from tairyoku.codes.lintels import axial_in_frame
from tairyoku.codes.references import NOTICE_1024
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet, TrialLedger
from tairyoku.working.traced import traced

METHOD = Text(
    "脚部は平面保持を仮定し、支圧は三角形分布、引張は端部の引張接合部が負担するとします。圧縮縁が短期許容応力度に達するときと、"
    "引張接合部が短期許容耐力に達するときの小さい方を許容曲げとします。軸力は、地震用積載荷重による最小値と"
    "架構用積載荷重による最大値のうち不利な方を用います。せん断はせん断接合部だけが負担し、摩擦は見込みません。"
    "床の上の壁の支圧強度は、指定がなければ床のめり込み強度 Fcv とします。",
    "The foot stays plane: bearing is triangular, and one tie-down takes the tension. The allowable moment is reached "
    "when the compressed end or the tie-down reaches its short-term allowable value. The axial load is the less "
    "favourable of its least (live load for earthquakes) and its greatest. The connectors take all the shear, "
    "without friction. A wall on a floor bears on that floor's Fcv, unless another strength is given.",
)
NO_CONNECTION = Text("接合部 `{name}` の耐力がありません。", "Connection `{name}` has no strength.")

_MOMENT = Text("接合部の曲げ", "Joint moment")
_CONNECTORS = Text("せん断接合部", "Shear connectors")
_FLOOR = Text("壁下の床のめり込み", "Bearing on the floor")
_NO_STIFFNESS = Text("引張接合部 `{name}` に剛性がありません。", "Tie-down `{name}` has no stiffness.")


def check_joint(
    sheet: Sheet, tier: LoadedPier, force: DesignForce | None, connections: Mapping[str, Connection]
) -> None:
    if force is None:
        sheet.not_checked("joint_moment", _MOMENT, NO_FORCES, code.ALLOWABLE_JOINT)
        sheet.not_checked("shear_connectors", _CONNECTORS, NO_FORCES, code.ALLOWABLE_JOINT)
        return
    wall_type = tier.pier.type
    tie_down, connector = connections.get(wall_type.tie_down), connections.get(wall_type.shear_connector)
    kt = tie_down_n_per_mm(tier, tie_down)
    if tie_down and kt:
        loads_kn = (tier.least_kn if wall_type.joint_axial_load else min(tier.least_kn, 0.0), tier.most_kn)
        trial, tension_kn = TrialLedger().sheet(sheet.topic), tie_down.allowable_short_kn
        axial_kn = min(loads_kn, key=lambda load_kn: allowable_moment(trial, tier, load_kn, tension_kn, kt))
        moment_knm = force.moment_knm
        if force.paired_axial_kn:
            pairs = zip(force.paired_axial_kn, force.paired_moments_knm, strict=True)
            axial_kn, added_kn, moment_knm = max(
                ((load_kn, *pair) for pair in pairs for load_kn in loads_kn),
                key=lambda one: (
                    (one[2] + tier.eccentric_knm)
                    / max(allowable_moment(trial, tier, one[0] + one[1], tension_kn, kt), 1e-9)
                ),
            )
            moment_knm = traced(moment_knm, force.moment_knm)
            axial_kn = sheet.calc(axial_in_frame, axial_kn, traced(added_kn, force.added_kn))
        capacity_knm = allowable_moment(sheet, tier, axial_kn, tension_kn, kt)
        sheet.under(LOAD_TITLE[force.moment_load]).check(
            "joint_moment",
            _MOMENT,
            moment_knm + tier.eccentric_knm,
            capacity_knm,
            "kN·m",
            code.ALLOWABLE_JOINT,
        )
    else:
        reason = (_NO_STIFFNESS if tie_down else NO_CONNECTION).format(name=wall_type.tie_down)
        sheet.not_checked("joint_moment", _MOMENT, reason, code.ALLOWABLE_JOINT)
    if connector:
        capacity_kn = sheet.calc(
            code.connector_shear, wall_type.shear_connector_count, connector.allowable_short_kn
        )
        sheet.under(LOAD_TITLE[force.shear_load]).check(
            "shear_connectors",
            _CONNECTORS,
            force.shear_kn if force.foot_shear_kn is None else force.foot_shear_kn,
            capacity_kn,
            "kN",
            code.ALLOWABLE_JOINT,
        )
    else:
        reason = NO_CONNECTION.format(name=wall_type.shear_connector)
        sheet.not_checked("shear_connectors", _CONNECTORS, reason, code.ALLOWABLE_JOINT)


def check_floor_bearing(sheet: Sheet, tier: LoadedPier, heavy_snow: bool) -> None:
    """Of a wall that stands on a floor, under gravity. The joint's moment covers the short term."""
    if not tier.pier.on_floor or tier.gravity is None:
        return
    for duration, axial_kn in gravity_cases(tier.gravity, heavy_snow).items():
        here = sheet.under(DURATION_TITLE[duration])
        stress = here.calc(allowable_stress, DURATION_FACTOR[duration], tier.bearing_n_per_mm2)
        capacity_kn = here.calc(
            allowable_compression, stress, tier.material.thickness_mm * tier.pier.length_mm
        )
        here.check("floor_bearing", _FLOOR, max(axial_kn, 0.0), capacity_kn, "kN", NOTICE_1024)


def tie_down_n_per_mm(tier: LoadedPier, tie_down: Connection | None) -> float:
    """The stiffness kt of the allowable moment; 0 where it is not known."""
    return 1e3 * (
        tier.pier.type.joint_tie_down_kn_per_mm or (tie_down and tie_down.stiffness_kn_per_mm) or 0.0
    )


def allowable_moment(sheet: Sheet, tier: LoadedPier, axial_kn: float, tension_kn: float, kt: float) -> float:
    wall_type, length_mm = tier.pier.type, tier.pier.length_mm
    thickness_mm, depth_mm = tier.material.thickness_mm, length_mm - wall_type.tie_down_edge_mm
    if axial_kn <= -tension_kn:
        return sheet.calc(code.lifted_moment, axial_kn, tension_kn, length_mm, depth_mm)
    kc = wall_type.bearing_stiffness_n_per_mm3 * thickness_mm
    fc = sheet.calc(allowable_stress, DURATION_FACTOR["short"], tier.bearing_n_per_mm2)
    if code.compression_side_axis(axial_kn, fc, thickness_mm, kt, kc, depth_mm) < depth_mm:
        axis_mm = sheet.calc(code.compression_side_axis, axial_kn, fc, thickness_mm, kt, kc, depth_mm)
        crushing = sheet.calc(
            code.compression_side_moment, axial_kn, fc, thickness_mm, axis_mm, length_mm, depth_mm
        )
    else:
        crushing = sheet.calc(code.bearing_only_moment, axial_kn, fc, thickness_mm, length_mm)
    axis_mm = sheet.calc(code.tension_side_axis, axial_kn, tension_kn, kt, kc, depth_mm)
    pulling = sheet.calc(code.tension_side_moment, axial_kn, tension_kn, axis_mm, length_mm, depth_mm)
    return sheet.calc(code.allowable_joint_moment, crushing, pulling)
