"""The frame solver against closed forms, the published roof strip and OpenSeesPy."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from tairyoku.mechanics.frame import Frame, MechanismError, holding, lowest_frequency, solve
from tairyoku.mechanics.frame_element import DIRECTIONS, Element, ElementLoad, Rigidity

PIN, FIXED = holding("x", "y", "z"), holding(*DIRECTIONS)
EI, GA, SPAN = 2e12, 2e7, 4000.0
BEAM = Rigidity(3e8, 5e10, (4e11, EI), (1e7, GA))
SLENDER = replace(BEAM, shear=(1e18, 1e18))
TRUSS = frozenset({3, 4, 5, 10, 11})


def line(places, held, rigidity=BEAM):
    nodes = np.array([[x, 0.0, 0.0] for x in places])
    return Frame(nodes, [Element(i, j, rigidity) for i, j in pairwise(range(len(places)))], held)


def down(element, start, end, first, last=None):
    return ElementLoad(0, element, start, end, (0, 0, -first), (0, 0, -(first if last is None else last)))


def test_simple_beam_under_uniform_load():
    solution = solve(line([0, SPAN], {0: PIN, 1: PIN}), 1, [down(0, 0, SPAN, 3)])
    forces, moved = solution.state(0, np.array([0, SPAN / 2]))
    assert forces[2, 0, 0] == pytest.approx(3 * SPAN / 2)
    assert forces[4, 0, 1] == pytest.approx(3 * SPAN**2 / 8)
    assert -moved[2, 0, 1] == pytest.approx(5 * 3 * SPAN**4 / (384 * EI) + 3 * SPAN**2 / (8 * GA))


def test_propped_cantilever_by_a_release_feels_shear_deformation():
    frame = line([0, SPAN], {0: FIXED, 1: FIXED})
    frame = replace(frame, elements=[replace(frame.elements[0], released=frozenset({10, 11}))])
    solution = solve(frame, 1, [down(0, 0, SPAN, 3)])
    prop = (3 * SPAN**4 / (8 * EI) + 3 * SPAN**2 / (2 * GA)) / (SPAN**3 / (3 * EI) + SPAN / GA)
    assert solution.reactions[1, 2, 0] == pytest.approx(prop)
    forces, moved = solution.state(0, np.array([SPAN]))
    assert (forces[4, 0, 0], moved[2, 0, 0]) == pytest.approx((0, 0), abs=1e-6)


@pytest.mark.parametrize(
    ("load", "moments"),
    [
        (down(0, 0, SPAN, 0, 3), (3 * SPAN**2 / 30, 3 * SPAN**2 / 20)),
        (down(0, 1000, 1000, 500), (500 * 1000 * 3000**2 / SPAN**2, 500 * 1000**2 * 3000 / SPAN**2)),
        (down(0, 0, SPAN / 2, 3), (11 * 3 * SPAN**2 / 192, 5 * 3 * SPAN**2 / 192)),
    ],
)
def test_fixed_end_moments(load, moments):
    solution = solve(line([0, SPAN], {0: FIXED, 1: FIXED}, SLENDER), 1, [load])
    assert -solution.state(0, np.array([0, SPAN]))[0][4, 0] == pytest.approx(moments)


def test_published_roof_strip():
    nodes = np.array([[x, 0, x / 4] for x in (0, 1700, 3400, 5800)], dtype=float)
    area, inertia = 1000 * 150, 1000 * 150**3 / 12
    panel = Rigidity(4720 * area, 1e10, (1e13, 4720 * inertia), (1e7, 27 * area / 1.2))
    frame = Frame(nodes, [Element(i, i + 1, panel) for i in range(3)], {0: PIN, 2: PIN})
    lengths = np.linalg.norm(np.diff(nodes, axis=0), axis=1)
    for load, tip_mm in ((0.8, 6.319), (1.83, 14.456), (2.63, 20.775)):
        solution = solve(frame, 1, [down(i, 0, length, load) for i, length in enumerate(lengths)])
        assert -solution.displacements[3, 2, 0] == pytest.approx(tip_mm, abs=0.0005)


def space_frame(seed):
    """Two storeys of a skewed frame with leaning posts."""
    random = np.random.default_rng(seed)
    corners = [(0, 0), (4000, 0), (4000, 3000), (0, 3000)]
    nodes = np.array([[x, y, z] for z in (0, 3000, 5500) for x, y in corners]) + random.normal(
        0, 200, (12, 3)
    )
    pairs = [(i, i + 4) for i in range(8)] + [(k + i, k + (i + 1) % 4) for k in (4, 8) for i in range(4)]
    elements = [
        Element(i, j, Rigidity(a * 3e8, a * 5e10, (b * 4e11, a * EI), (c * GA, b * GA)), up=tuple(up))
        for (i, j), (a, b, c), up in zip(
            pairs, random.uniform(0.5, 2, (16, 3)), random.normal(size=(16, 3)), strict=True
        )
    ]
    elements[9] = replace(elements[9], released=frozenset({4, 5}))
    elements[14] = replace(elements[14], released=frozenset({10, 11}))
    loads = []
    for index, (i, j) in enumerate(pairs):
        force = tuple(random.normal(0, 2, 3))
        loads.append(ElementLoad(0, index, 0, np.linalg.norm(nodes[j] - nodes[i]), force, force))
    nodal = random.normal(size=(12, 6, 1)) * np.repeat([3e3, 2e6], 3)[:, None]
    return Frame(nodes, elements, {0: FIXED, 1: PIN, 2: FIXED, 3: PIN}), loads, nodal


@pytest.mark.parametrize("seed", range(3))
def test_space_frame_agrees_with_opensees(seed):
    ops = pytest.importorskip("openseespy.opensees")
    frame, loads, nodal = space_frame(seed)
    ours = solve(frame, 1, loads, nodal)
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for index, place in enumerate(frame.nodes):
        ops.node(index, *place)
        ops.load(index, *nodal[index, :, 0])
        if index in frame.held:
            ops.fix(index, *(int(flag) for flag in frame.held[index].sum(axis=0)))
    for index, (element, load) in enumerate(zip(frame.elements, loads, strict=True)):
        ends, r = [element.start, element.end], element.rigidity
        x = np.diff(frame.nodes[ends], axis=0)[0] / load.end
        y = np.cross(element.up, x) / np.linalg.norm(np.cross(element.up, x))
        if element.released:
            side = min(element.released) // 6
            ops.node(100 + index, *frame.nodes[ends[side]])
            ops.uniaxialMaterial("Elastic", index, 1e13)
            hinge = ("-mat", *[index] * 4, "-dir", 1, 2, 3, 4, "-orient", *x, *y)
            ops.element("zeroLength", 100 + index, ends[side], 100 + index, *hinge)
            ends[side] = 100 + index
        ops.geomTransf("Linear", index, *element.up)
        properties = (1.0, 1.0, r.axial, r.torsion, r.bending[1], r.bending[0], *r.shear)
        ops.element("ElasticTimoshenkoBeam", index, *ends, *properties, index)
        local = [float(np.dot(load.first, axis)) for axis in (y, np.cross(x, y), x)]
        ops.eleLoad("-ele", index, "-type", "-beamUniform", *local)
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    moved = np.array([ops.nodeDisp(node) for node in range(12)])
    reactions = np.array([ops.nodeReaction(node) for node in range(4)])
    starts = np.array([ops.eleResponse(index, "localForce")[:6] for index in range(16)])
    our_starts = np.array([ours.state(index, np.zeros(1))[0][:, 0, 0] for index in range(16)])
    for mine, theirs in (
        (ours.displacements[:, :, 0], moved),
        (ours.reactions[:4, :, 0], reactions),
        (our_starts * [-1, 1, 1, -1, 1, -1], starts),
    ):
        assert (np.abs(mine - theirs).max(axis=0) / np.abs(theirs).max(axis=0)).max() < 1e-3


@pytest.mark.parametrize("seed", range(3))
def test_turning_a_frame_turns_its_results(seed):
    frame, loads, _ = space_frame(seed)
    turn = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))[0]
    elements = [replace(element, up=tuple(turn @ element.up)) for element in frame.elements]
    turned = [replace(load, first=tuple(turn @ load.first), last=tuple(turn @ load.last)) for load in loads]
    before = solve(frame, 1, loads)
    after = solve(Frame(frame.nodes @ turn.T, elements, frame.held), 1, turned)
    assert after.displacements[:, :3, 0] == pytest.approx(before.displacements[:, :3, 0] @ turn.T, abs=1e-7)
    total = sum(np.array(load.first) * load.end for load in loads)
    assert before.reactions[:, :3, 0].sum(axis=0) == pytest.approx(-total)
    for index, bar in enumerate(before.bars):
        moved = before.state(index, np.array([bar.length]))[1][:, 0, 0]
        assert moved == pytest.approx(before.displacements[bar.element.end, :3, 0], abs=1e-7)


def test_truss_needs_no_rotations_held():
    nodes = np.array([[0, 0, 0], [2000, 0, 1000], [4000, 0, 0.0]])
    elements = [Element(i, j, BEAM, TRUSS) for i, j in ((0, 1), (1, 2), (0, 2))]
    nodal = np.zeros((3, 6, 1))
    nodal[1, 2] = -1000
    frame = Frame(nodes, elements, {0: PIN, 1: holding("y"), 2: holding("y", "z")})
    assert solve(frame, 1, nodal=nodal).state(2, np.zeros(1))[0][0, 0, 0] == pytest.approx(1000)
    with pytest.raises(MechanismError, match="node 1 is free in y"):
        solve(replace(frame, held={0: PIN, 2: PIN}), 1, nodal=nodal)
    nodal[1, 4] = 1e6
    with pytest.raises(MechanismError, match="node 1 is free in ry"):
        solve(frame, 1, nodal=nodal)


def test_mechanism_is_found_even_when_no_load_moves_it():
    with pytest.raises(MechanismError, match="node 2 is free in z"):
        solve(line([0, 2000, 5000], {0: PIN, 1: holding("y")}), 1)
    with pytest.raises(MechanismError, match="is free in x"):
        solve(line([0, SPAN], {0: holding("y", "z"), 1: holding("y", "z")}), 1, [down(0, 0, SPAN, 3)])


def test_spin_is_harmless_until_a_torque_acts():
    frame, nodal = line([0, 2000, SPAN], {0: PIN, 2: PIN}), np.zeros((3, 6, 1))
    nodal[1, 3] = 1e6
    with pytest.raises(MechanismError, match="free in rx"):
        solve(frame, 1, nodal=nodal)


@pytest.mark.parametrize("spans", [1, 2, 3])
def test_equal_spans_vibrate_like_one(spans):
    frame = line([SPAN * i for i in range(spans + 1)], dict.fromkeys(range(spans + 1), PIN))
    loads = [down(i, 0, SPAN, 2) for i in range(spans)]
    bending = np.pi / (2 * SPAN**2) * np.sqrt(EI * 9806.65 / 2)
    expected = bending / np.sqrt(1 + np.pi**2 * EI / (GA * SPAN**2))
    assert lowest_frequency(frame, np.ones(1), loads) == pytest.approx(expected, rel=1e-3)
