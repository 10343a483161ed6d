import math
from dataclasses import replace

import pytest

import tairyoku
from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.pushover.collapse import wall_collapse
from tairyoku.loader import Subject, load_project
from tairyoku.model.building import BuildingModel
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import Ductility, ShapeFactor, WallForce, WallMechanism
from tairyoku.tables.loads import Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tests.lateral.houses import frame_house, house, run

approx = pytest.approx

QUALIFIED = {"kind": "notice_611", "construction": "narrow_panels", "lintels_and_gaps_conform": True}


def mu_knm(yield_kn, axial_kn=0.0, fc=9.72):
    """About the centre of the stress block, for the walls of `house`."""
    block_m = (axial_kn + yield_kn) / (0.85 * fc * 150)
    return yield_kn * (1.6 - block_m / 2) + axial_kn * (0.9 - block_m / 2)


def wall_s(results):
    return [row for row in results.read(WallMechanism) if row.wall == "S"]


def by_hand(results, what, level=1, wall="S"):
    return results.steps(name=f"mechanism_{what}", element=wall, level=level)[0].value


def three_storeys(upper_kn, **mechanism):
    config = house(storeys=3, mechanism={"axial_load": False, "ductility": QUALIFIED} | mechanism)
    config["connections"]["upper"] |= {"ultimate_kn": upper_kn, "allowable_kn": 0.8 * upper_kn}
    return config


@pytest.mark.parametrize(("upper_kn", "hinge", "ds"), [(100, 1, 0.4), (40, 2, 0.75)])
def test_three_storeys_share_one_collapse_load(tmp_path, upper_kn, hinge, ds):
    results = run(tmp_path, three_storeys(upper_kn))
    shears, rows = [row.seismic_shear_kn for row in results.read(Storey)], wall_s(results)
    factor = (mu_knm(100) if hinge == 1 else mu_knm(upper_kn, fc=6)) / (3 * sum(shears[hinge - 1 :]))
    assert [row.qu_kn for row in rows] == approx([factor * shear for shear in shears])
    assert [row.level for row in rows if row.hinge] == [hinge]
    for index, strength_kn in enumerate((100, upper_kn, upper_kn)):
        assert 3 * sum(row.qu_kn for row in rows[index:]) == approx(by_hand(results, "moment", index + 1))
        assert by_hand(results, "moment", index + 1) <= rows[index].moment_knm
        assert by_hand(results, "moment", index + 1) <= mu_knm(strength_kn) * (1 + 1e-12)
    assert [row.ds for row in results.read(Ductility)] == [ds] * 3
    assert ("base joint is not shown to yield" in results.read(Ductility)[0].reason.en) == (hinge != 1)


def test_an_intended_hinge_that_is_not_the_weakest_fails(tmp_path):
    results = run(tmp_path, three_storeys(100, hinge_level=2))
    (check,) = results.checks(name="other_joints", element="S")
    shears = [row.seismic_shear_kn for row in results.read(Storey)]
    ratio = sum(shears) / sum(shears[1:]) * mu_knm(100, fc=6) / mu_knm(100)
    assert (check.level, check.status, check.ratio) == (1, "NG", approx(ratio))
    assert 3 * sum(row.qu_kn for row in wall_s(results)) == approx(mu_knm(100))


def test_weak_connectors_cap_qu_and_fail(tmp_path):
    config = house(mechanism={"axial_load": False, "ductility": QUALIFIED})
    config["connections"]["connector"] |= {"allowable_kn": 4, "ultimate_kn": 6}
    results = run(tmp_path, config)
    (row,) = wall_s(results)
    assert (row.qu_kn, by_hand(results, "shear"), row.weakest) == (
        12,
        approx(mu_knm(100) / 3),
        "shear_connector",
    )
    assert [check.status for check in results.checks(name="shear_connectors", element="S")] == ["NG", "NG"]
    assert results.read(Ductility)[0].ds == 0.75


def test_a_weak_panel_caps_qu_and_fails(tmp_path):
    config = house()
    config["panels"]["p"]["strong_axis"] = {"fs_in_plane_n_per_mm2": 0.05, "reason": "test"}
    results = run(tmp_path, config)
    assert (wall_s(results)[0].qu_kn, wall_s(results)[0].weakest) == (approx(9), "panel")
    assert results.checks(name="panel_shear", element="S")[0].status == "NG"
    assert results.checks(name="shear", element="S")[0].ratio == approx(10 / 6)


def test_axial_load_and_a_panel_off_centre(tmp_path):
    config = house(storeys=2)
    config["walls"][1] |= {"x_mm": 4300, "length_mm": 1200}
    config["connections"]["upper"] |= {"ultimate_kn": 200}
    results = run(tmp_path, config)
    base_kn, upper_kn = (row.dead_kn for row in results.read(AxialLoad) if row.element == "S")
    base = wall_s(results)[0]
    assert base.mu_knm == approx(mu_knm(100, base_kn))
    assert by_hand(results, "moment") == approx(base.mu_knm - 0.3 * upper_kn)
    (moment,) = results.steps(name="design_moment", element="S", level=1)
    assert results.checks(name="joint_moment", element="S", level=1)[0].demand == approx(
        moment.value + 0.3 * upper_kn
    )


@pytest.mark.parametrize("tier_forces", [True, False])
def test_tiers_and_a_panel_through_both(tmp_path, tier_forces):
    config = house(storeys=2, mechanism={"axial_load": False, "tier_forces": tier_forces})
    config["levels"][1] |= {"storey": 1, "roof_slope_deg": 10}
    config["walls"][0] |= {"top_level": 2, "height_mm": 5000}
    config["walls"][2] |= {"length_mm": 6000}
    del config["walls"][1]
    results = run(tmp_path, config)
    rows = {(row.wall, row.level): row for row in results.read(WallMechanism)}
    assert [rows["S", level].qu_kn for level in (1, 2)] == approx([mu_knm(100) / 5] * 2)
    assert rows["S", 2].mu_knm is None
    upper_kn = mu_knm(100) / 3
    assert [rows["N", level].qu_kn for level in (1, 2)] == approx([2 * upper_kn, upper_kn])
    assert by_hand(results, "shear", wall="N") == approx(2 * upper_kn if tier_forces else upper_kn)
    assert bool(results.notes(group="mechanism", kind="assumption")) != tier_forces
    slenderness = [results.steps(name="slenderness", element=name, level=1)[0].value for name in "SN"]
    assert slenderness == approx([5000 * math.sqrt(12) / 150, 6000 * math.sqrt(12) / 150])


def test_an_overloaded_wall_fails_every_way(tmp_path):
    config = house(mechanism={"axial_load": False})
    config["levels"][0]["weight_kn"] = 8000
    results = run(tmp_path, config)
    names = ("buckling", "combined", "shear", "joint_moment", "shear_connectors", "panel_moment")
    assert {check.name for check in results.checks(status="NG")} >= {*names, "drift"}
    assert results.steps(name="bearing_only_moment", element="S")
    assert wall_s(results)[0].qu_kn == 0
    config["mechanism"]["axial_load"] = True
    (check,) = run(tmp_path, config).checks(name="mechanism", element="S")
    assert (check.status, "reaches the tie-down" in check.reason.en) == ("not checked", True)


@pytest.mark.parametrize(("height_mm", "is_open"), [(6400, False), (6600, True)])
def test_a_panel_more_slender_than_a_column_may_be_is_not_checked(tmp_path, height_mm, is_open):
    config = house()
    config["levels"][0]["height_mm"] = height_mm
    assert (
        any("slenderness, 152" in one.reason.en for one in run(tmp_path, config).checks(status="not checked"))
        == is_open
    )


def test_heavy_snow_joins_the_buckling_and_earthquake_loads(tmp_path):
    config = house(snow={"depth_mm": 2000})
    config["levels"][0]["weight_kn"] = 400
    results = run(tmp_path, config)
    (load,) = (row for row in results.read(AxialLoad) if row.element == "S")
    demands = {check.case.en: check.demand for check in results.checks(name="buckling", element="S")}
    cases = {"long-term snow": (0.7, 1.43), "short-term snow": (1, 1.6)}
    worst = max(cases, key=lambda case: (load.dead_kn + cases[case][0] * load.snow_kn) / cases[case][1])
    assert demands == approx(
        {"long-term": load.dead_kn, worst: load.dead_kn + cases[worst][0] * load.snow_kn}
    )
    buckling_kn = 2 / 3 * (1.3 - 0.01 * 3000 * math.sqrt(12) / 150) * 9.72 * 270
    expected = (load.dead_kn + 0.35 * load.snow_kn) / buckling_kn + 40 * 3 / 524.88
    assert results.checks(name="combined", element="S")[0].ratio == approx(expected)


def _changed(config, path, value):
    *parents, last = path
    inner = config
    for key in parents:
        inner = inner[key]
    inner[last] = value
    return config


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("connections", "base", "limit_mm"), 39, "not shown to reach 40 mm"),
        (("connections", "base", "elongation"), None, "10 % elongation"),
        (("walls", 0, "length_mm"), 899, "shorter than 0.9 m"),
        (("mechanism", "ductility", "construction"), None, "construction is not declared"),
        (("mechanism", "ductility", "lintels_and_gaps_conform"), False, "means against falling"),
    ],
)
def test_each_unmet_condition_gives_075_and_is_named(tmp_path, path, value, words):
    config = _changed(house(mechanism={"ductility": dict(QUALIFIED)}), path, value)
    (row,) = run(tmp_path, config).read(Ductility)
    assert row.ds == 0.75
    assert words in row.reason.en
    assert ";" not in row.reason.en


def test_declared_ds_is_an_override_and_is_not_checked_below_the_notice(tmp_path):
    results = run(
        tmp_path, house(mechanism={"ductility": {"kind": "declared", "ds": 0.35, "reason": "shaking table"}})
    )
    assert results.read(Ductility)[0].ds == 0.35
    assert "shaking table" in results.notes(group="ductility", kind="override")[0].text.en
    assert results.checks(name="ds_study", status="not checked")


def test_a_frame_has_ds_only_when_asked(tmp_path):
    assert run(tmp_path, frame_house()).read(Ductility) == []
    asked = {"ductility": {"kind": "timber_frame", "plasticity": "high", "mainly_braced": True}}
    assert [row.ds for row in run(tmp_path, frame_house(mechanism=asked)).read(Ductility)] == [0.4]


def test_without_weights_nothing_is_ok(tmp_path):
    results = run(tmp_path, house(levels=[{"height_mm": 3000}]))
    groups = ("distribution", "wall_panels", "panel_joints", "drift", "eccentricity", "mechanism")
    assert [{check.status for check in results.checks(group=group)} for group in groups] == [
        {"not checked"}
    ] * 6
    assert results.read(WallForce) == results.read(WallMechanism) == []


def test_a_tie_down_with_only_an_allowable_strength(tmp_path):
    config = house(lateral={"distribution": "plan_areas"})
    config["connections"]["base"] = {"kind": "declared", "allowable_kn": 80}
    results = run(tmp_path, config)
    assert results.checks(name="shear", element="S")[0].demand == approx(10)
    for name in ("joint_moment", "drift", "eccentricity", "mechanism"):
        assert {check.status for check in results.checks(name=name)} == {"not checked"}
    assert results.read(ShapeFactor) == results.read(WallMechanism) == []


def test_the_hand_calculation_can_be_rerun_with_other_strengths(tmp_path):
    results = run(tmp_path, house(mechanism={"axial_load": False}))
    building = load_project(tmp_path).sources[Subject("buildings", "b")].config
    tiers = loaded_walls(BuildingModel(building), results.read(PanelMaterial), results.read(AxialLoad))["S"]
    connections = {row.connection: row for row in results.read(Connection)}
    connections["connector"] = replace(connections["connector"], ultimate_kn=30)
    outcomes = []
    for yield_kn in (100, 140):
        connections["base"] = replace(connections["base"], ultimate_kn=yield_kn)
        collapse = wall_collapse(tiers, [20], connections, building.mechanism)
        outcomes.append((collapse.qu_kn, collapse.weakest))
    assert outcomes == [(approx([mu_knm(100) / 3]), "joint"), ([60], "shear_connector")]


@pytest.mark.parametrize(
    ("fcv", "tiers", "expected"), [(None, False, 6), (4.5, False, 4.5), (None, True, 9.72)]
)
def test_an_upper_wall_bears_on_its_floor(tmp_path, fcv, tiers, expected):
    config = house(storeys=2, mechanism={"axial_load": False})
    config["levels"][1]["storey"] = 1 if tiers else 2
    if fcv:
        declared = {"fcv_n_per_mm2": fcv, "reason": "test"}
        config["panels"]["deck"] = {"grade": "Mx60-5-5", "strong_axis": declared}
        config["build_ups"] = {"floor": {"use": "none", "layers": [{"name": "CLT", "panel": "deck"}]}}
        config["levels"][0]["build_up"] = "floor"
    results = run(tmp_path, config)
    assert [row.mu_knm for row in wall_s(results)] == approx([mu_knm(100), mu_knm(100, fc=expected)])
    capacities = [check.capacity for check in results.checks(name="floor_bearing", element="S")]
    assert capacities == ([] if tiers else approx([1.1 / 3 * expected * 270]))


@pytest.mark.parametrize(
    ("moved", "is_owed"), [({"y_mm": 4}, False), ({"y_mm": 30}, True), ({"x_mm": 4050}, True)]
)
def test_a_wall_off_the_one_under_it_owes_a_check(moved, is_owed):
    config = house(storeys=2, format=1)
    config["walls"][1] |= moved
    rows = tairyoku.calculate(config).tables["obligations"].query("requirement == 'wall_offset'")
    assert (
        list(zip(rows.element, rows.level, rows.status, strict=True)) == [("S", 2, "not checked")] * is_owed
    )
