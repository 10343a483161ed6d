import shutil
from itertools import accumulate

import numpy as np
import pytest

import tairyoku
from tairyoku.building.response.stage import shares_of
from tairyoku.errors import InputError
from tairyoku.loader import Subject, load_project
from tairyoku.pipeline.plan import make_plan
from tairyoku.tables.hysteresis import SeriesLaw
from tairyoku.tables.response import CaseResponse, JointDemand, LevelDrift, Mode, SuiteRun, SuiteShare
from tairyoku.tables.results import Results
from tairyoku.working.entries import Check, Note
from tests.pushover.support import small_building
from tests.report.conftest import browser, page  # noqa: F401
from tests.response.support import noise
from tests.support import compute, example_config, write_config

HOUSE = "buildings/post_and_beam_house"
ODD_NAME = "</script><b>本震"
LAW = {"friction": 0.1, "reason": "A test."}
BOX = [(3000, 0, 0), (3000, 5000, 0), (0, 2500, 90), (6000, 2500, 90)]


def motion(folder, name, seed, peak_m_per_s2, seconds=2):
    (folder / "data").mkdir(exist_ok=True)
    samples = noise(seed, seconds, peak_m_per_s2).accelerations_mm_per_s2.T
    np.savetxt(folder / (file := f"data/{seed}.csv"), samples, "%.4f", ",", header="X,Y", comments="")
    return {
        "name": name,
        "x": file,
        "y": file,
        "x_column": "X",
        "y_column": "Y",
        "unit": "m/s2",
        "step_s": 0.01,
    }


def sheathed_box(**study):
    backbone = {
        "drift_rad": ["1/150", "1/60", "1/40"],
        "shear_kn_per_m": [4.9, 8.0, 8.8],
        "reason": "A test.",
    }
    config = small_building(BOX, time_history=study)
    config["wall_types"] = {
        "clt": {"kind": "sheathed", "multiplier": 2.5, "backbone": backbone, "hysteresis": LAW}
    }
    config["mechanism"] = {
        "ductility": {"kind": "timber_frame", "plasticity": "high", "mainly_braced": False}
    }
    return config


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """Two motions at three scales and in a sequence, in two jobs."""
    folder = tmp_path_factory.mktemp("study")
    config = sheathed_box(
        motions=[motion(folder, "weak", 1, 2.0), motion(folder, ODD_NAME, 2, 16.0)],
        sequences=[{"name": "both", "motions": [ODD_NAME, "weak"]}],
        scales=[0.5, 1, 4],
        runs_per_job=4,
    )
    write_config(folder, "buildings/b", config)
    return folder, config, compute(folder, "buildings/b")


def test_jobs_share_the_runs_and_calculate_gives_the_same_from_one(study):
    folder, config, results = study
    assert [len(Results(results.folder / f"runs/{n}").read(SuiteRun)) for n in (1, 2)] == [3, 3]
    config = {"format": 1, **config, "time_history": config["time_history"] | {"runs_per_job": 60}}
    tables = tairyoku.calculate(config, project=folder).tables
    assert list(tables["response"].peak_drift_rad) == pytest.approx(
        [row.peak_drift_rad for row in results.read(CaseResponse)], rel=1e-9
    )
    assert list(tables["suite_runs"].outcome) == [row.outcome for row in results.read(SuiteRun)]


def test_a_sequence_has_a_row_for_each_motion_and_the_worst_wall_outruns_the_centre(study):
    weak, strong, first, second = study[2].read(CaseResponse)
    assert [(row.case, row.order, row.motion) for row in (first, second)] == [
        ("both", 1, ODD_NAME),
        ("both", 2, "weak"),
    ]
    assert first.peak_drift_rad == pytest.approx(strong.peak_drift_rad)
    assert second.peak_drift_rad > 1.5 * weak.peak_drift_rad
    drift = study[2].read(LevelDrift)[0]
    assert drift.peak_drift_rad == weak.peak_drift_rad > max(drift.centre_x_rad, drift.centre_y_rad)


def test_a_collapse_has_no_number_and_does_not_pass(study):
    fallen = study[2].read(SuiteRun)[-1]
    assert (fallen.outcome, fallen.peak_drift_rad, fallen.limit_ratio) == ("collapsed", None, None)
    share = study[2].read(SuiteShare)[-1]
    assert (share.scale, share.without_number, share.passing_percent) == (4, 1, 50)


def test_a_share_counts_drifts_and_limits_apart():
    def run(name, outcome, drift=None, ratio=None):
        return SuiteRun(motion=name, scale=1.0, outcome=outcome, peak_drift_rad=drift, limit_ratio=ratio)

    runs = [
        run("a", "completed", 0.01, 0.5),
        run("b", "completed", 0.02, 1.1),
        run("c", "diverged"),
        run("d", "unbalanced"),
    ]
    found = [(row.passing_percent, row.within_limits_percent) for row in shares_of(runs, [0.03, 0.015])]
    assert found == [(25, 25), (50, 25)]


def test_it_warns_of_a_wall_past_its_limit_and_changes_no_verdict(study):
    folder, config, results = study
    worst = max(results.read(JointDemand), key=lambda row: row.ratio)
    assert (worst.limit, worst.unit) == (pytest.approx(2800 / 40), "mm")
    assert worst.demand == pytest.approx(2800 * results.read(CaseResponse)[1].peak_drift_rad)
    (warning,) = (
        note for note in results.read(Note) if (note.group, note.kind) == ("joint_demands", "warning")
    )
    assert f"{worst.element} (level 1)" in warning.text.en
    write_config(
        folder, "buildings/plain", {key: value for key, value in config.items() if key != "time_history"}
    )
    plain = {check.id: check.status for check in compute(folder, "buildings/plain").read(Check)}
    asked = {check.id: check.status for check in results.read(Check)}
    assert asked.items() >= plain.items()
    assert {status for name, status in asked.items() if name not in plain} == {"reference"}
    stages = {
        job.stage.name
        for job in make_plan(load_project(folder)).jobs
        if job.subject == Subject("buildings", "plain")
    }
    assert not stages & {"motions", "shake", "response"}


def test_the_page_plays_the_motion_and_says_what_the_study_is_not(study, page):  # noqa: F811
    page.goto((compute(study[0], "buildings/b", "report").folder / "report.html").as_uri())
    assert "past its limit in the time history" in page.text_content("#verdict")
    for words in ("13 to 18 %", "No shake-table test was compared"):
        assert words in page.text_content("#modes")
    assert page.locator("#player option").all_text_contents() == [ODD_NAME, "both", "weak"]
    assert f"drift 1/{1 / study[2].read(CaseResponse)[1].peak_drift_rad:.0f}," in page.text_content(
        "#player output"
    )
    picture = "document.querySelector('#player canvas').toDataURL()"
    at_peak = page.evaluate(picture)
    page.click("#player button")
    page.wait_for_function("() => document.querySelector('#player input').value > 5")
    page.click("#player button")
    assert page.evaluate(picture) != at_peak


def test_clt_needs_a_law_for_each_joint_that_deforms_and_then_gives_its_demands(tmp_path, monkeypatch):
    monkeypatch.setattr("tairyoku.mechanics.dynamics.runs.REST_S", 0)
    config = small_building(BOX, time_history={"motions": [motion(tmp_path, "m", 1, 30.0, seconds=1)]})
    config["connections"]["bolt"]["limit_mm"] = 55
    write_config(tmp_path, "buildings/b", config)
    results = compute(tmp_path, "buildings/b", "response")
    (warning,) = results.notes(kind="warning", group="response")
    assert "no hysteresis law: `connections.bolt`." in warning.text.en
    assert results.read(CaseResponse) == results.read(Mode) == []

    config["connections"]["bolt"]["hysteresis"] = LAW
    write_config(tmp_path, "buildings/b", config)
    results = compute(tmp_path, "buildings/b", "response")
    found = {row.part: row for row in results.read(JointDemand) if row.element == "W1"}
    assert [
        (found[part].name, found[part].limit, found[part].unit) for part in ("tie_down", "connector")
    ] == [
        ("bolt", 55, "mm"),
        ("angle", 115, "kN"),
    ]
    # With no weight on it, the wall's shear is at most what two yielded tie-downs resist about its toe.
    assert found["tie_down"].demand > 93 / 34.3
    assert 0.9 * 93 * 1615 / 2800 < found["connector"].demand < 93 * 1800 / 2800


def test_walls_in_a_core_turn_the_inertia_of_the_whole_floor(tmp_path):
    config = sheathed_box(motions=[motion(tmp_path, "m", 1, 2.0)])
    config["levels"] = [
        {"height_mm": 2800, "weight_kn": 20, "outline_mm": [[0, 0], [8000, 0], [8000, 6000], [0, 6000]]}
    ]
    for wall, (x_mm, y_mm) in zip(config["walls"], [(0, -1), (0, 1), (-1, 0), (1, 0)], strict=True):
        wall.update(x_mm=4000 + 1000 * x_mm, y_mm=3000 + 1000 * y_mm)
    write_config(tmp_path, "buildings/b", config)
    first = compute(tmp_path, "buildings/b", "response").read(Mode)[0]
    # A plate on four springs 1 m from its centre, less P-Δ; in kN, m and s.
    square, spring = (8**2 + 6**2) / 12, 4.9 * 1.8 / (2.8 / 150)
    period_s = 2 * np.pi * np.sqrt(20 / 9.80665 * square / (4 * spring - 20 * square / 2.8))
    assert (first.period_s, first.mass_share_twist) == pytest.approx((period_s, 1), rel=1e-4)


def test_a_law_that_follows_its_records_poorly_is_a_warning_of_the_building(tmp_path):
    # Elasto-plastic, and far weaker on one side, which the law's friction cannot follow.
    x = np.interp(np.arange(0, 9.01, 0.05), range(10), [0, 10, -10, 20, -20, 30, -30, 40, -40, 60])
    load = np.array(list(accumulate(np.diff(x), lambda kn, mm: np.clip(kn + mm, -1, 6), initial=0.0)))
    config = sheathed_box(motions=[motion(tmp_path, "m", 1, 2.0)])
    specimens = [{"name": f"S{size}", "file": f"data/w{size}.csv"} for size in (3, 4)]
    for size, specimen in enumerate(specimens, 3):
        rows = np.c_[x / 2730, load + size * np.tanh(x / 20)]
        np.savetxt(
            tmp_path / specimen["file"], rows, "%.6f", ",", header="angle (rad),load (kN)", comments=""
        )
    series = {"kind": "wall", "length_mm": 910, "specimens": specimens}
    write_config(tmp_path, "series/w", series)
    config["wall_types"]["clt"] |= {"series": "w", "multiplier": None, "hysteresis": None}
    write_config(tmp_path, "buildings/b", config)
    (warning,) = compute(tmp_path, "buildings/b", "response").notes(kind="warning", group="modes")
    assert "follows the records poorly" in warning.text.en


def test_a_building_without_a_pushover_is_told_how_to_get_one(tmp_path):
    config = sheathed_box(motions=[motion(tmp_path, "m", 1, 2.0)])
    write_config(tmp_path, "buildings/b", config | {"mechanism": {}})
    (warning,) = compute(tmp_path, "buildings/b", "response").notes(kind="warning", group="response")
    assert "`mechanism.ductility`" in warning.text.en


@pytest.mark.parametrize(
    ("sequence", "words"),
    [
        ({"name": "s", "motions": ["m", "n"]}, "no motion `n`"),
        ({"name": "m", "motions": ["m", "m"]}, "used twice"),
    ],
)
def test_a_faulty_sequence_is_refused(tmp_path, sequence, words):
    write_config(
        tmp_path, "buildings/b", sheathed_box(motions=[motion(tmp_path, "m", 1, 2.0)], sequences=[sequence])
    )
    with pytest.raises(InputError, match=words):
        compute(tmp_path, "buildings/b", "response")


def test_editing_one_specimens_record_changes_the_example_houses_response(example, example_folder, tmp_path):
    example("series/braced_wall", "rating")
    example("series/braced_wall", "calibration")
    for part in ("config", "data", "results/series/braced_wall", "results/series/bare_frame"):
        shutil.copytree(example_folder / part, tmp_path / part)
    config = example_config(HOUSE)
    assert config["time_history"]["motions"]
    # The hold-downs are no part of the model, and their series would be calibrated for nothing.
    config["connections"]["hold_down"] = {"kind": "declared", "allowable_kn": 25, "reason": "A test."}
    write_config(tmp_path, HOUSE, config | {"time_history": {"motions": [motion(tmp_path, "m", 1, 9.0)]}})

    def outcome():
        drift_rad = compute(tmp_path, HOUSE, "response").read(CaseResponse)[0].peak_drift_rad
        return drift_rad, Results(tmp_path / "results/series/braced_wall").read(SeriesLaw)[0].shape

    before, record = outcome(), tmp_path / "data/braced_wall/2.csv"
    rows = [line.split("\t") for line in record.read_text(encoding="cp932").splitlines()]
    for row in rows[4:]:
        row[3] = f"{0.8 * float(row[3]):.3f}"
    record.write_text("\n".join(map("\t".join, rows)) + "\n", encoding="cp932")
    after = outcome()
    assert after[0] != pytest.approx(before[0], rel=0.005)
    assert after[1] != before[1]
