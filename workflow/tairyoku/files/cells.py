"""Cutting lines into cells, and reading cells as numbers."""

import csv
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from tairyoku.text import Text

DecimalMark = Literal[".", ",", "?"]
"""`?`: nothing in the file tells whether `1,234` is a thousand or a little over one."""

_EXPONENT = r"([eE][-+]?\d+)?"
_PLAIN = re.compile(rf"[-+]?(\d+(\.\d*)?|\.\d+){_EXPONENT}", re.ASCII)
_COMMA = re.compile(rf"[-+]?\d*,\d+{_EXPONENT}", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d+)?", re.ASCII),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}([. '’]\d{3})+(,\d+)?", re.ASCII),
}
_BRACKETED_UNIT = re.compile(r"\s+(?=[(\[])")

# What stands in a sheet's text for a cell that has no value to give.
ERROR_MARK = "#ERROR"
_UNCALCULATED = "#UNCALCULATED:"


def uncalculated_mark(row: int, column: int) -> str:
    """Both from 0."""
    letters = ""
    while column >= 0:
        letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
    return f"{_UNCALCULATED}{letters}{row + 1}"


def uncalculated_fault(cells: Iterable[str]) -> tuple[Text, Text] | None:
    """The cause and remedy, if one of the cells is a formula without a result."""
    for cell in cells:
        if cell.startswith(_UNCALCULATED):
            cause = Text(
                "セル {cell} の数式は計算されていません。", "The formula in cell {cell} was never calculated."
            )
            remedy = Text(
                "Excel で開き、再計算（Ctrl+Alt+F9）して保存するか、値を入力してください。",
                "Open the workbook in Excel, recalculate (Ctrl+Alt+F9) and save it, or enter the value.",
            )
            return cause.format(cell=cell.removeprefix(_UNCALCULATED)), remedy
    return None


def narrow(text: str) -> str:
    """Full-width digits and half-width kana in their ordinary forms, without the spaces around."""
    if not text.isascii():
        text = (
            unicodedata.normalize("NFKC", text).replace("−", "-").replace("\u200b", "").replace("\ufeff", "")
        )
    return text.strip()


def spelt_for_python(cell: str, mark: DecimalMark) -> str | None:
    """A narrowed cell as `float` reads it; none unless it is a number with this decimal mark."""
    if _PLAIN.fullmatch(cell) and not (mark == "," and "." in cell):
        return cell
    if mark == "," and _COMMA.fullmatch(cell):
        return cell.replace(",", ".")
    if mark != "?" and _GROUPED[mark].fullmatch(cell):
        return re.sub(rf"[^-+\d{mark}]", "", cell).replace(",", ".")
    return None


def is_number(cell: str) -> bool:
    """With either decimal mark."""
    return bool(cell) and (spelt_for_python(cell, ".") or spelt_for_python(cell, ",")) is not None


@dataclass(frozen=True)
class Dialect:
    delimiter: str
    """A space stands for any run of spaces."""
    mark: DecimalMark = "."

    def split(self, line: str) -> list[str]:
        """The cells as written."""
        if self.delimiter == " ":
            line = " ".join(line.split())
            if not line.startswith(("(", "[")):
                line = _BRACKETED_UNIT.sub("", line)
        if '"' not in line:
            return line.split(self.delimiter)
        try:
            return next(csv.reader([line], delimiter=self.delimiter, skipinitialspace=True))
        except csv.Error:
            return [line]

    def cells(self, line: str) -> list[str]:
        return [narrow(cell) for cell in self.split(line)]


def find_dialect(lines: list[str]) -> Dialect:
    """The delimiter that cuts the most lines into whole numbers and words."""
    lines = [line for line in lines if line.strip()]
    probe = lines[:: len(lines) // 60 + 1]

    def score(delimiter: str) -> float:
        rows = (Dialect(delimiter).cells(line) for line in probe)
        rows_filled = ([cell for cell in row if cell] for row in rows if len(row) > 1)
        return sum(_wholeness(row, delimiter) for row in rows_filled if row)

    delimiter = max(("\t", ";", ",", "，", " "), key=score)
    if not score(delimiter):
        return Dialect(",")
    # A comma within a cell is the only rival of the decimal point.
    if not any(('"' if delimiter == "," else ",") in line or "，" in line for line in lines):
        return Dialect(delimiter)
    return Dialect(
        delimiter, find_mark((cell for line in lines for cell in Dialect(delimiter).cells(line)), delimiter)
    )


def _wholeness(cells: list[str], delimiter: str) -> float:
    """A cell that still holds another delimiter, or begins or ends with one, was cut in the wrong place."""
    whole = sum(is_number(cell) or not re.search(r"[\t;,]|^[-+\d.]+ +[-+\d.]+$", cell) for cell in cells)
    share = whole / len(cells) * (0.7 if delimiter == " " else 1.0)
    return share + 0.1 * any(map(is_number, cells)) + 0.01 * min(len(cells), 5)


def find_mark(cells: Iterable[str], delimiter: str) -> DecimalMark:
    votes = {".": 0, ",": 0}
    has_doubtful_comma = False
    for cell in cells:
        if _EITHER.fullmatch(cell):
            has_doubtful_comma |= "," in cell
        elif "." in cell or "," in cell:
            votes["."] += "." in cell and spelt_for_python(cell, ".") is not None
            votes[","] += "," in cell and spelt_for_python(cell, ",") is not None
    if votes[","] > votes["."]:
        return ","
    return "?" if has_doubtful_comma and not votes["."] and delimiter != "," else "."
