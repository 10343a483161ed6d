"""A rigid floor on walls that resist only in their own planes, at any angle.

Forces are in kN and lengths in mm. Torque is counter-clockwise.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from tairyoku.working.functions import cos_deg, sin_deg

# Within these, walls are parallel or meet in a point: no drawing is more exact.
_PARALLEL_RAD = math.radians(0.2)
_CONCURRENT_MM = 10.0


@dataclass(frozen=True)
class Resultant:
    """A force in plan, with its torque about the origin."""

    x: float = 0.0
    y: float = 0.0
    torque: float = 0.0

    @staticmethod
    def of(force: float, angle_deg: float, x_mm: float, y_mm: float) -> "Resultant":
        x, y = float(force) * cos_deg(angle_deg), float(force) * sin_deg(angle_deg)
        return Resultant(x, y, float(x_mm) * y - float(y_mm) * x)

    @staticmethod
    def total(parts: Iterable["Resultant"]) -> "Resultant":
        components = zip(*((part.x, part.y, part.torque) for part in parts), strict=True)
        return Resultant(*(math.fsum(component) for component in components))


@dataclass(frozen=True)
class WallSpring:
    """A wall in plan."""

    x_mm: float
    y_mm: float
    angle_deg: float
    stiffness_kn_per_mm: float = 1.0


class RigidFloor:
    """The 3 × 3 stiffness, taken about the centre of rigidity, where translation and twist uncouple."""

    def __init__(self, lines: Sequence[WallSpring]) -> None:
        self.stiffnesses = [float(line.stiffness_kn_per_mm) for line in lines]
        self.units = [Resultant.of(1.0, line.angle_deg, line.x_mm, line.y_mm) for line in lines]
        self.kxx = self._weighted(unit.x * unit.x for unit in self.units)
        self.kxy = self._weighted(unit.x * unit.y for unit in self.units)
        self.kyy = self._weighted(unit.y * unit.y for unit in self.units)
        self.determinant = self.kxx * self.kyy - self.kxy**2
        kx_twist = self._weighted(unit.x * unit.torque for unit in self.units)
        ky_twist = self._weighted(unit.y * unit.torque for unit in self.units)
        minus_y_mm, self.centre_x_mm = self.translation_mm(Resultant(kx_twist, ky_twist))
        self.centre_y_mm = -minus_y_mm
        self.arms_mm = [self.torque_about_centre(unit) for unit in self.units]
        self.torsion_knmm = self._weighted(arm**2 for arm in self.arms_mm)

    def _weighted(self, values: Iterable[float]) -> float:
        return math.fsum(k * value for k, value in zip(self.stiffnesses, values, strict=True))

    def torque_about_centre(self, force: Resultant) -> float:
        return force.torque - self.centre_x_mm * force.y + self.centre_y_mm * force.x

    def translation_mm(self, force: Resultant) -> tuple[float, float]:
        """Of the centre of rigidity."""
        return (
            (self.kyy * force.x - self.kxy * force.y) / self.determinant,
            (self.kxx * force.y - self.kxy * force.x) / self.determinant,
        )

    def twist_rad(self, force: Resultant) -> float:
        return self.torque_about_centre(force) / self.torsion_knmm

    def slide_mm(self, force: Resultant, index: int) -> float:
        """The translation, along one wall."""
        x_mm, y_mm = self.translation_mm(force)
        return x_mm * self.units[index].x + y_mm * self.units[index].y

    def spread(self, force: Resultant) -> list[float]:
        """What each wall takes."""
        twist = self.twist_rad(force)
        return [
            stiffness * (self.slide_mm(force, index) + twist * self.arms_mm[index])
            for index, stiffness in enumerate(self.stiffnesses)
        ]


def instability(lines: Sequence[WallSpring]) -> Literal["no_wall", "parallel", "concurrent"] | None:
    """Why walls cannot hold a floor, whatever their stiffness."""
    if not lines:
        return "no_wall"
    if all(abs(sin_deg(line.angle_deg - lines[0].angle_deg)) < _PARALLEL_RAD for line in lines):
        return "parallel"
    floor = RigidFloor([WallSpring(line.x_mm, line.y_mm, line.angle_deg) for line in lines])
    return "concurrent" if max(abs(arm) for arm in floor.arms_mm) < _CONCURRENT_MM else None
