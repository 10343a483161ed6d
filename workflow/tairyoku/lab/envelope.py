"""The envelope (包絡線) of one side of a record: its first loading to each new displacement."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from tairyoku.lab.curve import Curve, Floats, Indices, Line

# A repeated cycle overshoots the first by less than this; loading protocols step by more.
OVERSHOOT = 1.08
# A specimen that passes its last amplitude with less than this share of its load there is broken.
BROKEN = 0.5
# Finer than any gauge: a smaller step is rounding, and would make a line vertical.
_RESOLUTION = 1e-9
# Reloading rejoins the first-loading curve between these multiples of the last amplitude.
_REJOINS_BY = (1.25, 2.0)
_CLEARLY_FURTHER = 1.15


@dataclass(frozen=True, eq=False)
class Envelope(Curve):
    samples: Indices
    """For each point, its index in the history."""
    breaks: tuple[Curve, ...]
    """Each bridged dip that goes below `BROKEN`, as measured, from the point where it starts."""

    def sample_at(self, displacement: float) -> int:
        return int(
            self.samples[min(int(np.searchsorted(self.displacement, displacement)), len(self.samples) - 1)]
        )

    def without_jitter(self) -> "Envelope":
        """Without the short, shallow dips on the way up, which would move the points at 0.4 Pmax and Py."""
        carried = np.maximum.accumulate(self.load)
        highs = np.flatnonzero(self.load >= carried)
        dips = np.flatnonzero(np.diff(highs) > 1)
        starts, ends = highs[dips], highs[dips + 1]
        if not len(dips):
            return self
        lowest = np.minimum.reduceat(self.load, np.column_stack([starts, ends]).ravel())[::2]
        is_short = self.displacement[ends] < _REJOINS_BY[0] * self.displacement[starts]
        is_jitter = is_short & (self.load[starts] - lowest < 0.2 * carried[-1])
        edges = np.zeros(len(self.load), np.int8)
        edges[starts[is_jitter] + 1], edges[ends[is_jitter]] = 1, -1
        is_kept = edges.cumsum() == 0
        return Envelope(self.displacement[is_kept], self.load[is_kept], self.samples[is_kept], self.breaks)

    def first_break(self, load: float, after: float) -> float | None:
        """Where the first break that begins at or beyond a displacement passes under a load."""
        for dip in self.breaks:
            if dip.displacement[0] >= after and dip.load[0] >= load:
                return dip.falls_below(Line(0.0, load), float(dip.displacement[0]))
        return None


def draw_envelope(displacement: Floats, load: Floats) -> Envelope | None:
    """Of the positive side; none if that side was never loaded."""
    reach = np.maximum.accumulate(np.maximum(displacement, 0.0))
    front = np.flatnonzero(np.diff(reach, prepend=0.0) > max(_RESOLUTION * reach[-1], 1e-15))
    del reach
    if len(front) < 2 or load[front].max() <= _RESOLUTION:
        return None
    first, *later = _pushes(displacement, load, front)
    kept, breaks, peak = [first], [], 0.0
    for push in later:
        last = kept[-1]
        if (
            displacement[push[-1]] < OVERSHOOT * displacement[last[-1]]
            and load[push].max() <= load[last].max()
        ):
            continue
        last = kept[-1] = _without_unloading(displacement, load, last, float(load[push].max()))
        tip = int(last[-1])
        peak = max(peak, load[last].max())
        start = _rejoining_point(displacement, load, tip, push)
        # Past the peak a dip stays as measured, which is the safe side, unless it would pass for failure.
        is_harmless = load[push].max() < peak and load[push[: start + 1]].min() >= 0.8 * peak
        kept.append(push if is_harmless else push[start:])
        dip = front[np.searchsorted(front, tip) : np.searchsorted(front, kept[-1][0]) + 1]
        if load[dip].min() < BROKEN * load[tip]:
            breaks.append(Curve(displacement[dip], load[dip]))
    samples = np.concatenate(kept)
    return Envelope(
        np.append(0.0, displacement[samples]),
        np.append(0.0, load[samples]),
        np.append(0, samples),
        tuple(breaks),
    )


def _pushes(displacement: Floats, load: Floats, front: Indices) -> list[Indices]:
    """The samples at new displacements, cut wherever the specimen was unloaded in between."""
    gaps = np.flatnonzero(np.diff(front) > 1)
    if not len(gaps):
        return [front]
    before, after = front[gaps], front[gaps + 1]
    bounds = np.column_stack([before, after]).ravel()
    least_load = np.minimum.reduceat(load, bounds)[::2]
    least_displacement = np.minimum.reduceat(displacement, bounds)[::2]
    # Noise and backward slips neither shed half the load nor go back far.
    carried = np.minimum(load[before], load[after])
    is_large = (least_load < 0.5 * carried) | (least_displacement < 0.8 * displacement[before])
    is_cycle = is_large & (load[before] - least_load > 0.03 * load[front].max())
    return np.split(front, gaps[is_cycle] + 1)


def _without_unloading(displacement: Floats, load: Floats, push: Indices, next_peak: float) -> Indices:
    """A gauge creeps on while the load is being taken off. That is no loss of strength if the load returns."""
    start = int(np.searchsorted(displacement[push], displacement[push[-1]] / OVERSHOOT))
    tail = load[push[start:]]
    held = np.flatnonzero(tail >= min(tail.max() - 0.01 * abs(tail.max()), next_peak))
    return push[: start + held[-1] + 1]


def _rejoining_point(displacement: Floats, load: Floats, tip: int, push: Indices) -> int:
    """Where a push has come out of its reloading dip, seen from the tip of the envelope so far."""
    x, p = displacement[push], load[push]
    top = int(p.argmax())
    if p[top] >= load[tip]:
        regained = int((p >= load[tip]).argmax())
        if x[regained] <= _REJOINS_BY[1] * displacement[tip] or regained == 0:
            return regained
    if p[top] < 0.8 * load[tip] and p[top] - p[0] < 0.03 * load[tip]:
        return 0  # Nothing recovers: the loss is real.
    reach = np.clip(x[top], _REJOINS_BY[0] * displacement[tip], _REJOINS_BY[1] * displacement[tip])
    count = max(int(np.searchsorted(x, reach, side="right")), 1)
    return int(((p[:count] - load[tip]) / (x[:count] - displacement[tip])).argmax())


def failed_side(positive: Envelope | None, negative: Envelope | None) -> Literal["positive", "negative"]:
    """The side pushed clearly further; where both went as far, the positive unless only the other failed."""
    if positive is None or negative is None:
        return "negative" if positive is None else "positive"
    sides = (positive, negative)
    has_failed = [side.load[side.load.argmax() :].min() < 0.8 * side.peak[1] for side in sides]
    # A gauge that is taken off after the failure travels far under no load.
    loaded = [side.displacement[side.load > 0.05 * side.peak[1]][-1] for side in sides]
    if max(loaded) > _CLEARLY_FURTHER * min(loaded) and has_failed[int(np.argmax(loaded))]:
        return "positive" if loaded[0] > loaded[1] else "negative"
    if max(positive.end, negative.end) > _CLEARLY_FURTHER * min(positive.end, negative.end):
        return "positive" if positive.end > negative.end else "negative"
    return "negative" if has_failed == [False, True] else "positive"
