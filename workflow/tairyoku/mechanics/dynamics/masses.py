"""The floors' masses, their modes, and the drifts that their moves cause."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh

from tairyoku.mechanics.pushover.floors import RigidFloors
from tairyoku.mechanics.pushover.model import Floats, Floor
from tairyoku.mechanics.wall_frames.model import Walls
from tairyoku.mechanics.wall_frames.seats import foot_floor

GRAVITY_MM_PER_S2 = 9806.65


@dataclass(frozen=True)
class Modes:
    """From the longest period down."""

    periods_s: Floats
    mass_shares: Floats
    """The effective mass over the whole, by mode and motion: along x, along y and in twist."""
    shapes: Floats
    """By mode, floor and motion of its centre of mass: x and y in mm and the twist in rad."""
    first: Floats
    """The first shape on the floors' freedoms, at unit modal mass."""


class Masses:
    """Each floor's weight is at its centre, and spread about it by its radius of gyration."""

    def __init__(self, walls: Walls, floors: Sequence[Floor], weights_kn: Sequence[float]) -> None:
        points = [(one.x_mm, one.y_mm) for group in (walls.stacks, walls.shear_walls) for one in group]
        self.plan = plan = RigidFloors(floors, points)
        self.centres = np.array([_centre(plan, floor)[:, number] for number, floor in enumerate(floors, 1)])
        """By floor, motion (x, y, twist) and freedom."""
        masses = np.array([(1.0, 1.0, floor.gyration_mm**2) for floor in floors])
        masses *= np.array(weights_kn)[:, None] / GRAVITY_MM_PER_S2
        self.matrix: Floats = np.einsum("fmi,fm,fmj->ij", self.centres, masses, self.centres)
        self._rigid: Floats = np.einsum("fmi,fm->im", self.centres, masses)
        self.weight_kn = float(sum(weights_kn))
        self._totals = masses.sum(0)
        self.places: list[tuple[int, int]] = []
        """The wall and the panel of each drift. Walls are counted as in an `Event`."""
        angles = []
        for number, stack in enumerate(walls.stacks):
            moves, below = plan.along(stack.x_mm, stack.y_mm, stack.angle_deg), foot_floor(stack)
            for index, panel in enumerate(stack.panels):
                self.places.append((number, index))
                angles.append((moves[panel.floor] - moves[below]) / panel.height_mm)
                below = panel.floor
        for number, wall in enumerate(walls.shear_walls, len(walls.stacks)):
            moves = plan.along(wall.x_mm, wall.y_mm, wall.angle_deg)
            self.places.append((number, 0))
            angles.append((moves[wall.floor] - moves[wall.floor - 1]) / wall.height_mm)
        self.wall_angles = np.array(angles)
        """The drift angle of each place in its wall's plane, per freedom."""

    @property
    def shaking(self) -> Floats:
        """The force on each freedom, per unit acceleration of the ground along x and along y."""
        return -self._rigid[:, :2]

    def shortest_period_s(self, stiffness: Floats) -> float:
        return float(2 * np.pi / np.sqrt(eigh(stiffness, self.matrix, eigvals_only=True)[-1]))

    def modes(self, stiffness: Floats) -> Modes | None:
        """Returns None where the building has no stiffness in some mode."""
        if not np.isfinite(stiffness).all():
            return None
        squares, shapes = eigh((stiffness + stiffness.T) / 2, self.matrix)
        if not squares[0] > 0:
            return None
        shares = (shapes.T @ self._rigid) ** 2 / self._totals
        return Modes(
            2 * np.pi / np.sqrt(squares), shares, (self.centres @ shapes).transpose(2, 0, 1), shapes[:, 0]
        )


def _centre(plan: RigidFloors, floor: Floor) -> Floats:
    x, y = (plan.along(floor.x_mm, floor.y_mm, angle) for angle in (0.0, 90.0))
    return np.array([x, y, (plan.along(floor.x_mm + 1e3, floor.y_mm, 90.0) - y) / 1e3])
