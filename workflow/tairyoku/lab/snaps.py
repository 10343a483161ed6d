"""Breaks so sudden that the gauge flies on between two samples."""

import numpy as np

from tairyoku.lab.curve import Floats, Indices
from tairyoku.lab.half_cycles import LEAST_LOAD

_PACE_SAMPLES = 5
_LONGEST_SAMPLES = 3
_FASTER = 10


def find_snaps(displacement: Floats, load: Floats, samples: Indices) -> list[tuple[int, int]]:
    """Among the `samples` of a positive envelope, the last before each flight and the first after it.

    The gauge moves many times faster than it was driven, and the load falls by more than a fifth. Nothing shows
    that the specimen carried any load on the way.
    """
    starts = samples[(samples >= _PACE_SAMPLES) & (samples < len(load) - 1)]
    leaps = displacement[starts + 1] - displacement[starts]
    is_long = leaps > 0.02 * np.abs(displacement[starts])
    snaps: list[tuple[int, int]] = []
    for start in starts[is_long & (load[starts + 1] <= (1 + LEAST_LOAD) * load[starts])].tolist():
        pace = np.abs(np.diff(displacement[start - _PACE_SAMPLES : start + 1])).max()
        is_flying = np.diff(displacement[start : start + _LONGEST_SAMPLES + 1]) > _FASTER * pace
        end = start + int(np.append(is_flying, False).argmin())
        if load[end] < 0.8 * load[start] and load[start] > 0 and (not snaps or start >= snaps[-1][1]):
            snaps.append((start, end))
    return snaps
