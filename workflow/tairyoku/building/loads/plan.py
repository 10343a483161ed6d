"""The shapes of floors and roofs in plan."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import shapely

from tairyoku.codes.wind import gable_rise
from tairyoku.project.geometry import Level
from tairyoku.working.traced import traced

Shape = Any
"""A shapely geometry, in mm."""

# Slivers between outlines that were meant to coincide are not roofs.
_LEAST_ROOF_M2 = 0.01


def outline(level: Level) -> Shape:
    return shapely.Polygon(level.outline_mm)


def area_m2(level: Level) -> float | None:
    return traced(outline(level).area / 1e6, level.outline_mm) if level.outline_mm else level.area_m2


def roof_shape(levels: Sequence[Level], index: int) -> Shape:
    """The part of a level's outline that has no level above it."""
    shape = outline(levels[index]).difference(shapely.union_all([outline(up) for up in levels[index + 1 :]]))
    return shape if shape.area / 1e6 > _LEAST_ROOF_M2 else shapely.Polygon()


def roof_area_m2(levels: Sequence[Level], index: int) -> float:
    above = [level for level in levels[index:] if area_m2(level)]
    if levels[index].outline_mm and all(level.outline_mm for level in above):
        return traced(roof_shape(levels, index).area / 1e6, [level.outline_mm for level in above])
    covered = max((area_m2(level) or 0.0 for level in levels[index + 1 :]), default=0.0)
    return max((area_m2(levels[index]) or 0.0) - covered, 0.0)


def roofed_levels(levels: Sequence[Level]) -> list[int]:
    """The indices of the levels that are open to the sky, at least in part."""
    return [index for index in range(len(levels)) if index == len(levels) - 1 or roof_area_m2(levels, index)]


def sides_mm(shape: Shape) -> tuple[float, float]:
    """The shorter and the longer side of the smallest rectangle around a shape."""
    if shape.is_empty:
        return 0.0, 0.0
    first, second, *_ = (math.dist(a, b) for a, b in pairwise(shape.oriented_envelope.exterior.coords))
    return min(first, second), max(first, second)


def roof_rise_mm(levels: Sequence[Level], index: int) -> float:
    level = levels[index]
    if level.roof_rise_mm is not None:
        return level.roof_rise_mm
    rise = gable_rise(sides_mm(roof_shape(levels, index))[0], level.roof_slope_deg)
    return traced(rise, level.outline_mm, level.roof_slope_deg)
