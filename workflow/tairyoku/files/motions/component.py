"""One horizontal component of a ground motion, and what its readers share."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from tairyoku.errors import InputError
from tairyoku.files.cells import ERROR_MARK, spelt_for_python, uncalculated_fault
from tairyoku.files.document import Document
from tairyoku.text import Text

M_PER_S2_PER_UNIT = {"gal": 0.01, "cm/s2": 0.01, "m/s2": 1.0, "mm/s2": 0.001, "g": 9.80665}
SAME_STEP = 1e-3
"""Steps that differ by less than this share are one step, differently rounded."""
NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
GET_IT_AGAIN = Text("元のファイルを入手し直してください。", "Get the original file again.")

_UNIT = re.compile(
    r"(?<![a-z/%μ])(?:(gal|ガル)|(g)|(mm|cm|m) ?(?:/ ?|_per_|_)s(?:ec)?(?: ?\^? ?2|\*\*2|/s(?:ec)?|s))(?![a-z\d/])",
    re.I,
)


@dataclass(frozen=True)
class Request:
    """What the config says of a file."""

    axis: Literal["x", "y"]
    column: str | None = None
    sheet: str | None = None
    unit: str | None = None
    step_s: float | None = None


@dataclass(frozen=True)
class Component:
    acceleration_m_per_s2: NDArray[np.float64]
    step_s: float
    layout: Text
    direction: str
    """As the file names it, if it does."""
    recording: str = ""
    """The station and earthquake, which the two components of a motion should share."""
    is_counted: bool = False
    """Whether the file states its length, so that it is known to be whole."""


def lines_of(document: Document) -> list[str]:
    return document.content.decode().split("\n")


def find_unit(text: str) -> tuple[str, int] | None:
    """Returns the unit of acceleration that a text names last, and where it begins."""
    if not (matches := list(_UNIT.finditer(text))):
        return None
    gal, g, length = matches[-1].groups()
    return "gal" if gal else "g" if g else f"{length.lower()}/s2", matches[-1].start()


def number(document: Document, cell: str, line: int) -> float:
    value = float(spelt_for_python(cell, document.dialect.mark) or "nan")
    if math.isfinite(value):
        return value
    if fault := uncalculated_fault([cell]):
        raise document.error(*fault, line)
    cause = Text("`{cell}` は数値として読めません。", "`{cell}` cannot be read as a number.").format(
        cell=cell[:40]
    )
    raise document.error(
        cause if cell not in ("", ERROR_MARK) else Text("値がありません。", "A value is missing."),
        Text(
            "値を直してください。データの後の注記は削除してください。",
            "Correct the value, or remove a remark after the data.",
        ),
        line,
    )


def agreed_scale(document: Document, request: Request, stated: Sequence[tuple[str, int]]) -> float:
    """Returns m/s² per stored value. `stated` holds each unit that the file gives, with its line."""
    units = [*stated, *([(request.unit, 0)] if request.unit else [])]
    if not units:
        raise document.error(
            Text("加速度の単位が書かれていません。", "The file states no unit of acceleration."),
            Text("`unit`（gal、m/s2、g など）を指定してください。", "Give `unit`, such as gal, m/s2 or g."),
        )
    first, line = units[0]
    for other, _ in units:
        if M_PER_S2_PER_UNIT[other] != M_PER_S2_PER_UNIT[first]:
            cause = Text(
                "単位が {a} と {b} で食い違っています。", "The unit is given both as {a} and as {b}."
            )
            remedy = Text(
                "`unit` を削除するか、見出しを直してください。", "Remove `unit`, or correct the heading."
            )
            raise document.error(cause.format(a=first, b=other), remedy, line)
    return M_PER_S2_PER_UNIT[first]


def agreed_step(document: Document, request: Request, stated: Sequence[tuple[float, int]]) -> float:
    """Returns the time step. `stated` holds each step that the file gives, with its line."""
    steps = [*stated, *([(float(request.step_s), 0)] if request.step_s else [])]
    if not steps:
        raise document.error(
            Text(
                "時間の列も時間刻みも書かれていません。",
                "The file has no time column, and states no time step.",
            ),
            Text("`step_s` を指定してください。", "Give `step_s`."),
        )
    first, line = steps[0]
    if not 1e-4 * (1 - SAME_STEP) <= first <= 0.1 * (1 + SAME_STEP):
        cause = Text(
            "時間刻み {step:g} s は 0.0001～0.1 s の範囲外です。",
            "The time step of {step:g} s is outside 0.0001 to 0.1 s.",
        )
        remedy = Text(
            "時間刻みを確認してください。ミリ秒なら見出しに (ms) と書いてください。",
            "Check the step. Times in milliseconds need (ms) in their heading.",
        )
        raise document.error(cause.format(step=first), remedy, line or None)
    for other, _ in steps:
        if not math.isclose(other, first, rel_tol=SAME_STEP):
            cause = Text(
                "時間刻みが {a:g} s と {b:g} s で食い違っています。",
                "The time step is given both as {a:g} s and as {b:g} s.",
            )
            remedy = Text(
                "`step_s` を削除するか、ファイルを直してください。", "Remove `step_s`, or correct the file."
            )
            raise document.error(cause.format(a=first, b=other), remedy, line)
    return first


def vertical_error(document: Document, name: str, line: int | None) -> InputError:
    return document.error(
        Text("`{name}` は上下動成分です。", "`{name}` is a vertical component.").format(name=name),
        Text("水平成分（NS、EW）を指定してください。", "Give a horizontal one, such as NS or EW."),
        line,
    )


def borehole_error(document: Document, line: int) -> InputError:
    return document.error(
        Text("地中の記録です。", "This was recorded down a borehole."),
        Text(
            "地表の記録（KiK-net では .NS2、.EW2）を指定してください。",
            "Give the record at the surface: .NS2 or .EW2 in KiK-net.",
        ),
        line,
    )


def cut_error(document: Document, line: int) -> InputError:
    return document.error(
        Text("最後の値が途中で切れています。", "The last value is cut off."),
        Text(
            "元のファイルを入手し直してください。値が正しければ末尾に改行を加えてください。",
            "Get the original file again, or add a line end if the value is whole.",
        ),
        line,
    )
