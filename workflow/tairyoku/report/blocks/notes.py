"""Notes, each said once with the places that it applies to."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tairyoku.report import words
from tairyoku.report.blocks.cells import place_text
from tairyoku.report.document import Cell, Grid, Head, Notice, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Note, NoteKind
from tairyoku.working.topics import Topic


@dataclass(frozen=True)
class _Said:
    group: str
    kind: NoteKind
    text: str


def _merged(subject: Subject, notes: Iterable[Note]) -> Iterator[_Said]:
    places: dict[_Said, dict[str, None]] = {}
    for note in notes:
        said = _Said(note.group, note.kind, subject.prose(note.text))
        places.setdefault(said, {})[place_text(subject, note)] = None
    for said, where in places.items():
        named = "" if "" in where else subject.say(Text("、", "; ")).join(where)
        text = subject.say(Text("［{named}］{text}", "[{named}] {text}"), named=named, text=said.text)
        yield _Said(said.group, said.kind, text if named else said.text)


def notices(subject: Subject, notes: Iterable[Note]) -> Iterator[Notice]:
    for said in sorted(_merged(subject, notes), key=lambda said: said.kind != "method"):
        yield Notice(said.kind, subject.say(words.NOTE_KIND[said.kind]), said.text)


def note_table(subject: Subject, kind: NoteKind, caption: Text) -> Iterator[Grid]:
    """All notes of one kind, with their sections."""
    lines = [
        TableLine((Cell(subject.say(Topic.of(said.group).title), link=f"#{said.group}"), Cell(said.text)))
        for said in _merged(subject, (note for note in subject.notes if note.kind == kind))
    ]
    heads = [Head(subject.say(title)) for title in (words.SECTION, words.NOTE)]
    return grids(subject.say(caption), heads, lines)
