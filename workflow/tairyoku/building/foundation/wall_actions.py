"""What the walls do to the foundation under earthquake, wind and the mechanism."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from tairyoku.building.foundation.model import FoundationModel
from tairyoku.codes import soil as code
from tairyoku.mechanics.grillage import Vector
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import Wall
from tairyoku.tables.lateral import WallForce, WallMechanism
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

Lateral = Literal["seismic", "wind", "mechanism"]
Key = tuple[str, int]

LATERAL_TITLE: dict[Lateral, Text] = {
    "seismic": Text("地震時", "earthquake"),
    "wind": Text("暴風時", "wind"),
    "mechanism": Text("メカニズム時", "mechanism"),
}
_OVERSTRENGTH = Text(
    "終局耐力の試験値がない軸組耐力壁は、メカニズム時に許容せん断耐力の {factor:g} 倍を負担するものとします。",
    "At the mechanism, a frame wall without a tested ultimate carries {factor:g} times its allowable shear.",
)
# A wall this near square to the load is taken not to move.
_SQUARE_COSINE = cos_deg(89.5)


@dataclass(frozen=True)
class Action:
    """Under load towards `direction_deg`; the opposite sense negates it."""

    kind: Lateral
    direction_deg: float
    load: Vector
    shears_kn: Vector
    """Along X and Y, on each connected piece of the foundation."""
    couples_kn: list[float]
    """The steps that stand for it in the audit trail."""


class WallActions:
    def __init__(self, model: FoundationModel, workspace: Workspace) -> None:
        self.model, self.workspace = model, workspace
        building = model.building
        self.is_clt = {name: isinstance(kind, CltWallType) for name, kind in building.wall_types.items()}
        # A CLT wall's moment at level 1 holds all above it. Each level of a frame wall acts on its own columns.
        self.walls: dict[Key, Wall] = {
            (wall.name, level): wall
            for wall in sorted(building.walls, key=lambda wall: (wall.name, wall.level))
            for level in wall.levels
            if level == 1 or not self.is_clt[wall.type]
        }
        self._couples = {}
        for key, wall in self.walls.items():
            start, end = model.couple_points(wall)
            self._couples[key] = model.under_point(end) - model.under_point(start)

    def first_stage(self, rows: Sequence[WallForce], storeys: Sequence[Storey]) -> Iterator[Action]:
        """Leaves out a load that some wall has no force for."""
        for kind in ("seismic", "wind"):
            by_direction: dict[float, dict[Key, tuple[float, float]]] = defaultdict(dict)
            for row in rows:
                if row.load == kind and (row.wall, row.level) in self.walls:
                    by_direction[float(row.direction_deg)][row.wall, row.level] = row.shear_kn, row.moment_knm
            if all(len(forces) == len(self.walls) for forces in by_direction.values()):
                yield from (
                    _with_whole_shear(action, storeys[0]) for action in self._actions(kind, by_direction)
                )

    def mechanism(
        self, clt: Sequence[WallMechanism], frames: Sequence[FrameWall], directions_deg: Sequence[float]
    ) -> Iterator[Action]:
        """Every wall that the direction moves is at its strength. Nothing where a wall's strength is not known."""
        factor = self.model.foundation.frame_wall_overstrength
        strengths = {(row.wall, row.level): (row.shear_kn, row.moment_knm) for row in clt}
        strengths |= {
            (row.wall, row.level): (row.ultimate_kn or factor * row.allowable_kn, 0.0) for row in frames
        }
        if not self.walls or not self.walls.keys() <= strengths.keys():
            return
        if any(row.ultimate_kn is None for row in frames):
            self.workspace.sheet(Topic.CONTACT_PRESSURE).note(
                "unverified", _OVERSTRENGTH.format(factor=factor)
            )
        by_direction: dict[float, dict[Key, tuple[float, float]]] = defaultdict(dict)
        for direction_deg in directions_deg:
            for key, wall in self.walls.items():
                cosine = cos_deg(wall.angle_deg - direction_deg)
                sense = math.copysign(1, cosine) if abs(cosine) > _SQUARE_COSINE else 0.0
                by_direction[float(direction_deg)][key] = sense * strengths[key][0], sense * strengths[key][1]
        yield from self._actions("mechanism", by_direction)

    def _actions(
        self, kind: Lateral, by_direction: Mapping[float, Mapping[Key, tuple[float, float]]]
    ) -> Iterator[Action]:
        if not by_direction:
            return
        couples_kn = {
            direction: {key: self._couple_kn(key, *force) for key, force in forces.items()}
            for direction, forces in by_direction.items()
        }
        steps = []
        for key in self.walls:
            largest = max(by_direction, key=lambda direction: abs(couples_kn[direction][key]))
            steps.append(self._couple_kn(key, *map(abs, by_direction[largest][key]), record=kind))
        for direction_deg, forces in sorted(by_direction.items()):
            load = np.zeros(self.model.grillage.load_size)
            shears_kn = np.zeros((self.model.grillage.piece_count, 2))
            for key, wall in self.walls.items():
                load += 1e3 * float(couples_kn[direction_deg][key]) * self._couples[key]
                if key[1] == 1:
                    along = np.array([cos_deg(wall.angle_deg), sin_deg(wall.angle_deg)])
                    shears_kn[self.model.piece_under(wall)] += float(forces[key][0]) * along
            yield Action(kind, direction_deg, load, shears_kn, steps)

    def _couple_kn(
        self, key: Key, shear_kn: float, moment_knm: float, record: Lateral | None = None
    ) -> float:
        wall, level = self.walls[key], key[1]
        height_mm = self.model.height_under_mm(wall) if level == 1 else 0.0
        if not self.is_clt[wall.type]:
            moment_knm, height_mm = 0.0, height_mm + self.model.building.levels[level - 1].height_mm
        lever_mm = traced(math.dist(*self.model.couple_points(wall)), wall.length_mm)
        if record is None:
            return code.axial_couple(code.moment_at_base(moment_knm, shear_kn, height_mm), lever_mm)
        sheet = self.workspace.sheet(Topic.CONTACT_PRESSURE, wall.name, level, LATERAL_TITLE[record])
        return sheet.calc(
            code.axial_couple, sheet.calc(code.moment_at_base, moment_knm, shear_kn, height_mm), lever_mm
        )


def _with_whole_shear(action: Action, storey: Storey) -> Action:
    """Oblique walls that share the load by zones add up to less than the storey's shear, but the base takes it all."""
    x, y = cos_deg(action.direction_deg), sin_deg(action.direction_deg)
    wind_kn = math.hypot(x * (storey.wind_shear_x_kn or 0.0), y * (storey.wind_shear_y_kn or 0.0))
    whole_kn = wind_kn if action.kind == "wind" else float(storey.seismic_shear_kn)
    carried_kn = float(np.hypot(*action.shears_kn.T).sum())
    return (
        replace(action, shears_kn=action.shears_kn * whole_kn / carried_kn)
        if 0 < carried_kn < whole_kn
        else action
    )
