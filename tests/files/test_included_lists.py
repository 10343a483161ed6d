"""Lists in workbooks and CSV files, read for the config key that includes them."""

import contextlib
import csv
import random
import re
import zipfile

import pytest
import xlsxwriter
import xlwt

import tairyoku
from tairyoku.errors import InputError
from tairyoku.project.base import Count, Model, Name, Point, Positive
from tairyoku.project.includes import read_with_includes
from tests.files.test_records import damaged
from tests.pipeline import small
from tests.support import ROOT, example_config
from tests.variants import template


class Beam(Model):
    name: Name
    level: Count
    span_mm: Positive
    depth_mm: Positive = 105
    rests_on: list[Name] | None = None
    steps_mm: list[Positive] = []  # noqa: RUF012
    outline_mm: list[Point] = []  # noqa: RUF012


class Floor(Model):
    beams: list[Beam]


HEADINGS = ["name", "level", "span_mm", "depth_mm"]
FIRST = [HEADINGS, ["G1", 1, 3640, 240], ["G2", 1, 1820, 180]]
SECOND = [["Second floor"], HEADINGS[::-1], [150, 2730, 2, "G3"]]


def write_book(path, sheets, merged=(), hidden=()):
    """`merged` holds (top, left, bottom, right) of the first sheet. Text that starts with `=` is a formula."""
    is_old = path.suffix == ".xls"
    book = xlwt.Workbook() if is_old else xlsxwriter.Workbook(path)
    for number, (name, rows) in enumerate(sheets.items()):
        sheet = book.add_sheet(name, cell_overwrite_ok=True) if is_old else book.add_worksheet(name)
        for top, left, bottom, right in () if number else merged:
            sheet.merge(top, bottom, left, right) if is_old else sheet.merge_range(
                top, left, bottom, right, ""
            )
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if is_old and cell == "#N/A":
                    sheet.row(row).set_cell_error(column, "#N/A!")
                elif cell != "":
                    sheet.write(
                        row, column, xlwt.Formula(cell[1:]) if is_old and str(cell)[0] == "=" else cell
                    )
        if name in hidden:
            setattr(sheet, "visibility", 1) if is_old else sheet.hide()
    book.save(path) if is_old else book.close()
    return path


def load(path, more=""):
    (path.parent / "floor.yaml").write_text(f"beams: {{include: {path.name}{more}}}", encoding="utf-8")
    root = read_with_includes(path.parent / "floor.yaml", path.parent, hint=Floor)
    return Floor.model_validate(root.plain()).beams, [sheet.text.en for sheet in root.unread], root


@pytest.fixture(params=["a.xlsx", "a.xls"])
def book(request, tmp_path):
    return tmp_path / request.param


def test_every_sheet_with_the_headings_is_read_and_the_others_are_named(book):
    others = {
        "Posts": [["name", "level", "x_mm", "y_mm"], ["C1", 1, 0, 0]],
        "Old": [["rate", 1.1]],
        "Empty": [],
    }
    write_book(
        book, {"Cover": [["Beams", "of a house"]], "1F": FIRST, "２Ｆ": SECOND, **others}, hidden=["Old"]
    )
    beams, unread, root = load(book)
    assert [(beam.name, beam.depth_mm) for beam in beams] == [("G1", 240), ("G2", 180), ("G3", 150)]
    assert [re.search("'(.*)' of .* read: (.*)", text).groups() for text in unread] == [
        ("Cover", "it lacks the list's headings."),
        ("Posts", "it lacks the list's headings."),
        ("Old", "it is hidden."),
    ]
    last = root.value["beams"].value[-1]
    assert (last.file, last.line) == (f"{book.name} [２Ｆ]", 3)
    assert [beam.name for beam in load(book, ", sheet: 2F")[0]] == ["G3"]
    assert [beam.name for beam in load(book, ", sheet: [2F, 1F]")[0]] == ["G3", "G1", "G2"]
    with pytest.raises(InputError, match="no sheet `3F`"):
        load(book, ", sheet: 3F")


@pytest.mark.parametrize(
    "headings",
    [
        ["name", "levle", "span_mn", "depth_mm"],
        ["name", "remarks", "span_mm", "depth_mm"],
        [*HEADINGS, *"abcde"],
        ["name", "level", "span", "depth (mm)"],
    ],
)
def test_a_sheet_with_faulty_headings_is_not_passed_over(book, headings):
    write_book(book, {"1F": FIRST, "2F": [headings, [1] * len(headings)]})
    with pytest.raises(ValueError, match=r"beams\.2"):
        load(book)


G3 = ["G3", 2, 2730, 150]


@pytest.mark.parametrize(
    ("rows", "hidden"),
    [
        ([HEADINGS, G3], ["2F"]),
        ([G3], []),
        ([["梁せい", "スパン", "階", "符号", "備考"], [*G3[::-1], "追加"]], []),
        (list(zip(HEADINGS, G3, strict=True)), []),
    ],
)
def test_a_sheet_that_may_hold_rows_is_never_passed_over(book, rows, hidden):
    write_book(book, {"1F": FIRST, "2F": rows}, hidden=hidden)
    assert [sheet.may_hold_rows for sheet in load(book)[2].unread] == [True]
    assert len(load(book, ", sheet: 1F")[0]) == 2


def test_a_hidden_sheet_can_be_named_and_a_copy_loses_nothing(book):
    write_book(book, {"1F": FIRST, "2F": SECOND}, hidden=["2F"])
    assert len(load(book, ", sheet: [1F, 2F]")[0]) == 3
    assert (
        len(load(write_book(book, {"1F": FIRST, "元": [["符号", "階", "長さ", "せい"], *FIRST[1:]]}))[0]) == 2
    )


def test_a_row_above_the_header_is_not_a_title(book):
    with pytest.raises(InputError, match="1: A row of the list seems to stand above"):
        load(write_book(book, {"1F": [G3, *FIRST]}))


def test_merged_cells_are_filled(book):
    rows = [
        ["Beams"],
        ["name", "", "level", "span_mm", "depth_mm"],
        ["", "", "", "mm", "mm"],
        ["G1", "", 2, 3640, 240],
        ["G2", "", "", 1820, ""],
        ["G3", "", 3, 300, ""],
        [],
    ]
    merged = [
        (0, 0, 0, 4),
        (1, 0, 2, 1),
        (1, 2, 2, 2),
        (3, 0, 3, 1),
        (3, 2, 4, 2),
        (3, 4, 4, 4),
        (5, 3, 6, 4),
    ]
    beams = load(write_book(book, {"A": rows}, merged))[0]
    assert [(b.name, b.level, b.span_mm, b.depth_mm) for b in beams] == [
        ("G1", 2, 3640, 240), ("G2", 2, 1820, 240), ("G3", 3, 300, 300),
    ]  # fmt: skip


def test_an_uncalculated_formula_is_refused_with_its_cell(book):
    with pytest.raises(InputError, match=r"\[2F\]:2: The formula in cell D2 was never calculated"):
        load(write_book(book, {"1F": FIRST, "2F": [HEADINGS, ["G3", 2, 910, "=C2/10"]]}))
    assert len(load(write_book(book, {"A": [[*HEADINGS, "remarks"], [*FIRST[1], "=C2/10"]]}))[0]) == 1


def test_an_error_in_an_old_workbook(tmp_path):
    with pytest.raises(InputError, match="2: Column `depth_mm` holds a spreadsheet error"):
        load(write_book(tmp_path / "a.xls", {"A": [HEADINGS, ["G1", 1, 910, "#N/A"]]}))


@pytest.mark.parametrize(
    ("cell", "depth"),
    [
        ('<c r="D2"><f>C2/10</f><v>91</v></c>', 91),
        ('<c r="D2"><f>C2*0</f><v>0</v></c>', 0),
        ('<c r="D2" t="str"><f>""</f><v></v></c>', None),
        ('<c r="D2"><f>C2/10</f><v /></c>', InputError),
        ('<c r="D2"><f>C2/10</f></c>', InputError),
    ],
)
def test_formulas_as_other_programs_save_them(tmp_path, cell, depth):
    written = write_book(tmp_path / "b.xlsx", {"A": [HEADINGS, ["G1", 1, 910, "=C2/10"]]})
    with zipfile.ZipFile(written) as old, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as new:
        for name in old.namelist():
            text = old.read(name).decode().replace(' fullCalcOnLoad="1"', "")
            new.writestr(name, re.sub('<c r="D2">.*?</c>', cell, text))
    (tmp_path / "a.yaml").write_text("beams: {include: a.xlsx}", encoding="utf-8")
    with pytest.raises(InputError, match="D2") if depth is InputError else contextlib.nullcontext():
        assert read_with_includes(tmp_path / "a.yaml", tmp_path).plain()["beams"][0].get("depth_mm") == depth


@pytest.mark.parametrize(
    ("key", "cell", "value"),
    [
        *(
            ("rests_on", cell, ["G1", "G2"])
            for cell in ("G1;G2", '"G1, G2"', "G1 G2", '"[G1, G2]"', "[G1, G2]", "G1、G2", "G1|G2", "G1/G2", '"G1\nG2"', "['G1','G2']")
        ),
        ("rests_on", "G1", ["G1"]),
        ("rests_on", "[]", []),
        ("rests_on", "Beam 1", ["Beam 1"]),
        ("rests_on", '"1,2"', ["1", "2"]),
        ("rests_on", "1E1", ["1E1"]),
        ("steps_mm", '"910, 1820"', [910, 1820]),
        ("steps_mm", "910", [910]),
        ("outline_mm", "0 0; 910 0; 0 1.5", [(0, 0), (910, 0), (0, 1.5)]),
        ("outline_mm", '"[[0, 0], [910,100]]"', [(0, 0), (910, 100)]),
    ],
)  # fmt: skip
def test_a_cell_holds_a_list(tmp_path, key, cell, value):
    rows = f"name,level,{key},span_mm\nG1,1,,1.820\nG2,1,,1\nBeam 1,1,,1\nB,1.00E+00,{cell},1\n"
    (tmp_path / "a.csv").write_text(rows, encoding="utf-8")
    beams = load(tmp_path / "a.csv")[0]
    assert (getattr(beams[-1], key), beams[-1].level, beams[0].span_mm) == (value, 1, 1.82)


@pytest.mark.parametrize("row", ['B,1,1,"1,820"', "B,1.5E+00,1,"])
def test_what_is_doubtful_or_not_whole_is_refused(tmp_path, row):
    (tmp_path / "a.csv").write_text(f"name,level,span_mm,steps_mm\n{row}\n", encoding="utf-8")
    with pytest.raises(ValueError, match=r"beams\.0"):
        load(tmp_path / "a.csv")
    with pytest.raises(InputError, match="no workbook"):
        load(tmp_path / "a.csv", ", sheet: A")


def test_damaged_old_workbooks_give_rows_or_a_message(tmp_path):
    chance, path = random.Random(1), tmp_path / "a.xls"
    seed = write_book(path, {"1F": FIRST, "2F": SECOND}).read_bytes()
    for _ in range(150):
        content = bytearray(seed)
        content[chance.randrange(2600)] = chance.randrange(256)
        path.write_bytes(chance.choice([content, damaged(seed, chance)]))
        with contextlib.suppress(InputError, ValueError):
            assert len(load(path)[0]) <= 3


def test_a_house_with_one_sheet_of_walls_for_each_floor(tmp_path):
    with (ROOT / "config/buildings/post_and_beam_house/walls.csv").open(encoding="utf-8") as file:
        headings, *rows = (row for row in csv.reader(file) if row and not row[0].startswith("#"))
    floors = {f"{n}F": [headings, *(row for row in rows if row[headings.index("level")] == n)] for n in "12"}
    path = write_book(tmp_path / "walls.xlsx", {"Cover": [["A house"]], **floors})
    house = example_config("buildings/post_and_beam_house")
    split = tairyoku.calculate({**house, "walls": {"include": str(path)}}, project=ROOT)
    whole = tairyoku.calculate(house, project=ROOT)
    assert sorted(split.tables["checks"]["id"]) == sorted(whole.tables["checks"]["id"])
    assert "Sheet 'Cover'" in split.tables["notes"].to_csv()


def test_a_run_names_the_sheets_that_it_did_not_read(tmp_path):
    (tmp_path / "config/series").mkdir(parents=True)
    (tmp_path / "config/config.yaml").write_text("format: 1\nlanguage: en\npdf: false", encoding="utf-8")
    series = "format: 1\nkind: joint\nspecimens: {include: a.xlsx}"
    (tmp_path / "config/series/a.yaml").write_text(series, encoding="utf-8")
    rows = [["name", "p_max_kn", "p_y_kn"], *([f"T{n}", 20 + n / 9, 10 + n / 9] for n in range(6))]
    write_book(tmp_path / "config/series/a.xlsx", {"Tests": rows, "Sketch": [["Not to scale"]]})
    assert "Sheet 'Sketch' of config/series/a.xlsx was not read" in small.tairyoku("run", tmp_path)
    assert "a.xlsx was not read" in (tmp_path / "results/series/a/report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("route", ["calculation", "prescriptive"])
def test_walls_on_a_hidden_sheet_withhold_the_ok(book, route):
    config = template("post-and-beam") | {"route": route}
    rows = [list(config["walls"][-1]), *(list(wall.values()) for wall in config["walls"])]
    write_book(book, {"1F": rows, "more": rows[:2]}, hidden=["more"])
    statuses = [
        tairyoku.calculate(config | {"walls": {"include": str(book), **sheet}}).status
        for sheet in ({}, {"sheet": "1F"})
    ]
    assert statuses == ["not checked", "OK"]
