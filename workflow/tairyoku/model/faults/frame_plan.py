"""Whether the walls and columns of a post-and-beam plan can stand where they are."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, product

from tairyoku.errors import Problem
from tairyoku.model.geometry import REACH_MM
from tairyoku.model.walls import line_of, overlap
from tairyoku.project.base import Point
from tairyoku.project.building import Building
from tairyoku.project.geometry import Column, Wall
from tairyoku.project.grid import GridLines, place_name
from tairyoku.project.member_parts import section_problems
from tairyoku.project.post_and_beam import LEAST_LENGTH_MM, FrameWallType
from tairyoku.text import Text


class _ColumnIndex:
    """Finds the columns at a point without a search through all."""

    def __init__(self) -> None:
        self.cells: dict[tuple[int, int, int], list[Column]] = defaultdict(list)

    def add(self, column: Column) -> None:
        for level in column.levels:
            self.cells[level, int(column.x_mm // REACH_MM), int(column.y_mm // REACH_MM)].append(column)

    def at(self, level: int, point: Point) -> list[Column]:
        i, j = (int(value // REACH_MM) for value in point)
        cells = product((level,), (i - 1, i, i + 1), (j - 1, j, j + 1))
        near = (column for cell in cells for column in self.cells.get(cell, ()))
        return [column for column in near if math.dist(point, (column.x_mm, column.y_mm)) <= REACH_MM]


def frame_plan_problems(root: Building) -> Iterator[Problem]:
    walls = []
    for wall in sorted(root.walls, key=lambda wall: (wall.level, wall.name)):
        if isinstance(wall_type := root.wall_types[wall.type], FrameWallType):
            walls.append(wall)
            yield from _size_problems(wall, wall_type, root)
    if faults := [fault for column in root.columns for fault in _column_problems(column, root)]:
        yield from faults
    else:
        yield from _plan_problems(walls, root.columns, root.grid)
    yield from _naming_problems(root)


def _column_problems(column: Column, root: Building) -> Iterator[Problem]:
    yield from section_problems(column, "section", root, bends=True)
    if column.top_level and not column.level <= column.top_level <= len(root.levels):
        yield column.problem(
            "top_level",
            Text(
                "通し柱の上端の層が範囲外です。", "The through column does not end on its level or one above."
            ),
            Text("{low} から {high} までにしてください。", "Give a level from {low} to {high}.").format(
                low=column.level, high=len(root.levels)
            ),
        )


def _size_problems(wall: Wall, wall_type: FrameWallType, root: Building) -> Iterator[Problem]:
    least = wall_type.least_length_mm or LEAST_LENGTH_MM[wall_type.kind]
    if wall.height_mm and any(
        wall.height_mm < level.height_mm / 2 for level in root.levels[wall.level - 1 : wall.level]
    ):
        yield wall.problem(
            "height_mm",
            Text(
                "壁の高さが層の高さの半分未満です。",
                "The wall is less than half as high as its level.",
            ),
            Text(
                "腰壁・垂れ壁は耐力壁から外してください。高さは横架材の天端間で測ります。",
                "Leave out a spandrel or a hanging wall. Heights are between the tops of the beams.",
            ),
        )
    if wall.length_mm < least:
        yield wall.problem(
            "length_mm",
            Text(
                "壁長が最小値 {least:g} mm 未満です。",
                "The wall is shorter than the least length, {least:g} mm.",
            ).format(least=least),
            Text(
                "耐力壁から外すか、根拠があれば壁の種類に `least_length_mm` を書いてください。",
                "Leave it out, or give its type a `least_length_mm` that its approval supports.",
            ),
        )


def _plan_problems(
    walls: Sequence[Wall], columns: Sequence[Column], grid: GridLines | None
) -> Iterator[Problem]:
    index = _ColumnIndex()
    names: set[tuple[str, int]] = set()
    for column in columns:
        if any(
            (column.name, level) in names or index.at(level, (column.x_mm, column.y_mm))
            for level in column.levels
        ):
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
        names.update((column.name, level) for level in column.levels)
    for wall in walls:
        if len(wall.levels) > 1:
            yield wall.problem(
                "top_level",
                Text("軸組の壁は層をまたげません。", "A braced or sheathed wall cannot span levels."),
                Text("層ごとに 1 行ずつ書いてください。", "Give one row for each level."),
            )
        line = line_of(wall)
        for x, y in (line.start, line.end):
            if columns and not index.at(wall.level, (x, y)):
                yield wall.problem(
                    "",
                    Text(
                        "壁の端 {place} から {reach:g} mm 以内に柱がありません。",
                        "No column stands within {reach:g} mm of the wall's end at {place}.",
                    ).format(place=place_name(grid, (x, y)), reach=REACH_MM),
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


def _naming_problems(root: Building) -> Iterator[Problem]:
    names = root.column_ends.joint_names
    wall_names = {wall.name for wall in root.walls}
    for column in root.columns:
        if column.joint and column.joint not in names:
            yield column.problem(
                "joint",
                Text("接合部 `{name}` は候補にありません。", "`{name}` is not among the joints.").format(
                    name=column.joint
                ),
                Text(
                    "`column_ends.joints` に加えるか、次から選んでください：{names}",
                    "Add it to `column_ends.joints`, or use one of: {names}",
                ).format(names=", ".join(names)),
            )
        if column.name in wall_names:
            yield column.problem(
                "name",
                Text("同じ名前の壁があります。", "A wall has the same name."),
                Text("柱と壁には別の名前を付けてください。", "Give columns and walls different names."),
            )
