"""The lines (通り) on which a building's elements stand, by which its drawings are named and dimensioned."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.project.base import Point
from tairyoku.project.grid import GridLines


@dataclass(frozen=True)
class Axis:
    name: str
    """As the grid would have it typed. Without a grid it is `x=1820`, and an oblique line is `S1`."""
    kind: Literal["X", "Y", "oblique"]
    """Which coordinate is constant along it."""
    line: Line
    """Over the whole plan, towards larger coordinates; an oblique one, over its elements."""

    @property
    def at_mm(self) -> float:
        """Its constant coordinate."""
        return self.line.start[self.kind == "Y"]


def axes_of(model: BuildingModel) -> list[Axis]:
    """Returns the X lines, the Y lines and the oblique ones, each in order."""
    framed = [pier.line for pier in model.piers]
    framed += [beam.line for beams in model.beams_on.values() for beam in beams]
    lines = framed + [beam.line for beam in model.ground_beams]
    posts = {post.point for post in model.posts}
    corners = [corner for level in model.levels for corner in level.row.outline_mm]
    points = [*posts, *corners, *(end for line in lines for end in (line.start, line.end))]
    if not points:
        return []
    low, high = ([float(pick(point[n] for point in points)) for n in (0, 1)] for pick in (min, max))
    grid, axes = model.config.grid or GridLines(), []
    oblique = _joined([line for line in framed if not (_is_constant(line, 0) or _is_constant(line, 1))])
    kinds: tuple[Literal["X", "Y"], ...] = ("X", "Y")
    for n, kind in enumerate(kinds):
        named = (grid.x_mm, grid.y_mm)[n].values()
        places = [mm for mm in named if low[n] - REACH_MM <= mm <= high[n] + REACH_MM]
        places += [line.start[n] for line in lines if _is_constant(line, n)]
        ends = {end for line in framed for end in (line.start, line.end)}
        places += [point[n] for point in sorted({*posts, *ends}) if grid.name_at(point)]
        places += [one[n] for one in sorted(posts) if not any(line.meets(one) for line in oblique)]
        for mm in _distinct([*places, low[n], high[n]]):
            start, end = ((mm, one[1]) if n == 0 else (one[0], mm) for one in (low, high))
            axes.append(Axis(grid.label(kind, mm) or f"{kind.lower()}={round(mm)}", kind, Line(start, end)))
    taken = {axis.name for axis in axes}
    names = (name for number in range(1, len(oblique) + len(axes) + 1) if (name := f"S{number}") not in taken)
    return axes + [Axis(name, "oblique", line) for name, line in zip(names, oblique, strict=False)]


def _is_constant(line: Line, n: int) -> bool:
    return abs(line.start[n] - line.end[n]) <= REACH_MM


def _distinct(places: Sequence[float]) -> list[float]:
    """Of places that meet, the first stands for all."""
    kept: list[float] = []
    for mm in places:
        if all(abs(mm - other) > REACH_MM for other in kept):
            kept.append(round(float(mm), 3))
    return sorted(kept)


def _joined(lines: Sequence[Line]) -> list[Line]:
    """Returns one line for those on each straight line, from left to right."""
    groups: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: -round(line.length_mm)):
        if group := next((one for one in groups if one[0].stretch_of(line)), None):
            group.append(line)
        else:
            groups.append([line])
    return sorted((Line(*_ends(group)) for group in groups), key=lambda line: tuple(map(round, line.at(0.5))))


def _ends(group: Sequence[Line]) -> Iterator[Point]:
    places = [group[0].local(end)[0] for line in group for end in (line.start, line.end)]
    sense = math.copysign(1, group[0].direction[0])
    for pick in (min, max):
        yield group[0].point(pick(places, key=lambda mm: sense * mm))
