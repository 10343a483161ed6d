"""Allowable stresses and deflection of timber, as the Order and its notices have them."""

import pytest
from pytest import approx

from tairyoku import calculate
from tests.law.support import PLACINGS, case, notes, rows


def capacity(name, forces, **section):
    """Of a 120 × 330 member of E105-F300 under long-term forces."""
    section = {"kind": "timber", "grade": "E105-F300", "width_mm": 120, "depth_mm": 330} | section
    row = {"name": "B", "section": "S", "duration": "long"} | forces
    result = calculate({"format": 1, "members": {"sections": {"S": section}, "forces": [row]}})
    return rows(result, "checks", name=name).capacity.item()


@pytest.mark.parametrize(("depth_mm", "factor"), [(300, 1.0), (330, 0.96), (480, 0.93), (630, 0.91)])
def test_glulam_takes_the_jas_step(depth_mm, factor):
    expected = factor * 1.1 / 3 * 30.0 * 120 * depth_mm**2 / 6 / 1e6
    assert capacity("bending", {"moment_knm": 1}, depth_mm=depth_mm) == approx(expected)


@pytest.mark.parametrize(("name", "forces"), [("bending", {"moment_knm": 1}), ("shear", {"shear_kn": 1})])
def test_wet_timber_has_seven_tenths(name, forces):
    assert capacity(name, forces, wet=True) == approx(0.7 * capacity(name, forces))


@pytest.mark.parametrize(("section", "share"), [({}, 0.75), ({"net_area_ratio": 0.6}, 0.6)])
def test_tension_acts_on_the_net_area(section, share):
    expected = 1.1 / 3 * 20.2 * share * 120 * 330 / 1e3
    assert capacity("tension", {"axial_kn": 10}, **section) == approx(expected)


@PLACINGS
def test_the_notice_is_checked_beside_lax_criteria(placing):
    result = calculate(case("lax_deflection", placing))
    legal = rows(result, "checks", name="legal_deflection", element="GB").iloc[0]
    # 650 N/m² over 1.82 m and the beam's own weight, on 120 × 240 of E 6500 over 3.64 m.
    load, span = 0.65 * 1.82 + 5 * 0.12 * 0.24, 3640
    elastic = 5 * load * span**4 / (384 * 6500 * 120 * 240**3 / 12) + load * span**2 / (
        8 * 6500 / 15 * 24_000
    )
    assert legal.demand == approx(2 * elastic, rel=0.01)
    assert "1459" in legal.clause
    assert "laxer" in notes(result, "warning")


@pytest.mark.parametrize(("criteria", "use"), [({"floor_deflection": "1/100"}, "floor"), ({}, "roof")])
def test_a_floor_fails_at_one_in_250_whatever_the_criteria(criteria, use):
    config = case("lax_deflection")
    config["levels"][0]["build_up"] = "floor"
    config["members"]["criteria"] = criteria
    config["members"]["sections"]["G240"]["depth_mm"] = 215
    config["members"]["beams"][1]["use"] = use
    checks = rows(calculate(config), "checks", element="GB", group="deflection").set_index("name")
    assert checks.capacity["legal_deflection"] == approx(3640 / 250)
    assert (checks.status["deflection"], checks.status["legal_deflection"]) == ("OK", "NG")


def test_a_load_test_lets_a_smaller_creep_factor_stand():
    config = case("lax_deflection")
    config["members"]["criteria"] = {"creep_factor": 1.5, "reason": "Creep test 12"}
    result = calculate(config)
    assert rows(result, "checks", name="legal_deflection").empty
    assert "Creep test 12" in notes(result, "override")
