"""A linear structure on springs that only push."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

Vector = NDArray[np.float64]

_TOLERANCE = 1e-8
# The forces in a very stiff beam are small differences of large products.
_ROUNDING = 4 * float(np.finfo(float).eps)
_MOST_ITERATIONS = 100
# A lifted spring keeps this share of its stiffness in the tangent only, so that a step exists even for a
# part that hangs free. The residual never holds it.
_LIFTED_STIFFNESS = 1e-7
# A lift of this many times the settlement in full contact is a part that is turning over.
_RUNAWAY = 1e5


class SoilSprings:
    """`contact` turns displacements into the settlement of each spring; positive presses on the soil."""

    def __init__(self, stiffness: Any, contact: Any, springs: Vector) -> None:
        self.stiffness, self.contact, self.springs = stiffness, contact, springs
        self._magnitudes, self._gather = abs(stiffness), contact.T
        self._in_contact = stiffness + _held_by(contact, springs)
        self._full_contact = _factorised(self._in_contact)

    def reactions(self, displacement: Vector) -> Vector:
        return np.asarray(self.springs * np.maximum(self.contact @ displacement, 0))

    def solve(self, load: Vector) -> Vector | None:
        """The displacements in equilibrium with the load, or None where there are none.

        Newton's method on the potential energy, which is convex: it has a minimum or falls without end.
        """
        displacement: Vector = self._full_contact.solve(load)
        reach = _RUNAWAY * np.abs(self.contact @ displacement).max()
        for _ in range(_MOST_ITERATIONS):
            settlement = self.contact @ displacement
            if not np.abs(settlement).max() <= reach:
                return None
            unsprung = load - self.stiffness @ displacement
            residual = unsprung - self._gather @ self.reactions(displacement)
            rounding = _ROUNDING * (self._magnitudes @ np.abs(displacement)).max()
            if np.abs(residual).max() <= _TOLERANCE * np.abs(load).sum() + rounding:
                return displacement
            lifted = settlement <= 0
            released = _held_by(self.contact[lifted], (1 - _LIFTED_STIFFNESS) * self.springs[lifted])
            try:
                step = _factorised(self._in_contact - released).solve(residual)
            except RuntimeError:  # singular: nothing holds the part that has lifted
                return None
            displacement = displacement + self._step_length(step, settlement, unsprung) * step
        return None

    def _step_length(self, step: Vector, settlement: Vector, unsprung: Vector) -> float:
        """As far as the energy falls, but no more than the whole step."""
        change, bending, work = self.contact @ step, step @ (self.stiffness @ step), step @ unsprung

        def slope(length: float) -> float:
            pressed = np.maximum(settlement + length * change, 0)
            return float(length * bending - work + change @ (self.springs * pressed))

        if slope(1.0) <= 0:
            return 1.0
        low, high = 0.0, 1.0
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (low, middle) if slope(middle) > 0 else (middle, high)
        return high


def _held_by(contact: Any, springs: Vector) -> Any:
    return contact.T @ (sparse.diags_array(springs) @ contact)


def _factorised(matrix: Any) -> Any:
    return splu(
        matrix.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
    )
