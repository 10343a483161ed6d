"""A notation tree as MathML and as Typst. Text in it never becomes markup."""

import re
from html import escape
from typing import assert_never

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
)

_NOT_IN_STRING = re.compile(r'["\\\x00-\x1f\x7f-\x9f\u2028\u2029]')
# Letters that stand before a quantity without being one.
_UPRIGHT = "ΣΔ"


def _is_tall(node: Node) -> bool:
    match node:
        case Row(items):
            return any(map(_is_tall, items))
        case Fenced(body) | Root(body) | Power(body, _):
            return _is_tall(body)
    return isinstance(node, Fraction | Cases)


def _letters(base: str) -> list[tuple[str, bool]]:
    """The parts of a symbol, and whether each is italic: a word is upright, a letter or two are not."""
    rest = base.lstrip(_UPRIGHT)
    lead = [(letter, False) for letter in base.removesuffix(rest)]
    if len(rest) > 2 or not rest.isalpha() or max(rest) > "\u03ff":
        return lead + ([(rest, False)] if rest else []) or [("", False)]
    return lead + [(letter, True) for letter in rest]


def as_mathml(node: Node) -> str:
    """One element."""
    match node:
        case Number(digits):
            return f"<mn>{escape(digits)}</mn>"
        case Symbol(base, subscript):
            parts = [_identifier(text, italic) for text, italic in _letters(base)]
            letters = parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"
            return f"<msub>{letters}{_identifier(subscript, False)}</msub>" if subscript else letters
        case Sign(text, spaced):
            if spaced or text == COMMA.text:
                return f'<mo form="infix">{escape(text)}</mo>'
            return f"<mtext>{escape(text)}</mtext>"
        case Row(items):
            return f"<mrow>{''.join(map(as_mathml, items))}</mrow>"
        case Fenced(body, left, right):
            tag = "mo" if _is_tall(body) else "mtext"
            return f"<mrow><{tag}>{left}</{tag}>{as_mathml(body)}<{tag}>{right}</{tag}></mrow>"
        case Fraction(numerator, denominator):
            return f"<mfrac>{as_mathml(numerator)}{as_mathml(denominator)}</mfrac>"
        case Power(base, exponent):
            return f"<msup>{as_mathml(base)}{as_mathml(exponent)}</msup>"
        case Root(body):
            return f"<msqrt>{as_mathml(body)}</msqrt>"
        case Cases(branches):
            rows = (
                f"<mtr><mtd>{as_mathml(v)}</mtd><mtd>{as_mathml(Fenced(t))}</mtd></mtr>" for v, t in branches
            )
            return f"<mrow><mo>{{</mo><mtable>{''.join(rows)}</mtable></mrow>"
    assert_never(node)


def _identifier(text: str, italic: bool) -> str:
    return f"<mi>{escape(text)}</mi>" if italic else f"<mtext>{escape(text)}</mtext>"


def typst_string(text: str) -> str:
    return '"' + _NOT_IN_STRING.sub(lambda match: _escaped(match[0]), text) + '"'


def _escaped(letter: str) -> str:
    return f"\\u{{{ord(letter):x}}}"


def as_typst(node: Node) -> str:
    """For use between dollar signs."""
    match node:
        case Number(digits):
            return typst_string(digits)
        case Symbol(base, subscript):
            letters = " ".join(
                _escaped(t) if italic or t in tuple(_UPRIGHT) else f"upright({typst_string(t)})"
                for t, italic in _letters(base)
            )
            return f"attach({letters}, br: upright({typst_string(subscript)}))" if subscript else letters
        case Sign(text, spaced):
            if text in ("+", "−") and spaced:
                # Otherwise a sign at the start of a piece would be set as a prefix.
                return f'class("binary", {_escaped(text)})'
            if spaced or text == COMMA.text:
                return _escaped("⋅" if text == "·" else text)
            return f'class("normal", {_escaped(text)})' if len(text) == 1 else f"op({typst_string(text)})"
        case Row(items):
            return " ".join(map(as_typst, items))
        case Fenced(body, left, right):
            return f"lr({_escaped(left)} {as_typst(body)} {_escaped(right)})"
        case Fraction(numerator, denominator):
            return f"display(frac({as_typst(numerator)}, {as_typst(denominator)}))"
        case Power(base, exponent):
            return f"attach({as_typst(base)}, tr: {as_typst(exponent)})"
        case Root(body):
            return f"sqrt({as_typst(body)})"
        case Cases(branches):
            return f"cases({', '.join(f'{as_typst(v)} & quad {as_typst(Fenced(t))}' for v, t in branches)})"
    assert_never(node)
