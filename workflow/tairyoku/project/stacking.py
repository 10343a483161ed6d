"""Whether the rows of each wall stand on each other."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from tairyoku.errors import Problem
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import COLUMN_REACH_MM, Level, Wall
from tairyoku.text import Text

# Coordinates read off a drawing are rounded.
_PLAN_TOLERANCE_MM = 5.0
_ANGLE_TOLERANCE_DEG = 0.1
_PARALLEL_DEG = 1.0


def stacks(walls: Sequence[Wall]) -> dict[str, list[Wall]]:
    """Each wall's rows from the bottom up, in the order of their names, whatever the order in the config."""
    by_name: dict[str, list[Wall]] = {}
    for wall in sorted(walls, key=lambda wall: (wall.name, wall.level)):
        by_name.setdefault(wall.name, []).append(wall)
    return by_name


def offset_mm(upper: Wall, lower: Wall) -> tuple[float, float]:
    """The upper centre from the lower one: along the lower wall, and across it."""
    dx, dy, angle = upper.x_mm - lower.x_mm, upper.y_mm - lower.y_mm, math.radians(lower.angle_deg)
    return dx * math.cos(angle) + dy * math.sin(angle), dy * math.cos(angle) - dx * math.sin(angle)


def level_heights_mm(wall: Wall, levels: Sequence[Level]) -> list[float]:
    """Its height within each level that it spans. The top one takes up what a declared height differs by."""
    heights = [levels[level - 1].height_mm for level in wall.levels]
    if wall.height_mm is None:
        return heights
    if wall.height_mm > sum(heights[:-1]):
        return [*heights[:-1], wall.height_mm - sum(heights[:-1])]
    return [height * wall.height_mm / sum(heights) for height in heights]


def stacking_problems(walls: Sequence[Wall], wall_types: Mapping[str, object]) -> Iterator[Problem]:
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
    for rows in stacks(walls).values():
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
            # A frame wall may stand on a beam; a CLT wall is tied to the panel below.
            elif isinstance(wall_types[upper.type], CltWallType) and (
                upper.level > next_level
                or (
                    lower
                    and not (stands_on(upper, lower) and isinstance(wall_types[lower.type], CltWallType))
                )
            ):
                yield upper.problem(
                    "",
                    Text(
                        "壁 `{name}` の下に支える壁がありません。", "Wall `{name}` has nothing under it."
                    ).format(name=upper.name),
                    Text(
                        "すぐ下の層に、同じ名前・角度で全長を受ける CLT 壁を同じ通りに置いてください。",
                        "Put a CLT wall of the same name and angle under its whole length, on the level below.",
                    ),
                )


def overlap(first: Wall, second: Wall) -> bool:
    """Whether they share a stretch in plan, beyond meeting end to end."""
    if abs(math.remainder(first.angle_deg - second.angle_deg, 180)) > _PARALLEL_DEG:
        return False
    along, across = offset_mm(second, first)
    return (
        abs(across) <= COLUMN_REACH_MM
        and abs(along) < (first.length_mm + second.length_mm) / 2 - 2 * COLUMN_REACH_MM
    )


def stands_on(upper: Wall, lower: Wall) -> bool:
    along, across = offset_mm(upper, lower)
    return (
        abs(math.remainder(upper.angle_deg - lower.angle_deg, 360)) <= _ANGLE_TOLERANCE_DEG
        and abs(across) <= _PLAN_TOLERANCE_MM
        and abs(along) + upper.length_mm / 2 <= lower.length_mm / 2 + _PLAN_TOLERANCE_MM
    )
