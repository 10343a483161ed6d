"""The plan area of the 45° cone that an anchor pulls out of concrete."""

import math
from collections.abc import Iterable

import shapely

# The polygon lies inside the circle, and lacks less than 0.001 % of its area.
_SEGMENTS_PER_QUARTER = 256

Vector = tuple[float, float]


def projected_cone_area(
    depth: float, head: float, edges: Iterable[Vector], neighbours: Iterable[Vector]
) -> float:
    """Without the head. `edges` are the nearest points of the free edges, measured from the anchor.

    Where two cones overlap, each anchor keeps the concrete that is nearer to it.
    """
    centre, radius = shapely.Point(0, 0), depth + head / 2
    cone = centre.buffer(radius, quad_segs=_SEGMENTS_PER_QUARTER)
    for x, y in [*edges, *((x / 2, y / 2) for x, y in neighbours)]:
        distance = math.hypot(x, y)
        if distance < radius:
            u, v = 2 * radius * x / distance, 2 * radius * y / distance
            beyond = [(x - v, y + u), (x + v, y - u), (x + v + u, y - u + v), (x - v + u, y + u + v)]
            cone = cone.difference(shapely.Polygon(beyond))
    return float(cone.difference(centre.buffer(head / 2, quad_segs=_SEGMENTS_PER_QUARTER)).area)
