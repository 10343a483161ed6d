"""One timber member at a dowel joint: where the fasteners may stand, and how the timber can break."""

from tairyoku.codes import dowels
from tairyoku.codes import timber_fracture as fracture
from tairyoku.connections.aspect import Aspect
from tairyoku.connections.dowel_group import Failure, check_distance
from tairyoku.project.dowel_joints import DowelJoint, Timber
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

_MAIN, _SIDE = Text("主材", "main member"), Text("側材", "side member")

_DISTANCES = {
    "spacing": Text("繊維方向の間隔", "Spacing along the grain"),
    "row_spacing": Text("列の間隔", "Spacing of the rows"),
    "loaded_end": Text("荷重負担側の端距離", "Distance to the loaded end"),
    "unloaded_end": Text("荷重非負担側の端距離", "Distance to the unloaded end"),
    "loaded_edge": Text("荷重負担側の縁距離", "Distance to the loaded edge"),
    "unloaded_edge": Text("荷重非負担側の縁距離", "Distance to the unloaded edge"),
}


def check_placing(sheet: Sheet, joint: DowelJoint, member: Timber) -> None:
    rows, per_row, spacing, row_spacing = joint.grid(member)
    given = {
        "spacing": spacing if per_row > 1 else None,
        "row_spacing": row_spacing if rows > 1 else None,
        "loaded_end" if member.end_loaded else "unloaded_end": member.end_distance_mm,
        "loaded_edge": member.edge_distance_mm,
        "unloaded_edge": member.depth_mm - member.edge_distance_mm - (rows - 1) * row_spacing,
    }
    under = sheet.under(aspect_of(sheet, joint, member).label)
    for name, distance in given.items():
        if distance is not None:
            least = dowels.least_diameters(name, member.angle_deg)
            check_distance(under, name, _DISTANCES[name], least, distance, joint.diameter_mm, dowels.SPACING)


def fractures_of(sheet: Sheet, joint: DowelJoint, member: Timber, main_mm: float) -> list[Failure]:
    """The two side members of a joint in double shear count as one."""
    aspect = aspect_of(sheet, joint, member)
    is_main, diameter = member is joint.main, joint.diameter_mm
    pieces = 2 if not is_main and joint.layout == "timber_double" else 1
    whole_mm = member.thickness_mm - joint.slot_mm if is_main else pieces * member.thickness_mm
    thickness = min(main_mm if is_main else whole_mm, dowels.SPLITTING_THICKNESS * diameter)
    rows, per_row, spacing, row_spacing = joint.grid(member)
    fs, ft, found = member.fs_n_per_mm2, member.ft_n_per_mm2, []
    if member.angle_deg > 0:
        loaded_mm = aspect.calc(fracture.loaded_depth, member.edge_distance_mm, rows, row_spacing)
        lines = per_row if spacing >= dowels.INDEPENDENT_SPACING * diameter else 1
        constant = dowels.SPECIES[member.species_group].splitting_constant
        across = {
            Text("割裂", "Splitting"): aspect.calc(
                fracture.splitting_strength, constant, thickness, loaded_mm, member.depth_mm, lines
            ),
            Text("せん断破壊", "Shear"): aspect.calc(
                fracture.shear_beside_joint, member.shear_ratio, loaded_mm, thickness, fs
            ),
        }
        found.append(
            (
                aspect.calc(fracture.fracture_across_grain, list(across.values()), member.angle_deg),
                min(across, key=across.__getitem__),
            )
        )
    if member.angle_deg < 90 and member.end_loaded:
        tension_mm2 = aspect.calc(fracture.plug_tension_area, thickness, rows, row_spacing, diameter)
        shear_mm2 = aspect.calc(
            fracture.plug_shear_area, thickness, member.end_distance_mm, per_row, spacing, diameter
        )
        along = {
            Text("集合型せん断破壊", "Group tear-out"): aspect.calc(
                fracture.group_tear_out, tension_mm2, ft, shear_mm2, fs
            ),
            Text("引張破壊", "Tension"): aspect.calc(
                fracture.net_section_tension, whole_mm, member.depth_mm, rows, diameter, ft
            ),
        }
        found.append(
            (
                aspect.calc(fracture.fracture_along_grain, list(along.values()), member.angle_deg),
                min(along, key=along.__getitem__),
            )
        )
    where = _MAIN if is_main else _SIDE
    return [
        (strength, Text("{where}の{how}", "{how} of the {where}").format(where=where, how=how))
        for strength, how in found
    ]


def aspect_of(sheet: Sheet, joint: DowelJoint, member: Timber) -> Aspect:
    if joint.side is None:
        return Aspect(sheet)
    return Aspect(sheet, _MAIN if member is joint.main else _SIDE)
