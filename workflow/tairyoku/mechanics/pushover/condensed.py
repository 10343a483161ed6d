"""Lone cantilevers, whose joints condense to single springs, as a structure to push."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from tairyoku.mechanics.pushover.equilibrium import State, equilibrate, first_rate, panel_shears
from tairyoku.mechanics.pushover.model import Event, EventKind, Floats, Indices
from tairyoku.mechanics.pushover.system import System

_YIELDS: tuple[EventKind, ...] = ("crushing", "tie_down_yield", "connector_yield")
_LIMITS: tuple[EventKind, ...] = (
    "tie_down_limit", "connector_limit", "drift_limit", "panel_bending", "panel_shear", "connector_limit",
)  # fmt: skip
_DEFORMATION_LIMITS = 3


@dataclass(frozen=True)
class Condensed:
    """Limits are the floors' drifts and then `_LIMITS`; both they and `_YIELDS` run by kind, panel and wall."""

    system: System

    @property
    def count(self) -> int:
        return int(self.system.loads.shape[1])

    @property
    def springs(self) -> int:
        return self.system.walls.laws[..., 0].size

    @property
    def deforming(self) -> int:
        return self._floors + _DEFORMATION_LIMITS * self.system.walls.heights[..., 0].size

    @property
    def yields(self) -> Floats:
        return _flat(self.system.walls.yields)

    @property
    def _floors(self) -> int:
        return int(self.system.floor_angles.shape[1])

    def cases(self, chosen: Indices) -> Self:
        return type(self)(self.system.cases(chosen))

    def rest(self) -> tuple[State, Floats]:
        sets = np.zeros((2, *self.system.walls.laws.shape[:2], self.count))
        return State(0 * self.system.loads, np.zeros(sets.shape[1:]), np.zeros(self.count)), sets

    def equilibrate(self, trial: State, sets: Floats, *, pushed: bool = True) -> tuple[State, Floats]:
        return equilibrate(self.system, trial, sets, pushed=pushed)

    def first_rate(self, state: State, sets: Floats) -> State:
        return first_rate(self.system, state, sets)

    def remember(self, state: State, sets: Floats) -> Floats:
        return self.system.springs.permanent_sets(self.system.walls.laws, state.deformations, sets)

    def usage(self, state: State, *, gravity: bool = True) -> Floats:
        system = self.system
        walls, shears = system.walls, panel_shears(system, state, gravity=gravity)
        angles = system.kinematics @ state.displacements / walls.arms[: len(shears)] * (walls.heights > 0)
        forces = walls.spring_forces(shears) + gravity * walls.gravity_forces
        shares = [
            state.deformations / walls.limits,
            angles / system.drift_limit_rad,
            np.concatenate([forces, shears]) / walls.strengths,
        ]
        floors = np.hypot(*(system.floor_angles @ state.displacements)) / system.drift_limit_rad
        return np.vstack([floors, _flat(np.concatenate(shares))])

    def watched(self, state: State) -> Floats:
        turns = state.deformations[: len(self.system.walls.heights)]
        return _flat(np.abs(np.concatenate([turns, state.deformations])))

    def tracked(self, state: State) -> tuple[Floats, Floats]:
        walls, shears = self.system.walls, panel_shears(self.system, state)
        moments = walls.spring_forces(shears)[: len(shears)]
        forces = np.abs([shears, moments, moments + walls.gravity_forces[: len(shears)]])
        return (forces[0] / walls.connector_strengths).max((0, 1)), forces

    def recorded(self, state: State) -> Floats:
        return state.displacements

    def yielding(self, row: int) -> Event:
        return self._event(_YIELDS, row)

    def limit(self, row: int) -> Event:
        return (
            Event("drift_limit", None, row)
            if row < self._floors
            else self._event(_LIMITS, row - self._floors)
        )

    def _event(self, kinds: tuple[EventKind, ...], row: int) -> Event:
        panels, walls = self.system.walls.heights.shape[:2]
        row, wall = divmod(row, walls)
        return Event(kinds[row // panels], wall, row % panels)


def _flat(values: Floats) -> Floats:
    return values.reshape(-1, values.shape[-1])
