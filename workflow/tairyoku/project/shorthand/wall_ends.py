"""The columns at the ends of the braced and sheathed walls that are typed by their ends."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from tairyoku.errors import InputError
from tairyoku.project.base import REACH_MM, Point
from tairyoku.project.building import Building
from tairyoku.project.geometry import Wall
from tairyoku.project.grid import GridLines
from tairyoku.project.post_and_beam import FrameWallType
from tairyoku.project.yaml_file import Node, node_at
from tairyoku.text import Text

_NARROWEST_COLUMN_MM = 105
_BESIDE = Text(
    "壁 `{wall}` の端が柱 `{column}` の芯から {mm:.0f} mm ずれていて、別の柱を立てる余地もありません。",
    "An end of wall `{wall}` is {mm:.0f} mm off the centre of column `{column}`, with no room for another.",
)
_REMEDY = Text("壁の端を柱の芯に合わせてください。", "End the wall at the column's centre.")


def end_columns(building: Building, walls: Iterable[tuple[Wall, Node]]) -> Iterator[Node]:
    """Yields a row for each end that has no column yet, at its wall's line of the file."""
    grid = building.grid or GridLines()
    standing: dict[int, dict[str, Point]] = defaultdict(dict)
    for column in building.columns:
        for level in column.levels[: len(building.levels)]:
            standing[level][column.name] = column.x_mm, column.y_mm
    for wall, node in walls:
        if not isinstance(building.wall_types.get(wall.type), FrameWallType):
            continue
        for point in (wall.point_at(0.0), wall.point_at(wall.length_mm)):
            for level in range(wall.level, min(wall.levels.stop, len(building.levels) + 1)):
                distances = ((math.dist(point, other), name) for name, other in standing[level].items())
                mm, nearest = min(distances, default=(math.inf, ""))
                if mm <= REACH_MM:
                    continue
                if mm < _NARROWEST_COLUMN_MM:
                    cause = _BESIDE.format(wall=wall.name, column=nearest, mm=mm)
                    raise InputError(cause, _REMEDY, file=node.file, line=node.line, key="walls")
                name = grid.column_name(point)
                if name in standing[level]:
                    name = "{:.0f},{:.0f}".format(*point)
                standing[level][name] = point
                row = node_at({"name": name, "level": level, "x_mm": point[0], "y_mm": point[1]}, node)
                yield replace(row, origin=node)
