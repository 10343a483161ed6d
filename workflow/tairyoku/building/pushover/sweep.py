"""The pushover of the whole building in every direction, and the search for the weakest."""

import math
from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from tairyoku.building.pushover.capacity import Capacity, Requirement, why_failed
from tairyoku.building.pushover.models import (
    NoCapacityError,
    Structure,
)
from tairyoku.building.pushover.whole import Whole
from tairyoku.mechanics.pushover.analyses import Diaphragms
from tairyoku.mechanics.pushover.model import Curve, Failure
from tairyoku.mechanics.rigid_floor import WallSpring, instability
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tairyoku.text import Text

# Each round: the spacing of the directions added round every trough, and how far above the least a trough may lie.
_ROUNDS = ((1.0, 1.06), (0.1, 1.01))
_MOST_TROUGHS = 6
_NEAR_STRENGTH = 0.85
_UNHELD = Text(
    "第 {level} 層の上端は、そこで止まる壁だけでは安定しないため、建物全体の増分解析ができません。",
    "The building cannot be pushed as a whole: the walls that have a joint or end at the top of level {level} "
    "cannot hold its mass.",
)


def around(step_deg: float) -> list[float]:
    count = math.ceil(180 / step_deg)
    return [index * 180 / count for index in range(2 * count)]


def turned(direction_deg: float) -> float:
    """From 0 up to 360, without the noise of the arithmetic."""
    return round(float(direction_deg) % 360, 6) % 360


class Sweep:
    def __init__(
        self,
        structure: Structure,
        models: Whole,
        directions_deg: Iterable[float],
        *,
        coarse: bool = False,
    ) -> None:
        self.structure, self.models = structure, models
        self.levels = [storey.level for storey in structure.storeys]
        for level in self.levels:
            held = [pier for pier in structure.piers_on(level) if pier.held]
            if instability([WallSpring(*pier.point, pier.angle_deg) for pier in held]):
                raise NoCapacityError(_UNHELD.format(level=level))
        walls, floors, limit_rad = (
            models.pushed,
            structure.floors(),
            float(structure.settings.drift_limit_rad),
        )
        self._building = (
            FramedBuilding(walls, floors, limit_rad, coarse=coarse)
            if walls.couplers or walls.shear_walls or structure.seats
            else Diaphragms(walls.stacks, floors, limit_rad, coarse=coarse)
        )
        self.curves: dict[float, Curve] = {}
        self._add(directions_deg)

    def _add(self, directions_deg: Iterable[float]) -> None:
        directions = sorted({turned(direction) for direction in directions_deg})
        for direction, curve in zip(directions, self._building.push(directions), strict=True):
            # Any direction might be the weakest, so one failure leaves the building without a capacity.
            if isinstance(curve, Failure):
                what = Text("建物全体（{angle:g}°）", "the building towards {angle:g}°").format(
                    angle=direction
                )
                raise NoCapacityError(why_failed(what, curve))
            self.curves[direction] = curve
        self.curves = dict(sorted(self.curves.items()))

    @cached_property
    def uncracked(self) -> "Sweep | None":
        """The same before the corners of large panels crack, where they may. Raises `NoCapacityError`."""
        if (whole := self.models.uncracked()) is None:
            return None
        return Sweep(self.structure, whole, around(self.structure.settings.step_deg))

    def capacity(self, level: int, direction_deg: float) -> Capacity:
        """The storey shear at the first limit anywhere in the building; after a peak, that is the lower value."""
        curve = self.curves[direction_deg]
        qu_kn = max(float(curve.factors[-1]), 0.0) * float(self.structure.storeys[level - 1].qud_kn)
        return Capacity(level, direction_deg, qu_kn, self.models.occurrence(curve.events[-1]))

    def capacities(self, level: int) -> list[Capacity]:
        return [self.capacity(level, direction) for direction in self.curves]

    def weakest(self, requirement: Requirement) -> Capacity:
        return requirement.weakest([one for level in self.levels for one in self.capacities(level)])

    def close_in_on_connectors(self) -> None:
        """A connector's force can peak sharply between two directions, which matters where it is near its strength."""
        directions, usage = list(self.curves), np.array([one.connector_usage for one in self.curves.values()])
        if _NEAR_STRENGTH < usage.max() < 0.999:
            usage, step = usage.round(7), math.ceil(self.structure.settings.step_deg)
            high = (usage >= np.roll(usage, 1)) & (usage >= np.roll(usage, -1)) & (usage > _NEAR_STRENGTH)
            tops = sorted(np.flatnonzero(high), key=lambda index: -usage[index])[:_MOST_TROUGHS]
            self._add(
                round(directions[top]) + half / 2 for top in tops for half in range(-2 * step, 2 * step + 1)
            )

    def refine(self, requirement: Requirement) -> list[float]:
        """Find, to 0.1°, the directions of the least Qu and of each level's least Qu/Qun."""
        measures: list[tuple[int, Callable[[Capacity], float]]] = [(1, lambda capacity: capacity.qu_kn)]
        if requirement.is_known:
            measures += [(level, requirement.margin) for level in self.levels]
        for spacing, band in _ROUNDS:
            directions, added = list(self.curves), []
            for level, measure in measures:
                values = np.array([measure(capacity) for capacity in self.capacities(level)]).round(7)
                low = (
                    (values <= np.roll(values, 1))
                    & (values <= np.roll(values, -1))
                    & (values <= band * values.min())
                )
                for index in sorted(np.flatnonzero(low), key=lambda index: values[index])[:_MOST_TROUGHS]:
                    start = directions[index - 1]
                    end = start + (directions[(index + 1) % len(directions)] - start) % 360
                    added += [
                        count * spacing
                        for count in range(math.ceil(start / spacing), math.ceil(end / spacing))
                    ]
            self._add(added)
        self.close_in_on_connectors()
        weakest = [min(self.capacities(1), key=lambda capacity: round(capacity.qu_kn, 5))]
        if requirement.is_known:
            weakest += [requirement.weakest(self.capacities(level)) for level in self.levels]
        return sorted({capacity.direction_deg for capacity in weakest})
