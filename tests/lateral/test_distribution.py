import math

import pytest

from tairyoku.errors import InputError
from tairyoku.tables.lateral import Centres, DesignForce, ShapeFactor, WallMechanism
from tairyoku.tables.loads import Storey
from tairyoku.tables.pushover import WallStiffness
from tests.lateral.houses import BOX, SKEW, forces, frame_house, house, moved, run

approx = pytest.approx


def test_torsion_in_a_box_of_equal_walls(tmp_path):
    config = house()
    config["levels"][0]["centre_of_mass_mm"] = [5500, 3000]
    results = run(tmp_path, config, "lateral")
    # Q = 20 kN, e = 1.5 m, Σr² = 50 m².
    shears = {wall: row.shear_kn for (wall, _, direction), row in forces(results).items() if direction == 90}
    assert shears == approx({"E": 12.4, "W": 7.6, "S": 1.8, "N": -1.8})
    assert forces(results)["E", 1, 90].moment_knm == approx(37.2)
    assert {row.wall: row.shear_kn for row in results.read(DesignForce)}["S"] == approx(math.hypot(10, 1.8))
    # The elastic radius is 5 m.
    assert results.checks(name="eccentricity", case="90°")[0].demand == approx(0.3)
    fes = {row.direction_deg: row.fes for row in results.read(ShapeFactor)}
    assert set(fes) == set(range(180))
    assert [fes[0], fes[30], fes[90], fes[53]] == approx([1, 1, 1.5, 0.5 + math.sin(math.radians(53))])
    stiffness = results.read(WallStiffness)[0].stiffness_kn_per_mm
    (drift,) = results.checks(name="drift", case="90°")
    assert (drift.element, drift.demand, drift.capacity) == ("E", approx(12.4 / stiffness / 3000), 0.005)


@pytest.fixture(scope="module")
def skew():
    config = house(SKEW, storeys=3)
    config["walls"] = [wall for wall in config["walls"] if (wall["name"], wall["level"]) != ("F", 3)]
    for level, centre in zip(config["levels"], ([4200, 2900], [3000, 3500], [5000, 2000]), strict=True):
        level["centre_of_mass_mm"] = centre
    return config


def test_oblique_walls_balance_every_storey(tmp_path, skew):
    results = run(tmp_path, skew, "lateral")
    storeys, found = results.read(Storey), forces(results)
    shears = [row.seismic_shear_kn for row in storeys] + [0]
    c = s = math.sqrt(0.5)
    for level in (1, 2, 3):
        x = y = torque = overturning = 0
        for name, (wall_x, wall_y, angle) in SKEW.items():
            if row := found.get((name, level, 45)):
                cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
                x, y = x + row.shear_kn * cos, y + row.shear_kn * sin
                torque += row.shear_kn * (wall_x * sin - wall_y * cos)
                overturning += row.moment_knm * (cos * c + sin * s)
        applied = sum(
            (shears[row.level - 1] - shears[row.level]) * (row.mass_x_mm * s - row.mass_y_mm * c)
            for row in storeys[level - 1 :]
        )
        assert (x, y, torque) == approx((shears[level - 1] * c, shears[level - 1] * s, applied))
        assert overturning == approx(3 * sum(shears[level - 1 :]))
    (base, *_) = results.read(Centres)
    assert (base.mass_x_mm, base.mass_y_mm) == approx((12_200 / 3, 2800))
    for design in results.read(DesignForce):
        # Two directions at right angles hold the largest of all.
        along, across = (found[design.wall, design.level, angle].shear_kn for angle in (45, 135))
        assert design.shear_kn == approx(math.hypot(along, across))


@pytest.mark.parametrize("distribution", ["diaphragm", "plan_areas"])
@pytest.mark.parametrize(
    "move", [{"turn_deg": 37.0, "shift": (5e4, -9e4)}, {"turn_deg": -100.0, "mirror": True}]
)
def test_moving_the_plan_changes_nothing(tmp_path_factory, skew, distribution, move):
    def outcome(folder, config):
        results, directions = run(folder, config), config["lateral"]["directions_deg"]
        fes = {(row.level, row.direction_deg): row.fes for row in results.read(ShapeFactor)}
        ratios = {}
        for check in results.checks():
            if check.group in (
                "wall_panels",
                "panel_joints",
                "drift",
                "eccentricity",
                "wall_quantity",
            ):
                ratios.setdefault((check.group, check.name, check.level), []).append(check.ratio)
        found = forces(results)
        return [
            *(
                found[wall["name"], wall["level"], angle].moment_knm
                for wall in skew["walls"]
                for angle in directions
            ),
            *(fes[level, angle] for level in (1, 2, 3) for angle in directions),
            *(row.qu_kn for row in results.read(WallMechanism)),
            *(ratio for key in sorted(ratios) for ratio in sorted(ratios[key])),
        ]

    config = skew | {"lateral": {"distribution": distribution}}
    unmoved = outcome(tmp_path_factory.getbasetemp() / f"unmoved_{distribution}", moved(config))
    # The tributary areas are drawn on a grid of 1/64 mm.
    assert outcome(tmp_path_factory.mktemp("moved"), moved(config, **move)) == approx(
        unmoved, rel=1e-4, abs=1e-3
    )


def test_areas_from_the_plan(tmp_path):
    places = {
        "S": (4000, 0, 0),
        "M": (4000, 2000, 180),
        "N": (4000, 6000, 0),
        "W": (0, 3000, 90),
        "E": (8000, 3000, 90),
    }
    found = forces(run(tmp_path, house(places, lateral={"distribution": "plan_areas"}), "lateral"))
    # Strips of 1, 3 and 2 m out of 6 m.
    assert [found[name, 1, 0].shear_kn for name in "SMNWE"] == approx([20 / 6, -10, 40 / 6, 0, 0])
    assert [found[name, 1, 90].shear_kn for name in "SMNWE"] == approx([0, 0, 0, 10, 10])


@pytest.mark.parametrize("resolve", [True, False])
def test_declared_areas_with_an_oblique_wall(tmp_path, resolve):
    lateral = {"distribution": "declared_areas", "resolve_oblique_walls": resolve}
    config = house(BOX | {"N": (4000, 6000, 30)}, lateral=lateral)
    for wall, area in zip(config["walls"], (12, 36, 20, 20), strict=True):
        wall["tributary_area_m2"] = area
    results = run(tmp_path, config, "lateral")
    assert forces(results)["N", 1, 0].shear_kn == approx(15 / math.cos(math.radians(30)) if resolve else 15)
    warnings = [note.text.en for note in results.notes(group="distribution", kind="warning")]
    assert "48.0 and 40.0" in warnings[0]
    assert len(warnings) == 1 + (not resolve)


@pytest.mark.parametrize("distribution", ["diaphragm", "plan_areas"])
def test_frame_walls_on_beams_hand_their_forces_down(tmp_path, distribution):
    config = frame_house(storeys=2, lateral={"distribution": distribution})
    for wall in config["walls"]:
        if wall["level"] == 2 and wall["name"] == "N":
            wall["y_mm"] = 4500
    results = run(tmp_path, config)
    lower, upper = (row.seismic_shear_kn for row in results.read(Storey))
    base = [forces(results)[name, 1, 0] for name in "SN"]
    assert sum(row.shear_kn for row in base) == approx(lower)
    assert sum(row.moment_knm for row in base) == approx(3 * (lower + upper))
    # Each wall allows 5 × 1.96 × 1.8 = 17.64 kN, and the two of a direction share 40 kN.
    assert {check.level for check in results.checks(name="wall_shear", status="NG")} == {1}
    assert results.checks(name="wall_shear", level=1)[0].capacity == approx(17.64)
    assert {check.capacity for check in results.checks(name="eccentricity", status="OK")} == {0.3}


def test_wind_is_used_where_it_governs(tmp_path):
    config = house(wind={"speed_m_per_s": 34, "roughness": "III"})
    config["levels"][0] |= {"wind_area_x_m2": 5, "wind_area_y_m2": 60, "centre_of_mass_mm": [4400, 3000]}
    results = run(tmp_path, config)
    (storey,) = results.read(Storey)
    assert storey.wind_shear_x_kn < 20 < storey.wind_shear_y_kn
    designs = {row.wall: row for row in results.read(DesignForce)}
    assert (designs["E"].shear_load, designs["S"].shear_load) == ("wind", "seismic")
    # Wind acts at the middle of the face, not at the centre of mass.
    assert [forces(results, "wind")[name, 1, 90].shear_kn for name in "WE"] == approx(
        [storey.wind_shear_y_kn / 2] * 2
    )
    (joint,) = results.checks(name="joint_moment", element="E")
    assert (joint.case.en, joint.demand) == ("Wind", approx(1.5 * storey.wind_shear_y_kn))


@pytest.mark.parametrize("tiers", [False, True])
def test_a_soft_storey_raises_fs_but_a_soft_tier_does_not(tmp_path, tiers):
    config = frame_house(storeys=2)
    config["wall_types"]["ground"] = {"kind": "sheathed", "multiplier": 1}
    if tiers:
        config["levels"][1]["storey"] = 1
    results = run(tmp_path, config)
    lower, upper = (row.seismic_shear_kn for row in results.read(Storey))
    ratio = (1 / lower) / ((1 / lower + 5 / upper) / 2)
    fes = [row.fes for row in results.read(ShapeFactor) if row.direction_deg == 0]
    assert fes == approx([1, 1] if tiers else [2 - ratio / 0.6, 1])


def test_an_eccentric_frame_fails_and_clt_fails_only_a_declared_limit(tmp_path):
    statuses = []
    for config in (frame_house(), house(), house(lateral={"eccentricity_limit": 0.15})):
        config["levels"][0]["centre_of_mass_mm"] = [5600, 3000]
        statuses.append(run(tmp_path, config, "lateral").checks(name="eccentricity", case="90°")[0].status)
    assert statuses == ["NG", "reference", "NG"]


def _without_level_2(config):
    return config | {"walls": [wall for wall in config["walls"] if wall["level"] == 1]}


def _with_wall(config, index, **changes):
    config["walls"][index] |= changes
    return config


@pytest.mark.parametrize(
    ("config", "words"),
    [
        (house({"S": BOX["S"], "N": BOX["N"]}), "all its walls are parallel"),
        (house({"A": (1000, 3000, 0), "B": (4000, 500, 90), "C": (5500, 4500, 45)}), "through one point"),
        (_without_level_2(house(storeys=2)), "Level 2 has no shear wall"),
        (_with_wall(house(storeys=2), 1, y_mm=900), "nothing under it"),
        (_with_wall(house(), 0, length_mm=400), "twice its tie-downs' end distance"),
        (house(lateral={"distribution": "declared_areas"}), "needs each wall's area"),
        (
            house(levels=[{"height_mm": 3000}], lateral={"distribution": "plan_areas"}),
            "needs each level's outline",
        ),
        (
            house(
                {"S": BOX["S"], "N": BOX["N"], "D": (1000, 3000, 40)}, lateral={"distribution": "plan_areas"}
            ),
            "no wall within 45° of 90°",
        ),
        (house(lateral={"directions_deg": [0, 90, 0]}), "listed twice"),
        (house(lateral={"drift_limit_rad": 0.5}), "only to 1/120"),
        (house(mechanism={"hinge_level": 2}), "no such level"),
        (
            house(
                mechanism={
                    "ductility": {"kind": "timber_frame", "plasticity": "high", "mainly_braced": False}
                }
            ),
            "does not apply to CLT",
        ),
    ],
)
def test_bad_input_gets_a_plain_message_and_no_capacity(tmp_path, config, words):
    with pytest.raises(InputError, match=words) as raised:
        run(tmp_path, config)
    assert raised.value.problems[0].file == "config/buildings/b.yaml"
    assert raised.value.problems[0].line
    assert not list(tmp_path.glob("results/**/mechanism.parquet"))


@pytest.mark.parametrize(
    ("distribution", "x_mm", "is_open"),
    [("plan_areas", 5000, True), ("plan_areas", 4500, False), ("diaphragm", 5000, False)],
)
def test_zoning_an_eccentric_clt_building_owes_its_twist(tmp_path, distribution, x_mm, is_open):
    """The elastic radius is 5 m."""
    config = house(lateral={"distribution": distribution})
    config["levels"][0]["centre_of_mass_mm"] = [x_mm, 3000]
    assert bool(run(tmp_path, config).checks(name="zoning_twist", status="not checked")) == is_open
