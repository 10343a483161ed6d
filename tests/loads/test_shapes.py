"""Zones, voids, balconies and roofs as planes, against areas worked by hand."""

import math
import random

import pytest
import shapely
from pytest import approx
from shapely.affinity import rotate

import tairyoku
from tairyoku.errors import InputError
from tairyoku.model.levels import LevelPlan
from tairyoku.project.geometry import Level
from tairyoku.tables.loads import Climate, Storey, WeightPart
from tairyoku.tables.takedown import AxialLoad
from tests.members.hut import LEVEL, OUTLINE, PLATFORM, columns, hut
from tests.support import ROOT, compute, read_yaml, write_config

TAN, COS = math.tan(math.radians(30)), math.cos(math.radians(30))
ROOF = LEVEL | {"build_up": "roof"}
ELL = [(0, 0), (8000, 0), (8000, 6000), (4000, 6000), (4000, 9000), (0, 9000)]


def box(x0, y0, x1, y1):
    return [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]


def roof(shape, **keys):
    return {"shape": shape, "slope_deg": 30, "eaves_mm": 500} | keys


def plan(outline, roofs, above=None):
    rows = [Level(height_mm=3000, outline_mm=outline, build_up="roof", roofs=roofs)]
    return LevelPlan([*rows, Level(height_mm=3000, outline_mm=above)] if above else rows, 1)


@pytest.fixture
def run(tmp_path):
    def run(levels, members=None, **sections):
        posts = [one for number in range(len(levels)) for one in columns(OUTLINE, number + 1)]
        write_config(
            tmp_path, "buildings/hut", hut(members) | {"levels": levels, "columns": posts} | sections
        )
        return compute(tmp_path, "buildings/hut", "takedown")

    return run


def weights(results, level=1):
    return {row.part.en: row.weight_kn for row in results.read(WeightPart) if row.level == level}


def total(results, field):
    return sum(getattr(row, field) for row in results.read(AxialLoad) if row.level == 1)


@pytest.mark.parametrize("members", [None, PLATFORM])
def test_a_void_weighs_nothing_and_a_zone_has_its_own_weight(run, members):
    zones = [
        {"name": "stair", "kind": "void", "outline_mm": box(0, 0, 1000, 3000)},
        {"name": "bath", "build_up": "bath", "outline_mm": box(2000, 0, 4000, 1000)},
    ]
    bath = {"use": "residential", "layers": [{"name": "all", "weight_n_per_m2": 3000}]}
    results = run(
        [LEVEL | {"zones": zones}, ROOF], members, build_ups=hut(None)["build_ups"] | {"bath": bath}
    )
    assert (weights(results)["Floor"], weights(results)["bath"]) == approx((7 * 1.6, 2 * 3.6))
    assert total(results, "live_frame_kn") == approx(9 * 1.3)
    assert {check.demand for check in results.checks(name="vertical_balance")} == {0}
    (bare,) = results.checks(name="bare_area", level=1)
    assert bare.status == "OK" if members else "9.0 m²" in bare.reason.en


def test_the_balcony_case_has_its_live_load_once_it_is_a_zone():
    config = read_yaml(ROOT / "tests/cases/balcony.yaml")
    before = tairyoku.calculate(config).tables
    assert "`kind: balcony`" in "".join(before["checks"].query("name == 'live_load'").reason)
    config["build_ups"]["deck"] = config["build_ups"]["roof"] | {"use": "residential"}
    zone = {"name": "B", "kind": "balcony", "build_up": "deck", "outline_mm": box(1820, -910, 5460, 0)}
    config["levels"][0]["zones"] = [zone]
    after = tairyoku.calculate(config).tables
    assert after["checks"].query("name == 'live_load'").empty
    more = after["axial_loads"].query("level == 1").live_frame_kn.sum()
    more -= before["axial_loads"].query("level == 1").live_frame_kn.sum()
    # That is the live load for frames; its beams take that for floors.
    assert more == approx(3.64 * 0.91 * 1.3)
    assert more * 1.8 / 1.3 == approx(6.0, abs=0.05)


def test_a_balcony_with_no_live_load_is_not_checked(run):
    zone = {"name": "B", "kind": "balcony", "build_up": "roof", "outline_mm": box(0, -900, 4000, 0)}
    (check,) = run([LEVEL | {"zones": [zone]}, ROOF]).checks(name="live_load")
    assert check.status == "not checked"


@pytest.mark.parametrize(
    ("shape", "rise_m", "gables_m2"),
    [
        (roof("hip"), 1.5 * TAN, 0),
        (roof("gable"), 1.5 * TAN, 3 * 1.5 * TAN),
        (roof("gable", fall_deg=0), 2 * TAN, 4 * 2 * TAN),
        (roof("shed", fall_deg=270), 3.5 * TAN, (3 + 4) * 3 * TAN),
    ],
)
def test_a_roof_gives_its_weight_snow_and_height(run, shape, rise_m, gables_m2):
    level = ROOF | {"roofs": [shape], "outer_wall": "roof"}
    results = run([level], wind={"speed_m_per_s": 30}, snow={"depth_mm": 500, "snow_guards": False})
    assert weights(results)["Roof"] == approx(5 * 4 * 0.5 / COS)
    assert weights(results).get("Gable walls", 0) == approx(0.5 * gables_m2, rel=1e-3)
    assert total(results, "dead_kn") == approx(0.5 * (20 / COS + gables_m2 + 14 * 3), rel=1e-4)
    assert total(results, "snow_kn") == approx(20 * math.sqrt(math.cos(math.radians(45))))
    (climate,) = results.read(Climate)
    assert climate.reference_height_mm == approx(3000 + (1e3 * rise_m + 150) / 2)
    assert total(results, "wind_uplift_kn") == approx(
        (20 + 0.8 * 8) * climate.velocity_pressure_n_per_m2 / 1e3
    )


def test_each_roof_takes_the_snow_of_its_own_slope(run):
    roofs = [roof("gable", slope_deg=slope, eaves_mm=0) for slope in (20, 40)]
    levels = [LEVEL | {"roofs": roofs[:1]}, ROOF | {"roofs": roofs[1:], "outline_mm": box(0, 0, 3000, 3000)}]
    results = run(levels, snow={"depth_mm": 500, "snow_guards": False})
    assert total(results, "snow_kn") == approx(3 * math.sqrt(COS) + 9 * math.sqrt(0.5))


def test_the_wind_meets_the_elevation_of_the_roof(run):
    shape = roof("gable", eaves_mm=0, thickness_mm=0)
    results = run([ROOF | {"roofs": [shape]}], wind={"speed_m_per_s": 30})
    (storey,), pressure = results.read(Storey), 1.2e-3 * results.read(Climate)[0].velocity_pressure_n_per_m2
    assert storey.wind_shear_x_kn == approx(pressure * 3 * (1.5 + 1.5 * TAN / 2), rel=1e-3)
    assert storey.wind_shear_y_kn == approx(pressure * 4 * (1.5 + 1.5 * TAN), rel=1e-3)


def test_openings_lighten_the_outer_wall(run):
    level = ROOF | {"outer_wall": "floor", "openings": {"area_m2": 10, "build_up": "roof"}}
    assert weights(run([level]))["Outer wall, upper half"] == approx((32 + 10 * 0.5) / 2)


def test_a_lower_roof_has_no_eaves_along_the_wall_above():
    level = plan(ELL, [roof("hip")], above=box(0, 0, 8000, 6000))
    (placed,) = level.roofs
    assert placed.shape.area == approx(5000 * 3500, rel=1e-4)
    assert (len(placed.planes), level.gables) == (3, [])
    assert level.roof_rise_mm == approx(2000 * TAN + 150)


@pytest.mark.parametrize("seed", range(8))
def test_a_hip_roof_is_as_high_as_the_largest_square_that_fits_under_it(seed):
    """That holds for any plan with square corners, whichever way it is turned."""
    dice = random.Random(seed)
    spans = [
        [910 * dice.randint(*limits) for limits in ((-6, -1), (-6, -1), (1, 6), (1, 6))] for _ in range(3)
    ]
    walls, angle = shapely.union_all([shapely.box(*one) for one in spans]), dice.choice([0, 17, 90, 200])
    level = plan(list(rotate(walls, angle, (0, 0)).exterior.coords)[:-1], [roof("hip")])
    planes, eaves = level.roofs[0].planes, walls.buffer(500, join_style="mitre")
    assert sum(plane.shape.area for plane in planes) == approx(eaves.area, rel=1e-4)
    for plane in planes:
        point = plane.shape.representative_point()
        reach = 500 + plane.height_mm((point.x, point.y)) / TAN
        fits = [
            eaves.covers(rotate(point, -angle, (0, 0)).buffer(reach + more, cap_style="square"))
            for more in (-3, 3)
        ]
        assert fits == [True, False]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"roofs": [roof("shed")]}, "fall_deg"),
        ({"roofs": [roof("hip", eaves_mm=0.6)]}, "eaves_mm"),
        ({"roofs": [roof("hip")], "roof_slope_deg": 20}, "roof_slope_deg"),
        ({"roofs": [roof("hip", outline_mm=box(0, 0, 9000, 3000))]}, "outline_mm"),
        ({"zones": [{"name": "V", "kind": "void", "outline_mm": box(0, 0, 900, 900)}]}, "outline_mm"),
        ({"zones": [{"name": "V", "outline_mm": box(0, 0, 900, 900)}]}, "build_up"),
        ({"outer_wall": "roof", "openings": {"area_m2": 50, "build_up": "roof"}}, "area_m2"),
    ],
)
def test_a_shape_that_cannot_be_is_refused(run, keys, words):
    with pytest.raises(InputError, match=words):
        run([ROOF | keys])
