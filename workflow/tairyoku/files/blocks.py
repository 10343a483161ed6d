"""The stretches of a file between its repeated headers, and which of them belong to one test."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tairyoku.errors import Problem
from tairyoku.files.cells import Dialect, spelt_for_python
from tairyoku.files.headings import Column
from tairyoku.files.names import CLOCK
from tairyoku.files.units import TIMES
from tairyoku.text import Text

_EDGE_SAMPLES = 10


@dataclass
class Chunk:
    """The samples under one header."""

    values: list[list[NDArray[np.float64]]] = field(default_factory=list)
    """In pieces, each with one array for each column."""
    lines: list[NDArray[np.int32]] = field(default_factory=list)
    first_text: str = ""
    last_texts: list[str] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def add(
        self, values: list[NDArray[np.float64]], lines: NDArray[np.int32], first: str, last: list[str]
    ) -> None:
        if len(lines):
            self.values.append(values)
            self.lines.append(lines)
            self.first_text, self.last_texts = self.first_text or first, [*self.last_texts, *last][-2:]


def blocks_of(
    chunks: list[Chunk], columns: list[Column], dialect: Dialect, *, is_one_test: bool
) -> list[list[Chunk]]:
    """A chunk joins the one before if the clock or the curve runs on. `is_one_test` is the logger's own word."""
    filled = [chunk for chunk in chunks if chunk.lines]
    if len(filled) < 2:
        return [chunks] if is_one_test else [[chunk] for chunk in chunks]
    pieces = [piece for chunk in filled for piece in chunk.values]
    spans = np.array(
        [max(p[i].max() for p in pieces) - min(p[i].min() for p in pieces) for i in range(len(pieces[0]))]
    )
    origin = np.array([column[0] for column in pieces[0]])
    clock = next(
        (c for c in columns if c.is_numeric and (c.unit in TIMES or (CLOCK.search(c.name) and not c.unit))),
        None,
    )

    def runs_on(before: Chunk, after: Chunk) -> bool | None:
        """None where a channel is back at its start, as both in a new test and within a cycle."""
        end = np.array(
            [np.concatenate([p[i][-_EDGE_SAMPLES:] for p in before.values[-2:]]) for i in range(len(spans))]
        )
        start = np.array([column[0] for column in after.values[0]])
        step = np.abs(np.diff(end)).max(axis=1, initial=0)
        is_continuous = bool(
            (np.abs(start - end[:, -1]) <= np.clip(3 * step, 0.02 * spans, 0.3 * spans)).all()
        )
        is_at_origin = bool((np.abs(start - origin) <= 0.1 * spans).any())
        times = [_time(text, clock, dialect) for text in (*before.last_texts, after.first_text)]
        if len(times) == 3 and not np.isnan(times).any():
            pace, gap = np.diff(times)
            if gap >= 0 and (is_one_test or (gap <= 10 * pace and (is_continuous or not is_at_origin))):
                return True
            if is_one_test:
                return is_continuous and not is_at_origin
        return is_one_test or (None if is_continuous and is_at_origin else is_continuous)

    verdicts = {id(after): runs_on(before, after) for before, after in pairwise(filled)}
    in_doubt = True in verdicts.values() and False not in verdicts.values()
    blocks = [chunks[:1]]
    for chunk in chunks[1:]:
        verdict = verdicts.get(id(chunk))
        if verdict or (verdict is None and (in_doubt or is_one_test)):
            blocks[-1].append(chunk)
        else:
            blocks.append([chunk])
    return blocks


def _time(text: str, clock: Column | None, dialect: Dialect) -> float:
    cells = dialect.cells(text)
    cell = cells[clock.position] if clock and clock.position < len(cells) else ""
    return float(spelt_for_python(cell, dialect.mark) or "nan")
