"""Energy, equivalent viscous damping and strength loss of each cycle."""

import math
from itertools import pairwise

import numpy as np

from tairyoku.lab.curve import Floats, Indices
from tairyoku.lab.envelope import OVERSHOOT
from tairyoku.tables.specimens import Cycle


def find_cycles(specimen: str, unit: str, displacement: Floats, load: Floats, sign: float) -> list[Cycle]:
    """A cycle runs from one start of loading towards the side `sign` to the next. The last push is none."""
    x, p = sign * displacement, sign * load
    work = np.append(0.0, np.cumsum(np.diff(x) * (p[1:] + p[:-1]) / 2))

    def work_to(start: int) -> float:
        """Back to zero displacement itself, which lies between two samples."""
        return float(work[start] - (x[start] * p[start] if start and x[start - 1] < 0 else 0))

    cycles: list[Cycle] = []
    first, repeat = (0, 0), 0
    for start, end in pairwise(_starts(x, p)):
        top, bottom = start + int(x[start:end].argmax()), start + int(x[start:end].argmin())
        is_reversed = x[bottom] < 0 and p[bottom] < -0.05 * p[top]
        is_repeat = bool(cycles) and x[first[0]] / OVERSHOOT < x[top] < x[first[0]] * OVERSHOOT
        first, repeat = (first, repeat + 1) if is_repeat else ((top, bottom), 1)
        energy = work_to(end) - work_to(start)
        stored = (
            float(p[top] * (x[top] - (0 if is_reversed else x[start])) + is_reversed * p[bottom] * x[bottom])
            / 2
        )
        losses = [
            float(1 - p[now] / p[then]) if is_repeat and is_loaded and p[then] else None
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


def _starts(x: Floats, p: Floats) -> list[int]:
    """The first sample, then each return through zero displacement or, in a one-way test, each low point."""
    turns = _turning_points(x, p)
    starts = [0]
    for low, high in pairwise(turns):
        if x[high] > x[low] and p[high] > 0 and (len(starts) > 1 or (low != turns[0] and x[:low].max() > 0)):
            crossing = int((x[low : high + 1] >= 0).argmax())
            starts.append(low + crossing)
    return starts


def _turning_points(x: Floats, p: Floats) -> list[int]:
    """Reversals of the displacement that are beyond its noise, and shed at least half the load."""
    candidates = _local_extremes(x)
    least_travel, least_load = 0.003 * float(np.ptp(x)), 0.03 * float(np.abs(p).max())
    xs, ps = x[candidates].tolist(), p[candidates].tolist()
    turns, extreme, direction = [0], 0, 0.0
    for index in range(1, len(xs)):
        step = xs[index] - xs[extreme]
        if step * direction > 0:
            extreme = index
        elif abs(step) > least_travel:
            change = (ps[index] - ps[extreme]) * math.copysign(1, step)
            if change > max(least_load, 0.5 * abs(ps[extreme])):
                turns += [extreme] * bool(direction)
                extreme, direction = index, step
    return [int(candidates[index]) for index in (*turns, extreme)]


def _local_extremes(x: Floats) -> Indices:
    """Of a long record, only the extremes of each of 20,000 stretches."""
    size = len(x) // 20_000
    if size < 3:
        return np.arange(len(x))
    stretches = x[: len(x) // size * size].reshape(-1, size)
    offsets = size * np.arange(len(stretches))
    return np.unique(
        [0, len(x) - 1, *(offsets + stretches.argmin(axis=1)), *(offsets + stretches.argmax(axis=1))]
    )
