"""Plane frames as trees of parts, from which statics gives every force by the redundant ones.

A part joins two rigid bodies at a point. It has three components: the force along the frame, the force upwards and
the counter-clockwise moment that it takes from its second body, and the matching deformations. Moments are in kN·m
and rotations in mrad, so that all are of one size. An elastic element is a part with a flexibility; a joint is a
part with springs; a component with neither is rigid. A body bears the number of the part that carries it.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tairyoku.mechanics.pushover.model import Floats, SpringLaw

GROUND = -1
ALONG, UP, TURN = 0, 1, 2

Point = tuple[float, float]
"""Along the frame and upwards, in mm."""
Terms = dict[int, float]
"""A linear combination of components, each numbered 3 × part + its kind."""
Flexibility = tuple[float, float, float]
RIGID: Flexibility = (0.0, 0.0, 0.0)
# What rounding leaves of two arms, in m, that cancel.
_CANCELLED = 1e-11


@dataclass(frozen=True)
class Bed:
    """Bears only, and crushes. It is centred on its part."""

    part: int
    normal: int
    """`ALONG` or `UP`."""
    length_mm: float
    kn_per_mm2: float
    crushing_kn_per_mm: float


@dataclass(frozen=True)
class Spring:
    stretch: Terms
    """Of one part. It may join a turn only to the normal of a bed."""
    law: SpringLaw
    one_way: bool


@dataclass
class Parts:
    points: list[Point] = field(default_factory=list)
    flexibilities: list[Flexibility] = field(default_factory=list)
    beds: list[Bed] = field(default_factory=list)
    springs: list[Spring] = field(default_factory=list)
    gravity: Terms = field(default_factory=lambda: defaultdict(float))
    """The forces under gravity when every redundant is zero."""
    redundants: list[tuple[int, Terms]] = field(default_factory=list)
    """The frame of each, and the forces that a unit of it causes."""
    grips: list[list[tuple[Floats, Terms]]] = field(default_factory=list)
    """By frame, for each floor that holds it: the floor's move per freedom, and the forces that a unit pull causes."""
    _carriers: dict[int, int] = field(default_factory=dict)
    _followed: dict[int, Sequence[Terms]] = field(default_factory=dict)
    _loops: dict[int, Terms] = field(default_factory=dict)
    """By redundant component: the forces of a unit of it that returns through the ground."""

    def start_frame(self) -> None:
        self.grips.append([])

    def carry(self, body: int, point: Point, flexibility: Flexibility = RIGID) -> int:
        """Adds a part on `body`, with a new body on it."""
        part = self._part(point, flexibility)
        self._carriers[part] = body
        return part

    def follow(self, motions: Sequence[Terms], point: Point, flexibility: Flexibility) -> int:
        """Adds a part on a base whose three motions at `point` are given, with a new body on it."""
        part = self.carry(GROUND, point, flexibility)
        self._followed[part] = motions
        return part

    def close(self, first: int, second: int, point: Point, back: int | None = None) -> int:
        """Adds a joint between two bodies that are already carried.

        Its redundants return through `back`, an earlier such joint, and so strain nothing under that.
        """
        part = self._part(point, RIGID)
        for kind in (ALONG, UP, TURN):
            self._redundant(
                part, kind, self.motion(first, point, kind), self.motion(second, point, kind), back
            )
        return part

    def link(self, first: tuple[int, Point], second: tuple[int, Point], back: int | None = None) -> int:
        """Adds a part that passes only a force along the frame, between a point of each of two bodies."""
        part = self._part(second[1], RIGID)
        self._redundant(part, ALONG, self.motion(*first, ALONG), self.motion(*second, ALONG), back)
        return part

    def grip(self, move: Floats, points: Sequence[tuple[int, Point, float]]) -> None:
        """A floor pulls these points of bodies in fixed shares, and moves as their mean."""
        terms = combined((share, self.motion(body, point, ALONG)) for body, point, share in points)
        self.grips[-1].append((move, terms))

    def weigh(self, body: int, point: Point, weight_kn: float) -> None:
        for component, share in self.motion(body, point, UP).items():
            self.gravity[component] -= weight_kn * share

    def motion(self, body: int, point: Point, kind: int) -> Terms:
        """Of a point of a body, by the deformations. By virtual work, also the forces under a unit load there."""
        terms: Terms = {}
        while body != GROUND:
            own = self.stretch(body, point, kind)
            terms |= own
            if base := self._followed.get(body):
                return combined([(1, terms), *((share, base[one % 3]) for one, share in own.items())])
            body = self._carriers[body]
        return terms

    def stretch(self, part: int, point: Point, kind: int) -> Terms:
        """The deformation of one part, read at another point."""
        (x, z), first = self.points[part], 3 * part
        if kind == TURN:
            return {first + TURN: 1.0}
        arm_mm = z - point[1] if kind == ALONG else point[0] - x
        return {first + kind: 1.0, first + TURN: arm_mm / 1e3} if arm_mm else {first + kind: 1.0}

    def moment(self, part: int, point: Point) -> Terms:
        """Of one part's forces, about another point."""
        (x, z), first = self.points[part], 3 * part
        return {first + ALONG: (point[1] - z) / 1e3, first + UP: (x - point[0]) / 1e3, first + TURN: 1.0}

    def _part(self, point: Point, flexibility: Flexibility) -> int:
        self.points.append(point)
        self.flexibilities.append(flexibility)
        return len(self.points) - 1

    def _redundant(self, part: int, kind: int, first: Terms, second: Terms, back: int | None) -> None:
        own = 3 * part + kind
        terms = self._loops[own] = combined([(1, {own: 1.0}), (1, first), (-1, second)])
        if back is not None:
            returned = self.stretch(back, self.points[part], kind).items()
            terms = combined([(1, terms), *((-share, self._loops[one]) for one, share in returned)])
            terms = {component: share for component, share in terms.items() if abs(share) > _CANCELLED}
        self.redundants.append((len(self.grips) - 1, terms))


def combined(parts: Iterable[tuple[float, Terms]]) -> Terms:
    total: Terms = defaultdict(float)
    for factor, terms in parts:
        for component, share in terms.items():
            total[component] += factor * share
    return {component: share for component, share in total.items() if share}


def beam(length_mm: float, axial_kn: float, bending_knmm2: float, shear_kn: float, axis: int) -> Flexibility:
    """The flexibility of a Timoshenko beam along `axis`, as a part at its middle, where its components uncouple."""
    along, across = length_mm / axial_kn, length_mm**3 / (12 * bending_knmm2) + length_mm / shear_kn
    turn = 1e6 * length_mm / bending_knmm2
    return (along, across, turn) if axis == ALONG else (across, along, turn)
