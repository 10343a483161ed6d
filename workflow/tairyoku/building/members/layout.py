"""Where a line in plan finds its supports, and the part of the level that it carries."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely.affinity import affine_transform

from tairyoku.building.loads.plan import Shape
from tairyoku.building.loads.supports import Support
from tairyoku.project.base import Point
from tairyoku.project.geometry import Column, Wall
from tairyoku.project.members import Beam
from tairyoku.working.functions import cos_deg, sin_deg

Bearer = Column | Wall | Beam

REACH_MM = 60.0
"""Centre lines that pass this close still meet: about half a column."""


def segment(bearer: Bearer) -> Support:
    return Support(bearer.name, *bearer.ends_mm) if isinstance(bearer, Beam) else Support.of(bearer)


@dataclass(frozen=True)
class Axes:
    """Plan coordinates along a line and to its left."""

    origin: Point
    cos: float
    sin: float

    @staticmethod
    def through(start: Point, end: Point) -> "Axes":
        (x0, y0), (x1, y1), length = map(float, start), map(float, end), math.dist(start, end)
        return Axes((x0, y0), (x1 - x0) / length, (y1 - y0) / length)

    @staticmethod
    def towards(angle_deg: float) -> "Axes":
        return Axes((0.0, 0.0), cos_deg(angle_deg), sin_deg(angle_deg))

    def local(self, point: Point) -> Point:
        dx, dy = float(point[0]) - self.origin[0], float(point[1]) - self.origin[1]
        return dx * self.cos + dy * self.sin, dy * self.cos - dx * self.sin

    def point(self, along: float, across: float = 0.0) -> Point:
        return self.origin[0] + along * self.cos - across * self.sin, self.origin[
            1
        ] + along * self.sin + across * self.cos

    def local_shape(self, shape: Shape) -> Shape:
        return affine_transform(shape, [self.cos, self.sin, -self.sin, self.cos, *self.local((0.0, 0.0))])

    def band(self, length_mm: float, width_mm: float) -> Shape:
        half = float(width_mm) / 2
        return shapely.Polygon(
            [self.point(*corner) for corner in ((0, -half), (length_mm, -half), (length_mm, half), (0, half))]
        )


@dataclass(frozen=True)
class Rest:
    at_mm: float
    bearer: Bearer
    in_line: bool = False
    """At an end of a wall that runs along the member."""


def rests(axes: Axes, length_mm: float, bearers: Iterable[Bearer]) -> Iterator[Rest]:
    """Where columns stand under a line, walls and beams cross it, and walls in line with it begin and end."""
    for bearer in bearers:
        line = segment(bearer)
        (s0, t0), (s1, t1) = sorted([axes.local(line.start), axes.local(line.end)])
        if max(abs(t0), abs(t1)) <= REACH_MM:
            if not isinstance(bearer, Beam) and s0 <= length_mm + REACH_MM and s1 >= -REACH_MM:
                for place in sorted({s0, s1}):
                    yield Rest(_snapped(place, length_mm), bearer, isinstance(bearer, Wall))
        elif t0 * t1 <= 0 or min(abs(t0), abs(t1)) <= REACH_MM:
            place = s0 + (s1 - s0) * min(max(t0 / (t0 - t1), 0.0), 1.0)
            if -REACH_MM <= place <= length_mm + REACH_MM:
                yield Rest(_snapped(place, length_mm), bearer)


def _snapped(place: float, length_mm: float) -> float:
    return 0.0 if place <= REACH_MM else length_mm if place >= length_mm - REACH_MM else round(place, 3)


def in_order(found: Iterable[Rest]) -> list[Rest]:
    """One support at each place: a column or a wall before a beam, which would only pass the load on to it."""
    kept: list[Rest] = []
    for rest in sorted(
        found,
        key=lambda r: (isinstance(r.bearer, Beam), isinstance(r.bearer, Wall), not r.in_line, r.bearer.name),
    ):
        if all(abs(rest.at_mm - other.at_mm) > REACH_MM for other in kept):
            kept.append(rest)
    return sorted(kept, key=lambda rest: rest.at_mm)


def polygons(shape: Shape) -> list[Shape]:
    return [part for part in shapely.get_parts(shape) if part.geom_type == "Polygon" and part.area > 1.0]


def cuts(shapes: Sequence[Shape], axis: int, extra: Iterable[float] = ()) -> list[tuple[float, float]]:
    """The intervals along a local axis within which the shapes have no corner."""
    places = [float(place) for shape in shapes for place in shapely.get_coordinates(shape)[:, axis]]
    inside = [place for place in extra if places and min(places) < place < max(places)]
    return list(pairwise(sorted({round(place, 3) for place in (*places, *inside)})))


def chords(shape: Shape, axis: int, place: float) -> list[tuple[float, float]]:
    """The stretches of a shape on the line where local coordinate `axis` equals `place`."""
    if shape.is_empty:
        return []
    other = 1 - axis
    ends = [(place, shape.bounds[other] - 1), (place, shape.bounds[other + 2] + 1)]
    line = shapely.LineString([end if axis == 0 else end[::-1] for end in ends])
    parts = shapely.get_parts(shape.intersection(line))
    return sorted((part.bounds[other], part.bounds[other + 2]) for part in parts if part.length > 0)


def widths(shape: Shape) -> Iterator[tuple[float, float, float, float]]:
    """A local shape as stretches along the line: start, end, and its width at each."""
    for start, end in cuts([shape], 0):
        near, far = (
            sum(b - a for a, b in chords(shape, 0, start + share * (end - start))) for share in (0.25, 0.75)
        )
        yield start, end, 1.5 * near - 0.5 * far, 1.5 * far - 0.5 * near
