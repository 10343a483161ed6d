"""Where walls and columns stand on the foundation beams. Runs while planning, so it does without shapely."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from tairyoku.project.base import Point

# Coordinates read off a drawing are rounded.
JOINT_TOLERANCE_MM = 25.0
_GAP_MM = 2 * JOINT_TOLERANCE_MM


@dataclass(frozen=True)
class Axis:
    """A beam's centre line, and its width."""

    start: Point
    end: Point
    width_mm: float

    @cached_property
    def length_mm(self) -> float:
        return math.dist(self.start, self.end)

    def locate(self, point: Point) -> tuple[float, float]:
        """The distance along the axis from its start, and that to its left."""
        x, y = float(point[0]) - self.start[0], float(point[1]) - self.start[1]
        dx, dy, length = self.end[0] - self.start[0], self.end[1] - self.start[1], self.length_mm
        return (x * dx + y * dy) / length, (y * dx - x * dy) / length


@dataclass(frozen=True)
class Stretch:
    beam: int
    start_mm: float
    end_mm: float


def point_seat(axes: Sequence[Axis], point: Point) -> tuple[int, float] | None:
    """The nearest beam that has the point within its width, and the distance along it."""
    seats = []
    for index, axis in enumerate(axes):
        along, across = axis.locate(point)
        beyond = max(-along, along - axis.length_mm, 0)
        if max(abs(across), beyond) <= axis.width_mm / 2:
            seats.append((math.hypot(across, beyond), index, along))
    return min(seats)[1:] if seats else None


def stretches_under(axes: Sequence[Axis], start: Point, end: Point) -> Iterator[Stretch]:
    """The parts of beams that run under a line and have it within their width."""
    for index, axis in enumerate(axes):
        (first, first_across), (last, last_across) = sorted((axis.locate(start), axis.locate(end)))
        in_line = last - first >= 0.99 * math.dist(start, end)
        first, last = max(first, 0), min(last, axis.length_mm)
        if in_line and max(abs(first_across), abs(last_across)) <= axis.width_mm / 2 and last > first:
            yield Stretch(index, first, last)


def wall_seat(axes: Sequence[Axis], start: Point, end: Point) -> list[Stretch]:
    """Empty unless beams run under the whole wall; it may reach the outer face of a beam that it meets."""
    stretches = list(stretches_under(axes, start, end))
    ends = [point_seat(axes, point) for point in (start, end)]
    if None in ends:
        return []
    overhang_mm = sum(axes[seat[0]].width_mm / 2 for seat in ends if seat)
    covered_mm = sum(stretch.end_mm - stretch.start_mm for stretch in stretches)
    return stretches if covered_mm >= math.dist(start, end) - overhang_mm - _GAP_MM else []


def overlapping(axes: Sequence[Axis]) -> Iterator[tuple[int, int]]:
    """Each beam that runs along an earlier one, with that one."""
    for index, axis in enumerate(axes):
        for stretch in stretches_under(axes[:index], axis.start, axis.end):
            if stretch.end_mm - stretch.start_mm > _GAP_MM:
                yield index, stretch.beam


def stopping_short(axes: Sequence[Axis]) -> Iterator[tuple[int, int]]:
    """Each beam that ends within another's width without reaching its centre line, with that one."""
    for index, axis in enumerate(axes):
        for other, target in enumerate(axes):
            for end, far in ((axis.start, axis.end), (axis.end, axis.start)):
                along, across = target.locate(end)
                if (
                    JOINT_TOLERANCE_MM < abs(across) <= target.width_mm / 2 + JOINT_TOLERANCE_MM
                    and 0 <= along <= target.length_mm
                    and target.locate(far)[1] / across > 2
                ):
                    yield index, other
