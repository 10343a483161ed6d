"""The analyses of frames: one line pushed alone, and a building pushed or loaded in many directions at once."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from tairyoku.mechanics.pushover.floors import RigidFloors, units
from tairyoku.mechanics.pushover.model import Curve, Event, Failure, Floats, Floor, Indices
from tairyoku.mechanics.pushover.stepping import (
    COARSE,
    FRAME_FINENESS,
    WALL_FINENESS,
    Fineness,
    Path,
    push,
)
from tairyoku.mechanics.pushover.system import is_crushed
from tairyoku.mechanics.wall_frames import equilibrium
from tairyoku.mechanics.wall_frames.assembly import Assembly
from tairyoku.mechanics.wall_frames.equilibrium import FrameState, Loading
from tairyoku.mechanics.wall_frames.gauges import Reader
from tairyoku.mechanics.wall_frames.joints import matrix
from tairyoku.mechanics.wall_frames.layout import Layout
from tairyoku.mechanics.wall_frames.members import Members
from tairyoku.mechanics.wall_frames.model import Walls
from tairyoku.mechanics.wall_frames.seats import foot_floor


class _Frames:
    """The frames as a structure to push. Its limits are the floors' drifts, other deformations, then strengths."""

    def __init__(self, layout: Layout, leaning: Floats, floor_limits: Floats) -> None:
        self.layout, self.assembly, self._floor_limits = layout, Assembly(layout.parts), floor_limits
        self.loading = Loading(np.zeros((len(leaning), 1)), leaning, 0 * leaning)
        # Only joints yield.
        self._yields = Reader(layout.yields, 3 * len(layout.parts.points), self.assembly.joints.components)
        self._deformations, self._strengths, self._connectors = (
            Reader(gauges, 3 * len(layout.parts.points))
            for gauges in (layout.deformation_limits, layout.strengths, layout.connectors)
        )
        floors = [Event("drift_limit", None, floor) for floor in range(floor_limits.shape[1])]
        self._limits = [*floors, *self._deformations.events, *self._strengths.events]
        self.deforming = len(floors) + len(self._deformations.events)
        self.springs, self.yields = len(self.assembly.joints.components), np.ones((1, 1))
        stacks = layout.walls.stacks
        self._shape = max((len(stack.panels) for stack in stacks), default=0), len(stacks)
        feet = [layout.foot_forces(wall, panel) for panel, wall in np.ndindex(self._shape)]
        self._feet = matrix([foot[kind] for kind in (0, 1) for foot in feet], 3 * len(layout.parts.points))

    @property
    def count(self) -> int:
        return int(self.loading.loads.shape[1])

    def under(self, loads: Floats) -> Self:
        loaded = copy.copy(self)
        loaded.loading = replace(self.loading, loads=loads)
        return loaded

    def cases(self, chosen: Indices) -> Self:
        return self.under(self.loading.loads.take(chosen, -1))

    def rest(self) -> tuple[FrameState, Floats]:
        # Gravity is the same in every analysis, so it is solved once.
        loading, memory = self.loading.cases(np.arange(1)), self.assembly.joints.no_memory(1)
        trial = equilibrium.settled(self.assembly, loading, memory)
        state, _ = equilibrium.equilibrate(self.assembly, loading, trial, memory, pushed=False)
        return state.cases(np.zeros(self.count, dtype=np.intp)), self.assembly.joints.no_memory(self.count)

    def equilibrate(
        self, trial: FrameState, sets: Floats, *, pushed: bool = True
    ) -> tuple[FrameState, Floats]:
        return equilibrium.equilibrate(self.assembly, self.loading, trial, sets, pushed=pushed)

    def loaded(self, factor: float) -> FrameState | Failure:
        """Under gravity and this multiple of the loads at once. No path is followed, so the springs should be elastic."""
        with np.errstate(all="ignore"):
            trial, memory = self.rest()
            trial.factors[:] = factor
            state, residuals = self.equilibrate(trial, memory, pushed=False)
        return state if np.isfinite(residuals).all() else Failure("no_equilibrium")

    def first_rate(self, state: FrameState, sets: Floats) -> FrameState:
        return equilibrium.first_rate(self.assembly, self.loading, state, sets)

    def remember(self, state: FrameState, sets: Floats) -> Floats:
        return self.assembly.joints.remember(state.deformations, sets)

    def usage(self, state: FrameState, *, gravity: bool = True) -> Floats:
        forces = self.assembly.forces(state.forces, gravity=gravity)
        deformations = self.assembly.deformations(forces, state.deformations)
        floors = np.hypot(*(self._floor_limits @ state.displacements))
        return np.vstack([floors, self._deformations.read(deformations), self._strengths.read(forces)])

    def watched(self, state: FrameState) -> Floats:
        return np.abs(self._yields.read(state.deformations))

    def tracked(self, state: FrameState) -> tuple[Floats, Floats]:
        """Lintels carry weight from pier to pier, so gravity's part of a moment is not told apart."""
        forces = self.assembly.forces(state.forces)
        shears, moments = np.abs(self._feet @ forces).reshape(2, *self._shape, forces.shape[1])
        usage = np.abs(self._connectors.read(forces)).max(0, initial=0.0)
        return usage, np.array([shears, 1e3 * moments, 1e3 * moments])

    def recorded(self, state: FrameState) -> Floats:
        return np.vstack([state.displacements, state.forces, state.deformations])

    def members(self, recorded: Floats) -> Members:
        freedoms = len(self.loading.loads)
        _, unknown, of_joints = np.split(recorded, [freedoms, freedoms + self.assembly.unknowns])
        forces = self.assembly.forces(unknown)
        return Members(self.layout, forces, self.assembly.deformations(forces, of_joints))

    def yielding(self, row: int) -> Event:
        return self._yields.events[row]

    def limit(self, row: int) -> Event:
        return self._limits[row]


@dataclass(frozen=True)
class FrameCurve(Curve):
    _frames: _Frames
    _path: Path

    def members(self) -> Members:
        """At each point of the curve."""
        return self._frames.members(self._path.points.T)


def members_along(curves: Sequence[Curve]) -> Members:
    """At every point of these curves, which are of one structure."""
    framed = [curve for curve in curves if isinstance(curve, FrameCurve)]
    return framed[0]._frames.members(np.vstack([curve._path.points for curve in framed]).T)


def lowest_floor(walls: Walls) -> int:
    """Returns the floor that a frame starts at, above which its storeys are counted."""
    return min(map(foot_floor, walls.stacks))


def _line(walls: Walls, shears_kn: Sequence[float], drift_limit_rad: float, senses: Sequence[int]) -> _Frames:
    """Its freedoms are the moves of the floors, which must all hold it. The base shear of its loads is 1."""
    count, lowest = len(shears_kn), lowest_floor(walls)
    layout = Layout(walls, lambda *_: np.eye(lowest + count + 1)[:, lowest + 1 :], drift_limit_rad)
    frames = _Frames(layout, np.zeros((count, count)), np.zeros((2, 0, count)))
    return frames.under(np.outer(-np.diff([*shears_kn, 0.0]), senses) / shears_kn[0])


def push_line(
    walls: Walls,
    shears_kn: Sequence[float],
    drift_limit_rad: float,
    senses: Sequence[int] = (1, -1),
    fineness: Fineness = WALL_FINENESS,
) -> list[FrameCurve | Failure]:
    """One frame under a multiple of a shear in each of its storeys, along its first stack's angle and against it.

    The drifts are those of its floors.
    """
    if any(is_crushed(stack) for stack in walls.stacks):
        return [Failure("gravity")] * len(senses)
    frames = _line(walls, shears_kn, drift_limit_rad, senses)
    outcomes: list[FrameCurve | Failure] = []
    for sense, path in zip(senses, push(frames, fineness), strict=True):
        if isinstance(path, Failure):
            outcomes.append(path)
        else:
            drifts = sense * np.diff((path.points - path.points[0])[:, : len(shears_kn)], axis=1, prepend=0.0)
            outcomes.append(FrameCurve(**vars(path.curve(shears_kn[0], drifts)), _frames=frames, _path=path))
    return outcomes


def line_drifts_mm(walls: Walls, shears_kn: Sequence[float]) -> Floats | Failure:
    """Of one elastic frame under a shear in each of its storeys, as the mean of the two senses."""
    state = _line(walls, shears_kn, 1.0, (1, -1)).loaded(shears_kn[0])
    if isinstance(state, Failure):
        return state
    drifts: Floats = np.diff(state.displacements @ np.array([0.5, -0.5]), prepend=0.0)
    return drifts


class FramedBuilding:
    """Frames tied by floors that are rigid in plan and have no stiffness out of it.

    The walls must be able to hold each floor: see `rigid_floor.instability`.
    """

    def __init__(
        self, walls: Walls, floors: Sequence[Floor], drift_limit_rad: float, *, coarse: bool = False
    ) -> None:
        self._fineness = COARSE if coarse else FRAME_FINENESS
        self._outcomes: dict[float, FrameCurve | Failure] = {}
        self._frames: _Frames | None = None
        if any(is_crushed(stack) for stack in walls.stacks):
            return
        points = [(one.x_mm, one.y_mm) for group in (walls.stacks, walls.shear_walls) for one in group]
        self._floors = plan = RigidFloors(floors, points)
        self._frames = _Frames(
            Layout(walls, plan.along, drift_limit_rad), plan.leaning, plan.angles / drift_limit_rad
        )

    def push(self, directions_deg: Sequence[float]) -> list[FrameCurve | Failure]:
        """Under a multiple of the floors' forces, towards each direction."""
        if self._frames is None:
            return [Failure("gravity")] * len(directions_deg)
        keys = [round(direction % 360, 9) for direction in directions_deg]
        if new := [key for key in dict.fromkeys(keys) if key not in self._outcomes]:
            paths = push(self._frames.under(self._floors.loads(new)), self._fineness)
            for key, path in zip(new, paths, strict=True):
                self._outcomes[key] = (
                    path
                    if isinstance(path, Failure)
                    else FrameCurve(**vars(self._floors.curve(path, key)), _frames=self._frames, _path=path)
                )
        return [self._outcomes[key] for key in keys]

    def load(self, cases: Sequence[tuple[Sequence[Floor], float]]) -> Members | Failure:
        """Of elastic frames, under each set of floor forces towards its direction."""
        if self._frames is None:
            return Failure("gravity")
        frames = self._frames.under(
            np.hstack([self._floors.forces(floors) @ units([angle]) for floors, angle in cases])
        )
        state = frames.loaded(1.0)
        return state if isinstance(state, Failure) else frames.members(frames.recorded(state))
