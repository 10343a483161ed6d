"""The foundation beams, and where walls and columns stand on them."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.project.base import Point
from tairyoku.project.foundation import BeamOpening, BeamType, FoundationBeam

JOIN_MM = REACH_MM / 2
"""Two ends that are this near to one centre line are within reach of each other, and so make one joint."""


@dataclass(frozen=True, eq=False)
class GroundBeam:
    row: FoundationBeam
    type: BeamType

    @property
    def id(self) -> ElementId:
        return ElementId("foundation_beam", self.row.name)

    @cached_property
    def line(self) -> Line:
        row = self.row
        return Line(
            (float(row.start_x_mm), float(row.start_y_mm)), (float(row.end_x_mm), float(row.end_y_mm))
        )

    @property
    def half_width_mm(self) -> float:
        return float(self.type.width_mm) / 2


@dataclass(frozen=True)
class Stretch:
    """A part of a foundation beam, by the beam's index and distances from its start."""

    beam: int
    start_mm: float
    end_mm: float


def point_seat(beams: Sequence[GroundBeam], point: Point) -> tuple[int, float] | None:
    """Returns the nearest beam that has the point within its width, and the distance along it."""
    seats = []
    for index, beam in enumerate(beams):
        along, across = beam.line.local(point)
        beyond = max(-along, along - beam.line.length_mm, 0)
        if max(abs(across), beyond) <= beam.half_width_mm:
            seats.append((math.hypot(across, beyond), index, along))
    return min(seats)[1:] if seats else None


def opening_stretch(beams: Sequence[GroundBeam], opening: BeamOpening) -> Stretch | None:
    """Returns where an opening lies, or nothing unless all of it is in one beam."""
    if (seat := point_seat(beams, (opening.x_mm, opening.y_mm))) is None:
        return None
    index, along_mm = seat
    stretch = Stretch(index, along_mm - float(opening.width_mm) / 2, along_mm + float(opening.width_mm) / 2)
    return stretch if stretch.start_mm >= -1 and stretch.end_mm <= beams[index].line.length_mm + 1 else None


def type_at(opening: BeamOpening, whole: BeamType) -> BeamType:
    """Returns the section that is left under an opening."""
    own = ("depth_mm", "top_bars", "bottom_bars", "stirrups", "bar_centre_mm")
    return whole.model_copy(update={key: getattr(opening, key) or getattr(whole, key) for key in own})


def stretches_under(beams: Sequence[GroundBeam], line: Line) -> Iterator[Stretch]:
    """Yields the parts of beams that run under a line and have it within their width."""
    for index, beam in enumerate(beams):
        (first, first_across), (last, last_across) = sorted(map(beam.line.local, (line.start, line.end)))
        in_line = last - first >= 0.99 * line.length_mm
        first, last = max(first, 0), min(last, beam.line.length_mm)
        if in_line and max(abs(first_across), abs(last_across)) <= beam.half_width_mm and last > first:
            yield Stretch(index, first, last)


def wall_seat(beams: Sequence[GroundBeam], line: Line) -> list[Stretch]:
    """Returns the beams under a wall, or none unless they run under all of it.

    The wall may reach the outer face of a beam that it meets.
    """
    stretches = list(stretches_under(beams, line))
    ends = [point_seat(beams, point) for point in (line.start, line.end)]
    if None in ends:
        return []
    overhang_mm = sum(beams[seat[0]].half_width_mm for seat in ends if seat)
    covered_mm = sum(stretch.end_mm - stretch.start_mm for stretch in stretches)
    return stretches if covered_mm >= line.length_mm - overhang_mm - REACH_MM else []


def carrying(beams: Sequence[GroundBeam], walls: Iterable[Line], columns: Iterable[Point]) -> set[int]:
    """Returns the indices of the beams that a wall or column stands on."""
    seats = (point_seat(beams, point) for point in columns)
    under_walls = {stretch.beam for line in walls for stretch in wall_seat(beams, line)}
    return under_walls | {seat[0] for seat in seats if seat}


def off_centre_mm(beams: Sequence[GroundBeam], line: Line) -> float:
    """Returns how far a column, or the middle of a wall, is from the centre line of the beam under it."""
    under = [stretch.beam for stretch in wall_seat(beams, line)] if line.length_mm else []
    if not under and (seat := point_seat(beams, line.at(0.5))):
        under = [seat[0]]
    return max((abs(beams[index].line.local(line.at(0.5))[1]) for index in under), default=0.0)


def overlapping(beams: Sequence[GroundBeam]) -> Iterator[tuple[GroundBeam, GroundBeam]]:
    """Yields each beam that runs along an earlier one, with that one."""
    for index, beam in enumerate(beams):
        for stretch in stretches_under(beams[:index], beam.line):
            if stretch.end_mm - stretch.start_mm > REACH_MM:
                yield beam, beams[stretch.beam]


def stopping_short(beams: Sequence[GroundBeam]) -> Iterator[tuple[GroundBeam, GroundBeam]]:
    """Yields each beam that ends within another's width without reaching its centre line, with that one."""
    for beam in beams:
        for target in beams:
            for end, far in ((beam.line.start, beam.line.end), (beam.line.end, beam.line.start)):
                along, across = target.line.local(end)
                if (
                    JOIN_MM < abs(across) <= target.half_width_mm + 1
                    and 0 <= along <= target.line.length_mm
                    and target.line.local(far)[1] / across > 2
                ):
                    yield beam, target
