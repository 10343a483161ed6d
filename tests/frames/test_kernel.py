"""The frames' solver against OpenSeesPy, statics, and the condensed solver of lone walls."""

import math
from dataclasses import replace

import numpy as np
import pytest

from tairyoku.mechanics.pushover.analyses import Diaphragms
from tairyoku.mechanics.pushover.model import Failure, Floor
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding, push_line
from tairyoku.mechanics.wall_frames.assembly import Assembly
from tairyoku.mechanics.wall_frames.bands import banded
from tairyoku.mechanics.wall_frames.equilibrium import Loading, equilibrate, settled
from tairyoku.mechanics.wall_frames.layout import Layout
from tairyoku.mechanics.wall_frames.model import FloorTie, ShearWall, Walls
from tests.frames.opensees import FramedModel
from tests.frames.support import house, limp, plastic, random_building, two_piers
from tests.pushover import support as lone
from tests.pushover.opensees import needs_opensees, ops

DRIFTS = 1 / np.array([600, 300, 200, 100, 50, 30])
# From a plane frame in OpenSeesPy with 20 fibres in each bed: base shear in kN at the windward pier's drift.
BENCHMARK = [
    ({"lintels": False}, [18.0, 31.6, 45.2, 57.7, 57.9, 58.0]),
    ({}, [23.4, 42.2, 60.2, 78.5, 81.9, 82.8]),
    ({"tie_kn_per_mm": 20}, [22.0, 39.5, 56.8, 72.2, 77.3, 80.4]),
    ({"tie_kn_per_mm": 1e-4}, [20.4, 36.3, 52.1, 57.8, 57.9, 58.0]),
    ({"shear_kn": 35}, [23.4, 42.2, 57.6, 63.5, 63.6, 63.8]),
    ({"spandrel": True}, [26.3, 48.6, 70.1, 107.9, 111.0, 111.6]),
    ({"storeys": 3, "lintels": False}, [6.4, 11.2, 14.9, 25.3, 31.3, 31.3]),
    ({"storeys": 3}, [14.9, 26.9, 36.8, 56.2, 62.1, 63.1]),
]


def pushed(**options):
    """The curve, its base shears, its members and the windward pier's drift angles."""
    storeys = options.get("storeys", 1)
    forces = [1, 2, 3][:storeys]
    (curve,) = push_line(two_piers(**options), np.cumsum(forces[::-1])[::-1], 1 / 25, [1])
    members = curve.members()
    drifts = sum(members.drift_mm(0, panel) for panel in range(storeys)) / (3000 * storeys)
    return curve, curve.factors * sum(forces), members, drifts


@pytest.mark.parametrize(("options", "shears_kn"), BENCHMARK)
def test_benchmark_curves(options, shears_kn):
    _, shears, _, drifts = pushed(**options)
    assert np.interp(DRIFTS, drifts, shears) == pytest.approx(shears_kn, rel=0.01)


@pytest.mark.parametrize(
    ("storeys", "expected"),
    [
        (1, [24.6, 57.4, 5.7, 54.3, 245.8, 24.3, 157.3, 140.9, 181.8]),
        (3, [14.6, 47.5, 16.9, 163.1, 434.4, 24.7, 163.2, 166.8, 174.9]),
    ],
)
def test_benchmark_forces(storeys, expected):
    _, _, members, drifts = pushed(storeys=storeys)
    windward, leeward = members.pier(0, 0), members.pier(1, 0)
    lintels = [members.coupler(number) for number in range(storeys)]
    found = [
        windward.shears_kn[0],
        leeward.shears_kn[0],
        windward.axial_kn[0],
        leeward.axial_kn[0],
        windward.moments_knm[0] + leeward.moments_knm[0] + 1.5 * (leeward.axial_kn[0] - windward.axial_kn[0]),
        np.max([np.abs(one.shear_kn) for one in lintels], 0),
        np.max([one.thrust_kn for one in lintels], 0),
        np.max([one.tie_kn for one in lintels], 0),
        np.max([np.abs(members.pier(*key).shears_kn).max(0) for key in members.layout.piers], 0),
    ]
    assert [np.interp(1 / 50, drifts, one) for one in found] == pytest.approx(expected, rel=0.02)


def test_benchmark_limit_of_weak_connectors():
    curve, _, _, drifts = pushed(limits=True, shear_kn=35)
    assert (curve.events[-1].kind, curve.events[-1].wall) == ("connector_limit", 1)
    assert drifts[-1] == pytest.approx(1 / 89, rel=0.01)


@needs_opensees
def test_limit_with_a_spandrel_is_that_of_fine_fibres():
    """The benchmark's 20 fibres put it at 1/36: the slip starts late, on a nearly level curve."""
    curve, _, _, drifts = pushed(limits=True, spandrel=True)
    across = tuple(ShearWall(x, 0.0, 90.0, 1, 3000.0, plastic(10, 100)) for x in (0.0, 3000.0))
    model = FramedModel(
        replace(two_piers(spandrel=True), shear_walls=across), [Floor(3000.0, 0.0, 0.0, 1.0)], 50
    )
    model.push_floors(0, 3000 * drifts[-1] * np.linspace(0, 1, 41)[1:] ** 2)
    assert (curve.events[-1].kind, curve.events[-1].wall) == ("connector_limit", 1)
    assert ops.nodeDisp(model.joints[1][1], 1) == pytest.approx(20, rel=0.01)


@pytest.mark.parametrize(
    ("change", "kind", "force"),
    [
        ({"tie": FloorTie(brittle_kn=40.0)}, "floor_tie_limit", lambda one: one.tie_kn),
        ({"shear_strength_kn": 10.0}, "lintel_shear", lambda one: 4 * one.shear_kn),
        (
            {"connector": None, "brittle_connector_kn": 10.0},
            "lintel_connector_limit",
            lambda one: 4 * one.shear_kn,
        ),
        (
            {"bending_strength_knmm": 20e3, "squash_kn": 400.0},
            "lintel_bending",
            lambda one: 2 * np.abs(one.moments_knm).max(0) + one.thrust_kn / 10,
        ),
    ],
)
def test_lintels_strength_ends_the_push(change, kind, force):
    walls = two_piers()
    for curve in push_line(replace(walls, couplers=(replace(walls.couplers[0], **change),)), [1.0], 1 / 30):
        assert (curve.events[-1].kind, curve.events[-1].lintel) == (kind, 0)
        assert abs(force(curve.members().coupler(0))[-1]) == pytest.approx(40, rel=1e-4)


@needs_opensees
@pytest.mark.parametrize(("mixed", "direction_deg"), [(False, 20), (True, 250)])
def test_house_follows_opensees(mixed, direction_deg):
    walls, floors = house(mixed=mixed)
    (curve,) = FramedBuilding(walls, floors, 1 / 30).push([direction_deg])
    roof_mm, model = curve.drifts_mm.sum(1), FramedModel(walls, floors)
    factors, reached_mm = model.push_floors(direction_deg, roof_mm[-1] * np.linspace(0, 1, 16)[1:] ** 2)
    assert np.interp(reached_mm, roof_mm, curve.factors) == pytest.approx(factors, rel=0.01)
    members = curve.members()
    shears_kn = [abs(members.coupler(number).shear_kn[-1]) for number in range(len(walls.couplers))]
    assert shears_kn == pytest.approx(model.lintel_forces_kn()[:, 1], rel=0.02)


def test_first_step_does_not_pass_over_a_stiffening():
    """Towards 60° the curve stiffens and softens again within 3 mm. Each state solved at once must lie on it."""
    walls, floors = house()
    building = FramedBuilding(walls, floors, 1 / 30)
    (curve,) = building.push([60])
    factors, roof_mm = [0.0, 0.3, 0.6, 1.2, 2.4], curve.drifts_mm.sum(1)
    loaded = building.load(
        [([replace(one, force_kn=one.force_kn * f) for one in floors], 60) for f in factors]
    )
    along, solved = (sum(one.drift_mm(6, panel) for panel in range(3)) for one in (curve.members(), loaded))
    early = roof_mm < 10
    found = np.interp(factors[1:], curve.factors[early], along[early] - along[0])
    assert found == pytest.approx(solved[1:] - solved[0], rel=0.006)


def assert_alike(curves, others):
    for curve, other in zip(curves, others, strict=True):
        ours, theirs = curve.drifts_mm.sum(1), other.drifts_mm.sum(1)
        assert ours[-1] == pytest.approx(theirs[-1], rel=0.01)
        assert np.interp(theirs, ours, curve.factors) == pytest.approx(
            other.factors, abs=0.005 * other.factors.max()
        )
        assert curve.peaks.with_gravity_knmm == pytest.approx(
            other.peaks.with_gravity_knmm, rel=0.02, abs=500
        )
        assert replace(curve.events[-1], position=0) == replace(other.events[-1], position=0)


@pytest.mark.parametrize("seed", range(3))
def test_lone_walls_give_what_the_condensed_solver_does(seed):
    stacks, floors = lone.random_building(seed, leaning_kn=60.0 * seed, offsets=seed == 2)
    directions = range(0, 360, 50)
    framed = FramedBuilding(Walls(tuple(stacks)), floors, 1 / 30).push(directions)
    assert_alike(framed, Diaphragms(stacks, floors, 1 / 30).push(directions))


def test_lintels_of_no_stiffness_leave_lone_walls():
    walls, floors = house()
    framed = FramedBuilding(limp(walls), floors, 1 / 30).push([0, 130])
    assert_alike(framed, Diaphragms(walls.stacks, floors, 1 / 30).push([0, 130]))


@pytest.mark.parametrize("seed", range(8))
def test_feet_of_random_frames_balance_the_overturning(seed):
    walls, floors = random_building(seed)
    floors = [replace(floor, leaning_kn=0.0) for floor in floors]
    (curve,) = FramedBuilding(walls, floors, 1 / 30).push([direction_deg := 47.0 * seed])
    members, moment_knm = curve.members(), np.zeros(2)
    for number, stack in enumerate(walls.stacks):
        foot, angle = members.pier(number, 0), math.radians(stack.angle_deg)
        moment_knm += foot.moments_knm[0, -1] * np.array([math.cos(angle), math.sin(angle)])
        moment_knm += (
            (foot.axial_kn[0, -1] - stack.panels[0].axial_kn) * np.array([stack.x_mm, stack.y_mm]) / 1e3
        )
    applied_knm = curve.factors[-1] * sum(
        3.0 * count * floor.force_kn for count, floor in enumerate(floors, 1)
    )
    angle = math.radians(direction_deg)
    assert moment_knm == pytest.approx(
        applied_knm * np.array([math.cos(angle), math.sin(angle)]), abs=1e-4 * applied_knm
    )


def test_load_at_once_reaches_the_state_of_the_push():
    walls, floors = house()
    building = FramedBuilding(walls, floors, 1 / 30)
    (curve,) = building.push([60])
    point = int(curve.events[0].position)
    forces = [replace(one, force_kn=one.force_kn * curve.factors[point]) for one in floors]
    members = building.load([(forces, 60)])
    assert point > 0
    assert members.forces == pytest.approx(curve.members().states([point]).forces, abs=0.01)


def test_frames_in_several_bands_balance_the_load():
    walls, floors = random_building(1, lines=8, piers=9, storeys=3)
    building = FramedBuilding(walls, [replace(floor, leaning_kn=0.0) for floor in floors], 1 / 30)
    members = building.load([(floors, 0)])
    along_x = [
        members.pier(wall, 0).shears_kn[0, 0] * math.cos(math.radians(stack.angle_deg))
        for wall, stack in enumerate(walls.stacks)
    ]
    assert len(banded(members.layout.parts)[1]) > 1
    assert sum(along_x) == pytest.approx(sum(floor.force_kn for floor in floors), rel=1e-4)


def test_wall_that_gravity_crushes_gives_no_curve():
    walls = two_piers(weight=2000.0)
    assert push_line(walls, [1.0], 1 / 30) == [Failure("gravity")] * 2
    assert FramedBuilding(walls, [Floor(3000.0, 0.0, 0.0, 1.0)], 1 / 30).push([0]) == [Failure("gravity")]


def test_time_steps_swing_a_mass_at_its_period():
    """A force put on at once moves a mass to twice the static displacement in half a period."""
    stiffness, mass, steps = 4.0, 0.01, 50
    walls = Walls((), (), (ShearWall(0.0, 0.0, 0.0, 1, 3000.0, plastic(stiffness, 1e3)),))
    assembly = Assembly(Layout(walls, lambda *_: np.array([[0.0], [1.0]]), 1.0).parts)
    dt, memory = math.pi * math.sqrt(mass / stiffness) / steps, assembly.joints.no_memory(1)
    loading = Loading(np.zeros((1, 1)), np.zeros((1, 1)), np.array([[4 * mass / dt**2]]))
    state, speed, acceleration = settled(assembly, loading, memory), 0.0, 10.0 / mass
    state.factors[:] = 1.0
    for _ in range(steps):
        before = state.displacements
        loads = 10.0 + loading.inertia @ before + mass * (4 * speed / dt + acceleration)
        state, _ = equilibrate(assembly, replace(loading, loads=loads), state, memory, pushed=False)
        new_speed = 2 * (state.displacements - before) / dt - speed
        speed, acceleration = new_speed, 2 * (new_speed - speed) / dt - acceleration
    assert state.displacements.item() == pytest.approx(2 * 10.0 / stiffness, rel=1e-4)
