"""The columns at the ends of the braced and sheathed walls that are typed by their ends."""

import math
from collections.abc import Iterable, Iterator

from tairyoku.project.base import REACH_MM, Point
from tairyoku.project.building import Building
from tairyoku.project.geometry import Wall
from tairyoku.project.grid import Grid
from tairyoku.project.post_and_beam import FrameWallType
from tairyoku.project.yaml_file import Node, node_at


def end_columns(building: Building, walls: Iterable[tuple[Wall, Node]]) -> Iterator[Node]:
    """Yields a row for each end that has no column yet, at its wall's line of the file."""
    grid = building.grid or Grid()
    standing: list[tuple[int, Point]] = [
        (level, (column.x_mm, column.y_mm)) for column in building.columns for level in column.levels
    ]
    for wall, node in walls:
        if not isinstance(building.wall_types.get(wall.type), FrameWallType):
            continue
        for along_mm in (0.0, wall.length_mm):
            point = wall.point_at(along_mm)
            for level in range(wall.level, min(wall.levels.stop, len(building.levels) + 1)):
                if all(on != level or math.dist(point, other) > REACH_MM for on, other in standing):
                    standing.append((level, point))
                    name = grid.name_at(point) or "{:.0f},{:.0f}".format(*point)
                    yield node_at({"name": name, "level": level, "x_mm": point[0], "y_mm": point[1]}, node)
