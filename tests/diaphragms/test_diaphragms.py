"""A floor in its own plane, against the closed forms of a beam."""

import random

import pytest
import shapely
from pytest import approx

from tairyoku.building.diaphragms.free_bodies import FloorInPlane
from tairyoku.codes.roof import chord_force
from tairyoku.errors import InputError
from tairyoku.model.geometry import Line
from tests.loads.buildings import moved
from tests.post_and_beam.cases import Solved, any_way_round, case

BOX = shapely.box(0, 0, 9000, 3000)


def floor(shape, pushes, start=0, end=3000, **keys):
    """Loaded along Y, on walls at these X."""
    return FloorInPlane(
        shape, [(Line((x, start), (x, end)), force) for x, force in pushes.items()], 90, **keys
    )


def worst_shear(one):
    cut = max(one.cuts(), key=lambda cut: cut.shear_kn / cut.length_mm)
    return cut.shear_kn, cut.length_mm


@pytest.mark.parametrize(
    ("pushes", "shear_kn", "moment_knm"),
    [
        ({0: 45, 9000: 45}, 45, 90 * 9 / 8),
        ({0: 22.5, 6000: 67.5}, 37.5, 45),
        ({0: 45, 4500: -20, 9000: 45}, 45, 70 * 9 / 8 + 20 * 9 / 4),
        ({4500: 90}, 45, 45 * 2.25),
        # A triangular load, which alone balances these.
        ({0: 30, 9000: 60}, 60, 0.1283 * 90 * 9),
    ],
)
def test_shear_and_moment_are_those_of_a_beam(pushes, shear_kn, moment_knm):
    assert worst_shear(floor(BOX, pushes)) == approx((shear_kn, 3000), rel=1e-3)
    assert max(cut.moment_knm for cut in floor(BOX, pushes).cuts()) == approx(moment_knm, rel=1e-2)


def test_a_void_shortens_the_cut_and_bends_the_strips_beside_it():
    holed = floor(BOX.difference(shapely.box(1000, 500, 3000, 2500)), {0: 45, 9000: 45}, by_width=True)
    assert worst_shear(holed) == approx((35, 1000), rel=1e-3)
    cut = max(holed.cuts(), key=lambda cut: cut.shear_kn / cut.length_mm)
    force = chord_force(cut.moment_knm, cut.depth_mm, cut.axial_kn, 35, cut.void_arm_mm)
    assert force == approx(40 / 3 + 35, rel=1e-3)


def test_each_wing_is_a_free_body():
    """One wing has a wall at its tip. The other hangs from the middle, whatever that wall takes."""
    shape = shapely.box(0, 0, 6000, 3000).difference(shapely.box(3000, 1000, 6000, 2000))
    wings = FloorInPlane(shape, [(Line((0, 0), (0, 3000)), 8.25), (Line((6000, 0), (6000, 1000)), 6.75)], 90)
    at_root = [cut.shear_kn for cut in wings.cuts() if -3001 < cut.across_mm < -3000]
    assert sorted(at_root) == approx([3, 3.75], rel=1e-3)


def test_a_wall_beyond_the_edge_and_square_to_it_loads_no_collector():
    pushes = [(Line((x, 0), (x, 1000)), 45) for x in (0, 9000)] + [(Line((9500, 1500), (11000, 1500)), 0)]
    assert [force for force, _ in FloorInPlane(BOX, pushes, 90).collectors()] == approx([30, 30], rel=1e-3)


def test_a_short_wall_needs_a_collector():
    forces = [force for force, _ in floor(BOX, {0: 45, 9000: 45}, end=1000).collectors()]
    assert forces == approx([30, 30], rel=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_the_forces_close_at_a_free_edge(seed):
    draw = random.Random(seed).uniform
    shape = shapely.box(0, 0, 9000, 7000).difference(
        shapely.box(draw(2000, 7000), draw(2000, 5000), 9000, 7000)
    )
    pushes = [(Line(*((draw(500, 8500), draw(500, 1900)) for _ in "ab")), draw(-10, 30)) for _ in range(6)]
    for by_width in (False, True):
        *_, last = FloorInPlane(shape, pushes, 90, by_width=by_width).cuts()
        assert (last.shear_kn, last.moment_knm, last.axial_kn) == approx((0, 0, 0), abs=0.01)


def house(**keys):
    config = case("house")
    for diaphragm in config["roof"]["diaphragms"]:
        diaphragm.update(keys)
    return config


@any_way_round
def test_the_chords_of_a_house_take_its_moment_over_its_depth(turned):
    solved = Solved(house(splice="strap_bolt"), turned)
    storey = solved.row("storeys", level=2)
    wind_kn = max(storey.wind_shear_x_kn, storey.wind_shear_y_kn)
    assert solved.ratio("chord", level=2) == approx(wind_kn * 7.28 / 8 / 3.64 / 7.5, rel=1e-3)
    assert solved.owes("diaphragm_chords") == solved.owes("diaphragm_shear") == {"OK"}


def test_a_splice_has_to_be_named_and_strong_enough():
    assert Solved(house()).owes("diaphragm_chords") == {"not checked"}
    assert Solved(house(splice="cramp")).owes("diaphragm_chords") == {"NG"}
    with pytest.raises(InputError, match="strap_bolt"):
        Solved(house(splice="strap_blot"))


def test_each_zone_between_wall_lines_is_checked_with_the_strength_of_its_own_sheathing():
    config = house(roof_allowable_kn_per_m=2)
    config["walls"].append(config["walls"][-1] | {"name": "Y22", "x_mm": 1820})
    rows = Solved(config).rows("checks", name="diaphragm", level=2)
    assert dict(zip(rows.element, rows.capacity, strict=True)) == approx(
        {"y 0–3640": 2, "x 0–1820": 2, "x 1820–7280": 2}
    )


def test_an_oblique_house_is_cut_along_its_walls():
    config = house(splice="strap_bolt")
    for key in ("members", "foundation", "wind"):
        del config[key]
    square, oblique = Solved(config), Solved(moved(config, 37, mirror=True))
    for name in ("diaphragm", "chord", "collector"):
        assert oblique.ratio(name) == approx(square.ratio(name), rel=1e-3)
