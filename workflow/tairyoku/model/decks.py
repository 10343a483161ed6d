"""A one-way floor or roof, cut into strips that each find their own supports."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, pairwise

import numpy as np
import shapely

from tairyoku.model.beams import Bearer, Rest, in_order, rests
from tairyoku.model.columns import Post
from tairyoku.model.geometry import REACH_MM, Line, Shape, chords, cuts, polygons
from tairyoku.project.base import Point
from tairyoku.project.geometry import PointLoad

# Where edges or supports run askew, the strips are no wider than this.
_SKEW_STRIP_MM = 300.0
_MOST_STRIPS = 200


@dataclass(frozen=True)
class StripLayout:
    """What sets a strip's analysis apart. Places are from its start."""

    length_mm: float
    supports_mm: tuple[float, ...]
    zones_mm: tuple[tuple[int, float, float], ...]
    """The index of each zone that it crosses, and where that starts and ends."""
    weights: tuple[tuple[float, float], ...]
    """Place and kN."""


@dataclass(frozen=True)
class Strip:
    line: Line
    width_mm: float
    rests: Sequence[Rest]
    layout: StripLayout

    def landing(self, rest: Rest) -> list[Point]:
        """Returns where its two edges meet a bearer."""
        under = rest.bearer.line
        start, end = self.line.local(under.start)[1], self.line.local(under.end)[1]
        return [under.at((edge * self.width_mm - start) / (end - start)) for edge in (-0.5, 0.5)]


class Slicer:
    def __init__(
        self,
        angle_deg: float,
        shape: Shape,
        zones: Sequence[Shape],
        bearers: Sequence[Bearer],
        weights: Sequence[PointLoad],
    ) -> None:
        self._axes = axes = Line.towards(angle_deg)
        self._shape = axes.local_shape(shape)
        self._zones = [
            axes.local_shape(shapely.MultiPolygon(polygons(shape.intersection(one)))) for one in zones
        ]
        self._weights = [(*axes.local((one.x_mm, one.y_mm)), float(one.weight_kn)) for one in weights]
        self._across: dict[Bearer, list[float]] = {}
        for bearer in bearers:
            across = [axes.local(end)[1] for end in (bearer.line.start, bearer.line.end)]
            # What runs along the span carries none of it.
            if not isinstance(bearer, Post) and abs(across[0] - across[1]) > 2 * REACH_MM:
                self._across[bearer] = across

    def strips(self) -> Iterator[Strip]:
        for left, right in cuts([self._shape, *self._zones], 1, chain(*self._across.values())):
            middle = (left + right) / 2
            first_half, second_half = (
                [strip.layout for strip in self._between(*half, ())]
                for half in ((left, middle), (middle, right))
            )
            count = min(math.ceil((right - left) / _SKEW_STRIP_MM), _MOST_STRIPS)
            edges = np.linspace(left, right, 2 if first_half == second_half else count + 1)
            for first, last in pairwise(edges.tolist()):
                # A weight on the line between two strips loads both.
                yield from self._between(
                    first, last, [one for one in self._weights if first <= one[1] <= last]
                )

    def _between(
        self, left: float, right: float, weights: Sequence[tuple[float, float, float]]
    ) -> Iterator[Strip]:
        middle = (left + right) / 2
        crossed = [
            (index, *chord) for index, zone in enumerate(self._zones) for chord in chords(zone, 1, middle)
        ]
        under = [one for one, ends in self._across.items() if min(ends) <= middle <= max(ends)]
        for start, end in chords(self._shape, 1, middle):
            line = Line(self._axes.point(start, middle), self._axes.point(end, middle))
            # A bearer that stops just short of the strip counts only where none passes right under it.
            found, near = in_order(rests(line, under)), in_order(rests(line, self._across))
            found += [one for one in near if all(abs(one.at_mm - rest.at_mm) > REACH_MM for rest in found)]
            found = sorted((replace(one, at_mm=round(one.at_mm, 3)) for one in found), key=lambda r: r.at_mm)
            layout = StripLayout(
                round(line.length_mm, 3),
                tuple(rest.at_mm for rest in found),
                tuple(
                    (index, round(max(a, start) - start, 3), round(min(b, end) - start, 3))
                    for index, a, b in crossed
                    if a < end and b > start
                ),
                tuple((place - start, weight) for place, _, weight in weights if start <= place <= end),
            )
            yield Strip(line, right - left, found, layout)
