"""The plastic capacity of a dowel by the static theorem, as a linear programme that knows no yield mode."""

import numpy as np
from scipy.optimize import linprog

_STRIPS = 60


def plastic_capacity(main, plastic_moment, side=None, held_square=False):
    """Shear across one plane. `main` and `side` list (thickness, bearing per mm) from that plane outwards.

    Without a `side`, a plate clamps the dowel. `held_square` makes the far end of `main` a plane of symmetry.
    """
    members = [_strips(layers) for layers in (main, side) if layers]
    sizes = [len(centres) for centres, _, _ in members]
    # The unknowns: each strip's force, then the moment at the far end of `main`.
    count = sum(sizes) + 1
    shears, moments, first = [], [], 0
    for (centres, starts, _), size in zip(members, sizes, strict=True):
        shear, moment = np.zeros(count), np.zeros((size + 1, count))
        shear[first : first + size] = 1
        moment[:size, first : first + size] = np.maximum(centres[None, :] - starts[:, None], 0)
        moment[:, -1] = first == 0
        shears.append(shear)
        moments.append(moment)
        first += size
    bending = np.vstack(moments)
    joined = [shears[0] - shears[1], moments[0][0] + moments[1][0]] if side else None
    found = linprog(
        -shears[0],
        A_ub=np.vstack([bending, -bending]),
        b_ub=np.full(2 * len(bending), plastic_moment),
        A_eq=joined,
        b_eq=[0, 0] if side else None,
        bounds=[
            *((-limit, limit) for _, _, limits in members for limit in limits),
            (None, None) if held_square else (0, 0),
        ],
    )
    return -found.fun


def _strips(layers):
    widths = np.repeat([thickness / _STRIPS for thickness, _ in layers], _STRIPS)
    starts = np.cumsum(widths) - widths
    return starts + widths / 2, starts, widths * np.repeat([bearing for _, bearing in layers], _STRIPS)
