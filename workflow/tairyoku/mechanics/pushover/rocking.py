"""Moment against rotation of a rocking joint.

Floors pass no vertical force between walls, so a joint's axial load stays constant and the joint
condenses to one rotational spring. The bed is integrated exactly, without fibres.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.mechanics.pushover.model import Floats, Joint

# Rotations in a geometric series keep the chords within 0.2 % of the curve.
_POINTS = 160
_FIRST_UPLIFT_MM = 1e-3
_LAST_ROTATION_RAD = 1.0
_CORNER_PASSES = 2
_BALANCE_TOLERANCE = 1e-10
_MOST_ITERATIONS = 80


@dataclass(frozen=True)
class Rocking:
    rotations_rad: Floats
    moments_knmm: Floats
    gravity_knmm: Floats
    """The moment with slack tie-downs, to which the joint unloads."""
    crushing_rad: float
    yield_rad: float
    limit_rad: float


class _Joints:
    """One row per joint. A joint's state is its rotation and the settlement of its toe."""

    def __init__(self, joints: Sequence[Joint]) -> None:
        table = np.array(
            [(j.length_mm, j.edge_mm, j.bed_kn_per_mm2, j.crushing_kn_per_mm, j.axial_kn) for j in joints]
        )
        self.length, edge, self.bed, self.crushing, self.axial = table.T[:, :, None]
        self.arms = (np.maximum(edge, self.length - edge), np.minimum(edge, self.length - edge))
        # A multilinear law is a sum of ramps, each starting at a corner.
        count = 1 + max(len(joint.tie_down.corners_mm) for joint in joints)
        self.starts, self.ramps = np.zeros((2, len(joints), count))
        for row, joint in enumerate(joints):
            law = joint.tie_down
            self.starts[row, 1 : len(law.corners_mm) + 1] = law.corners_mm
            self.ramps[row, : len(law.corners_mm) + 1] = np.diff((0.0, *law.slopes, 0.0))

    def solve(self, rotation: Floats, *, tied: bool = True) -> tuple[Floats, Floats]:
        """The toe's settlement and the moment, by Newton's method kept within a bracket."""
        low, high = np.zeros_like(rotation), rotation * self.length + self.crushing / self.bed
        toe = np.minimum(0.05 * rotation * self.length + self.axial / (self.bed * self.length), high / 2)
        for _ in range(_MOST_ITERATIONS):
            excess, slope = self._balance(rotation, toe, tied)
            unbalanced = (
                np.abs(excess)
                > _BALANCE_TOLERANCE
                * np.minimum(self.bed * rotation * self.length, self.crushing)
                * self.length
            )
            if not unbalanced.any():
                break
            low, high = np.where(excess < 0, toe, low), np.where(excess > 0, toe, high)
            newton = toe - excess / np.maximum(slope, 1e-30)
            toe = np.where(
                unbalanced, np.where((low < newton) & (newton < high), newton, (low + high) / 2), toe
            )
        return toe, self._moment(rotation, toe, tied)

    def _zones(self, rotation: Floats, toe: Floats) -> tuple[Floats, Floats]:
        """The crushed length and the length in contact."""
        crushed = np.clip((toe - self.crushing / self.bed) / rotation, 0, self.length)
        return crushed, np.minimum(toe / rotation, self.length)

    def _pull(self, stretch: Floats) -> tuple[Floats, Floats]:
        force, slope = np.zeros_like(stretch), np.zeros_like(stretch)
        for start, ramp in zip(self.starts.T[:, :, None], self.ramps.T[:, :, None], strict=True):
            engaged = ramp * (stretch > start)
            force += engaged * (stretch - start)
            slope += engaged
        return force, slope

    def _balance(self, rotation: Floats, toe: Floats, tied: bool) -> tuple[Floats, Floats]:
        crushed, contact = self._zones(rotation, toe)
        slope = self.bed * (contact - crushed)
        excess = self.crushing * crushed + slope * (toe - rotation * (contact + crushed) / 2) - self.axial
        for arm in self.arms if tied else ():
            force, stiffness = self._pull(rotation * arm - toe)
            excess, slope = excess - force, slope + stiffness
        return excess, slope

    def _moment(self, rotation: Floats, toe: Floats, tied: bool) -> Floats:
        crushed, contact = self._zones(rotation, toe)
        elastic, middle = contact - crushed, (contact + crushed) / 2
        moment: Floats = self.crushing * crushed * (self.length - crushed) / 2 + self.bed * elastic * (
            (toe - rotation * middle) * (self.length / 2 - middle) + rotation * elastic**2 / 12
        )
        for arm in self.arms if tied else ():
            moment += self._pull(rotation * arm - toe)[0] * (arm - self.length / 2)
        return moment


def _crossings(rotation: Floats, values: Floats, marks: Floats) -> Floats:
    """The rotation at which each row's values first pass each of its marks; infinite if they never do."""
    passed = values[:, None, :] > marks[:, :, None]
    after = np.maximum(passed.argmax(axis=2), 1)
    (x0, x1), (y0, y1) = (
        [np.take_along_axis(a, i, 1) for i in (after - 1, after)] for a in (rotation, values)
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        found = np.where(y1 > y0, x0 + (x1 - x0) * (marks - y0) / (y1 - y0), x0)
    return np.where(passed.any(axis=2), np.maximum(found, 0.0), np.inf)


def rocking_of(joints: Sequence[Joint]) -> dict[Joint, Rocking]:
    """Each joint must be able to bear its axial load."""
    joints = list(dict.fromkeys(joints))
    if not joints:
        return {}
    rows = _Joints(joints)
    first = np.minimum(_FIRST_UPLIFT_MM / rows.length[:, 0], 1e-5)
    rotation = np.geomspace(first, _LAST_ROTATION_RAD, _POINTS, axis=1)
    toe, moment = rows.solve(rotation)
    marks = np.array([(joint.tie_down.yield_mm, joint.tie_down.limit_mm) for joint in joints])
    for _ in range(_CORNER_PASSES):
        corners = np.hstack([_crossings(rotation, rotation * arm - toe, rows.starts) for arm in rows.arms])
        corners = np.clip(corners, first[:, None], _LAST_ROTATION_RAD)
        merged = [
            np.hstack(pair)
            for pair in zip((rotation, toe, moment), (corners, *rows.solve(corners)), strict=True)
        ]
        order = merged[0].argsort(axis=1, kind="stable")
        rotation, toe, moment = (np.take_along_axis(values, order, 1) for values in merged)
    gravity = np.minimum(rows.solve(rotation, tied=False)[1] * (rows.axial > 0), moment)
    crushing = _crossings(rotation, toe, rows.crushing / rows.bed)[:, 0]
    tie_down = _crossings(rotation, rotation * rows.arms[0] - toe, marks)
    # Points that nearly coincide would give slopes of rounding error.
    distinct = np.diff(rotation, append=np.inf) > 1e-5 * rotation
    return {
        joint: Rocking(
            rotation[row, kept], moment[row, kept], gravity[row, kept], crushing[row], *tie_down[row]
        )
        for row, (joint, kept) in enumerate(zip(joints, distinct, strict=True))
    }
