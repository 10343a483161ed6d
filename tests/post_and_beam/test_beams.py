"""Housings, wind beams, cantilevers and the choice of a beam's section, against statics by hand."""

import pytest
from pytest import approx

from tests.post_and_beam.cases import Solved, any_way_round, case

LONG, SHORT = 1.1 / 3, 2 / 3
# Ungraded Douglas fir, by Notice 1452, in N/mm².
FB, FS, FCV = 28.2, 2.4, 9.0


def fir(width_mm, depth_mm):
    return {
        "kind": "timber",
        "grade": "ungraded",
        "species": "douglas_fir",
        "width_mm": width_mm,
        "depth_mm": depth_mm,
        "unit_weight_kn_per_m3": 0,
    }


def beam(name, section, x0, y0, x1, y1, level=1, **more):
    ends = {"start_x_mm": x0, "start_y_mm": y0, "end_x_mm": x1, "end_y_mm": y1}
    return {"name": name, "level": level, "section": section} | ends | more


def named(rows, name):
    return next(row for row in rows if row["name"] == name)


def house():
    """7.28 m by 3.64 m, with columns and beams every 1.82 m."""
    config = case("house")
    del config["foundation"], config["soil"]
    config["members"]["sections"] |= {f"F{depth}": fir(105, depth) for depth in (120, 150, 180, 210, 240)}
    return config


def with_trimmer(carrier="F180", trimmer="F180", *, load_kn=8, **more):
    """Where the roof has no deck, T carries one load and ends in the middle of S. Both span 1.82 m."""
    config = house()
    config["members"]["beams"] += [
        beam("S", carrier, 1820, 910, 3640, 910, 2, connection="shoe", use="roof"),
        beam(
            "T",
            trimmer,
            2730,
            910,
            2730,
            2730,
            2,
            loads=[{"case": "dead", "point_kn": load_kn, "at_mm": 910}],
            **more,
        ),
        beam("N", "G", 1820, 2730, 3640, 2730, 2, connection="shoe"),
    ]
    config["members"]["decks"][1]["outline_mm"] = [[0, 0], [1820, 0], [1820, 3640], [0, 3640]]
    config["connections"] = {"shoe": {"kind": "declared", "allowable_kn": 30}}
    return config


@any_way_round
def test_a_housing_weakens_the_carrier_and_the_end_that_it_takes(turned):
    solved, reaction_n = Solved(with_trimmer(), turned), 4000
    moment = reaction_n * 1820 / 4
    assert solved.ratio("bending", element="S") == approx(moment / (LONG * FB * 105 * 180**2 / 6))
    assert solved.ratio("housing_bending", element="S") == approx(moment / (LONG * FB * 75 * 180**2 / 6))
    assert solved.ratio("embedment", element="T") == approx(reaction_n / (LONG * 0.8 * FCV * 105 * 30))
    assert solved.ratio("housed_shear", element="T") == approx(
        1.5 * reaction_n / (LONG * FS * 105 * 120**2 / 180)
    )


def test_a_housing_softens_the_carrier_unless_beams_lie_on_it():
    config = with_trimmer()
    housed = Solved(config).ratio("deflection", element="S")
    config["members"]["bearing"] = {"housing_mm": 0}
    solved = Solved(config)
    bending, shear = 1820**2 / (48 * 180**2 / 12), 1.2 * 15 / 4
    assert housed / solved.ratio("deflection", element="S") == approx(
        (bending / 0.91 + shear) / (bending + shear), rel=0.002
    )
    assert solved.rows("checks", name="housing_bending").empty
    assert solved.owes("override") == {"not checked"}


def test_a_deeper_beam_needs_a_hanger():
    assert Solved(with_trimmer("F150", "F240")).owes("member_supports", element="T") == {"not checked"}
    assert Solved(with_trimmer("F150", "F240", connection="shoe")).owes("member_supports", element="T") == {
        "OK"
    }


def test_a_column_on_a_beam_cuts_a_mortise_in_it():
    solved = Solved(case("wall_on_beam"))
    assert solved.ratio("housing_bending", element="G1_3640") == approx(1.05 * 105 / 90, abs=0.01)


@pytest.mark.parametrize(("load_kn", "chosen"), [(2, "F150"), (16, "F180"), (90, "F240")])
def test_a_beam_gets_the_lightest_section_that_passes(load_kn, chosen):
    # At a housing F150 takes 2.91 kN·m and F180 4.19, and 16 kN on T gives S 3.64. F120 is too shallow to house T.
    config = with_trimmer(["F240", "F150", "F180", "F120"], "F150", load_kn=load_kn)
    if load_kn > 2:
        named(config["members"]["beams"], "T")["connection"] = "shoe"
    assert Solved(config).row("members", member="S").section == chosen


def test_a_wall_on_a_chosen_beam_waits_for_its_section():
    config = case("wall_on_beam")
    config["members"]["sections"] |= {"thin": fir(105, 120), "deep": fir(120, 390)}
    named(config["members"]["beams"], "G1_3640")["section"] = ["thin", "deep"]
    solved = Solved(config)
    assert solved.row("members", member="G1_3640").section == "deep"
    assert "Give the chosen deep" in solved.row("obligations", requirement="wall_on_beam").reason


def with_void(*beams, depth_mm=1820):
    """The floor leaves the south wall bare from x = 1820 to 5460."""
    config = house()
    corners = [[1820, 0], [5460, 0], [5460, depth_mm], [1820, depth_mm]]
    config["levels"][0]["zones"] = [{"name": "V", "kind": "void", "outline_mm": corners}]
    named(config["members"]["beams"], "G1_3640")["start_y_mm"] = depth_mm
    config["members"]["beams"] += [beam("H", "G", 1820, depth_mm, 5460, depth_mm), *beams]
    return config


def wind_kn_per_m(solved):
    """On an outer wall of a closed building, Cf is 0.8 + 0.2."""
    storeys = solved.rows("levels").height_mm
    return solved.row("climate").velocity_pressure_n_per_m2 * storeys.sum() / 2 / 1e6


@any_way_round
def test_the_beam_beside_a_void_takes_the_wind(turned):
    solved = Solved(with_void(beam("W", "F120", 0, 0, 7280, 0)) | {"wind": {"speed_m_per_s": 38}}, turned)
    weak = wind_kn_per_m(solved) * 3640**2 / 8 / (SHORT * FB * 120 * 105**2 / 6)
    strong = solved.ratio("bending", element="W") * LONG / SHORT
    assert solved.ratio("wind_bending", element="W") == approx(weak + strong, rel=0.002)
    assert solved.owes("wind_beam") == {"NG"}


def test_a_beam_from_the_floor_halves_the_span():
    config = with_void(beam("W", "F120", 0, 0, 7280, 0))
    named(config["members"]["beams"], "G1_3640")["start_y_mm"] = 0
    solved = Solved(config)
    assert list(solved.rows("checks", name="wind_shear").demand) == approx([wind_kn_per_m(solved) * 0.91] * 2)
    assert solved.owes("wind_beam") == {"OK"}


def test_a_wind_beam_with_a_splice_is_not_checked():
    solved = Solved(with_void(beam("W1", "G", 0, 0, 3640, 0), beam("W2", "G", 3640, 0, 7280, 0)))
    assert "(1820, 0)" in solved.row("obligations", requirement="wind_beam", status="not checked").reason


def run_through(config, x_mm, y_mm):
    config["columns"] = [row for row in config["columns"] if row["name"] != f"C2_{x_mm}_{y_mm}"]
    named(config["columns"], f"C1_{x_mm}_{y_mm}")["top_level"] = 2


def slenderness(solved):
    return solved.rows("checks", name="slenderness")


def test_a_through_column_in_a_void_holds_its_wind_beams():
    config = with_void(beam("W", "G", 0, 0, 7280, 0))
    run_through(config, 3640, 0)
    solved = Solved(config)
    assert set(slenderness(solved).element) == {"C1_3640_0"}
    assert slenderness(solved).demand.max() == approx(
        solved.rows("levels").height_mm.sum() * 12**0.5 / 105, rel=0.002
    )
    assert len(solved.rows("checks", name="wind_bending")) == 2


def test_the_outer_wall_holds_the_columns_round_a_stairwell_without_typed_beams():
    config = house() | {"route": "prescriptive"}
    config["members"] |= {"beams": [], "decks": []}
    corners = [[0, 0], [2730, 0], [2730, 910], [0, 910]]
    config["levels"][0]["zones"] = [{"name": "V", "kind": "void", "outline_mm": corners}]
    run_through(config, 0, 0)
    assert Solved(config).owes("column") == {"OK"}


def test_a_beam_cannot_overhang_past_a_through_column():
    config = house()
    run_through(config, 1820, 0)
    named(config["members"]["beams"], "G1_1820")["start_y_mm"] = -910
    assert "Through column C1_1820_0" in Solved(config).row("checks", name="through_column").reason


def warnings(solved):
    return [text for text in solved.rows("notes", kind="warning").text if "cantilever" in text]


def test_an_accidental_cantilever_is_named_with_its_remedy():
    config = house()
    config["members"]["beams"] += [beam("X", "G", 0, 3640, 2730, 3640), beam("E", "G", -900, 0, 7280, 0, 2)]
    config["members"]["beams"] += [beam("Y", "G", 1820, 910, 6370, 910, 2, rests_on=["G2_1820", "G2_3640"])]
    inner, outer = sorted(warnings(Solved(config)), reverse=True)
    assert "Beam X has no support at its end (2730, 3640)" in outer and "910 mm from C1_1820_3640" in outer
    assert "If it rests on beam G2_5460" in inner


def test_a_floor_without_joists_is_a_deck_of_its_boards():
    config = house()
    strengths = {
        f"{key}_n_per_mm2": value
        for key, value in {"fc": 9, "ft": 9, "fb": 15, "fs": 1.2, "fcv": 6, "e": 5000}.items()
    }
    config["members"]["grades"] = {"plywood": strengths | {"reason": "Invented"}}
    config["members"]["sections"]["P"] = {
        "kind": "timber",
        "grade": "plywood",
        "width_mm": 1000,
        "depth_mm": 24,
    }
    config["members"]["decks"][0] |= {"section": "P", "spacing_mm": 1000}
    config["members"]["beams"] += [
        beam(f"B{x}", "G", x, 0, x, 3640, connection="shoe") for x in range(910, 7280, 1820)
    ]
    config["members"]["beams"] += [beam(f"E{y}", "G", 0, y, 7280, y) for y in (0, 3640)]
    config["connections"] = {"shoe": {"kind": "declared", "allowable_kn": 30}}
    solved = Solved(config)
    load = solved.row("area_loads", build_up="floor")
    moment = (load.dead_n_per_m2 + load.live_floor_n_per_m2) / 1e3 * 910**2 / 8
    assert solved.ratio("bending", element="D1") == approx(moment / (LONG * 15 * 1000 * 24**2 / 6))
    assert solved.owes("area_support") == {"OK"}
