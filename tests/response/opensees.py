"""The same buildings shaken in OpenSeesPy, by Newmark's method with Newton's iterations."""

import math
import os

import numpy as np

from tests.frames.opensees import FramedModel
from tests.pushover.opensees import ops

G = 9806.65


class _Shaken:
    """Has `centres`, the floors' nodes."""

    def add_masses(self, floors, weights_kn):
        for node, floor, weight in zip(self.centres, floors, weights_kn, strict=True):
            ops.mass(node, weight / G, weight / G, 0.0, 0.0, 0.0, weight / G * floor.gyration_mm**2)

    def periods_s(self, count):
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        return 2 * np.pi / np.sqrt(ops.eigen("-genBandArpack", count))

    def shake(self, ground, scale, damping_per_s, step_s, seconds):
        """Returns x, y and the twist of each floor, by step."""
        ops.wipeAnalysis()
        ops.rayleigh(damping_per_s, 0.0, 0.0, 0.0)
        for axis, values in enumerate(scale * ground.accelerations_mm_per_s2, 1):
            ops.timeSeries("Path", 90_000 + axis, "-dt", ground.step_s, "-values", *values.tolist())
            ops.pattern("UniformExcitation", 90_000 + axis, axis, "-accel", 90_000 + axis)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system(self.system)
        ops.test("NormDispIncr", 1e-4, 20)
        ops.algorithm("Newton")
        ops.integrator("Newmark", 0.5, 0.25)
        ops.analysis("Transient")
        moves = [[ops.nodeDisp(node) for node in self.centres]]
        for _ in range(round(seconds / step_s)):
            _advance(step_s)
            moves.append([ops.nodeDisp(node) for node in self.centres])
        return (np.array(moves) - moves[0])[:, :, [0, 1, 5]]


def _advance(step_s, depth=0):
    if ops.analyze(1, step_s) == 0:
        return
    for algorithm in ("NewtonLineSearch", "KrylovNewton"):
        ops.algorithm(algorithm)
        failed = ops.analyze(1, step_s)
        ops.algorithm("Newton")
        if not failed:
            return
    assert depth < 6, "OpenSees found no equilibrium"
    for _ in range(2):
        _advance(step_s / 2, depth + 1)


class ShakenFrames(FramedModel, _Shaken):
    """Fibre joints and leaning columns. A bed retraces its path, as it does in the pushover."""

    system = "SparseSYM"

    def _material(self, kind, *values):
        if kind == "ElasticPPGap" and (values[0], -values[1]) in self.beds:
            crushed = values[1] / values[0]
            strains, stresses = (-1e3, crushed, 1e-9, 1e3), (values[1], values[1], 0.0, 0.0)
            return super()._material("ElasticMultiLinear", 0.0, "-strain", *strains, "-stress", *stresses)
        return super()._material(kind, *values)

    def __init__(self, walls, floors, weights_kn, strips=8):
        joints = [*walls.couplers, *(panel.joint for stack in walls.stacks for panel in stack.panels)]
        self.beds = {(one.bed_kn_per_mm2, one.crushing_kn_per_mm) for one in joints}
        super().__init__(walls, floors, strips)
        self.add_masses(floors, weights_kn)


class ShakenSprings(_Shaken):
    """Rigid floors on springs of no height. P-Δ is a negative stiffness under each weight."""

    system = "ProfileSPD"  # The fastest of its solvers on these models.

    def __init__(self, walls, floors, weights_kn, material):
        """`material` gives the arguments of `uniaxialMaterial` for a law, without the tag."""
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self._tag, self._held = 0, {number: {} for number in range(len(floors) + 1)}
        self.centres = [self._node(floor.x_mm, floor.y_mm, number) for number, floor in enumerate(floors, 1)]
        for wall in walls.shear_walls:
            self._spring(wall.x_mm, wall.y_mm, wall.angle_deg, wall.floor, [material(wall.law)], [1])
        for top, floor in enumerate(floors, 1):
            for number in range(1, top + 1) if floor.leaning_kn else ():
                slope = -floor.leaning_kn / floors[number - 1].height_mm
                slopes = [("Elastic", one) for one in (slope, slope, slope * floor.gyration_mm**2)]
                self._spring(floor.x_mm, floor.y_mm, 0.0, number, slopes, [1, 2, 6])
        for number, centre in enumerate(self.centres, 1):
            ops.rigidDiaphragm(3, centre, *(node for node in self._held[number].values() if node != centre))
        self.add_masses(floors, weights_kn)

    def _next(self):
        self._tag += 1
        return self._tag

    def _node(self, x, y, floor):
        if (x, y) not in self._held[floor]:
            ops.node(tag := self._next(), float(x), float(y), 0.0)
            ops.fix(tag, *([0, 0, 1, 1, 1, 0] if floor else [1] * 6))
            self._held[floor][x, y] = tag
        return self._held[floor][x, y]

    def _spring(self, x, y, angle_deg, floor, materials, directions):
        tags = [self._next() for _ in materials]
        for tag, (kind, *values) in zip(tags, materials, strict=True):
            ops.uniaxialMaterial(kind, tag, *map(float, values))
        cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
        ends = self._node(x, y, floor - 1), self._node(x, y, floor)
        axes = ("-orient", cos, sin, 0.0, -sin, cos, 0.0)
        ops.element("zeroLength", self._next(), *ends, "-mat", *tags, "-dir", *directions, *axes)


def steel01(law):
    return "Steel01", law.forces_kn[0], law.slopes[0], law.slopes[1] / law.slopes[0]


def peak_drifts(walls, floors, moves):
    """Of each panel of each stack and then of each shear wall, from the floors' moves."""

    def along(wall, floor):
        if not floor:
            return 0.0
        (x, y, twist), centre = moves[:, floor - 1].T, floors[floor - 1]
        cos, sin = math.cos(math.radians(wall.angle_deg)), math.sin(math.radians(wall.angle_deg))
        return (x - twist * (wall.y_mm - centre.y_mm)) * cos + (y + twist * (wall.x_mm - centre.x_mm)) * sin

    spans = [(stack, panel) for stack in walls.stacks for panel in stack.panels]
    spans += [(wall, wall) for wall in walls.shear_walls]
    return np.array(
        [
            np.abs(along(wall, one.floor) - along(wall, one.floor - 1)).max() / one.height_mm
            for wall, one in spans
        ]
    )
