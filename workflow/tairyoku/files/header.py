"""Where the numbers of a logger's file begin, and what stands above them."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from statistics import mode

from tairyoku.files.cells import is_number, narrow, spelt_for_python, uncalculated_fault
from tairyoku.files.document import Document
from tairyoku.files.headings import Column, HeaderRow, Headings
from tairyoku.files.mentions import Mention, mentions_in
from tairyoku.files.names import BOOKKEEPING, UNIT_WORD, quantities
from tairyoku.files.units import TIMES, known_unit, name_and_unit
from tairyoku.text import Text

FAULT_MARK = re.compile(
    r"[-+]?(over(|[ _-]?(range|flow|load).*|\W.*)|ovr|ovf|o\.?l\.?|err.*|nan|inf(inity)?|n/?a|null|none|#.*|\*+|-{2,}|オーバー?|断線|欠測)",
    re.I,
)
_STAMP = re.compile(r"'?\d+[-/:.日年]\s?\d+[-/:.時月]|\d+:\d")
_LONG_RUN = 30
_LONGEST_REMARK = 2000
# Negative numbers as accountants write them. They are not read, but they are data and no heading.
_ACCOUNTING = re.compile(r"[(▲△] ?\d*[.,]\d+\)?|\d*[.,]\d+-")
# Fewer rows of numbers above the header are a specimen's dimensions or the like.
_FEWEST_STRAY_ROWS = 3

_Pattern = frozenset[int]


@dataclass(frozen=True)
class Header:
    columns: list[Column]
    first_line: int
    """Of the numbers."""
    rows: list[list[str]]
    """The cells of those above the numbers."""
    names: list[str]
    """The cells of the row that begins each further block of a file."""
    mentions: list[Mention]
    has_labels: bool
    """A word in the first cell of a row marks it as no sample."""
    stray_lines: list[int]
    """Above the header, yet shaped like the data."""
    setting_lines: list[int]
    """Between the header and the data, with numbers where the data has them."""


def is_label(cell: str) -> bool:
    return cell[:1].isalpha() and not FAULT_MARK.fullmatch(cell)


def find_header(document: Document) -> Header:
    numbered = [(line, document.dialect.cells(text)) for line, text in enumerate(document.head, 1)]
    lines = [line for line, cells in numbered if any(cells)]
    rows = [cells for _, cells in numbered if any(cells)]
    tail = [cells for text in document.tail if any(cells := document.dialect.cells(text))]
    finder = _DataFinder(document, rows, tail)
    start, numeric = finder.start, finder.numeric
    body = rows[start:]
    width = max(mode(len(cells) for cells in rows[finder.run : finder.run + _LONG_RUN]), max(numeric) + 1)
    above = [
        _header_row(document, line, cells, width)
        for line, cells in zip(lines[:start], rows, strict=False)
        if not all(set(cell) <= set("-=#*") for cell in cells)
    ]
    headings = Headings(above, numeric)
    table = [row for row in (headings.names, *headings.unit_rows) if row]
    width = max(width, len(headings.names.cells) if headings.names else 0)
    columns = [_with_contents(headings.column(n), document, body + tail, numeric) for n in range(width)]
    if headings.is_unmatched:
        columns = [replace(column, unit=column.unit or "?") for column in columns]
    reach = max((row.reach for row in (*table, *headings.other_names)), default=0)
    numbered_body = list(zip(lines[start:], body, strict=True))
    if document.dialect.delimiter == ",":
        _refuse_commas_in_numbers(document, reach, numbered_body)
    if max(numeric) >= reach > 0:
        _refuse_unnamed_count(document, columns[0], lines[start])
    last = max((row.line for row in (*table, *headings.other_names)), default=math.inf)
    shaped = [(line, _pattern(cells)) for line, cells in zip(lines[:start], rows, strict=False)]
    stray = [
        line
        for line, pattern in shaped
        if pattern == numeric and line < last and not is_label(numbered[line - 1][1][0])
    ]
    return Header(
        columns,
        lines[start],
        rows[:start],
        numbered[table[0].line - 1][1] if table else [],
        list(_mentions(document, headings, [row.line for row in table])),
        finder.has_labels,
        stray if len(stray) >= _FEWEST_STRAY_ROWS else [],
        [line for line, pattern in shaped if line > last and pattern & numeric],
    )


def _pattern(cells: list[str]) -> _Pattern:
    return frozenset(position for position, cell in enumerate(cells) if is_number(cell))


def _mentions(document: Document, headings: Headings, table: list[int]) -> Iterator[Mention]:
    for upper, row in pairwise([HeaderRow(0, [""]), *headings.all_rows]):
        is_foreign = row.is_units and not headings.is_own(row)
        # The units of the specimens' sizes say nothing of the channels; those of their results may.
        is_of_sizes = is_foreign and upper.line == row.line - 1 and upper.heads_specimens
        if row.line not in table and not (is_of_sizes and not any(map(quantities, upper.cells))):
            yield from mentions_in(row.line, _remark(document, row), is_of_columns=not is_foreign)
        elif row.line in table and (beside := " | ".join(row.cells[max(headings.numeric) + 1 :])):
            # A note such as `Unit: N` to the right of the names.
            is_note = bool(UNIT_WORD.search(beside))
            yield from mentions_in(row.line, beside[:_LONGEST_REMARK]) if is_note else ()


def _remark(document: Document, row: HeaderRow) -> str:
    is_spaced = document.dialect.delimiter == " "
    return (narrow(document.head[row.line - 1]) if is_spaced else " | ".join(row.cells))[:_LONGEST_REMARK]


def _header_row(document: Document, line: int, cells: list[str], width: int) -> HeaderRow:
    if not uncalculated_fault(cells[:1]):
        cells = [cells[0].lstrip("# "), *cells[1:]]
    if document.dialect.delimiter != " ":
        return HeaderRow(line, cells)
    words = [cell for cell in cells if cell] or [""]
    joined = words[:1]
    for word in words[1:]:
        if known_unit(word):
            joined[-1] += f" ({word})"
        else:
            joined.append(word)
    wide_apart = re.split(r"\s{2,}|\t", narrow(document.head[line - 1]).lstrip("# "))
    is_units = HeaderRow(line, words).is_units
    for cut in (words,) if is_units else (words, joined, wide_apart):
        if len(cut) == width or (HeaderRow(line, cut).has_unit_label and len(cut) == width + 1):
            return HeaderRow(line, cut)
    return HeaderRow(line, cells, is_aligned=False)


def _is_word(cell: str) -> bool:
    return is_label(cell) or not (re.search(r"\d", cell) or FAULT_MARK.fullmatch(cell))


def _with_contents(column: Column, document: Document, rows: list[list[str]], numeric: _Pattern) -> Column:
    cells = [row[column.position] if column.position < len(row) else "" for row in rows]
    numbers = [
        spelt_for_python(cell, document.dialect.mark) for cell in cells[:_LONG_RUN] + cells[_LONG_RUN::10]
    ]
    filled = [cell for cell in cells if cell][:_LONG_RUN]
    return replace(
        column,
        is_numeric=column.position in numeric,
        has_words=2 * sum(map(_is_word, filled)) > len(filled),
        glimpse=tuple(float(number or "nan") for number in numbers),
    )


class _DataFinder:
    """The first long run of rows with numbers in the same columns, and the damaged rows just above it."""

    def __init__(self, document: Document, rows: list[list[str]], tail: list[list[str]]) -> None:
        self.rows, self.patterns = rows, [_pattern(cells) for cells in rows]
        self.run, self.numeric = self._first_run(document, tail)
        first = rows[self.run][0]
        is_unnumbered = not first and any(cells[0] == "X_Value" for cells in rows[: self.run])
        self.has_labels = 0 in self.numeric or bool(_STAMP.match(first)) or is_unnumbered
        self.start = self.run
        while self.start > 0 and self._is_data(self.start - 1):
            self.start -= 1
        if self._numbers_the_columns(self.start):
            self.start += 1
        self.numeric |= self._late_starters(rows[self.start :], tail)

    def _first_run(self, document: Document, tail: list[list[str]]) -> tuple[int, _Pattern]:
        rows, runs, position = self.rows, [], 0
        kinds = (
            (pattern, bool(_STAMP.match(cells[0])))
            for pattern, cells in zip(self.patterns, rows, strict=True)
        )
        for (pattern, _), group in groupby(kinds):
            length = len(list(group))
            if len(pattern) >= 2:
                runs.append((min(length, _LONG_RUN), not is_label(rows[position][0]), -position, pattern))
            position += length
        if not runs:
            return self._run_beyond_head(document, tail)
        _, _, position, numeric = max(runs, key=lambda run: run[:3])
        # A short first block stands under the same header as the long one.
        heading = rows[-position - 1] if position else None
        is_header = heading is not None and not self.patterns[-position - 1]
        twins = (
            -run[2]
            for run in runs
            if is_header and run[3] == numeric and run[2] and rows[-run[2] - 1] == heading
        )
        return next(twins, -position), numeric

    def _run_beyond_head(self, document: Document, tail: list[list[str]]) -> tuple[int, _Pattern]:
        rows = self.rows
        if not rows:
            raise document.error(
                Text("ファイルが空です。", "The file is empty."),
                Text("記録を書き出し直してください。", "Export the record again."),
            )
        late = _pattern(tail[len(tail) // 2]) if tail else frozenset()
        if len(late) >= 2 and self.patterns[-1] & late:
            return len(rows) - 1, late
        if fault := uncalculated_fault(cell for cells in rows for cell in cells):
            raise document.error(*fault)
        cause = Text(
            "数値が 2 列以上並ぶ行がありません。行の例: {row}",
            "No row has two or more numbers. One reads: {row}",
        )
        raise document.error(
            cause.format(row=" | ".join(rows[len(rows) // 2])[:80]),
            Text(
                "荷重と変位を別の列に、単位を付けずに入れてください。",
                "Give load and displacement in columns of their own, as bare numbers.",
            ),
        )

    def _late_starters(self, body: list[list[str]], tail: list[list[str]]) -> set[int]:
        """Columns whose numbers begin below empty cells."""
        width = max(len(cells) for cells in self.rows[max(self.start - 3, 0) : self.run + 1])
        rows = (
            [cells for cells in (*body, *tail) if not (self.has_labels and is_label(cells[0]))]
            if width > len(self.numeric)
            else []
        )
        return {
            position
            for position in set(range(width)) - self.numeric
            if any(
                has and len(list(run)) >= 10
                for has, run in groupby(
                    position < len(cells) and is_number(cells[position]) for cells in rows
                )
            )
        }

    def _is_data(self, index: int) -> bool:
        cells, numeric = self.rows[index], self.numeric
        above = self.rows[index - 1] if index else [""]
        is_setting = self.has_labels and (
            is_label(above[0]) or (not above[0] and bool(self.rows[self.run][0]))
        )
        is_under_data = index > 0 and self.patterns[index - 1] == numeric and not is_setting
        if any(map(_ACCOUNTING.fullmatch, cells)) and not any(cell[:1].isalpha() for cell in cells):
            return True
        if self.patterns[index] & numeric:
            if is_under_data and not self._has_names(cells):
                return True
            if (
                self.has_labels
                and cells[0]
                and not (is_number(cells[0]) or _STAMP.match(cells[0]) or FAULT_MARK.fullmatch(cells[0]))
            ):
                # A word in the first cell labels a setting; `about 5` is a damaged number.
                return (
                    bool(re.search(r"(^|\s)\d", cells[0]))
                    and self._is_header(above)
                    and not self._has_names(cells)
                )
            return not (
                self._has_names(cells) or self._lacks_its_count(index) or re.match("#[A-Z][a-z]|# ", cells[0])
            )
        if all(FAULT_MARK.fullmatch(cell) for cell in cells if cell):
            return any(not set(cell) <= set("-#*") for cell in cells) and not re.match(
                "#[A-Z]?[a-z]|# ", cells[0]
            )
        # A line of words between rows of numbers is a fault in the data, not the header.
        return is_under_data and not self._is_header(cells)

    def _is_header(self, cells: list[str]) -> bool:
        filled = [cell for position, cell in enumerate(cells) if cell and position in self.numeric]
        return len(filled) >= 2 and not any(map(is_number, filled))

    def _has_names(self, cells: list[str]) -> bool:
        """As in `1,2,Load`, where some of the names are numbers."""
        words = [cell for position, cell in enumerate(cells) if position in self.numeric and is_label(cell)]
        return any(quantities(word) or name_and_unit(word)[1] or known_unit(word) for word in words)

    def _lacks_its_count(self, index: int) -> bool:
        """Channel numbers or coefficients, under the empty corner where the samples have their time."""
        corners = [cells[0] for cells in self.rows[max(index - 4, 0) : index]]
        is_counted = _STAMP.match(self.rows[self.run][0]) or any(
            BOOKKEEPING.search(cell) or known_unit(cell) in TIMES for cell in corners
        )
        return bool(
            is_counted and self.rows[self.run][0] and not self.rows[index][0] and index == self.start - 1
        )

    def _numbers_the_columns(self, index: int) -> bool:
        """`1,2,3` above samples that begin lower."""
        if index + 3 >= len(self.rows):
            return False
        cells = [cell for cell in self.rows[index] if cell]
        if len(cells) < 2 or not all(cell.isascii() and cell.isdigit() and len(cell) < 5 for cell in cells):
            return False
        below = spelt_for_python([cell for cell in self.rows[index + 1] if cell][-1].replace(",", "."), ".")
        is_counting = all(int(right) == int(left) + 1 for left, right in pairwise(cells))
        return is_counting and below is not None and abs(float(below)) < int(cells[-1]) / 2


def _refuse_commas_in_numbers(document: Document, reach: int, body: list[tuple[int, list[str]]]) -> None:
    """`reach` is the number of columns that the header has, if there is one."""
    wide = [(line, cells) for line, cells in body if reach and any(map(is_number, cells[reach:]))]
    has_points = any("." in cell and is_number(cell) for _, cells in body for cell in cells)
    if has_points:
        is_grouped = all(
            re.search(r"(^|,)-?\d{1,3},\d{3}(\.\d+)?(,|$)", ",".join(cells)) for _, cells in wide
        )
        is_split = len(body) / 2 <= len(wide) < len(body) and is_grouped
    else:
        width = mode(len(_pattern(cells)) for _, cells in body)
        # Whole numbers are not written with a zero in front.
        is_padded = (
            width >= 4
            and is_number(body[0][1][0])
            and all(
                any(re.match(r"0\d", "".join(cells[position : position + 1])) for _, cells in body)
                for position in range(1, width, 2)
            )
        )
        is_split = is_padded or 10 * len(wide) > len(body)
    if is_split:
        line = (wide or body)[0][0]
        cause = Text(
            "カンマが列の区切りと小数点（または桁区切り）の両方に使われているようです: {text}",
            "The numbers seem to hold decimal commas or thousands separators, between commas: {text}",
        )
        remedy = Text(
            "小数点を `.` にするか、区切りをセミコロンかタブにして保存し直してください。",
            "Save it again with decimal points, or with semicolons or tabs between the columns.",
        )
        raise document.error(cause.format(text=document.head[line - 1][:60]), remedy, line)


def _refuse_unnamed_count(document: Document, first: Column, line: int) -> None:
    """R writes no name above its row numbers, so that every name falls on the wrong column."""
    counts = first.glimpse[:_LONG_RUN]
    if quantities(first.name) and counts[0] in (0, 1) and all(b == a + 1 for a, b in pairwise(counts)):
        raise document.error(
            Text(
                "数値の列が見出しより多く、1 列目は行番号のようです。",
                "There are more numbers than names, and the first column seems to count the rows.",
            ),
            Text("すべての列に名前を付けてください。", "Give every column a name."),
            line,
        )
