"""The sheets of a workbook as tab-separated text, so that they are read like any other table."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from tairyoku.errors import InputError
from tairyoku.files.cells import is_number, narrow
from tairyoku.files.xls import XlsParts
from tairyoku.files.xlsx import XlsxParts
from tairyoku.text import Text

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAVE_AGAIN = Text(
    "パスワードなしの .xlsx か CSV で保存し直してください。",
    "Save it again as .xlsx without a password, or as CSV.",
)
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, LookupError, ValueError, OSError, EOFError, RuntimeError)  # fmt: skip

Places = frozenset[tuple[int, int]]


def is_workbook(content: bytes) -> bool:
    """By content, since loggers give text files the ending .xls."""
    return content.startswith((_ZIP, _COMPOUND))


class Workbook:
    def __init__(self, content: bytes, shown_as: str) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        self.shown_as = shown_as
        self.form = "xlsx" if content.startswith(_ZIP) else "xls"
        with self._refusing_damage():
            self._parts = XlsxParts(content, shown_as) if self.form == "xlsx" else XlsParts(content)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            if isinstance(self._parts, XlsParts):
                self._parts.names = self._book.sheet_names
            sheets = [item for item in self._book.sheets_metadata if item.typ == SheetTypeEnum.WorkSheet]
            self.sizes = {item.name: self._parts.size(item.name) for item in sheets}
            self.hidden = {item.name for item in sheets if item.visible != SheetVisibleEnum.Visible}

    def named(self, given: str) -> str:
        """The sheet of that name, whatever its case and width."""
        alike = [name for name in self.sizes if narrow(name).casefold() == narrow(given).casefold()]
        if given in self.sizes or len(alike) == 1:
            return given if given in self.sizes else alike[0]
        cause = Text("シート `{name}` がありません。", "There is no sheet `{name}`.").format(name=given)
        remedy = Text("シート: {names}", "The sheets are: {names}").format(names=", ".join(self.sizes))
        raise InputError(cause, remedy, file=self.shown_as)

    def text(self, name: str, *, is_record: bool) -> tuple[bytes, Places]:
        """With merged cells filled; and the line and position of each cell that was filled from its left."""
        with self._refusing_damage():
            marks = self._parts.marks(name)
            sheet = self._book.get_sheet_by_name(name)
            lines: list[Any] = sheet.to_python(skip_empty_area=False)
            # In place, since a long sheet does not fit in memory twice.
            for index, row in enumerate(lines):
                lines[index] = "\t".join(map(_spelt, row))
            _put_marks(lines, marks)
            spread = _fill_merged(lines, sheet.merged_cell_ranges or [], is_record)
        return "\n".join([*lines, ""]).encode(), spread

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        from python_calamine import CalamineError

        try:
            yield
        except BaseException as error:
            # A panic of the compiled reader is no `Exception`.
            if not isinstance(error, (CalamineError, *_DAMAGE)) and type(error).__name__ != "PanicException":
                raise
            cause = Text("ブックとして読めません。", "This cannot be read as a workbook.")
            raise InputError(cause, _SAVE_AGAIN, file=self.shown_as) from error


def _spelt(cell: object) -> str:
    if isinstance(cell, float):
        # Excel's own precision, which hides the binary residue of its sums.
        return f"{cell:.15g}"
    text = " ".join(str(cell).split())
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


def _put_marks(lines: list[str], marks: dict[tuple[int, int], str]) -> None:
    """The reader gives errors and uncalculated formulas as empty cells or zeros, which would pass for values."""
    if not marks:
        return
    rows, columns = (max(places) + 1 for places in zip(*marks, strict=True))
    lines += [""] * (rows - len(lines))
    width = max(columns, lines[0].count("\t") + 1)
    lines[:] = (line + "\t" * (width - 1 - line.count("\t")) for line in lines)
    for (row, column), mark in marks.items():
        cells = lines[row].split("\t")
        lines[row] = "\t".join([*cells[:column], mark, *cells[column + 1 :]])


def _fill_merged(
    lines: list[str], ranges: list[tuple[tuple[int, int], tuple[int, int]]], is_record: bool
) -> Places:
    """A row with nothing of its own stays empty: it only makes the row above taller."""
    spread = set()
    for (top, left), (bottom, right) in ranges:
        first = lines[top].split("\t") if top < len(lines) else []
        if left >= len(first) or not (value := first[left]):
            continue
        # One reading is never that of two gauges.
        last = left if is_record and is_number(value) else min(right, len(first) - 1)
        for row in range(top, min(bottom + 1, len(lines))):
            if any(cells := lines[row].split("\t")):
                lines[row] = "\t".join([*cells[:left], *[value] * (last + 1 - left), *cells[last + 1 :]])
                spread |= {(row + 1, column) for column in range(left + 1, last + 1)}
    return frozenset(spread)
