"""The starter projects of `tairyoku init --template`."""

import pytest

from scripts import simulate_template
from tairyoku.cli.new_project import write_project
from tairyoku.loader import load_project
from tairyoku.tables.obligations import Obligation
from tairyoku.tables.series import Rating
from tairyoku.working.entries import Check, overall_status
from tests.support import ROOT, compute


@pytest.mark.parametrize("template", ["clt", "post-and-beam"])
def test_a_building_template_passes_with_nothing_left_unchecked(template, tmp_path):
    write_project(tmp_path, template, "ja")
    results = compute(tmp_path, "buildings/house")
    assert [check.id for check in results.read(Check) if check.status in ("NG", "not checked")] == []
    assert overall_status(results.read(Check)) == "OK"
    assert results.notes(kind="warning") == []


def test_the_l_shaped_house_is_short_and_owes_nothing(example):
    results = example("buildings/l_shaped_house")
    assert {row.status for row in results.read(Obligation)} == {"OK", "calculated"}
    assert overall_status(results.read(Check)) == "OK"
    text = (ROOT / "config/buildings/l_shaped_house.yaml").read_text(encoding="utf-8")
    assert len(text.splitlines()) <= 150
    assert "include" not in text


@pytest.mark.parametrize("name", ["clt_house", "post_and_beam_house"])
def test_an_invented_house_owes_nothing(example, name):
    assert {row.status for row in example(f"buildings/{name}").read(Obligation)} == {"OK", "calculated"}


def test_the_tests_template_rates_its_wall(tmp_path):
    write_project(tmp_path, "tests", "en")
    assert load_project(tmp_path).settings.language == "en"
    results = compute(tmp_path, "series/wall")
    (rating,) = results.read(Rating)
    assert overall_status(results.read(Check)) == "OK"
    assert rating.simulated
    assert f"壁倍率は {rating.multiplier:g}" in (ROOT / "docs/guide-ja.md").read_text(encoding="utf-8")


def test_the_records_are_those_of_the_script():
    kept = {path.name: path.read_bytes() for path in simulate_template.FOLDER.iterdir()}
    assert kept == dict(simulate_template.records())


def test_every_file_names_a_schema_that_init_writes(tmp_path):
    for template in ("tests", "clt", "post-and-beam"):
        write_project(tmp_path / template, template, "ja")
    files = list(tmp_path.rglob("*.yaml"))
    assert len(files) == 6
    for path in files:
        first_line = path.read_text(encoding="utf-8").splitlines()[0]
        assert (path.parent / first_line.removeprefix("# yaml-language-server: $schema=")).is_file()


def test_the_book_says_which_walls_have_no_listed_beam_at_their_heads(tmp_path):
    write_project(tmp_path, "post-and-beam", "en")
    notes = compute(tmp_path, "buildings/house", until="columns").notes(kind="assumption", group="columns")
    assert [note.text.en.partition(" are taken")[0] for note in notes if "plate" in note.text.en] == [
        "Walls N, S"
    ]
