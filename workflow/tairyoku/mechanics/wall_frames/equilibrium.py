"""Newton's method with a line search, for many analyses of the frames at once.

Every state is compatible, so each step lowers one energy. A pushover and a time step differ only in `Loading`.
"""

from dataclasses import dataclass, replace

import numpy as np

from tairyoku.mechanics.pushover.equilibrium import TOLERANCE, State, move_floors
from tairyoku.mechanics.pushover.model import Floats, Indices
from tairyoku.mechanics.pushover.system import times
from tairyoku.mechanics.wall_frames.assembly import Assembly

_MOST_ITERATIONS = 120
_MOST_SEARCHES = 30
# Forces below this count as none.
_SMALL_KN = 1e-2
_MOST_GAP_MM = 1e-4


@dataclass
class FrameState(State):
    """Its deformations are those of the joints."""

    forces: Floats
    """The unknown ones."""


@dataclass(frozen=True)
class Loading:
    """What acts on the floors' freedoms."""

    loads: Floats
    """By freedom and analysis; the state's factor multiplies them."""
    leaning: Floats
    """The stiffness that P-Δ takes away."""
    inertia: Floats
    """The stiffness that masses and damping add in a time step."""
    small_kn: float = _SMALL_KN
    """The tolerance is a share of the largest force in a joint, or of this."""

    def cases(self, chosen: Indices) -> "Loading":
        return replace(self, loads=self.loads.take(chosen, -1))


def settled(assembly: Assembly, loading: Loading, memory: Floats) -> FrameState:
    """A compatible state to start from: gravity on closed, elastic joints."""
    cases, joints = loading.loads.shape[1], len(assembly.joints.components)
    rest = FrameState(
        0 * loading.loads, np.zeros((joints, cases)), np.zeros(cases), np.zeros((assembly.unknowns, cases))
    )
    forces, tangents = assembly.joints.respond(rest.deformations, memory)
    step = _newton_step(
        assembly, loading, tangents, *_unbalance(assembly, loading, rest, forces), pushed=False
    )
    return rest.moved(step, 1.0)


def first_rate(assembly: Assembly, loading: Loading, state: FrameState, memory: Floats) -> FrameState:
    """The change of state per unit of control displacement, by the tangent."""
    tangents = assembly.joints.respond(state.deformations, memory)[1]
    nothing = 0 * state.displacements, 0 * state.deformations, 0 * state.forces
    return _newton_step(assembly, loading, tangents, *nothing, pushed=True, advance=1.0)


def equilibrate(
    assembly: Assembly, loading: Loading, trial: FrameState, memory: Floats, *, pushed: bool = True
) -> tuple[FrameState, Floats]:
    """The balanced states and their residuals, infinite where none was found.

    When `pushed`, the displacement on which the loads do work stays that of `trial` and the load factor is found.
    """
    active = np.arange(len(trial.factors))
    found, residuals, state = trial.cases(active), np.full(len(active), np.inf), trial
    forces, tangents = assembly.joints.respond(state.deformations, memory)
    for _ in range(_MOST_ITERATIONS):
        on_floors, on_joints, gaps = _unbalance(assembly, loading, state, forces)
        unbalanced = np.maximum(_largest(on_joints), _largest(on_floors))
        residual = unbalanced / np.maximum(_largest(forces), loading.small_kn)
        balanced = (residual <= TOLERANCE) & (_largest(gaps) <= _MOST_GAP_MM)
        going = np.flatnonzero(~balanced & np.isfinite(residual))
        if len(going) < len(active):
            found.put(active[balanced], state.cases(np.flatnonzero(balanced)))
            residuals[active[balanced]] = residual[balanced]
            if not len(going):
                break
            active, loading, state = active[going], loading.cases(going), state.cases(going)
            memory, forces, tangents, on_floors, on_joints, gaps = (
                values.take(going, -1) for values in (memory, forces, tangents, on_floors, on_joints, gaps)
            )
        step = _newton_step(assembly, loading, tangents, on_floors, on_joints, gaps, pushed=pushed)
        descent = _dot(on_joints, step.deformations) + _dot(on_floors, step.displacements)
        length, forces, tangents = _line_search(assembly, loading, state, step, memory, forces, descent)
        state = state.moved(step, length)
    return found, residuals


def _largest(values: Floats) -> Floats:
    """Returns the largest magnitude in each analysis. A large building's batch is narrow, and slow to reduce as it lies."""
    largest: Floats = np.abs(values.T, order="C").max(1)
    return largest


def _dot(first: Floats, second: Floats) -> Floats:
    """Returns it for each analysis."""
    products: Floats = np.einsum("ij,ij->j", first, second)
    return products


def _unbalance(
    assembly: Assembly, loading: Loading, state: FrameState, joint_forces: Floats
) -> tuple[Floats, Floats, Floats]:
    """The forces left over on the floors and on the joints, and the gap at each unknown force."""
    kinematics, moves = assembly.kinematics.reshape(-1, len(loading.loads)), state.displacements
    on_floors = state.factors * loading.loads + (loading.leaning - loading.inertia) @ moves
    on_floors -= kinematics.T @ state.forces[assembly.inner :]
    on_joints = assembly.on_joints @ state.forces + assembly.joint_gravity - joint_forces
    gaps = (
        -assembly.gravity_gaps
        - assembly.flexibility @ state.forces
        - assembly.from_joints @ state.deformations
    )
    gaps[assembly.inner :] += kinematics @ moves
    return on_floors, on_joints, gaps


def _newton_step(
    assembly: Assembly,
    loading: Loading,
    tangents: Floats,
    on_floors: Floats,
    on_joints: Floats,
    gaps: Floats,
    *,
    pushed: bool,
    advance: float = 0.0,
) -> FrameState:
    joints, kinematics = assembly.joints, assembly.kinematics
    compliances = joints.inverse(tangents)
    frames = assembly.condense(
        compliances, gaps - assembly.from_joints @ joints.times(compliances, on_joints)
    )
    closing = times(frames.stiffness, frames.gaps)
    unbalanced = on_floors - np.tensordot(kinematics, closing, ((0, 1), (0, 1)))
    moves, factors = move_floors(
        kinematics, frames.stiffness, loading.loads, unbalanced, pushed, advance, loading.inertia
    )
    forces = assembly.recover(frames, times(frames.stiffness, kinematics @ moves) + closing)
    return FrameState(
        moves, joints.times(compliances, on_joints + assembly.on_joints @ forces), factors, forces
    )


def _line_search(
    assembly: Assembly,
    loading: Loading,
    state: FrameState,
    step: FrameState,
    memory: Floats,
    forces: Floats,
    descent: Floats,
) -> tuple[Floats, Floats, Floats]:
    """How much of each step to take so as not to pass far beyond the least energy, and the joints there."""
    joints, change, moves = assembly.joints, step.deformations, step.displacements
    curvature = _dot(step.forces, assembly.flexibility @ step.forces)
    curvature += _dot(moves, (loading.inertia - loading.leaning) @ moves)
    length, low, high = np.ones_like(descent), np.zeros_like(descent), np.ones_like(descent)
    new_forces, new_tangents = joints.respond(state.deformations + change, memory)
    for _ in range(_MOST_SEARCHES):
        slope = descent - length * curvature - _dot(new_forces - forces, change)
        far = (descent > 0) & ((slope < -0.3 * descent) | ((slope > 0.3 * descent) & (length < 1)))
        if not far.any():
            break
        low, high = np.where(slope > 0, length, low), np.where(slope > 0, high, length)
        newton = length + slope / (curvature + _dot(joints.times(new_tangents, change), change))
        # A step along a level branch can be too long by many orders of magnitude.
        halved = np.where(low > 0, np.sqrt(low * high), high / 16)
        length = np.where(far, np.where((low < newton) & (newton < high), newton, halved), length)
        again = np.flatnonzero(far)
        new_forces[:, again], new_tangents[:, again] = joints.respond(
            state.deformations.take(again, -1) + length[again] * change.take(again, -1),
            memory.take(again, -1),
        )
    return length, new_forces, new_tangents
