"""The forces in piers, lintels and walls, and the moves of their points, in any number of states."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.mechanics.pushover.model import Floats
from tairyoku.mechanics.wall_frames.layout import Layout
from tairyoku.mechanics.wall_frames.parts import ALONG, GROUND, TURN, UP, Point, Terms

# Where the shear in a pier is read, in depths of a lintel from its axis.
_ACROSS_DEPTH = np.linspace(-0.4, 0.4, 9).round(1)


@dataclass(frozen=True)
class PierForces:
    """By state. Shears are positive along the wall's own angle, and moments in the sense that those cause."""

    heights_mm: Floats
    """Of the foot and the head of each segment, by end; the other arrays are by end and state."""
    shears_kn: Floats
    axial_kn: Floats
    """Compression is positive."""
    moments_knm: Floats

    def towards(self, sense: float) -> "PierForces":
        return PierForces(self.heights_mm, sense * self.shears_kn, self.axial_kn, sense * self.moments_knm)


@dataclass(frozen=True)
class CouplerForces:
    """By state."""

    shear_kn: Floats
    thrust_kn: Floats
    moments_knm: Floats
    """By end, in order along the frame, and state. Sagging is positive."""
    tie_kn: Floats
    """The tension in the floor over it."""
    pressed_mm: Floats
    """How far its most pressed corner bears into a pier."""
    corner_shears_kn: Floats
    """By pier, in the order of its `walls`, and state: the largest shear in the pier within its depth, where the two are one piece."""


@dataclass(frozen=True)
class Members:
    layout: Layout
    forces: Floats
    """By component and state."""
    deformations: Floats

    def states(self, chosen: list[int]) -> "Members":
        return Members(self.layout, self.forces[:, chosen], self.deformations[:, chosen])

    def pier(self, wall: int, panel: int) -> PierForces:
        pier = self.layout.piers[wall, panel]
        parts = np.repeat([part for part, _, _ in pier.segments], 2)
        heights = np.array([end for _, *ends in pier.segments for end in ends])
        arms = (heights - heights.reshape(-1, 2).mean(1).repeat(2))[:, None] / 1e3
        along, up, turn = (self.forces[3 * parts + kind] for kind in (ALONG, UP, TURN))
        return PierForces(heights, pier.sense * along, -up, -pier.sense * (turn + arms * along))

    def coupler(self, number: int) -> CouplerForces:
        coupler, links = self.layout.couplers[number], self.layout.links[number]
        moments = [_sum(self.layout.parts.moment(coupler.beam, end), self.forces) for end in coupler.ends]
        ties = self.forces[[3 * link + ALONG for link in links]].max(0, initial=0.0)
        opening, turn = (
            self.deformations[[3 * part + kind for part in coupler.joints]] for kind in (ALONG, TURN)
        )
        pressed = (np.abs(turn) * self.layout.walls.couplers[number].depth_mm / 2e3 - opening).max(
            0, initial=0.0
        )
        thrust, shear = -self.forces[3 * coupler.beam + ALONG], self.forces[3 * coupler.beam + UP]
        return CouplerForces(shear, thrust, np.array(moments), ties, pressed, self._corner_shears_kn(number))

    def _corner_shears_kn(self, number: int) -> Floats:
        """The model hands a lintel's end forces to the pier at its axis; in one piece they spread over its depth."""
        layout, own = self.layout, self.layout.walls.couplers[number]
        found = np.zeros((2, self.forces.shape[1]))
        heights_mm = own.centre_mm + own.depth_mm * _ACROSS_DEPTH
        for key in layout.couplers[number].piers if own.one_piece else ():
            segments = layout.piers[key].segments
            within = np.searchsorted([top for _, _, top in segments[:-1]], heights_mm, "right")
            shears = self.forces[[3 * segments[index][0] + ALONG for index in within]]
            for other, parts in layout.couplers.items():
                if key in parts.piers and (one := layout.walls.couplers[other]).one_piece:
                    side = parts.piers.index(key)
                    up = np.clip((heights_mm - one.centre_mm) / one.depth_mm, -0.5, 0.5)[:, None]
                    moment_knm = _sum(layout.parts.moment(parts.beam, parts.ends[side]), self.forces)
                    pull_kn = self.forces[3 * parts.beam + ALONG] * (0.5 - up - (up < 0))
                    shears += (1 - 2 * side) * (pull_kn - 1.5e3 * moment_knm / one.depth_mm * (1 - 4 * up**2))
            found[own.walls.index(key[0])] = np.abs(shears).max(0)
        return found

    def shear_wall(self, number: int) -> tuple[PierForces, Floats]:
        """Its forces and its drift."""
        part, drift = self.layout.shear_walls[number]
        slip, height_mm = 3 * part + ALONG, self.layout.walls.shear_walls[number].height_mm
        heights, shears = np.array([0.0, height_mm]), self.forces[[slip, slip]]
        forces = PierForces(heights, shears, 0 * shears, shears * heights[::-1, None] / 1e3)
        return forces, _sum(drift, self.deformations)

    def tie_down_stretch_mm(self, wall: int, panel: int) -> Floats:
        """Of the one that is stretched more; nothing where the panel has none."""
        stretch: Floats = self._lifts_mm(wall, panel, self.layout.piers[wall, panel].tie_downs_mm).max(
            0, initial=0.0
        )
        return stretch

    def toe_pressed_mm(self, wall: int, panel: int) -> Floats:
        """How far the lower corner of a panel's foot bears into its bed."""
        joint = self.layout.walls.stacks[wall].panels[panel].joint
        corners_mm = (-joint.length_mm / 2, joint.length_mm / 2) if joint else ()
        pressed: Floats = (-self._lifts_mm(wall, panel, corners_mm)).max(0, initial=0.0)
        return pressed

    def _lifts_mm(self, wall: int, panel: int, arms_mm: Sequence[float]) -> Floats:
        foot = 3 * self.layout.piers[wall, panel].foot
        lifts: Floats = self.deformations[foot + UP] + np.outer(arms_mm, self.deformations[foot + TURN]) / 1e3
        return lifts

    def move_mm(self, body: int, point: Point) -> Floats:
        """Along the frame and upwards, by state."""
        return np.array(
            [_sum(self.layout.parts.motion(body, point, kind), self.deformations) for kind in (ALONG, UP)]
        )

    def drift_mm(self, wall: int, panel: int) -> Floats:
        """Of a pier, along its own angle."""
        pier = self.layout.piers[wall, panel]
        below = self.move_mm(*pier.below)[0] if pier.below[0] != GROUND else 0.0
        drift: Floats = pier.sense * (self.move_mm(*pier.head)[0] - below)
        return drift


def _sum(terms: Terms, values: Floats) -> Floats:
    total: Floats = np.array(list(terms.values())) @ values[list(terms)]
    return total
