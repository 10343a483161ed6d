"""The beams of a level, each after those that rest on it."""

import math
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from tairyoku.building.loads.supports import Support
from tairyoku.building.members.bearing import Seat, uplift_forces
from tairyoku.building.members.chains import Load, given_loads, solving
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.layout import REACH_MM, Axes, Rest, in_order, rests, segment
from tairyoku.building.members.line_beam import LineBeam
from tairyoku.building.members.loading import Case
from tairyoku.building.members.sections import rectangle
from tairyoku.building.members.serviceability import check_deflection, check_frequency
from tairyoku.building.members.strength import Demands, check_strength, end_forces, resistance_of
from tairyoku.building.members.study import Study
from tairyoku.project.base import Point
from tairyoku.project.building import Building
from tairyoku.project.members import Beam
from tairyoku.text import Text
from tairyoku.working.traced import traced


def check_beams(building: Building, framing: Framing, outer_wall_kn_per_m: float, study: Study) -> None:
    """`outer_wall_kn_per_m` is that of the level above, which stands on the beams under its outline."""
    beams = {beam.name: beam for beam in framing.beams}
    supports = {name: _supports(beam, framing) for name, beam in beams.items()}
    carried: dict[str, list[str]] = {name: [] for name in sorted(beams)}
    for name in carried:
        for rest in supports[name]:
            if isinstance(rest.bearer, Beam):
                carried[rest.bearer.name].append(name)
    try:
        order = list(TopologicalSorter(carried).static_order())
    except CycleError as error:
        raise beams[error.args[1][0]].error(
            "",
            Text(
                "梁 {names} が互いに支え合っています。", "Beams {names} rest on each other in a loop."
            ).format(names=" → ".join(error.args[1])),
            Text(
                "`rests_on` で受ける梁を指定するか、`frames` の骨組にしてください。",
                "Say which carries which with `rests_on`, or make them one of `frames`.",
            ),
        ) from None
    above = building.levels[framing.number].outline_mm if outer_wall_kn_per_m else []
    for name in order:
        wall_loads = list(_outer_wall_loads(beams[name], supports[name], above, outer_wall_kn_per_m))
        with solving(beams[name]):
            _check_beam(beams[name], supports[name], wall_loads, framing, study)


def _supports(beam: Beam, framing: Framing) -> list[Rest]:
    axes, length_mm = Axes.through(*beam.ends_mm), math.dist(*beam.ends_mm)
    others = [other for other in framing.beams if other is not beam]
    if beam.rests_on is None:
        # Where two beams end at the same unsupported corner, the one listed first carries the other.
        later = {other.name for other in framing.beams[list(framing.beams).index(beam) :]}
        on_beams = [
            rest
            for rest in rests(axes, length_mm, others)
            if rest.at_mm in (0.0, length_mm)
            and not (rest.bearer.name in later and _ends_at(segment(rest.bearer), axes.point(rest.at_mm)))
        ]
    else:
        on_beams = list(rests(axes, length_mm, [other for other in others if other.name in beam.rests_on]))
        if missed := sorted(set(beam.rests_on) - {rest.bearer.name for rest in on_beams}):
            cause = Text("梁 `{name}` とは交わりません。", "It does not meet beam `{name}`.").format(
                name=missed[0]
            )
            raise beam.error(
                "rests_on",
                cause,
                Text("座標か名前を直してください。", "Correct the coordinates or the name."),
            )
    found = in_order([*rests(axes, length_mm, framing.uprights), *on_beams])
    if len(found) < 2:
        x_mm, y_mm = beam.ends_mm[bool(found) and found[0].at_mm < length_mm / 2]
        raise beam.error(
            "",
            Text(
                "梁の支点が {n} つで、材端 ({x:.0f}, {y:.0f}) が z 方向に不安定です。",
                "The beam has {n} support(s), so its end at ({x:.0f}, {y:.0f}) is free in z.",
            ).format(n=len(found), x=x_mm, y=y_mm),
            Text(
                "この層の柱・CLT 壁・梁の上を 2 か所以上通るようにしてください。",
                "Run it over two or more of this level's columns, CLT walls or beams.",
            ),
        )
    return found


def _ends_at(line: Support, point: Point) -> bool:
    return min(math.dist(point, end) for end in (line.start, line.end)) <= 2 * REACH_MM


def _over_walls(supports: Sequence[Rest]) -> list[int]:
    return [span for span, (left, right) in enumerate(pairwise(supports)) if left.bearer is right.bearer]


def _outer_wall_loads(
    beam: Beam, supports: Sequence[Rest], outline_mm: Sequence[Point], kn_per_m: float
) -> Iterator[Load]:
    axes, length_mm = Axes.through(*beam.ends_mm), math.dist(*beam.ends_mm)
    edges = [
        0.0,
        *(supports[span + end].at_mm for span in _over_walls(supports) for end in (0, 1)),
        length_mm,
    ]
    corners = [axes.local(corner) for corner in outline_mm]
    for (s0, t0), (s1, t1) in pairwise([*corners, *corners[:1]]):
        if max(abs(t0), abs(t1)) <= REACH_MM:
            for left, right in zip(edges[::2], edges[1::2], strict=True):
                start, end = max(left, min(s0, s1)), min(right, max(s0, s1))
                if end > start:
                    yield Load(Case.DEAD, start, end, kn_per_m, kn_per_m)


def _check_beam(
    beam: Beam, supports: Sequence[Rest], wall_loads: Sequence[Load], framing: Framing, study: Study
) -> None:
    section, loading, criteria = (
        rectangle(study.sections, beam.section),
        framing.loading,
        study.members.criteria,
    )
    axes, length_mm = Axes.through(*beam.ends_mm), math.dist(*beam.ends_mm)
    weight = 0.0 if section.is_panel and beam.tributary_mm else float(section.weight_kn_per_m)
    framing.add_weight(beam.name, weight * length_mm)
    loads = [
        Load(Case.SELF, 0.0, length_mm, weight, weight),
        *framing.tributary_loads(beam, *beam.ends_mm, length_mm),
        *framing.received[beam.name],
        *wall_loads,
        *given_loads(beam.loads, length_mm),
    ]
    inputs = [
        beam,
        section,
        loading,
        framing.behind(beam),
        [load.first for load in wall_loads],
        [segment(rest.bearer) for rest in supports],
    ]
    places = [rest.at_mm for rest in supports]
    line = LineBeam(
        section, length_mm, places, loads, continuous=beam.continuous, over_walls=_over_walls(supports)
    )
    for rest, forces in zip(supports, line.reactions, strict=True):
        framing.hand_over(rest.bearer, forces, [axes.point(rest.at_mm)], inputs)

    sheet, stiffness_sheet = study.enter(beam.name, beam.level, "beam", beam.section, beam.ends_mm)
    combinations = loading.combinations(line.acting, "frame" if beam.girder else "floor")
    demands, use = Demands.of(line.response, combinations, inputs), beam.use or loading.use(line.acting)
    is_held = beam.tributary_mm or beam.name in framing.decked
    unbraced_mm = 0.0 if is_held else traced(float(line.response.span_mm.max()), beam.ends_mm)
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
        seat for seat in seats if not (beam.connection and seat.at_end and isinstance(seat.bearer, Beam))
    ]
    study.bearings.check(sheet, section, seats, combinations, inputs)
    study.joint_forces += end_forces(sheet, beam, demands)
    study.joint_forces += uplift_forces(sheet, beam.hold_down, line.reactions, combinations, inputs)
    study.draw(sheet, line.response, combinations, places)
