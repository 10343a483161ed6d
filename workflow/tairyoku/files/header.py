"""Where the numbers of a logger's file begin, and what its columns are called."""

import re
from dataclasses import dataclass
from itertools import groupby
from statistics import mode

from tairyoku.files.cells import is_number
from tairyoku.files.document import Document
from tairyoku.files.units import known_unit, name_and_unit
from tairyoku.text import Text

FAULT_MARK = re.compile(
    r"[-+]?(over.*|ovr|ovf|o\.?l\.?|err.*|nan|inf.*|n/?a|null|none|#.*|\*+|-{2,}|オーバー?|断線|欠測)", re.I
)
_CHANNEL = re.compile(r"ch[ _.-]*\d+", re.I)
# Kyowa's loggers label each header row in its first cell.
_NAME_LABELS, _CHANNEL_LABELS, _UNIT_LABELS = (
    ("ch名称", "ch name"),
    ("ch no", "ch no."),
    ("単位", "unit", "units"),
)
_LONG_RUN = 30
# Negative numbers as accountants write them. They are not read, but they are data and no heading.
_ACCOUNTING = re.compile(r"[(▲△] ?\d*[.,]\d+\)?|\d*[.,]\d+-")
# Fewer rows of numbers above the header are a specimen's dimensions or the like.
_FEWEST_STRAY_ROWS = 3


@dataclass(frozen=True)
class Column:
    position: int
    heading: str = ""
    name: str = ""
    """The heading without its unit."""
    channel: str = ""
    unit: str = ""
    is_numeric: bool = True

    def __str__(self) -> str:
        words = " ".join(
            part for part in (self.channel, self.name, f"[{self.unit}]" if self.unit else "") if part
        )
        return f"{self.position + 1}: {words}" if words else str(self.position + 1)


@dataclass(frozen=True)
class Header:
    columns: list[Column]
    first_line: int
    """Of the numbers."""
    names: list[str]
    """The cells of the row that begins each further block of a file."""
    stray_lines: list[int]
    """Above the header, yet shaped like the data."""


def find_header(document: Document) -> Header:
    rows = [(line, document.dialect.cells(text)) for line, text in enumerate(document.head, 1)]
    rows = [(line, cells) for line, cells in rows if any(cells)]
    patterns = [frozenset(i for i, cell in enumerate(cells) if is_number(cell)) for _, cells in rows]
    start, numeric = _first_numbers(document, [cells for _, cells in rows], patterns)
    above = [cells for _, cells in rows[:start]]
    width = max(mode(len(cells) for _, cells in rows[start : start + _LONG_RUN]), max(numeric) + 1)
    headings, channels, units = _header_rows(above, numeric)
    names = headings
    if document.dialect.delimiter == " " and headings:
        headings = _with_units_joined(headings) if len(headings) > width else headings
        if len(headings) != width:
            # Spaces cut the headings too, so neither names nor units can be matched to columns.
            headings, units = [], units if len(units) == width else ["?"] * width
    width = max(width, len(headings))
    columns = []
    for position in range(width):
        heading, channel, unit = (
            row[position] if position < len(row) else "" for row in (headings, channels, units)
        )
        name, own_unit = name_and_unit(heading)
        unit = known_unit(unit) or unit.strip("()[]- ") or own_unit
        columns.append(Column(position, heading, name, channel, unit, position in numeric))
    stray = [line for (line, _), pattern in zip(rows[:start], patterns, strict=False) if pattern == numeric]
    return Header(columns, rows[start][0], names, stray if len(stray) >= _FEWEST_STRAY_ROWS else [])


def _with_units_joined(words: list[str]) -> list[str]:
    headings = words[:1]
    for word in words[1:]:
        if known_unit(word):
            headings[-1] += f" ({word})"
        else:
            headings.append(word)
    return headings


def _first_numbers(
    document: Document, rows: list[list[str]], patterns: list[frozenset[int]]
) -> tuple[int, frozenset[int]]:
    """The first long run of rows with numbers in the same columns, and the damaged rows just above it."""
    runs, position = [], 0
    for pattern, group in groupby(patterns):
        length = len(list(group))
        if len(pattern) >= 2:
            runs.append((min(length, _LONG_RUN), -position, pattern))
        position += length
    if not rows:
        raise document.error(
            Text("ファイルが空です。", "The file is empty."),
            Text("記録を書き出し直してください。", "Export the record again."),
        )
    if not runs:
        cause = Text(
            "数値が 2 列以上並ぶ行がありません。行の例: {row}",
            "No row has two or more numbers. One reads: {row}",
        )
        raise document.error(
            cause.format(row=" | ".join(rows[len(rows) // 2])[:80]),
            Text(
                "荷重と変位を別の列に、単位を付けずに入れてください。",
                "Give load and displacement in columns of their own, as bare numbers.",
            ),
        )
    _, position, numeric = max(runs, key=lambda run: run[:2])
    start = -position

    def is_data(index: int) -> bool:
        cells = rows[index]
        is_under_data = index > 0 and patterns[index - 1] == numeric
        if any(map(_ACCOUNTING.fullmatch, cells)) and not any(cell[:1].isalpha() for cell in cells):
            return True
        if patterns[index] & numeric:
            # A word in the first cell labels a setting, unless the header has already come.
            is_labelled = (
                0 in numeric and cells[0] and not (is_number(cells[0]) or FAULT_MARK.fullmatch(cells[0]))
            )
            return not is_labelled or is_under_data or (index > 0 and _is_header(rows[index - 1], numeric))
        if all(FAULT_MARK.fullmatch(cell) for cell in cells if cell):
            return any(not set(cell) <= set("-#*") for cell in cells)
        # A line of words between rows of numbers is a fault in the data, not the header.
        return is_under_data and not _is_header(cells, numeric)

    while start > 0 and is_data(start - 1):
        start -= 1
    return start, numeric


def _is_header(cells: list[str], numeric: frozenset[int]) -> bool:
    filled = [cell for position, cell in enumerate(cells) if cell and position in numeric]
    return len(filled) >= 2 and not any(map(is_number, filled))


def _is_units_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell.strip("-")]
    units = [cell for cell in filled if known_unit(cell) or re.fullmatch(r"[(\[].*[)\]]", cell)]
    return 2 * len(units) > len(filled)


def _header_rows(above: list[list[str]], numeric: frozenset[int]) -> tuple[list[str], list[str], list[str]]:
    """The rows of headings, channels and units; each may be missing."""

    def labelled(labels: tuple[str, ...]) -> list[str]:
        return next((["", *cells[1:]] for cells in reversed(above) if cells[0].casefold() in labels), [])

    if labelled(_NAME_LABELS) or labelled(_CHANNEL_LABELS):
        channels = [f"CH{cell}" if cell.isdigit() else cell for cell in labelled(_CHANNEL_LABELS)]
        return ["time", *labelled(_NAME_LABELS)[1:]], channels, labelled(_UNIT_LABELS)
    rows = [cells for cells in above if not all(set(cell) <= set("-=#*") for cell in cells)][-4:]
    rows = [[cells[0].lstrip("# "), *cells[1:]] for cells in rows]
    while rows and sum(map(bool, rows[-1])) < 2:
        rows.pop()
    units = rows.pop() if rows and _is_units_row(rows[-1]) else []
    if not units and len(numeric) > 2 and len(rows) > 1 and any(map(known_unit, rows[-1])):
        # Units that are mostly unknown still lie under a full row of names.
        units = rows.pop() if sum(map(bool, rows[-2])) >= len(numeric) else []
    headings = rows.pop() if rows and _is_header(rows[-1], numeric) else []
    channels = rows.pop() if rows and any(map(_CHANNEL.fullmatch, rows[-1])) else []
    return headings, channels, units
