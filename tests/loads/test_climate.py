import pytest
from pytest import approx

from tairyoku.codes.snow import rain_depth, roof_shape_factor
from tairyoku.tables.loads import Climate, WindPressure
from tests.loads.buildings import rectangle, refusal, run


def climate(folder, slope=0, length=9000, **sections):
    level = {
        "height_mm": 4000,
        "outline_mm": rectangle(length, 5000),
        "roof_slope_deg": slope,
        "roof_rise_mm": 0,
    }
    return run(folder, {"levels": [level], **sections}, "loads").read(Climate)[0]


@pytest.mark.parametrize(
    ("slope", "length", "snow", "load"),
    [
        (30, 9000, {"depth_mm": 300}, 600),
        (30, 9000, {"depth_mm": 300, "snow_guards": False}, 600 * 0.5**0.25),
        (61, 9000, {"depth_mm": 300, "snow_guards": False}, 0),
        (2, 25000, {"depth_mm": 300, "snow_guards": False}, 600 * 0.99931 * 1.2285),
        (2, 10000, {"depth_mm": 150}, 300 * (0.7 + (1 / 3) ** 0.5)),
        (2, 9999, {"depth_mm": 150}, 300),
        (2, 10000, {"depth_mm": 149}, 298),
        (15, 50000, {"depth_mm": 150}, 300 * (0.7 + 0.2**0.5)),
        (15.1, 50000, {"depth_mm": 150}, 300),
        (0, 80000, {"depth_mm": 560}, 1120 * 1.2),
        (0, 80000, {"depth_mm": 560, "heavy": True, "unit_weight_kn_per_m3": 3}, 1680),
        (30, 9000, {"site": {"zone": 24, "altitude_m": 100, "sea_ratio": 0.5}}, 600),
    ],
)
def test_snow_load(tmp_path, slope, length, snow, load):
    assert climate(tmp_path, slope, length, snow=snow).snow_n_per_m2 == approx(load, rel=1e-4)


def test_the_corners_of_the_snow_tables():
    assert [rain_depth(length, slope) for length in (10, 50) for slope in (2, 15)] == approx(
        [0.05, 0.01, 0.14, 0.03]
    )
    assert [roof_shape_factor(slope) for slope in (0, 40, 60)] == approx([1, 0.5**0.5, 0])


def test_a_site_with_no_snow_by_the_formula_is_refused(tmp_path):
    snow = {"site": {"zone": 21, "altitude_m": 0, "sea_ratio": 0}}
    assert "no positive depth" in refusal(tmp_path, {"snow": snow}, "loads")


@pytest.mark.parametrize(
    ("slope", "is_open", "peak"), [(0, False, 4.3), (20, False, 5.4), (35, False, 3.2), (35, True, 4.7)]
)
def test_roofing_suction_in_a_city_uses_the_suburban_terrain(tmp_path, slope, is_open, peak):
    row = climate(tmp_path, slope, wind={"speed_m_per_s": 40, "roughness": "IV", "open": is_open})
    assert row.roofing_suction_n_per_m2 == approx(peak * 0.6 * (1.7 * (5 / 450) ** 0.2 * 40) ** 2)
    assert row.velocity_pressure_n_per_m2 == approx(3.1 * 0.6 * (1.7 * (10 / 550) ** 0.27 * 40) ** 2)


@pytest.mark.parametrize(("height", "gust", "corner"), [(25, 2.3, -2.2), (52.5, 2.1, -2.6), (70, 2.1, -3.0)])
def test_tall_buildings_interpolate_the_tables(tmp_path, height, gust, corner):
    results = run(tmp_path, {"wind": {"speed_m_per_s": 30, "reference_height_mm": height * 1e3}}, "loads")
    assert results.steps(name="gust_factor")[0].value == approx(gust)
    rows = {(row.use.en, row.surface.en): row for row in results.read(WindPressure)}
    assert rows["Cladding", "corner"].coefficient == approx(corner)
