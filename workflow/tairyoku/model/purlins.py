"""The purlins, ridges, hips and valleys of a level's roofs (小屋組), laid out from the planes."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise, takewhile

import shapely

from tairyoku.model.beams import Bearer, Rest, Spanning, in_order, rests
from tairyoku.model.columns import Post
from tairyoku.model.geometry import REACH_MM, Line, chords, edges_of
from tairyoku.model.levels import LevelPlan
from tairyoku.model.roofs import PlacedRoof, Plane, within
from tairyoku.project.base import Point
from tairyoku.project.members import RoofFraming
from tairyoku.text import Text

STRUT_SPACING_MM = 1820.0
"""The greatest, where a purlin runs over a beam."""
# No purlin is put this close to a ridge or wall that is parallel to it, and none is this short.
_CLOSE_MM = 200.0
_LEVEL_MM = 5.0


@dataclass(frozen=True, eq=False)
class Purlin(Spanning):
    """A member that rafters rest on."""

    planes: tuple[Plane, ...]
    is_edge: bool
    """A ridge, hip or valley, or where the roof meets a wall."""

    def height_mm(self, at_mm: float) -> float:
        return max(self.planes[0].height_mm(self.line.point(at_mm)), 0.0)

    @property
    def slope_deg(self) -> float:
        rise_mm = abs(self.planes[0].height_mm(self.line.end) - self.planes[0].height_mm(self.line.start))
        return math.degrees(math.atan2(rise_mm, self.line.length_mm)) if rise_mm > _LEVEL_MM else 0.0

    @property
    def rank(self) -> int:
        """An end with no strut rests on a member of a higher rank."""
        return 0 if not self.is_edge else 1 if self.slope_deg else 2


def lay_purlins(row: RoofFraming, level: LevelPlan) -> list[Purlin]:
    """Returns them by rank, so each comes after those that rest on it."""
    found: list[Purlin] = []
    for roof in level.roofs:
        for plane in roof.planes:
            edges = list(_edges(plane, roof, level))
            for line in edges:
                _join(found, Purlin("", line, (row.purlin,), (plane,), is_edge=True))
            for line in _contours(plane, row.purlin_spacing_mm, edges):
                found.append(Purlin("", line, (row.purlin,), (plane,), is_edge=False))
    found = [replace(one, line=Line(*sorted((one.line.start, one.line.end), key=_rounded))) for one in found]
    found.sort(key=lambda one: (one.rank, _rounded(one.line.start), _rounded(one.line.end)))
    numbers = [count(1) for _ in range(3)]
    return [replace(one, name=f"{row.name}: {'PHR'[one.rank]}{next(numbers[one.rank])}") for one in found]


def _rounded(point: tuple[float, float]) -> tuple[int, int]:
    return round(point[0]), round(point[1])


def _edges(plane: Plane, roof: PlacedRoof, level: LevelPlan) -> Iterator[Line]:
    """Yields where a plane meets another or a wall, and where it passes high over its own wall."""
    solid = shapely.union_all([level.outline, *(one.shape for one in level.roofs)])
    lines = [
        edge
        for edge in edges_of(shapely.orient_polygons(plane.shape), holes=True)
        if solid.contains(shapely.Point(edge.point(edge.length_mm / 2, -REACH_MM)))
    ]
    for wall in roof.walls:
        # It runs on past the wall's ends, under the verge.
        is_level = abs(plane.height_mm(wall.end) - plane.height_mm(wall.start)) < _LEVEL_MM
        beyond_mm = roof.row.eaves_mm if is_level else 0.0
        if within(wall, plane.shape):
            lines += within(Line(wall.point(-beyond_mm), wall.point(wall.length_mm + beyond_mm)), plane.shape)
    for line in lines:
        (s0, t0), (s1, t1) = plane.foot.local(line.start), plane.foot.local(line.end)
        if abs(s1 - s0) > 2 * REACH_MM and (max(t0, t1) > REACH_MM or abs(t1 - t0) > REACH_MM):
            yield line


def _contours(plane: Plane, spacing_mm: float, edges: Sequence[Line]) -> Iterator[Line]:
    foot = plane.foot
    local = foot.local_shape(plane.shape)
    for across in takewhile(lambda at: at < local.bounds[3], count(float(spacing_mm), float(spacing_mm))):
        taken = [
            sorted((s0, s1))
            for (s0, t0), (s1, t1) in ((foot.local(edge.start), foot.local(edge.end)) for edge in edges)
            if max(abs(t0 - across), abs(t1 - across)) < _CLOSE_MM
        ]
        left = local.difference(
            shapely.union_all([shapely.box(a, across - 1, b, across + 1) for a, b in taken])
        )
        for start, end in chords(left, 1, across):
            is_beside = any(a - 2 * _CLOSE_MM < start and end < b + 2 * _CLOSE_MM for a, b in taken)
            if end - start > _CLOSE_MM and not is_beside:
                yield Line(foot.point(start, across), foot.point(end, across))


def _join(found: list[Purlin], new: Purlin) -> None:
    """Adds a member, as one with those that it overlaps or continues at the same height."""
    for other in found:
        stretch = other.line.stretch_of(new.line) if other.is_edge else None
        if not stretch or stretch[0] > other.line.length_mm + REACH_MM or stretch[1] < -REACH_MM:
            continue
        ends = other.line.point(min(stretch[0], 0.0)), other.line.point(max(stretch[1], other.line.length_mm))
        if all(abs(other.planes[0].height_mm(at) - new.planes[0].height_mm(at)) < REACH_MM for at in ends):
            found.remove(other)
            _join(found, replace(other, line=Line(*ends), planes=(*other.planes, *new.planes)))
            return
    found.append(new)


def purlin_rests(
    row: RoofFraming, purlins: Sequence[Purlin], bearers: Sequence[Bearer], place: Callable[[Point], str]
) -> dict[Purlin, list[Rest]]:
    """A strut stands wherever one passes over a beam, wall or column of the level."""
    found = {}
    for purlin in purlins:
        line = purlin.line
        struts = in_order(rests(line, bearers))
        struts = in_order([*struts, *_along(line, bearers, [rest.at_mm for rest in struts])])
        for at_mm in (0.0, line.length_mm):
            point = line.point(at_mm)
            carriers = [
                one
                for one in purlins
                if one.rank > purlin.rank
                and one.line.meets(point)
                and abs(one.height_mm(one.line.nearest_mm(point)) - purlin.height_mm(at_mm)) < _CLOSE_MM
            ]
            if carriers and all(abs(rest.at_mm - at_mm) > REACH_MM for rest in struts):
                struts.append(Rest(at_mm, carriers[0]))
        if len(struts) < 2:
            raise row.error(
                "",
                Text(
                    "{start} から {end} の母屋・棟木・隅木は、支点が {n} つしかありません。",
                    "The purlin, ridge or hip from {start} to {end} has only {n} support(s).",
                ).format(start=place(line.start), end=place(line.end), n=len(struts)),
                Text(
                    "小屋束を立てる梁を、その下を通るように `members.beams` に加えてください。",
                    "Add a beam to `members.beams` that passes under it, for a strut to stand on.",
                ),
            )
        found[purlin] = sorted(struts, key=lambda rest: rest.at_mm)
    return found


def _along(line: Line, bearers: Sequence[Bearer], placed: Sequence[float]) -> Iterator[Rest]:
    """Yields struts on what runs under a line: at its ends, and evenly in each gap that is too long."""
    for bearer in bearers:
        stretch = None if isinstance(bearer, Post) else line.stretch_of(bearer.line)
        if not stretch:
            continue
        start, end = max(stretch[0], 0.0), min(stretch[1], line.length_mm)
        if end - start <= REACH_MM:
            continue
        ends = [
            0.0 if start <= REACH_MM else start,
            line.length_mm if end >= line.length_mm - REACH_MM else end,
        ]
        places = sorted({*ends, *(at for at in placed if start < at < end)})
        for left, right in pairwise(places):
            parts = math.ceil((right - left - 1) / STRUT_SPACING_MM)
            yield from (Rest(left + (right - left) * step / parts, bearer) for step in range(1, parts))
        yield from (Rest(at, bearer) for at in ends)
