"""Small pieces of HTML. Each function escapes the text that it is given."""

import hashlib
import re
from collections.abc import Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from tairyoku.report.document import Equation
from tairyoku.report.layout import POWER_OF_TEN, plain_power
from tairyoku.working.notation_markup import as_mathml
from tairyoku.working.notation_tree import EQUALS, Node, row, symbol


def anchor(step_id: str) -> str:
    """The same in every report, so that one report can link to a step of another."""
    return "s" + hashlib.sha256(step_id.encode()).hexdigest()[:10]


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


def _side(name: str, pieces: Iterable[Node]) -> Markup:
    first, *rest = pieces
    return Markup(f'<span class="{name}">{math_html(row(EQUALS, first), *rest)}</span>')


def equation_html(equation: Equation) -> Markup:
    """The symbol, then a line or two."""
    sides = [_side(name, side) for name, side in zip(("symbols", "numbers"), equation.sides, strict=False)]
    if equation.is_long and len(sides) == 2:
        sides.insert(1, Markup("<br>"))
    sides.append(
        Markup('<span class="outcome">{}{}</span>').format(_side("result", [equation.result]), equation.unit)
    )
    if equation.conditions:
        sides.append(Markup('<span class="because">∵ {}</span>').format(math_html(*equation.conditions)))
    return Markup('<div class="equation">{}<div>{}</div></div>').format(
        math_html(equation.symbol), Markup().join(sides)
    )
