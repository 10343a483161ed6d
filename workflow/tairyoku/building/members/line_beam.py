"""A level beam on rigid supports, under vertical loads."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

import numpy as np

from tairyoku.building.members.chains import Chain, SpanLoad, acting_cases, no_nodal_loads
from tairyoku.building.members.loading import Case, Live, Loading
from tairyoku.building.members.sections import rigidity
from tairyoku.mechanics.frame import Frame, holding, lowest_frequency, solve
from tairyoku.mechanics.frame_element import Array, Element
from tairyoku.tables.members import CrossSection

_IN_PLANE, _SUPPORTED = holding("x", "y", "rx", "rz"), holding("x", "y", "z", "rx", "rz")
_HINGE = frozenset({10})


class LineBeam:
    def __init__(
        self,
        section: CrossSection,
        length_mm: float,
        supports_mm: Sequence[float],
        loads: Sequence[SpanLoad],
        loading: Loading,
        *,
        live: Live = "floor",
        continuous: bool,
        over_walls: Collection[int] = (),
    ) -> None:
        """Two supports or more, in order. `over_walls` numbers the spans that lie on a wall from end to end.

        Simple spans are hinged over the inner supports; an overhang stays continuous with its back span.
        """
        self.length_mm, self.supports_mm = length_mm, supports_mm
        places = sorted({0.0, length_mm, *supports_mm})
        is_held = [place in supports_mm for place in places]
        first, last = places.index(supports_mm[0]), places.index(supports_mm[-1])
        stiffness = rigidity(section)
        elements = [
            Element(i, i + 1, stiffness, _HINGE if not continuous and first < i + 1 < last else frozenset())
            for i in range(len(places) - 1)
        ]
        held = {node: _SUPPORTED if is_held[node] else _IN_PLANE for node in range(len(places))}
        self._frame = Frame(np.array([[place, 0.0, 0.0] for place in places]), elements, held)
        chain, self._nodal = Chain(range(len(places)), places, 0), no_nodal_loads(len(places), loading.cases)
        if len(places) > 2 and (continuous or not all(is_held)):
            loads = [*loads, *_on_odd_spans(loads, places, loading, live)]
        self._loads = list(chain.apply(loads, self._nodal))
        self.acting = acting_cases(self._loads, self._nodal)
        solution = solve(self._frame, loading.cases, self._loads, self._nodal)
        self.response = chain.response(solution, is_held)
        self.reactions: Array = solution.reactions[is_held, 2]
        """Upward, by support and case."""
        self.bearing = self.reactions.copy()
        """The same, less what passes straight through the beam into a wall beneath."""
        for span in () if continuous else over_walls:
            element = first + span
            if all(is_held[max(element - 1, 0) : element + 3]):
                self._rest_on_wall(span, element)

    def _rest_on_wall(self, span: int, element: int) -> None:
        stations = np.flatnonzero(self.response.element == element)
        shear = self.response.forces[2]
        self.bearing[span] -= shear[:, stations[0]]
        self.bearing[span + 1] += shear[:, stations[-1]]
        self.response.forces[..., stations] = 0.0
        self.response.sag_mm[:, stations] = 0.0
        self._loads = [load for load in self._loads if load.element != element]

    def frequency_hz(self, weights: Array) -> float:
        return lowest_frequency(self._frame, weights, self._loads, self._nodal)


def _on_odd_spans(
    loads: Sequence[SpanLoad], places: Sequence[float], loading: Loading, live: Live
) -> Iterator[SpanLoad]:
    """The live load of every other span, overhangs counted, in cases of its own."""
    for case, factors in ((Case.ODD_LIVE, loading.live(live)), (Case.ODD_SUSTAINED, loading.live("seismic"))):
        for load in (load for load in loads if factors[load.case]):
            slope = (load.last - load.first) / (load.end - load.start or 1.0)
            for left, right in list(pairwise(places))[::2]:
                start, end = max(left, load.start), min(right, load.end)
                if start == end if load.start == load.end else start < end:
                    first, last = (load.first + slope * (place - load.start) for place in (start, end))
                    yield SpanLoad(case, start, end, factors[load.case] * first, factors[load.case] * last)
