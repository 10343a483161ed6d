"""The two analyses: walls pushed one by one, and walls tied by rigid floors."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tairyoku.mechanics.pushover.model import Curve, Failure, Floats, Floor, Stack
from tairyoku.mechanics.pushover.stepping import Fineness, push
from tairyoku.mechanics.pushover.system import System, assemble, gravity_moments, is_crushed

_WALL_FINENESS = Fineness(steps=24, bend=0.003)
_BUILDING_FINENESS = Fineness(steps=16, bend=0.008)
# Enough where only the state at the limit is wanted.
_COARSE = Fineness(steps=5, bend=np.inf)


def is_symmetric(stack: Stack) -> bool:
    """Whether it answers a push in either sense alike."""
    return not any(gravity_moments(stack.panels))


def push_walls(
    stacks: Sequence[Stack], shears_kn: Sequence[Sequence[float]], drift_limit_rad: float
) -> list[Curve | Failure]:
    """Each wall alone, under a multiple of the given shear in each of its panels."""
    outcomes: list[Curve | Failure] = [Failure("gravity")] * len(stacks)
    standing = [index for index, stack in enumerate(stacks) if not is_crushed(stack)]
    if not standing:
        return outcomes
    walls, springs = assemble([stacks[index] for index in standing])
    count = len(walls.heights)
    loads = np.zeros((count, len(standing)))
    for case, index in enumerate(standing):
        loads[: len(shears_kn[index]), case] = shears_kn[index]
    sizes = np.abs(loads).max(0)
    system = System(
        walls.apart(),
        springs,
        kinematics=np.eye(count)[:, None, :],
        loads=loads / sizes,
        leaning=np.zeros((count, count)),
        floor_angles=np.zeros((2, 0, count)),
        drift_limit_rad=drift_limit_rad,
    )
    for index, size, path in zip(standing, sizes, push(system, _WALL_FINENESS), strict=True):
        if isinstance(path, Failure):
            outcomes[index] = path
        else:
            drifts = path.displacements[:, : len(stacks[index].panels)]
            events = tuple(replace(event, wall=index) for event in path.events)
            outcomes[index] = Curve(
                path.factors / size, drifts, events, path.residual, path.connector_usage, path.peaks
            )
    return outcomes


class _Plan:
    """Floor freedoms about the middle of the walls: x, y, and the turn times the size of the plan."""

    def __init__(self, stacks: Sequence[Stack]) -> None:
        points = np.array([(stack.x_mm, stack.y_mm) for stack in stacks])
        self.centre = points.mean(0)
        self.size = max(float(np.sqrt(((points - self.centre) ** 2).sum(1).mean())), 1000.0)

    def motion(self, x_mm: float, y_mm: float) -> Floats:
        """Of a point in x and y, per freedom."""
        x, y = (np.array([x_mm, y_mm]) - self.centre) / self.size
        return np.array([[1.0, 0.0, -y], [0.0, 1.0, x]])

    def along(self, stack: Stack) -> Floats:
        angle = np.radians(stack.angle_deg)
        motion: Floats = np.array([np.cos(angle), np.sin(angle)]) @ self.motion(stack.x_mm, stack.y_mm)
        return motion


class Diaphragms:
    """Walls tied by floors that are rigid in plan and have no stiffness out of it.

    The walls must be able to hold each floor: see `rigid_floor.instability`.
    """

    def __init__(
        self,
        stacks: Sequence[Stack],
        floors: Sequence[Floor],
        drift_limit_rad: float,
        *,
        coarse: bool = False,
    ) -> None:
        self._fineness = _COARSE if coarse else _BUILDING_FINENESS
        self._symmetric = all(is_symmetric(stack) for stack in stacks)
        self._outcomes: dict[float, Curve | Failure] = {}
        self._system: System | None = None
        if any(is_crushed(stack) for stack in stacks):
            return
        plan, (walls, springs) = _Plan(stacks), assemble(stacks)
        # Row 0 is the ground.
        at = np.eye(len(floors) + 1)[:, 1:]
        kinematics = np.zeros((len(walls.heights), len(stacks), 3 * len(floors)))
        for wall, stack in enumerate(stacks):
            held = [0, *(panel.floor for panel in stack.panels)]
            kinematics[: len(stack.panels), wall] = np.kron(np.diff(at[held], axis=0), plan.along(stack))
        storeys, heights = np.diff(at, axis=0), np.array([floor.height_mm for floor in floors])
        motions = [plan.motion(floor.x_mm, floor.y_mm) for floor in floors]
        leaning = np.zeros((3 * len(floors),) * 2)
        for count, (floor, motion) in enumerate(zip(floors, motions, strict=True), 1):
            spread = motion.T @ motion + np.diag([0, 0, (floor.gyration_mm / plan.size) ** 2])
            leaning += floor.leaning_kn * np.kron(
                storeys[:count].T / heights[:count] @ storeys[:count], spread
            )
        self._total_kn = sum(floor.force_kn for floor in floors)
        self._forces = np.hstack(
            [floor.force_kn * motion for floor, motion in zip(floors, motions, strict=True)]
        )
        self._drifts = np.stack([np.kron(*pair) for pair in zip(storeys, motions, strict=True)], axis=1)
        angles = self._drifts / heights[:, None]
        self._system = System(walls, springs, kinematics, self._forces.T, leaning, angles, drift_limit_rad)

    def push(self, directions_deg: Sequence[float]) -> list[Curve | Failure]:
        """Under a multiple of the floors' forces, towards each direction."""
        if self._system is None:
            return [Failure("gravity")] * len(directions_deg)
        keys = [round(direction % (180 if self._symmetric else 360), 9) for direction in directions_deg]
        if new := [key for key in dict.fromkeys(keys) if key not in self._outcomes]:
            towards = np.array([np.cos(np.radians(new)), np.sin(np.radians(new))])
            system = replace(self._system, loads=self._forces.T @ towards / self._total_kn)
            for key, unit, path in zip(new, towards.T, push(system, self._fineness), strict=True):
                if isinstance(path, Failure):
                    self._outcomes[key] = path
                else:
                    drifts = path.displacements @ np.tensordot(unit, self._drifts, 1).T
                    self._outcomes[key] = Curve(
                        path.factors / self._total_kn,
                        drifts,
                        path.events,
                        path.residual,
                        path.connector_usage,
                        path.peaks,
                    )
        return [self._outcomes[key] for key in keys]
