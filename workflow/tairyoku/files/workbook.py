"""One sheet of an .xlsx workbook as tab-separated text, so that it is read like any other table."""

import io
import posixpath
import re
import zipfile
import zlib
from html import unescape

from tairyoku.errors import InputError
from tairyoku.text import Text

MAX_UNPACKED_BYTES = 300_000_000
MAX_CELLS = 30_000_000
"""Of the rectangle from A1 to the last cell, which the reader holds in memory whole."""

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br=["\']([A-Za-z]+)(\d+)["\'][^>]*(?<!/)>')
_ERROR_CELL = re.compile(rb'<(?:\w+:)?c\s(?=[^>]*\bt="e")[^>]*?\br="([A-Z]+)(\d+)"')
_SAVE_AGAIN = Text(
    "パスワードなしの .xlsx か CSV で保存し直してください。",
    "Save it again as .xlsx without a password, or as CSV.",
)
_AS_CSV = Text("必要なシートだけを CSV で保存してください。", "Save the one sheet that is needed as CSV.")


def is_workbook(content: bytes) -> bool:
    """By content, since loggers give text files the ending .xls. The second mark is of old or locked ones."""
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def sheet_as_text(
    content: bytes, shown_as: str, sheet: str | None, is_record: bool
) -> tuple[bytes, str, list[str]]:
    """The text of one sheet, its name, and the names of all visible sheets.

    Unless it is named, it is the first that is visible and filled; for a record, the first long one.
    """
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _refuse_oversized(archive, shown_as)
            parts = _sheet_parts(archive)
            book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            visible = [item.name for item in book.sheets_metadata if item.visible == SheetVisibleEnum.Visible]
            if sheet is not None and sheet not in parts:
                cause = Text("シート `{name}` がありません。", "There is no sheet `{name}`.").format(
                    name=sheet
                )
                remedy = Text("シート: {names}", "The sheets are: {names}").format(names=", ".join(parts))
                raise InputError(cause, remedy, file=shown_as)
            sizes = {name: archive.getinfo(parts[name]).file_size for name in visible}
            least = is_record * max(sizes.values(), default=0) / 4
            for name in [name for name in visible if sizes[name] >= least] if sheet is None else [sheet]:
                xml = archive.read(parts[name])
                _refuse_sprawling(xml, shown_as)
                if rows := book.get_sheet_by_name(name).to_python(skip_empty_area=False):
                    cells = [[_spelt(cell) for cell in row] for row in rows]
                    _mark_errors(cells, xml)
                    return "".join("\t".join(row) + "\n" for row in cells).encode(), name, visible
    except InputError:
        raise
    except BaseException as error:
        # A panic of the compiled reader is no `Exception`.
        damage = (
            CalamineError,
            zipfile.BadZipFile,
            zlib.error,
            LookupError,
            ValueError,
            OSError,
            EOFError,
            RuntimeError,
        )
        if not isinstance(error, damage) and type(error).__name__ != "PanicException":
            raise
        cause = Text("ブックとして読めません。", "This cannot be read as a workbook.")
        raise InputError(cause, _SAVE_AGAIN, file=shown_as) from error
    return b"", sheet or "", visible


def _refuse_oversized(archive: zipfile.ZipFile, shown_as: str) -> None:
    members = archive.infolist()
    if len(members) > 10_000 or sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        cause = Text(
            "ブックは展開すると {n} MB を超えます。", "Unpacked, the workbook is larger than {n} MB."
        )
        raise InputError(cause.format(n=MAX_UNPACKED_BYTES // 1_000_000), _AS_CSV, file=shown_as)
    # A member that is longer than it declares fails its checksum here, before anything unpacks it whole.
    if archive.testzip() is not None:
        raise zipfile.BadZipFile


def _refuse_sprawling(xml: bytes, shown_as: str) -> None:
    columns, rows = set(), 0
    for match in _FILLED_CELL.finditer(xml):
        columns.add(match[1])
        rows = max(rows, int(match[2]))
    if rows * max(map(_column_number, columns), default=0) > MAX_CELLS:
        cause = Text("シートの範囲が {n:,} セルを超えています。", "The sheet spans more than {n:,} cells.")
        raise InputError(cause.format(n=MAX_CELLS), _AS_CSV, file=shown_as)


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    def elements(part: str, tag: str) -> list[dict[str, str]]:
        found = re.findall(rf"<(?:\w+:)?{tag}\s([^<]*)", archive.read(part).decode())
        return [
            {key: unescape(value) for key, _, value in re.findall(r"""(\w+)=(["'])(.*?)\2""", text)}
            for text in found
        ]

    targets = {item["Id"]: item["Target"] for item in elements("xl/_rels/workbook.xml.rels", "Relationship")}
    return {
        item["name"]: posixpath.normpath(posixpath.join("/xl", targets[item["id"]])).lstrip("/")
        for item in elements("xl/workbook.xml", "sheet")
    }


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper()[:5]:
        number = 26 * number + letter - ord("A") + 1
    return number


def _spelt(cell: object) -> str:
    if isinstance(cell, float):
        # Excel's own precision, which hides the binary residue of its sums.
        return f"{cell:.15g}"
    text = " ".join(str(cell).split())
    return '"' + text.replace('"', '""') + '"' if '"' in text else text


def _mark_errors(cells: list[list[str]], xml: bytes) -> None:
    """The reader gives `#DIV/0!` and its kin as empty cells, which would pass for values left out."""
    for letters, row in _ERROR_CELL.findall(xml) if b't="e"' in xml else ():
        cells[int(row) - 1][_column_number(letters) - 1] = "#ERROR"
