"""Writing out the places that are typed by grid, and the items that are typed once for several levels."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, get_args

from pydantic import TypeAdapter

from tairyoku.errors import InputError
from tairyoku.project.base import Model, Point, Shorthand, item_labels
from tairyoku.project.findings import validated
from tairyoku.project.grid import At, BeamEnds, Ends, GridLines, NamedAt, Place, Upwards, WallUpwards
from tairyoku.project.hints import item_options, key_options
from tairyoku.project.yaml_file import Node, node_at
from tairyoku.text import Text

_LONGEST_CROSSING = 200
_NO_GRID = (
    Text("`{given}` は通り芯での位置ですが、`grid` がありません。", "`{given}` is a place by grid, but there is no `grid`."),
    Text(
        "`grid: {{module_mm: 910}}` のように通り芯を決めるか、[x, y] を mm で書いてください。",
        "Declare the lines, as in `grid: {{module_mm: 910}}`, or write [x, y] in mm.",
    ),
)  # fmt: skip
_UNKNOWN = (
    Text("`{given}` は通り芯の交点ではありません。", "`{given}` is no crossing of the grid."),
    Text(
        "X と Y の通りの名前を `X2Y3` や `X2+455 Y3` のように並べてください。通り: {lines}",
        "Name a line of each direction, as in `X2Y3` or `X2+455 Y3`. The lines: {lines}",
    ),
)
_AMBIGUOUS = (
    Text("`{given}` は複数の位置に読めます。", "`{given}` can be read as more than one place."),
    Text("2 つの通りの名前の間に空白を入れてください。", "Put a space between the names of the two lines."),
)
_TWICE = (
    Text("`{short}` と `{name}` の両方があります。", "Both `{short}` and `{name}` are given."),
    Text("どちらかを消してください。", "Remove one of the two."),
)
_ALONE = (
    Text("`{short}` には `{name}` も必要です。", "`{short}` needs `{name}` too."),
    Text("`{name}` を追加するか、`{short}` を消してください。", "Add `{name}`, or remove `{short}`."),
)
_NO_LENGTH = (
    Text("始端と終端が同じ位置です。", "Its start and end are the same place."),
    Text("`start` か `end` を直してください。", "Correct `start` or `end`."),
)
_BELOW = (
    Text("`up_to_level` が `level` より下です。", "`up_to_level` is below `level`."),
    Text("最も下の層を `level` に書いてください。", "Give the lowest level as `level`."),
)


def _error(message: tuple[Text, Text], node: Node, key: str, **values: Any) -> InputError:
    cause, remedy = (part.format(**values) for part in message)
    return InputError(cause, remedy, file=node.file, line=node.line, key=key)


class Places:
    def __init__(self, root: Node) -> None:
        given = root.value.get("grid") if isinstance(root.value, dict) else None
        self.grid = GridLines()
        if given and given.value is not None:
            self.grid = validated(TypeAdapter(GridLines), GridLines, given, "grid")
            for problem in self.grid.problems(None):
                raise InputError(problem.cause, problem.remedy, file=given.file, line=given.line, key="grid")
        self.typed_by_ends: list[Node] = []
        """The written-out walls whose ends were given."""

    def written_out(self, node: Node, hints: list[Any], key: str = "") -> Node:
        """Returns a copy without shorthand. `hints` are the types that the node may have."""
        if isinstance(node.value, list):
            inner, labels = item_options(hints), item_labels(node.plain())
            items = [
                one
                for label, item in zip(labels, node.value, strict=True)
                for one in self._items(item, inner, f"{key}[{label}]")
            ]
            return Node(items, node.file, node.line)
        if not isinstance(node.value, dict):
            return node
        models = [hint for hint in hints if isinstance(hint, type) and issubclass(hint, Model)]
        values = dict(node.value)
        for name, item in node.value.items():
            inside = f"{key}.{name}" if key else name
            if any(_is_outline(model, name) for model in models):
                values[name] = self._outline(item, inside)
            elif isinstance(item.value, list | dict):
                values[name] = self.written_out(item, key_options(hints, name), inside)
        return replace(node, value=values)

    def _items(self, node: Node, hints: list[Any], key: str) -> list[Node]:
        node = self.written_out(node, hints, key)
        if not isinstance(node.value, dict):
            return [node]
        rows, has_ends = [node], node.has_ends
        for kind in (kind for hint in hints for kind in getattr(hint, "shorthands", ())):
            (row,) = rows
            given = {name: item for name, item in row.value.items() if item.value is not None}
            own = {name: given[name] for name in kind.model_fields if name in given}
            rest = {name: item for name, item in row.value.items() if name not in kind.model_fields}
            rows = [Node(rest, row.file, row.line)]
            if not own:
                continue
            is_upwards = issubclass(kind, Upwards)
            for name in ("top_level",) if is_upwards else kind.gives:
                if name in given:
                    raise _error(_TWICE, given[name], f"{key}.{name}", short=next(iter(own)), name=name)
            for name, field in kind.model_fields.items():
                if field.is_required() and name not in own:
                    raise _error(_ALONE, row, f"{key}.{name}", short=next(iter(own)), name=name)
            if not is_upwards:
                own = {name: self._place(item, f"{key}.{name}") for name, item in own.items()}
            short = validated(TypeAdapter(kind), kind, Node(own, row.file, row.line), key)
            rows = list(self._rows(short, rows[0], next(iter(own.values())), key))
            has_ends = has_ends or "length_mm" in kind.gives
        if has_ends:
            self.typed_by_ends += rows
        return rows

    def _rows(self, short: Shorthand, row: Node, source: Node, key: str) -> Iterator[Node]:
        def having(**values: Any) -> Node:
            added = {name: node_at(value, source) for name, value in values.items()}
            return Node(row.value | added, row.file, row.line)

        if isinstance(short, Upwards):
            level = _whole(row.value.get("level"))
            if level and level > short.up_to_level:
                raise _error(_BELOW, source, f"{key}.up_to_level")
            yield row
            changed = (
                {"type": short.upper_type} if isinstance(short, WallUpwards) and short.upper_type else {}
            )
            # A faulty level is left for the model to name.
            for upper in range(level + 1, short.up_to_level + 1) if level else ():
                yield having(level=upper, **changed)
        elif isinstance(short, At):
            named = {}
            if isinstance(short, NamedAt) and "name" not in row.plain():
                named = {"name": self.grid.column_name(short.at)}
            yield having(x_mm=short.at[0], y_mm=short.at[1], **named)
        elif isinstance(short, Ends):
            (x0, y0), (x1, y1) = short.start, short.end
            if short.start == short.end:
                raise _error(_NO_LENGTH, source, f"{key}.end")
            values = (x0, y0, x1, y1)
            if not isinstance(short, BeamEnds):
                angle_deg = math.degrees(math.atan2(y1 - y0, x1 - x0))
                values = ((x0 + x1) / 2, (y0 + y1) / 2, angle_deg, math.hypot(x1 - x0, y1 - y0))
            yield having(**dict(zip(short.gives, values, strict=True)))

    def _outline(self, node: Node, key: str) -> Node:
        """Two points are opposite corners of a rectangle."""
        if not isinstance(node.value, list):
            return node
        points = [self._place(item, f"{key}[{number}]") for number, item in enumerate(node.value, 1)]
        if len(points) == 2 and all(isinstance(one.value, list) and len(one.value) == 2 for one in points):
            (x0, y0), (x1, y1) = (one.value for one in points)
            corners = ((x0, y0), (x1, y0), (x1, y1), (x0, y1))
            points = [Node(list(corner), node.file, node.line) for corner in corners]
        return Node(points, node.file, node.line)

    def _place(self, node: Node, key: str) -> Node:
        """Coordinates are left as they are. A list's cell `X2 Y3` comes here in parts."""
        parts = [part.value for part in node.value] if isinstance(node.value, list) else [node.value]
        if len(parts) > 2 or any(isinstance(part, list | dict | None) for part in parts):
            return node
        if len(parts) != 1 and all(map(_is_number, parts)):
            return node
        return node_at(self._crossing(" ".join(map(str, parts)), node, key), node)

    def _crossing(self, text: str, node: Node, key: str) -> Point:
        grid, text = self.grid, text[:_LONGEST_CROSSING]
        if not (grid.module_mm or grid.x_mm or grid.y_mm):
            raise _error(_NO_GRID, node, key, given=text)
        points = grid.readings(text)
        if len(points) == 1:
            return points.pop()
        lines = [*(("X0, X1 …", "Y0, Y1 …") if grid.module_mm else ()), *grid.x_mm, *grid.y_mm]
        raise _error(_AMBIGUOUS if points else _UNKNOWN, node, key, given=text, lines=", ".join(lines[:60]))


def _is_outline(model: type[Model], name: str) -> bool:
    return name in model.model_fields and get_args(model.model_fields[name].annotation) == (Place,)


def _is_number(value: Any) -> bool:
    try:
        float(value)
    except (TypeError, ValueError):
        return False
    return True


def _whole(node: Node | None) -> int | None:
    if node and _is_number(node.value) and float(node.value).is_integer() and float(node.value) >= 1:
        return int(float(node.value))
    return None
