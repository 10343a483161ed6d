"""Tables of words, for what a report takes from the config and not from a result table."""

from collections.abc import Iterable, Iterator, Sequence

from tairyoku.report import words
from tairyoku.report.blocks.cells import aligned
from tairyoku.report.document import Cell, Grid, Head, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Status
from tairyoku.working.traced import sources_of

Value = Cell | Text | str | float | None


def _cells(subject: Subject, values: Sequence[Value]) -> Iterator[Cell]:
    numbers = aligned([value if isinstance(value, int | float) else None for value in values])
    for value, number in zip(values, numbers, strict=True):
        if isinstance(value, Cell):
            yield value
        elif isinstance(value, Text):
            yield Cell(subject.prose(value))
        elif isinstance(value, str):
            yield Cell(value)
        else:
            yield Cell(number, "number", tuple(sorted(sources_of(value))))


def plain_table(
    subject: Subject,
    caption: Text,
    heads: Sequence[Text | Head],
    rows: Iterable[Sequence[Value]],
    keys: int | None = None,
) -> Iterator[Grid]:
    """A line takes the colour of its status cell, if it has one."""
    columns = [_cells(subject, column) for column in zip(*rows, strict=True)]
    lines = [
        TableLine(cells, next((cell.status for cell in cells if cell.status), None))
        for cells in zip(*columns, strict=True)
    ]
    titles = [head if isinstance(head, Head) else Head(subject.say(head)) for head in heads]
    return grids(subject.say(caption), titles, lines, keys=keys)


def badge(subject: Subject, status: Status, word: Text | None = None) -> Cell:
    return Cell(subject.say(word or words.STATUS[status]), "status", status=status)


def joined(parts: Iterable[Text | str], ja: str = "、", en: str = ", ") -> Text:
    """Returns the parts as one list, each once."""
    texts = [Text.same(part) if isinstance(part, str) else part for part in dict.fromkeys(parts) if part]
    return Text(ja.join(text.ja for text in texts), en.join(text.en for text in texts))


def size(*lengths_mm: float) -> str:
    return " × ".join(f"{length:g}" for length in lengths_mm)
