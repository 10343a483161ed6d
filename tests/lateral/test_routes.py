"""Routes 1 and 2 of 告示611, and the table of routes."""

import pytest

import tairyoku
from tairyoku.codes.clt_routes import route_2_factor
from tairyoku.errors import InputError
from tests.lateral.houses import frame_house, house
from tests.pushover.test_verdict import checks, owed
from tests.support import ROOT, read_yaml

approx = pytest.approx
QUALIFIED = {"kind": "notice_611", "construction": "narrow_panels", "lintels_and_gaps_conform": True}


def box(route, storeys=1, **sections):
    """It has the joints that route 1 prescribes."""
    config = (
        house(storeys=storeys, format=1, route=route, mechanism={"ductility": dict(QUALIFIED)}) | sections
    )
    config["connections"]["upper"] |= {"ultimate_kn": 135}
    config["connections"]["connector"] |= {"allowable_kn": 54, "ultimate_kn": 90}
    for kind in config["wall_types"].values():
        kind |= {"head_connector": "connector", "head_tie_down": "base"}
    return config


def failing(result, group):
    return set(checks(result, group=group, status="NG").name.str.removeprefix(f"{group}_"))


def options(result):
    return list(result.tables["route_options"].status)


def test_route_1_takes_the_walls_at_c0_02_and_all_else_at_03():
    result = tairyoku.calculate(box(1))
    assert result.tables["storeys"].seismic_shear_kn.item() == approx(30)
    quantity = checks(result, name="wall_quantity", case="0°").iloc[0]
    assert (quantity.demand, quantity.capacity, quantity.status) == (approx(20), approx(2 * 15 * 1.8), "OK")
    assert (owed(result, "route_1"), owed(result, "route_1_details")) == ({"OK"}, {"not checked"})
    assert owed(result, "ultimate") == owed(result, "drift") == owed(result, "route_2") == set()
    assert set(checks(result, name="qu_qun").status) == {"reference"}


def changed(config, path, value):
    inner = config
    for key in path[:-1]:
        inner = inner[key]
    inner[path[-1]] = value
    return config


@pytest.mark.parametrize(
    ("path", "value", "names"),
    [
        (("connections", "base", "ultimate_kn"), 85, {"foot_tie"}),
        (("connections", "upper", "ultimate_kn"), 134, {"foot_tie"}),
        (("connections", "connector", "allowable_kn"), 48, {"foot_shear", "head_strength"}),
        (
            ("wall_types", "ground", "shear_connector_count"),
            1,
            {"foot_shear", "foot_pitch", "head_strength", "head_pitch"},
        ),
        (("panels", "p", "grade"), "Mx60-3-3", {"panel_weak"}),
        (("panels", "p", "grade"), "S60-3-3", set()),
        (("panels", "p", "grade"), "Mx60-5-5", set()),
        (("levels", 1, "centre_of_mass_mm"), [5600, 3000], {"eccentricity"}),
        (("levels", 1, "centre_of_mass_mm"), [5400, 3000], set()),
        (("base_height_mm",), 10_100, {"height"}),
    ],
)
def test_each_condition_of_route_1_can_fail(path, value, names):
    assert failing(tairyoku.calculate(changed(box(1, 2), path, value)), "route_1") == names


def test_too_few_walls_fail_route_1_between_the_listed_directions():
    config = box(1, lateral={"directions_deg": [45]})
    config["levels"][0]["weight_kn"] = 220
    for wall in config["walls"][2:]:
        wall["length_mm"] = 1300
    (row,) = checks(tairyoku.calculate(config), name="wall_quantity", status="NG").itertuples()
    assert (row.case, row.ratio) == ("90°", approx(44 / 39))


@pytest.mark.parametrize(
    ("ductility", "factor"),
    [(QUALIFIED, 1.0), (QUALIFIED | {"construction": "large_panels_2"}, 1.6), ({"kind": "notice_611"}, 2.5)],
)
def test_route_2_amplifies_the_seismic_forces(ductility, factor):
    result = tairyoku.calculate(box(2, 2, mechanism={"ductility": ductility}))
    lower, upper = result.tables["storeys"].seismic_shear_kn / 2
    rows = checks(result, group="route_2", element="S")
    found = rows.set_index([rows.name.str.removeprefix("route_2_"), "level"]).demand
    assert [found["joint_moment", 1], found["joint_moment", 2]] == approx(
        [factor * 3 * (lower + upper), 2.5 * 3 * upper]
    )
    assert [found[name, 1] for name in ("shear", "shear_connectors", "head_shear")] == approx(
        [factor * lower, 2.5 * lower, 2.5 * lower]
    )
    assert owed(result, "drift") and not owed(result, "ultimate")


def test_the_factors_of_large_panels():
    assert [route_2_factor("large_panels_2", mm) for mm in (1500, 2000, 2001)] == [1.3, 1.6, 1.8]


@pytest.mark.parametrize(
    ("path", "value", "names"),
    [
        (("levels", 0, "centre_of_mass_mm"), [4700, 3000], set()),
        (("levels", 0, "centre_of_mass_mm"), [4800, 3000], {"eccentricity"}),
        (("base_height_mm",), 21_100, {"aspect"}),
        (("base_height_mm",), 28_100, {"aspect", "height"}),
    ],
)
def test_each_condition_of_route_2_can_fail(path, value, names):
    assert failing(tairyoku.calculate(changed(box(2), path, value)), "route_2") == names


def template(**sections):
    path = ROOT / "tests/buildings/clt_hut.yaml"
    return read_yaml(path) | sections


def test_the_table_of_routes_gives_the_verdict_of_each():
    results = [tairyoku.calculate(template(route=route)) for route in (1, 2, 3)]
    assert [result.status for result in results] == options(results[2]) == options(results[1])
    assert results[0].status == "NG"
    assert list(tairyoku.calculate(template()).tables["route_options"].chosen) == [False, False, True]


def test_a_building_short_of_qun_may_still_pass_another_route():
    heavy = {"seismic": {"c0_ultimate": 5}}
    third, second = (tairyoku.calculate(box(route, **heavy)) for route in (3, 2))
    assert (owed(third, "ultimate"), options(third)[2]) == ({"NG"}, "NG")
    assert (owed(second, "route_2"), len(checks(second, status="NG"))) == ({"OK"}, 0)


def test_a_route_of_clt_is_refused_for_a_frame():
    with pytest.raises(InputError, match="with CLT walls"):
        tairyoku.calculate(frame_house(format=1, route=2))
