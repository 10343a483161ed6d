"""The frames' matrices, and each frame condensed to the floors that hold it.

The unknown forces are the redundants within frames and then the floors' grips, by slot and frame. A redundant strains
only the piers and lintels round one opening, so their flexibility is a narrow band, and the work grows in proportion to the walls.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpbsv

from tairyoku.mechanics.pushover.model import Floats, Indices
from tairyoku.mechanics.pushover.system import invert
from tairyoku.mechanics.wall_frames.bands import banded
from tairyoku.mechanics.wall_frames.joints import Backbones, Joints, Laws, Sparse, matrix
from tairyoku.mechanics.wall_frames.parts import Parts, Spring, Terms

_FEW_SLOTS = 5


@dataclass(frozen=True)
class Condensation:
    stiffness: Floats
    """By slot, slot, frame and analysis."""
    gaps: Floats
    """What is left for the grips to close, by slot, frame and analysis."""
    redundants: Floats
    """By analysis, slot and redundant: per unit grip, negated. One more slot has them without any grip."""


class Assembly:
    def __init__(self, parts: Parts, laws: Callable[[Sequence[Spring]], Laws] = Backbones) -> None:
        self.joints, components = Joints(parts, laws), 3 * len(parts.points)
        self.slots, self.frames = max(map(len, parts.grips)), len(parts.grips)
        self.kinematics = np.zeros((self.slots, self.frames, len(parts.grips[0][0][0])))
        """The move of each grip, per freedom of the floors."""
        grips: list[Terms] = [{}] * (self.slots * self.frames)
        for frame, held in enumerate(parts.grips):
            for slot, (move, terms) in enumerate(held):
                self.kinematics[slot, frame], grips[slot * self.frames + frame] = move, terms
        used = np.array([len(held) for held in parts.grips])
        self._by_size = [(size, np.flatnonzero(used == size)) for size in np.unique(used).tolist()]
        order, self._bands = banded(parts)
        widths = [band.width for band in self._bands for _ in order[band.rows]]
        self._columns = np.cumsum([0, *widths])
        """Where each column of the bands starts."""
        self.inner = len(order)
        self._frame_of = np.array([parts.redundants[one][0] for one in order], dtype=np.intp)
        self._starts = np.flatnonzero(np.diff(self._frame_of, prepend=-1))
        self._framed = self._frame_of[self._starts]

        self._statics = matrix([*(parts.redundants[one][1] for one in order), *grips], components).T.tocsr()
        self._flexibilities = np.array(parts.flexibilities).reshape(-1, 1)
        self._gravity = matrix([parts.gravity], components).toarray().T
        self.on_joints = self._statics[self.joints.components]
        """The joints' forces per unknown force."""
        self.from_joints = self.on_joints.T.tocsr()
        self.joint_gravity = self._gravity[self.joints.components]
        self.gravity_gaps = self._statics.T @ (self._flexibilities * self._gravity)
        # A slot that a frame does not use is a spring of its own, which nothing loads.
        unused = sparse.diags_array([0.0] * self.inner + [float(not terms) for terms in grips])
        self.flexibility = (self._statics.T @ self._statics.multiply(self._flexibilities) + unused).tocsr()
        self._ends = np.cumsum(
            [self._columns[-1], self.inner * (self.slots + 1), self.slots**2 * self.frames]
        )
        elastic, by_joints = self._elastic_entries(), self._joint_entries()
        self._filled = np.flatnonzero(
            ((elastic[:, 0] != 0) | (np.diff(by_joints.indptr) > 0))[: self._ends[1]]
        )
        """The entries of the band and the border that are ever other than zero."""
        kept = np.append(self._filled, np.arange(self._ends[1], self._ends[2]))
        self._elastic, self._by_joints = elastic[kept], by_joints[kept]

    @property
    def unknowns(self) -> int:
        return int(self._statics.shape[1])

    def forces(self, unknown: Floats, *, gravity: bool = True) -> Floats:
        """Of every component."""
        forces: Floats = self._statics @ unknown + gravity * self._gravity
        return forces

    def deformations(self, forces: Floats, of_joints: Floats) -> Floats:
        """Of every component."""
        deformations: Floats = self._flexibilities * forces
        deformations[self.joints.components] += of_joints
        return deformations

    def condense(self, compliances: Floats, gaps: Floats) -> Condensation:
        """For the forces that close `gaps`, with the joints as flexible as `compliances`."""
        cases, slots, inner = gaps.shape[1], self.slots, self.inner
        entries = self._by_joints @ compliances + self._elastic
        own = entries[len(self._filled) :].reshape(slots, slots, self.frames, cases)
        left = gaps[inner:].reshape(slots, self.frames, cases).copy()
        solved = np.empty((cases, slots + 1, inner))
        if inner:
            # One analysis at a time in one buffer, which then stays in the processor's cache.
            buffer, relief = np.empty(self._ends[1]), np.empty((cases, slots, slots + 1, len(self._starts)))
            bands = [
                (
                    one.rows,
                    buffer[self._columns[one.rows.start] : self._columns[one.rows.stop]]
                    .reshape(-1, one.width)
                    .T,
                )
                for one in self._bands
            ]
            rights = buffer[self._ends[0] :].reshape(slots + 1, inner)
            for case, values in enumerate(entries[: len(self._filled)].T.copy()):
                buffer.fill(0.0)
                buffer[self._filled] = values
                rights[slots] = gaps[:inner, case]
                for rows, band in bands:
                    _, solution, failed = dpbsv(band, rights[:, rows].T, lower=1, overwrite_ab=1)
                    solved[case, :, rows] = np.nan if failed else solution.T
                np.add.reduceat(rights[:slots, None] * solved[case], self._starts, axis=-1, out=relief[case])
            relief = relief.transpose(1, 2, 3, 0)
            own[:, :, self._framed] -= relief[:, :slots]
            left[:, self._framed] -= relief[:, slots]
        return Condensation(self._inverse(own), left, solved)

    def _inverse(self, own: Floats) -> Floats:
        """One frame that carries many shear walls must not set the work for all. An unused slot is its own inverse."""
        if self.slots <= _FEW_SLOTS:
            return invert(own)
        for size, frames in self._by_size:
            own[:size, :size, frames] = invert(own[:size, :size, frames])
        return own

    def recover(self, condensation: Condensation, grips: Floats) -> Floats:
        """All unknown forces, from the grips by slot, frame and analysis."""
        solved = condensation.redundants
        inner = solved[:, -1] - (solved[:, :-1] * grips.transpose(2, 0, 1)[:, :, self._frame_of]).sum(1)
        return np.vstack([inner.T, grips.reshape(-1, grips.shape[-1])])

    def _places(self, rows: Indices, columns: Indices) -> tuple[Indices, Indices]:
        """Which entries of the flexibility are kept, and where: the lower band, the border, then each frame's corner."""
        inner = self.inner
        (row_slot, frame), column_slot = (
            np.divmod(rows - inner, self.frames),
            (columns - inner) // self.frames,
        )
        places = np.select(
            [rows < inner, columns < inner],
            [
                self._columns[columns.clip(max=inner)] + rows - columns,
                self._ends[0] + row_slot * inner + columns,
            ],
            self._ends[1] + (row_slot * self.slots + column_slot) * self.frames + frame,
        )
        kept = np.flatnonzero((rows >= columns) | (rows >= inner))
        return kept, places[kept]

    def _elastic_entries(self) -> Floats:
        table, entries = self.flexibility.tocoo(), np.zeros((self._ends[-1], 1))
        kept, places = self._places(table.row.astype(np.intp), table.col.astype(np.intp))
        entries[places, 0] = table.data[kept]
        return entries

    def _joint_entries(self) -> Sparse:
        """Per row of the joints' compliances."""
        statics, count, pairs = self.on_joints, len(self.joints.components), np.arange(self.joints.pairs)
        alone, turns = np.arange(count), pairs + len(pairs)
        firsts, seconds, sources = (
            np.concatenate(rows)
            for rows in ((alone, pairs, turns), (alone, turns, pairs), (alone, count + pairs, count + pairs))
        )
        # Every entry of the first row of a pair, with every entry of the second.
        lengths = np.diff(statics.indptr)
        sizes = lengths[firsts] * lengths[seconds]
        pair = np.repeat(np.arange(len(sizes)), sizes)
        left, right = np.divmod(np.arange(len(pair)) - (sizes.cumsum() - sizes)[pair], lengths[seconds][pair])
        left, right = left + statics.indptr[firsts][pair], right + statics.indptr[seconds][pair]
        kept, places = self._places(
            statics.indices[left].astype(np.intp), statics.indices[right].astype(np.intp)
        )
        values = (statics.data[left] * statics.data[right])[kept]
        return sparse.csr_array(
            (values, (places, sources[pair][kept])), shape=(self._ends[-1], count + len(pairs))
        )
