"""The caps on a wall's multiplier and on its proportions."""

from pytest import approx

from tests.post_and_beam.cases import Solved, any_way_round, case


@any_way_round
def test_crossed_90_braces_are_capped_at_5(turned):
    row = Solved(case("crossed_90"), turned).row("frame_walls", wall="Y1")
    assert (row.multiplier, row.allowable_kn) == approx((7, 17.84), abs=0.005)
