"""How far the seismic weight of a level is spread in plan, which sets its inertia in twist."""

import math
from collections.abc import Iterator
from itertools import pairwise

import shapely

from tairyoku.building.loads.gravity import LevelLoads
from tairyoku.model.geometry import Line, Shape, polygons

Lump = tuple[float, complex]
"""A weight at a point of the plan."""


def gyration_mm(here: LevelLoads, above: LevelLoads | None, heavy_snow: bool) -> float | None:
    """Returns the polar radius about the weight's own centre, or None for a floor without an outline."""
    plan = here.level
    if plan.has_floor and plan.outline.is_empty:
        return None
    if plan.has_floor and plan.row.weight_kn and not plan.row.build_up:
        lumps = list(_over(plan.outline, 1.0))
    else:
        lumps = list(_lumps(here, above, heavy_snow))
    if (total := sum(weight for weight, _ in lumps)) <= 0:
        return None
    centre = sum(weight * point for weight, point in lumps) / total
    return math.sqrt(max(sum(weight * abs(point - centre) ** 2 for weight, point in lumps), 0.0) / total)


def _lumps(here: LevelLoads, above: LevelLoads | None, heavy_snow: bool) -> Iterator[Lump]:
    for surface in here.surfaces:
        yield from _over(surface.zone.shape, float(surface.total.seismic(heavy_snow)))
    for frame in (frame for frame in here.frames if frame.self_weight_kn):
        shape = shapely.Polygon(zip(frame.x_mm, frame.y_mm, strict=True))
        yield from _over(shape, float(frame.self_weight_kn))
    for gable, weight in here.gables:
        yield from _along(gable.line, float(weight))
    for load in here.level.row.point_loads:
        yield float(load.weight_kn), complex(load.x_mm, load.y_mm)
    for tier in filter(None, (here, above)):
        for pier, weight in tier.walls:
            yield from _along(pier.line, float(weight) / 2)
        for ring in shapely.get_parts(tier.outer_wall_line) if tier.outer_wall_kn else ():
            per_mm = float(tier.outer_wall_kn) / 2 / tier.outer_wall_line.length
            for line in (Line(*ends) for ends in pairwise(ring.coords)):
                yield from _along(line, per_mm * line.length_mm)


def _along(line: Line, weight: float) -> Iterator[Lump]:
    """Simpson's rule is exact for a square."""
    for share, fraction in ((1, 0.0), (4, 0.5), (1, 1.0)):
        yield weight * share / 6, complex(*line.at(fraction))


def _over(shape: Shape, weight: float) -> Iterator[Lump]:
    """So is the mean over the middles of a triangle's sides. Triangles fan out from a corner, with signed areas."""
    parts = polygons(shape)
    area = sum(part.area for part in parts)
    for part in parts:
        for sign, ring in ((1, part.exterior), *((-1, hole) for hole in part.interiors)):
            first, *others = (complex(*corner) for corner in ring.coords)
            per_area = weight / area * (sign if ring.is_ccw else -sign)
            for a, b in pairwise(others):
                third = per_area * ((a - first).conjugate() * (b - first)).imag / 6
                yield from ((third, (p + q) / 2) for p, q in ((first, a), (a, b), (b, first)))
