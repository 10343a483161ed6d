"""The way down from the two ends of an upper braced or sheathed wall, to the heads of CLT walls or to the ground."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tairyoku.model.beams import beam_under, static_shares
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.elements import Key
from tairyoku.model.supports import Upright
from tairyoku.model.transfers import place_on
from tairyoku.model.walls import CltPier, FramePier, in_line
from tairyoku.project.base import Point


@dataclass(frozen=True)
class BaySeat:
    """Its forces are downward, per unit of the bay's shear along its own angle."""

    bay: FramePier
    on_piers: Sequence[tuple[float, CltPier, float]]
    """With the place on each, from its centre along the angle of its wall's lowest row."""
    on_ground: Sequence[tuple[float, Point]]
    lost: Sequence[Point]
    """Where a level that has CLT walls has nothing under it. It is taken straight down from there."""
    off_mm: float
    """The furthest that it stands from the centre line of a CLT wall right under it."""

    @property
    def carriers(self) -> list[CltPier]:
        return list(dict.fromkeys(pier for _, pier, _ in self.on_piers))


class _End(NamedTuple):
    share: float
    point: Point
    pier: CltPier | None = None
    lost: Point | None = None
    off_mm: float = 0.0


def over_clt(model: BuildingModel) -> Iterator[BaySeat]:
    """Yields one for each frame wall whose overturning reaches a CLT wall, or may."""
    for bay in model.frame_piers if model.clt_walls else ():
        ends = [
            end
            for share, point in zip((-1.0, 1.0), bay.couple_points, strict=True)
            for end in _way_down(model, bay, bay.level, _End(share, point))
        ]
        if not any(end.pier or end.lost for end in ends):
            continue
        # An end that is moved onto the centre line of what carries it must not change the moment.
        arm_mm = sum(end.share * bay.line.local(end.point)[0] for end in ends)
        length_mm = float(bay.length_mm)
        couple = float(model.level(bay.level).height_mm) / (arm_mm if arm_mm > length_mm / 2 else length_mm)
        yield BaySeat(
            bay,
            [(couple * end.share, end.pier, place_on(end.pier, end.point)) for end in ends if end.pier],
            [(couple * end.share, end.point) for end in ends if not end.pier],
            list(dict.fromkeys(end.lost for end in ends if end.lost)),
            max(end.off_mm for end in ends),
        )


def fits_frames(model: BuildingModel) -> bool:
    """Whether the solver of frames can take the whole building."""
    return (
        model.config.lateral.distribution == "diaphragm"
        and all(pier.held for pier in model.clt_piers)
        and all(one.fits_piers for one in model.lintels)
    )


def bay_seats(model: BuildingModel) -> list[BaySeat]:
    """Returns those that the analyses put on CLT walls. Any other's overturning goes straight to the foundation."""
    found = [one for one in over_clt(model) if one.on_piers]
    return found if found and fits_frames(model) else []


def landed_forces(
    seats: Sequence[BaySeat], shears_kn: Mapping[Key, float]
) -> dict[CltPier, tuple[float, float]]:
    """Returns the moment about each pier's centre and the compression that these shears put on its head."""
    found: dict[CltPier, tuple[float, float]] = defaultdict(lambda: (0.0, 0.0))
    for seat in seats:
        for per_shear, pier, place_mm in seat.on_piers:
            force_kn, (knm, kn) = per_shear * float(shears_kn.get(seat.bay.key, 0.0)), found[pier]
            found[pier] = knm + force_kn * place_mm / 1e3, kn + force_kn
    return dict(found)


def _way_down(model: BuildingModel, bay: FramePier, level: int, end: _End) -> Iterator[_End]:
    """Follows a force at the foot of a level."""
    if level == 1:
        yield end
        return
    supports = model.beam_rests[level - 1]
    if upright := _upright_under(model, bay, level - 1, end.point):
        steps = [(upright, end._replace(off_mm=upright.line.distance_mm(end.point)))]
    elif beam := beam_under(end.point, supports):
        shares = static_shares(beam, end.point, supports)
        steps = [(bearer, _End(end.share * part, at, lost=end.lost)) for part, bearer, at in shares]
    else:
        has_clt = any(isinstance(pier, CltPier) for pier in model.piers_on[level - 1])
        yield from _way_down(model, bay, level - 1, end._replace(lost=end.point) if has_clt else end)
        return
    for bearer, step in (one for one in steps if abs(one[1].share) > 1e-9):
        if isinstance(bearer, CltPier):
            on_axis = bearer.line.point(bearer.line.local(step.point)[0])
            yield step._replace(point=on_axis, pier=bearer)
        else:
            point = bearer.point if isinstance(bearer, Post) else step.point
            yield from _way_down(model, bay, level - 1, step._replace(point=point, off_mm=0.0))


def _upright_under(model: BuildingModel, bay: FramePier, level: int, point: Point) -> Upright | None:
    """Of several, a CLT wall in the bay's own line takes it, which is the way that overturns that wall."""

    def rank(one: Upright) -> tuple[bool, bool, int, float]:
        return (
            not (isinstance(one, CltPier) and in_line(one.row, bay.row)),
            not isinstance(one, Post),
            round(one.line.distance_mm(point)),
            round(math.dist(one.line.point(one.line.nearest_mm(bay.point)), bay.point), 3),
        )

    return min((one for one in model.uprights_on[level] if one.line.meets(point)), key=rank, default=None)
