"""The seismic, wind and snow grades."""

import pytest
from pytest import approx

from tairyoku import calculate
from tests.law.support import case, notes, rows, statuses
from tests.support import ROOT, read_yaml


def said(result):
    return rows(result, "notes", group="grades", kind="method").text.item()


@pytest.mark.parametrize(("grade", "factor"), [(2, 1.25), (3, 1.5)])
def test_a_seismic_grade_raises_both_stages(grade, factor):
    plain, graded = (calculate(case("wall_quantity", seismic={"grade": one})) for one in (1, grade))
    for name in ("seismic_shear_kn", "qud_kn"):
        assert list(graded.tables["storeys"][name]) == approx(list(factor * plain.tables["storeys"][name]))
    assert list(graded.tables["wall_demands"].lw_cm_per_m2) == [44, 25]


def test_the_wind_and_snow_grades_raise_their_loads_by_a_fifth():
    plain, graded = (
        calculate(
            case(
                "wall_quantity",
                wind={"speed_m_per_s": 30, "grade": one},
                snow={"depth_mm": 1000, "grade": one},
            )
        )
        for one in (1, 2)
    )
    for table, name in (
        ("storeys", "wind_shear_y_kn"),
        ("climate", "snow_n_per_m2"),
        ("climate", "roof_uplift_n_per_m2"),
    ):
        assert list(graded.tables[table][name]) == approx(list(1.2 * plain.tables[table][name]))
    assert "wind grade 2, snow grade 2" in said(graded)
    assert list(graded.tables["wall_demands"].lw_cm_per_m2) == [44, 25]


def test_the_summary_says_what_is_reached():
    # 6000 cm of wall against 99 m² × 54 for grade 2, and × 65 for grade 3.
    assert "would do for seismic grade 2" in said(calculate(case("wall_quantity")))
    failing = said(calculate(case("wall_quantity", seismic={"grade": 3})))
    assert failing.startswith("It does not reach seismic grade 3")
    assert "grade 2 only" in failing


def test_there_is_no_snow_grade_outside_heavy_snow():
    result = calculate(case("wall_quantity", snow={"depth_mm": 300, "grade": 2}))
    assert "snow grade" not in said(result)
    assert "Only heavy-snow" in notes(result, "warning")


def small_house(**sections):
    config = read_yaml(ROOT / "tests/law/small_house.yaml")
    return config | {"checked_elsewhere": [{"requirement": "grade", "reason": "Sheet 4"}]} | sections


def test_a_grade_checked_elsewhere_still_needs_its_wall_quantity():
    result = calculate(small_house(seismic={"grade": 3}, snow={"depth_mm": 1000}))
    lower = rows(result, "storeys", level=1).carried_kn.item()
    check = rows(result, "checks", name="graded_walls", level=1).iloc[0]
    # Lw is rounded up to a whole cm/m², of about 70.
    assert check.demand == approx(1.5 * 0.2 * lower / 0.0196, rel=0.02)
    assert statuses(result, "wall_quantity") >= {"NG"}
    assert "does not reach" in said(result)


def test_a_wind_grade_checked_elsewhere_still_needs_its_walls():
    result = calculate(small_house(wind={"speed_m_per_s": 46, "grade": 2}))
    assert "NG" in statuses(result, "storey_shear")
