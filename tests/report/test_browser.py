"""Clicking through the page in Chromium, offline."""

import io

from pypdf import PdfReader

from tests.report.made import NAMES


def opened(page, folder):
    page.goto((folder / "report.html").as_uri())
    return page


def listed(page):
    return page.locator("#checks tbody tr:visible td:nth-child(3)").all_text_contents()


def test_failures_show_without_scrolling_and_names_stay_text(page, made_report):
    opened(page, made_report)
    for selector in (
        ".notice.simulated",
        ".verdict.ng",
        "#verdict tr.ng",
        "#verdict tr.unchecked",
        "nav li .badge.ng",
    ):
        assert 0 < page.locator(selector).first.bounding_box()["y"] < 850
    assert page.locator("#verdict tr.ng td.ratio").text_content() == "1.01"
    assert page.locator("h1").text_content() == " ".join(NAMES)
    assert page.evaluate("window.broken") is None
    page.click("nav >> text=Bearing capacity of the soil")
    assert page.url.endswith("#soil")


def test_checks_sort_and_filter(page, made_report):
    opened(page, made_report).click("#checks th >> text=Demand")
    assert listed(page) == [NAMES[n] for n in (1, 3, 2, 0, 4)] + [""]
    page.click("#checks th >> text=Demand")
    assert listed(page)[-1] == NAMES[1]
    page.fill("#search", "試験体 ａ/1")
    assert listed(page) == [NAMES[3]]
    page.fill("#search", "")
    page.uncheck(".filters [value=ok]")
    assert sorted(listed(page)) == ["", NAMES[1]]


def test_a_value_leads_through_its_steps_to_the_config(page, made_report):
    opened(page, made_report).locator("#members tr.ok td.number a").first.click()
    assert page.locator("#step h3").text_content() == "Bending stress"
    assert NAMES[0] in page.locator("#step").text_content()
    assert page.locator("#step .result").text_content() == "=1.736"
    page.click("#inputs >> text=Section modulus")
    assert "beam.width_mm" in page.locator("#inputs").text_content()
    page.click("#back")
    page.click("#locate")
    assert page.locator(":target").text_content() == "1.736"
    assert page.locator("#panel").is_hidden()
    assert page.evaluate("window.broken") is None


def test_a_chart_has_tooltips_and_zoom(page, made_report):
    opened(page, made_report).locator("figure svg [aria-label*=panic]").hover()
    assert page.locator("#tooltip").text_content() == 'Beam: #panic()\nM, "kN·m": : 11.5'
    bar = page.locator("figure svg [aria-label*=panic]")
    width = bar.bounding_box()["width"]
    page.get_by_label("Zoom in").click()
    assert bar.bounding_box()["width"] > 1.5 * width
    page.click("text=Reset")
    assert bar.bounding_box()["width"] == width


def test_the_page_prints_without_its_controls(page, made_report):
    text = "".join(
        sheet.extract_text() for sheet in PdfReader(io.BytesIO(opened(page, made_report).pdf())).pages
    )
    assert "no borehole" in text
    assert "All reports" not in text
