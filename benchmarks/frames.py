"""The speed and the convergence of the pushover with lintels, as ratios taken in one run."""

import time

import numpy as np

from benchmarks.sweeps import DIRECTIONS_DEG, DRIFT_LIMIT_RAD, OPENSEES_STEPS, cost_of
from tairyoku.mechanics.pushover.model import Failure
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tests.frames.opensees import FramedModel, ops
from tests.frames.support import house, random_building


def against_opensees(every: int = 1) -> dict[str, float] | None:
    """Times as fast on three storeys with lintels, and the largest difference in load; None without OpenSeesPy.

    The terms are those of the comparison without lintels.
    """
    if ops is None:
        return None
    walls, floors = house()
    start = time.process_time()
    curves = FramedBuilding(walls, floors, DRIFT_LIMIT_RAD).push(DIRECTIONS_DEG)
    ours_s = time.process_time() - start
    sample, differences = list(zip(DIRECTIONS_DEG, curves, strict=True))[::every], []
    start = time.process_time()
    for direction, curve in sample:
        roof_mm = curve.drifts_mm.sum(1)
        targets_mm = roof_mm[-1] * np.linspace(0, 1, OPENSEES_STEPS + 1)[1:] ** 2
        factors, reached_mm = FramedModel(walls, floors).push_floors(direction, targets_mm)
        differences.append(np.abs(np.interp(reached_mm[1:], roof_mm, curve.factors) / factors[1:] - 1).max())
    theirs_s = (time.process_time() - start) * len(curves) / len(sample)
    return {"times_as_fast": theirs_s / ours_s, "largest_difference": float(max(differences))}


def ten_times_the_walls() -> dict[str, float]:
    """Time and peak memory of a 72-direction sweep of 20 lines of 10 piers, over those of 5 lines of 4."""
    (small_s, small_bytes), (large_s, large_bytes) = _sweep(5, 4), _sweep(20, 10)
    return {"time": large_s / small_s, "memory": large_bytes / small_bytes}


def share_converged(buildings: int = 200) -> float:
    """Of seeded random buildings with openings, those that reach a limit in each of 12 directions."""
    sweeps = (
        FramedBuilding(*random_building(seed), DRIFT_LIMIT_RAD).push(range(0, 360, 30))
        for seed in range(buildings)
    )
    return sum(not any(isinstance(curve, Failure) for curve in curves) for curves in sweeps) / buildings


def _sweep(lines: int, piers: int) -> tuple[float, int]:
    walls, floors = random_building(1, lines, piers, storeys=3)
    return cost_of(
        lambda: FramedBuilding(walls, floors, DRIFT_LIMIT_RAD).push(DIRECTIONS_DEG), time.process_time
    )
