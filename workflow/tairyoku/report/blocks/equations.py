"""One step worked in full."""

import json
from collections.abc import Iterator

from tairyoku.report.blocks.cells import as_slope, clause_text, printed_unit
from tairyoku.report.document import Equation, Worked
from tairyoku.report.subject import Subject
from tairyoku.tables.definition import unit_of
from tairyoku.working.entries import Step
from tairyoku.working.notation import substituted, symbolic
from tairyoku.working.notation_builder import number
from tairyoku.working.notation_numbers import spell
from tairyoku.working.notation_tree import Node, as_text, pieces, symbol, width

_LINE_DIGITS = 84
_PIECE_DIGITS = 66


def equation(step: Step) -> Equation:
    result = number(spell(step.value))
    sides: list[Node] = []
    conditions: tuple[Node, ...] = ()
    if step.expression:
        numbers = substituted(step)
        conditions = tuple(piece for test in numbers.conditions for piece in pieces(test, _PIECE_DIGITS))
        sides = [symbolic(step)]
        if as_text(numbers.formula) != as_text(result):
            sides.append(numbers.formula)
    unit = printed_unit(step.unit)
    if unit == "rad" and (slope := as_slope(step.value)):
        unit += f" ({slope})"
    return Equation(
        symbol(step.symbol),
        tuple(tuple(pieces(side, _PIECE_DIGITS)) for side in sides),
        result,
        unit,
        conditions,
        is_long=sum(map(width, (*sides, result))) + len(step.symbol + unit) + 9 > _LINE_DIGITS,
    )


def _legend(subject: Subject, step: Step, explained: set[tuple[str, str]]) -> Iterator[tuple[Node, str]]:
    """The meaning of each argument that is an earlier step or a config value as it stands."""
    for name, argument in json.loads(step.arguments).items():
        if len(argument["inputs"]) != 1:
            continue
        (source,), meaning = argument["inputs"], ""
        if (earlier := subject.steps.get(source)) and earlier.value == argument["value"]:
            meaning = subject.say(earlier.title)
        elif (given := subject.input_behind(source)) and float(given.value) == argument["value"]:
            meaning = subject.say(given.label)
        if meaning and (argument["symbol"], meaning) not in explained:
            explained.add((argument["symbol"], meaning))
            yield symbol(argument["symbol"]), f"{meaning} ({unit})" if (unit := unit_of(name)) else meaning


def worked(subject: Subject, step: Step, explained: set[tuple[str, str]], *, is_home: bool) -> Worked:
    """`explained` holds the symbols that this section has already given a meaning."""
    legend = tuple(_legend(subject, step, explained))
    title = subject.say(step.title)
    explained.add((step.symbol, title))
    return Worked(
        step.id, title, clause_text(subject, step), equation(step), subject.say(step.method), legend, is_home
    )
