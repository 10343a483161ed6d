"""What users do to an exported plan. No slip may give a wrong type, or lose a member without withholding the OK."""

import pytest

import tairyoku
from tests.cad.support import (
    Editor,
    assert_same_rows,
    doubts,
    ends,
    export,
    including,
    loaded,
    refusal,
    remarks,
)

TYPES = {
    "ply": {"kind": "sheathed", "sheathing": ["plywood"]},
    "board": {"kind": "sheathed", "sheathing": ["gypsum_board"]},
    "brace": {"kind": "braced", "brace": "45x90"},
}
HUT = {
    "format": 1,
    "grid": {"module_mm": 910},
    "levels": [{"height_mm": 2800, "weight_kn": 30, "outline_mm": ["X0Y0", "X8Y6"]}],
    "wall_types": TYPES,
    "walls": [
        {"name": "A", "level": 1, "type": "ply", "start": "X0Y0", "end": "X2Y0"},
        {"name": "B", "level": 1, "type": "board", "start": "X6Y0", "end": "X8Y0"},
        {"name": "C", "level": 1, "type": "ply", "start": "X0Y6", "end": "X2Y6", "height_mm": 2500},
        {"name": "D", "level": 1, "type": "brace", "start": "X0Y4", "end": "X0Y2", "brace_top": "end"},
        {"name": "E", "level": 1, "type": "brace", "start": "X8Y2", "end": "X8Y4", "brace_top": "start"},
    ],
    "columns": [{"name": "P", "level": 1, "at": "X4Y3"}],
}


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    return export(HUT, tmp_path_factory.mktemp("hut"))


@pytest.fixture
def cad(paths, suffix, tmp_path):
    editor = Editor(paths[suffix])
    editor.config = lambda **more: including(HUT | more, editor.save(tmp_path))
    editor.read = lambda: loaded(editor.config())[1]
    return editor


def walls(source):
    return {wall.name: (wall.type, *ends(wall)) for wall in source.config.walls}


def test_saving_without_an_edit_changes_nothing(cad):
    assert_same_rows(loaded(HUT)[1], cad.read())


def test_moving_stretching_and_deleting_with_the_label(cad):
    cad.move(cad.member("A"), 0, 910)
    cad.stretch(cad.member("C")[0], 910, 0)
    cad.move(cad.member("P"), 910, 0)
    cad.delete(*cad.member("B"))
    source = cad.read()
    assert source.root.unread == ()
    assert walls(source)["A"] == ("ply", (0, 910), (1820, 910))
    assert walls(source)["C"] == ("ply", (0, 5460), (2730, 5460))
    assert "B" not in walls(source)
    columns = {column.name: (column.x_mm, column.y_mm) for column in source.config.columns}
    assert columns["P"] == (4550, 2730)
    assert {"X0Y1", "X2Y1", "X3Y6"} <= set(columns)
    assert not {"X0Y0", "X2Y6", "X6Y0"} & set(columns)


def test_a_line_moved_alone_keeps_its_name_and_type_and_is_listed(cad):
    cad.move(cad.member("A")[:1], 0, 910)
    source = cad.read()
    assert walls(source)["A"] == ("ply", (0, 910), (1820, 910))
    assert "left behind" in remarks(source)
    assert not doubts(source)


def test_a_brace_moved_alone_withholds_the_ok_as_it_may_be_a_copy_of_the_other(cad):
    cad.move(cad.member("D")[:1], 1820, 0)
    assert "may not be its own" in doubts(cad.read())[0]


def test_lines_that_change_places_without_their_labels_are_refused(cad):
    cad.move(cad.member("A")[:1], 5460, 0)
    cad.move(cad.member("B")[:1], -5460, 0)
    assert "change both the member's layer and its label" in refusal(cad.config())


def test_a_copy_with_its_label_is_renamed_and_keeps_its_keys(cad):
    cad.copy(cad.member("C"), 3640, 0)
    source = cad.read()
    assert walls(source)["C(2)"] == ("ply", (3640, 5460), (5460, 5460))
    assert source.config.walls[-1].height_mm == 2500
    assert "Renamed" in remarks(source)


def test_a_copy_of_a_member_that_the_config_names_is_refused(cad):
    cad.copy(cad.member("A"), 0, 910)
    entry = {"requirement": "wall_wind", "elements": ["A"], "reason": "See the other book."}
    assert "shares the name `A`" in refusal(cad.config(checked_elsewhere=[entry]))


def test_a_copy_without_a_label_has_the_type_of_its_layer(cad):
    cad.copy(cad.member("B")[:1], 0, 5460)
    source = cad.read()
    assert walls(source)["W6370,5460"] == ("board", (5460, 5460), (7280, 5460))
    assert "named by their place" in remarks(source)


@pytest.mark.parametrize("name", ["C", "D"])
def test_a_member_that_needs_its_label_is_refused_without_it(cad, name):
    cad.delete(cad.member(name)[1])
    assert "has no label" in refusal(cad.config())


def test_a_label_retyped_without_its_note_withholds_the_ok(cad):
    line, label = cad.member("C")
    cad.retype(label, "C9 ply")
    assert "have no note" in doubts(cad.read())[0]
    cad.put_on(line, "壁01_ply")
    assert not doubts(cad.read())


def test_a_label_without_its_line_reaches_the_verdict(cad):
    cad.delete(cad.member("B")[0])
    result = tairyoku.calculate(cad.config())
    checks, notes = result.tables["checks"], result.tables["notes"]
    (reason,) = checks[checks.name == "unread_rows"].query("status == 'not checked'").reason
    assert "labels have no member" in reason
    assert "B 層 1" in reason
    assert notes.text.str.contains("The 4 rows of `walls` are from the drawing").any()


def test_a_type_changes_only_with_both_layer_and_label(cad):
    line, label = cad.member("A")
    cad.retype(label, "A board")
    assert "is not `ply`" in refusal(cad.config())
    cad.put_on(line, "壁03_board")
    assert walls(cad.read())["A"][0] == "board"
    cad.retype(label, "A ply")
    assert "is not `board`" in refusal(cad.config())
    cad.retype(label, "新　{height_mm: 2400}")
    wall = cad.read().config.walls[0]
    assert (wall.name, wall.type, wall.height_mm) == ("新", "board", 2400)


def test_a_mirrored_brace_is_refused(cad):
    cad.reverse(cad.member("D")[0])
    assert "The arrow of label" in refusal(cad.config())


def test_a_line_on_no_types_layer_or_outside_its_plan_withholds_the_ok(cad):
    (line,) = cad.copy(cad.member("A")[:1], 0, 910)
    cad.put_on(line, "作図")
    assert "have no type" in doubts(source := cad.read())[0]
    assert len(source.config.walls) == 5
    cad.put_on(line, "メモ")
    assert not doubts(source := cad.read())
    assert "Memos" in remarks(source)
    cad.copy(cad.member("A")[:1], 0, -20_000)
    assert "do not lie within a plan" in doubts(cad.read())[0]


def test_a_wall_drawn_twice_counts_once_unless_the_types_differ(cad):
    line, _ = cad.copy(cad.member("A"), 0, 0)
    assert_same_rows(loaded(HUT)[1], source := cad.read())
    assert "Drawn twice" in remarks(source)
    cad.put_on(line, "壁03_board")
    assert "another type or direction" in refusal(cad.config())


@pytest.mark.parametrize(
    ("words", "cause"),
    [("※1", "Note ※1 is missing"), ("基準点", "one base point"), ("層", "has no title")],
)
def test_a_deleted_note_base_point_or_title_is_refused(cad, words, cause):
    cad.delete(cad.text(words))
    assert cause in refusal(cad.config())


def test_a_type_that_left_the_legend_withholds_the_ok(cad):
    cad.delete(cad.text("壁03_board"))
    assert "B" not in walls(source := cad.read())
    assert len(doubts(source)) == 2


def test_the_whole_sheet_may_move_and_its_noise_is_snapped(cad):
    cad.move(cad.items, 12345.678, -999.9)
    cad.move(cad.member("A"), 0.0011, 0)
    assert_same_rows(loaded(HUT)[1], source := cad.read())
    assert "snapped" in remarks(source)


def test_a_fault_names_the_entity(cad):
    line, _ = cad.member("B")
    cad.stretch(line, -1500, 0)
    number = next(n for n, item in enumerate(cad.items, 1) if item is line)
    assert f":{number}: walls[B@1].length_mm" in refusal(cad.config())


def test_a_dxf_as_jw_cad_names_its_layers_and_in_metres(paths, tmp_path):
    cad = Editor(paths["dxf"])
    for item in cad.items:
        item.dxf.layer = "_1-A_" + item.dxf.layer.upper()
        item.scale_uniform(0.001)
    assert_same_rows(loaded(HUT)[1], loaded(including(HUT, cad.save(tmp_path)))[1])
    for item in cad.items:
        item.scale_uniform(1.5)
    assert "has been scaled" in refusal(including(HUT, cad.save(tmp_path)))
