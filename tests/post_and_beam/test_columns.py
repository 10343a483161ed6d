"""Columns and their embedment. The right values of the cases were worked by hand."""

import math

import pytest
from pytest import approx

from tairyoku.errors import InputError
from tests.post_and_beam.cases import Solved, any_way_round, case

CORNER, MID_WALL = "C1_0_0", "C1_1820_0"


def timber(species, side_mm):
    return {
        "kind": "timber",
        "grade": "ungraded",
        "species": species,
        "width_mm": side_mm,
        "depth_mm": side_mm,
    }


def with_sills(name, **sills):
    config = case(name) | {"sills": {"section": "sill"} | sills}
    config["members"]["sections"] |= {"sill": timber("hinoki", 105), "C120": timber("hinoki", 120)}
    return config


def column(config, name):
    return next(row for row in config["columns"] if row["name"] == name)


@any_way_round
def test_strong_walls_crush_their_columns_and_the_sill(turned):
    solved = Solved(with_sills("column_compression"), turned)
    assert solved.ratio("buckling", element=MID_WALL) == approx(0.65, abs=0.005)
    assert solved.ratio("lateral_buckling", element=CORNER) == approx(1.40, abs=0.005)
    assert solved.ratio("lateral_buckling", element=MID_WALL) == approx(1.11, abs=0.005)
    assert solved.ratio("column_embedment", element=CORNER) == approx(1.45, abs=0.005)


@any_way_round
def test_wind_bends_an_outer_column(turned):
    solved = Solved(case("column_wind"), turned)
    assert solved.ratio("column_wind", element="C1_3640_0") == approx(1.07, abs=0.005)
    assert solved.result.status == "NG"


def test_every_column_of_the_sound_house_answers():
    solved = Solved(case("house"))
    for requirement in ("column", "column_wind", "column_embedment", "column_lateral", "column_ends"):
        assert solved.owes(requirement) == {"OK"}
    assert len(solved.rows("column_sections")) == 24


def test_a_sill_that_fails_as_sugi_has_to_be_given():
    solved = Solved(case("column_compression"))
    (reason,) = solved.rows("checks", name="column_embedment", element=CORNER, case="sill").reason
    assert "`sills`" in reason


def test_a_column_without_a_section_is_not_checked():
    config = case("house")
    del config["members"]["column_section"]
    column(config, CORNER)["section"] = "C"
    solved = Solved(config)
    assert solved.owes("column", element=CORNER) == {"OK"}
    assert solved.owes("column", element=MID_WALL) == {"not checked"}


def test_each_column_gets_the_lightest_section_that_passes():
    config = with_sills("column_wind")
    config["members"]["column_section"] = ["C120", "C"]
    solved = Solved(config)
    assert solved.row("column_sections", element="C1_3640_0").section == "C120"
    assert solved.row("column_sections", element="C2_3640_0").section == "C"
    assert solved.owes("column_wind") == {"OK"}


def test_a_through_column_is_its_two_columns_with_half_the_section_in_tension():
    config = with_sills("house")
    apart = Solved(config)
    config["columns"].remove(column(config, "C2_0_0"))
    column(config, CORNER)["top_level"] = 2
    through = Solved(config)
    for level, name in ((1, CORNER), (2, "C2_0_0")):
        wanted = apart.row("column_sections", element=name)
        row = through.row("column_sections", element=CORNER, level=level)
        assert (row.gravity, row.lateral, row.wind) == approx((wanted.gravity, wanted.lateral, wanted.wind))
    check = through.row("checks", name="column_net_tension", element=CORNER, level=1)
    assert check.capacity == approx(2 / 3 * 13.5 * 105**2 / 2 / 1e3)


def test_a_thin_column_passes_the_slenderness_limit():
    config = case("house")
    config["members"]["sections"]["C"]["width_mm"] = 60
    assert Solved(config).ratio("slenderness", element=CORNER) == approx(2900 * math.sqrt(12) / 60 / 150)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"top_level": 3}, "from 1 to 2"),
        ({"top_level": 2}, "another column"),
        ({"section": ["C", "D"]}, "`D`"),
    ],
)
def test_bad_columns_are_refused(keys, words):
    config = case("house")
    column(config, CORNER).update(keys)
    with pytest.raises(InputError, match=words):
        Solved(config)


def test_wind_lifts_a_light_roof_off_a_column_that_has_no_wall():
    config = case("column_wind")
    config["build_ups"]["roof"]["layers"][0]["weight_n_per_m2"] = 200
    solved = Solved(config)
    axial, end = (solved.row(table, element="C2_3640_0") for table in ("axial_loads", "column_ends"))
    assert end.tension_kn == approx(axial.wind_uplift_kn - axial.dead_kn + axial.walls_kn)
    assert 0 < end.tension_kn <= end.allowable_kn
    column(config, "C2_3640_0")["joint"] = "short_tenon"
    assert Solved(config).row("checks", name="column_uplift", element="C2_3640_0").status == "NG"


def test_a_column_that_passes_no_floor_buckles_over_both_levels():
    config = case("house")
    del config["foundation"]
    config["columns"].append({"name": "porch", "level": 1, "top_level": 2, "x_mm": 3640, "y_mm": -900})
    assert Solved(config).ratio("slenderness", element="porch") == approx(5700 * math.sqrt(12) / 105 / 150)


def test_a_column_between_equal_walls_owes_no_n_value():
    config = case("house") | {"route": "prescriptive"}
    del config["wind"], config["column_ends"]
    for level in (1, 2):
        assert Solved(config).owes("column_ends", element=f"C{level}_0_1820") == {"OK"}
