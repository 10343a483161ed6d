"""Anchor bolts and sills. Published strengths are from makers' notes on the guide and on the Z-mark anchors."""

import pytest
from pytest import approx

from tairyoku.codes import sills as code
from tests.post_and_beam.cases import Solved, case
from tests.post_and_beam.test_columns import CORNER, MID_WALL, with_sills


@pytest.mark.parametrize(("diameter", "published"), [(12, 8.02), (16, 14.26)])
def test_a_bolt_in_sugi_has_the_published_shear(diameter, published):
    assert code.anchor_shear(1, code.embedment_strength("sugi"), diameter, 105) == approx(
        published, abs=0.005
    )


@pytest.mark.parametrize(("embedded", "published"), [(360, 25.3), (503, 35.4)])
def test_a_hold_down_anchor_has_the_published_bond(embedded, published):
    assert code.anchor_tension(157, 16, embedded) == approx(published, abs=0.05)


def test_washers_have_the_published_limits():
    assert [code.washer_bearing(6, side) for side in code.WASHERS_MM] == approx([6.4, 14.4, 25.6])


def test_without_sills_the_anchors_are_not_checked():
    solved = Solved(case("house"))
    assert solved.owes("anchor_bolts") == solved.owes("column_anchor") == {"not checked"}


def test_a_strong_wall_needs_more_bolts_and_a_deeper_anchor():
    solved = Solved(with_sills("column_compression"))
    assert solved.ratio("anchor_shear", element="X10") == approx(7 * 1.96 * 1.82 / (2 * 8.62), rel=1e-3)
    check = solved.row("checks", name="anchor_tension", element=CORNER)
    assert (check.capacity, check.status) == (approx(25.3, abs=0.05), "NG")
    config = with_sills("column_compression", spacing_mm=910, hold_down_embedded_mm=600)
    assert Solved(config).owes("anchor_bolts") == {"OK"}
    assert Solved(config).row("checks", name="anchor_tension", element=CORNER).capacity == approx(0.24 * 157)
    config["column_ends"]["joints"][0]["anchor"] = "HD60"
    assert Solved(config).row("checks", name="anchor_tension", element=CORNER).capacity == 60


def test_a_joint_on_the_sill_bends_it():
    config = with_sills("house", offset_mm=900) | {"column_ends": {}}
    solved = Solved(config)
    tension = solved.row("column_ends", element=MID_WALL).tension_kn
    check = solved.row("checks", name="sill_bending", element=MID_WALL)
    assert (check.demand, check.capacity) == approx((0.9 * tension, 17.8 * 90 * 105**2 / 6e6))
    assert check.status == "NG"
    assert solved.rows("checks", name="sill_bending", element=CORNER).empty


def test_an_anchor_takes_the_tension_of_a_binding_n_value():
    solved = Solved(with_sills("house") | {"column_ends": {"method": "n_value"}})
    feet = solved.rows("column_ends", level=1).set_index("element")
    demands = solved.rows("checks", name="anchor_tension").set_index("element").demand
    feet = feet.loc[demands.index]
    assert list(demands) == approx(list(map(max, feet.tension_kn, 5.3 * feet.n_value)))
    assert any(demands > feet.tension_kn)
