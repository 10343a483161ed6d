"""Buildings that once came out OK without deserving it. Their right figures are tested with their subjects."""

import pytest
from pytest import approx

import tairyoku
from tests.support import ROOT
from tests.variants import case, moved, renamed

NAMES = sorted(path.stem for path in (ROOT / "tests/cases").glob("*.yaml"))


def worst(result):
    checks = result.tables["checks"]
    return checks[checks.status.isin(["OK", "NG"])].groupby(["group", "name"]).ratio.max().to_dict()


@pytest.mark.parametrize("name", NAMES)
def test_a_case_is_not_ok_and_ends_the_same_mirrored_turned_and_renamed(name):
    plain = tairyoku.calculate(case(name))
    other = tairyoku.calculate(renamed(moved(case(name), 90, mirror=True)))
    assert plain.status == other.status != "OK"
    assert worst(other) == approx(worst(plain), rel=5e-3, abs=2e-3, nan_ok=True)


@pytest.mark.parametrize(
    ("name", "element", "check", "ratio"),
    [
        ("eaves", "G1_7280", "deflection", 1.29),
        ("eaves_control", "G1_7280", "deflection", 1.29),
        ("wall_on_beam", "G1_3640", "bending", 1.05),
        ("wall_on_beam_control", "G1_3640", "bending", 1.05),
    ],
)
@pytest.mark.parametrize("turn_deg", [0, 33])
def test_a_beam_gets_the_load_that_stands_on_it(name, element, check, ratio, turn_deg):
    checks = tairyoku.calculate(moved(case(name), turn_deg)).tables["checks"]
    assert checks[(checks.element == element) & (checks.name == check)].ratio.max() == approx(
        ratio, abs=0.005
    )
