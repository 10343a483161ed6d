import pytest
from pytest import approx

from tairyoku.codes.clt import clt_in_plane_shear
from tairyoku.tables.materials import PanelMaterial
from tests.loads.buildings import refusal, run


def ply(thickness, lamina, axis):
    return {"thickness_mm": thickness, "lamina": lamina, "axis": axis}


def materials(folder, **panels):
    results = run(folder, {"panels": panels}, "loads")
    return {(row.panel, row.axis): row for row in results.read(PanelMaterial)}, results


def test_explicit_layers_equal_the_grade(tmp_path):
    outer, across = ply(30, "M60", "strong"), ply(30, "M30", "weak")
    layers = [outer, across, ply(30, "M30", "strong"), across, outer]
    rows, _ = materials(tmp_path, a={"grade": "Mx60A-5-5"}, b={"layers": layers})
    for axis in ("strong", "weak"):
        assert vars(rows["a", axis]) == vars(rows["b", axis]) | {"panel": "a"}
    assert rows["a", "strong"].e_out_of_plane_n_per_mm2 == approx(4728)


def test_three_plies_by_closed_form(tmp_path):
    rows, results = materials(tmp_path, p={"grade": "S90-3-3", "lamina_thickness_mm": 20})
    strong, weak = rows["p", "strong"], rows["p", "weak"]
    assert strong.thickness_mm == 60
    assert strong.e_out_of_plane_n_per_mm2 == approx(9000 * 26 / 27)
    assert strong.fc_n_per_mm2 == approx(0.75 * 27.6 * 2 / 3)
    assert weak.e_out_of_plane_n_per_mm2 == approx(9000 / 27)
    # Across the panel one solid ply, a third of the depth, works alone.
    assert weak.shear_distribution == approx(1.5 * 3)
    assert weak.g_out_of_plane_n_per_mm2 == approx(9000 / 16 / 3)
    assert results.notes(kind="unverified")


def test_an_unsymmetric_layup_bends_about_its_own_axis(tmp_path):
    layers = [ply(40, "M60", "strong"), ply(20, "M60", "weak"), ply(20, "M60", "strong")]
    rows, _ = materials(tmp_path, p={"layers": layers}, flipped={"layers": layers[::-1]})
    neutral = (40 * 20 + 20 * 70) / 60
    inertia = 40**3 / 12 + 40 * (20 - neutral) ** 2 + 20**3 / 12 + 20 * (70 - neutral) ** 2
    for name in ("p", "flipped"):
        row = rows[name, "strong"]
        assert row.e_out_of_plane_n_per_mm2 == approx(6000 * inertia / (80**3 / 12))
        assert row.fb_out_of_plane_n_per_mm2 * 80**2 / 6 == approx(0.4875 * 27 * inertia / (80 - neutral))


def test_each_mode_of_in_plane_shear_can_govern():
    assert clt_in_plane_shear(60, 150, 120, 4, 3) == approx(2.025)
    assert clt_in_plane_shear(60, 150, 120, 4, 15) == 2.7
    assert clt_in_plane_shear(30, 150, 120, 4, 15) == approx(8.1 / 5)


def test_a_declared_value_replaces_one_axis_and_prints_its_reason(tmp_path):
    declared = {"fc_n_per_mm2": 8.1, "reason": "the maker's approval"}
    rows, results = materials(tmp_path, p={"grade": "S60-5-5", "strong_axis": declared})
    assert (rows["p", "strong"].fc_n_per_mm2, rows["p", "weak"].fc_n_per_mm2) == approx((8.1, 6.48))
    (note,) = results.notes(kind="override")
    assert "9.72" in note.text.en and "the maker's approval" in note.text.en


@pytest.mark.parametrize(
    ("panel", "words"),
    [
        ({}, "exactly one layup"),
        ({"grade": "S65-5-5"}, "not a JAS grade"),
        ({"grade": "S60-4-4"}, "not a JAS grade"),
        ({"layers": [ply(30, "M60", "strong")]}, "No plies cross"),
        ({"grade": "S60-5-5", "laminae_across": 1}, "m ≥ 2"),
        ({"grade": "S60-5-5", "strong_axis": {"fc_n_per_mm2": 9}}, "reason"),
    ],
)
def test_bad_panels_are_refused(tmp_path, panel, words):
    assert words in refusal(tmp_path, {"panels": {"p": panel}}, "loads")
