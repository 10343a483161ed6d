"""Plate solutions that share nothing with the product's: unit load, unit rigidity, Poisson's ratio 0."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve


def levy_reactions(across, along, fixed_edges):
    """Lévy's series. The edges y = 0 and y = `along` are pinned; `fixed_edges` of the other two are fixed.

    Returns the largest reactions on the edge x = 0 and on the edge y = 0.
    """
    x, y = np.linspace(0, across, 101), np.linspace(0, along, 101)
    on_x, on_y = np.zeros_like(y), np.zeros_like(x)
    for m in range(1, 800, 2):
        a = m * np.pi / along
        particular = 4 / (m * np.pi * a**4)

        def terms(at, order, a=a):
            near, far = a * at, a * (across - at)
            rows = [(-1) ** order * np.exp(-near) * f for f in (1, near - order)]
            return a**order * np.array(rows + [np.exp(-far) * f for f in (1, far - order)])

        ends = ((0.0, fixed_edges >= 1), (across, fixed_edges == 2))
        matrix = [terms(at, order) / a**order for at, fixed in ends for order in (0, 1 if fixed else 2)]
        c = np.linalg.solve(matrix, [-particular, 0, -particular, 0])
        on_x -= (c @ terms(0.0, 3) - 2 * a**2 * c @ terms(0.0, 1)) * np.sin(a * y)
        on_y -= -(a**3) * (particular + c @ terms(x, 0)) + 2 * a * c @ terms(x, 2)
    return on_x.max(), on_y.max()


def finite_differences(aspect, fixed_long_edges, fixed_short_edges, cells=60):
    """Of a plate 1 wide: the largest sagging moments each way, deflection, and shear on a fixed edge y = 0."""

    def operators(count, length, fixed):
        step = length / count
        second = sparse.diags_array([1.0, -2.0, 1.0], offsets=[-1, 0, 1], shape=(count - 1,) * 2) / step**2
        mirrored = np.zeros(count - 1)
        mirrored[0], mirrored[-1] = fixed >= 1, fixed == 2
        return (
            second,
            second @ second + sparse.diags_array(2 * mirrored / step**4),
            sparse.eye_array(count - 1),
        )

    x2, x4, x0 = operators(cells, 1.0, fixed_long_edges)
    y2, y4, y0 = operators(round(cells * aspect), aspect, fixed_short_edges)
    plate = sparse.kron(x4, y0) + 2 * sparse.kron(x2, y2) + sparse.kron(x0, y4)
    w = spsolve(plate.tocsc(), np.ones(plate.shape[0])).reshape(cells - 1, -1)
    step, along = aspect / round(cells * aspect), -y2 @ w.T
    shear = (3 * 2 * w[:, 0] / step**2 + 4 * along[0] - along[1]) / (2 * step)
    return (-x2 @ w).max(), along.max(), w.max(), shear.max()
