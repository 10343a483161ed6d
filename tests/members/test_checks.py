"""Member checks on given forces, given reactions, and the provisions' caps."""

import pytest

from tairyoku.codes import members as code
from tairyoku.codes.timber_grades import GRADES, timber
from tairyoku.errors import InputError
from tairyoku.tables.members import SupportLoad
from tests.members.hut import DEAD, LIVE_FRAME, LIVE_SEISMIC, LONG_MOMENT, SECTIONS, SOUTH, only

LONG_SHEAR = 1.1 / 3 * 2.7 * 120 * 300 / 1.5 / 1e3


def row(name="G", **keys):
    return {"name": name, "section": "beam", "duration": "long"} | keys


def test_worst_row_governs_and_signs_do_not_matter(run):
    rows = [
        row(moment_knm=-16, shear_kn=3, deflection_mm=15, span_mm=9000, frequency_hz=7.9),
        row(moment_knm=2, shear_kn=-9, deflection_mm=-9, span_mm=3000),
        row("L", deflection_mm=21, span_mm=9000),
        row("R", deflection_mm=21, span_mm=9000, use="roof"),
    ]
    results = run({"forces": rows})
    assert only(results, "G", "bending").ratio == pytest.approx(16 / LONG_MOMENT)
    assert only(results, "G", "shear").ratio == pytest.approx(9 / LONG_SHEAR)
    assert only(results, "G", "deflection").ratio == pytest.approx(0.9)
    assert only(results, "G", "frequency").status == "NG"
    assert not results.checks(element="G", name="missing_forces")
    assert [only(results, name, "deflection").capacity for name in "LR"] == pytest.approx([20, 45])
    assert "moment; shear; floor frequency" in only(results, "L", "missing_forces").reason.en


def test_notches_tension_and_ties(run):
    rows = [
        row("T", moment_knm=1, shear_kn=1, notch_mm=100),
        row("C", moment_knm=1, shear_kn=1, notch_mm=100, notch_side="compression"),
        row("N", axial_kn=50, moment_knm=3),
        row("rod", section="rod", axial_kn=21),
    ]
    results = run({"forces": rows})
    capacities = [only(results, name, check).capacity for name in "TC" for check in ("bending", "shear")]
    assert capacities == pytest.approx(
        [0.2 * LONG_MOMENT, 4 / 9 * LONG_SHEAR, 4 / 9 * LONG_MOMENT, 2 / 3 * LONG_SHEAR]
    )
    assert only(results, "N", "combined").demand == pytest.approx(
        50 / (1.1 / 3 * 14.6 * 0.75 * 36) + 3 / LONG_MOMENT
    )
    assert only(results, "rod", "tie").ratio == pytest.approx(21 / 20)


def test_a_beam_is_notched_only_at_its_ends(run):
    results = run({"beams": [SOUTH | {"tributary_mm": 3000, "notch_mm": 100}]})
    assert only(results, "S", "bending").capacity == pytest.approx(LONG_MOMENT)
    assert only(results, "S", "shear").capacity == pytest.approx(4 / 9 * LONG_SHEAR)


def test_slenderness_limits(run):
    rows = [
        row("A", axial_kn=-1, buckling_length_mm=5190),
        row("B", axial_kn=-1, buckling_length_mm=5200),
        row("C", moment_knm=0.1, unbraced_mm=63000),
        row("D", moment_knm=0.1, unbraced_mm=63300),
    ]
    failed = run({"forces": rows}).checks(status="NG")
    assert [(check.element, check.name) for check in failed] == [
        ("B", "slenderness"),
        ("D", "lateral_slenderness"),
    ]


def test_grades_are_confirmed_unverified_or_declared(run):
    own = {f"{key}_n_per_mm2": 10 for key in ("fc", "ft", "fb", "fs", "fcv")} | {
        "e_n_per_mm2": 9000,
        "reason": "tested",
    }
    sections = SECTIONS | {
        "fir": SECTIONS["beam"] | {"grade": "E105-F300", "species": "douglas_fir"},
        "own": SECTIONS["beam"] | {"grade": "LVL", "size_factor": 0.9},
    }
    results = run(
        {"grades": {"LVL": own}, "sections": sections, "forces": [row(section="own", moment_knm=1)]}
    )
    assert {step.element: step.verified for step in results.steps(name="fb")} == {
        "beam": True,
        "post": True,
        "fir": True,
        "own": True,
    }
    assert ["E105-F300" in note.text.en for note in results.notes(kind="unverified", group="members")] == [
        True
    ]
    assert only(results, "G", "bending").capacity == pytest.approx(0.9 * LONG_MOMENT * 10 / 22.5)
    with pytest.raises(InputError, match="E105-F300"):
        run({"sections": SECTIONS | {"fir": SECTIONS["beam"] | {"grade": "E105-F301"}}})


@pytest.mark.parametrize("grade", [grade for grade in GRADES if "-F" in grade])
def test_a_grade_has_the_strength_in_its_name(grade):
    assert timber(grade, "sugi").fb == int(grade.partition("F")[2]) / 10


def test_size_and_lateral_factors_on_both_sides_of_their_caps():
    assert [code.size_factor(300, depth) for depth in (150, 300, 450)] == pytest.approx(
        [1, 1, 0.96], abs=0.005
    )
    factors = [code.lateral_buckling_factor(value) for value in (5, 10, 10.01, 22.2, 22.21, 40)]
    assert factors == pytest.approx([1, 1, 1, 0.67, 0.67, 0.206], abs=0.002)


def reactions(dead_kn):
    live = {"live_frame_kn": 3 * LIVE_FRAME, "live_seismic_kn": 3 * LIVE_SEISMIC}
    return [
        {"name": "G", "section": "beam", "level": 1, "support": f"C{i}", "dead_kn": dead_kn} | live
        for i in range(4)
    ]


def test_given_reactions_reach_the_takedown_only_with_their_area(run):
    assert not run({"reactions": reactions(4)}).read(SupportLoad)
    results = run({"reactions": reactions(4), "reaction_areas": [{"level": 1}]}, until="takedown")
    assert [load.dead_kn for load in results.read(SupportLoad)] == [4] * 4
    assert only(results, "", "load_balance").demand == pytest.approx(0, abs=1e-6)
    assert only(results, "G", "embedment").demand == pytest.approx(4 + 3 * LIVE_FRAME)


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({"reactions": reactions(2.9 * DEAD), "reaction_areas": [{"level": 1}]}, "add up to 11.60 kN"),
        ({"forces": [row(axial_kn=-1)]}, "buckling_length_mm"),
        ({"forces": [row(deflection_mm=1)]}, "span_mm"),
        ({"forces": [row(), row(section="post")]}, "already names"),
    ],
)
def test_bad_tables_are_refused(run, members, message):
    with pytest.raises(InputError, match=message):
        run(members)
