"""The numbers of chosen columns of a logger's file, each with its line. No fault is passed over in silence."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from tairyoku.errors import InputError, Problem
from tairyoku.files.bulk import OVER_RANGE, stretches
from tairyoku.files.cells import is_number, narrow, spelt_for_python
from tairyoku.files.document import Document
from tairyoku.files.header import FAULT_MARK, Column, Header
from tairyoku.files.units import known_unit
from tairyoku.text import Text

MAX_SAMPLES = 20_000_000

_MOST_FAULTS = 5
DROP_IT = Text(
    "値を直すか、その行を `drop_rows`（fit では --drop-rows）で除いてください。",
    "Correct it, or leave the line out with `drop_rows` (--drop-rows for fit).",
)


@dataclass
class Samples:
    values: list[NDArray[np.float64]]
    """One array for each column asked for."""
    lines: NDArray[np.int32]
    blocks: int
    warnings: list[Text]


def read_samples(
    document: Document,
    header: Header,
    columns: Sequence[Column],
    block: int,
    dropped: Sequence[tuple[int, int]],
) -> Samples:
    """`block` counts from 1; a block begins where the row of headings comes again."""
    if (
        len(document.content) > 4 * MAX_SAMPLES
        and document.content.count(b"\n") > MAX_SAMPLES + header.first_line
    ):
        cause = Text("{n:,} 行を超えています。", "There are more than {n:,} rows.").format(n=MAX_SAMPLES)
        raise document.error(cause, Text("間引いて保存してください。", "Save fewer rows."))
    reader = _Reader(document, header, columns, block, dropped)
    if stray := [n for n in header.stray_lines if not any(first <= n <= last for first, last in dropped)]:
        unread = Text(
            "{first}〜{last} 行目の数値は見出しより上にあるため読んでいません。",
            "Lines {first} to {last} hold numbers but stand above the header, and were not read.",
        )
        reader.warnings.append(unread.format(first=stray[0], last=stray[-1]))
    line, positions = header.first_line, [column.position for column in columns]
    for part, numbers in stretches(document.content, line, document.dialect, positions):
        if numbers is not None and reader.take_whole(line, part, numbers):
            line += len(numbers[0])
        else:
            texts = str(part, "utf-8").split("\n")
            reader.read_line_by_line(line, texts)
            line += len(texts) - 1
    reader.end_block()
    if reader.faults:
        raise InputError.of(reader.faults)
    values = [
        np.concatenate([np.empty(0), *(part[i] for part in reader.values)]) for i in range(len(columns))
    ]
    lines = np.concatenate([np.empty(0, np.int32), *reader.lines])
    return Samples(values, lines, reader.block, reader.warnings)


@dataclass
class _Reader:
    document: Document
    header: Header
    columns: Sequence[Column]
    wanted_block: int
    dropped: Sequence[tuple[int, int]]
    block: int = 1
    is_in_header: bool = False
    words: list[tuple[int, str]] = field(default_factory=list)
    """Lines of words since the last numbers: a footer if the block ends here, else faults."""
    values: list[list[NDArray[np.float64]]] = field(default_factory=list)
    lines: list[NDArray[np.int32]] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def take_whole(self, line: int, part: memoryview, numbers: list[NDArray[np.float64]]) -> bool:
        """False, with nothing taken, where what came before needs these lines read one by one."""
        first_row = self.document.dialect.split(str(part[:20_000], "utf-8", "ignore").partition("\n")[0])
        if self.words or self.is_in_header or self.is_shifted(first_row):
            return False
        if self.block == self.wanted_block:
            lines = np.arange(line, line + len(numbers[0]), dtype=np.int32)
            for first, last in self.dropped:
                is_kept = (lines < first) | (lines > last)
                numbers, lines = [column[is_kept] for column in numbers], lines[is_kept]
            self.values.append(numbers)
            self.lines.append(lines)
        return True

    def read_line_by_line(self, first_line: int, texts: list[str]) -> None:
        dialect, positions = self.document.dialect, [column.position for column in self.columns]
        width, mark = len(self.header.columns), dialect.mark
        rows, lines = [], []
        for line, text in enumerate(texts, first_line):
            if not text or any(first <= line <= last for first, last in self.dropped):
                continue
            cells = dialect.split(text)
            spelt = [spelt_for_python(narrow(cells[i]), mark) if i < len(cells) else None for i in positions]
            row = [float(number) for number in spelt if number]
            is_last = line == first_line + len(texts) - 1
            if is_last and self.is_cut_off(texts, cells):
                self.warn_of(
                    Text(
                        "{line} 行目は途中で切れているため読んでいません: {text}",
                        "Line {line} is cut off and was not read: {text}",
                    ),
                    line,
                    text,
                )
            elif (
                len(row) < len(positions)
                or max(map(abs, row)) >= OVER_RANGE
                or (len(cells) != width and self.is_shifted(cells))
            ):
                self.sort_out(line, text, [narrow(cell) for cell in cells])
            elif self.is_summary(cells):
                self.words.append((line, text))
            else:
                self.is_in_header = False
                self.refuse_words()
                if self.block == self.wanted_block:
                    rows.append(row)
                    lines.append(line)
        self.values.append(list(np.array(rows, np.float64).reshape(-1, len(positions)).T))
        self.lines.append(np.array(lines, np.int32))

    def is_shifted(self, cells: list[str]) -> bool:
        """By an unquoted decimal comma, two lines run together, or a cell missing between spaces."""
        width = len(self.header.columns)
        is_short = self.document.dialect.delimiter == " " and len(cells) < width
        return is_short or any(is_number(narrow(cell)) for cell in cells[width:])

    def is_summary(self, cells: list[str]) -> bool:
        """Such as `Max, 12.3, 4.5` under a column of times."""
        first = narrow(cells[0])
        return self.header.columns[0].is_numeric and first[:1].isalpha() and not FAULT_MARK.fullmatch(first)

    def is_cut_off(self, texts: list[str], cells: list[str]) -> bool:
        """For a last line without a line end: too few cells, or fewer digits than a fixed format has."""
        before = [self.document.dialect.split(text) for text in texts[-12:-1]]
        last = max(column.position for column in self.columns)
        if len(before) < 3 or not is_number(narrow(before[-1][last] if last < len(before[-1]) else "")):
            return False
        if not re.match(r'\s*"?[-+\d.]', cells[0]):
            return False
        if len(cells) <= last or (
            len(cells) == last + 1 and re.fullmatch(r"[-+]?|.*\d[eE][-+]?", cells[last].strip())
        ):
            return True

        def decimals(row: list[str]) -> int:
            return len(re.split("[.,]", row[last].strip() + ".")[1]) if last < len(row) else -1

        usual = {decimals(row) for row in before}
        return len(before) > 10 and len(usual) == 1 and decimals(cells) < usual.pop()

    def sort_out(self, line: int, text: str, cells: list[str]) -> None:
        """A line that is not a row of numbers."""
        cells += [""] * (len(self.header.columns) - len(cells))
        own = [cells[column.position] for column in self.columns]
        if not any(cells):
            return
        if self.header.names and list(filter(None, cells)) == list(filter(None, self.header.names)):
            # Lone cells just above a header are the next specimen's title.
            cut = self.document.dialect.cells
            self.words = [item for item in self.words if len(list(filter(None, cut(item[1])))) > 1]
            self.end_block()
            self.block, self.is_in_header = self.block + 1, True
        elif self.is_in_header and not any(map(is_number, own)):
            self.check_units(line, cells)
        elif (cells[0][:1].isalpha() and not FAULT_MARK.fullmatch(cells[0])) or not any(
            map(is_number, cells)
        ):
            self.words.append((line, text))
        elif not any(own):
            # Specimens that stand side by side end on different lines.
            self.words.append((line, ""))
        else:
            self.add_fault(line, self.fault_in(cells))

    def check_units(self, line: int, cells: list[str]) -> None:
        for column in self.columns:
            if (unit := known_unit(cells[column.position])) and unit != column.unit:
                cause = Text(
                    "単位が最初のブロックと異なります（{unit}）。",
                    "The unit ({unit}) is not that of the first block.",
                )
                remedy = Text("試験体ごとのファイルに分けてください。", "Save each specimen in its own file.")
                self.add_fault(line, cause.format(unit=unit), remedy)

    def fault_in(self, cells: list[str]) -> Text:
        for column in self.columns:
            cell = cells[column.position]
            number = spelt_for_python(cell, self.document.dialect.mark)
            if not cell:
                cause = Text("列「{column}」が空です。", "Column '{column}' is empty.")
            elif FAULT_MARK.fullmatch(cell) or (number and abs(float(number)) >= OVER_RANGE):
                cause = Text(
                    "列「{column}」の `{cell}` はレンジオーバーまたは欠測です。",
                    "`{cell}` in column '{column}' marks an over-range or missing reading.",
                )
            elif not number and is_number(cell):
                cause = Text(
                    "列「{column}」の `{cell}` は小数点と桁区切りを判別できません。",
                    "`{cell}` in column '{column}' may have a decimal mark or a thousands separator.",
                )
            elif not number:
                cause = Text(
                    "列「{column}」の `{cell}` は数値ではありません。",
                    "`{cell}` in column '{column}' is not a number.",
                )
            else:
                continue
            return cause.format(column=column, cell=cell[:40])
        return Text("セルの数が他の行と異なります。", "It has another number of cells than the other lines.")

    def refuse_words(self) -> None:
        for line, text in self.words:
            cause = Text(
                "データの途中に数値でない行があります: {text}",
                "This line amid the data is not numbers: {text}",
            )
            self.add_fault(line, cause.format(text=text[:60]))
        self.words.clear()

    def end_block(self) -> None:
        if unread := [item for item in self.words if item[1]]:
            footer = Text(
                "データの後の {line} 行目以降は読んでいません: {text}",
                "Line {line} and those after it follow the data and were not read: {text}",
            )
            self.warn_of(footer, *unread[0])
        self.words.clear()

    def warn_of(self, message: Text, line: int, text: str) -> None:
        if self.block == self.wanted_block:
            self.warnings.append(message.format(line=line, text=text[:60]))

    def add_fault(self, line: int, cause: Text, remedy: Text = DROP_IT) -> None:
        if self.block == self.wanted_block:
            self.faults.append(Problem(cause, remedy, self.document.name, line))
        if len(self.faults) >= _MOST_FAULTS:
            raise InputError.of(self.faults)
