"""Newmark's method, for walls whose joints have no mass and are balanced at every step."""

import math
from dataclasses import replace

import numpy as np

from tairyoku.mechanics.dynamics.masses import Masses
from tairyoku.mechanics.dynamics.stepper import LoopsOf, Span
from tairyoku.mechanics.pushover.model import Floats, Indices
from tairyoku.mechanics.wall_frames.assembly import Assembly
from tairyoku.mechanics.wall_frames.equilibrium import FrameState, Loading, equilibrate, first_rate, settled
from tairyoku.mechanics.wall_frames.gauges import Reader
from tairyoku.mechanics.wall_frames.layout import Layout
from tairyoku.mechanics.wall_frames.model import Walls

_MOST_HALVINGS = 4
_WEIGHTS_IN_TOLERANCE = 10
# Of what holds the floors in place, over the walls.
_HOLDING_STIFFNESS = 1e3
# β = 1/12 has no error of period to the second order, and is stable while ω·Δt is below √6. β = 1/4 always is.
_EXACT_BETA, _STABLE_BETA = 1 / 12, 1 / 4
_MOST_TURN_RAD = 2.0


class Implicit:
    def __init__(self, walls: Walls, masses: Masses, loops_of: LoopsOf) -> None:
        self.masses, plan = masses, masses.plan
        # Every joint may be slack at once, so the tolerance goes by the weight.
        self.small_kn = _WEIGHTS_IN_TOLERANCE * masses.weight_kn
        layout = Layout(walls, plan.along, math.inf)
        self.assembly = assembly = Assembly(layout.parts, loops_of)
        self._deformations, self._strengths = (
            Reader(gauges, 3 * len(layout.parts.points))
            for gauges in (layout.deformation_limits, layout.strengths)
        )
        self.limits = [*self._deformations.events, *self._strengths.events]
        self._grips = assembly.kinematics.reshape(-1, plan.freedoms).T
        gravity = Loading(np.zeros((plan.freedoms, 1)), plan.leaning, 0 * plan.leaning)
        memory = assembly.joints.no_memory(1)
        trial = settled(assembly, gravity, memory)
        self.rest, residuals = equilibrate(assembly, gravity, trial, memory, pushed=False)
        self.stands = bool(np.isfinite(residuals).all())
        self.memory = assembly.joints.remember(self.rest.deformations, memory)
        # Rounding must not decide whether a bed that only touches is open.
        touching = replace(self.rest, deformations=self.rest.deformations.round(9))
        self.stiffness = _tangent(assembly, touching, self.memory)
        closed = Assembly(layout.parts, lambda springs: _Linear(loops_of(springs).steepest))
        self.stiffest = _tangent(closed, self.rest.scaled(np.zeros(1)), closed.joints.no_memory(1))

    def held_at(self, moves: Floats) -> Floats:
        each, holding = np.zeros(moves.shape[1], dtype=np.intp), _HOLDING_STIFFNESS * self.stiffest
        trial = replace(self.rest.cases(each), factors=np.ones(len(each)))
        loading = Loading(holding @ (trial.displacements + moves), 0 * holding, holding, self.small_kn)
        state, residuals = equilibrate(
            self.assembly, loading, trial, self.memory.take(each, -1), pushed=False
        )
        return np.where(np.isfinite(residuals), self.resisting(state) - self.resisting(self.rest), np.nan)

    def resisting(self, state: FrameState) -> Floats:
        forces: Floats = self._grips @ state.forces[self.assembly.inner :]
        return forces

    def usage(self, state: FrameState) -> Floats:
        forces = self.assembly.forces(state.forces)
        deformations = self.assembly.deformations(forces, state.deformations)
        return np.abs(np.vstack([self._deformations.read(deformations), self._strengths.read(forces)]))

    def start(self, runs: int, step_s: float, damping_per_s: float) -> "_Stepper":
        return _Stepper(self, runs, step_s, damping_per_s)


class _Linear:
    def __init__(self, slopes: Floats) -> None:
        self._slopes = slopes

    def no_memory(self, cases: int) -> Floats:
        return np.zeros((0, cases))

    def respond(self, stretch: Floats, memory: Floats) -> tuple[Floats, Floats]:
        return self._slopes * stretch, self._slopes + 0 * stretch

    def remember(self, stretch: Floats, memory: Floats) -> Floats:
        return memory


def _tangent(assembly: Assembly, state: FrameState, memory: Floats) -> Floats:
    """Returns the stiffness on the floors' freedoms, from their moves under a load on each."""
    unit = np.eye(len(state.displacements))
    each = np.zeros(len(unit), dtype=np.intp)
    rate = first_rate(assembly, Loading(unit, 0 * unit, 0 * unit), state.cases(each), memory.take(each, -1))
    return np.asarray(np.linalg.inv(rate.displacements / rate.factors), dtype=float)


class _Stepper:
    def __init__(self, method: Implicit, runs: int, step_s: float, damping_per_s: float) -> None:
        self._method, self._step_s, self._damping = method, step_s, damping_per_s
        self._inverse = np.linalg.inv(method.masses.matrix)
        is_fine = 2 * math.pi * step_s < _MOST_TURN_RAD * method.masses.shortest_period_s(method.stiffest)
        self._beta = _EXACT_BETA if is_fine else _STABLE_BETA
        each = np.zeros(runs, dtype=np.intp)
        self._state, self._memory = method.rest.cases(each), method.memory.take(each, -1)
        self._state.factors[:] = 1.0
        self._rate, self._velocities = self._state.scaled(np.zeros(runs)), 0 * self._state.displacements

    def advance(self, loads: Floats) -> Span:
        method, count = self._method, loads.shape[-1]
        states, usage = np.empty((3, *loads.shape)), method.usage(self._state)
        lost = np.zeros(count, dtype=bool)
        for step in range(len(loads)):
            if step and len(runs := np.flatnonzero(~lost)):
                lost[self._step(runs, loads[step - 1][:, runs], loads[step][:, runs], 0)] = True
                usage = np.maximum(usage, method.usage(self._state))
            states[:, step] = self._state.displacements, self._velocities, method.resisting(self._state)
        moves, velocities, resisting = states
        return Span(moves, velocities, resisting, usage, lost)

    def keep(self, runs: Indices) -> None:
        self._state, self._rate = self._state.cases(runs), self._rate.cases(runs)
        self._velocities, self._memory = self._velocities.take(runs, -1), self._memory.take(runs, -1)

    def _step(self, runs: Indices, before: Floats, after: Floats, halvings: int) -> Indices:
        """Takes these runs from one load to the next, in halves where need be, and returns those that fail."""
        method, step_s = self._method, self._step_s / 2**halvings
        mass, leaning = method.masses.matrix, method.masses.plan.leaning
        start, memory = self._state.cases(runs), self._memory.take(runs, -1)
        moves, velocities = start.displacements, self._velocities.take(runs, -1)
        gain = (
            self._inverse @ (before - method.resisting(start) + leaning @ moves) - self._damping * velocities
        )
        coasting = moves + step_s * velocities + (0.5 - self._beta) * step_s**2 * gain
        velocities = velocities + step_s / 2 * gain
        inertia = (1 + self._damping * step_s / 2) / (self._beta * step_s**2) * mass
        loads = after + inertia @ coasting - self._damping * mass @ velocities
        # A sum of compatible states is compatible, as the search for equilibrium requires.
        trial = start.moved(self._rate.cases(runs), step_s)
        loading = Loading(loads, 0 * leaning, inertia - leaning, method.small_kn)
        state, residuals = equilibrate(method.assembly, loading, trial, memory, pushed=False)
        found, lost = np.flatnonzero(np.isfinite(residuals)), np.flatnonzero(~np.isfinite(residuals))
        if len(lost):
            state, start = state.cases(found), start.cases(found)
            memory, velocities, coasting = (one.take(found, -1) for one in (memory, velocities, coasting))
        if len(found):
            state.factors[:] = 1.0
            rate = state.moved(start, -1.0).scaled(np.full(len(found), 1 / step_s))
            self._state.put(runs[found], state)
            self._rate.put(runs[found], rate)
            self._velocities[:, runs[found]] = velocities + (state.displacements - coasting) / (
                2 * self._beta * step_s
            )
            self._memory[..., runs[found]] = method.assembly.joints.remember(state.deformations, memory)
        runs, before, after = runs[lost], before[:, lost], after[:, lost]
        if not len(runs) or halvings == _MOST_HALVINGS:
            return runs
        middle = (before + after) / 2
        failed = self._step(runs, before, middle, halvings + 1)
        if not (left := ~np.isin(runs, failed)).any():
            return failed
        return np.append(failed, self._step(runs[left], middle[:, left], after[:, left], halvings + 1))
