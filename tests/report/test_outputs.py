"""The files of a made report."""

import csv
import io
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import altair as alt
import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from tairyoku.codes.references import MECHANICS
from tairyoku.report import drawings, svg
from tairyoku.report.fonts import FAMILY, METRICS_FAMILY
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic
from tests.report.made import FINGERPRINT, NAMES, beams, figures, make_report


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def outputs(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_book_is_complete_and_keeps_names_as_text(made_report):
    book = PdfReader(made_report / "report.pdf")
    cover, contents, *body = (squeezed(page.extract_text()) for page in book.pages)
    for words in ("Structural calculation", "NG", "not a ministry-certified", "simulated", FINGERPRINT):
        assert squeezed(words) in cover
    assert contents.index("Summary") < contents.index("Membersandjoints") < contents.index("Foundation")
    assert f"2/{len(book.pages)}" in contents
    for words in (
        *(f"because {name}" for name in NAMES),
        "no borehole",
        "[unverified]",
        "beam.width_mm",
        "1.01",
    ):
        assert squeezed(words) in "".join(body)
    assert [round(float(size) / 72 * 25.4) for size in book.pages[0].mediabox[2:]] == [210, 297]
    fonts = [font.get_object() for page in book.pages for font in page["/Resources"]["/Font"].values()]
    assert all("/FontFile3" in font["/DescendantFonts"][0]["/FontDescriptor"] for font in fonts)
    assert book.metadata.creation_date is None


def test_a_repeated_calculation_is_worked_once_for_its_governing_case(made_report):
    page = (made_report / "report.html").read_text(encoding="utf-8")
    assert re.findall(r"Worked for the governing case: (.*)</p>", page) == ["#panic()"]
    assert page.count('<div class="worked"') == 2


def test_the_workbook_holds_numbers_and_text_but_no_formula(made_report):
    rows = CalamineWorkbook.from_path(made_report / "tables.xlsx").get_sheet_by_name("Checks").to_python()
    checks = [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
    assert [check["Element"] for check in checks] == [*NAMES, ""]
    assert [check["Status"] for check in checks] == ["OK", "NG", "OK", "OK", "OK", "not checked"]
    assert checks[1]["Ratio"] == pytest.approx(11.52001 / 11.52, rel=1e-12)
    with zipfile.ZipFile(made_report / "tables.xlsx") as parts:
        assert not any(b"<f>" in parts.read(name) for name in parts.namelist())


def test_the_csv_suits_japanese_excel(made_report):
    content = (made_report / "checks.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbf") and content.endswith(b"\r\n")
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
    assert [row["Element"] for row in rows[1:4]] == ["#panic()", "'=1+1", "試験体 A/1"]


def test_a_chart_is_saved_inside_its_folder_with_names_as_text(made_report):
    (file,) = (made_report / "charts").iterdir()
    assert set(NAMES[1:4]) <= set(ElementTree.parse(file).getroot().itertext())
    assert len({drawings.file_name(name).lower() for name in ("a/1", "a_1", "A_1", "a:1")}) == 4


@pytest.mark.parametrize(
    ("ledger", "verdict"),
    [
        (beams([1.0] * 5, leave_one_out=False), "ok"),
        (beams([1.0] * 5), "unchecked"),
        (beams(), "ng"),
        (Ledger("buildings/made/"), "unchecked"),
    ],
)
def test_the_verdict_is_ok_only_when_all_was_checked_and_holds(tmp_path, one_chart, ledger, verdict):
    page = (make_report(tmp_path, ledger, language="ja") / "report.html").read_text(encoding="utf-8")
    assert re.findall(r'class="verdict (\w+)"', page) == [verdict]
    assert 'class="notice simulated"' not in page


def test_threads_give_the_same_bytes(tmp_path, one_chart, made_report):
    with ThreadPoolExecutor(3) as pool:
        folders = pool.map(lambda name: make_report(tmp_path / name, beams(), simulated=True), "abc")
        assert all(outputs(folder) == outputs(made_report) for folder in folders)


def test_altairs_counters_do_not_reach_the_picture():
    def chart():
        points = alt.Chart({"values": [{"x": 1}]}).mark_point(clip=True).encode(x="x:Q")
        return points.add_params(alt.param(value=1)) + points

    assert svg.chart_svg(chart()) == svg.chart_svg(chart())


@pytest.mark.parametrize("name", ["view_7", "param_3"])
def test_a_name_like_one_of_altairs_own_is_drawn_as_it_is(name):
    chart = alt.Chart({"values": [{"specimen": name}]}).mark_point().encode(color="specimen:N")
    assert f">{name}<" in svg.chart_svg(chart)


def test_the_metrics_font_lays_out_as_noto_does():
    spec = svg.specification(next(figures(None)).chart)
    in_noto = spec.replace(METRICS_FAMILY, FAMILY)
    quick, true = (float(ElementTree.fromstring(svg.render(each)).get("width")) for each in (spec, in_noto))
    assert quick == pytest.approx(true, abs=3)
    assert METRICS_FAMILY in spec and METRICS_FAMILY not in svg.render(spec)


def test_the_chart_cache_is_used_but_never_trusted(tmp_path, one_chart, monkeypatch):
    drawn, render = [], svg.render
    monkeypatch.setattr(svg, "render", lambda spec: drawn.append(spec) or render(spec))
    first = outputs(make_report(tmp_path, beams(), pdf=False))
    assert outputs(make_report(tmp_path, beams(), pdf=False)) == first
    assert drawn == [svg.specification(next(figures(None)).chart)]

    (slot,) = (tmp_path / drawings.CACHE).iterdir()
    slot.write_bytes(slot.read_bytes().replace(b"11.5", b"10.5"))
    assert outputs(make_report(tmp_path, beams(), pdf=False)) == first

    (tmp_path / "blocked").mkdir()
    (tmp_path / "blocked/.snakemake").write_text("a file, so nothing can be written below it")
    assert outputs(make_report(tmp_path / "blocked", beams(), pdf=False)) == first


def test_a_check_left_out_does_not_hide_the_ratio_of_its_kind(tmp_path, one_chart):
    ledger = beams([5.76] * 5, leave_one_out=False)
    made = next(iter(ledger.checks.values()))
    ledger.sheet(Topic.MEMBERS, "B9").not_checked(made.name, made.title, Text.same("no force"), MECHANICS)
    page = (make_report(tmp_path, ledger, pdf=False) / "report.html").read_text(encoding="utf-8")
    ratios = page[page.index('id="ratios"') : page.index('id="all-checks"')]
    assert ">0.50<" in ratios and "not checked" in ratios
