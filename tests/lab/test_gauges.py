"""Known backbones read through a gauge that lags, creeps, sticks or stops."""

import csv
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

from scripts.simulate_records import Backbone
from tairyoku import fit_curve
from tairyoku.lab.curve_fit import fit_arrays
from tairyoku.lab.drawing import curve_points
from tairyoku.lab.history import trace_history
from tests.lab.support import JOINT, POLYGON, cyclic, densely, evaluate, notes, write_record
from tests.support import RECORDS, needs_records

CASES = Path(__file__).parent / "cases"
AMPLITUDES = (0.5, 1, 2, 4, 6, 8, 12, 16, 20)
WHY = {"reason": "seen in the test"}


def specimen(seed):
    """A clean record of a random backbone under a random protocol, the backbone's own fit, and the chance."""
    chance = np.random.default_rng(seed)
    backbone = Backbone(*chance.uniform((12, 34, 0.4, 13, 24), (18, 42, 0.7, 16, 27)))
    protocol = {"repeats": int(chance.integers(1, 4)), "is_reversed": bool(seed % 2), "steps": 60}
    rows = cyclic(backbone, AMPLITUDES, seed, loss=chance.uniform(0.03, 0.15), noise=0.001, **protocol)
    x = np.linspace(0, 1.15 * backbone.failure, 2000)
    return *rows.T, fit_arrays(x, [backbone(at) for at in x], limit=30), chance


def assert_follows(x, load, truth, on_delta_y=0.1):
    model = fit_arrays(x, load, limit=30, side="positive")
    assert not model.faults
    assert model.p_max == pytest.approx(load.max(), rel=0.005)
    assert model.p_y == pytest.approx(truth.p_y, rel=0.06)
    assert model.delta_y == pytest.approx(truth.delta_y, rel=on_delta_y)
    assert model.p_u == pytest.approx(truth.p_u, rel=0.03)
    assert model.delta_u == pytest.approx(truth.delta_u, rel=0.05)
    return model


def late(x, samples):
    index = np.arange(len(x))
    return np.interp(index - samples, index, x)


@pytest.mark.parametrize("seed", range(12))
def test_a_lag_is_measured_corrected_and_told(seed):
    x, load, truth, chance = specimen(seed)
    samples = int(chance.integers(4, 16)) * (-1 if seed % 3 == 2 else 1)
    model = assert_follows(late(x, samples), load, truth)
    assert f"{'lags' if samples > 0 else 'leads'} the load by {abs(samples)} " in model.warnings[0].en


@pytest.mark.parametrize("seed", range(1, 12, 2))
def test_clocks_that_drift_apart(seed):
    x, load, truth, chance = specimen(seed)
    assert_follows(late(x, np.linspace(0, chance.uniform(20, 50), len(x))), load, truth)


@pytest.mark.parametrize("seed", range(12))
def test_a_gauge_that_runs_on_while_the_load_comes_off(seed):
    x, load, truth, chance = specimen(seed)
    creep = chance.uniform(0.01, 0.1)
    for tip in np.flatnonzero(np.diff(np.sign(np.diff(x)))) + 1:
        if x[tip] * (x[tip] - x[tip - 1]) > 0 and abs(load[tip]) > 2:
            x[tip + 1 : tip + 16] = x[tip] * (1 + creep * np.arange(1, 16) / 15)
    assert_follows(x, load, truth)


@pytest.mark.parametrize("seed", range(12))
def test_a_gauge_that_sticks_and_catches_up(seed):
    x, load, truth, chance = specimen(seed)
    start = 0
    while (start := start + int(chance.integers(10, 60))) < len(x):
        x[start : start + int(chance.integers(2, 8))] = x[start]
    assert_follows(x, load, truth)


@pytest.mark.parametrize("seed", range(6))
def test_channels_in_step_show_no_lag(seed):
    x, load, _, chance = specimen(seed)
    held = np.where(np.abs(np.gradient(np.sign(np.gradient(x)))) > 0.5, 30, 1)
    x, load = x.repeat(held), load.repeat(held)
    assert trace_history(x + chance.normal(0, 0.005, len(x)), load).lag is None


def test_half_cycles_cover_the_record_and_name_each_tip():
    rows = cyclic(amplitudes=(2, 4, 8), repeats=2, is_reversed=True, noise=0)
    halves = trace_history(*rows.T).half_cycles
    assert [half.direction for half in halves] == [1, -1] * 6 + [1]
    assert (halves[0].start, halves[-1].end) == (0, len(rows) - 1)
    assert all(first.end == second.start for first, second in pairwise(halves))
    assert [rows[half.release, 0] for half in halves[:-1:4]] == pytest.approx([2, 4, 8])


def out_of_step():
    x, load = cyclic(amplitudes=AMPLITUDES, repeats=2, is_reversed=True, steps=60).T
    knots = np.arange(0, len(x) + 140, 140)
    wander = np.random.default_rng(0).uniform(0, 50, len(knots))
    return np.column_stack([late(x, np.interp(np.arange(len(x)), knots, wander)), load])


def test_a_lag_that_wanders_is_unsound_until_the_engineer_decides(tmp_path):
    path = write_record(tmp_path / "a.csv", out_of_step())
    outcome = evaluate(path)
    assert "out of step" in outcome.summary().reason.en
    assert set(outcome.values) == {"p_max", "p_two_thirds"}
    assert fit_curve(*out_of_step().T, limit=30).p_u is None
    redrawn = evaluate(path, specimen={"envelope": [(x, JOINT(x)) for x in (1, 3, 6, 14, 26)], **WHY})
    assert redrawn.summary().standing == "overridden"
    assert redrawn.values["delta_u"] == pytest.approx(24)


def test_the_engineer_can_set_the_lag(tmp_path):
    x, load = densely(POLYGON).T
    path = write_record(tmp_path / "a.csv", np.column_stack([late(x, 6), load]))
    outcome = evaluate(path, specimen={"lag_samples": 6, **WHY}, record={"zero": "none"})
    assert (outcome.values["p_y"], outcome.values["delta_y"]) == pytest.approx((60, 6))


def test_a_largest_load_that_the_envelope_misses_is_unsound(tmp_path):
    rows = densely([*POLYGON[:3], (2, 0), (5, 120), (2, 0), (10, 80), *POLYGON[3:]])
    outcome = evaluate(write_record(tmp_path / "a.csv", rows))
    assert "carried 120" in outcome.summary().reason.en
    assert outcome.values["p_max"] == 120
    assert "p_y" not in outcome.values


@pytest.mark.parametrize("knocked", [slice(110, 114), slice(130, 134), slice(130, None)])
def test_a_gauge_that_is_knocked_forward_adds_no_ductility(tmp_path, knocked):
    rows = densely(POLYGON)
    rows[knocked, 0] += 9
    outcome = evaluate(write_record(tmp_path / "a.csv", rows))
    assert "leaps from" in notes(outcome, "warning")
    assert (outcome.summary().standing, outcome.values.get("delta_u")) == ("unsound", None)


@pytest.mark.parametrize(("later_load", "standing"), [(50, "sound"), (120, "unsound")])
def test_a_gauge_that_stops_reading(tmp_path, later_load, standing):
    rows = np.vstack([densely(POLYGON), densely([(0, 70), (0, 0), (0, later_load), (0, 0)])])
    outcome = evaluate(write_record(tmp_path / "a.csv", rows))
    assert outcome.summary().standing == standing
    assert outcome.values["p_max"] == max(100, later_load)


@pytest.mark.parametrize(
    ("name", "values", "said"),
    [
        ("gauge_creep", {"delta_u": 5.0, "p_u": 9.24}, ""),
        ("gauge_slips_back", {"p_max": 20}, "gauge does not advance"),
        ("preload", {"p_max": 20, "p_y": 10, "delta_y": 2}, "starts at 2 kN"),
        ("pu_above_pmax", {"p_u": None}, "Pu would be 1.51 Pmax"),
    ],
)
def test_cases(name, values, said):
    outcome = evaluate(CASES / f"{name}.csv")
    assert {key: outcome.values.get(key) for key in values} == pytest.approx(values, abs=0.005)
    assert said in notes(outcome, "warning")


def screened():
    table = RECORDS / "outline_values.csv"
    return list(csv.DictReader(table.read_text().splitlines())) if table.is_file() else []


@needs_records
def test_measured_cyclic_records_follow_the_outline_of_their_samples():
    outside = []
    for row in screened():
        outcome = evaluate(RECORDS / "cyclic" / row["file"], specimen={"side": "positive", **WHY})
        values = outcome.values
        assert values["p_max"] == pytest.approx(float(row["p_max"]), rel=0.02)
        if any(
            abs(values[key] / float(row[key]) - 1) > most for key, most in (("p_u", 0.06), ("delta_u", 0.2))
        ):
            # The outline is of the channels as they were logged.
            assert outcome.history.lag.share > 0.1
            outside.append(row["file"])
        drawn = [(p.displacement, p.load_kn) for p in curve_points(outcome) if p.curve == "positive_envelope"]
        at_delta_u = np.interp(values["delta_u"], *np.transpose(drawn))
        if "ends before" not in notes(outcome, "warning"):
            assert at_delta_u == pytest.approx(0.8 * values["p_max"], rel=1e-3), row["file"]
    assert len(outside) <= 7
