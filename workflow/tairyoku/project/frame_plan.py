"""Whether the walls and columns of a post-and-beam plan can stand where they are."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, product

from tairyoku.errors import Problem
from tairyoku.project.base import Point
from tairyoku.project.geometry import COLUMN_REACH_MM, Column, Wall
from tairyoku.project.stacking import overlap
from tairyoku.text import Text


class _ColumnIndex:
    """Finds the columns at a point without a search through all."""

    def __init__(self) -> None:
        self.cells: dict[tuple[int, int, int], list[Column]] = defaultdict(list)

    def add(self, column: Column) -> None:
        self.cells[
            column.level, int(column.x_mm // COLUMN_REACH_MM), int(column.y_mm // COLUMN_REACH_MM)
        ].append(column)

    def at(self, level: int, point: Point) -> list[Column]:
        i, j = (int(value // COLUMN_REACH_MM) for value in point)
        cells = product((level,), (i - 1, i, i + 1), (j - 1, j, j + 1))
        near = (column for cell in cells for column in self.cells.get(cell, ()))
        return [column for column in near if math.dist(point, (column.x_mm, column.y_mm)) <= COLUMN_REACH_MM]


def frame_plan_problems(walls: Sequence[Wall], columns: Sequence[Column]) -> Iterator[Problem]:
    index, names = _ColumnIndex(), set()
    for column in columns:
        if (column.name, column.level) in names or index.at(column.level, (column.x_mm, column.y_mm)):
            yield column.problem(
                "",
                Text(
                    "この層に、同じ名前か同じ位置の柱があります。",
                    "This level has another column of this name or at this place.",
                ),
                Text(
                    "一方を消すか、名前・座標を直してください。",
                    "Remove one, or correct the name or position.",
                ),
            )
        index.add(column)
        names.add((column.name, column.level))
    for wall in walls:
        if len(wall.levels) > 1:
            yield wall.problem(
                "top_level",
                Text("軸組の壁は層をまたげません。", "A braced or sheathed wall cannot span levels."),
                Text("層ごとに 1 行ずつ書いてください。", "Give one row for each level."),
            )
        for x, y in wall.ends_mm:
            if columns and not index.at(wall.level, (x, y)):
                yield wall.problem(
                    "",
                    Text(
                        "壁の端 ({x}, {y}) から {reach:g} mm 以内に柱がありません。",
                        "No column stands within {reach:g} mm of the wall's end at ({x}, {y}).",
                    ).format(x=round(x), y=round(y), reach=COLUMN_REACH_MM),
                    Text(
                        "柱を加えるか、壁の中心・長さを直してください。",
                        "Add the column, or correct the wall's centre or length.",
                    ),
                )
    for first, second in combinations(walls, 2):
        if first.level == second.level and overlap(first, second):
            yield second.problem(
                "",
                Text("壁 `{name}` と重なっています。", "The wall overlaps wall `{name}`.").format(
                    name=first.name
                ),
                Text(
                    "筋かいと面材を併用する壁は、壁倍率を合計した一つの種類にしてください。",
                    "Where a bay has both braces and sheathing, make one type with the sum of their multipliers.",
                ),
            )
