"""The whole building as its pushover takes it: CLT walls, the lintels that join them, and frame walls."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

from tairyoku.building.loaded_lintels import LoadedLintel
from tairyoku.building.pushover.capacity import Occurrence
from tairyoku.building.pushover.models import (
    CRUSHING_SHARE,
    NoCapacityError,
    Structure,
    WallModel,
    connectors_of,
)
from tairyoku.codes.clt_walls import panel_moment, ultimate_panel_shear
from tairyoku.mechanics.pushover.model import Event, SpringLaw, StackElement
from tairyoku.mechanics.wall_frames.layout import frame_alone
from tairyoku.mechanics.wall_frames.model import Coupler, FloorTie, Press, ShearWall, Walls, elastic
from tairyoku.model.elements import Key
from tairyoku.model.walls import FramePier
from tairyoku.tables.connections import Connection, Variant
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.text import Text

Member = TypeVar("Member", StackElement, Coupler)
_NO_BACKBONE = Text(
    "壁の種類 {names} に荷重変形関係がありません。`backbone` か、Pu と δu の下限値が得られる `series` を入力してください。",
    "Wall type {names} has no backbone. Give its `backbone`, or a `series` that has lower limits of Pu and δu.",
)


@dataclass(frozen=True)
class LintelModel:
    loaded: LoadedLintel
    coupler: Coupler
    connections: tuple[Connection, ...]


@dataclass(frozen=True)
class Whole:
    walls: Sequence[WallModel]
    lintels: Sequence[LintelModel] = ()
    bays: Sequence[tuple[FramePier, FrameWall]] = ()
    presses: Mapping[Key, tuple[Press, ...]] = field(default_factory=dict)

    @staticmethod
    def of(structure: Structure, tie_downs: Variant = "design", connectors: Variant = "design") -> "Whole":
        """Floor ties and the lintels' connectors vary as the walls' connectors do."""
        walls = structure.models(tie_downs, connectors)
        if lacking := sorted({str(pier.row.type) for pier, row in structure.bays if not row.spring_kn}):
            raise NoCapacityError(_NO_BACKBONE.format(names=", ".join(lacking)))
        return Whole(
            walls,
            [_lintel(structure, one, connectors) for one in structure.lintels],
            structure.bays,
            structure.presses,
        )

    @cached_property
    def pushed(self) -> Walls:
        return Walls(
            tuple(one.stack for one in self.walls),
            tuple(one.coupler for one in self.lintels),
            tuple(_shear_wall(pier, row, self.presses.get(pier.key, ())) for pier, row in self.bays),
        )

    @property
    def connections(self) -> list[Connection]:
        return [row for group in (self.walls, self.lintels) for one in group for row in one.connections]

    @property
    def inputs(self) -> list[object]:
        """For the audit trail."""
        lintels = [(one.connections, one.loaded.lintel.row, one.loaded.lintel.type) for one in self.lintels]
        return [
            [one.inputs for one in self.walls],
            lintels,
            [(pier.row, pier.type, row) for pier, row in self.bays],
        ]

    def occurrence(self, event: Event) -> Occurrence:
        if event.wall is not None and event.wall >= len(self.walls):
            return Occurrence(event.kind, *self.bays[event.wall - len(self.walls)][0].key)
        if event.lintel is None:
            return Occurrence.of(event, self.walls)
        return Occurrence(event.kind, *self.lintels[event.lintel].loaded.lintel.key)

    def bare(self) -> "Whole":
        return replace(self, lintels=())

    def only(self, walls: Sequence[int], lintels: Sequence[int]) -> "Whole":
        """One frame of it."""
        alone = frame_alone(self.pushed, walls, lintels)
        kept = [
            replace(self.lintels[number], coupler=one)
            for number, one in zip(lintels, alone.couplers, strict=True)
        ]
        return Whole(
            [replace(self.walls[number], stack=one) for number, one in zip(walls, alone.stacks, strict=True)],
            kept,
        )

    def unbreakable(self) -> "Whole":
        """With its panels, shear connectors and floor ties elastic, to show the force that each has to carry."""
        walls = [
            replace(one, stack=replace(one.stack, panels=tuple(map(_unbreakable, one.stack.panels))))
            for one in self.walls
        ]
        lintels = [
            replace(one, coupler=replace(_unbreakable(one.coupler), tie=_unbreakable_tie(one.coupler.tie)))
            for one in self.lintels
        ]
        return replace(self, walls=walls, lintels=lintels)

    def uncracked(self) -> "Whole | None":
        """Returns it unbreakable, with each corner that may crack held at its strength; None where there is none."""
        if not any(one.loaded.may_crack for one in self.lintels):
            return None
        lintels = [
            replace(one, coupler=one.loaded.uncracked(one.coupler, _bending_knmm(one.loaded)))
            if one.loaded.may_crack
            else one
            for one in self.lintels
        ]
        return replace(self, lintels=lintels).unbreakable()


def _unbreakable_tie(tie: FloorTie) -> FloorTie:
    return replace(tie, law=_elastic(tie.law), brittle_kn=math.inf)


def _unbreakable(member: Member) -> Member:
    return replace(
        member,
        connector=_elastic(member.connector),
        bending_strength_knmm=math.inf,
        shear_strength_kn=math.inf,
        brittle_connector_kn=math.inf,
    )


def _elastic(law: SpringLaw | None) -> SpringLaw | None:
    return law and elastic(
        max(force / slip for slip, force in zip(law.corners_mm, law.forces_kn, strict=True))
    )


def _shear_wall(pier: FramePier, row: FrameWall, presses: tuple[Press, ...]) -> ShearWall:
    law = SpringLaw(
        tuple(map(float, row.spring_mm)), tuple(map(float, row.spring_kn)), float(row.spring_mm[-1])
    )
    x_mm, y_mm = map(float, pier.point)
    return ShearWall(x_mm, y_mm, float(pier.angle_deg), pier.level, float(pier.height_mm), law, presses)


def _bending_knmm(loaded: LoadedLintel) -> float:
    material = loaded.material
    section = material.fb_in_plane_n_per_mm2, material.thickness_mm, loaded.lintel.row.depth_mm
    return 1e3 * float(panel_moment(3, *section))


def _lintel(structure: Structure, loaded: LoadedLintel, variant: Variant) -> LintelModel:
    joint, material = loaded.lintel.type, loaded.material
    rows, connector, brittle_kn, tie = [], None, math.inf, FloorTie()
    if not loaded.stays_whole:
        rows.append(structure.connector(joint.shear_connector, variant))
        connector, brittle_kn = connectors_of(rows[-1], int(joint.shear_connector_count))
    if joint.floor_tie:
        rows.append(structure.connector(joint.floor_tie, variant))
        tie = FloorTie(*connectors_of(rows[-1], int(joint.floor_tie_count)))
    section = float(material.thickness_mm), float(loaded.lintel.row.depth_mm)
    fc = float(material.fc_n_per_mm2)
    coupler = replace(
        loaded.coupler(list(structure.walls), CRUSHING_SHARE * loaded.bearing_n_per_mm2, connector, tie),
        # A cracked end bears on the lintel's own section, whose crushing is then that of its bed.
        bending_strength_knmm=math.inf if loaded.may_crack else _bending_knmm(loaded),
        squash_kn=fc * math.prod(section) / 1e3,
        shear_strength_kn=ultimate_panel_shear(float(material.fs_in_plane_n_per_mm2), *section),
        brittle_connector_kn=brittle_kn,
    )
    if loaded.stays_whole:
        # It pulls too, and its corners are what fails.
        squash_kn = min(fc, float(material.ft_n_per_mm2)) * math.prod(section) / 1e3
        coupler = replace(
            loaded.uncracked(coupler),
            bending_strength_knmm=coupler.bending_strength_knmm / float(joint.corner_factor),
            squash_kn=squash_kn / float(joint.corner_factor),
        )
    return LintelModel(loaded, coupler, tuple(rows))
