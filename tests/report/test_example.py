"""The reports of the example project."""

import re
import shutil
import subprocess
from urllib.parse import unquote

import pytest
import typst

from tairyoku.report.book import book_fonts, typst_source
from tairyoku.report.compose import compose
from tairyoku.report.drawings import figures_of
from tairyoku.report.markup import anchor
from tairyoku.report.pictures import read_pictures
from tairyoku.tables.catalogue import all_tables
from tairyoku.tables.schema import fields_of
from tairyoku.working.entries import Step
from tests.report.reader import equations_of, misprint, trail_of
from tests.report.subjects import subject_in
from tests.support import ROOT

SUBJECTS = sorted(f"{path.parent.name}/{path.stem}" for path in ROOT.glob("config/*/*.yaml"))
BUILDINGS = [subject for subject in SUBJECTS if subject.startswith("buildings/")]
_MM = 72 / 25.4


def page_of(example, subject):
    return (example(subject, "report").folder / "report.html").read_text(encoding="utf-8")


def subject_of(example, subject, language):
    return subject_in(example(subject, "report").folder, language)


@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_printed_formula_gives_its_printed_result(example, subject):
    in_text, in_panel = equations_of(page_of(example, subject))
    assert len(in_panel) == len(example(subject, "report").read(Step))
    assert in_text
    assert [fault for fault in map(misprint, {*in_text, *in_panel}) if fault] == []


@pytest.mark.parametrize("subject", SUBJECTS)
def test_every_step_has_one_place_and_every_link_a_target(example, subject):
    page, results = page_of(example, subject), example(subject, "report")
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert {anchor(step.id) for step in results.read(Step)} <= set(ids)
    assert set(re.findall(r'<a [^>]*href="#([^"]+)"', page)) <= set(ids)
    for link in {source["link"] for source in trail_of(page)["sources"] if "#" in source.get("link", "")}:
        name, target = re.fullmatch(r"\.\./\.\./(.*)/report.html#(.*)", link).groups()
        assert f' id="{target}"' in page_of(example, unquote(name))


def test_printed_columns_of_choices_have_words():
    unlabelled = [
        f"{table.name}.{field.name}"
        for table in all_tables().values()
        for field in fields_of(table.row)
        if table.topic and field.choices and field.kind is str
        if (column := table.row.__dataclass_fields__[field.name].metadata.get("column"))
        if not set(field.choices) <= set(column.labels or ())
        and any(choice.islower() for choice in field.choices)
    ]
    assert unlabelled == []


@pytest.mark.parametrize("subject", SUBJECTS)
def test_charts_are_valid_and_light(example, subject):
    for figure in figures_of(subject_of(example, subject, "en")):
        if not isinstance(figure.chart, str):
            figure.chart.to_dict(validate=True)
    assert all(file.stat().st_size < 400_000 for file in example(subject, "report").folder.glob("charts/*"))


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("subject", [*BUILDINGS[:1], SUBJECTS[-1]])
def test_the_book_has_every_glyph_and_keeps_within_its_margins(example, subject, language):
    folder = example(subject, "report").folder
    document = compose(
        subject_of(example, subject, language), read_pictures(lambda file: (folder / file).read_bytes())
    )
    # PDF/A refuses a missing glyph, and wants a date.
    source = typst_source(document).replace("date: none", "date: auto").encode()
    book = typst.compile(source, font_paths=book_fonts(), pdf_standards=["a-2b"], pdf_tags=False, timestamp=0)
    boxes = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"], input=book, capture_output=True, check=True
    ).stdout.decode()
    words = re.findall(r'xMin="(\S+)" yMin="\S+" xMax="(\S+)" yMax="\S+">(.*)</word>', boxes)
    assert len(words) > 500
    # Punctuation may hang a little.
    assert [word for left, right, word in words if float(left) < 18 * _MM or float(right) > 196.5 * _MM] == []


@pytest.mark.parametrize("subject", BUILDINGS)
def test_nothing_on_the_page_is_cut_off(example, page, subject):
    page.goto((example(subject, "report").folder / "report.html").as_uri())
    too_wide = (
        "nodes => nodes.filter(n => n.scrollWidth > n.clientWidth + 1).map(n => n.textContent.slice(0, 60))"
    )
    assert page.eval_on_selector_all("html, main .scroll, main .equation", too_wide) == []


def test_a_building_names_its_simulated_series_and_leads_to_their_steps(example, page):
    text = page_of(example, "buildings/clt_house")
    link = next(source["link"] for source in trail_of(text)["sources"] if "#" in source.get("link", ""))
    series = re.fullmatch(r"\.\./\.\./(.*)/report.html#.*", link)[1]
    assert series.removeprefix("series/") in re.search(r'class="notice simulated">(.*)</p>', text)[1]
    example(series, "report")
    page.goto(f"{example('buildings/clt_house', 'report').folder.as_uri()}/{link}")
    assert page.locator("#panel .result").is_visible()
    assert page.locator(":target").count() == 1
