"""The building pushover's speed, as ratios taken in one run."""

import time
from pathlib import Path

import numpy as np

from benchmarks.sweeps import DIRECTIONS_DEG, DRIFT_LIMIT_RAD, OPENSEES_STEPS, cost_of
from tairyoku.mechanics.pushover.analyses import Diaphragms
from tests.pushover import opensees
from tests.pushover.support import random_building, structure_of
from tests.support import copy_example


def against_opensees(folder: Path, every: int = 1) -> dict[str, float] | None:
    """Times as fast on the example house, and the largest difference in load; None without OpenSeesPy.

    Both sides build their model within the time. OpenSees is told where each analysis ends, takes fewer steps than
    we do and watches no limit. It needs minutes: with `every`, it runs every nth direction and its time is scaled.
    """
    if opensees.ops is None:
        return None
    structure = structure_of(copy_example(folder), "clt_house")
    stacks, floors = [model.stack for model in structure.models()], structure.floors()
    start = time.perf_counter()
    curves = Diaphragms(stacks, floors, DRIFT_LIMIT_RAD).push(DIRECTIONS_DEG)
    ours_s = time.perf_counter() - start
    sample, differences = list(zip(DIRECTIONS_DEG, curves, strict=True))[::every], []
    start = time.perf_counter()
    for direction, curve in sample:
        roof_mm = curve.drifts_mm.sum(1)
        targets_mm = roof_mm[-1] * np.linspace(0, 1, OPENSEES_STEPS + 1)[1:] ** 2
        factors, drifts, _ = opensees.push_building(stacks, floors, direction, targets_mm, watch=False)
        differences.append(
            np.abs(np.interp(drifts[1:].sum(1), roof_mm, curve.factors) / factors[1:] - 1).max()
        )
    theirs_s = (time.perf_counter() - start) * len(curves) / len(sample)
    return {"times_as_fast": theirs_s / ours_s, "largest_difference": float(max(differences))}


def ten_times_the_walls(walls: int = 500) -> dict[str, float]:
    """Time and peak memory of a 72-direction sweep with this many walls, over those with a tenth."""
    (small_s, small_bytes), (large_s, large_bytes) = _sweep(walls // 10), _sweep(walls)
    return {"time": large_s / small_s, "memory": large_bytes / small_bytes}


def _sweep(walls: int) -> tuple[float, int]:
    stacks, floors = random_building(1, walls, leaning_kn=10.0 * walls)
    return cost_of(
        lambda: Diaphragms(stacks, floors, DRIFT_LIMIT_RAD).push(DIRECTIONS_DEG), time.perf_counter
    )
