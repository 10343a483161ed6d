"""Each wall's shear under a load from any direction."""

from collections import defaultdict
from collections.abc import Sequence

from tairyoku.model.elements import Key
from tairyoku.tables.lateral import WallForce
from tairyoku.working.functions import sin_deg


def is_one_way(rows: Sequence[WallForce]) -> bool:
    """Whether the opposite sense has forces of its own, as it has with lintels."""
    return any(row.axial_kn is not None for row in rows)


def shears_towards(rows: Sequence[WallForce], direction_deg: float) -> dict[Key, float]:
    """Returns the shears along each wall's own angle, from the rows of one load.

    Two directions that are not parallel give all others; without two, it is empty. With lintels the response is not
    quite linear, so the two are those on either side.
    """
    known = sorted({float(row.direction_deg) for row in rows})
    pairs = [(first, second) for first in known for second in known if sin_deg(second - first) > 1e-6]
    if not pairs:
        return {}
    first, second = max(pairs, key=lambda pair: sin_deg(pair[1] - pair[0]))
    if is_one_way(rows):
        first, second = min(
            pairs, key=lambda pair: (direction_deg - pair[0]) % 360 + (pair[1] - direction_deg) % 360
        )
    weights = {
        first: sin_deg(second - direction_deg) / sin_deg(second - first),
        second: sin_deg(direction_deg - first) / sin_deg(second - first),
    }
    shears: dict[Key, float] = defaultdict(float)
    for row in rows:
        shears[row.wall, row.level] += weights.get(row.direction_deg, 0.0) * float(row.shear_kn)
    return dict(shears)
