"""Gable, hip and shed roofs as planes with eaves, and the gable walls under them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

import shapely

from tairyoku.model.geometry import REACH_MM, Line, Shape, areal, edges_of, polygons
from tairyoku.project.base import Point
from tairyoku.project.geometry import RoofShape

_FAR_MM = 1e7
_GRID_MM = 0.001
# Rounded corners leave an edge this far from square.
_OUT_OF_SQUARE_MM = 2.0


@dataclass(frozen=True, eq=False)
class Plane:
    """One face of a roof, in plan."""

    foot: Line
    """Where it is level with the top of the walls. It rises to the left."""
    slope_deg: float
    shape: Shape

    def height_mm(self, point: Point) -> float:
        return math.tan(math.radians(self.slope_deg)) * self.foot.local(point)[1]

    @property
    def rise_deg(self) -> float:
        """The plan angle in which it rises."""
        cos, sin = self.foot.direction
        return math.degrees(math.atan2(cos, -sin))

    def is_level_with(self, other: "Plane") -> bool:
        probes = [self.foot.point(*place) for place in ((0, 0), (1e4, 0), (0, 1e4))]
        return all(abs(self.height_mm(one) - other.height_mm(one)) < _OUT_OF_SQUARE_MM for one in probes)

    def under(self, other: "Plane") -> Shape:
        """Returns the half of the plan in which it is lower than a plane that is not level with it."""
        x, y = self.foot.start
        gap, along_x, along_y = (
            other.height_mm(one) - self.height_mm(one) for one in ((x, y), (x + 1e3, y), (x, y + 1e3))
        )
        dx, dy = (along_x - gap) / 1e3, (along_y - gap) / 1e3
        if (size := math.hypot(dx, dy)) < 1e-6:
            return shapely.Point(x, y).buffer(_FAR_MM) if gap > 0 else shapely.Polygon()
        start = x - gap * dx / size**2, y - gap * dy / size**2
        edge = Line(start, (start[0] + 1e3 * dy / size, start[1] - 1e3 * dx / size))
        corners = ((-_FAR_MM, 0), (_FAR_MM, 0), (_FAR_MM, _FAR_MM), (-_FAR_MM, _FAR_MM))
        return shapely.Polygon([edge.point(*corner) for corner in corners])


@dataclass(frozen=True)
class Gable:
    """A stretch of wall between the top of a level and its roof."""

    line: Line
    heights_mm: tuple[float, float]

    @property
    def area_m2(self) -> float:
        return self.line.length_mm * sum(self.heights_mm) / 2e6

    @property
    def centre(self) -> Point:
        first, last = self.heights_mm
        return self.line.at((first + 2 * last) / (3 * (first + last)))


@dataclass(frozen=True, eq=False)
class PlacedRoof:
    row: RoofShape
    planes: Sequence[Plane]
    walls: Sequence[Line]
    """The edges of what it covers, where no level stands on them."""

    @property
    def shape(self) -> Shape:
        return _united([plane.shape for plane in self.planes])

    @property
    def rise_mm(self) -> float:
        """From the top of the level to the highest point of the roofing."""
        heights = [one.height_mm(at) for one in self.planes for at in shapely.get_coordinates(one.shape)]
        return round(float(max(heights, default=0.0)), 3) + self.row.thickness_mm

    def gables(self) -> Iterator[Gable]:
        for plane in self.planes:
            for line in (one for wall in self.walls for one in within(wall, plane.shape)):
                first, last = (max(plane.height_mm(end), 0.0) for end in (line.start, line.end))
                if max(first, last) > _OUT_OF_SQUARE_MM:
                    yield Gable(line, (first, last))

    def elevation(self, across: Line) -> Shape:
        """Returns its outline with its gables, along a line in plan and up from the top of the level."""
        parts = []
        for plane in self.planes:
            for part in polygons(plane.shape):
                seen = [(across.local(at)[0], plane.height_mm(at)) for at in part.exterior.coords]
                for (x0, z0), (x1, z1) in pairwise(seen):
                    ends = [
                        (x, y)
                        for x, z in ((x0, z0), (x1, z1))
                        for y in (min(z, 0), z + self.row.thickness_mm)
                    ]
                    parts.append(shapely.MultiPoint(ends).convex_hull)
        return _united(parts)


def within(line: Line, shape: Shape) -> list[Line]:
    """Returns the stretches of a line in a shape or on its edge, but for those that only touch it."""
    inside = shapely.LineString([line.start, line.end]).intersection(shape.buffer(0.05, join_style="mitre"))
    return [
        Line(part.coords[0], part.coords[-1]) for part in shapely.get_parts(inside) if part.length > REACH_MM
    ]


def place_roofs(rows: Sequence[RoofShape], outline: Shape, closed: Shape) -> list[PlacedRoof]:
    """`closed` is where a level or a balcony leaves no room for a roof. Where roofs overlap, the higher shows."""
    bodies: list[tuple[RoofShape, Shape, list[Plane]]] = []
    walls = []
    for row in rows:
        base = shapely.Polygon(row.outline_mm) if row.outline_mm else outline
        roofed = areal(base.intersection(outline).difference(closed), clean=True)
        free = shapely.line_merge(roofed.boundary.difference(closed.buffer(0.01, join_style="mitre")))
        walls.append([Line(*ends) for part in shapely.get_parts(free) for ends in pairwise(part.coords)])
        eaves = free.buffer(row.eaves_mm, cap_style="flat", join_style="mitre") if row.eaves_mm else roofed
        reach = _united([roofed, eaves.difference(outline).difference(closed)])
        for piece, feet in _pieces(row, base, roofed):
            shape = areal(piece.buffer(row.eaves_mm + _OUT_OF_SQUARE_MM, join_style="mitre") & reach)
            bodies.append((row, shape, [Plane(foot, row.slope_deg, shape) for foot in feet]))
    return [
        PlacedRoof(
            row, _merged([one for body in bodies if body[0] is row for one in _faces(body, bodies)]), lines
        )
        for row, lines in zip(rows, walls, strict=True)
    ]


def _faces(
    body: tuple[RoofShape, Shape, list[Plane]], bodies: Sequence[tuple[RoofShape, Shape, list[Plane]]]
) -> Iterator[Plane]:
    """A convex roof is the lowest of its planes. Of two that are level, the earlier shows."""
    _, whole, planes = body
    for plane in planes:
        shape = shapely.intersection_all([whole, *(plane.under(one) for one in planes if one is not plane)])
        is_earlier = True
        for other in bodies:
            if other is body:
                is_earlier = False
                continue
            sloping = [one for one in other[2] if not plane.is_level_with(one)]
            if is_earlier or len(sloping) == len(other[2]):
                higher = shapely.intersection_all([other[1], *map(plane.under, sloping)])
                shape = areal(shape).difference(areal(higher))
        yield replace(plane, shape=areal(shape))


def _merged(faces: Sequence[Plane]) -> list[Plane]:
    groups: list[list[Plane]] = []
    for face in faces:
        if group := next((one for one in groups if one[0].is_level_with(face)), None):
            group.append(face)
        else:
            groups.append([face])
    planes = [replace(group[0], shape=_united([one.shape for one in group])) for group in groups]
    return [plane for plane in planes if not plane.shape.is_empty]


def _united(shapes: Sequence[Shape]) -> Shape:
    closed = shapely.union_all([one.buffer(0.1, join_style="mitre") for one in shapes if one.area])
    return shapely.set_precision(areal(closed.buffer(-0.1, join_style="mitre"), clean=True), _GRID_MM)


def _pieces(row: RoofShape, base: Shape, roofed: Shape) -> Iterator[tuple[Shape, list[Line]]]:
    """Yields convex roofs whose highest parts make up this one, each with the feet of its planes."""
    if roofed.is_empty:
        return
    if row.shape == "hip":
        for piece in hip_pieces(base):
            if piece.intersection(roofed).area > REACH_MM * math.sqrt(piece.area):
                yield piece, edges_of(shapely.orient_polygons(piece))
        return
    shape = base if row.outline_mm else roofed
    if row.fall_deg is None:
        sides = edges_of(shape.oriented_envelope)[:2]
        cos, sin = max(sides, key=lambda one: (round(one.length_mm), abs(one.direction[0]))).direction
        axis = Line((0.0, 0.0), (cos, sin))
    else:
        axis = Line.towards(row.fall_deg + 90)
    start, low, end, high = axis.local_shape(shape).bounds
    piece = shapely.Polygon(
        [axis.point(*at) for at in ((start, low), (end, low), (end, high), (start, high))]
    )
    yield piece, edges_of(piece)[: 3 if row.shape == "gable" else 1 : 2]


def hip_pieces(base: Shape) -> list[Shape]:
    """Returns a convex plan itself, the largest rectangles in a square-cornered one, and nothing for others."""
    base = shapely.remove_repeated_points(base).simplify(1.0)
    if base.convex_hull.area - base.area < base.length:
        return [base.convex_hull]
    axis = max(edges_of(base), key=lambda edge: edge.length_mm)
    local = axis.local_shape(base)
    if any(
        min(abs(x1 - x0), abs(y1 - y0)) > _OUT_OF_SQUARE_MM
        for (x0, y0), (x1, y1) in pairwise(local.exterior.coords)
    ):
        return []
    room = local.buffer(_OUT_OF_SQUARE_MM, join_style="mitre")
    xs, ys = (_distinct(values) for values in shapely.get_coordinates(local).T.tolist())
    boxes = [shapely.box(a, c, b, d) for a, b in combinations(xs, 2) for c, d in combinations(ys, 2)]
    largest: list[Shape] = []
    for box in sorted(filter(room.contains, boxes), key=lambda box: -box.area):
        if not any(other.covers(box) for other in largest):
            largest.append(box)
    return [shapely.Polygon([axis.point(*at) for at in box.exterior.coords]) for box in largest]


def _distinct(values: Sequence[float]) -> list[float]:
    ordered = sorted(values)
    return [ordered[0], *(b for a, b in pairwise(ordered) if b - a > _OUT_OF_SQUARE_MM)]
