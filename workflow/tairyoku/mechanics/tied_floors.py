"""Rigid floors one above another, tied together by walls that bend through several storeys.

Forces are in kN and lengths in mm. The unknowns are each storey's drift in plan: along X, along Y and its twist.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tairyoku.mechanics.rigid_floor import Resultant, WallSpring


@dataclass(frozen=True)
class Cantilever:
    """Consecutive storeys of one wall, from the bottom up. All its lines point the same way."""

    first: int
    """The index of its lowest storey."""
    lines: Sequence[WallSpring]
    flexibility: Sequence[Sequence[float]]
    """The drift of each storey under a unit shear in each."""
    held: Sequence[bool]
    """Whether the floor on top of each storey holds it. The last does."""


class TiedFloors:
    """The walls that each floor holds must be stable: see `rigid_floor.instability`."""

    def __init__(self, walls: Sequence[Cantilever], storeys: int) -> None:
        # About the middle of the walls, so that a plan far from the origin loses no digits.
        self._centre = np.mean([(line.x_mm, line.y_mm) for wall in walls for line in wall.lines], axis=0)
        self._stiffness = np.zeros((3 * storeys, 3 * storeys))
        self._shears: list[NDArray[np.float64]] = []
        for wall in walls:
            drifts = np.zeros((len(wall.lines), storeys, 3))
            for index, line in enumerate(wall.lines):
                unit = Resultant.of(1.0, line.angle_deg, line.x_mm, line.y_mm)
                drifts[index, wall.first + index] = self._about_centre(unit)
            kinematics = drifts.reshape(len(wall.lines), -1)
            # Storeys between two floors that hold the wall share one shear.
            runs = np.eye(sum(wall.held))[np.cumsum([0, *wall.held[:-1]])]
            flexibility = runs.T @ np.array(wall.flexibility, dtype=float) @ runs
            self._shears.append(runs @ np.linalg.solve(flexibility, runs.T @ kinematics))
            self._stiffness += kinematics.T @ self._shears[-1]

    def _about_centre(self, force: Resultant) -> tuple[float, float, float]:
        x_mm, y_mm = self._centre
        return force.x, force.y, (force.torque - x_mm * force.y + y_mm * force.x) / 1e3

    def spread(self, storey_forces: Sequence[Resultant]) -> list[list[float]]:
        """Returns the shear in each storey of each wall. A storey's force is the sum of all at and above its top."""
        loads = np.concatenate([self._about_centre(force) for force in storey_forces])
        drifts = np.linalg.solve(self._stiffness, loads)
        return [(shears @ drifts).tolist() for shears in self._shears]
