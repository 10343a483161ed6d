"""Central differences, for buildings in which every wall is one spring between two floors."""

import numpy as np

from tairyoku.mechanics.dynamics.masses import Masses
from tairyoku.mechanics.dynamics.stepper import LoopsOf, Span
from tairyoku.mechanics.pushover.model import Event, Floats, Indices
from tairyoku.mechanics.wall_frames.model import Walls
from tairyoku.mechanics.wall_frames.parts import Spring


class Explicit:
    def __init__(self, walls: Walls, masses: Masses, loops_of: LoopsOf) -> None:
        bays = walls.shear_walls
        self.masses = masses
        self.loops = loops_of([Spring({}, wall.law, False) for wall in bays])
        self.drifts = masses.wall_angles * np.array([[wall.height_mm] for wall in bays])
        self.limits = [Event("wall_limit", number, 0) for number in range(len(bays))]
        self.limits_mm = np.array([[wall.law.limit_mm] for wall in bays])
        slopes = self.loops.respond(np.zeros((len(bays), 1)), self.loops.no_memory(1))[1]
        self.stiffness: Floats = self.drifts.T @ (slopes * self.drifts)
        self.stiffest: Floats = self.drifts.T @ (self.loops.steepest * self.drifts)

    def held_at(self, moves: Floats) -> Floats:
        forces = self.loops.respond(self.drifts @ moves, self.loops.no_memory(moves.shape[1]))[0]
        return np.asarray(self.drifts.T @ forces, dtype=float)

    def start(self, runs: int, step_s: float, damping_per_s: float) -> "_Stepper":
        return _Stepper(self, runs, step_s, damping_per_s)


class _Stepper:
    def __init__(self, method: Explicit, runs: int, step_s: float, damping_per_s: float) -> None:
        self._method, self._step_s, self._drag = method, step_s, damping_per_s * step_s / 2
        # Central differences shorten a period by (ω·Δt)²/24 of it. This much more mass undoes that.
        self._kick = step_s / 2 * np.linalg.inv(method.masses.matrix + step_s**2 / 12 * method.stiffness)
        """The change of velocity in half a step, per unit force."""
        self._state = np.zeros((3, method.masses.plan.freedoms, runs))
        self._springs = method.loops.moving(runs)

    def advance(self, loads: Floats) -> Span:
        method, step_s, drag, kick = self._method, self._step_s, self._drag, self._kick
        states = np.empty((3, *loads.shape))
        states[:, 0] = self._state
        moves, velocities, resisting = states
        driven, leaning, gather = kick @ loads, kick @ method.masses.plan.leaning, method.drifts.T.copy()
        gain = driven[0] + leaning @ moves[0] - kick @ resisting[0]
        for step in range(1, len(loads)):
            between = (1 - drag) * velocities[step - 1] + gain
            moves[step] = moved = moves[step - 1] + step_s * between
            resisting[step] = gather @ self._springs.move(moved.T @ gather).T
            gain = driven[step] + leaning @ moved - kick @ resisting[step]
            velocities[step] = (between + gain) / (1 + drag)
        self._state = states[:, -1]
        usage = np.abs(method.drifts @ moves).max(0) / method.limits_mm
        return Span(moves, velocities, resisting, usage, np.zeros(loads.shape[-1], dtype=bool))

    def keep(self, runs: Indices) -> None:
        self._state = self._state.take(runs, -1)
        self._springs.keep(runs)
