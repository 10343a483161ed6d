"""Walls that stand on beams."""

from pytest import approx

from tests.post_and_beam.cases import Solved, any_way_round, case

EI = 10 * 105 * 270**3 / 12
"""Of the beam under the wall, in kN·mm²."""
RIGID = 6.5 * 1.96 * 1.82 * 150 / 2800


def wall_on_beam():
    config = case("house")
    config["wall_types"]["W65"] = {"kind": "braced", "brace": "45x90", "crossed": True, "multiplier": 6.5}
    wall = {
        "name": "W",
        "level": 2,
        "type": "W65",
        "x_mm": 3640,
        "y_mm": 910,
        "angle_deg": 90,
        "length_mm": 1820,
    }
    config["walls"].append(wall)
    config["columns"].append({"name": "MID", "level": 2, "x_mm": 3640, "y_mm": 1820})
    config["members"]["sections"]["G"]["depth_mm"] = 270
    return config


def factor(flexibility):
    return 1 / (1 + RIGID * flexibility * (2800 / 1820) ** 2)


@any_way_round
def test_a_wall_that_ends_at_midspan_keeps_a_third_of_its_stiffness(turned):
    solved = Solved(wall_on_beam(), turned)
    row = solved.row("frame_walls", wall="W")
    assert row.beam_factor == approx(factor(3640**3 / (48 * EI))) == approx(0.37, abs=0.005)
    assert row.stiffness_kn_per_mm == approx(RIGID * row.beam_factor)
    assert solved.owes("wall_on_beam") == {"OK"}
    strengths = solved.rows("checks", name="storey_shear", level=2).capacity
    assert strengths.max() == approx(2.5 * 1.96 * 7.28 + row.beam_factor * row.allowable_kn)


def test_a_beam_on_a_beam_adds_its_own_deflection():
    config = wall_on_beam()
    config["columns"] = [row for row in config["columns"] if row["name"] != "C1_3640_3640"]
    ends = {"start_x_mm": 1820, "start_y_mm": 3640, "end_x_mm": 5460, "end_y_mm": 3640}
    config["members"]["beams"].append({"name": "lintel", "level": 1, "section": "G"} | ends)
    row = Solved(config).row("frame_walls", wall="W")
    # The lintel keeps 0.81 of its stiffness, for the beam housed in it and the column on it.
    assert row.beam_factor == approx(factor((1 + 0.5**2 / 0.81) * 3640**3 / (48 * EI)))


def test_a_wall_over_nothing_is_not_checked():
    config = wall_on_beam()
    config["members"] |= {"beams": [], "decks": []}
    assert Solved(config).owes("wall_on_beam") == {"not checked"}


def test_a_single_brace_loads_its_beam_at_its_strength_in_compression():
    def bending(**wall_type):
        config = wall_on_beam()
        config["wall_types"]["W65"] = {"kind": "braced", "brace": "45x90"} | wall_type
        return Solved(config).rows("member_diagrams", level=1).moment_knm.map(max).sum()

    assert bending() == approx(bending(crossed=True, multiplier=2.5))
    assert bending() > bending(crossed=True, multiplier=2.0)
