"""Diaphragms, roofing and the charts."""

from types import SimpleNamespace

import pytest
import shapely

from tairyoku.building.members.diaphragms import governing_cut
from tairyoku.errors import InputError
from tairyoku.model.walls import line_of
from tairyoku.project.geometry import Wall
from tairyoku.report.charts.members import figures
from tairyoku.report.svg import chart_svg
from tairyoku.tables.loads import Storey
from tests.members.hut import LEVEL, OUTLINE, PLATFORM, columns, only

BOX = shapely.box(0, 0, 9000, 3000)


def wall(x, y, angle_deg, length_mm=2000, name="W", level=1):
    return {
        "name": name,
        "level": level,
        "type": "ply",
        "x_mm": x,
        "y_mm": y,
        "angle_deg": angle_deg,
        "length_mm": length_mm,
    }


@pytest.mark.parametrize(
    ("pushes", "shear_kn"),
    [
        ({0: 45, 9000: 45}, 45),
        ({0: 22.5, 6000: 67.5}, 37.5),
        ({0: 45, 4500: -20, 9000: 45}, 45),
        ({4500: 90}, 45),
    ],
)
def test_diaphragm_shear_is_that_of_a_beam(pushes, shear_kn):
    walls = [(line_of(Wall(**wall(x, 1500, 90))), force) for x, force in pushes.items()]
    assert governing_cut(BOX, walls, 90)[:2] == pytest.approx((shear_kn, 3000), rel=1e-3)


def test_a_neck_governs():
    shape = BOX.difference(shapely.box(1000, 500, 2000, 3000))
    walls = [(line_of(Wall(**wall(x, 1500, 90))), 24.5) for x in (0, 9000)]
    assert governing_cut(shape, walls, 90)[:2] == pytest.approx((24.5 - 6, 500), rel=1e-3)


def boxed(levels=1):
    sides = {
        "S": (2000, 0, 0, 4000),
        "N": (2000, 3000, 0, 4000),
        "W": (0, 1500, 90, 3000),
        "E": (4000, 1500, 90, 3000),
    }
    numbers = range(1, levels + 1)
    return {
        "levels": [LEVEL] * levels,
        "columns": [column for level in numbers for column in columns(OUTLINE, level)],
        "wall_types": {"ply": {"kind": "sheathed", "multiplier": 2.5}},
        "walls": [wall(*side, name, level) for name, side in sides.items() for level in numbers],
    }


SEAM = {"connection": "hanger", "spacing_mm": 500, "seismic": "first_stage"}


def test_each_floor_takes_at_least_its_own_force_in_any_checked_directions(run):
    roof = {"diaphragms": [SEAM | {"level": 1}, SEAM]}
    results = run(PLATFORM, until="roof", roof=roof, lateral={"directions_deg": [30, 100]}, **boxed(2))
    for storey in results.read(Storey):
        (check,) = results.checks(name="diaphragm", level=storey.level, case="Earthquake, 90°")
        force_kn = storey.seismic_shear_kn / storey.carried_kn * storey.weight_kn
        assert (check.demand, check.capacity) == pytest.approx((force_kn / 2 / 3, 40), rel=1e-3)


def test_missing_input_is_not_checked(run):
    fixing = {"name": "clip", "allowable_kn": 1, "width_mm": 500, "spacing_mm": 500}
    results = run(PLATFORM, until="roof", roof={"fixings": [fixing]}, **boxed())
    assert "`wind`" in only(results, "", "roofing").reason.en
    assert only(results, "", "diaphragm").status == "not checked"


@pytest.mark.parametrize(
    ("diaphragms", "message"),
    [
        ([{"connection": "hanger"}], "one strength"),
        ([{"allowable_kn_per_m": 2}], "its source"),
        ([SEAM, SEAM], "given twice"),
    ],
)
def test_bad_diaphragms_are_refused(run, diaphragms, message):
    with pytest.raises(InputError, match=message):
        run(PLATFORM, roof={"diaphragms": diaphragms})


def test_diagram_of_the_roof_strip_shows_the_published_peaks(example):
    results = example("buildings/awakurando", until="roof")
    (figure,) = figures(SimpleNamespace(read=results.read, language="en"))
    drawing = chart_svg(figure.chart)
    assert all(f">{peak}<" in drawing for peak in ("−7.81", "−6.70", "20.78"))


def test_plan_names_each_member_with_its_ratio(run):
    results = run(PLATFORM, until="lateral")
    plan, *diagrams = figures(SimpleNamespace(read=results.read, language="ja"))
    worst = max(check.ratio for check in results.checks(element="S"))
    assert f">S {worst:.2f} NG<" in chart_svg(plan.chart)
    assert [figure.caption.ja.split()[3] for figure in diagrams] == ["N", "S", "F"]
