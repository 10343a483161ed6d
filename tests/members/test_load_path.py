"""Columns on beams, wind on roofs, and the outer wall under eaves, against hand statics."""

import pytest
from pytest import approx

import tairyoku
from tairyoku.model.building import BuildingModel
from tairyoku.project.building import Building
from tairyoku.tables.loads import Climate
from tairyoku.tables.takedown import AxialLoad
from tests.members.hut import (
    DEAD,
    LEVEL,
    LIVE_FLOOR,
    NORTH,
    OUTLINE,
    PLATFORM,
    SOUTH,
    WEIGHT,
    beam,
    columns,
    deck,
    hut,
    only,
)  # fmt: skip
from tests.support import ROOT

FULL = (DEAD + LIVE_FLOOR) * 1.5 + WEIGHT
ROOF = LEVEL | {"build_up": "roof"}
WIND = {"speed_m_per_s": 34}


def axial(results):
    return {(row.element, row.level): row for row in results.read(AxialLoad)}


def two_storeys(run, place=(1000, 3000), members=PLATFORM):
    return run(
        members, levels=[LEVEL, ROOF], columns=[*columns(OUTLINE), *columns([*OUTLINE, place], level=2)]
    )


def test_a_column_on_a_beam_loads_it_and_the_columns_below(run):
    results = two_storeys(run)
    loads = axial(results)
    post_kn = loads["C4", 2].dead_kn
    assert post_kn > 1
    assert only(results, "N", "shear").demand == approx(FULL * 2 + 0.75 * post_kn)
    own_kn = (DEAD * 1.5 + WEIGHT) * 2
    assert loads["C3", 1].dead_kn == approx(loads["C3", 2].dead_kn + own_kn + 0.75 * post_kn)
    assert loads["C2", 1].dead_kn == approx(loads["C2", 2].dead_kn + own_kn + 0.25 * post_kn)
    assert not results.checks(name="transfer")
    assert {check.demand for check in results.checks(name="vertical_balance")} == {0}


@pytest.mark.parametrize("share", [0.5, 1, 3])
def test_a_load_typed_for_that_column_is_not_counted_twice(run, share):
    post_kn = float(axial(two_storeys(run))["C4", 2].dead_kn)
    typed = NORTH | {"loads": [{"case": "dead", "point_kn": share * post_kn, "at_mm": 3000 - 2000}]}
    results = two_storeys(run, members=PLATFORM | {"beams": [SOUTH, typed]})
    assert only(results, "N", "shear").demand == approx(FULL * 2 + 0.75 * max(share, 1) * post_kn)


def test_a_column_on_a_beam_on_beams_reaches_all_four_columns(run):
    across = beam("M", (1000, 0), (1000, 3000))
    members = PLATFORM | {"beams": [SOUTH, NORTH, across]}
    loads, plain = axial(two_storeys(run, (1000, 1000), members)), (DEAD * 1.5 + WEIGHT) * 2
    for name, lengthwise, crosswise in (
        ("C0", 0.75, 2 / 3),
        ("C1", 0.25, 2 / 3),
        ("C2", 0.25, 1 / 3),
        ("C3", 0.75, 1 / 3),
    ):
        expected = (
            loads[name, 2].dead_kn + plain + lengthwise * (1.5 * WEIGHT + crosswise * loads["C4", 2].dead_kn)
        )
        assert loads[name, 1].dead_kn == approx(expected)


def test_a_column_on_the_deck_alone_is_not_checked(run):
    assert only(two_storeys(run, (2000, 1500)), "C4", "transfer").status == "not checked"


def test_wind_lifts_the_roof_and_more_so_its_eaves(run):
    eaves = [[0, -600], [4000, -600], [4000, 3600], [0, 3600]]
    members = PLATFORM | {"decks": [deck(hold_down="hanger")]}
    results = run(members, until="roof", levels=[ROOF | {"outline_mm": eaves}], wind=WIND)
    q = results.read(Climate)[0].velocity_pressure_n_per_m2 / 1e3
    per_metre = q * 2.1 + 0.8 * q * 0.6
    assert [row.wind_uplift_kn for row in results.read(AxialLoad)] == approx([2 * per_metre] * 4)
    assert only(results, "F", "uplift_connection").demand == approx(per_metre - 0.5 * 2.1)
    loose = run(PLATFORM, levels=[ROOF], wind=WIND)
    assert "hold_down" in only(loose, "F", "uplift").reason.en


def test_what_spans_between_members_with_a_tributary_width_is_owed(run):
    results = run({"beams": [SOUTH | {"tributary_mm": 3000}, NORTH | {"tributary_mm": 3000}]})
    assert only(results, "", "between_members").status == "not checked"


def test_a_deck_rests_on_a_sloping_frame_member(run):
    nodes = [
        {"name": "a", "x_mm": 0, "y_mm": 3000, "support": "pin"},
        {"name": "b", "x_mm": 4000, "y_mm": 3000, "z_mm": 3000, "support": "roller"},
    ]
    member = {"name": "m", "section": "beam", "nodes": ["a", "b"], "carries_deck": True}
    frame = {"name": "T", "level": 1, "planar": True, "nodes": nodes, "members": [member]}
    results = run({"decks": [deck()], "beams": [SOUTH], "frames": [frame]})
    assert only(results, "T: m", "bending").demand == approx((FULL + WEIGHT / 4) * 2, rel=1e-3)
    assert axial(results)["C2", 1].dead_kn == approx(DEAD * 3 + WEIGHT * 2.5)


def test_an_outer_wall_needs_a_beam_under_it(run):
    upper = {
        "levels": [LEVEL, ROOF | {"outer_wall": "roof"}],
        "columns": [*columns(OUTLINE), *columns(OUTLINE, 2)],
    }
    assert only(run(PLATFORM, **upper), "", "outer_wall").status == "not checked"
    sides = [beam("W", OUTLINE[0], OUTLINE[3]), beam("E", OUTLINE[1], OUTLINE[2])]
    results = run(PLATFORM | {"beams": [SOUTH, NORTH, *sides]}, **upper)
    assert not results.checks(name="outer_wall")
    assert only(results, "W", "bending").demand == approx((WEIGHT + 0.5 * 3) * 9 / 8)


def test_the_outer_wall_of_an_l_shape_stays_on_its_columns():
    walls = [(0, 0), (6000, 0), (6000, 3000), (3000, 3000), (3000, 6000), (0, 6000)]
    eaves = [(-600, -450), (6600, -450), (6600, 3450), (3600, 3450), (3600, 6450), (-600, 6450)]
    config = hut(None) | {"levels": [ROOF | {"outline_mm": eaves}], "columns": columns(walls)}
    edges = BuildingModel(Building(format=1, **config)).outer_wall(1)
    assert sorted(tuple(map(round, edge.start)) for edge in edges) == sorted(walls)


def test_a_storey_that_is_not_carried_down_whole_has_no_verdict():
    checks = tairyoku.calculate(ROOT / "config/buildings/awakurando.yaml").tables["checks"]
    assert "not checked" in set(checks[checks.name == "shear_balance"].status)
