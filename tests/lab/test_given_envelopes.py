"""An envelope that the engineer gives: as a table in a file, or as points in the config."""

import numpy as np
import pytest

from tairyoku.errors import InputError
from tests.lab.support import POLYGON, densely, evaluate, notes, rate, write_record
from tests.lab.test_gauges import CASES, WHY

BOTH_SIDES = np.vstack([densely(POLYGON, 5), -0.9 * densely(POLYGON[:4], 5)])
ORDERS = {
    "ascending": lambda rows: rows[rows[:, 0].argsort()],
    "descending": lambda rows: rows[rows[:, 0].argsort()[::-1]],
    "by load": lambda rows: rows[rows[:, 1].argsort()],
    "side by side": lambda rows: rows,
    "shuffled": lambda rows: np.random.default_rng(0).permutation(rows),
}


def main_values(outcome):
    return [outcome.values[key] for key in ("p_max", "p_y", "delta_y", "delta_u")]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize(
    "rows", [BOTH_SIDES, POLYGON, POLYGON[1:], -POLYGON], ids=["both", "one", "no origin", "negative"]
)
def test_a_table_in_any_order(tmp_path, order, rows):
    outcome = evaluate(write_record(tmp_path / "a.csv", ORDERS[order](rows)))
    assert main_values(outcome) == pytest.approx([100, 60, 6, 24])


def test_a_coarse_record_of_cycles_is_no_table(tmp_path):
    rows = [*POLYGON[:3], (5, 0), (10, 80), *POLYGON[3:]]
    assert main_values(evaluate(write_record(tmp_path / "a.csv", rows))) == pytest.approx([100, 60, 6, 24])


def test_the_negative_side_of_a_sorted_table():
    outcome = evaluate(CASES / "envelope_table.csv", specimen={"side": "negative", **WHY})
    assert outcome.values["p_max"] == 18
    assert "points of an envelope" in notes(outcome, "assumption")


@pytest.mark.parametrize(("record_sign", "points_sign"), [(1, 1), (-1, 1), (-1, -1)])
def test_points_in_the_config_replace_the_envelope(tmp_path, record_sign, points_sign):
    path = write_record(tmp_path / "a.csv", record_sign * densely([(0, 0), (3, 150), (20, 200), (30, 100)]))
    points = (points_sign * POLYGON[::-1] * (1, 2)).tolist()
    outcome = evaluate(path, specimen={"envelope": points, **WHY}, joints_per_specimen=2)
    assert main_values(outcome) == pytest.approx([100, 60, 6, 24])
    assert "replaced by" in notes(outcome, "override")


@pytest.mark.parametrize("scale", [(1, 1000), (1000, 1)])
def test_points_beyond_the_record_are_refused(tmp_path, scale):
    path = write_record(tmp_path / "a.csv", densely(POLYGON))
    with pytest.raises(InputError, match="beyond the record"):
        evaluate(path, specimen={"envelope": (POLYGON * scale).tolist(), **WHY})


@pytest.mark.parametrize(("p_u_kn", "is_rated"), [(20, True), (25, False)])
def test_a_given_pu_well_above_pmax_gives_no_rating(p_u_kn, is_rated):
    rated, _ = rate("joint", [{"p_max_kn": 20, "p_y_kn": 12, "p_u_kn": p_u_kn}] * 6)
    assert (rated.rating.pa_kn is not None) == is_rated
