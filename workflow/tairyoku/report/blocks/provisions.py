"""The provisions that a report applies."""

import re
from collections.abc import Iterator

from tairyoku.codes import references
from tairyoku.report import words
from tairyoku.report.document import Cell, Grid, Head, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Check, Step
from tairyoku.working.formula import Clause
from tairyoku.working.topics import Topic

_DOCUMENTS = [item.citation for item in vars(references).values() if isinstance(item, Clause)]
_COMMA = Text("、", "; ")


def _natural(place: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(6), place)


def _cited(subject: Subject) -> list[Step | Check]:
    entries: list[Step | Check] = [*subject.steps.values(), *subject.checks]
    order = {topic.key: position for position, topic in enumerate(Topic)}
    return sorted((entry for entry in entries if entry.clause), key=lambda entry: order[entry.group])


def applied(subject: Subject) -> Iterator[Grid]:
    """One line for each document, with the places in it."""
    say = subject.say
    places: dict[str, set[str]] = {}
    for clause in map(say, dict.fromkeys(entry.clause for entry in _cited(subject))):
        document = min(
            (name for name in map(say, _DOCUMENTS) if clause.startswith(name)), key=len, default=clause
        )
        places.setdefault(document, set()).add(clause.removeprefix(document).strip())
    lines = [
        TableLine((Cell(document), Cell(say(_COMMA).join(sorted(found - {""}, key=_natural)))))
        for document, found in sorted(places.items())
    ]
    heads = [Head(say(Text("法令・規準・文献", "Document"))), Head(say(Text("条項", "Places")))]
    return grids(say(Text("準拠した規定", "Provisions applied")), heads, lines)


def unverified(subject: Subject) -> Iterator[Grid]:
    """Each with the quantities that rest on it."""
    say = subject.say
    uses: dict[tuple[str, Text], dict[str, None]] = {}
    for entry in _cited(subject):
        if not entry.verified:
            uses.setdefault((entry.group, entry.clause), {})[say(entry.title)] = None
    lines = [
        TableLine(
            (
                Cell(say(Topic.of(group).title), link=f"#{group}"),
                Cell(say(clause)),
                Cell(say(_COMMA).join(titles)),
            )
        )
        for (group, clause), titles in uses.items()
    ]
    heads = [Head(say(title)) for title in (words.SECTION, words.CLAUSE, Text("適用箇所", "Used for"))]
    return grids(say(Text("原典未確認の規定", "Unverified provisions")), heads, lines)
