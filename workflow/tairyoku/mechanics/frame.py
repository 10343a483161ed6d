"""Linear analysis of a 3D frame, and its lowest vertical frequency. Units are N, mm and s; z is up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from tairyoku.mechanics.frame_element import DIRECTIONS, Array, Bar, Element, ElementLoad
from tairyoku.mechanics.memory import remembered

GRAVITY_MM_PER_S2 = 9806.65
RESIDUAL_LIMIT = 1e-6
"""Of the unbalanced forces over the applied ones."""

# With the stiffness scaled to a unit diagonal, a mode softer than this is a mechanism.
_SOFTEST = 1e-12
_MASSES_PER_ELEMENT = 8


class MechanismError(Exception):
    def __init__(self, node: int, direction: str) -> None:
        super().__init__(f"node {node} is free in {direction}")
        self.node, self.direction = node, direction


class ResidualError(Exception):
    """The solution does not balance the loads."""


@dataclass(frozen=True)
class Frame:
    nodes: Array
    elements: Sequence[Element]
    held: Mapping[int, Array]
    """By node, rows of six: each is a combination of its freedoms that a support holds."""


@dataclass(frozen=True)
class Solution:
    bars: list[Bar]
    displacements: Array
    reactions: Array
    """Both by node, direction and case."""
    residual: float

    def state(self, element: int, x: Array) -> tuple[Array, Array]:
        """See `Bar.state`."""
        return self.bars[element].state(self.displacements.reshape(-1, self.displacements.shape[2]), x)


def holding(*directions: str) -> Array:
    """Rows of `Frame.held` for global directions."""
    return np.eye(6)[[DIRECTIONS.index(direction) for direction in directions]]


@remembered
def solve(
    frame: Frame, cases: int, loads: Sequence[ElementLoad] = (), nodal: Array | None = None
) -> Solution:
    """`nodal` is by node, direction and case. Raises `MechanismError` or `ResidualError`."""
    bars = _bars(frame, loads, cases)
    forces = np.zeros((6 * len(frame.nodes), cases)) if nodal is None else nodal.reshape(-1, cases).copy()
    for bar in bars:
        forces[bar.freedoms] -= bar.fixed_end_forces
    system = _System(frame, bars)
    displacements = system.displacements(forces)
    reactions = system.stiffness @ displacements - forces
    residual = system.residual(reactions, forces)
    return Solution(bars, displacements.reshape(-1, 6, cases), reactions.reshape(-1, 6, cases), residual)


@remembered
def lowest_frequency(
    frame: Frame, factors: Array, loads: Sequence[ElementLoad], nodal: Array | None = None
) -> float:
    """In Hz, with the downward loads of this combination as masses that move vertically."""
    nodes, pieces = list(frame.nodes), []
    weights = np.zeros(len(nodes) + (_MASSES_PER_ELEMENT - 1) * len(frame.elements))
    if nodal is not None:
        weights[: len(nodes)] = -nodal[:, 2] @ factors
    for bar in _bars(frame, loads, len(factors)):
        element, x = bar.element, np.linspace(0, bar.length, _MASSES_PER_ELEMENT + 1)
        chain = [element.start, *range(len(nodes), len(nodes) + len(x) - 2), element.end]
        nodes += [frame.nodes[element.start] + place * bar.axes[0] for place in x[1:-1]]
        # Differences of the load's second integral share it between the nodes by the lever rule.
        total, moments = (-factors @ np.tensordot(bar.axes[:, 2], bar.integral(n, x), 1) for n in (1, 2))
        weights[chain] += np.diff(np.diff(moments) / x[1], prepend=0.0, append=total[-1])
        alike: dict[frozenset[int], Bar] = {}
        for start, end in pairwise(chain):
            released = frozenset(
                f for f in element.released if (start == chain[0] if f < 6 else end == chain[-1])
            )
            if released not in alike:
                ends = np.array([np.zeros(3), x[1] * bar.axes[0]])
                alike[released] = Bar(replace(element, start=0, end=1, released=released), ends, (), 1)
            pieces.append(alike[released].between(start, end))
    fine = Frame(np.array(nodes), [piece.element for piece in pieces], frame.held)
    heavy = np.flatnonzero(weights > 0)
    roots = np.zeros((6 * len(nodes), len(heavy)))
    roots[6 * heavy + 2, np.arange(len(heavy))] = np.sqrt(weights[heavy] / GRAVITY_MM_PER_S2)
    dynamic = roots.T @ _System(fine, pieces).displacements(roots)
    softest = np.linalg.eigvalsh(dynamic).max(initial=0.0)
    return float(1 / (2 * np.pi * np.sqrt(softest))) if softest > 0 else np.inf


def _bars(frame: Frame, loads: Sequence[ElementLoad], cases: int) -> list[Bar]:
    own: list[list[ElementLoad]] = [[] for _ in frame.elements]
    for load in loads:
        own[load.element].append(load)
    return [Bar(element, frame.nodes, on, cases) for element, on in zip(frame.elements, own, strict=True)]


class _System:
    """The stiffness of the free directions, scaled to a unit diagonal and factorised."""

    def __init__(self, frame: Frame, bars: Sequence[Bar]) -> None:
        size = 6 * len(frame.nodes)
        freedoms = np.array([bar.freedoms for bar in bars])
        places = np.repeat(freedoms, 12, axis=1).ravel(), np.tile(freedoms, 12).ravel()
        values = np.array([bar.stiffness for bar in bars]).ravel()
        self.stiffness = sparse.csr_array((values, places), shape=(size, size))
        # Rotations times this length compare with translations, and moments over it with forces.
        self.arms = np.tile(np.repeat([1.0, np.mean([bar.length for bar in bars])], 3), len(frame.nodes))
        blocks = np.zeros((len(frame.nodes), 6, 6))
        for bar in bars:
            blocks[bar.element.start] += bar.stiffness[:6, :6]
            blocks[bar.element.end] += bar.stiffness[6:, 6:]
        projectors = np.tile(np.eye(6), (len(frame.nodes), 1, 1))
        for node, rows in frame.held.items():
            if len(rows):
                _, sizes, directions = np.linalg.svd(rows, full_matrices=False)
                projectors[node] -= directions[sizes > 1e-9].T @ directions[sizes > 1e-9]
        projectors[np.abs(projectors) < 1e-12] = 0.0
        self.projectors = projectors
        self.basis = _free_directions(projectors, blocks)
        if self.basis.shape[1]:
            self._factorise(sparse.csc_array(self.basis.T @ self.stiffness @ self.basis))

    def _factorise(self, matrix: Any) -> None:
        """A member that can spin about its own axis moves no node: hold that, and refuse any other free mode."""
        count = matrix.shape[0]
        while True:
            self.matrix = matrix
            self.factor = splu(sparse.csc_array(matrix + 0.01 * _SOFTEST * sparse.eye_array(count)))
            mode = np.cos(np.arange(count) ** 2.0)
            for _ in range(4):
                mode = self.factor.solve(mode)
                mode /= np.linalg.norm(mode)
            if mode @ (matrix @ mode) > _SOFTEST:
                return
            motion = np.abs(self.basis @ mode * self.arms).reshape(-1, 6)
            if motion[:, :3].max() > 1e-4 * motion.max():
                node, direction = divmod(int(motion[:, :3].round(12).argmax()), 3)
                raise MechanismError(node, DIRECTIONS[direction])
            spin = [int(np.abs(mode).argmax())]
            matrix = matrix + sparse.csc_array(([1.0], (spin, spin)), shape=matrix.shape)

    def displacements(self, forces: Array) -> Array:
        if not self.basis.shape[1]:
            return np.zeros_like(forces)
        scaled = self.basis.T @ forces
        solution = self.factor.solve(scaled)
        # Refinement takes out the small shift that let a singular matrix be factorised.
        for _ in range(2):
            solution += self.factor.solve(scaled - self.matrix @ solution)
        result: Array = self.basis @ solution
        return result

    def residual(self, reactions: Array, forces: Array) -> float:
        """The largest force that no support takes, over the largest load of its case."""
        unbalanced = (self.projectors @ reactions.reshape(-1, 6, forces.shape[1])).reshape(forces.shape)
        largest = np.abs(forces / self.arms[:, None]).max(axis=0)
        shares = (np.abs(unbalanced / self.arms[:, None]) / np.where(largest > 0, largest, 1.0)).max(axis=1)
        node, direction = divmod(int(shares.argmax()), 6)
        if shares.max() > 1e-3 and direction >= 3:
            raise MechanismError(node, DIRECTIONS[direction])
        if not shares.max() <= RESIDUAL_LIMIT:
            raise ResidualError(f"{shares.max():.1e}")
        return float(shares.max())


def _free_directions(projectors: Array, blocks: Array) -> Any:
    """Columns of unit stiffness that span each node's free motion, less rotations that no member resists."""
    rows, columns, values = [], [], []
    count = 0
    for first in (0, 3):
        part = slice(first, first + 3)
        free, block = projectors[:, part, part], blocks[:, part, part]
        scale = np.trace(block, axis1=1, axis2=2)[:, None, None]
        scale = np.where(scale > 0, scale, 1.0)
        # Held directions get the eigenvalue −1, so that they part from free ones without stiffness.
        shares, vectors = np.linalg.eigh(free @ (block / scale) @ free + free - np.eye(3))
        loose = np.argwhere(np.abs(shares) < _SOFTEST)
        if first == 0 and len(loose):
            node, index = loose[0]
            raise MechanismError(int(node), DIRECTIONS[int(np.abs(vectors[node, :, index]).argmax())])
        nodes, indices = np.nonzero(shares >= _SOFTEST)
        rows.append((6 * nodes[:, None] + first + np.arange(3)).ravel())
        columns.append(np.repeat(count + np.arange(len(nodes)), 3))
        stiffness = shares[nodes, indices] * scale[nodes, 0, 0]
        values.append((vectors[nodes, :, indices] / np.sqrt(stiffness)[:, None]).ravel())
        count += len(nodes)
    places = np.concatenate(rows), np.concatenate(columns)
    return sparse.csr_array((np.concatenate(values), places), shape=(6 * len(blocks), count))
