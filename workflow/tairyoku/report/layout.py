"""Fitting tables to the page: column widths, and where to split a table that is too wide."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

from tairyoku.report.document import Cell, Grid, Head, TableLine

PAGE_EM = 64.0
"""The text width of an A4 page, in the size of a table's type."""
PADDING_EM = 0.9
_LONGEST_WORD_EM = 16.0
_LONGEST_NARROW_TABLE = 12
# A line can break anywhere in Japanese.
WORD = re.compile(r"[^\s\u2e80-\uffff]+")
# The font lacks most of these letters.
POWER_OF_TEN = re.compile("(?<=×10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


@lru_cache(maxsize=8192)
def em(text: str) -> float:
    """The width of a text in Noto Sans CJK, rounded up."""
    return sum(map(_letter_em, text))


def _letter_em(letter: str) -> float:
    if letter in " .,:;()/'|ijlftrI-":
        return 0.36
    if letter in "mwMW%@" or letter > "\u1fff" or letter in "×·±":
        return 1.0
    return 0.72 if letter.isupper() else 0.58


def _longest_word(text: str) -> float:
    return min(max(map(em, WORD.findall(text)), default=1.0), _LONGEST_WORD_EM)


@dataclass(frozen=True)
class _Need:
    least: float
    ideal: float


def _cell_need(cell: Cell) -> _Need:
    whole = em(cell.text)
    if cell.kind == "words":
        return _Need(max(min(whole, max(7.0, min(whole / 3, 20.0))), _longest_word(cell.text)), whole)
    if cell.kind == "pointers":
        return _Need(min(whole, 19.0), whole)
    if cell.kind == "code":
        return _Need(min(whole, 18.0), whole)
    whole += {"status": 1.4, "symbol": 0.4, "ratio": 0.4}.get(cell.kind, 0.0)
    return _Need(whole, whole)


def _column_need(head: Head, cells: Sequence[Cell]) -> _Need:
    needs = [_cell_need(cell) for cell in cells]
    title = 1.06 * em(head.title)
    fixed = max(1.06 * _longest_word(head.title), em(head.symbol), 0.9 * em(f"({head.unit})"))
    least = max(fixed, min(title, max(4.3, title / 3 + 0.5)), *(need.least for need in needs))
    ideal = max(least, min(title, 10.0), *(need.ideal for need in needs))
    return _Need(least + PADDING_EM, ideal + PADDING_EM)


def _widths(needs: Sequence[_Need], total: float) -> tuple[float, ...]:
    least, ideal = sum(need.least for need in needs), sum(need.ideal for need in needs)
    if ideal <= total:
        return tuple(need.ideal + (total - ideal) / len(needs) for need in needs)
    if least >= total:
        return tuple(need.least * total / least for need in needs)
    # Short columns are served first, so that a long remark does not wrap all its neighbours.
    widths, spare = [need.least for need in needs], total - least
    order = sorted(range(len(needs)), key=lambda column: needs[column].ideal - needs[column].least)
    for served, column in enumerate(order):
        extra = min(needs[column].ideal - needs[column].least, spare / (len(order) - served))
        widths[column] += extra
        spare -= extra
    return tuple(widths)


def _parts(needs: Sequence[_Need], keys: int, room: float) -> list[list[int]]:
    parts: list[list[int]] = [[]]
    for column in range(keys, len(needs)):
        if parts[-1] and sum(needs[other].least for other in (*parts[-1], column)) > room:
            parts.append([])
        parts[-1].append(column)
    return parts


def _split(needs: Sequence[_Need], keys: int) -> list[list[int]]:
    """The columns of each part: as few parts as fit, and as even as can be."""
    room = PAGE_EM - sum(need.least for need in needs[:keys])
    parts = _parts(needs, keys, room)
    while len(parts) > 1 and room > 0 and len(even := _parts(needs, keys, room - 1)) == len(parts):
        parts, room = even, room - 1
    return [[*range(keys), *part] for part in parts]


def _only(grid: Grid, columns: Sequence[int]) -> Grid:
    lines = (replace(line, cells=tuple(line.cells[column] for column in columns)) for line in grid.lines)
    return replace(grid, heads=tuple(grid.heads[column] for column in columns), lines=tuple(lines))


def _side_by_side(grid: Grid, needs: Sequence[_Need]) -> Grid:
    """The second half of a long, narrow table, beside the first."""
    half = (len(grid.lines) + 1) // 2
    blank = TableLine(tuple(Cell(kind=cell.kind) for cell in grid.lines[0].cells))
    pairs = zip_longest(grid.lines[:half], grid.lines[half:], fillvalue=blank)
    lines = tuple(TableLine((*left.cells, Cell(), *right.cells)) for left, right in pairs)
    widths = _widths(needs, (PAGE_EM - PADDING_EM) / 2)
    return Grid(grid.caption, (*grid.heads, Head(""), *grid.heads), lines, (*widths, PADDING_EM, *widths))


def grids(
    caption: str,
    heads: Sequence[Head],
    lines: Sequence[TableLine],
    *,
    keys: int | None = None,
    may_fold: bool = True,
) -> Iterator[Grid]:
    """Without its empty columns. Given `keys`, a wide table is split, and that many columns repeat."""
    filled = [column for column in range(len(heads)) if any(line.cells[column].text for line in lines)]
    if not filled:
        return
    whole = _only(Grid(caption, tuple(heads), tuple(lines), ()), filled)
    needs = [_column_need(heads[column], [line.cells[column] for line in lines]) for column in filled]
    is_narrow = sum(need.least for need in needs) < (PAGE_EM - PADDING_EM) / 2
    may_fold = may_fold and all(line.is_printed for line in lines)
    if keys is not None and may_fold and is_narrow and len(lines) > _LONGEST_NARROW_TABLE:
        yield _side_by_side(whole, needs)
        return
    parts = _split(needs, len(filled) if keys is None else sum(column < keys for column in filled))
    for number, part in enumerate(parts, 1):
        ideal = sum(needs[column].ideal for column in part)
        total = PAGE_EM if ideal > PAGE_EM / 2 or len(part) > 4 else PAGE_EM * 0.6
        yield replace(
            _only(whole, part),
            caption=f"{caption} ({number}/{len(parts)})" if len(parts) > 1 else caption,
            widths_em=_widths([needs[column] for column in part], total),
        )


def plain_power(superscript: str) -> str:
    return superscript.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789"))
