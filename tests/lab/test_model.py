"""The envelope and the perfect elasto-plastic model, on curves whose answer is known."""

import csv
import math

import hysteresis
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scripts.simulate_records import Backbone
from tairyoku.lab.curve import Curve
from tairyoku.lab.curve_fit import fit_arrays
from tairyoku.lab.cycles import find_cycles
from tairyoku.lab.history import trace_history
from tairyoku.lab.other_standards import astm_eeep, en_12512
from tests.lab.support import JOINT, POLYGON, cyclic, densely, evaluate, notes
from tests.support import RECORDS, needs_records

WALL_AMPLITUDES = [1 / n for n in (450, 300, 200, 150, 100, 75, 50)]


def fit(rows, limit=30, **options):
    return fit_arrays(*np.asarray(rows, float).T, limit=limit, **options)


def words(texts):
    return " ".join(text.en for text in texts)


@pytest.mark.parametrize("rows", [POLYGON, densely(POLYGON)])
def test_polygon_by_hand(rows):
    model = fit(rows)
    assert (model.p_max, model.delta_u, model.area) == pytest.approx((100, 24, 1720))
    assert (model.p_y, model.delta_y, model.k) == pytest.approx((60, 6, 10))
    assert model.p_u == pytest.approx(10 * (24 - math.sqrt(24**2 - 344)))
    assert model.p_u * (24 - model.delta_v / 2) == pytest.approx(1720)
    assert model.ds == pytest.approx(1 / math.sqrt(2 * 24 / model.delta_v - 1))


@pytest.mark.parametrize(
    ("limit", "p_max", "delta_u", "ending"),
    [(13, 90, 13, "limit"), (20, 100, 20, "limit"), (24.1, 100, 24, "drop")],
)
def test_the_limit_caps_both_the_peak_and_the_ultimate_displacement(limit, p_max, delta_u, ending):
    model = fit(POLYGON, limit)
    assert (model.p_max, model.delta_u, model.ending) == (
        pytest.approx(p_max),
        pytest.approx(delta_u),
        ending,
    )


@given(st.floats(1e-3, 1e3), st.floats(1e-3, 1e3), st.sampled_from([1, -1]))
def test_scaling_and_mirroring(stretch, factor, sign):
    rows = cyclic(repeats=2, is_reversed=True)
    plain, scaled = fit(rows), fit(sign * rows * (stretch, factor), 30 * stretch)
    assert (scaled.p_y / factor, scaled.p_u / factor, scaled.mu) == pytest.approx(
        (plain.p_y, plain.p_u, plain.mu), rel=1e-6
    )


@pytest.mark.parametrize("steps", [10, 40, 400])
@pytest.mark.parametrize("loss", [0.05, 0.2])
@pytest.mark.parametrize(
    ("backbone", "amplitudes", "limit", "protocol"),
    [
        (Backbone(1700, 9, 85, 0.04, 0.055), WALL_AMPLITUDES, 1 / 15, {"repeats": 3, "is_reversed": True}),
        (Backbone(3000, 9, 150, 0.012, 0.026), WALL_AMPLITUDES, 1 / 15, {"repeats": 3, "is_reversed": True}),
        (JOINT, (1, 2, 4, 8, 12, 16, 20, 24), 30, {}),
        (JOINT, (0.5, 1, 2, 4, 8, 12, 16, 20, 24), 30, {"repeats": 3, "is_reversed": True}),
    ],
)
def test_a_noisy_degrading_record_gives_its_backbone(backbone, amplitudes, limit, protocol, loss, steps):
    truth = fit([(x, backbone(x)) for x in np.linspace(0, 1.15 * backbone.failure, 2000)], limit)
    for seed in range(3):
        model = fit(
            cyclic(backbone, amplitudes, seed, steps=steps, loss=loss, noise=0.003, **protocol), limit
        )
        assert model.p_y == pytest.approx(truth.p_y, rel=0.06)
        assert model.p_u == pytest.approx(truth.p_u, rel=0.03)
        assert model.delta_u == pytest.approx(backbone.failure, rel=0.05)


def after_a_cycle(load_on_return, load_at_22):
    return densely(
        [*POLYGON[:4], (18, 98), (12, 0), (18, load_on_return), (22, load_at_22), (26, 0.7 * load_at_22)]
    )


@pytest.mark.parametrize("load_on_return", [10, 45, 55])
def test_a_reloading_dip_after_the_peak_is_no_failure(load_on_return):
    model = fit(after_a_cycle(load_on_return, 95))
    assert (model.ending, model.delta_u) == ("drop", pytest.approx(22 + 4 * 15 / 28.5))


def test_a_load_that_does_not_return_is_a_break():
    assert fit(after_a_cycle(10, 45)).delta_u == pytest.approx(18)


@pytest.mark.parametrize(
    ("back_at", "delta_u", "said"), [(20, 22, "and returns"), (27, 16.8, "too long after")]
)
def test_a_fall_under_load_counts_unless_the_load_soon_returns(back_at, delta_u, said):
    model = fit(densely([*POLYGON[:4], (18, 50), (back_at - 1, 50), (back_at, 90), (back_at + 8, 50)]))
    assert model.delta_u == pytest.approx(delta_u)
    assert said in words(model.warnings)


@pytest.mark.parametrize("residual", [20, 65])
def test_brittle_failure_during_cycling(residual):
    model = fit(densely([*POLYGON[:4], (10, 0), (-16, -20), (0, 0), (16, residual), (40, residual)]))
    assert model.delta_u == pytest.approx(16, rel=0.03)


def test_backward_slips_are_not_cycles():
    rows = densely(POLYGON, 100)
    rows[5::7, 0] -= 0.15
    assert fit(rows).p_u == pytest.approx(fit(POLYGON).p_u, rel=0.002)
    assert find_cycles("A", "mm", trace_history(*rows.T), 1) == []


def test_a_real_dip_on_the_way_up_keeps_its_area():
    model = fit(densely([(0, 0), (6, 60), (7, 30), (10, 80), (16, 100), (26, 75)]))
    assert model.area == pytest.approx(180 + 45 + 165 + 540 + 720)


@pytest.mark.parametrize(
    ("corners", "said"),
    [
        ([(0, 0), (10, 100), (11, 50)], "near parallel"),
        ([(0, 0), (4, 40), (10, 90), (10.1, 100), (12, 50)], "outside 0.4 to 0.9"),
        ([(0, 0), (10, 45), (13, 100), (14, 50)], "steeper"),
        ([(0, 0), (4, 40), (9, 89), (12, 90), (20, 100), (22, 50)], None),
        ([(0, 0), (1, 30), (20, 100), (25, 50)], None),
    ],
)
def test_no_unsound_yield_strength_is_given(corners, said):
    model = fit(densely(corners))
    assert (model.p_y is None and model.p_u is None) == bool(said)
    assert (said or "") in words(model.faults)


def test_a_record_that_ends_early_and_one_with_initial_slip_say_so():
    assert "lower bound" in words(fit(POLYGON[:4]).warnings)
    assert "initial slip" in words(fit([(0, 0), *(POLYGON + np.array([2, 0]))]).warnings)
    assert fit(POLYGON).warnings == ()


@pytest.mark.parametrize("slip", [1, 10])
def test_initial_slip_moves_the_yield_point_but_not_its_load(slip):
    model = fit([(0, 0), *(POLYGON + np.array([slip, 0]))], 50)
    assert (model.p_y, model.delta_y) == pytest.approx((60, 6 + slip))


@pytest.mark.parametrize(
    "rows", [[(0, 0), (1, 1)], [(0, 0), (1, math.nan), (2, 2)], [(0, 0)] * 5, [(0, 0), (1, -1), (2, -2)]]
)
def test_arrays_that_are_no_test_are_refused(rows):
    with pytest.raises(ValueError, match="load"):
        fit(rows)


@pytest.mark.parametrize("seed", range(3))
def test_eeep_agrees_with_hysteresis(seed):
    envelope = trace_history(*cyclic(seed=seed, repeats=2, is_reversed=True).T).envelopes["positive"]
    reference = hysteresis.fitEEEP(
        hysteresis.SimpleCurve(np.column_stack([envelope.displacement, envelope.load]))
    ).xy
    ours = astm_eeep(envelope)
    assert (ours.delta_y, ours.p_y, ours.delta_u) == pytest.approx((*reference[1], reference[2, 0]), rel=1e-3)


def test_en_12512_by_hand():
    # The tangent of slope 10/6 touches at (16, 100) and meets P = 10δ at 8.8.
    found = en_12512(Curve(*POLYGON.T))
    assert (found.delta_y, found.p_y, found.mu) == pytest.approx((8.8, 88, 24 / 8.8))


def test_cycles_of_an_elastic_plastic_spring():
    loop = [(4, 10), (2, -10), (-4, -10), (-2, 10)]
    weaker = [(x, 0.9 * load) for x, load in loop]
    rows = densely([(0, 0), (1, 10), *loop, *loop, (0, 10), *weaker, (9, 9)])
    cycles = find_cycles("A", "mm", trace_history(*rows.T), 1)
    assert [cycle.repeat for cycle in cycles] == [1, 2, 3]
    assert cycles[1].energy == pytest.approx(4 * 10 * 3)
    assert cycles[1].damping == pytest.approx(2 / math.pi * (1 - 1 / 4))
    assert (cycles[2].positive_strength_loss, cycles[2].negative_strength_loss) == pytest.approx((0.1, 0.1))


@pytest.mark.parametrize("steps", [8, 300])
def test_cycles_are_counted_without_help(steps):
    history = trace_history(*cyclic(repeats=3, is_reversed=True, steps=steps, noise=0.003).T)
    cycles = find_cycles("A", "mm", history, 1)
    assert [cycle.repeat for cycle in cycles] == [1, 2, 3] * 7
    assert all(cycle.energy > 0 for cycle in cycles)


def peer_rows():
    return (
        list(csv.DictReader((RECORDS / "peer_values.csv").read_text().splitlines()))
        if RECORDS.is_dir()
        else [{"file": ""}]
    )


@needs_records
@pytest.mark.parametrize("peer", peer_rows(), ids=lambda peer: peer["file"])
def test_measured_records_agree_with_a_public_calculator(peer):
    decisions = {}
    if peer["file"] in ("screws/O133-08-C2.csv", "screws/O133-08-C3.csv"):
        # The calculator ends these in a reloading dip, though the load comes back, and it corrects no lag.
        own = evaluate(RECORDS / peer["file"])
        later = own.record.load_kn[own.record.displacement > 1.3 * float(peer["delta_u"])]
        assert later.max() > 0.85 * own.values["p_max"]
        assert own.values["delta_u"] > 1.3 * float(peer["delta_u"])
        decisions = {"lag_samples": 0, "reason": "as the calculator"}
        peer = peer | dict.fromkeys(("p_u", "delta_u", "mu"))
    values = evaluate(RECORDS / peer["file"], peer["kind"], decisions).values
    for key, tolerance in {"p_max": 0.01, "p_y": 0.01, "p_u": 0.01, "delta_u": 0.03, "mu": 0.03}.items():
        if peer[key]:
            assert values[key] == pytest.approx(float(peer[key]), rel=tolerance), key


@needs_records
def test_near_parallel_lines_on_a_measured_record():
    outcome = evaluate(RECORDS / "screws/O243-08-M1.csv")
    assert "p_y" not in outcome.values
    assert "near parallel" in notes(outcome, "warning")


@needs_records
def test_a_measured_record_without_header_or_units():
    layout = {"load_unit": "N", "displacement_unit": "m"}
    outcome = evaluate(RECORDS / "rocking_wall_noisy.csv", record=layout, limit_mm=500)
    assert outcome.values["p_max"] == pytest.approx(outcome.record.load_kn.max(), rel=0.01)
    assert "column 2 is taken as load" in notes(outcome, "assumption")
    assert "ends before" in notes(outcome, "warning")


@pytest.mark.parametrize("seed", range(3))
def test_a_long_rest_does_not_blur_a_quick_test(seed):
    rows = np.vstack([np.zeros((20_000, 2)), densely(POLYGON)])
    rows[:, 1] += np.random.default_rng(seed).normal(0, 0.3, len(rows))
    model = fit(rows)
    assert (model.p_max, model.p_y, model.delta_u) == pytest.approx((100, 60, 24), rel=0.02)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_gauge_taken_off_afterwards_does_not_choose_the_side(sign):
    cycle = [(0, 0), (3, 30), (-3, -30)]
    model = fit(sign * densely([*cycle, *POLYGON, (20, 0), (-60, 0)]))
    assert (model.p_max, model.delta_u) == pytest.approx((100, 24))
