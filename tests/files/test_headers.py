"""Names and units wherever a header puts them, and the layouts of loggers.

The loads are in N and the displacements in inches, both so small that a guess would take them for kN and mm.
"""

import itertools
import random

import numpy as np
import pytest

from tairyoku.errors import InputError
from tairyoku.files import bulk
from tests.files.test_included_lists import write_book
from tests.files.test_records import PLAIN, ROWS, WHY, assert_is_the_polygon, body
from tests.lab.support import POLYGON, cyclic, densely, evaluate, notes

SMALL = ROWS / (25.4, 1 / 4)


def data(pattern="{p:.3f},{x:.6f}", rows=SMALL):
    return body(pattern, rows)


COUNTED = data("{n},{p:.3f},{x:.6f}")
STAMPED = data("2000/01/01 00:00:{n:02},{p:.3f},{x:.6f}")


def assert_is_small_polygon(outcome):
    found = np.column_stack([outcome.record.displacement, outcome.record.load_kn * 250])
    assert found == pytest.approx(ROWS, abs=1e-3)


def labview(x_columns="One", segments=1, mark="."):
    cells = {
        "One": "{n}.000000\t{p:.6f}\t{x:.6f}",
        "No": "\t{p:.6f}\t{x:.6f}",
        "Multi": "{n}.0\t{p:.6f}\t{n}.0\t{x:.6f}",
    }
    gap = "\t\t" if x_columns == "Multi" else "\t"
    names = "X_Value\tForce\t" + "X_Value\t" * (x_columns == "Multi") + "Displacement\tComment\n"
    header = (
        f"\t\nChannels\t2\t\t\nSamples\t41{gap}41\t\nDate\t2000/01/01{gap}2000/01/01\t\nY_Unit_Label\tNewtons{gap}in\t\n"
        f"X_Dimension\tTime{gap}Time\t\nX0\t0.0E+0{gap}0.0E+0\t\nDelta_X\t1.000000{gap}1.000000\t\n"
        f"***End_of_Header***\t\t\t\n{names}"
    )
    parts = np.array_split(data(cells[x_columns]).splitlines(True), segments)
    top = f"LabVIEW Measurement\t\nWriter_Version\t2\nX_Columns\t{x_columns}\n***End_of_Header***\t\n"
    return (top + "".join(header + "".join(part) for part in parts)).replace(".", mark)


def mts(
    sections=3,
    between="",
    pattern="{n}\t{p:.3f}\t{x:.6f}",
    names="Time\tAxial Force\tAxial Displacement\ns\tN\tin",
):
    title = "\nData Acquisition\t\t\tTime:\t{}\ts\t1/1/2000 0:00:00\n" + names + "\n"
    parts = np.array_split(data(pattern).splitlines(True), sections)
    operator = "\nOperator Information\t\t\tTime:\t1\ts\nWidth\t105\nOperator Information End\n"
    text = between.join(title.format(n) + "".join(part) for n, part in enumerate(parts))
    return "MTS793|MPT|ENU|1|2|.|/|:|1|0|0|A\n" + operator + text


def keyence(names=""):
    return (
        "#BeginHeader,9\nタイトル,\nサンプリング周期,1s\nチャンネル番号,,(1)ST-CH01,(1)ST-CH02\nユニット,,NR-ST04,NR-ST04\n"
        f"{names}レンジ,,2000,2000\n単位,,N,in\nオフセット,,0.0,0.0\n#EndHeader,日時(μs),(1)ST-CH01,(1)ST-CH02\n"
        + data("2000/01/01 00:00:{n:02},000000,{p:.3f},{x:.6f}")
        + "#BeginMark,3\nCH名,,1,2\n#EndMark\n"
    ).encode("cp932")


def toa5(names):
    return (
        '"TOA5","Load frame","CR1000","1234","CR1000.Std.32","CPU:slip.CR1","5678","Table1"\n'
        f'"TIMESTAMP","RECORD",{names},"Batt"\n"TS","RN","N","in","Volts"\n"","","Smp","Smp","Min"\n'
    ) + data('"2000-01-01 00:00:{n:02}",{n},{p:.3f},{x:.6f},12.6')


LAYOUTS = {
    "labview": labview(),
    "labview without x": labview("No"),
    "labview with an x for each channel": labview("Multi"),
    "labview in segments": labview(segments=3),
    "labview in segments without x": labview("No", 3),
    "labview with decimal commas": labview(mark=","),
    "labview's default of volts": labview().replace("Newtons", "Volts").replace("Force", "Force (N)"),
    "mts": mts(1),
    "mts in sections": mts(),
    "mts in short sections": mts(8),
    "mts without time": mts(pattern="{p:.3f}\t{x:.6f}", names="Axial Force\tAxial Displacement\nN\tin"),
    "mts in German": mts().replace("Time", "Zeit").replace("Axial Force", "Kraft").replace(".", ","),
    "keyence": keyence(),
    "keyence with names": keyence("CH名,,荷重,変位\n"),
    "toa5": toa5('"Load_Avg","LVDT(1)"'),
    "toa5 without telling names": toa5('"LC","DT"'),
    "a page header": "No,Load (N),Slip (in)\n".join(
        ["", *map("".join, np.array_split(COUNTED.splitlines(True), 3))]
    ),
}
UNITS = {
    "above": "N,in\nLoad,Slip\n" + data(),
    "above, past an empty line": "N,in\n\nLoad,Slip\n" + data(),
    "below, past an empty line": "Load,Slip\n\nN,in\n\n" + data(),
    "with a label of their own": "単位,N,in\n荷重,変位\n" + data(),
    "both with a label of their own": "Name,Load,Slip\nUnit,N,in\n" + data(),
    "in another order": "Units,in,N\nLoad,Slip\n" + data(),
    "far above": "Unit,N,in\n" + "Note,none\n" * 9 + "No,Load,Slip\n" + COUNTED,
    "numbers for names": "No,1,2\n,N,in\n" + COUNTED,
    "numbers for names, below": "単位,N,in\nNo,1,2\n" + COUNTED,
    "numbers for all names": "s,N,in\n1,2,3\n" + COUNTED,
    "numbers for all names, above": "1,2,3\ns,N,in\n" + COUNTED,
    "numbers beside an empty corner": "Time,,\n,N,in\n,101,102\n" + COUNTED,
    "one number for a name": "Load,2\nN,in\n" + data(),
    "one number for a name, below": "N,in\nLoad,2\n" + data(),
    "decimals for names": "Load (N),Slip (in),1.5,2.5\n" + data("{p:.3f},{x:.6f},{n},{n}"),
    "in comments above spaces": "# column 1: force [N]\n# column 2: slip [in]\n" + data("{p:.3f} {x:.6f}"),
    "not those of a table just above": "Name,Max load,Slip\nUnit,kN,mm\nA,0.4,20\nNo,Load,Slip\n,N,in\n" + COUNTED,
    "under settings that sound like names": "Control,Stroke,Load limit\nLoad cell,50,kN\n単位,N,in\nNo,A,B\n" + COUNTED,
    "a number first": "0,Load [N],Slip [in]\n" + COUNTED,
    "in a second row of names": "No,Load,Slip\n,CH1[N],CH2[in]\n" + COUNTED,
    "in a row of channels above": ",CH1[N],CH2[in]\nNo,Load,Slip\n" + COUNTED,
    "in a table of channels": "CH,Name,Range,Unit\nCH1,Load,10V,N\nCH2,Slip,10V,in\n\nNo,CH1,CH2\n" + COUNTED,
    "in a long table of channels": "".join(f"CH{n},1,0,{'N' if n == 1 else 'in'}\n" for n in range(1, 40)) + "No,CH1,CH2\n" + COUNTED,
    "in notes on the channels": "CH1: Load (N)\nCH2: Slip (in)\nCH1,CH2\n" + data(),
    "as settings": "Load unit,N\nDisplacement unit,in\nLoad,Slip\n" + data(),
    "as settings above no names": "Load unit,N\nDisplacement unit,in\n" + data(),
    "as pairs": "Force,N\nSlip,in\n\nForce,Slip\n" + data(),
    "in a note": "# Units: N, in\nLoad,Slip\n" + data(),
    "in a Japanese note": "単位：Ｎ、in\n荷重,変位\n" + data(),
    "in a sentence": "Tested in Tokyo; load in newtons and slip in inches\nLoad,Slip\n" + data(),
    "in a title": "荷重(N)－変位(in)曲線\n荷重,変位\n" + data(),
    "between spaces": "N in\nLoad Slip\n" + data("{p:.3f} {x:.6f}"),
    "between wide spaces": "Axial force    Joint slip\nN    in\n" + data("{p:.3f} {x:.6f}"),
    "not those of another table": "Name,Width,Mass\nUnit,cm,kg\nA,10.5,3\n\nNo,Load,Slip\n,N,in\n" + COUNTED,
    **{
        names: names + "\n" + data()
        for names in (
            "Load [N] ch1,Slip (in) left", "Load_N_Avg,Slip_in_Avg", "LoadN,Slip.in", "Force in N,Slip in inches",
            "[N] Load,[in] Slip", "Load (in N),Slip (unit: in)", "Load (cell 1) (N),Slip {in}", "Load N (raw),Slip/in",
        )
    },
}  # fmt: skip


@pytest.mark.parametrize("name", LAYOUTS)
def test_loggers(read, name):
    outcome = read(LAYOUTS[name])
    assert_is_small_polygon(outcome)
    assert notes(outcome, "warning") == ""


@pytest.mark.parametrize("name", UNITS)
def test_units_anywhere(read, name):
    assert_is_small_polygon(read(UNITS[name]))


@pytest.mark.parametrize("is_stamped", [False, True])
def test_header_rows_in_any_order(tmp_path, is_stamped):
    others = [
        "CH,1,2",
        "Range,500,2.0",
        "Mode,raw,raw",
        "Offset,0.0,0.0",
        "Operator,Sato,",
        "",
        "---,---,---",
        ",CH1,CH2",
    ]
    chance = random.Random(1)
    for units, names in itertools.product(
        ["Unit,N,in", ",N,in", "s,(N),(in)"], ["Time,Load,Slip", "Time,A,B"]
    ):
        for _ in range(15):
            rows = [units, names, *chance.sample(others, 3)]
            chance.shuffle(rows)
            (tmp_path / "a.csv").write_text(
                "\n".join([*rows, STAMPED if is_stamped else COUNTED]), encoding="utf-8"
            )
            assert_is_small_polygon(evaluate(tmp_path / "a.csv"))


@pytest.mark.parametrize(
    ("header", "said"),
    [
        ("Load (kN),Slip (in)\nN,in\n", "more than one unit: N, kN"),
        ("Load unit: N\nForce unit: lbf\nLoad,Slip\n", "more than one unit: N, lbf"),
        ("Sensor,lbf\nLoad,Slip\n", "line 1 speaks of lbf"),
        ("Load cell,500 N\nLoad,Slip\n", "line 1 speaks of N"),
        ("Load x10 (N),Slip\n", "is not known"),
        ("Unit,stone,in\nLoad,Slip\n", "is not known|speaks of"),
    ],
)
def test_no_guess_against_the_header(read, header, said):
    with pytest.raises(InputError, match=f"(?s)({said}).*load_unit"):
        read(header + data())


@pytest.mark.parametrize(
    "header",
    [
        "Height,2.7,m",
        "Span (m),1.82",
        "Tested in Tokyo by N. Sato",
        "Load cell,200000 N",
        "Rate,0.1 in/min",
        "Mass,12 kg",
    ],
)
def test_other_quantities_do_not_give_their_units(read, header):
    assert_is_the_polygon(read(header + "\nSlip,Load\n" + body()))


@pytest.mark.parametrize(
    ("names", "pattern"),
    [
        ("Slip_N,Load (kN),Uplift (mm)", "{x},{p},{n}"),
        ("Slip_s,Load (kN),Uplift (mm)", "{x},{p},{n}"),
        ("Slip (mm),Load (kN),Slip 2 (mm)", "{x},{p},"),
        ("Load case,Slip (mm),Force (kN)", "push,{x},{p}"),
        ("加力方向,CH1 (mm),CH2 (kN)", "+,{x},{p}"),
        ("Load step,Slip,Cycle load", "{n},{x},{p}"),
        ("Slip (mm),Force (kN),Force (N)", "{x},{p},{newton}"),
    ],
)
def test_the_column_with_the_name_is_taken(read, names, pattern):
    assert_is_the_polygon(read(names + "\n" + body(pattern)))


@pytest.mark.parametrize(
    ("names", "pattern", "said"),
    [
        ("Load (kN),Slip (mm),Uplift (mm)", "{p},,{x}", "2: Slip .mm.' is empty.* lines 2-42"),
        ("Load (kN),Slip (mm),Uplift (mm)", "{p},{x}mm,{x}", "is not a number"),
        ("Load (kN),Slip (mm),Uplift (mm)", "{p},OVER,{x}", "over-range"),
        ("Load (kN),Slip (N),Uplift (mm)", "{p},{x},{x}", "More than one|disagree|Several"),
        ("Load (kN),Sample slip,Uplift (mm)", "{p},{x},{x}", "Several columns"),
        ("Slip (mm),Force (kN),Force (N)", "{x},{p},{n}", "Several columns"),
        ("Slip,Load", "{n},{x},{p}", "count the rows"),
    ],
)
def test_the_column_with_the_name_is_not_passed_over(read, names, pattern, said):
    with pytest.raises(InputError, match=said):
        read(names + "\n" + body(pattern))


@pytest.mark.parametrize(("empty", "third"), [(3, ",0"), (30, ",0"), (500, ",0"), (500, "")])
def test_a_gauge_that_starts_late(read, empty, third):
    content = "load [kN],slip [mm]" + ",uplift [mm]" * bool(third) + "\n" + f"0.0,{third}\n" * empty
    content += body("{p},{x}" + third, densely(POLYGON, 150))
    with pytest.raises(InputError, match=f"slip .mm.' is empty.* lines 2-{empty + 1}"):
        read(content)
    assert read(content, specimen={"drop_rows": f"2-{empty + 1}", **WHY}).values["delta_y"] == pytest.approx(
        6
    )


@pytest.mark.parametrize(
    "content",
    [
        "slip (mm),load (kN)\n" + body().replace(".", ","),
        "slip,load,,\n" + body("{x:.1f},{p:.1f}").replace(".", ","),
        body().replace(".", ","),
        "slip,load\n" + body("{x:g},{p:g}").replace(".", ","),
        "slip,load,note,memo\n" + body().replace(".", ","),
        "slip (mm),load (N)\n" + body("{x:.2f},{newton:,.1f}"),
    ],
)
def test_commas_within_the_numbers_and_between_them(read, content):
    with pytest.raises(InputError, match="decimal commas or thousands"):
        read(content)


@pytest.mark.parametrize("count", ["41,0", "41,2", "0,41", "200,0", "41", "41,41"])
def test_a_count_of_rows(read, count):
    content = PLAIN.replace("\n", f"\n{count}\n", 1)
    with pytest.raises(InputError, match=r"a\.csv:2:"):
        read(content)
    assert_is_the_polygon(read(content, specimen={"drop_rows": 2, **WHY}))


@pytest.mark.parametrize("last", ["26.000,75.0", "26.000,75", "26,75", "26.000,75.00"])
def test_a_whole_last_line_with_fewer_decimals(read, last):
    outcome = read(PLAIN.removesuffix("26.000,75.000\n") + last)
    assert_is_the_polygon(outcome)
    assert notes(outcome, "warning") == ""


def test_a_repeated_header_in_another_unit(read):
    with pytest.raises(InputError, match=r"unit \(kN\) is not that of the first"):
        read("kN".join(labview(segments=2).rsplit("Newtons", 1)))


def test_another_acquisition_in_an_mts_file_is_told(read):
    outcome = read(
        mts(2, "\nPeak/Valley\t\t\tTime:\t9\ts\nCount\tPeak\tValley\ncycles\tkN\tkN\n1\t9.0\t-9.0\n")
    )
    assert_is_small_polygon(outcome)
    assert "other columns" in notes(outcome, "warning")


@pytest.mark.parametrize("first_time", [0, len(ROWS)])
def test_specimens_stay_apart_whether_or_not_the_clock_runs_on(read, first_time):
    second = "".join(f"{first_time + n},{x},{p}\n" for n, (x, p) in enumerate(ROWS))
    content = "time,slip,load\n".join(["", body("{n},{x},{p}", ROWS * 2 + (20, 0)), second])
    assert_is_the_polygon(read(content, specimen={"block": 2}))


def test_a_long_cyclic_test_under_many_headers(tmp_path, monkeypatch):
    monkeypatch.setattr(bulk, "_WORTHWHILE_BYTES", 0)
    monkeypatch.setattr(bulk, "_SHORTEST_PIECE_BYTES", 100)
    rows = cyclic(is_reversed=True, repeats=3)
    lines, header = body("{x:.4f},{p:.4f}", rows).splitlines(True), "\nslip,load\nmm,kN\n"
    (tmp_path / "a.csv").write_text(header + "".join(lines), encoding="utf-8")
    (tmp_path / "b.csv").write_text(
        "".join(header * (n % 37 == 0) + line for n, line in enumerate(lines)), encoding="utf-8"
    )
    whole, cut = evaluate(tmp_path / "a.csv"), evaluate(tmp_path / "b.csv")
    assert np.array_equal(whole.record.load_kn, cut.record.load_kn)
    assert cut.record.lines[-1] == len(lines) + 3 * -(-len(lines) // 37)


@pytest.mark.parametrize("name", ["a.xlsx", "a.xls"])
def test_records_in_workbooks(tmp_path, name):
    def written(rows, merged=()):
        return evaluate(
            write_book(
                tmp_path / name, {"Notes": [["see next"]], "A": rows} if not merged else {"A": rows}, merged
            )
        )

    samples = [[n, p, x] for n, (x, p) in enumerate(SMALL.tolist())]
    assert_is_small_polygon(outcome := written([["No", "Load", "Slip"], ["", "N", "in"], *samples]))
    assert "Not read: Notes" in notes(outcome, "method") + notes(outcome, "assumption")
    header = [["Load test"], ["No", "Load (N)", "Slip"], ["", "", "in"]]
    assert_is_small_polygon(written([*header, *samples], [(0, 0, 0, 2), (1, 0, 2, 0), (1, 1, 2, 1)]))
    wide = [["Load", "", "Slip"], ["N", "", "in"], *([p, "", x] for _, p, x in samples)]
    assert_is_small_polygon(written(wide, [(row, 0, row, 1) for row in range(len(wide))]))
    for first, last in ((0, 41), (20, 21), (39, 41)):
        rows = [[n, f"=A{n + 2}*2" if first <= n < last else p, x] for n, p, x in samples]
        with pytest.raises(InputError, match=f"cell B{first + 2} was never calculated"):
            written([["No", "Load (N)", "Slip (in)"], *rows])
    unused = [["No", "Load (N)", "Slip (in)", "Work"], *([*row, "=1+1"] for row in samples)]
    assert_is_small_polygon(written(unused))
