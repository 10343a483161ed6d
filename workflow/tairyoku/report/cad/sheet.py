"""One sheet with the plans of every level: a row of walls and columns, a row of beams, and the legend."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely

from tairyoku.files.cad.entities import XY, Entity, bounds
from tairyoku.model.axes import axes_of
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line
from tairyoku.project.building import Building
from tairyoku.project.cad import convention
from tairyoku.project.cad.convention import BEAMS, COLUMNS, FOUNDATION_BEAMS, FRAME, OUTLINE, UNDERLAY, WALLS
from tairyoku.project.cad.labels import REACH_OF_LABEL_MM, inert
from tairyoku.report.cad.grid import grid_entities
from tairyoku.report.cad.legend import Legend
from tairyoku.report.cad.lettering import COLUMN_MM, HEIGHT_MM, Lettering, shape_of, text
from tairyoku.report.cad.members import DrawnRow, Origins, drawn_rows, ends_of, made_columns

_STEP_MM = 1000
_OPENING_MM = 160.0


class Sheet:
    def __init__(self, config: Building, origins: Origins) -> None:
        self.config, self.origins, self.model = config, origins, BuildingModel(config)
        self.rows = list(drawn_rows(config, origins))
        self.legend = Legend(config, self.rows)
        outlines = [one for level in self.model.levels for one in self._outlines(level.number)]
        points = [point for row in self.rows for point in row.points] + [one.points[0] for one in outlines]
        low, high = bounds(points or [(0, 0), (9100, 9100)])
        lines = [Line(row.points[0], row.points[-1]) for row in self.rows]
        self.grid = list(grid_entities(axes_of(self.model), lines, low, high))
        # With room to draw beyond the present plan.
        low, high = bounds([low, high, *(point for entity in self.grid for point in entity.points)])
        self.low = _rounded(low[0] - 1000), _rounded(low[1] - 1500)
        self.high = _rounded(high[0] + 2500), _rounded(high[1] + 3000)

    def entities(self) -> list[Entity]:
        """The members come last, in the order of their lists, which the import keeps."""
        numbers = [level.number for level in self.model.levels]
        has_columns = self.config.columns or not self.model.frame_piers
        subject = convention.WITH_COLUMNS if has_columns else convention.WITHOUT_COLUMNS
        upper: list[tuple[str, int | None]] = [(subject, number) for number in numbers]
        lower: list[tuple[str, int | None]] = [
            (BEAMS.word.ja, number) for number in numbers if self.config.members
        ]
        if self.config.foundation:
            (lower or upper).append((FOUNDATION_BEAMS.word.ja, None))
        width, height = (self.high[n] - self.low[n] + _STEP_MM for n in (0, 1))
        drawn: list[Entity] = []
        members: dict[int, list[Entity]] = {}
        for line, plans in enumerate((upper, lower)):
            for place, (subject, level) in enumerate(plans):
                # The first plan lies at the building's own coordinates.
                shift = place * width, -line * height
                kinds = convention.PLAN_KINDS[subject]
                own = {
                    i: row for i, row in enumerate(self.rows) if row.kind in kinds and row.levels[0] == level
                }
                rest, labelled = self._plan(subject, level, list(own.values()))
                drawn += _shifted(rest, shift)
                members |= {index: _shifted(pair, shift) for index, pair in zip(own, labelled, strict=True)}
        corner = self.low[0] + len(upper) * width, self.high[1]
        room = height * (2 if lower and len(lower) <= len(upper) else 1) - _STEP_MM
        drawn += self.legend.entities(corner, room)
        return drawn + [entity for index in sorted(members) for entity in members[index]]

    def _plan(
        self, subject: str, level: int | None, rows: Sequence[DrawnRow]
    ) -> tuple[list[Entity], list[list[Entity]]]:
        """Returns all but the members, and each member with its label."""
        under = self._underlay(subject, level)
        obstacles = [*(row.points for row in rows), *(points for points, _ in under if len(points) < 3)]
        faint = [*(one.points for one in self.grid if one.form == "line"), *(points for points, _ in under)]
        lettering = Lettering(obstacles, faint)
        for entity in self.grid:
            if entity.form == "text":
                lettering.reserve(entity)
        tree, labelled = shapely.STRtree([shape_of(row.points) for row in rows]), {}
        # Columns first, as their labels have the fewest places.
        for index, row in sorted(enumerate(rows), key=lambda pair: pair[1].kind is not COLUMNS):
            near = tree.query(shape_of(row.points), "dwithin", 2 * REACH_OF_LABEL_MM)
            rivals = [rows[other].points for other in near if other != index and rows[other].kind is row.kind]
            layer, words = self.legend.layer_of(row), self.legend.label_of(row)
            mark = (
                Entity("solid", layer, _square(row.points[0]))
                if row.kind is COLUMNS
                else Entity("line", layer, row.points)
            )
            labelled[index] = [
                mark,
                lettering.label(row.kind.label_layer, words, row.points, rivals, row.is_directed),
            ]
        rest = [*self._frame(subject, level), *self.grid, *(self._outlines(level) if level else ())]
        for points, name in under:
            corners = _square(points[0]) if len(points) == 1 else points
            rest += _loop(UNDERLAY, corners) if len(corners) > 2 else [Entity("line", UNDERLAY, corners)]
            if name:
                rest.append(lettering.label(UNDERLAY, inert(name), points[:2], ()))
        return rest, [labelled[index] for index in range(len(rows))]

    def _frame(self, subject: str, level: int | None) -> Iterator[Entity]:
        (left, bottom), (right, top) = self.low, self.high
        yield from _loop(FRAME, ((left, bottom), (right, bottom), (right, top), (left, top)))
        title = subject
        if level:
            title = f"層 {level} {subject}（{self.model.level(level).storey}階{'の上' * (subject == BEAMS.word.ja)}）"
        yield text(FRAME, title, (left + 500, top - 900), 2 * HEIGHT_MM)
        # Far from the members, so that it is not moved along with one.
        x, y = left + 500, bottom + 500
        yield Entity("circle", FRAME, ((x, y),), convention.BASE_RADIUS_MM)
        yield text(FRAME, f"基準点 ({x:.0f}, {y:.0f})", (x + 450, y - HEIGHT_MM / 2))

    def _outlines(self, level: int) -> Iterator[Entity]:
        row = self.model.level(level).row
        for corners in (row.outline_mm, row.outer_wall_mm, *(zone.outline_mm for zone in row.zones)):
            yield from _loop(OUTLINE, [(float(x), float(y)) for x, y in corners])

    def _underlay(self, subject: str, level: int | None) -> list[tuple[tuple[XY, ...], str]]:
        """Returns the points and names of what a plan shows, but does not hold."""
        number, holds_walls = level or 1, WALLS in convention.PLAN_KINDS[subject]
        made = [one for one in made_columns(self.config, self.origins) if one.level == number]
        found: list[tuple[tuple[XY, ...], str]] = [
            (((float(one.x_mm), float(one.y_mm)),), "") for one in made
        ]
        standing = [row for row in self.rows if row.kind in (WALLS, COLUMNS) and number in row.levels]
        if not holds_walls:
            return found + [
                (row.points if row.kind is COLUMNS else _band(row.points[0], row.points[1]), "")
                for row in standing
            ]
        found += [(row.points, f"({row.name})") for row in standing if row.levels[0] != number]
        walls = {(wall.name, wall.level): wall for wall in self.origins["walls"] if wall}
        for opening in self.config.wall_openings:
            if opening.level == number:
                line, offset_mm = Line(*ends_of(walls[opening.wall, number])), float(opening.offset_mm)
                ends = line.point(offset_mm), line.point(offset_mm + float(opening.width_mm))
                found.append((_band(*ends, _OPENING_MM), f"開口 {opening.name}"))
        return found


def _rounded(mm: float) -> float:
    return float(_STEP_MM * math.floor(mm / _STEP_MM))


def _square(centre: XY) -> tuple[XY, ...]:
    return _band((centre[0] - COLUMN_MM / 2, centre[1]), (centre[0] + COLUMN_MM / 2, centre[1]))


def _band(start: XY, end: XY, width_mm: float = COLUMN_MM) -> tuple[XY, ...]:
    line, half = Line(start, end), width_mm / 2
    return tuple(
        line.point(*corner)
        for corner in ((0, -half), (line.length_mm, -half), (line.length_mm, half), (0, half))
    )


def _loop(layer: str, corners: Sequence[XY]) -> list[Entity]:
    return [Entity("line", layer, ends) for ends in pairwise([*corners, *corners[:1]])]


def _shifted(entities: Sequence[Entity], shift: XY) -> list[Entity]:
    return [
        replace(one, points=tuple((x + shift[0], y + shift[1]) for x, y in one.points)) for one in entities
    ]
