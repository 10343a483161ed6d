"""Lintels and spandrels, each in the gap between two CLT piers."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tairyoku.model.elements import ElementId, Key
from tairyoku.model.geometry import Line
from tairyoku.model.walls import CltPier, WallLine, wall_weight_n_per_m2
from tairyoku.project.lintels import Lintel, LintelType
from tairyoku.project.materials import Panel
from tairyoku.working.traced import traced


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

    def seat_mm(self, beams: Iterable[Line]) -> float:
        """Returns how far the best of these beams runs onto both piers."""
        stretches = filter(None, (self.line.stretch_of(beam) for beam in beams))
        return max((min(-start, end - self.line.length_mm) for start, end in stretches), default=0.0)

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
        return traced(self.gap.line.length_mm, self.gap.first.row, self.gap.second.row)

    @property
    def centre_mm(self) -> float:
        """The height of its axis above the foot of level 1."""
        piers, half_mm = (self.gap.first, self.gap.second), float(self.row.depth_mm) / 2
        if self.row.kind == "spandrel":
            return float(max(pier.foot_mm for pier in piers)) + half_mm
        return float(min(pier.foot_mm + pier.height_mm for pier in piers)) - half_mm

    @property
    def fits_piers(self) -> bool:
        """Whether its whole depth is beside both piers."""
        reach_mm = self.row.depth_mm / 2 - 1
        return all(
            pier.foot_mm <= self.centre_mm - reach_mm
            and self.centre_mm + reach_mm <= pier.foot_mm + pier.height_mm
            for pier in (self.gap.first, self.gap.second)
        )

    def weight_kn(self, panels: Mapping[str, Panel]) -> float:
        return wall_weight_n_per_m2(panels[self.type.panel]) * self.span_mm * self.row.depth_mm / 1e9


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
