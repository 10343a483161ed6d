"""Lintels from the config to the verdict."""

import copy
import math
from functools import cache

import numpy as np
import pytest

import tairyoku
from tests.frames.houses import sound, two_piers


@cache
def benchmark():
    return tairyoku.calculate(sound(founded=True)).tables


def checks_of(tables):
    return tables["checks"].set_index("id")


def test_lintels_overload_the_connectors_that_lone_piers_do_not():
    result = tairyoku.calculate(two_piers())
    checks = checks_of(result.tables)
    assert result.status == "NG"
    assert checks.loc["mechanism/X0/L1/shear_connectors"].demand == pytest.approx(28.9, rel=0.01)
    assert checks.loc["mechanism/X0/L1/shear_connectors"].status == "OK"
    assert checks.loc["mechanism/X0/L1/with lintels/shear_connectors"].status == "NG"
    assert set(result.tables["ductility"].ds) == {0.75}


def test_config_of_the_benchmark_gives_its_curve():
    curves = benchmark()["storey_curves"]
    along_x = curves[curves.direction_deg == 0]
    shears = np.interp(3000 / np.array([600, 200, 100, 50]), along_x.drift_mm, along_x.shear_kn)
    assert shears / 2 == pytest.approx([23.4, 60.2, 78.5, 81.9], rel=0.01)


def test_forces_at_the_mechanism_are_those_of_the_strut_by_hand():
    """At 1/30 the strut is nearly at 5.508 × 150 × 250 = 207 kN, and gives 25.2 kN of shear.

    The lower bounds are the benchmark's forces at 1/50.
    """
    checks, feet = checks_of(benchmark()), benchmark()["frame_feet"].set_index(["wall", "sense"])
    windward, leeward = feet.loc["X0", 1], feet.loc["X1", 1]
    assert (windward.axial_kn, leeward.axial_kn) == pytest.approx((-25.2, 25.2), rel=0.02)
    assert (windward.moment_knm, leeward.moment_knm) == pytest.approx((76.4, 96.6), rel=0.02)
    connectors, panel = (
        checks.loc[f"mechanism/X1/L1/with lintels/{name}"] for name in ("shear_connectors", "panel_shear")
    )
    assert 57.4 < connectors.demand < (96.6 + 25.8 * 0.5 + 207 * 0.375) / 3
    assert 181.8 < panel.demand < 207 + 25
    assert checks.loc["panel_joints/X1/L1/mechanism/head_mechanism"].demand == pytest.approx(panel.demand)
    assert 140.9 < checks.loc["frame_pushover/LX0/L1/floor_tie"].demand < 207


def test_foundation_takes_the_overturning_of_the_frames():
    tables = benchmark()
    assert set(checks_of(tables).filter(like="overturning_balance", axis=0).status) == {"OK"}
    cases = tables["foundation_cases"].set_index("case")
    assert cases.loc["G+P+Kuf(0°)"].pressure_kn_per_m2 > 1.1 * cases.loc["G+P+Ku(0°)"].pressure_kn_per_m2
    # Two frames of 82.8 kN, 3 m over a foundation 1.3 m deep. The earthquake's case gives the foundation's own inertia.
    mechanism, earthquake = (
        checks_of(tables).loc[f"stability/{one}/overturning"].demand for one in ("mechanism", "earthquake")
    )
    own_knm = earthquake - 4.3 * tables["storeys"].seismic_shear_kn[0]
    assert 2 * 82.8 * 4.3 < mechanism - own_knm < 1.03 * 2 * 82.8 * 4.3


def test_first_stage_is_in_equilibrium_on_every_level():
    tables = tairyoku.calculate(sound(2)).tables
    forces, storeys = tables["wall_forces"], tables["storeys"]
    places = tables["wall_layout"].set_index(["wall", "level"])[["x_mm", "angle_deg"]]
    for level in (1, 2):
        rows = forces[(forces.load == "seismic") & (forces.direction_deg == 180) & (forces.level == level)]
        rows = rows.join(places, on=["wall", "level"])
        along_x = rows.angle_deg == 0
        moment_knm = rows.moment_knm[along_x].sum() + (rows.axial_kn * rows.x_mm).sum() / 1e3
        assert moment_knm == pytest.approx(-3 * storeys.seismic_shear_kn[level - 1 :].sum(), rel=1e-4)
        assert rows.axial_kn.abs().max() > 1


def test_lintels_of_no_stiffness_give_the_results_without_them():
    limp = sound(2)
    limp["levels"] = [{**level, "weight_kn": 60} for level in limp["levels"]]
    limp["lintel_types"]["L"]["bearing_stiffness_n_per_mm3"] = 0.001
    limp["connections"]["end"].update(stiffness_kn_per_mm=0.001, limit_mm=500)
    ours, bare = (tairyoku.calculate(one).tables for one in (limp, {**limp, "lintels": []}))
    for table, column in (("design_forces", "moment_knm"), ("wall_stiffness", "stiffness_kn_per_mm")):
        assert ours[table][column].tolist() == pytest.approx(bare[table][column].tolist(), rel=0.01)
    for name in ("drift", "joint_moment"):
        worst = [one["checks"][one["checks"].name == name].ratio.max() for one in (ours, bare)]
        assert worst[0] == pytest.approx(worst[1], rel=0.01)
    least = [one["ultimate"].query("method == 'diaphragm'").qu_kn.min() for one in (ours, bare)]
    assert least[0] == pytest.approx(least[1], rel=0.01)


def test_mirrored_turned_and_renamed_plan_has_the_same_ratios():
    config = sound()
    del config["wind"]
    config["walls"][1].update(x_mm=3300, length_mm=1400)
    config["lintels"].append({**config["lintels"][0], "name": "S", "depth_mm": 800, "kind": "spandrel"})
    other, (cos, sin) = copy.deepcopy(config), (math.cos(math.radians(90)), math.sin(math.radians(90)))

    def moved(x, y):
        return [round(-x * cos - y * sin, 6), round(-x * sin + y * cos, 6)]

    names = dict(zip([wall["name"] for wall in config["walls"]], "hgfedcba", strict=True))
    for number, wall in enumerate(other["walls"]):
        wall["x_mm"], wall["y_mm"] = moved(wall["x_mm"], wall["y_mm"])
        wall.update(name=names[wall["name"]], angle_deg=90 - wall["angle_deg"] + 180 * (number % 2))
    other["levels"][0]["outline_mm"] = [moved(*corner) for corner in other["levels"][0]["outline_mm"]]
    for lintel in other["lintels"]:
        lintel["between"] = [names[name] for name in lintel["between"]]
    first, second = (
        checks[
            checks.group.isin(["lintels", "frame_pushover", "mechanism", "drift", "panel_joints", "ultimate"])
        ]
        .groupby(["group", "name"])
        .ratio.max()
        for checks in (tairyoku.calculate(one).tables["checks"] for one in (config, other))
    )
    assert second.to_dict() == pytest.approx(first.to_dict(), rel=0.005, nan_ok=True)


def test_floor_without_a_tie_is_not_checked_and_a_weak_one_fails():
    config = sound()
    config["lintel_types"]["M"] = {**config["lintel_types"]["L"], "floor_tie": None}
    config["lintel_types"]["W"] = {**config["lintel_types"]["L"], "floor_tie": "end"}
    config["lintels"][0]["type"], config["lintels"][1]["type"] = "M", "W"
    owed = (
        tairyoku.calculate(config)
        .tables["obligations"]
        .query("requirement == 'floor_tie'")
        .set_index("element")
    )
    assert owed.status.to_dict() == {"LX0": "not checked", "LX2": "NG", "LY0": "OK", "LY2": "OK"}
    assert "floor_tie" in owed.reason["LX0"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda config: config.update(lateral={"distribution": "plan_areas"}), "lateral.distribution"),
        (
            lambda config: config["connections"]["end"].update(ultimate_kn=None, limit_mm=None),
            "no ultimate strength",
        ),
    ],
)
def test_lintels_that_cannot_be_analysed_say_why(change, words):
    config = sound()
    change(config)
    owed = tairyoku.calculate(config).tables["obligations"].query("requirement == 'lintel_mechanism'")
    assert set(owed.status) == {"not checked"}
    assert words in owed.reason.iloc[0]


def test_notices_conditions_on_lintels_are_calculated():
    def ds(seat_mm, *, declared, x_mm=3500, lintels=4, beam=None):
        config = sound()
        config["mechanism"]["ductility"]["lintels_and_gaps_conform"] = declared
        config["lintel_types"]["L"]["seat_mm"] = seat_mm
        config["walls"][1]["x_mm"], config["lintels"] = x_mm, config["lintels"][-lintels:]
        if beam:
            config["members"]["sections"]["G"] = {
                "kind": "timber",
                "grade": "E65-F225",
                "width_mm": 120,
                "depth_mm": 240,
            }
            ends = {"start_x_mm": 1000 - beam, "start_y_mm": 0, "end_x_mm": 3000 + beam, "end_y_mm": 0}
            config["members"]["beams"] = [{"name": "G", "level": 1, "section": "G", **ends}]
        return tuple(tairyoku.calculate(config).tables["ductility"].iloc[0][["ds", "reason"]])

    assert ds(45, declared=False, lintels=3, beam=50)[0] == 0.4
    assert ds(45, declared=False, lintels=3, beam=30)[0] == 0.75
    failed, reason = ds(30, declared=True, x_mm=2100)
    assert failed == 0.75
    assert "0.7 to 4 m long (LX0)" in reason
    assert "less than 45 mm" in reason
