"""A user's list (walls, member forces, evaluated specimens) from a text file or workbook."""

import csv
import difflib
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from tairyoku.errors import InputError
from tairyoku.files.cells import Dialect, find_mark, is_number, narrow, spelt_for_python, uncalculated_fault
from tairyoku.files.document import Document, sheet_document, text_document
from tairyoku.files.text import read_bytes
from tairyoku.files.units import known_unit
from tairyoku.files.workbook import Workbook, is_workbook
from tairyoku.text import Text

MAX_LIST_BYTES = 20_000_000
MAX_LIST_ROWS = 100_000

_Row = tuple[int, list[str]]
_HEADER_ROWS = 50
# Columns for the user's own eyes. No config key has such a name.
_REMARKS = frozenset(("remarks", "remark", "notes", "note", "comments", "comment", "memo", "備考", "メモ"))
_KEY = re.compile(r"[a-z][a-z\d_]*")
_SUMMARY = re.compile(r"total|sum|mean|average|合?計|平均値?|標準偏差|変動係数", re.I)
_SPREADSHEET_ERROR = re.compile(r"#(ERROR|N/A|REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|#+)")
_HIDDEN = Text("非表示", "it is hidden")
_OTHER_HEADINGS = Text("このリストの見出しがない", "it lacks the list's headings")
_UNREAD_ROWS = Text("読んでいないシートの行", "Rows of a sheet that was not read")
_UNREAD = Text(
    "{file} のシート「{name}」は読んでいません（{why}）。", "Sheet '{name}' of {file} was not read: {why}."
)
_MAY_HOLD_ROWS = Text(
    "リストの行があるようです。シートを表示して見出しを付けるか、読むシートを `sheet: [1F, 2F]` のように指定してください。",
    " It seems to hold rows of the list. Show it and give it the headings, or name the sheets to read, as in "
    "`sheet: [1F, 2F]`.",
)
NO_SHEETS = (
    Text("ブックではないため、シートはありません。", "This is no workbook, so it has no sheets."),
    Text("`sheet` を削除してください。", "Remove `sheet`."),
)


@dataclass(frozen=True)
class Keys:
    """The headings that a list may have."""

    known: Set[str] = frozenset()
    required: Set[str] = frozenset()
    lists: Set[str] = frozenset()
    """Their cells hold several values, and come back as written."""


@dataclass(frozen=True)
class Row:
    file: str
    """With the sheet, if the workbook has several."""
    line: int
    cells: dict[str, str]
    """Those not empty, by heading, with numbers spelt as Python reads them."""


@dataclass(frozen=True)
class Unread:
    """A sheet, or entities of a drawing, that a list passes over."""

    text: Text
    may_hold_rows: bool
    """A row that is left out takes its checks with it, so this withholds an OK."""
    title: Text = _UNREAD_ROWS


def read_list(
    path: Path, shown_as: str, sheet: str | Sequence[str] | None = None, keys: Keys | None = None
) -> tuple[list[Row], tuple[Unread, ...]]:
    """The rows, and each filled sheet that was not read.

    Imports neither numpy nor pandas: every run calls it.
    """
    content, keys = read_bytes(path, shown_as, MAX_LIST_BYTES), keys or Keys()
    if not is_workbook(content):
        if sheet is not None:
            raise InputError(*NO_SHEETS, file=shown_as)
        return _table(text_document(content, shown_as), keys), ()
    book = Workbook(content, shown_as)
    named = [book.named(name) for name in ([sheet] if isinstance(sheet, str) else sheet or ())]
    sheets = {
        name: sheet_document(
            book, name, f"{shown_as} [{name}]" if len(book.sizes) > 1 else shown_as, is_record=False
        )
        for name in named or book.sizes
    }
    if named:
        return [row for document in sheets.values() for row in _table(document, keys)], ()
    filled = [name for name in sheets if sheets[name].content.strip()]
    chosen = _sheets_of_list({name: sheets[name] for name in filled if name not in book.hidden}, keys)
    documents = [sheets[name] for name in chosen] or [text_document(b"", shown_as)]
    rows = [row for document in documents for row in _table(document, keys)]
    unread = []
    for name in (name for name in filled if name not in chosen):
        text = _UNREAD.format(
            file=shown_as, name=name, why=_HIDDEN if name in book.hidden else _OTHER_HEADINGS
        )
        is_doubtful = _may_hold_rows(sheets[name], rows, keys)
        unread.append(Unread(text + _MAY_HOLD_ROWS if is_doubtful else text, is_doubtful))
    return rows, tuple(unread)


def _sheets_of_list(sheets: dict[str, Document], keys: Keys) -> list[str]:
    """A sheet with a misspelt, missing or extra heading is among them, so that its fault is named."""
    headings = {name: _likely_headings(document, keys) for name, document in sheets.items()}
    if not keys.known:
        first = next(filter(None, headings.values()), set())
        keys = Keys(first, first)

    fitting = [found for found in headings.values() if _is_of_list(found, keys)]
    chosen = [name for name in sheets if any(found <= headings[name] for found in fitting)]
    return chosen or sorted(sheets, key=lambda name: -len(headings[name] & keys.known))[:1]


def _is_of_list(headings: set[str], keys: Keys) -> bool:
    near = [
        difflib.get_close_matches(heading, keys.known, 1, 0.8)
        # The key without its unit, or with another.
        or [
            key
            for key in sorted(keys.known)
            if key.rpartition("_")[0] in (heading, heading.partition("(")[0].rstrip("_"))
        ]
        for heading in headings
    ]
    own, foreign = {match[0] for match in near if match}, near.count([])
    if missing := keys.required - own:
        return len(own) >= 3 and len(own) >= 3 * max(foreign, len(missing))
    return len(own) >= max(2 * foreign, 1)


def _may_hold_rows(document: Document, read: list[Row], keys: Keys) -> bool:
    rows, headings = list(islice(_filled_rows(document), _HEADER_ROWS)), _likely_headings(document, keys)
    first_column = {_as_key(cells[0]) for _, cells in rows} - {""}
    if len(rows) > 1 and keys.known and (_is_of_list(headings, keys) or _is_of_list(first_column, keys)):
        return True
    is_another_list = headings & keys.known and all(map(_KEY.fullmatch, headings))
    return not is_another_list and bool(_line_like(rows, read))


def _line_like(rows: list[_Row], read: list[Row]) -> int | None:
    """The first with as many words and numbers as a row that was read, unless it is a copy of one."""

    def values(cells: Iterable[str]) -> tuple[str, ...]:
        return tuple(sorted(spelt_for_python(narrow(cell), ".") or cell for cell in cells if cell))

    def shape(cells: tuple[str, ...]) -> tuple[int, int]:
        return len(cells), sum(map(is_number, cells))

    others = [(line, cells) for line, row in rows if min(shape(cells := values(row))) and len(cells) >= 3]
    known = {values(row.cells.values()) for row in read} if others else set()
    shapes = set(map(shape, known))
    # One more word may be a remark.
    shapes |= {(count + 1, numbers) for count, numbers in shapes}
    return next((line for line, cells in others if shape(cells) in shapes and cells not in known), None)


def _likely_headings(document: Document, keys: Keys) -> set[str]:
    rows = [row for row, _ in zip(_filled_rows(document), range(_HEADER_ROWS), strict=False)]
    start = _header_position(document, rows, keys)
    return set() if start is None else set(map(_as_key, rows[start][1])) - _REMARKS - {""}


def _table(document: Document, keys: Keys) -> list[Row]:
    rows = list(_filled_rows(document))
    if (start := _header_position(document, rows, keys)) is None:
        raise document.error(
            Text("見出しの行がありません。", "There is no header row."),
            Text(
                "先頭の行に列の名前（設定のキー）を書いてください。",
                "Put the columns' names, which are config keys, above the rows.",
            ),
        )
    headings = _headings(document, rows[start])
    body = [
        (line, _rejoined(cells, headings, keys))
        for line, cells in rows[start + 1 :]
        if cells != rows[start][1]
    ]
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
    if keys.lists & set(headings):
        # The commas within a list say nothing of the decimal mark.
        single = (
            narrow(cell)
            for _, cells in body
            for key, cell in zip(headings, cells, strict=False)
            if key not in keys.lists
        )
        delimiter = document.dialect.delimiter
        document = replace(document, dialect=Dialect(delimiter, find_mark(single, delimiter)))
    table = [Row(document.name, row[0], _by_heading(document, headings, row, keys)) for row in body]
    if line := _line_like(rows[:start], table):
        raise document.error(
            Text(
                "見出しの上にリストの行があるようです。", "A row of the list seems to stand above the header."
            ),
            Text(
                "見出しの下に移すか、先頭に `# ` を付けてください。",
                "Move it under the header, or start it with `# `.",
            ),
            line,
        )
    return table


def _rejoined(cells: list[str], headings: list[str], keys: Keys) -> list[str]:
    """`[a, b]` typed into a CSV file without quotes is one cell."""
    cells = list(cells)
    for position, heading in enumerate(headings):
        while (
            heading in keys.lists
            and position + 1 < len(cells)
            and cells[position].count("[") > cells[position].count("]")
            and any("]" in cell for cell in cells[position + 1 :])
        ):
            cells[position] += ", " + cells.pop(position + 1)
    return cells


def _filled_rows(document: Document) -> Iterator[_Row]:
    for count, (line, cells) in enumerate(_rows(document)):
        if count > MAX_LIST_ROWS:
            cause = Text("{n:,} 行を超えています。", "There are more than {n:,} rows.").format(
                n=MAX_LIST_ROWS
            )
            raise document.error(
                cause, Text("不要な行を削除してください。", "Remove the rows not needed."), line
            )
        is_comment = cells[0].startswith(("# ", "//")) or (
            cells[0].startswith("#") and set(cells) <= {"", cells[0]}
        )
        if not is_comment or uncalculated_fault(cells[:1]):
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


def _header_position(document: Document, rows: list[_Row], keys: Keys) -> int | None:
    """Titles and notes above the header have fewer keys and cells than it, or hold numbers."""
    scores = [
        (0, 0)
        if any(is_number(narrow(cell)) for cell in cells)
        else (len(set(map(_as_key, cells)) & keys.known), sum(map(bool, _own_cells(document, (line, cells)))))
        for line, cells in rows[:_HEADER_ROWS]
    ]
    return scores.index(max(scores)) if any(map(any, scores)) else None


def _own_cells(document: Document, row: _Row) -> list[str]:
    return ["" if (row[0], position) in document.spread else cell for position, cell in enumerate(row[1])]


def _as_key(cell: str) -> str:
    return re.sub(r"\s+", "_", narrow(cell)).casefold()


def _headings(document: Document, header: _Row) -> list[str]:
    if fault := uncalculated_fault(header[1]):
        raise document.error(*fault, header[0])
    headings = [_as_key(cell) for cell in _own_cells(document, header)]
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
    # A heading may be merged with the cell under it.
    units = [(heading, known_unit(cell)) for heading, cell in given if heading and _as_key(cell) != heading]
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


def _by_heading(document: Document, headings: list[str], row: _Row, keys: Keys) -> dict[str, str]:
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
        heading = headings[position] if position < len(headings) else ""
        if not cell or heading in _REMARKS or (not heading and (line, position) in document.spread):
            continue
        if fault := uncalculated_fault([cell]):
            raise document.error(*fault, line)
        if not heading:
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
            raise document.error(cause.format(name=heading), remedy, line)
        number = None if heading in keys.lists else spelt_for_python(narrow(cell), document.dialect.mark)
        found[heading] = number or cell
    return found
