"""The test report: its first page, the particulars, the photographs and the protocol."""

import io

import pytest
from PIL import Image
from pypdf import PdfReader

from tairyoku.errors import InputError
from tairyoku.lab.comparisons import loading_protocol
from tairyoku.loader import load_project
from tairyoku.pipeline.plan import make_plan
from tests.lab.support import POLYGON, cyclic, densely, evaluate, write_record
from tests.support import compute, write_config


def project(folder, colour="red"):
    for name, scale in (("a", 1), ("b", 1.02)):
        write_record(folder / f"data/{name}.csv", densely(POLYGON * scale))
    Image.new("RGB", (60, 40), colour).save(folder / "data/rig.png")
    Image.new("RGB", (40, 60), "blue").save(folder / "data/split.jpg")
    failed = {
        "failure_mode": "Split along the grain",
        "moisture_percent": 14.2,
        "photographs": "data/split.jpg",
    }
    series = {
        "kind": "joint", "date": "2026-04-15", "place": "Hall <2>", "materials": "Sugi", "density_kg_per_m3": 410,
        "photographs": [{"file": "data/rig.png", "caption": "The rig"}],
        "specimens": [{"name": "a", "file": "data/a.csv", **failed}, {"name": "b", "file": "data/b.csv"}],
    }  # fmt: skip
    write_config(folder, "series/s", series)
    return folder


def test_the_report_opens_with_the_curves_and_rating_and_describes_the_test(tmp_path):
    folder = compute(project(tmp_path), "series/s", "pdf").folder
    pages = PdfReader(io.BytesIO((folder / "report.pdf").read_bytes())).pages
    cover, first, *rest = (page.extract_text() for page in pages)
    assert "2026-04-15" in cover
    assert "Envelopes of the specimens" in first
    assert "Short-term allowable strength" in first
    for said in ("Hall <2>", "Sugi", "410", "14.2", "Split along the grain", "The rig", "monotonic"):
        assert said in " ".join(rest)
    assert sum(len(page.images) for page in pages) == 2
    assert (folder / "report.html").read_text(encoding="utf-8").count("data:image/jpeg") == 2


def test_a_photographs_content_is_in_the_fingerprint_of_the_report_and_not_of_the_rating(tmp_path):
    before, after = (
        {job.stage.name: job.fingerprint for job in make_plan(load_project(project(tmp_path, colour))).jobs}
        for colour in ("red", "green")
    )
    assert {name for name in before if before[name] != after[name]} == {"checks", "report", "pdf"}


def test_a_file_that_is_no_photograph_is_named(tmp_path):
    (project(tmp_path) / "data/rig.png").write_text("<svg/>")
    with pytest.raises(InputError, match=r"data/rig\.png"):
        compute(tmp_path, "series/s", "report")


@pytest.mark.parametrize(
    ("options", "loading", "steps"),
    [
        ({"repeats": 3, "is_reversed": True}, "reversed", "±2 ×3, ±4 ×3, then to 27.6 mm"),
        ({}, "one_way", "2 ×1, 4 ×1, then to 27.6 mm"),
    ],
)
def test_the_protocol_is_read_from_the_record(tmp_path, options, loading, steps):
    (found,) = loading_protocol(
        evaluate(write_record(tmp_path / "a.csv", cyclic(amplitudes=(2, 4), **options)))
    )
    assert (found.loading, found.steps.en) == (loading, steps)
