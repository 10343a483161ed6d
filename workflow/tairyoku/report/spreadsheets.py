"""The workbook of checks and stage tables, and `checks.csv`. Numbers are not rounded, and text stays text."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import xlsxwriter

from tairyoku.report import words
from tairyoku.report.blocks.cells import clause_text, place_heads
from tairyoku.report.blocks.tables import columns_of, in_words
from tairyoku.report.document import Document
from tairyoku.report.layout import em
from tairyoku.report.subject import Listing, Subject
from tairyoku.tables.catalogue import all_tables
from tairyoku.tables.definition import Table, unit_of
from tairyoku.tables.schema import fields_of
from tairyoku.text import Text
from tairyoku.working.entries import Entry
from tairyoku.working.topics import Topic

_MOST_ROWS = 1000
"""Of a table that the report does not print. Records and curves are longer, and stay in Parquet."""
_WORKING = ("checks", "steps", "notes", "inputs")
# What Excel would read as a formula or as a date.
_NOT_TEXT_TO_EXCEL = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]|\d+([-/]\d+)+$")
_COLOURS = {"NG": "#f8c9c9", "not checked": "#ffe9a8"}

_Value = str | float | None


@dataclass(frozen=True)
class _Sheet:
    title: str
    heads: Sequence[str]
    rows: Sequence[Sequence[_Value]]
    source: str = ""


def _placed(subject: Subject, entry: Entry) -> list[_Value]:
    return [subject.say(Topic.of(entry.group).title), entry.element, entry.level, subject.say(entry.case)]


def _placed_heads(subject: Subject, *titles: Text) -> list[str]:
    place = (head.title for head in place_heads(subject))
    return [subject.say(words.SECTION), *place, *map(subject.say, titles)]


def _checks(subject: Subject) -> _Sheet:
    say = subject.say
    heads = _placed_heads(
        subject, words.CHECK, words.DEMAND, words.CAPACITY, words.UNIT, words.RATIO, words.VERDICT, words.REMARK,
        words.CLAUSE, Text.same("ID"),
    )  # fmt: skip
    rows = [
        [
            *_placed(subject, check), say(check.title), check.demand, check.capacity, check.unit, check.ratio,
            say(words.STATUS[check.status]), say(check.reason), clause_text(subject, check), check.id,
        ]
        for check in subject.checks
    ]  # fmt: skip
    return _Sheet(say(Text("検定", "Checks")), heads, rows, "checks")


def _working(subject: Subject) -> Iterator[_Sheet]:
    say = subject.say
    titles = words.QUANTITY, words.SYMBOL, words.VALUE, words.UNIT, words.CLAUSE, Text.same("ID")
    rows: list[list[_Value]] = [
        [*_placed(subject, s), say(s.title), s.symbol, s.value, s.unit, clause_text(subject, s), s.id]
        for s in subject.steps.values()
    ]
    yield _Sheet(say(Text("計算過程", "Steps")), _placed_heads(subject, *titles), rows, "steps")
    rows = [[*_placed(subject, n), say(words.NOTE_KIND[n.kind]), say(n.text)] for n in subject.notes]
    heads = _placed_heads(subject, Text("種別", "Kind"), words.NOTE)
    yield _Sheet(say(Text("注記", "Notes")), heads, rows, "notes")
    rows = [
        [entry.key, say(entry.label), entry.value, say(words.YES) if entry.is_default else "", entry.sha256]
        for entry in subject.inputs.values()
    ]
    heads = [*map(say, (words.KEY, words.QUANTITY, words.VALUE, words.DEFAULT)), "SHA-256"]
    yield _Sheet(say(Text("入力値", "Inputs")), heads, rows, "inputs")


def _stage_sheet(subject: Subject, listing: Listing) -> _Sheet:
    """A column without a heading keeps its name, as in the Parquet file."""
    described, heads, columns = columns_of(listing.table.row), [], []
    for field in fields_of(listing.table.row):
        column, unit = described.get(field.name), unit_of(field.name)
        parts = (
            (subject.say(column.heading), column.symbol, unit and f"({unit})") if column else (field.name,)
        )
        heads.append(" ".join(part for part in parts if part))
        values: list[Any] = [getattr(row, field.name) for row in listing.rows]
        is_number = field.kind in (int, float) and not field.repeated and not (column and column.labels)
        columns.append(values if is_number else [in_words(subject, value, column) for value in values])
    if listing.specimens:
        heads, columns = [subject.say(words.SPECIMEN), *heads], [listing.specimens, *columns]
    return _Sheet(
        subject.say(listing.table.title), heads, list(zip(*columns, strict=True)), listing.table.name
    )


def _length(subject: Subject, table: Table) -> int:
    """Without making rows of a long table."""
    length = 0
    for results in (subject.workspace.results, *subject.workspace.specimens.values()):
        if results.has(table.row):
            length += len(next(iter(results.read_columns(table.row).values())))
            if length > _MOST_ROWS:
                break
    return length


def _stage_sheets(subject: Subject) -> Iterator[_Sheet]:
    order = list(Topic)
    for listing in sorted(subject.listings, key=lambda each: order.index(each.table.topic or order[0])):
        yield _stage_sheet(subject, listing)
    for table in all_tables().values():
        if not table.topic and table.name not in _WORKING and 0 < _length(subject, table) <= _MOST_ROWS:
            yield from (_stage_sheet(subject, listing) for listing in subject.listings_of(table))


def checks_csv(subject: Subject) -> bytes:
    """With a byte order mark, without which Japanese Excel reads CP932."""
    sheet, text = _checks(subject), io.StringIO()
    csv.writer(text).writerows(
        [f"'{cell}" if isinstance(cell, str) and _NOT_TEXT_TO_EXCEL.match(cell) else cell for cell in row]
        for row in (sheet.heads, *sheet.rows)
    )
    return text.getvalue().encode("utf-8-sig")


def _tab_name(title: str, taken: list[str]) -> str:
    name = plain = re.sub(r"[\[\]:*?/\\']", " ", title)[:28].strip()
    while name.lower() in map(str.lower, taken):
        name = f"{plain} {len(taken)}"
    return name


def _fill(tab: Any, rows: Sequence[Sequence[_Value]], first_row: int, style: Any = None) -> None:
    for line, cells in enumerate(rows, first_row):
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                if cell:
                    tab.write_string(line, column, cell, style)
            elif cell is not None:
                tab.write_number(line, column, cell, style)


def _write(book: Any, name: str, sheet: _Sheet, heading: Any) -> Any:
    tab = book.add_worksheet(name)
    _fill(tab, [sheet.heads], 0, heading)
    _fill(tab, sheet.rows, 1)
    for column, head in enumerate(sheet.heads):
        texts = (row[column] for row in sheet.rows[:200])
        widest = max((em(text) for text in texts if isinstance(text, str)), default=0)
        tab.set_column(column, column, 2 * min(max(widest, em(head) / 2 + 2, 5.5), 30) + 1)
    tab.set_row(0, 32)
    tab.freeze_panes(1, 0)
    tab.autofilter(0, 0, len(sheet.rows), len(sheet.heads) - 1)
    return tab


def workbook(subject: Subject, document: Document) -> bytes:
    say, content = subject.say, io.BytesIO()
    font = {"font_name": "Yu Gothic" if subject.language == "ja" else "Calibri"}
    book = xlsxwriter.Workbook(content, {"in_memory": True, "default_format_properties": font})
    # A fixed date, so that the same results give the same bytes.
    book.set_properties({"created": datetime(2000, 1, 1)})
    heading = book.add_format({"bold": True, "bg_color": "#e4eaf0", "text_wrap": True, "valign": "top"})
    names = [say(Text("表紙", "Cover"))]
    cover = book.add_worksheet(names[0])
    cover.set_column(0, 0, 36)
    cover.set_column(1, 1, 90, book.add_format({"text_wrap": True}))
    rows: list[Sequence[_Value]] = [(document.kind, document.title)]
    if document.verdict:
        rows.append((say(words.VERDICT), f"{document.verdict.word}  {document.verdict.sentence}"))
    if document.simulated:
        rows.append((say(words.NOTE_KIND["simulated"]), document.simulated))
    rows += [
        *document.particulars,
        (say(words.FINGERPRINT), document.fingerprint),
        ("", say(words.NOT_CERTIFIED)),
        (),
    ]
    for sheet in (_checks(subject), *_stage_sheets(subject), *_working(subject)):
        names.append(_tab_name(sheet.title, names))
        tab = _write(book, names[-1], sheet, heading)
        rows.append((names[-1], f"{sheet.source}.parquet"))
        if sheet.source == "checks":
            for line, check in enumerate(subject.checks, 1):
                if check.status in _COLOURS:
                    tab.set_row(line, None, book.add_format({"bg_color": _COLOURS[check.status]}))
    _fill(cover, rows, 0)
    book.close()
    return content.getvalue()
