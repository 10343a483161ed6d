"""Lines and shapes in plan, in mm, and the one tolerance by which they meet."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import shapely
from shapely.affinity import affine_transform

from tairyoku.project.base import REACH_MM as REACH_MM
from tairyoku.project.base import Point
from tairyoku.working.functions import cos_deg, sin_deg

Shape = Any
"""A shapely geometry."""


@dataclass(frozen=True)
class Line:
    """A straight stretch, with coordinates along it and to its left. A column's has no length."""

    start: Point
    end: Point

    @staticmethod
    def towards(angle_deg: float) -> "Line":
        """A unit stretch from the origin, for its coordinates."""
        return Line((0.0, 0.0), (cos_deg(angle_deg), sin_deg(angle_deg)))

    @cached_property
    def length_mm(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def direction(self) -> Point:
        """A unit vector; along X where the line has no length."""
        (x0, y0), (x1, y1), length = map(float, self.start), map(float, self.end), self.length_mm
        return ((x1 - x0) / length, (y1 - y0) / length) if length else (1.0, 0.0)

    def local(self, point: Point) -> Point:
        """Returns how far a point is along the line from its start, and how far to its left."""
        dx, dy = float(point[0]) - float(self.start[0]), float(point[1]) - float(self.start[1])
        cos, sin = self.direction
        return dx * cos + dy * sin, dy * cos - dx * sin

    def point(self, along_mm: float, across_mm: float = 0.0) -> Point:
        (x, y), (cos, sin) = map(float, self.start), self.direction
        return x + along_mm * cos - across_mm * sin, y + along_mm * sin + across_mm * cos

    def at(self, fraction: float) -> Point:
        (x0, y0), (x1, y1) = map(float, self.start), map(float, self.end)
        return x0 + (x1 - x0) * fraction, y0 + (y1 - y0) * fraction

    def nearest_mm(self, point: Point) -> float:
        """Returns how far along the line its nearest point is."""
        return min(max(self.local(point)[0], 0.0), self.length_mm)

    def distance_mm(self, point: Point) -> float:
        return math.dist(point, self.point(self.nearest_mm(point)))

    def meets(self, point: Point) -> bool:
        return self.distance_mm(point) <= REACH_MM

    def stretch_of(self, other: "Line") -> tuple[float, float] | None:
        """Returns where another line starts and ends along this one's axis, if it lies on that axis."""
        (first, first_across), (last, last_across) = sorted((self.local(other.start), self.local(other.end)))
        return (first, last) if max(abs(first_across), abs(last_across)) <= REACH_MM else None

    def local_shape(self, shape: Shape) -> Shape:
        cos, sin = self.direction
        return affine_transform(shape, [cos, sin, -sin, cos, *self.local((0.0, 0.0))])

    def band(self, width_mm: float) -> Shape:
        half, length = float(width_mm) / 2, self.length_mm
        return shapely.Polygon(
            [self.point(*corner) for corner in ((0, -half), (length, -half), (length, half), (0, half))]
        )


def encloses_area(corners: Sequence[Point]) -> bool:
    """Whether the corners, in order, make a polygon that does not cross itself."""
    if len(set(corners)) < 3:
        return False
    shape = shapely.Polygon(corners)
    return bool(shape.is_valid and shape.area >= 0.5)


def polygons(shape: Shape) -> list[Shape]:
    return [part for part in shapely.get_parts(shape) if part.geom_type == "Polygon" and part.area > 1.0]


def areal(shape: Shape, *, clean: bool = False) -> Shape:
    """Returns the parts that have an area; if `clean`, without the slivers and corners that rounding leaves."""
    if clean:
        shape = shape.buffer(-1, join_style="mitre").buffer(1, join_style="mitre").simplify(0.5)
    return shapely.MultiPolygon(polygons(shape))


def edges_of(shape: Shape, *, holes: bool = False) -> list[Line]:
    rings = [ring for part in polygons(shape) for ring in (part.exterior, *(part.interiors if holes else ()))]
    return [Line(*corners) for ring in rings for corners in pairwise(ring.coords)]


def sides_mm(shape: Shape) -> tuple[float, float]:
    """Returns the shorter and the longer side of the smallest rectangle around a shape."""
    if shape.is_empty:
        return 0.0, 0.0
    first, second, *_ = (math.dist(a, b) for a, b in pairwise(shape.oriented_envelope.exterior.coords))
    return min(first, second), max(first, second)


def cuts(shapes: Sequence[Shape], axis: int, extra: Iterable[float] = ()) -> list[tuple[float, float]]:
    """Returns the intervals along a local axis within which the shapes have no corner."""
    places = [float(place) for shape in shapes for place in shapely.get_coordinates(shape)[:, axis]]
    inside = [place for place in extra if places and min(places) < place < max(places)]
    return list(pairwise(sorted({round(place, 3) for place in (*places, *inside)})))


def chords(shape: Shape, axis: int, place: float) -> list[tuple[float, float]]:
    """Returns the stretches of a shape on the line where local coordinate `axis` equals `place`."""
    if shape.is_empty:
        return []
    other = 1 - axis
    ends = [(place, shape.bounds[other] - 1), (place, shape.bounds[other + 2] + 1)]
    line = shapely.LineString([end if axis == 0 else end[::-1] for end in ends])
    parts = shapely.get_parts(shape.intersection(line))
    return sorted((part.bounds[other], part.bounds[other + 2]) for part in parts if part.length > 0)


def widths(shape: Shape) -> Iterator[tuple[float, float, float, float]]:
    """Yields a local shape as stretches along the line: start, end, and its width at each."""
    for start, end in cuts([shape], 0):
        near, far = (
            sum(b - a for a, b in chords(shape, 0, start + share * (end - start))) for share in (0.25, 0.75)
        )
        yield start, end, 1.5 * near - 0.5 * far, 1.5 * far - 0.5 * near
