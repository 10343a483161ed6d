"""What a test report says of the test itself: when, where, on what, how it was loaded and how it failed."""

from collections.abc import Iterator, Sequence
from typing import Any

from tairyoku.project.base import as_text
from tairyoku.project.particulars import Particulars
from tairyoku.report import words
from tairyoku.report.blocks.tables import table_grids
from tairyoku.report.document import Block, Cell, Grid, Head, Picture, Section, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.tables.definition import TABLES
from tairyoku.tables.specimens import Protocol
from tairyoku.text import Text

TEST = "test"
"""The group of the photographs."""

_PARTICULARS = {
    "date": (Text("試験日", "Date of test"), ""),
    "place": (Text("試験場所", "Place of test"), ""),
    "materials": (Text("使用材料", "Materials"), ""),
    "density_kg_per_m3": (Text("密度", "Density"), "kg/m³"),
    "moisture_percent": (Text("含水率", "Moisture content"), "%"),
    "failure_mode": (Text("破壊性状", "Failure mode"), ""),
}


def described_parts(subject: Subject) -> list[tuple[str, Particulars]]:
    """The series, which has no name here, and then its specimens. Empty for a building."""
    series: Any = subject.config
    if not isinstance(subject.config, Particulars):
        return []
    return [("", series), *((item.name, item) for item in series.specimens)]


def _cell(subject: Subject, part: Particulars, key: str) -> Cell:
    value = getattr(part, key)
    if isinstance(value, float):
        return Cell(f"{value:.0f}" if value >= 100 else f"{value:.1f}", "number", order=value)
    return Cell(subject.say(as_text(value or "")))


def cover_particulars(subject: Subject) -> list[tuple[str, str]]:
    """The date and place of a series, where it has them."""
    return [
        (subject.say(_PARTICULARS[key][0]), text)
        for _, series in described_parts(subject)[:1]
        for key in ("date", "place")
        if (text := _cell(subject, series, key).text)
    ]


def _particulars(subject: Subject) -> Iterator[Grid]:
    say, ((_, series), *specimens) = subject.say, described_parts(subject)
    lines = [
        TableLine((Cell(say(title)), Cell(f"{text} {unit}".strip())))
        for key, (title, unit) in _PARTICULARS.items()
        if (text := _cell(subject, series, key).text)
    ]
    heads = [Head(say(Text("項目", "Item"))), Head(say(words.NOTE))]
    yield from grids(say(Text("試験の概要", "Particulars of the test")), heads, lines)
    if keys := [key for key in _PARTICULARS if any(getattr(part, key) for _, part in specimens)]:
        heads = [Head(say(_PARTICULARS[key][0]), unit=_PARTICULARS[key][1]) for key in keys]
        lines = [
            TableLine((Cell(name), *(_cell(subject, part, key) for key in keys))) for name, part in specimens
        ]
        caption = Text("試験体の仕様と破壊性状", "Particulars of the specimens")
        yield from grids(say(caption), [Head(say(words.SPECIMEN)), *heads], lines)


def the_test(subject: Subject, photographs: Sequence[Picture]) -> list[Section]:
    """One section, or none where there is nothing to say."""
    if not described_parts(subject):
        return []
    blocks: list[Block] = [
        *_particulars(subject),
        *(grid for each in subject.listings_of(TABLES[Protocol]) for grid in table_grids(subject, each)),
        *photographs,
    ]
    title = Text("試験体と加力方法", "Specimens and loading")
    return [Section(TEST, subject.say(title), blocks)] if blocks else []
