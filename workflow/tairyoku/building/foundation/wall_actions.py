"""What the walls do to the foundation under earthquake, wind and the mechanism."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.wall_shears import is_one_way
from tairyoku.codes import soil as code
from tairyoku.mechanics.grillage import Vector
from tairyoku.model.bay_seats import BaySeat, bay_seats, landed_forces
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import Key
from tairyoku.model.transfers import added_forces, transfers
from tairyoku.model.walls import CltPier, FramePier, Pier
from tairyoku.tables.lateral import WallForce, WallMechanism
from tairyoku.tables.lintels import FrameFoot
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

Lateral = Literal["seismic", "wind", "mechanism"]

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
# That of the default directions, which have each axis and both diagonals.
_WIDEST_STEP_DEG = 45


@dataclass(frozen=True)
class Action:
    """Under load towards `direction_deg`; the opposite sense negates it, unless it is `framed`."""

    kind: Lateral
    direction_deg: float
    load: Vector
    shears_kn: Vector
    """Along X and Y, on each connected piece of the foundation."""
    couples_kn: list[float]
    """The steps that stand for it in the audit trail."""
    framed: bool = False
    """Whether lintels join the walls. Each sense is then an action of its own."""


class _Foot(NamedTuple):
    shear_kn: float
    moment_knm: float
    axial_kn: float = 0.0
    """The compression that lintels add."""


@dataclass(frozen=True)
class Lever:
    """How one level of a wall loads the foundation."""

    takes_moment: bool
    """A CLT wall's moment at level 1 holds all above it. Each level of a frame wall acts alone, on its columns."""
    height_mm: float
    """Over which the shear adds to the moment."""
    length_mm: float
    unit_couple: Vector
    unit_shear: Vector

    def couple_kn(self, shear_kn: float, moment_knm: float) -> float:
        moment_knm = float(moment_knm) if self.takes_moment else 0.0
        return code.axial_couple(
            code.moment_at_base(moment_knm, float(shear_kn), float(self.height_mm)), float(self.length_mm)
        )

    def recorded_couple_kn(self, sheet: Sheet, shear_kn: float, moment_knm: float) -> float:
        at_base = sheet.calc(
            code.moment_at_base, moment_knm if self.takes_moment else 0.0, shear_kn, self.height_mm
        )
        return sheet.calc(code.axial_couple, at_base, self.length_mm)


class WallActions:
    def __init__(self, model: FoundationModel, workspace: Workspace) -> None:
        self.model, self.workspace = model, workspace
        piers = model.building.piers
        self.walls = {pier.key: pier for pier in piers if pier.level == 1 or isinstance(pier, FramePier)}
        self._levers = {key: _lever(model, pier) for key, pier in self.walls.items()}
        self._seats = bay_seats(model.building)
        for seat in self._seats:
            self._levers[seat.bay.key] = _beside_clt(model, self._levers[seat.bay.key], seat)
        self._transfers = transfers(model.building)
        self.walls |= {one.pier.key: one.pier for one in self._transfers}

    def first_stage(self, rows: Sequence[WallForce], storeys: Sequence[Storey]) -> Iterator[Action]:
        """Leaves out a load that some wall has no force for."""
        framed = is_one_way(rows)
        if not framed and self.model.building.frame_piers:
            rows = list(_with_own_moments(rows, self.model.building))
        # Without the solver of frames, the walls below have been handed the moments of those that start above.
        walls = self.walls if framed else self._levers
        for kind in ("seismic", "wind"):
            by_direction: dict[float, dict[Key, _Foot]] = defaultdict(dict)
            for row in rows:
                if row.load == kind and (row.wall, row.level) in walls:
                    by_direction[float(row.direction_deg)][row.wall, row.level] = _Foot(
                        row.shear_kn, row.moment_knm, row.axial_kn or 0.0
                    )
            if all(len(forces) == len(walls) for forces in by_direction.values()):
                yield from (
                    _with_whole_shear(action, storeys[0])
                    for action in self._actions(kind, by_direction, framed)
                )

    def mechanism(
        self,
        clt: Sequence[WallMechanism],
        frames: Sequence[FrameWall],
        feet: Sequence[FrameFoot],
        directions_deg: Sequence[float],
    ) -> Iterator[Action]:
        """Every wall that the direction moves is at its strength. Nothing where a wall's strength is not known.

        Where lintels join walls, there are actions without them and with them.
        """
        factor = self.model.foundation.frame_wall_overstrength
        strengths = {(row.wall, row.level): (row.shear_kn, row.moment_knm) for row in clt}
        for row in frames:
            if shear_kn := row.mechanism_kn or row.ultimate_kn or (factor and factor * row.allowable_kn):
                strengths[row.wall, row.level] = shear_kn, 0.0
        if not self.walls or not self.walls.keys() <= strengths.keys():
            return
        if not all(row.mechanism_kn or row.ultimate_kn for row in frames):
            self.workspace.sheet(Topic.CONTACT_PRESSURE).note(
                "assumption", _OVERSTRENGTH.format(factor=factor)
            )

        def moved(direction_deg: float, joined: Mapping[tuple[Key, float], _Foot]) -> dict[Key, _Foot]:
            found = {}
            for key, wall in self.walls.items():
                cosine = cos_deg(wall.angle_deg - direction_deg)
                sense = math.copysign(1, cosine) if abs(cosine) > _SQUARE_COSINE else 0.0
                found[key] = joined.get((key, sense), _Foot(*(sense * force for force in strengths[key])))
            return self._with_walls_above(found)

        directions_deg = _filled(directions_deg)
        yield from self._actions("mechanism", {float(one): moved(one, {}) for one in directions_deg}, False)
        if joined := {
            (self.model.building.clt_walls[row.wall][0].key, float(row.sense)): _Foot(
                row.shear_kn, row.moment_knm, row.axial_kn
            )
            for row in feet
        }:
            both = [float(one + sense) % 360 for one in directions_deg for sense in (0, 180)]
            yield from self._actions("mechanism", {one: moved(one, joined) for one in both}, True)

    def _with_walls_above(self, feet: dict[Key, _Foot]) -> dict[Key, _Foot]:
        """Adds to each wall's axial force that of the walls which stand on it. One that is not moved takes their moment too."""
        still = {key for key, foot in feet.items() if not foot.moment_knm}

        def add(name: str, moment_knm: float, added_kn: float) -> None:
            key = self.model.building.clt_walls[name][0].key
            shear_kn, own_knm, own_kn = feet[key]
            feet[key] = _Foot(shear_kn, own_knm + moment_knm * (key in still), own_kn + added_kn)

        shears_kn = {key: foot.shear_kn for key, foot in feet.items()}
        for pier, (moment_knm, added_kn) in landed_forces(self._seats, shears_kn).items():
            add(pier.name, moment_knm + added_kn * float(pier.offset_mm) / 1e3, added_kn)
        own = {key[0]: feet[key][1:] for key in (one.pier.key for one in self._transfers) if any(feet[key])}
        for name, forces in added_forces(self._transfers, own).items():
            add(name, *forces)
        return feet

    def _through_columns(self, feet: Mapping[Key, _Foot]) -> Vector:
        """Returns the load of the walls that start above level 1, but for what they put on other walls."""
        load = np.zeros(self.model.grillage.load_size)
        for one in (one for one in self._transfers if one.pier.key in feet):
            for force_kn, path in zip(one.forces_kn(*feet[one.pier.key][1:]), one.paths, strict=True):
                for share, point in path.on_ground:
                    load += 1e3 * force_kn * share * self.model.under_point(point)
        return load

    def _actions(
        self, kind: Lateral, by_direction: Mapping[float, Mapping[Key, _Foot]], framed: bool
    ) -> Iterator[Action]:
        if not by_direction:
            return
        couples_kn = {
            direction: {key: lever.couple_kn(*forces[key][:2]) for key, lever in self._levers.items()}
            for direction, forces in by_direction.items()
        }
        steps = []
        for key, lever in self._levers.items():
            largest = max(by_direction, key=lambda direction: abs(couples_kn[direction][key]))
            sheet = self.workspace.sheet(Topic.CONTACT_PRESSURE, *key, LATERAL_TITLE[kind])
            steps.append(lever.recorded_couple_kn(sheet, *map(abs, by_direction[largest][key][:2])))
        steps += [foot.axial_kn for forces in by_direction.values() for foot in forces.values() if framed]
        raised = [one.pier.key for one in self._transfers]
        steps += [
            forces[key].moment_knm for forces in by_direction.values() for key in raised if key in forces
        ]
        for direction_deg, forces in sorted(by_direction.items()):
            load = self._through_columns(forces)
            shears_kn = np.zeros((self.model.grillage.piece_count, 2))
            for key, lever in self._levers.items():
                load += 1e3 * couples_kn[direction_deg][key] * lever.unit_couple
                shears_kn += float(forces[key][0]) * lever.unit_shear
                if axial_kn := float(forces[key].axial_kn):
                    load += 1e3 * axial_kn * self.model.under_wall(key[0])
            yield Action(kind, direction_deg, load, shears_kn, steps, framed)


def gaps_deg(directions_deg: Sequence[float]) -> list[tuple[float, float]]:
    """Returns each direction, in either sense, with the angle from it to the next."""
    axes = sorted({float(one) % 180 for one in directions_deg})
    return [(one, round(after - one, 6)) for one, after in pairwise([*axes, axes[0] + 180])]


def _filled(directions_deg: Sequence[float]) -> list[float]:
    """Between two listed directions the walls of both reach their mechanism together, which loads a corner most."""
    found = list(directions_deg)
    for start, width in gaps_deg(directions_deg):
        count = math.ceil(width / _WIDEST_STEP_DEG)
        found += [round(start + width * index / count, 6) % 180 for index in range(1, count)]
    return found


def _with_own_moments(rows: Sequence[WallForce], building: BuildingModel) -> Iterator[WallForce]:
    """A CLT wall's moment holds that of the frame walls over it, but those load the foundation by themselves."""
    shears = {(row.wall, row.level, row.load, row.direction_deg): row.shear_kn for row in rows}
    for row in rows:
        if row.level == 1 and row.wall in building.clt_walls:
            moment_knmm = sum(
                pier.sense * shears[*pier.key, row.load, row.direction_deg] * pier.lever_mm
                for pier in building.clt_walls[row.wall]
            )
            yield replace(row, moment_knm=moment_knmm / 1e3)
        else:
            yield row


def _lever(model: FoundationModel, wall: Pier) -> Lever:
    start, end = wall.couple_points
    is_clt = isinstance(wall, CltPier)
    height_mm = 0.0 if is_clt else model.building.level(wall.level).height_mm
    unit_shear = np.zeros((model.grillage.piece_count, 2))
    if wall.level == 1:
        height_mm += model.height_under_mm(wall)
        unit_shear[model.piece_under(wall)] = cos_deg(wall.angle_deg), sin_deg(wall.angle_deg)
    length_mm = traced(math.dist(start, end), wall.length_mm)
    return Lever(is_clt, height_mm, length_mm, model.unit_couple(wall), unit_shear)


def _beside_clt(model: FoundationModel, lever: Lever, seat: BaySeat) -> Lever:
    """What a frame wall puts on CLT walls is in their forces, so only the rest goes down by its columns."""
    per_shear = sum(
        (force * model.under_point(point) for force, point in seat.on_ground), 0 * lever.unit_couple
    )
    return replace(lever, unit_couple=per_shear * float(lever.length_mm / lever.height_mm))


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
