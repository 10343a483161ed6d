"""What the benchmarks of the pushover share: the terms of a sweep, and its cost."""

import tracemalloc
from collections.abc import Callable, Sequence

from tairyoku.mechanics.pushover.model import Curve

DIRECTIONS_DEG = range(0, 360, 5)
DRIFT_LIMIT_RAD = 1 / 30
OPENSEES_STEPS = 25


def cost_of(sweep: Callable[[], Sequence[Curve]], clock: Callable[[], float]) -> tuple[float, int]:
    """Its seconds on the clock, and its peak memory in bytes."""
    start = clock()
    curves = sweep()
    seconds = clock() - start
    assert all(curve.factors[-1] > 0 for curve in curves)
    # Tracing slows the work, so memory has a run of its own.
    tracemalloc.start()
    sweep()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak
