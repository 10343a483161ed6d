"""The documents that the law asks of a building's book, and what its PDF leaves out."""

import io
import re
from dataclasses import replace
from functools import cache

import pytest
from pypdf import PdfReader

from tairyoku.errors import InputError
from tairyoku.project.loads import Seismic
from tairyoku.project.particulars import BuildingParticulars
from tairyoku.report.blocks.checks import topic_checks
from tairyoku.report.book import render_book
from tairyoku.report.compose import compose
from tairyoku.report.document import Grid
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tests.report.subjects import subject_in
from tests.support import compute, example_config, write_config


@pytest.fixture(scope="module")
def book(example):
    """Without its pictures."""
    return cache(lambda name: compose(subject_in(example(f"buildings/{name}").folder), {}))


def sections(document):
    return {section.anchor: section for chapter in document.chapters for section in chapter.sections}


def rows(document, anchor, caption=""):
    grids = [
        one for one in sections(document)[anchor].blocks if isinstance(one, Grid) and caption in one.caption
    ]
    return [[cell.text for cell in line.cells] for grid in grids for line in grid.lines]


def by_name(document, anchor, caption=""):
    return {name: rest for name, *rest in rows(document, anchor, caption)}


def test_the_book_opens_with_the_building_and_says_what_is_not_given(book):
    document = book("l_shaped_house")
    assert document.chapters[0].sections[0].anchor == "building"
    told = by_name(document, "building", "Particulars")
    assert told["Total floor area, as applied for"] == ["Not given (particulars.floor_areas_m2)"]
    assert "6.100 m to the eaves" in told["Storeys and heights"][0]
    # 8 × 6 and 4 × 3 modules of 910 mm.
    assert by_name(document, "building", "floor areas")["1"][-1] == f"{60 * 0.91**2:.2f}"


def test_the_engineers_particulars_are_printed(example):
    given = BuildingParticulars(site="Okayama", floor_areas_m2=[50.25, 30], strata="Loam on gravel")
    subject = subject_in(
        example("buildings/l_shaped_house").folder,
        changes={"particulars": given, "seismic": Seismic(soil_class=3)},
    )
    document = compose(subject, {})
    told = by_name(document, "building", "Particulars")
    assert (told["Site"], told["Total floor area, as applied for"]) == (["Okayama"], ["80.25 m²"])
    assert told["Earthquake"][0].endswith("soil class 3 (zone_factor not given, so by default)")
    assert by_name(document, "ground")["Strata and bearing layer"] == ["Loam on gravel"]


def test_floor_areas_are_one_for_each_storey(tmp_path):
    config = example_config("buildings/l_shaped_house") | {"particulars": {"floor_areas_m2": [50]}}
    write_config(tmp_path, "buildings/house", config)
    with pytest.raises(InputError, match="1 floor areas for 2 storeys"):
        compute(tmp_path, "buildings/house")


def test_the_checklist_is_no_blanket_tick(book):
    def outcomes(name):
        return {row[0]: row[-1] for row in rows(book(name), "checklist")}

    complete, lacking = outcomes("clt_house"), outcomes("awakurando")
    (steel,) = [name for name in complete if "Steel plates" in name]
    assert (complete[steel], lacking[steel]) == ("does not arise", "not checked")
    assert (complete["Shear walls"], lacking["Shear walls"]) == ("OK", "not checked")
    assert [outcome for name, outcome in complete.items() if "piles" in name] == ["□ for the engineer"]


def test_the_required_documents_follow_the_route_and_admit_what_is_missing(book):
    clt, frame, lacking = (
        by_name(book(name), "documents") for name in ("clt_house", "l_shaped_house", "awakurando")
    )
    assert "Ultimate capacity and its results" in clt.keys() - frame.keys()
    assert "Eccentricity (Notice 1899)" in frame.keys() - clt.keys()
    assert clt["Framing plans"][1] == "not in the book"
    assert (clt["Design of sections"][1], lacking["Design of sections"][1]) == ("included", "in part")
    assert lacking["Checklist"][1] == "included"


def test_each_document_is_on_the_page_that_is_given_for_it(book):
    document = book("l_shaped_house")
    # One block to a section, for speed.
    chapters = [
        replace(
            chapter,
            sections=[
                one if one.anchor == "documents" else replace(one, blocks=one.blocks[:1])
                for one in chapter.sections
            ],
        )
        for chapter in document.chapters
    ]
    reader = PdfReader(io.BytesIO(render_book(replace(document, chapters=tuple(chapters)))))
    pages = [re.sub(r"\s", "", page.extract_text()) for page in reader.pages]
    (index,) = [text for text in pages if "Therequireddocuments" in text]
    page_of = {
        one.title.replace(" ", ""): reader.get_destination_page_number(one) + 1
        for part in reader.outline
        if isinstance(part, list)
        for one in part
    }
    (table,) = [one for one in sections(document)["documents"].blocks if isinstance(one, Grid)]
    pointers = [one for line in table.lines for cell in line.cells for one in cell.pointers]
    assert len(pointers) > 12
    for pointer in pointers:
        section = sections(document)[pointer.anchor]
        page = page_of[f"{section.number}{section.title}".replace(" ", "")]
        assert f"{pointer.text}{page}".replace(" ", "") in index


@pytest.mark.parametrize("name", ["clt_house", "l_shaped_house"])
def test_the_schedule_names_every_member(example, book, name):
    model = subject_in(example(f"buildings/{name}").folder).model
    named = {one for row in rows(book(name), "schedule") for one in row[-1].split(", ")}
    beams = [*model.config.members.beams, *model.config.foundation.beams]
    assert {one.name for one in (*model.piers, *model.posts, *model.lintels, *beams)} <= named


def test_the_list_of_materials_has_the_notices_strengths_and_their_places(book):
    listed = by_name(book("l_shaped_house"), "material_list", "Timber")
    # 平12建告1452: Fc, Ft, Fb and Fs.
    assert listed["hinoki, ungraded"][:5] == ["column, sill", "20.7", "16.2", "26.7", "2.1"]
    assert by_name(book("clt_house"), "material_list", "Connections")["floor_strap"][0] == "diaphragms"


@pytest.mark.parametrize("name", ["clt_house", "l_shaped_house", "awakurando"])
def test_only_documents_are_listed_as_standards(book, name):
    standards = " ".join(by_name(book(name), "criteria"))
    assert "Enforcement Order" in standards
    assert not re.search("mechanics|Customary|Published|Assumed", standards)
    assert rows(book(name), "assumptions", "What the program assumes")


def test_routes_that_were_not_chosen_stay_out_of_the_pdf(book):
    (unprinted,) = [chapter for chapter in book("clt_house").chapters if chapter.is_screen_only]
    assert [section.anchor for section in unprinted.sections] == ["wall_quantity", "route_1", "route_2"]
    assert [row[0] for row in rows(book("clt_house"), "route", "each route")] == ["1", "2", "3"]


def test_a_shortened_table_keeps_every_failure_and_gap_and_the_worst_of_each_level(example):
    folder = example("buildings/l_shaped_house").folder
    subject = subject_in(folder)
    like = replace(subject.checks[0], capacity=100.0, reference=False, reason=Text("", ""))
    demands = {1: [*range(1, 30), *range(101, 106), None, None], 2: [0.5, 0.7]}
    checks = [
        replace(like, id=f"{level}/{n}", element=str(demand), level=level, demand=demand)
        for level, own in demands.items()
        for n, demand in enumerate(own)
    ]

    def printed(subject):
        (grid,) = topic_checks(subject, Topic.COLUMNS, checks)
        assert len(grid.lines) == len(checks)
        return [line.cells[0].text for line in grid.lines if line.is_printed]

    assert printed(subject) == ["27", "28", "29", "101", "102", "103", "104", "105", "None", "None", "0.7"]
    assert len(printed(subject_in(folder, full_tables=True))) == len(checks)
