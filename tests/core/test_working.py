import math

import pytest

from tairyoku.codes.references import MECHANICS
from tairyoku.errors import InputError
from tairyoku.text import Text
from tairyoku.working.entries import by_severity, overall_status
from tairyoku.working.formula import formula
from tairyoku.working.functions import floor, sqrt
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic
from tairyoku.working.traced import Traced, sources_of

TITLE = Text("題", "Title")
SHAPE_FACTOR = 1.5


@formula("τ", "N/mm²", TITLE, MECHANICS, symbols="Q A")
def shear_stress(shear_kn, area_mm2):
    """A docstring is allowed."""
    return SHAPE_FACTOR * shear_kn * 1e3 / area_mm2


@formula("r", "", TITLE, MECHANICS, symbols="x")
def root(x):
    return sqrt(x)


@formula("r", "", TITLE, MECHANICS, symbols="x")
def unprintable(x):
    return math.erf(x)


@pytest.fixture
def sheet():
    return Ledger("buildings/b/").sheet(Topic.MEMBERS, "G1", 2)


def test_a_step_keeps_its_expression_and_the_sources_of_its_arguments(sheet):
    stress = sheet.calc(shear_stress, 2 * Traced(5, ["a"]) + Traced(2, ["b"]), area_mm2=9000)
    (step,) = sheet.ledger.steps.values()
    assert stress == 2.0
    assert step.expression == "1.5 * shear_kn * 1000.0 / area_mm2"
    assert step.inputs == ("a", "b")
    assert sources_of(stress) == {"buildings/b/members/G1/L2/shear_stress"}


def test_the_same_step_is_recorded_once_and_another_use_gets_its_own_id(sheet):
    for shear_kn in (1, 1, 2):
        sheet.calc(shear_stress, shear_kn, 100)
    assert [step.value for step in sheet.ledger.steps.values()] == [15, 30]


@pytest.mark.parametrize("call", [lambda: root(-1), lambda: shear_stress(1, 0), lambda: root(math.inf)])
def test_a_formula_outside_its_domain_gives_no_number(call):
    with pytest.raises(InputError, match="cannot be calculated"):
        call()


def test_a_formula_that_cannot_be_printed_is_refused(sheet):
    with pytest.raises(TypeError, match="cannot print"):
        sheet.calc(unprintable, 1)


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (1, 1, "OK"),
        (math.nextafter(1, 2), 1, "NG"),
        (0, 0, "NG"),
        (0, -1, "NG"),
        (1, 1e-320, "NG"),
        (math.nan, 1, "not checked"),
        (1, math.nan, "not checked"),
        (1, math.inf, "not checked"),
        (math.inf, 1, "not checked"),
    ],
)
def test_the_verdict_follows_from_the_numbers(sheet, demand, capacity, status):
    assert sheet.check("shear", TITLE, demand, capacity, "kN", MECHANICS).status == status


def test_a_signed_demand_cannot_pass_by_its_sign(sheet):
    with pytest.raises(ValueError, match="magnitude"):
        sheet.check("shear", TITLE, -5, 1, "kN", MECHANICS)


def test_the_overall_verdict_is_ok_only_without_gaps(sheet):
    ok = sheet.check("a", TITLE, 1, 2, "", MECHANICS)
    ng = sheet.check("b", TITLE, 3, 2, "", MECHANICS)
    reference = sheet.check("c", TITLE, 9, 2, "", MECHANICS, reference=True)
    gap = sheet.not_checked("d", TITLE, TITLE, MECHANICS)
    assert overall_status([ok, reference]) == "OK"
    assert overall_status([ok, gap]) == overall_status([reference]) == overall_status([]) == "not checked"
    assert overall_status([ok, gap, ng]) == "NG"
    assert by_severity([ok, gap, reference, ng]) == [ng, ok]


def test_a_detailing_rule_governs_only_when_it_fails(sheet):
    strength = sheet.check("a", TITLE, 1, 2, "", MECHANICS)
    met = sheet.check("b", TITLE, 112, 112, "mm", MECHANICS, detailing=True)
    missed = sheet.check("c", TITLE, 112, 100, "mm", MECHANICS, detailing=True)
    assert by_severity([met, strength, missed]) == [missed, strength, met]


def test_rounding_down_does_not_lose_a_unit_to_binary_fractions():
    assert floor(4.35 * 100) == 435
    assert floor(2.999) == 2
