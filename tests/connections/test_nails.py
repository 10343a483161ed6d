import math

import pytest

from tairyoku.codes.nails import nail_row_factor
from tests.connections.limit_analysis import plastic_capacity
from tests.connections.support import calculate, refusal, row, step

NAIL = {
    "kind": "nails",
    "diameter_mm": 3.0,
    "length_mm": 90,
    "yield_moment_nmm": 3000,
    "side_thickness_mm": 38,
    "side_species": "S-P-F",
    "main_species": "D Fir-L",
}


@pytest.mark.parametrize(("side_mm", "mode"), [(3, "crushes"), (12, "one hinge"), (38, "two hinges")])
def test_three_modes_equal_a_limit_analysis(tmp_path, side_mm, mode):
    found = row(calculate(tmp_path, {"j": {**NAIL, "side_thickness_mm": side_mm}}))
    yield_n = plastic_capacity([(40, 36 * 3)], 3000, [(side_mm, 28 * 3)])
    assert found.allowable_short_kn == pytest.approx(2 / 3 * yield_n / 1e3, rel=2e-3)
    assert mode in found.mode.en


def test_thick_member_form_driving_and_count(tmp_path):
    results = calculate(
        tmp_path,
        {
            "j": {**NAIL, "side_thickness_mm": 21, "yield_moment_nmm": 2000},
            "thin": {**NAIL, "side_thickness_mm": 20.9, "yield_moment_nmm": 2000},
            "stiff": {**NAIL, "side_thickness_mm": 21, "yield_moment_nmm": 6000},
            "face": NAIL,
            "toe": {**NAIL, "driving": "toe", "rows": 2, "per_row": 10},
            "end": {**NAIL, "driving": "end_grain"},
        },
    )
    thick_n = math.sqrt(4 * 2000 * 3 * 28 * 36 / (28 + 36))
    assert step(results, "nail_yield_in_thick_side") == pytest.approx(thick_n)
    assert step(results, "nail_yield", "thin") == pytest.approx(thick_n)
    assert step(results, "nail_yield", "stiff") < thick_n * math.sqrt(3)
    face = row(results, "face").allowable_short_kn
    assert row(results, "toe").allowable_short_kn == pytest.approx(face * 5 / 6 * 20 * 0.9)
    assert row(results, "end").allowable_long_kn == pytest.approx(face * 2 / 3 * 0.55)
    assert [nail_row_factor(n) for n in (9, 10, 19, 20)] == [1, 0.9, 0.9, 0.8]


def test_bad_nails(tmp_path):
    assert calculate(tmp_path, {"j": {**NAIL, "length_mm": 64}}).checks(name="penetration")[0].status == "NG"
    assert "> t = 38" in refusal(tmp_path, {**NAIL, "length_mm": 38})
    assert "Exactly one" in refusal(tmp_path, {**NAIL, "side_embedment_n_per_mm2": 30})
