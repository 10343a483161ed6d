"""Where an element or a fault is in the user's files, with the lines as they were typed."""

from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import Any

from tairyoku.errors import InputError, Problem
from tairyoku.files.text import read_bytes, to_utf_8
from tairyoku.model.elements import ElementId
from tairyoku.preview.stamps import YAML
from tairyoku.project.base import Model
from tairyoku.project.building import Building
from tairyoku.project.source import Source
from tairyoku.text import Language

_TYPED = (*YAML, ".csv", ".tsv", ".txt")
_MOST_BYTES = 5_000_000
_LONGEST_LINE = 400
_MOST_LINES = 12
# The lists that hold the rows of each kind of element.
_LISTS = {
    "wall": ("walls",), "sill": ("walls",), "column": ("columns",), "lintel": ("lintels",),
    "beam": ("members.beams", "members.roof_framing"), "deck": ("members.decks", "members.roof_framing"),
    "foundation_beam": ("foundation.beams",), "opening": ("wall_openings", "foundation.openings"),
    "slab": ("slabs",), "member": ("members",),
}  # fmt: skip


def element_key(element: ElementId) -> str:
    """As in the drawings' `data-element`."""
    return f"{element.kind}|{element.name}|{'' if element.level is None else element.level}"


class Places:
    def __init__(self, folder: Path, language: Language) -> None:
        self.folder, self.language = folder, language
        self._lines_of = cache(self._read_lines)

    def _read_lines(self, file: str) -> list[str]:
        """A workbook or a drawing has none to show."""
        if not file.lower().endswith(_TYPED):
            return []
        try:
            return to_utf_8(read_bytes(self.folder / file, file, _MOST_BYTES), file)[0].decode().split("\n")
        except InputError:
            return []

    def _place(self, file: str, line: int | None, first: int, last: int) -> dict[str, Any]:
        lines = self._lines_of(file) if line else []
        shown = list(range(max(first, 1), min(last, len(lines)) + 1))
        if shown and shown[0] > 1 and not file.lower().endswith(YAML):
            # A list's row means little without its headings.
            shown.insert(0, 1)
        return {"file": file, "line": line, "lines": [(n, lines[n - 1][:_LONGEST_LINE]) for n in shown]}

    def of_problem(self, problem: Problem) -> dict[str, Any]:
        line = problem.line or 0
        return {
            "key": problem.key,
            "cause": problem.cause.pick(self.language),
            "remedy": problem.remedy.pick(self.language),
            **self._place(problem.file, problem.line, line - 1, line + 1),
        }

    def of_elements(self, source: Source[Building], elements: list[ElementId]) -> dict[str, dict[str, Any]]:
        rows: dict[str, list[Model]] = defaultdict(list)
        for entry in source.entries:
            if isinstance(entry.value, Model) and isinstance(name := getattr(entry.value, "name", None), str):
                rows[name].append(entry.value)
        found = {}
        for element in elements:
            key = _key_of(element, rows, source.config)
            file, line = source.place_of(key)
            last = self._last_line(file, line) if key else 0
            found[element_key(element)] = {"key": key, **self._place(file, line if key else None, line, last)}
        return found

    def _last_line(self, file: str, first: int) -> int:
        """Of an item that goes on in lines indented under its first."""
        lines = self._lines_of(file)[first - 1 : first - 1 + _MOST_LINES]
        indents = [len(line) - len(line.lstrip()) for line in lines]
        return first + next((n for n, one in enumerate(indents[1:]) if one <= indents[0]), len(lines) - 1)


def _key_of(element: ElementId, rows: dict[str, list[Model]], config: Building) -> str:
    # A purlin is named after its roof's framing: `R: P1`.
    named = rows.get(element.name, []) + rows.get(element.name.rpartition(": ")[0], [])
    for row in named:
        levels = getattr(row, "levels", [getattr(row, "level", element.level)])
        if row.key().startswith(_LISTS.get(element.kind, ())) and element.level in (*levels, None):
            return row.key()
    if element.kind == "foundation":
        return "foundation"
    if element.level and element.kind in ("level", "floor", "roof", "diaphragm"):
        return config.levels[element.level - 1].key()
    return ""
