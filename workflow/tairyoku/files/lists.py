"""A user's list (walls, member forces, evaluated specimens) from a text file or workbook."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from tairyoku.files.cells import is_number, narrow, spelt_for_python
from tairyoku.files.document import Document, open_document
from tairyoku.files.units import known_unit
from tairyoku.text import Text

MAX_LIST_ROWS = 100_000

_Row = tuple[int, list[str]]
_SUMMARY = re.compile(r"total|sum|mean|average|合?計|平均値?|標準偏差|変動係数", re.I)
_SPREADSHEET_ERROR = re.compile(r"#(ERROR|N/A|REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|#+)")


def read_list(path: Path, shown_as: str) -> list[tuple[int, dict[str, str]]]:
    """Each row's line number and its non-empty cells by heading, numbers spelt as Python reads them.

    Imports neither numpy nor pandas: every run calls it.
    """
    document = open_document(path, shown_as, is_record=False)
    rows = list(_filled_rows(document))
    start = _header_position(document, rows)
    headings = _headings(document, rows[start])
    body = [row for row in rows[start + 1 :] if row[1] != rows[start][1]]
    if body and _is_units_row(document, headings, body[0]):
        body = body[1:]
    if len(body) > 1 and len(body[-1][1]) < min(len(cells) for _, cells in body[:-1]):
        raise document.error(
            Text(
                "最終行のセルが他の行より少なく、途中で切れているようです。",
                "The last line has fewer cells than the others.",
            ),
            Text(
                "行を補うか削除してください。空のセルにも区切りが必要です。",
                "Complete it, with its empty cells, or remove it.",
            ),
            body[-1][0],
        )
    return [(row[0], _by_heading(document, headings, row)) for row in body]


def _filled_rows(document: Document) -> Iterator[_Row]:
    for count, (line, cells) in enumerate(_rows(document)):
        if count > MAX_LIST_ROWS:
            cause = Text("{n:,} 行を超えています。", "There are more than {n:,} rows.").format(
                n=MAX_LIST_ROWS
            )
            raise document.error(
                cause, Text("不要な行を削除してください。", "Remove the rows not needed."), line
            )
        is_comment = cells[0].startswith(("# ", "//")) or (cells[0].startswith("#") and not any(cells[1:]))
        if not is_comment:
            yield line, cells


def _rows(document: Document) -> Iterator[_Row]:
    stream, dialect = io.StringIO(unicodedata.normalize("NFC", document.content.decode())), document.dialect
    # A quote that is never closed would swallow the rows after it.
    is_unpaired = document.content.count(b'"') % 2 == 1
    reader = csv.reader(stream, delimiter=dialect.delimiter, skipinitialspace=True, strict=is_unpaired)
    try:
        if dialect.delimiter == " ":
            numbered = ((number, dialect.split(line)) for number, line in enumerate(stream, 1))
        else:
            numbered = (
                (reader.line_num - "".join(cells).rstrip("\n").count("\n"), cells) for cells in reader
            )
        for line, cells in numbered:
            if any(trimmed := [cell.strip(" \t\n\u3000\xa0\u200b\ufeff") for cell in cells]):
                yield line, trimmed
    except csv.Error as error:
        cause = Text("行を区切れません（{why}）。", "This line cannot be cut into cells ({why}).").format(
            why=error
        )
        raise document.error(
            cause, Text("引用符を確認してください。", "Check its quotes."), reader.line_num
        ) from error


def _header_position(document: Document, rows: list[_Row]) -> int:
    """Titles and notes above the header are narrower than it, or hold numbers."""
    widths = [
        0 if any(is_number(narrow(cell)) for cell in cells) else sum(map(bool, cells))
        for _, cells in rows[:50]
    ]
    if not any(widths):
        raise document.error(
            Text("見出しの行がありません。", "There is no header row."),
            Text(
                "先頭の行に列の名前（設定のキー）を書いてください。",
                "Put the columns' names, which are config keys, above the rows.",
            ),
        )
    return widths.index(max(widths))


def _headings(document: Document, header: _Row) -> list[str]:
    headings = [re.sub(r"\s+", "_", narrow(cell)).casefold() for cell in header[1]]
    seen = set()
    for heading in filter(None, headings):
        if heading in seen:
            cause = Text("列 `{name}` が 2 つあります。", "There are two columns `{name}`.").format(
                name=heading
            )
            raise document.error(
                cause, Text("どちらかを削除してください。", "Remove one of the two."), header[0]
            )
        seen.add(heading)
    return headings


def _is_units_row(document: Document, headings: list[str], row: _Row) -> bool:
    """A heading carries its unit, so a row of units can only repeat them."""
    given = [(heading, cell) for heading, cell in zip(headings, row[1], strict=False) if cell.strip("-()[]")]
    units = [(heading, known_unit(cell)) for heading, cell in given]
    if not units or not all(unit and "_" in heading for heading, unit in units):
        return False
    for heading, unit in units:
        if not heading.endswith("_" + str(unit).casefold().replace("/", "_per_")):
            cause = Text(
                "列 `{name}` の単位が {unit} になっています。", "Column `{name}` is marked as {unit}."
            )
            remedy = Text("列の名前にある単位の値に直してください。", "Convert it to the unit in its name.")
            raise document.error(cause.format(name=heading, unit=unit), remedy, row[0])
    return True


def _by_heading(document: Document, headings: list[str], row: _Row) -> dict[str, str]:
    line, cells = row
    if _SUMMARY.fullmatch(cells[0]):
        cause = Text("`{name}` は集計の行のようです。", "`{name}` looks like a row of totals.").format(
            name=cells[0]
        )
        raise document.error(
            cause, Text("この行を削除するか、名前を変えてください。", "Remove the row, or rename it."), line
        )
    found = {}
    for position, cell in enumerate(cells):
        if not cell:
            continue
        if position >= len(headings) or not headings[position]:
            raise document.error(
                Text(
                    "{n} 列目の `{cell}` には見出しがありません。", "`{cell}` in column {n} has no heading."
                ).format(n=position + 1, cell=cell[:40]),
                Text(
                    "見出しを付けるか、余分なセルや区切りを削除してください。",
                    "Name the column, or remove the extra cell or separator.",
                ),
                line,
            )
        if _SPREADSHEET_ERROR.fullmatch(cell):
            cause = Text("列 `{name}` がエラー値です。", "Column `{name}` holds a spreadsheet error.")
            remedy = Text("数式を直すか、値を入力してください。", "Correct the formula, or enter the value.")
            raise document.error(cause.format(name=headings[position]), remedy, line)
        found[headings[position]] = spelt_for_python(narrow(cell), document.dialect.mark) or cell
    return found
