"""A setting on the unsafe side is `not checked` until it has a reason."""

import pytest

from tairyoku import calculate
from tests.law.support import case, notes, rows


@pytest.mark.parametrize(
    ("path", "key", "value"),
    [
        (["lateral"], "drift_limit_rad", "1/120"),
        (["wind"], "reference_height_mm", 3000),
        (["levels", 0], "wind_area_x_m2", 1),
        (["soil"], "friction_coefficient", 0.9),
        (["foundation"], "lift_limit", 0.9),
        (["wall_types", "W5"], "drift_rad", "1/300"),
    ],
)
def test_an_unsafe_setting_asks_for_its_reason(path, key, value):
    config = section = case(
        "wall_quantity", lateral={}, foundation={}, soil={"depth_mm": 300, "allowable_kn_per_m2": 30}
    )
    for step in path:
        section = section[step]
    section |= {key: value, "reason": " "}
    (owed,) = rows(calculate(config), "obligations", requirement="override").itertuples()
    assert owed.status == "not checked"
    assert owed.element.endswith(key)
    section["reason"] = "Report 7"
    result = calculate(config)
    assert rows(result, "obligations", requirement="override").empty
    assert "Report 7" in notes(result, "override")
