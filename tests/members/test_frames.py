"""General frames from the config."""

import math

import pytest

from tairyoku.errors import InputError
from tairyoku.tables.members import FrameDisplacement, FrameReaction, MemberDiagram, SupportLoad
from tests.members.hut import LEVEL, LONG_MOMENT, only, sag_mm


def node(name, x, y=0, z=0, **keys):
    return {"name": name, "x_mm": x, "y_mm": y, "z_mm": z} | keys


def member(nodes, section="beam", **keys):
    return {"name": nodes, "section": section, "nodes": list(nodes)} | keys


def frame(nodes, members, **keys):
    return {"frames": [{"name": "T", "self_weight": False, "nodes": nodes, "members": members} | keys]}


def line(kn_per_m, case="dead", **keys):
    return {"case": case, "line_kn_per_m": kn_per_m} | keys


def gable(*, tie=True, loads=(), **keys):
    nodes = [
        node("A", 0, support="pin"),
        node("B", 2000, z=500),
        node("C", 4000, support="roller" if tie else "pin"),
    ]
    rafters = [member(name, pinned="end", tributary_mm=2000, loads=list(loads)) for name in ("AB", "CB")]
    return frame(nodes, rafters + [member("AC", "rod")] * tie, **{"level": 1, "planar": True} | keys)


ROOF = {"levels": [LEVEL | {"build_up": "roof"}], "snow": {"depth_mm": 500}}
SIMPLE = [node("A", 0, support="pin"), node("B", 4000, support="pin")]


def test_tie_takes_the_thrust_of_a_gable(run):
    results = run(gable(), **ROOF)
    tie = only(results, "T: AC", "tie")
    assert (tie.demand, tie.capacity) == pytest.approx((1.5 * 4**2 / 8 / 0.5, 30))
    assert [row.snow_kn for row in results.read(SupportLoad)] == pytest.approx([2, 2])
    assert not results.checks(status="not checked", group="frames")
    assert not results.checks(name="sway")


def test_thrust_without_a_tie_is_not_passed_over(run):
    assert only(run(gable(tie=False), **ROOF), "T", "thrust").status == "not checked"


def test_suction_slackens_the_tie_and_lifts_the_supports(run):
    results = run(gable(loads=[line(-2, "wind")]), **ROOF)
    assert only(results, "T: AC", "slack").status == "NG"
    assert only(results, "T", "uplift").status == "not checked"


def test_combinations_in_a_heavy_snow_area(run):
    loads = [line(1), line(2, "live"), line(4, "snow"), line(8, "wind"), line(16, "seismic")]
    results = run(frame(SIMPLE, [member("AB", loads=loads)]), snow={"depth_mm": 1000})
    totals = {row.combination.en.split()[-1]: row.z_kn / 2 for row in results.read(FrameReaction)}
    assert totals == pytest.approx(
        {
            "G+P": 3,
            "G+P+0.7S": 5.8,
            "G+P+S": 7,
            "G+P+W": 11,
            "G+P+0.35S+W": 12.4,
            "G+P+0.35S+K": 20.4,
            "G+P+0.35S−K": -11.6,
            "G+W": 9,
        }
    )


def test_rolled_beam_bends_about_both_axes(run):
    results = run(frame(SIMPLE, [member("AB", roll_deg=30, unbraced_mm=0, loads=[line(2)])]))
    weak = 1.1 / 3 * 15 * 300 * 120**2 / 6 / 1e6
    assert only(results, "T: AB", "combined").demand == pytest.approx(
        4 * math.cos(math.pi / 6) / LONG_MOMENT + 2 / weak
    )


def test_bent_cantilever_twists(run):
    nodes = [
        node("A", 0, support="fixed"),
        node("B", 1000),
        node("C", 1000, 500, loads=[{"case": "dead", "point_kn": 2}]),
    ]
    results = run(frame(nodes, [member("AB"), member("BC")]))
    # Timoshenko's table gives α = 0.258 for sides of 2.5 to 1.
    twist = 1e6 / (0.258 * 300 * 120**2) / (1.1 / 3 * 2.1)
    shear = 1.5 * 2e3 / (120 * 300) / (1.1 / 3 * 2.7)
    assert only(results, "T: AB", "combined_shear").demand == pytest.approx(twist + shear, rel=0.05)


def test_splitting_a_span_never_eases_its_deflection(run):
    nodes = [*SIMPLE, node("M", 2000)]
    whole = only(run(frame(nodes, [member("AMB", loads=[line(2)])])), "T: AMB", "deflection")
    assert (whole.demand, whole.capacity) == pytest.approx((2 * sag_mm(2), 4000 / 300))
    halves = run(frame(nodes, [member(name, loads=[line(2)]) for name in ("AM", "MB")]))
    assert only(halves, "T: AM", "deflection").ratio >= whole.ratio


def portal(angle_deg=0, **keys):
    x, y = 4000 * math.cos(math.radians(angle_deg)), 4000 * math.sin(math.radians(angle_deg))
    nodes = [
        node("A", 0, support="pin"),
        node("B", 0, z=3000),
        node("C", x, y, 3000),
        node("D", x, y, support="pin"),
    ]
    return frame(
        nodes,
        [member("AB", **keys), member("BC", loads=[line(2)], **keys), member("CD", **keys)],
        planar=True,
    )


def test_portal_needs_its_buckling_lengths(run):
    assert only(run(portal()), "T: AB", "sway").status == "not checked"
    results = run(portal(buckling_length_mm=7000))
    assert not results.checks(name="sway")
    assert only(results, "T: AB", "slenderness").demand == pytest.approx(7000 * math.sqrt(12) / 120)


def test_planar_frame_may_stand_at_any_angle(run):
    straight = run(portal())
    moments = [row.moment_knm for row in straight.read(MemberDiagram)]
    drops = [row.z_mm for row in straight.read(FrameDisplacement)]
    turned = run(portal(angle_deg=53))
    for row, expected in zip(turned.read(MemberDiagram), moments, strict=True):
        assert row.moment_knm == pytest.approx(expected, abs=1e-5)
    assert [row.z_mm for row in turned.read(FrameDisplacement)] == pytest.approx(drops, abs=1e-5)


@pytest.mark.parametrize(
    ("members", "message"),
    [
        (gable(planar=False), r"nodes\[C\].*node `C` is free in y"),
        (portal(pinned="both"), "node `[BC]` is free in x"),
        (frame(SIMPLE, [member("AB")]), "no load"),
        (frame(SIMPLE, [member("AX")]), "no node `X`"),
        (frame([*SIMPLE, node("M", 2000, z=300)], [member("AMB")]), "straight line"),
        (frame(SIMPLE, [member("AB", tributary_mm=900)]), "no floor or roof"),
        (
            frame(
                [SIMPLE[0], node("B", 3000, support="roller")],
                [member("AB", loads=[line(1)])],
                level=1,
                planar=True,
            ),
            "under this support",
        ),
        (frame([SIMPLE[0], node("B", 3000, support="hinge")], [member("AB")]), "support"),
    ],
)
def test_bad_frames_are_named(run, members, message):
    with pytest.raises(InputError, match=message) as caught:
        run(members)
    assert caught.value.problems[0].line
