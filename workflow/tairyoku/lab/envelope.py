"""The envelope (包絡線) of one side of a record, joined from the loading parts of its half-cycles."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from tairyoku.lab.curve import Curve, Floats, Indices
from tairyoku.lab.half_cycles import SAME_AMPLITUDE, HalfCycle
from tairyoku.lab.snaps import find_snaps

# A specimen that gets back less than this share of its load at the last tip has broken.
_BROKEN = 0.5
# Finer than any gauge: a smaller step is rounding, and would make a line vertical.
_RESOLUTION = 1e-9
# Reloading rejoins the first-loading curve between these multiples of the last amplitude.
_REJOINS_BY = (1.25, 2.0)
_CLEARLY_FURTHER = 1.15


@dataclass(frozen=True, eq=False)
class Envelope(Curve):
    samples: Indices
    """For each point, its index in the history."""

    def sample_at(self, displacement: float) -> int:
        return int(
            self.samples[min(int(np.searchsorted(self.displacement, displacement)), len(self.samples) - 1)]
        )

    def part(self, which: slice | Indices) -> "Envelope":
        return Envelope(self.displacement[which], self.load[which], self.samples[which])

    def without_jitter(self) -> "Envelope":
        """Without the dips that say nothing of the specimen's strength.

        Short, shallow ones on the way up would move the points at 0.4 Pmax and Py. One that sheds half the load
        and regains it on the spot is an unloading that the gauge did not follow.
        """
        x, load = self.displacement, self.load
        outline = np.minimum(np.maximum.accumulate(load), np.maximum.accumulate(load[::-1])[::-1])
        highs = np.flatnonzero(load >= outline)
        dips = np.flatnonzero(np.diff(highs) > 1)
        if not len(dips):
            return self
        starts, ends = highs[dips], highs[dips + 1]
        lowest = np.minimum.reduceat(load, np.column_stack([starts, ends]).ravel())[::2]
        is_short = (ends <= load.argmax()) & (x[ends] < _REJOINS_BY[0] * x[starts])
        is_jitter = is_short & (load[starts] - lowest < 0.2 * load.max())
        is_regained = (x[ends] < SAME_AMPLITUDE * x[starts]) & (load[ends] > 0.9 * load[starts])
        is_jitter |= is_regained & (lowest < 0.5 * load[starts])
        edges = np.zeros(len(load), np.int8)
        edges[starts[is_jitter] + 1], edges[ends[is_jitter]] = 1, -1
        return self.part(np.flatnonzero(edges.cumsum() == 0))


@dataclass(frozen=True)
class _Push:
    """What one half-cycle adds: its samples beyond the envelope so far."""

    points: Envelope
    release: int


def draw_envelope(displacement: Floats, load: Floats, half_cycles: list[HalfCycle]) -> Envelope | None:
    """Of the positive side, from the half-cycles towards it. None if that side was never loaded."""
    step = max(_RESOLUTION * float(displacement.max()), 1e-15)
    pushes = _first_loadings(displacement, load, half_cycles, step)
    if not pushes:
        return None
    parts, peak = [_point(0.0, 0.0, 0)], 0.0
    for push, regained in zip(pushes, _later_peaks(pushes), strict=True):
        tip = parts[-1].part(slice(-1, None))
        points = push.points.part(np.flatnonzero(push.points.displacement > tip.end + 2 * step))
        if not len(points.load) or _is_still_reloading(tip, points, regained):
            continue
        points = _without_unloading(points, push.release, regained)
        is_measured = len(parts) == 1 or _is_last_loading(tip, points, regained, peak)
        parts += [points] if is_measured else _rejoined(tip, points, regained, step)
        peak = max(peak, points.peak[1])
    envelope = _joined(parts)
    if len(envelope.load) < 3 or envelope.peak[1] <= _RESOLUTION:
        return None
    envelope = _falling_at_snaps(envelope, displacement, load, step)
    return _with_peak(envelope, displacement, load, half_cycles, step)


def tabulated_envelope(displacement: Floats, load: Floats) -> Envelope | None:
    """Of the positive side, from points in any order. Two loads at one displacement are a step in the curve."""
    rows = np.flatnonzero(displacement > 0)
    if not len(rows) or load[rows].max() <= _RESOLUTION:
        return None
    x, p = displacement[rows], load[rows]
    order = np.lexsort((np.where(x < x[p == p.max()].min(), p, -p), x))
    apart = _RESOLUTION * x.max() * np.arange(len(rows))
    x = np.maximum.accumulate(x[order] - apart) + apart
    return _joined([_point(0.0, 0.0, 0), Envelope(x, p[order], rows[order])])


def _point(displacement: float, load: float, sample: int) -> Envelope:
    return Envelope(np.array([displacement]), np.array([load]), np.array([sample]))


def _joined(parts: list[Envelope]) -> Envelope:
    return Envelope(
        np.concatenate([part.displacement for part in parts]),
        np.concatenate([part.load for part in parts]),
        np.concatenate([part.samples for part in parts]),
    )


def _first_loadings(
    displacement: Floats, load: Floats, half_cycles: list[HalfCycle], step: float
) -> list[_Push]:
    """The half-cycles that go to a new amplitude, or a little further with more load. The rest are repeats."""
    pushes: list[_Push] = []
    amplitude, top = 0.0, 0.0
    for half in half_cycles:
        x = displacement[half.start : half.end + 1]
        beyond = int((x > amplitude).argmax())
        if x[beyond] <= amplitude:
            continue
        loaded_to = float(x[: half.release - half.start + 1].max())
        reach = np.maximum.accumulate(x[beyond:])
        front = half.start + beyond + np.flatnonzero(np.diff(reach, prepend=amplitude) > step)
        if not len(front):
            continue
        own_top = float(load[front].max())
        # A specimen that breaks before the last amplitude can still be pushed beyond it.
        is_further = max(loaded_to, reach[-1] / _REJOINS_BY[0]) >= SAME_AMPLITUDE * amplitude
        ends_broken = half.end == len(load) - 1 and load[front[-1]] < _BROKEN * top
        if is_further or own_top > top or ends_broken:
            pushes.append(
                _Push(Envelope(displacement[front], np.maximum(load[front], 0.0), front), half.release)
            )
            amplitude, top = max(amplitude, loaded_to), own_top
    return pushes


def _later_peaks(pushes: list[_Push]) -> list[float | None]:
    """For each push, the most that any later one carries."""
    peaks = [push.points.peak[1] for push in pushes[:0:-1]]
    return [*np.maximum.accumulate(peaks)[::-1].tolist(), None]


def _is_still_reloading(tip: Envelope, points: Envelope, regained: float | None) -> bool:
    """A push that ends within the reloading dip shows no strength, where a later one carries more."""
    return points.end < _REJOINS_BY[0] * tip.end and points.peak[1] < min(tip.peak[1], regained or 0.0)


def _is_last_loading(tip: Envelope, points: Envelope, regained: float | None, peak: float) -> bool:
    """The loading past the peak that breaks the specimen stays as measured, unless its dip would pass for failure."""
    load, top = points.load, int(points.load.argmax())
    breaks = (load[-1] if regained is None else regained) < _BROKEN * load[top]
    return bool(breaks and load[top] < tip.peak[1] and load[: top + 1].min() >= 0.8 * peak)


def _without_unloading(points: Envelope, release: int, regained: float | None) -> Envelope:
    """A gauge can run on while the load comes off. That fall is a loss only as far as the load does not return."""
    if regained is None:
        return points
    x, load = points.displacement, points.load
    count = max(int(np.searchsorted(points.samples, release, side="right")), 1)
    if points.end > SAME_AMPLITUDE * x[count - 1]:
        is_lost = load[count:] <= regained
        count += int(is_lost.argmax()) if is_lost.any() else len(is_lost)
    # The tip is often rounded, so the load may be on its way off a little before the release.
    start = int(np.searchsorted(x, x[count - 1] / SAME_AMPLITUDE))
    held = np.flatnonzero(load[start:count] >= min(0.99 * load[start:count].max(), regained))
    return points.part(slice(start + held[-1] + 1))


def _rejoined(tip: Envelope, points: Envelope, later: float | None, step: float) -> list[Envelope]:
    """The points from where they come out of their reloading dip, which is bridged from the tip so far."""
    x, p, top = points.displacement, points.load, int(points.load.argmax())
    tip_x, tip_load = tip.peak
    if p[top] >= tip_load:
        regained = int((p >= tip_load).argmax())
        if x[regained] <= _REJOINS_BY[1] * tip_x or regained == 0:
            return [points.part(slice(regained, None))]
    reach = np.clip(x[top], _REJOINS_BY[0] * tip_x, _REJOINS_BY[1] * tip_x)
    count = max(int(np.searchsorted(x, reach, side="right")), 1)
    best = max(p[top], later or 0.0)
    # A table of tips, or a record as sparse, has no sample near the last tip to show how the load rose.
    hardly_rises = x[0] < _REJOINS_BY[0] * tip_x and best - p[0] < 0.1 * tip_load
    if best < _BROKEN * tip_load or (best < 0.8 * tip_load and hardly_rises):
        # A break: the load does not return, so the envelope falls at the tip itself.
        start = int(p[:count].argmax())
        return [_point(tip_x + step, p[start], points.samples[0]), points.part(slice(start, None))]
    return [points.part(slice(int(((p[:count] - tip_load) / (x[:count] - tip_x)).argmax()), None))]


def _falling_at_snaps(envelope: Envelope, displacement: Floats, load: Floats, step: float) -> Envelope:
    """A line drawn across the flight of the gauge would add ductility that the specimen never showed."""
    for start, end in find_snaps(displacement, load, envelope.samples):
        before, after = np.searchsorted(envelope.displacement, displacement[[start, end]] + [step / 2, 0])
        if envelope.samples[before - 1] == start and end in envelope.samples[after : after + 1]:
            fall = _point(displacement[start] + step / 2, max(load[end], 0.0), end)
            envelope = _joined([envelope.part(slice(before)), fall, envelope.part(slice(after, None))])
    return envelope


def _with_peak(
    envelope: Envelope, displacement: Floats, load: Floats, half_cycles: list[HalfCycle], step: float
) -> Envelope:
    """With the largest load, where that came while the gauge stood or slipped back, or at the tip of a repeat."""
    half = max(half_cycles, key=lambda half: load[half.peak])
    if load[half.peak] <= envelope.peak[1]:
        return envelope
    at = min(float(displacement[half.start : half.peak + 1].max()), envelope.end)
    earlier = envelope.displacement[envelope.samples <= half.start]
    if at <= 0 or displacement[half.peak] < 0.8 * at or (len(earlier) and SAME_AMPLITUDE * at < earlier[-1]):
        return envelope
    before, after = np.searchsorted(envelope.displacement, [at + step, at + 3 * step])
    peak = _point(at + 2 * step, load[half.peak], half.peak)
    return _joined([envelope.part(slice(before)), peak, envelope.part(slice(after, None))])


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
