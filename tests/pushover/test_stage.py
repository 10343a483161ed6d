"""From a config to Qu, Qun and the verdict."""

import math

import pytest

from tairyoku.building.pushover.capacity import Requirement
from tairyoku.errors import InputError
from tairyoku.mechanics.pushover import stepping
from tairyoku.mechanics.pushover.analyses import push_walls
from tairyoku.report import svg
from tairyoku.report.charts.pushover import figures
from tairyoku.tables.lateral import ShapeFactor
from tairyoku.tables.pushover import StoreyEvent, WallLimit, WallStiffness, YieldOrder
from tairyoku.tables.ultimate import Sensitivity, UltimateCapacity
from tairyoku.tables.workspace import Workspace
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.sheet import Ledger
from tests.pushover.support import small_building, structure_of
from tests.support import compute, copy_example, example_config, write_config

BOX = [(2000, 0, 0), (4000, 5000, 0), (0, 2500, 90), (6000, 1500, 90), (4500, 3500, 35)]


def assess(folder, config):
    write_config(folder, "buildings/box", config)
    return compute(folder, "buildings/box", "pushover")


def capacities(results, method, level=1):
    return {
        row.direction_deg: row
        for row in results.read(UltimateCapacity)
        if (row.method, row.level) == (method, level)
    }


def verdicts(results):
    return [check for check in results.checks(group="ultimate") if check.status != "reference"]


def test_awakurando_is_judged_by_the_wall_pushovers_too(example):
    results = example("buildings/awakurando", "pushover")
    upper = capacities(results, "mechanism", 2)
    assert [upper[angle].qu_kn for angle in (0, 45, 90, 135)] == pytest.approx(
        [317.9, 271.5, 337.4, 383.9], abs=0.1
    )
    assert [row.qun_kn for row in upper.values()] == pytest.approx([216.5] * 4, abs=0.05)
    assert results.read(WallLimit)[0].wall in ("M10", "W5")
    assert {(check.status, check.case.en.split()[0]) for check in verdicts(results)} == {
        ("OK", "Wall"),
        ("OK", "Building"),
    }
    for level in (1, 2):
        peaks = capacities(results, "pushover_peak", level)
        assert all(
            row.qu_kn < peaks[angle].qu_kn for angle, row in capacities(results, "pushover", level).items()
        )


def test_the_lower_tier_is_given_only_the_shear_that_it_carries(example):
    results = example("buildings/awakurando", "pushover")
    for method in ("pushover", "diaphragm"):
        lower, upper = (capacities(results, method, level)[0].qu_kn for level in (1, 2))
        assert upper < lower <= upper * 485.7 / 320.7 * (1 + 1e-9)


def test_house_passes_in_every_direction_and_the_weakest_is_checked(example):
    results = example("buildings/clt_house", "pushover")
    assert {check.status for check in verdicts(results)} == {"OK"}
    for level in (1, 2, 3):
        rows = capacities(results, "diaphragm", level)
        assert set(range(0, 360, 5)) <= set(rows)
        worst = max(check.ratio for check in verdicts(results) if check.level == level)
        assert worst == pytest.approx(max(row.qun_kn / row.qu_kn for row in rows.values()))
    order = results.read(YieldOrder)
    assert (order[0].event, order[-1].event) == ("tie_down_yield", "tie_down_limit")


def test_house_verdicts_lead_to_the_tie_down_records(example):
    results = example("buildings/clt_house", "pushover")
    series = example("series/base_tie_down", "rating")
    steps = {step.id: step for step in results.steps() + series.steps()}
    pending, seen = list(verdicts(results)[0].capacity_inputs), set()
    while pending:
        if (source := pending.pop()) not in seen:
            seen.add(source)
            pending += steps[source].inputs if source in steps else []
    assert any(source.startswith("record:") and "base_tie_down" in source for source in seen)


def test_stronger_connections_give_the_house_more_capacity(tmp_path):
    """Without its lintels, whose floor ties would be the most used joints in every case."""
    config = example_config("buildings/clt_house") | {"lintels": []}
    rows = {row.scenario: row for row in assess(copy_example(tmp_path), config).read(Sensitivity)}
    assert rows["lower"].margin < rows["mean"].margin < rows["upper"].margin
    assert rows["strong_tie_down"].connector_usage > rows["upper"].connector_usage
    assert all(row.mechanism_kept for row in rows.values())


def test_a_strong_tie_down_with_a_weak_connector_can_lose_the_mechanism(tmp_path, example):
    """The connector is just strong enough for the tie-down's lower limit."""
    config = small_building(BOX, ultimate={"method": "pushover"})
    config["connections"]["bolt"] = example_config("buildings/clt_house")["connections"]["base_tie_down"]
    shear_kn = assess(copy_example(tmp_path), config).read(WallLimit)[0].shear_kn
    config["connections"]["angle"] |= {"allowable_kn": 10, "ultimate_kn": 1.02 * shear_kn / 2}
    results = assess(tmp_path, config)
    kept = {row.scenario: row.mechanism_kept for row in results.read(Sensitivity)}
    assert (kept["lower"], kept["strong_tie_down"]) == (True, False)
    assert "mechanism is lost" in results.checks(name="test_scatter", status="not checked")[-1].reason.en


def test_elastic_stiffness_is_the_first_slope_of_the_pushover(tmp_path):
    """The pushover also has the near tie-down, which the closed form leaves out, so it is put at the toe."""
    config = small_building(BOX, levels=3)
    config["wall_types"]["clt"]["tie_down_edge_mm"] = 100
    config["connections"]["angle"]["stiffness_kn_per_mm"] = 20
    write_config(tmp_path, "buildings/box", config)
    structure = structure_of(tmp_path, "box")
    shears = [storey.qud_kn for storey in structure.storeys]
    (curve,) = push_walls([structure.models()[0].stack], [shears], 1 / 30)
    rows = compute(tmp_path, "buildings/box", "wall_stiffness").read(WallStiffness)[:3]
    assert [row.stiffness_kn_per_mm for row in rows] == pytest.approx(
        shears / curve.drifts_mm[1] * curve.factors[1], rel=1e-6
    )


def test_turning_mirroring_shifting_and_reordering_change_nothing(tmp_path):
    def results_of(turn, mirror, shift):
        def moved(x, y):
            return [
                shift + x * cos_deg(turn) - mirror * y * sin_deg(turn),
                x * sin_deg(turn) + mirror * y * cos_deg(turn) - shift,
            ]

        walls = [(*moved(x, y), turn + mirror * angle) for x, y, angle in BOX[::mirror]]
        directions = {"directions_deg": [turn, turn + mirror * 60]}
        config = small_building(walls, levels=2, lateral=directions, pushover={"p_delta": True})
        for level in config["levels"]:
            level["centre_of_mass_mm"] = moved(3300, 2200)
        results, found = assess(tmp_path / f"{turn}", config), []
        for method in ("mechanism", "pushover_peak", "pushover", "diaphragm"):
            rows = capacities(results, method, 2)
            found += [
                kn
                for angle in (0, 60)
                for row in [rows[turn + mirror * angle]]
                for kn in (row.qu_kn, row.qun_kn)
            ]
        (weakest,) = (row for row in rows.values() if row.weakest)
        limit = BOX[::mirror][int(weakest.limit_wall[1:]) - 1]
        return found, weakest.qu_kn / weakest.qun_kn, (mirror * (weakest.direction_deg - turn)) % 180, limit

    forces, margin, direction, limit = results_of(0, 1, 0)
    for change in ((37.3, 1, 4e6), (111, -1, -2500)):
        assert results_of(*change) == (
            pytest.approx(forces, rel=1e-4),
            pytest.approx(margin, rel=1e-3),
            pytest.approx(direction, abs=0.5),
            limit,
        )


def test_a_heavy_building_is_ng_by_the_governing_methods_and_the_others_need_an_answer(tmp_path):
    config = small_building(BOX, ultimate={"method": "mechanism"})
    config["levels"][0]["weight_kn"] = 400
    results = assess(tmp_path, config)
    assert {(check.status, check.case.en.split()[0]) for check in verdicts(results)} == {
        ("NG", "Mechanism"),
        ("NG", "Building"),
        ("not checked", "Wall"),
        ("not checked", "Sum"),
    }


def test_the_smaller_of_the_two_elongation_limits_counts(tmp_path):
    def limit_mm(own, general):
        config = small_building(BOX, pushover={"base_limit_mm": general})
        config["connections"]["bolt"]["limit_mm"] = own
        return assess(tmp_path, config).read(WallLimit)[0].displacement_mm

    assert limit_mm(15, 40) == pytest.approx(limit_mm(40, 15))
    assert limit_mm(40, 40) > 2 * limit_mm(15, 40)


def test_a_wall_with_its_upper_panel_off_centre_counts_in_its_weaker_sense(tmp_path):
    config = small_building(BOX, levels=2, mechanism={}, lateral={"directions_deg": [0, 180]})
    for level in config["levels"]:
        level["outline_mm"] = [[0, 0], [6000, 0], [6000, 5000], [0, 5000]]
    config["walls"][1] |= {"length_mm": 1500, "x_mm": 2150}
    results = assess(tmp_path, config)
    senses = {row.sense: row.shear_kn for row in results.read(WallLimit) if row.wall == "W1"}
    assert senses["forward"] < senses["backward"]
    rows = capacities(results, "pushover")
    assert rows[0].qu_kn == pytest.approx(rows[180].qu_kn)


def test_a_through_panel_is_held_by_a_floor_between_storeys(tmp_path):
    config = small_building(BOX, levels=2)
    config["walls"][:2] = [config["walls"][0] | {"top_level": 2}]
    results = assess(tmp_path, config)
    (through, *_) = structure_of(tmp_path, "box").models()
    assert [(panel.floor, panel.joint is None) for panel in through.stack.panels] == [(1, False), (2, True)]
    assert {row.level for row in results.read(StoreyEvent) if row.wall == "W1"} == {1}


@pytest.mark.parametrize(
    ("walls", "words"),
    [
        ([(0, 0, 30), (0, 3000, 30), (3000, 6000, 210)], "parallel"),
        ([(5000, 2000, 0), (2000, 5000, 90), (4000, 4000, 45)], "one point"),
    ],
)
def test_an_unstable_plan_gets_a_message_and_no_capacity(tmp_path, walls, words):
    with pytest.raises(InputError, match=words):
        assess(tmp_path, small_building(walls))
    assert not list(tmp_path.rglob("ultimate.parquet"))


def test_a_tier_that_only_through_panels_pass_cannot_be_pushed_as_a_floor(tmp_path):
    config = small_building(BOX, levels=2, ultimate={"method": "diaphragm"})
    config["levels"] = [level | {"storey": 1, "height_mm": 1500} for level in config["levels"]]
    config["walls"] = [wall | {"top_level": 2} for wall in config["walls"][::2]]
    results = assess(tmp_path, config)
    (check,) = verdicts(results)
    assert (check.status, "cannot hold its mass" in check.reason.en) == ("not checked", True)
    assert not capacities(results, "diaphragm")


def test_a_wall_with_nothing_under_it_is_refused(tmp_path):
    config = small_building(BOX, levels=2)
    del config["walls"][0]
    with pytest.raises(InputError, match="nothing under it"):
        assess(tmp_path, config)


@pytest.mark.parametrize("method", ["pushover", "diaphragm"])
def test_a_failed_solve_gets_a_message_and_no_capacity(tmp_path, monkeypatch, method):
    monkeypatch.setattr(stepping, "_MOST_ATTEMPTS", 3)
    results = assess(tmp_path, small_building(BOX, ultimate={"method": method}))
    outcomes = {(check.status, "no equilibrium was found" in check.reason.en) for check in verdicts(results)}
    assert outcomes == {("not checked", True)}
    assert results.checks(name="mechanism", status="not checked")
    assert {row.method for row in results.read(UltimateCapacity)} == {"mechanism"}


@pytest.mark.parametrize(("name", "key"), [("bolt", "stiffness_kn_per_mm"), ("angle", "ultimate_kn")])
def test_a_connection_without_its_law_is_not_checked(tmp_path, name, key):
    config = small_building(BOX)
    del config["connections"][name][key]
    results = assess(tmp_path, config)
    (check,) = verdicts(results)
    assert (check.status, f"`{name}`" in check.reason.en) == ("not checked", True)
    assert not capacities(results, "pushover")


def test_a_brittle_end_fails_the_mechanism(tmp_path):
    config = small_building(BOX)
    config["connections"]["angle"] |= {"allowable_kn": 10, "ultimate_kn": 15}
    results = assess(tmp_path, config)
    assert capacities(results, "pushover")[90].qu_kn == pytest.approx(30 * (2 + sin_deg(35) ** 2), rel=1e-4)
    assert results.checks(name="shear_connectors", group="mechanism", status="NG")


def test_fes_is_interpolated_round_the_compass():
    rows = [
        ShapeFactor(level=1, direction_deg=angle, fes=fes) for angle, fes in ((0, 1.0), (1, 1.2), (179, 1.4))
    ]
    fes = Requirement([], [], rows).fes
    assert [fes(1, angle) for angle in (0.25, 181, 359.5, -1)] == pytest.approx([1.05, 1.2, 1.2, 1.4])


@pytest.mark.parametrize(("building", "language"), [("awakurando", "ja"), ("clt_house", "en")])
def test_charts_are_drawn(example, example_folder, building, language):
    results = example(f"buildings/{building}", "pushover")
    drawn = {
        figure.name: svg.chart_svg(figure.chart)
        for figure in figures(Workspace(building, example_folder, results, Ledger(), language=language))
    }
    of_lone_walls = ["wall_pushovers", "summed_pushovers"] if building == "awakurando" else []
    assert list(drawn) == [*of_lone_walls, "storey_curves", "ultimate_polar"]
    assert not any("NaN" in picture or "undefined" in picture for picture in drawn.values())
    least = min(row.qu_kn / row.qun_kn for row in capacities(results, "diaphragm").values())
    assert f"Qu/Qun = {math.floor(100 * least) / 100:.2f}" in drawn["ultimate_polar"]
