"""The pushover of one wall, against closed forms and OpenSeesPy."""

import math
from dataclasses import replace

import numpy as np
import pytest

from tairyoku.mechanics.pushover.analyses import push_walls
from tairyoku.mechanics.pushover.model import Failure, SpringLaw
from tairyoku.mechanics.pushover.springs import Backbone, Springs
from tests.pushover import opensees
from tests.pushover.limit_analysis import plastic_moment
from tests.pushover.support import (
    BOLT,
    CONNECTORS,
    HARDENING,
    SOFTENING,
    panel,
    structure_of,
    wall,
    without_limits,
)

OFF_CENTRE = wall(panel(1, 5500, 1850, 50), panel(2, 1800, 1382, 30, offset_mm=900))


def push(stack, shears=(1.0,), drift_limit=1 / 30):
    return push_walls([stack], [shears], drift_limit)[0]


def assert_follows_opensees(stack, shears):
    curve = push(stack, shears)
    top = np.abs(curve.drifts_mm.sum(1))
    # Its own points, so that our curve is also tried between ours.
    factors, drifts, usage = opensees.push_wall(stack, shears, top[-1] * np.linspace(0, 1, 91)[1:] ** 2)
    assert np.interp(drifts.sum(1), top, curve.factors)[1:] == pytest.approx(factors[1:], rel=0.005)
    if curve.events[-1].kind == "tie_down_limit":
        assert usage[-1] == pytest.approx(1, rel=0.005)
    else:
        assert usage[-1] < 1


@opensees.needs_opensees
@pytest.mark.parametrize(
    ("stack", "shears"),
    [
        (wall(panel()), [1]),
        (wall(panel(axial=100, law=HARDENING)), [1]),
        (wall(panel(axial=40, law=SOFTENING, connector=CONNECTORS)), [1]),
        (wall(panel(axial=900)), [1]),
        (wall(panel(height=600, law=HARDENING, connector=CONNECTORS)), [1]),
        (OFF_CENTRE, [1.5, 1]),
        (OFF_CENTRE, [-1.5, -1]),
    ],
    ids=["plain", "hardening", "softening", "crushing", "sliding", "off centre", "off centre, reversed"],
)
def test_curve_is_within_half_a_percent_of_opensees(stack, shears):
    assert_follows_opensees(stack, shears)


@opensees.needs_opensees
@pytest.mark.parametrize(
    ("building", "names"), [("awakurando", ["M10", "W5", "W6", "M12"]), ("clt_house", ["S-1", "D1"])]
)
def test_example_walls_are_within_half_a_percent_of_opensees(example_folder, building, names):
    structure = structure_of(example_folder, building)
    stacks = {model.name: model.stack for model in structure.models()}
    for name in names:
        assert_follows_opensees(
            stacks[name], [structure.storeys[p.floor - 1].qud_kn for p in stacks[name].panels]
        )


def test_first_slope_with_the_joint_closed_is_that_of_a_beam_on_a_bed():
    curve = push(wall(one := panel(axial=300)))
    flexibility = (
        2800**3 / (3 * one.bending_knmm2) + 2800 / one.shear_rigidity_kn + 2800**2 / (2.34 * 1800**3 / 12)
    )
    assert curve.drifts_mm[1, 0] / curve.factors[1] == pytest.approx(flexibility, rel=1e-6)


@pytest.mark.parametrize("axial", [0, 80, 500])
def test_plateau_is_the_plastic_moment(axial):
    stack = without_limits(wall(panel(axial=axial)))
    assert push(stack, drift_limit=0.5).factors[-1] * 2800 == pytest.approx(
        plastic_moment(stack.panels[0].joint), rel=5e-4
    )


def test_a_rigid_plastic_tie_down_never_passes_the_plastic_moment():
    stack = wall(panel(law=SpringLaw((93e-11,), (93.0,), 40.0)))
    assert push(stack).factors.max() * 2800 == pytest.approx(plastic_moment(stack.panels[0].joint), rel=1e-3)


def test_plateau_is_the_published_hand_calculation_when_the_near_tie_down_is_in_the_block():
    """Mu = (D − 0.85 xn)/2 · Ty + (D/2 − dc) Ty, with xn = 88.285 mm."""
    curve = push(without_limits(wall(panel(edge=50))), drift_limit=0.5)
    assert curve.factors[-1] * 2800 == pytest.approx(((1800 - 0.85 * 88.285) / 2 + 850) * 93, rel=5e-4)


def test_events_come_in_order_and_yield_is_where_the_cracked_section_puts_it():
    curve = push(wall(panel(edge=400, length=2200)))
    assert [event.kind for event in curve.events] == ["tie_down_yield", "crushing", "tie_down_limit"]
    # Both tie-downs pull: k x²/2 = kt (1800 − x) + kt (400 − x).
    x = max(np.roots([2.34 / 2, 2 * 34.3, -34.3 * 2200]))
    moment = 93 * (1800 - x / 3) + 93 * (400 - x) / (1800 - x) * (400 - x / 3)
    at_yield = np.interp(curve.events[0].position, range(len(curve.factors)), curve.factors)
    assert at_yield * 2800 == pytest.approx(moment, rel=0.003)
    assert curve.residual < 1e-6


@pytest.mark.parametrize(
    ("changes", "kind", "shear_kn"),
    [
        ({"shear_strength_kn": 30.0}, "panel_shear", 30),
        ({"brittle_connector_kn": 25.0}, "connector_limit", 25),
        ({"bending_strength_knmm": 56_000.0}, "panel_bending", 20),
        ({"connector": SpringLaw((1.0,), (35.0,), 8.0)}, "connector_limit", 35),
    ],
)
def test_a_weaker_part_ends_the_analysis_at_its_strength(changes, kind, shear_kn):
    curve = push(wall(panel(**changes)))
    assert (curve.events[-1].kind, curve.factors[-1]) == (kind, pytest.approx(shear_kn, rel=1e-4))
    assert (curve.connector_usage > 0.999) == (kind == "connector_limit")


def test_drift_limit_ends_it_only_when_it_comes_first():
    assert push(wall(panel())).events[-1].kind == "tie_down_limit"
    curve = push(wall(panel(law=replace(BOLT, limit_mm=80))))
    assert (curve.events[-1].kind, curve.drifts_mm[-1, 0]) == (
        "drift_limit",
        pytest.approx(2800 / 30, rel=1e-4),
    )


def test_a_sudden_loss_of_strength_leaves_no_more_than_what_remains():
    curve = push(wall(panel(law=SpringLaw((2.0, 8.0, 8.5), (70.0, 100.0, 20.0), 30.0))))
    assert curve.factors[-1] < 0.3 * curve.factors.max()


def test_a_crushed_wall_fails_alone():
    crushed, sound = push_walls([wall(panel(axial=2300)), wall(panel())], [[1], [1]], 1 / 30)
    assert crushed == Failure("gravity")
    assert sound.factors[-1] == pytest.approx(push(wall(panel())).factors[-1])


def test_a_wall_that_tips_over_under_gravity_gives_no_curve():
    assert push(wall(panel(1, 4000, axial=1500), panel(2, axial=1500, offset_mm=1800)), [1, 1]) == Failure(
        "gravity"
    )


def test_springs_unload_at_their_first_slope_and_keep_a_set_in_each_sense():
    springs, laws = (
        Springs([Backbone(np.array([2.0, 12.0]), np.array([100.0, 150.0]), np.zeros(2))]),
        np.zeros(1, int),
    )
    sets = springs.permanent_sets(laws, np.array([6.0]), np.zeros((2, 1)))
    forces = [springs.respond(laws, np.array([x]), sets)[0][0] for x in (8.0, 6.0, 5.0, 3.0, -1.0, 40.0)]
    assert forces == pytest.approx([130, 120, 70, 0, -50, 150])


def test_yield_of_a_law_skips_its_initial_slack():
    assert SpringLaw((1.0, 3.0, 10.0), (0.0, 80.0, 100.0), math.inf).yield_mm == 3
