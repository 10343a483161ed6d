import csv
import re

import numpy as np
import pytest
import xlsxwriter

from tairyoku.errors import InputError
from tairyoku.files.cells import is_number
from tairyoku.files.motions.component import Request
from tairyoku.files.motions.reader import read_component
from tests.motions.support import (
    EW,
    MOTIONS,
    NS,
    TIME_S,
    UD,
    at2,
    columns,
    jma,
    knet,
    needs_motions,
    with_line,
)

PLAIN = columns("time (s),acc (gal)", TIME_S, EW)
BARE = columns("", EW)
STATED = {"unit": "gal", "step_s": 0.01}


def read(folder, text, name="a.txt", axis="x", **keys):
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_component(folder / name, name, Request(axis, **keys))


def assert_is(component, gal):
    assert component.step_s == pytest.approx(0.01, rel=1e-9)
    assert component.acceleration_m_per_s2 == pytest.approx(gal / 100, abs=3e-6)


def cells_of(text):
    """As Excel splits each layout."""
    return [line.split("," if text.startswith(("SITE", "time")) else None) for line in text.splitlines()]


READABLE = {
    "K-NET": (knet(), {}),
    "KiK-net at the surface": (knet(direction="5"), {}),
    "K-NET as its manual spells it": (knet().replace("Max. Acc.", "Max Acc. ").replace("Long.", "Lon. "), {}),
    "K-NET with what the config repeats": (knet(), {"unit": "cm/s2", "step_s": 0.01}),
    "AT2": (at2(), {}),
    "AT2 without SEC": (at2(count="NPTS={n}, DT=0.01"), {}),
    "AT2 of the old database": (at2(count="  {n}   0.01000   NPTS, DT"), {}),
    "AT2 run together": (at2(cell="{:+.7E}"), {}),
    "JMA": (jma(), {}),
    "a time column": (PLAIN, {}),
    "bare values": (BARE, STATED),
    "no headings": (columns("", TIME_S, EW, delimiter="  "), {"unit": "gal"}),
    "row numbers": (columns("", np.arange(400), TIME_S, EW), {"unit": "gal"}),
    "a comment": (columns("# time(s) acc(cm/s^2)", TIME_S, EW, delimiter=" "), {}),
    "milliseconds and g": (columns("t [ms],acceleration_g", TIME_S * 1000, EW / 980.665), {}),
    "Japanese": (columns("観測記録\n\n時間（秒）,加速度（ｍ／ｓ²）", TIME_S + 5, EW / 100), {}),
    "a row of units": (columns("Time\tNS\tEW\ns\tgal\tmm/s2", TIME_S, NS, EW * 10, delimiter="\t"), {}),
    "dashes for units": (columns("time,EW (gal)\ns,-", TIME_S, EW), {}),
    "a preamble": (columns("PGA = 0.2 g\nunit: gal\ndt = 0.01", EW), {}),
    "beside its velocity": (columns("time,acc (gal),vel (cm/s)", TIME_S, EW, NS), {}),
    "by name": (columns("No.,A (gal),B (gal)", np.arange(400), NS, EW), {"column": "b", "step_s": 0.01}),
    "by number": (columns("", NS, EW), {"column": "2", **STATED}),
    "decimal commas": (PLAIN.replace(",", ";").replace(".", ","), {}),
    "one column of decimal commas": (BARE.replace(".", ","), STATED),
    "shorter than its neighbour": (columns("EW,NS", EW, NS) + ",1\n,2\n", STATED),
}


@pytest.mark.parametrize("case", READABLE)
def test_each_layout_gives_the_same_acceleration(tmp_path, case):
    text, keys = READABLE[case]
    assert_is(read(tmp_path, text, **keys), EW)


def test_a_jma_file_gives_north_to_y_unless_told_otherwise(tmp_path):
    assert_is(read(tmp_path, jma(), axis="y"), NS)
    assert_is(read(tmp_path, jma(), axis="y", column="EW"), EW)


@pytest.mark.parametrize("text", [knet(), at2(), jma(), PLAIN], ids=["K-NET", "AT2", "JMA", "columns"])
def test_saving_a_file_again_changes_nothing(tmp_path, text):
    for encoding in ("cp932", "utf-8-sig", "utf-16"):
        assert_is(read(tmp_path, text.replace("\n", "\r\n").encode(encoding)), EW)
    assert_is(read(tmp_path, f"\n{text}\n\n"), EW)
    assert_is(read(tmp_path, text.rstrip()), EW)
    rows = cells_of(text)
    for delimiter in ",\t;":
        with (tmp_path / "excel.csv").open("w", encoding="cp932", newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(row + [""] * (9 - len(row)) for row in rows)
        assert_is(read_component(tmp_path / "excel.csv", "excel.csv", Request("x")), EW)
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, [float(cell) if is_number(cell) else cell for cell in row])
    assert_is(read_component(tmp_path / "a.xlsx", "a.xlsx", Request("x")), EW)


FAULTY = {
    "K-NET cut": (with_line(knet(), 67), {}, 66, "promises 400 values, but there are 392"),
    "K-NET cut in a value": (knet()[:-4], {}, 67, "cut off"),
    "K-NET cut in its header": (knet()[:300], {}, 12, "Duration Time"),
    "K-NET without a header line": (with_line(knet(), 1), {}, 11, "Sampling Freq"),
    "K-NET twice": (knet() + knet(), {}, 134, "promises 400"),
    "K-NET rescaled": (knet().replace("2000(gal)", "4000(gal)"), {}, 15, "peak of"),
    "K-NET vertical": (knet(direction="U-D"), {}, 13, "vertical"),
    "KiK-net vertical": (knet(direction="6"), {}, 13, "vertical"),
    "KiK-net borehole": (knet(direction="2"), {}, 13, "borehole"),
    "K-NET in another unit": (knet(), {"unit": "g"}, 14, "both as gal and as g"),
    "K-NET with a column": (knet(), {"column": "2"}, None, "no columns"),
    "AT2 cut": (with_line(at2(), 84), {}, 83, "promises 400"),
    "AT2 cut in an exponent": (at2()[:-2], {}, 84, "cut off"),
    "AT2 vertical": (at2(direction="UP (USGS STATION 1)"), {}, 2, "vertical"),
    "AT2 of velocity": (at2().replace("ACCELERATION", "VELOCITY"), {}, 3, "not a record of acceleration"),
    "AT2 at another step": (at2(), {"step_s": 0.02}, 4, "0.01 s and as 0.02 s"),
    "AT2 with another header": (with_line(at2(), 4), {"name": "a.AT2", **STATED}, 1, "header"),
    "JMA vertical": (jma(), {"column": "UD"}, 7, "vertical"),
    "JMA cut in a row": (jma()[:-8], {}, 407, "cut off"),
    "JMA without a rate": (with_line(jma(), 4), {}, None, "step_s"),
    "no unit": (columns("time,acc", TIME_S, EW), {}, None, "no unit"),
    "no step": (BARE, {"unit": "gal"}, None, "step_s"),
    "another unit": (PLAIN, {"unit": "m/s2"}, 1, "both as"),
    "a velocity": (PLAIN.replace("gal", "cm/s"), {"unit": "gal"}, 1, "known unit"),
    "thousandths of g": (PLAIN.replace("gal", "mg"), {"unit": "g"}, 1, "known unit"),
    "a factor": (PLAIN.replace("gal", "×10 gal"), {}, 1, "known unit"),
    "tenths": (PLAIN.replace("gal", "0.1gal"), {}, 1, "known unit"),
    "unmarked milliseconds": (columns("time,acc (gal)", TIME_S * 1000, EW), {}, 3, "(ms)"),
    "a missing row": (with_line(PLAIN, 102), {}, 102, "1.01 follows 0.99"),
    "a repeated time": (with_line(PLAIN, 102, "0.99,1", "1,1"), {}, 102, "uneven"),
    "a missing row number": (with_line(columns("No.,a", np.arange(400), EW), 50), STATED, 50, "uneven"),
    "a changing rate": (columns("t,a (g)", TIME_S * (1 + TIME_S / 400), EW), {}, 201, "uneven"),
    "a blank among bare values": (with_line(BARE, 9, ""), STATED, 9, "missing"),
    "an empty cell": (with_line(PLAIN, 3, "0.01,"), {}, 3, "missing"),
    "a faulty first time": (with_line(PLAIN, 2, "NaN,0"), {}, 2, "`NaN`"),
    "an empty first value": (with_line(PLAIN, 2, "0,"), {}, 2, "missing"),
    "a faulty first value": (with_line(BARE, 1, "#N/A"), STATED, 1, "`#N/A`"),
    "an empty column": (columns("NS,EW", NS).replace("\n", ",\n"), STATED, 2, "missing"),
    "a vertical title": (columns("Nowhere 2001, component UD", EW), STATED, 1, "vertical"),
    "not a number": (with_line(PLAIN, 3, "0.01,NaN"), {}, 3, "`NaN`"),
    "too large a number": (with_line(PLAIN, 3, "0.01,1e999"), {}, 3, "`1e999`"),
    "a further column": (with_line(PLAIN, 3, "0.01,0,5"), {}, 3, "3 columns"),
    "unnamed columns": (columns("", NS, EW, UD), STATED, 1, "x_column"),
    "wrapped rows": (columns("", *EW.reshape(-1, 8).T), {"column": "1", **STATED}, 1, "8 values to each"),
    "wrapped after a time": (columns("", TIME_S[::4], *EW.reshape(-1, 4).T), STATED, 1, "4 values to each"),
    "the time as the column": (PLAIN, {"column": "1"}, 1, "2 acc"),
    "a vertical heading": (PLAIN.replace("acc", "上下"), {}, 1, "vertical"),
    "a vertical file": (PLAIN, {"name": "site_UD.csv"}, None, "vertical"),
    "a dead channel": (columns("", EW * 0), STATED, None, "never changes"),
    "one value": ("1.5\n", STATED, None, "1 samples"),
    "nothing": ("", {}, None, "no accelerations"),
}


@pytest.mark.parametrize("case", FAULTY)
def test_a_fault_is_named_with_its_line(tmp_path, case):
    text, keys, line, words = FAULTY[case]
    with pytest.raises(InputError, match=re.escape(words)) as caught:
        read(tmp_path, text, **keys)
    (problem,) = caught.value.problems
    assert (problem.file, problem.line) == (keys.get("name", "a.txt"), line)


@pytest.mark.parametrize("text", [knet(), at2(), jma(), PLAIN], ids=["K-NET", "AT2", "JMA", "columns"])
def test_a_file_cut_anywhere_is_refused_or_true_as_far_as_it_goes(tmp_path, text):
    for end in [*range(0, 500, 23), *np.random.default_rng(0).integers(500, len(text), 20)]:
        try:
            component = read(tmp_path, text[:end])
        except InputError:
            continue
        values = component.acceleration_m_per_s2[:-1]
        assert not component.is_counted
        assert values == pytest.approx(EW[: len(values)] / 100)


def test_a_workbook_of_several_sheets_needs_one_named(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet("first").write_column(0, 0, NS)
        book.add_worksheet("second").write_column(0, 0, EW)
    with pytest.raises(InputError, match="several sheets"):
        read_component(tmp_path / "a.xlsx", "a.xlsx", Request("x", **STATED))
    assert_is(read_component(tmp_path / "a.xlsx", "a.xlsx", Request("x", sheet="second", **STATED)), EW)


@needs_motions
def test_real_files_have_their_listed_counts_and_peaks():
    with (MOTIONS / "fema_p695/records.csv").open(encoding="utf-8") as file:
        listed = list(csv.DictReader(file))[::11]
    for row in listed:
        request = Request("x", step_s=float(row["dt_s"]))
        values = read_component(MOTIONS / "fema_p695" / row["file"], "", request).acceleration_m_per_s2
        assert len(values) == int(row["points"])
        assert abs(values).max() / 9.80665 == pytest.approx(float(row["pga_g"]), abs=1e-4)
