"""The way down from a CLT wall that starts above level 1: through floors, beams and columns, to walls or the ground."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import shapely

from tairyoku.model.beams import Bearer, PlacedBeam, Rest, beam_under, deck_bearers, in_order, rests, span_at
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.elements import Key
from tairyoku.model.geometry import REACH_MM, Line, Shape, chords
from tairyoku.model.supports import Upright
from tairyoku.model.walls import CltPier
from tairyoku.project.base import Point
from tairyoku.project.member_parts import CltSection, as_names
from tairyoku.project.members import Beam, Deck, Members

# Tie-downs this close across a floor's span load one strip of it.
_IN_LINE_MM = 2 * REACH_MM
_FAR_MM, _ROUNDING_MM = 1e6, 1e-3


@dataclass(frozen=True)
class Span:
    """A beam, or the strip of a CLT floor that passes under a load."""

    name: str
    level: int
    line: Line = field(compare=False)
    rests: Sequence[Rest] = field(compare=False)
    row: Beam | Deck = field(compare=False)
    walls: Sequence[CltPier] = field(default=(), compare=False)
    """Those that stand on a strip."""
    edge_mm: float = field(default=math.inf, compare=False)
    """From a strip's centre line to the nearest edge of its floor beside the loads."""
    apart_mm: float = field(default=math.inf, compare=False)
    """From there to the next strip that is loaded beside it."""

    @property
    def is_strip(self) -> bool:
        return isinstance(self.row, Deck)

    @property
    def section(self) -> str:
        """The config is refused where a beam under a CLT wall has several to choose from."""
        return as_names(self.row.section)[0]

    def shares(self, at_mm: float) -> list[tuple[Rest, float]]:
        """Returns the two reactions of a unit load. Spans are simple, and the end ones may overhang."""
        left, right = span_at(at_mm, self.rests)
        fraction = (at_mm - left.at_mm) / (right.at_mm - left.at_mm)
        return [(left, 1 - fraction), (right, fraction)]


@dataclass
class Path:
    """Where the shares of a unit downward force go. It ends at the head of a CLT wall or on the foundation."""

    point: Point
    first: Upright | Span | None = None
    """What is right under it."""
    on_spans: list[tuple[float, Span, float]] = field(default_factory=list)
    """With the place along each."""
    on_posts: list[tuple[float, Post]] = field(default_factory=list)
    on_piers: list[tuple[float, CltPier, Point]] = field(default_factory=list)
    on_ground: list[tuple[float, Point]] = field(default_factory=list)
    lost: list[Point] = field(default_factory=list)
    """Where it meets something else, or nothing. It is taken straight to the ground from there."""


@dataclass(frozen=True)
class Transfer:
    """A wall's lowest pier, which loads what is under it at its two tie-downs."""

    pier: CltPier
    paths: tuple[Path, Path]
    """From its start and from its end."""

    @property
    def arm_mm(self) -> float:
        return float(self.pier.length_mm - 2 * self.pier.type.tie_down_edge_mm)

    @property
    def spans(self) -> list[Span]:
        return list(dict.fromkeys(span for path in self.paths for _, span, _ in path.on_spans))

    @property
    def carriers(self) -> list[CltPier]:
        return list(dict.fromkeys(pier for path in self.paths for _, pier, _ in path.on_piers))

    @property
    def posts(self) -> list[Post]:
        return list(dict.fromkeys(post for path in self.paths for _, post in path.on_posts))

    def forces_kn(self, moment_knm: float, axial_kn: float) -> tuple[float, float]:
        """Returns the downward forces at its start and its end. A positive moment presses its end."""
        couple_kn = 1e3 * float(moment_knm) / self.arm_mm
        return float(axial_kn) / 2 - couple_kn, float(axial_kn) / 2 + couple_kn


def transfers(model: BuildingModel) -> list[Transfer]:
    """Returns them from the top down, so that each comes before those that it stands on."""
    found, strips = [], _strips(model)
    for pier in sorted(model.raised_piers, key=lambda pier: -pier.level):
        start, end = map(Path, pier.couple_points)
        for path in (start, end):
            path.first = _under(model, pier.level - 1, path.point) or strips.get((pier.level, path.point))
            _follow(model, path, path.first, 1.0, path.point)
        found.append(Transfer(pier, (start, end)))
    return found


def added_forces(
    found: Sequence[Transfer], feet: Mapping[str, tuple[float, float]]
) -> dict[str, tuple[float, float]]:
    """Returns by wall the moment and the compression that others put on it, given those at their feet.

    A moment that is given for a wall already holds what is put on that wall.
    """
    added: dict[str, tuple[float, float]] = {}
    for one in found:
        landed_knm, landed_kn = added.get(one.pier.name, (0.0, 0.0))
        moment_knm, axial_kn = feet.get(one.pier.name, (landed_knm, 0.0))
        for force_kn, path in zip(one.forces_kn(moment_knm, axial_kn + landed_kn), one.paths, strict=True):
            for share, pier, point in path.on_piers:
                knm, kn = added.get(pier.name, (0.0, 0.0))
                arm_m = (place_on(pier, point) + float(pier.offset_mm)) / 1e3
                added[pier.name] = knm + share * force_kn * arm_m, kn + share * force_kn
    return added


def landed_moments_knm(model: BuildingModel, weights_kn: Mapping[Key, float]) -> dict[Key, float]:
    """Returns the moment about each pier's centre of the walls that land on it, along its wall's angle."""
    moments: dict[Key, float] = defaultdict(float)
    for one in transfers(model):
        for share, pier, point in (landing for path in one.paths for landing in path.on_piers):
            moments[pier.key] += share * weights_kn.get(one.pier.key, 0.0) / 2 * place_on(pier, point) / 1e3
    return moments


def place_on(pier: CltPier, point: Point) -> float:
    """Returns how far a point is from a pier's centre, along the angle of its wall's lowest row."""
    return round(pier.sense * (pier.line.local(point)[0] - float(pier.length_mm) / 2), 4)


def _under(model: BuildingModel, level: int, point: Point) -> Upright | Span | None:
    if uprights := [one for one in model.uprights_on[level] if one.line.meets(point)]:
        return min(uprights, key=lambda one: one.line.distance_mm(point))
    beam = beam_under(point, model.beam_rests[level])
    return _span_of(model, beam) if beam else None


def _span_of(model: BuildingModel, beam: PlacedBeam) -> Span:
    return Span(beam.name, beam.row.level, beam.line, model.beam_rests[beam.row.level][beam], beam.row)


def _strips(model: BuildingModel) -> dict[tuple[int, Point], Span]:
    """Returns the strip under each tie-down on a bare floor, by the wall's level and the point. Those in line share one."""
    loads: dict[Span, list[tuple[CltPier, Point]]] = defaultdict(list)
    for pier in sorted(model.raised_piers, key=lambda pier: pier.name):
        for point in pier.couple_points:
            if not _under(model, pier.level - 1, point) and (own := _strip(model, pier, point)):
                shared = (
                    one for one in loads if one.row is own.row and one.line.distance_mm(point) <= _IN_LINE_MM
                )
                loads[next(shared, own)].append((pier, point))
    loaded = {span: _loaded_part(span, [point for _, point in on]) for span, on in loads.items()}
    found: dict[tuple[int, Point], Span] = {}
    for span, on in loads.items():
        assert isinstance(span.row, Deck)
        part, floor = loaded[span], _shape_of(model, span.row)
        beside = part.band(2 * _FAR_MM)
        axis, outside = (
            shapely.LineString([part.start, part.end]),
            beside.difference(floor.buffer(_ROUNDING_MM)),
        )
        others = (
            shapely.LineString([line.start, line.end]).intersection(beside)
            for one, line in loaded.items()
            if one != span and one.row is span.row
        )
        whole = replace(
            span,
            walls=list(dict.fromkeys(pier for pier, _ in on)),
            edge_mm=round(axis.distance(outside), 1),
            apart_mm=min(
                (round(axis.distance(one), 3) for one in others if not one.is_empty), default=math.inf
            ),
        )
        found |= {(pier.level, point): whole for pier, point in on}
    return found


def _loaded_part(span: Span, points: Sequence[Point]) -> Line:
    """Returns the stretch of a strip that these loads bend, without what lies on its outermost supports."""
    places = [span.line.nearest_mm(point) for point in points]
    places += [rest.at_mm for at_mm in places for rest in span_at(at_mm, span.rests)]
    trim_mm = min(REACH_MM, (max(places) - min(places)) / 4)
    return Line(span.line.point(min(places) + trim_mm), span.line.point(max(places) - trim_mm))


def _shape_of(model: BuildingModel, deck: Deck) -> Shape:
    shape = model.level(deck.level).surface
    return shape.intersection(shapely.Polygon(deck.outline_mm)) if deck.outline_mm else shape


def _strip(model: BuildingModel, pier: CltPier, point: Point) -> Span | None:
    members, level = model.config.members or Members(), pier.level - 1
    for deck in members.decks:
        if deck.level != level or not isinstance(members.sections[deck.section], CltSection):
            continue
        shape, axes = _shape_of(model, deck), Line.towards(deck.angle_deg)
        along, across = axes.local(point)
        # A chord along the very edge of the floor is not found reliably.
        for start, end in chords(axes.local_shape(shape).buffer(1, join_style="mitre"), 1, across):
            line = Line(axes.point(start + 1, across), axes.point(end - 1, across))
            found = in_order(rests(line, _crossing(model, level, axes)))
            if start <= along <= end and len(found) > 1:
                # The tie-downs of a wall that runs along the span share one strip.
                is_shared = all(line.distance_mm(one) <= _IN_LINE_MM for one in pier.couple_points)
                side = "" if is_shared else f" ({pier.couple_points.index(point) + 1})"
                return Span(f"{deck.name}: {pier.name}{side}", level, line, found, deck)
    return None


def _crossing(model: BuildingModel, level: int, axes: Line) -> Iterator[Bearer]:
    """Yields what a deck that spans along these axes can rest on."""
    frames = model.config.members.frames if model.config.members else []
    members = [one for frame in frames if frame.level == level for one in deck_bearers(frame)]
    bearers: list[Bearer] = [*model.uprights_on[level], *model.beams_on[level], *members]
    for one in bearers:
        if abs(axes.local(one.line.start)[1] - axes.local(one.line.end)[1]) > 2 * REACH_MM:
            yield one


def _follow(model: BuildingModel, path: Path, onto: Bearer | Span | None, share: float, point: Point) -> None:
    if abs(share) < 1e-9:
        return
    if isinstance(onto, PlacedBeam):
        onto = _span_of(model, onto)
    if isinstance(onto, Span):
        at_mm = onto.line.nearest_mm(point)
        path.on_spans.append((share, onto, at_mm))
        for rest, part in onto.shares(at_mm):
            _follow(model, path, rest.bearer, share * part, onto.line.point(rest.at_mm))
    elif isinstance(onto, CltPier):
        path.on_piers.append((share, onto, point))
    elif isinstance(onto, Post):
        path.on_posts.append((share, onto))
        if onto.level == 1:
            path.on_ground.append((share, onto.point))
        else:
            _follow(model, path, _under(model, onto.level - 1, onto.point), share, onto.point)
    else:
        path.lost.append(point)
        path.on_ground.append((share, point))
