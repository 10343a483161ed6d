"""What the config says about lintels, and what it may not."""

import pytest

import tairyoku
from tests.frames.houses import two_piers


def _lintel_obligations(config):
    owed = tairyoku.calculate(config).tables["obligations"]
    return owed[owed.requirement == "lintel"]


def test_gaps_are_not_checked_until_the_config_says_what_is_in_them():
    config = two_piers(lintels=False)
    owed = _lintel_obligations(config)
    assert dict(zip(owed.element, owed.status, strict=True)) == dict.fromkeys(
        ["X0–X1", "X2–X3", "Y0–Y1", "Y2–Y3"], "not checked"
    )
    assert _lintel_obligations({**config, "lintels": []}).empty


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"between": ["X0", "X2"]}, "X0–X1, X2–X3"),
        ({"between": ["X0", "X0"]}, "not neighbouring"),
        ({"between": ["X0", "X9"]}, "X9"),
        ({"level": 2}, "not neighbouring"),
        ({"between": ["X3", "X2"]}, "already in this place"),
        ({"name": "X0"}, "already has a wall"),
        ({"depth_mm": 3000}, "leave no opening"),
    ],
)
def test_lintel_that_fits_no_gap_is_refused(change, words):
    config = two_piers()
    config["lintels"][0].update(change)
    with pytest.raises(tairyoku.InputError, match=words):
        tairyoku.calculate(config)
