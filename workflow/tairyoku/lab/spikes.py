"""Spikes in the load channel: a few samples that no specimen carried."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from tairyoku.lab.conditioning import largest, noise, overview, steps_above
from tairyoku.lab.curve import Floats, Indices
from tairyoku.lab.half_cycles import LEAST_LOAD

_LONGEST_SAMPLES = 10
_BESIDE_SAMPLES = 3
# A spike this far above every other load is for the engineer to judge.
STANDS_ALONE = 1.1


@dataclass(frozen=True)
class Spike:
    """One that would have been by far the largest load of its side."""

    line: int
    displacement: float
    load: float


def spiked_samples(displacement: Floats, load: Floats) -> Indices:
    """Where the load leaps up in one step and soon back in another, while the displacement goes on as before.

    A specimen can lose load in an instant, but gains it only as it is deformed.
    """
    least = max(LEAST_LOAD * largest(overview(load)), 8 * noise(load))
    leaps = steps_above(load, least)
    leaps = leaps[(leaps >= _BESIDE_SAMPLES) & (leaps < len(load) - _BESIDE_SAMPLES - 1)]
    # Leaps close together are the edges of one spike.
    bounds = np.flatnonzero(np.diff(leaps, prepend=-np.inf, append=np.inf) > _LONGEST_SAMPLES)
    edges = [(int(leaps[first]), int(leaps[stop - 1]) + 1) for first, stop in pairwise(bounds)]
    found = [
        np.arange(before + 1, after)
        for before, after in edges
        if 1 < after - before <= _LONGEST_SAMPLES + 1 and _is_spike(displacement, load, before, after)
    ]
    return np.concatenate([np.zeros(0, np.intp), *found])


def _is_spike(displacement: Floats, load: Floats, before: int, after: int) -> bool:
    def steps(values: Floats) -> tuple[Floats, float]:
        """Within it, and the largest beside it."""
        each = np.abs(np.diff(values[before - _BESIDE_SAMPLES : after + _BESIDE_SAMPLES + 1]))
        beside = max(each[:_BESIDE_SAMPLES].max(), each[-_BESIDE_SAMPLES:].max())
        return each[_BESIDE_SAMPLES:-_BESIDE_SAMPLES], float(beside)

    (rises, usual_rise), (moves, usual_move) = steps(load), steps(displacement)
    edge = min(rises[0], rises[-1])
    is_higher = np.abs(load[before + 1 : after]).max() > max(abs(load[before]), abs(load[after]))
    returns = abs(load[after] - load[before]) < 0.2 * edge + (after - before) * usual_rise
    is_sudden = edge > 5 * usual_rise and moves.max() <= 3 * usual_move
    return bool(is_higher and returns and is_sudden) and not _may_be_tip(displacement, before, after)


def _may_be_tip(displacement: Floats, before: int, after: int) -> bool:
    """Coarsely sampled, the tip of a pinched loop has the shape of a spike. The gauge turns near it, in long steps."""
    steps = np.diff(displacement[max(before - _LONGEST_SAMPLES, 0) : after + _LONGEST_SAMPLES + 1])
    turns = abs(steps.sum()) < 0.8 * np.abs(steps).sum()
    return bool(turns and np.abs(steps).max() > 0.02 * largest(displacement[before : after + 1]))
