"""The prescriptive rules as a small house's whole route."""

import pytest

from tairyoku import InputError, calculate
from tests.law.support import PLACINGS, notes, placed, rows, statuses
from tests.support import ROOT, example_config, read_yaml


def house(**sections):
    return read_yaml(ROOT / "tests/law/small_house.yaml") | sections


def failing(config):
    return set(rows(calculate(config), "obligations", status="NG").requirement)


@PLACINGS
def test_a_small_house_is_ok_without_beams(placing):
    config = house()
    del config["wall_quantity"]
    result = calculate(placed(config, placing))
    assert result.status == "OK"
    assert statuses(result, "wall_balance") == statuses(result, "column_size") == {"OK"}
    assert set(rows(result, "checks", name="n_value").status) == {"OK"}
    assert set(rows(result, "checks", name="storey_shear").status) == {"reference"}
    assert "no structural calculation" in notes(result, "warning")


def test_the_same_house_owes_its_beams_to_a_calculation():
    assert statuses(calculate(house(route="calculation")), "area_support") == {"not checked"}


def test_each_rule_can_fail():
    thin, weak, joined = house(), house(), house()
    thin["members"]["sections"]["C"] |= {"width_mm": 90}
    weak["wall_types"]["plywood"]["multiplier"] = 1.0
    joined["columns"][0]["joint"] = "short_tenon"
    assert "column_size" in failing(thin)
    assert "wall_quantity" in failing(weak)
    assert failing(joined) == {"column_ends"}
    assert calculate(house(soil={"depth_mm": 250, "allowable_kn_per_m2": 15})).status == "not checked"


def test_lopsided_walls_fail_unless_their_eccentricity_passes():
    def without(*names):
        config = house()
        config["walls"] = [wall for wall in config["walls"] if wall["name"] not in names]
        return calculate(config)

    assert statuses(without("X22", "X23"), "wall_balance") == {"OK", "NG"}
    # No wall is left in the northern quarter, but those near it keep the twist small.
    result = without("X13", "X14", "X11")
    assert statuses(result, "wall_balance") == {"OK"}
    assert rows(result, "checks", name="wall_eccentricity").status.item() == "OK"


def test_a_listed_beam_counts_in_the_verdict():
    config = house()
    config["members"]["sections"]["B"] = config["members"]["sections"]["C"] | {"depth_mm": 60}
    ends = {"start_x_mm": 2730, "start_y_mm": 0, "end_x_mm": 2730, "end_y_mm": 3640}
    config["members"]["beams"] = [{"name": "B", "level": 1, "section": "B", "tributary_mm": 1820} | ends]
    assert "member_strength" in failing(config)


@pytest.mark.parametrize(
    ("sections", "requirement"),
    [
        ({"base_height_mm": 10_000}, "scale"),
        ({"seismic": {"grade": 2}}, "grade"),
        ({"members": None}, "column_size"),
        ({"foundation": None}, "settlement"),
    ],
)
def test_what_the_route_cannot_answer_is_not_checked(sections, requirement):
    assert statuses(calculate(house(**sections)), requirement) == {"not checked"}


def test_a_clt_building_cannot_take_it():
    with pytest.raises(InputError, match="braced or sheathed"):
        calculate(example_config("buildings/awakurando") | {"route": "prescriptive"})
