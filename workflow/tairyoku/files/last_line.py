"""Whether a file that ends without a line end was cut off."""

import re
from itertools import pairwise

from tairyoku.files.cells import Dialect, is_number, spelt_for_python

_ROWS_COMPARED = 11


def is_cut_off(texts: list[str], dialect: Dialect, last: int) -> bool:
    """Of the last of `texts`. `last` is the position of the last column in use."""
    *before, cells = (dialect.cells(text) for text in texts[-_ROWS_COMPARED - 1 :])
    before = [row for row in before if last < len(row) and is_number(row[last])]
    if len(before) < 3 or not re.match(r"[-+\d.]", next(filter(None, cells), "")) or len(cells) > last + 1:
        return False
    if len(cells) <= last or re.fullmatch(r"[-+]?|.*\d[eE][-+]?", cells[last]):
        return True

    def is_shorter(position: int) -> bool:
        usual = {_decimals(row[position]) for row in before}
        return len(usual) == 1 and _decimals(cells[position]) < usual.pop()

    # Where an earlier cell has fewer decimals too, the format is not a fixed one.
    if len(before) < _ROWS_COMPARED or not is_shorter(last) or any(map(is_shorter, range(last))):
        return False
    *values, value = (float(spelt_for_python(row[last], dialect.mark) or "nan") for row in (*before, cells))
    decimals = _decimals(cells[last])
    if decimals and "e" not in before[-1][last].lower() and 10.0**-decimals <= 1e-3 * abs(value):
        return False
    # Digits that are missing matter only if the value breaks away from those before it.
    return not abs(value - values[-1]) <= 1.01 * max(abs(b - a) for a, b in pairwise(values))


def _decimals(cell: str) -> int:
    return len(re.split("[.,]", cell + ".")[1])
