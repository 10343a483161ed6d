"""The sheets of a workbook as tab-separated text, so that they are read like any other table."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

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
            cells = [[_spelt(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
            # The reader gives these as empty cells or zeros, which would pass for values.
            for (row, column), mark in marks.items():
                cells += ([] for _ in range(row + 1 - len(cells)))
                cells[row] += [""] * (column + 1 - len(cells[row]))
                cells[row][column] = mark
            if marks:
                width = max(map(len, cells))
                cells = [row + [""] * (width - len(row)) for row in cells]
            spread = _fill_merged(cells, sheet.merged_cell_ranges or [], is_record)
        return "".join("\t".join(row) + "\n" for row in cells).encode(), spread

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


def _fill_merged(
    cells: list[list[str]], ranges: list[tuple[tuple[int, int], tuple[int, int]]], is_record: bool
) -> Places:
    """A row with nothing of its own stays empty: it only makes the row above taller."""
    has_own = [any(row) for row in cells] if ranges else []
    spread = set()
    for (top, left), (bottom, right) in ranges:
        if top >= len(cells) or left >= len(cells[top]) or not (value := cells[top][left]):
            continue
        # One reading is never that of two gauges.
        last = left if is_record and is_number(value) else min(right, len(cells[top]) - 1)
        for row in range(top, min(bottom + 1, len(cells))):
            if has_own[row]:
                cells[row][left : last + 1] = [value] * (last + 1 - left)
                spread |= {(row + 1, column) for column in range(left + 1, last + 1)}
    return frozenset(spread)
