"""What the cell reader does not tell of an .xlsx workbook: sizes, errors and formulas without a result."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from html import unescape

from tairyoku.errors import InputError
from tairyoku.files.cells import ERROR_MARK, uncalculated_mark
from tairyoku.text import Text

MAX_UNPACKED_BYTES = 300_000_000
MAX_CELLS = 30_000_000
"""Of the rectangle from A1 to the last cell, which the reader holds in memory whole."""

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br=["\']([A-Za-z]+)(\d+)["\'][^>]*(?<!/)>')
_ERROR_CELL = re.compile(rb'<(?:\w+:)?c\s(?=[^>]*\bt="e")[^>]*?\br="([A-Z]+)(\d+)"')
_FORMULA = re.compile(
    rb"<(?:\w+:)?c(\s[^>]*)>\s*<(?:\w+:)?f\b[^>]*?(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
    rb"(?:<(?:\w+:)?v\b[^>]*?(?:/>|>([^<]*))|(<(?:\w+:)?is>))?"
)
_PLACE = re.compile(rb'\br=["\']([A-Za-z]+)(\d+)')
# Libraries that write formulas leave 0 as their result, and ask Excel to calculate on opening.
_AWAITS_CALCULATION = re.compile(rb'fullCalcOnLoad="(1|true)"|calcOnSave="(0|false)"')
_AS_CSV = Text("必要なシートだけを CSV で保存してください。", "Save the one sheet that is needed as CSV.")


class XlsxParts:
    def __init__(self, content: bytes, shown_as: str) -> None:
        self.archive, self.shown_as = zipfile.ZipFile(io.BytesIO(content)), shown_as
        self._refuse_oversized()
        self.parts = self._sheet_parts()
        self.awaits_calculation = bool(_AWAITS_CALCULATION.search(self.archive.read("xl/workbook.xml")))

    def size(self, sheet: str) -> int:
        return self.archive.getinfo(self.parts[sheet]).file_size

    def marks(self, sheet: str) -> dict[tuple[int, int], str]:
        """By row and column from 0. Refuses a sheet that is too large to read."""
        xml = self.archive.read(self.parts[sheet])
        self._refuse_sprawling(xml)
        errors = _ERROR_CELL.findall(xml) if b't="e"' in xml else ()
        marks = {_place(*cell): ERROR_MARK for cell in errors}
        return marks | {place: uncalculated_mark(*place) for place in self._uncalculated(xml)}

    def _uncalculated(self, xml: bytes) -> Iterator[tuple[int, int]]:
        for match in _FORMULA.finditer(xml) if b"f>" in xml else ():
            attributes, result, inline_text = match.groups()
            is_missing = not (result or inline_text or b't="str"' in attributes)
            is_placeholder = (
                self.awaits_calculation and not inline_text and result in (None, b"", b"0", b"0.0")
            )
            if (is_missing or is_placeholder) and (place := _PLACE.search(attributes)):
                yield _place(*place.groups())

    def _refuse_oversized(self) -> None:
        members = self.archive.infolist()
        if len(members) > 10_000 or sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            cause = Text(
                "ブックは展開すると {n} MB を超えます。", "Unpacked, the workbook is larger than {n} MB."
            )
            raise InputError(cause.format(n=MAX_UNPACKED_BYTES // 1_000_000), _AS_CSV, file=self.shown_as)
        # A member that is longer than it declares fails its checksum here, before anything unpacks it whole.
        if self.archive.testzip() is not None:
            raise zipfile.BadZipFile

    def _refuse_sprawling(self, xml: bytes) -> None:
        columns, rows = set(), 0
        for match in _FILLED_CELL.finditer(xml):
            columns.add(match[1])
            rows = max(rows, int(match[2]))
        if rows * max(map(_column_number, columns), default=0) > MAX_CELLS:
            cause = Text(
                "シートの範囲が {n:,} セルを超えています。", "The sheet spans more than {n:,} cells."
            )
            raise InputError(cause.format(n=MAX_CELLS), _AS_CSV, file=self.shown_as)

    def _sheet_parts(self) -> dict[str, str]:
        def elements(part: str, tag: str) -> list[dict[str, str]]:
            found = re.findall(rf"<(?:\w+:)?{tag}\s([^<]*)", self.archive.read(part).decode())
            return [
                {key: unescape(value) for key, _, value in re.findall(r"""(\w+)=(["'])(.*?)\2""", text)}
                for text in found
            ]

        links = elements("xl/_rels/workbook.xml.rels", "Relationship")
        targets = {item["Id"]: item["Target"] for item in links}
        return {
            item["name"]: posixpath.normpath(posixpath.join("/xl", targets[item["id"]])).lstrip("/")
            for item in elements("xl/workbook.xml", "sheet")
        }


def _place(letters: bytes, row: bytes) -> tuple[int, int]:
    return int(row) - 1, _column_number(letters) - 1


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper()[:5]:
        number = 26 * number + letter - ord("A") + 1
    return number
