import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tairyoku.mechanics.cone import projected_cone_area
from tests.connections.support import calculate, refusal, row, step

TIE = {
    "kind": "tie_down",
    "size": "M20",
    "length_mm": 400,
    "panel": "five",
    "end_distance_mm": 400,
    "net_width_mm": 130,
    "washer_width_mm": 100,
    "washer_depth_mm": 90,
}
CONCRETE = {"fc_n_per_mm2": 24, "embedment_mm": 400, "head_mm": 60, "edges_x_mm": [], "edges_y_mm": []}
ANCHOR = {"kind": "anchor", "size": "M20", "length_mm": 500, "concrete": CONCRETE}
WHOLE = math.pi * 400 * 460


def segment(distance, radius=430):
    return radius**2 * math.acos(distance / radius) - distance * math.sqrt(radius**2 - distance**2)


@pytest.mark.parametrize(
    ("edges", "neighbours", "expected"),
    [
        ([], [], WHOLE),
        ([(430, 0)], [(0, 860)], WHOLE),
        ([(0, 100), (0, -75)], [], WHOLE - segment(100) - segment(75)),
        ([], [(300, 400)], WHOLE - segment(250)),
        ([(100, 0), (-100, 0), (0, 150), (0, -50)], [], 200 * 200 - math.pi * 30**2),
        ([(-100, 0), (0, 75), (0, -75)], [(300, 0), (600, 0)], 250 * 150 - math.pi * 30**2),
    ],
)
def test_cone_area_against_closed_forms(edges, neighbours, expected):
    assert projected_cone_area(400, 60, edges, neighbours) == pytest.approx(expected, rel=2e-5)


@given(st.floats(0, 360))
def test_cone_area_does_not_depend_on_the_axes(angle):
    turn = complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
    edge, neighbour = 120 * turn, (50 + 300j) * turn
    area = projected_cone_area(400, 60, [(edge.real, edge.imag)], [(neighbour.real, neighbour.imag)])
    assert area == pytest.approx(projected_cone_area(400, 60, [(120, 0)], [(50, 300)]), rel=1e-5)


def test_spring_follows_from_the_bolts_length(tmp_path):
    results = calculate(tmp_path, {"j": TIE, "based": {**TIE, "concrete": CONCRETE}, "anchor": ANCHOR})
    bolt, washer = 205 * 260 / 400, 3600 / (31.6 + 1090) * 9
    assert row(results).stiffness_kn_per_mm == pytest.approx(1 / (1 / bolt + 2 / washer))
    assert row(results, "based").stiffness_kn_per_mm == pytest.approx(1 / (1 / bolt + 1 / washer))
    anchor = row(results, "anchor")
    assert (anchor.limit_mm, anchor.elongation) == (50, 0.1)
    assert (*anchor.spring_mm, *anchor.spring_kn) == pytest.approx((1.1 * 325 / 205_000 * 500, 92.95))
    assert (anchor.allowable_long_kn, anchor.allowable_medium_short_kn) == pytest.approx(
        (79.625 / 1.5, 79.625)
    )


def test_a_brittle_holder_is_ng_and_takes_the_ductility_away(tmp_path):
    results = calculate(
        tmp_path,
        {
            "j": {**TIE, "panel": "three", "ultimate_kn": 100, "limit_mm": 40, "reason": "hoped for"},
            "short": {**TIE, "end_distance_mm": 200},
            "cone": {**ANCHOR, "concrete": {**CONCRETE, "edges_y_mm": [50, 50]}},
        },
    )
    assert [one.status for one in results.checks(group="connections") if one.name != "washer_bearing"] == [
        "NG"
    ] * 3
    assert row(results).ultimate_kn == pytest.approx(130 * 60 * 12 / 1e3)
    assert row(results).allowable_short_kn == pytest.approx(2 / 3 * 93.6)
    assert step(results, "clt_shear_under_washer") == pytest.approx(2 * 1.37 * 40)
    for name, words in (("j", "tension"), ("short", "shear"), ("cone", "cone")):
        found = row(results, name)
        assert words in found.mode.en
        assert (found.limit_mm, found.elongation) == (pytest.approx(found.spring_mm[0]), None)


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        ({**TIE, "washer_depth_mm": 151}, "≤ t = 150"),
        ({**TIE, "ultimate_kn": 93}, "no reason"),
        ({**TIE, "ultimate_kn": 141, "reason": "x"}, "≤ Pub = 140.14"),
        ({**ANCHOR, "concrete": {**CONCRETE, "edges_x_mm": [30]}}, "> head_mm/2"),
        ({**ANCHOR, "concrete": {**CONCRETE, "neighbours_mm": [[0, 0]]}}, "≥ head_mm"),
        (
            {**ANCHOR, "concrete": {**CONCRETE, "edges_x_mm": [100], "neighbours_mm": [[-200, 0]]}},
            "beyond an edge",
        ),
        ({**ANCHOR, "concrete": {**CONCRETE, "cone_area_mm2": 6e5, "reason": "x"}}, "π·le·(le + D)"),
    ],
)
def test_impossible_bolts_name_the_limit(tmp_path, joint, words):
    assert words in refusal(tmp_path, joint)


def test_a_wall_cannot_borrow_the_tie_down_of_a_stronger_panel(tmp_path):
    wall = {
        "kind": "clt",
        "panel": "three",
        "tie_down": "j",
        "tie_down_edge_mm": 185,
        "shear_connector": "j",
        "shear_connector_count": 2,
        "bearing_stiffness_n_per_mm3": 15,
    }
    assert "weaker than `five`" in refusal(tmp_path, TIE, wall_types={"w": wall})


@pytest.mark.parametrize(("depth_mm", "status"), [(90, "NG"), (120, "OK")])
def test_the_bolt_must_yield_before_its_washer_crushes_the_panel(tmp_path, depth_mm, status):
    """The shank of an M20 ABR bolt has 260 mm²."""
    (check,) = calculate(tmp_path, {"j": TIE | {"washer_depth_mm": depth_mm}}).checks(name="washer_bearing")
    assert (check.capacity, check.status) == (pytest.approx(9.72 * (100 * depth_mm - 260) / 1e3), status)
