"""The areas that the wall quantity is reckoned on: floors, their outer quarters, and elevations."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely
from shapely.affinity import translate

from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line, Shape, polygons
from tairyoku.model.walls import Pier
from tairyoku.project.base import Point
from tairyoku.project.wall_quantity import QuasiWall
from tairyoku.working.functions import cos_deg, sin_deg

_FAR_MM = 1e9


def main_axes_deg(piers: Sequence[Pier]) -> tuple[float, float]:
    """Returns the two directions at right angles along which most of the walls' length runs."""
    lengths: dict[float, float] = {}
    for pier in piers:
        angle = round(float(pier.angle_deg) % 90, 4) % 90
        lengths[angle] = lengths.get(angle, 0.0) + float(pier.length_mm)
    first = max(sorted(lengths), key=lambda angle: round(lengths[angle], 3))
    return first, first + 90


def line_of_quasi(row: QuasiWall) -> Line:
    dx, dy = row.length_mm / 2 * cos_deg(row.angle_deg), row.length_mm / 2 * sin_deg(row.angle_deg)
    return Line((row.x_mm - dx, row.y_mm - dy), (row.x_mm + dx, row.y_mm + dy))


@dataclass(frozen=True)
class Quarter:
    """The outer quarter (側端部分) of a floor on one side of a direction."""

    axis: Line
    from_mm: float
    """To the left of the axis."""
    to_mm: float
    shape: Shape

    def holds(self, point: Point) -> bool:
        """A wall on the dividing line counts, and so does one beyond the floor's edge."""
        return self.from_mm - 1 <= self.axis.local(point)[1] <= self.to_mm + 1


def quarters(floor: Shape, direction_deg: float) -> tuple[Quarter, Quarter]:
    """Returns the side of the lesser X or Y first."""
    axis = Line.towards(direction_deg)
    start, least, end, most = axis.local_shape(floor).bounds
    depth = (most - least) / 4

    def quarter(from_mm: float, to_mm: float) -> Quarter:
        low, high = max(from_mm, least - 1), min(to_mm, most + 1)
        corners = ((start - 1, low), (end + 1, low), (end + 1, high), (start - 1, high))
        return Quarter(
            axis, from_mm, to_mm, floor.intersection(shapely.Polygon([axis.point(*one) for one in corners]))
        )

    right, left = quarter(-_FAR_MM, least + depth), quarter(most - depth, _FAR_MM)
    return (right, left) if direction_deg < 90 else (left, right)


def beyond_upper_walls(model: BuildingModel, number: int) -> Shape:
    """Returns a level's roof, with the part that lies under the eaves of those above."""
    level = model.level(number)
    above = shapely.union_all([model.enclosures[one.number] for one in model.levels[number:]])
    return level.roof if level.roof.is_empty else level.outline.difference(above)


def elevation(model: BuildingModel, direction_deg: float, face_mm: float) -> Shape:
    """Returns what wind along a direction meets, across it and above the foot of level 1.

    A roof with no planes is a rectangle up to its ridge.
    Across runs with Y for wind along X, and with X for wind along Y.
    """
    across = Line.towards(direction_deg + 90 if direction_deg < 90 else direction_deg - 90)
    boxes = []
    for level in model.levels:
        foot_mm, top_mm = float(level.foot_mm), float(level.top_mm)
        for part in polygons(model.enclosures[level.number]):
            start, _, end, _ = across.local_shape(part).bounds
            boxes.append(shapely.box(start - face_mm, foot_mm, end + face_mm, top_mm))
        boxes += [translate(roof.elevation(across), yoff=top_mm) for roof in level.roofs]
        is_boxed = level.roof_rise_mm and not level.roofs
        for part in polygons(beyond_upper_walls(model, level.number)) if is_boxed else ():
            start, _, end, _ = across.local_shape(part).bounds
            boxes.append(shapely.box(start, top_mm, end, top_mm + float(level.roof_rise_mm)))
    return shapely.union_all(boxes, grid_size=0.01).simplify(0.05)


@dataclass(frozen=True)
class Trapezoid:
    """A piece of an area whose size a reviewer can work by hand."""

    shape: Shape
    lower_mm: float
    upper_mm: float
    height_mm: float


def trapezoids(
    shape: Shape, direction_deg: float = 0.0, cuts_mm: Sequence[float] = ()
) -> Iterator[Trapezoid]:
    """Cuts a shape along lines in one direction, through each of its corners and at `cuts_mm`."""
    axis = Line.towards(direction_deg)
    local = shapely.set_precision(axis.local_shape(shape), 0.01).simplify(0.05)
    start, least, end, most = local.bounds
    heights = {
        round(float(y), 2) for y in (*shapely.get_coordinates(local)[:, 1], *cuts_mm) if least <= y <= most
    }
    for low, high in pairwise(sorted(heights)):
        pieces = (
            polygons(local.intersection(shapely.box(start - 1, low, end + 1, high)))
            if high - low > 0.5
            else []
        )
        for piece in sorted(pieces, key=lambda piece: piece.bounds):
            corners = piece.exterior.coords
            lower, upper = (
                [x for x, y in corners if math.isclose(y, at, abs_tol=0.1)] or [0.0] for at in (low, high)
            )
            placed = shapely.Polygon([axis.point(*corner) for corner in corners])
            yield Trapezoid(placed, max(lower) - min(lower), max(upper) - min(upper), high - low)
