"""Drawings that tairyoku did not make, written here with ezdxf and ezjww."""

import random

import ezdxf
import ezjww
import pytest

from tairyoku.errors import InputError
from tairyoku.files.cad import entities
from tairyoku.files.cad.reader import read_drawing
from tairyoku.pipeline.plan import make_plan
from tairyoku.pipeline.preparation import valid_plan
from tests.cad.support import doubts, ends, loaded, refusal, remarks
from tests.cad.test_edits import HUT
from tests.support import write_config

WHOLE = [{"level": 1, "base_point": [0, 0]}]
WALL = {"layer": "耐力壁"}
PLY = [WALL | {"type": "ply"}]


def hut(path, key="walls", **options):
    include = {"include": str(path), "regions": WHOLE, "layers": PLY} | options
    return HUT | {"levels": HUT["levels"] * 2, "walls": [], "columns": [], key: include}


def read(path, key="walls", **options):
    return loaded(hut(path, key, **options))[1]


def lines(source):
    return [ends(wall) for wall in source.config.walls]


@pytest.fixture
def dxf(tmp_path):
    document = ezdxf.new("R2010", units=4)
    document.space = document.modelspace()
    document.saved = lambda **how: (document.saveas(tmp_path / "a.dxf", **how), tmp_path / "a.dxf")[1]
    return document


def test_layers_pens_regions_and_polylines(dxf):
    dxf.layers.add("耐力壁", color=1)
    dxf.space.add_lwpolyline([(10_000, 500), (11_820, 500), (11_820, 1410)], dxfattribs=WALL)
    dxf.space.add_line((30_000, 0), (30_000, 1820), dxfattribs=WALL | {"color": 3})
    dxf.space.add_line((10_000, 900), (10_500, 900), dxfattribs={"layer": "建具"})
    dxf.space.add_xline((0, 0), (1, 0), dxfattribs=WALL)
    options = {
        "regions": [
            {"level": 1, "corners": [[9000, -1000], [20_000, 9000]], "base_point": [10_000, 500]},
            {"level": 2, "corners": [[40_000, 9000], [29_000, -1000]], "base_point": [30_000, 0]},
        ],
        "layers": [WALL | {"pen": 1, "type": "ply"}, WALL | {"pen": 3, "type": "board", "height_mm": 2500}],
    }
    source = read(dxf.saved(), **options)
    assert lines(source) == [[(0, 0), (1820, 0)], [(1820, 0), (1820, 910)], [(0, 0), (0, 1820)]]
    found = [
        (wall.level, wall.type, wall.height_mm, source.place_of(wall.key())[1])
        for wall in source.config.walls
    ]
    assert found == [(1, "ply", None, 1), (1, "ply", None, 1), (2, "board", 2500, 2)]
    assert "layer `建具`: Not read, as no member has their layer and pen. Entities #3" in remarks(source)
    assert "Construction lines, dimensions and images are not read. Entities #4" in remarks(source)
    assert not doubts(source)
    dxf.space.add_line((12_000, 3000), (13_000, 3000), dxfattribs=WALL | {"color": 5})
    assert "their pen is not in `layers`" in doubts(read(dxf.saved(), **options))[0]
    options["layers"].append(WALL | {"skip": True})
    assert not doubts(read(dxf.saved(), **options))


def test_what_may_be_a_lost_or_doubled_wall_is_a_doubt(dxf):
    dxf.space.add_lwpolyline([(0, 0, 0), (1820, 0, 0.5), (3640, 0, 0)], format="xyb", dxfattribs=WALL)
    dxf.space.add_spline([(0, 2000), (900, 2100), (1820, 2000)], dxfattribs=WALL)
    dxf.space.add_line((0, 120), (1820, 120), dxfattribs=WALL)
    dxf.blocks.new("B").add_line((0, 0), (910, 0), dxfattribs={"layer": "LAYER5"})
    dxf.space.add_blockref("B", (0, 4000), dxfattribs=WALL)
    block, curves, faces = doubts(read(dxf.saved()))
    assert "Their block" in block
    assert all(part in curves for part in ("no straight lines", "#1 ", "#2 "))
    assert all(part in faces for part in ("two faces", "#1 ", "#3 "))


def test_nested_scaled_turned_mirrored_and_repeated_blocks(dxf, tmp_path):
    dxf.blocks.new("bay", base_point=(100, 0)).add_line((100, 0), (555, 0))
    dxf.blocks.new("room").add_blockref("bay", (1000, 0), dxfattribs={"xscale": 2, "rotation": 90})
    dxf.space.add_blockref("room", (5000, 0), dxfattribs=WALL | {"xscale": -1, "yscale": 2})
    dxf.space.add_blockref("bay", (0, 3000), dxfattribs=WALL | {"xscale": 2}).grid((2, 1), (910, 0))
    dxf.space.add_blockref("room", (0, 0), dxfattribs=WALL | {"extrusion": (0, 0, -1)})
    mirrored = [(4000, 0), (4000, 1820)]
    expected = [mirrored, [(0, 3000), (910, 3000)], [(0, 3910), (910, 3910)], [(-1000, 0), (-1000, 910)]]
    assert lines(read(dxf.saved())) == expected
    assert lines(read(dxf.saved(fmt="bin"))) == expected

    jww = ezjww.new()
    jww.options["layer_groups"][0]["scale"] = 50.0
    part = ezjww.new().modelspace()
    jww.add_block("bay", [part.add_line((0, 0), (9.1, 0))])
    jww.add_block("room", [part.add_block_ref(0, (20, 0), scale_x=2, rotation=90)])
    jww.modelspace().add_block_ref("room", (100, 0), scale_x=-1, scale_y=2)
    jww.saveas(tmp_path / "a.jww")
    assert lines(read(tmp_path / "a.jww", layers=[{"layer": "0-0", "type": "ply"}])) == [mirrored]


def test_a_jww_plan_on_one_layer_with_scales_noise_and_construction_lines(tmp_path):
    jww = ezjww.new()
    for group, scale in ((0, 100.0), (1, 50.0)):
        jww.options["layer_groups"][group]["scale"] = scale
    space = jww.modelspace()
    space.add_line((-21.99998951, 0), (-3.8, 0), jwwattribs={"pen_color": 2})
    space.add_line((-44, 18.2), (-7.6, 18.2), jwwattribs={"pen_color": 2, "layer_group": 1})
    space.add_line((0, 30), (20, 30), jwwattribs={"pen_color": 2, "pen_style": 9})
    space.add_line((0, 40), (20, 40))
    space.add_text("W7", (-20, 1), jwwattribs={"pen_color": 3})
    jww.saveas(tmp_path / "a.jww")
    rules = [{"pen": 2, "type": "ply"}, {"pen": 3, "labels": True}]
    source = read(tmp_path / "a.jww", regions=[{"level": 1, "base_point": [-2200, 0]}], layers=rules)
    found = [(wall.name, wall.x_mm, wall.y_mm, wall.length_mm) for wall in source.config.walls]
    assert found == [("W7", 910, 0, 1820), ("W910,910", 910, 910, 1820)]
    assert all(
        words in remarks(source)
        for words in ("snapped. Entities #1 ", "read. Entities #3", "pen. Entities #4")
    )


def test_columns_as_people_draw_them(dxf):
    on = {"dxfattribs": {"layer": "柱"}}
    square = [(-60, -60), (60, -60), (60, 60), (-60, 60)]
    dxf.space.add_lwpolyline(square, close=True, **on)
    dxf.space.add_circle((0, 0), 120, **on)
    for start, end in ((0, 1), (2, 1), (2, 3), (3, 0), (0, 2), (1, 3)):
        dxf.space.add_line(*((square[n][0] + 910, square[n][1]) for n in (start, end)), **on)
    dxf.space.add_point((1820, 0), **on)
    dxf.blocks.new("C").add_solid([*square[:2], *square[:1:-1]], dxfattribs={"layer": "SYMBOL"})
    dxf.space.add_blockref("C", (2730, 0), dxfattribs={"layer": "柱", "rotation": 30})
    source = read(dxf.saved(), "columns", layers=[{"layer": "柱"}])
    assert [(column.x_mm, column.y_mm) for column in source.config.columns] == [
        (910 * n, 0) for n in range(4)
    ]
    assert not doubts(source)
    dxf.space.add_lwpolyline([(x, y + 910) for x, y in square], **on)
    assert "make no column" in doubts(read(dxf.saved(), "columns", layers=[{"layer": "柱"}]))[0]


def test_units_and_snapping(dxf):
    dxf.space.add_line((0.004, 0), (1.8153, 0.1), dxfattribs=WALL)
    assert "unit_mm" in refusal(hut(dxf.saved(), snap_mm=455))
    dxf.units = 6
    source = read(dxf.saved(), snap_mm=455)
    assert lines(source) == [[(0, 0), (1820, 100)]]
    assert "±4.7 mm" in remarks(source)
    dxf.units = 1
    assert "none of mm, cm and m" in refusal(hut(dxf.saved()))
    assert lines(read(dxf.saved(), unit_mm=1000)) == [[(4, 0), (1815, 100)]]
    assert "1,814 m long" in refusal(hut(dxf.saved(), unit_mm=1e6))


def bare_dxf(layer, page=b"ANSI_1252", line_end=b"\r\n"):
    tags = b"0|SECTION|2|HEADER|9|$DWGCODEPAGE|3|%s|0|ENDSEC|0|SECTION|2|ENTITIES|" % page
    tags += b"0|LINE|8|%s|10|0|20|0|11|910|21|0|0|ENDSEC|0|EOF|" % layer
    return tags.replace(b"|", line_end)


@pytest.mark.parametrize(
    "content",
    [
        bare_dxf("耐力壁".encode("cp932")),
        bare_dxf("耐力壁".encode(), b"ANSI_932", b"\n"),
        b"\xef\xbb\xbf" + bare_dxf(rb"\U+8010\U+529B\U+58c1") + b"\x1a",
        bare_dxf(b"".join(rb"\M+1" + one.encode("cp932").hex().encode() for one in "耐力壁")),
    ],
)
def test_japanese_however_it_is_encoded(content, tmp_path):
    (tmp_path / "A.DXF").write_bytes(content)
    assert lines(read(tmp_path / "A.DXF")) == [[(0, 0), (910, 0)]]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"layers": [WALL]}, "never guessed"),
        ({"layers": [{"layer": "耐力璧", "type": "ply"}]}, "Did you mean `耐力壁`?"),
        ({"layers": [{"pen": 4, "type": "ply"}]}, "nothing in pen 4"),
        ({"layers": [WALL | {"type": "plx"}]}, "Did you mean `ply`?"),
        ({"layers": [WALL | {"type": "ply", "length_mm": 5000}]}, "The drawing gives `length_mm`"),
        ({"layers": [{"type": "ply"}]}, "Give `layer`, `pen` or both"),
        ({"layers": []}, "which layers hold walls"),
        ({"regions": []}, "where its wall plans are"),
        ({"regions": [{"level": 1}]}, "no base point"),
        ({"regions": WHOLE * 2}, "two wall plans of level 1"),
        ({"regions": [WHOLE[0] | {"corners": [[5, 5], [9, 9]]}]}, "lie within (0, 0)–(910, 0)"),
        ({"snap": 5}, "Did you mean `snap_mm`?"),
        ({"key": "lintels"}, "cannot be read from a drawing"),
    ],
)
def test_a_faulty_include_says_why(options, words, tmp_path):
    (tmp_path / "a.dxf").write_bytes(bare_dxf("耐力壁".encode()))
    assert words in refusal(hut(tmp_path / "a.dxf", **options))


def test_limits(dxf):
    dxf.blocks.new("0").add_line((0, 0), (910, 0))
    for depth in range(1, 17):
        dxf.blocks.new(str(depth)).add_blockref(str(depth - 1), (0, 0))
    insert = dxf.space.add_blockref("15", (0, 0), dxfattribs=WALL)
    assert len(lines(read(dxf.saved()))) == 1
    insert.dxf.name = "16"
    assert "nested deeper than 16" in refusal(hut(dxf.saved()))
    insert.dxf.name = "none"
    assert "block `none` is not defined" in refusal(hut(dxf.saved()))
    insert.grid((30_000, 30_000), (1, 1)).dxf.name = "0"
    assert "more than 200,000 entities" in refusal(hut(dxf.saved()))
    dxf.blocks["0"].add_blockref("2", (0, 0))
    insert.grid((1, 1))
    path = dxf.saved()
    assert "contains itself" in refusal(hut(path))
    with path.open("ab") as file:
        file.truncate(entities.MAX_BYTES + 1)
    assert "larger than 30 MB" in refusal(hut(path))
    path.write_bytes(b"AC1032\0\0")
    assert "neither a DXF nor a JWW" in refusal(hut(path))


def test_a_cut_file_is_refused_or_whole_and_a_damaged_one_gives_no_traceback(exported, suffix, tmp_path):
    _, paths = exported("awakurando")
    content, path, chance = paths[suffix].read_bytes(), tmp_path / f"a.{suffix}", random.Random(1)
    whole = read_drawing(paths[suffix], "a")[0].entities
    for cut in (0, *chance.sample(range(len(content)), 20), *range(len(content) - 30, len(content), 3)):
        path.write_bytes(content[:cut])
        try:
            assert read_drawing(path, "a")[0].entities == whole
        except InputError as error:
            assert "cut short" in str(error) or cut < 20
    refused = 0
    for _ in range(6):
        at = chance.randrange(len(content) // 2, len(content))
        path.write_bytes(content[:at] + content[at + 40 :])
        try:
            read_drawing(path, "a")
        except InputError:
            refused += 1
    assert refused


def test_the_drawing_is_a_fingerprinted_input_and_may_not_be_a_result(tmp_path):
    content = bare_dxf("耐力壁".encode())
    (path := tmp_path / "a.dxf").write_bytes(content)
    before = make_plan(loaded(hut(path), tmp_path)[0])
    path.write_bytes(content.replace(b"ANSI_1252", b"ANSI_932"))
    after = make_plan(loaded(hut(path), tmp_path)[0])
    assert before.data_files["a.dxf"] != after.data_files["a.dxf"]
    pairs = zip(before.jobs, after.jobs, strict=True)
    assert {one.stage.name for one, other in pairs if one.fingerprint != other.fingerprint} == {
        "checks",
        "report",
        "pdf",
    }
    (tmp_path / "results").mkdir()
    write_config(tmp_path, "buildings/hut", hut(path.rename(tmp_path / "results/a.dxf")))
    with pytest.raises(InputError, match="overwrites the drawings"):
        valid_plan(tmp_path)
