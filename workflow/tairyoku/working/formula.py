"""A formula is written once: a plain function gives the number, and its syntax tree the printed forms.

    @formula("Z", "mm³", Text("断面係数", "Section modulus"), MECHANICS, symbols="b h")
    def section_modulus(width_mm: float, depth_mm: float) -> float:
        return width_mm * depth_mm**2 / 6

The body is one `return` of arithmetic, comparisons, `a if test else b`, module constants, `pi` and
`working.functions`. Unit conversions (`1e3`) stand in the expression, so that the printed form is true.
In a symbol, what follows the first `_` is the subscript.
"""

import ast
import inspect
import math
import textwrap
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, ParamSpec

from tairyoku.errors import InputError
from tairyoku.text import Text
from tairyoku.working.functions import FUNCTIONS

P = ParamSpec("P")

_PRINTABLE = (
    ast.BinOp, ast.UnaryOp, ast.Compare, ast.BoolOp, ast.IfExp, ast.Constant, ast.Load, ast.Add, ast.Sub,
    ast.Mult, ast.Div, ast.Pow, ast.USub, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.And, ast.Or,
)  # fmt: skip
# CPython 3.11 keeps the parser's recursion depth in shared state.
_PARSER_LOCK = threading.Lock()


@dataclass(frozen=True)
class Clause:
    """Where a provision stands, with its edition. The report lists every unverified one it uses."""

    citation: Text
    verified: bool = True

    def at(self, ja: str, en: str | None = None) -> "Clause":
        """A place within this document."""
        return Clause(self.citation + Text(f" {ja}", f" {en or ja}"), self.verified)

    def unverified(self) -> "Clause":
        return Clause(self.citation, verified=False)


def parse_expression(source: str) -> ast.expr:
    with _PARSER_LOCK:
        return ast.parse(source, mode="eval").body


class _Printable(ast.NodeTransformer):
    """Replaces module constants by their values, and refuses what cannot be printed."""

    def __init__(self, function: Callable[..., float], parameters: tuple[str, ...]) -> None:
        self.function, self.parameters = function, parameters

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node.id in self.parameters or node.id == "pi":
            return node
        value = self.function.__globals__.get(node.id)
        if not isinstance(value, int | float):
            raise TypeError(f"{self.function.__name__}: {node.id} is neither a parameter nor a constant")
        return ast.Constant(value)

    def visit_Call(self, node: ast.Call) -> ast.expr:
        if not isinstance(node.func, ast.Name) or node.func.id not in FUNCTIONS or node.keywords:
            raise TypeError(f"{self.function.__name__}: cannot print the call {ast.unparse(node)}")
        return ast.Call(node.func, [self.visit(argument) for argument in node.args], [])

    def generic_visit(self, node: ast.AST) -> ast.AST:
        if not isinstance(node, _PRINTABLE):
            raise TypeError(f"{self.function.__name__}: cannot print {type(node).__name__}")
        return super().generic_visit(node)


class Formula(Generic[P]):
    """Call it for the number alone; pass it to `Sheet.calc` to record the working too."""

    def __init__(
        self, function: Callable[P, float], symbol: str, unit: str, title: Text, clause: Clause, symbols: str
    ) -> None:
        self.function = function
        self.name = function.__name__
        self.symbol, self.unit, self.title, self.clause = symbol, unit, title, clause
        self.parameters = function.__code__.co_varnames[: function.__code__.co_argcount]
        self.symbols = dict(zip(self.parameters, symbols.split(), strict=True))
        self.__doc__ = function.__doc__

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        try:
            value = self.function(*args, **kwargs)
        except (ArithmeticError, ValueError):
            value = math.nan
        if isinstance(value, complex) or not math.isfinite(value):
            given = ", ".join(f"{self.symbols[k]} = {v}" for k, v in self.bind(*args, **kwargs).items())
            raise InputError(
                Text(
                    "{title} {symbol} は {given} では計算できません。",
                    "{title} {symbol} cannot be calculated for {given}.",
                ).format(title=self.title, symbol=self.symbol, given=given),
                Text("これらの値の元になる入力を確認してください。", "Check the inputs behind these values."),
            )
        return value

    def bind(self, *args: Any, **kwargs: Any) -> dict[str, Any]:
        if not kwargs and len(args) == len(self.parameters):
            return dict(zip(self.parameters, args, strict=True))
        bound = self._signature.bind(*args, **kwargs)
        bound.apply_defaults()
        return bound.arguments

    @cached_property
    def _signature(self) -> inspect.Signature:
        return inspect.signature(self.function)

    @cached_property
    def expression(self) -> str:
        """The returned expression as Python source, in the parameters' names."""
        with _PARSER_LOCK:
            definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        *rest, last = definition.body[1:] if self.function.__doc__ else definition.body
        if rest or not isinstance(last, ast.Return) or last.value is None:
            raise TypeError(f"{self.name}: a formula is a single return statement")
        return ast.unparse(_Printable(self.function, self.parameters).visit(last.value))


def formula(
    symbol: str, unit: str, title: Text, clause: Clause, *, symbols: str
) -> Callable[[Callable[P, float]], Formula[P]]:
    """`symbols` holds one printed symbol per parameter, separated by spaces."""
    return lambda function: Formula(function, symbol, unit, title, clause, symbols)
