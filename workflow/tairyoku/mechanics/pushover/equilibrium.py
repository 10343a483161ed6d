"""Newton's method with a line search, for many analyses at once.

Each wall is condensed to the drifts of its panels, so the work grows in proportion to the number of walls.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from tairyoku.mechanics.pushover.model import Floats, Indices
from tairyoku.mechanics.pushover.system import System, times

TOLERANCE = 1e-6
"""Of an unbalanced force, over the largest panel shear."""
_MOST_ITERATIONS = 60
_MOST_SEARCHES = 30
# Forces below this count as none, as under gravity alone.
_SMALL_KN = 1e-2


@dataclass
class State:
    """The last axis of each array runs over analyses."""

    displacements: Floats
    deformations: Floats
    factors: Floats

    def cases(self, chosen: Indices) -> Self:
        return type(self)(*(values.take(chosen, -1) for values in vars(self).values()))

    def put(self, chosen: Indices, other: Self) -> None:
        for values, new in zip(vars(self).values(), vars(other).values(), strict=True):
            values[..., chosen] = new

    def moved(self, change: Self, by: Floats | float) -> Self:
        return type(self)(
            *(a + by * b for a, b in zip(vars(self).values(), vars(change).values(), strict=True))
        )

    def scaled(self, by: Floats) -> Self:
        return type(self)(*(by * values for values in vars(self).values()))


def panel_shears(system: System, state: State, *, gravity: bool = True) -> Floats:
    walls = system.walls
    elastic = system.kinematics @ state.displacements - walls.rigid_drifts(state.deformations)
    return times(walls.stiffness, elastic - walls.gravity_drifts if gravity else elastic)


def first_rate(system: System, state: State, sets: Floats) -> State:
    """The change of state per unit of control displacement, by the tangent."""
    tangents = system.springs.respond(system.walls.laws, state.deformations, sets)[1]
    return _newton_step(system, tangents, 0 * state.displacements, 0 * tangents, pushed=True, advance=1.0)


def equilibrate(system: System, trial: State, sets: Floats, *, pushed: bool = True) -> tuple[State, Floats]:
    """The balanced states and their residuals, infinite where none was found.

    When `pushed`, the displacement on which the loads do work stays that of `trial` and the load factor is found.
    """
    active = np.arange(len(trial.factors))
    found, residuals = trial.cases(active), np.full(len(active), np.inf)
    state = trial
    forces, tangents = system.springs.respond(system.walls.laws, state.deformations, sets)
    for _ in range(_MOST_ITERATIONS):
        walls, shears = system.walls, panel_shears(system, state)
        on_springs = walls.spring_forces(shears) + walls.gravity_forces - forces
        on_floors = (
            state.factors * system.loads + system.leaning @ state.displacements - _gather(system, shears)
        )
        unbalanced = np.maximum(np.abs(on_springs / walls.arms).max((0, 1)), np.abs(on_floors).max(0))
        residual = unbalanced / np.maximum(np.abs(shears).max((0, 1)), _SMALL_KN)
        balanced = residual <= TOLERANCE
        going = np.flatnonzero(~balanced & np.isfinite(residual))
        if len(going) < len(active):
            found.put(active[balanced], state.cases(np.flatnonzero(balanced)))
            residuals[active[balanced]] = residual[balanced]
            if not len(going):
                break
            active, system, state = active[going], system.cases(going), state.cases(going)
            sets, forces, tangents, on_springs, on_floors = (
                values.take(going, -1) for values in (sets, forces, tangents, on_springs, on_floors)
            )
        step = _newton_step(system, tangents, on_floors, on_springs, pushed=pushed)
        descent = (on_springs * step.deformations).sum((0, 1)) + (on_floors * step.displacements).sum(0)
        length, forces, tangents = _line_search(system, state, step, sets, forces, descent)
        state = state.moved(step, length)
    return found, residuals


def _gather(system: System, shears: Floats) -> Floats:
    """The forces on the degrees of freedom."""
    return system.kinematics.reshape(-1, len(system.loads)).T @ shears.reshape(-1, shears.shape[-1])


def _newton_step(
    system: System,
    tangents: Floats,
    on_floors: Floats,
    on_springs: Floats,
    *,
    pushed: bool,
    advance: float = 0.0,
) -> State:
    walls = system.walls
    stiffness = walls.tangent(1 / tangents)
    relief = times(stiffness, walls.rigid_drifts(on_springs / tangents))
    moves, factors = move_floors(
        system.kinematics, stiffness, system.loads, on_floors + _gather(system, relief), pushed, advance
    )
    shears = times(stiffness, system.kinematics @ moves) - relief
    return State(moves, (walls.spring_forces(shears) + on_springs) / tangents, factors)


def move_floors(
    kinematics: Floats,
    stiffness: Floats,
    loads: Floats,
    unbalanced: Floats,
    pushed: bool,
    advance: float,
    own_stiffness: Floats | float = 0.0,
) -> tuple[Floats, Floats]:
    """The change of the floors' displacements and of the load factor, given each wall's stiffness by drift."""
    freedoms, cases = loads.shape
    # By drift, wall, analysis and freedom.
    per_freedom = stiffness.transpose(0, 2, 3, 1) @ kinematics.swapaxes(0, 1)
    matrix = np.zeros((cases, freedoms + 1, freedoms + 1))
    matrix[:, :-1, :-1] = own_stiffness + kinematics.reshape(-1, freedoms).T @ per_freedom.reshape(
        -1, cases, freedoms
    ).swapaxes(0, 1)
    matrix[:, :-1, -1] = -loads.T
    if pushed:
        matrix[:, -1, :-1] = loads.T
    else:
        matrix[:, -1, -1] = 1.0
    solution = _solve(matrix, np.vstack([unbalanced, np.full(cases, advance)]).T).T
    return solution[:-1], solution[-1]


def _solve(matrices: Floats, rights: Floats) -> Floats:
    """A singular system gives NaN, which fails its own analysis and no other."""
    try:
        return np.asarray(np.linalg.solve(matrices, rights[:, :, None])[:, :, 0], dtype=float)
    except np.linalg.LinAlgError:
        if len(matrices) == 1:
            return np.full_like(rights, np.nan)
        return np.vstack([_solve(matrices[[case]], rights[[case]]) for case in range(len(matrices))])


def _line_search(
    system: System, state: State, step: State, sets: Floats, forces: Floats, descent: Floats
) -> tuple[Floats, Floats, Floats]:
    """How much of each step to take so as not to pass far beyond the least energy, and the springs there."""
    walls, change = system.walls, step.deformations
    elastic = system.kinematics @ step.displacements - walls.rigid_drifts(change)
    curvature = (elastic * times(walls.stiffness, elastic)).sum((0, 1))
    curvature -= (step.displacements * (system.leaning @ step.displacements)).sum(0)
    length, low, high = np.ones_like(descent), np.zeros_like(descent), np.ones_like(descent)
    new_forces, new_tangents = system.springs.respond(walls.laws, state.deformations + change, sets)
    for _ in range(_MOST_SEARCHES):
        slope = descent - length * curvature - ((new_forces - forces) * change).sum((0, 1))
        far = (descent > 0) & ((slope < -0.3 * descent) | ((slope > 0.3 * descent) & (length < 1)))
        if not far.any():
            break
        low, high = np.where(slope > 0, length, low), np.where(slope > 0, high, length)
        newton = length + slope / (curvature + (new_tangents * change**2).sum((0, 1)))
        # A step along a level branch can be too long by many orders of magnitude.
        halved = np.where(low > 0, np.sqrt(low * high), high / 16)
        length = np.where(far, np.where((low < newton) & (newton < high), newton, halved), length)
        again = np.flatnonzero(far)
        new_forces[..., again], new_tangents[..., again] = system.springs.respond(
            walls.cases(again).laws,
            state.deformations.take(again, -1) + length[again] * change.take(again, -1),
            sets.take(again, -1),
        )
    return length, new_forces, new_tangents
