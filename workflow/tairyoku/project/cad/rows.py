"""Drawn members as the rows of a list, each at the number of its entity."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from tairyoku.files.cad.entities import XY
from tairyoku.project.cad.convention import COLUMNS, END_COLUMNS, WALLS, Kind
from tairyoku.project.cad.remarks import Reason, Remarks
from tairyoku.project.cad.shapes import Member, side_by_side
from tairyoku.project.yaml_file import Node, node_at
from tairyoku.text import Text

_NOISE_MM = 0.02
_FARTHEST_SNAP_MM = 30.0
_SHORTEST_MM = 1.0
_THICKEST_MM = 300.0

_SNAPPED = Reason(Text("座標を寄せました。", "Their coordinates were snapped."))
_UNLABELLED = Reason(
    Text("符号がないため、位置で名前を付けました。", "They have no label, and are named by their place.")
)
_RENAMED = Reason(
    Text("同じ層に同じ名前があるため、名前を変えました。", "Renamed, as their level has the name already.")
)
_TWO_FACES = Reason(
    Text(
        "すぐ脇に平行な線があり、両面を二重に数えたおそれがあります。芯の線 1 本にするか、別の部材なら符号を付けてください。",
        "Each runs close beside another, so two faces of one member may both count. Draw its centre line only, or label both.",
    ),
    is_doubt=True,
)
_TOO_SHORT = (
    Text("{place} の線の長さが {mm:g} mm しかありません。", "The line at {place} is only {mm:g} mm long."),
    Text(
        "消すか、図面の単位が違うなら `unit_mm` を書いてください。",
        "Delete it, or give `unit_mm` if the drawing is in another unit.",
    ),
)
_DRAWN_KEY = (
    Text(
        "{place} の部材の `{key}` は図面で決まるため、注記や `layers` には書けません。",
        "The drawing gives `{key}` of the member at {place}, so no note or rule may.",
    ),
    Text("`{key}` を消してください。", "Remove `{key}`."),
)


def rows_of(kind: Kind, members: Sequence[Member], snap_mm: float | None, remarks: Remarks) -> Iterator[Node]:
    """Yields them in the order of the file, and names each member that has no name of its own."""
    for member in members:
        _snap(member, snap_mm, remarks)
    if kind is not COLUMNS:
        for plan in dict.fromkeys(member.plan for member in members):
            for one, _ in side_by_side(
                [member for member in members if member.plan is plan], _THICKEST_MM, remarks
            ):
                if not one.name:
                    remarks.add(_TWO_FACES, one.entity, one.place)
    given = {(member.plan.level, member.name) for member in members}
    taken: set[tuple[int | None, str]] = set()
    for member in sorted(members, key=lambda member: member.entity.number):
        level, points = member.plan.level, member.points
        centre = (round(sum(point[n] for point in points) / len(points)) for n in (0, 1))
        name = stem = member.name or "{}{},{}".format(kind.letter, *centre)
        count = 1
        while (level, name) in taken or (name != member.name and (level, name) in given):
            count += 1
            name = f"{stem}({count})"
        taken.add((level, name))
        if name != member.name and (member.name or member.plan.frame):
            remarks.add(_RENAMED if member.name else _UNLABELLED, member.entity, f"{name} {member.place}")
        values = {"name": name, "level": level, kind.type_key: member.type, **_geometry(kind, points)}
        keys = dict(member.keys)
        has_ends = (
            kind is WALLS and str(keys.pop(END_COLUMNS, "")).lower() != "false" and member.plan.has_columns
        )
        for key in keys.keys() & {*values, "start", "end", "at"}:
            raise remarks.error(member.entity, _DRAWN_KEY, key=key, place=member.place)
        here = Node(None, remarks.file, member.entity.number)
        row = node_at({key: value for key, value in (values | keys).items() if value is not None}, here)
        if rule := member.role.rule:
            # What a rule gives is at fault, if at all, on the rule's line.
            typed = {key: rule.value[key] for key in row.value if key in rule.value}
            row.value |= {key: node for key, node in typed.items() if node.plain() == row.value[key].plain()}
        row.has_ends = has_ends
        yield row


def _snap(member: Member, step_mm: float | None, remarks: Remarks) -> None:
    """Without a step, only the noise of CAD's arithmetic goes: all coordinates must be that near to half millimetres."""
    old = [value for point in member.points for value in point]
    if step_mm:
        new = [
            at if abs((at := round(mm / step_mm) * step_mm) - mm) <= _FARTHEST_SNAP_MM else mm for mm in old
        ]
    else:
        new = [round(2 * mm) / 2 for mm in old]
        is_typed = all(_is_round(mm, 2) for mm in old) or _is_typed_by_centre(old)
        if is_typed or any(abs(a - b) > _NOISE_MM for a, b in zip(old, new, strict=True)):
            new = old
    member.points = tuple(zip(new[::2], new[1::2], strict=True))
    if (moved := max(abs(a - b) for a, b in zip(old, new, strict=True))) > 1e-5:
        remarks.add(_SNAPPED, member.entity, f"{member.place} ±{moved:.2g} mm")
    if len(member.points) == 2 and (mm := math.dist(*member.points)) < _SHORTEST_MM:
        raise remarks.error(member.entity, _TOO_SHORT, place=member.place, mm=round(mm, 6))


def _is_round(value: float, digits: int) -> bool:
    return abs(value - round(value, digits)) < 2e-8


def _tidy(value: float) -> float:
    """Returns the number as it was typed, if it had up to six decimals."""
    return round(value, 6 if _is_round(value, 6) else 9) + 0.0


def _by_centre(x0: float, y0: float, x1: float, y1: float) -> list[float]:
    return [
        (x0 + x1) / 2,
        (y0 + y1) / 2,
        math.degrees(math.atan2(y1 - y0, x1 - x0)),
        math.hypot(x1 - x0, y1 - y0),
    ]


def _is_typed_by_centre(ends: Sequence[float]) -> bool:
    """Whether a line's ends are not round, but its centre, angle and length are."""
    if len(ends) != 4 or all(_is_round(mm, 4) for mm in ends):
        return False
    return all(map(_is_round, _by_centre(*ends), (4, 4, 6, 4)))


def _geometry(kind: Kind, points: Sequence[XY]) -> dict[str, Any]:
    drawn = [value for point in points for value in point]
    flat = list(map(_tidy, drawn))
    if kind is COLUMNS:
        return {"x_mm": flat[0], "y_mm": flat[1]}
    if kind is not WALLS:
        return dict(zip(("start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm"), flat, strict=True))
    is_centred = _is_typed_by_centre(drawn) or all(_is_round(value, 4) for value in _by_centre(*drawn))
    wall = [round(value, 6) + 0.0 for value in _by_centre(*drawn)] if is_centred else _by_centre(*flat)
    return dict(zip(("x_mm", "y_mm", "angle_deg", "length_mm"), wall, strict=True))
