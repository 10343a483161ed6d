"""One step worked in full."""

import json
from collections.abc import Iterator
from functools import lru_cache

from tairyoku.report.blocks.cells import as_slope, clause_text, printed_unit
from tairyoku.report.document import Equation, Side, Worked
from tairyoku.report.subject import Subject
from tairyoku.tables.definition import unit_of
from tairyoku.text import Text
from tairyoku.working.entries import Step
from tairyoku.working.notation import substituted, symbolic
from tairyoku.working.notation_builder import number
from tairyoku.working.notation_numbers import spell
from tairyoku.working.notation_tree import Node, as_text, pieces, symbol, width

_LINE_DIGITS = 72
_PIECE_DIGITS = 68


def _side(node: Node) -> Side:
    return Side(tuple(pieces(node, _PIECE_DIGITS)), width(node))


# Every use of a formula has the same side in symbols.
_shared_side = lru_cache(maxsize=2048)(_side)


def equation(step: Step) -> Equation:
    result = number(spell(step.value))
    symbols = numbers = condition = None
    if step.expression:
        symbols, given = _shared_side(symbolic(step)), substituted(step)
        numbers = None if given.formula == result else _side(given.formula)
        condition = _side(given.condition) if given.condition else None
        if len(symbols.pieces) == 1 and as_text(symbols.pieces[0]) == step.symbol:
            symbols = None
    unit = printed_unit(step.unit)
    if unit == "rad" and (slope := as_slope(step.value)):
        unit += f" ({slope})"
    length = sum(side.width for side in (symbols, numbers) if side) + width(result) + len(step.symbol + unit)
    return Equation(
        step.symbol,
        symbols,
        numbers,
        result,
        unit,
        condition,
        is_long=bool(numbers) and length > _LINE_DIGITS,
    )


def _legend(subject: Subject, step: Step, explained: set[tuple[str, str]]) -> Iterator[tuple[Node, str]]:
    """The meaning of each argument that is an earlier step or a config value as it stands."""
    for name, argument in json.loads(step.arguments).items():
        if len(argument["inputs"]) != 1:
            continue
        (source,), meaning = argument["inputs"], ""
        if (earlier := subject.steps.get(source)) and earlier.value == argument["value"]:
            meaning = subject.say(earlier.title)
            if earlier.case and earlier.case != step.case:
                meaning = subject.say(
                    Text("{what}（{case}）", "{what}, {case}"), what=meaning, case=earlier.case
                )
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
        step.id,
        title,
        clause_text(subject, step),
        equation(step),
        subject.prose(step.method),
        legend,
        is_home,
    )
