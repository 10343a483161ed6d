import numpy as np
import pytest
import shapely
from pytest import approx

from tairyoku.building.loads.gravity import Load, take_off
from tairyoku.building.loads.takedown import Framed, Takedown
from tairyoku.loader import Subject, load_project
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.geometry import Line
from tairyoku.model.supports import Supports
from tairyoku.model.tributary import Tributaries
from tairyoku.project.geometry import Column
from tairyoku.tables.loads import AreaLoad, Climate, Storey
from tairyoku.tables.members import CarriedArea
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.working.sheet import Ledger
from tests.loads.buildings import box, moved, rectangle, run, wall
from tests.support import example_config


def axial(results):
    return {(row.element, row.level): row for row in results.read(AxialLoad)}


def column(name, x, y):
    return Post(Column(name=name, level=1, x_mm=x, y_mm=y), 1, False, [], 3000)


def test_two_walls_share_a_box(tmp_path):
    config = box() | {"snow": {"depth_mm": 500}}
    config["levels"][0]["outer_wall"] = "outer"
    results = run(tmp_path, config)
    row = axial(results)["A", 1]
    assert (row.area_m2, row.live_frame_kn, row.live_seismic_kn, row.snow_kn) == approx((12, 15.6, 7.2, 12))
    assert (row.dead_kn, row.walls_kn) == approx((18 + 2 * 7.2 + 12, 7.2 + 12))
    assert results.checks(name="load_balance", status="OK")


def test_a_panel_through_two_levels_weighs_once(tmp_path):
    config = box()
    config["walls"] = [wall(name, 1, x, 2000, 90, 4000, top_level=2) for name, x in (("A", 0), ("B", 6000))]
    rows = axial(run(tmp_path, config))
    assert (rows["A", 2].dead_kn, rows["A", 1].dead_kn) == approx((6 + 7.2, 18 + 14.4))


def test_a_declared_weight_is_split_into_dead_and_live(tmp_path):
    config = box()
    config["levels"][0]["weight_kn"] = 100
    rows = axial(run(tmp_path, config))
    assert rows["A", 1].dead_kn - rows["A", 2].dead_kn == approx(50 - 7.2)
    assert rows["A", 1].live_frame_kn == approx(15.6)


def test_snow_on_a_roof_of_unknown_area_is_not_checked(tmp_path):
    levels = [{"height_mm": 3000, "weight_kn": 100, "centre_of_mass_mm": [0, 0]}]
    config = box(1) | {"levels": levels, "snow": {"depth_mm": 300}}
    assert (
        "outline_mm" in run(tmp_path, config).checks(name="load_balance", status="not checked")[0].reason.en
    )
    results = run(tmp_path, config | {"takedown": {"method": "wall_length"}})
    assert axial(results)["A", 1].dead_kn == approx(50)
    assert results.checks(name="snow_takedown", status="not checked")


@pytest.mark.parametrize(("reaction_kn", "status"), [(5, "OK"), (4, "NG"), (6, "NG")])
def test_a_frame_replaces_its_area_and_must_balance(tmp_path, reaction_kn, status):
    results = run(tmp_path, box(1), "loads")
    building = load_project(tmp_path).sources[Subject("buildings", "b")].config
    x, y = zip(*rectangle(2000, 4000), strict=True)
    frame = CarriedArea(frame="f", level=1, x_mm=x, y_mm=y, self_weight_kn=1)
    workspace, model = Workspace("b", tmp_path, results, Ledger()), BuildingModel(building)
    loads = take_off(model, model.level(1), results.read(AreaLoad), results.read(Climate)[0], [frame])
    takedown = Takedown(model, {}, False, workspace)
    carried = takedown.carry(
        loads, Framed(shapely.Polygon(rectangle(2000, 4000)), [("B", Load(reaction_kn))]), {}
    )
    assert [row.dead_kn for row in takedown.record([loads], {1: carried})] == approx(
        [7.2 + 2, 7.2 + 6 + reaction_kn]
    )
    checks = workspace.ledger.checks
    assert (
        checks["takedown/load_balance"].status
        == checks["load_path/dead load/vertical_balance"].status
        == status
    )


def test_a_frame_wall_over_a_gap_loads_the_walls_below(tmp_path):
    config = box() | {"wall_types": {"ply": {"kind": "sheathed", "multiplier": 2.5}}}
    config["walls"] = [
        wall("A", 1, 0, 2000, 90, 4000, "ply"),
        wall("B", 1, 6000, 2000, 90, 4000, "ply"),
        wall("C", 2, 3000, 2000, 0, 2000, "ply"),
    ]
    rows = axial(run(tmp_path, config))
    assert [rows[key].dead_kn for key in (("C", 2), ("A", 1), ("B", 1))] == approx([12, 18, 18])


def test_bearers():
    grid = [column("a", 0, 0), column("b", 4000, 0), column("c", 1000, 700), column("d", 8000, 0)]
    assert Supports(grid).shares((30, 20)) == {"a": 1}
    assert Supports(grid).shares((1000, 0)) == approx({"a": 0.75, "b": 0.25})
    assert Supports(grid).shares((1000, 3000)) == {"c": 1}
    assert Supports(grid).shares((6000, -900)) == {"b": 0.5, "d": 0.5}


@pytest.mark.parametrize("seed", range(4))
def test_areas_agree_with_a_count_of_nearest_points(seed):
    random = np.random.default_rng(seed)
    ends = random.uniform(0, 8000, (6, 2, 2))
    supports = [Line(tuple(a), tuple(a if i > 3 else b)) for i, (a, b) in enumerate(ends)]
    plan = shapely.box(0, 0, 8000, 8000)
    areas = Tributaries(dict(enumerate(supports)), plan).areas_m2(plan)
    grid = shapely.points(np.stack(np.meshgrid(*[np.arange(25, 8000, 50.0)] * 2), -1).reshape(-1, 2))
    distances = [shapely.distance(grid, shapely.LineString([one.start, one.end])) for one in supports]
    counted = np.bincount(np.argmin(distances, axis=0), minlength=6) * 0.0025
    assert sum(areas.values()) == approx(64)
    assert list(areas.values()) == approx(counted, abs=0.1)


@pytest.mark.parametrize("angle", np.arange(0, 180, 7.5))
def test_a_turned_grid_keeps_its_areas(angle):
    turn = np.exp(1j * np.radians(angle))
    points = [complex(910 * i, 910 * j) * turn for i in range(7) for j in range(7)]
    plan = shapely.Polygon([(points[i].real, points[i].imag) for i in (0, 6, 48, 42)])
    tributaries = Tributaries(
        {i: column("c", point.real, point.imag).line for i, point in enumerate(points)}, plan
    )
    edge = [0.5, 1, 1, 1, 1, 1, 0.5]
    assert list(tributaries.areas_m2(plan).values()) == approx(
        np.outer(edge, edge).ravel() * 0.91**2, rel=1e-4
    )


def test_supports_at_one_point_share_it():
    plan = shapely.box(0, 0, 2000, 2000)
    assert Tributaries({name: column(name, 5, 5).line for name in "ab"}, plan).areas_m2(plan) == approx(
        {"a": 2, "b": 2}
    )


def test_moving_the_plan_changes_no_load(tmp_path):
    house = example_config("buildings/clt_house")
    config = box() | {key: house[key] for key in ("panels", "build_ups", "levels", "snow")}
    config["panels"] |= box()["panels"]
    config["walls"] = [row | {"type": "clt"} for row in house["walls"]]
    first = run(tmp_path / "first", config)
    second = run(tmp_path / "second", moved(config, 37, mirror=True))
    for name in ("dead_kn", "live_frame_kn", "snow_kn"):
        expected = {key: getattr(row, name) for key, row in axial(first).items()}
        assert {key: getattr(row, name) for key, row in axial(second).items()} == approx(expected, rel=1e-4)
    assert [row.qud_kn for row in second.read(Storey)] == approx([row.qud_kn for row in first.read(Storey)])


@pytest.mark.parametrize("name", ["awakurando", "clt_house", "post_and_beam_house"])
def test_the_examples_balance_and_keep_their_trail(example, name):
    results = example(f"buildings/{name}", until="takedown")
    assert results.checks(name="load_balance", status="OK")
    assert all(row.dead_kn.sources for row in results.read(AxialLoad))
