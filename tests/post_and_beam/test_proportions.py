"""The caps on a wall's multiplier and on its proportions."""

import pytest
from pytest import approx

from tests.post_and_beam.cases import Solved, any_way_round, case


@any_way_round
def test_crossed_90_braces_are_capped_at_5(turned):
    row = Solved(case("crossed_90"), turned).row("frame_walls", wall="Y1")
    assert (row.multiplier, row.allowable_kn) == approx((7, 17.84), abs=0.005)


@any_way_round
def test_a_slender_wall_counts_nothing(turned):
    config = case("slender_wall")
    solved = Solved(config, turned)
    row = solved.row("frame_walls", wall="X3")
    assert (row.allowable_kn, row.stiffness_kn_per_mm) == (0, 0)
    without = Solved(config | {"walls": config["walls"][:-1]})
    for name in ("storey_shear", "wall_shear", "drift"):
        assert solved.ratio(name) == approx(without.ratio(name))


def test_an_approval_lets_a_slender_wall_count():
    config = case("slender_wall")
    config["wall_types"]["plywood"] |= {"greatest_aspect": 6, "reason": "approval"}
    assert Solved(config).row("frame_walls", wall="X3").allowable_kn == approx(5.88)


@pytest.mark.parametrize("distribution", ["diaphragm", "plan_areas"])
def test_a_house_whose_walls_all_count_nothing_fails(distribution):
    config = case("slender_wall") | {"lateral": {"distribution": distribution}}
    config["levels"][0]["height_mm"] = 9200
    solved = Solved(config)
    assert solved.owes("storey_shear") == {"NG"}
    assert "Make it at least 1840 mm long" in solved.row("checks", name="drift").reason


def test_a_wall_that_stops_short_of_its_floor_is_not_checked():
    config = case("house")
    config["walls"][0]["height_mm"] = 2000
    assert Solved(config).owes("wall_gap") == {"not checked"}
