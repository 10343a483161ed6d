"""What braced and sheathed walls at their full strength do to the CLT panels under them.

The pushover has their lower limits and may end before they yield, so it does not bound these forces.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from tairyoku.mechanics.pushover.model import Floats
from tairyoku.mechanics.wall_frames.members import PierForces
from tairyoku.model.bay_seats import BaySeat, landed_forces
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.walls import FramePier
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg

UNDER_BAYS = Text(
    "軸組耐力壁を受ける CLT パネルは、増分解析の応力に加え、上の軸組耐力壁がすべてメカニズム時のせん断力に達した状態でも"
    "曲げと軸力を検定します。このときの曲げは、頂部に加わる曲げと増分解析の最大値の大きい方とします。"
    "手計算の Qu とせん断力は、頂部に曲げを受けない単独の壁の値です。",
    "Beside the pushover's forces, a CLT panel under braced or sheathed walls is checked for moment and axial force with "
    "all of those at their shear at the mechanism. Its moment is then the larger of theirs on its head and the largest of "
    "the pushover. The hand calculation's Qu and shear are those of the wall alone, with no moment on its head.",
)


def forces_under_bays(
    model: BuildingModel, seats: Sequence[BaySeat], bays: Sequence[tuple[FramePier, FrameWall]]
) -> dict[Key, Floats]:
    """Returns for each pier the moment on its head and its added compression, by direction of load."""
    # Every bay keeps its sense between two directions in which one is square to the load.
    turns = sorted({round(float(one.bay.angle_deg) + side, 3) % 360 for one in seats for side in (90, 270)})
    directions = [
        (first + second) / 2 for first, second in pairwise([*turns, *(one + 360 for one in turns[:1])])
    ]
    found: dict[Key, Floats] = defaultdict(lambda: np.zeros((2, len(directions))))
    for case, direction_deg in enumerate(directions):
        shears_kn = {
            bay.key: float(np.sign(cos_deg(bay.angle_deg - direction_deg)) * (row.mechanism_kn or 0.0))
            for bay, row in bays
        }
        for carrier, (moment_knm, axial_kn) in landed_forces(seats, shears_kn).items():
            found[carrier.key][0, case] += moment_knm
            for pier in (one for one in model.clt_walls[carrier.name] if one.level <= carrier.level):
                found[pier.key][1, case] += axial_kn
    return dict(found)


def with_bays(pushed: PierForces, under_bays: Floats | None) -> PierForces:
    """Returns the states of the pushovers, and after them those of `forces_under_bays`."""
    if under_bays is None:
        return pushed
    moments_knm = np.maximum(np.abs(under_bays[0]), np.abs(pushed.moments_knm).max())
    ends = np.ones((len(pushed.heights_mm), 1))
    return PierForces(
        pushed.heights_mm,
        np.hstack([pushed.shears_kn, 0 * ends * moments_knm]),
        np.hstack([pushed.axial_kn, ends * under_bays[1]]),
        np.hstack([pushed.moments_knm, ends * moments_knm]),
    )
