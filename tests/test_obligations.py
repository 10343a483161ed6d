"""What each element owes, and how the engineer answers what the program cannot."""

import copy

import pytest

import tairyoku
from scripts import requirements_page
from tairyoku.errors import InputError
from tairyoku.model.requirements import REQUIREMENTS
from tests.lateral.houses import frame_house, house
from tests.support import ROOT
from tests.variants import case, template


def owed(config):
    result = tairyoku.calculate({"format": 1} | config)
    return result, result.tables["obligations"]


def statuses(rows, requirement):
    found = rows[rows.requirement == requirement]
    return dict(zip(found.element, found.status, strict=True))


def without_roofing():
    config = template("clt")
    del config["roof"]["fixings"]
    return config


def test_every_element_of_a_template_owes_something():
    config = template("post-and-beam")
    _, rows = owed(config)
    typed = [*config["walls"], *config["columns"], *config["members"]["beams"], *config["members"]["decks"]]
    assert {one["name"] for one in [*typed, *config["foundation"]["beams"]]} <= set(rows.element)
    assert {"roof", "diaphragm", "sill", "foundation"} <= set(rows.kind)


def test_one_typed_row_does_not_stand_for_a_roof_nor_one_head_for_four():
    result, rows = owed(case("one_member_row"))
    assert result.status == "not checked"
    assert statuses(rows, "area_support") == {"roof": "not checked"}
    assert [statuses(rows, "wall_head")[name] for name in ("X2", "Y1", "Y2")] == ["not checked"] * 3
    assert "`members.decks`" in rows[rows.requirement == "area_support"].reason.item()


def test_route_3_shows_answers_failures_and_gaps():
    config = house()
    config["connections"]["connector"] = {"kind": "declared", "allowable_kn": 4}
    result, rows = owed(config)
    route = dict(zip(result.tables["route"].requirement, result.tables["route"].status, strict=True))
    assert route["Storey drift"] == "OK"
    assert route["Joints of wall panels"] == "NG"
    assert route["Earthquake"] == route["Shape factor Fes"] == "calculated"
    assert route["Snow"] == route["Roofing"] == route["Ultimate capacity Qu ≥ Qun"] == "not checked"
    checks = result.tables["checks"]
    assert set(rows[rows.status == "not checked"].reason) <= set(
        checks[checks.status == "not checked"].reason
    )


def test_a_frame_house_is_not_asked_for_route_3():
    _, rows = owed(frame_house())
    assert set(statuses(rows, "column_ends").values()) == {"not checked"}
    assert not {"ultimate", "wall_panel"} & set(rows.requirement)


def test_levels_without_walls_owe_their_lateral_design():
    _, rows = owed(house() | {"walls": []})
    assert statuses(rows, "drift") == {"level": "not checked"}


def test_a_file_of_connections_owes_nothing():
    result, rows = owed({"connections": house()["connections"]})
    assert rows.empty
    assert result.tables["route"].empty


def test_an_obligation_can_be_answered_elsewhere():
    config = without_roofing()
    assert owed(config)[0].status == "not checked"
    result, rows = owed(
        config | {"checked_elsewhere": [{"requirement": "roofing", "reason": "The maker's sheet 7"}]}
    )
    assert result.status == "OK"
    (row,) = rows[rows.status == "checked elsewhere"].itertuples()
    assert (row.requirement, row.reason) == ("roofing", "The maker's sheet 7")


def test_an_answer_covers_only_the_elements_that_it_names():
    config = case("one_member_row")
    config["checked_elsewhere"] = [{"requirement": "wall_head", "element": ["X2", "Y1"], "reason": "Sheet 3"}]
    result, rows = owed(config)
    found = statuses(rows, "wall_head")
    assert [found[name] for name in ("X2", "Y1", "Y2")] == ["checked elsewhere"] * 2 + ["not checked"]
    assert result.status == "not checked"


def test_no_answer_hides_a_failure():
    config = template("clt")
    config["roof"]["fixings"][0]["allowable_kn"] = 0.01
    config["checked_elsewhere"] = [{"requirement": name, "reason": "All is well"} for name in REQUIREMENTS]
    result, rows = owed(config)
    assert result.status == statuses(rows, "roofing")["roof"] == "NG"
    assert result.tables["notes"].text.str.contains("plays no part in the verdict").any()


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ({"requirement": "rooofing", "reason": "x"}, "`roofing`"),
        ({"requirement": "roofing", "reason": " "}, "reason is empty"),
        ({"requirement": "roofing"}, "reason"),
    ],
)
def test_an_answer_needs_a_known_requirement_and_a_reason(entry, words):
    with pytest.raises(InputError) as error:
        owed(copy.deepcopy(without_roofing()) | {"checked_elsewhere": [entry]})
    (problem,) = error.value.problems
    assert words in problem.key + problem.cause.en + problem.remedy.en


@pytest.mark.parametrize("path", sorted((ROOT / "tests/cases").glob("*.yaml")), ids=lambda path: path.stem)
def test_whatever_is_unchecked_is_an_obligation(path):
    """With every requirement answered elsewhere, nothing may be left."""
    answers = [{"requirement": name, "reason": "test"} for name in REQUIREMENTS]
    checks = owed(case(path.stem) | {"checked_elsewhere": answers})[0].tables["checks"]
    assert list(checks[checks.status == "not checked"].id) == []


def test_the_manual_lists_every_requirement():
    assert requirements_page.PAGE.read_text(encoding="utf-8") == requirements_page.page()
