"""The form and least sizes of Notice 1347."""

import pytest
import yaml

from tairyoku import calculate
from tests.law.support import PLACINGS, case, rows, statuses
from tests.support import ROOT

MAT = {"thickness_mm": 150, "bars": "D13@200", "bar_centre_mm": 70}


def unmet(result):
    return set(rows(result, "checks", group="foundation_form", status="reference").name)


@PLACINGS
def test_a_shallow_strip_on_soft_soil_owes_its_settlement(placing):
    result = calculate(case("strip_on_soft_soil", placing))
    assert unmet(result) == {"soil_for_form", "embedment", "base_thickness"}
    assert statuses(result, "settlement") == {"not checked"}
    assert result.status != "OK"


def test_a_settlement_calculation_waives_the_rules():
    elsewhere = [{"requirement": "settlement", "reason": "Report 3"}]
    result = calculate(case("strip_on_soft_soil", checked_elsewhere=elsewhere))
    assert statuses(result, "settlement") == {"checked elsewhere"}


@pytest.mark.parametrize(
    ("part", "keys", "rules"),
    [
        ("soil", {}, set()),
        ("soil", {"allowable_kn_per_m2": 29}, {"soil_for_form"}),
        ("soil", {"frost_depth_mm": 600}, {"embedment"}),
        ("soil", {"depth_mm": 600}, {"stem_height"}),
        ("type", {"width_mm": 110}, {"stem_width"}),
        ("type", {"top_bars": "2-D10"}, {"main_bars"}),
        ("type", {"stirrups": "D10@350"}, {"stem_bars"}),
        ("type", {"footing": None}, {"base_width"}),
        ("footing", {"width_mm": 290}, {"base_width"}),
        ("footing", {"bars": "D13@350"}, {"base_bars"}),
    ],
)
def test_each_rule_can_fail(part, keys, rules):
    config = case("lax_deflection")
    section = config["foundation"]["types"]["FG"]
    {"soil": config["soil"], "type": section, "footing": section["footing"]}[part].update(keys)
    result = calculate(config)
    assert unmet(result) == rules
    assert statuses(result, "settlement") == {"not checked" if rules else "OK"}


@pytest.mark.parametrize(("pressure", "rules"), [(20, set()), (19, {"soil_for_form"})])
def test_a_mat_may_stand_on_weaker_soil(pressure, rules):
    config = case("lax_deflection", soil={"depth_mm": 120, "allowable_kn_per_m2": pressure})
    config["foundation"]["mat"] = MAT
    assert unmet(calculate(config)) == rules


def test_what_the_grillage_leaves_out_is_owed_only_where_it_applies():
    config = case("lax_deflection")
    names = {"ground_floor", "foundation_tipping", "foundation_openings"}
    assert not names & set(calculate(config).tables["obligations"].requirement)
    foundation, line = config["foundation"], {"type": "FG", "start_y_mm": 0, "end_y_mm": 3640}
    del foundation["floor"]
    foundation["beams"][2] |= {"start_x_mm": -50, "end_x_mm": -50}
    for beam in foundation["beams"][:2]:
        beam["start_x_mm"] = -50
    foundation["beams"] += [
        line | {"name": "MID", "start_x_mm": 1820, "end_x_mm": 1820},
        line | {"name": "LONE", "start_x_mm": 6000, "end_x_mm": 6000},
    ]
    result = calculate(config)
    assert all(statuses(result, name) == {"not checked"} for name in names)
    assert set(rows(result, "obligations", requirement="foundation_tipping").element) == {"LONE", "A2"}


def test_all_that_is_missing_is_asked_at_once():
    config = case("lax_deflection")
    del config["soil"], config["foundation"]["floor"], config["foundation"]["types"]["FG"]["stirrups"]
    asked = " ".join(rows(calculate(config), "checks", status="not checked").reason)
    assert all(key in asked for key in ("`soil`", "`foundation.floor`", "`stirrups`"))


def test_a_clt_foundation_with_little_to_spare_asks_how_strong_the_bolts_are():
    config = yaml.safe_load((ROOT / "templates/clt/config/buildings/house.yaml").read_text(encoding="utf-8"))

    def ultimate(result):
        return rows(result, "foundation_beams", term="ultimate").bending_ratio.max()

    as_drawn = calculate(config)
    config["foundation"]["clt_overstrength"] = 1.1
    assert ultimate(calculate(config)) > 1.05 * ultimate(as_drawn)
    config["foundation"]["clt_overstrength"], found = None, set()
    for bars in ("2-D19", "2-D16", "1-D22", "1-D19", "2-D13", "1-D16"):
        config["foundation"]["types"]["FG"] |= {"top_bars": bars, "bottom_bars": bars}
        result = calculate(config)
        is_open = bool(statuses(result, "foundation_overstrength"))
        assert is_open == (1 / 1.2 < ultimate(result) <= 1)
        found.add(is_open)
    assert found == {True, False}
