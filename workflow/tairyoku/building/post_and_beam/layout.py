"""What the plan says of each column: the walls beside it, whether it is a corner, and what stands on it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import shapely

from tairyoku.building.loads.supports import Bearers, Support
from tairyoku.project.base import Point
from tairyoku.project.building import Building
from tairyoku.project.geometry import COLUMN_REACH_MM, Column, Level, Wall
from tairyoku.project.post_and_beam import FrameWallType, frame_walls_of
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.working.functions import cos_deg


@dataclass(frozen=True)
class Bay:
    """A wall that runs on from a column. One that passes the column is a bay on either side."""

    wall: Wall
    wall_type: FrameWallType
    row: FrameWall
    forward: bool
    """Whether it runs from the column along the wall's own angle."""
    passes: bool

    def projection(self, direction_deg: float) -> float:
        """Positive for a bay on the right, looking at the plan with the direction running to the right."""
        return round(cos_deg(self.wall.angle_deg - direction_deg), 12) * (1 if self.forward else -1)


@dataclass(eq=False)
class Post:
    column: Column
    corner: bool
    bays: Sequence[Bay]
    height_mm: float
    above: list[tuple[float, "Post"]] = field(default_factory=list)
    """The columns whose forces it takes, each with its share."""

    @property
    def point(self) -> Point:
        return self.column.x_mm, self.column.y_mm

    def directions_deg(self) -> list[float]:
        """The lines of its walls and of the walls that load it from above."""
        own = {round(bay.wall.angle_deg % 180, 6) % 180 for bay in self.bays}
        return sorted(own.union(*(post.directions_deg() for _, post in self.above)))

    def sides(self, direction_deg: float) -> tuple[list[tuple[float, Bay]], list[tuple[float, Bay]]]:
        """Left and right, each bay with the part of it that acts in this direction."""
        projected = [(bay.projection(direction_deg), bay) for bay in self.bays]
        return [(-part, bay) for part, bay in projected if part < 0], [
            pair for pair in projected if pair[0] > 0
        ]


def posts(building: Building, rows: Mapping[tuple[str, int], FrameWall]) -> list[Post]:
    """By level and name. Every level must have columns."""
    by_level: list[list[Post]] = []
    for number, level in enumerate(building.levels, start=1):
        columns = sorted((one for one in building.columns if one.level == number), key=lambda one: one.name)
        walls = [
            (Support.of(wall), wall, wall_type, rows[wall.name, number])
            for wall, wall_type in frame_walls_of(building)
            if wall.level == number
        ]
        corners = _corners(columns, level)
        here = []
        for column in columns:
            bays = list(_bays((column.x_mm, column.y_mm), walls))
            corner = column.name in corners if column.corner is None else column.corner
            height = max((bay.wall.height_in(building.levels) for bay in bays), default=level.height_mm)
            here.append(Post(column, corner, bays, height))
        if by_level:
            below = {post.column.name: post for post in by_level[-1]}
            bearers = Bearers([Support.of(post.column) for post in by_level[-1]])
            for post in here:
                for name, share in bearers.shares(post.point).items():
                    below[name].above.append((share, post))
        by_level.append(here)
    return [post for level_posts in by_level for post in level_posts]


def _bays(point: Point, walls: Sequence[tuple[Support, Wall, FrameWallType, FrameWall]]) -> Iterator[Bay]:
    for line, wall, wall_type, row in walls:
        if (
            math.dist(point, (wall.x_mm, wall.y_mm)) > wall.length_mm
            or line.distance_mm(point) > COLUMN_REACH_MM
        ):
            continue
        at_start, at_end = (math.dist(point, end) <= COLUMN_REACH_MM for end in (line.start, line.end))
        if not at_end:
            yield Bay(wall, wall_type, row, forward=True, passes=not at_start)
        if not at_start:
            yield Bay(wall, wall_type, row, forward=False, passes=not at_end)


def _corners(columns: Sequence[Column], level: Level) -> set[str]:
    """The columns nearest to the convex corners of the outline, and of the hull of all columns."""
    points = [(float(column.x_mm), float(column.y_mm)) for column in columns]
    hull = shapely.MultiPoint(points).convex_hull
    if hull.geom_type != "Polygon":
        vertices = [(x, y) for x, y in hull.coords]
    else:
        vertices = [
            vertex
            for shape in (hull, shapely.Polygon(level.outline_mm))
            for vertex in _convex_vertices(shape)
        ]
    found = set()
    for vertex in vertices:
        distances = [math.dist(vertex, point) for point in points]
        reach = min(distances) + 1
        found |= {
            column.name for column, distance in zip(columns, distances, strict=True) if distance <= reach
        }
    return found


def _convex_vertices(shape: shapely.Polygon) -> Iterator[Point]:
    """A vertex that stands out from its neighbours' line by less than half a column is no corner."""
    if shape.is_empty:
        return
    ring = list(shapely.orient_polygons(shapely.remove_repeated_points(shape).simplify(1.0)).exterior.coords)[
        :-1
    ]
    for (x0, y0), (x, y), (x1, y1) in zip([ring[-1], *ring], ring, [*ring[1:], ring[0]], strict=False):
        if (x - x0) * (y1 - y) - (y - y0) * (x1 - x) > COLUMN_REACH_MM * math.dist((x0, y0), (x1, y1)):
            yield x, y
