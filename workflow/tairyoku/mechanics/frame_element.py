"""A straight Timoshenko beam, exact for point loads and linearly varying loads. Units are N and mm.

Local x runs from start to end and local z along the section's depth. An end has six freedoms, in the order
of `DIRECTIONS`.
"""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Vector = tuple[float, float, float]

DIRECTIONS = ("x", "y", "z", "rx", "ry", "rz")
_FACTORIALS = np.array([1.0, 1.0, 2.0, 6.0, 24.0, 120.0])
# The freedoms of bending towards y and towards z, and the signs that turn rotations into slopes.
_PLANES = (([1, 5, 7, 11], np.ones(4)), ([2, 4, 8, 10], np.array([1.0, -1.0, 1.0, -1.0])))


@dataclass(frozen=True)
class Rigidity:
    axial: float
    torsion: float
    bending: tuple[float, float]
    """EI, for deflection towards local y and towards local z."""
    shear: tuple[float, float]
    """G times the shear area, in the same order."""


@dataclass(frozen=True)
class Element:
    start: int
    end: int
    rigidity: Rigidity
    released: frozenset[int] = frozenset()
    """End rotations that pass no moment: 3 to 5 at the start, 9 to 11 at the end."""
    up: Vector = (0.0, 0.0, 1.0)
    """Any vector in the plane of local x and z."""


@dataclass(frozen=True)
class ElementLoad:
    """Forces per length in global axes, from `start` to `end`; where these are equal, `first` is a point load."""

    case: int
    element: int
    start: float
    end: float
    first: Vector
    last: Vector


class Bar:
    """An element in its place, with its loads: stiffness, fixed-end forces, and the state along it."""

    def __init__(self, element: Element, nodes: Array, loads: Sequence[ElementLoad], cases: int) -> None:
        self.element, self.rigidity, self.cases = element, element.rigidity, cases
        chord = nodes[element.end] - nodes[element.start]
        self.length = float(np.linalg.norm(chord))
        along = chord / self.length
        depth = np.array(element.up) - np.dot(element.up, along) * along
        depth /= np.linalg.norm(depth)
        self.axes = np.array([along, np.cross(depth, along), depth])
        self.rotation = (np.eye(4)[:, None, :, None] * self.axes[None, :, None, :]).reshape(12, 12)
        self._expand(loads)
        self._stiffness, self._fixed = self._local_stiffness(), self._fixed_end_forces()
        # End displacements of the bar itself from those of its nodes; they differ at a release.
        self._follow, self._offset = np.eye(12), np.zeros((12, cases))
        if released := sorted(element.released):
            flexibility = np.linalg.inv(self._stiffness[np.ix_(released, released)])
            self._follow[released] -= flexibility @ self._stiffness[released]
            self._follow[:, released] = 0.0
            self._offset[released] = -flexibility @ self._fixed[released]
        condensed = self._follow.T @ self._stiffness @ self._follow
        # What cancels on paper must be zero, or rounding would pass for stiffness and hide a mechanism.
        condensed[np.abs(condensed) < 1e-11 * np.abs(self._stiffness)] = 0.0
        self.stiffness: Array = self.rotation.T @ condensed @ self.rotation
        self.fixed_end_forces: Array = self.rotation.T @ self._follow.T @ self._fixed

    @property
    def freedoms(self) -> NDArray[np.int64]:
        return np.array([6 * node + i for node in (self.element.start, self.element.end) for i in range(6)])

    def between(self, start: int, end: int) -> "Bar":
        """The same bar between two other nodes that lie as its own do."""
        twin = copy(self)
        twin.element = replace(self.element, start=start, end=end)
        return twin

    def _expand(self, loads: Sequence[ElementLoad]) -> None:
        """Write the loads as Macaulay terms c·<x − a>ⁿ/n!, a point load being of order −1."""
        terms: list[tuple[int, float, int, Array]] = []
        for load in loads:
            first, last = self.axes @ load.first, self.axes @ load.last
            start, end = (min(max(place, 0.0), self.length) for place in (load.start, load.end))
            if load.start == load.end:
                terms.append((load.case, start, -1, first))
            elif end > start:
                terms += [(load.case, start, 0, first), (load.case, end, 0, -last)]
                if load.first != load.last:
                    slope = (last - first) / (end - start)
                    terms += [(load.case, start, 1, slope), (load.case, end, 1, -slope)]
        self.places = np.array([term[1] for term in terms])
        self._orders = np.array([term[2] for term in terms], dtype=int)
        self._coefficients = np.zeros((3, self.cases, len(terms)))
        for index, (case, _, _, vector) in enumerate(terms):
            self._coefficients[:, case, index] = vector

    def integral(self, times: int, x: Array) -> Array:
        """The load integrated from the start, by local axis, case and place. It counts a point load at x."""
        past = x[None, :] - self.places[:, None]
        powers = (self._orders + times)[:, None]
        result: Array = self._coefficients @ (np.where(past >= 0, past**powers, 0.0) / _FACTORIALS[powers])
        return result

    def _local_stiffness(self) -> Array:
        length, rigidity, matrix = self.length, self.rigidity, np.zeros((12, 12))
        for index, value in ((0, rigidity.axial), (3, rigidity.torsion)):
            matrix[index::6, index::6] = value / length * np.array([[1, -1], [-1, 1]])
        for (freedoms, signs), bending, shear in zip(_PLANES, rigidity.bending, rigidity.shear, strict=True):
            phi = 12 * bending / (shear * length**2)
            arm, near, far = 6 * length, (4 + phi) * length**2, (2 - phi) * length**2
            block = np.array(
                [[12, arm, -12, arm], [arm, near, -arm, far], [-12, -arm, 12, -arm], [arm, far, -arm, near]]
            )
            matrix[np.ix_(freedoms, freedoms)] = (
                bending / (length**3 * (1 + phi)) * block * np.outer(signs, signs)
            )
        return matrix

    def _fixed_end_forces(self) -> Array:
        length, forces = self.length, np.zeros((12, self.cases))
        if not len(self.places):
            return forces
        first, second, third, fourth = (self.integral(n, np.array([length]))[:, :, 0] for n in (1, 2, 3, 4))
        forces[0] = -second[0] / length
        forces[6] = -forces[0] - first[0]
        for axis, (freedoms, signs) in enumerate(_PLANES, start=1):
            ratio = self.rigidity.bending[axis - 1] / self.rigidity.shear[axis - 1]
            # The start's force and moment that leave the far end with neither rotation nor deflection.
            force = (fourth[axis] - ratio * second[axis] - third[axis] * length / 2) / (
                length**3 / 12 + ratio * length
            )
            moment = force * length / 2 + third[axis] / length
            ends = [force, moment, -force - first[axis], force * length + second[axis] - moment]
            forces[freedoms] = signs[:, None] * np.array(ends)
        return forces

    def state(self, displacements: Array, x: Array) -> tuple[Array, Array]:
        """Section forces and global translations at x, by component, case and place.

        The forces are tension, shear along y and z, torque, and the moments of bending towards z and towards y.
        A moment is positive when it stretches the side of negative z or y, and its slope is the shear.
        """
        ends = self._follow @ self.rotation @ displacements[self.freedoms] + self._offset
        start = (self._stiffness @ ends + self._fixed)[:6, :, None]
        first, second, fourth = (self.integral(times, x) for times in (1, 2, 4))
        forces, moved = np.zeros((6, self.cases, len(x))), np.zeros((3, self.cases, len(x)))
        forces[0], forces[3] = -start[0] - first[0], -start[3]
        moved[0] = ends[0, :, None] - (start[0] * x + second[0]) / self.rigidity.axial
        for axis, (freedoms, signs) in enumerate(_PLANES, start=1):
            turn, force = freedoms[1], start[axis]
            moment = signs[1] * start[turn]
            forces[axis], forces[turn] = force + first[axis], force * x + second[axis] - moment
            moved[axis] = (
                ends[axis, :, None]
                + signs[1] * ends[turn, :, None] * x
                + (force * x**3 / 6 - moment * x**2 / 2 + fourth[axis]) / self.rigidity.bending[axis - 1]
                - (force * x + second[axis]) / self.rigidity.shear[axis - 1]
            )
        return forces, np.einsum("ji,jcs->ics", self.axes, moved)
