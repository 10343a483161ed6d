"""The calculation sheet on which a stage records its working."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ParamSpec

from tairyoku.text import NO_TEXT, Text
from tairyoku.working.entries import Check, Note, NoteKind, Step
from tairyoku.working.formula import Clause, Formula
from tairyoku.working.topics import Topic
from tairyoku.working.traced import Traced, sources_of

P = ParamSpec("P")

_to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


@dataclass
class Ledger:
    """All that one stage recorded. `prefix` makes its step ids unique in the project."""

    prefix: str = ""
    steps: dict[str, Step] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    notes: dict[Note, None] = field(default_factory=dict)

    def sheet(
        self, topic: Topic, element: str = "", level: int | None = None, case: Text = NO_TEXT
    ) -> "Sheet":
        return Sheet(self, topic, element, level, case)


class TrialLedger(Ledger):
    """For trying cases to find the one to record. It keeps checks but no steps, so its values name no sources."""


@dataclass(frozen=True)
class Sheet:
    """One topic, element, level and case of a ledger. The report prints these four as a table row."""

    ledger: Ledger
    topic: Topic
    element: str = ""
    level: int | None = None
    case: Text = NO_TEXT

    def under(self, case: Text) -> "Sheet":
        return Sheet(self.ledger, self.topic, self.element, self.level, case)

    def calc(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula and record its working."""
        value = formula(*args, **kwargs)
        if isinstance(self.ledger, TrialLedger):
            return float(value)
        given = formula.bind(*args, **kwargs)
        sources = {name: sources_of(number) for name, number in given.items()}
        arguments = {
            name: {
                "symbol": formula.symbols[name],
                "value": [float(item) for item in number] if hasattr(number, "__len__") else float(number),
                "inputs": sorted(sources[name]),
            }
            for name, number in given.items()
        }
        return self._record(
            formula.name,
            formula.title,
            formula.symbol,
            value,
            formula.unit,
            formula.clause,
            frozenset().union(*sources.values()),
            expression=formula.expression,
            arguments=_to_json(arguments),
        )

    def result(
        self,
        name: str,
        title: Text,
        symbol: str,
        value: float,
        unit: str,
        clause: Clause,
        *,
        method: Text,
        inputs: Sequence[object] = (),
    ) -> float:
        """Record a value from a solver, a table look-up or a record, with how it was had and from what."""
        return self._record(
            name, title, symbol, value, unit, clause, sources_of(value, inputs), method=method
        )

    def check(
        self,
        name: str,
        title: Text,
        demand: float,
        capacity: float,
        unit: str,
        clause: Clause,
        *,
        reference: bool = False,
        detailing: bool = False,
        remark: Text = NO_TEXT,
    ) -> Check:
        """Demand ≤ capacity. A `reference` check is printed but takes no part in the verdict."""
        return self._add_check(
            name,
            title,
            clause,
            demand=float(demand),
            capacity=float(capacity),
            unit=unit,
            reference=reference,
            detailing=detailing,
            reason=remark,
            demand_inputs=tuple(sorted(sources_of(demand))),
            capacity_inputs=tuple(sorted(sources_of(capacity))),
        )

    def not_checked(self, name: str, title: Text, reason: Text, clause: Clause) -> Check:
        return self._add_check(name, title, clause, demand=None, capacity=None, unit="", reason=reason)

    def note(self, kind: NoteKind, text: Text) -> None:
        self.ledger.notes[Note(kind=kind, text=text, **self._place())] = None

    def _place(self) -> dict[str, Any]:
        level = None if self.level is None else int(self.level)
        return {"group": self.topic.key, "element": str(self.element), "level": level, "case": self.case}

    def _id(self, name: str) -> str:
        level = "" if self.level is None else f"L{self.level}"
        return "/".join(filter(None, (self.topic.key, self.element, level, self.case.en, name)))

    def _add_check(self, name: str, title: Text, clause: Clause, **fields: Any) -> Check:
        check = Check(
            id=self._id(name),
            name=self.topic.check_prefix + name,
            title=title,
            clause=clause.citation,
            verified=clause.verified,
            **self._place(),
            **fields,
        )
        if self.ledger.checks.setdefault(check.id, check) != check:
            raise ValueError(f"two different checks are named {check.id}")
        return check

    def _record(
        self,
        name: str,
        title: Text,
        symbol: str,
        value: float,
        unit: str,
        clause: Clause,
        inputs: frozenset[str],
        *,
        expression: str = "",
        arguments: str = "{}",
        method: Text = NO_TEXT,
    ) -> float:
        if isinstance(self.ledger, TrialLedger):
            return float(value)
        first_id = self.ledger.prefix + self._id(name)
        step = Step(
            id=first_id,
            name=name,
            title=title,
            symbol=symbol,
            value=float(value),
            unit=unit,
            expression=expression,
            arguments=arguments,
            method=method,
            inputs=tuple(sorted(inputs)),
            clause=clause.citation,
            verified=clause.verified,
            **self._place(),
        )
        # The same step twice is one step; another use of the formula in this place gets a number.
        use = 1
        while (kept := self.ledger.steps.setdefault(step.id, step)) is not step and kept != step:
            use += 1
            step = replace(step, id=f"{first_id}#{use}")
        return Traced(step.value, [step.id])
