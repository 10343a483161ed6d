"""Energy, equivalent viscous damping and strength loss of each cycle."""

import math
from itertools import pairwise

import numpy as np

from tairyoku.lab.conditioning import largest
from tairyoku.lab.curve import Floats
from tairyoku.lab.half_cycles import LEAST_LOAD, SAME_AMPLITUDE, HalfCycle
from tairyoku.lab.history import History
from tairyoku.tables.specimens import Cycle


def find_cycles(specimen: str, unit: str, history: History, sign: float) -> list[Cycle]:
    """A cycle runs from one start of loading towards the side `sign` to the next. The last push is none."""
    displacement, load = history.displacement, history.load
    x, p = sign * displacement, sign * load
    work = np.append(0.0, np.cumsum(np.diff(x) * (p[1:] + p[:-1]) / 2))

    def work_to(start: int) -> float:
        """Back to zero displacement itself, which lies between two samples."""
        return float(work[start] - (x[start] * p[start] if start and x[start - 1] < 0 else 0))

    # A broken specimen has no strength left to lose.
    least_load = LEAST_LOAD * largest(p)
    cycles: list[Cycle] = []
    first, repeat = (0, 0), 0
    for start, end in pairwise(
        _starts(x, p, [half for half in history.half_cycles if half.direction == sign])
    ):
        top, bottom = start + int(x[start:end].argmax()), start + int(x[start:end].argmin())
        is_reversed = x[bottom] < 0 and p[bottom] < -0.05 * p[top]
        is_repeat = bool(cycles) and x[first[0]] / SAME_AMPLITUDE < x[top] < x[first[0]] * SAME_AMPLITUDE
        first, repeat = (first, repeat + 1) if is_repeat else ((top, bottom), 1)
        energy = work_to(end) - work_to(start)
        stored = (
            float(p[top] * (x[top] - (0 if is_reversed else x[start])) + is_reversed * p[bottom] * x[bottom])
            / 2
        )
        losses = [
            min(float(1 - p[now] / p[then]), 1.0)
            if is_repeat and is_loaded and abs(p[then]) > least_load
            else None
            for now, then, is_loaded in zip((top, bottom), first, (True, is_reversed), strict=True)
        ]
        order = 1 if sign > 0 else -1
        plus, minus = (top, bottom)[::order]
        cycles.append(
            Cycle(
                specimen=specimen,
                cycle=len(cycles) + 1,
                repeat=repeat,
                unit=unit,
                positive_displacement=float(displacement[plus]),
                positive_load_kn=float(load[plus]),
                negative_displacement=float(displacement[minus]),
                negative_load_kn=float(load[minus]),
                energy=energy,
                damping=energy / (2 * math.pi * stored) if stored > 0 else None,
                positive_strength_loss=losses[::order][0],
                negative_strength_loss=losses[::order][1],
            )
        )
    return cycles


def _starts(x: Floats, p: Floats, towards: list[HalfCycle]) -> list[int]:
    """The first sample, then each return through zero displacement or, in a one-way test, each low point."""
    loaded = [half for half in towards if p[half.peak] > 0 and x[half.end] > 0]
    return [0, *(half.start + int((x[half.start : half.end + 1] >= 0).argmax()) for half in loaded[1:])]
