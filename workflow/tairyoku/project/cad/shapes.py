"""The members that the entities of one plan make: a line for a wall or beam, and a mark for a column."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import shapely

from tairyoku.files.cad.entities import XY, Entity
from tairyoku.project.cad.convention import COLUMNS, Kind
from tairyoku.project.cad.labels import sense_along
from tairyoku.project.cad.plans import Plan
from tairyoku.project.cad.remarks import Reason, Remarks, spelt
from tairyoku.project.cad.roles import Role
from tairyoku.text import Text

_SAME_MM = 1.0
_LONGEST_MM = 100_000.0
_WIDEST_COLUMN_MM = 1000.0
_MOST_PAIRS = 200_000

_NO_LINE = Reason(
    Text(
        "直線でないため読んでいません。部材なら直線で描き、そうでなければ別のレイヤに移してください。",
        "Not read, as they are no straight lines. Draw a member as one, or move these to another layer.",
    ),
    is_doubt=True,
)
_NO_COLUMN = Reason(
    Text(
        "柱の形でないため読んでいません。柱なら長方形・円・点で描き、そうでなければ別のレイヤに移してください。",
        "Not read, as they make no column. Draw one as a rectangle, circle or point, or move these to another layer.",
    ),
    is_doubt=True,
)
_NO_LENGTH = Reason(Text("長さがないため読んでいません。", "Not read, as they have no length."))
_IN_COLUMN = Reason(Text("柱の中の印として読み飛ばしました。", "Skipped as marks within a column."))
_DUPLICATE = Reason(
    Text("同じ部材が重ねて描かれているため、1 つとしました。", "Drawn twice, and counted once.")
)
_TOO_LONG = (
    Text("{place} の線の長さが {m:,.0f} m あります。", "The line at {place} is {m:,.0f} m long."),
    Text(
        "図面の単位と縮尺を確かめ、必要なら `unit_mm` を書いてください。",
        "Check the drawing's unit and scale, and give `unit_mm` if need be.",
    ),
)
_CROWDED = (
    Text(
        "部材のレイヤの図形が、同じ所に重なりすぎています。",
        "Too many entities of the members' layers lie on each other.",
    ),
    Text(
        "重複を整理し、図面の単位を確かめてください。", "Remove the duplicates, and check the drawing's unit."
    ),
)
_TWO_KINDS = (
    Text(
        "{place} に、種類か向きの違う{kind}が重なっています（図形 {other}）。",
        "A {kind} of another type or direction lies on the one at {place} (entity {other}).",
    ),
    Text("一方を消してください。", "Remove one of the two."),
)


@dataclass(eq=False)
class Member:
    entity: Entity
    role: Role
    plan: Plan
    points: tuple[XY, ...]
    """In the building: a line's ends, or a column's centre."""
    size_mm: float = 0.0
    """From a column's centre to its corner."""
    name: str = ""
    type: str | list[str] | None = None
    keys: dict[str, Any] = field(default_factory=dict)
    has_arrow: bool = False

    @property
    def place(self) -> str:
        return f"{self.plan.title} {spelt(*self.points)}"


def near(
    places: Sequence[Sequence[XY]], others: Sequence[Sequence[XY]], mm: float, remarks: Remarks
) -> list[tuple[int, int]]:
    """Returns the indices of each two points or lines, one from each list, that come this close."""
    if not (places and others):
        return []
    first, second = (
        [shapely.Point(one[0]) if len(one) == 1 else shapely.LineString(one) for one in part]
        for part in (places, others)
    )
    pairs = shapely.STRtree(second).query(first, "dwithin", mm)
    if pairs.shape[1] > _MOST_PAIRS:
        raise remarks.error(None, _CROWDED)
    return sorted(zip(*pairs.tolist(), strict=True))


def members_of(
    kind: Kind, plan: Plan, drawn: Sequence[tuple[Entity, Role]], remarks: Remarks
) -> list[Member]:
    parts = [
        Member(entity, role, plan, tuple(map(plan.in_building, entity.points)), entity.size * plan.unit_mm)
        for entity, role in drawn
    ]
    found = list(_columns(parts, remarks) if kind is COLUMNS else _lines(parts, remarks))
    found.sort(key=lambda member: member.entity.number)
    starts, repeats = [member.points[:1] for member in found], set()
    for first, second in near(starts, [member.points for member in found], _SAME_MM, remarks):
        one, other = found[first], found[second]
        gaps = [max(map(math.dist, one.points, ends)) for ends in (other.points, other.points[::-1])]
        if first > second and min(gaps) <= _SAME_MM and first not in repeats:
            if one.role != other.role or (gaps[0] > _SAME_MM and "brace_top" in one.role.keys):
                raise remarks.error(
                    one.entity, _TWO_KINDS, place=one.place, kind=kind.word, other=other.entity.number
                )
            repeats.add(first)
            remarks.add(_DUPLICATE, one.entity, one.place)
    return [member for index, member in enumerate(found) if index not in repeats]


def side_by_side(members: Sequence[Member], mm: float, remarks: Remarks) -> Iterator[tuple[Member, Member]]:
    """Yields each line with every other that runs beside it, within this distance."""
    lines = [member.points for member in members]
    for first, second in near(lines, lines, mm, remarks):
        (x0, y0), (x1, y1), length = *lines[first], math.dist(*lines[first])
        if first != second and sense_along(lines[second], math.degrees(math.atan2(y1 - y0, x1 - x0))):
            low, high = sorted(
                ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length for x, y in lines[second]
            )
            if min(high, length) - max(low, 0) > mm / 3:
                yield members[first], members[second]


def _lines(parts: Sequence[Member], remarks: Remarks) -> Iterator[Member]:
    for part in parts:
        if part.entity.form == "point":
            remarks.add(_NO_LENGTH, part.entity)
        elif part.entity.form != "line":
            remarks.add(_NO_LINE, part.entity, part.plan.place(part.entity.points))
        elif (length := math.dist(*part.points)) > _LONGEST_MM:
            raise remarks.error(part.entity, _TOO_LONG, place=part.place, m=length / 1000)
        elif math.dist(*part.entity.points) < 1e-6:
            remarks.add(_NO_LENGTH, part.entity)
        else:
            yield part


def _columns(parts: Sequence[Member], remarks: Remarks) -> Iterator[Member]:
    columns, rest = [], []
    groups = [[part] for part in parts if part.entity.form != "line"]
    for group in (*groups, *_joined([part for part in parts if part.entity.form == "line"], remarks)):
        first = group[0]
        if first.entity.form in ("circle", "point"):
            mark = (first.points[0], first.size_mm) if first.size_mm <= _WIDEST_COLUMN_MM / 2 else None
        else:
            mark = _rectangle(group) if first.entity.form != "other" else None
        if mark and all(part.role == first.role for part in group):
            columns.append(Member(first.entity, first.role, first.plan, (mark[0],), mark[1]))
        else:
            rest += group
    starts, centres = [one.points[:1] for one in rest], [one.points for one in columns]
    within = {
        first
        for first, second in near(starts, centres, _WIDEST_COLUMN_MM, remarks)
        if all(
            math.dist(at, columns[second].points[0]) <= columns[second].size_mm + _SAME_MM
            for at in rest[first].points
        )
    }
    for index, part in enumerate(rest):
        if index in within:
            remarks.add(_IN_COLUMN, part.entity)
        else:
            remarks.add(_NO_COLUMN, part.entity, part.plan.place(part.entity.points))
    yield from columns


def _joined(lines: Sequence[Member], remarks: Remarks) -> list[list[Member]]:
    """Returns the groups of lines that share their ends."""
    ends = [(point,) for line in lines for point in line.points]
    neighbours = defaultdict(set)
    for first, second in near(ends, ends, _SAME_MM, remarks):
        neighbours[first // 2].add(second // 2)
    groups = []
    for index in range(len(lines)):
        group, pending = [], [index]
        while pending:
            if (found := neighbours.pop(at := pending.pop(), None)) is not None:
                group.append(at)
                pending += found
        if group:
            groups.append([lines[at] for at in sorted(group)])
    return groups


def _rectangle(group: Sequence[Member]) -> tuple[XY, float] | None:
    """Returns the centre and half the diagonal, if the parts have just the four corners of a column."""
    corners: list[XY] = []
    for point in (point for part in group for point in part.points):
        if len(corners) < 5 and all(math.dist(point, corner) > 2 * _SAME_MM for corner in corners):
            corners.append(point)
    if len(corners) != 4 or (group[0].entity.form == "line" and len(group) < 4):
        return None
    centre = sum(x for x, _ in corners) / 4, sum(y for _, y in corners) / 4
    radii = [math.dist(centre, corner) for corner in corners]
    is_column = max(radii) - min(radii) <= _SAME_MM and max(radii) <= _WIDEST_COLUMN_MM / math.sqrt(2)
    return (centre, max(radii)) if is_column else None
