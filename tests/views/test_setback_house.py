"""What the drawings and the opening pages say of a house with a lower roof, against its checks."""

import pytest
import yaml

from tairyoku.model.elements import ElementId
from tairyoku.report.compose import compose
from tairyoku.report.views.elevations import framed_lines
from tairyoku.report.views.forces import WallForces, key_of, lateral_forces
from tairyoku.report.views.parts import WALLS
from tairyoku.report.views.ratios import element_ratios
from tairyoku.report.views.reactions import reaction_plans
from tairyoku.report.views.scene import Scene
from tairyoku.tables.obligations import Obligation
from tairyoku.working.entries import Check
from tests.report.subjects import subject_in
from tests.report.test_book import by_name
from tests.support import ROOT, compute
from tests.views.test_canvas import texts_of
from tests.views.test_drawings import model_from


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    folder = tmp_path_factory.mktemp("setback")
    config = yaml.safe_load((ROOT / "tests/buildings/setback_house.yaml").read_text(encoding="utf-8"))
    return model_from(folder, config), compute(folder, "buildings/house")


def test_an_open_check_that_nothing_owes_shows_on_its_element(house):
    model, results = house
    ratios = element_ratios(model, results.read(Check), results.read(Obligation))
    deck = ratios[ElementId("deck", "2階床", 1)]
    assert (deck.status, deck.checks[0].name) == ("not checked", "uplift")
    assert not [element for element in ratios if element.kind == "member"]


def test_no_wall_is_checked_for_more_shear_than_is_drawn(house):
    model, results = house
    scene = Scene(model, "en")
    drawn = {one for view in lateral_forces(framed_lines(scene), results) for one in texts_of(view.svg)}
    walls = {key_of(part): part for line in framed_lines(scene) for part in line.parts if part.role in WALLS}
    checks = [one for one in results.read(Check) if one.name == "brace_sense"]
    for check in checks:
        words = WallForces(results).at(walls[check.element, check.level])
        assert set(words) <= drawn
        assert max(float(one.split()[1]) for one in words) >= round(check.demand, 1)
    *_, reactions = reaction_plans(scene, results)
    west = next(one for one in checks if (one.element, one.level) == ("西1", 1))
    assert f"Qs {west.demand:.1f}" in texts_of(reactions.svg)
    assert "Qs is" in reactions.caption.en


def test_the_opening_pages_agree_with_the_verdict_and_the_building(house):
    _, results = house
    document = compose(subject_in(results.folder), {})
    assert [one.status for one in results.read(Check)].count("not checked") == 2
    assert "Checks not made: 2." in by_name(document, "documents")["Design of sections"][-1]
    drift = by_name(document, "checklist")["Outside the program: Drifted snow on a lower roof"]
    assert drift[-1] == "□ for the engineer"


def test_an_article_is_listed_once(house):
    document = compose(subject_in(house[1].folder, "ja"), {})
    articles = by_name(document, "criteria")["建築基準法施行令"][0].split("、")
    assert articles.count("第82条") == articles.count("第87条") == 1


def test_a_schedule_without_the_foundation_is_not_whole(house):
    document = compose(subject_in(house[1].folder, changes={"foundation": None}), {})
    _, state, remark = by_name(document, "documents")["Schedule of members"]
    assert (state, remark) == ("in part", "It lacks the members that are not given (foundation).")
