"""A calibration factor beside a unit that the file states, and units and names that are easily missed."""

import pytest

from tairyoku.errors import InputError
from tests.lab.support import POLYGON, densely, evaluate, notes, write_record

IN_N_AND_INCHES = densely(POLYGON) * (1 / 25.4, 1000)


@pytest.mark.parametrize("header", ["in,N\nslip,load", "Units: in, N\nslip,load", "slip (in),load (N)"])
def test_a_factor_that_converts_the_stated_unit_is_not_applied_twice(tmp_path, header):
    path = write_record(tmp_path / "a.csv", IN_N_AND_INCHES, header)
    outcome = evaluate(path, record={"load_factor": 0.001, "displacement_factor": -25.4})
    assert (outcome.values["p_max"], outcome.values["delta_y"]) == pytest.approx((100, 6))
    assert notes(outcome, "warning").count("not done twice") == 2


def test_a_factor_that_may_include_the_conversion_needs_its_unit(tmp_path):
    path = write_record(tmp_path / "a.csv", IN_N_AND_INCHES, "in,N\nslip,load")
    with pytest.raises(InputError, match="could be in N or in kN"):
        evaluate(path, record={"load_factor": 0.0005})
    assert evaluate(path, record={"load_factor": 0.0005, "load_unit": "kN"}).values["p_max"] == 50
    halved = evaluate(path, record={"load_factor": 0.5})
    assert halved.values["p_max"] == 50
    assert "then converted from N to kN" in notes(halved, "warning")


@pytest.mark.parametrize("note", ["Unit: N", "単位,N", "（単位：N）"])
def test_a_unit_beside_the_names(tmp_path, note):
    path = write_record(tmp_path / "a.csv", densely(POLYGON), f"slip,load,,{note}")
    assert evaluate(path).values["p_max"] == pytest.approx(0.1)


def test_a_rate_is_not_the_displacement(tmp_path):
    rows = [(2 * x, x, load) for x, load in densely(POLYGON)]
    path = write_record(tmp_path / "a.csv", rows, "displacement rate,CH2 (mm),load (kN)")
    assert evaluate(path).values["delta_y"] == pytest.approx(6)
