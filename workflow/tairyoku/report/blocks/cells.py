"""Values and places as a report prints them."""

import math
from collections.abc import Sequence

from tairyoku.codes.references import ASSUMED
from tairyoku.report import words
from tairyoku.report.document import Cell, Head
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Check, Entry, Step
from tairyoku.working.notation_numbers import DIGITS, format_number, spell

_LEVEL = Text("{n}層", "level {n}")


def printed_unit(unit: str) -> str:
    return "" if unit in ("-", "1") else unit


def as_slope(angle_rad: float) -> str:
    """`1/200`, as drift angles are read. Empty where that is no help."""
    if not 1e-5 < abs(angle_rad) < 0.5:
        return ""
    run = 1 / abs(angle_rad)
    return f"{'-' if angle_rad < 0 else ''}1/{spell(run, 3)}"


def with_slope(text: str, value: float, unit: str) -> str:
    slope = as_slope(value) if unit == "rad" else ""
    return f"{text} ({slope})" if slope else text


def aligned(values: Sequence[float | None], unit: str = "") -> list[str]:
    """Numbers of one quantity, with the same decimals wherever that loses little."""
    forms = [None if value is None else spell(value) for value in values]
    plain = [(abs(float(form)), form) for form in forms if form and "e" not in form and float(form)]
    decimals = 0
    if plain:
        largest, smallest = (math.floor(math.log10(pick(plain)[0])) for pick in (max, min))
        wanted = max(DIGITS - 1 - largest, min(DIGITS - 2 - smallest, DIGITS - largest), 0)
        decimals = min(wanted, max(len(form.partition(".")[2]) for _, form in plain))

    def one(value: float, form: str) -> str:
        if unit == "rad" and (slope := as_slope(value)):
            return slope
        text = f"{value if float(form) else 0:.{decimals}f}"
        too_coarse = 0 < abs(float(form)) < 10 ** (1 - decimals) and float(text) != float(form)
        return format_number(value) if "e" in form or too_coarse or float(text) == 1 != float(form) else text

    return ["" if v is None or form is None else one(v, form) for v, form in zip(values, forms, strict=True)]


def place_text(subject: Subject, entry: Entry) -> str:
    level = "" if entry.level is None else subject.say(_LEVEL, n=entry.level)
    parts = [part for part in (entry.element, level, subject.say(entry.case)) if part]
    return subject.say(Text("　", ", ")).join(parts)


def place_heads(subject: Subject) -> list[Head]:
    element = words.SPECIMEN if subject.is_series else words.ELEMENT
    return [Head(subject.say(title)) for title in (element, words.LEVEL, words.CASE)]


def place_cells(subject: Subject, entry: Entry) -> list[Cell]:
    level = Cell("" if entry.level is None else str(entry.level), "label")
    return [Cell(entry.element), level, Cell(subject.say(entry.case))]


def is_assumed(entry: Step | Check) -> bool:
    """Whether it rests on an assumption of the program, for which there is no text to confirm."""
    return entry.clause.en.startswith(ASSUMED.citation.en)


def clause_text(subject: Subject, entry: Step | Check) -> str:
    return subject.say(
        entry.clause if entry.verified or is_assumed(entry) else entry.clause + words.UNVERIFIED_MARK
    )
