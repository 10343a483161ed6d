"""Walls as arrays, for many analyses at once.

Arrays run by panel, wall and analysis; a last axis of 1 serves all analyses. A wall with fewer panels than the
tallest is padded with panels that carry nothing. Each panel has two springs at its foot: the first half of a
spring axis holds rotations, the second half slips.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from tairyoku.mechanics.pushover.model import Floats, Indices, SpringLaw, Stack, StackElement
from tairyoku.mechanics.pushover.rocking import rocking_of
from tairyoku.mechanics.pushover.springs import Backbone, Springs

_RIGID_TURN, _RIGID_SLIP = 0, 1
_RIGID = [Backbone(np.ones(1), np.array([stiffness]), np.array([stiffness])) for stiffness in (1e16, 1e8)]


@dataclass(frozen=True)
class Walls:
    heights: Floats
    flexibility: Floats
    """Drift of each panel per shear in each, with rigid joints."""
    stiffness: Floats
    gravity_forces: Floats
    """On the springs, from panels that stand off centre."""
    gravity_drifts: Floats
    laws: Indices
    arms: Floats
    """What turns a spring's force into a shear."""
    yields: Floats
    """Deformations at crushing and at tie-down yield, then at connector yield."""
    limits: Floats
    """Deformations of the springs."""
    strengths: Floats
    """Panel moments, panel shears, then shears of brittle connectors."""
    connector_strengths: Floats

    def cases(self, chosen: Indices) -> "Walls":
        if self.heights.shape[-1] == 1:
            return self
        return Walls(*(getattr(self, field.name).take(chosen, -1) for field in fields(self)))

    def apart(self) -> "Walls":
        """Each wall in an analysis of its own."""
        return Walls(*(getattr(self, field.name).swapaxes(-1, -2) for field in fields(self)))

    def spring_forces(self, shears: Floats) -> Floats:
        return np.concatenate([(self.heights * shears)[::-1].cumsum(0)[::-1], shears])

    def rigid_drifts(self, deformations: Floats) -> Floats:
        turns, slips = deformations[: len(self.heights)], deformations[len(self.heights) :]
        drifts: Floats = self.heights * turns.cumsum(0) + slips
        return drifts

    def tangent(self, compliances: Floats) -> Floats:
        """Shear in each panel per drift of each."""
        count = len(self.heights)
        index = np.arange(count)
        turning = compliances[:count].cumsum(0)[np.minimum.outer(index, index)]
        flexibility = self.flexibility + self.heights[:, None] * self.heights * turning
        flexibility[index, index] += compliances[count:]
        return invert(flexibility)


@dataclass(frozen=True)
class System:
    walls: Walls
    springs: Springs
    kinematics: Floats
    """Drift by panel and wall, per degree of freedom."""
    loads: Floats
    """By degree of freedom and analysis."""
    leaning: Floats
    """The stiffness that P-Δ takes away."""
    floor_angles: Floats
    """Drift angle by component (x, y) and floor, per degree of freedom."""
    drift_limit_rad: float

    def cases(self, chosen: Indices) -> "System":
        return replace(self, walls=self.walls.cases(chosen), loads=self.loads.take(chosen, -1))


def times(matrices: Floats, vectors: Floats) -> Floats:
    product: Floats = (matrices * vectors).sum(1)
    return product


def invert(matrices: Floats) -> Floats:
    """Gauss-Jordan over the two leading axes, for positive definite matrices.

    For thousands of 3×3 matrices this is several times faster than LAPACK called on each.
    """
    inverse = matrices.copy()
    for pivot in range(len(inverse)):
        scale = 1 / inverse[pivot, pivot]
        row, column = inverse[pivot] * scale, inverse[:, pivot].copy()
        inverse -= column[:, None] * row
        inverse[pivot], inverse[:, pivot] = row, -column * scale
        inverse[pivot, pivot] = scale
    return inverse


def is_crushed(stack: Stack) -> bool:
    """Whether gravity alone is more than a joint or panel can bear."""
    return any(
        panel.bending_strength_knmm <= 0
        or (panel.joint and panel.joint.axial_kn >= panel.joint.crushing_kn_per_mm * panel.joint.length_mm)
        for panel in stack.panels
    )


def gravity_moments(panels: Sequence[StackElement]) -> list[float]:
    """In each panel, about its centre. It is positive in the sense of a positive shear."""
    moments = [panels[-1].head_knmm]
    for lower, upper in zip(panels[-2::-1], panels[:0:-1], strict=True):
        moments.append(moments[-1] + upper.axial_kn * (upper.offset_mm - lower.offset_mm) + lower.head_knmm)
    return moments[::-1]


def assemble(stacks: Sequence[Stack]) -> tuple[Walls, Springs]:
    count = max(len(stack.panels) for stack in stacks)
    shape = (count, len(stacks), 1)
    heights, bending, moments = np.zeros((3, *shape))
    shearing, connector_strengths = np.ones(shape), np.full(shape, np.inf)
    laws = np.stack([np.full(shape, _RIGID_TURN), np.full(shape, _RIGID_SLIP)])
    yields, limits, strengths = (np.full((kinds, *shape), np.inf) for kinds in (3, 2, 3))
    rockings = rocking_of([panel.joint for stack in stacks for panel in stack.panels if panel.joint])
    backbones = _RIGID + [
        Backbone(r.rotations_rad, r.moments_knmm, r.gravity_knmm) for r in rockings.values()
    ]
    joint_laws = {joint: number for number, joint in enumerate(rockings, len(_RIGID))}
    connector_laws: dict[SpringLaw, int] = {}
    for wall, stack in enumerate(stacks):
        moments[: len(stack.panels), wall, 0] = gravity_moments(stack.panels)
        for index, panel in enumerate(stack.panels):
            at = (index, wall, 0)
            heights[at] = panel.height_mm
            bending[at] = panel.height_mm / panel.bending_knmm2
            shearing[at] = panel.height_mm / panel.shear_rigidity_kn
            # The moment at a panel's foot is also that at the head of the one below.
            strengths[0][at] = min(
                p.bending_strength_knmm for p in stack.panels[max(index - 1, 0) : index + 1]
            )
            strengths[1][at], strengths[2][at] = panel.shear_strength_kn, panel.brittle_connector_kn
            if panel.joint:
                rocking = rockings[panel.joint]
                laws[0][at], limits[0][at] = joint_laws[panel.joint], rocking.limit_rad
                yields[0][at], yields[1][at] = rocking.crushing_rad, rocking.yield_rad
            if law := panel.connector:
                connector_strengths[at] = max(law.forces_kn)
                if law not in connector_laws:
                    connector_laws[law] = len(backbones)
                    forces = np.array(law.forces_kn)
                    backbones.append(Backbone(np.array(law.corners_mm), forces, 0 * forces))
                laws[1][at], limits[1][at], yields[2][at] = connector_laws[law], law.limit_mm, law.yield_mm
    # Moments at the foot and the head of each panel, per shear in each.
    foot, head = (np.triu(np.ones((count, count)), k)[:, :, None, None] * heights for k in (0, 1))
    middle, slope = (foot + head) / 2, foot - head
    flexibility = (
        sum(
            np.einsum("pwc,piwc,pjwc->ijwc", bending * weight, part, part)
            for weight, part in ((1, middle), (1 / 12, slope))
        )
        + np.eye(count)[:, :, None, None] * shearing
    )
    walls = Walls(
        heights=heights,
        flexibility=flexibility,
        stiffness=invert(flexibility),
        gravity_forces=np.concatenate([moments, 0 * moments]),
        gravity_drifts=np.einsum("pwc,piwc->iwc", bending * moments, middle),
        laws=np.concatenate(laws),
        arms=np.concatenate([np.maximum(heights, 1.0), np.ones(shape)]),
        yields=np.concatenate(yields),
        limits=np.concatenate(limits),
        strengths=np.concatenate(strengths),
        connector_strengths=np.minimum(connector_strengths, strengths[2]),
    )
    return walls, Springs(backbones)
