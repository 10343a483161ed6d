"""What the page shows now. One thread notices saves, one reads and draws, and one calculates.

Work is published only while the files that it was read from are unchanged, so an overtaken save never shows.
"""

import itertools
import json
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from tairyoku.calculation import run_jobs
from tairyoku.errors import Problem
from tairyoku.loader import Subject
from tairyoku.pipeline.plan import Job, make_plan
from tairyoku.pipeline.stages.reports import REPORT
from tairyoku.preview.book import has_book
from tairyoku.preview.drawing import draw
from tairyoku.preview.places import Places
from tairyoku.preview.reading import Reading, problems_of, read_project
from tairyoku.preview.result import Result, plan_for_verdict
from tairyoku.preview.stamps import are_unchanged
from tairyoku.project.base import as_text
from tairyoku.text import Language

State = Literal["reading", "calculating", "current", "fault"]

# An editor's save is several writes and renames.
_SETTLE_S = 0.02
# A file that is missing or held by Excel can come right with no change to any file that is followed.
_FIRST_RETRY_S, _LAST_RETRY_S = 1.0, 8.0


@dataclass(frozen=True)
class Part:
    """A drawing or a result as JSON, with the number of the reading that it was made from."""

    serial: int = 0
    content: bytes = b"null"

    @staticmethod
    def of(serial: int, content: dict[str, Any]) -> "Part":
        return Part(serial, json.dumps(content | {"serial": serial}).encode())


@dataclass
class Card:
    """One series or building. Its drawing and its result are the last good ones."""

    subject: Subject
    reading: Reading
    serial: int = 0
    state: State = "reading"
    title: str = ""
    problems: list[dict[str, Any]] = field(default_factory=list)
    drawing: Part = Part()
    shown: Part = Part()
    result: Result | None = None
    report: Job | None = None
    has_book: bool = False


class Board:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.project = read_project(folder)
        self.version = 1
        self.focus = ""
        """The subject that the page shows, which goes first."""
        self._cards: dict[Subject, Card] = {}
        self._changed = threading.Condition()
        self._saved = threading.Event()
        self._serials = itertools.count(1)
        self._retry_s, self._read_at = _FIRST_RETRY_S, time.monotonic()
        self._take_project()

    @property
    def language(self) -> Language:
        return self.project.settings.language

    @contextmanager
    def changing(self) -> Iterator[None]:
        with self._changed:
            yield
            self.version += 1
            self._changed.notify_all()

    def cards(self) -> list[Card]:
        with self._changed:
            return [self._cards[subject] for subject in sorted(self.project.subjects)]

    def card(self, key: str) -> Card | None:
        return next((card for card in self.cards() if str(card.subject) == key), None)

    def overview(self, after: int = 0, patience_s: float = 0.0) -> dict[str, Any]:
        """Waits for a version other than `after`, but no longer than `patience_s`."""
        with self._changed:
            self._changed.wait_for(lambda: self.version != after, patience_s)
            return {
                "version": self.version,
                "language": self.language,
                "title": as_text(self.project.settings.title).pick(self.language) or self.folder.name,
                "problems": self._problems,
                "subjects": [
                    {
                        "key": str(card.subject),
                        "scope": card.subject.scope,
                        "name": card.subject.name,
                        "title": card.title,
                        "state": card.state,
                        "serial": card.serial,
                        "drawing": card.drawing.serial,
                        "result": card.shown.serial,
                        "status": card.result.summary.status
                        if card.result and card.state == "current"
                        else None,
                        "problems": card.problems,
                        "book": card.has_book and card.state == "current",
                    }
                    for card in self.cards()
                ],
            }

    def look(self, is_stirred: bool = False) -> None:
        """Mark as old whatever rests on a file that was saved. `is_stirred` says that some file was touched."""
        cards = self.cards()
        for card in cards:
            if card.state != "reading" and not are_unchanged(card.reading.stamps):
                with self.changing():
                    card.state = "reading"
                self._saved.set()
        is_due = is_stirred or time.monotonic() > self._read_at + self._retry_s
        is_unread = any(card.reading.problems for card in cards) or self.project.problems
        if (is_due and is_unread) or not self.project.has_same_outline():
            self._saved.set()
        for card in cards:
            if card.state == "current" and card.has_book != (found := has_book(self.folder, card.report)):
                with self.changing():
                    card.has_book = found

    def _take_project(self) -> None:
        """A card outlives its file, which some editors remove for a moment as they save."""
        self._problems = self._located(self.project.problems)
        for subject, reading in self.project.subjects.items():
            card = self._cards.setdefault(subject, Card(subject, reading))
            old = card.reading
            if card.state == "reading" or (old.stamps, old.problems) != (reading.stamps, reading.problems):
                card.reading, card.state, card.serial = reading, "reading", next(self._serials)
                self._retry_s = _FIRST_RETRY_S

    def _located(self, problems: list[Problem]) -> list[dict[str, Any]]:
        places = Places(self.folder, self.language)
        return [places.of_problem(problem) for problem in problems]

    def _next(self, state: State) -> Card | None:
        waiting = [card for card in self.cards() if card.state == state]
        return min(waiting, key=lambda card: str(card.subject) != self.focus, default=None)

    def _publish(self, card: Card, reading: Reading, was: State, **changes: Any) -> None:
        with self.changing():
            if card.reading is not reading or card.state != was:
                return
            if are_unchanged(reading.stamps):
                vars(card).update(changes)
            else:
                card.state = "reading"
                self._saved.set()

    def keep_drawing(self) -> None:
        while True:
            while not self._saved.is_set() and (card := self._next("reading")):
                self._draw(card)
            self._saved.wait()
            time.sleep(_SETTLE_S)
            self._saved.clear()
            self._retry_s = min(2 * self._retry_s, _LAST_RETRY_S)
            self._read_at = float("inf")
            project = read_project(self.folder)
            with self.changing():
                self.project, self._read_at = project, time.monotonic()
                self._take_project()

    def _draw(self, card: Card) -> None:
        reading, subject = card.reading, card.subject
        problems, changes = reading.problems, {}
        if reading.project:
            try:
                title = as_text(reading.project.sources[subject].config.title).pick(self.language)
                drawn = draw(reading.project, subject) if subject.scope == "buildings" else {}
                changes = {"title": title, "drawing": Part.of(card.serial, drawn)}
            except Exception as error:
                problems = problems_of(error, f"config/{subject}.yaml")
        state = "calculating" if changes else "fault"
        self._publish(card, reading, "reading", state=state, problems=self._located(problems), **changes)

    def keep_calculating(self) -> None:
        while True:
            with self._changed:
                while not (card := self._next("calculating")):
                    self._changed.wait()
                reading, serial = card.reading, card.serial
            try:
                changes = self._calculate(card, reading, serial)
            except Exception as error:
                problems = problems_of(error, f"config/{card.subject}.yaml")
                changes = {"state": "fault", "problems": self._located(problems)}
            if changes:
                self._publish(card, reading, "calculating", **changes)

    def _calculate(self, card: Card, reading: Reading, serial: int) -> dict[str, Any]:
        """Returns nothing if a save or the page's subject comes first. The finished stages are remembered."""
        assert reading.project
        written = {}
        for job, files in run_jobs(plan_for_verdict(reading.project, card.subject)):
            written[job] = files
            is_passed_over = self.focus != str(card.subject) and self._next("calculating") is not card
            if card.reading is not reading or card.state != "calculating" or is_passed_over:
                return {}
        result = Result(reading.project, card.subject, written)
        report = next(job for job in reversed(make_plan(reading.project).jobs) if job.stage == REPORT)
        return {
            "state": "current",
            "result": result,
            "shown": Part.of(serial, result.shown()),
            "report": report,
            "has_book": has_book(self.folder, report),
        }
