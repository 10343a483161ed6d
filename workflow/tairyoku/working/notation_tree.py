"""Mathematical notation as a tree, and its form in plain text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import assert_never


@dataclass(frozen=True)
class Number:
    digits: str


@dataclass(frozen=True)
class Symbol:
    base: str
    subscript: str = ""


@dataclass(frozen=True)
class Sign:
    """An operator. One that is not `spaced` clings to its neighbour, as a minus sign or a function does."""

    text: str
    spaced: bool = True


@dataclass(frozen=True)
class Row:
    items: tuple["Node", ...]


@dataclass(frozen=True)
class Fenced:
    body: "Node"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Fraction:
    numerator: "Node"
    denominator: "Node"


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Root:
    body: "Node"


@dataclass(frozen=True)
class Cases:
    """Values with their conditions. The first that holds applies."""

    branches: tuple[tuple["Node", "Node"], ...]


Node = Number | Symbol | Sign | Row | Fenced | Fraction | Power | Root | Cases

COMMA = Sign(",", spaced=False)
EQUALS = Sign("=")
_TIMES = (Sign("×"), Sign("·"))
_SYMBOL_SIGNS = "/·()|+− "
_LETTERS = f"[^{_SYMBOL_SIGNS}]"
_SYMBOL_PART = re.compile(rf"{_LETTERS}*_(?:{_LETTERS}|(?<=\d)/(?=\d)|[+−](?=\d|$|[/)]))*|{_LETTERS}+|.")


def row(*items: Node) -> Node:
    flat = [part for item in items for part in (item.items if isinstance(item, Row) else (item,))]
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def joined(sign: Sign, nodes: Sequence[Node]) -> Node:
    return row(*[part for node in nodes for part in (sign, node)][1:])


@lru_cache(maxsize=2048)
def symbol(text: str) -> Node:
    """`Q_u`, or a compound such as `Q_u/Q_un`. A subscript may hold these signs, as in `P_1/120` or `T_i+1`."""
    return row(*map(_symbol_part, _SYMBOL_PART.findall(text)))


def _symbol_part(part: str) -> Node:
    if part in _SYMBOL_SIGNS:
        return Sign(part, spaced=False)
    base, _, subscript = part.partition("_")
    return Symbol(base, subscript.replace("_", ","))


def is_atom(node: Node) -> bool:
    return isinstance(node, Number | Symbol | Fenced)


def _whole(node: Node) -> Node:
    return node if is_atom(node) or isinstance(node, Power | Root) else Fenced(node)


def on_one_line(node: Fraction) -> Node:
    return row(_whole(node.numerator), Sign("/"), _whole(node.denominator))


def as_text(node: Node) -> str:
    match node:
        case Number(digits):
            return digits
        case Symbol(base, subscript):
            return f"{base}_{subscript}" if subscript else base
        case Sign(text, spaced):
            return f" {text} " if spaced else ", " if node == COMMA else text
        case Row(items):
            return "".join(map(as_text, items))
        case Fenced(body, left, right):
            return left + as_text(body) + right
        case Fraction():
            return as_text(on_one_line(node))
        case Power(base, exponent):
            return f"{as_text(base)}^{as_text(exponent if is_atom(exponent) else Fenced(exponent))}"
        case Root(body):
            return f"√({as_text(body)})"
        case Cases(branches):
            return "{" + "; ".join(f"{as_text(value)} ({as_text(test)})" for value, test in branches) + "}"
    assert_never(node)


def width(node: Node) -> float:
    """Roughly, in digits."""
    match node:
        case Number(digits):
            return len(digits)
        case Sign(text, spaced):
            return len(text) + 1.5 * spaced
        case Row(items):
            return sum(map(width, items))
        case Fenced(body) | Root(body):
            return width(body) + 2
        case Fraction(numerator, denominator):
            return max(width(numerator), width(denominator)) + 1
        case Power(base, exponent):
            return width(base) + 0.7 * width(exponent)
        case Cases(branches):
            return max(width(value) for value, _ in branches) + max(width(test) for _, test in branches) + 6
    return len(as_text(node))


def pieces(node: Node, limit: float) -> list[Node]:
    """The notation in parts no wider than `limit`, between which a line may break."""
    parts: list[list[Node]] = [[]]
    for item in _unfolded(node, limit):
        if isinstance(item, Sign) and item.spaced and parts[-1]:
            parts.append([])
        parts[-1].append(item)
        if item is COMMA:
            parts.append([])
    found: list[Node] = []
    for part in filter(None, parts):
        # A line breaks inside a product only if the product is long.
        if found and part[0] in _TIMES and width(product := row(found[-1], *part)) < limit / 2:
            found[-1] = product
        else:
            found.append(row(*part))
    return found


def _unfolded(node: Node, limit: float) -> Iterator[Node]:
    """What is too wide to stack or to enclose is written along the line."""
    if isinstance(node, Row):
        for item in node.items:
            yield from _unfolded(item, limit)
    elif width(node) <= limit:
        yield node
    elif isinstance(node, Fenced):
        yield from (Sign(node.left, False), *_unfolded(node.body, limit), Sign(node.right, False))
    elif isinstance(node, Fraction):
        yield from _unfolded(on_one_line(node), limit)
    elif isinstance(node, Root):
        yield from (Sign("√", False), *_unfolded(Fenced(node.body), limit))
    elif isinstance(node, Power):
        *rest, last = _unfolded(node.base, limit)
        yield from (*rest, Power(last, node.exponent))
    elif isinstance(node, Cases):
        for position, (value, test) in enumerate(node.branches):
            yield Sign(";") if position else Sign("{", False)
            yield from (*_unfolded(value, limit), Sign(":"), *_unfolded(test, limit))
        yield Sign("}", False)
    else:
        yield node
