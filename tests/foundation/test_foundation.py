import math

import pytest

from tairyoku.errors import InputError
from tairyoku.tables.foundation import BearingCapacity, FoundationBeam, FoundationCase, MatPanel
from tests.foundation.support import BEAM, SOIL, Run, beam, building, load, wall

MAT = {"thickness_mm": 200, "bars": "D13@200", "bar_centre_mm": 70}
SOFT = SOIL | {"subgrade_modulus_kn_per_m3": 500}


def one_beam(soil=SOFT, **more):
    """4 m long, 0.5 m wide and 1 m deep: 48 kN, and as good as rigid. The wall's shear acts 4 m above the soil."""
    return building([beam("G1", (0, 0), (4000, 0))], [wall("W", 2000, 0)], soil, **more)


def cases_of(run):
    return {row.case.en: row for row in run.read(FoundationCase)}


@pytest.mark.parametrize(("shear_kn", "peak"), [(15, 75 * (1 + 6 * 0.4 / 4)), (37.5, 2 * 150 / (3 * 0.5))])
def test_single_footing_by_hand(tmp_path, shear_kn, peak):
    run = Run(tmp_path, one_beam(), {"W": 102.0}, {"W": shear_kn})
    cases = cases_of(run)
    assert cases["G+P"].pressure_kn_per_m2 == pytest.approx(75, rel=0.002)
    for sense in "+−":
        assert cases[f"G{sense}K(0°)"].pressure_kn_per_m2 == pytest.approx(peak, rel=0.005)
    (overturning,), (sliding,) = run.named("overturning"), run.named("sliding")
    assert (overturning.demand, overturning.capacity) == pytest.approx(
        (4 * shear_kn + 0.2 * 48 * 0.5, 150 * 2)
    )
    assert (sliding.demand, sliding.capacity) == pytest.approx((shear_kn + 0.2 * 48, 0.5 * 150))
    assert run.checks["stability/earthquake/uplift"].demand == pytest.approx(0.25 * (shear_kn > 25), abs=0.01)
    short_term = run.read(BearingCapacity)[1]
    assert short_term.inclination_deg == pytest.approx(math.degrees(math.atan(sliding.demand / 150)))


def test_beam_forces_by_hand(tmp_path):
    """102 kN over the middle 2 m, against an even reaction over 4 m."""
    run = Run(tmp_path, one_beam(), {"W": 102.0})
    (row,) = run.read(FoundationBeam)
    assert (row.sagging_knm, row.shear_kn) == pytest.approx((102 * (4 - 2) / 8, 102 / 4), rel=0.002)
    (bending,) = run.named("beam_bending")
    assert bending.capacity == pytest.approx(2 * 387 * 195 * 7 / 8 * 910 / 1e6)


def test_footing_by_hand(tmp_path):
    footing = {"width_mm": 1500, "thickness_mm": 200, "bars": "D10@200"}
    run = Run(tmp_path, one_beam(section=BEAM | {"footing": footing}), {"W": 102.0})
    total_kn = 102 + 4 * (24 * (0.5 * 0.8 + 1.5 * 0.2) + 18 * 1.0 * 0.3)
    assert cases_of(run)["G+P"].reaction_kn == pytest.approx(total_kn)
    assert run.named("footing_bending")[0].demand == pytest.approx(
        (total_kn / 6 - 4.8) * 0.5**2 / 2, rel=0.005
    )


def test_no_equilibrium_is_ng_and_gives_no_number(tmp_path):
    run = Run(tmp_path, one_beam(), {"W": 102.0}, {"W": 10.0}, {"W": 80.0})
    check = run.checks["contact_pressure/mechanism/contact_pressure"]
    assert (check.status, check.ratio) == ("NG", None)
    assert "lifts off" in check.reason.en
    assert run.checks["stability/mechanism/overturning"].status == "NG"
    assert run.checks["foundation_beams/ultimate/foundation_beams"].status == "not checked"
    assert cases_of(run)["G+Ku(0°)"].pressure_kn_per_m2 is None
    assert {row.term for row in run.read(FoundationBeam)} == {"long", "short"}


def test_separate_beams_do_not_hold_each_other_down(tmp_path):
    beams = [beam("G1", (0, 0), (4000, 0)), beam("G2", (0, 5000), (4000, 5000))]
    config = building(beams, [wall("W", 2000, 0), wall("V", 2000, 5000)])
    run = Run(tmp_path, config, {"W": 2.0, "V": 500.0}, {"W": 30.0, "V": 1.0})
    assert run.named("overturning")[0].ratio == pytest.approx((120 + 0.2 * 48 * 0.5) / 100)
    assert run.named("sliding")[0].status == "NG"


def test_heavy_snow_combinations(tmp_path):
    run = Run(tmp_path, one_beam(), {"W": 102.0}, {"W": 5.0}, snow_kn={"W": 100.0}, heavy_snow=True)
    found = {
        name: (row.term, round(row.reaction_kn, 3)) for name, row in cases_of(run).items() if "−" not in name
    }
    assert found == {
        "G+P": ("long", 150),
        "G+P+0.7S": ("long", 220),
        "G+P+S": ("short", 250),
        "G+P+0.35S+K(0°)": ("short", 185),
        "G+K(0°)": ("short", 150),
    }


def test_groundwater_above_the_base_buoys_the_foundation(tmp_path):
    run = Run(tmp_path, one_beam(SOFT | {"groundwater_depth_mm": 0}), {"W": 102.0}, {"W": 5.0})
    assert run.named("buoyancy")[0].demand == pytest.approx(9.8 * 0.5 * 2)
    assert run.named("sliding")[0].capacity == pytest.approx(0.5 * (150 - 9.8))


def test_clay(tmp_path):
    clay = {"depth_mm": 500, "cohesion_kn_per_m2": 30, "subgrade_modulus_kn_per_m3": 5000}
    run = Run(tmp_path, one_beam(clay), {"W": 102.0}, {"W": 5.0})
    assert run.read(BearingCapacity)[0].design_kn_per_m2 == pytest.approx((1.025 * 30 * 5.1 + 9) / 3)
    assert run.named("contact_pressure")[1].status == "NG"
    assert run.named("sliding")[0].capacity == pytest.approx(0.3 * 150)


@pytest.mark.parametrize(("declared", "governs"), [(30, True), (300, False)])
def test_the_lesser_of_the_formula_and_the_declared_pressure_governs(tmp_path, declared, governs):
    row = Run(tmp_path, one_beam(SOIL | {"allowable_kn_per_m2": declared}), {"W": 10.0}).read(
        BearingCapacity
    )[0]
    assert row.design_kn_per_m2 == (declared if governs else row.calculated_kn_per_m2)


def house(folder, turn_deg=0.0, mirror=1, order=1, **foundation):
    """Two mat panels, one a trapezoid, and an upper wall that stands on no wall."""
    cos, sin = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg))

    def at(x, y):
        return turn_deg * 100 + cos * x - sin * y * mirror, sin * x + cos * y * mirror

    corners = [(0, 0), (9000, 0), (7000, 5000), (0, 5000)]
    lines = [*zip(corners, corners[1:] + corners[:1], strict=True), ((3000, 0), (3000, 5000))]
    beams = [beam(f"G{index}", *(at(*end) for end in line[::order])) for index, line in enumerate(lines)]
    places = {"A": (1000, 0, 0), "B": (6000, 5000, 0), "C": (3000, 1500, 90), "D": (0, 4000, 90)}
    walls = [wall(name, *at(x, y), turn_deg + mirror * angle) for name, (x, y, angle) in places.items()]
    walls.append(wall("U", *at(4000, 2500), turn_deg, level=2))
    config = building(beams[::order], walls[::order], mat=MAT, **foundation)
    return Run(
        folder,
        config,
        {"A": 60.0, "B": 80.0, "C": 90.0, "D": 30.0},
        {"A": 90.0, "B": 70.0, "C": 10.0, "D": -10.0, "U": 50.0},
    )


def test_the_whole_overturning_moment_of_an_upper_wall_arrives(tmp_path):
    """About the edge x = 0."""
    run = house(tmp_path)
    own_kn = run.steps["contact_pressure/beam_weight"] + run.steps["contact_pressure/base_weight"]
    assert run.named("overturning")[0].demand == pytest.approx((90 + 70) * 4 + 50 * 3 + 0.2 * own_kn * 0.5)


@pytest.mark.parametrize("change", [{"turn_deg": 37.0}, {"mirror": -1}, {"order": -1}])
def test_turning_mirroring_or_reordering_the_plan_changes_nothing(tmp_path, change):
    def ratios(run):
        return sorted(
            (check.name, check.case.en, check.ratio)
            for check in run.checks.values()
            if check.ratio is not None
        )

    plain, changed = ratios(house(tmp_path)), ratios(house(tmp_path, **change))
    assert [row[:2] for row in changed] == [row[:2] for row in plain]
    assert [row[2] for row in changed] == pytest.approx([row[2] for row in plain], rel=1e-4, abs=1e-9)


def test_a_mat_panel_is_fixed_only_where_another_lies_beyond(tmp_path):
    """3 m by 5 m with one long edge fixed: 0.116 w·lx² between the tabulated 0.112 at 1.5 and 0.122 at 2."""
    panel = next(row for row in house(tmp_path).read(MatPanel) if row.short_span_mm == pytest.approx(3000))
    assert panel.short_moment_knm_per_m == pytest.approx(0.116 * panel.load_kn_per_m2 * 9, rel=0.015)


def test_an_assumed_layout_gives_no_verdict(tmp_path):
    soil = SOIL | {"width_mm": 500, "length_mm": 4000, "inclination_deg": 11}
    run = Run(tmp_path, one_beam(soil, assumed_layout="lost"), {"W": 102.0}, {"W": 10.0}, {"W": 80.0})
    assert {check.status for check in run.checks.values()} == {"reference", "not checked"}


@pytest.mark.parametrize(
    ("missing", "words"), [("soil", "Give `soil`"), ("foundation", "Give `foundation.beams`")]
)
def test_a_missing_section_is_not_checked(tmp_path, missing, words):
    config = one_beam({"depth_mm": 500, "allowable_kn_per_m2": 50, "subgrade_modulus_kn_per_m3": 5000})
    checks = Run(tmp_path, config | {missing: None}, {"W": 10.0}).checks.values()
    assert {check.group for check in checks} == {
        "contact_pressure",
        "stability",
        "foundation_beams",
        "foundation_form",
    }
    assert all(
        check.status == "not checked" and words in check.reason.en
        for check in checks
        if check.name != "ground_floor"
    )


def test_missing_wall_forces_are_not_checked(tmp_path):
    checks = Run(tmp_path, one_beam(), {"W": 10.0}).named("contact_pressure")
    assert {check.case.en: check.status for check in checks} == {
        "long-term": "OK",
        "earthquake": "not checked",
        "mechanism": "not checked",
    }


def test_frame_walls_are_taken_to_their_mechanism_only_on_request(tmp_path):
    config = one_beam()
    del config["foundation"]["frame_wall_overstrength"]
    run = Run(tmp_path, config, {"W": 102.0}, {"W": 10.0}, {"W": 80.0})
    assert {row.term for row in run.read(FoundationCase)} == {"long", "short"}
    assert {check.case.en for check in run.named("contact_pressure")} == {"long-term", "earthquake"}


def test_a_building_without_walls_has_nothing_to_check(tmp_path):
    assert not Run(tmp_path, {}).checks


def test_a_base_slab_too_heavy_for_the_soil_is_ng(tmp_path):
    declared = {"reason": "r", "areas": [{"name": "F", "load_kn": 1, "area_m2": 100}]}
    config = {
        "soil": {"depth_mm": 0, "allowable_kn_per_m2": 4},
        "foundation": {"mat": MAT, "declared": declared},
    }
    assert Run(tmp_path, config).named("footing_area")[0].status == "NG"


def test_a_mat_needs_beams_that_close(tmp_path):
    with pytest.raises(InputError, match="enclose no area"):
        Run(tmp_path, one_beam(mat=MAT), {"W": 10.0})


LINE = beam("G1", (0, 0), (4000, 0))
GAPPED = [beam("G1", (0, 0), (1500, 0)), beam("G2", (2500, 0), (4000, 0))]


@pytest.mark.parametrize(
    ("config", "words"),
    [
        (building([LINE], [wall("W", 2000, 300)]), "`W` stands on no foundation beam"),
        (building([LINE], [wall("W", 3500, 0)]), "`W` stands on no foundation beam"),
        (building([LINE], [wall("W", 2000, 0, 90)]), "`W` stands on no foundation beam"),
        (building(GAPPED, [wall("W", 2000, 0)]), "`W` stands on no foundation beam"),
        (one_beam() | {"columns": [{"name": "C", "level": 1, "x_mm": 0, "y_mm": 900}]}, "`C` stands on no"),
        (building([LINE, beam("G2", (3000, 0), (6000, 0))], [wall("W", 2000, 0)]), "overlaps beam `G1`"),
        (building([LINE, beam("G2", (5, 5), (5, 5))], [wall("W", 2000, 0)]), "0 mm long"),
        (building([LINE, beam("G2", (1000, 250), (1000, 3000))], [wall("W", 2000, 0)]), "stops short"),
        (building([LINE | {"type": "H"}], [wall("W", 2000, 0)]), "no type `H`"),
        (one_beam(section=BEAM | {"top_bars": "D13@200"}), "2-D16"),
        (one_beam(mat=MAT | {"steel_stress_n_per_mm2": 200}), "needs a reason"),
        (one_beam(SOIL | {"depth_mm": 1200}), "does not reach down"),
        (one_beam({"depth_mm": 500}), "no strength"),
        (one_beam(SOIL | {"cohesion_kn_per_m2": 10}), "only in sand"),
        (one_beam(SOIL | {"improvement": {"thickness_mm": 500}}), "allowable_kn_per_m2"),
        (one_beam({"depth_mm": 500, "cohesion_kn_per_m2": 30}), "subgrade_modulus"),
        ({"soil": SOIL}, "width_mm"),
    ],
)
def test_bad_input_is_refused_with_its_line(tmp_path, config, words):
    with pytest.raises(InputError, match=words) as caught:
        load(tmp_path, config)
    assert all(problem.line for problem in caught.value.problems)


def test_an_opening_by_hand(tmp_path):
    # 100 kN over the middle half of a near-rigid 4 m beam: 25 kN·m at the centre, and 12.5 kN of shear 0.5 m from it.
    opening = {"name": "H", "x_mm": 2000, "y_mm": 0, "width_mm": 1000, "depth_mm": 300, "top_bars": "2-D13"}
    soft = SOIL | {"subgrade_modulus_kn_per_m3": 500}
    run = Run(tmp_path, one_beam(soft, openings=[opening | {"bottom_bars": "2-D13"}]), {"W": 100.0})
    sagging, shear = run.named("opening_bending")[0], run.named("opening_shear")[0]
    assert (sagging.demand, shear.demand) == pytest.approx((25, 12.5), rel=0.01)
    assert sagging.capacity == pytest.approx(2 * 127 * 195 * 7 / 8 * 210 / 1e6)
    assert (sagging.status, run.named("beam_bending")[0].status) == ("NG", "OK")


@pytest.mark.parametrize(
    ("keys", "words"),
    [({"y_mm": 900}, "within one"), ({"x_mm": 1000}, "over the opening"), ({"depth_mm": 170}, "do not fit")],
)
def test_a_misplaced_opening_is_refused(tmp_path, keys, words):
    opening = {"name": "H", "x_mm": 2000, "y_mm": 0, "depth_mm": 300, "top_bars": "2-D13"}
    with pytest.raises(InputError, match=words):
        load(tmp_path, one_beam(openings=[opening | keys]))
