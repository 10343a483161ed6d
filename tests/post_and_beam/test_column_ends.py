import pytest
from pytest import approx

from tairyoku.codes.column_ends import STANDARD_JOINTS, brace_correction, n_value_term
from tests.loads.buildings import build_up, moved, rectangle, refusal, wall
from tests.post_and_beam.houses import BAY, bay, columns, house, solve

BAY_KN = 1.82**2
PLY_KN = 2.5 * 1.96 * 3


def test_equation_5_3_5_through_three_storeys(tmp_path):
    walls = [bay("x", level, "A1", "B1") for level in (1, 2, 3)]
    walls += [bay("x2", 2, "B1", "C1", "cross"), bay("y", 1, "A1", "A2", "cross")]
    rows, results = solve(tmp_path, house(*walls, levels=3))
    assert rows["A1@3"].tension_kn == approx(0.8 * PLY_KN - BAY_KN / 4)
    assert rows["A1@1"].tension_kn == approx(3 * 0.8 * PLY_KN - 3 * BAY_KN / 4)
    assert rows["B1@1"].tension_kn == approx((2.5 + 1.5 + 2.5) * 1.96 * 3 * 0.5 - 3 * BAY_KN / 2)
    assert rows["A2@1"].tension_kn == approx(4 * 1.96 * 3 * 0.5 - 3 * BAY_KN / 2)
    assert (rows["A1@1"].joint, rows["A1@1"].adequate, rows["A1@1"].n_value) == ("hold_down_30", False, None)
    assert results.checks(element="A1", level=1, name="column_tension")[0].status == "NG"


def test_only_dead_and_seismic_live_load_at_the_head_hold_a_column_down(tmp_path):
    config = house(bay("x", 1, "A1", "B1")) | {"snow": {"depth_mm": 2000}}
    config["build_ups"] = {"deck": build_up(1000, "residential"), "outer": build_up(500)}
    config["levels"][0]["outer_wall"] = "outer"
    assert solve(tmp_path, config)[0]["A1@1"].tension_kn == approx(0.8 * PLY_KN - 1.6 * BAY_KN / 4)


def test_a_column_that_stays_down_is_ok_with_a_short_tenon(tmp_path):
    config = house(bay("x", 1, "A2", "B2"), bay("long", 1, "A1", "C1")) | {
        "build_ups": {"deck": build_up(3000)}
    }
    rows, results = solve(tmp_path, config)
    (check,) = results.checks(element="B2", group="column_ends")
    assert (check.status, rows["B2@1"].joint) == ("OK", "short_tenon")
    assert (check.demand, check.capacity) == approx((0.5 * PLY_KN, 3 * BAY_KN))
    assert rows["B1@1"].n_value == approx(-0.6)


def test_a_named_joint_is_checked_and_not_replaced(tmp_path):
    config = house(bay("x", 1, "A1", "B1"))
    config["columns"][0]["joint"] = "short_tenon"
    rows, results = solve(tmp_path, config)
    assert not rows["A1@1"].adequate
    assert results.checks(element="A1", name="column_tension")[0].status == "NG"


@pytest.mark.parametrize(
    ("tension", "shear", "joint"),
    [
        (11.0, None, "own"),
        (10.9, None, "hold_down_15"),
        (15.1, None, "hold_down_15"),
        (14, 21, "own"),
        (14, 20, "hold_down_15"),
    ],
)
def test_the_lightest_adequate_joint_is_chosen(tmp_path, tension, shear, joint):
    config = house(bay("x", 1, "A1", "B1")) | {
        "connections": {"own": {"kind": "declared", "allowable_kn": tension}},
        "column_ends": {"joints": [{"connection": "own", "allowable_shear_kn": shear}]},
    }
    rows, results = solve(tmp_path, config)
    assert rows["A1@1"].joint == joint
    if shear and joint == "own":
        (check,) = results.checks(element="A1", name="column_shear_with_tension")
        assert check.ratio == approx(2.5 * 1.96 * 1.82 / 2 / shear + (0.8 * PLY_KN - BAY_KN / 4) / tension)


def test_a_column_on_a_beam_pulls_on_both_its_ends(tmp_path):
    config = house(wall("x", 2, 1137.5, BAY, 0, 1365, "strong"), levels=2)
    config["columns"].append({"name": "P", "level": 2, "x_mm": 455, "y_mm": BAY})
    _, results = solve(tmp_path, config)
    pull = 9 * 1.96 * 3 * 0.5
    summed = {step.element: step.value for step in results.steps(name="summed_uplift")}
    assert summed == approx({"A2": 0.75 * pull, "B2": 1.25 * pull})


def test_corners_of_a_stepped_plan(tmp_path):
    """The middle step lies inside the hull of the columns, and is a corner all the same."""
    steps = [(0, 0), (4, 0), (4, 1), (2, 1), (2, 2), (1, 2), (1, 4), (0, 4)]
    config = house(bay("x", 1, "A1", "B1"))
    config["levels"][0]["outline_mm"] = [[BAY * i, BAY * j] for i, j in steps]
    config["columns"] = [
        {"name": f"{i}{j}", "level": 1, "x_mm": BAY * i, "y_mm": BAY * j} for i, j in [*steps, (1, 0)]
    ]
    rows, _ = solve(tmp_path, config)
    assert {row.element for row in rows.values() if not row.corner} == {"21", "12", "10"}


@pytest.mark.parametrize(
    ("kind", "top", "storeys", "corner", "other"),
    [
        # The joints that tables 1 and 2 of Notice 1460 prescribe, at a corner and elsewhere.
        ("ply", None, 1, "ho", "ro"),
        ("cross", None, 1, "to", "ni"),
        ("brace", "start", 1, "ho", "ro"),
        ("brace", "end", 1, "ha", "ro"),
        ("ply", None, 2, "chi", "ha"),
        ("cross", None, 2, "nu", "to"),
    ],
)
def test_n_values_give_the_joints_of_the_notice(tmp_path, kind, top, storeys, corner, other):
    walls = [bay("x", level + 1, "A1", "B1", kind, brace_top=top) for level in range(storeys)]
    rows, results = solve(tmp_path, house(*walls, levels=storeys) | {"column_ends": {"method": "n_value"}})
    assert [rows[key].joint_title.en.split()[0] for key in ("A1@1", "B1@1")] == [f"({corner})", f"({other})"]
    assert {check.status for check in results.checks(group="n_value")} == {"OK"}
    assert {check.status for check in results.checks(group="column_ends")} == {"reference"}


def test_n_values_beside_a_setback_and_an_unknown_lean(tmp_path):
    config = house(
        bay("x", 1, "A1", "B1", "brace"), bay("out", 1, "C1", "D1"), bay("up", 2, "B1", "C1"), levels=2
    )
    config["levels"][0]["outline_mm"] = rectangle(3 * BAY, 2 * BAY)
    config["columns"] = columns(1, 4) + columns(2)
    rows, _ = solve(tmp_path, config)
    assert rows["A1@1"].n_value == approx(2.5 * 0.8 - 1.0)
    assert rows["B1@1"].n_value == approx(2.5 * 0.5 + 2.5 * 0.5 - 1.6)
    assert rows["C1@1"].n_value == approx(2.5 * 0.5 + 2.5 * 0.8 - 1.6)
    assert rows["D1@1"].n_value == approx(2.5 * 0.8 - 0.4)


def test_three_storeys_by_n_value_fall_back_on_the_formula(tmp_path):
    config = house(bay("x", 3, "A1", "B1"), levels=3) | {"column_ends": {"method": "n_value"}}
    _, results = solve(tmp_path, config)
    assert results.checks(name="n_value", status="not checked")
    assert results.checks(name="column_tension", status="OK")


def test_the_height_factor_starts_above_3200():
    assert [n_value_term(2, 0.5, height) for height in (2400, 3200, 3201)] == approx([1, 1, 3201 / 2700])


def test_brace_corrections_are_those_of_the_tables():
    sizes = ("15x90", "30x90", "45x90", "90x90")

    def table(first, second):
        return [[brace_correction([(a, first), (b, second)]) for b in sizes] for a in sizes]

    assert [brace_correction([(size, "top")]) for size in sizes] == [0, 0.5, 0.5, 2]
    assert [brace_correction([(size, "bottom")]) for size in sizes] == [0, -0.5, -0.5, -2]
    assert table("top", "top") == [[0, 0.5, 0.5, 2], [0.5, 1, 1, 2.5], [0.5, 1, 1, 2.5], [2, 2.5, 2.5, 4]]
    assert table("top", "bottom")[1] == [0.5, 0.5, 0, 1.5]
    assert table("bottom", "top")[1] == [-0.5, 0.5, 0.5, 1.5]
    assert table("crossed", "top") == [[0, 0.5, 0.5, 2]] * 4
    assert (
        table("bottom", "bottom")
        == table("crossed", "bottom")
        == table("crossed", "crossed")
        == [[0] * 4] * 4
    )


def test_the_thirteen_standard_joints():
    printed = [0, 1.08, 3.81, 3.38, 5.07, 5.88, 7.5, 8.5, 10, 15, 20, 25, 30]
    assert [joint.tension_kn for joint in STANDARD_JOINTS] == sorted(printed)


@pytest.mark.parametrize(("angle", "mirror"), [(90, False), (211.3, True)])
def test_moving_the_plan_changes_no_joint(tmp_path, angle, mirror):
    config = house(
        bay("x", 1, "A1", "B1", "brace", brace_top="end"),
        bay("x2", 1, "B1", "C1", "cross"),
        bay("y", 2, "A1", "A3"),
        wall("d", 1, 1.5 * BAY, 1.5 * BAY, 45, BAY * 2**0.5, "ply"),
        levels=2,
    )
    first, second = (
        solve(tmp_path / "first", config)[0],
        solve(tmp_path / "second", moved(config, angle, mirror))[0],
    )
    assert first["C3@1"].tension_kn == approx(0.8 * PLY_KN - BAY_KN / 2)
    for key, row in first.items():
        assert (second[key].joint, second[key].corner) == (row.joint, row.corner)
        assert (second[key].tension_kn, second[key].n_value) == approx(
            (row.tension_kn, row.n_value), abs=1e-3
        )


def test_without_columns_the_joints_are_not_checked(tmp_path):
    _, results = solve(tmp_path, house(bay("x", 1, "A1", "B1")) | {"columns": []})
    assert results.checks(name="column_tension", status="not checked")


@pytest.mark.parametrize(
    ("extra", "words"),
    [
        ({"name": "A1", "x_mm": 900}, "another column"),
        ({"name": "Z", "x_mm": 30}, "another column"),
        ({"name": "Z", "x_mm": 900, "level": 2}, "no such level"),
        ({"name": "x", "x_mm": 900}, "A wall has the same name"),
        ({"name": "Z", "x_mm": 900, "joint": "nail"}, "not among the joints"),
    ],
)
def test_bad_columns_are_refused(tmp_path, extra, words):
    config = house(bay("x", 1, "A1", "B1"))
    config["columns"].append({"level": 1, "y_mm": 0, **extra})
    assert words in refusal(tmp_path, config)
