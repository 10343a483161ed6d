import pytest

from tairyoku.errors import InputError
from tests.support import compute, write_config

TYPE = {
    "thickness_mm": 150,
    "bars": "D13@200",
    "bar_centre_mm": 40,
    "finishes_kn_per_m2": 0.5,
    "live_kn_per_m2": 1.8,
}
SLAB = {"name": "S", "type": "t", "short_span_mm": 2500, "long_span_mm": 4000}


def checked(folder, section=(), slab=(), copies=1, **rules):
    slabs = {"types": {"t": TYPE | dict(section)}, "panels": [SLAB | dict(slab)] * copies, **rules}
    write_config(folder, "buildings/b", {"slabs": slabs})
    return compute(folder, "buildings/b", until="slabs").checks(group="slabs")


@pytest.mark.parametrize(
    ("section", "slab", "failing"),
    [
        ({}, {}, set()),
        ({}, {"short_span_mm": 3800, "long_span_mm": 6000}, {"slab_deflection"}),
        ({"live_kn_per_m2": 15}, {"fixed_long_edges": 1}, {"slab_bending"}),
        ({"bars": "D10@250"}, {}, {"least_steel", "bar_spacing"}),
        ({"thickness_mm": 75, "bar_centre_mm": 20}, {"short_span_mm": 1000}, {"least_thickness"}),
        (
            {"bars": "D16@150"},
            {"short_span_mm": 5400, "long_span_mm": 5800, "fixed_long_edges": 2, "fixed_short_edges": 2},
            {"slab_thickness"},
        ),
        ({"live_kn_per_m2": 200}, {"short_span_mm": 600}, {"slab_shear"}),
    ],
)
def test_each_check_can_fail(tmp_path, section, slab, failing):
    assert {check.name for check in checked(tmp_path, section, slab) if check.status != "OK"} == failing


def test_the_unverified_rules_can_be_set(tmp_path):
    rules = {"least_steel_percent": 0.18, "largest_spacing_mm": 250}
    assert {check.status for check in checked(tmp_path, {"bars": "D10@250"}, **rules)} == {"OK"}
    checks = checked(tmp_path, {"bars": "D22@100"}, modular_ratio=10)
    short_way = next(check for check in checks if check.name == "slab_bending")
    assert short_way.capacity == pytest.approx(7 / (2 * 195) / (1 + 195 / 70) * 1000 * 110)


def test_steel_beyond_the_balanced_ratio_is_not_counted(tmp_path):
    """Fc21, SD295, n = 15: the neutral axis is at 0.35 d, and the ratio 0.35 × 7 / (2 × 195)."""
    check = next(check for check in checked(tmp_path, {"bars": "D19@100"}) if check.name == "slab_bending")
    assert check.capacity == pytest.approx(0.35 * 7 / 390 * 110_000)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"section": {"bars": "D14@200"}}, "cannot be read"),
        ({"section": {"bars": "2-D13"}}, "D13@200"),
        ({"section": {"bar_centre_mm": 140}}, "do not fit"),
        ({"slab": {"short_span_mm": 5000}}, "longer than"),
        ({"slab": {"type": "u"}}, "no type"),
        ({"copies": 2}, "used twice"),
    ],
)
def test_bad_input(tmp_path, change, words):
    with pytest.raises(InputError, match=words):
        checked(tmp_path, **change)
