"""The beams of a level, each after those that rest on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tairyoku.building.members.bearing import Seat, uplift_forces
from tairyoku.building.members.chains import SpanLoad, solving
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import Case, Live
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection, check_frequency
from tairyoku.building.members.standing import flag_outer_wall, typed_loads
from tairyoku.building.members.strength import Demands, check_strength, end_forces, resistance_of
from tairyoku.building.members.study import Study
from tairyoku.model.beams import PlacedBeam, Rest
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.geometry import Line
from tairyoku.project.base import Point
from tairyoku.working.traced import traced


@dataclass(frozen=True)
class WallLoad:
    """A stretch of outer or gable wall, which stands on the beams under its line."""

    line: Line
    first_kn_per_m: float
    last_kn_per_m: float

    def at(self, point: Point) -> float:
        share = self.line.nearest_mm(point) / self.line.length_mm
        return self.first_kn_per_m + (self.last_kn_per_m - self.first_kn_per_m) * share


def check_beams(model: BuildingModel, framing: Framing, walls: Sequence[WallLoad], study: Study) -> None:
    flag_outer_wall(model, [wall.line for wall in walls], framing, study.workspace)
    for beam, supports in model.beam_rests[framing.number].items():
        wall_loads = list(_outer_wall_loads(beam.line, supports, walls))
        with solving(beam.row):
            _check_beam(beam, supports, wall_loads, framing, study)


def over_walls(supports: Sequence[Rest]) -> list[int]:
    """Returns the spans that lie on one wall from end to end."""
    return [span for span, (left, right) in enumerate(pairwise(supports)) if left.bearer is right.bearer]


def _outer_wall_loads(line: Line, supports: Sequence[Rest], walls: Sequence[WallLoad]) -> Iterator[SpanLoad]:
    length_mm = line.length_mm
    edges = [
        0.0,
        *(supports[span + end].at_mm for span in over_walls(supports) for end in (0, 1)),
        length_mm,
    ]
    for wall in walls:
        if stretch := line.stretch_of(wall.line):
            for left, right in zip(edges[::2], edges[1::2], strict=True):
                start, end = max(left, stretch[0]), min(right, stretch[1])
                if end > start:
                    yield SpanLoad(
                        Case.DEAD, start, end, wall.at(line.point(start)), wall.at(line.point(end))
                    )


def _check_beam(
    placed: PlacedBeam,
    supports: Sequence[Rest],
    wall_loads: Sequence[SpanLoad],
    framing: Framing,
    study: Study,
) -> None:
    beam, axis, length_mm = placed.row, placed.line, placed.line.length_mm
    section, loading, criteria = (
        rectangle(study.sections, beam.section),
        framing.loading,
        study.members.criteria,
    )
    weight = 0.0 if section.is_panel and beam.tributary_mm else float(section.weight_kn_per_m)
    framing.add_weight(beam.name, weight * length_mm)
    loads = [
        SpanLoad(Case.WEIGHT, 0.0, length_mm, weight, weight),
        *framing.tributary_loads(beam, axis, length_mm),
        *framing.received[beam.name],
        *wall_loads,
        *typed_loads(placed, framing, study.workspace),
    ]
    study.loaded[beam.name, beam.level] = loads, loading
    inputs = [
        beam,
        section,
        loading,
        framing.behind(beam.name),
        [load.first for load in wall_loads],
        [rest.bearer.line for rest in supports],
    ]
    places = [rest.at_mm for rest in supports]
    live: Live = "frame" if beam.girder else "floor"
    line = LineBeam(
        section,
        length_mm,
        places,
        loads,
        loading,
        live=live,
        continuous=beam.continuous,
        over_walls=over_walls(supports),
    )
    for rest, forces in zip(supports, line.reactions, strict=True):
        # The spans of the beam below are not those of this one.
        forces = forces * (1 - loading.vector(odd_live=1, odd_sustained=1))
        framing.hand_over(rest.bearer, forces, [axis.point(rest.at_mm)], inputs)

    sheet, stiffness_sheet = study.enter(beam.name, beam.level, "beam", beam.section, (axis.start, axis.end))
    combinations = loading.combinations(line.acting, live)
    demands, use = Demands.of(line.response, combinations, inputs), beam.use or loading.use(line.acting)
    is_held = beam.tributary_mm or beam.name in framing.decked
    unbraced_mm = 0.0 if is_held else traced(float(line.response.span_mm.max()), axis)
    check_strength(sheet, resistance_of(beam, section, unbraced_mm), demands)
    check_deflection(stiffness_sheet, criteria, use, line.response, loading, line.acting, inputs)
    if use == "floor":
        check_frequency(stiffness_sheet, criteria, line.frequency_hz(loading.sustained), inputs)
    seats = [
        Seat(rest.bearer, forces, rest.at_mm in (0.0, length_mm), rest.in_line)
        for rest, forces in zip(supports, line.bearing, strict=True)
    ]
    # An end that hangs from another beam by its connection bears on nothing.
    seats = [
        seat
        for seat in seats
        if not (beam.connection and seat.at_end and isinstance(seat.bearer, PlacedBeam))
    ]
    study.bearings.check(sheet, section, seats, combinations, inputs)
    study.joint_forces += end_forces(sheet, beam, demands)
    held = [
        isinstance(rest.bearer, Post) or (bool(beam.connection) and rest.at_mm in (0.0, length_mm))
        for rest in supports
    ]
    study.joint_forces += uplift_forces(sheet, beam.hold_down, line.reactions, combinations, inputs, held)
    study.draw(sheet, line.response, combinations, places)
