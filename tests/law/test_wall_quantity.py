"""Wall quantity, quasi shear walls and the quarters of April 2025."""

import math

import pytest
from pytest import approx

from tairyoku import InputError, calculate
from tests.law.support import PLACINGS, case, notes, placed, rows, statuses

GYPSUM = {
    "level": 1,
    "y_mm": 3000,
    "angle_deg": 0,
    "multiplier": 0.9,
    "sheathed_mm": 2400,
    "clear_height_mm": 2844,
}


def storey(result, level=1, direction_deg=0):
    (row,) = rows(result, "wall_quantities", level=level, direction_deg=direction_deg).itertuples()
    return row


def with_quasi(*walls, **sections):
    quasi = [
        GYPSUM | {"name": f"Q{n}", "x_mm": 8000, "length_mm": 2000} | wall for n, wall in enumerate(walls)
    ]
    return calculate(case("wall_quantity", wall_quantity={"quasi_walls": quasi}, **sections))


@PLACINGS
def test_the_published_example(placing):
    result = calculate(case("wall_quantity", placing))
    assert list(result.tables["wall_demands"].lw_cm_per_m2) == [44, 25]
    along, across = (storey(result, 1, angle) for angle in ((90, 0) if placing == "turned" else (0, 90)))
    assert (along.seismic_cm, along.provided_cm) == approx((44 * 99, 2 * 600 * 5))
    assert across.wind_cm == approx(50 * (16.5 * (6 - 1.35) + 16.5 * 0.5))
    assert statuses(result, "wall_quantity") == {"OK"}


def test_snow_and_the_zone_factor_stay_out_and_soft_ground_comes_in():
    snowy = case("wall_quantity", snow={"depth_mm": 2000}, seismic={"zone_factor": 0.7})
    assert list(calculate(snowy).tables["wall_demands"].lw_cm_per_m2) == [44, 25]
    soft = calculate(case("wall_quantity", seismic={"soft_ground": True}))
    assert soft.tables["wall_demands"].lw_cm_per_m2[0] == math.ceil(1.5 * 43.052)


def test_either_load_can_fail():
    config = case("wall_quantity", wall_quantity={"wind_cm_per_m2": 75})
    assert list(rows(calculate(config), "checks", group="required_walls", status="NG").name) == ["wind_walls"]
    config = case("wall_quantity")
    config["wall_types"]["W5"]["multiplier"] = 3.6
    assert set(rows(calculate(config), "checks", group="required_walls", status="NG").name) == {
        "seismic_walls"
    }


def test_a_plan_askew_is_reckoned_along_its_walls():
    config, (cos, sin) = case("wall_quantity"), (math.cos(0.5), math.sin(0.5))
    for row in (*config["walls"], *config["columns"]):
        row["x_mm"], row["y_mm"] = (
            row["x_mm"] * cos - row["y_mm"] * sin,
            row["x_mm"] * sin + row["y_mm"] * cos,
        )
    for wall in config["walls"]:
        wall["angle_deg"] += math.degrees(0.5)
    outline = [[x * cos - y * sin, x * sin + y * cos] for x, y in config["levels"][0]["outline_mm"]]
    config["levels"] = [level | {"outline_mm": outline} for level in config["levels"]]
    askew, square = (calculate(one).tables for one in (config, case("wall_quantity")))
    for table, name in (
        ("wall_quantities", "wind_cm"),
        ("wall_quantities", "provided_cm"),
        ("wall_quarters", "sufficiency"),
    ):
        assert list(askew[table][name]) == approx(list(square[table][name]), rel=0.005)
    assert len(askew["area_parts"]) == len(square["area_parts"])


@pytest.mark.parametrize(
    ("wall", "multiplier"),
    [
        ({}, 0.45),
        ({"faces": 2}, 0.9),
        ({"multiplier": None}, 0.42),
        ({"length_mm": 850}, 0),
        ({"sheathed_mm": 2000}, 0),
        ({"y_mm": 7000}, 0),
    ],
)
def test_what_a_quasi_wall_counts(wall, multiplier):
    result = with_quasi(wall)
    assert storey(result).quasi_cm == approx(200 * multiplier)
    assert ("counts nothing" in notes(result, "warning")) == (not multiplier)


def test_a_hanging_wall_needs_a_wall_on_each_side():
    hanging, left, right = {"sheathed_mm": 1000}, {"x_mm": 6000}, {"x_mm": 10_000}
    assert storey(with_quasi(hanging, left)).quasi_cm == approx(200 * 0.45)
    assert storey(with_quasi(hanging, left, right)).quasi_cm == approx(200 * (0.18 + 2 * 0.45))


def test_quasi_walls_that_are_strong_or_most_of_the_quantity_leave_the_columns_open():
    assert "not checked" not in statuses(with_quasi({}), "quasi_walls")
    assert statuses(with_quasi({"multiplier": 2.5, "faces": 2}), "quasi_walls") == {"not checked"}
    weak = {"W5": {"kind": "sheathed", "multiplier": 1.5}}
    assert statuses(with_quasi({}, wall_types=weak), "quasi_walls") == {"not checked"}


def test_a_quasi_wall_cannot_count_twice():
    with pytest.raises(InputError, match="faces: 2"):
        with_quasi({}, {"x_mm": 8500})


@PLACINGS
def test_the_quarters_of_a_house_with_a_lower_roof(placing):
    config = case("wall_quantity")
    config["levels"][0]["roof_build_up"] = "roof"
    config["levels"][1]["outline_mm"] = [[0, 0], [11250, 0], [11250, 6000], [0, 6000]]
    config["columns"] = [row for row in config["columns"] if row["level"] == 1 or row["x_mm"] < 12_000]
    next(wall for wall in config["walls"] if wall["name"] == "Y23")["x_mm"] = 11250
    result = calculate(placed(config, placing))
    sides = rows(result, "wall_quarters", level=1, direction_deg=0 if placing == "turned" else 90)
    # The roof, and half of the outer wall: 45 m round, 3 m high, on 99 m².
    single = math.ceil(0.2 * (1.3527 + 0.8098 * 45 * 1.5 / 99) / 0.0196)
    whole = result.tables["wall_demands"].lw_cm_per_m2[0]
    assert sorted(sides.sufficiency) == approx([3000 / (lw * 99 / 4) for lw in (whole, single)])


@pytest.mark.parametrize(("declared_m2", "expected_m2"), [(50, 50), (5, 6 * (3.5 - 1.35))])
def test_a_declared_wind_area_counts_only_where_it_is_larger(declared_m2, expected_m2):
    config = case("wall_quantity")
    config["levels"][1]["wind_area_x_m2"] = declared_m2
    assert storey(calculate(config), level=2).elevation_m2 == approx(expected_m2)
