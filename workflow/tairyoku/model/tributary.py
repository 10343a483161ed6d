"""Dividing a plan among walls and columns: each point goes to the nearest."""

import math
from collections.abc import Mapping

import numpy as np
import shapely

from tairyoku.model.geometry import Line, Shape

# A wall stands in the Voronoi diagram as a row of points this far apart.
_SPACING_MM = 100.0
_MOST_POINTS = 200
# The row stops short of the ends, so that walls which meet have no point in common.
_INSET_MM = 5.0
# Points are snapped to this grid, on which the diagram's arithmetic is sound.
_GRID_MM = 1 / 64


class Tributaries:
    def __init__(self, lines: Mapping[str, Line], extent: Shape) -> None:
        self.names = list(lines)
        rows = [_points(line) for line in lines.values()]
        self.owner = np.repeat(np.arange(len(rows)), [len(row) for row in rows])
        snapped = np.round(np.concatenate(rows) / _GRID_MM) * _GRID_MM
        sites, self.site, self.sharers = np.unique(snapped, axis=0, return_inverse=True, return_counts=True)
        if len(sites) == 1:
            self.cells = np.array([extent.envelope.buffer(1.0)])
        else:
            diagram = shapely.voronoi_polygons(
                shapely.multipoints(sites), extend_to=extent.buffer(1.0), ordered=True
            )
            # Points on a common circle can leave a cell with a twist of no area.
            self.cells = shapely.convex_hull(shapely.get_parts(diagram))

    def areas_m2(self, shape: Shape) -> dict[str, float]:
        return self._by_name(shapely.area(shapely.intersection(self.cells, shape)) / 1e6)

    def length_shares(self, line: Shape) -> dict[str, float]:
        lengths = shapely.length(shapely.intersection(self.cells, line))
        return self._by_name(lengths / lengths.sum())

    def _by_name(self, per_cell: np.ndarray) -> dict[str, float]:
        sums = np.bincount(self.owner, (per_cell / self.sharers)[self.site.ravel()], len(self.names))
        return dict(zip(self.names, sums.tolist(), strict=True))


def _points(line: Line) -> np.ndarray:
    if line.length_mm <= 2 * _INSET_MM:
        return np.array([line.at(0.5)])
    count = min(math.ceil(round(line.length_mm / _SPACING_MM, 6)) + 1, _MOST_POINTS)
    inset = _INSET_MM / line.length_mm
    return np.linspace(line.at(inset), line.at(1 - inset), count)
