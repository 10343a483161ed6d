"""The pushover of each wall alone, and the cos² sums of the curves."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.building.pushover.capacity import Capacity, Occurrence, share_of, why_failed
from tairyoku.building.pushover.models import NoCapacityError, Structure, WallModel
from tairyoku.mechanics.pushover.analyses import is_symmetric, push_walls
from tairyoku.mechanics.pushover.model import Curve, Failure, Floats
from tairyoku.tables.pushover import Sense
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg


@dataclass(frozen=True)
class PushedWall:
    model: WallModel
    sense: Sense
    curve: Curve
    displacements_mm: Floats
    """Of its top, scaled to the building's height if it ends lower."""
    shears_kn: dict[int, Floats]
    """By level."""
    events: list[Occurrence]

    def shear_at(self, level: int, displacement_mm: Floats) -> Floats:
        return np.interp(displacement_mm, self.displacements_mm, self.shears_kn[level])

    def faces(self, direction_deg: float) -> bool:
        forward = cos_deg(self.model.stack.angle_deg - direction_deg) >= 0
        return self.sense in ("both", "forward" if forward else "backward")


class WallPushovers:
    def __init__(self, structure: Structure, models: Sequence[WallModel]) -> None:
        runs: list[tuple[WallModel, Sense]] = []
        for model in models:
            runs += (
                [(model, "both")] if is_symmetric(model.stack) else [(model, "forward"), (model, "backward")]
            )
        qud_kn = [float(storey.qud_kn) for storey in structure.storeys]
        heights_mm = np.cumsum([float(storey.height_mm) for storey in structure.storeys])
        signs = [-1 if sense == "backward" else 1 for _, sense in runs]
        outcomes = push_walls(
            [model.stack for model, _ in runs],
            [
                [sign * qud_kn[p.floor - 1] for p in model.stack.panels]
                for (model, _), sign in zip(runs, signs, strict=True)
            ],
            float(structure.settings.drift_limit_rad),
        )
        self.walls: list[PushedWall] = []
        pushed = [model for model, _ in runs]
        for (model, sense), sign, curve in zip(runs, signs, outcomes, strict=True):
            if isinstance(curve, Failure):
                what = Text("壁 `{name}` ", "wall `{name}`").format(name=model.name)
                raise NoCapacityError(why_failed(what, curve))
            panels = model.stack.panels
            top_mm = sign * curve.drifts_mm.sum(1) * heights_mm[-1] / heights_mm[panels[-1].floor - 1]
            shears_kn = {
                level: curve.factors * qud_kn[panel.floor - 1]
                for foot, panel in zip(model.feet, panels, strict=True)
                for level in range(foot, panel.floor + 1)
            }
            events = [Occurrence.of(event, pushed) for event in curve.events]
            self.walls.append(
                PushedWall(model, sense, curve, np.maximum.accumulate(top_mm), shears_kn, events)
            )
        self.first = min(self.walls, key=lambda wall: round(wall.displacements_mm[-1], 3))
        self.limit_mm = min(float(wall.displacements_mm[-1]) for wall in self.walls)

    def shear_kn(self, wall: PushedWall, level: int, *, peak: bool) -> float:
        return float(wall.shears_kn[level].max() if peak else wall.shear_at(level, np.array(self.limit_mm)))

    def weaker_sense(self, level: int, direction_deg: float, *, peak: bool) -> list[PushedWall]:
        """The walls of a level, as pushed towards this direction or away from it, whichever gives less."""
        return min(
            (
                [wall for wall in self.walls if level in wall.shears_kn and wall.faces(towards)]
                for towards in (direction_deg, direction_deg + 180)
            ),
            key=lambda walls: self._sum(walls, level, direction_deg, peak),
        )

    def capacity(self, level: int, direction_deg: float, *, peak: bool) -> Capacity:
        qu_kn = self._sum(self.weaker_sense(level, direction_deg, peak=peak), level, direction_deg, peak)
        return Capacity(level, direction_deg, qu_kn, None if peak else self.first.events[-1])

    def _sum(self, walls: Sequence[PushedWall], level: int, direction_deg: float, peak: bool) -> float:
        return math.fsum(
            self.shear_kn(wall, level, peak=peak) * share_of(wall.model.stack.angle_deg, direction_deg)
            for wall in walls
        )
