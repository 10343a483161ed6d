"""Decks and beams that find their supports in the plan, against hand calculations."""

import math

import pytest
import shapely

from tairyoku.errors import InputError
from tairyoku.tables.members import CarriedArea, SupportLoad
from tairyoku.tables.obligations import Obligation
from tests.members.hut import (
    DEAD,
    EI,
    GA,
    LEVEL,
    LIVE_FLOOR,
    LIVE_FRAME,
    LIVE_SEISMIC,
    LONG_MOMENT,
    NORTH,
    OUTLINE,
    PLATFORM,
    SOUTH,
    WEIGHT,
    beam,
    columns,
    deck,
    only,
    sag_mm,
)
from tests.support import compute, example_config, write_config

FULL = 1.5 * (DEAD + LIVE_FLOOR) + WEIGHT
SUSTAINED = 1.5 * (DEAD + LIVE_SEISMIC) + WEIGHT


def test_deck_on_two_beams(run):
    results = run(PLATFORM, until="columns")
    assert only(results, "F", "bending").demand == pytest.approx((DEAD + LIVE_FLOOR) * 3**2 / 8)
    bending, deflection = only(results, "S", "bending"), only(results, "S", "deflection")
    assert (bending.demand, bending.capacity) == pytest.approx((FULL * 4**2 / 8, LONG_MOMENT))
    assert only(results, "S", "shear").demand == pytest.approx(FULL * 2)
    assert (deflection.demand, deflection.capacity) == pytest.approx((2 * sag_mm(SUSTAINED), 4000 / 300))
    frequency = (
        math.pi / (2 * 4000**2) * math.sqrt(EI * 9806.65 / SUSTAINED / (1 + math.pi**2 * EI / (GA * 4000**2)))
    )
    assert only(results, "S", "frequency").capacity == pytest.approx(frequency, rel=1e-3)
    assert only(results, "S", "embedment").capacity == pytest.approx(1.1 / 3 * 4.8 * 120 * 120 / 1e3)
    for row in results.read(SupportLoad):
        assert (row.dead_kn, row.live_frame_kn) == pytest.approx((3 * DEAD + 2 * WEIGHT, 3 * LIVE_FRAME))
    column = only(results, "C0", "buckling")
    reduction = 1.3 - 0.01 * 3000 * math.sqrt(12) / 120
    assert column.demand == pytest.approx(3 * (DEAD + LIVE_FRAME) + 2 * WEIGHT)
    assert column.capacity == pytest.approx(1.1 / 3 * reduction * 16.7 * 120**2 / 1e3)


def test_tributary_width_is_cut_at_the_outline_and_the_rest_is_flagged(run):
    results = run({"beams": [SOUTH | {"tributary_mm": 3000, "girder": True}]}, until="takedown")
    assert only(results, "S", "bending").demand == pytest.approx((1.5 * (DEAD + LIVE_FRAME) + WEIGHT) * 2)
    assert "6.0 m²" in only(results, "", "bare_area").reason.en
    assert only(results, "", "load_balance").demand == pytest.approx(0, abs=1e-6)


def test_beam_on_beams_hangs_by_its_connection(run):
    cross = beam("X", (1000, 0), (1000, 3000), tributary_mm=2000, connection="hanger")
    results = run({"beams": [cross, SOUTH, NORTH]}, until="roof")
    reaction = (2 * (DEAD + LIVE_FLOOR) + WEIGHT) * 1.5
    assert only(results, "S", "bending").demand == pytest.approx(reaction * 0.75 + WEIGHT * 1.5)
    hanger = only(results, "X", "end_connection")
    assert (hanger.demand, hanger.capacity) == pytest.approx((reaction, 20 * 1.1 / 2))
    assert not results.checks(element="X", name="embedment")
    # Nothing holds this beam sideways between its columns.
    lateral = 1.27 - 0.027 * math.sqrt(1.9 * 4000 * 300 / 120**2)
    assert only(results, "S", "bending").capacity == pytest.approx(lateral * LONG_MOMENT)


def test_continuity_moves_load_to_the_middle(run):
    posts = columns([*OUTLINE, (2000, 0)])
    for continuous in (False, True):
        results = run(
            {"decks": [deck()], "beams": [SOUTH | {"continuous": continuous}, NORTH]}, columns=posts
        )
        redundant = (5 * 4000**4 / (384 * EI) + 4000**2 / (8 * GA)) / (4000**3 / (48 * EI) + 4000 / (4 * GA))
        assert only(results, "S", "embedment").demand == pytest.approx(
            FULL * (redundant / 1e3 if continuous else 2)
        )


def test_overhang_lifts_its_back_span(run):
    posts = columns([(0, 0), (1500, 0), *OUTLINE[2:]])
    assert only(run(PLATFORM, columns=posts), "S", "uplift").status == "not checked"
    results = run(PLATFORM | {"beams": [SOUTH | {"hold_down": "hanger"}, NORTH]}, until="roof", columns=posts)
    # Live load on the overhang alone lifts it most.
    live = LIVE_FLOOR * 1.5
    lift_kn = (FULL - live) * 4 * 0.5 / 1.5 + live * 2.5**2 / 2 / 1.5
    assert only(results, "S", "uplift_connection").demand == pytest.approx(lift_kn)
    assert only(results, "S", "deflection").status == "NG"


@pytest.mark.parametrize(
    ("depth_mm", "heavy", "case", "snow", "factor"),
    [
        (900, False, "short-term snow G+P+S", 1.8, 1.6),
        (20, False, "long-term G+P", 0, 1.1),
        (100, True, "long-term G+P", 0, 1.1),
    ],
)
def test_governing_combination(run, depth_mm, heavy, case, snow, factor):
    results = run(
        PLATFORM, levels=[LEVEL | {"build_up": "roof"}], snow={"depth_mm": depth_mm, "heavy": heavy}
    )
    bending = only(results, "S", "bending")
    assert bending.case.en == case
    assert bending.ratio == pytest.approx((1.5 * (0.5 + snow) + WEIGHT) * 2 / (LONG_MOMENT * factor / 1.1))
    assert not results.checks(name="frequency")


def test_heavy_snow_deflection_is_judged_against_the_long_term_limit(run):
    results = run(PLATFORM, levels=[LEVEL | {"build_up": "roof"}], snow={"depth_mm": 1000})
    deflection = only(results, "S", "deflection")
    assert (deflection.case.en, deflection.capacity) == ("long-term snow", pytest.approx(20))
    assert deflection.demand == pytest.approx(2 * sag_mm(0.75 + WEIGHT) + 0.7 * sag_mm(3))


def test_rafters_deflect_more_than_their_projection(run):
    flat, steep = (
        only(run(PLATFORM, levels=[LEVEL | {"build_up": "roof", "roof_slope_deg": slope}]), "F", "deflection")
        for slope in (0, 45)
    )
    assert (steep.demand, steep.capacity) == pytest.approx((2 * flat.demand, math.sqrt(2) * flat.capacity))


def test_loads_from_above_reach_the_members_but_the_takedown_counts_them_once(run):
    tank = {"name": "tank", "weight_kn": 4, "x_mm": 2000, "y_mm": 1500}
    levels = [LEVEL | {"point_loads": [tank]}, LEVEL | {"build_up": "roof", "outer_wall": "roof"}]
    posts = [*columns(OUTLINE), *columns([*OUTLINE, (2000, 3000)], level=2)]
    results = run(PLATFORM, until="roof", levels=levels, columns=posts)
    assert only(results, "F", "bending").demand == pytest.approx((DEAD + LIVE_FLOOR) * 9 / 8 + 4 * 3 / 4)
    assert only(results, "S", "shear").demand == pytest.approx((FULL + 0.5 * 3) * 2 + 1)
    assert only(results, "", "load_balance").demand == pytest.approx(0, abs=1e-6)


def test_beams_that_carry_no_floor_still_hand_down_their_weight(run):
    results = run({"beams": [SOUTH]}, until="takedown")
    assert sum(row.self_weight_kn for row in results.read(CarriedArea)) == pytest.approx(4 * WEIGHT)
    assert only(results, "", "load_balance").demand == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("angle_deg", [0, 37, 180])
def test_triangle_gives_the_same_results_however_it_is_turned(run, angle_deg):
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    a, b, c = ([x * cos - y * sin + 700, x * sin + y * cos] for x, y in ((0, 0), (4000, 0), (0, 3000)))
    members = {"decks": [deck(angle_deg=90 + angle_deg)], "beams": [beam("S", a, b), beam("D", b, c)]}
    results = run(members, levels=[LEVEL | {"outline_mm": [a, b, c]}], columns=columns([a, b, c]))
    live = [row.live_frame_kn / LIVE_FRAME for row in results.read(SupportLoad)]
    assert sum(live) == pytest.approx(6)
    assert live == pytest.approx([2, 2, 2], rel=0.01)


def test_lintel_bears_on_the_ends_of_clt_walls(run):
    panel = {
        "kind": "clt", "panel": "clt", "tie_down": "hanger", "tie_down_edge_mm": 100, "shear_connector": "hanger",
        "shear_connector_count": 2, "bearing_stiffness_n_per_mm3": 15,
    }  # fmt: skip
    walls = [
        {"name": name, "level": 1, "type": "clt", "x_mm": x, "y_mm": y, "angle_deg": 0, "length_mm": length}
        for name, x, y, length in (("A", 500, 0, 1000), ("B", 3500, 0, 1000), ("C", 2000, 3000, 4000))
    ]
    # This beam's end cuts a narrow strip beside wall A, which is still the lintel's to carry.
    beams = [SOUTH, beam("N", (1100, 3000), (4000, 3000))]
    results = run(PLATFORM | {"beams": beams}, columns=[], walls=walls, wall_types={"clt": panel})
    assert only(results, "S", "bending").demand == pytest.approx(FULL * 2**2 / 8)
    wall = only(results, "S", "wall_bearing")
    reduction = 3000 / (6000 * math.sqrt(12) / 150) ** 2
    assert (wall.demand, wall.capacity) == pytest.approx((FULL, 1.1 / 3 * 8.1 * reduction * 150 * 200 / 1e3))
    assert [row.live_frame_kn / LIVE_FRAME for row in results.read(SupportLoad)] == pytest.approx([3, 3, 6])


@pytest.mark.parametrize("house", ["clt_house", "post_and_beam_house"])
def test_houses_pass_and_their_whole_load_is_carried_down(example, house):
    results = example(f"buildings/{house}", until="roof")
    checks = [
        one
        for group in ("members", "deflection", "bearing", "roof_diaphragm", "roofing", "frames")
        for one in results.checks(group=group)
    ]
    assert {check.status for check in checks} == {"OK"}
    assert only(results, "", "load_balance").demand == pytest.approx(0, abs=1e-3)
    carried = sum(
        shapely.Polygon(zip(row.x_mm, row.y_mm, strict=True)).area for row in results.read(CarriedArea)
    )
    levels = example_config(f"buildings/{house}")["levels"]
    assert carried == pytest.approx(sum(shapely.Polygon(level["outline_mm"]).area for level in levels))


def test_building_without_members_says_so(tmp_path):
    config = example_config("buildings/awakurando") | {"members": None, "roof": None}
    write_config(tmp_path, "buildings/bare", config)
    results = compute(tmp_path, "buildings/bare")
    for name in ("diaphragm", "roofing"):
        assert {check.status for check in results.checks(name=name)} == {"not checked"}
    owed = compute(tmp_path, "buildings/bare").read(Obligation)
    assert {row.status for row in owed if row.requirement == "area_support"} == {"not checked"}


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"decks": [deck()], "beams": [SOUTH]}, r"decks\[F@1\].*1 support"),
        ({"beams": [beam("S", (0, 0), (3000, 0))]}, r"\(3000, 0\) is free in z"),
        ({"beams": [SOUTH, beam("X", (2000, 500), (2000, 3000), rests_on=["S"])]}, "does not meet"),
        ({"beams": [SOUTH | {"rests_on": ["X"]}, beam("X", (2000, 0), (2000, 3000)), NORTH]}, "in a loop"),
        (PLATFORM | {"beams": [SOUTH | {"tributary_mm": 1000}, NORTH]}, "already carries"),
        ({"decks": [deck(outline_mm=[[5000, 0], [6000, 0], [6000, 900]])]}, "outside the level"),
        ({"decks": [deck(section="beam")]}, "need a spacing"),
        ({"beams": [SOUTH | {"section": "bean"}]}, "`beam`"),
        ({"beams": [SOUTH | {"section": "rod"}]}, "tie cannot"),
        ({"beams": [SOUTH | {"level": 2}]}, "no such level"),
        ({"beams": [SOUTH, SOUTH]}, "already names"),
        ({"beams": [beam("S", (0, 0), (4, 0))]}, "shorter than"),
        ({"beams": [SOUTH | {"notch_mm": 101}]}, "passes 1/3"),
        (
            {"beams": [SOUTH | {"loads": [{"case": "dead", "point_kn": 1, "at_mm": 4100}]}]},
            "not on the member",
        ),
        ({"beams": [SOUTH | {"loads": [{"case": "dead", "point_kn": 1}]}]}, "two kinds"),
    ],
)
def test_bad_input_is_named_with_its_line(run, members, message):
    with pytest.raises(InputError, match=message) as caught:
        run(members)
    assert caught.value.problems[0].line
