import pytest
from pytest import approx

from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.series import Rating, Statistic
from tests.loads.buildings import moved, refusal, run, wall
from tests.post_and_beam.cases import Solved
from tests.post_and_beam.houses import WIND, bay, house, solve
from tests.support import ROOT, example_config, read_yaml, write_config

PER_MULTIPLIER_KN = 1.96 * 1.82


def test_strength_and_stiffness_from_a_multiplier(tmp_path):
    config = house(bay("a", 1, "A1", "B1"), bay("b", 1, "B1", "C1", "strong"))
    plain, capped = run(tmp_path, config, "frame_walls").read(FrameWall)
    assert (plain.allowable_kn, capped.allowable_kn) == approx(
        (2.5 * PER_MULTIPLIER_KN, 7 * PER_MULTIPLIER_KN)
    )
    assert plain.stiffness_kn_per_mm == approx(plain.allowable_kn / 20)


@pytest.mark.parametrize(("height", "factor"), [(3150, 1), (3500, 0.9)])
def test_only_tall_braces_are_reduced(tmp_path, height, factor):
    config = house(wall("a", 1, 0, 0, 0, 900, "brace"), wall("b", 1, 0, 2000, 0, 900, "ply"), height=height)
    rows = run(tmp_path, config | {"columns": []}, "frame_walls").read(FrameWall)
    assert [row.allowable_kn for row in rows] == approx([2 * factor * 1.96 * 0.9, 2.5 * 1.96 * 0.9])


def test_storey_shear_under_earthquake_and_wind(tmp_path):
    _, results = solve(tmp_path, house(bay("x", 1, "A1", "C1"), bay("y", 1, "A1", "A2", "brace")) | WIND)
    (storey,) = results.read(Storey)
    found = {check.case.en: check.ratio for check in results.checks(name="storey_shear")}
    seismic, wind = 0.2 * 3.64**2 / PER_MULTIPLIER_KN, storey.wind_shear_x_kn / PER_MULTIPLIER_KN
    assert found == approx(
        {
            "earthquake along X": seismic / 5,
            "earthquake along Y": seismic / 1.5,
            "wind along X": wind / 5,
            "wind along Y": wind / 1.5,
        }
    )


def test_oblique_parallel_walls_fail_across_their_line(tmp_path):
    _, results = solve(tmp_path, moved(house(bay("x", 1, "A1", "C1"), bay("x2", 1, "A3", "C3")), 30))
    failed = [check.case.en for check in results.checks(name="storey_shear", status="NG")]
    assert failed == ["earthquake weakest direction, 120.0°"]


def test_a_level_without_walls_fails(tmp_path):
    _, results = solve(tmp_path, house(bay("x", 2, "A1", "C1"), levels=2) | WIND)
    assert {check.status for check in results.checks(name="storey_shear", level=1)} == {"NG"}


@pytest.mark.parametrize(
    ("walls", "words"),
    [
        (
            [wall("x", 1, 455, 0, 0, 910, "ply")],
            "No column stands within 60 mm of the wall's end at (910, 0)",
        ),
        ([wall("x", 1, 400, 0, 0, 800, "brace")], "least length, 900 mm"),
        ([bay("x", 1, "A1", "C1"), bay("again", 1, "A1", "B1")], "overlaps"),
        ([bay("x", 1, "A1", "B1", top_level=2)], "cannot span levels"),
    ],
)
def test_bad_walls_are_refused(tmp_path, walls, words):
    assert words in refusal(tmp_path, house(*walls, levels=2))


@pytest.mark.parametrize(
    ("wall_type", "words"),
    [
        ({"kind": "sheathed"}, "exactly one strength"),
        ({"kind": "sheathed", "sheathing": ["lath"], "multiplier": 2}, "exactly one strength"),
        ({"kind": "braced", "multiplier": 2}, "does not suit"),
    ],
)
def test_bad_wall_types_are_refused(tmp_path, wall_type, words):
    assert words in refusal(tmp_path, {"wall_types": {"t": wall_type}})


def test_twist_overloads_a_wall_that_the_storey_sum_passes(tmp_path):
    """The walls along Y are statically determinate: the one under the centre of mass takes all."""
    config = house(
        bay("x", 1, "A2", "C2", "strong"), bay("edge", 1, "A1", "A3", "strong"), bay("middle", 1, "B1", "B2")
    )
    config["build_ups"]["deck"]["layers"][0]["weight_n_per_m2"] = 5000
    assert not solve(tmp_path, config)[1].checks(name="storey_shear", status="NG")
    (check,) = run(tmp_path, config, "lateral").checks(name="wall_shear", element="middle")
    assert (check.demand, check.status) == (approx(0.2 * 5 * 3.64**2), "NG")


def test_the_example_braces_come_from_their_series(example):
    series = example("series/braced_wall", until="rating")
    (rating,), found = series.read(Rating), {row.quantity: row for row in series.read(Statistic)}
    results = example("buildings/post_and_beam_house", until="post_and_beam")
    row = next(row for row in results.read(FrameWall) if (row.wall, row.level) == ("X4", 1))
    # The wall is twice as long as the specimens, and 2.9 m high.
    assert row.allowable_kn == approx(rating.multiplier * PER_MULTIPLIER_KN)
    assert row.allowable_kn <= 2 * rating.pa_kn
    assert row.stiffness_kn_per_mm == approx(2 * found["k"].mean / 2900)
    assert row.ultimate_kn == approx(2 * 0.95 * found["p_u"].lower)
    (step,) = results.steps(name="wall_allowable_shear", element="X4", level=1)
    assert any(source.startswith("series/braced_wall/") for source in step.inputs)
    assert {
        check.status for group in ("storey_shear", "column_ends") for check in results.checks(group=group)
    } == {"OK"}


def test_a_joint_series_gives_no_wall(tmp_path):
    write_config(tmp_path, "series/splice", example_config("series/floor_joint"))
    config = house(bay("x", 1, "A1", "B1")) | {
        "wall_types": {"ply": {"kind": "sheathed", "series": "splice"}}
    }
    assert "gives no wall multiplier" in refusal(tmp_path, config, "frame_walls")


def test_a_frame_wall_beside_clt_walls_answers_for_its_own_share():
    config = read_yaml(ROOT / "tests/buildings/clt_hut.yaml")
    config["wall_types"]["ply"] = {"kind": "sheathed", "multiplier": 2.5}
    config["walls"].append(wall("F", 1, 2730, 1820, 90, 1820, "ply"))
    config["columns"] = [{"name": f"P{y}", "level": 1, "x_mm": 2730, "y_mm": y} for y in (910, 2730)]
    solved = Solved(config)
    assert (solved.owes("storey_shear"), solved.owes("wall_shear")) == (set(), {"OK"})
    check = solved.row("checks", name="wall_shear", element="F")
    assert check.demand == approx(solved.row("design_forces", wall="F").shear_kn) != 0


@pytest.mark.parametrize(
    ("wall_type", "multiplier"),
    [
        ({"kind": "sheathed", "sheathing": ["plywood", "gypsum_board"]}, 3.4),
        ({"kind": "braced", "brace": "30x90"}, 1.5),
        ({"kind": "braced", "brace": "90x90", "crossed": True}, 5),
        ({"kind": "braced", "brace": "45x90", "crossed": True, "sheathing": ["plywood"]}, 6.5),
    ],
)
def test_standard_walls_have_the_multipliers_of_the_law(tmp_path, wall_type, multiplier):
    config = house(bay("a", 1, "A1", "B1")) | {"wall_types": {"ply": wall_type}}
    (row,) = run(tmp_path, config, "frame_walls").read(FrameWall)
    assert row.allowable_kn == approx(multiplier * PER_MULTIPLIER_KN)
