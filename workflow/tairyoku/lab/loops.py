"""A cyclic record made ready for calibration: its envelopes as few corners, and its path without noise."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from tairyoku.lab.conditioning import largest, noise, runs_backwards, thinned
from tairyoku.lab.curve import Curve, Floats, Indices
from tairyoku.lab.history import SIGN, History, Side
from tairyoku.mechanics.hysteresis import Corners, Law
from tairyoku.mechanics.loop_shape import Shape
from tairyoku.text import Text

# How far the corners may leave the measured envelope, as a share of its size.
_TOLERANCE = 0.003
# The law takes its stiffness from the steepest slope, which on a measured envelope is noise.
_STEEPEST = 1.25
_HAIR = 1e-5
_PATH_POINTS = 700
_FEWEST_IN_A_MOVE = 6

_NO_LOOPS = Text(
    "除荷と再載荷のない記録（単調加力や包絡線の表）からは復元力特性を求められません。繰返し加力の記録が必要です。",
    "The record is monotonic or an envelope: it never unloads and reloads, so it shows no hysteresis law."
    " That takes a cyclic record.",
)
_NO_WORK = Text(
    "記録全体の仕事が正でないため、復元力特性を求められません。荷重と変位の符号と同期を確認してください。",
    "The record takes in no energy, so no law can follow it. Check that load and displacement have the same"
    " sign, and are in step.",
)


@dataclass(frozen=True, eq=False)
class Path:
    displacement: Floats
    load: Floats

    @property
    def lengths(self) -> Floats:
        """The share of the whole travel for which each sample stands."""
        steps = np.abs(np.diff(self.displacement))
        return np.asarray((np.append(steps, 0.0) + np.append(0.0, steps)) / (2 * steps.sum()))

    @property
    def comes_back(self) -> bool:
        """Whether it returns to near zero from an excursion that is large for this record."""
        away = np.abs(self.displacement)
        reach = np.maximum.accumulate(away)
        return bool(((away < 0.25 * reach) & (reach > 0.3 * reach[-1])).any())

    def outline(self, count: int) -> Indices:
        """Returns about `count` samples, evenly spaced along the loops as drawn, and the tips."""
        x, load = self.displacement, self.load
        if len(x) <= count:
            return np.arange(len(x))
        drawn = np.hypot(np.diff(x) / np.ptp(x), np.diff(load) / np.ptp(load)).cumsum()
        even = drawn.searchsorted(np.linspace(0, drawn[-1], count)) + 1
        return np.union1d(even, [*_turns(x, 0.02 * largest(x)), load.argmin(), load.argmax()])

    def work(self, loads: Floats) -> Floats:
        """Returns the work so far of each column of loads."""
        return np.cumsum(np.diff(self.displacement)[:, None] * (loads[1:] + loads[:-1]) / 2, axis=0)


@dataclass(frozen=True)
class Errors:
    force: float
    """The root mean square along the path, as a share of the largest load."""
    energy: float
    """The law's total work over the record's, less one."""


@dataclass(frozen=True, eq=False)
class Loops:
    record: Path
    smooth: Path
    """The record at even steps, without the reversals that are noise."""
    envelopes: dict[Side, Corners]

    @staticmethod
    def of(history: History) -> "Loops":
        record = Path(history.displacement, history.load)
        envelopes = {side: _corners(_broken_within_reach(history, side)) for side in history.envelopes}
        return Loops(record, _smoothed(record), envelopes)

    @property
    def energy(self) -> float:
        return float(np.trapezoid(self.record.load, self.record.displacement))

    def errors(self, loads: Floats) -> Errors:
        """Compares loads at the record's own samples with it."""
        record = self.record
        force = np.sqrt(np.sum(record.lengths * (loads - record.load) ** 2)) / largest(record.load)
        return Errors(float(force), float(np.trapezoid(loads, record.displacement) / self.energy - 1))


def why_no_law(history: History) -> Text | None:
    """Returns why a history cannot be calibrated, if it cannot."""
    x, load = history.displacement, history.load
    if runs_backwards(x, load):
        return _NO_WORK
    least = 0.1 * largest(load)
    loadings = [half for half in history.half_cycles if half.direction * load[half.peak] > least]
    if len(loadings) < 2 or not history.envelopes:
        return _NO_LOOPS
    return None if np.trapezoid(load, x) > 0 else _NO_WORK


def law_on(envelopes: dict[Side, Corners], shape: Shape) -> Law:
    return Law(envelopes.get("positive"), envelopes.get("negative"), shape)


def mean_envelopes(specimens: Sequence[Loops], like: Loops) -> dict[Side, Corners]:
    """Returns the mean load at each displacement, on the sides that `like` was loaded to."""
    means: dict[Side, Corners] = {}
    for side in like.envelopes:
        # A specimen that was pulled the other way stands in with that side.
        each = [one.envelopes.get(side) or next(iter(one.envelopes.values())) for one in specimens]
        x = np.unique(np.concatenate([[0.0], *(at for at, _ in each)]))
        load = np.mean([np.interp(x, [0.0, *at], [0.0, *loads]) for at, loads in each], axis=0)
        means[side] = _corners(Curve(x, load))
    return means


def _broken_within_reach(history: History, side: Side) -> Curve:
    """Returns the envelope, with each break at a tip moved a hair inwards, so that the law too breaks there."""
    envelope, sign = history.envelopes[side], SIGN[side]
    x, load = envelope.displacement.copy(), envelope.load
    is_break = (np.diff(x) < _HAIR * x[1:]) & (np.diff(load) < -0.1 * load.max())
    for top in np.flatnonzero(is_break):
        later = [half for half in history.half_cycles if half.start > envelope.samples[top]]
        # A specimen that carried its load again broke only in a later cycle.
        if all(
            sign * history.load[half.peak] < (load[top] + load[top + 1]) / 2
            for half in later
            if half.direction == sign
        ):
            x[: top + 2] *= 1 - 2 * _HAIR
    return Curve(x, load)


def _corners(envelope: Curve) -> Corners:
    kept = thinned(envelope.displacement, envelope.load, 2000)
    x, load = envelope.displacement[kept], envelope.load[kept]
    shares = ((0.1, 0.4), (0.4, 0.7), (0.1, 0.9))
    at_peak, peak = envelope.peak
    slopes = [0.4 * peak / envelope.rises_to(0.4 * peak), *(envelope.secant(*two).slope for two in shares)]
    # A gauge that sticks makes a secant vertical, so the steepest alone is not trusted.
    slope = max(_STEEPEST * min(max(slopes), 2 * float(np.median(slopes))), peak / at_peak)
    load = np.maximum(slope * x + np.minimum.accumulate(load - slope * x), 0.0)
    is_kept = np.zeros(len(x), bool)
    is_kept[[0, int(load.argmax()), -1]] = True
    # By load alone, since the first rise can be a hundredth as wide as the whole.
    while (misses := np.abs(np.interp(x, x[is_kept], load[is_kept]) - load)).max() > _TOLERANCE * peak:
        is_kept[misses.argmax()] = True
    return x[is_kept][1:], load[is_kept][1:]


def _smoothed(record: Path) -> Path:
    x, load = record.displacement, record.load
    turns = _turns(x, max(0.002 * largest(x), min(8 * noise(x), 0.02 * largest(x))))
    spacing = np.abs(np.diff(x[turns])).sum() / _PATH_POINTS
    xs, loads = [x[:1]], [load[:1]]
    for start, end in pairwise(turns):
        sign = 1.0 if x[end] > x[start] else -1.0
        moved = sign * x[start : end + 1]
        # Noise then falls on both sides alike, where the furthest point so far would run ahead.
        rising = (np.maximum.accumulate(moved) + np.minimum.accumulate(moved[::-1])[::-1]) / 2
        count = max(round((rising[-1] - rising[0]) / spacing), _FEWEST_IN_A_MOVE)
        # Closer at the start, where the load comes off steeply.
        at = rising[0] + (rising[-1] - rising[0]) * np.linspace(0, 1, count + 1)[1:] ** 1.5
        xs.append(sign * at)
        loads.append(np.interp(at, rising, load[start : end + 1]))
    return Path(np.concatenate(xs), np.concatenate(loads))


def _turns(x: Floats, least: float) -> list[int]:
    """Returns the ends, and each extreme from which the displacement goes back by more than `least`."""
    values = x.tolist()
    turns, furthest = [0], 0
    sign = 1 if x[(np.abs(x - x[0]) > least).argmax()] > x[0] else -1
    for index, value in enumerate(values):
        gain = sign * (value - values[furthest])
        if gain < -least and furthest > turns[-1]:
            turns.append(furthest)
            sign, furthest = -sign, index
        elif gain > 0:
            furthest = index
    return [*turns, len(values) - 1]
