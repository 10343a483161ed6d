"""An order of the redundants that makes their flexibility a few narrow bands, each of whole frames."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import reverse_cuthill_mckee

from tairyoku.mechanics.pushover.model import Indices
from tairyoku.mechanics.wall_frames.joints import Sparse, matrix
from tairyoku.mechanics.wall_frames.parts import Parts

# A band of fewer redundants saves less than a call to the solver costs.
_LEAST_REDUNDANTS = 250
_SMOOTHINGS = 3


@dataclass(frozen=True)
class Band:
    rows: slice
    width: int


def banded(parts: Parts) -> tuple[list[int], list[Band]]:
    """The work grows with the square of a band's width, so the widest frame must not set it for all."""
    if not parts.redundants:
        return [], []
    touched = matrix([{c // 3: 1.0 for c in terms} for _, terms in parts.redundants], len(parts.points))
    graph, frames = (touched @ touched.T).tocsr(), np.array([frame for frame, _ in parts.redundants])
    # A long, low frame is narrowest opening by opening, which the general ordering does not find.
    loops = [np.array([parts.points[c // 3] for c in terms]) for _, terms in parts.redundants]
    middles = np.array([points.min(0) + points.max(0) for points in loops]).round()
    places = np.array(
        [
            one
            for start in (reverse_cuthill_mckee(graph, symmetric_mode=True), np.lexsort(middles.T[::-1]))
            for one in _smoothed(graph, frames, start.argsort())
        ]
    )
    widths = np.array([_widths(graph, frames, one) for one in places])
    best, least = widths.argmin(0)[frames], widths.min(0)[frames]
    order = np.lexsort((places[best, np.arange(len(frames))], frames, least))
    bands, start = [], 0
    for end in (np.flatnonzero(np.diff(least[order])) + 1).tolist():
        if end - start >= _LEAST_REDUNDANTS:
            bands.append(Band(slice(start, end), int(least[order[end - 1]])))
            start = end
    return order.tolist(), [*bands, Band(slice(start, len(order)), int(least.max()))]


def _smoothed(graph: Sparse, frames: Indices, ranks: Indices) -> Iterator[Indices]:
    """Yields the place of each redundant, frame by frame; then each moves to the middle of those that it touches."""
    for _ in range(_SMOOTHINGS + 1):
        places = np.lexsort((ranks, frames)).argsort()
        yield places
        around = places[graph.indices], graph.indptr[:-1]
        ranks = (np.minimum.reduceat(*around) + np.maximum.reduceat(*around)) * len(places) + places


def _widths(graph: Sparse, frames: Indices, places: Indices) -> Indices:
    """Returns the width of each frame's band."""
    widths = np.zeros(frames.max() + 1, dtype=np.intp)
    np.maximum.at(widths, frames, np.maximum.reduceat(places[graph.indices], graph.indptr[:-1]) - places + 1)
    return widths
