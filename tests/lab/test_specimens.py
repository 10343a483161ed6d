"""From a file and its config to a specimen's values."""

import numpy as np
import pytest

from tairyoku.errors import InputError
from tairyoku.lab.conditioning import thinned
from tairyoku.lab.drawing import curve_points
from tests.lab.support import POLYGON, cyclic, densely, evaluate, notes, write_record

ROWS = densely(POLYGON)
WHY = {"reason": "seen in the test"}
GAUGES = {
    "height_mm": 2000,
    "gauges": {"top": "H1", "sill": "H2", "rising_foot": "V3", "sinking_foot": "V4", "span_mm": 1000},
}


@pytest.fixture
def record(tmp_path):
    return lambda *args: write_record(tmp_path / "a.csv", *args)


def main_values(outcome):
    return [outcome.values[key] for key in ("p_max", "p_y", "delta_y", "delta_u")]


@pytest.mark.parametrize(
    "change",
    [
        lambda rows: -rows,
        lambda rows: rows * (-1, 1),
        lambda rows: rows + np.array([3, 0]),
        lambda rows: rows[3:] + np.array([-3, 0]),
        lambda rows: np.vstack([rows[:1].repeat(20, 0), rows]) + np.array([0, 4]),
        lambda rows: rows[3:],
    ],
    ids=["negative", "opposed", "offset", "offset under load", "load offset at rest", "starts on the curve"],
)
def test_signs_and_offsets(record, change):
    assert main_values(evaluate(record(change(ROWS)))) == pytest.approx([100, 60, 6, 24])


def test_an_uncertain_load_offset_is_told_and_can_be_set(record):
    path = record(ROWS + np.array([0, 8]))
    assert "starts at 8 kN" in notes(evaluate(path), "warning")
    assert evaluate(path, record={"zero": "first_row"}).values["p_max"] == pytest.approx(100)


def test_a_load_that_is_subtracted_is_told_and_can_be_kept(record):
    path = record(np.vstack([ROWS[3:4].repeat(20, 0), ROWS[3:]]))
    assert "4.5 kN before the test was subtracted" in notes(evaluate(path), "warning")
    assert main_values(evaluate(path, record={"zero": "none"})) == pytest.approx([100, 60, 6, 24])


def test_the_failed_side_is_found_and_both_envelopes_keep_their_sign(record):
    path = record(-cyclic(amplitudes=(2, 4, 8), is_reversed=True))
    outcome = evaluate(path)
    assert outcome.side == "negative"
    for point in curve_points(outcome):
        assert point.load_kn * (1 if point.curve == "positive_envelope" else -1) >= 0
    assert evaluate(path, specimen={"side": "positive", **WHY}).values["delta_u"] == pytest.approx(
        8, rel=0.01
    )


@pytest.mark.parametrize(
    ("fixing", "per_mm", "p_drift"), [("fixed_base", 0.00125, 63.333), ("tie_rod", 0.001, 63.333)]
)
def test_four_gauges(record, fixing, per_mm, p_drift):
    # The true angle is x/1000 and the base turns by a quarter of it.
    rows = [(load, 2.5 * x + 0.1 * x, 0.1 * x, 0.2 * x, -0.05 * x) for x, load in ROWS]
    outcome = evaluate(record(rows, "Load (kN),H1,H2,V3,V4"), "wall", fixing=fixing, record=GAUGES)
    assert outcome.values["delta_u"] == pytest.approx(24 * per_mm)
    assert outcome.values["p_drift"] == pytest.approx(p_drift, rel=1e-4)
    angles = {step.name: step.value for step in outcome.ledger.steps.values()}
    assert (angles["apparent_angle"], angles["base_rotation"], angles["true_angle"]) == pytest.approx(
        (0.02, 0.004, 0.016)
    )


def test_a_wall_in_millimetres_needs_its_height(record):
    with pytest.raises(InputError, match="height_mm"):
        evaluate(record(ROWS), "wall")
    assert evaluate(record(ROWS), "wall", record={"height_mm": 2400}).values["delta_u"] == pytest.approx(0.01)


def test_gauges_are_averaged_and_joints_share_the_load(record):
    path = record([(2 * load, 1.2 * x, -0.8 * x) for x, load in ROWS], "Load (kN),A (mm),B (mm)")
    outcome = evaluate(path, joints_per_specimen=2, record={"displacement": ["A", "-B"]})
    assert main_values(outcome) == pytest.approx([100, 60, 6, 24])
    with pytest.raises(InputError, match="opposite signs"):
        evaluate(path, record={"displacement": ["A", "B"]})
    with pytest.raises(InputError, match=r"Several columns.*\n.*2: A \[mm\]; 3: B"):
        evaluate(path)


def test_overrides(record):
    outcome = evaluate(record(ROWS), specimen={"p_y_kn": 70, "delta_u_mm": 20, **WHY})
    assert main_values(outcome) == pytest.approx([100, 70, 8, 20])
    assert outcome.summary().standing == "overridden"
    assert "p_y_kn = 70. Reason: seen in the test" in notes(outcome, "override")
    for beyond in ({"p_y_kn": 101}, {"delta_u_mm": 27}):
        with pytest.raises(InputError, match="beyond the envelope"):
            evaluate(record(ROWS), specimen=beyond | WHY)


def test_no_equal_area(record):
    outcome = evaluate(record(densely([(0, 0), (1, 80), (10, 100), (11, 0)])), specimen={"p_y_kn": 99, **WHY})
    assert "p_u" not in outcome.values
    assert outcome.summary().standing == "unsound"
    assert outcome.ledger.checks["fit/A/equal_area"].status == "NG"


def test_a_spike_is_not_a_maximum_load(record):
    rows = ROWS.copy()
    rows[100, 1] = 140
    outcome = evaluate(record(rows))
    assert outcome.values == {}
    assert "line 102" in notes(outcome, "warning")
    assert evaluate(record(rows), specimen={"drop_rows": 102, **WHY}).values["p_max"] == 100


def test_an_excluded_specimen_may_have_a_broken_file(record):
    outcome = evaluate(record([]), specimen={"exclude": True, **WHY})
    assert outcome.summary().standing == "excluded"


def test_dowel_by_hand(record):
    # P = 10(δ − 0.8) meets P = 60 + 5(δ − 6) at 7.6.
    values = evaluate(record(ROWS), "dowel", diameter_mm=16).values
    assert (values["k"], values["p_y"]) == pytest.approx((10, 68))
    assert evaluate(record(densely([(0, 0), (5, 50), (6, 0)])), "dowel", diameter_mm=16).values["p_y"] == 50
    assert (
        evaluate(record(densely([(0, 0), (5, 50)])), "dowel", diameter_mm=16).summary().standing == "unsound"
    )


@pytest.mark.parametrize(
    ("corners", "p_y"),
    [
        ([(0, 0), (1, 5.5), (1.05, 5), (1.1, 5.6), (9, 6.5)], 5),
        ([(0, 0), (1, 5.5), (1.2, 5.1), (3, 5), (9, 6.5), (12, 4.5)], 5),
        ([(0, 0), (1, 6), (2, 9), (3, 10), (9, 11), (12, 9)], 8.4),
    ],
    ids=["short drop", "plateau", "smooth"],
)
def test_pin_bending(record, corners, p_y):
    values = evaluate(record(densely(corners)), "pin_bending", diameter_mm=12, span_mm=120).values
    assert (values["p_y"], values["sigma_y"]) == pytest.approx((p_y, p_y * 1e3 * 30 / 288))


def test_nails_from_curves(record):
    path = record(ROWS * (0.1, 5), "stroke (mm),force (N)")
    assert evaluate(path, "nail_bending", span_mm=40).values["m_y"] == pytest.approx(5000)
    assert evaluate(path, "nail_tension", diameter_mm=2).values["sigma_t"] == pytest.approx(500 / np.pi)
    with pytest.raises(InputError, match="load_unit"):
        evaluate(record(ROWS, "stroke,force"), "nail_bending", span_mm=40)


def test_thinning_keeps_the_extremes():
    x, load = cyclic(steps=400, is_reversed=True).T
    kept = thinned(x, load, 500)
    assert len(kept) <= 502
    assert (x[kept].min(), load[kept].max()) == (x.min(), load.max())
