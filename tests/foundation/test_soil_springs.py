"""The solver against closed forms, an independent program and statics. In N and mm."""

import numpy as np
import pytest
from scipy.optimize import linprog

from tairyoku.mechanics import footprint
from tairyoku.mechanics.grillage import Grillage, Member
from tairyoku.mechanics.soil_springs import SoilSprings

MODULUS, WIDTH = 0.02, 500.0
RIGID = 1e19


class Bed:
    def __init__(self, lines, bending=2e13, shear=1e15, element_mm=200.0, mat=False, load_points=()):
        self.grillage = grillage = Grillage(
            [Member(*line, bending, shear, element_mm, load_points) for line in lines], 25.0
        )
        elements = np.arange(len(grillage.member))
        self.base = (
            footprint.joined([panel.patches for panel in footprint.panels(grillage)])
            if mat
            else footprint.strips(grillage, elements, np.full(len(elements), WIDTH))
        )
        self.springs = SoilSprings(
            grillage.stiffness, (self.base.shares @ grillage.gather.T).tocsr(), MODULUS * self.base.area_mm2
        )

    def solve(self, load):
        displacement = self.springs.solve(self.grillage.gather @ load)
        if displacement is None:
            return False
        self.reactions = self.springs.reactions(displacement)
        self.settlement = displacement[: len(self.grillage.nodes)]
        self.moments, self.shears = self.grillage.forces(
            displacement, load - self.base.shares.T @ self.reactions
        )
        return True


def rectangle(x, y):
    corners = [(0, 0), (x, 0), (x, y), (0, y)]
    return list(zip(corners, corners[1:] + corners[:1], strict=True))


def test_long_beam_on_an_elastic_foundation():
    """Hetényi. An even load keeps the whole beam on the soil, and adds only settlement."""
    bed, force, even = Bed([((0, 0), (30_000, 0))], load_points=[15_000]), 1e5, 20.0
    grillage, k = bed.grillage, MODULUS * WIDTH
    assert bed.solve(force * grillage.point_load(0, 15_000) + even * grillage.line_load(0, 0, 30_000))
    beta = (k / (4 * 2e13)) ** 0.25
    x = beta * np.abs(grillage.nodes[:, 0] - 15_000)
    peak = force * beta / (2 * k)
    assert bed.settlement - even / k == pytest.approx(
        peak * np.exp(-x) * (np.cos(x) + np.sin(x)), abs=0.003 * peak
    )
    x, peak = x[grillage.ends[:, 0]], force / (4 * beta)
    assert bed.moments[:, 0] == pytest.approx(peak * np.exp(-x) * (np.cos(x) - np.sin(x)), abs=0.003 * peak)
    side = np.where(grillage.along_mm[:, 0] < 14_999, 1, -1)
    assert bed.shears[:, 0] == pytest.approx(side * force / 2 * np.exp(-x) * np.cos(x), abs=0.003 * force)


def test_weightless_beam_lifts_beyond_the_length_that_theory_gives():
    """Weitsman: contact ends at βx = π/2, and the settlement under the load is coth(π/2) times Hetényi's."""
    bed, k = Bed([((0, 0), (12_000, 0))], element_mm=100), MODULUS * WIDTH
    assert bed.solve(1e5 * bed.grillage.point_load(0, 6000))
    beta = (k / (4 * 2e13)) ** 0.25
    assert bed.settlement.max() == pytest.approx(1e5 * beta / (2 * k) / np.tanh(np.pi / 2), rel=0.003)
    assert bed.base.area_mm2[bed.reactions > 0].sum() / WIDTH == pytest.approx(np.pi / beta, rel=0.02)


@pytest.mark.parametrize("eccentricity", [0, 0.1, 1 / 6, 0.25, 1 / 3, 0.4])
def test_rigid_footing_that_lifts(eccentricity):
    bed, length = Bed([((0, 0), (4000, 0))], RIGID), 4000
    assert bed.solve(1e5 * bed.grillage.point_load(0, length * (0.5 + eccentricity)))
    factor = 1 + 6 * eccentricity if eccentricity <= 1 / 6 else 2 / (3 * (0.5 - eccentricity))
    assert MODULUS * bed.settlement.max() == pytest.approx(factor * 1e5 / (length * WIDTH), rel=0.003)


@pytest.mark.parametrize("eccentricity", [0.1, 0.3])
def test_rigid_mat_that_lifts(eccentricity):
    bed = Bed(rectangle(8000, 5000), RIGID, mat=True, element_mm=500)
    along = 8000 * (0.5 + eccentricity)
    assert bed.solve(5e5 * (bed.grillage.point_load(0, along) + bed.grillage.point_load(2, 8000 - along)))
    factor = 1 + 6 * eccentricity if eccentricity <= 1 / 6 else 2 / (3 * (0.5 - eccentricity))
    assert MODULUS * bed.settlement.max() == pytest.approx(factor * 1e6 / (8000 * 5000), rel=0.01)


@pytest.mark.parametrize(("couple", "stands"), [(0.48, True), (0.501, False), (5.0, False)])
def test_no_equilibrium_once_the_resultant_leaves_the_footing(couple, stands):
    bed = Bed([((0, 0), (4000, 0))])
    at = bed.grillage.point_load
    assert bed.solve(1e5 * (at(0, 2000) + couple * (at(0, 4000) - at(0, 0)))) == stands


def test_crossing_strips_share_their_overlap():
    bed = Bed([((0, 0), (4000, 0)), ((2000, -2000), (2000, 2000))])
    assert bed.base.area_mm2.sum() == pytest.approx(2 * 4000 * WIDTH - WIDTH**2)


def test_beams_in_line_are_continuous_whichever_way_they_are_drawn():
    whole, halves = Bed([((0, 0), (8000, 0))]), Bed([((0, 0), (4000, 0)), ((8000, 0), (4000, 0))])
    for bed in (whole, halves):
        assert bed.solve(1e5 * bed.grillage.point_load(0, 4000))
    assert halves.moments.max() == pytest.approx(whole.moments.max())


L_SHAPE = [
    ((0, 0), (9000, 0)),
    ((9000, 0), (9000, 3000)),
    ((9000, 3000), (4000, 3000)),
    ((4000, 3000), (3000, 7000)),
    ((3000, 7000), (0, 7000)),
    ((0, 7000), (0, 0)),
]


@pytest.mark.parametrize("mat", [False, True])
def test_random_loads_balance_exactly_when_linear_programming_says_they_can(mat):
    bed, random, outcomes = Bed(L_SHAPE, shear=2e9, element_mm=600, mat=mat), np.random.default_rng(3), []
    grillage = bed.grillage
    places = np.column_stack([np.ones(grillage.load_size), grillage.nodes[grillage.load_nodes] / 1e4])
    # Reactions that only push must do the load's work on every movement that bends no beam.
    values, vectors = np.linalg.eigh(grillage.stiffness.toarray())
    movements = vectors[:, values < 1e-10 * values.max()]
    for _ in range(25):
        load = bed.base.load(0.01) + sum(
            random.normal(0, 6e4) * grillage.point_load(random.integers(6), random.uniform(0, 3000))
            for _ in range(4)
        )
        work = movements.T @ (grillage.gather @ load) / 1e5
        feasible = linprog(
            np.zeros(len(bed.base.area_mm2)), A_eq=(bed.springs.contact @ movements).T, b_eq=work
        ).success
        assert bed.solve(load) == feasible
        outcomes.append(feasible)
        if feasible:
            assert (bed.base.shares.T @ bed.reactions) @ places == pytest.approx(load @ places, abs=1.0)
    assert 5 <= sum(outcomes) <= 20


def test_mat_patches_keep_their_place_in_a_panel_with_a_re_entrant_corner():
    bed = Bed(L_SHAPE, mat=True)
    centres = (bed.base.axis_mm[:, :2] + bed.base.axis_mm[:, 2:]) / 2
    assert bed.base.shares @ bed.grillage.nodes[bed.grillage.load_nodes] == pytest.approx(centres)
    assert bed.base.area_mm2.sum() == pytest.approx(9000 * 3000 + 3500 * 4000)


def test_lifting_grillage_agrees_with_opensees():
    ops = pytest.importorskip("openseespy.opensees")
    bending, shear = 2e14, 1e9
    bed = Bed([*rectangle(8000, 6000), ((4000, 0), (4000, 6000))], bending, shear, element_mm=100)
    grillage, at = bed.grillage, bed.grillage.point_load
    load = bed.base.load(0.01) + 1.5e5 * (at(0, 0) - at(0, 2000)) + 1e5 * at(4, 3000) - 4e4 * at(1, 6000)
    assert bed.solve(load)
    assert (bed.reactions == 0).mean() > 0.1

    count = len(grillage.nodes)
    areas, forces = ((grillage.gather @ vector)[:count] for vector in (bed.base.load(1.0), load))
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, (x, y) in enumerate(grillage.nodes.tolist(), start=1):
        ops.node(node, x, y, 0.0)
        ops.node(count + node, x, y, 0.0)
        ops.fix(node, 1, 1, 0, 0, 0, 1)
        ops.fix(count + node, *[1] * 6)
        ops.uniaxialMaterial("Elastic", node, 1e-6, 0.0, MODULUS * areas[node - 1])
        ops.element("zeroLength", 10_000 + node, count + node, node, "-mat", node, "-dir", 3)
        ops.load(node, 0, 0, -forces[node - 1], 0, 0, 0)
    for element, (start, end) in enumerate(grillage.ends.tolist(), start=1):
        ops.element(
            "ElasticTimoshenkoBeam",
            element,
            start + 1,
            end + 1,
            1.0,
            1.0,
            1.0,
            1e-7 * bending,
            bending,
            bending,
            shear,
            shear,
            1,
        )
    ops.system("UmfPack")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-7, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    settlement = np.array([-ops.nodeDisp(node + 1, 3) for node in range(count)])
    moments = np.array(
        [ops.eleResponse(element + 1, "localForce")[4] for element in range(len(grillage.ends))]
    )
    assert bed.settlement == pytest.approx(settlement, abs=0.005 * np.abs(settlement).max())
    assert bed.moments[:, 0] == pytest.approx(moments, abs=0.005 * np.abs(moments).max())
