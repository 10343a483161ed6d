import json
import math
from dataclasses import replace

import pytest
import typst
from hypothesis import assume, given
from hypothesis import strategies as st

from tairyoku.report.blocks.equations import equation
from tairyoku.report.markup import equation_html
from tairyoku.working.functions import FUNCTIONS
from tairyoku.working.notation import (
    format_number,
    format_pair,
    format_ratio,
    substituted,
    substituted_text,
    symbolic,
    symbolic_text,
)
from tairyoku.working.notation_markup import as_typst
from tairyoku.working.notation_tree import Sign, Symbol, row, symbol, width
from tests.report.made import beams
from tests.report.reader import misprint

_ANY_STEP = next(iter(beams().steps.values()))
EXPRESSIONS = [
    "a - (b - c)", "a / (b * c)", "a / b / c",
    "a / (b - c * 0.3) / -c", "a / (b / c) / (a / c)", "a * -b + c", "-a ** 2", "(-a) ** 2", "(a ** 2) ** 3", "-(a + b) * c",
    "abs(a) ** (1 / 3) * b", "a - -b", "abs(a - abs(b)) * abs(c)", "sqrt(a ** 2 + b ** 2) / c", "pi * a ** 4 / 64",
    "a * sin_deg(b + c) ** 2", "atan_deg(a / b)", "floor(a * 10) / 10 + ceil(b)", "min(a, b) / max(xs)",
    "a - sum(xs) * b", "dot(xs, xs) / sum(xs)", "stdev(xs) / mean(xs)", "exp(-abs(a)) * log(abs(b))",
    "a if a < b <= c else b if b > 1 or c > 1 else c * 1000000.0", "2 * (a if a > b else b - c)", "a * 0.3333333333333333",
    "sqrt(dot(xs, xs) / 3) ** 3 / abs(sum(xs) + a)",
]  # fmt: skip


def step_of(expression, **values):
    arguments = {name: {"symbol": name, "value": value, "inputs": []} for name, value in values.items()}
    value = eval(expression, {**FUNCTIONS, "pi": math.pi}, values)
    return replace(_ANY_STEP, expression=expression, arguments=json.dumps(arguments), value=value)


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (317.94, "317.9"), (317.96, "318.0"), (318.0, "318"), (0.2, "0.2"), (0.1 + 0.2, "0.3"), (-0.0, "0"),
        (1152003.4, "1152003"), (1.3824e8, "1.382×10⁸"), (-2.5e-5, "-2.5×10⁻⁵"), (3e-17, "0"), (9999.96, "10000"),
        (1.00002, "1.00002"), (0.99998, "0.99998"),
    ],
)  # fmt: skip
def test_numbers_have_four_digits_and_keep_their_side_of_one(value, printed):
    assert format_number(value) == printed


def test_a_ratio_is_rounded_up_and_a_failure_never_reads_one():
    ratios = [0.0, 0.07, 0.801, 0.999, 1.0, math.nextafter(1, 2), 1.004, 1.011]
    assert [format_ratio(r) for r in ratios] == [
        "0.00",
        "0.07",
        "0.81",
        "1.00",
        "1.00",
        "1.01",
        "1.01",
        "1.02",
    ]
    assert format_pair(100.0012, 100.0) == ("100.001", "100")


def test_both_forms_of_a_step():
    assert symbolic_text(_ANY_STEP) == "(b · h^2) / 6"
    assert substituted_text(_ANY_STEP) == "(120 × 240^2) / 6"
    assert substituted_text(step_of("1 if t < 0.6 else 0.96 / t", t=1.2)) == "0.96 / 1.2  (∵ 1.2 ≥ 0.6)"
    assert symbolic_text(replace(_ANY_STEP, expression="")) == ""


def test_only_the_arguments_that_need_more_digits_get_them():
    step = step_of("(a - b) * c", a=1000.123456, b=1000.0, c=2.0000001)
    assert substituted_text(step) == "(1000.12346 − 1000) × 2.000"


def test_a_condition_is_printed_with_digits_that_keep_it_true():
    assert "2.00001 > 2" in substituted_text(step_of("a if a <= 2 else 2", a=2.00001))


def test_compound_symbols():
    assert symbol("Q_u/Q_un") == row(Symbol("Q", "u"), Sign("/", False), Symbol("Q", "un"))
    assert [symbol("P_1/120"), symbol("T_i+1")] == [Symbol("P", "1/120"), Symbol("T", "i+1")]


_NUMBERS = st.builds(
    lambda m, e, s: s * m * 10.0**e, st.floats(1, 10), st.integers(-6, 8), st.sampled_from([1, 1, -1])
)


@pytest.mark.parametrize("expression", EXPRESSIONS)
@given(a=_NUMBERS, b=_NUMBERS, c=_NUMBERS, xs=st.lists(_NUMBERS, min_size=2, max_size=14))
def test_printed_numbers_give_the_printed_result(expression, a, b, c, xs):
    assume(sum(xs) != 0 and sum(xs) != -a and b != c * 0.3)
    assert misprint(equation_html(equation(step_of(expression, a=a, b=b, c=c, xs=xs)))) == ""


def test_the_reader_notices_a_misprint():
    assert misprint(equation_html(equation(replace(step_of("a * 2", a=1.234), value=2.469))))


def test_a_long_sum_can_break_between_lines():
    numbers = equation(step_of("sqrt(dot(xs, xs) / 3)", xs=[1234.5] * 60)).numbers
    assert max(width(piece) for piece in numbers.pieces) < 20


def test_every_form_is_valid_typst():
    steps = [step_of(expression, a=1.5, b=-2.5, c=3e9, xs=[1.0, -2.0]) for expression in EXPRESSIONS]
    nodes = [node for step in steps for node in (symbolic(step), substituted(step).formula)]
    nodes += map(symbol, ['#panic()_"$', "ΣW_i", "", "_x", "1/θ", "検定比"])
    assert typst.compile(
        "\n".join(f"${as_typst(node)}$" for node in nodes).encode(), ignore_system_fonts=True
    )
