import pytest

from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes import soil


@pytest.mark.parametrize(
    ("angle", "factors"),
    [(0, (5.1, 0, 1)), (30, (30.65, 16.6, 18.95)), (40, (75.3, 93.7, 64.2)), (50, (75.3, 93.7, 64.2))],
)
def test_bearing_factors(angle, factors):
    assert soil.bearing_factors(angle) == pytest.approx(factors)


def test_inclination_is_capped_at_the_friction_angle():
    assert soil.surcharge_inclination_factor(45, 30) == pytest.approx(4 / 9)
    assert soil.weight_inclination_factor(15, 30) == pytest.approx(1 / 4)
    assert soil.weight_inclination_factor(45, 30) == soil.weight_inclination_factor(0, 0) == 0


@pytest.mark.parametrize(
    ("water_mm", "below", "above"),
    [(0, 8.2, 8.2), (500, 8.2, 13.1), (1000, 8.2, 18), (2000, 13.1, 18), (3500, 18, 18)],
)
def test_groundwater_lightens_the_soil(water_mm, below, above):
    assert soil.weight_below(18, water_mm, 1000, 2000) == pytest.approx(below)
    assert soil.weight_above(18, water_mm, 1000) == pytest.approx(above)


def test_subgrade_modulus_of_a_published_retaining_wall():
    """3 m by 20 m, with αE0 = 19,600 kN/m²."""
    assert soil.subgrade_modulus(7, 60) == pytest.approx(5703.862, rel=1e-5)


@pytest.mark.parametrize(
    ("aspect", "imposed", "span", "expected"),
    [(1.25, 2.8, 4000, 113.723), (1, 2.8, 6000, 169.2), (2, 5, 4000, 141.143)],
)
def test_required_slab_thickness(aspect, imposed, span, expected):
    assert rc.required_slab_thickness(aspect, imposed, span) == pytest.approx(expected, abs=1e-3)


def test_concrete_constants():
    assert rc.concrete_modulus(21) == pytest.approx(21_700, rel=0.002)
    assert [rc.concrete_shear_stress(fc) for fc in (18, 21, 24)] == pytest.approx([0.6, 0.7, 0.73])


def test_steel_stresses():
    grades = (("SD295", 13), ("SD345", 25), ("SD345", 29))
    assert [rc.steel_stress(*grade, long_term=True) for grade in grades] == [195, 215, 195]
    assert [rc.steel_stress(*grade, long_term=False) for grade in grades] == [295, 345, 345]


def test_beam_shear_by_hand():
    """b = 300, d = 800, so b·j = 210,000 mm²."""
    assert [rc.shear_span_ratio(moment, 100, 800) for moment in (40, 160, 400)] == [1, 2, 3]
    assert rc.long_term_shear(300, 800, 1, 0.7) == pytest.approx(210 * 2 * 0.7)
    assert rc.short_term_shear(300, 800, 3, 0.7, 295, 0.004) == pytest.approx(210 * (0.7 + 0.295))
    assert rc.short_term_shear(300, 800, 3, 0.7, 295, 0.001) == pytest.approx(210 * 0.7)
    assert rc.ultimate_shear(300, 800, 1.88, 2400, 22, 400, 0.0025) == pytest.approx(210 * (1.06 + 0.85))
    assert rc.stirrup_ratio(4, 199, 300, 100) == 0.012


def test_bars_are_read_as_drawings_give_them():
    assert rc.read_bars("3-D22") == rc.Bars(3, 22, 387, 0)
    assert rc.read_bars("D10D13@200") == rc.Bars(1, 13, 99, 200)
    assert [rc.read_bars(words) for words in ("D14@200", "0-D13", "D13@0", "13@200", "")] == [None] * 5
