"""Whether the rows of each wall stand on each other."""

from collections.abc import Iterator
from itertools import combinations

from tairyoku.errors import Problem
from tairyoku.model.walls import overlap, rows_by_name, stands_on
from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltWallType
from tairyoku.text import Text


def stacking_problems(root: Building) -> Iterator[Problem]:
    walls, wall_types = root.walls, root.wall_types
    for wall in walls:
        wall_type = wall_types[wall.type]
        if isinstance(wall_type, CltWallType) and 2 * wall_type.tie_down_edge_mm >= wall.length_mm:
            yield wall.problem(
                "length_mm",
                Text(
                    "壁の長さが引張接合部の端距離 {edge:g} mm の 2 倍以下です。",
                    "The wall is no longer than twice its tie-downs' end distance of {edge:g} mm.",
                ).format(edge=wall_type.tie_down_edge_mm),
                Text(
                    "長さ（mm）か `tie_down_edge_mm` を直してください。",
                    "Correct the length (mm) or `tie_down_edge_mm`.",
                ),
            )
    panels = [wall for wall in walls if isinstance(wall_types[wall.type], CltWallType)]
    for level in sorted({wall.level for wall in panels}):
        for first, second in combinations([wall for wall in panels if level in wall.levels], 2):
            if first.name != second.name and level in (first.level, second.level) and overlap(first, second):
                yield second.problem(
                    "",
                    Text("壁 `{name}` と重なっています。", "The wall overlaps wall `{name}`.").format(
                        name=first.name
                    ),
                    Text(
                        "一方を消すか、中心・長さを直してください。",
                        "Remove one, or correct its centre or length.",
                    ),
                )
    for rows in rows_by_name(walls).values():
        for lower, upper in zip([None, *rows], rows, strict=False):
            next_level = lower.levels.stop if lower else 1
            if upper.level < next_level:
                yield upper.problem(
                    "level",
                    Text(
                        "壁 `{name}` がこの層に 2 枚あります。", "Wall `{name}` is on this level twice."
                    ).format(name=upper.name),
                    Text("別の壁には別の名前を付けてください。", "Give another wall another name."),
                )
            # The rows of one CLT wall are one cantilever, so each is tied to the panel below.
            elif (
                lower
                and isinstance(wall_types[upper.type], CltWallType)
                and (
                    upper.level > next_level
                    or not (stands_on(upper, lower) and isinstance(wall_types[lower.type], CltWallType))
                )
            ):
                yield upper.problem(
                    "",
                    Text(
                        "壁 `{name}` の下に支える壁がありません。", "Wall `{name}` has nothing under it."
                    ).format(name=upper.name),
                    Text(
                        "すぐ下の層に、同じ名前で全長を受ける CLT 壁を同じ通りに置いてください。"
                        "梁・床・別の壁の上に立つ壁には、別の名前を付けてください。",
                        "Put a CLT wall of the same name in line under its whole length, on the level below. "
                        "If it stands on a beam, a floor or other walls, give it a name of its own.",
                    ),
                )
