"""Displacement control: each analysis takes its own steps, and ends exactly on its first limit."""

import math
from dataclasses import dataclass, replace
from typing import Generic, Protocol, Self, TypeVar

import numpy as np

from tairyoku.mechanics.memory import remembered
from tairyoku.mechanics.pushover.equilibrium import State
from tairyoku.mechanics.pushover.model import Curve, Event, Failure, Floats, Indices, Peaks

_AT_LIMIT = 1e-5
_MOST_ATTEMPTS = 3000
# Larger batches no longer fit the processor's cache.
_BATCH_SPRINGS = 36_000
# As shares of the displacement so far: the least step tried, and the least worth halving to follow a bend.
_LEAST_STEP = 1e-7
_LEAST_HALVED = 2e-3
# While the walls are still slack, bends in a load below this do not matter.
_SMALL_KN = 1.0


@dataclass(frozen=True)
class Fineness:
    steps: int
    """About how many steps lead to the limit, where the curve needs no more."""
    bend: float
    """How far the load may leave the line of the previous step, as a share of the largest load so far."""
    first: float = 1.0
    """The share of its usual length that the first step has."""


WALL_FINENESS = Fineness(steps=24, bend=0.003)
BUILDING_FINENESS = Fineness(steps=16, bend=0.008)
# Gravity presses some lintels' ends shut, so a frame's curve may stiffen and soften at once. A step is judged only at
# its end, so a long first one could pass over both bends.
FRAME_FINENESS = replace(BUILDING_FINENESS, first=1 / 40)
# Enough where only the state at the limit is wanted.
COARSE = Fineness(steps=5, bend=np.inf)

S = TypeVar("S", bound=State)


class Pushed(Protocol[S]):
    """A structure under several analyses at once, which are the last axis of every array."""

    @property
    def count(self) -> int:
        """Of the analyses."""

    @property
    def springs(self) -> int:
        """Of one analysis."""

    @property
    def deforming(self) -> int:
        """How many of the limits, from the first, are of deformation."""

    @property
    def yields(self) -> Floats:
        """The sizes at which what is `watched` yields."""

    def cases(self, chosen: Indices) -> Self: ...

    def rest(self) -> tuple[S, Floats]:
        """A trial state under gravity alone, and the springs' memory before any load."""

    def equilibrate(self, trial: S, sets: Floats, *, pushed: bool = True) -> tuple[S, Floats]: ...

    def first_rate(self, state: S, sets: Floats) -> S: ...

    def remember(self, state: S, sets: Floats) -> Floats: ...

    def usage(self, state: S, *, gravity: bool = True) -> Floats:
        """Signed shares of each limit."""

    def watched(self, state: S) -> Floats: ...

    def tracked(self, state: S) -> tuple[Floats, Floats]:
        """The connectors' usage, and the magnitudes of which `Peaks` are the largest."""

    def recorded(self, state: S) -> Floats:
        """What is kept of each point."""

    def yielding(self, row: int) -> Event: ...

    def limit(self, row: int) -> Event: ...


@dataclass(frozen=True)
class Path:
    factors: Floats
    points: Floats
    """What was recorded, by point; the first is the state under gravity."""
    events: tuple[Event, ...]
    residual: float
    connector_usage: float
    peaks: Peaks

    def curve(self, total_kn: float, drifts_mm: Floats) -> Curve:
        """`total_kn` is the size of the given forces, where the loads had a size of 1."""
        return Curve(
            self.factors / total_kn, drifts_mm, self.events, self.residual, self.connector_usage, self.peaks
        )


@remembered
def push(system: Pushed[S], fineness: Fineness) -> list[Path | Failure]:
    """The loads of each analysis must do work on a displacement of about the size of the drifts."""
    cases = np.arange(system.count)
    batches = min(math.ceil(len(cases) * system.springs / _BATCH_SPRINGS), len(cases))
    outcomes: list[Path | Failure] = []
    with np.errstate(all="ignore"):
        for batch in np.array_split(cases, batches):
            run = _Run(system.cases(batch), fineness)
            for _ in range(_MOST_ATTEMPTS):
                if not run.going.any():
                    break
                run.attempt(np.flatnonzero(run.going))
            outcomes += [run.outcome(case) for case in range(len(batch))]
    return outcomes


class _Run(Generic[S]):
    def __init__(self, system: Pushed[S], fineness: Fineness) -> None:
        self.system, self.fineness, cases = system, fineness, system.count
        rest, self.sets = system.rest()
        self.state, self.residuals = system.equilibrate(rest, self.sets, pushed=False)
        self.usage = system.usage(self.state)
        self.stands = np.isfinite(self.residuals) & (np.abs(self.usage).max(0) < 1 - _AT_LIMIT)
        self.going, self.ended = self.stands.copy(), np.zeros(cases, dtype=bool)
        self.sets = system.remember(self.state, self.sets)
        self.rate = system.first_rate(self.state, self.sets)
        self.usage_rate = system.usage(self.rate, gravity=False)
        self.longest, self.travel, self.peak = np.full(cases, np.inf), np.zeros(cases), np.zeros(cases)
        if fineness.first < 1:
            self.longest = fineness.first * self._step(np.arange(cases))
        self.connector_usage, self.peaks = (np.zeros_like(one) for one in system.tracked(self.state))
        self.factors = [[0.0] for _ in range(cases)]
        self.points = [[point] for point in system.recorded(self.state).T.copy()]
        self.yielded = np.where(system.watched(self.state) >= system.yields, 0.0, np.inf)

    def _step(self, cases: Indices) -> Floats:
        """Steps are even in the square root of the deformation, so that the elastic range gets its share."""
        usage, rate = self.usage.take(cases, -1), self.usage_rate.take(cases, -1)
        deforming = self.system.deforming
        used = np.abs(usage[:deforming]).max(0)
        allowed = (np.sqrt(used) + 1 / self.fineness.steps) ** 2 - used
        to_limit = ((1 - _AT_LIMIT / 2 - usage * np.sign(rate)) / np.abs(rate)).min(0)
        step: Floats = np.min([allowed / np.abs(rate[:deforming]).max(0), to_limit, self.longest[cases]], 0)
        return step

    def attempt(self, cases: Indices) -> None:
        system, start, rate = self.system.cases(cases), self.state.cases(cases), self.rate.cases(cases)
        step, sets = self._step(cases), self.sets.take(cases, -1)
        trial = start.moved(rate, step)
        state, residuals = system.equilibrate(trial, sets)
        usage, before = system.usage(state), self.usage.take(cases, -1)
        used, reach = np.abs(usage).max(0), self.travel[cases] + step
        balanced = np.isfinite(residuals)
        bend = np.abs(state.factors - trial.factors) / np.maximum(
            self.peak[cases], np.abs(state.factors)
        ).clip(_SMALL_KN)
        too_bent = (bend > self.fineness.bend) & (step > _LEAST_HALVED * reach) & (step > 1e-3)
        taken = balanced & (used <= 1) & ~too_bent
        to_limit = ((1 - _AT_LIMIT / 2 - before * np.sign(usage)) / np.abs(usage - before)).min(
            0, where=np.abs(usage) > 1, initial=1
        )
        shorter = np.where(balanced, np.minimum(to_limit, np.where(too_bent, 0.4, 1)), 0.25)
        roomy = np.where(bend < self.fineness.bend / 3, 3.0, 1.2)
        self.longest[cases] = step * np.where(taken, roomy, shorter)
        stuck = ~taken & ~(self.longest[cases] > _LEAST_STEP * reach)
        # A limit can be passed in a jump, when a falling branch is steeper than the rest can follow.
        # The last state before it is then the end.
        jumped = stuck & balanced & (self.travel[cases] > 0)
        self.usage[:, cases[jumped]] = usage[:, jumped]
        ended = jumped | (taken & (used >= 1 - _AT_LIMIT))
        self.ended[cases], self.going[cases] = ended, ~(ended | stuck)
        kept = np.flatnonzero(taken)
        if len(kept):
            self._accept(cases[kept], state.cases(kept), step[kept], usage.take(kept, -1), residuals[kept])

    def _accept(self, cases: Indices, state: S, step: Floats, usage: Floats, residuals: Floats) -> None:
        system, start = self.system.cases(cases), self.state.cases(cases)
        after = system.watched(state)
        fresh = (after >= system.yields) & np.isinf(self.yielded.take(cases, -1))
        if fresh.any():
            # A spring runs away once it yields, so its rate before the step places the event best.
            before = system.watched(start)
            gain = system.watched(start.moved(self.rate.cases(cases), step)) - before
            needed = system.yields - before
            share = needed / np.where(gain >= needed, gain, after - before)
            row, case = np.nonzero(fresh)
            points = np.array([len(self.factors[case]) - 1 for case in cases])
            self.yielded[row, cases[case]] = points[case] + np.clip(share[fresh], 0, 1)
        self.rate.put(cases, state.moved(start, -1.0).scaled(1 / step))
        self.usage_rate[:, cases] = (usage - self.usage.take(cases, -1)) / step
        self.usage[:, cases] = usage
        self.state.put(cases, state)
        self.sets[..., cases] = system.remember(state, self.sets.take(cases, -1))
        for largest, values in zip((self.connector_usage, self.peaks), system.tracked(state), strict=True):
            largest[..., cases] = np.maximum(largest.take(cases, -1), values)
        self.travel[cases] += step
        self.peak[cases] = np.maximum(self.peak[cases], state.factors)
        self.residuals[cases] = np.maximum(self.residuals[cases], residuals)
        for case, factor, point in zip(cases, state.factors.tolist(), system.recorded(state).T, strict=True):
            self.factors[case].append(factor)
            self.points[case].append(point)

    def outcome(self, case: int) -> Path | Failure:
        if not self.stands[case]:
            return Failure("gravity")
        if not self.ended[case]:
            return Failure("no_equilibrium")
        positions = self.yielded[:, case].round(4)
        rows = np.flatnonzero(np.isfinite(positions)).tolist()
        # Several gauges, such as the two ends of a joint, may tell of one event; the earliest counts.
        first_at: dict[Event, float] = {}
        for row in sorted(rows, key=lambda row: (positions[row], self.system.yielding(row).wall, row)):
            first_at.setdefault(self.system.yielding(row), float(positions[row]))
        events = [replace(event, position=position) for event, position in first_at.items()]
        # Of limits reached together, the first in order is named, whatever the rounding.
        used = np.abs(self.usage[:, case])
        limit = self.system.limit(int((used >= used.max() - 1e-7).argmax()))
        return Path(
            np.array(self.factors[case]),
            np.array(self.points[case]),
            (*events, replace(limit, position=len(self.factors[case]) - 1.0)),
            float(self.residuals[case]),
            float(self.connector_usage[case]),
            Peaks(*self.peaks[..., case].copy()),
        )
