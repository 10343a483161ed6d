"""A lag of the displacement channel behind the load, measured at the reversals."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tairyoku.lab.conditioning import largest, noise
from tairyoku.lab.curve import Floats
from tairyoku.lab.half_cycles import HalfCycle, find_half_cycles

# As shares of the amplitude: a lag that moves the tips less is left alone, and one that cannot be corrected
# makes the specimen unsound where it moves them more.
_NEGLIGIBLE = 0.02
HARMFUL = 0.1
_MOST_CREEP = 0.25
_FEWEST_REVERSALS = 4
_NEIGHBOURS = 2
_PIECE_SAMPLES = 20_000


@dataclass(frozen=True)
class Lag:
    """Positive where the displacement is late. It can change along a record, as two loggers' clocks drift apart."""

    at: Floats
    """The samples at which it was measured."""
    samples: Floats
    share: float
    """How far it moves a typical tip, over the amplitude."""
    is_clear: bool
    """The reversals agree on it, so it can be corrected."""

    def removed_from(self, displacement: Floats, window: int = 1) -> Floats:
        """The displacement at the time of each load. `window` of its samples make one of those measured."""
        corrected = np.empty_like(displacement)
        last = len(displacement) - 1
        # In pieces that stay in the processor's cache.
        for start in range(0, last + 1, _PIECE_SAMPLES):
            when = np.arange(start, min(start + _PIECE_SAMPLES, last + 1), dtype=float)
            when += np.interp(when, window * self.at, window * self.samples)
            before = when.clip(0, last, out=when).astype(np.intp)
            x, following = displacement[before], displacement.take(before + 1, mode="clip")
            corrected[start : start + len(when)] = x + (when - before) * (following - x)
        return corrected


def bring_in_step(
    displacement: Floats, load: Floats, given_samples: float | None
) -> tuple[Floats, list[HalfCycle], Lag | None]:
    """The displacement without its lag where that is clear, its half-cycles, and the lag."""
    if given_samples:
        lag: Lag | None = Lag(np.zeros(1), np.array([given_samples]), 0.0, is_clear=True)
    else:
        half_cycles = find_half_cycles(displacement, load)
        lag = _measure(displacement, load, half_cycles) if given_samples is None else None
    if lag is None or not lag.is_clear:
        return displacement, half_cycles, lag
    corrected = lag.removed_from(displacement)
    in_step = find_half_cycles(corrected, load)
    # A lag of half a cycle or more pairs the wrong tips, and the channels then stay out of step.
    if not given_samples and (left := _measure(corrected, load, in_step)) and left.share >= HARMFUL:
        return displacement, half_cycles, replace(lag, is_clear=False)
    return corrected, in_step, lag


def _measure(displacement: Floats, load: Floats, half_cycles: list[HalfCycle]) -> Lag | None:
    """None where the channels are in step, or the record has too few reversals to show otherwise."""
    tips = _unloaded_tips(load, half_cycles)
    if len(tips) < 2:
        return None
    scatter = noise(displacement)
    lags, shares, keeps_pace = np.array([_at_tip(displacement, tip, scatter) for tip in tips]).T
    if not lags.any():
        return None
    # Creep at the pace of the loading looks like a steady lag, but that would have shown from the start.
    usual, at_first = np.median(lags), np.median(lags[:3])
    is_creep = keeps_pace[lags != 0].mean() < 0.5 or (
        at_first > 0.6 * usual > 0 and _start_together(displacement, load, tips[0], int(at_first), scatter)
    )
    if is_creep and np.median(shares) < _MOST_CREEP:
        return None
    # Of the worse half of the record, since a lag may set in on the way.
    share = float(np.median(np.sort(shares)[len(shares) // 2 :]))
    if np.median(shares) < _NEGLIGIBLE and (share < HARMFUL or len(tips) < 2 * _FEWEST_REVERSALS):
        return None
    padded = np.pad(lags, _NEIGHBOURS, mode="reflect")
    steady = np.median(sliding_window_view(padded, 2 * _NEIGHBOURS + 1), axis=1)
    lengths = np.array([tip.end - tip.start for tip in tips])
    tolerance = np.maximum(1, 0.25 * HARMFUL * lengths)
    agrees = (np.abs(lags - steady) <= tolerance) & (
        np.abs(np.diff(steady, prepend=steady[0])) <= 2 * tolerance
    )
    is_clear = len(tips) >= _FEWEST_REVERSALS and bool(agrees.mean() >= 2 / 3)
    # Where the cycles are shorter than the lag, the wrong tips are paired, and the lag seems to leap to the other sign.
    flips = (steady[1:] * steady[:-1] < 0) & (np.abs(np.diff(steady)) > 0.5 * lengths[1:])
    is_clear &= not flips.any()
    if (is_clear and not steady.any()) or (not is_clear and share < HARMFUL):
        return None
    at = np.maximum.accumulate([float(tip.release) for tip in tips])
    return Lag(at, steady if is_clear else lags, share, is_clear)


def usual_run_on(displacement: Floats, load: Floats, half_cycles: list[HalfCycle]) -> float:
    """How far the gauge typically goes on after the load starts to come off, over the amplitude."""
    tips = [(displacement[tip.release], displacement[tip.end]) for tip in _unloaded_tips(load, half_cycles)]
    shares = [abs(1 - released / turned) for released, turned in tips if turned]
    return float(np.median(shares)) if len(shares) > 1 else 0.0


def _unloaded_tips(load: Floats, half_cycles: list[HalfCycle]) -> list[HalfCycle]:
    """Those whose load came off because the rig reversed. After a break it would not return."""
    tips, later, least = [], {1: 0.0, -1: 0.0}, 0.1 * largest(load)
    for half in reversed(half_cycles):
        top = half.direction * float(load[half.peak])
        if top > least and later[half.direction] > 0.5 * top:
            tips.append(half)
        later[half.direction] = max(later[half.direction], top)
    return tips[::-1]


def _at_tip(displacement: Floats, tip: HalfCycle, scatter: float) -> tuple[int, float, bool]:
    """The samples from the release of the load to the turn of the gauge, and its travel there over the amplitude.

    Last, whether it keeps its pace up to or through the turn, as a late channel does and a creeping gauge does not.
    """
    turn = _turn(displacement, tip, scatter)
    first, last = sorted((tip.release, turn))
    moved, amplitude = abs(displacement[last] - displacement[first]), abs(displacement[tip.end])
    if moved <= max(0.005 * amplitude, scatter):
        return 0, 0.0, False
    count = last - first
    before, after = (
        np.ptp(displacement[max(start, 0) : start + count + 1]) for start in (first - count, last)
    )
    is_too_long_for_creep = 2 * count > tip.end - tip.start
    keeps_pace = (
        turn < tip.release or is_too_long_for_creep or 0.6 * min(before, after) < moved < 1.5 * before
    )
    return turn - tip.release, float(moved / max(amplitude, moved)), bool(keeps_pace)


def _start_together(
    displacement: Floats, load: Floats, first: HalfCycle, samples: int, scatter: float
) -> bool:
    """Whether the gauge leaves its rest as soon as the load does, well within `samples`."""
    unloaded = np.flatnonzero(
        np.abs(load[: first.peak]) <= max(0.005 * abs(load[first.peak]), 3 * noise(load))
    )
    if not len(unloaded) or first.start:
        return False
    start = int(unloaded[-1])
    moved = abs(displacement[min(start + (samples + 1) // 2, first.end)] - displacement[start])
    return bool(moved > 6 * scatter and moved > 2 * abs(displacement[start] - displacement[0]))


def _turn(displacement: Floats, tip: HalfCycle, scatter: float) -> int:
    """The middle of the samples within noise of the tip, among which the highest is a matter of chance."""
    reach = (tip.end - tip.start) // 3
    x = tip.direction * displacement[tip.end - reach : tip.end + reach + 1]
    near = np.flatnonzero(x >= x[reach] - 6 * scatter)
    return tip.end - reach + int(near[len(near) // 2]) if len(near) >= 8 else tip.end
