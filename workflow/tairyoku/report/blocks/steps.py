"""The steps of one topic: a repeated calculation is worked once, for its governing case, then tabulated."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tairyoku.report import words
from tairyoku.report.blocks.cells import aligned, place_cells, place_heads, place_text, printed_unit
from tairyoku.report.blocks.equations import worked
from tairyoku.report.blocks.governing import Rank, ranks
from tairyoku.report.document import Block, Cell, Grid, Head, Line, Paragraph
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Check, Step, by_severity

_GOVERNING = Text("計算例（検定比が最大のケース）：{place}", "Worked for the governing case: {place}")
_EXAMPLE = Text("計算例：{place}", "Worked example: {place}")
_ALL_CASES = Text("計算結果の一覧", "Results of all cases")
_UNRANKED = (1 << 30, 0)
_MOST_CASES_ACROSS = 6

_Quantity = tuple[str, Text, str, str, int]
"""A step's name, title, symbol and unit, and which use of these in its place it is."""
_Place = dict[_Quantity, Step]


@dataclass
class _Family:
    """Places where much the same calculation is made."""

    quantities: dict[_Quantity, None] = field(default_factory=dict)
    places: list[_Place] = field(default_factory=list)

    def likeness(self, place: _Place) -> float:
        shared = sum(quantity in self.quantities for quantity in place)
        return shared / max(len(place), len(self.quantities))


def _places(steps: Sequence[Step]) -> list[_Place]:
    places: dict[object, _Place] = {}
    uses: Counter[object] = Counter()
    for step in steps:
        where, what = (step.element, step.level, step.case), (step.name, step.title, step.symbol, step.unit)
        uses[where, what] += 1
        places.setdefault(where, {})[(*what, uses[where, what])] = step
    return list(places.values())


def _families(places: Sequence[_Place]) -> list[_Family]:
    families: list[_Family] = []
    for place in places:
        family = max(families, key=lambda family: family.likeness(place), default=None)
        if family is None or family.likeness(place) < 0.5:
            families.append(family := _Family())
        if len(place) > len(family.quantities):
            family.quantities = dict.fromkeys(place) | family.quantities
        family.quantities |= dict.fromkeys(place)
        family.places.append(place)
    return families


def _first(place: _Place) -> Step:
    return next(iter(place.values()))


class StepBlocks:
    def __init__(self, subject: Subject, checks: Sequence[Check], overall: Mapping[str, Rank]) -> None:
        """`checks` are the topic's own; `overall` ranks the steps by all checks."""
        self.subject, self.overall = subject, overall
        self.own = ranks(subject.steps, checks)
        self.severity: dict[object, int] = {}
        for severity, check in enumerate(by_severity(checks)):
            self.severity.setdefault((check.element, check.level, check.case), severity)
        self.shown: set[object] = set()
        self.explained: set[tuple[str, str]] = set()

    def blocks(self, steps: Sequence[Step]) -> Iterator[Block]:
        for family in _families(_places(steps)):
            if len(family.places) == 1:
                yield from self.single(family.places[0])
            else:
                yield from self.examples(family)
                yield from self.tables(family)

    def single(self, place: _Place) -> Iterator[Block]:
        if where := place_text(self.subject, _first(place)):
            yield Paragraph(where[:1].upper() + where[1:] if not _first(place).element else where, "lead")
        elif self.shown:
            yield Paragraph(self.subject.say(Text("全体", "Overall")), "lead")
        for quantity, step in place.items():
            self.shown.add((quantity, step.expression))
            yield worked(self.subject, step, self.explained, is_home=True)

    def rank(self, place: _Place) -> tuple[Rank, Rank]:
        step = _first(place)
        own = min(self.own.get(step.id, _UNRANKED) for step in place.values())
        if (severity := self.severity.get((step.element, step.level, step.case))) is not None:
            own = min(own, (severity, 0))
        return own, min(self.overall.get(step.id, _UNRANKED) for step in place.values())

    def examples(self, family: _Family) -> Iterator[Block]:
        for position, place in enumerate(sorted(family.places, key=self.rank)):
            new = [(key, step) for key, step in place.items() if (key, step.expression) not in self.shown]
            if new:
                governs = position == 0 and self.rank(place)[0] != _UNRANKED
                where = place_text(self.subject, _first(place)) or Text("全体", "overall")
                yield Paragraph(self.subject.say(_GOVERNING if governs else _EXAMPLE, place=where), "lead")
            for quantity, step in new:
                self.shown.add((quantity, step.expression))
                yield worked(self.subject, step, self.explained, is_home=False)

    def tables(self, family: _Family) -> Iterator[Grid]:
        say, places = self.subject.say, family.places
        repeated = {quantity[:4] for quantity in family.quantities if quantity[4] > 1}
        heads, columns = [], []
        for quantity in family.quantities:
            _, title, symbol, unit, use = quantity
            steps = [place.get(quantity) for place in places]
            texts = aligned([step and step.value for step in steps], unit)
            name = f"{say(title)} ({use})" if quantity[:4] in repeated else say(title)
            heads.append(Head(name, symbol, printed_unit(unit)))
            columns.append([_value_cell(step, text) for step, text in zip(steps, texts, strict=True)])
        caption = say(_ALL_CASES) if len(heads) > 2 else say(Text("・", ", ")).join(h.title for h in heads)
        if len(places) <= _MOST_CASES_ACROSS < len(heads):
            cases = [Head(place_text(self.subject, _first(place))) for place in places]
            lines = [
                Line((Cell(head.title), Cell(head.symbol, "symbol"), Cell(head.unit), *cells))
                for head, cells in zip(heads, columns, strict=True)
            ]
            keys = [Head(say(title)) for title in (words.QUANTITY, words.SYMBOL, words.UNIT)]
            return grids(caption, keys + cases, lines, keys=3)
        lines = [
            Line((*place_cells(self.subject, _first(place)), *cells))
            for place, cells in zip(places, zip(*columns, strict=True), strict=True)
        ]
        return grids(caption, place_heads(self.subject) + heads, lines, keys=3)


def _value_cell(step: Step | None, text: str) -> Cell:
    return Cell(text, "number", (step.id,), step.id) if step else Cell("–", "number")
