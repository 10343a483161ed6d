import math

import pytest
from pytest import approx

from tairyoku.codes.seismic import vibration_factor
from tairyoku.tables.loads import Storey
from tests.loads.buildings import box, rectangle, refusal, run

WALLS_KN = 2 * 0.6 * 4 * 3


def declared(*weights, **keys):
    return [
        {"height_mm": 3000, "weight_kn": weight, "centre_of_mass_mm": [0, 0], **keys} for weight in weights
    ]


def test_weights_and_centres_are_taken_off_the_model(tmp_path):
    config = box()
    config["levels"][0] |= {"outer_wall": "outer", "roof_build_up": "roof"}
    config["levels"][1] |= {
        "outline_mm": rectangle(4000, 4000),
        "point_loads": [{"name": "tank", "weight_kn": 10, "x_mm": 1000, "y_mm": 3000}],
    }
    lower, upper = run(tmp_path, config).read(Storey)
    parts = [(1.6 * 16, 2000), (0.5 * 8, 5000), (WALLS_KN, 3000), (0.4 * 20 * 1.5, 3000)]
    assert lower.weight_kn == approx(sum(weight for weight, _ in parts))
    assert lower.mass_x_mm == approx(sum(weight * x for weight, x in parts) / lower.weight_kn)
    assert upper.weight_kn == approx(0.5 * 16 + WALLS_KN / 2 + 10)
    assert upper.mass_y_mm == approx(2000 + 10 * 1000 / upper.weight_kn)
    # About each part's centre, in kN·m²: a plate has (a² + b²)/12, a wall L²/12 and a rectangle's edge (a + b)²/12.
    own = [1.6 * 16 * 32 / 12, 0.5 * 8 * 20 / 12, WALLS_KN * (16 / 12 + 3**2), 0.4 * 20 * 1.5 * 100 / 12]
    apart = sum(weight * ((x - lower.mass_x_mm) / 1e3) ** 2 for weight, x in parts)
    assert lower.gyration_mm == approx(1e3 * math.sqrt((sum(own) + apart) / lower.weight_kn))


def test_a_declared_weight_is_spread_over_the_outline(tmp_path):
    # An L, clockwise: a 6 m square less a corner of 3 m, whose centroid is 0.5 m each way off the square's.
    outline = [[3000, 3000], [6000, 3000], [6000, 0], [0, 0], [0, 6000], [3000, 6000]]
    levels = [*declared(100, outline_mm=outline), *declared(100)]
    lower, upper = run(tmp_path, {"levels": levels}).read(Storey)
    polar = 36 * 72 / 12 - 9 * (18 / 12 + 2 * 1.5**2) - 27 * 2 * 0.5**2
    assert (lower.gyration_mm, upper.gyration_mm) == (approx(1e3 * math.sqrt(polar / 27)), None)


@pytest.mark.parametrize(("depth", "snow_kn"), [(999, 0), (1000, 0.35 * 2 * 24)])
def test_only_heavy_snow_adds_to_the_seismic_weight(tmp_path, depth, snow_kn):
    lower, upper = run(tmp_path, box() | {"snow": {"depth_mm": depth}}).read(Storey)
    assert (lower.weight_kn, upper.weight_kn) == approx(
        (1.6 * 24 + WALLS_KN, 0.5 * 24 + WALLS_KN / 2 + snow_kn)
    )


def test_ten_storeys_on_firm_ground(tmp_path):
    seismic = {"zone_factor": 0.8, "soil_class": 1, "c0": 0.3}
    rows = run(tmp_path, {"levels": declared(*[100] * 10), "seismic": seismic}).read(Storey)
    for row in rows:
        alpha = (11 - row.level) / 10
        ai = 1 + (alpha**-0.5 - alpha) * 1.8 / 3.7
        assert row.qud_kn == approx(0.8 * (1.6 * 0.4 / 0.9) * ai * 1000 * alpha)
        assert row.seismic_shear_kn == approx(0.3 * row.qud_kn)


def test_tiers_share_the_ai_of_their_storey(tmp_path):
    levels = [level | {"storey": n} for level, n in zip(declared(50, 100, 20, 30), (1, 1, 2, 2), strict=True)]
    upper = 1 + (2 - 0.25) * 0.72 / 2.08
    assert [row.ai for row in run(tmp_path, {"levels": levels}).read(Storey)] == approx([1, 1, upper, upper])


def test_a_lower_tier_needs_no_floor(tmp_path):
    config = box()
    del config["levels"][0]["build_up"]
    config["levels"][1]["storey"] = 1
    assert run(tmp_path, config).read(Storey)[0].weight_kn == approx(WALLS_KN)


@pytest.mark.parametrize(
    ("period", "rt"), [(0.59, 1), (0.6, 1), (0.9, 0.95), (1.1999999, 0.8), (1.2, 0.8), (2.4, 0.4)]
)
def test_rt_on_each_branch(period, rt):
    assert vibration_factor(period, 0.6) == approx(rt)


def test_wind_shears_of_a_gabled_box(tmp_path):
    config = box() | {"wind": {"speed_m_per_s": 34}, "base_height_mm": 500}
    config["levels"][1]["roof_slope_deg"] = 45
    results = run(tmp_path, config)
    lower, upper = results.read(Storey)
    q = 0.6 * (1.7 * (7.5 / 450) ** 0.2) ** 2 * 2.5 * 34**2 / 1e3
    top, middle = (q * (0.8 * math.pow(z / 7.5, 0.4) + 0.4) for z in (8.5, 5.0))
    assert (upper.wind_shear_x_kn, upper.wind_shear_y_kn) == approx((top * 4 * 3.5, top * 6 * 3.5))
    assert lower.wind_shear_y_kn == approx(top * 6 * 3.5 + middle * 6 * 3)
    assert {check.reason.en for check in results.checks(name="wind_against_seismic")} == {"Wind governs."}


def test_what_is_missing_is_not_checked(tmp_path):
    results = run(tmp_path, {"levels": [{"height_mm": 3000}]})
    assert not results.read(Storey)
    missing = {check.name for check in results.checks(status="not checked")}
    assert missing == {"seismic_shear", "wind_shear", "snow", "load_balance"}


def test_wind_without_an_area_gives_no_shear(tmp_path):
    results = run(tmp_path, {"levels": declared(100, wind_area_x_m2=10), "wind": {"speed_m_per_s": 30}})
    (row,) = results.read(Storey)
    assert row.wind_shear_x_kn > 0 and row.wind_shear_y_kn is None
    assert results.checks(name="wind_shear", case="along Y", status="not checked")


@pytest.mark.parametrize(
    ("level", "words"),
    [
        ({"outline_mm": [[0, 0], [5000, 4000], [5000, 0], [0, 3000]]}, "crosses itself"),
        ({"outline_mm": [[0, 0], [1000, 0], [2000, 0]]}, "no area"),
        ({"outline_mm": rectangle(1000, 1000), "area_m2": 1}, "follows from the outline"),
        ({"storey": 2}, "does not follow"),
        ({"outer_wall": "outer"}, "length is not known"),
    ],
)
def test_bad_levels_are_refused(tmp_path, level, words):
    assert words in refusal(tmp_path, box(1) | {"levels": [{"height_mm": 3000, **level}]})


@pytest.mark.parametrize(
    ("build_up", "words"),
    [
        ({"layers": [{"name": "a", "weight_n_per_m2": 1}]}, "one set of live loads"),
        ({"use": "none", "layers": [{"name": "a", "thickness_mm": 1}]}, "exactly one weight"),
    ],
)
def test_bad_build_ups_are_refused(tmp_path, build_up, words):
    assert words in refusal(tmp_path, {"build_ups": {"floor": build_up}})
