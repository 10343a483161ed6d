"""The walls and columns that carry a level, and which of them take a load from above."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely

from tairyoku.project.base import Point
from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import COLUMN_REACH_MM, Column, Wall

# Distances that differ by less are equal, so that a symmetric plan gives symmetric shares.
_TIE_MM = 1e-3
# A beam is sought among this many of the nearest columns.
_NEIGHBOURS = 24


@dataclass(frozen=True)
class Support:
    name: str
    start: Point
    end: Point
    """The same as `start` for a column."""

    @staticmethod
    def of(element: Wall | Column) -> "Support":
        if isinstance(element, Wall):
            return Support(element.name, *element.ends_mm)
        return Support(element.name, (element.x_mm, element.y_mm), (element.x_mm, element.y_mm))

    @property
    def length_mm(self) -> float:
        return math.dist(self.start, self.end)

    def at(self, fraction: float) -> Point:
        (x0, y0), (x1, y1) = map(float, self.start), map(float, self.end)
        return x0 + (x1 - x0) * fraction, y0 + (y1 - y0) * fraction

    def fraction_at(self, point: Point) -> float:
        """Where a point lies along it, from 0 at the start to 1 at the end."""
        (x0, y0), (x1, y1), (x, y) = map(float, self.start), map(float, self.end), map(float, point)
        return ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / (self.length_mm**2 or 1.0)

    def distance_mm(self, point: Point) -> float:
        return math.dist(point, self.at(min(max(self.fraction_at(point), 0.0), 1.0)))


def carrying_elements(building: Building, level: int) -> list[Wall | Column]:
    """By name. Where a level has columns, its braced and sheathed walls carry no weight."""
    columns = [column for column in building.columns if column.level == level]
    walls = [
        wall
        for wall in building.walls
        if level in wall.levels and (not columns or isinstance(building.wall_types[wall.type], CltWallType))
    ]
    return sorted([*walls, *columns], key=lambda element: element.name)


class Bearers:
    """The supports of one level, ready to take point loads."""

    def __init__(self, supports: Sequence[Support]) -> None:
        self.supports = supports
        self.lines = shapely.linestrings([[support.at(0), support.at(1)] for support in supports])
        self.is_column = np.array([not support.length_mm for support in supports])

    def shares(self, point: Point) -> dict[str, float]:
        """To what is under the point, else to the ends of the shortest beam there, else to the nearest."""
        distances = shapely.distance(self.lines, shapely.Point(point))
        if distances.min() > COLUMN_REACH_MM:
            ranked = np.argsort(distances, kind="stable")
            columns = [self.supports[index] for index in ranked[self.is_column[ranked]][:_NEIGHBOURS]]
            if shares := _lever_rule(point, columns):
                return shares
        nearest = np.flatnonzero(distances <= distances.min() + _TIE_MM)
        return {self.supports[index].name: 1 / len(nearest) for index in nearest.tolist()}


def _lever_rule(point: Point, columns: Sequence[Support]) -> dict[str, float]:
    spans = [
        (beam, first, second)
        for first, second in combinations(columns, 2)
        if (beam := Support("", first.start, second.start)).distance_mm(point) <= COLUMN_REACH_MM
    ]
    shortest = min((beam.length_mm for beam, _, _ in spans), default=0.0)
    spans = [span for span in spans if span[0].length_mm <= shortest + _TIE_MM]
    shares: dict[str, float] = {}
    for beam, first, second in spans:
        fraction = beam.fraction_at(point)
        for column, share in ((first, 1 - fraction), (second, fraction)):
            shares[column.name] = shares.get(column.name, 0.0) + share / len(spans)
    return shares
