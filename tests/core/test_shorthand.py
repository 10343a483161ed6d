"""Grid lines, items typed once for several levels, and walls cut at their openings."""

import math
import random

import pytest

import tairyoku
from tairyoku.errors import InputError
from tairyoku.loader import load_building
from tairyoku.project.grid import GridLines
from tairyoku.project.yaml_file import node_of
from tests.lateral.houses import frame_house, house
from tests.support import ROOT

NAMED = {"x_mm": {"い": 0, "ろ": 910}, "y_mm": {"1": 0, "2": 1820, "11": 9100}}
LINTEL_TYPES = {
    "L": {"panel": "p", "shear_connector": "connector", "shear_connector_count": 1, "bearing_stiffness_n_per_mm3": 15.6}
}  # fmt: skip


def loaded(config):
    project = load_building(ROOT, ROOT / "house.yaml", node_of({"format": 1} | config))
    return next(iter(project.sources.values())).config


@pytest.mark.parametrize(
    ("grid", "text", "points"),
    [
        *(({"module_mm": 910}, text, {(1820, 2730)}) for text in ("X2Y3", "x2-y3", "Ｘ２　Ｙ３", "Y3X2", "X2/Y3")),
        ({"module_mm": 910}, "X-1Y0.5", {(-910, 455)}),
        ({"module_mm": 910}, "X2+455 Y3-75", {(2275, 2655)}),
        ({"module_mm": 910}, "X2-455Y3", {(1365, 2730)}),
        ({"module_mm": 910}, "X2X3", set()),
        (NAMED, "ろ2", {(910, 1820)}),
        (NAMED, "ろ-11", {(910, 9100)}),
        (NAMED, "ろ-12", set()),
        (NAMED, "ろ-100 2", {(810, 1820)}),
        ({"x_mm": {"1": 0, "11": 5}, "y_mm": {"2": 0, "12": 7}}, "112", {(0, 7), (5, 0)}),
    ],
)  # fmt: skip
def test_a_crossing(grid, text, points):
    assert GridLines(**grid).readings(text) == points


def test_the_name_of_a_crossing_reads_back():
    rng, grid = random.Random(1), GridLines(module_mm=910)
    for _ in range(200):
        point = (rng.randint(-40, 80) * 227.5, rng.randint(-40, 80) * 227.5)
        assert grid.readings(grid.name_at(point)) == {point}


def test_a_column_off_the_lines_is_named_as_its_place_can_be_typed():
    grid = GridLines(x_mm={"い": 0, "ろ": 1820}, y_mm={"1": 0, "2": 1820})
    assert [grid.column_name(point) for point in ((1820, 0), (455, 1820))] == ["ろ1", "い+455 2"]
    assert GridLines().column_name((455, -1e-9)) == "455,0"


def by_ends(wall):
    angle, half = math.radians(wall["angle_deg"]), wall["length_mm"] / 2
    dx, dy, x, y = half * math.cos(angle), half * math.sin(angle), wall["x_mm"], wall["y_mm"]
    start, end = (f"X0{x + side * dx:+.3f} Y0{y + side * dy:+.3f}" for side in (-1, 1))
    return {"name": wall["name"], "level": 1, "type": wall["type"], "start": start, "end": end}


def test_walls_by_grid_typed_once_give_the_same_checks():
    plain = house(storeys=2, format=1)
    walls = [
        by_ends(wall) | {"up_to_level": 2, "upper_type": "above"}
        for wall in plain["walls"]
        if wall["level"] == 1
    ]
    short = plain | {"grid": {"module_mm": 1000}, "walls": walls}
    expected, found = (
        tairyoku.calculate(one).tables["checks"].set_index("id").ratio for one in (plain, short)
    )
    assert found.dropna().to_dict() == pytest.approx(expected.dropna().to_dict())


def test_a_frame_wall_gets_the_columns_that_it_lacks():
    config = frame_house(grid={"module_mm": 1000})
    kind = config["walls"][0]["type"]
    corners = ["X0Y0", "X4Y0", "X4Y3", "X0Y3"]
    config["walls"] = [
        {"name": f"W{n}", "level": 1, "type": kind, "start": start, "end": corners[n - 1]}
        for n, start in enumerate(corners)
    ]
    config["columns"] = [{"name": "own", "level": 1, "at": [30, 0]}, {"level": 1, "at": "X2Y0"}]
    assert {(one.name, one.x_mm, one.y_mm) for one in loaded(config).columns} == {
        ("own", 30, 0), ("X2Y0", 2000, 0), ("X4Y0", 4000, 0), ("X4Y3", 4000, 3000), ("X0Y3", 0, 3000)
    }  # fmt: skip
    config["columns"][0]["at"] = [70, 0]
    with pytest.raises(InputError, match="70 mm off the centre of column `own`"):
        loaded(config)


def test_a_list_takes_the_same_keys(tmp_path):
    (tmp_path / "walls.csv").write_text(
        'name,level,type,start,end\nS,1,ground,い1,ろ+890 1\nN,1,ground,い-11,"1800, 9100"\nW,1,ground,い 1,い 2\n',
        encoding="cp932",
    )
    config = house(format=1, grid=NAMED) | {"walls": {"include": str(tmp_path / "walls.csv")}}
    config["levels"][0]["outline_mm"] = ["い1", "ろ+890 11"]
    building = loaded(config)
    assert [(one.x_mm, one.y_mm, one.angle_deg, one.length_mm) for one in building.walls] == [
        (900, 0, 0, 1800), (900, 9100, 0, 1800), (0, 910, 90, 1820)
    ]  # fmt: skip
    assert building.levels[0].outline_mm == [(0, 0), (1800, 0), (1800, 9100), (0, 9100)]


@pytest.mark.parametrize(
    ("grid", "keys", "words"),
    [
        (None, {}, "no `grid`"),
        (NAMED, {}, "no crossing of the grid"),
        ({"module_mm": 910}, {"length_mm": 900}, "Both `start` and `length_mm`"),
        ({"module_mm": 910}, {"end": "X0Y0"}, "same place"),
        ({"module_mm": 910}, {"end": None}, "`start` needs `end`"),
        ({"module_mm": 910}, {"end": 5}, "`5` is no crossing"),
        ({"module_mm": 910}, {"upper_type": "above"}, "needs `up_to_level`"),
        ({"module_mm": 910}, {"level": 2, "up_to_level": 1}, "below `level`"),
        ({"module_mm": 910}, {"top_level": 2, "up_to_level": 2}, "Both `up_to_level` and `top_level`"),
        ({"module_mm": 910}, {"strat": "X0Y0"}, "Did you mean `start`"),
        ({"module_mm": 910, "x_mm": {"X1": 1000}}, {}, "the module puts it at 910"),
        ({"x_mm": {"A": 0}, "y_mm": {"A": 0}}, {}, "Two lines"),
    ],
)
def test_a_fault_names_its_cause(grid, keys, words):
    config = house(storeys=2, grid=grid)
    config["walls"].append({"name": "Z", "level": 1, "type": "ground", "start": "X0Y0", "end": "X2Y0"} | keys)
    with pytest.raises(InputError, match=words):
        loaded(config)


def opened(*openings, **wall):
    config = house(storeys=2, lintel_types=LINTEL_TYPES, lintels=[])
    whole = {"name": "S", "level": 1, "up_to_level": 2, "type": "ground", "upper_type": "above"}
    config["walls"] = [
        *(one for one in config["walls"] if one["name"] != "S"),
        whole | {"start": [0, 0], "end": [6000, 0]} | wall,
    ]
    window = {
        "name": "W",
        "wall": "S",
        "level": 1,
        "offset_mm": 1000,
        "width_mm": 3000,
        "head_mm": 2400,
        "lintel_type": "L",
    }
    return config | {"wall_openings": [window | one for one in openings]}


@pytest.mark.parametrize("is_reversed", [False, True])
def test_a_wall_is_cut_at_its_openings(is_reversed):
    ends = {"start": [6000, 0], "end": [0, 0]} if is_reversed else {}
    building = loaded(opened({}, {"level": 2, "width_mm": 3500, "sill_mm": 900, "head_mm": 3000}, **ends))
    piers = {
        (one.name, one.level, one.type): (6000 - one.x_mm if is_reversed else one.x_mm, one.length_mm)
        for one in building.walls
        if one.name.startswith("S")
    }
    assert piers == {
        ("S-1", 1, "ground"): (500, 1000), ("S-2", 1, "ground"): (5000, 2000),
        ("S-1", 2, "above"): (500, 1000), ("S-2", 2, "above"): (5250, 1500),
    }  # fmt: skip
    assert [(one.name, one.level, one.kind, one.depth_mm, one.between) for one in building.lintels] == [
        ("W-L", 1, "lintel", 600, ("S-1", "S-2")),
        ("W-S", 2, "spandrel", 900, ("S-1", "S-2")),
    ]


@pytest.mark.parametrize(
    ("openings", "words"),
    [
        ([{"wall": "SS"}], "no wall `SS`"),
        ([{"width_mm": 5000}], "no pier"),
        ([{}, {"name": "V", "offset_mm": 3500, "width_mm": 900}], "within 4000 to 6000"),
        ([{"head_mm": 3100}], "at most the wall's height"),
        ([{"head_mm": 2.1}], "at least 100"),
        ([{"lintel_type": None}], "has no type"),
    ],
)
def test_a_faulty_opening_names_its_cause(openings, words):
    with pytest.raises(InputError, match=words):
        loaded(opened(*openings))


def test_openings_do_not_say_that_there_are_no_other_lintels():
    with pytest.raises(InputError, match="besides those of the openings"):
        loaded(opened({"up_to_level": 2}) | {"lintels": None})
