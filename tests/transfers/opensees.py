"""A wall on beam G1 in OpenSeesPy. The beam is a chain of Timoshenko elements, pinned to arms from the piers' heads."""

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
