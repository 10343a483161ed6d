"""Fitting tables to the page: column widths, and where to split a table that is too wide."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from tairyoku.report.document import Cell, Grid, Head, Line

PAGE_EM = 64.0
"""The text width of an A4 page, in the size of a table's type."""
PADDING_EM = 0.9
_LONGEST_WORD_EM = 16.0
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


def _widths(needs: Sequence[_Need]) -> tuple[float, ...]:
    least, ideal = sum(need.least for need in needs), sum(need.ideal for need in needs)
    if ideal <= PAGE_EM:
        total = PAGE_EM if ideal > PAGE_EM / 2 else min(ideal + 2.5 * len(needs), PAGE_EM)
        return tuple(need.ideal + (total - ideal) / len(needs) for need in needs)
    if least >= PAGE_EM:
        return tuple(need.least * PAGE_EM / least for need in needs)
    # Short columns are served first, so that a long remark does not wrap all its neighbours.
    widths, spare = [need.least for need in needs], PAGE_EM - least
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


def grids(
    caption: str, heads: Sequence[Head], lines: Sequence[Line], *, keys: int | None = None
) -> Iterator[Grid]:
    """Without its empty columns. Given `keys`, a wide table is split, and that many columns repeat."""
    filled = [column for column in range(len(heads)) if any(line.cells[column].text for line in lines)]
    if not filled:
        return
    needs = [_column_need(heads[column], [line.cells[column] for line in lines]) for column in filled]
    keys = len(filled) if keys is None else sum(column < keys for column in filled)
    room = PAGE_EM - sum(need.least for need in needs[:keys])
    parts = _parts(needs, keys, room)
    while len(parts) > 1 and room > 0 and len(even := _parts(needs, keys, room - 1)) == len(parts):
        parts, room = even, room - 1
    for number, part in enumerate(parts, 1):
        shown = [*range(keys), *part]
        yield Grid(
            f"{caption} ({number}/{len(parts)})" if len(parts) > 1 else caption,
            tuple(heads[filled[column]] for column in shown),
            tuple(
                replace(line, cells=tuple(line.cells[filled[column]] for column in shown)) for line in lines
            ),
            _widths([needs[column] for column in shown]),
        )


def plain_power(superscript: str) -> str:
    return superscript.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789"))
