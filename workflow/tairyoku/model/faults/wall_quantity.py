"""Quasi shear walls that are on no level, or would count twice."""

from collections.abc import Iterator

from tairyoku.errors import Problem
from tairyoku.model.faults.levels import no_such_level
from tairyoku.model.geometry import REACH_MM
from tairyoku.model.projections import line_of_quasi
from tairyoku.project.building import Building
from tairyoku.text import Text


def _is_frame_house(root: Building) -> bool:
    kinds = {root.wall_types[wall.type].kind for wall in root.walls}
    return (
        bool(root.levels and kinds) and "clt" not in kinds and root.mechanism.ductility.kind == "notice_611"
    )


def wall_quantity_problems(root: Building) -> Iterator[Problem]:
    if root.route == "prescriptive" and not _is_frame_house(root):
        yield root.problem(
            "route",
            Text(
                "仕様規定によれるのは、壁がすべて筋かいか面材で、Ds を求めない建物です。",
                "The prescriptive route is for a building whose walls are all braced or sheathed, and that asks for no Ds.",
            ),
            Text(
                "`route` を消すか、`levels` と `walls` を直してください。",
                "Remove `route`, or correct `levels` and `walls`.",
            ),
        )
    rows = root.wall_quantity.quasi_walls
    for index, row in enumerate(rows):
        if row.level > len(root.levels):
            yield no_such_level(row, "level", root)
        for other in (one for one in rows[:index] if one.level == row.level):
            first, last = line_of_quasi(other).stretch_of(line_of_quasi(row)) or (0.0, 0.0)
            if other.name == row.name or min(last, other.length_mm) - max(first, 0.0) > 2 * REACH_MM:
                yield row.problem(
                    "",
                    Text(
                        "`{name}` と符号か位置が重なっています。", "It has the name or the place of `{name}`."
                    ).format(name=other.name),
                    Text(
                        "一方を直してください。両面張りは `faces: 2` とします。",
                        "Correct one of them. For both faces of a wall, give `faces: 2`.",
                    ),
                )
