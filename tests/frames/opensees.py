"""Buildings with lintels and shear walls in OpenSeesPy: displacement elements in space, with fibre beds.

The floors are rigid diaphragms, so the floor ties must not stretch.
"""

import math
from collections import defaultdict

import numpy as np

from tests.pushover.opensees import STIFF, Model, ops


class FramedModel(Model):
    def __init__(self, walls, floors, strips=12):
        self.walls, self.pier_nodes, self.lintel_beams = walls, {}, []
        super().__init__(walls.stacks, floors, strips)

    def _panel(self, stack, panel, foot, upright):
        wall = next(number for number, one in enumerate(self.walls.stacks) if one is stack)
        x, y, z = ops.nodeCoord(foot)
        cuts = {
            one.centre_mm for one in self.walls.couplers if wall in one.walls and one.floor == panel.floor
        }
        for height in (*sorted(cuts), z + panel.height_mm):
            self._beam(foot, node := self._node(x, y, height), panel, upright)
            foot = self.pier_nodes[wall, height] = node
        return foot

    def _join(self):
        for coupler in self.walls.couplers:
            self._coupler(coupler)
        held = defaultdict(list)
        for wall in self.walls.shear_walls:
            ends = []
            for floor in (wall.floor - 1, wall.floor):
                ends.append(
                    self._node(wall.x_mm, wall.y_mm, sum(one.height_mm for one in self.floors[:floor]))
                )
                ops.fix(ends[-1], *([0, 0, 1, 1, 1, 0] if floor else [1] * 6))
                held[floor].append(ends[-1])
            cos, sin = math.cos(math.radians(wall.angle_deg)), math.sin(math.radians(wall.angle_deg))
            axes = ("-orient", cos, sin, 0.0, 0.0, 0.0, 1.0)
            ops.element(
                "zeroLength", next(self.tags), *ends, "-mat", self._two_way(wall.law), "-dir", 1, *axes
            )
        return held

    def _two_way(self, law):
        return self._parallel(self._one_way(law, 1) + self._one_way(law, -1))

    def _coupler(self, coupler):
        piers = [self.pier_nodes[wall, coupler.centre_mm] for wall in coupler.walls]
        start, end = (np.array(ops.nodeCoord(node)) for node in piers)
        unit = (end - start) / np.linalg.norm(end - start)
        points = start + coupler.edges_mm[0] * unit, end - coupler.edges_mm[1] * unit
        edges, ends = ([self._node(*point) for point in points] for _ in range(2))
        for pier, edge in zip(piers, edges, strict=True):
            ops.rigidLink("beam", pier, edge)
        # Local y is upright.
        ops.geomTransf("Linear", axes := next(self.tags), float(unit[1]), float(-unit[0]), 0.0)
        self._beam(*ends, coupler, axes)
        self.lintel_beams.append(next(self.tags) - 1)
        bed = self._material(
            "ElasticPPGap", coupler.bed_kn_per_mm2, -coupler.crushing_kn_per_mm, 0.0, 0.0, "damage"
        )
        bed = self._parallel([(bed, 1.0)])
        ops.section("Fiber", section := next(self.tags), "-GJ", STIFF)
        width = coupler.depth_mm / (2 * self.strips)
        for index in range(2 * self.strips):
            ops.fiber((index + 0.5) * width - coupler.depth_mm / 2, 0.0, width, bed)
        springs = (
            self._two_way(coupler.connector),
            self._material("Elastic", STIFF),
            self._material("Elastic", 1e3 * STIFF),
        )
        orient = ("-orient", *unit.tolist(), 0.0, 0.0, 1.0)
        for nodes in ((edges[0], ends[0]), (ends[1], edges[1])):
            ops.element("zeroLengthSection", next(self.tags), *nodes, section, *orient)
            ops.element("zeroLength", next(self.tags), *nodes, "-mat", *springs, "-dir", 2, 3, 5, *orient)

    def lintel_forces_kn(self):
        """The thrust and the size of the shear of each."""
        return np.abs([ops.eleResponse(beam, "localForce")[:2] for beam in self.lintel_beams])

    def push_floors(self, direction_deg, targets_mm):
        """The load factors, and the sum of the drifts at each."""
        factors, drifts, _ = self.push(
            self.centres, [one.force_kn for one in self.floors], direction_deg, targets_mm
        )
        return factors, drifts.sum(1)
