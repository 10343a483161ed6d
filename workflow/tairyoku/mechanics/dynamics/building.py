"""A building that can be shaken: its modes, its time step, and the books of each run."""

import math
from collections.abc import Sequence

import numpy as np

from tairyoku.mechanics.dynamics.explicit import Explicit
from tairyoku.mechanics.dynamics.implicit import Implicit
from tairyoku.mechanics.dynamics.masses import Masses, Modes
from tairyoku.mechanics.dynamics.records import FRAMES_PER_S, Records
from tairyoku.mechanics.dynamics.runs import Mishap, Response, Run
from tairyoku.mechanics.dynamics.stepper import LoopsOf, Method
from tairyoku.mechanics.memory import remembered
from tairyoku.mechanics.pushover.model import Floor
from tairyoku.mechanics.pushover.system import is_crushed
from tairyoku.mechanics.wall_frames.model import Walls

SECANT_DRIFT_RAD = 1 / 200
"""Damping is set at this drift. At rest, walls that have yet to rock are several times too stiff, and would be overdamped."""
_LONGEST_STEP_S = 0.005
_STEPS_IN_FIRST_PERIOD = 50
# Of the stiffest state. Central differences are stable from π on.
_STEPS_IN_SHORTEST_PERIOD = 5
# About what an implicit step costs, in explicit ones.
_IMPLICIT_COST = 30
# Larger batches no longer fit the processor's cache.
_BATCH_PLACES = 12_000


class CannotStandError(Exception):
    """Gravity alone crushes the building, or takes away all its stiffness in some mode."""


class ShakenBuilding:
    """The walls and floors of a pushover, with masses and with damping in proportion to them."""

    def __init__(
        self,
        walls: Walls,
        floors: Sequence[Floor],
        weights_kn: Sequence[float],
        loops_of: LoopsOf,
        damping_ratio: float,
        longest_step_s: float = math.inf,
    ) -> None:
        """`damping_ratio` is that of the first mode, at its secant period."""
        self.masses = Masses(walls, floors, weights_kn)
        self.method: Method
        with np.errstate(all="ignore"):
            self.method = (
                self._implicit(walls, loops_of) if walls.stacks else Explicit(walls, self.masses, loops_of)
            )
            modes = self.masses.modes(self.method.stiffness - self.masses.plan.leaning)
            if modes is None:
                raise CannotStandError
            self.modes: Modes = modes
            self.secant_period_s = self._secant_period_s()
        self.damping_per_s = 4 * math.pi * damping_ratio / self.secant_period_s
        step_s = min(longest_step_s, _LONGEST_STEP_S, self.secant_period_s / _STEPS_IN_FIRST_PERIOD)
        stable_s = self.masses.shortest_period_s(self.method.stiffest) / _STEPS_IN_SHORTEST_PERIOD
        if isinstance(self.method, Explicit) and _IMPLICIT_COST * stable_s < step_s:
            self.method = self._implicit(walls, loops_of)
        if isinstance(self.method, Implicit):
            # It can pass over a mode that is too quick to follow.
            stable_s = max(stable_s, step_s / 3)
        step_s = min(step_s, stable_s)
        # Steps then fall on every sample of a record of 100 Hz, and on every frame.
        unit = math.lcm(100, FRAMES_PER_S)
        self.steps_per_s = unit * math.ceil(round(1 / (unit * step_s), 6))

    def _secant_period_s(self) -> float:
        """Rayleigh's quotient of the first mode, as the mean of its two senses at `SECANT_DRIFT_RAD`."""
        shape = self.modes.first
        size = SECANT_DRIFT_RAD / np.abs(self.masses.wall_angles @ shape).max()
        forward, back = shape @ self.method.held_at(np.outer(shape, [size, -size]))
        square = (forward - back) / (2 * size) - shape @ self.masses.plan.leaning @ shape
        return max(2 * math.pi / math.sqrt(square) if square > 0 else 0.0, float(self.modes.periods_s[0]))

    def _implicit(self, walls: Walls, loops_of: LoopsOf) -> Implicit:
        if any(is_crushed(stack) for stack in walls.stacks):
            raise CannotStandError
        with np.errstate(all="ignore"):
            method = Implicit(walls, self.masses, loops_of)
        if not method.stands:
            raise CannotStandError
        return method

    @remembered
    def shake(self, runs: Sequence[Run]) -> list[list[Response | Mishap]]:
        """Returns the outcome of each motion of each run. A mishap is also that of all later motions of its run."""
        size = math.ceil(len(runs) / math.ceil(len(runs) * len(self.masses.places) / _BATCH_PLACES))
        with np.errstate(all="ignore"):
            return [one for at in range(0, len(runs), size) for one in self._batch(runs[at : at + size])]

    def _batch(self, runs: Sequence[Run]) -> list[list[Response | Mishap]]:
        step_s = 1 / self.steps_per_s
        stepper = self.method.start(len(runs), step_s, self.damping_per_s)
        records = Records(runs, self.masses, len(self.method.limits), self.steps_per_s, self.damping_per_s)
        while len(records.going):
            loads = self.masses.shaking @ records.next_second()
            if (kept := records.add(loads, stepper.advance(loads))) is not None:
                stepper.keep(kept)
        return records.outcomes
