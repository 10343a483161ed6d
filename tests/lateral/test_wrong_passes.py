"""CLT buildings with a fault that must not pass unnoticed."""

import pytest
from pytest import approx

import tairyoku
from tests.frames.houses import sound
from tests.pushover.test_verdict import owed
from tests.support import ROOT, plain_building
from tests.variants import template

BACKBONE = {"drift_rad": ["1/150", "1/20"], "shear_kn_per_m": [9.8, 17], "reason": "invented"}


def wall(name, x_mm, y_mm, angle_deg, length_mm):
    return {
        "name": name,
        "level": 1,
        "type": "W",
        "x_mm": x_mm,
        "y_mm": y_mm,
        "angle_deg": angle_deg,
        "length_mm": length_mm,
    }


def hut():
    """5460 by 3640 mm and 2800 mm high, under a roof of 0.9 kN/m². It is only the walls that are complete."""
    spring = {"kind": "declared", "stiffness_kn_per_mm": 30, "limit_mm": 40}
    corners = [(x, y) for y in (0, 3640) for x in (600, 4860)]
    beams = [(0, y, 5460, y) for y in (0, 3640)] + [(x, 0, x, 3640) for x in (0, 5460)]
    keys = ("start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm")
    return {
        "format": 1,
        "panels": {"wall": {"grade": "S60-3-3"}},
        "build_ups": {
            "roof": {"use": "none", "layers": [{"name": "all", "weight_n_per_m2": 900}]},
            "side": {"use": "none", "layers": [{"name": "all", "weight_n_per_m2": 350}]},
        },
        "levels": [
            {
                "height_mm": 2800,
                "outline_mm": [[0, 0], [5460, 0], [5460, 3640], [0, 3640]],
                "build_up": "roof",
                "outer_wall": "side",
            }
        ],
        "connections": {
            "bolt": {**spring, "allowable_kn": 36, "ultimate_kn": 42, "elongation": 0.1},
            "plate": {**spring, "allowable_kn": 47, "ultimate_kn": 70},
        },
        "wall_types": {
            "W": {
                "kind": "clt",
                "panel": "wall",
                "tie_down": "bolt",
                "tie_down_edge_mm": 150,
                "shear_connector": "plate",
                "shear_connector_count": 1,
                "bearing_stiffness_n_per_mm3": 15.6,
            }
        },
        "walls": [wall(f"X{n}", *at, 0, 1200) for n, at in enumerate(corners, 1)]
        + [wall("Y1", 0, 1820, 90, 1500), wall("Y2", 5460, 1820, 90, 1500)],
        "lintels": [],
        "soil": {"depth_mm": 600, "n_value": 15, "allowable_kn_per_m2": 100},
        "foundation": {
            "mat": {"thickness_mm": 400, "bars": "D16@150", "bar_centre_mm": 70},
            "types": {"F": {"width_mm": 300, "depth_mm": 1000}},
            "beams": [
                {"name": f"F{n}", "type": "F", **dict(zip(keys, one, strict=True))}
                for n, one in enumerate(beams)
            ],
        },
    }


def unfounded():
    return {key: value for key, value in hut().items() if key not in ("soil", "foundation")}


def left_open(config, requirement):
    rows = tairyoku.calculate(config).tables["obligations"]
    return set(rows[(rows.requirement == requirement) & (rows.status == "not checked")].element)


def open_checks(config):
    checks = tairyoku.calculate(config).tables["checks"]
    return set(checks[checks.status == "not checked"].name)


def with_sheathed_storey():
    config = hut()
    config["levels"] *= 2
    config["wall_types"]["P"] = {"kind": "sheathed", "multiplier": 5, "backbone": BACKBONE}
    upper = [{**one, "level": 2, "type": "P"} for one in config["walls"]]
    config["walls"] += upper
    config["columns"] = [
        {
            "name": f"{one['name']}_{side}",
            "level": 2,
            "x_mm": one["x_mm"] + side * one["length_mm"] / 2 * (one["angle_deg"] == 0),
            "y_mm": one["y_mm"] + side * one["length_mm"] / 2 * (one["angle_deg"] == 90),
        }
        for one in upper
        for side in (-1, 1)
    ]
    return config


@pytest.mark.parametrize(
    ("distribution", "owed"), [("diaphragm", set()), ("plan_areas", {"X1", "X2", "X3", "X4", "Y1", "Y2"})]
)
def test_frame_wall_on_a_panel_overturns_the_foundation_once(distribution, owed):
    config = with_sheathed_storey() | {"lateral": {"distribution": distribution}}
    assert left_open(config, "frame_on_clt") == owed
    # The balance sets the soil's moment against the storey shears times their heights.
    assert tairyoku.calculate(config).tables["checks"].query(
        "name == 'overturning_balance'"
    ).status.tolist() == ["OK"]


@pytest.mark.parametrize(("x_mm", "owed"), [(5535, set()), (9000, {"Y2"})])
def test_wall_outside_its_floor_is_owed(x_mm, owed):
    config = unfounded()
    config["walls"][-1]["x_mm"] = x_mm
    assert left_open(config, "wall_to_floor") == owed


def test_declared_area_cannot_spare_a_wall():
    """By symmetry, Y2 takes half under any floor."""
    config = unfounded() | {"lateral": {"distribution": "declared_areas"}}
    for one in config["walls"]:
        one["tributary_area_m2"] = 5
    assert not left_open(config, "zoning_twist")
    config["walls"][-1]["tributary_area_m2"] = 1
    assert left_open(config, "zoning_twist")


def test_loosened_pushover_limit_is_owed():
    config = unfounded() | {
        "pushover": {"base_limit_mm": 200, "panel_limit_mm": 10, "drift_limit_rad": 0.0334}
    }
    assert left_open(config, "pushover_limits") == {"pushover.base_limit_mm"}


@pytest.mark.parametrize(("c0", "is_owed"), [(1.0, False), (2.4, True)])
def test_tie_down_without_a_limit_is_not_counted_on_past_its_yield(c0, is_owed):
    """By hand, the two Y walls yield at about 2 × 42 × 1.1 / 2.8 = 33 kN and gravity adds 4. Qun is 22 kN times C0."""
    config = unfounded() | {"seismic": {"c0_ultimate": c0}}
    config["connections"]["bolt"] = {
        "kind": "declared",
        "allowable_kn": 36,
        "spring_mm": [1.4, 10],
        "spring_kn": [42, 70],
    }
    assert tairyoku.calculate(config).tables["obligations"].query(
        "requirement == 'ultimate'"
    ).status.tolist() == ["OK"]
    assert bool(left_open(config, "pushover_limits")) == is_owed


def test_heavy_snow_raises_the_forces_at_the_mechanism_but_not_qu():
    bare, snowed = (
        tairyoku.calculate(unfounded() | more).tables for more in ({}, {"snow": {"depth_mm": 2000}})
    )
    weight_kn = 0.35 * snowed["axial_loads"].set_index("element").snow_kn["Y1"]
    shears_kn = [one["mechanism"].set_index("wall").shear_kn["Y1"] for one in (bare, snowed)]
    # More weight acts 750 mm from the toe, less the 80 mm or so that crush already.
    assert shears_kn[1] - shears_kn[0] == approx(weight_kn * (750 - 80) / 2800, rel=0.1)
    least_kn = [one["ultimate"].query("method == 'diaphragm'").qu_kn.min() for one in (bare, snowed)]
    assert least_kn[1] == approx(least_kn[0], rel=1e-3)


def test_heavy_snow_raises_the_moment_under_a_frame():
    bare, snowed = (tairyoku.calculate(sound() | {"snow": {"depth_mm": mm}}).tables for mm in (300, 2000))
    weight_kn = 0.35 * snowed["axial_loads"].set_index("element").snow_kn["X0"]
    moments_knm = [one["frame_feet"].query("wall == 'X0'").moment_knm.abs().max() for one in (bare, snowed)]
    # Its lever is half the pier's metre, less what crushes.
    assert 0.25 * weight_kn < moments_knm[1] - moments_knm[0] < 0.5 * weight_kn


def test_foundation_takes_the_diagonal_mechanism_whatever_is_listed():
    default, axes = (
        tairyoku.calculate(hut() | more).tables["foundation_cases"].query("term == 'ultimate'")
        for more in ({}, {"lateral": {"directions_deg": [0, 90]}})
    )
    assert set(axes.case) == set(default.case)
    assert axes.pressure_kn_per_m2.max() == approx(default.pressure_kn_per_m2.max())
    assert not left_open(hut(), "stability")
    assert left_open(hut() | {"lateral": {"directions_deg": [0, 10]}}, "stability")


def test_sides_between_the_panels_need_a_weight():
    config = unfounded()
    assert "wall_weight" not in open_checks(config)
    del config["levels"][0]["outer_wall"]
    assert "wall_weight" in open_checks(config)


def test_sharing_by_length_does_not_stand_for_the_decks():
    config = template("clt") | {"takedown": {"method": "wall_length"}}
    assert "load_sharing" in open_checks(config)


def test_lintel_stiffness_in_the_wrong_unit_is_owed():
    config = sound()
    config["lintel_types"]["L"]["bearing_stiffness_n_per_mm3"] = 0.0156
    assert left_open(config, "lintel") == {one["name"] for one in config["lintels"]}


def test_a_declared_centre_or_a_low_ridge_needs_a_reason():
    for keys in ({"centre_of_mass_mm": [2730, 1820]}, {"roof_slope_deg": 30, "roof_rise_mm": 1}):
        config = template("clt")
        config["levels"][0] |= keys
        assert owed(tairyoku.calculate(config), "override") == {"not checked"}


def two_storeys():
    return plain_building(ROOT / "templates/clt/config/buildings/house.yaml")


def test_a_floor_within_a_storey_is_not_checked():
    config = two_storeys()
    for level in config["levels"]:
        level["storey"] = 1
    assert owed(tairyoku.calculate(config), "gravity") == {"not checked"}


def test_a_wall_line_that_misses_the_floor_owes_its_transfer():
    config = two_storeys()
    config["levels"][0]["zones"] = [{"name": "void", "kind": "void", "outline_mm": [[5000, 0], [6370, 5460]]}]
    assert owed(tairyoku.calculate(config), "wall_to_floor") == {"not checked"}
