"""What the page's side panel knows: every step worked in full, and where each of its inputs came from."""

import json
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from markupsafe import Markup

from tairyoku.report import words
from tairyoku.report.blocks.appendix import input_value, without_index
from tairyoku.report.blocks.cells import clause_text, place_text, printed_unit
from tairyoku.report.blocks.equations import equation
from tairyoku.report.markup import anchor, equation_parts, symbol_html, text_html
from tairyoku.report.subject import Subject
from tairyoku.tables.definition import unit_of
from tairyoku.text import Text
from tairyoku.working.entries import Step
from tairyoku.working.notation import format_number

_RECORD = Text("計測記録の {lines} 行目", "Lines {lines} of the record")
_SERIES = Text("試験シリーズ {name}", "Test series {name}")
_SETTING = Text("設定値", "Config value")


class Trail:
    """Sources, sets of them and texts are each stored once, and referred to by their positions."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.sources = {step_id: position for position, step_id in enumerate(subject.steps)}
        self.sets: dict[tuple[str, ...], int] = {}
        self.texts: dict[str, int] = {}

    def set_of(self, sources: Sequence[str]) -> int:
        return self.sets.setdefault(tuple(sources), len(self.sets))

    def as_json(self) -> Markup:
        entries = [self._step(step) for step in self.subject.steps.values()]
        sets = [[self.sources.setdefault(s, len(self.sources)) for s in each] for each in self.sets]
        entries += [self._other(source) for source in list(self.sources)[len(entries) :]]
        data = {"sources": entries, "sets": sets, "texts": list(self.texts)}
        # Every text in it is escaped HTML already, so none can end the script element.
        return Markup(json.dumps(data, ensure_ascii=False, separators=(",", ":")))

    def _text(self, html: str) -> int:
        return self.texts.setdefault(html, len(self.texts))

    def _summary(self, step: Step, where: str) -> dict[str, Any]:
        return {
            "title": self._text(text_html(self.subject.say(step.title))),
            "place": self._text(text_html(where)),
            "symbol": self._text(symbol_html(step.symbol)),
            "value": text_html(f"{format_number(step.value)} {printed_unit(step.unit)}"),
        }

    def _step(self, step: Step) -> dict[str, Any]:
        shared, own = equation_parts(equation(step))
        return self._summary(step, place_text(self.subject, step)) | {
            "id": anchor(step.id),
            "formula": self._text(shared),
            "numbers": own,
            "method": self._text(text_html(self.subject.prose(step.method))),
            "clause": self._text(text_html(clause_text(self.subject, step))),
            "inputs": self.set_of(step.inputs),
        }

    @cached_property
    def _series_steps(self) -> dict[str, Step]:
        folders = (results.within("working/rating") for results in self.subject.workspace.series.values())
        return {step.id: step for folder in folders for step in folder.read_if_any(Step)}

    def _other(self, source: str) -> dict[str, Any]:
        subject, say = self.subject, self.subject.say
        title, where, value, link = say(_SETTING), source.removeprefix("config:"), "", ""
        if given := subject.input_behind(source):
            title = say(given.label)
            where = f"{say(words.DEFAULT if given.is_default else _SETTING)}  {given.key}"
            value = f"{input_value(subject, given)} {unit_of(without_index(given.key))}"
        elif source.startswith("record:"):
            where, _, lines = source.removeprefix("record:").rpartition(":")
            title = say(_RECORD, lines=lines)
        for name in subject.workspace.series:
            if source.startswith(f"series/{name}/"):
                title, where, link = (
                    say(_SERIES, name=name),
                    "",
                    f"{subject.series_link(name)}#{anchor(source)}",
                )
                if step := self._series_steps.get(source):
                    return self._summary(step, f"{title}  {place_text(subject, step)}") | {"link": link}
            elif source.startswith(f"config:series/{name}:"):
                link = subject.series_link(name)
        texts = {"title": self._text(text_html(title)), "place": self._text(text_html(where))}
        return texts | {"value": text_html(value), "link": link}
