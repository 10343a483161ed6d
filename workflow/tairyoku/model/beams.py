"""The beams of a level, and what each rests on."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.supports import Upright
from tairyoku.model.walls import Pier
from tairyoku.project.base import Point
from tairyoku.project.frames import Frame
from tairyoku.project.member_parts import as_names
from tairyoku.project.members import Beam
from tairyoku.text import Text


@dataclass(frozen=True, eq=False)
class Spanning:
    """A beam or frame member, as what a deck or another beam can rest on."""

    name: str
    line: Line
    sections: tuple[str, ...]
    """Several where the members stage is to choose."""


@dataclass(frozen=True, eq=False)
class PlacedBeam(Spanning):
    row: Beam

    @staticmethod
    def of(row: Beam) -> "PlacedBeam":
        line = Line((row.start_x_mm, row.start_y_mm), (row.end_x_mm, row.end_y_mm))
        return PlacedBeam(row.name, line, tuple(as_names(row.section)), row)

    @property
    def id(self) -> ElementId:
        return ElementId("beam", self.name, self.row.level)


def deck_bearers(frame: Frame) -> Iterator[Spanning]:
    """Yields the members of a frame that carry a deck, as lines in plan."""
    places = {node.name: (node.x_mm, node.y_mm) for node in frame.nodes}
    for member in frame.members:
        if member.carries_deck:
            yield Spanning(
                frame.label(member),
                Line(places[member.nodes[0]], places[member.nodes[-1]]),
                (member.section,),
            )


Bearer = Upright | Spanning


@dataclass(frozen=True)
class Rest:
    """A place along a beam or strip where something carries it."""

    at_mm: float
    bearer: Bearer
    in_line: bool = False
    """At an end of a wall that runs along the member."""


def rests(line: Line, bearers: Iterable[Bearer]) -> Iterator[Rest]:
    """Yields where columns stand under a line, walls and beams cross it, and walls in line with it end."""
    length_mm = line.length_mm
    for bearer in bearers:
        (s0, t0), (s1, t1) = sorted([line.local(bearer.line.start), line.local(bearer.line.end)])
        if max(abs(t0), abs(t1)) <= REACH_MM:
            if not isinstance(bearer, Spanning) and s0 <= length_mm + REACH_MM and s1 >= -REACH_MM:
                for place in sorted({s0, s1}):
                    yield Rest(_snapped(place, length_mm), bearer, isinstance(bearer, Pier))
        elif t0 * t1 <= 0 or min(abs(t0), abs(t1)) <= REACH_MM:
            place = s0 + (s1 - s0) * min(max(t0 / (t0 - t1), 0.0), 1.0)
            if -REACH_MM <= place <= length_mm + REACH_MM:
                yield Rest(_snapped(place, length_mm), bearer)


def _snapped(place: float, length_mm: float) -> float:
    return 0.0 if place <= REACH_MM else length_mm if place >= length_mm - REACH_MM else round(place, 3)


def in_order(found: Iterable[Rest]) -> list[Rest]:
    """Keeps one support at each place: a column or a wall before a beam, which would only pass the load on."""

    def rank(rest: Rest) -> tuple[bool, bool, bool, str]:
        bearer = rest.bearer
        return isinstance(bearer, Spanning), isinstance(bearer, Pier), not rest.in_line, bearer.name

    kept: list[Rest] = []
    for rest in sorted(found, key=rank):
        if all(abs(rest.at_mm - other.at_mm) > REACH_MM for other in kept):
            kept.append(rest)
    return sorted(kept, key=lambda rest: rest.at_mm)


def beam_rests(
    beams: Sequence[PlacedBeam], uprights: Sequence[Upright], place: Callable[[Point], str]
) -> dict[PlacedBeam, list[Rest]]:
    """Returns the supports of one level's beams, each beam after those that rest on it."""
    found = {beam.name: (beam, _rests_of(beam, beams, uprights, place)) for beam in beams}
    carried: dict[str, list[str]] = {name: [] for name in sorted(found)}
    for name in carried:
        for rest in found[name][1]:
            if isinstance(rest.bearer, PlacedBeam):
                carried[rest.bearer.name].append(name)
    try:
        return dict(found[name] for name in TopologicalSorter(carried).static_order())
    except CycleError as error:
        raise found[error.args[1][0]][0].row.error(
            "",
            Text(
                "梁 {names} が互いに支え合っています。", "Beams {names} rest on each other in a loop."
            ).format(names=" → ".join(error.args[1])),
            Text(
                "`rests_on` で受ける梁を指定するか、`frames` の骨組にしてください。",
                "Say which carries which with `rests_on`, or make them one of `frames`.",
            ),
        ) from None


def _rests_of(
    beam: PlacedBeam, beams: Sequence[PlacedBeam], uprights: Sequence[Upright], place: Callable[[Point], str]
) -> list[Rest]:
    line, named = beam.line, beam.row.rests_on
    others = [other for other in beams if other is not beam]
    if named is None:
        # Where two beams end at the same unsupported corner, the one listed first carries the other.
        later = beams[list(beams).index(beam) :]
        on_beams = [
            rest
            for rest in rests(line, others)
            if rest.at_mm in (0.0, line.length_mm)
            and not (rest.bearer in later and _ends_at(rest.bearer.line, line.point(rest.at_mm)))
        ]
    else:
        on_beams = list(rests(line, [other for other in others if other.name in named]))
        if missed := sorted(set(named) - {rest.bearer.name for rest in on_beams}):
            raise beam.row.error(
                "rests_on",
                Text("梁 `{name}` とは交わりません。", "It does not meet beam `{name}`.").format(
                    name=missed[0]
                ),
                Text("座標か名前を直してください。", "Correct the coordinates or the name."),
            )
    found = in_order([*rests(line, uprights), *on_beams])
    if len(found) < 2:
        free = line.end if found and found[0].at_mm < line.length_mm / 2 else line.start
        raise beam.row.error(
            "",
            Text(
                "梁の支点が {n} つで、材端 {place} が z 方向に不安定です。",
                "The beam has {n} support(s), so its end at {place} is free in z.",
            ).format(n=len(found), place=place(free)),
            Text(
                "この層の柱・CLT 壁・梁の上を 2 か所以上通るようにしてください。",
                "Run it over two or more of this level's columns, CLT walls or beams.",
            ),
        )
    return found


def _ends_at(line: Line, point: Point) -> bool:
    return min(math.dist(point, end) for end in (line.start, line.end)) <= 2 * REACH_MM


def beam_under(point: Point, beams: Iterable[PlacedBeam]) -> PlacedBeam | None:
    """Returns the first beam that passes a point. Where beams cross, `beam_rests` has the upper one first."""
    return next((beam for beam in beams if beam.line.meets(point)), None)


def span_at(at_mm: float, supports: Sequence[Rest]) -> Sequence[Rest]:
    """Returns the two supports of the span that holds a place, or that its overhang runs on from."""
    return next((pair for pair in pairwise(supports) if at_mm <= pair[1].at_mm), supports[-2:])


def static_shares(
    beam: PlacedBeam, point: Point, supports: Mapping[PlacedBeam, Sequence[Rest]]
) -> Iterator[tuple[float, Upright, Point]]:
    """Yields how a load on a beam reaches walls and columns over simple spans: share, bearer and place.

    A load on an overhang gives one share above 1 and one below 0.
    """
    at_mm = beam.line.nearest_mm(point)
    left, right = span_at(at_mm, supports[beam])
    fraction = (at_mm - left.at_mm) / (right.at_mm - left.at_mm)
    for rest, share in ((left, 1 - fraction), (right, fraction)):
        place = beam.line.point(rest.at_mm)
        if not isinstance(rest.bearer, Spanning):
            yield share, rest.bearer, place
        elif isinstance(rest.bearer, PlacedBeam):
            for part, bearer, landing in static_shares(rest.bearer, place, supports):
                yield share * part, bearer, landing
