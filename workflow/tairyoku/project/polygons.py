"""Whether a list of corners encloses an area. Runs while planning, so it does without shapely."""

from collections.abc import Sequence
from itertools import combinations

from tairyoku.project.base import Point


def is_simple_polygon(points: Sequence[Point]) -> bool:
    edges = [(a, b) for a, b in zip(points, [*points[1:], points[0]], strict=True) if a != b]
    if len(edges) < 3 or abs(sum(_turn(points[0], a, b) for a, b in edges)) < 1:
        return False
    return not any(
        _meet(*edges[i], *edges[j])
        for i, j in combinations(range(len(edges)), 2)
        if 1 < j - i < len(edges) - 1
    )


def _turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _meet(a: Point, b: Point, c: Point, d: Point) -> bool:
    boxes_meet = all(
        min(a[k], b[k]) <= max(c[k], d[k]) and min(c[k], d[k]) <= max(a[k], b[k]) for k in (0, 1)
    )
    return boxes_meet and _turn(a, b, c) * _turn(a, b, d) <= 0 and _turn(c, d, a) * _turn(c, d, b) <= 0
