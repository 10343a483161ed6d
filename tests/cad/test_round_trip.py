"""An exported plan, read back, is the same building."""

import copy
import math
import random

import ezdxf
import ezjww
import pandas as pd
import pytest

import tairyoku
from tests.cad.support import FORMATS, LISTS, assert_same_rows, cad_job, export, including, loaded, typed
from tests.support import ROOT

EXAMPLES = ("awakurando", "clt_house", "l_shaped_house", "post_and_beam_house")
ODD_NAMES = (
    "𠮷田", "é ü", "〜①", "a\\U+0041", "%%c^J", "^@BM", '"q"', " x ", "※1", "→", "{a: b}", "010", "null",
    "表ソ", "符号必須", "=1+1", "a\nb", "[x]", "＝",
)  # fmt: skip


def assert_survives(config, folder, lists=LISTS, mm=1e-6):
    before = loaded(config)[1]
    for path in export(config, folder).values():
        after = loaded(including(config, path, lists))[1]
        assert_same_rows(before, after, mm)
        assert not any(one.may_hold_rows for one in after.root.unread)


def shed(**sections):
    return {
        "format": 1,
        "levels": [{"height_mm": 2800, "weight_kn": 50}] * 2,
        "wall_types": {"ply": {"kind": "sheathed", "sheathing": ["plywood"]}},
    } | sections


def timber(depth_mm=120):
    return {"kind": "timber", "grade": "ungraded", "width_mm": 120, "depth_mm": depth_mm}


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_row_of_an_example_comes_back_and_nothing_is_passed_over(name, exported, suffix):
    config, paths = exported(name)
    after = loaded(including(config, paths[suffix]))[1]
    assert_same_rows(loaded(config)[1], after, mm=1e-9)
    assert after.root.unread == ()


def test_the_checks_are_the_same_with_oblique_walls_openings_and_lintels(tmp_path):
    config = typed("tests/buildings/clt_hut.yaml")
    del config["foundation"], config["soil"]
    config["walls"][:2] = [{"name": "S", "level": 1, "type": "W", "start": [5460, 0], "end": [0, 0]}]
    oblique = {"x_mm": 2730, "y_mm": 1820, "angle_deg": -22, "length_mm": 1500}
    config["walls"].append({"name": "D1", "level": 1, "type": "W"} | oblique)
    opening = {"offset_mm": 1200, "width_mm": 2500, "head_mm": 2200, "lintel_type": "L"}
    config["wall_openings"] = [{"name": "door", "wall": "S", "level": 1} | opening]
    joint = {"shear_connector": "plate", "shear_connector_count": 1, "bearing_stiffness_n_per_mm3": 15}
    config["lintel_types"] = {"L": {"panel": "wall"} | joint}
    paths = export(config, tmp_path)
    before = tairyoku.calculate(config, project=ROOT)
    assert {"D1", "S-2", "door-L"} <= set(before.tables["checks"].element)
    for path in paths.values():
        after = tairyoku.calculate(including(config, path), project=ROOT)
        assert after.status == before.status
        pd.testing.assert_frame_equal(after.tables["checks"], before.tables["checks"], check_exact=True)
    assert not any("drawings" in name for name in before.tables)


@pytest.mark.parametrize("key", ["walls", "columns"])
def test_one_list_alone_keeps_the_columns_at_wall_ends(key, exported):
    config, paths = exported("l_shaped_house")
    after = loaded(including(config, paths["jww"], [key]))[1]
    assert_same_rows(loaded(config)[1], after)
    assert any("`members.beams` does not include" in one.text.en for one in after.root.unread)


def test_walls_without_columns_get_none(tmp_path):
    wall = {
        "name": "A",
        "level": 1,
        "type": "ply",
        "x_mm": 910,
        "y_mm": 0,
        "angle_deg": 270,
        "length_mm": 1820,
    }
    oblique = wall | {"name": "B", "x_mm": 5000, "angle_deg": 143.130102, "length_mm": 2000}
    assert_survives(shed(walls=[wall, oblique]), tmp_path, mm=1e-12)


def test_a_wall_that_ends_beside_the_column_of_another_does_not_move_it(tmp_path):
    first = {
        "name": "A",
        "level": 1,
        "type": "ply",
        "x_mm": 910,
        "y_mm": 30,
        "angle_deg": 0,
        "length_mm": 1820,
    }
    others = [
        {"name": f"B{x}", "level": 1, "type": "ply", "start": [x, 0], "end": [x, 910]} for x in (0, 1820)
    ]
    assert_survives(shed(walls=[first, *others]), tmp_path)


def test_odd_names_and_types_and_every_key_of_a_beam(tmp_path):
    config = shed(
        wall_types={name: {"kind": "sheathed", "sheathing": ["plywood"]} for name in (*ODD_NAMES, "a", "A")}
    )
    config["walls"] = [
        {"name": name, "level": 1, "type": name, "start": [0, 910 * n], "end": [1820, 910 * n]}
        for n, name in enumerate(config["wall_types"])
    ]
    config["columns"] = [
        {"level": 1, "top_level": 2, "at": [5000, 0], "section": ["a b", "1"], "corner": False}
    ]
    loads = [{"case": "dead", "point_kn": n / 3, "at_mm": 100 * n} for n in range(1, 9)]
    beam = {"level": 1, "section": "a b", "notch_mm": 10.25, "continuous": True, "rests_on": []}
    config["members"] = {
        "sections": {"a b": timber(), "1": timber(240)},
        "beams": [
            beam
            | {"name": "G", "start": [1820, 0], "end": [0, 0], "loads": loads, "rests_on": list(ODD_NAMES)}
        ],
    }
    for n, name in enumerate(ODD_NAMES):
        config["members"]["beams"].append(
            beam | {"name": name, "start": [0, 910 * n], "end": [0, 910 * n + 910]}
        )
    assert_survives(config, tmp_path)


@pytest.mark.parametrize("seed", range(2))
def test_crowded_plans_at_any_angle_far_from_the_origin(seed, tmp_path):
    chance = random.Random(seed)
    turn = complex(math.cos(angle := chance.uniform(0, 7)), math.sin(angle))
    origin = complex(chance.uniform(-1e6, 1e6), chance.uniform(-1e6, 1e6))
    config = shed(wall_types={f"type_{n}": {"kind": "sheathed", "sheathing": ["plywood"]} for n in range(4)})
    config["walls"] = []
    for n in range(40):
        start = complex(n % 4 * 910, n // 4 * 227.5)
        ends = [origin + turn * point for point in (start, start + 910)][:: chance.choice((1, -1))]
        config["walls"].append(
            {"name": f"a_long_name_{n}", "level": 1, "type": chance.choice(list(config["wall_types"]))}
            | {key: [point.real, point.imag] for key, point in zip(("start", "end"), ends, strict=True)}
            | chance.choice(({}, {"height_mm": 2000 + n}))
        )
    assert_survives(config, tmp_path, mm=1e-5)


def test_more_types_than_jw_cad_has_layers(tmp_path):
    config = shed(wall_types={f"t{n}": {"kind": "sheathed", "sheathing": ["plywood"]} for n in range(90)})
    config["walls"] = [
        {"name": f"W{n}", "level": 1, "type": f"t{n}", "start": [0, 910 * n], "end": [910, 910 * n]}
        for n in range(90)
    ]
    assert_survives(config, tmp_path)


def test_the_files_are_what_jw_cad_reads_and_the_same_each_time(exported, tmp_path):
    config, paths = exported("l_shaped_house")
    document = ezdxf.readfile(paths["dxf"])
    assert (document.dxfversion, document.encoding) == ("AC1009", "cp932")
    auditor = document.audit()
    assert not auditor.errors + auditor.fixes
    # X15 runs from X0Y9 to X2Y9.
    lines = document.modelspace().query('LINE[layer=="壁02_plywood"]')
    assert ((0, 8190, 0), (1820, 8190, 0)) in [(line.dxf.start.xyz, line.dxf.end.xyz) for line in lines]
    assert {"X8", "Y9", "7,280", "X15 plywood"} <= {
        text.dxf.text for text in document.modelspace().query("TEXT")
    }
    drawing = ezjww.read_document(str(paths["jww"]))
    assert {group["scale"] for group in drawing["header"]["layer_groups"]} == {100}
    width, height = {1: (841, 594), 2: (594, 420)}[drawing["header"]["paper_size"]]
    for item in (one for one in drawing["entities"] if "end_x" in one):
        assert abs(item["end_x"]) < width / 2
        assert abs(item["end_y"]) < height / 2
    again = export(including(config, paths["jww"]), tmp_path)
    assert all(again[suffix].read_bytes() == paths[suffix].read_bytes() for suffix in FORMATS)


def test_only_what_is_drawn_re_runs_the_stage(tmp_path):
    config = typed("config/buildings/l_shaped_house.yaml")

    def fingerprint(edit):
        edit(changed := copy.deepcopy(config))
        return cad_job(changed)[1].fingerprint

    def undrawn(one):
        one["soil"]["n_value"] = one["levels"][0]["point_loads"][0]["weight_kn"] = 9
        one["members"]["decks"][0]["spacing_mm"] = one["members"]["sections"]["G150"]["depth_mm"] = 180
        one["wall_types"]["plywood"]["sheathing"] = ["gypsum_board"]

    drawn = (
        lambda one: one["members"]["beams"][0].update(continuous=True),
        lambda one: one["members"]["sections"].update(new=timber()),
        lambda one: one["levels"][0]["zones"][0].update(outline_mm=["X0Y-1", "X2Y0"]),
        lambda one: one["foundation"]["types"].update(new=one["foundation"]["types"]["FG"]),
    )
    same = fingerprint(lambda one: None)
    assert fingerprint(undrawn) == same
    assert same not in set(map(fingerprint, drawn))
