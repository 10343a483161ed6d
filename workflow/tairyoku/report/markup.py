"""Small pieces of HTML. Each function escapes the text that it is given."""

import hashlib
import re
from functools import lru_cache

from markupsafe import Markup, escape

from tairyoku.report.document import Equation, Side
from tairyoku.report.layout import POWER_OF_TEN, plain_power
from tairyoku.working.notation_markup import as_mathml
from tairyoku.working.notation_tree import EQUALS, Node, row, symbol


def anchor(step_id: str) -> str:
    """The same in every report, so that one report can link to a step of another."""
    return "s" + hashlib.sha256(step_id.encode()).hexdigest()[:10]


@lru_cache(maxsize=8192)
def text_html(text: str) -> Markup:
    def raised(match: re.Match[str]) -> str:
        return f"<sup>{plain_power(match[0])}</sup>"

    return Markup(POWER_OF_TEN.sub(raised, str(escape(text))))


def math_html(*nodes: Node) -> Markup:
    """One element for each node, since browsers do not break lines inside one."""
    return Markup("".join(f"<math>{as_mathml(node)}</math>" for node in nodes))


@lru_cache(maxsize=2048)
def symbol_html(text: str) -> Markup:
    return math_html(symbol(text)) if text else Markup()


def _side(name: str, first: Node, *rest: Node) -> str:
    return f'<span class="{name}">{math_html(row(EQUALS, first), *rest)}</span>'


@lru_cache(maxsize=2048)
def _opening(symbol: str, symbols: Side | None) -> str:
    return f'<div class="equation">{symbol_html(symbol)}<div>{_side("symbols", *symbols.pieces) if symbols else ""}'


def equation_parts(equation: Equation) -> tuple[str, str]:
    """What is the same for each use of the formula, and the rest."""
    numbers = _side("numbers", *equation.numbers.pieces) if equation.numbers else ""
    outcome = f'<span class="outcome">{_side("result", equation.result)}{escape(equation.unit)}</span>'
    if equation.condition:
        outcome += f'<span class="because">∵ {math_html(*equation.condition.pieces)}</span>'
    return _opening(
        equation.symbol, equation.symbols
    ), f"{'<br>' * equation.is_long}{numbers}{outcome}</div></div>"


def equation_html(equation: Equation) -> Markup:
    return Markup("".join(equation_parts(equation)))
