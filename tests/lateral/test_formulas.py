import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tairyoku.codes import buckling, clt_walls, ductility, storey_criteria
from tairyoku.mechanics.rigid_floor import Resultant, RigidFloor, WallSpring, instability

approx = pytest.approx


@pytest.mark.parametrize(
    ("slenderness", "factor"), [(10, 1), (30, 1), (31, 0.99), (100, 0.3), (101, 0.29409), (150, 0.13333)]
)
def test_buckling_factor_on_both_sides_of_each_bend(slenderness, factor):
    assert buckling.buckling_factor(slenderness) == approx(factor, abs=1e-5)


@pytest.mark.parametrize(
    ("ratio", "fe"), [(0, 1), (0.15, 1), (0.18, 1.1), (0.27, 1.4), (0.3, 1.5), (0.9, 1.5)]
)
def test_fe(ratio, fe):
    assert storey_criteria.eccentricity_factor(ratio) == approx(fe)


@pytest.mark.parametrize(("ratio", "fs"), [(1.4, 1), (0.6, 1), (0.54, 1.1), (0.3, 1.5)])
def test_fs(ratio, fs):
    assert storey_criteria.stiffness_factor(ratio) == approx(fs)


@pytest.mark.parametrize(
    ("construction", "length_mm", "ds"),
    [
        ("narrow_panels", 2500, 0.4),
        ("large_panels_1", 2500, 0.4),
        ("large_panels_2", 1500, 0.4),
        ("large_panels_2", 1501, 0.5),
        ("large_panels_2", 2000, 0.5),
        ("large_panels_2", 2001, 0.55),
    ],
)
def test_ds_of_notice_611(construction, length_mm, ds):
    assert ductility.qualified_clt_ds(construction, length_mm) == ds


def test_ds_of_timber_frames():
    rows = [
        [ductility.frame_ds(row, braced) for braced in (False, True)] for row in ("especially_high", "high")
    ]
    assert rows == [[0.3, 0.35], [0.35, 0.4]]


@pytest.mark.parametrize(
    ("height_mm", "length_mm", "shear_kn"), [(2400, 1000, 15), (4500, 1000, 10), (3000, 5000, 30)]
)
def test_wall_quantity_caps(height_mm, length_mm, shear_kn):
    assert storey_criteria.wall_quantity_shear(15, height_mm, length_mm) == approx(shear_kn)


def _fibres(rotation, axis_mm, length_mm, depth_mm, kt, kc):
    """Net compression (kN) and moment about the centre (kN·m) of a joint cut into strips."""
    x = (np.arange(40_000) + 0.5) * length_mm / 40_000
    bearing = kc * rotation * np.maximum(axis_mm - x, 0) * length_mm / 40_000
    tension = kt * rotation * max(depth_mm - axis_mm, 0)
    moment = bearing @ (length_mm / 2 - x) + tension * (depth_mm - length_mm / 2)
    return (bearing.sum() - tension) / 1e3, moment / 1e6


@given(st.floats(-20, 250), st.floats(900, 6000), st.floats(2e3, 6e4), st.floats(500, 5000))
def test_allowable_joint_moments_are_in_equilibrium(axial_kn, length_mm, kt, kc):
    depth_mm, fc, t, tension_kn = length_mm - 185, 6.48, 150, 80
    axis = clt_walls.compression_side_axis(axial_kn, fc, t, kt, kc, depth_mm)
    moment = clt_walls.compression_side_moment(axial_kn, fc, t, axis, length_mm, depth_mm)
    found = _fibres(fc * t / (kc * axis), axis, length_mm, depth_mm, kt, kc)
    assert found == approx((axial_kn, moment), rel=1e-4, abs=0.01)
    axis = clt_walls.tension_side_axis(axial_kn, tension_kn, kt, kc, depth_mm)
    moment = clt_walls.tension_side_moment(axial_kn, tension_kn, axis, length_mm, depth_mm)
    found = _fibres(1e3 * tension_kn / (kt * (depth_mm - axis)), axis, length_mm, depth_mm, kt, kc)
    assert found == approx((axial_kn, moment), rel=1e-4, abs=0.01)


@pytest.mark.parametrize("axis_mm", [950, 1000, 1500, 9000])
def test_a_joint_whose_tie_down_stays_slack(axis_mm):
    axial_kn, moment_knm = _fibres(6.48 * 150 / (2340 * axis_mm), axis_mm, 1000, 900, 4000, 2340)
    assert clt_walls.bearing_only_moment(axial_kn, 6.48, 150, 1000) == approx(moment_knm, rel=1e-6)


def test_a_crushed_joint_and_a_buckled_panel_have_no_moment():
    assert clt_walls.bearing_only_moment(973, 6.48, 150, 1000) == 0
    assert clt_walls.ultimate_panel_moment(9.72, 150, 1000, 730, 0.5, 9.72) == 0


coordinates = st.integers(-9000, 9000)
lines = st.builds(WallSpring, coordinates, coordinates, st.integers(-180, 180), st.floats(0.5, 30))


@given(st.lists(lines, min_size=3, max_size=8), st.integers(0, 359), coordinates, coordinates)
def test_a_rigid_floor_equals_the_direct_stiffness_method(walls, direction, x, y):
    def row(angle_deg, x, y):
        c, s = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
        return [c, s, (x * s - y * c) / 1e3]

    rows = np.array([row(wall.angle_deg, wall.x_mm, wall.y_mm) for wall in walls])
    k = np.diag([wall.stiffness_kn_per_mm for wall in walls])
    assume(np.linalg.cond(rows) < 1e3)
    expected = k @ rows @ np.linalg.solve(rows.T @ k @ rows, 100 * np.array(row(direction, x, y)))
    assert RigidFloor(walls).spread(Resultant.of(100, direction, x, y)) == approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("walls", "fault"),
    [
        ([], "no_wall"),
        ([(0, 0, 30)], "parallel"),
        ([(0, 0, 30), (0, 4000, 210), (3000, 0, 30.05)], "parallel"),
        ([(0, 0, 0), (4000, 2000, 90)], "concurrent"),
        ([(3000, 0, 0), (0, 3000, 90), (2001, 2000, 45), (-5000, 0, 180)], "concurrent"),
        ([(3000, 0, 0), (0, 3000, 90), (2000, 1000, 45)], None),
    ],
)
def test_instability(walls, fault):
    assert instability([WallSpring(*wall) for wall in walls]) == fault
