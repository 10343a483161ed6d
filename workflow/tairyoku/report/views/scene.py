"""What all drawings of one building share: its parts, its grid lines and one scale."""

from collections.abc import Mapping
from functools import cached_property

import shapely

from tairyoku.model.axes import Axis, axes_of
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import Shape, polygons
from tairyoku.project.base import Point
from tairyoku.report.views.canvas import Box, Canvas, View, svg_of
from tairyoku.report.views.dimensions import draw_axes
from tairyoku.report.views.parts import Part, Parts
from tairyoku.report.views.style import THIN
from tairyoku.text import Language, Text

# Pixels to the millimetre at which the book prints 1/100.
HUNDREDTH = 1 / 23.5
_LEFT_OUT = Text("（入りきらない記入 {n} 件を省略。表を参照）", " ({n} labels had no room; see the tables)")


class Scene:
    def __init__(
        self, model: BuildingModel, language: Language, chosen: Mapping[ElementId, str] | None = None
    ) -> None:
        self.model, self.language = model, language
        self.parts = list(Parts(model, chosen or {}))
        self.axes: list[Axis] = axes_of(model)

    def say(self, ja: str, en: str, **values: object) -> str:
        return Text(ja, en).format(**values).pick(self.language)

    def place(self, part: Part) -> str:
        return self.model.place(part.line.start, part.line.end)

    def tooltip(self, part: Part, *more: str) -> str:
        return "\n".join(filter(None, (part.element.name, part.type, self.place(part), *more)))

    @cached_property
    def corners(self) -> tuple[Point, Point]:
        """Of the box around every plan."""
        points = [end for part in self.parts for end in (part.line.start, part.line.end)]
        points += [end for axis in self.axes for end in (axis.line.start, axis.line.end)]
        for level in self.model.levels:
            points += map(tuple, shapely.get_coordinates(level.surface)) if level.row.outline_mm else ()
        left, bottom, right, top = shapely.MultiPoint(points).bounds
        return (left, bottom), (right, top)

    def plan(self) -> Canvas:
        """Returns a plan with only the grid on it. Two fit a page, unless that would be smaller than 1/100."""
        (left, bottom), (right, top) = self.corners
        width, height = max(right - left, 1000), max(top - bottom, 1000)
        scale = min(max(min(540 / width, 370 / height), HUNDREDTH), 600 / width, 740 / height)
        canvas = Canvas(self.corners, scale)
        for kind in ("X", "Y"):
            draw_axes(canvas, [(one.name, one.at_mm) for one in self.axes if one.kind == kind], kind)
        return canvas

    def outline(self, canvas: Canvas, level: int) -> None:
        canvas.area(rings_of(self.model.level(level).outline), THIN)


def rings_of(shape: Shape) -> list[list[Point]]:
    return [list(ring.coords)[:-1] for part in polygons(shape) for ring in (part.exterior, *part.interiors)]


def view_of(name: str, caption: Text, *rows: list[Canvas]) -> View:
    finished: list[list[tuple[str, Box]]] = [[canvas.finish() for canvas in row] for row in rows]
    left_out = sum(canvas.left_out for row in rows for canvas in row)
    return View(name, caption + _LEFT_OUT.format(n=left_out) if left_out else caption, svg_of(finished))
