"""The half-cycles of a record, found from displacement and load together."""

from dataclasses import dataclass

import numpy as np

from tairyoku.lab.conditioning import largest, noise, thinned
from tairyoku.lab.curve import Floats

# Repeats of a cycle differ in amplitude by less than this factor; loading protocols step by more.
SAME_AMPLITUDE = 1.08
# A change by less than this share of the largest load is noise or friction.
LEAST_LOAD = 0.03
_FIRST_SEARCH_SAMPLES = 512
# A longer record is searched at the extremes of short stretches.
_MOST_SEARCHED = 20_000


@dataclass(frozen=True)
class HalfCycle:
    """One movement of the specimen from a reversal to the next. Positions are indices of samples.

    Each starts where the one before ends, so together they cover the record. In a one-way test every
    second half-cycle only unloads.
    """

    direction: int
    """1 towards the positive side, -1 towards the negative."""
    start: int
    peak: int
    """Where the load in this direction is largest."""
    release: int
    """Where the loading part ends and the load starts to come off."""
    end: int
    """Where the displacement turns, or the record ends. A gauge that lags or creeps turns after `release`."""


def find_half_cycles(displacement: Floats, load: Floats) -> list[HalfCycle]:
    """The specimen has reversed once the gauge has gone back beyond its noise and the load has come off.

    A gauge that slips back under load is therefore no reversal, and nor is a load that falls while the gauge runs on.
    """
    kept = thinned(displacement, load, _MOST_SEARCHED)
    xs, ps = displacement[kept], load[kept]
    travel, least_load = float(np.ptp(xs)), LEAST_LOAD * largest(ps)
    least_travel = max(0.003 * travel, min(6 * noise(displacement), 0.02 * travel))
    direction = -1 if ps[(np.abs(ps - ps[0]) > least_load).argmax()] < ps[0] else 1
    scatter = noise(load)
    half_cycles: list[HalfCycle] = []
    start, last, may_be_empty = 0, len(kept) - 1, True
    while start < last:
        size, seen = _FIRST_SEARCH_SAMPLES // 2, None
        while seen is None and (size < _FIRST_SEARCH_SAMPLES or start + size <= last):
            size *= 2
            x, p = direction * xs[start : start + size], direction * ps[start : start + size]
            seen = _reversal(x, p, least_travel, least_load, travel)
        if seen is None:
            first, peak, end = kept[[start, start + int(p.argmax()), last]].tolist()
            return [*half_cycles, HalfCycle(direction, first, peak, end, end)]
        # Where the load moved before the gauge did, the first direction may be the other.
        turn = int(x[: seen + 1].argmax()) or (0 if may_be_empty else seen)
        if turn:
            first, peak, end, shown = kept[start + np.array([0, p[: seen + 1].argmax(), turn, seen])].tolist()
            release = peak + _release(direction * load[peak : shown + 1], end - peak, scatter)
            half_cycles.append(HalfCycle(direction, first, peak, release, end))
        start, direction, may_be_empty = start + turn, -direction, False
    return half_cycles


def _reversal(x: Floats, p: Floats, least_travel: float, least_load: float, travel: float) -> int | None:
    """The first sample that shows a forward movement to have reversed."""
    reach = np.maximum.accumulate(x)
    at = np.flatnonzero(reach - x > least_travel)
    if not len(at):
        return None
    back, top = reach[at] - x[at], np.maximum.accumulate(p[: at[-1] + 1])[at]
    shed = top - p[at]
    is_unloaded = shed > np.maximum(least_load, 0.5 * np.abs(top))
    # A broken specimen has no load to shed.
    is_idle = (back > 0.1 * travel) & (np.abs(top) < 2 * least_load)
    is_partly_unloaded = (shed > least_load) & (back > 0.2 * np.maximum(np.abs(reach[at]), 0.5 * travel))
    found = is_unloaded | is_idle | is_partly_unloaded
    return int(at[found.argmax()]) if found.any() else None


def _release(falling: Floats, turn: int, scatter: float) -> int:
    """Counted from the peak. It follows the gauge's turn only if the load goes on as before, as with an early gauge."""
    if turn <= 0:
        return 0
    if (knee := _knee(falling)) <= turn:
        return knee
    # On a straight unloading line, noise alone puts the knee anywhere.
    off = _until_half_off(falling)
    if falling[knee] - np.interp(knee, [turn, len(off) - 1], [falling[turn], off[-1]]) < 6 * scatter:
        return turn
    before, after = (falling[0] - falling[turn]) / turn, (falling[turn] - falling[knee]) / (knee - turn)
    return knee if after <= 2 * before else turn


def _until_half_off(falling: Floats) -> Floats:
    is_off = falling < falling[0] - 0.5 * abs(falling[0])
    return falling[: is_off.argmax() + 1] if is_off.any() else falling


def _knee(falling: Floats) -> int:
    """Where a load that falls from its peak turns steeply down: the sample furthest above the chord."""
    falling = _until_half_off(falling)
    above = falling - np.linspace(falling[0], falling[-1], len(falling))
    # Rounding must not choose among the points of a straight line.
    return int((above >= above.max() - 1e-9 * abs(falling[0])).argmax())
