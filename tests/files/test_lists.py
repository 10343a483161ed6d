"""Lists and YAML text as people save them."""

import contextlib
import random
import subprocess
import sys

import pytest
import xlsxwriter

from tairyoku.errors import InputError
from tairyoku.files.lists import read_list
from tairyoku.files.text import read_text
from tests.files.test_records import WIDE, damaged

PLAIN = "name,length_mm,ratio\n壁1,1820,0.25\n壁2,910,\n"
EXPECTED = [{"name": "壁1", "length_mm": "1820", "ratio": "0.25"}, {"name": "壁2", "length_mm": "910"}]


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "a.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return [(row.line, row.cells) for row in read_list(tmp_path / "a.csv", "walls.csv")[0]]

    return read


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("cp932"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.replace(",", ";").replace("0.25", "0,25").replace("1820", "1.820"),
        PLAIN.replace("1820", '"1,820"'),
        PLAIN.replace("1820,0.25", "1820,0.25".translate(WIDE)),
        PLAIN.replace("\n", ",,\r\n,,,,\r\n"),
        PLAIN.replace("name,length_mm", "NAME , Length mm"),
        PLAIN.replace("ratio\n", "ratio\n,mm,-\n# a comment\n"),
        "Walls; first floor\nDate,2000-01-01\n\n" + PLAIN,
    ],
)
def test_ordinary_lists(read, content):
    assert [cells for _, cells in read(content)] == EXPECTED


def test_lines_are_those_of_the_file(read):
    assert read('Title\n\nname,reason\na,"two\nlines"\n\nb,x\n') == [
        (4, {"name": "a", "reason": "two\nlines"}),
        (7, {"name": "b", "reason": "x"}),
    ]
    assert read("Title; and more\nname,x_mm,y_mm\n") == []


def test_a_doubtful_comma_is_left_for_the_model_to_refuse(read):
    assert read("name\tlength_mm\na\t1,820\n")[0][1]["length_mm"] == "1,820"


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "no header"),
        ("1,2\n3,4\n", "no header"),
        ("name,x,X\na,1,2\n", "1: There are two columns"),
        (PLAIN + "壁3,1,820,0.5\n", "4: `0.5` in column 4 has no heading"),
        (PLAIN + "壁3,91", "4: The last line has fewer cells"),
        (PLAIN + "壁3,#REF!,1\n", "4: Column `length_mm` holds a spreadsheet error"),
        (PLAIN + "平均,1365,0.25\n", "4: `平均` looks like a row of totals"),
        (PLAIN.replace("ratio\n", "ratio\n,m,\n"), "2: Column `length_mm` is marked as m"),
        ('name,x,note\na,1,"open\nb,2,\n', "cannot be cut"),
        (PLAIN.encode() * 3 + b"\xff\n", "10: The encoding is unknown"),
        (b"\xd0\xcf\x11\xe0 an old or locked workbook", "without a password"),
    ],
)
def test_faults_are_named(read, content, said):
    with pytest.raises(InputError) as caught:
        read(content)
    assert said in str(caught.value)
    assert str(caught.value).startswith("walls.csv")


def test_workbook(tmp_path):
    def written(last):
        with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
            sheet = book.add_worksheet()
            for row, cells in enumerate(
                [["name", "length_mm", "ratio"], ["壁1", 1820, 0.1 + 0.15], ["壁2", 910]], 2
            ):
                sheet.write_row(row, 1, cells)
            if last:
                sheet.write_formula("D5", "=1/0", None, last)
        return [(row.line, row.cells) for row in read_list(tmp_path / "a.xlsx", "a.xlsx")[0]]

    assert written(None) == list(enumerate(EXPECTED, 4))
    with pytest.raises(InputError, match="5: Column `ratio` holds a spreadsheet error"):
        written("#DIV/0!")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
@pytest.mark.parametrize("text", ["title: 表題\nformat: 1\n", "title: 壁\n", "a: 1\ntitle: 試験体の評価"])
def test_text(tmp_path, encoding, text):
    (tmp_path / "a.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_text(tmp_path / "a.yaml", "a.yaml") == text


def test_a_missing_file_and_a_folder(tmp_path):
    for path in (tmp_path / "none", tmp_path, tmp_path / "a\0b"):
        with pytest.raises(InputError, match="shown"):
            read_text(path, "shown")


def test_damaged_lists_give_rows_or_a_message(read, rounds=500):
    chance = random.Random(1)
    for _ in range(rounds):
        seed = PLAIN.replace(",", chance.choice(",;\t ")).encode(chance.choice(["utf-8", "cp932", "utf-16"]))
        with contextlib.suppress(InputError):
            assert all(line > 0 and all(cells.values()) for line, cells in read(damaged(seed, chance)))


def test_lists_load_no_numerical_library():
    code = (
        "import sys, tairyoku.files.lists; sys.exit(bool({'numpy', 'pandas', 'pyarrow'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
