"""Rigid floors as degrees of freedom: x, y and the turn times the size of the plan, about the middle of the walls."""

from collections.abc import Sequence

import numpy as np

from tairyoku.mechanics.pushover.model import Curve, Floats, Floor
from tairyoku.mechanics.pushover.stepping import Path


class RigidFloors:
    def __init__(self, floors: Sequence[Floor], wall_points_mm: Sequence[tuple[float, float]]) -> None:
        points = np.array(wall_points_mm)
        self._centre = points.mean(0)
        self._size = max(float(np.sqrt(((points - self._centre) ** 2).sum(1).mean())), 1000.0)
        self.freedoms = 3 * len(floors)
        # Row 0 is the ground.
        self._at = np.eye(len(floors) + 1)[:, 1:]
        storeys, heights = np.diff(self._at, axis=0), np.array([floor.height_mm for floor in floors])
        motions = [self._motion(floor.x_mm, floor.y_mm) for floor in floors]
        self.leaning = np.zeros((self.freedoms, self.freedoms))
        """The stiffness that P-Δ takes away."""
        for count, (floor, motion) in enumerate(zip(floors, motions, strict=True), 1):
            spread = motion.T @ motion + np.diag([0, 0, (floor.gyration_mm / self._size) ** 2])
            self.leaning += floor.leaning_kn * np.kron(
                storeys[:count].T / heights[:count] @ storeys[:count], spread
            )
        self.total_kn = sum(floor.force_kn for floor in floors)
        self._forces = self.forces(floors)
        self._drifts = np.stack([np.kron(*pair) for pair in zip(storeys, motions, strict=True)], axis=1)
        self.angles = self._drifts / heights[:, None]
        """Drift angle by component (x, y) and floor, per freedom."""

    def _motion(self, x_mm: float, y_mm: float) -> Floats:
        """Of a point in x and y, per freedom of its floor."""
        x, y = (np.array([x_mm, y_mm]) - self._centre) / self._size
        return np.array([[1.0, 0.0, -y], [0.0, 1.0, x]])

    def along(self, x_mm: float, y_mm: float, angle_deg: float) -> Floats:
        """How far the ground and each floor move along a line in plan, per freedom."""
        return np.asarray(np.kron(self._at, units([angle_deg]).T @ self._motion(x_mm, y_mm)), dtype=float)

    def forces(self, floors: Sequence[Floor]) -> Floats:
        """On the freedoms, when these floors' forces act along x and along y."""
        return np.hstack([floor.force_kn * self._motion(floor.x_mm, floor.y_mm) for floor in floors]).T

    def loads(self, directions_deg: Sequence[float]) -> Floats:
        """By freedom and direction, for a base shear of 1."""
        return self._forces @ units(directions_deg) / self.total_kn

    def curve(self, path: Path, direction_deg: float) -> Curve:
        """The floors' displacements come first in what the path recorded."""
        moves = (path.points - path.points[0])[:, : self.freedoms]
        drifts = moves @ np.tensordot(units([direction_deg])[:, 0], self._drifts, 1).T
        return path.curve(self.total_kn, drifts)


def units(directions_deg: Sequence[float]) -> Floats:
    """By component (x, y) and direction."""
    angles = np.radians(directions_deg)
    return np.array([np.cos(angles), np.sin(angles)])
