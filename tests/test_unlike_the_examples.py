"""The starter buildings, changed in ways that must not come out OK, or must still run."""

import math

import pytest

from tairyoku.tables.loads import Storey
from tairyoku.working.entries import Check
from tests.lateral.houses import frame_house, house
from tests.loads.buildings import box, moved, rectangle, refusal, run
from tests.variants import template


def starter(name="post-and-beam"):
    return template(name)


def changed(path, value):
    config = part = starter()
    *parents, last = path
    for key in parents:
        part = part[key] if isinstance(part, list) else part.setdefault(key, {})
    part[last] = value
    return config


def turned(item, angle_deg):
    """With its coordinates rounded to the millimetre, as they are read off a drawing."""
    if isinstance(item, list):
        return [turned(one, angle_deg) for one in item]
    if not isinstance(item, dict):
        return item
    item = {key: turned(value, angle_deg) for key, value in item.items()}
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))

    def point(x, y):
        return [round(x * cos - y * sin), round(x * sin + y * cos)]

    for x, y in (("x_mm", "y_mm"), ("start_x_mm", "start_y_mm"), ("end_x_mm", "end_y_mm")):
        if x in item:
            item[x], item[y] = point(item[x], item[y])
    for key in {"outline_mm"} & item.keys():
        item[key] = [point(*corner) for corner in item[key]]
    for key in {"angle_deg"} & item.keys():
        item[key] += angle_deg
    return item


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("levels", 0, "height_mm"), 2.8, "in mm"),
        (("levels", 0, "outline_mm"), rectangle(364, 340), "in mm"),
        (("build_ups", "roof", "layers", 0, "weight_n_per_m2"), 0.65, "not in kN/m²"),
        (("walls", 0, "height_mm"), 900, "half as high"),
        (("lateral", "eccentricity_limit"), 0.31, "at most 0.3"),
        (("wall_types", "plywood", "drift_rad"), 1e-6, "drift_rad"),
    ],
)
def test_a_slip_that_would_pass_is_refused(path, value, words, tmp_path):
    assert words in refusal(tmp_path, changed(path, value))


def test_a_clt_wall_entered_twice_is_refused(tmp_path):
    config = starter("clt")
    config["walls"].append(config["walls"][0] | {"name": "again", "x_mm": 900})
    assert "overlaps wall `X1`" in refusal(tmp_path, config)


def test_a_floor_without_live_load_is_not_checked(tmp_path):
    config = box()
    assert not run(tmp_path, config, "takedown").checks(name="live_load")
    config["levels"][0]["build_up"] = "roof"
    (check,) = run(tmp_path, config, "takedown").checks(name="live_load")
    assert (check.level, check.status, "no live load" in check.reason.en) == (1, "not checked", True)


def test_a_build_up_lighter_than_its_deck_is_not_checked(tmp_path):
    config = starter("clt")
    del config["build_ups"]["roof"]["layers"][1]
    (check,) = run(tmp_path, config, "members").checks(name="own_weight")
    assert (check.status, "600 N/m²" in check.reason.en) == ("not checked", True)


def test_framed_walls_without_a_weight_are_not_checked(tmp_path):
    config = changed(("levels", 0, "outer_wall"), None) | {"members": None, "sills": None}
    (check,) = run(tmp_path, config, "takedown").checks(name="wall_weight")
    assert (check.level, check.status) == (1, "not checked")


def test_live_loads_in_kilonewtons_are_refused(tmp_path):
    config = box()
    live = {"floor_n_per_m2": 1.8, "frame_n_per_m2": 1.3, "seismic_n_per_m2": 0.6}
    config["build_ups"]["floor"] |= {"use": None, "live": live}
    assert "not in kN/m²" in refusal(tmp_path, config)


@pytest.mark.parametrize(
    ("path", "value", "kind", "words"),
    [
        (("snow", "depth_mm"), 30, "warning", "not in cm"),
        (("walls", 0, "height_mm"), 2400, "warning", "lower than its level"),
        (("wind", "reference_height_mm"), 3, "warning", "below the model's eaves"),
        (("levels", 0, "wind_area_x_m2"), 0, "override", "facing the wind is declared"),
        (("levels", 0, "outline_mm"), rectangle(3640, 1820), "warning", "A3, B3, C3, X2"),
        (("wall_types", "plywood", "least_length_mm"), 300, "override", "least length of 300"),
    ],
)
def test_a_doubtful_input_is_named_in_the_report(path, value, kind, words, tmp_path):
    results = run(tmp_path, changed(path, value) | {"members": None, "sills": None}, "post_and_beam")
    assert any(words in note.text.en for note in results.notes(kind=kind))


@pytest.mark.parametrize("template", ["clt", "post-and-beam"])
def test_a_turned_plan_with_rounded_coordinates_has_the_same_members(template, tmp_path):
    def ratios(angle_deg):
        results = run(tmp_path / str(angle_deg), turned(starter(template), angle_deg))
        return {check.id: check.ratio for check in results.checks(name="bending")}, results

    (square, _), (askew, results) = ratios(0), ratios(30)
    assert askew == pytest.approx(square, rel=0.005)
    assert results.checks(name="load_balance")[0].status == "OK"


@pytest.mark.parametrize("angle_deg", [10, 30, 45])
def test_a_turned_plan_takes_the_whole_wind_on_its_long_face(angle_deg, tmp_path):
    config = box(1) | {"wind": {"speed_m_per_s": 34}}
    config["levels"][0]["outline_mm"] = rectangle(20000, 4000)
    (square,) = run(tmp_path / "square", config).read(Storey)
    (askew,) = run(tmp_path / "askew", moved(config, angle_deg)).read(Storey)
    on_the_face_kn = askew.wind_shear_y_kn * math.cos(math.radians(angle_deg))
    assert 1 - 1e-9 < on_the_face_kn / square.wind_shear_y_kn < 1.01


def test_eccentricity_fails_in_a_direction_that_is_not_listed(tmp_path):
    places = {"S": (4000, 0, 0), "N": (4000, 6000, 0), "W": (0, 3000, 90)}
    results = run(tmp_path, frame_house(places, lateral={"directions_deg": [0]}), "lateral")
    statuses = {check.case.en: check.status for check in results.checks(name="eccentricity")}
    assert statuses == {"0°": "OK", "90°": "NG"}


@pytest.mark.parametrize("method", ["mechanism", "pushover_peak", "pushover"])
def test_qu_fails_between_the_listed_directions(method, tmp_path):
    """Two walls along 22° and six across: the listed 0° and 45° borrow 14 % of the six."""
    places = {"S": (4000, 0, 0), "N": (4000, 6000, 0)}
    places |= {f"Y{n}": (1600 * n, 3000, 90) for n in range(6)}
    config = house(places, ultimate={"method": method}, mechanism={"axial_load": False})
    config["levels"][0] |= {"weight_kn": 170, "centre_of_mass_mm": None}
    results = run(tmp_path, turned(config, 22), "pushover")
    verdicts = [check for check in results.checks(name="qu_qun") if check.status != "reference"]
    verdicts = [check for check in verdicts if not check.case.en.startswith("Building")]
    assert [check.case.en.split()[-1] for check in verdicts if check.status == "NG"] == ["22°"]
    assert len(verdicts) == 5


@pytest.mark.parametrize(
    ("storeys", "height_mm", "is_beyond"), [(3, 3000, False), (4, 3000, True), (3, 5400, True)]
)
def test_a_frame_beyond_allowable_stress_design_is_not_checked(storeys, height_mm, is_beyond, tmp_path):
    config = frame_house(storeys=storeys)
    for level in config["levels"]:
        level["height_mm"] = height_mm
    checks = run(tmp_path, config, "checks").read(Check)
    assert [check.status for check in checks if check.name == "scale"] == ["not checked"] * is_beyond
