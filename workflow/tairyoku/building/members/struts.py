"""The struts (小屋束) between a level's beams and its purlins."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.building.members.framing import Framing
from tairyoku.building.members.resistance import Action, Resistance
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.strength import Demands, check_strength, peak
from tairyoku.building.members.study import Study
from tairyoku.codes import housings as code
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.codes.members import BEARING, COMBINED, allowable_embedment, two_ratios
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.beams import Bearer, Spanning
from tairyoku.model.geometry import REACH_MM
from tairyoku.model.purlins import STRUT_SPACING_MM
from tairyoku.project.base import Point
from tairyoku.project.members import RoofFraming
from tairyoku.tables.members import CrossSection
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_FORCE = Text("{place} の小屋束が受ける反力の和", "The reactions on the strut at {place}")
_GABLE = Text("妻壁の小屋束の軸力と風圧力による曲げ", "Strut in a gable wall, under wind")


@dataclass(frozen=True)
class Strut:
    point: Point
    height_mm: float
    forces: Array
    """Downward, in N by case."""
    bearer: Bearer
    purlin: CrossSection
    inputs: Sequence[object]


def check_struts(row: RoofFraming, struts: Sequence[Strut], framing: Framing, study: Study) -> None:
    """Each check at the strut that governs it. Members that meet at a point share one strut."""
    section = rectangle(study.sections, row.strut or row.purlin)
    forces = np.array(
        [
            sum(other.forces for other in struts if math.dist(one.point, other.point) <= REACH_MM)
            for one in struts
        ]
    )
    combinations = framing.loading.combinations(np.abs(forces).sum(axis=0))
    axial_kn = np.array([forces @ one.factors for one in combinations]) / 1e3
    scaled = axial_kn / [[DURATION_FACTOR[one.duration]] for one in combinations]
    name, scratch = f"{row.name}: S", Ledger().sheet(Topic.MEMBERS)
    sheet, _ = study.enter(name, row.level, "strut", section.section)
    inputs = [one.inputs for one in struts]

    def resistance(strut: Strut) -> Resistance:
        return Resistance(section, buckling_length_mm=traced(max(strut.height_mm, 1.0), framing.level.roofs))

    def force(here: Sheet, case: int, index: int) -> float:
        method = _FORCE.format(place=framing.place(struts[index].point))
        size = max(float(axial_kn[case, index]), 0.0)
        title = Text("小屋束の軸力", "Force in the strut")
        return here.result("strut_force", title, "N", size, "kN", ANALYSIS, method=method, inputs=inputs)

    _, worst = peak(
        scaled / [float(resistance(one).allowable(scratch, "compression", "long")) for one in struts]
    )
    actions = np.zeros((6, len(combinations), 1))
    actions[0, :, 0] = -np.maximum(axial_kn[:, worst], 0.0)
    durations, titles = [one.duration for one in combinations], [one.title for one in combinations]
    method = _FORCE.format(place=framing.place(struts[worst].point))
    demands = Demands(actions, durations, titles, np.zeros(1, dtype=bool), inputs, method=method)
    check_strength(sheet, resistance(struts[worst]), demands)

    contacts = [_contact(one, section, study) for one in struts]
    case, worst = peak(scaled / [float(fcv * width * length) for fcv, width, length in contacts])
    here = study.workspace.sheet(Topic.BEARING, name, row.level, titles[case])
    capacity = here.calc(allowable_embedment, DURATION_FACTOR[durations[case]], 1, *contacts[worst])
    title = Text("小屋束のめり込み", "Embedment of the strut")
    here.check("embedment", title, force(here, case, worst), capacity, "kN", BEARING)

    pressure = study.climate.wall_pressure_n_per_m2
    gables = framing.plan.gables
    widths = [
        max(
            (
                row.purlin_spacing_mm
                if abs(gable.heights_mm[0] - gable.heights_mm[1]) > REACH_MM
                else STRUT_SPACING_MM
                for gable in gables
                if gable.line.meets(one.point)
            ),
            default=0.0,
        )
        for one in struts
    ]
    if not (pressure and any(widths)):
        return
    # With the heaviest of the loads that may act in a storm.
    cases = [index for index, one in enumerate(combinations) if one.duration in ("long", "short")]
    bending = float(Resistance(section).allowable(scratch, _weaker(section), "short"))
    ratios = [
        np.maximum(axial_kn[cases, index], 0.0)
        / float(resistance(one).allowable(scratch, "compression", "short"))
        + code.wind_moment(float(pressure), float(width), one.height_mm) / bending
        if width
        else np.full(len(cases), -1.0)
        for index, (one, width) in enumerate(zip(struts, widths, strict=True))
    ]
    worst, place = peak(np.array(ratios))
    here, held = (
        sheet.under(Text("短期・妻壁の風圧力", "Short-term, wind on the gable")),
        resistance(struts[worst]),
    )
    own = study.workspace.sheet(Topic.MEMBERS, f"{name} (W)", row.level)
    total = here.calc(
        two_ratios,
        force(here, cases[place], worst),
        held.allowable(own, "compression", "short"),
        here.calc(code.wind_moment, pressure, widths[worst], held.buckling_length_mm),
        held.allowable(own, _weaker(section), "short"),
    )
    here.check("gable_wind", _GABLE, total, 1, "", COMBINED)


def _weaker(section: CrossSection) -> Action:
    return "weak_moment" if section.width_mm <= section.depth_mm else "moment"


def _contact(strut: Strut, section: CrossSection, study: Study) -> tuple[float, float, float]:
    """Returns the strength, width and length of the weaker of its two ends, less a tenon."""
    side_mm, members = min(section.width_mm, section.depth_mm), [strut.purlin]
    if isinstance(strut.bearer, Spanning):
        members += [rectangle(study.sections, name) for name in strut.bearer.sections]
    weaker = min(members, key=lambda one: one.fcv_n_per_mm2 * min(one.width_mm, side_mm))
    width_mm = min(weaker.width_mm, side_mm)
    return weaker.fcv_n_per_mm2, max(width_mm - code.TENON_MM, width_mm / 2), side_mm
