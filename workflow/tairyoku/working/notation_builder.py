"""From a formula's syntax tree to its notation, in symbols or in numbers."""

import ast
import fractions
import math
import operator
from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import Any

from tairyoku.working.functions import FUNCTIONS
from tairyoku.working.notation_numbers import spell
from tairyoku.working.notation_tree import (
    COMMA,
    Cases,
    Fenced,
    Fraction,
    Node,
    Number,
    Power,
    Root,
    Row,
    Sign,
    Symbol,
    is_atom,
    joined,
    on_one_line,
    row,
    symbol,
)

_OPERATIONS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: math.pow, ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge,
    ast.Eq: operator.eq,
}  # fmt: skip
# Each relation with its opposite.
_RELATIONS: dict[type, str] = {ast.Lt: "<≥", ast.LtE: "≤>", ast.Gt: ">≤", ast.GtE: "≥<", ast.Eq: "=≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTION_NAMES = {"log": "ln", "atan_deg": "arctan", "acos_deg": "arccos"}
_TAKE_DEGREES = ("sin_deg", "cos_deg", "tan_deg")


class _Binding(IntEnum):
    """How tightly a term holds together. A looser one needs parentheses."""

    SUM = 0
    NEGATIVE = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


_Term = tuple[Node, _Binding]


def evaluate(node: ast.expr, values: Mapping[str, Any]) -> Any:
    """Interpreted, not executed, since the expression comes from a file."""
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return values.get(name, math.pi)
        case ast.UnaryOp(_, operand):
            return -evaluate(operand, values)
        case ast.BinOp(left, sign, right):
            return _OPERATIONS[type(sign)](evaluate(left, values), evaluate(right, values))
        case ast.Call(ast.Name(name), arguments):
            return FUNCTIONS[name](*(evaluate(argument, values) for argument in arguments))
        case ast.IfExp(test, body, otherwise):
            return evaluate(body if evaluate(test, values) else otherwise, values)
        case ast.BoolOp(sign, parts):
            return (all if isinstance(sign, ast.And) else any)(evaluate(part, values) for part in parts)
        case ast.Compare(left, signs, others):
            sides = [evaluate(side, values) for side in (left, *others)]
            return all(_OPERATIONS[type(s)](a, b) for s, a, b in zip(signs, sides, sides[1:], strict=False))
    raise ValueError(f"cannot evaluate {type(node).__name__}")


def number(spelt: str) -> Node:
    return _number(spelt)[0]


def _number(spelt: str) -> _Term:
    if spelt.startswith("-"):
        return row(Sign("−", False), number(spelt[1:])), _Binding.NEGATIVE
    mantissa, _, power = spelt.partition("e")
    if not power:
        return Number(mantissa), _Binding.ATOM
    tens = Power(Number("10"), number(power))
    if mantissa == "1":
        return tens, _Binding.POWER
    return row(Number(mantissa), Sign("×", False), tens), _Binding.PRODUCT


@lru_cache(maxsize=1024)
def _constant(value: float) -> _Term:
    if value in (1e5, 1e6):
        return _number(f"1e{round(math.log10(value))}")
    ratio = fractions.Fraction(value).limit_denominator(1000)
    if value > 0 and float(spell(value, 8)) != value and float(ratio) == value:
        return Fraction(Number(str(ratio.numerator)), Number(str(ratio.denominator))), _Binding.PRODUCT
    return _number(spell(value, 10))


def _held(term: _Term, least: _Binding) -> Node:
    return term[0] if term[1] >= least else Fenced(term[0])


def _total(terms: Sequence[_Term]) -> _Term:
    if len(terms) < 2:
        return terms[0] if terms else _number("0")
    later = (Fenced(node) if binding == _Binding.NEGATIVE else node for node, binding in terms[1:])
    return joined(Sign("+"), [terms[0][0], *later]), _Binding.SUM


class Symbolic:
    times = Sign("·")

    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def build(self, node: ast.expr) -> Node:
        return self.term(node)[0]

    def term(self, node: ast.expr) -> _Term:
        match node:
            case ast.Constant(int() | float() as value):
                return _constant(float(value))
            case ast.Name(name):
                return self.argument(name) if name in self.symbols else (Symbol("π"), _Binding.ATOM)
            case ast.UnaryOp(_, operand):
                return row(Sign("−", False), _held(self.term(operand), _Binding.PRODUCT)), _Binding.NEGATIVE
            case ast.BinOp(ast.Call(ast.Name(name), [angle]), ast.Pow(), ast.Constant(2)) if (
                name in _TAKE_DEGREES
            ):
                squared = Power(Sign(name.removesuffix("_deg"), False), Number("2"))
                return row(squared, Fenced(self.listing(name, [self.term(angle)]))), _Binding.POWER
            case ast.BinOp(left, sign, right):
                return self.operation(self.term(left), sign, self.term(right))
            case ast.Call(ast.Name(name), arguments):
                return self.call(name, arguments)
            case ast.IfExp():
                return self.choice(node)
        return Fenced(self.condition(node), "[", "]"), _Binding.ATOM

    def argument(self, name: str) -> _Term:
        node = symbol(self.symbols[name])
        return node, _Binding.ATOM if is_atom(node) else _Binding.SUM

    def operation(self, left: _Term, sign: ast.operator, right: _Term) -> _Term:
        match sign:
            case ast.Add():
                return _total([left, right])
            case ast.Sub():
                return row(left[0], Sign("−"), _held(right, _Binding.PRODUCT)), _Binding.SUM
            case ast.Mult():
                product = row(_held(left, _Binding.NEGATIVE), self.times, _held(right, _Binding.PRODUCT))
                return product, _Binding.NEGATIVE if left[1] == _Binding.NEGATIVE else _Binding.PRODUCT
            case ast.Div():
                return self.quotient(left[0], right), _Binding.PRODUCT
        exponent = on_one_line(right[0]) if isinstance(right[0], Fraction) else right[0]
        return Power(_held(left, _Binding.ATOM), exponent), _Binding.POWER

    def quotient(self, above: Node, below: _Term) -> Node:
        """Never one fraction directly on another, where a reader cannot tell which bar is the main one."""
        under = below[0]
        if isinstance(above, Fraction):
            first = above.denominator
            is_sum = isinstance(first, Row) and any(
                isinstance(i, Sign) and i.text in "+−/" for i in first.items
            )
            under = row(Fenced(first) if is_sum else first, self.times, _held(below, _Binding.PRODUCT))
            above = above.numerator
        return Fraction(above, on_one_line(under) if isinstance(under, Fraction) else under)

    def items(self, node: ast.expr) -> list[_Term]:
        """The terms of a list, or one term."""
        return [self.term(node)]

    def call(self, name: str, arguments: Sequence[ast.expr]) -> _Term:
        if name in ("sum", "dot"):
            return self.summation(arguments)
        terms = [term for argument in arguments for term in self.items(argument)]
        if name == "sqrt":
            return Root(terms[0][0]), _Binding.POWER
        if name in _FENCES:
            return Fenced(terms[0][0], *_FENCES[name]), _Binding.ATOM
        word = Sign(_FUNCTION_NAMES.get(name, name.removesuffix("_deg")), False)
        return row(word, Fenced(self.listing(name, terms))), _Binding.POWER

    def listing(self, function: str, terms: Sequence[_Term]) -> Node:
        return joined(COMMA, [node for node, _ in terms])

    def summation(self, arguments: Sequence[ast.expr]) -> _Term:
        product = joined(self.times, [_held(self.term(part), _Binding.PRODUCT) for part in arguments])
        return row(Sign("Σ", False), product if is_atom(product) else Fenced(product)), _Binding.PRODUCT

    def choice(self, node: ast.IfExp) -> _Term:
        branches = [(self.build(node.body), self.condition(node.test))]
        while isinstance(node.orelse, ast.IfExp):
            node = node.orelse
            branches.append((self.build(node.body), self.condition(node.test)))
        branches.append((self.build(node.orelse), self.condition(node.test, holds=False)))
        return Cases(tuple(branches)), _Binding.SUM

    def condition(self, node: ast.expr, holds: bool = True) -> Node:
        if isinstance(node, ast.BoolOp):
            parts = [(self.condition(part, holds), isinstance(part, ast.BoolOp)) for part in node.values]
            sign = Sign("∧" if isinstance(node.op, ast.And) == holds else "∨")
            return joined(sign, [Fenced(part) if nested else part for part, nested in parts])
        if not isinstance(node, ast.Compare):
            return row(self.build(node), Sign("≠" if holds else "="), Number("0"))
        sides = [self.build(side) for side in (node.left, *node.comparators)]
        signs = [Sign(_RELATIONS[type(sign)][not holds]) for sign in node.ops]
        if holds:
            return row(sides[0], *(part for pair in zip(signs, sides[1:], strict=True) for part in pair))
        return joined(Sign("∨"), [row(*parts) for parts in zip(sides, signs, sides[1:], strict=False)])


class Substituted(Symbolic):
    """Follows only the branch that applies, and keeps in `conditions` why it does."""

    times = Sign("×")

    def __init__(self, spelt: Mapping[str, Any]) -> None:
        super().__init__(dict.fromkeys(spelt, ""))
        self.spelt = spelt
        self.conditions: list[Node] = []

    def argument(self, name: str) -> _Term:
        return _number(self.spelt[name])

    def items(self, node: ast.expr) -> list[_Term]:
        if isinstance(node, ast.Name) and isinstance(self.spelt.get(node.id), list):
            return [_number(item) for item in self.spelt[node.id]]
        return [self.term(node)]

    def call(self, name: str, arguments: Sequence[ast.expr]) -> _Term:
        if name == "mean":
            terms = self.items(arguments[0])
            return Fraction(_total(terms)[0], Number(str(len(terms)))), _Binding.PRODUCT
        return super().call(name, arguments)

    def listing(self, function: str, terms: Sequence[_Term]) -> Node:
        if function in _TAKE_DEGREES:
            return row(_held(terms[0], _Binding.NEGATIVE), Sign("°", False))
        return super().listing(function, terms)

    def summation(self, arguments: Sequence[ast.expr]) -> _Term:
        terms, *others = (self.items(argument) for argument in arguments)
        for factors in others:
            terms = [self.operation(a, ast.Mult(), b) for a, b in zip(terms, factors, strict=True)]
        return _total(terms)

    def choice(self, node: ast.IfExp) -> _Term:
        holds = bool(evaluate(node.test, read_back(self.spelt)))
        self.conditions.append(self.condition(node.test, holds))
        return self.term(node.body if holds else node.orelse)


def read_back(spelt: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: [float(item) for item in digits] if isinstance(digits, list) else float(digits)
        for name, digits in spelt.items()
    }
