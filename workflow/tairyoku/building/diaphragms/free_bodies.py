"""The forces within a floor, from the balance of what lies on one side of each cut along the load.

Local coordinates are u along the load and v across it. Forces are in kN and lengths in mm.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
import shapely

from tairyoku.model.geometry import REACH_MM, Line, Shape, chords, cuts, polygons
from tairyoku.project.base import Point

_SHARES = (1e-4, *(step / 10 for step in range(1, 10)), 1 - 1e-4)
_BESIDE_MM = 1.0

Stretches = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Cut:
    """What crosses the floor at one v, to hold a part that it alone joins to the rest."""

    across_mm: float
    stretches: Stretches
    shear_kn: float
    moment_knm: float
    axial_kn: float
    void_arm_mm: float
    """From the middle of a void that it crosses, where the strips beside the void have no moment of their own."""

    @property
    def length_mm(self) -> float:
        return _length_mm(self.stretches)

    @property
    def depth_mm(self) -> float:
        return self.stretches[-1][1] - self.stretches[0][0]


@dataclass(frozen=True)
class _Force:
    """On the floor, spread evenly from `low` to `high`, which has the greater v."""

    low: Point
    high: Point
    along_kn: float
    across_kn: float

    def part(self, place: float, below: bool) -> "_Force | None":
        """Returns what acts on one side of a cut."""
        fraction = _passed(place, self.low[1], self.high[1])
        share = fraction if below else 1 - fraction
        if share in (0, 1):
            return self if share else None
        middle = Line(self.low, self.high).at(fraction)
        ends = (self.low, middle) if below else (middle, self.high)
        return _Force(*ends, share * self.along_kn, share * self.across_kn)

    @property
    def centre(self) -> Point:
        return (self.low[0] + self.high[0]) / 2, (self.low[1] + self.high[1]) / 2

    def resultant(self) -> tuple[float, float, float]:
        """Returns both forces and the moment about the origin."""
        u, v = self.centre
        return self.along_kn, self.across_kn, u * self.across_kn - v * self.along_kn


class FloorInPlane:
    """A floor under one load. `pushes` are the forces that walls take from it, along their own lines.

    The load balances them. It is spread over the floor's area, or for wind over its width, and varies linearly
    across the floor so that the torque balances too.
    """

    def __init__(
        self,
        shape: Shape,
        pushes: Sequence[tuple[Line, float]],
        direction_deg: float,
        *,
        by_width: bool = False,
    ) -> None:
        axes = Line.towards(direction_deg)
        self.shape, self.by_width = axes.local_shape(shape), by_width
        # Lines that meet within the tolerance are one line, with no strip of floor between them.
        places = sorted({round(float(v), 3) for v in shapely.get_coordinates(self.shape)[:, 1]})
        self.forces = []
        for line, force_kn in sorted(pushes, key=lambda push: axes.local(push[0].at(0.5))[1]):
            start, end = axes.local(line.start), axes.local(line.end)
            along, across = Line(start, end).direction
            ends = sorted(
                (self._snapped(point, places) for point in (start, end)), key=lambda point: point[1]
            )
            self.forces.append(_Force(ends[0], ends[1], -force_kn * along, -force_kn * across))
        self.places = places
        along_kn, across_kn, moment = np.sum([force.resultant() for force in self.forces], axis=0)
        area, first_u, first_v, second_v = _moments(self.shape.envelope if by_width else self.shape)
        self.middle_mm = first_v / area
        self.even, self.sideways = -along_kn / area, -across_kn / area
        unbalanced = moment + self.sideways * first_u - self.even * first_v
        self.slope = unbalanced / (second_v - first_v * self.middle_mm)

    def _snapped(self, point: Point, places: list[float]) -> Point:
        """A wall beyond the floor's edge takes its force at that edge."""
        u, v = point[0], min(max(point[1], self.shape.bounds[1]), self.shape.bounds[3])
        nearest = min(places, key=lambda place: abs(place - v))
        if abs(nearest - v) > REACH_MM:
            places.append(v)
            return u, v
        return u, nearest

    def cuts(self) -> Iterator[Cut]:
        for start, end in cuts([self.shape], 1, self.places):
            for share in _SHARES if end - start > _BESIDE_MM else ():
                yield from self._cuts_at(start + share * (end - start))

    def _cuts_at(self, place: float) -> Iterator[Cut]:
        """Two wings of a floor are cut together, but each is a free body of its own."""
        stretches, below, parts = _wings(self.shape, place)
        forces = [part for force in self.forces if (part := force.part(place, below))]
        owners = [_nearest(parts, force.centre) for force in forces]
        for index, part in enumerate(parts):
            own = [one for one in stretches if _nearest(parts, (sum(one) / 2, place)) == index]
            if _length_mm(own) <= REACH_MM:
                continue
            totals = self._load_on(part, parts, place, below)
            for force, owner in zip(forces, owners, strict=True):
                if owner == index:
                    totals = [total + more for total, more in zip(totals, force.resultant(), strict=True)]
            along_kn, across_kn, moment = totals
            moment -= (own[0][0] + own[-1][1]) / 2 * across_kn - place * along_kn
            arm_mm = self._void_arm_mm(place, own)
            yield Cut(place, own, abs(along_kn), abs(moment) / 1e3, abs(across_kn), arm_mm)

    def _load_on(self, part: Shape, parts: Sequence[Shape], place: float, below: bool) -> list[float]:
        moments = _moments(part)
        if self.by_width:
            share = part.area / sum(one.area for one in parts)
            moments = [share * one for one in _moments(_side(self.shape.envelope, place, below))]
        area, first_u, first_v, second_v = moments
        along_kn = self.even * area + self.slope * (first_v - self.middle_mm * area)
        turning = self.even * first_v + self.slope * (second_v - self.middle_mm * first_v)
        return [along_kn, self.sideways * area, self.sideways * first_u - turning]

    def _void_arm_mm(self, place: float, stretches: Stretches) -> float:
        voids = (
            (ring.bounds for part in polygons(self.shape) for ring in part.interiors) if stretches[1:] else ()
        )
        return max(
            (abs(place - (low + high) / 2) for _, low, _, high in voids if low < place < high), default=0.0
        )

    def collectors(self) -> Iterator[tuple[float, Point]]:
        """Yields the largest force, and its local place, in the member that gathers a line's shear to its walls."""
        for place in sorted({force.low[1] for force in self.forces if force.low[1] == force.high[1]}):
            walls = [force for force in self.forces if force.low[1] == place == force.high[1]]
            before, after = (chords(self.shape, 1, place + side * _BESIDE_MM) for side in (-1, 1))
            if not (before or after):
                # No floor reaches these walls, for which they owe `wall_to_floor`.
                continue
            from_before = 0.0
            if before:
                side = _side(self.shape, place, True)
                parts = (force.part(place - 1e-6, True) for force in self.forces)
                from_before = self._load_on(side, [side], place, True)[0] + sum(
                    one.along_kn for one in parts if one
                )
            from_after = -from_before - math.fsum(wall.along_kn for wall in walls)
            spread = [(*sorted((wall.low[0], wall.high[0])), wall.along_kn) for wall in walls]
            for stretches, force_kn in ((before, from_before), (after, from_after)):
                spread += [(a, b, force_kn * (b - a) / _length_mm(stretches)) for a, b in stretches]
            yield max(
                (abs(sum(kn * _passed(u, a, b) for a, b, kn in spread)), (u, place))
                for first, last, _ in spread
                for u in (first, last)
            )


def _passed(place: float, first: float, last: float) -> float:
    """The share of a stretch that lies before a place. A wall square to the floor's edge, and beyond it, is a point."""
    return 1.0 if place >= last else 0.0 if place <= first else (place - first) / (last - first)


# Every load cuts a floor at the same places.
@lru_cache(maxsize=1024)
def _side(shape: Shape, place: float, below: bool) -> Shape:
    left, bottom, right, top = shape.bounds
    return shape.intersection(shapely.box(left - 1, place, right + 1, bottom - 1 if below else top + 1))


@lru_cache(maxsize=1024)
def _wings(shape: Shape, place: float) -> tuple[Stretches, bool, Sequence[Shape]]:
    """Returns the stretches of a cut, whether the side with more parts is that below it, and those parts."""
    stretches = chords(shape, 1, place)
    below, parts = True, polygons(_side(shape, place, True))
    if len(stretches) > 1 and len(above := polygons(_side(shape, place, False))) > len(parts):
        below, parts = False, above
    return stretches, below, parts


def _length_mm(stretches: Stretches) -> float:
    return sum(end - start for start, end in stretches)


def _nearest(parts: Sequence[Shape], point: Point) -> int:
    return int(shapely.distance(parts, shapely.Point(point)).argmin()) if len(parts) > 1 else 0


@lru_cache(maxsize=1024)
def _moments(shape: Shape) -> Sequence[float]:
    """The integrals of 1, u, v and v² over a shape."""
    area = first_u = first_v = second_v = 0.0
    for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape))):
        for (u0, v0), (u1, v1) in pairwise(shapely.get_coordinates(ring).tolist()):
            cross = u0 * v1 - u1 * v0
            area += cross / 2
            first_u += cross * (u0 + u1) / 6
            first_v += cross * (v0 + v1) / 6
            second_v += cross * (v0**2 + v0 * v1 + v1**2) / 12
    return area, first_u, first_v, second_v
