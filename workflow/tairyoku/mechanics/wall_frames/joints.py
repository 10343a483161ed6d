"""The forces and tangents of all joints at once.

Their deformations run: the opening of each bed, the turn of each bed, then all that deform alone. Tangents have one
more row for each bed, which couples its opening and its turn.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

import numpy as np
from scipy import sparse

from tairyoku.mechanics.pushover.model import Floats
from tairyoku.mechanics.pushover.springs import Backbone, Springs
from tairyoku.mechanics.wall_frames.parts import TURN, Bed, Parts, Spring

Sparse = Any
# An open or crushed bed is given this share of its stiffness. It affects the iterations, not the forces.
_LEAST_SLOPE = 1e-7


class Laws(Protocol):
    """Springs of one freedom each, by spring and analysis. A law with other loops takes the place of `Backbones`."""

    def no_memory(self, cases: int) -> Floats: ...

    def respond(self, stretch: Floats, memory: Floats) -> tuple[Floats, Floats]:
        """The force, and a tangent above zero."""

    def remember(self, stretch: Floats, memory: Floats) -> Floats: ...


class Backbones:
    """Multilinear springs that unload at their steepest slope until they are slack."""

    def __init__(self, springs: Sequence[Spring]) -> None:
        numbers = {law: number for number, law in enumerate(dict.fromkeys(one.law for one in springs))}
        self._springs = Springs(
            [
                Backbone(np.array(law.corners_mm), np.array(law.forces_kn), np.zeros(len(law.forces_kn)))
                for law in numbers
            ]
        )
        self._laws = np.array([[numbers[one.law]] for one in springs])
        self._lowest = np.array([[0.0 if one.one_way else -np.inf] for one in springs])

    def no_memory(self, cases: int) -> Floats:
        return np.zeros((2, len(self._laws), cases))

    def respond(self, stretch: Floats, memory: Floats) -> tuple[Floats, Floats]:
        force, tangent = self._springs.respond(self._laws, np.maximum(stretch, self._lowest), memory)
        return force, np.where(stretch < self._lowest, self._springs.least[self._laws], tangent)

    def remember(self, stretch: Floats, memory: Floats) -> Floats:
        return self._springs.permanent_sets(self._laws, np.maximum(stretch, self._lowest), memory)


class Beds:
    """Integrated exactly, without fibres. A bed retraces its path when it unloads."""

    def __init__(self, beds: Sequence[Bed]) -> None:
        table = np.array(
            [(bed.length_mm / 2e3, 1e3 * bed.kn_per_mm2, 1e3 * bed.crushing_kn_per_mm) for bed in beds]
        )
        self._half, self._slope, self._crushing = table.reshape(-1, 3).T[:, :, None]
        self._yield = self._crushing / self._slope
        self._least = 2 * _LEAST_SLOPE * self._slope * self._half

    def respond(self, opening: Floats, turn: Floats) -> tuple[list[Floats], list[Floats]]:
        """Tension and moment; then the tangents of opening, of turn, and between them."""
        half, size, sense = self._half, np.maximum(np.abs(turn), 1e-30), np.copysign(1.0, turn)
        # Where contact and crushing start, from the centre towards the toe. A bed at rest is closed.
        contact = np.clip((opening - 1e-20) / size, -half, half)
        crushed = np.clip((opening + self._yield) / size, -half, half)
        width, middle = crushed - contact, (crushed + contact) / 2
        slope, block = self._slope * width, self._crushing * (half - crushed)
        elastic, own = slope * (size * middle - opening), slope * width**2 / 12
        moment = elastic * middle + own * size + block * (half + crushed) / 2
        tangents = [
            slope + self._least,
            slope * middle**2 + own + self._least * half**2 / 3,
            -sense * slope * middle,
        ]
        return [-elastic - block, sense * moment], tangents


class Joints:
    def __init__(self, parts: Parts, laws: Callable[[Sequence[Spring]], Laws] = Backbones) -> None:
        self.pairs = len(parts.beds)
        paired = [3 * bed.part + bed.normal for bed in parts.beds] + [
            3 * bed.part + TURN for bed in parts.beds
        ]
        self.components = list(dict.fromkeys([*paired, *(c for one in parts.springs for c in one.stretch)]))
        rows = {component: row for row, component in enumerate(self.components)}
        self._beds, self._laws = Beds(parts.beds), laws(parts.springs)
        self._stretch = matrix(
            [{rows[c]: share for c, share in one.stretch.items()} for one in parts.springs], len(rows)
        )
        self._gather = self._stretch.T.tocsr()
        openings, turns = self._gather[: self.pairs], self._gather[self.pairs : 2 * self.pairs]
        self._slopes = sparse.vstack([self._gather.multiply(self._gather), openings.multiply(turns)]).tocsr()

    def no_memory(self, cases: int) -> Floats:
        return self._laws.no_memory(cases)

    def remember(self, deformations: Floats, memory: Floats) -> Floats:
        return self._laws.remember(self._stretch @ deformations, memory)

    def respond(self, deformations: Floats, memory: Floats) -> tuple[Floats, Floats]:
        pulls, slopes = self._laws.respond(self._stretch @ deformations, memory)
        forces, tangents = self._gather @ pulls, self._slopes @ slopes
        opening, turn, coupling = self._rows
        bed_forces, bed_tangents = self._beds.respond(deformations[opening], deformations[turn])
        for rows, force in zip((opening, turn), bed_forces, strict=True):
            forces[rows] += force
        for rows, tangent in zip((opening, turn, coupling), bed_tangents, strict=True):
            tangents[rows] += tangent
        return forces, tangents

    def inverse(self, tangents: Floats) -> Floats:
        opening, turn, coupling = self._rows
        determinant = tangents[opening] * tangents[turn] - tangents[coupling] ** 2
        inverse = 1 / tangents
        inverse[opening], inverse[turn] = tangents[turn] / determinant, tangents[opening] / determinant
        inverse[coupling] = -tangents[coupling] / determinant
        return inverse

    def times(self, tangents: Floats, values: Floats) -> Floats:
        """Applies tangents, or their inverse."""
        opening, turn, coupling = self._rows
        product = tangents[: len(values)] * values
        product[opening] += tangents[coupling] * values[turn]
        product[turn] += tangents[coupling] * values[opening]
        return product

    @property
    def _rows(self) -> tuple[slice, slice, slice]:
        return slice(self.pairs), slice(self.pairs, 2 * self.pairs), slice(len(self.components), None)


def matrix(rows: Sequence[Mapping[int, float]], columns: int) -> Sparse:
    starts = np.cumsum([0, *map(len, rows)])
    values = np.array([value for row in rows for value in row.values()], dtype=float)
    places = np.array([column for row in rows for column in row], dtype=np.intp)
    return sparse.csr_array((values, places, starts), shape=(len(rows), columns))
