"""Faults in the levels, and in the level numbers and sizes of walls and columns."""

import math
from collections.abc import Iterator

from tairyoku.errors import Problem
from tairyoku.model.geometry import encloses_area
from tairyoku.model.levels import storey_numbers
from tairyoku.project.base import Model
from tairyoku.project.building import Building
from tairyoku.project.geometry import Level, Wall
from tairyoku.text import Text

# Anything smaller was written in metres or centimetres.
_LEAST_HEIGHT_MM = 500
_LEAST_EXTENT_MM = 500


def level_problems(root: Building) -> Iterator[Problem]:
    for level in root.levels:
        yield from _level_problems(level, root)
    for wall in root.walls:
        yield from _wall_problems(wall, root)
    for column in root.columns:
        if column.level > len(root.levels):
            yield no_such_level(column, "level", root)


def _level_problems(level: Level, root: Building) -> Iterator[Problem]:
    if level.height_mm < _LEAST_HEIGHT_MM:
        yield _not_in_mm(level, "height_mm", _LEAST_HEIGHT_MM)
    if level.outer_wall_mm and not (level.outline_mm and encloses_area(level.outer_wall_mm)):
        yield level.problem(
            "outer_wall_mm",
            Text(
                "外壁の通りが閉じていないか、層に外形がありません。",
                "The line encloses no area, or the level has no outline.",
            ),
            Text(
                "`outline_mm` を書き、頂点を外周に沿った順に並べてください。",
                "Give `outline_mm`, and list the corners in order.",
            ),
        )
    if level.outline_mm and not encloses_area(level.outline_mm):
        yield level.problem(
            "outline_mm",
            Text("外形が交差しているか、面積がありません。", "The outline crosses itself or has no area."),
            Text(
                "3 点以上の頂点を外周に沿った順に並べてください。",
                "List three or more corners in order around it.",
            ),
        )
    elif level.outline_mm and all(
        math.dist(level.outline_mm[0], one) < _LEAST_EXTENT_MM for one in level.outline_mm
    ):
        yield _not_in_mm(level, "outline_mm", _LEAST_EXTENT_MM)
    if level.outline_mm and level.area_m2 is not None:
        yield level.problem(
            "area_m2",
            Text("面積は外形から求めます。", "The area follows from the outline."),
            Text("`area_m2` を消してください。", "Remove `area_m2`."),
        )
    if level.outer_wall and not level.outline_mm:
        yield level.problem(
            "outer_wall",
            Text("外壁の長さが分かりません。", "The outer wall's length is not known."),
            Text("`outline_mm` を書いてください。", "Give `outline_mm`."),
        )
    storeys = [0, *storey_numbers(root.levels)]
    index = next(index for index, one in enumerate(root.levels) if one is level)
    if storeys[index + 1] - storeys[index] not in (0, 1):
        yield level.problem(
            "storey",
            Text(
                "階の番号が下の層から続いていません。",
                "The storey does not follow that of the level below.",
            ),
            Text(
                "1 から始め、下の層と同じか 1 大きい番号にしてください。",
                "Start at 1; then repeat the number or add 1.",
            ),
        )


def _wall_problems(wall: Wall, root: Building) -> Iterator[Problem]:
    if not wall.levels or wall.levels[-1] > len(root.levels):
        yield no_such_level(wall, "top_level" if wall.top_level else "level", root)
    if wall.height_mm and wall.height_mm < _LEAST_HEIGHT_MM:
        yield _not_in_mm(wall, "height_mm", _LEAST_HEIGHT_MM)


def _not_in_mm(element: Model, field: str, least_mm: float) -> Problem:
    return element.problem(
        field,
        Text("寸法が {least:g} mm 未満です。", "It measures less than {least:g} mm.").format(least=least_mm),
        Text("m や cm ではなく mm で書いてください。", "Write it in mm, not in m or cm."),
    )


def no_such_level(element: Model, field: str, root: Building) -> Problem:
    return element.problem(
        field,
        Text("この層はありません（層の数は {n}）。", "There is no such level; there are {n}.").format(
            n=len(root.levels)
        ),
        Text("`levels` に追加するか、番号を直してください。", "Add it to `levels`, or correct the number."),
    )
