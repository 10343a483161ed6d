"""A member as a chain of elements: the loads along it, and its response at close stations. Units are N and mm."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, fields
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tairyoku.building.members.loading import Case
from tairyoku.mechanics.frame import MechanismError, ResidualError, Solution
from tairyoku.mechanics.frame_element import Array, ElementLoad, Vector
from tairyoku.project.base import Model
from tairyoku.project.member_parts import MemberLoad
from tairyoku.text import Text

Mask = NDArray[np.bool_]

DIRECTION: dict[str, Vector] = {"down": (0.0, 0.0, -1.0), "x": (1.0, 0.0, 0.0), "y": (0.0, 1.0, 0.0)}
# A parabola's peak between two stations is missed by less than 0.07 %.
_DIVISIONS = 40
_ON_NODE_MM = 1.0


@dataclass(frozen=True)
class SpanLoad:
    """Per length of member, from `start` to `end`; where these are equal, `first` is a point load."""

    case: int
    start: float
    end: float
    first: float
    last: float
    direction: Vector = DIRECTION["down"]


def given_loads(loads: Iterable[MemberLoad], length_mm: float) -> Iterator[SpanLoad]:
    for load in loads:
        case, start = Case[load.case.upper()], min(float(load.at_mm or 0.0), length_mm)
        if load.point_kn is None:
            end, size = min(float(load.to_mm or length_mm), length_mm), float(load.line_kn_per_m or 0.0)
        else:
            end, size = start, 1e3 * float(load.point_kn)
        yield SpanLoad(case, start, end, size, size, DIRECTION[load.direction])


@contextmanager
def solving(owner: Model) -> Iterator[None]:
    """Report an analysis that rounding has spoilt against the deck, beam or frame that it was for."""
    try:
        yield
    except (MechanismError, ResidualError, np.linalg.LinAlgError):
        raise owner.error(
            "",
            Text("荷重と釣り合う解が得られません。", "No solution that balances the loads was found."),
            Text(
                "座標の単位と、極端に短いスパンや剛性の違う部材がないかを確認してください。",
                "Check the units of its coordinates, and look for parts that are extremely short, stiff or soft.",
            ),
        ) from None


def acting_cases(loads: Iterable[ElementLoad], nodal: Array) -> Array:
    """1 for each case that has a load, else 0."""
    acting = np.abs(nodal).max(axis=(0, 1)) > 0
    acting[[load.case for load in loads if any(load.first) or any(load.last)]] = True
    return np.asarray(acting, dtype=float)


@dataclass(frozen=True)
class Chain:
    nodes: Sequence[int]
    places: Sequence[float]
    """Of its nodes, from its start."""
    first_element: int

    def apply(self, loads: Iterable[SpanLoad], nodal: Array) -> Iterator[ElementLoad]:
        """Share loads between its elements. A point load on a node is added to `nodal` instead."""
        for load in loads:
            nearest = int(np.abs(np.subtract(self.places, load.start)).argmin())
            is_point = load.start == load.end
            if is_point and abs(self.places[nearest] - load.start) <= _ON_NODE_MM:
                nodal[self.nodes[nearest], :3, load.case] += np.multiply(load.direction, load.first)
                continue
            slope = 0.0 if is_point else (load.last - load.first) / (load.end - load.start)
            for element, (left, right) in enumerate(pairwise(self.places), start=self.first_element):
                start, end = max(left, load.start), min(right, load.end)
                if start == end if is_point else end - start > 1e-6:
                    first, last = (load.first + slope * (place - load.start) for place in (start, end))
                    x, y, z = load.direction
                    vectors = (x * first, y * first, z * first), (x * last, y * last, z * last)
                    yield ElementLoad(load.case, element, start - left, end - left, *vectors)

    def spans(self, is_held: Sequence[bool]) -> list[tuple[float, bool]]:
        """For each element: the length between the held nodes around it, and whether it overhangs."""
        found = []
        for index in range(len(self.nodes) - 1):
            left = max((i for i in range(index + 1) if is_held[i]), default=0)
            right = min((i for i in range(index + 1, len(is_held)) if is_held[i]), default=len(is_held) - 1)
            found.append((self.places[right] - self.places[left], not (is_held[left] and is_held[right])))
        return found

    def response(self, solution: Solution, is_held: Sequence[bool]) -> "Response":
        parts = []
        for index, (span_mm, overhangs) in enumerate(self.spans(is_held)):
            bar = solution.bars[self.first_element + index]
            breaks = bar.places[(bar.places > 0) & (bar.places < bar.length - 1e-6)]
            x = np.unique([*np.linspace(0, bar.length, _DIVISIONS + 1), *breaks, *(breaks * (1 - 1e-9))])
            forces, moved = solution.state(self.first_element + index, x)
            along = self.places[index] + x
            at_end = (along < 1e-6) | (along > self.places[-1] - 1e-6)
            each = (np.full(len(x), value) for value in (index, span_mm, overhangs))
            parts.append(Response(along, forces, -moved[2], at_end, *each))
        return Response.joined(parts)


@dataclass(frozen=True)
class Response:
    """The last axis of each array is the station."""

    along_mm: Array
    forces: Array
    """By component, as in `Bar.state`, and case."""
    sag_mm: Array
    """By case."""
    at_end: Mask
    element: Array
    span_mm: Array
    overhangs: Mask

    @staticmethod
    def joined(parts: Sequence["Response"]) -> "Response":
        return Response(
            *(np.concatenate([getattr(part, f.name) for part in parts], axis=-1) for f in fields(Response))
        )


def no_nodal_loads(nodes: int, cases: int) -> Array:
    return np.zeros((nodes, 6, cases))
