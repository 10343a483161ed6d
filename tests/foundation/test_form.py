"""The form and least sizes of Notice 1347."""

from itertools import pairwise

import numpy as np
import pytest

from tairyoku import calculate
from tests.foundation.support import BEAM, beam
from tests.lateral.houses import OUTLINE, house
from tests.law.support import PLACINGS, case, rows, statuses
from tests.support import ROOT, read_yaml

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
    for row in foundation["beams"][:2]:
        row["start_x_mm"] = -50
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
    config = read_yaml(ROOT / "tests/buildings/clt_hut.yaml")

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


def test_an_upper_panel_off_centre_moves_the_soil_reaction():
    corners = [*OUTLINE, OUTLINE[0]]
    beams = [beam(f"G{number}", *ends) for number, ends in enumerate(pairwise(corners))]
    config = house(storeys=2, soil={"depth_mm": 500, "allowable_kn_per_m2": 100})
    config |= {"format": 1, "foundation": {"types": {"G": BEAM}, "beams": beams}}
    upper = next(wall for wall in config["walls"] if (wall["name"], wall["level"]) == ("S", 2))
    upper |= {"length_mm": 1000, "x_mm": 4400}
    result = calculate(config)
    axial = result.tables["axial_loads"].set_index(["element", "level"]).dead_kn
    patches = rows(result, "contact_pressures", term="long")
    lengths = np.hypot(patches.end_x_mm - patches.start_x_mm, patches.end_y_mm - patches.start_y_mm)
    forces_kn = patches.pressure_kn_per_m2 * lengths * patches.width_mm / 1e6
    moment = (forces_kn * ((patches.start_x_mm + patches.end_x_mm) / 2 - 4000)).sum()
    expected = 400 * axial["S", 2] + 4000 * (axial["E", 1] - axial["W", 1])
    # The two terms nearly cancel, so the tolerance is on the one under test.
    assert moment == pytest.approx(expected, abs=0.02 * 400 * axial["S", 2])
