import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tairyoku.codes import dowels
from tairyoku.connections.aspect import Aspect
from tairyoku.connections.dowels import governing_mode
from tairyoku.tables.connections import Withdrawal
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic
from tests.connections.limit_analysis import plastic_capacity
from tests.connections.support import ROOMY, SUGI, calculate, refusal, row, step

BOLT = {"kind": "bolts", "layout": "steel_double", "diameter_mm": 12, "plate_mm": 6, "main": ROOMY}
SCREW = {
    "kind": "lag_screws",
    "layout": "steel_single",
    "diameter_mm": 12,
    "plate_mm": 6,
    "length_mm": 120,
    "main": ROOMY,
}


@pytest.mark.parametrize("layout", list(dowels.MODES))
@pytest.mark.parametrize(
    ("main_mm", "side_mm", "side_embedment"),
    [(20, 60, 20), (20, 20, 20), (200, 10, 12), (70, 45, 10), (45, 150, 25), (240, 150, 15)],
)
def test_each_layout_equals_a_limit_analysis_of_the_fastener(layout, main_mm, side_mm, side_embedment):
    diameter, strength, embedment = 12, 235, 20
    terms = {
        "r": dowels.bending_term(strength, embedment, diameter, main_mm),
        "alpha": side_mm / main_mm,
        "beta": side_embedment / embedment,
    }
    _, coefficient = governing_mode(Aspect(Ledger().sheet(Topic.CONNECTIONS)), layout, terms)
    moment, main, side = (
        strength * diameter**3 / 6,
        embedment * diameter,
        [(side_mm, side_embedment * diameter)],
    )
    expected = {
        "timber_double": lambda: 2 * plastic_capacity([(main_mm / 2, main)], moment, side, held_square=True),
        "steel_double": lambda: 2 * plastic_capacity([(main_mm / 2, main)], moment, held_square=True),
        "inserted_plate": lambda: 2 * plastic_capacity([(main_mm / 2, main)], moment),
        "timber_single": lambda: plastic_capacity([(main_mm, main)], moment, side),
        "steel_single": lambda: plastic_capacity([(main_mm, main)], moment),
    }[layout]()
    assert coefficient * main * main_mm == pytest.approx(expected, rel=2e-3)


@given(st.floats(0, 90))
def test_embedment_follows_hankinson(angle):
    sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    assert dowels.embedment_at_angle(19.4, angle) == pytest.approx(
        19.4 * 9.7 / (19.4 * sine**2 + 9.7 * cosine**2)
    )


def test_row_factor_on_both_sides_of_each_step():
    assert [dowels.row_factor("IIIa", n) for n in range(1, 11)] == [
        1,
        1,
        0.92,
        0.92,
        0.85,
        0.85,
        0.8,
        0.8,
        0.8,
        0.8,
    ]
    assert [dowels.row_factor(mode, 7) for mode in ("Ib", "II", "IV")] == [0.7, 0.8, 0.9]


def test_class_ultimate_ratio_and_moisture(tmp_path):
    thin = {**BOLT, "main": {**ROOMY, "thickness_mm": 40}}
    results = calculate(
        tmp_path,
        {
            "j": BOLT,
            "wet": {**BOLT, "moisture": "always_wet"},
            "thin": thin,
            "own": {**thin, "brittle_factor": 0.5},
        },
    )
    hinges_kn = 12**2 * math.sqrt(8 / 3 * 235 * 19.4) / 1e3
    assert row(results).allowable_short_kn == pytest.approx(2 / 3 * 1.2 * hinges_kn)
    assert row(results).mode.en.endswith("mode IV, class JA")
    assert row(results, "wet").allowable_long_kn == pytest.approx(1.1 / 3 * 0.7 * 1.2 * hinges_kn)
    assert row(results, "wet").ultimate_kn == pytest.approx(0.7 * 1.2 * hinges_kn)
    assert row(results, "thin").allowable_short_kn == pytest.approx(2 / 3 * 0.75 * 19.4 * 12 * 40 / 1e3)
    assert row(results, "own").allowable_short_kn == pytest.approx(2 / 3 * 0.5 * 19.4 * 12 * 40 / 1e3)
    assert not results.steps(name="ductility_factor", element="thin")[0].verified


def test_timber_that_breaks_first_makes_the_joint_brittle(tmp_path):
    shallow = {
        **SUGI,
        "fs_n_per_mm2": 9,
        "thickness_mm": 200,
        "depth_mm": 400,
        "end_distance_mm": 300,
        "edge_distance_mm": 50,
    }
    across = {**BOLT, "per_row": 4, "spacing_mm": 83, "main": {**shallow, "angle_deg": 90}}
    along = {**BOLT, "rows": 3, "per_row": 4, "spacing_mm": 84, "row_spacing_mm": 36}
    results = calculate(
        tmp_path,
        {
            "j": across,
            "spaced": {**across, "spacing_mm": 84},
            "slanted": {**across, "main": {**shallow, "angle_deg": 30}},
            "sheared": {
                **across,
                "main": {**shallow, "angle_deg": 90, "fs_n_per_mm2": 1.8, "shear_ratio": 1.5},
            },
            "plug": {**along, "main": {**ROOMY, "end_distance_mm": 84, "fs_n_per_mm2": 1.8}},
            "pushed": {
                **along,
                "main": {**ROOMY, "end_distance_mm": 84, "fs_n_per_mm2": 1.8, "end_loaded": False},
            },
            "narrow": {**along, "main": {**ROOMY, "depth_mm": 108, "edge_distance_mm": 18}},
        },
    )
    splitting_kn = 2 * 8 * 120 * math.sqrt(50 / (1 - 50 / 400)) / 1e3
    assert row(results).ultimate_kn == pytest.approx(splitting_kn)
    assert row(results).mode.en == "Splitting of the main member, class JC"
    assert row(results).allowable_short_kn == pytest.approx(0.75 * 2 / 3 * splitting_kn)
    assert step(results, "splitting_strength", "spaced") == pytest.approx(4 * splitting_kn)
    assert row(results, "slanted").ultimate_kn == pytest.approx(2 * splitting_kn)
    assert row(results, "sheared").ultimate_kn == pytest.approx(2 / 3 * 1.5 * 50 * 120 * 1.8 / 1e3)
    assert row(results, "plug").ultimate_kn == pytest.approx(2 * 120 * (78 + 3 * 72) * 1.8 / 1e3)
    assert row(results, "pushed").mode.en.endswith("class JA")
    assert row(results, "narrow").ultimate_kn == pytest.approx(120 * (108 - 36) * 12 / 1e3)


def test_a_side_member_has_its_own_grid_and_fractures(tmp_path):
    side = {**ROOMY, "thickness_mm": 30, "end_distance_mm": 20, "crosses_main": True}
    joint = {
        "kind": "bolts",
        "layout": "timber_double",
        "diameter_mm": 12,
        "rows": 3,
        "row_spacing_mm": 40,
        "main": {**ROOMY, "angle_deg": 90},
        "side": side,
    }
    results = calculate(tmp_path, {"j": joint})
    assert step(results, "row_factor") == 0.92
    assert step(results, "group_tear_out") == pytest.approx(2 * 60 * (14 + 2 * 28) * 2.7 / 1e3)
    assert {(c.case.en, c.name) for c in results.checks(status="NG")} == {
        ("main member", "row_spacing"),
        ("side member", "spacing"),
        ("side member", "loaded_end"),
    }


@pytest.mark.parametrize(
    ("angle", "spacing", "status"),
    [(0, 84, "OK"), (0, 83.9, "NG"), (30, 72, "OK"), (30, 71.9, "NG"), (90, 48, "OK")],
)
def test_spacing_limit_depends_on_the_angle(tmp_path, angle, spacing, status):
    results = calculate(
        tmp_path, {"j": {**BOLT, "per_row": 2, "spacing_mm": spacing, "main": {**ROOMY, "angle_deg": angle}}}
    )
    assert results.checks(name="spacing")[0].status == status


def test_withdrawal_is_limited_by_thread_washer_and_root(tmp_path):
    on_timber = {
        "kind": "lag_screws",
        "layout": "timber_single",
        "diameter_mm": 12,
        "length_mm": 160,
        "main": ROOMY,
        "side": {**ROOMY, "thickness_mm": 45},
    }
    results = calculate(
        tmp_path,
        {
            "through": {**SCREW, "length_mm": 146, "thread_mm": 80},
            "long": {**SCREW, "length_mm": 600, "main": {**ROOMY, "thickness_mm": 700}},
            "washer": {**on_timber, "washer_mm": 30},
            "bare": on_timber,
        },
    )
    short = {found.connection: found.allowable_short_kn for found in results.read(Withdrawal)}
    assert short == pytest.approx(
        {
            "through": 2 / 3 * 17.7 * 0.32**0.8 * 12 * 60 / 1e3,
            "long": math.pi * 4.2**2 * 235 / 1e3,
            "washer": 2 / 3 * (900 - math.pi * 36) * 6 / 1e3,
        }
    )
    # The shank, 64 mm, ends within 2d of the side member, so the root bends.
    assert step(results, "fastener_yield", "bare") == pytest.approx(8.4**2 * math.sqrt(235 * 19.4 / 3) / 1e3)


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        ({**BOLT, "diameter_mm": 27}, "≤ 26"),
        ({**BOLT, "per_row": 11, "spacing_mm": 90}, "≤ 10"),
        ({**BOLT, "per_row": 2}, "`spacing_mm` is needed"),
        ({**BOLT, "rows": 2, "row_spacing_mm": 12}, "> d = 12"),
        ({**BOLT, "kind": "drift_pins"}, "does not allow"),
        ({**BOLT, "layout": "timber_single"}, "`side` is needed"),
        ({**BOLT, "thread_mm": 30}, "no use for it"),
        ({**BOLT, "length_mm": 100}, "≥ l + 2l′ = 132"),
        ({**BOLT, "layout": "inserted_plate", "plate_mm": 119}, "> 0"),
        ({**BOLT, "main": {**ROOMY, "depth_mm": 1500}}, "other edge"),
        ({**BOLT, "main": {**ROOMY, "angle_deg": 120}}, "90"),
        ({**BOLT, "limit_mm": 20}, "no reason"),
        ({**SCREW, "length_mm": 101}, "≥ 8d = 96"),
        ({**SCREW, "thread_mm": 121}, "≤ length_mm"),
    ],
)
def test_impossible_joints_name_the_limit(tmp_path, joint, words):
    assert words in refusal(tmp_path, joint)
