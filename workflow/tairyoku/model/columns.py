"""Columns, with the walls beside each and whether it is a corner."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from tairyoku.model.elements import ElementId, Key
from tairyoku.model.geometry import REACH_MM, Line, Shape
from tairyoku.model.levels import LevelPlan
from tairyoku.model.walls import FramePier
from tairyoku.project.base import Point
from tairyoku.project.geometry import Column
from tairyoku.project.member_parts import as_names
from tairyoku.project.members import Members
from tairyoku.working.functions import cos_deg


@dataclass(frozen=True)
class Meeting:
    """A wall that runs on from a column. One that passes the column meets it on either side."""

    pier: FramePier
    forward: bool
    """Whether it runs from the column along the wall's own angle."""
    passes: bool

    def projection(self, direction_deg: float) -> float:
        """Positive for a wall on the right, looking at the plan with the direction running to the right."""
        return round(cos_deg(self.pier.angle_deg - direction_deg), 12) * (1 if self.forward else -1)


Side = list[tuple[float, Meeting]]
"""The walls on one side of a column, each with the part of it that acts in the direction of loading."""


@dataclass(frozen=True, eq=False)
class Post:
    """A column within one level."""

    row: Column
    level: int
    corner: bool
    meetings: Sequence[Meeting]
    height_mm: float
    """That of the highest wall beside it, or else of its level."""

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def key(self) -> Key:
        return self.name, self.level

    @property
    def id(self) -> ElementId:
        return ElementId("column", self.name, self.level)

    @property
    def point(self) -> Point:
        return self.row.x_mm, self.row.y_mm

    @cached_property
    def line(self) -> Line:
        return Line(self.point, self.point)

    @property
    def has_foot(self) -> bool:
        """False where a through column runs on from the level below."""
        return self.level == self.row.level

    @property
    def has_head(self) -> bool:
        return self.level == self.row.levels[-1]

    def section_names(self, members: Members | None) -> list[str]:
        """Returns the sections that it may have; none where the config gives none."""
        return as_names(self.row.section or (members.column_section if members else None))

    def directions_deg(self) -> set[float]:
        """Returns the lines of its walls, from 0 up to 180."""
        return {round(one.pier.angle_deg % 180, 6) % 180 for one in self.meetings}

    def sides(self, direction_deg: float) -> tuple[Side, Side]:
        """Returns the walls on its left and on its right."""
        projected = [(one.projection(direction_deg), one) for one in self.meetings]
        left = [(-part, one) for part, one in projected if part < 0]
        return left, [(part, one) for part, one in projected if part > 0]


def resolve_posts(rows: Sequence[Column], piers: Sequence[FramePier], level: LevelPlan) -> Iterator[Post]:
    """Yields the columns of one level by name."""
    corners = _corners(rows, level.outline) if rows else set()
    for row in sorted(rows, key=lambda row: row.name):
        meetings = list(_meetings((row.x_mm, row.y_mm), piers))
        height_mm = max((one.pier.row_height_mm for one in meetings), default=level.height_mm)
        yield Post(
            row, level.number, row.name in corners if row.corner is None else row.corner, meetings, height_mm
        )


def face_widths_mm(faces: Sequence[Line], posts: Sequence[Post], others: Sequence[Line]) -> dict[Post, float]:
    """Returns the width of outer wall that each column on it holds against the wind; at a corner, the wider one.

    A face spans between its columns and the `others`, which hold their own share. The last takes all beyond it.
    """
    widths: dict[Post, float] = {}
    for face in faces:
        on_face = {post: face.nearest_mm(post.point) for post in posts if face.meets(post.point)}
        ends = [face.nearest_mm(end) for one in others for end in (one.start, one.end) if face.meets(end)]
        places = [*on_face.values(), *ends]
        for post, place in on_face.items():
            before = max((one for one in places if one < place), default=-place)
            after = min((one for one in places if one > place), default=2 * face.length_mm - place)
            widths[post] = max(widths.get(post, 0.0), (after - before) / 2)
    return widths


def _meetings(point: Point, piers: Sequence[FramePier]) -> Iterator[Meeting]:
    for pier in piers:
        if math.dist(point, pier.point) > pier.length_mm or not pier.line.meets(point):
            continue
        at_start, at_end = (math.dist(point, end) <= REACH_MM for end in (pier.line.start, pier.line.end))
        if not at_end:
            yield Meeting(pier, forward=True, passes=not at_start)
        if not at_start:
            yield Meeting(pier, forward=False, passes=not at_end)


def _corners(rows: Sequence[Column], outline: Shape) -> set[str]:
    """The columns nearest to the convex corners of the outline, and of the hull of all columns."""
    points = [(float(row.x_mm), float(row.y_mm)) for row in rows]
    hull = shapely.MultiPoint(points).convex_hull
    if hull.geom_type != "Polygon":
        vertices = [(x, y) for x, y in hull.coords]
    else:
        vertices = [vertex for shape in (hull, outline) for vertex in _convex_vertices(shape)]
    found = set()
    for vertex in vertices:
        distances = [math.dist(vertex, point) for point in points]
        reach = min(distances) + 1
        found |= {row.name for row, distance in zip(rows, distances, strict=True) if distance <= reach}
    return found


def _convex_vertices(shape: Shape) -> Iterator[Point]:
    """A vertex that stands out from its neighbours' line by less than half a column is no corner."""
    if shape.is_empty:
        return
    plain = shapely.orient_polygons(shapely.remove_repeated_points(shape).simplify(1.0))
    ring = list(plain.exterior.coords)[:-1]
    for (x0, y0), (x, y), (x1, y1) in zip([ring[-1], *ring], ring, [*ring[1:], ring[0]], strict=False):
        if (x - x0) * (y1 - y) - (y - y0) * (x1 - x) > REACH_MM * math.dist((x0, y0), (x1, y1)):
            yield x, y
