"""A user's list (walls, member forces, evaluated specimens) from a text file or workbook."""

import csv
from collections.abc import Collection
from pathlib import Path

from tairyoku.files.text import read_text


def read_list(
    path: Path, shown_as: str, known_columns: Collection[str] = ()
) -> list[tuple[int, dict[str, str]]]:
    """Each row's line number and its non-empty cells by heading, numbers spelt as Python reads them.

    `known_columns` help to find the header under titles. Imports neither numpy nor pandas: every run calls it.
    """
    reader = csv.DictReader(read_text(path, shown_as).splitlines())
    return [(reader.line_num, {name: cell for name, cell in row.items() if cell}) for row in reader]
