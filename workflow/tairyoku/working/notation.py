"""The printed forms of a step: its formula in symbols, the same with numbers, and its result."""

import ast
import json
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from tairyoku.working.entries import Step
from tairyoku.working.formula import parse_expression
from tairyoku.working.notation_builder import Substituted, Symbolic, evaluate, read_back
from tairyoku.working.notation_numbers import (
    DIGITS,
    EXACT_DIGITS,
    format_number,
    format_pair,
    format_ratio,
    spell,
)
from tairyoku.working.notation_tree import COMMA, Node, as_text, joined

__all__ = [
    "Substitution", "format_number", "format_pair", "format_ratio", "substituted", "substituted_text",
    "symbolic", "symbolic_text",
]  # fmt: skip

_parsed = lru_cache(maxsize=2048)(parse_expression)


@dataclass(frozen=True)
class Substitution:
    formula: Node
    condition: Node | None
    """Why this branch of the formula applies."""


def symbolic(step: Step) -> Node:
    """The right-hand side of a step that has an expression."""
    symbols = tuple((name, argument["symbol"]) for name, argument in json.loads(step.arguments).items())
    return _symbolic(step.expression, symbols)


@lru_cache(maxsize=2048)
def _symbolic(expression: str, symbols: tuple[tuple[str, str], ...]) -> Node:
    return Symbolic(dict(symbols)).build(_parsed(expression))


def substituted(step: Step) -> Substitution:
    """The right-hand side in numbers that, as printed, give the printed result."""
    arguments, tree = json.loads(step.arguments), _parsed(step.expression)
    values = {name: argument["value"] for name, argument in arguments.items()}
    builder = Substituted(_fewest_digits(tree, values, step.value))
    formula = builder.build(tree)
    conditions = list(dict.fromkeys(builder.conditions))
    return Substitution(formula, joined(COMMA, conditions) if conditions else None)


def symbolic_text(step: Step) -> str:
    """Such as `(b · h^2) / 6`. Empty for a step without an expression."""
    return as_text(symbolic(step)) if step.expression else ""


def substituted_text(step: Step) -> str:
    """Such as `(120 × 240^2) / 6`. Empty for a step without an expression."""
    if not step.expression:
        return ""
    numbers = substituted(step)
    return as_text(numbers.formula) + (f"  (∵ {as_text(numbers.condition)})" if numbers.condition else "")


def _spelt(value: Any, digits: int) -> Any:
    return [spell(item, digits) for item in value] if isinstance(value, list) else spell(value, digits)


@lru_cache(maxsize=2048)
def _comparisons(tree: ast.expr) -> list[ast.expr]:
    return [node for node in ast.walk(tree) if isinstance(node, ast.Compare)]


def _rounded(node: ast.expr, values: dict[str, Any]) -> float | None:
    try:
        return float(spell(float(evaluate(node, values))))
    except (ArithmeticError, ValueError):
        return None


def _fewest_digits(tree: ast.expr, values: dict[str, Any], result: float) -> dict[str, Any]:
    """Each argument as its own step prints it, unless the result or a condition needs more digits of it."""
    comparisons = _comparisons(tree)
    wanted = [float(spell(result)), *(_rounded(node, values) for node in comparisons)]

    def reproduces(spelt: dict[str, Any]) -> bool:
        numbers = read_back(spelt)
        return [_rounded(node, numbers) for node in (tree, *comparisons)] == wanted

    for digits in range(DIGITS, EXACT_DIGITS + 1):
        spelt = {name: _spelt(value, digits) for name, value in values.items()}
        if reproduces(spelt):
            break
    for name, value in values.items():
        for fewer in range(DIGITS, digits):
            if reproduces(shorter := spelt | {name: _spelt(value, fewer)}):
                spelt = shorter
                break
    return spelt
