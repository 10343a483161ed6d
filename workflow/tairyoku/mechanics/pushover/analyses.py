"""The two analyses: walls pushed one by one, and walls tied by rigid floors."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from tairyoku.mechanics.pushover.condensed import Condensed
from tairyoku.mechanics.pushover.floors import RigidFloors
from tairyoku.mechanics.pushover.model import Curve, Failure, Floor, Stack
from tairyoku.mechanics.pushover.stepping import BUILDING_FINENESS, COARSE, WALL_FINENESS, push
from tairyoku.mechanics.pushover.system import System, assemble, gravity_moments, is_crushed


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
    for index, size, path in zip(standing, sizes, push(Condensed(system), WALL_FINENESS), strict=True):
        if isinstance(path, Failure):
            outcomes[index] = path
        else:
            drifts = (path.points - path.points[0])[:, : len(stacks[index].panels)]
            events = tuple(replace(event, wall=index) for event in path.events)
            outcomes[index] = replace(path.curve(size, drifts), events=events)
    return outcomes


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
        self._fineness = COARSE if coarse else BUILDING_FINENESS
        self._symmetric = all(is_symmetric(stack) for stack in stacks)
        self._outcomes: dict[float, Curve | Failure] = {}
        self._system: System | None = None
        if any(is_crushed(stack) for stack in stacks):
            return
        self._floors = plan = RigidFloors(floors, [(stack.x_mm, stack.y_mm) for stack in stacks])
        walls, springs = assemble(stacks)
        kinematics = np.zeros((len(walls.heights), len(stacks), 3 * len(floors)))
        for wall, stack in enumerate(stacks):
            held = [0, *(panel.floor for panel in stack.panels)]
            moves = plan.along(stack.x_mm, stack.y_mm, stack.angle_deg)[held]
            kinematics[: len(stack.panels), wall] = np.diff(moves, axis=0)
        self._system = System(
            walls, springs, kinematics, plan.loads([0.0]), plan.leaning, plan.angles, drift_limit_rad
        )

    def push(self, directions_deg: Sequence[float]) -> list[Curve | Failure]:
        """Under a multiple of the floors' forces, towards each direction."""
        if self._system is None:
            return [Failure("gravity")] * len(directions_deg)
        keys = [round(direction % (180 if self._symmetric else 360), 9) for direction in directions_deg]
        if new := [key for key in dict.fromkeys(keys) if key not in self._outcomes]:
            system = Condensed(replace(self._system, loads=self._floors.loads(new)))
            for key, path in zip(new, push(system, self._fineness), strict=True):
                self._outcomes[key] = path if isinstance(path, Failure) else self._floors.curve(path, key)
        return [self._outcomes[key] for key in keys]
