"""An elevation of every line (略軸組図), which the force diagrams are also drawn on."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count

from tairyoku.model.axes import Axis
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.roofs import within
from tairyoku.project.base import Point
from tairyoku.report.views import style
from tairyoku.report.views.canvas import PAGE_WIDTH, Canvas, View, strips_length
from tairyoku.report.views.dimensions import draw_axes
from tairyoku.report.views.parts import WALLS, Part, Role
from tairyoku.report.views.scene import HUNDREDTH, LEAST_SCALE, Scene, view_of
from tairyoku.report.views.solids import braces_of
from tairyoku.report.views.style import GREY, INK, THIN, Pen
from tairyoku.text import NO_TEXT, Text

_FILLS: dict[Role, str] = {
    "foundation": "#e3e7eb", "clt": style.CLT, "lintel": "#f6ebd0", "spandrel": "#f6ebd0",
    "sheathed": style.SHEATHING, "braced": "#e2f1e8",
}  # fmt: skip
# A lintel is as high as the beam beside it, and would be hidden.
_ORDER = ("foundation", *WALLS, "strut", "column", "purlin", "frame", "beam", "lintel", "spandrel")
_FAINT = Pen(GREY, 0.5, "#f3f5f7", is_avoided=False)
# Beside and under each elevation, for its dimensions and its title.
_BESIDE, _UNDER = 110, 106
_SHEET_HEIGHT = 960
_CAPTION = Text("略軸組図　{lines}　単位 mm", "Framing elevations of {lines} (mm)")
_COLUMNS = Text("。特記なき柱は {section}", ". Columns are {section} unless marked")


class Elevation:
    """Seen from the south, or for an X line from the east. Places along it are plan coordinates."""

    def __init__(self, scene: Scene, axis: Axis) -> None:
        self.scene, self.axis = scene, axis
        self._origin_mm = 0.0 if axis.kind == "oblique" else axis.line.start[axis.kind == "X"]
        # The box around a building of one line has no depth, so the direction comes from the kind.
        self._line = axis.line
        if axis.kind != "oblique":
            (x, y), is_x = axis.line.start, axis.kind == "X"
            self._line = Line((x, y), (x + (not is_x), y + is_x))
        own = [part for part in scene.parts if self._holds(part)]
        self.parts = sorted(own, key=lambda part: _ORDER.index(part.role))

    def _holds(self, part: Part) -> bool:
        if self.axis.kind != "oblique":
            return bool(self._line.stretch_of(part.line))
        # Of a long beam under a short wall, it is the wall whose ends are known to be in line.
        first, last = sorted(map(self.along, (part.line.start, part.line.end)))
        in_line = self._line.stretch_of(part.line) or (
            part.line.length_mm and part.line.stretch_of(self._line)
        )
        return bool(in_line) and last >= -REACH_MM and first <= self._line.length_mm + REACH_MM

    @cached_property
    def _ends_mm(self) -> list[float]:
        return [self.along(end) for part in self.parts for end in (part.line.start, part.line.end)]

    def _reaches(self, along_mm: float) -> bool:
        return min(self._ends_mm) - REACH_MM <= along_mm <= max(self._ends_mm) + REACH_MM

    @cached_property
    def _top_level(self) -> int:
        return max(part.element.level or 1 for part in self.parts)

    @property
    def is_framed(self) -> bool:
        return any(part.role in (*WALLS, "beam", "column") for part in self.parts)

    def along(self, point: Point) -> float:
        return self._origin_mm + self._line.local(point)[0]

    def corners(self, part: Part) -> list[Point]:
        """Returns its outline: the top of its start and end, then their feet in reverse."""
        half = 0.0 if part.line.length_mm else part.width_mm / 2
        top = [
            (self.along(end) + side * half, float(z))
            for end, side, z in zip((part.line.start, part.line.end), (-1, 1), part.tops_mm, strict=True)
        ]
        return [*top, *((x, z - part.depth_mm) for x, z in reversed(top))]

    def middle(self, part: Part) -> Line:
        """Returns its axis: upwards for a column, and otherwise from its start to its end."""
        first, second, third, fourth = self.corners(part)
        if part.line.length_mm:
            return Line(Line(first, fourth).at(0.5), Line(second, third).at(0.5))
        return Line(Line(third, fourth).at(0.5), Line(first, second).at(0.5))

    def roof_lines(self) -> Iterator[list[Point]]:
        (left, bottom), (right, top) = self.scene.corners
        reach_mm = right - left + top - bottom
        whole = (
            self._line if self.axis.kind == "oblique" else Line(*map(self._line.point, (-reach_mm, reach_mm)))
        )
        for level in self.scene.model.levels:
            for plane in (plane for roof in level.roofs for plane in roof.planes):
                for line in within(whole, plane.shape):
                    yield [
                        (self.along(at), level.top_mm + plane.height_mm(at)) for at in (line.start, line.end)
                    ]

    def cut_parts(self) -> Iterator[tuple[Part, float, float]]:
        """Yields the beams that cross it where it has none, each with its place and the height of its top there."""
        for part in (part for part in self.scene.parts if (part.element.level or 0) <= self._top_level):
            first, last = (self._line.local(end)[1] for end in (part.line.start, part.line.end))
            meets = first * last <= 0 or min(abs(first), abs(last)) <= REACH_MM
            if part.role in ("beam", "purlin", "foundation") and meets and abs(first - last) > 2 * REACH_MM:
                share = min(max(first / (first - last), 0.0), 1.0)
                point = part.line.at(share)
                is_hidden = any(
                    (one.role, one.element.level) == (part.role, part.element.level) and one.line.meets(point)
                    for one in self.parts
                )
                if not is_hidden and self._reaches(self.along(point)):
                    yield (
                        part,
                        self.along(point),
                        part.tops_mm[0] + share * (part.tops_mm[1] - part.tops_mm[0]),
                    )

    def crossings(self) -> list[tuple[str, float]]:
        """Returns the lines across it within its parts; for an oblique line, its two ends."""
        if self.axis.kind == "oblique":
            ends = self.axis.line.start, self.axis.line.end
            return [(self.scene.model.place(end), self.along(end)) for end in ends]
        return [
            (one.name, one.at_mm)
            for one in self.scene.axes
            if one.kind not in (self.axis.kind, "oblique") and self._reaches(one.at_mm)
        ]

    def extent(self, *, is_faint: bool) -> list[Point]:
        points = [corner for part in self.shown(is_faint=is_faint) for corner in self.corners(part)]
        points += [(along_mm, points[0][1]) for _, along_mm in self.crossings()]
        points.append((points[0][0], float(self.scene.model.level(self._top_level).top_mm)))
        if not is_faint:
            points += [point for line in self.roof_lines() for point in line]
            points += [(along_mm, top_mm - part.depth_mm) for part, along_mm, top_mm in self.cut_parts()]
        return [*points, (points[0][0], 0.0 if is_faint else -self.scene.model.config.base_height_mm)]

    def shown(self, *, is_faint: bool) -> list[Part]:
        return [
            part for part in self.parts if not (is_faint and part.role in ("foundation", "purlin", "strut"))
        ]

    def canvas(self, scale: float, *, is_faint: bool) -> Canvas:
        """Returns it drawn without labels; if `is_faint`, as a ground for forces."""
        scene, extent = self.scene, self.extent(is_faint=is_faint)
        xs, zs = zip(*extent, strict=True)
        canvas, top_mm = Canvas(extent, scale, _strips((max(xs) - min(xs)) * scale)), max(zs)
        heights = scene.heights(top_mm)
        if (base_mm := scene.model.config.base_height_mm) and not is_faint:
            heights.insert(0, ("GL", -base_mm))
        draw_axes(canvas, self.crossings(), "X", near=16)
        draw_axes(canvas, heights, "Y", near=16, is_level=True)
        title = scene.say("{name} 通り", "Line {name}", name=self.axis.name)
        canvas.text(canvas.point(min(canvas.width, PAGE_WIDTH - _BESIDE) / 2, -22), title, is_bold=True)
        for part in self.shown(is_faint=is_faint):
            with canvas.element(part.element, scene.tooltip(part)):
                is_panel = part.role in _FILLS
                pen = Pen(INK, 0.5, _FILLS.get(part.role, "#dcb57c"), is_avoided=not is_panel)
                canvas.area(
                    [self.corners(part)], replace(_FAINT, is_avoided=not is_panel) if is_faint else pen
                )
                for brace in braces_of(part):
                    axis = self.middle(brace)
                    canvas.line([axis.start, axis.end], Pen(GREY, 0.5) if is_faint else Pen("#3f8f63", 1.6))
        for part, along_mm, top_mm in self.cut_parts():
            if not is_faint or part.role == "beam":
                left, right, foot = (
                    along_mm - part.width_mm / 2,
                    along_mm + part.width_mm / 2,
                    top_mm - part.depth_mm,
                )
                corners = [(left, top_mm), (right, top_mm), (right, foot), (left, foot)]
                canvas.area([corners], _FAINT if is_faint else Pen(INK, 0.5, _FILLS.get(part.role, "white")))
        for line in () if is_faint else self.roof_lines():
            canvas.line(line, replace(THIN, width=0.9))
        return canvas

    def write(self, canvas: Canvas, part: Part, *lines: str, colour: str = INK) -> None:
        """Labels a panel within it, and anything else beside it."""
        thickness_mm = part.depth_mm if part.line.length_mm else part.width_mm
        gap = thickness_mm / 2 * canvas.scale + 0.5
        axis, is_inside = self.middle(part), part.role in _FILLS and gap > 4.5 * len(lines)
        if part.element.kind == "lintel" and not is_inside:
            # On the side of its own opening, as a spandrel stands right over the lintel below.
            x, z = axis.at(0.5)
            point = x, z + (gap + 6.5 * len(lines)) / canvas.scale * (1 if part.role == "spandrel" else -1)
            axis, is_inside = Line(point, point), True
        canvas.label(axis, *lines, gap=gap, colour=colour, is_inside=is_inside)


def framed_lines(scene: Scene) -> list[Elevation]:
    """Returns the lines that have a wall or a beam, and those that show a column which no such line does."""
    lines = [one for axis in scene.axes if (one := Elevation(scene, axis)).is_framed]
    kept = [one for one in lines if any(part.role in (*WALLS, "beam") for part in one.parts)]
    for line in lines:
        shown = {part for one in kept for part in one.parts}
        kept += [line] * any(part.role == "column" and part not in shown for part in line.parts)
    return [line for line in lines if line in kept]


def sheets(
    name: str,
    caption: Text,
    lines: Sequence[Elevation],
    annotate: Callable[[Elevation, Canvas], None],
    remark: Text,
    *,
    is_faint: bool = False,
) -> Iterator[View]:
    """Yields elevations at one scale, as many to a sheet as a page holds."""
    if not lines:
        return
    sizes = []
    for line in lines:
        xs, zs = zip(*line.extent(is_faint=is_faint), strict=True)
        sizes.append((max(xs) - min(xs), max(zs) - min(zs)))
    widest, tallest = (max(max(each), 1000) for each in zip(*sizes, strict=True))
    largest = min((PAGE_WIDTH - _BESIDE) / widest, (_SHEET_HEIGHT - _UNDER) / tallest)
    if largest < LEAST_SCALE:
        cut = (min(strips_length(n) / widest, (_SHEET_HEIGHT / n - _UNDER) / tallest) for n in (2, 3))
        largest = max(largest, *cut)
    scales = [min(HUNDREDTH / factor, largest) for factor in (1, 1.2, 1.4, 1.5)]
    scale = min(scales, key=lambda one: len(_pages(lines, sizes, one)))

    def drawn(line: Elevation) -> Canvas:
        annotate(line, canvas := line.canvas(scale, is_faint=is_faint))
        return canvas

    for number, page in enumerate(_pages(lines, sizes, scale), 1):
        names = [line.axis.name for row in page for line in row]
        listed = Text(
            "、".join(names) + " 通り", ("lines " if len(names) > 1 else "line ") + ", ".join(names)
        )
        yield view_of(
            f"{name}_{number}", caption.format(lines=listed) + remark, *([*map(drawn, row)] for row in page)
        )


def _strips(width: float) -> int:
    return (
        1 if width <= PAGE_WIDTH - _BESIDE + 1 else next(n for n in count(2) if strips_length(n) + 1 >= width)
    )


def _pages(
    lines: Sequence[Elevation], sizes_mm: Sequence[Point], scale: float
) -> list[list[list[Elevation]]]:
    """Returns them in order, by page and row."""
    rows: list[list[tuple[Elevation, float]]] = [[]]
    x = 0.0
    for line, (width_mm, height_mm) in zip(lines, sizes_mm, strict=True):
        if (x := x + (width := width_mm * scale + _BESIDE)) > PAGE_WIDTH + 1 and rows[-1]:
            rows.append([])
            x = width
        rows[-1].append((line, (height_mm * scale + _UNDER) * _strips(width_mm * scale)))
    pages: list[list[list[Elevation]]] = [[]]
    y = 0.0
    for row in rows:
        if (y := y + (height := max(height for _, height in row))) > _SHEET_HEIGHT + 1 and pages[-1]:
            pages.append([])
            y = height
        pages[-1].append([line for line, _ in row])
    return pages


def framing_elevations(lines: Sequence[Elevation]) -> Iterator[View]:
    sections = Counter(part.type for line in lines for part in line.parts if part.role == "column")
    usual = max(sections, key=sections.__getitem__, default="")

    def annotate(line: Elevation, canvas: Canvas) -> None:
        for part in line.parts:
            name = part.element.name
            if part.role in WALLS:
                length = f"L {part.line.length_mm:.0f}" * (part.role == "clt")
                line.write(canvas, part, name, part.type, length)
            elif part.role == "column":
                words = name * (name != line.scene.place(part)), part.type * (part.type != usual)
                line.write(canvas, part, " ".join(words).strip())
            elif part.role != "strut":
                line.write(
                    canvas, part, f"{name} {part.type}" if part.role in ("beam", "foundation") else name
                )

    return sheets(
        "elevations", _CAPTION, lines, annotate, _COLUMNS.format(section=usual) if usual else NO_TEXT
    )
