"""Soundings, bare bearing pressures, and what the ground leaves open."""

import pytest
from pytest import approx

from tairyoku import InputError, calculate
from tests.law.support import case, notes, rows, statuses


def on(seismic=(), **soil):
    return calculate(case("lax_deflection", soil={"depth_mm": 450} | soil, seismic=dict(seismic)))


def sounding(*layers, point="1"):
    return [{"point": point, "depth_mm": mm, "load_kn": kn, "half_turns": turns} for mm, kn, turns in layers]


def long_term(result):
    return rows(result, "bearing_capacity", term="long").design_kn_per_m2.item()


def test_the_weakest_point_gives_the_pressure():
    firm = sounding((1450, 1, 200), (6000, 1, 50), point="A")
    assert long_term(on(sounding=firm)) == approx(30 + 0.6 * 100)
    result = on(sounding=firm + sounding((950, 1, 8), (6000, 1, 40), point="B"))
    assert long_term(result) == approx(30 + 0.6 * (0.25 * 8 + 0.75 * 40))
    assert (statuses(result, "contact_pressure"), statuses(result, "weak_layers")) == ({"OK"}, set())


@pytest.mark.parametrize(
    ("layers", "is_open"),
    [
        ([(2000, 1, 20), (2250, 1, 0), (6000, 1, 20)], True),
        ([(3000, 1, 20), (3250, 0.75, 0), (6000, 1, 20)], False),
        ([(3000, 1, 20), (3250, 0.5, 0), (6000, 1, 20)], True),
        ([(250, 0.25, 0), (6000, 1, 20)], False),
        ([(3000, 1, 20)], True),
        ([(1500, 1, 20), (1600, 1, 250)], False),
    ],
)
def test_a_layer_that_sinks_leaves_settlement_open(layers, is_open):
    assert statuses(on(sounding=sounding(*layers)), "weak_layers") == ({"not checked"} if is_open else set())


def test_a_sounding_must_reach_two_metres_down():
    with pytest.raises(InputError, match="2 m below"):
        on(sounding=sounding((1500, 1, 20)))


def test_a_bare_pressure_runs_on_marked_defaults():
    result = on(allowable_kn_per_m2=30)
    assert statuses(result, "stability") == statuses(result, "contact_pressure") == {"OK"}
    assert "subgrade_modulus" in notes(result, "unverified")
    assert "friction_coefficient" in notes(result, "unverified")


@pytest.mark.parametrize(
    ("soil", "seismic", "is_open"),
    [
        ({}, {}, False),
        ({"groundwater_depth_mm": 1500}, {}, True),
        ({"groundwater_depth_mm": 1500, "liquefiable": False}, {}, False),
        ({"liquefiable": True}, {}, True),
        ({}, {"soil_class": 3}, True),
    ],
)
def test_liquefaction_is_owed_where_it_may_happen(soil, seismic, is_open):
    result = on(seismic, allowable_kn_per_m2=30, **soil)
    assert statuses(result, "liquefaction") == ({"not checked"} if is_open else set())
