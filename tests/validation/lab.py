from tairyoku.codes import ratings
from tairyoku.codes.tolerance import tolerance_factor
from tests.lab.support import rate
from tests.validation.figure import Published

TITLE = "Test evaluation"

# Key-Tec's KEYLAM sugi LVL wall: Py, 0.2 Pu/Ds, 2/3 Pmax and the load at 1/120 rad of three specimens.
_KEYLAM = ((20.60, 19.10, 24.20, 33.86), (19.92, 19.28, 27.40, 35.77), (19.74, 18.88, 24.53, 33.97))
_KEYLAM_LIMITS = {"p_y": "19.87", "p_ductility": "18.99", "p_two_thirds": "24.55", "p_drift": "34.03"}
# A published report on board-sheathed walls: Pmax, Py, δy, Pu and δu, then μ, Ds and 0.2 Pu/Ds as printed.
_BOARD_WALLS = {
    "A-1": ((31.95, 17.98, 51.21, 29.41, 219.71), ("2.62", "0.49", "12.1")),
    "A-2": ((23.16, 13.87, 26.19, 20.44, 102.59), ("2.66", "0.48", "8.5")),
    "A-3": ((24.20, 16.19, 30.70, 22.44, 133.22), ("3.13", "0.44", "10.3")),
}


def figures(example):
    for count, fractile, printed, where in (
        (3, 0.5, "0.471", "1.1"),
        (6, 0.05, "2.336", "2.1"),
        (10, 0.05, "2.104", "nails 1.1"),
    ):
        yield Published(
            f"Tests {where}",
            f"k for n = {count}, {fractile:.0%} fractile",
            printed,
            tolerance_factor(count, fractile),
        )
    yield from _keylam()
    for name, ((_, p_y, delta_y, p_u, delta_u), printed) in _BOARD_WALLS.items():
        mu = ratings.ductility(
            delta_u, ratings.model_yield_displacement(p_u, ratings.initial_stiffness(p_y, delta_y))
        )
        ours = {
            "μ": mu,
            "Ds": ratings.structural_factor(mu),
            "0.2 Pu/Ds (kN)": ratings.ductility_strength(p_u, mu),
        }
        for (what, value), figure in zip(ours.items(), printed, strict=True):
            yield Published(f"Board wall {name}", what, figure, value)
    yield Published(
        "Tests 1.1 (b)", "Factor on Pu for μ = 5", "0.067", ratings.ductility_strength(1, 5), expected=0.6,
        reason="The text has 0.2/√(2μ−1). The criterion is 0.2 Pu/Ds, which is 0.2·√(2μ−1)·Pu, as the board walls confirm.",
    )  # fmt: skip
    joint, _ = rate("joint", [{"p_max_kn": 18, "p_y_kn": 10.6}] * 6, alpha=0.5)
    yield Published(
        "Tests 3.2", "Joint multiplier for P0 = 10.6 kN, α = 0.5", "2.0", joint.rating.multiplier, expected=1.0,
        reason="The formula reads P0/5.3, but defines its P0 as the allowable strength; we use Pa/5.3.",
    )  # fmt: skip


def _keylam():
    specimens = [
        {"p_y_kn": p_y, "p_ductility_kn": ductility, "p_max_kn": 1.5 * two_thirds, "p_drift_kn": drift}
        for p_y, ductility, two_thirds, drift in _KEYLAM
    ]
    rated, ledger = rate("wall", specimens, length_mm=910)
    for quantity, printed in _KEYLAM_LIMITS.items():
        statistic = rated.statistic(quantity)
        yield Published(
            "KEYLAM wall", f"50 % lower limit: {statistic.title.en} (kN)", printed, statistic.lower
        )
    yield Published("KEYLAM wall", "P0 (kN)", "18.99", rated.rating.p0_kn)
    multiplier = ledger.steps["rating/wall_multiplier"].value
    yield Published("KEYLAM wall", "Wall multiplier before rounding", "10.65", multiplier)
