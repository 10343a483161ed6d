"""The numbers of chosen columns of a logger's file, each with its line. No fault is passed over in silence."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from tairyoku.errors import InputError, Problem
from tairyoku.files.blocks import Chunk, blocks_of
from tairyoku.files.bulk import OVER_RANGE, stretches
from tairyoku.files.cells import is_number, narrow, spelt_for_python, uncalculated_fault
from tairyoku.files.document import Document
from tairyoku.files.header import FAULT_MARK, Header, is_label
from tairyoku.files.headings import Column
from tairyoku.files.last_line import is_cut_off
from tairyoku.files.units import SIGNALS, known_unit, quantity_of
from tairyoku.text import Text

MAX_SAMPLES = 20_000_000

_MOST_FAULTS = 5
DROP_IT = Text(
    "値を直すか、その行を `drop_rows`（fit では --drop-rows）で除いてください。",
    "Correct it, or leave the line out with `drop_rows` (--drop-rows for fit).",
)
_AND_BELOW = Text("{first}-{last} 行目がすべて同様です。", " So it is on all of lines {first}-{last}.")
_CUT_OFF = Text(
    "{line} 行目は途中で切れているため読んでいません: {text}",
    "Line {line} is cut off and was not read: {text}",
)
_ABOVE_HEADER = Text(
    "{first}〜{last} 行目の数値は見出しより上にあるため読んでいません。",
    "Lines {first} to {last} hold numbers but stand above the header, and were not read.",
)
_SETTINGS = Text(
    "{lines} 行目の数値は設定値とみなし、読んでいません。",
    "The numbers on line {lines} were taken for settings, and were not read.",
)
_OTHER_TABLE = Text(
    "{first}〜{last} 行目にある、列の異なる収録は読んでいません。",
    "An acquisition with other columns, within lines {first} to {last}, was not read.",
)


@dataclass
class Samples:
    values: list[NDArray[np.float64]]
    """One array for each column asked for."""
    lines: NDArray[np.int32]
    blocks: int
    chunks: int
    """How many headers the block that was read has."""
    warnings: list[Text]


def read_samples(
    document: Document,
    header: Header,
    columns: Sequence[Column],
    block: int,
    dropped: Sequence[tuple[int, int]],
) -> Samples:
    """`block` counts from 1; a block begins where the header comes again, unless the test runs on under it."""
    if (
        len(document.content) > 4 * MAX_SAMPLES
        and document.content.count(b"\n") > MAX_SAMPLES + header.first_line
    ):
        cause = Text("{n:,} 行を超えています。", "There are more than {n:,} rows.").format(n=MAX_SAMPLES)
        raise document.error(cause, Text("間引いて保存してください。", "Save fewer rows."))
    reader = _Reader(document, header, columns, block, dropped)
    line, positions = header.first_line, [column.position for column in columns]
    for part, numbers in stretches(document.content, line, document.dialect, positions):
        if numbers is not None and reader.take_whole(line, part, numbers):
            line += len(numbers[0])
        else:
            texts = str(part, "utf-8").split("\n")
            reader.read_line_by_line(line, texts)
            line += len(texts) - 1
    reader.end_chunk()
    blocks = blocks_of(reader.chunks, header.columns, document.dialect, is_one_test=reader.is_mts)
    chunks = blocks[block - 1] if block <= len(blocks) else []
    if faults := [fault for chunk in chunks for fault in chunk.faults]:
        raise InputError.of(faults[:_MOST_FAULTS])
    pieces = [piece for chunk in chunks for piece in chunk.values]
    values = [np.concatenate([np.empty(0), *(piece[i] for piece in pieces)]) for i in range(len(columns))]
    lines = np.concatenate([np.empty(0, np.int32), *(piece for chunk in chunks for piece in chunk.lines)])
    warnings = [warning for chunk in chunks for warning in chunk.warnings][:_MOST_FAULTS]
    for skipped, message in (
        (header.stray_lines, _ABOVE_HEADER), (header.setting_lines, _SETTINGS), (reader.other_lines, _OTHER_TABLE),
    ):  # fmt: skip
        if told := [n for n in skipped if not reader.is_dropped(n)]:
            warnings.append(message.format(first=told[0], last=told[-1], lines=", ".join(map(str, told))))
    return Samples(values, lines, len(blocks), len(chunks), warnings)


@dataclass
class _Reader:
    document: Document
    header: Header
    columns: Sequence[Column]
    wanted_block: int
    dropped: Sequence[tuple[int, int]]
    chunks: list[Chunk] = field(default_factory=lambda: [Chunk()])
    is_in_header: bool = False
    is_elsewhere: bool = False
    """In Keyence's list of marks, or in a section of an MTS file that has other columns."""
    other_lines: list[int] = field(default_factory=list)
    words: list[tuple[int, str]] = field(default_factory=list)
    """Lines of words since the last numbers: a footer or a header if the chunk ends here, else faults."""
    last_fault: tuple[int, Text] | None = None

    @cached_property
    def is_mts(self) -> bool:
        return self.document.head[0].lstrip('"').startswith("MTS793")

    @cached_property
    def labels(self) -> set[str]:
        return {cells[0] for cells in self.header.rows}

    @cached_property
    def header_units(self) -> set[tuple[int, str]]:
        return {unit for cells in self.header.rows for unit in _units_in(cells)}

    def is_dropped(self, line: int) -> bool:
        return any(first <= line <= last for first, last in self.dropped)

    def take_whole(self, line: int, part: memoryview, numbers: list[NDArray[np.float64]]) -> bool:
        """False, with nothing taken, where what came before needs these lines read one by one."""
        first = str(part[:20_000], "utf-8", "ignore").partition("\n")[0]
        if (
            self.words
            or self.is_in_header
            or self.is_elsewhere
            or self.is_shifted(self.document.dialect.split(first))
        ):
            return False
        lines = np.arange(line, line + len(numbers[0]), dtype=np.int32)
        for low, high in self.dropped:
            is_kept = (lines < low) | (lines > high)
            numbers, lines = [column[is_kept] for column in numbers], lines[is_kept]
        last = str(part[-4 * len(first) - 200 :], "utf-8", "ignore").split("\n")[-3:-1]
        self.chunks[-1].add(numbers, lines, first, last)
        return True

    def read_line_by_line(self, first_line: int, texts: list[str]) -> None:
        dialect, positions = self.document.dialect, [column.position for column in self.columns]
        width, mark, last_line = len(self.header.columns), dialect.mark, first_line + len(texts) - 1
        rows: list[list[float]] = []
        lines: list[int] = []

        def hand_over() -> None:
            if lines:
                ends = [texts[line - first_line] for line in (lines[0], *lines[-2:])]
                values = list(np.array(rows, np.float64).T)
                self.chunks[-1].add(values, np.array(lines, np.int32), ends[0], ends[1:])
                rows.clear()
                lines.clear()

        for line, text in enumerate(texts, first_line):
            if not text or (self.dropped and self.is_dropped(line)):
                continue
            cells = dialect.split(text)
            spelt = [spelt_for_python(narrow(cells[i]), mark) if i < len(cells) else None for i in positions]
            row = [float(number) for number in spelt if number]
            if line == last_line and not self.is_elsewhere and is_cut_off(texts, dialect, max(positions)):
                self.warn_of(_CUT_OFF, line, text)
            elif (
                len(row) < len(positions)
                or max(map(abs, row)) >= OVER_RANGE
                or (len(cells) != width and self.is_shifted(cells))
                or self.is_elsewhere
                or (self.header.has_labels and is_label(narrow(cells[0])))
            ):
                narrowed = [narrow(cell) for cell in cells]
                if self.is_names_row(narrowed):
                    hand_over()
                    self.begin_chunk()
                else:
                    self.sort_out(line, text, narrowed)
            else:
                self.is_in_header = False
                if self.words:
                    self.refuse_words()
                rows.append(row)
                lines.append(line)
        hand_over()

    def is_shifted(self, cells: list[str]) -> bool:
        """By an unquoted decimal comma, two lines run together, or a cell missing between spaces."""
        width = len(self.header.columns)
        is_short = self.document.dialect.delimiter == " " and len(cells) < width
        return is_short or any(is_number(narrow(cell)) for cell in cells[width:])

    def is_names_row(self, cells: list[str]) -> bool:
        return bool(self.header.names) and list(filter(None, cells)) == list(filter(None, self.header.names))

    def begin_chunk(self) -> None:
        """Titles, units and settings just above the names belong to the new header."""
        rows = [(line, text, self.document.dialect.cells(text)) for line, text in self.words]
        own = {
            line: cells
            for line, _, cells in rows
            if sum(map(bool, cells)) < 2
            or cells[0] in self.labels
            or all(map(known_unit, filter(None, cells)))
        }
        self.words = [(line, text) for line, text, _ in rows if line not in own]
        self.end_chunk()
        self.chunks.append(Chunk())
        self.is_in_header, self.is_elsewhere, self.last_fault = True, False, None
        for line, cells in own.items():
            self.check_units(line, cells)

    def sort_out(self, line: int, text: str, cells: list[str]) -> None:
        """A line that is not a row of numbers."""
        cells += [""] * (len(self.header.columns) - len(cells))
        own = [cells[column.position] for column in self.columns]
        if not any(cells):
            return
        if cells[0] == "#BeginMark" or (self.is_mts and is_label(cells[0]) and re.search(r":[\t,;]\d", text)):
            self.is_elsewhere = True
        elif self.is_elsewhere:
            if self.is_mts and is_number(cells[0]):
                self.other_lines.append(line)
        elif self.is_in_header and (
            not any(map(is_number, own)) or (is_label(cells[0]) and cells[0] in self.labels)
        ):
            self.check_units(line, cells)
        elif not (self.header.has_labels and is_label(cells[0])) and (fault := uncalculated_fault(own)):
            self.add_fault(line, *fault)
        elif is_label(cells[0]) or not any(map(is_number, cells)):
            self.words.append((line, text))
        elif not any(own):
            # Specimens that stand side by side end on different lines.
            self.words.append((line, ""))
        else:
            self.add_fault(line, self.fault_in(cells))

    def check_units(self, line: int, cells: list[str]) -> None:
        for _, unit in sorted(_units_in(cells) - self.header_units)[:1]:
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

    def end_chunk(self) -> None:
        if unread := [item for item in self.words if item[1]]:
            footer = Text(
                "データの後の {line} 行目以降は読んでいません: {text}",
                "Line {line} and those after it follow the data and were not read: {text}",
            )
            self.warn_of(footer, *unread[0])
        self.words.clear()

    def warn_of(self, message: Text, line: int, text: str) -> None:
        self.chunks[-1].warnings.append(message.format(line=line, text=text[:60]))

    def add_fault(self, line: int, cause: Text, remedy: Text = DROP_IT) -> None:
        """The same fault on lines that follow one another is told once."""
        faults = self.chunks[-1].faults
        if self.last_fault == (line - 1, cause):
            lines = {"first": faults[-1].line, "last": line}
            faults[-1] = replace(faults[-1], cause=cause + _AND_BELOW.format(**lines))
        elif len(faults) < _MOST_FAULTS:
            faults.append(Problem(cause, remedy, self.document.name, line))
        elif self.wanted_block == len(self.chunks) == 1:
            raise InputError.of(faults)
        else:
            return
        self.last_fault = line, cause


def _units_in(cells: list[str]) -> set[tuple[int, str]]:
    units = ((position, known_unit(cell) or "") for position, cell in enumerate(cells))
    return {(position, unit) for position, unit in units if quantity_of(unit) or unit in SIGNALS}
