"""Walls tied by rigid floors, against OpenSeesPy and limit analysis."""

from dataclasses import replace

import numpy as np
import pytest

from tairyoku.mechanics.pushover import equilibrium, stepping
from tairyoku.mechanics.pushover.analyses import Diaphragms
from tairyoku.mechanics.pushover.model import Failure, Floor
from tairyoku.mechanics.pushover.springs import Springs
from tests.pushover import opensees
from tests.pushover.limit_analysis import collapse_factor
from tests.pushover.support import (
    BOLT,
    SOFTENING,
    panel,
    random_building,
    structure_of,
    upper_tier_by_hand,
    wall,
    without_limits,
)


@pytest.fixture(scope="module")
def house(example_folder):
    structure = structure_of(example_folder, "clt_house")
    return [model.stack for model in structure.models()], structure.floors()


def assert_follows_opensees(stacks, floors, direction, at_limit=0.01):
    (curve,) = Diaphragms(stacks, floors, 1 / 30).push([direction])
    roof = curve.drifts_mm.sum(1)
    factors, drifts, usage = opensees.push_building(
        stacks, floors, direction, roof[-1] * np.linspace(0, 1, 41)[1:] ** 2
    )
    assert np.interp(drifts.sum(1), roof, curve.factors)[1:] == pytest.approx(factors[1:], rel=0.01)
    assert curve.drifts_mm[-1] == pytest.approx(drifts[-1], rel=at_limit)
    if curve.events[-1].kind == "tie_down_limit":
        assert usage[-1] == pytest.approx(1, rel=at_limit)


@opensees.needs_opensees
@pytest.mark.parametrize("direction", [90, 215])
def test_house_is_within_one_percent_of_opensees(house, direction):
    assert_follows_opensees(*house, direction)


@opensees.needs_opensees
@pytest.mark.parametrize(("seed", "direction"), [(9, 60), (7, 100)])
def test_unloading_joints_follow_opensees(monkeypatch, seed, direction):
    """Softening tie-downs and a heavy P-Δ make yielded joints unload, which one spring follows less exactly."""
    unloaded, permanent_sets = [], Springs.permanent_sets

    def watched(self, laws, deformation, sets):
        held = np.abs(self.respond(laws, deformation, sets)[0])
        unloaded.append((held < 0.95 * np.abs(self.respond(laws, deformation, 0 * sets)[0])).any())
        return permanent_sets(self, laws, deformation, sets)

    monkeypatch.setattr(Springs, "permanent_sets", watched)
    building = random_building(seed, 5, 2, laws=(SOFTENING, BOLT), leaning_kn=300, offsets=True)
    assert_follows_opensees(*building, direction, at_limit=0.03)
    assert any(unloaded)


def assert_plateau_is_the_collapse_load(stacks, floors, directions):
    curves = Diaphragms(stacks, floors, 1.0, coarse=True).push(directions)
    expected = [collapse_factor(stacks, floors, direction) for direction in directions]
    assert [curve.factors[-1] for curve in curves] == pytest.approx(expected, rel=0.002)


def test_plateau_of_the_house_is_its_limit_analysis(house):
    stacks, floors = house
    floors = [replace(floor, leaning_kn=0.0) for floor in floors]
    assert_plateau_is_the_collapse_load(
        [without_limits(stack) for stack in stacks], floors, range(0, 180, 20)
    )


@pytest.mark.parametrize("seed", range(3))
def test_plateau_of_any_building_is_its_limit_analysis(seed):
    stacks, floors = random_building(seed)
    assert_plateau_is_the_collapse_load([without_limits(stack) for stack in stacks], floors, [10, 65, 300])


def test_plateau_of_awakurando_with_the_hand_calculated_strengths(example):
    stacks, floors = upper_tier_by_hand(example("buildings/awakurando", "clt_walls"))
    plateaus = [curve.factors[-1] for curve in Diaphragms(stacks, floors, 1.0, coarse=True).push(range(180))]
    assert [plateaus[angle] for angle in (0, 45, 90, 135)] == pytest.approx(
        [362.5, 379.7, 370.3, 442.1], abs=0.15
    )
    assert (min(plateaus), np.argmin(plateaus)) == (pytest.approx(355.5, abs=0.15), pytest.approx(73, abs=1))
    assert_plateau_is_the_collapse_load(stacks, floors, [0, 45, 73, 90, 135])


def test_p_delta_takes_weight_times_drift_over_height_from_the_shear():
    stacks = [
        wall(panel(), x=x, y=y, angle=a)
        for x, y, a in ((0, -3e3, 0), (0, 3e3, 0), (-3e3, 0, 90), (3e3, 0, 90))
    ]
    plain, leaning = (Diaphragms(stacks, [Floor(2800, 0, 0, 1, kn)], 1 / 30).push([0])[0] for kn in (0, 400))
    assert plain.factors[-1] - leaning.factors[-1] == pytest.approx(
        400 * plain.drifts_mm[-1, 0] / 2800, rel=1e-3
    )


def test_eccentric_gravity_makes_the_two_senses_differ():
    stacks, floors = random_building(1, offsets=True)
    there, back = Diaphragms(stacks, floors, 1 / 30).push([20, 200])
    assert abs(there.factors[-1] / back.factors[-1] - 1) > 1e-4


def test_coarse_steps_reach_the_same_limit(house):
    fine, coarse = (Diaphragms(*house, 1 / 30, coarse=flag).push([0, 50, 130]) for flag in (False, True))
    assert [c.factors[-1] for c in coarse] == pytest.approx([c.factors[-1] for c in fine], rel=1e-3)


def test_batches_do_not_change_the_curves(monkeypatch):
    def factors():
        curves = Diaphragms(*random_building(2), 1 / 30, coarse=True).push([0, 50, 130])
        return np.concatenate([curve.factors for curve in curves])

    together = factors()
    monkeypatch.setattr(stepping, "_BATCH_SPRINGS", 1)
    assert factors() == pytest.approx(together, rel=1e-5)


def test_a_solve_that_does_not_converge_gives_no_curve(monkeypatch):
    monkeypatch.setattr(equilibrium, "_MOST_ITERATIONS", 1)
    monkeypatch.setattr(equilibrium, "TOLERANCE", 0.0)
    assert Diaphragms(*random_building(0), 1 / 30).push([30]) == [Failure("no_equilibrium")]
