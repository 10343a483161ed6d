"""Each frame pushed alone: what it puts on the foundation at its mechanism, and how it gets there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from tairyoku.building.pushover.capacity import CRUSHING, keeps_mechanism, why_failed
from tairyoku.building.pushover.models import NoCapacityError, Structure
from tairyoku.building.pushover.whole import Whole
from tairyoku.mechanics.pushover.model import Failure
from tairyoku.mechanics.pushover.stepping import Fineness
from tairyoku.mechanics.wall_frames.analyses import FrameCurve, lowest_floor, push_line
from tairyoku.mechanics.wall_frames.layout import frames_of
from tairyoku.mechanics.wall_frames.members import Members
from tairyoku.mechanics.wall_frames.parts import Point
from tairyoku.tables.lintels import FrameEvent, FrameMember
from tairyoku.text import Text

# Its curve is not tabulated, only its events and its largest forces.
_FINENESS = Fineness(steps=10, bend=0.03)


@dataclass(frozen=True)
class PushedFrame:
    """Its curves are those along its first wall's angle, and against it."""

    name: str
    whole: Whole
    base_shear_kn: float
    """At a load factor of 1."""
    curves: Sequence[FrameCurve]
    unbroken: Sequence[FrameCurve]
    """To the mechanism: the same curves, unless a connector, floor tie or panel gave way."""

    @property
    def weaker(self) -> tuple[int, FrameCurve]:
        """The sense, and its curve."""
        return min(
            zip((1, -1), self.curves, strict=True), key=lambda pair: round(float(pair[1].factors[-1]), 6)
        )


def push_frames(structure: Structure, whole: Whole) -> Iterator[PushedFrame]:
    """Each takes the same share of every storey's shear. Raises `NoCapacityError` where one reaches no limit."""
    for walls, lintels in frames_of(whole.pushed):
        if not lintels:
            continue
        frame = whole.only(walls, lintels)
        name = (
            "–".join(one.name for one in frame.walls)
            if len(walls) < 4
            else f"{frame.walls[0].name}…{frame.walls[-1].name}"
        )
        top = max(one.stack.panels[-1].floor for one in frame.walls)
        shears_kn = [float(storey.qud_kn) for storey in structure.storeys[lowest_floor(frame.pushed) : top]]
        curves = _push(name, frame, shears_kn, structure)
        unbroken = (
            curves if keeps_mechanism(curves) else _push(name, frame.unbreakable(), shears_kn, structure)
        )
        yield PushedFrame(name, frame, shears_kn[0], curves, unbroken)


def _push(name: str, frame: Whole, shears_kn: Sequence[float], structure: Structure) -> list[FrameCurve]:
    curves = []
    for curve in push_line(
        frame.pushed, shears_kn, float(structure.settings.drift_limit_rad), fineness=_FINENESS
    ):
        if isinstance(curve, Failure):
            raise NoCapacityError(
                why_failed(Text("構面 `{name}` ", "frame `{name}`").format(name=name), curve)
            )
        curves.append(curve)
    return curves


def events_of(frame: PushedFrame) -> Iterator[FrameEvent]:
    """Crushing is left out, as it ends nothing and starts early."""
    curve = frame.weaker[1]
    points = np.arange(len(curve.factors))
    for order, event in enumerate((one for one in curve.events if one.kind not in CRUSHING), 1):
        place = frame.whole.occurrence(event)
        yield FrameEvent(
            frame=frame.name,
            order=order,
            event=place.event,
            element=place.wall or "",
            level=place.level,
            displacement_mm=float(np.interp(event.position, points, curve.drifts_mm.sum(1))),
            shear_kn=float(np.interp(event.position, points, curve.factors)) * frame.base_shear_kn,
        )


def members_of(frame: PushedFrame) -> Iterator[FrameMember]:
    sense, curve = frame.weaker
    members = curve.members().states([-1])
    for (wall, panel), pier in members.layout.piers.items():
        model, forces = frame.whole.walls[wall], members.pier(wall, panel)
        length_mm = model.lengths_mm[panel]
        ends = [(pier.foot, pier.segments[0][1]), *((part, top) for part, _, top in pier.segments)]
        yield _member(
            frame,
            members,
            (model.name, model.feet[panel], "pier", length_mm),
            [(pier.x_mm, float(height)) for height in forces.heights_mm],
            (sense * pier.sense * forces.moments_knm[:, 0]).tolist(),
            [(body, (pier.x_mm + side * length_mm / 2, z)) for side in (1, -1) for body, z in ends[::side]],
        )
    for number, coupler in members.layout.couplers.items():
        lintel = frame.whole.lintels[number].loaded.lintel
        depth_mm, faces = (
            float(lintel.row.depth_mm),
            list(zip((coupler.joints[0], coupler.beam), coupler.ends, strict=True)),
        )
        yield _member(
            frame,
            members,
            (lintel.name, lintel.level, lintel.row.kind, depth_mm),
            coupler.ends,
            members.coupler(number).moments_knm[:, 0].tolist(),
            [(body, (x, z + side * depth_mm / 2)) for side in (1, -1) for body, (x, z) in faces[::side]],
        )


def _member(
    frame: PushedFrame,
    members: Members,
    about: tuple[str, int, Literal["pier", "lintel", "spandrel"], float],
    axis: Sequence[Point],
    moments_knm: Sequence[float],
    outline: Sequence[tuple[int, Point]],
) -> FrameMember:
    sense, moves = frame.weaker[0], np.array([members.move_mm(*corner)[:, 0] for corner in outline])
    return FrameMember(
        frame=frame.name,
        element=about[0],
        level=about[1],
        kind=about[2],
        depth_mm=about[3],
        x_mm=tuple(sense * x for x, _ in axis),
        z_mm=tuple(z for _, z in axis),
        moments_knm=tuple(moments_knm),
        outline_x_mm=tuple(sense * x for _, (x, _) in outline),
        outline_z_mm=tuple(z for _, (_, z) in outline),
        moves_x_mm=tuple((sense * moves[:, 0]).tolist()),
        moves_z_mm=tuple(moves[:, 1].tolist()),
    )
