"""The grid lines of a plan, with their bubbles and dimensions."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tairyoku.files.cad.entities import XY, Entity
from tairyoku.model.axes import Axis
from tairyoku.model.geometry import Line
from tairyoku.project.cad.convention import DIMENSIONS, GRID
from tairyoku.project.cad.labels import inert
from tairyoku.report.cad.lettering import HEIGHT_MM, centred, width_mm

_BUBBLE_MM = 350.0
_PAST_MM = 600.0
# How far from the plan's edge each thing lies.
_SPANS_MM, _WHOLE_MM, _KINK_MM, _BUBBLES_MM = 1700.0, 2300.0, 2700.0, 3450.0


def grid_entities(axes: Sequence[Axis], members: Sequence[Line], low: XY, high: XY) -> Iterator[Entity]:
    """`low` and `high` are the corners of all that the plans show."""
    for n, kind in enumerate("XY"):
        yield from _straight([axis for axis in axes if axis.kind == kind], n, low[1 - n], high[1 - n])
    taken, radius = list(members), 0.7 * _BUBBLE_MM
    for axis in (axis for axis in axes if axis.kind == "oblique"):
        ends = (axis.line, Line(axis.line.end, axis.line.start))
        places = [(line, times * _PAST_MM) for times in (1, 2, 3) for line in ends]
        clear = (
            (line, mm)
            for line, mm in places
            if all(one.distance_mm(line.point(-mm - radius)) > radius for one in taken)
        )
        if place := next(clear, None):
            line, mm = place
            centre = line.point(-mm - radius)
        else:
            # Members go on past both its ends, so the bubble stands beside one.
            line, mm = places[0]
            centre = line.point(-mm, 1.5 * radius)
        taken += [Line(line.point(-mm), line.point(-mm - 2 * radius))]
        yield Entity("line", GRID, (line.point(-mm), line.point(line.length_mm + _PAST_MM / 2)))
        yield from _bubble(axis.name, centre, radius)


def _straight(axes: Sequence[Axis], n: int, near_mm: float, far_mm: float) -> Iterator[Entity]:
    def at(along_mm: float, out_mm: float) -> XY:
        return (along_mm, near_mm - out_mm) if n == 0 else (near_mm - out_mm, along_mm)

    places = [axis.at_mm for axis in axes]
    for axis, mm in zip(axes, _spread(places, 2 * _BUBBLE_MM + 40), strict=True):
        kink = at(axis.at_mm, _KINK_MM)
        # An inner line leaves room for the overall dimension.
        start = kink if axis in (axes[0], axes[-1]) else at(axis.at_mm, _SPANS_MM + 200)
        yield Entity("line", GRID, (start, at(axis.at_mm, near_mm - far_mm - _PAST_MM)))
        yield Entity("line", DIMENSIONS, (kink, at(mm, _BUBBLES_MM - _BUBBLE_MM)))
        yield from _bubble(axis.name, at(mm, _BUBBLES_MM), _BUBBLE_MM)
    for out_mm, ticks in (
        (_SPANS_MM, places),
        (_WHOLE_MM, places[:: len(places) - 1] if len(places) > 2 else []),
    ):
        if len(ticks) < 2:
            continue
        yield Entity("line", DIMENSIONS, (at(ticks[0], out_mm), at(ticks[-1], out_mm)))
        yield from (Entity("circle", DIMENSIONS, (at(mm, out_mm),), 25.0) for mm in ticks)
        free_from = [-math.inf] * 3
        for first, second in pairwise(ticks):
            words, middle = f"{second - first:,.1f}".removesuffix(".0"), (first + second) / 2
            height = HEIGHT_MM if width_mm(words, HEIGHT_MM) < second - first else 0.7 * HEIGHT_MM
            half = width_mm(words, height) / 2
            row = next((row for row, mm in enumerate(free_from) if mm < middle - half), 0)
            free_from[row] = middle + half + 40
            # The first row is over the line, as it is read. The others are towards the plan.
            inwards = (0.8, 1.8, 2.8)[row] if n == 0 else (-0.8, 0.8, 1.8)[row]
            centre = at(middle, out_mm - inwards * HEIGHT_MM)
            yield centred(DIMENSIONS, words, centre, height, 90.0 * n)


def _bubble(name: str, centre: XY, radius_mm: float) -> Iterator[Entity]:
    words = inert(name)
    yield Entity("circle", DIMENSIONS, (centre,), radius_mm)
    yield centred(DIMENSIONS, words, centre, min(0.7 * radius_mm, 1.75 * radius_mm / width_mm(words, 1)))


def _spread(places: Sequence[float], gap_mm: float) -> list[float]:
    """Returns the nearest places, in the same order, that are this far apart."""
    runs: list[list[float]] = []
    for index, mm in enumerate(places):
        runs.append([mm - index * gap_mm])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            last = runs.pop()
            runs[-1] += last
    return [
        mean + index * gap_mm for index, mean in enumerate(sum(run) / len(run) for run in runs for _ in run)
    ]
