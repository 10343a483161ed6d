"""What all drawings of one building share: its parts, its grid lines and one scale."""

from collections.abc import Mapping
from functools import cached_property

import shapely
from shapely.ops import polylabel

from tairyoku.model.axes import Axis, axes_of
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import Line, Shape, polygons
from tairyoku.project.base import Point
from tairyoku.report.views.canvas import Box, Canvas, View, strips_length, svg_of
from tairyoku.report.views.dimensions import draw_axes
from tairyoku.report.views.parts import Part, Parts
from tairyoku.report.views.style import THIN
from tairyoku.text import Language, Text

# Pixels to the millimetre at which the book prints 1/100.
HUNDREDTH = 1 / 23.5
LEAST_SCALE = HUNDREDTH / 1.8
"""A drawing that would be smaller is cut into strips."""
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

    @property
    def plan_scale(self) -> float:
        """In pixels to the millimetre."""
        return self._plan_layout[0]

    @cached_property
    def _plan_layout(self) -> tuple[float, int]:
        """The scale and the number of strips. Two plans fit a page, unless that would be smaller than 1/100."""
        (left, bottom), (right, top) = self.corners
        width, height = max(right - left, 1000), max(top - bottom, 1000)
        whole = min(max(min(540 / width, 370 / height), HUNDREDTH), strips_length(1) / width, 740 / height)
        cut = ((min(HUNDREDTH, strips_length(n) / width, (880 / n - 110) / height), n) for n in (2, 3, 4))
        best = max(cut, key=lambda layout: layout[0])
        return best if whole < LEAST_SCALE and best[0] > 1.25 * whole else (whole, 1)

    def heights(self, top_mm: float) -> list[tuple[str, float]]:
        """Returns the foot of level 1 and the tops of the levels up to a height, each with its name."""
        tops = [(self.say("層 {n}", "L{n}", n=one.number), float(one.top_mm)) for one in self.model.levels]
        return [(self.say("脚部", "Base"), 0.0), *(top for top in tops if top[1] <= top_mm + 1)]

    def plan(self) -> Canvas:
        """Returns a plan with only the grid on it."""
        canvas = Canvas(self.corners, *self._plan_layout)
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


def middle_of(shape: Shape) -> Line:
    """Returns a point well inside it, for a label."""
    point = shape.centroid if shape.buffer(-200).contains(shape.centroid) else polylabel(shape, 50)
    return Line((point.x, point.y), (point.x, point.y))
