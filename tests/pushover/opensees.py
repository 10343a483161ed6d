"""The same walls in OpenSeesPy, as an independent reference.

Nothing is condensed here: each joint is a fibre section of gap materials, each panel a Timoshenko beam in space,
each floor a rigid diaphragm, and P-Δ comes from leaning columns.
"""

import itertools
import math
import os

import numpy as np
import pytest

try:
    import openseespy.opensees as ops
except (ImportError, RuntimeError):
    ops = None

needs_opensees = pytest.mark.skipif(ops is None, reason="OpenSeesPy cannot be imported on this machine")

STIFF, SOFT = 1e7, 1e-7


class Model:
    """OpenSees holds one model per process, so use each of these before making the next."""

    def __init__(self, stacks, floors=(), strips=24):
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.tags, self.strips, self.floors = itertools.count(1), strips, floors
        self.weights, self.joints = [], []
        self.algorithms = ["Newton", "NewtonLineSearch", "KrylovNewton"]
        self.heads = [self._wall(stack) for stack in stacks]
        self.also_held = self._join()
        self.centres = [self._floor(number, stacks) for number in range(1, len(floors) + 1)]
        self._load(self.weights)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("SparseSYM")  # The fastest of its solvers on these models.
        ops.test("NormDispIncr", 1e-3, 12)
        ops.algorithm("Newton")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        assert ops.analyze(1) == 0, "gravity"
        ops.loadConst("-time", 0.0)

    def _node(self, *point):
        ops.node(tag := next(self.tags), *map(float, point))
        return tag

    def _material(self, kind, *values):
        ops.uniaxialMaterial(kind, tag := next(self.tags), *values)
        return tag

    def _one_way(self, law, sense):
        """A multilinear law is elastic-plastic gap springs side by side, one per corner."""
        drops = -np.diff([*np.diff([0, *law.forces_kn]) / np.diff([0, *law.corners_mm]), 0.0])
        return [
            (
                self._material("ElasticPPGap", abs(drop), sense * abs(drop) * corner, 0.0, 0.0, "damage"),
                math.copysign(1, drop),
            )
            for drop, corner in zip(drops.tolist(), law.corners_mm, strict=True)
            if abs(drop) > 1e-12
        ]

    def _parallel(self, parts):
        tags, factors = zip(*parts, (self._material("Elastic", SOFT), 1.0), strict=True)
        return self._material("Parallel", *tags, "-factors", *factors)

    def _section(self, joint):
        bed = self._material(
            "ElasticPPGap", joint.bed_kn_per_mm2, -joint.crushing_kn_per_mm, 0.0, 0.0, "damage"
        )
        tie_down = self._parallel(self._one_way(joint.tie_down, 1))
        half = joint.length_mm / 2
        edges = half - np.geomspace(60, half + 60, self.strips + 1) + 60
        ops.section("Fiber", tag := next(self.tags), "-GJ", STIFF)
        for side in (1, -1):
            ops.fiber(side * (half - joint.edge_mm), 0.0, 1.0, tie_down)
            for outer, inner in itertools.pairwise(edges.tolist()):
                ops.fiber(side * (outer + inner) / 2, 0.0, outer - inner, bed)
        return tag

    def _wall(self, stack):
        cos, sin = math.cos(math.radians(stack.angle_deg)), math.sin(math.radians(stack.angle_deg))
        # Local y lies along the wall, for the upright elements.
        ops.geomTransf("Linear", upright := next(self.tags), -sin, cos, 0.0)
        axes = ("-orient", 0.0, 0.0, 1.0, cos, sin, 0.0)
        heads, z, below = [], stack.seat.height_mm if stack.seat else 0.0, None
        for index, panel in enumerate(stack.panels):
            x, y = stack.x_mm + panel.offset_mm * cos, stack.y_mm + panel.offset_mm * sin
            if below is None:
                below = self._base(stack, x, y, z)
            elif panel.offset_mm != stack.panels[index - 1].offset_mm:
                seat = self._node(x, y, z)
                ops.element(
                    "elasticBeamColumn", next(self.tags), below, seat, 1e9, 1.0, 1.0, 1e9, 1e9, 1e16, upright
                )
                below = seat
            foot = below
            if panel.joint:
                foot = self._node(x, y, z)
                ops.element(
                    "zeroLengthSection", next(self.tags), below, foot, self._section(panel.joint), *axes
                )
                stiff = self._material("Elastic", STIFF)
                slip = stiff
                if panel.connector:
                    slip = self._parallel(
                        self._one_way(panel.connector, 1) + self._one_way(panel.connector, -1)
                    )
                turn = self._material("Elastic", 1e3 * STIFF)
                ops.element(
                    "zeroLength",
                    next(self.tags),
                    below,
                    foot,
                    "-mat",
                    slip,
                    stiff,
                    turn,
                    "-dir",
                    2,
                    3,
                    5,
                    *axes,
                )
                self.joints.append((below, foot, panel.joint, (cos, sin)))
            below = self._panel(stack, panel, foot, upright)
            z += panel.height_mm
            above = stack.panels[index + 1].axial_kn if index + 1 < len(stack.panels) else 0.0
            self.weights.append((below, 0.0, 0.0, above - panel.axial_kn))
            self.weights.append((below, 0.0, 0.0, 0.0, -sin * panel.head_knmm, cos * panel.head_knmm))
            heads.append(below)
        return heads

    def _base(self, stack, *point):
        ops.fix(node := self._node(*point), *[1] * 6)
        return node

    def _panel(self, stack, panel, foot, upright):
        """Returns its head."""
        x, y, z = ops.nodeCoord(foot)
        self._beam(foot, head := self._node(x, y, z + panel.height_mm), panel, upright)
        return head

    def _beam(self, start, end, member, axes):
        # With E = G = 1 the section properties are rigidities. Out of plane they are next to nothing.
        section = (
            min(member.axial_rigidity_kn, 1e9),
            1e2,
            1e4,
            member.bending_knmm2,
            member.shear_rigidity_kn,
            1e6,
        )
        ops.element("ElasticTimoshenkoBeam", next(self.tags), start, end, 1.0, 1.0, *section, axes)

    def _join(self):
        """Adds what is between the walls, and returns by floor the further nodes that it holds."""
        return {}

    def _floor(self, number, stacks):
        if number == 1:
            self.leaning = self._leaning_columns()
        floor = self.floors[number - 1]
        centre = self._node(floor.x_mm, floor.y_mm, sum(f.height_mm for f in self.floors[:number]))
        ops.fix(centre, 0, 0, 1, 1, 1, 0)
        held = [
            head
            for stack, heads in zip(stacks, self.heads, strict=True)
            for panel, head in zip(stack.panels, heads, strict=True)
            if panel.floor == number
        ]
        ops.rigidDiaphragm(3, centre, *held, *self.leaning[number], *self.also_held.get(number, ()))
        return centre

    def _leaning_columns(self):
        """Half of each floor's weight stands on a pinned column at either side of its centre."""
        on_floor = {number: [] for number in range(1, len(self.floors) + 1)}
        ops.geomTransf("PDelta", leaning := next(self.tags), 1.0, 0.0, 0.0)
        for (top, floor), side in itertools.product(enumerate(self.floors, 1), (1, -1)):
            if not floor.leaning_kn:
                continue
            x, z = floor.x_mm + side * floor.gyration_mm, 0.0
            ops.fix(below := self._node(x, floor.y_mm, z), *[1] * 6)
            for number in range(1, top + 1):
                z += self.floors[number - 1].height_mm
                node = self._node(x, floor.y_mm, z)
                ops.element(
                    "elasticBeamColumn", next(self.tags), below, node, 1e9, 1.0, 1.0, 1e2, 1e2, 1e2, leaning
                )
                on_floor[number].append(below := node)
            self.weights.append((below, 0.0, 0.0, -floor.leaning_kn / 2))
        return on_floor

    def _load(self, forces):
        ops.timeSeries("Linear", tag := next(self.tags))
        ops.pattern("Plain", tag, tag)
        for node, *force in forces:
            ops.load(node, *map(float, force), *[0.0] * (6 - len(force)))

    def tie_down_usage(self):
        """The largest elongation of a tie-down over its limit."""
        usage = 0.0
        for below, foot, joint, (cos, sin) in self.joints:
            _, _, lift, about_x, about_y, _ = np.subtract(ops.nodeDisp(foot), ops.nodeDisp(below))
            stretch = lift + abs(about_y * cos - about_x * sin) * (joint.length_mm / 2 - joint.edge_mm)
            usage = max(usage, stretch / joint.tie_down.limit_mm)
        return usage

    def _drifts(self, nodes, unit):
        """Of each node along the load, from the point under it on the floor or panel head below."""
        drifts, below = [], None
        for node in nodes:
            moved = np.array(ops.nodeDisp(node)[:2])
            if below:
                x, y, _ = np.subtract(ops.nodeCoord(node), ops.nodeCoord(below))
                moved -= ops.nodeDisp(below)[:2] + ops.nodeDisp(below, 6) * np.array([-y, x])
            drifts.append(moved @ unit)
            below = node
        return np.array(drifts)

    def push(self, nodes, forces_kn, direction_deg, targets_mm, watch=False):
        """Load factors, drifts and, if watched, the tie-downs' usage, as the drifts' sum passes each target."""
        unit = np.array([math.cos(math.radians(direction_deg)), math.sin(math.radians(direction_deg))])
        self._load([(node, *force * unit, 0.0) for node, force in zip(nodes, forces_kn, strict=True)])
        start, axis = self._drifts(nodes, unit), int(abs(unit[1]) > abs(unit[0]))
        factors, drifts, usage, gearing = [0.0], [0 * start], [0.0], unit[axis]
        for target in targets_mm:
            led, along = ops.nodeDisp(nodes[-1], axis + 1), drifts[-1].sum()
            self._advance(nodes[-1], axis + 1, float((target - along) * gearing))
            factors.append(ops.getTime())
            drifts.append(self._drifts(nodes, unit) - start)
            gearing = (ops.nodeDisp(nodes[-1], axis + 1) - led) / (drifts[-1].sum() - along)
            usage.append(self.tie_down_usage() if watch else 0.0)
        return np.array(factors), np.array(drifts), np.array(usage)

    def _advance(self, node, freedom, step, depth=0):
        ops.integrator("DisplacementControl", node, freedom, step)
        ops.test("NormDispIncr", 1e-3 * min(abs(step), 1.0), 12)
        # The algorithm that last converged is tried first.
        for _ in self.algorithms:
            ops.algorithm(self.algorithms[0])
            if ops.analyze(1) == 0:
                return
            self.algorithms = [*self.algorithms[1:], self.algorithms[0]]
        assert depth < 8, "OpenSees found no equilibrium"
        for _ in range(2):
            self._advance(node, freedom, step / 2, depth + 1)


def push_wall(stack, shears_kn, targets_mm, strips=40):
    model = Model([stack], strips=strips)
    forces = -np.diff([*shears_kn, 0.0]) * math.copysign(1, shears_kn[0])
    return model.push(
        model.heads[0], forces, stack.angle_deg + 180 * (shears_kn[0] < 0), targets_mm, watch=True
    )


def push_building(stacks, floors, direction_deg, targets_mm, strips=12, watch=True):
    model = Model(stacks, floors, strips)
    return model.push(model.centres, [floor.force_kn for floor in floors], direction_deg, targets_mm, watch)
