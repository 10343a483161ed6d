"""Upper walls in OpenSeesPy, pinned to arms from the piers' heads. Beam G1 is a chain of Timoshenko elements."""

import math
from itertools import pairwise

from tests.frames.opensees import FramedModel
from tests.pushover.opensees import STIFF, ops

E = 10.5
EI, GA = E * 150 * 450**3 / 12, E / 15 * 150 * 450 / 1.2
"""Of G1, in kN and mm."""
LEFT, RIGHT = 1500.0, 3960.0
"""Where it rests on X1 and X2."""


class SeatedModel(FramedModel):
    """Of the seat it takes only the height and the arm. The raised wall must be on the line y = 0."""

    def _base(self, stack, *point):
        if not stack.seat:
            return super()._base(stack, *point)
        self.raised, self.seat = stack, self._node(*point)
        ops.fix(self.seat, 0, 0, 0, 1, 0, 0)
        return self.seat

    def _arm(self, node, x):
        if abs(ops.nodeCoord(node, 1) - x) < 1:
            return node
        end = self._node(x, 0.0, ops.nodeCoord(node, 3))
        ops.element(
            "elasticBeamColumn", next(self.tags), node, end, 1e8, 1.0, 1.0, 1e8, 1e15, 1e10, self.level
        )
        return end

    def _rest(self, upper, lower):
        spring = self._material("Elastic", STIFF)
        ops.element("zeroLength", tag := next(self.tags), lower, upper, "-mat", spring, "-dir", 3)
        return tag

    def _join(self):
        ops.geomTransf("Linear", level := next(self.tags), 0.0, 0.0, 1.0)
        self.level, z = level, self.raised.seat.height_mm
        left, right = (
            heads[0]
            for stack, heads in zip(self.walls.stacks, self.heads, strict=True)
            if stack.y_mm == 0 and not stack.seat
        )
        points = [self.raised.x_mm + side * self.raised.seat.arm_mm / 2 for side in (-1, 1)]
        beam = {x: self._node(x, 0.0, z) for x in sorted([LEFT, RIGHT, *(x for x in points if x > LEFT)])}
        for node in beam.values():
            ops.fix(node, 1, 1, 0, 1, 0, 1)
        self.spans = []
        for ends in pairwise(beam.values()):
            self.spans.append(tag := next(self.tags))
            ops.element("ElasticTimoshenkoBeam", tag, *ends, 1.0, 1.0, 1e6, 1e6, EI, EI, GA, GA, level)
        self._rest(beam[LEFT], self._arm(left, LEFT))
        self._rest(beam[RIGHT], self._arm(right, RIGHT))
        half_kn = self.raised.panels[0].axial_kn / 2
        for x in points:
            self._rest(self._arm(self.seat, x), beam.get(x) or self._arm(left, x))
            # The piers' axial loads hold this weight already.
            share = max(x - LEFT, 0.0) / (RIGHT - LEFT)
            self.weights += [(left, 0.0, 0.0, (1 - share) * half_kn), (right, 0.0, 0.0, share * half_kn)]
        held = super()._join()
        held[1].append(self.seat)
        return held


class MixedModel(FramedModel):
    """Each bay is a rigid sill and mast under its spring. It uses none of the solver's `presses`."""

    def __init__(self, walls, floors, strips, ends, beam):
        """`ends` has the two columns of each bay, and `beam` the two supports of the beam that one stands on."""
        self.ends, self.beam = ends, beam
        super().__init__(walls, floors, strips)

    def _stiff(self, start, end, axes):
        ops.element("elasticBeamColumn", next(self.tags), start, end, 1e7, 1.0, 1.0, 1e8, 1e14, 1e14, axes)

    def _rest(self, node):
        x, y, z = ops.nodeCoord(node)
        under = self._node(x, y, z)
        heads = [
            head
            for stack, (head,) in zip(self.walls.stacks, self.heads, strict=True)
            if (y == stack.y_mm if stack.angle_deg == 0 else x == stack.x_mm)
            and math.dist((x, y), (stack.x_mm, stack.y_mm)) <= stack.panels[0].joint.length_mm / 2
        ]
        if heads:
            self._stiff(heads[0], under, self.level)
        elif y == self.beam[0][1]:
            ops.fix(under, 1, 1, 0, 1, 0, 1)
            for point in self.beam:
                self._stiff(under, end := self._node(*point, z), self.level)
                self._rest(end)
        else:
            ops.fix(under, *[1] * 6)
        spring = self._material("Elastic", STIFF / 100)
        ops.element("zeroLength", next(self.tags), under, node, "-mat", spring, "-dir", 3)

    def _join(self):
        ops.geomTransf("Linear", level := next(self.tags), 0.0, 0.0, 1.0)
        ops.geomTransf("Linear", upright := next(self.tags), 1.0, 0.0, 0.0)
        self.level, self.springs, held, z = level, [], {1: [], 2: []}, self.floors[0].height_mm
        for wall, ends in zip(self.walls.shear_walls, self.ends, strict=True):
            sill, mast, top = (self._node(wall.x_mm, wall.y_mm, z + up * wall.height_mm) for up in (0, 1, 1))
            is_along_x = ends[0][1] == ends[1][1]
            ops.fix(sill, 0, 0, 0, int(is_along_x), int(not is_along_x), 0)
            ops.fix(top, 0, 0, 1, 1, 1, 0)
            self._stiff(sill, mast, upright)
            for point in ends:
                self._stiff(sill, end := self._node(*point, z), level)
                self._rest(end)
            self.springs.append(tag := next(self.tags))
            ops.element("zeroLength", tag, mast, top, "-mat", self._two_way(wall.law), "-dir", 2 - is_along_x)
            held[1].append(sill)
            held[2].append(top)
        return held
