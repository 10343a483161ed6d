"""The form and least sizes of Notice 1347."""

import pytest

from tairyoku import calculate
from tests.law.support import PLACINGS, case, rows, statuses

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
