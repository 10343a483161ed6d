"""A row for each sample: plain columns, and JMA's CSV, which states its rate and unit above them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from pathlib import PurePosixPath

import numpy as np
from numpy.typing import NDArray

from tairyoku.files.cells import Dialect, is_number, narrow
from tairyoku.files.document import Document
from tairyoku.files.last_line import is_cut_off
from tairyoku.files.motions.component import (
    NUMBER,
    Component,
    Request,
    agreed_scale,
    agreed_step,
    borehole_error,
    cut_error,
    find_unit,
    lines_of,
    number,
    vertical_error,
)
from tairyoku.files.names import CLOCK, UNIT_WORD
from tairyoku.files.units import known_unit, name_and_unit
from tairyoku.text import Text


def _word(latin: str, japanese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])({latin})(?![a-z])|{japanese}", re.I)


_ALONG = {"x": _word("x|e-?w", "東西"), "y": _word("y|n-?s", "南北")}
_VERTICAL = _word("z|u-?d|up|dwn|vert|vertical", "上下|鉛直")
_VERTICAL_TITLE = re.compile(r"(?<![A-Za-z])(UD|ud|UP|DWN)(?![A-Za-z])|上下")
_BOREHOLE = _word("borehole|downhole", "地中")
_NOT_ACCELERATION = re.compile(r"(?<![a-z])(vel|disp)|(?<!加)速度|変位", re.I)
_TIME = re.compile(r"time|zeit|時間|時刻|^(t|s|sec|秒)$", re.I)
_NO_VALUE = re.compile(r"-*|[-+]?(nan|inf|infinity)|n/?a|#(N/A|ERROR|UNCALCULATED:.*|.*[!?])", re.I)
_S_PER_UNIT = {"": 1.0, "s": 1.0, "ms": 1e-3, "μs": 1e-6, "min": 60.0}
_FACTOR = re.compile(
    r"([×*]\s*[\d.]+|(?<![a-z])x\s*10+|10\^?-\d|10\^\d|1/10+|e-\d+|[(\[]\s*[\d.]+|0\.\d+)[\s(\[]*$", re.I
)
_BRACKETED = re.compile(r"[(\[]\s*([^()\[\]]*?)\s*[)\]]")
_STEP = re.compile(
    rf"(?:(?<![a-z])(?:dt|Δt|time step)|時間刻み)\s*(\(m?s\))?[\s=:,;]+({NUMBER})\s*(ms)?", re.I
)
_RATE = re.compile(rf"(?:sampl|サンプリング)\D*?({NUMBER})\s*Hz", re.I)
# A time printed to few decimals strays this share of a step.
_MOST_STRAY = 0.15
_FEWEST_ROWS_TO_TELL = 40


def read_columns(document: Document, request: Request) -> Component:
    table = _Table(_with_decimal_commas(document))
    position = table.named(request.column, request.axis) if request.column else table.evident(request.axis)
    table.require_horizontal(position)
    scale = agreed_scale(document, request, list(table.units(position)))
    values = table.values(position)
    step_s = agreed_step(document, request, [*table.timed_step(len(values)), *table.stated_steps()])
    is_jma = any("SITE CODE" in line for _, line in table.above)
    layout = Text("気象庁 CSV", "JMA CSV") if is_jma else Text("数値の列", "columns")
    return Component(values * scale, step_s, layout, table.names[position] or str(position + 1))


def _with_decimal_commas(document: Document) -> Document:
    """A lone column of `0,0063` would otherwise pass for two of whole numbers."""
    rows = [line for line in document.head if re.match(r"[-+]?\d", line)]
    is_lone = all(re.fullmatch(r"[-+]?\d+(,\d+)?([eE][-+]?\d+)?", row) for row in rows)
    if is_lone and any(re.search(r",0\d", row) for row in rows):
        return replace(document, dialect=Dialect(";", ","))
    return document


class _Table:
    def __init__(self, document: Document) -> None:
        self.document, self.lines = document, lines_of(document)
        cells = [document.dialect.cells(line) for line in self.lines]
        filled = [(line, row) for line, row in enumerate(cells, 1) if any(row)]
        first = next((index for index, (_, row) in enumerate(filled) if _is_sample(row)), None)
        if first is None:
            raise document.error(
                Text("加速度の値がありません。", "The file holds no accelerations."),
                Text(
                    "K-NET、KiK-net、気象庁 CSV、PEER AT2 か、数値の列のファイルを指定してください。",
                    "Give a K-NET, KiK-net, JMA CSV or PEER AT2 file, or columns of numbers.",
                ),
            )
        # A first sample with a faulty cell must not pass for the headings.
        if first and _is_faulty_sample(filled[first - 1][1], filled[first][1]):
            first -= 1
        self.rows = filled[first:]
        self.above = [(line, narrow(self.lines[line - 1])) for line, _ in filled[:first]]
        self.headings, self.heading_line = self._headings(filled[:first])
        self.width = len(self.headings)
        self.names = [_name(heading) for heading in self.headings]
        self._require_whole_rows()
        self.clocks = self._clocks()
        self._require_one_moment_a_row()

    def _headings(self, above: list[tuple[int, list[str]]]) -> tuple[list[str], int]:
        """Returns a heading for each column, joined with any row of units under it, and their line."""
        sample, line = self.rows[0][1], (above[-1] if above else self.rows[0])[0]
        rows = [self._uncommented(row) for _, row in above[-2:]]
        fits = [_width(sample) <= _width(row) <= len(sample) and "=" not in "".join(row) for row in rows]
        if not rows or not fits[-1]:
            return [""] * _width(sample), line
        headings = rows[-1]
        if fits == [True, True] and all(known_unit(cell) or not _name(cell).strip("-") for cell in rows[-1]):
            pairs = zip_longest(*rows, fillvalue="")
            headings = [f"{name} ({unit.strip('()[]')})" if unit.strip("-") else name for name, unit in pairs]
        return headings[: _width(headings)], line

    def _uncommented(self, row: list[str]) -> list[str]:
        is_marked = row[0] == "#" and self.document.dialect.delimiter == " "
        return [cell.lstrip("#").strip() for cell in row[is_marked:]]

    def _require_whole_rows(self) -> None:
        dialect, last_line = self.document.dialect, self.rows[-1][0]
        if last_line == len(self.lines) and is_cut_off(self.lines, dialect, self.width - 1):
            raise cut_error(self.document, last_line)
        for line, row in self.rows:
            # Between spaces, a missing value would move the next one into its column.
            if _width(row) > self.width or (len(row) < self.width and dialect.delimiter == " "):
                cause = Text(
                    "この行は {n} 列、最初の行は {first} 列です。",
                    "This row has {n} columns, and the first has {first}.",
                )
                remedy = Text(
                    "1 行に 1 時刻の値を並べてください。",
                    "Give one moment a row, with a value in every column.",
                )
                raise self.document.error(cause.format(n=_width(row), first=self.width), remedy, line)

    def _require_one_moment_a_row(self) -> None:
        """Where one record runs on along the rows, a row starts much nearer the last one's end than its start."""
        found = [position for position in range(self.width) if position not in self.clocks]
        if len(found) < 2 or any(self.names):
            return
        ends = [(line, row[found[0]], row[found[-1]]) for line, row in self.rows if len(row) > found[-1]]
        ends = [end for end in ends if is_number(end[1]) and is_number(end[2])]
        if len(ends) < _FEWEST_ROWS_TO_TELL:
            return
        first, last = np.array([[number(self.document, cell, line) for cell in two] for line, *two in ends]).T
        if np.var(first[1:] - last[:-1]) < 0.5 * min(np.var(np.diff(first)), np.var(np.diff(last))):
            cause = Text(
                "一つの記録が 1 行に {n} 個ずつ続いています。各列は別々の成分ではありません。",
                "One record runs on along the rows, {n} values to each. The columns are not components.",
            )
            remedy = Text("1 行に 1 時刻の値を並べてください。", "Give one moment a row.")
            raise self.document.error(cause.format(n=len(found)), remedy, self.rows[0][0])

    def _clocks(self) -> dict[int, bool]:
        """Returns the columns that count rows or tell the time, each with whether it is the elapsed time."""
        clocks = {}
        for position, heading in enumerate(self.headings):
            name, unit = name_and_unit(heading)
            cells = [row[position] for _, row in self.rows[:50] if position < len(row)]
            if self.width == 1 or find_unit(heading):
                continue
            if any(cells) and not any(map(is_number, cells)):
                clocks[position] = False
            elif _TIME.search(name) or (unit and unit in _S_PER_UNIT):
                clocks[position] = True
            elif CLOCK.search(name):
                clocks[position] = False
            elif not heading and position == len(clocks) < self.width - 1 and not any(clocks.values()):
                steps = np.diff(self.values(position))
                if len(steps) and np.mean(steps > 0) > 0.9:
                    clocks[position] = bool((steps != 1).any())
        return clocks

    def named(self, given: str, axis: str) -> int:
        wanted = narrow(given).casefold()
        found = [
            p for p in range(self.width) if wanted in (self.headings[p].casefold(), self.names[p].casefold())
        ]
        found = found or [p for p in range(self.width) if wanted == str(p + 1)]
        if len(found) == 1 and found[0] not in self.clocks:
            return found[0]
        cause = Text(
            "`{name}` という加速度の列が一つに決まりません。", "No single column of acceleration is `{name}`."
        )
        raise self.document.error(cause.format(name=given), self._choices(axis), self.heading_line)

    def evident(self, axis: str) -> int:
        """Returns the only column that can be meant, or else the one that is named after the axis."""
        found = [position for position in range(self.width) if position not in self.clocks]
        for unfit in (_NOT_ACCELERATION, _VERTICAL, _BOREHOLE):
            found = [position for position in found if not unfit.search(self.headings[position])] or found
        if len(found) > 1:
            found = [position for position in found if _ALONG[axis].search(self.names[position])]
        if len(found) == 1:
            return found[0]
        cause = Text(
            "{axis} 方向の加速度の列を決められません。",
            "It is not clear which column is the acceleration along {axis}.",
        )
        raise self.document.error(cause.format(axis=axis.upper()), self._choices(axis), self.heading_line)

    def _choices(self, axis: str) -> Text:
        columns = ", ".join(
            f"{p + 1} {name}".strip() for p, name in enumerate(self.names) if p not in self.clocks
        )
        remedy = Text(
            "`{axis}_column` に名前か番号を指定してください（{columns}）。",
            "Give `{axis}_column` a name or number: {columns}.",
        )
        return remedy.format(axis=axis, columns=columns)

    def require_horizontal(self, position: int) -> None:
        heading, file = self.headings[position], PurePosixPath(self.document.name).name
        if _VERTICAL.search(heading):
            raise vertical_error(self.document, heading, self.heading_line)
        is_alone = self.width - len(self.clocks) == 1 and not any(
            word.search(heading) for word in _ALONG.values()
        )
        if is_alone and _VERTICAL_TITLE.search(file):
            raise vertical_error(self.document, file, None)
        for line, text in self.above if is_alone else ():
            if match := _VERTICAL_TITLE.search(text):
                raise vertical_error(self.document, match[0], line)
        if _BOREHOLE.search(heading):
            raise borehole_error(self.document, self.heading_line)

    def units(self, position: int) -> Iterator[tuple[str, int]]:
        """Yields the unit in the column's heading, or else those of the lines above that speak of units."""
        heading = self.headings[position]
        texts = [(self.heading_line, heading)]
        if not find_unit(heading):
            texts += [
                (line, text)
                for line, text in self.above
                if UNIT_WORD.search(text)
                or (
                    line == self.heading_line
                    and not heading
                    and any(map(find_unit, _BRACKETED.findall(text)))
                )
            ]
        for line, text in texts:
            unit = find_unit(text)
            is_foreign = any(
                known_unit(inner) or re.search(r"/|^.g$|gal|kine", inner, re.I)
                for inner in _BRACKETED.findall(text)
            )
            if unit and not _FACTOR.search(text[: unit[1]]) and not _FACTOR.search(text.rstrip(")] ")):
                yield unit[0], line
            elif unit or (text is heading and (is_foreign or _NOT_ACCELERATION.search(text))):
                raise self.document.error(
                    Text(
                        "`{text}` は、読める単位の加速度ではありません。",
                        "`{text}` is not an acceleration in a known unit.",
                    ).format(text=text[:60]),
                    Text(
                        "gal、cm/s2、m/s2、mm/s2、g のいずれかの加速度にしてください。",
                        "Give accelerations in gal, cm/s2, m/s2, mm/s2 or g.",
                    ),
                    line,
                )

    def values(self, position: int) -> NDArray[np.float64]:
        """Returns a column, which may end before its neighbours."""
        cells = [(row[position] if position < len(row) else "", line) for line, row in self.rows]
        while len(cells) > 1 and not cells[-1][0]:
            cells.pop()
        return np.array([number(self.document, cell, line) for cell, line in cells])

    def timed_step(self, count: int) -> Iterator[tuple[float, int]]:
        """Yields the step of the time column, having made sure that no sample is missing."""
        lines = np.array([line for line, _ in self.rows[:count]])
        position = next((position for position, is_time in self.clocks.items() if is_time), None)
        if position is None:
            gaps = np.diff(lines)
            if len(gaps) and gaps.max() > gaps.min():
                number(self.document, "", int(lines[gaps.argmax()]) + 1)
            position = next((p for p in self.clocks if is_number(self.rows[0][1][p])), None)
            if position is not None:
                self._even_step(position, lines)
        elif count > 1:
            unit = name_and_unit(self.headings[position])[1]
            if unit not in _S_PER_UNIT:
                raise self.document.error(
                    Text(
                        "時間の単位 `{unit}` を読めません。", "`{unit}` is not a known unit of time."
                    ).format(unit=unit),
                    Text("s か ms にしてください。", "Give the time in s or ms."),
                    self.heading_line,
                )
            yield float(f"{self._even_step(position, lines) * _S_PER_UNIT[unit]:.9g}"), int(lines[1])

    def _even_step(self, position: int, lines: NDArray[np.int64]) -> float:
        times = self.values(position)[: len(lines)]
        if len(times) < len(lines):
            number(self.document, "", int(lines[len(times)]))
        step = float(times[-1] - times[0]) / max(len(times) - 1, 1)
        strays = np.abs(times - times[0] - step * np.arange(len(times)))
        if strays.max() > _MOST_STRAY * abs(step):
            steps = np.diff(times)
            odd = np.abs(steps - np.median(steps)) > 2 * _MOST_STRAY * abs(np.median(steps))
            at = int(odd.argmax() + 1 if odd.any() else max(strays.argmax(), 1))
            cause = Text(
                "時間刻みが一定ではありません（{a:g} の次が {b:g}）。",
                "The time step is uneven: {b:g} follows {a:g}.",
            )
            remedy = Text(
                "抜けや重複を直し、時刻は十分な桁数で保存してください。",
                "Mend missing or repeated rows, and save the times with enough decimals.",
            )
            raise self.document.error(cause.format(a=times[at - 1], b=times[at]), remedy, int(lines[at]))
        return step

    def stated_steps(self) -> Iterator[tuple[float, int]]:
        for line, text in self.above:
            text = re.sub(r"(?<=\d),(?=\d)", ".", text) if self.document.dialect.mark == "," else text
            if step := _STEP.search(text):
                yield float(step[2]) * (1e-3 if step[3] or "m" in (step[1] or "") else 1), line
            elif (rate := _RATE.search(text)) and float(rate[1]):
                yield 1 / float(rate[1]), line


def _is_sample(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return bool(re.match(r"[-+]?[.,]?\d", filled[0])) and 2 * sum(map(is_number, filled)) >= len(filled) - (
        len(filled) > 2
    )


def _is_faulty_sample(row: list[str], sample: list[str]) -> bool:
    is_marked = _NO_VALUE.fullmatch(row[0]) and all(map(is_number, filter(None, row[1:])))
    return bool(is_marked) and _width(row) == _width(sample)


def _width(row: list[str]) -> int:
    return max((position + 1 for position, cell in enumerate(row) if cell), default=0)


def _name(heading: str) -> str:
    """Returns a heading without its unit."""
    unit = find_unit(heading)
    return heading[: unit[1]].rstrip(" ([_/") if unit else heading
