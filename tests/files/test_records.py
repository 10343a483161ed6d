"""Records as people and loggers save them."""

import contextlib
import random
import zipfile

import numpy as np
import pytest
import xlsxwriter

from scripts import simulate_records as loggers
from tairyoku.errors import InputError
from tairyoku.files import samples, xlsx
from tairyoku.lab.comparisons import compare_standards, measure_cycles
from tairyoku.lab.drawing import curve_points
from tests.lab.support import POLYGON, cyclic, densely, evaluate, notes

ROWS = densely(POLYGON, 10)
WIDE = str.maketrans("0123456789.", "０１２３４５６７８９．")
WHY = {"reason": "seen in the file"}


def body(pattern="{x:.3f},{p:.3f}", rows=ROWS):
    return "".join(pattern.format(x=x, p=p, n=n, newton=1e3 * p) + "\n" for n, (x, p) in enumerate(rows))


PLAIN = "変位 (mm),荷重 (kN)\n" + body()


def assert_is_the_polygon(outcome):
    assert np.column_stack([outcome.record.displacement, outcome.record.load_kn]) == pytest.approx(
        ROWS, abs=1e-3
    )


ORDINARY = {
    **{
        name: PLAIN.encode(name)
        for name in ("utf-8", "utf-8-sig", "cp932", "euc_jp", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
    },
    "cp1252": ("Prüfkörper\nslip [mm],force [kN]\n" + body()).encode("cp1252"),
    "crlf and ctrl-z": PLAIN.replace("\n", "\r\n") + "\x1a",
    "cr": PLAIN.replace("\n", "\r"),
    "no last line end": PLAIN.rstrip(),
    "tabs": PLAIN.replace(",", "\t"),
    "semicolons and decimal commas": PLAIN.replace(",", ";").replace(".", ","),
    "spaces": "  Disp (mm)   Load (kN)\n" + body("{x:9.3f} {p:9.3f}"),
    "spaces and bare units": "Load N Disp mm\n" + body("{newton:.1f} {x:.3f}"),
    "spaces and decimal commas": "Disp Load\n" + body("{x:.3f} {p:.3f}").replace(".", ","),
    "quoted decimal commas": "slip,load\n" + body('"{x:.3f}"|"{p:.3f}"').replace(".", ",").replace("|", ","),
    "thousands": "slip,load_N\n" + body('{x:.3f},"{newton:,.1f}"'),
    "titles": "Load test no. 3\nDate,2000-01-01\nRate,10\n\n" + PLAIN,
    "units row": "FORCE,DISPLACEMENT\n[N],(mm)\n" + body("{newton:.1f},{x:.4E}"),
    "a unit for a name": "Specimen,A1\nmm,Load\n" + body(),
    "units alone": "kN,mm\n" + body("{p:.3f},{x:.3f}"),
    "comment header": "# disp load\n" + body("{x:.3f} {p:.3f}"),
    "no header": body(),
    "no header, load first": body("{p:.3f},{x:.3f}"),
    "empty rows and trailing commas": PLAIN.replace("\n", ",,\n\n") + ",,,\n" * 500,
    "full-width digits": PLAIN.translate(WIDE),
    "half-width kana": ("ｽﾄﾛｰｸ(mm),試験力（ｋＮ）\n" + body()).encode("cp932"),
    "other columns": "No,Time (s),Load point displacement,Note,荷重kN\n"
    + body("{n},{n}.5,{x:.3f},ok,{p:.3f}"),
    "labels first": "Phase,slip,load\n" + body("push,{x:.3f},{p:.3f}"),
    "kyowa": loggers.kyowa(("荷重", "変位"), ("kN", "mm"), ROWS[:, ::-1]),
    "kyowa without names": loggers.kyowa(("", ""), ("mm", "kN"), ROWS),
    "tasc": loggers.tasc(("ﾛｰﾄﾞｾﾙ", "変位"), ("kN", "mm"), ROWS[:, ::-1]),
    "tasc with commas": loggers.tasc(("P", "D"), ("kN", "mm"), ROWS[:, ::-1]).replace(b"\t", b","),
    "trapezium": loggers.trapezium([ROWS], 16),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_ordinary_files(read, name):
    outcome = read(ORDINARY[name])
    assert_is_the_polygon(outcome)
    assert notes(outcome, "warning") == ""


@pytest.mark.parametrize(
    ("load_unit", "kn", "length_unit", "mm"),
    [
        ("N", 1e-3, "cm", 10),
        ("kgf", 0.00980665, "m", 1000),
        ("tf", 9.80665, "in", 25.4),
        ("LBF", 0.00444822, "mm", 1),
    ],
)
def test_units(read, load_unit, kn, length_unit, mm):
    assert_is_the_polygon(
        read(f"slip ({length_unit}),load ({load_unit})\n" + body("{x},{p}", ROWS / (mm, kn)))
    )


@pytest.mark.parametrize(
    ("content", "option"),
    [
        ("slip,load\n" + body("{x},{newton}"), "load_unit"),
        ("slip,load (stone)\n" + body(), "load_unit"),
        ("slip,load\n" + body(rows=ROWS / (1000, 1)), "displacement_unit"),
        ("slip (mm),load (V)\n" + body(), "load_factor"),
        ("a,b,c\n" + body("{n},{x},{p}"), "record.load"),
        ("Ram force Ram travel\n" + body("{p} {x}"), "record.load"),
        ("time,load\n" + body(), "record.displacement"),
    ],
)
def test_what_is_unsafe_to_guess_is_asked_for(read, content, option):
    with pytest.raises(InputError, match=option):
        read(content)


def test_volts(read):
    content = loggers.kyowa(("", ""), ("V", "mm"), ROWS[:, ::-1] / (20, 1))
    assert_is_the_polygon(read(content, record={"load": "CH1", "load_factor": 20}))


@pytest.mark.parametrize("line", [2, 3, 12, 42])
@pytest.mark.parametrize(
    "bad",
    ["5.0,OVER", "5.0,", ",3.0", "5.0,nan", "5.0,9.9E+37", "5.0,99999", "****,1.0", "5,0,30,0", "5.0,1.2.3"],
)
def test_a_bad_line_is_named_and_can_be_dropped(read, bad, line):
    lines = PLAIN.splitlines()
    content = "\n".join([*lines[: line - 1], bad, *lines[line - 1 :], ""])
    with pytest.raises(InputError) as caught:
        read(content)
    assert [problem.line for problem in caught.value.problems] == [line]
    assert_is_the_polygon(read(content, specimen={"drop_rows": line, **WHY}))


@pytest.mark.parametrize("line", [2, 3, 20])
@pytest.mark.parametrize("bad", ["about 5,1.0", "OVER,OVER"])
def test_words_amid_the_numbers(read, bad, line):
    lines = PLAIN.splitlines()
    with pytest.raises(InputError, match=f"a.csv:{line}:"):
        read("\n".join([*lines[: line - 1], bad, *lines[line - 1 :], ""]))


@pytest.mark.parametrize("end", ["27.0", "27.000,", "27.000,7", "END\n", "Max,100\n"])
def test_a_cut_off_line_or_a_footer_is_told(read, end):
    outcome = read(PLAIN + end)
    assert_is_the_polygon(outcome)
    assert "Line 43" in notes(outcome, "warning")


@pytest.mark.parametrize(
    "content",
    [
        loggers.trapezium([ROWS * 2, ROWS, ROWS * 3], 16),
        "1_1,,1_2,\nslip,load,slip,load\nmm,kN,mm,kN\n"
        + body("{x:.3f},{newton:.3f},{x:.3f},{p:.3f}")
        + "27,1,,\n" * 9,
    ],
    ids=["one under another", "side by side"],
)
def test_several_specimens_in_one_file(read, content):
    outcome = read(content, specimen={"block": 2})
    assert_is_the_polygon(outcome)
    assert notes(outcome, "warning") == ""
    for block in (None, 4):
        with pytest.raises(InputError, match="block"):
            read(content, specimen={"block": block})


def book(path, sheets):
    with xlsxwriter.Workbook(path) as written:
        for name, cells in sheets.items():
            sheet = written.add_worksheet(name)
            for place, row in cells.items():
                sheet.write_row(place, row)
    return path


def data_cells():
    return {
        "B2": ["Test 3"],
        "B4": ["変位\n(mm)", "荷重 (kN)"],
        **{f"B{n + 5}": row.tolist() for n, row in enumerate(ROWS)},
    }


def test_workbook(tmp_path):
    path = book(tmp_path / "a.xlsx", {"Notes": {"A1": ["see next"]}, "R&D": data_cells()})
    outcome = evaluate(path)
    assert_is_the_polygon(outcome)
    assert (outcome.record.lines[0], "[R&D]" in notes(outcome, "method")) == (5, True)
    with pytest.raises(InputError, match="Notes, R&D"):
        evaluate(path, specimen={"sheet": "other"})


def test_oversized_input_is_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="spans more than"):
        evaluate(book(tmp_path / "far.xlsx", {"A": {"A1": [1], "XFD1048576": [2]}}))
    monkeypatch.setattr(xlsx, "MAX_UNPACKED_BYTES", 1_000_000)
    with zipfile.ZipFile(
        book(tmp_path / "packed.xlsx", {"A": data_cells()}), "a", zipfile.ZIP_DEFLATED
    ) as archive:
        archive.writestr("xl/padding.xml", bytes(1_000_000))
    with pytest.raises(InputError, match="Unpacked"):
        evaluate(tmp_path / "packed.xlsx")
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(1_000_000_001)
    with pytest.raises(InputError, match="1,000 MB"):
        evaluate(tmp_path / "huge.csv")
    monkeypatch.setattr(samples, "MAX_SAMPLES", 30)
    (tmp_path / "long.csv").write_text(PLAIN, encoding="utf-8")
    with pytest.raises(InputError, match="more than 30 rows"):
        evaluate(tmp_path / "long.csv")


def damaged(content, chance):
    content = bytearray(content)
    pieces = [
        b"\n",
        b",",
        b";",
        b'"',
        b"\t",
        b" ",
        b"-",
        b"e9",
        b"e-300",
        b"0",
        b".",
        b"\xff",
        b"\0",
        b"{x}",
        b"99",
    ]
    for _ in range(chance.choice([1, 1, 2, 8])):
        at = chance.randrange(len(content) + 1)
        content[at : at + chance.choice([0, 0, 1, 5, 60, 9999])] = chance.choice([b"", *pieces])
    return bytes(content)


def evaluates_or_refuses(read, content, **options):
    with contextlib.suppress(InputError):
        outcome = read(content, **options)
        compare_standards(outcome)
        points = [(point.displacement, point.load_kn) for point in curve_points(outcome)]
        assert np.isfinite(points).all()
        assert all(np.isfinite(cycle.energy) for cycle in measure_cycles(outcome))
        assert all(0 < value < np.inf for value in outcome.values.values())


@pytest.mark.filterwarnings("error")
def test_damaged_files_give_values_or_a_message(read, tmp_path, rounds=80):
    chance = random.Random(1)
    seeds = [seed.encode() if isinstance(seed, str) else seed for seed in ORDINARY.values()]
    seeds += [book(tmp_path / "a.xlsx", {"A": data_cells()}).read_bytes()] * 3
    seeds += [("slip,load\n" + body(rows=cyclic(steps=3, is_reversed=True))).encode()] * 3
    for _ in range(rounds):
        evaluates_or_refuses(read, damaged(chance.choice(seeds), chance))


@pytest.mark.filterwarnings("error")
def test_senseless_curves_give_values_or_a_message(read, rounds=100):
    chance = np.random.default_rng(1)
    kinds = [
        {}, {"kind": "wall", "record": {"height_mm": 300}}, {"kind": "dowel", "diameter_mm": 12},
        {"kind": "pin_bending", "diameter_mm": 12, "span_mm": 100},
    ]  # fmt: skip
    for _ in range(rounds):
        rows = chance.integers(-2, 4, (chance.choice([3, 5, 9, 80]), 2)) * chance.choice(
            [1, 1, 20, 1e-300], 2
        )
        rows = rows.cumsum(axis=0) if chance.random() < 0.6 else rows
        evaluates_or_refuses(
            read, "slip (mm),load (kN)\n" + body("{x},{p}", rows), **kinds[chance.integers(4)]
        )


@pytest.mark.parametrize("negative", ["(0.01)", "0.01-", "▲0.01"])
def test_unreadable_rows_near_the_top_are_not_taken_for_the_header(read, negative):
    lines = PLAIN.splitlines()
    with pytest.raises(InputError, match=r"a\.csv:4:"):
        read("\n".join([*lines[:3], f"{negative},{negative}", f"{negative},0.1", *lines[3:], ""]))


def test_numbers_above_what_passes_for_the_header_are_told(read):
    lines = PLAIN.splitlines()
    outcome = read("\n".join([*lines[:5], "paused,reset", *lines[5:], ""]))
    assert "Lines 2 to 5 hold numbers" in notes(outcome, "warning")


@pytest.mark.parametrize(("row", "column", "value"), [(20, 0, 25.0), (125, 1, 0.0)])
def test_a_glitch_of_one_sample_is_left_out_and_told(read, row, column, value):
    rows = densely(POLYGON)
    rows[row, column] = value
    outcome = read("slip (mm),load (kN)\n" + body(rows=rows))
    assert [outcome.values[key] for key in ("p_max", "p_y", "delta_u")] == pytest.approx([100, 60, 24])
    assert f"left out: line {row + 2}." in notes(outcome, "warning")


def test_a_drift_in_per_cent(read):
    outcome = read("Drift (%),Load (kN)\n" + body(rows=ROWS / (10, 1)), kind="wall")
    assert outcome.values["delta_u"] == pytest.approx(0.024)


def test_an_empty_file_is_called_empty(read):
    with pytest.raises(InputError, match="is empty"):
        read("\n")
