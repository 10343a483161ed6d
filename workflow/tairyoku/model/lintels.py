"""Lintels and spandrels, each in the gap between two CLT piers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tairyoku.model.elements import ElementId, Key
from tairyoku.model.geometry import Line
from tairyoku.model.walls import CltPier, WallLine
from tairyoku.project.lintels import Lintel, LintelType


@dataclass(frozen=True)
class Gap:
    """The opening between two neighbouring CLT piers of one line, which are in order along it."""

    first: CltPier
    second: CltPier
    line: Line

    @property
    def level(self) -> int:
        return self.first.level

    @property
    def name(self) -> str:
        return "–".join(sorted((self.first.name, self.second.name)))

    def holds(self, row: Lintel) -> bool:
        return row.level == self.level and set(row.between) == {self.first.name, self.second.name}


@dataclass(frozen=True, eq=False)
class PlacedLintel:
    row: Lintel
    type: LintelType
    gap: Gap

    @property
    def name(self) -> str:
        return self.row.name

    @property
    def level(self) -> int:
        return self.row.level

    @property
    def key(self) -> Key:
        return self.name, self.level

    @property
    def id(self) -> ElementId:
        return ElementId("lintel", self.name, self.level)

    @property
    def span_mm(self) -> float:
        """Clear, between the piers' edges."""
        return self.gap.line.length_mm


def clt_gaps(lines: Mapping[int, Sequence[WallLine]]) -> Iterator[Gap]:
    for line in (line for level in lines.values() for line in level):
        for first, second, opening in line.gaps():
            if isinstance(first, CltPier) and isinstance(second, CltPier):
                yield Gap(first, second, opening)


def place_lintels(
    rows: Sequence[Lintel], types: Mapping[str, LintelType], gaps: Sequence[Gap]
) -> Iterator[PlacedLintel]:
    """Yields them by level and name."""
    for row in sorted(rows, key=lambda row: (row.level, row.name)):
        yield PlacedLintel(row, types[row.type], next(gap for gap in gaps if gap.holds(row)))
