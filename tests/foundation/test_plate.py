import itertools

import pytest

from tairyoku.mechanics.plate import plate_coefficients
from tests.foundation.references import finite_differences, levy_reactions


# Timoshenko and Woinowsky-Krieger, tables 8, 29 and 35: the values that do not depend on Poisson's ratio.
@pytest.mark.parametrize(
    ("aspect", "edges", "expected"),
    [
        (1.0, (0, 0), {"deflection": 0.00406}),
        (2.0, (0, 0), {"deflection": 0.01013}),
        (1.0, (2, 0), {"deflection": 0.00192, "short_end": 0.0697}),
        (1.0, (2, 2), {"deflection": 0.00126, "short_end": 0.0513, "long_end": 0.0513}),
        (1.5, (2, 2), {"deflection": 0.00220, "short_end": 0.0757, "long_end": 0.0570}),
        (2.0, (2, 2), {"deflection": 0.00254, "short_end": 0.0829, "long_end": 0.0571}),
    ],
)
def test_published_tables(aspect, edges, expected):
    plate = plate_coefficients(aspect, *edges)
    assert {name: getattr(plate, name) for name in expected} == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("edges", list(itertools.product(range(3), repeat=2)))
def test_every_mix_of_edges_agrees_with_finite_differences(edges):
    plate = plate_coefficients(1.4, *edges)
    expected = finite_differences(1.4, *edges, cells=50)[:3]
    assert (plate.short_span, plate.long_span, plate.deflection) == pytest.approx(expected, rel=0.006)


@pytest.mark.parametrize("fixed", range(3))
def test_edge_reactions_agree_with_levys_series(fixed):
    plate = plate_coefficients(1.7, fixed, 0)
    assert (plate.short_shear, plate.long_shear) == pytest.approx(levy_reactions(1, 1.7, fixed), rel=0.005)


@pytest.mark.parametrize(("fixed", "end", "span"), [(0, 0, 1 / 8), (1, 1 / 8, 9 / 128), (2, 1 / 12, 1 / 24)])
def test_a_very_long_slab_is_a_beam(fixed, end, span):
    plate = plate_coefficients(1000.0, fixed, 0)
    assert (plate.short_end, plate.short_span) == pytest.approx((end, span), rel=0.012)
