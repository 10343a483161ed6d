import math
import statistics

import pytest

from tairyoku.tables.connections import Withdrawal
from tests.connections.support import ROOMY, calculate, refusal, row, step
from tests.support import write_config

# The 95 % limit of six specimens, from the evaluation method.
K6 = 2.336
PY, PU = [20, 21, 22, 19, 20.5, 21.5], [30, 32, 33, 29, 31, 32.5]
DELTA_Y, DELTA_U = [2.0, 2.2, 2.1, 1.8, 2.3, 2.0], [24, 26, 25, 23, 27, 24.5]
TESTED = {"kind": "tested", "series": "s"}


def bound(values, sign):
    return statistics.mean(values) + sign * K6 * statistics.stdev(values)


def write_series(folder, keep=("p_u_kn", "delta_y_mm", "delta_u_mm"), count=6, **settings):
    columns = {"p_u_kn": PU, "delta_y_mm": DELTA_Y, "delta_u_mm": DELTA_U}
    specimens = [
        {"name": f"S{i}", "p_max_kn": 1.2 * PU[i], "p_y_kn": PY[i], **{key: columns[key][i] for key in keep}}
        for i in range(count)
    ]
    write_config(folder, "series/s", {"kind": "joint", "specimens": specimens, **settings})


def test_each_variant_takes_its_statistics(tmp_path):
    write_series(tmp_path, alpha=0.9)
    results = calculate(
        tmp_path, {"j": TESTED, "two": {"kind": "assembly", "parts": [{"connection": "j", "count": 2}]}}
    )
    stiffnesses = [load / slip for load, slip in zip(PY, DELTA_Y, strict=True)]
    for variant, alpha, strength, stiffness in (
        ("design", 0.9, -1, 0),
        ("lower", 0.9, -1, -1),
        ("mean", 1, 0, 0),
        ("upper", 1, 1, 1),
    ):
        found = row(results, variant=variant)
        expected = alpha * bound(PU, strength), bound(stiffnesses, stiffness), bound(DELTA_U, strength)
        assert (found.ultimate_kn, found.stiffness_kn_per_mm, found.limit_mm) == pytest.approx(
            expected, rel=1e-4
        )
        assert found.allowable_short_kn == pytest.approx(0.9 * bound(PY, -1), rel=1e-4)
        assert (*found.spring_mm, *found.spring_kn) == pytest.approx(
            (expected[0] / expected[1], expected[0]), rel=1e-4
        )
        assert row(results, "two", variant).ultimate_kn == pytest.approx(2 * found.ultimate_kn)
    assert all(
        source.startswith("series/s/") for source in results.steps(name="tested_p_u", case="design")[0].inputs
    )
    assert results.steps(name="tested_p_u", case="design")[0].inputs


def test_what_a_series_lacks_stays_empty_with_a_warning(tmp_path):
    write_series(tmp_path, keep=(), count=5)
    results = calculate(tmp_path, {"j": TESTED})
    assert (row(results).ultimate_kn, row(results).limit_mm, row(results).spring_mm) == (None, None, ())
    assert len(results.notes(kind="warning", element="j")) == 4


def test_a_calculated_joint_gives_way_to_its_series(tmp_path):
    write_series(tmp_path)
    screw = {
        "kind": "lag_screws",
        "layout": "steel_single",
        "diameter_mm": 12,
        "plate_mm": 6,
        "length_mm": 120,
        "main": ROOMY,
        "series": "s",
    }
    results = calculate(tmp_path, {"j": screw})
    assert row(results).allowable_short_kn == pytest.approx(bound(PY, -1), rel=1e-4)
    (comparison,) = results.checks(name="calculated_over_tested")
    assert (comparison.status, comparison.demand) == (
        "reference",
        pytest.approx(2 / 3 * 1.1 * 144 * math.sqrt(2 / 3 * 235 * 19.4) / 1e3),
    )
    assert [found.connection for found in results.read(Withdrawal)] == ["j"]
    assert "comes from the tests" in refusal(tmp_path, {**screw, "limit_mm": 20})


def test_an_unfit_series_is_refused(tmp_path):
    write_series(tmp_path, count=1)
    assert "no allowable strength" in refusal(tmp_path, TESTED)
    nail = {
        "kind": "nails",
        "diameter_mm": 3,
        "length_mm": 90,
        "side_thickness_mm": 38,
        "side_species": "S-P-F",
        "main_species": "S-P-F",
    }
    assert "no lower limit" in refusal(tmp_path, {**nail, "bending_series": "s"})


def test_the_nail_series_feeds_the_nail(example):
    results = example("buildings/connections_only", until="connections")
    (moment,) = example("series/nail_bending").steps(name="reduced_yield_moment")
    yield_n = math.sqrt(4 * moment.value * 3.33 * 28 * 36 / (28 + 36))
    assert step(results, "nail_allowable", "nailed_cleat") == pytest.approx(2 / 3 * yield_n)
