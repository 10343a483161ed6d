"""The line of a level's outer wall, which eaves and balconies in its outline do not move."""

from collections.abc import Sequence
from itertools import pairwise

import shapely

from tairyoku.model.geometry import REACH_MM, Line, Shape, areal
from tairyoku.model.levels import LevelPlan
from tairyoku.project.base import Point

# A floor or roof that reaches further past its walls and columns is taken to be enclosed.
_GREATEST_OVERHANG_MM = 2000.0


def enclosure(level: LevelPlan, supports: Sequence[Line], below: LevelPlan | None) -> Shape:
    """Returns the area within the outer wall.

    Unless the config gives it, that is the outline less each edge's overhang beyond the level's walls and
    columns. An edge that lies over an edge of the floor below stays, as a wall can stand there.
    """
    if level.row.outer_wall_mm:
        return shapely.Polygon(level.row.outer_wall_mm)
    if level.outline.is_empty:
        return level.outline
    points = [end for line in supports for end in (line.start, line.end)]
    ring = shapely.orient_polygons(shapely.remove_repeated_points(level.outline).simplify(1.0)).exterior
    edges = [Line(*corners) for corners in pairwise(ring.coords)]
    floor_edge = below.outline.exterior.buffer(REACH_MM) if below and below.row.outline_mm else None
    depths = [
        0.0
        if floor_edge and floor_edge.contains(shapely.LineString([edge.start, edge.end]))
        else _overhang_mm(edge, points)
        for edge in edges
    ]
    if not any(depths):
        return level.outline
    overhangs = []
    for index, (edge, depth) in enumerate(zip(edges, depths, strict=True)):
        # In an inside corner, the overhang runs on to meet that of the next edge.
        after = (index + 1) % len(edges)
        end = edge.length_mm + (depths[after] if edge.local(edges[after].end)[1] < 0 else 0.0)
        if depth:
            corners = ((0, -1), (end, -1), (end, depth), (0, depth))
            overhangs.append(shapely.Polygon([edge.point(*corner) for corner in corners]))
    rest = level.outline.difference(shapely.union_all(overhangs))
    rest = areal(rest, clean=True)
    return level.outline if rest.is_empty else rest


def _overhang_mm(edge: Line, points: Sequence[Point]) -> float:
    """From an edge to the first row of supports behind it; 0 where there is none, or a support is on the edge."""
    places = [place for point in points if (place := edge.local(point))[1] >= -REACH_MM]

    def beside(margin_mm: float) -> list[Point]:
        return [place for place in places if -margin_mm <= place[0] <= edge.length_mm + margin_mm]

    depth = min((across for _, across in beside(REACH_MM)), default=0.0)
    # In an inside corner the row's last support lies beyond the edge's end.
    row = [along for along, across in beside(_GREATEST_OVERHANG_MM) if abs(across - depth) <= REACH_MM]
    is_row = bool(row) and max(row) - min(row) > 2 * REACH_MM
    return depth if is_row and REACH_MM < depth <= _GREATEST_OVERHANG_MM else 0.0
