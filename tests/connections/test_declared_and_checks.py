import pytest

from tairyoku.tables.lateral import WallForce
from tests.connections.support import calculate, refusal, row

TEN = {"kind": "declared", "allowable_kn": 10}
SPLICE = {
    "kind": "housed_splice",
    "width_mm": 120,
    "depth_mm": 300,
    "tenon_depth_mm": 200,
    "fs_n_per_mm2": 1.8,
}
USE = {"name": "a", "connection": "j", "duration": "short"}


def allowables(found):
    return (
        found.allowable_long_kn,
        found.allowable_medium_long_kn,
        found.allowable_medium_short_kn,
        found.allowable_short_kn,
    )


def test_durations_and_spring_laws(tmp_path):
    law = {"spring_mm": [2, 10, 20], "spring_kn": [12, 20, 5]}
    results = calculate(
        tmp_path,
        {
            "j": TEN,
            "steel": {**TEN, "governed_by": "steel", "ultimate_kn": 15, "stiffness_kn_per_mm": 5},
            "softening": {**TEN, **law},
            "cut": {**TEN, **law, "limit_mm": 6},
        },
    )
    assert allowables(row(results)) == pytest.approx((5.5, 7.15, 8, 10))
    assert allowables(row(results, "steel")) == pytest.approx((20 / 3, 20 / 3, 10, 10))
    assert (row(results).spring_mm, row(results, "steel").spring_mm, row(results, "steel").spring_kn) == (
        (),
        (3,),
        (15,),
    )
    assert (row(results, "softening").ultimate_kn, row(results, "softening").stiffness_kn_per_mm) == (20, 6)
    assert row(results, "cut").ultimate_kn == 16


def test_the_weakest_part_of_an_assembly_governs_each_duration(tmp_path):
    spring = {"ultimate_kn": 18, "stiffness_kn_per_mm": 6, "limit_mm": 15}
    results = calculate(
        tmp_path,
        {
            "j": {"kind": "assembly", "parts": [{"connection": "screw", "count": 2}, {"connection": "rod"}]},
            "screw": {**TEN, **spring},
            "rod": {**TEN, **spring, "governed_by": "steel", "allowable_kn": 18, "limit_mm": 40},
        },
    )
    found = row(results)
    assert allowables(found) == pytest.approx((11, 12, 16, 18))
    assert (found.mode.en, found.ultimate_kn, found.stiffness_kn_per_mm, found.limit_mm) == (
        "rod",
        18,
        pytest.approx(4),
        40,
    )


def test_the_seat_of_a_splice_counts_without_its_cheeks(tmp_path):
    found = row(calculate(tmp_path, {"j": SPLICE}))
    assert found.allowable_short_kn == pytest.approx(120 * 100 / 1.5 * 1.2 / 1e3)
    assert "lower half" in found.mode.en


def test_checks_by_duration_count_pitch_and_withdrawal(tmp_path):
    checks = [
        {**USE, "force_kn": 6},
        {**USE, "duration": "long", "force_kn": 6},
        {**USE, "name": "row", "force_kn": 65, "length_mm": 1800, "spacing_mm": 125},
        {**USE, "name": "seam", "force_kn_per_m": 10, "spacing_mm": 200},
        {**USE, "name": "both", "connection": "pull", "force_kn": 12, "withdrawal_kn": 4, "count": 2},
        {**USE, "name": "pulled", "force_kn": 1, "withdrawal_kn": 1},
        {**USE, "name": "unknown"},
    ]
    results = calculate(tmp_path, {"j": TEN, "pull": {**TEN, "withdrawal_kn": 4}}, checks)
    assert [(c.element, c.name, c.ratio and round(c.ratio, 3), c.status) for c in results.checks()] == [
        ("a", "force", 0.6, "OK"),
        ("a", "force", 1.091, "NG"),
        ("row", "force", 0.5, "OK"),
        ("seam", "force", 0.2, "OK"),
        ("both", "force", 0.6, "OK"),
        ("both", "withdrawal", 0.5, "OK"),
        ("both", "shear_with_withdrawal", 1.1, "NG"),
        ("pulled", "force", 0.1, "OK"),
        ("pulled", "withdrawal", None, "not checked"),
        ("unknown", "force", None, "not checked"),
    ]


def test_a_check_takes_the_largest_shear_at_a_walls_top(example):
    results = example("buildings/awakurando", until="connection_checks")
    shears = [
        abs(force.shear_kn) for force in results.read(WallForce) if (force.wall, force.level) == ("W7", 2)
    ]
    assert results.checks(element="W7-roof")[0].demand == max(shears)


def test_a_file_of_connections_alone_passes(example):
    results = example("buildings/connections_only")
    assert {check.status for check in results.checks()} == {"OK", "reference"}


@pytest.mark.parametrize(
    ("joint", "checks", "words"),
    [
        ({**TEN, "spring_mm": [2, 1], "spring_kn": [12, 13]}, [], "rising deformation"),
        ({**TEN, "spring_mm": [2], "spring_kn": [12], "ultimate_kn": 13}, [], "≤ max spring_kn = 12"),
        ({**TEN, "spring_mm": [2], "spring_kn": [12], "stiffness_kn_per_mm": 3}, [], "Exactly one"),
        ({**TEN, "ultimate_kn": 9}, [], "≤ Pu = 9"),
        ({**SPLICE, "tenon_depth_mm": 199}, [], "≥ 2h/3 = 200"),
        ({**SPLICE, "tenon_depth_mm": 300}, [], "< h = 300"),
        ({"kind": "assembly", "parts": [{"connection": "j"}]}, [], "part of an assembly"),
        (TEN, [{**USE, "force_kn": 1}, {**USE, "force_kn": 2}], "earlier check"),
        (TEN, [{**USE, "force_kn": 1, "spacing_mm": 100}], "A pitch goes with"),
        (TEN, [{**USE, "force_kn": 1, "spacing_mm": 100, "length_mm": 150}], "≥ 2·spacing_mm"),
        (TEN, [{**USE, "connection": "k", "force_kn": 1}], "not in connections"),
    ],
)
def test_bad_input_names_the_limit(tmp_path, joint, checks, words):
    assert words in refusal(tmp_path, joint, checks)
