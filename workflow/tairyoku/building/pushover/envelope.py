"""The largest forces that the pushovers put in each pier."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.pushover.analyses import Analyses
from tairyoku.building.pushover.capacity import keeps_mechanism
from tairyoku.building.pushover.models import NoCapacityError, WallModel
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.walls import WallPushovers
from tairyoku.mechanics.pushover.model import Floats
from tairyoku.model.elements import Key
from tairyoku.working.traced import traced


class PierPeak(NamedTuple):
    """Magnitudes at the foot of a pier, from any step in any direction."""

    shear_kn: float
    moment_knm: float
    with_gravity_knm: float
    """The moment together with that of the panels that stand off centre."""


def pushover_peaks(analyses: Analyses) -> dict[Key, PierPeak]:
    """Of the building without its lintels. Raises `NoCapacityError` where the building could not be pushed.

    A connector or panel that gives way hides the force that it should have carried, so such a pushover is
    repeated with them unbreakable. That goes for a wall's own pushover too, which otherwise plays no part.
    """
    sweep = analyses.sweep
    if sweep is None:
        raise NoCapacityError(analyses.failures["diaphragm"])
    if sweep.models.lintels:
        sweep = Sweep(sweep.structure, sweep.models.bare(), analyses.swept_deg)
        sweep.close_in_on_connectors()
    structure, curves, unbreakable = sweep.structure, list(sweep.curves.values()), sweep.models.unbreakable()
    models = sweep.models.walls
    if not keeps_mechanism(curves):
        curves += Sweep(structure, unbreakable, analyses.swept_deg).curves.values()
    peaks = np.max([curve.peaks for curve in curves], axis=0)
    alone = analyses.walls.walls if analyses.walls else []
    if broken := {wall.model.name for wall in alone if not keeps_mechanism([wall.curve])}:
        columns = {one.name: column for column, one in enumerate(models)}
        for wall in WallPushovers(
            structure, [unbreakable.walls[columns[name]] for name in sorted(broken)]
        ).walls:
            own = np.array(wall.curve.peaks)[..., 0]
            known = peaks[:, : own.shape[1], columns[wall.model.name]]
            np.maximum(known, own, out=known)
    found = {
        key: PierPeak(*(traced(value, model.inputs) for value in peak))
        for column, model in enumerate(models)
        for key, peak in _by_pier(model, structure.walls[model.name], peaks[..., column])
    }
    if analyses.under_snow:
        return {
            key: PierPeak(*map(max, found[key], peak))
            for key, peak in pushover_peaks(analyses.under_snow).items()
        }
    return found


def _by_pier(
    model: WallModel, tiers: Sequence[LoadedPier], peaks: Floats
) -> Iterator[tuple[Key, tuple[float, float, float]]]:
    """Where a panel passes the joint between two tiers, its moment there is between those of its ends."""
    for index, (foot, panel) in enumerate(zip(model.feet, model.stack.panels, strict=True)):
        shear_kn, foot_knmm, with_gravity_knmm = peaks[:, index].tolist()
        head_knmm = float(peaks[1, index + 1]) if index + 1 < len(model.feet) else 0.0
        up_mm = 0.0
        for tier in (one for one in tiers if foot <= one.pier.level <= panel.floor):
            moment_knm = (foot_knmm + (head_knmm - foot_knmm) * up_mm / panel.height_mm) / 1e3
            total_knm = moment_knm + tier.eccentric_knm if up_mm else with_gravity_knmm / 1e3
            yield tier.pier.key, (shear_kn, moment_knm, total_knm)
            up_mm += float(tier.pier.height_mm)
