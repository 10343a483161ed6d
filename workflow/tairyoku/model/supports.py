"""Which walls and columns of a level take a load that stands on it."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations

import numpy as np
import shapely

from tairyoku.model.columns import Post
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.walls import CltPier, Pier
from tairyoku.project.base import Point

Upright = Post | Pier

# Distances that differ by less are equal, so that a symmetric plan gives symmetric shares.
_TIE_MM = 1e-3
# A beam is sought among this many of the nearest columns.
_NEIGHBOURS = 24


class Supports:
    """The uprights of one level, ready to take point loads."""

    def __init__(self, uprights: Sequence[Upright]) -> None:
        self.uprights = uprights
        self._lines = shapely.linestrings([[one.line.at(0), one.line.at(1)] for one in uprights])
        self._is_post = np.array([isinstance(one, Post) for one in uprights])

    def shares(self, point: Point) -> dict[str, float]:
        """Gives a load to what is under it, else to the ends of the shortest beam there, else to the nearest."""
        distances = shapely.distance(self._lines, shapely.Point(point))
        if distances.min() > REACH_MM:
            ranked = np.argsort(distances, kind="stable")
            posts = [self.uprights[index] for index in ranked[self._is_post[ranked]][:_NEIGHBOURS]]
            if shares := _lever_rule(point, posts):
                return shares
        nearest = np.flatnonzero(distances <= distances.min() + _TIE_MM)
        return {self.uprights[index].name: 1 / len(nearest) for index in nearest.tolist()}

    def landing(self, upper: Upright) -> dict[str, float]:
        """Returns the shares in which they take a wall or column that stands on their level."""
        if isinstance(upper, Post):
            return self.shares(upper.point)
        if isinstance(upper, CltPier) or upper.name in self.shares(upper.point):
            return {upper.name: 1.0}
        shares: dict[str, float] = defaultdict(float)
        for end in (upper.line.start, upper.line.end):
            for name, share in self.shares(end).items():
                shares[name] += share / 2
        return shares


def _lever_rule(point: Point, posts: Sequence[Upright]) -> dict[str, float]:
    spans = [
        (span, first, second)
        for first, second in combinations(posts, 2)
        if (span := Line(first.point, second.point)).meets(point)
    ]
    shortest = min((span.length_mm for span, _, _ in spans), default=0.0)
    spans = [one for one in spans if one[0].length_mm <= shortest + _TIE_MM]
    shares: dict[str, float] = defaultdict(float)
    for span, first, second in spans:
        fraction = span.local(point)[0] / span.length_mm
        for post, share in ((first, 1 - fraction), (second, fraction)):
            shares[post.name] += share / len(spans)
    return shares
