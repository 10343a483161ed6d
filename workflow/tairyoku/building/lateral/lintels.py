"""Allowable-stress checks of lintels and spandrels, of their ends, and of the floor ties over them."""

from collections.abc import Mapping, Sequence

from tairyoku.building.lateral.joints import NO_CONNECTION
from tairyoku.building.loaded_lintels import LoadedLintel, why_not_framed
from tairyoku.codes import buckling
from tairyoku.codes import lintels as code
from tairyoku.codes.clt_walls import ALLOWABLE_JOINT, connector_shear, panel_moment, panel_shear
from tairyoku.codes.durations import DURATION_FACTOR, allowable_stress
from tairyoku.codes.references import NOTICE_1024
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.lintels import LINTEL
from tairyoku.tables.connections import Connection
from tairyoku.tables.lintels import LintelForce
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

_METHOD = Text(
    "垂れ壁・腰壁は端部で引張を負担せず、対角の圧縮束として働きます。その推力は床の引張接合部が受けます。端部の支圧は、"
    "袖壁の弱軸方向と自身の強軸方向の Fc の小さい方で検定します。面外座屈長さは内法長さとし、せん断力には自重の半分を加えます。",
    "A lintel or spandrel cannot pull at its ends, so it works as a diagonal strut, whose thrust the floor tie takes. Its "
    "ends bear on the smaller of its own Fc and that of the piers' weak axis. It buckles over its clear span, and half "
    "its weight is added to its shear.",
)
_NO_FLOOR_LOAD = Text(
    "垂れ壁は床・屋根の荷重を負担しないものとします。開口の上の床・屋根は `members` の梁・床版が支えます。",
    "A lintel carries no floor or roof: what spans its gap is a beam or deck of `members`.",
)
_NO_FORCES = Text("骨組の応力が求まっていません。", "The forces of the frames are not known. ")
_SOFT = Text(
    "端部の支圧剛性 {value:g} N/mm³ は木材としては小さすぎ、垂れ壁・腰壁による力がほとんど生じません。単位を確認してください。",
    "A bearing stiffness of {value:g} N/mm³ is too low for timber, and leaves the lintel almost without force. Check its unit.",
)
# A value in kN/mm³ is far below this, and that of timber across the grain above it.
_LEAST_BEARING_N_PER_MM3 = 0.1
_SHORT = DURATION_FACTOR["short"]


def check_lintels(
    model: BuildingModel,
    lintels: Sequence[LoadedLintel],
    connections: Mapping[str, Connection],
    workspace: Workspace,
) -> None:
    forces = {(row.lintel, row.level): row for row in workspace.read(LintelForce)}
    held = {one.lintel.gap for one in lintels if one.one_piece and one.lintel.row.kind == "lintel"}
    if forces and not all(one.one_piece for one in lintels):
        workspace.sheet(Topic.LINTELS).note("method", _METHOD)
    if forces:
        workspace.sheet(Topic.LINTELS).note("assumption", _NO_FLOOR_LOAD)
    for one in lintels:
        sheet = workspace.sheet(Topic.LINTELS, *one.lintel.key)
        stiffness = one.lintel.type.bearing_stiffness_n_per_mm3
        if stiffness < _LEAST_BEARING_N_PER_MM3 and not one.stays_whole:
            sheet.under(Text("支圧剛性", "bearing stiffness")).not_checked(
                "lintel_bearing", code.BEARING, _SOFT.format(value=stiffness), LINTEL.clause
            )
        if force := forces.get(one.lintel.key):
            _check(
                sheet,
                one,
                force,
                one.lintel.weight_kn(model.config.panels),
                connections,
                one.lintel.gap in held,
            )
        else:
            sheet.not_checked(
                "lintel_shear", LINTEL.title, why_not_framed(model) or _NO_FORCES, LINTEL.clause
            )


def check_shear(sheet: Sheet, one: LoadedLintel, frame_kn: float, weight_kn: float) -> float:
    """Returns the shear at an end, with the own weight."""
    material, shear_kn = one.material, sheet.calc(code.end_shear, frame_kn, weight_kn)
    capacity_kn = sheet.calc(
        panel_shear, _SHORT, material.fs_in_plane_n_per_mm2, material.thickness_mm, one.lintel.row.depth_mm
    )
    sheet.check("lintel_shear", code.SHEAR, shear_kn, capacity_kn, "kN", NOTICE_1024)
    return shear_kn


def _check(
    sheet: Sheet,
    one: LoadedLintel,
    force: LintelForce,
    weight_kn: float,
    connections: Mapping[str, Connection],
    is_held: bool,
) -> None:
    """`is_held` says that a lintel in one piece, and not the floor, holds its piers together."""
    material, joint, depth_mm = one.material, one.lintel.type, one.lintel.row.depth_mm
    thickness_mm, shear_kn = material.thickness_mm, check_shear(sheet, one, force.shear_kn, weight_kn)

    factor = sheet.calc(
        buckling.buckling_factor, sheet.calc(buckling.slenderness, force.span_mm, thickness_mm)
    )
    stress = sheet.calc(buckling.allowable_buckling_stress, _SHORT, factor, material.fc_n_per_mm2)
    ratio = sheet.calc(
        buckling.combined_ratio,
        force.thrust_kn,
        sheet.calc(buckling.allowable_compression, stress, thickness_mm * depth_mm),
        force.moment_knm,
        sheet.calc(panel_moment, _SHORT, material.fb_in_plane_n_per_mm2, thickness_mm, depth_mm),
    )
    sheet.check("lintel_combined", code.COMBINED, ratio, 1.0, "", buckling.combined_ratio.clause)
    if not one.one_piece:
        allowed = sheet.calc(allowable_stress, _SHORT, one.bearing_n_per_mm2)
        sheet.check("lintel_bearing", code.BEARING, force.bearing_n_per_mm2, allowed, "N/mm²", NOTICE_1024)

    connector, tie = None if one.one_piece else joint.shear_connector, None if is_held else joint.floor_tie
    for name, title, connection, count, demand_kn in (
        ("lintel_connectors", code.CONNECTORS, connector, joint.shear_connector_count, shear_kn),
        ("floor_tie", code.FLOOR_TIE, tie, joint.floor_tie_count, force.floor_tension_kn),
    ):
        if connection and connection in connections:
            capacity_kn = sheet.calc(
                connector_shear if name != "floor_tie" else code.tie_strength,
                count,
                connections[connection].allowable_short_kn,
            )
            sheet.check(name, title, demand_kn, capacity_kn, "kN", ALLOWABLE_JOINT)
        elif connection:
            sheet.not_checked(name, title, NO_CONNECTION.format(name=connection), ALLOWABLE_JOINT)
