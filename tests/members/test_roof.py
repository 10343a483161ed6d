"""Diaphragms in a whole building, roofing and the charts."""

from types import SimpleNamespace

import pytest

from tairyoku.errors import InputError
from tairyoku.report.charts.members import figures
from tairyoku.report.svg import chart_svg
from tairyoku.tables.loads import Storey
from tests.members.hut import LEVEL, OUTLINE, PLATFORM, columns, only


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
    results = run(PLATFORM, until="diaphragms", roof=roof, lateral={"directions_deg": [30, 100]}, **boxed(2))
    for storey in results.read(Storey):
        (check,) = results.checks(name="diaphragm", level=storey.level, case="Earthquake, 90°")
        force_kn = storey.seismic_shear_kn / storey.carried_kn * storey.weight_kn
        assert (check.demand, check.capacity) == pytest.approx((force_kn / 2 / 3, 40), rel=1e-3)


def test_missing_input_is_not_checked(run):
    fixing = {"name": "clip", "allowable_kn": 1, "width_mm": 500, "spacing_mm": 500}
    results = run(PLATFORM, until="checks", roof={"fixings": [fixing]}, **boxed())
    assert "`wind`" in only(results, "", "roofing").reason.en
    assert {check.status for check in results.checks(name="diaphragm")} == {"not checked"}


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


def test_the_failing_members_come_first_among_the_diagrams(run):
    diagrams = figures(SimpleNamespace(read=run(PLATFORM, until="checks").read, language="ja"))
    assert [figure.caption.ja.split()[3] for figure in diagrams] == ["N", "S", "F"]
