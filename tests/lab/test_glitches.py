"""Spikes, snaps, noise and a shifting zero on curves whose values are known by hand."""

import numpy as np
import pytest

from tairyoku import fit_curve
from tests.lab.support import POLYGON, densely, evaluate, notes, write_record

BY_HAND = {"p_max": 100, "p_y": 60, "delta_y": 6, "delta_u": 24}


def values_of(outcome):
    return {key: outcome.values.get(key) for key in BY_HAND}


def loops(per_side):
    """Reversed cycles within the polygon, with straight unloading and a friction of 2, then a push to its end."""
    corners = []
    for amplitude in (2, 4, 6, 10):
        tip = np.interp(amplitude, *POLYGON.T)
        loading = [point for point in POLYGON[1:] if point[0] < amplitude]
        half = np.array([(0, 2), *loading, (amplitude, tip), (amplitude - (tip + 2) / 20, -2)])
        corners += [*half, *-half] * 2
    return densely([(0, 0), *corners[1:], (0, 2), *POLYGON[1:]], per_side)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("start", "width", "height"), [(180, 1, 25), (180, 4, 25), (610, 1, 6), (610, 3, 6)])
def test_a_spike_moves_neither_py_nor_pmax(tmp_path, start, width, height, sign):
    rows = densely(POLYGON, 200)
    rows[start : start + width, 1] += height
    outcome = evaluate(write_record(tmp_path / "a.csv", sign * rows))
    assert values_of(outcome) == pytest.approx(BY_HAND)
    assert f"spikes were left out: line {start + 2}" in notes(outcome, "warning")
    fit = fit_curve(*(sign * rows).T, limit=30)
    assert (fit.p_max, fit.p_y) == pytest.approx((100, 60))
    assert "spikes" in fit.warnings[0]


@pytest.mark.parametrize("width", [2, 6])
def test_a_spike_far_above_the_largest_load_is_unsound(tmp_path, width):
    rows = densely(POLYGON, 200)
    rows[500 : 500 + width, 1] += 40
    outcome = evaluate(write_record(tmp_path / "a.csv", rows))
    assert outcome.summary().standing == "unsound"
    assert "line 502" in outcome.summary().reason.en


def test_the_tips_of_sparse_pinched_loops_are_no_spikes(tmp_path):
    rows = [(0, 0)]
    for amplitude, tip in POLYGON[1:]:
        half = np.column_stack([amplitude * (1 - abs(np.linspace(-1, 1, 11))), np.zeros(11)])[1:]
        half[4, 1] = tip
        rows += [*half, *-half]
    outcome = evaluate(write_record(tmp_path / "a.csv", rows))
    assert outcome.values["p_max"] == 100
    assert "spikes" not in notes(outcome, "warning")


def test_a_peak_before_a_sudden_loss_is_no_spike():
    rows = np.vstack([densely(POLYGON[:4]), densely([(16.1, 85), (26, 85)])])
    assert fit_curve(*rows.T, limit=30).p_max == 100


@pytest.mark.parametrize("flight", [[(28, 2)], [(28, 2), (28.1, 0)], [(21, 97), (25, 15), (26, 0), (26, 0)]])
def test_a_gauge_that_flies_on_at_the_break_adds_no_ductility(flight):
    fit = fit_curve(*np.vstack([densely(POLYGON[:4]), flight]).T, limit=30)
    # S = 180 + 280 + 540, so Pu = 10(16 − √(16² − 200)).
    assert (fit.delta_u, fit.p_u) == pytest.approx((16, 85.167), rel=1e-4)
    assert "break is taken to be at 16" in fit.warnings[0]


def test_tips_listed_for_each_side_in_turn_are_joined():
    rows = np.array([(0, 0), *(sign * point for point in POLYGON[1:] for sign in (1, -1))])
    assert fit_curve(*rows.T, limit=30).delta_u == pytest.approx(24)


@pytest.mark.parametrize("per_side", [300, 2000, 5000])
@pytest.mark.parametrize("seed", range(3))
def test_slight_noise_on_a_dense_record_is_no_lag(per_side, seed):
    rows = loops(per_side)
    rows += np.random.default_rng(seed).normal(0, (0.005, 0.09), rows.shape)
    fit = fit_curve(*rows.T, limit=30)
    assert fit.warnings == ()
    assert (fit.p_max, fit.p_y, fit.delta_u) == pytest.approx((100, 60, 24), rel=0.02)


@pytest.mark.parametrize("samples", [-60, -90, 120])
def test_a_lag_longer_than_the_first_cycles_is_corrected_or_unsound(samples):
    rows = loops(200)
    # At a steady pace, so that the first cycles are the shortest.
    travel = np.abs(np.diff(rows[:, 0], prepend=0)).cumsum()
    at = np.arange(-20, travel[-1] + 20, 0.05)
    x, load = np.interp(at - 0.05 * samples, travel, rows[:, 0]), np.interp(at, travel, rows[:, 1])
    fit = fit_curve(x, load, limit=30, side="positive")
    assert fit.p_y is None or (fit.p_y, fit.delta_y) == pytest.approx((60, 6), rel=0.02)


def test_a_load_whose_zero_shifts_is_told():
    x, load = loops(20).T
    assert fit_curve(x, load, limit=30).warnings == ()
    shifted = fit_curve(x, load + np.minimum(np.arange(len(x)) / 10, 12), limit=30)
    assert "the load is about 12," in shifted.warnings[0]
