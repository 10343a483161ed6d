"""The fast way through a long file: stretches of plainly sound lines, parsed by pyarrow on two cores."""

import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from numpy.typing import NDArray

from tairyoku.files.cells import Dialect

# Loggers write 9.9E+37 and the like when a channel is over range.
OVER_RANGE = 1e12

_STRETCH_BYTES = 1_000_000
_TAIL_BYTES = 4000
# Below this, importing pyarrow takes longer than reading in Python.
_WORTHWHILE_BYTES = 400_000
_SHORTEST_PIECE_BYTES = 2000
# Lines that begin with a word or are empty, as in a repeated header, and the first line after them.
_WORDS = re.compile(rb'\n(?:(?:"?[^-+.\d\s,;"].*|[\t ,;]*)\n)+.*\n?')

Stretch = tuple[memoryview, list[NDArray[np.float64]] | None]


def stretches(
    content: bytes, first_line: int, dialect: Dialect, positions: Sequence[int]
) -> Iterator[Stretch]:
    """Whole lines, with the columns' numbers unless some line needs a closer look."""
    parts = list(_cut(content, first_line))
    if len(content) < _WORTHWHILE_BYTES or not dialect.delimiter.isascii():
        yield from ((part, None) for part in parts)
        return
    pool = ThreadPoolExecutor(2)
    try:
        # The last lines are where a file is cut off or signed off.
        for pieces in pool.map(lambda part: _parse_around_words(part, dialect, positions), parts[:-1]):
            yield from pieces
        yield from ((part, None) for part in parts[-1:])
    finally:
        pool.shutdown(cancel_futures=True)


def _cut(content: bytes, first_line: int) -> Iterator[memoryview]:
    start = 0
    for _ in range(first_line - 1):
        start = content.index(b"\n", start) + 1
    tail = max(content.rfind(b"\n", 0, max(len(content) - _TAIL_BYTES, 0)) + 1, start)
    while start < len(content):
        end = content.find(b"\n", start + _STRETCH_BYTES, tail) + 1 or (
            tail if start < tail else len(content)
        )
        yield memoryview(content)[start:end]
        start = end


def _parse_around_words(part: memoryview, dialect: Dialect, positions: Sequence[int]) -> list[Stretch]:
    if (numbers := _parse(part, dialect, positions)) is not None:
        return [(part, numbers)]
    pieces: list[Stretch] = []
    done = start = 0
    for end, following in [
        *((match.start() + 1, match.end()) for match in _WORDS.finditer(part)),
        (len(part), 0),
    ]:
        is_worthwhile = _SHORTEST_PIECE_BYTES <= end - start < len(part)
        if is_worthwhile and (numbers := _parse(part[start:end], dialect, positions)) is not None:
            pieces += [(part[done:start], None), (part[start:end], numbers)]
            done = end
        start = following
    return [*pieces, (part[done:], None)]


def _parse(
    part: memoryview | bytes, dialect: Dialect, positions: Sequence[int]
) -> list[NDArray[np.float64]] | None:
    import pyarrow as pa
    from pyarrow import csv

    if dialect.delimiter == " ":
        part = re.sub(rb"[ \t]{2,}", b" ", part).replace(b"\n ", b"\n").replace(b" \n", b"\n").lstrip(b" ")
    names = [f"f{position}" for position in positions]
    try:
        table = csv.read_csv(
            pa.BufferReader(pa.py_buffer(part)),
            csv.ReadOptions(autogenerate_column_names=True, use_threads=False, block_size=len(part) + 1),
            csv.ParseOptions(delimiter=dialect.delimiter, ignore_empty_lines=False),
            csv.ConvertOptions(
                include_columns=list(dict.fromkeys(names)),
                column_types=dict.fromkeys(names, pa.float64()),
                null_values=[],
                decimal_point="," if dialect.mark == "," else ".",
            ),
        )
    except (pa.ArrowException, KeyError):
        return None
    # Through the buffer, because `to_numpy` imports pandas.
    arrays = (
        table[name].chunk(0) if table[name].num_chunks == 1 else table[name].combine_chunks()
        for name in names
    )
    columns = [
        np.frombuffer(array.buffers()[1], np.float64, len(array), 8 * array.offset) for array in arrays
    ]
    # A stray quote joins lines.
    is_whole = b'"' not in (text := bytes(part)) or table.num_rows == text.count(b"\n")
    return (
        columns if is_whole and all(c.min() > -OVER_RANGE and c.max() < OVER_RANGE for c in columns) else None
    )
