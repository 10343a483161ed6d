"""Bolts, drift pins and lag screws in solid or glued laminated timber."""

from collections.abc import Mapping
from dataclasses import replace

from tairyoku.codes import dowels
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.joint_checks import strength_of_several
from tairyoku.codes.joint_durations import STEEL_SAFETY_FACTOR
from tairyoku.connections.aspect import Aspect
from tairyoku.connections.capacity import ByDuration, Capacity, sheets_by_duration
from tairyoku.connections.dowel_group import dowel_strength, group_capacity
from tairyoku.connections.timber_member import aspect_of, check_placing, fractures_of
from tairyoku.project.dowel_joints import DowelJoint, Timber
from tairyoku.tables.results import Results
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.traced import traced

# As the published calculation takes it.
_THREADED_SHARE = 3 / 5


def dowel_capacity(sheet: Sheet, joint: DowelJoint, series: Mapping[str, Results]) -> Capacity:
    strength = dowel_strength(sheet, joint, series)
    main_mm = sheet.result(
        "main_length",
        Text("主材の有効厚さ", "Bearing length in the main member"),
        "l",
        joint.main_mm,
        "mm",
        dowels.DOWELS,
        method=Text(
            "主材に入る接合具の長さ（スリットを除く）",
            "The fastener's length in the main member, without a slot",
        ),
    )
    diameter_mm = _bending_diameter(sheet, joint)
    embedment = _embedment(aspect_of(sheet, joint, joint.main), joint.main)
    terms = {"r": sheet.calc(dowels.bending_term, strength, embedment, diameter_mm, main_mm)}
    if joint.side:
        terms["alpha"] = sheet.calc(dowels.thickness_ratio, joint.side.thickness_mm, main_mm)
        terms["beta"] = sheet.calc(
            dowels.embedment_ratio, _embedment(aspect_of(sheet, joint, joint.side), joint.side), embedment
        )
    mode, coefficient = governing_mode(Aspect(sheet), joint.layout, terms)
    yield_kn = sheet.calc(dowels.fastener_yield, coefficient, embedment, diameter_mm, main_mm)

    members = [member for member in (joint.main, joint.side) if member]
    for member in members:
        check_placing(sheet, joint, member)
    capacity = group_capacity(
        sheet,
        joint,
        mode,
        yield_kn,
        dowels.ultimate_ratio(joint.kind, joint.layout, mode),
        max(joint.grid(member)[1] for member in members),
        [fracture for member in members for fracture in fractures_of(sheet, joint, member, main_mm)],
    )
    if joint.kind != "lag_screws" or (joint.side and not joint.washer_mm):
        return capacity
    return replace(
        capacity, withdrawal_kn=_withdrawal(sheet, joint, main_mm, strength), interaction="quadratic"
    )


def governing_mode(
    aspect: Aspect, layout: dowels.Layout, terms: Mapping[str, float]
) -> tuple[dowels.YieldMode, float]:
    """`terms` holds `r`, and with timber side members `alpha` and `beta`."""
    found = {
        mode: aspect.calc(formula, *(terms[name] for name in formula.parameters))
        for mode, formula in dowels.MODES[layout].items()
    }
    coefficient = aspect.calc(dowels.joint_coefficient, [1.0, *found.values()])
    if coefficient == 1:
        return "Ib" if layout.startswith("timber") else "I", coefficient
    return min(found, key=found.__getitem__), coefficient


def _embedment(aspect: Aspect, member: Timber) -> float:
    return aspect.calc(
        dowels.embedment_at_angle, dowels.SPECIES[member.species_group].embedment_n_per_mm2, member.angle_deg
    )


def _thread_mm(joint: DowelJoint) -> float:
    return joint.thread_mm or _THREADED_SHARE * (joint.length_mm or 0.0)


def _root_mm(sheet: Sheet, joint: DowelJoint) -> float:
    return sheet.calc(dowels.root_diameter, joint.root_ratio, joint.diameter_mm)


def _bending_diameter(sheet: Sheet, joint: DowelJoint) -> float:
    """A lag screw bends in its thread if its shank ends within 2d of a timber side member."""
    if (
        joint.kind == "lag_screws"
        and joint.side
        and (joint.length_mm or 0.0) - _thread_mm(joint) < joint.side_mm + 2 * joint.diameter_mm
    ):
        sheet.note(
            "method",
            Text(
                "胴部が側材厚 + 2d より短いため、谷径で降伏耐力を求めます。",
                "The shank is shorter than the side member plus 2d, so the yield strength takes the root diameter.",
            ),
        )
        return _root_mm(sheet, joint)
    return joint.diameter_mm


def _withdrawal(sheet: Sheet, joint: DowelJoint, main_mm: float, strength: float) -> ByDuration:
    # A tip that comes out of the far face takes its thread with it.
    beyond_mm = (joint.length_mm or 0.0) - joint.side_mm - main_mm
    thread_mm = max(0.0, min(_thread_mm(joint) - beyond_mm, main_mm))
    gravity = dowels.SPECIES[joint.main.species_group].specific_gravity
    timber_kn = [sheet.calc(dowels.lag_screw_withdrawal, gravity, joint.diameter_mm, thread_mm)]
    if joint.side and joint.washer_mm:
        timber_kn.append(
            sheet.calc(
                dowels.washer_embedment, joint.washer_mm, joint.diameter_mm, joint.washer_fcv_n_per_mm2
            )
        )
    steel_kn = sheet.calc(dowels.root_yield, _root_mm(sheet, joint), strength)
    moisture = dowels.MOISTURE_FACTOR[joint.moisture]
    return {
        duration: under.calc(
            strength_of_several,
            traced(joint.rows * joint.per_row, joint.rows, joint.per_row),
            under.calc(
                dowels.allowable_withdrawal,
                DURATION_FACTOR[duration],
                moisture,
                timber_kn,
                steel_kn,
                STEEL_SAFETY_FACTOR[duration],
            ),
        )
        for duration, under in sheets_by_duration(sheet).items()
    }
