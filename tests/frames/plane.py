"""A wall cut from one large panel, as a plane frame in OpenSeesPy and as a plate in plane stress."""

import itertools
import os

import numpy as np

from tests.pushover.opensees import SOFT, STIFF, ops


def _start(freedoms):
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")
    ops.model("basic", "-ndm", 2, "-ndf", freedoms)


def _pattern(tag, loads):
    ops.timeSeries("Linear", tag)
    ops.pattern("Plain", tag, tag)
    for node, *force in loads:
        ops.load(node, *map(float, force))


def _solve():
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-6, 40)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.loadConst("-time", 0.0)


class PlaneFrame:
    """Stacks along X, whose laws are elastic and plastic. No floor joins their heads."""

    def __init__(self, walls, tied):
        """`tied` has, for each stack, the sides of its centre that have tie-downs."""
        _start(3)
        self.tags, self.nodes, self.beams, self.feet, weights = itertools.count(1), {}, [], {}, []
        ops.geomTransf("Linear", 1)
        self.heads = {}
        for wall, stack in enumerate(walls.stacks):
            ops.fix(below := self._node(stack.x_mm, 0.0), 1, 1, 1)
            for index, panel in enumerate(stack.panels):
                z = ops.nodeCoord(below, 2)
                self._joint(below, node := self._node(stack.x_mm, z), panel, tied[wall])
                self.feet[wall, index] = below, node
                beside = (one for one in walls.couplers if wall in one.walls and one.floor == panel.floor)
                for height in (*sorted({one.centre_mm for one in beside}), z + panel.height_mm):
                    below = self.nodes[wall, height] = self._node(stack.x_mm, height)
                    self._beam(node, node := below, panel)
                above_kn = stack.panels[index + 1].axial_kn if index + 1 < len(stack.panels) else 0.0
                weights.append((below, 0.0, above_kn - panel.axial_kn, 0.0))
                self.heads.setdefault(panel.floor, []).append((below, panel.shear_rigidity_kn))
        for coupler in walls.couplers:
            self._lintel(coupler)
        _pattern(1, weights)
        _solve()

    def _node(self, *point):
        ops.node(tag := next(self.tags), *map(float, point))
        return tag

    def _material(self, kind, *values):
        ops.uniaxialMaterial(kind, tag := next(self.tags), *values)
        return tag

    def _gap(self, slope, strength):
        return self._material(
            "Parallel", self._material("ElasticPPGap", slope, strength, 0.0), self._material("Elastic", SOFT)
        )

    def _joint(self, below, foot, panel, sides):
        joint, fibres = panel.joint, 80
        bed = self._gap(joint.bed_kn_per_mm2, -joint.crushing_kn_per_mm)
        tie_down = self._gap(float(joint.tie_down.slopes[0]), joint.tie_down.forces_kn[0])
        ops.section("Fiber", section := next(self.tags), "-noCentroid")
        for index in range(fibres):
            ops.fiber(((index + 0.5) / fibres - 0.5) * joint.length_mm, 0.0, joint.length_mm / fibres, bed)
        # The element's axis is upright, so its y runs against X.
        for side in sides:
            ops.fiber(-side * (joint.length_mm / 2 - joint.edge_mm), 0.0, 1.0, tie_down)
        axes = "-orient", 0.0, 1.0, 0.0, -1.0, 0.0, 0.0
        ops.element("zeroLengthSection", next(self.tags), below, foot, section, *axes)
        slip = self._material("Elastic", float(panel.connector.slopes[0]))
        ops.element("zeroLength", next(self.tags), below, foot, "-mat", slip, "-dir", 1)

    def _beam(self, start, end, member):
        section = member.axial_rigidity_kn, member.bending_knmm2, member.shear_rigidity_kn
        ops.element("ElasticTimoshenkoBeam", tag := next(self.tags), start, end, 1.0, 1.0, *section, 1)
        return tag

    def _lintel(self, coupler):
        ends, stiff = [], self._material("Elastic", STIFF)
        for wall, reach_mm in zip(coupler.walls, (coupler.edges_mm[0], -coupler.edges_mm[1]), strict=True):
            pier = self.nodes[wall, coupler.centre_mm]
            edge, end = (self._node(ops.nodeCoord(pier, 1) + reach_mm, coupler.centre_mm) for _ in range(2))
            ops.element("elasticBeamColumn", next(self.tags), pier, edge, 1e10, 1.0, 1e15, 1)
            hinge = self._material("Steel01", min(coupler.one_piece.cracking_knmm, 1e9), 2e9, 1e-8)
            ops.element(
                "zeroLength", next(self.tags), edge, end, "-mat", stiff, stiff, hinge, "-dir", 1, 2, 3
            )
            ends.append(end)
        self.beams.append(self._beam(*ends, coupler))

    def _top_mm(self):
        top = self.heads[max(self.heads)]
        return np.average([ops.nodeDisp(node, 1) for node, _ in top], weights=[share for _, share in top])

    def push(self, forces_kn, last_mm, steps=80):
        """The load factors and the moves of the top. A floor's force is shared by shear rigidity."""
        _pattern(
            2,
            [
                (node, force_kn * share / sum(one for _, one in self.heads[floor]), 0.0, 0.0)
                for floor, force_kn in enumerate(forces_kn, 1)
                for node, share in self.heads[floor]
            ],
        )
        start, points = self._top_mm(), []
        for step_mm in np.diff(last_mm * np.linspace(0, 1, steps + 1) ** 2):
            ops.integrator("DisplacementControl", self.heads[max(self.heads)][0][0], 1, float(step_mm))
            for algorithm in ("Newton", "NewtonLineSearch", "KrylovNewton"):
                ops.algorithm(algorithm)
                if ops.analyze(1) == 0:
                    break
            else:
                raise AssertionError("OpenSees found no equilibrium")
            points.append((ops.getTime(), self._top_mm() - start))
        return np.array(points).T

    def lintel_moments_knm(self):
        """By lintel and end; sagging is positive."""
        return np.array([ops.eleResponse(beam, "localForce") for beam in self.beams])[:, [2, 5]] * [
            -1e-3,
            1e-3,
        ]


def portal_plate(force_kn, size_mm=50.0):
    """Two piers 1000 long and 3000 high on a fixed base, and a lintel 2000 by 500; E 3600, G 500 N/mm², 150 thick.

    Returns the drift, the lintel's end moment, and the largest shear through a pier within the lintel's depth.
    """
    _start(2)
    ops.nDMaterial("ElasticOrthotropic", 1, 3.6, 3.6, 3.6, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5)
    nodes, cells, (pier, width, sill, top) = {}, {}, (round(mm / size_mm) for mm in (1000, 4000, 2500, 3000))
    for i, j in itertools.product(range(width), range(top)):
        if j >= sill or not pier <= i < width - pier:
            for corner in (corners := [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]):
                if corner not in nodes:
                    nodes[corner] = len(nodes) + 1
                    ops.node(nodes[corner], corner[0] * size_mm, corner[1] * size_mm)
            cells[i, j] = len(cells) + 1
            ops.element("quad", cells[i, j], *(nodes[one] for one in corners), 150.0, "PlaneStress", 1)
    heads = [node for (i, j), node in nodes.items() if j == top and not pier < i < width - pier]
    for node in (node for (_, j), node in nodes.items() if j == 0):
        ops.fix(node, 1, 1)
    _pattern(1, [(node, force_kn / len(heads), 0.0) for node in heads])
    _solve()

    def forces(i, j):
        return np.reshape(ops.eleForce(cells[i, j]), (4, 2))

    shear_kn = abs(sum(forces(pier, j)[[0, 3], 1].sum() for j in range(sill, top)))
    corner_kn = max(abs(sum(forces(i, j)[:2, 0].sum() for i in range(pier))) for j in range(sill, top))
    return np.mean([ops.nodeDisp(node, 1) for node in heads]), shear_kn * 2.0 / 2, corner_kn
