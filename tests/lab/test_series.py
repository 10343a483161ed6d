"""Statistics, ratings and the stages of a series."""

import math

import numpy as np
import pytest
from toleranceinterval.oneside import normal

from scripts.simulate_records import records
from tairyoku.codes.tolerance import tolerance_limits
from tairyoku.errors import InputError
from tairyoku.loader import load_project
from tairyoku.pipeline.plan import make_plan
from tairyoku.tables.series import Rating, Statistic
from tairyoku.tables.specimens import CurvePoint, Cycle
from tairyoku.working.entries import overall_status
from tests.lab.support import POLYGON, densely, rate, write_record
from tests.support import ROOT, compute, write_config

EXAMPLES = sorted(path.stem for path in (ROOT / "config/series").glob("*.yaml"))


def walls(*rows):
    return [
        dict(zip(("p_max_kn", "p_y_kn", "p_ductility_kn", "p_drift_kn"), row, strict=True)) for row in rows
    ]


@pytest.mark.parametrize("count", [2, 3, 6, 10, 37, 1000])
@pytest.mark.parametrize("fractile", [0.05, 0.25])
def test_limits_agree_with_toleranceinterval(count, fractile):
    values = np.random.default_rng(count).normal(100, 3, count)
    limits = tolerance_limits(values.tolist(), fractile)
    assert limits.lower == pytest.approx(normal(values, fractile, 0.75)[0], rel=1e-7)
    assert limits.upper == pytest.approx(normal(values, 1 - fractile, 0.75)[0], rel=1e-7)


def test_the_median_factor_is_students_t():
    # With two degrees of freedom the 75 % point is √(2/3).
    assert tolerance_limits([1, 2, 3], 0.5).k == pytest.approx(math.sqrt(2 / 3 / 3))


@pytest.mark.parametrize("values", [[1], [1, -1], [1, math.nan]])
def test_limits_of_bad_values(values):
    with pytest.raises(ValueError, match="positive"):
        tolerance_limits(values)


@pytest.mark.parametrize(("strength", "multiplier"), [(3.92, 2.0), (3.919, 1.9), (4.1, 2.0)])
def test_the_wall_multiplier_is_rounded_down(strength, multiplier):
    rated, _ = rate("wall", walls(*[(20, 12, 2 * strength, 11)] * 3), length_mm=1000, alpha=0.5)
    assert (rated.rating.pa_kn_per_m, rated.rating.multiplier) == (pytest.approx(strength), multiplier)


def test_the_frame_is_subtracted_on_the_walls_criterion():
    frame, _ = rate("wall", walls(*[(3, 2, 1.5, 0.5)] * 3))
    rated, _ = rate("wall", walls(*[(20, 12, 9, 11)] * 3), {"frame": frame}, bare_frame="frame")
    assert rated.rating.p0_kn == pytest.approx(9 - 1.5)
    weak, ledger = rate("wall", walls(*[(3, 2, 1.4, 2)] * 3), {"frame": frame}, bare_frame="frame")
    assert (weak.rating.p0_kn, overall_status(ledger.checks.values())) == (None, "not checked")
    with pytest.raises(InputError, match="same length and fixing"):
        rate("wall", walls(*[(20, 12, 9, 11)] * 3), {"frame": frame}, bare_frame="frame", fixing="tie_rod")


def test_scatter_is_applied_to_each_criterion_before_the_least_is_taken():
    specimens = [{"p_max_kn": p_max, "p_y_kn": 19} for p_max in (27, 30, 33) * 2]
    rated, _ = rate("joint", specimens, alpha=0.8)
    p0 = 20 - 2.336 * math.sqrt(16 / 5)
    assert (rated.rating.p0_kn, rated.rating.pa_kn) == pytest.approx((p0, 0.8 * p0), rel=1e-4)
    assert rated.rating.governing.en.startswith("2/3")


def test_a_lower_limit_that_is_not_positive_is_refused():
    rated, ledger = rate("joint", [{"p_max_kn": 2 * load, "p_y_kn": load} for load in (5, 10, 20)])
    assert (rated.rating.p0_kn, rated.statistic("p_y").lower) == (None, None)
    assert overall_status(ledger.checks.values()) == "NG"
    assert any("fewer than the usual 6" in note.text.en for note in ledger.notes)


@pytest.mark.parametrize(("p_y", "status"), [(3.99, "NG"), (4, "OK"), (9, "OK"), (9.01, "NG")])
def test_given_values_are_held_to_the_same_range(p_y, status):
    rated, ledger = rate("joint", [{"p_max_kn": 10, "p_y_kn": p_y}] * 6)
    assert (overall_status(ledger.checks.values()), rated.rating.p0_kn is None) == (status, status == "NG")


@pytest.mark.parametrize(("specified", "reduced", "status"), [(600, 3750, "OK"), (900, 5000, "NG")])
def test_the_reduced_yield_moment(specified, reduced, status):
    tension, _ = rate("nail_tension", [{"p_max_n": 800 * math.pi}] * 10, diameter_mm=2)
    keys = {"span_mm": 40, "tension": "t", "specified_strength_n_per_mm2": specified}
    rated, ledger = rate("nail_bending", [{"p_max_n": 500}] * 10, {"t": tension}, **keys)
    assert rated.statistic("reduced_m_y").lower == rated.rating.characteristic == pytest.approx(reduced)
    assert overall_status(ledger.checks.values()) == status


def project(folder, last=None, **keys):
    """Two sound specimens and one that is linear until it breaks."""
    for name, corners in (("a", POLYGON), ("b", POLYGON * 1.02), ("c", [(0, 0), (10, 100), (11, 0)])):
        write_record(folder / f"data/{name}.csv", densely(corners))
    specimens = [{"name": name, "file": f"data/{name}.csv"} for name in "abc"]
    specimens[2] |= last or {}
    write_config(folder, "series/s", {"kind": "joint", "specimens": specimens, **keys})
    return folder


def test_an_unsound_specimen_reaches_no_design_value(tmp_path):
    results = compute(project(tmp_path), "series/s", "rating")
    (rating,) = results.read(Rating)
    assert (rating.p0_kn, rating.pa_kn, rating.multiplier) == (None, None, None)
    assert "exclusion: c" in rating.reason.en
    assert {row.quantity for row in results.read(Statistic)} == {"p_max", "delta_u", "p_two_thirds"}
    assert [check.name for check in results.checks(status="not checked")] == ["rating"]


@pytest.mark.parametrize(("decision", "count"), [({"exclude": True}, 2), ({"p_y_kn": 60}, 3)])
def test_the_engineer_decides_with_a_reason(tmp_path, decision, count):
    results = compute(project(tmp_path, decision | {"reason": "split at a knot"}), "series/s", "rating")
    assert {row.count for row in results.read(Statistic)} == {count}
    assert results.read(Rating)[0].p0_kn > 50
    assert overall_status(results.checks()) == "OK"
    assert "split at a knot" in results.notes(kind="override")[0].text.en


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        ({"exclude": True}, "needs a reason"),
        ({"lag_samples": 0}, "needs a reason"),
        ({"envelope": [[1, 5], [2, 8]]}, "needs a reason"),
        ({"envelope": [[1, 5], [2, -8]], "reason": "x"}, "of one sign"),
        ({"photographs": "data/none.jpg"}, "no file"),
        ({"name": "a"}, "listed twice"),
        ({"file": "data/a.csv"}, "same record"),
        ({"p_u_kn": 5, "reason": "x"}, "comes from the record"),
        ({"file": None}, "neither a record nor"),
        ({"drop_rows": "9-3", "reason": "x"}, "backwards"),
        ({"drop_rows": "x", "reason": "x"}, "drop_rows"),
    ],
)
def test_faults_in_the_config_come_before_any_job(tmp_path, fault, said):
    (problem,) = load_project(project(tmp_path, fault)).problems[:1]
    assert said in problem.describe("en")
    assert problem.line


def test_a_specimens_job_does_not_depend_on_the_rating(tmp_path):
    def fingerprints(**keys):
        return [job.fingerprint for job in make_plan(load_project(project(tmp_path, **keys))).jobs[:4]]

    same = np.equal(fingerprints(), fingerprints(alpha=0.9, title="x", last={"exclude": True, "reason": "x"}))
    assert same.tolist() == [True, True, False, False]


def test_a_design_value_leads_back_to_the_rows_of_each_record(example):
    results = example("series/hold_down", until="rating")
    steps = {step.id: step for step in results.steps()}
    pending, found = list(results.read(Rating)[0].pa_kn.sources), set()
    while pending:
        if (source := pending.pop()) not in found:
            found.add(source)
            pending += steps[source].inputs if source in steps else ()
    assert {source.split(":")[1] for source in found if source.startswith("record:")} == {
        f"data/hold_down/{n}.csv" for n in range(1, 7)
    }
    assert {"config:series/hold_down:alpha", "config:series/hold_down:record.load_factor"} <= found
    assert all(row.mean.sources and row.lower.sources for row in results.read(Statistic))
    assert {"bilinear", "positive_envelope"} <= {point.curve for point in results.read(CurvePoint)}
    assert all(cycle.damping > 0 for cycle in results.read(Cycle))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_example_series_are_sound_and_marked_as_simulated(example, name):
    results = example(f"series/{name}", until="rating")
    assert overall_status(results.checks()) == "OK"
    assert results.notes(kind="warning") == []
    assert results.read(Rating)[0].simulated


def test_the_simulator_reproduces_the_example_records():
    committed = {
        path.relative_to(ROOT / "data").as_posix(): path.read_bytes() for path in (ROOT / "data").glob("*/*")
    }
    assert committed == dict(records())
