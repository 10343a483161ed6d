"""A thin rectangular plate under uniform load, each edge fixed or pinned, by the Ritz method."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

# Beyond this the two short edges no longer feel each other, and no coefficient changes in its third digit.
_LONGEST_ASPECT = 6.0
_SHORT_TERMS, _LONG_TERMS = 16, 24
_SAMPLES = np.linspace(-1, 1, 161)


@dataclass(frozen=True)
class PlateCoefficients:
    """The largest magnitudes, over w·lx² (moments), w·lx (shears) and w·lx⁴/D (deflection).

    `short` and `long` name the direction of span: `short_end` acts on the long edges. Shears are the edges'
    reactions, with Kirchhoff's share of the twisting moment.
    """

    short_end: float
    short_span: float
    long_end: float
    long_span: float
    short_shear: float
    long_shear: float
    deflection: float


@dataclass(frozen=True)
class _Shapes:
    """Polynomials along one span that meet the conditions at both its ends."""

    values: list[NDArray[np.float64]]
    """Derivatives 0 to 3, as samples by terms."""
    products: list[NDArray[np.float64]]
    """Integrals of the products of derivatives 0 to 2."""
    areas: NDArray[np.float64]


def _shapes(terms: int, length: float, fixed_ends: int) -> _Shapes:
    series = np.eye(terms + 4)
    conditions = [
        legendre.legval(end, legendre.legder(series, order))
        for end, is_fixed in ((-1, fixed_ends >= 1), (1, fixed_ends == 2))
        for order in (0, 1 if is_fixed else 2)
    ]
    admissible = np.linalg.svd(np.array(conditions))[2][4:].T
    points, weights = legendre.leggauss(terms + 4)
    weights = weights * length / 2
    derivatives = [legendre.legder(admissible, order, scl=2 / length) for order in range(4)]
    at_points = [legendre.legval(points, derivative).T for derivative in derivatives[:3]]
    return _Shapes(
        values=[
            np.asarray(legendre.legval(_SAMPLES, derivative).T, dtype=float) for derivative in derivatives
        ],
        products=[values.T @ (weights[:, None] * values) for values in at_points],
        areas=weights @ at_points[0],
    )


@lru_cache(maxsize=256)
def plate_coefficients(aspect: float, fixed_long_edges: int, fixed_short_edges: int) -> PlateCoefficients:
    """For ly/lx = `aspect` ≥ 1 and Poisson's ratio 0, as the slab charts of the AIJ have it."""
    x = _shapes(_SHORT_TERMS, 1.0, fixed_long_edges)
    y = _shapes(_LONG_TERMS, min(aspect, _LONGEST_ASPECT), fixed_short_edges)
    stiffness = (
        np.kron(x.products[2], y.products[0])
        + 2 * np.kron(x.products[1], y.products[1])
        + np.kron(x.products[0], y.products[2])
    )
    amplitudes = np.linalg.solve(stiffness, np.kron(x.areas, y.areas)).reshape(_SHORT_TERMS, _LONG_TERMS)

    def derivative(in_x: int, in_y: int) -> NDArray[np.float64]:
        return x.values[in_x] @ amplitudes @ y.values[in_y].T

    short_moment, long_moment = -derivative(2, 0), -derivative(0, 2)
    # Only the side that pushes back: next to a corner the reaction may reverse.
    short_shear = -(derivative(3, 0) + 2 * derivative(1, 2))
    long_shear = -(derivative(0, 3) + 2 * derivative(2, 1))
    return PlateCoefficients(
        short_end=float(-short_moment[0].min()) if fixed_long_edges else 0.0,
        short_span=float(short_moment.max()),
        long_end=float(-long_moment[:, 0].min()) if fixed_short_edges else 0.0,
        long_span=float(long_moment.max()),
        short_shear=float(max(short_shear[0].max(), -short_shear[-1].min())),
        long_shear=float(max(long_shear[:, 0].max(), -long_shear[:, -1].min())),
        deflection=float(derivative(0, 0).max()),
    )
