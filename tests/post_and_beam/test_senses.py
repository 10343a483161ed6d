"""Single braces in tension and in compression."""

import math

import pytest
from pytest import approx

from tests.post_and_beam.cases import Solved, any_way_round, case

PER_MULTIPLIER_KN = 1.96 * 1.82


def leaning(*tops):
    """The braces of each wall line take these leans in turn."""
    config = case("braces_one_way")
    for number, wall in enumerate(wall for wall in config["walls"] if wall["type"] == "B"):
        wall["brace_top"] = tops[number % len(tops)]
    return config


@any_way_round
@pytest.mark.parametrize("top", ["start", "end", None])
def test_braces_that_lean_one_way_are_all_in_tension_together(turned, top):
    solved = Solved(leaning(top), turned)
    assert solved.ratio("storey_shear") == approx(1.09, abs=0.005)
    assert solved.ratio("brace_sense", element="X10", level=1) == approx(1.09, abs=0.005)
    assert solved.ratio("drift_by_sense") == approx(solved.ratio("drift") * 2 / 1.5, rel=1e-3)


@any_way_round
def test_braces_in_pairs_keep_their_mean_strength(turned):
    solved = Solved(leaning("start", "end"), turned)
    assert solved.ratio("storey_shear", level=1) == approx(solved.ratio("wall_shear", level=1))
    assert solved.ratio("brace_sense", element="X10") == approx(0.82, abs=0.005)
    assert solved.owes("brace_sense") == {"OK"}


def test_lines_that_lean_opposite_ways_twist_the_floor():
    """Each sense has 1.5 against 2.5, so the floor turns about a point off its middle."""
    solved = Solved(leaning("start", "start", "end", "end"))
    arm, torsion = 1820 / 4, 3 * 2275**2 + 5 * 1365**2 + 10 * 3640**2
    twisted = 1 + 8 * arm * 2275 / torsion
    mean = solved.ratio("wall_shear", element="X10")
    assert solved.ratio("brace_sense", element="X10") == approx(mean * twisted, rel=2e-3)


def test_zoning_takes_the_weaker_sense():
    solved = Solved(leaning("start", "end") | {"lateral": {"distribution": "plan_areas"}})
    assert solved.row("checks", name="brace_sense", element="X10").capacity == approx(1.5 * PER_MULTIPLIER_KN)


@any_way_round
def test_a_brace_lifts_the_column_at_its_top_and_presses_that_at_its_foot(turned):
    solved = Solved(leaning("end"), turned)

    def term(name, element):
        return solved.rows("steps", name=name, element=element).value.max() / (1.96 * 2.8 * 0.5)

    assert (term("storey_uplift", "C2_1820_0"), term("lateral_compression", "C2_1820_0")) == approx((2.5, 2))
    assert (term("storey_uplift", "C2_5460_0"), term("lateral_compression", "C2_5460_0")) == approx((2, 2.5))


def test_a_named_brace_joint_takes_the_tension_along_the_diagonal():
    config = leaning("end") | {"connections": {"plate": {"kind": "declared", "allowable_kn": 9}}}
    config["wall_types"]["B"]["brace_joint"] = "plate"
    check = Solved(config).row("checks", name="brace_joint", element="X10")
    assert (check.demand, check.status) == (
        approx(1.5 * PER_MULTIPLIER_KN * math.hypot(1.82, 2.9) / 1.82),
        "NG",
    )
