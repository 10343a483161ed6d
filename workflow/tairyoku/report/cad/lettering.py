"""Text in a plan, and places for labels where they collide with nothing and belong to one member."""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Any

import shapely

from tairyoku.files.cad.entities import XY, Entity
from tairyoku.model.geometry import Line, Shape
from tairyoku.project.cad import labels

HEIGHT_MM = 200.0
COLUMN_MM = 120.0
_SMALLEST_MM = 110.0
_GAP_MM = 40.0
_CLEARLY_NEARER_MM = 5.0


def width_mm(words: str, height_mm: float) -> float:
    """In Jw_cad's font, whose Latin letters are half as wide as they are high."""
    return height_mm * sum(1 if unicodedata.east_asian_width(one) in "WFA" else 0.5 for one in words)


def text(layer: str, words: str, start: XY, height_mm: float = HEIGHT_MM, angle_deg: float = 0.0) -> Entity:
    return Entity("text", layer, (start,), height_mm, angle_deg, words)


def centred(
    layer: str, words: str, centre: XY, height_mm: float = HEIGHT_MM, angle_deg: float = 0.0
) -> Entity:
    axis = Line(centre, _step(centre, angle_deg))
    return text(
        layer, words, axis.point(-width_mm(words, height_mm) / 2, -height_mm / 2), height_mm, angle_deg
    )


def shape_of(points: Sequence[XY]) -> Shape:
    return shapely.Point(points[0]) if len(points) == 1 else shapely.LineString(points)


class Lettering:
    """Of one plan. Labels keep clear of each other, of `obstacles` and of `faint` lines, in that order."""

    def __init__(self, obstacles: Sequence[Sequence[XY]], faint: Sequence[Sequence[XY]]) -> None:
        widths = [COLUMN_MM / 2 if len(one) == 1 else 10.0 for one in obstacles]
        shapes = [
            shape_of(one).buffer(mm, cap_style="square") for one, mm in zip(obstacles, widths, strict=True)
        ]
        self._obstacles, self._boxes = shapely.STRtree(shapes), list[Any]()
        self._faint = shapely.STRtree([shape_of(one) for one in faint])

    def reserve(self, entity: Entity) -> Entity:
        self._boxes.append(_box(entity))
        return entity

    def label(
        self,
        layer: str,
        words: str,
        points: Sequence[XY],
        rivals: Sequence[Sequence[XY]],
        is_directed: bool = False,
    ) -> Entity:
        """`rivals` are the other members nearby that the import could take it for."""
        best: tuple[float, Entity] | None = None
        places = (
            _by_column(layer, words, points[0])
            if len(points) == 1
            else _by_line(layer, words, points, is_directed)
        )
        for penalty, entity in places:
            if best and best[0] <= penalty:
                break
            anchor = labels.anchor_of(entity.points[0], entity.size, entity.angle_deg)
            own, *others = (labels.distance_to(one, anchor, entity.angle_deg) for one in (points, *rivals))
            is_own = own is not None and all(mm is None or mm > own + _CLEARLY_NEARER_MM for mm in others)
            box = _box(entity)
            cost = 3 * shapely.intersects(box, self._boxes).sum() + len(
                self._obstacles.query(box, "intersects")
            )
            cost += penalty + 0.15 * bool(len(self._faint.query(box, "intersects"))) if is_own else math.inf
            if best is None or cost < best[0]:
                best = cost, entity
        assert best
        return self.reserve(best[1])


def _step(point: XY, angle_deg: float) -> XY:
    return point[0] + math.cos(math.radians(angle_deg)), point[1] + math.sin(math.radians(angle_deg))


def _box(entity: Entity) -> Shape:
    axis = Line(entity.points[0], _step(entity.points[0], entity.angle_deg))
    right, top = width_mm(entity.text, entity.size) + _GAP_MM, entity.size
    return shapely.Polygon(
        [axis.point(*corner) for corner in ((-_GAP_MM, 0), (right, 0), (right, top), (-_GAP_MM, top))]
    )


def _by_column(layer: str, words: str, centre: XY) -> Iterator[tuple[float, Entity]]:
    """Yields the places for a label, each with a penalty that never falls."""
    clear = COLUMN_MM / 2 + _GAP_MM
    for penalty, height in ((0.0, 0.75 * HEIGHT_MM), (0.2, _SMALLEST_MM)):
        for x in (clear + 10, -clear - 10 - width_mm(words, height)):
            for y in (-clear - height, clear):
                yield penalty, text(layer, words, (centre[0] + x, centre[1] + y), height)
    # On the column itself, where no other can be nearer.
    yield 1.5, text(layer, words, (centre[0] - _SMALLEST_MM / 4, centre[1] - _SMALLEST_MM / 2), _SMALLEST_MM)


def _by_line(
    layer: str, words: str, points: Sequence[XY], is_directed: bool
) -> Iterator[tuple[float, Entity]]:
    """Yields the places for a label, each with a penalty that never falls."""
    line = Line(*points)
    angle_deg = round(math.degrees(math.atan2(line.direction[1], line.direction[0])), 6)
    is_reversed = not -89 < angle_deg <= 91
    if is_reversed:
        line, angle_deg = Line(line.end, line.start), angle_deg + 180
    if is_directed:
        words += " " + (labels.BACKWARD if is_reversed else labels.FORWARD)
    fitting = math.floor((line.length_mm - 2 * COLUMN_MM) / width_mm(words, 1))
    heights = dict.fromkeys((max(min(HEIGHT_MM, fitting), _SMALLEST_MM), _SMALLEST_MM))
    # The last row lies on the line itself.
    for row, penalty in ((0, 0.0), (1, 0.6), (None, 1.5)):
        for smaller, height in enumerate(heights):
            spare = max(line.length_mm - width_mm(words, height) - 2 * COLUMN_MM, 0)
            gap = COLUMN_MM / 2 + 10 + (row or 0) * (height + _GAP_MM)
            for across in (-height / 2,) if row is None else (gap, -gap - height):
                for share in (0.5, 0.25, 0.75, 0, 1, 0.125, 0.375, 0.625, 0.875) if spare else (0,):
                    along = min(COLUMN_MM, line.length_mm / 3) + share * spare
                    yield (
                        penalty + 0.2 * smaller,
                        text(layer, words, line.point(along, across), height, angle_deg % 360),
                    )
