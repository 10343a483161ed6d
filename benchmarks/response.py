"""The speed and the memory of a scaled suite, against OpenSeesPy in the same run."""

import multiprocessing
import resource
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from tairyoku.building.motions.target import SiteSpectrum
from tairyoku.codes.design_spectrum import DAMPING, LEAST_DURATION_S, SEVERITY_FACTOR
from tairyoku.mechanics import matched_motion
from tairyoku.mechanics.dynamics.building import ShakenBuilding
from tairyoku.mechanics.dynamics.loops import Pinching
from tairyoku.mechanics.dynamics.runs import Ground, Response, Run
from tairyoku.mechanics.pushover.model import Floor, SpringLaw
from tairyoku.mechanics.wall_frames.model import Walls
from tests.response.support import SHEATHED, twisting_house, weights_of, with_loops

MOTIONS, SCALES = 22, np.linspace(0.07, 0.7, 10).tolist()
# By motion and level.
_TIMED = ((0, 1), (7, 4), (14, 8))


def suite() -> dict[str, float]:
    """Returns the figures of 22 generated motions at 10 levels on 40 walls with pinched loops.

    OpenSeesPy makes three of the runs, with the same step and with its own pinching law on the same backbones. Its time
    for the rest is extrapolated.
    """
    # In a process of its own, so that the peak memory is that of the suite alone.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        figures = pool.submit(_ours).result()
    from tests.response.opensees import ShakenSprings, ops

    if ops is not None:
        (walls, floors), building, seconds = _house(), _building(), 0.0
        for motion, level in _TIMED:
            ground, start = _ground(motion), time.process_time()
            ShakenSprings(walls, floors, weights_of(floors), _pinched).shake(
                ground, SCALES[level], building.damping_per_s, 1 / building.steps_per_s, ground.seconds
            )
            seconds += time.process_time() - start
        figures["opensees_s"] = seconds / len(_TIMED) * MOTIONS * len(SCALES)
    return figures


def _ours() -> dict[str, float]:
    runs = [Run([ground], scale) for ground in map(_ground, range(MOTIONS)) for scale in SCALES]
    start = time.process_time()
    outcomes = _building().shake(runs)
    return {
        "seconds": time.process_time() - start,
        "completed": sum(isinstance(one, Response) for (one,) in outcomes) / len(runs),
        "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    }


def _house() -> tuple[Walls, list[Floor]]:
    return twisting_house(
        lambda size: SpringLaw(SHEATHED.corners_mm, tuple(2.2 * size * kn for kn in SHEATHED.forces_kn), 90.0)
    )


def _building() -> ShakenBuilding:
    walls, floors = _house()
    return ShakenBuilding(with_loops(walls), floors, weights_of(floors), Pinching, 0.02)


def _ground(seed: int) -> Ground:
    pair = matched_motion.matched_pair(SiteSpectrum(1.0, 2, None).rare, DAMPING, LEAST_DURATION_S, seed)
    return Ground(matched_motion.STEP_S, 1e3 * SEVERITY_FACTOR["very_rare"] * pair)


def _pinched(law: SpringLaw) -> tuple[str | float, ...]:
    corners = [value for corner in zip(law.forces_kn, law.corners_mm, strict=True) for value in corner]
    return "Hysteretic", *corners, *(-value for value in corners), 0.6, 0.25, 0.0, 0.0
