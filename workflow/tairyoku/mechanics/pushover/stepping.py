"""Displacement control: each analysis takes its own steps, and ends exactly on its first limit."""

import math
from dataclasses import dataclass

import numpy as np

from tairyoku.mechanics.pushover.equilibrium import State, equilibrate, first_rate, panel_shears
from tairyoku.mechanics.pushover.model import Event, EventKind, Failure, Floats, Indices, Peaks
from tairyoku.mechanics.pushover.system import System

_YIELDS: tuple[EventKind, ...] = ("crushing", "tie_down_yield", "connector_yield")
_LIMITS: tuple[EventKind, ...] = (
    "tie_down_limit", "connector_limit", "drift_limit", "panel_bending", "panel_shear", "connector_limit",
)  # fmt: skip
_DEFORMATION_LIMITS = 3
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


@dataclass(frozen=True)
class Path:
    factors: Floats
    displacements: Floats
    """By point and degree of freedom, from the state under gravity."""
    events: tuple[Event, ...]
    residual: float
    connector_usage: float
    peaks: Peaks


def push(system: System, fineness: Fineness) -> list[Path | Failure]:
    """The loads of each analysis must do work on a displacement of about the size of the drifts."""
    cases, springs = np.arange(system.loads.shape[1]), system.walls.laws[..., 0].size
    batches = min(math.ceil(len(cases) * springs / _BATCH_SPRINGS), len(cases))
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


def _usage(system: System, state: State, *, gravity: bool = True) -> Floats:
    """Signed shares of each limit, in the order of `_LIMITS`, by limit and analysis."""
    walls, shears = system.walls, panel_shears(system, state, gravity=gravity)
    angles = system.kinematics @ state.displacements / walls.arms[: len(shears)] * (walls.heights > 0)
    forces = walls.spring_forces(shears) + gravity * walls.gravity_forces
    shares = [
        state.deformations / walls.limits,
        angles / system.drift_limit_rad,
        np.concatenate([forces, shears]) / walls.strengths,
    ]
    floors = np.hypot(*(system.floor_angles @ state.displacements)) / system.drift_limit_rad
    return np.vstack([floors, np.concatenate(shares).reshape(-1, len(state.factors))])


class _Run:
    def __init__(self, system: System, fineness: Fineness) -> None:
        self.system, self.fineness = system, fineness
        freedoms, cases = system.loads.shape
        self.count, self.wall_count = system.walls.heights.shape[:2]
        self.floors = system.floor_angles.shape[1]
        self.sets = np.zeros((2, 2 * self.count, self.wall_count, cases))
        rest = State(np.zeros((freedoms, cases)), np.zeros(self.sets.shape[1:]), np.zeros(cases))
        self.state, self.residuals = equilibrate(system, rest, self.sets, pushed=False)
        self.usage = _usage(system, self.state)
        self.stands = np.isfinite(self.residuals) & (np.abs(self.usage).max(0) < 1 - _AT_LIMIT)
        self.going, self.ended = self.stands.copy(), np.zeros(cases, dtype=bool)
        self.sets = system.springs.permanent_sets(system.walls.laws, self.state.deformations, self.sets)
        self.rate = first_rate(system, self.state, self.sets)
        self.usage_rate = _usage(system, self.rate, gravity=False)
        self.longest, self.travel, self.peak = np.full(cases, np.inf), np.zeros(cases), np.zeros(cases)
        self.connector_usage = np.zeros(cases)
        self.peaks = np.zeros((3, self.count, self.wall_count, cases))
        self.factors = [[0.0] for _ in range(cases)]
        self.points = [[point] for point in self.state.displacements.T.copy()]
        self.yielded = np.where(self._watched(self.state) >= system.walls.yields, 0.0, np.inf)

    def _watched(self, state: State) -> Floats:
        sizes: Floats = np.abs(np.concatenate([state.deformations[: self.count], state.deformations]))
        return sizes

    def _step(self, cases: Indices) -> Floats:
        """Steps are even in the square root of the deformation, so that the elastic range gets its share."""
        usage, rate = self.usage.take(cases, -1), self.usage_rate.take(cases, -1)
        deforming = self.floors + _DEFORMATION_LIMITS * self.count * self.wall_count
        used = np.abs(usage[:deforming]).max(0)
        allowed = (np.sqrt(used) + 1 / self.fineness.steps) ** 2 - used
        to_limit = ((1 - _AT_LIMIT / 2 - usage * np.sign(rate)) / np.abs(rate)).min(0)
        step: Floats = np.min([allowed / np.abs(rate[:deforming]).max(0), to_limit, self.longest[cases]], 0)
        return step

    def attempt(self, cases: Indices) -> None:
        system, start, rate = self.system.cases(cases), self.state.cases(cases), self.rate.cases(cases)
        step, sets = self._step(cases), self.sets.take(cases, -1)
        trial = start.moved(rate, step)
        state, residuals = equilibrate(system, trial, sets)
        usage, before = _usage(system, state), self.usage.take(cases, -1)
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

    def _accept(self, cases: Indices, state: State, step: Floats, usage: Floats, residuals: Floats) -> None:
        walls, start = self.system.walls.cases(cases), self.state.cases(cases)
        before, after = self._watched(start), self._watched(state)
        fresh = (after >= walls.yields) & np.isinf(self.yielded.take(cases, -1))
        if fresh.any():
            # A spring runs away once it yields, so its rate before the step places the event best.
            gain = self._watched(start.moved(self.rate.cases(cases), step)) - before
            needed = walls.yields - before
            share = needed / np.where(gain >= needed, gain, after - before)
            row, wall, case = np.nonzero(fresh)
            points = np.array([len(self.factors[case]) - 1 for case in cases])
            self.yielded[row, wall, cases[case]] = points[case] + np.clip(share[fresh], 0, 1)
        self.rate.put(cases, state.moved(start, -1.0).scaled(1 / step))
        self.usage_rate[:, cases] = (usage - self.usage.take(cases, -1)) / step
        self.usage[:, cases] = usage
        self.state.put(cases, state)
        self.sets[..., cases] = self.system.springs.permanent_sets(
            walls.laws, state.deformations, self.sets.take(cases, -1)
        )
        shears = panel_shears(self.system.cases(cases), state)
        moments = walls.spring_forces(shears)[: self.count]
        forces = np.abs([shears, moments, moments + walls.gravity_forces[: self.count]])
        self.peaks[..., cases] = np.maximum(self.peaks.take(cases, -1), forces)
        sheared = forces[0] / walls.connector_strengths
        self.connector_usage[cases] = np.maximum(self.connector_usage[cases], sheared.max((0, 1)))
        self.travel[cases] += step
        self.peak[cases] = np.maximum(self.peak[cases], state.factors)
        self.residuals[cases] = np.maximum(self.residuals[cases], residuals)
        for case, factor, point in zip(cases, state.factors.tolist(), state.displacements.T, strict=True):
            self.factors[case].append(factor)
            self.points[case].append(point)

    def outcome(self, case: int) -> Path | Failure:
        if not self.stands[case]:
            return Failure("gravity")
        if not self.ended[case]:
            return Failure("no_equilibrium")
        rows, walls = np.nonzero(np.isfinite(self.yielded[..., case]))
        events = [
            Event(_YIELDS[row // self.count], wall, row % self.count, position)
            for position, wall, row in sorted(
                zip(
                    self.yielded[rows, walls, case].round(4).tolist(),
                    walls.tolist(),
                    rows.tolist(),
                    strict=True,
                )
            )
        ]
        # Of limits reached together, the first in order is named, whatever the rounding.
        used = np.abs(self.usage[:, case])
        first, end = int((used >= used.max() - 1e-7).argmax()), len(self.factors[case]) - 1.0
        if first < self.floors:
            events.append(Event("drift_limit", None, first, end))
        else:
            row, wall = divmod(first - self.floors, self.wall_count)
            events.append(Event(_LIMITS[row // self.count], wall, row % self.count, end))
        points = np.array(self.points[case])
        return Path(
            np.array(self.factors[case]),
            points - points[0],
            tuple(events),
            float(self.residuals[case]),
            float(self.connector_usage[case]),
            Peaks(*self.peaks[..., case].copy()),
        )
