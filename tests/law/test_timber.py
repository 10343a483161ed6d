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
