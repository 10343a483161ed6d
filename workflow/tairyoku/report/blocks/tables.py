"""The result tables that have a topic."""

from collections.abc import Iterator, Sequence
from dataclasses import fields
from typing import Any

from tairyoku.report import words
from tairyoku.report.blocks.abridging import extremes
from tairyoku.report.blocks.cells import aligned
from tairyoku.report.document import Cell, Grid, Head, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Listing, Subject
from tairyoku.tables.definition import Column, unit_of
from tairyoku.text import Text
from tairyoku.working.notation import format_number, format_ratio
from tairyoku.working.traced import sources_of

_MOST_KEYS = 3


def columns_of(row_type: type) -> dict[str, Column]:
    return {field.name: field.metadata["column"] for field in fields(row_type) if field.metadata}


def in_words(subject: Subject, value: Any, column: Column | None) -> str:
    """Any cell that is not a lone number."""
    if column and column.labels and not isinstance(value, tuple) and value in column.labels:
        return subject.say(column.labels[value])
    if isinstance(value, tuple):
        return ", ".join(in_words(subject, item, column) for item in value)
    if isinstance(value, bool):
        return subject.say(words.YES if value else words.NO)
    if isinstance(value, Text):
        return subject.prose(value)
    return "" if value is None else format_number(value) if isinstance(value, float) else str(value)


def _status_cell(subject: Subject, value: Any, column: Column) -> Cell:
    if value in words.STATUS:
        return Cell(subject.say(words.STATUS[value]), "status", status=value)
    return Cell(in_words(subject, value, column), "label")


def _cells(subject: Subject, rows: Sequence[Any], name: str, column: Column) -> list[Cell]:
    values = [getattr(row, name) for row in rows]
    given = [value for value in values if value is not None]
    if name == "status":
        return [_status_cell(subject, value, column) for value in values]
    if words.RATIO.ja in column.heading.ja and all(isinstance(value, float) for value in given):
        return [
            Cell("" if v is None else format_ratio(v), "number", tuple(sorted(sources_of(v))), order=v)
            for v in values
        ]
    if column.labels or not all(isinstance(v, int | float) and not isinstance(v, bool) for v in given):
        return [Cell(in_words(subject, v, column), sources=tuple(sorted(sources_of(v)))) for v in values]
    if "level" in name and all(isinstance(value, int) for value in given):
        return [Cell(in_words(subject, value, None), "label") for value in values]
    if hasattr(rows[0], "unit") and not unit_of(name):
        # Each row is a quantity of its own.
        texts = [in_words(subject, value, None) for value in values]
    else:
        texts = aligned(values, unit_of(name))
    return [
        Cell(text, "number", tuple(sorted(sources_of(value))), order=value)
        for value, text in zip(values, texts, strict=True)
    ]


def table_grids(subject: Subject, listing: Listing) -> Iterator[Grid]:
    say, table, described = subject.say, listing.table, columns_of(listing.table.row)
    heads = [Head(say(column.heading), column.symbol, unit_of(name)) for name, column in described.items()]
    columns = [_cells(subject, listing.rows, name, column) for name, column in described.items()]
    leading = next((n for n, name in enumerate(described) if name not in table.key), len(described))
    keys = min(max(leading, not listing.specimens), _MOST_KEYS)
    if listing.specimens:
        heads.insert(0, Head(say(words.SPECIMEN)))
        columns.insert(0, [Cell(name) for name in listing.specimens])
        keys += 1
    if len(listing.rows) == 1 and len(heads) > _MOST_KEYS:
        lines = [
            TableLine((Cell(head.title), Cell(head.symbol, "symbol"), cell, Cell(head.unit)))
            for head, (cell,) in zip(heads, columns, strict=True)
            if cell.text
        ]
        titles = (words.QUANTITY, words.SYMBOL, words.VALUE, words.UNIT)
        return grids(say(table.title), [Head(say(title)) for title in titles], lines)
    printed = extremes(subject, listing)
    lines = [TableLine(cells, is_printed=n in printed) for n, cells in enumerate(zip(*columns, strict=True))]
    return grids(say(table.title), heads, lines, keys=keys)
