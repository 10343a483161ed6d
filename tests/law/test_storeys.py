"""Eccentricity, the stiffness ratio and the site's C0, as the notices have them."""

from pytest import approx

from tairyoku import calculate
from tests.law.support import PLACINGS, case, notes, rows


@PLACINGS
def test_an_eccentric_house_gets_torsion_in_place_of_zoning(placing):
    result = calculate(case("eccentric_zoning", placing))
    worst = rows(result, "checks", name="eccentricity").sort_values("demand").iloc[-1]
    assert worst.demand == approx(0.234, abs=0.002)
    assert "1899" in worst.clause
    forces = rows(result, "wall_forces", wall="X1", load="seismic")
    assert forces[forces.direction_deg % 90 == 0].shear_kn.abs().max() == approx(2.49, abs=0.01)
    assert len(rows(result, "checks", name="wall_shear", case="zoning")) == 4


def test_zoning_stands_with_c0_raised_by_fe():
    result = calculate(case("eccentric_zoning", seismic={"c0": 0.257}))
    forces = rows(result, "wall_forces", wall="X1", load="seismic", direction_deg=0)
    assert forces.shear_kn.item() == approx(2.87, abs=0.02)
    assert "rigid floor" not in notes(result, "warning")


@PLACINGS
def test_three_tall_storeys_need_a_stiffness_ratio_of_six_tenths(placing):
    checks = rows(calculate(case("soft_storey", placing)), "checks", name="stiffness_ratio", level=1)
    assert set(checks.status) == {"NG"}
    assert checks.capacity.min() == approx(0.586, abs=0.002)


def test_the_stiffness_ratio_does_not_bind_up_to_13_m():
    config = case("soft_storey")
    for level in config["levels"]:
        level["height_mm"] = 4000
    assert set(rows(calculate(config), "checks", name="stiffness_ratio").status) == {"reference"}


def test_designated_soft_ground_takes_c0_of_three_tenths():
    unsaid, soft = (
        calculate(case("wall_quantity", seismic={"soil_class": 3} | keys))
        for keys in ({}, {"soft_ground": True})
    )
    (ground,) = rows(soft, "storeys", level=1).itertuples()
    assert ground.seismic_shear_kn == approx(0.3 * ground.carried_kn)
    assert "soft_ground" in notes(unsaid, "warning")
    assert "soft_ground" not in notes(soft, "warning")


def test_a_snow_depth_from_the_formula_is_warned_of():
    site = {"site": {"zone": 24, "altitude_m": 20, "sea_ratio": 0.1}}
    assert "authority sets" in notes(calculate(case("wall_quantity", snow=site)), "warning")
    assert "authority sets" not in notes(calculate(case("wall_quantity")), "warning")
