"""The steps of one topic: a repeated calculation is worked once, for its governing case, then tabulated."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tairyoku.report import words
from tairyoku.report.blocks import abridging
from tairyoku.report.blocks.cells import aligned, place_cells, place_heads, place_text, printed_unit
from tairyoku.report.blocks.equations import worked
from tairyoku.report.blocks.families import Family, Place, families
from tairyoku.report.blocks.governing import Rank, by_weight, ranks
from tairyoku.report.blocks.plain import joined
from tairyoku.report.document import Block, Cell, Grid, Head, Paragraph, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Check, Step, by_severity
from tairyoku.working.topics import Topic

_GOVERNING = Text("計算例（検定比が最大のケース）：{place}", "Worked for the governing case: {place}")
_EXAMPLE = Text("計算例：{place}", "Worked example: {place}")
_MOST_NAMED = 3
_UNRANKED = (1 << 30, 0)
_MOST_CASES_ACROSS = 6


def _first(place: Place) -> Step:
    return next(iter(place.values()))


class StepBlocks:
    def __init__(
        self, subject: Subject, topic: Topic, checks: Sequence[Check], overall: Mapping[str, Rank]
    ) -> None:
        """`checks` are the topic's own; `overall` ranks the steps by the whole report."""
        self.subject, self.topic, self.overall = subject, topic, overall
        self.alarming = {(one.element, one.level) for one in checks if one.status in ("NG", "not checked")}
        self.own = ranks(subject.steps, by_weight(checks))
        self.severity: dict[object, int] = {}
        for severity, check in enumerate(by_severity(checks)):
            self.severity.setdefault((check.element, check.level, check.case), severity)
        self.placed: set[str] = set()
        self.shown: set[object] = set()
        self.explained: set[tuple[str, str]] = set()

    def claim(self, grid: Grid, group: str) -> Grid:
        """Where another table of the topic prints a step's value as it stands, that cell is the step's place."""

        def claimed(cell: Cell) -> Cell:
            step = self.subject.steps.get(cell.sources[0]) if len(cell.sources) == 1 else None
            if not step or step.group != group or step.value != cell.order or step.id in self.placed:
                return cell
            self.placed.add(step.id)
            return replace(cell, step=step.id)

        return replace(
            grid, lines=tuple(replace(line, cells=tuple(map(claimed, line.cells))) for line in grid.lines)
        )

    def blocks(self, steps: Sequence[Step]) -> Iterator[Block]:
        for family in families(steps):
            if len(family.places) == 1:
                yield from self.single(family.places[0])
            else:
                yield from self.examples(family)
                if not self.placed.issuperset(step.id for step in family.steps()):
                    yield from self.tables(family)

    def single(self, place: Place) -> Iterator[Block]:
        if where := place_text(self.subject, _first(place)):
            yield Paragraph(where[:1].upper() + where[1:] if not _first(place).element else where, "lead")
        elif self.shown:
            yield Paragraph(self.subject.say(Text("全体", "Overall")), "lead")
        for quantity, step in place.items():
            self.shown.add((quantity, step.expression))
            yield worked(self.subject, step, self.explained, is_home=step.id not in self.placed)

    def rank(self, place: Place) -> tuple[Rank, Rank]:
        step = _first(place)
        own = min(self.own.get(step.id, _UNRANKED) for step in place.values())
        if (severity := self.severity.get((step.element, step.level, step.case))) is not None:
            own = min(own, (severity, 0))
        return own, min(self.overall.get(step.id, _UNRANKED) for step in place.values())

    def examples(self, family: Family) -> Iterator[Block]:
        for position, place in enumerate(sorted(family.places, key=self.rank)):
            new = [(key, step) for key, step in place.items() if (key, step.expression) not in self.shown]
            if new:
                own = self.rank(place)[0]
                governs = position == 0 and own != _UNRANKED and own[1] < len(self.subject.steps)
                where = place_text(self.subject, _first(place)) or Text("全体", "overall")
                yield Paragraph(self.subject.say(_GOVERNING if governs else _EXAMPLE, place=where), "lead")
            for quantity, step in new:
                self.shown.add((quantity, step.expression))
                yield worked(self.subject, step, self.explained, is_home=False)

    def caption(self, family: Family) -> str:
        """Names what the calculation arrives at: the quantities that none of its other steps draws on."""
        used = {source for step in family.steps() for source in step.inputs}
        drawn_on = {key for place in family.places for key, step in place.items() if step.id in used}
        ends = [key[1] for key in family.quantities if key not in drawn_on] or [
            key[1] for key in family.quantities
        ]
        titles = list(dict.fromkeys(ends))
        named = joined(titles if len(titles) <= _MOST_NAMED else titles[: _MOST_NAMED - 1], "、", "; ")
        if len(titles) > _MOST_NAMED:
            named += Text("など", "; and related values")
        case, *others = {_first(place).case for place in family.places}
        if others or case.ja in named.ja:
            return self.subject.say(Text("{named}の算定", "{named}"), named=named)
        return self.subject.say(Text("{named}の算定（{case}）", "{named} ({case})"), named=named, case=case)

    def printed(self, family: Family) -> set[int]:
        """Returns the `id` of each place that the PDF keeps."""
        places = sorted(family.places, key=self.rank)
        firsts = [_first(place) for place in places]
        is_long = len(places) > abridging.MOST_CASES and any(step.element for step in firsts)
        if not (is_long and abridging.may_abridge(self.subject, self.topic)):
            return set(map(id, places))
        kept = abridging.governing(firsts)
        kept |= {n for n, step in enumerate(firsts) if (step.element, step.level) in self.alarming}
        # No column is left empty.
        for quantity in family.quantities:
            kept.add(next(n for n, place in enumerate(places) if quantity in place))
        return {id(place) for n, place in enumerate(places) if n in kept}

    def tables(self, family: Family) -> Iterator[Grid]:
        say, places = self.subject.say, family.places
        repeated = {quantity[:4] for quantity in family.quantities if quantity[4] > 1}
        heads, columns = [], []
        for quantity in family.quantities:
            _, title, symbol, unit, use = quantity
            steps = [place.get(quantity) for place in places]
            texts = aligned([step.value if step else None for step in steps], unit)
            name = f"{say(title)} ({use})" if quantity[:4] in repeated else say(title)
            heads.append(Head(name, symbol, printed_unit(unit)))
            columns.append([self.cell(step, text) for step, text in zip(steps, texts, strict=True)])
        caption, printed = self.caption(family), self.printed(family)
        if len(places) <= _MOST_CASES_ACROSS < len(heads):
            cases = [Head(place_text(self.subject, _first(place))) for place in places]
            lines = [
                TableLine((Cell(head.title), Cell(head.symbol, "symbol"), Cell(head.unit), *cells))
                for head, cells in zip(heads, columns, strict=True)
            ]
            keys = [Head(say(title)) for title in (words.QUANTITY, words.SYMBOL, words.UNIT)]
            return grids(caption, keys + cases, lines, keys=3, may_fold=False)
        lines = [
            TableLine((*place_cells(self.subject, _first(place)), *cells), is_printed=id(place) in printed)
            for place, cells in zip(places, zip(*columns, strict=True), strict=True)
        ]
        return grids(caption, place_heads(self.subject) + heads, lines, keys=3)

    def cell(self, step: Step | None, text: str) -> Cell:
        if step is None:
            return Cell("–", "number")
        return Cell(text, "number", (step.id,), "" if step.id in self.placed else step.id)
