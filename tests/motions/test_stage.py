import re

import numpy as np
import pytest

from tairyoku.errors import InputError
from tairyoku.loader import load_project
from tairyoku.pipeline.manifest import sources_of
from tairyoku.pipeline.plan import make_plan
from tairyoku.tables.motions import MotionSummary, SpectrumPoint, read_accelerations
from tests.motions.support import EW, NS, TIME_S, at2, columns, jma, knet
from tests.support import compute, write_config

FILES = {
    "a.EW": knet(),
    "a.NS": knet(NS, "N-S"),
    "other.NS": knet(NS, "N-S", station="XYZ002"),
    "fast.NS": knet(NS, "N-S", rate=200),
    "short.AT2": at2(NS[:350]),
    "cut.csv": columns("time,acc (gal)", TIME_S[:220], NS[:220]),
    "offset.csv": columns("time,acc (gal)", TIME_S, NS + 20),
    "bare.txt": columns("", EW),
    "jma.csv": jma(),
}


def project(folder, *motions, **keys):
    (folder / "data").mkdir(exist_ok=True)
    for name, text in FILES.items():
        (folder / "data" / name).write_text(text, encoding="utf-8")
    named = [
        {"name": "m", **motion, **{axis: f"data/{motion[axis]}" for axis in "xy" if axis in motion}}
        for motion in motions
    ]
    write_config(folder, "buildings/b", {"time_history": {"motions": named}, **keys})
    return folder


def run(folder, *motions, **keys):
    return compute(project(folder, *motions, **keys), "buildings/b", "motions")


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = project(
        tmp_path_factory.mktemp("study"),
        {"name": "L1", "generate": "rare"},
        {"name": "L2", "generate": "very_rare"},
        {"name": "rock", "generate": "very_rare", "seed": 2, "amplification": 1},
        {"name": "doubled", "x": "a.EW", "y": "a.NS", "scale": 2},
        {"name": "<b>50 kine", "x": "jma.csv", "y": "jma.csv", "pgv_m_per_s": 0.5},
        seismic={"zone_factor": 0.8, "soil_class": 3},
    )
    return compute(folder, "buildings/b", "report")


def test_generated_motions_follow_the_site_and_say_that_they_are_simulated(study):
    targets = {(row.motion, row.period_s): row.target_m_per_s2 for row in study.read(SpectrumPoint)}
    assert targets["L1", 0.5] == pytest.approx(0.8 * 1.6 * 1.5)
    assert targets["L2", 5] == pytest.approx(0.8 * 5.12 / 5 * 2.7)
    assert targets["rock", 0.5] == pytest.approx(0.8 * 8)
    for row in study.read(SpectrumPoint):
        if row.motion in ("L1", "L2", "rock"):
            assert 0.85 < row.x_m_per_s2 / row.target_m_per_s2 < 1.2
            assert 0.85 < row.y_m_per_s2 / row.target_m_per_s2 < 1.2
    for row in study.read(MotionSummary)[:3]:
        assert row.source.en.startswith("Simulated") and row.duration_s == 60
    assert {step.verified for step in study.steps(name="soft_soil_amplification")} == {False}


def test_a_seed_gives_the_same_motion_in_any_project(study, tmp_path):
    site = {"zone_factor": 0.8, "soil_class": 3}
    again = read_accelerations(run(tmp_path, {"generate": "very_rare", "seed": 1}, seismic=site))["m"]
    motions = read_accelerations(study)
    assert np.array_equal(again, motions["L2"])
    assert abs(np.corrcoef(again[:, 0], motions["rock"][:, 0])[0, 1]) < 0.3


def test_records_are_scaled_as_a_pair(study):
    motions, (*_, doubled, normalised) = read_accelerations(study), study.read(MotionSummary)
    pair = np.column_stack([EW, NS]) / 100
    assert motions["doubled"] == pytest.approx(2 * pair, abs=1e-5)
    assert motions["<b>50 kine"] == pytest.approx(normalised.scale * pair)
    assert doubled.pga_y_m_per_s2 == pytest.approx(2 * abs(NS).max() / 100, abs=1e-5)
    # A slowly modulated sine has a velocity of a/ω.
    assert doubled.pgv_y_m_per_s == pytest.approx(2 * 3 / (4 * np.pi), rel=0.03)
    assert normalised.pgv_y_m_per_s == pytest.approx(0.5) and normalised.pgv_x_m_per_s < 0.5
    assert not study.notes(group="motions", kind="warning")


def test_the_report_draws_each_spectrum(study):
    page = (study.folder / "report.html").read_text(encoding="utf-8")
    assert len(list(study.folder.glob("charts/motion_spectrum_*.svg"))) == 5
    assert "A simulated motion is not a record" in page and "<b>50 kine" not in page


@pytest.mark.parametrize(
    ("motion", "kind", "words"),
    [
        ({"x": "a.EW"}, "assumption", "at rest along Y"),
        ({"x": "a.EW", "y": "a.EW"}, "warning", "same record"),
        ({"x": "a.EW", "y": "other.NS"}, "warning", "XYZ002"),
        ({"x": "a.EW", "y": "short.AT2"}, "assumption", "X lasts 3.99 s and Y 3.49 s"),
        ({"x": "a.EW", "y": "cut.csv"}, "warning", "continued with zeros"),
        ({"y": "cut.csv"}, "warning", "ends during strong shaking"),
        ({"y": "offset.csv"}, "warning", "offset"),
        ({"y": "offset.csv"}, "assumption", "along Y drifts"),
        ({"x": "bare.txt", "unit": "gal", "step_s": 0.01, "scale": 0.01}, "warning", "only 0.02"),
    ],
)
def test_what_looks_amiss_is_noted(tmp_path, motion, kind, words):
    assert any(words in note.text.en for note in run(tmp_path, motion).notes(kind=kind))


@pytest.mark.parametrize(
    ("motions", "words"),
    [
        ([{"x": "a.EW", "y": "fast.NS"}], "motions[m].y: `data/a.EW` has a time step of 0.01 s"),
        ([{"x": "bare.txt", "unit": "g", "step_s": 0.01}], "no earthquake reaches"),
        ([{"x": "absent.EW"}], "no file `data/absent.EW`"),
        ([{}], "neither generated"),
        ([{"generate": "rare", "x": "a.EW"}], "reads no file"),
        ([{"x": "a.EW", "seed": 2}], "no use for the key"),
        ([{"x": "a.EW", "scale": 2, "pgv_m_per_s": 0.5}], "both set the size"),
        ([{"x": "a.EW", "pgv_m_per_s": 50}], "pgv_m_per_s"),
        ([{"x": "a.EW"}, {"x": "a.NS"}], "used twice"),
    ],
)
def test_a_faulty_motion_is_refused_at_its_line(tmp_path, motions, words):
    with pytest.raises(InputError, match=re.escape(words)) as caught:
        run(tmp_path, *motions)
    assert caught.value.problems[0].file == "config/buildings/b.yaml" and caught.value.problems[0].line


def test_a_suite_is_a_table_of_files(tmp_path):
    write_config(project(tmp_path), "buildings/b", {"time_history": {"motions": {"include": "suite.csv"}}})
    (tmp_path / "config/buildings/suite.csv").write_text(
        "name,x,y,unit,step_s,scale\nA,data/a.EW,data/a.NS,,,\nB,data/bare.txt,,gal,0.02,1.5\n"
    )
    rows = compute(tmp_path, "buildings/b", "motions").read(MotionSummary)
    assert [(row.motion, row.step_s, row.scale) for row in rows] == [("A", 0.01, 1), ("B", 0.02, 1.5)]


def test_the_stage_runs_only_when_asked_and_follows_its_files(tmp_path):
    def fingerprints():
        return {job.stage.name: job.fingerprint for job in make_plan(load_project(tmp_path)).jobs}

    write_config(tmp_path, "buildings/b", {})
    assert "motions" not in fingerprints()
    project(tmp_path, {"x": "a.EW"})
    before = fingerprints()
    (tmp_path / "data/a.EW").write_text(knet(EW * 2))
    changed = {name for name, fingerprint in fingerprints().items() if fingerprint != before[name]}
    assert {"motions", "checks", "report"} <= changed and "pushover" not in changed
    assert "data/a.EW" in sources_of(make_plan(load_project(tmp_path)))["inputs"]
