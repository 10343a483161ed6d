"""The obligations that the engineer answered outside this calculation."""

from collections.abc import Iterator

from tairyoku.report import words
from tairyoku.report.document import Cell, Grid, Head, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import Text

_CAPTION = Text("別途検討した項目（本書では検定していません）", "Checked elsewhere, and not in this report")
_WHOLE = Text("全体", "all")


def checked_elsewhere(subject: Subject) -> Iterator[Grid]:
    """Elements that one reason answers for share a line."""
    groups: dict[tuple[Text, Text], dict[int | None, list[str]]] = {}
    for row in subject.obligations:
        if row.status == "checked elsewhere":
            names = groups.setdefault((row.title, row.reason), {}).setdefault(row.level, [])
            names += [row.element] * (row.element != row.kind)
    lines = [
        TableLine((Cell(subject.say(title)), Cell(_places(subject, places)), Cell(subject.say(reason))))
        for (title, reason), places in groups.items()
    ]
    heads = [Head(subject.say(one)) for one in (words.CHECK, words.ELEMENT, Text("理由", "Reason"))]
    return grids(subject.say(_CAPTION), heads, lines)


def _places(subject: Subject, places: dict[int | None, list[str]]) -> str:
    parts = []
    for level, names in sorted(places.items(), key=lambda item: item[0] or 0):
        where = subject.say(Text("{n}層", "level {n}"), n=level) if level else ""
        parts.append(": ".join(filter(None, (where, ", ".join(names)))) or subject.say(_WHOLE))
    return subject.say(Text("／", "; ")).join(parts)
