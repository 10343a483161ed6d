"""A sheet of SVG on which labels find free places. It is drawn on in mm, with y upwards."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import Literal

import numpy as np

from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import Line
from tairyoku.project.base import Point
from tairyoku.report.fonts import FAMILY
from tairyoku.report.layout import em
from tairyoku.report.views.style import INK, THIN, Pen
from tairyoku.text import Text

PAGE_WIDTH = 740
"""In pixels: the text width of an A4 page."""
_TYPE = 10.0
_LEADING = 1.2
_LONGEST_EM = 18
# Labels may stand this far outside what is drawn.
_MARGIN = 110
_STRIP, _OVERLAP, _GUTTER = 600, 70, 20
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Box = tuple[float, float, float, float]
"""Left, top, right and bottom, in pixels."""


@dataclass(frozen=True)
class View:
    name: str
    caption: Text
    svg: str


@dataclass(frozen=True)
class _Label:
    lines: Sequence[str]
    beside: Line
    """In pixels."""
    gap: float
    colour: str
    is_bold: bool
    is_inside: bool
    attributes: str


class Canvas:
    def __init__(self, points: Iterable[Point], pixels_per_mm: float, strips: int = 1) -> None:
        """One that is wider than a page is cut into `strips`, one under another."""
        self._strips = strips
        xs, ys = zip(*points, strict=True)
        self.scale = pixels_per_mm
        self._left_mm, self._top_mm = float(min(xs)), float(max(ys))
        self.width, self.height = (float(max(mm) - min(mm)) * pixels_per_mm for mm in (xs, ys))
        self._parts: list[str] = []
        self._labels: list[_Label] = []
        self._attributes = ""
        size = math.ceil(self.height) + 2 * _MARGIN, math.ceil(self.width) + 2 * _MARGIN
        self._drawn, self._written = np.zeros(size, dtype=bool), np.zeros(size, dtype=bool)
        self._box = [0.0, 0.0, self.width, self.height]
        self.texts: list[Box] = []
        self.left_out = 0
        """How many labels found no room."""

    def pixel(self, point: Point) -> Point:
        return (float(point[0]) - self._left_mm) * self.scale, (self._top_mm - float(point[1])) * self.scale

    def point(self, x: float, y: float) -> Point:
        """Returns the place of a pixel."""
        return self._left_mm + x / self.scale, self._top_mm - y / self.scale

    @contextmanager
    def element(self, element: ElementId | None, tooltip: str) -> Iterator[None]:
        """What is drawn and labelled within belongs to one element, which a page can point at."""
        self._attributes = f' aria-label="{_escaped(tooltip)}"'
        if element:
            key = f"{element.kind}|{element.name}|{element.level or ''}"
            self._attributes += f' data-element="{_escaped(key)}"'
        self._parts.append(f"<g{self._attributes}>")
        yield
        self._parts.append("</g>")
        self._attributes = ""

    def line(self, points: Sequence[Point], pen: Pen) -> None:
        self._path([points], pen, "")

    def area(self, rings: Sequence[Sequence[Point]], pen: Pen) -> None:
        self._path(rings, pen, "Z")

    def _path(self, rings: Sequence[Sequence[Point]], pen: Pen, close: str) -> None:
        if not (runs := [[self.pixel(point) for point in ring] for ring in rings if ring]):
            return
        data = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in run) + close for run in runs)
        self._parts.append(f'<path d="{data}"{pen.attributes}/>')
        for run in runs:
            xs, ys = zip(*run, strict=True)
            self._grow((min(xs), min(ys), max(xs), max(ys)))
            for start, end in pairwise(run + run[: len(close)]) if pen.is_avoided else ():
                self._occupy(start, end, pen.width)

    def mark(self, point: Point, shape: Literal["square", "circle"], size: float, pen: Pen) -> None:
        """Draws a symbol whose size is in pixels. No label covers it."""
        (x, y), half = self.pixel(point), size / 2
        rounding = f' rx="{half:g}"' if shape == "circle" else ""
        self._rectangle(box := (x - half, y - half, x + half, y + half), rounding + pen.attributes)
        self._written[self._cells(box)] = True

    def bubble(self, point: Point, name: str) -> None:
        (x, y), half = self.pixel(point), bubble_width(name) / 2
        self._rectangle(
            (x - half, y - 9, x + half, y + 9), f' rx="9" fill="white" stroke="{INK}" stroke-width="0.6"'
        )
        self.text(point, name)
        self._written[self._cells((x - half, y - 9, x + half, y + 9))] = True

    def text(
        self, point: Point, text: str, *, upright: bool = False, align: float = 0.5, is_bold: bool = False
    ) -> None:
        """Writes at a fixed place, which is `align` of the way along the text."""
        (x, y), shift = self.pixel(point), (0.5 - align) * text_width(text)
        label = _Label([_short(text)], Line((x, y), (x, y)), 0, INK, is_bold, False, "")
        self._write(label, (x, y - shift) if upright else (x + shift, y), upright)

    def fits(self, point: Point, text: str, *, upright: bool = False) -> bool:
        return not self._written[self._cells(_box([text], self.pixel(point), upright))].any()

    def label(
        self,
        beside: Line,
        *lines: str,
        gap: float = 4,
        colour: str = INK,
        is_bold: bool = False,
        is_inside: bool = False,
    ) -> None:
        """Asks for a label `gap` pixels from a line or point, or inside a panel that reaches so far from its axis."""
        if shown := [_short(line) for line in lines if line]:
            place = Line(self.pixel(beside.start), self.pixel(beside.end))
            self._labels.append(_Label(shown, place, gap, colour, is_bold, is_inside, self._attributes))

    def finish(self) -> tuple[str, Box]:
        """Places the labels, and returns all that is drawn with the box around it."""
        # A point has few places near it, and a line many.
        for label in sorted(self._labels, key=lambda one: one.beside.length_mm > 0 and not one.is_inside):
            self._place(label)
        self._labels.clear()
        left, top, right, bottom = self._box
        body, box = "".join(self._parts), (left - 4, top - 4, right + 4, bottom + 4)
        return (body, box) if self._strips == 1 else _in_strips(body, box, self._strips)

    def _place(self, label: _Label) -> None:
        best: tuple[float, Point, bool] | None = None
        for order, (centre, upright) in enumerate(_near(label)):
            if (cost := self._cost(label, centre, upright)) is not None and (
                not best or cost + order < best[0]
            ):
                best = cost + order, centre, upright
            if best and best[0] <= order:
                break
        if best:
            self._write(label, *best[1:])
            return
        anchor = label.beside.at(0.5)
        for centres in _further(label, anchor):
            costs = ((self._cost(label, centre, False), centre) for centre in centres)
            if free := [(cost, centre) for cost, centre in costs if cost is not None]:
                centre = min(free)[1]
                left, top, right, bottom = _box(label.lines, centre, False)
                edge = min(max(anchor[0], left), right), min(max(anchor[1], top), bottom)
                self.line([self.point(*anchor), self.point(*edge)], THIN)
                self._occupy(anchor, edge, 1)
                self._write(label, centre, False)
                return
        self.left_out += 1

    def _cost(self, label: _Label, centre: Point, upright: bool) -> float | None:
        """Returns how much drawing a label would cover there, or nothing where it cannot stand."""
        box = _box(label.lines, centre, upright)
        if min(box[:2]) < -_MARGIN or box[2] > self.width + _MARGIN or box[3] > self.height + _MARGIN:
            return None
        cells = self._cells(box)
        return None if self._written[cells].any() else float(np.count_nonzero(self._drawn[cells]))

    def _write(self, label: _Label, centre: Point, upright: bool) -> None:
        box, (x, y) = _box(label.lines, centre, upright), centre
        self._written[self._cells(box)] = True
        self.texts.append(box)
        self._grow(box)
        style = f' fill="{label.colour}"' * (label.colour != INK) + ' font-weight="bold"' * label.is_bold
        self._parts.append(f"<g{label.attributes}>")
        if self._drawn[self._cells(box)].any():
            self._rectangle(box, ' fill="white" fill-opacity="0.8"')
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' * upright
        for number, text in enumerate(label.lines):
            base = y + ((number - (len(label.lines) - 1) / 2) * _LEADING + 0.37) * _TYPE
            self._parts.append(f'<text x="{x:.1f}" y="{base:.1f}"{turn}{style}>{_escaped(text)}</text>')
        self._parts.append("</g>")

    def _rectangle(self, box: Box, attributes: str) -> None:
        left, top, right, bottom = box
        size = f'width="{right - left:.1f}" height="{bottom - top:.1f}"'
        self._parts.append(f'<rect x="{left:.1f}" y="{top:.1f}" {size}{attributes}/>')
        self._grow(box)

    def _cells(self, box: Box) -> tuple[slice, slice]:
        left, top, right, bottom = (max(round(pixel) + _MARGIN, 0) for pixel in box)
        return slice(top, bottom), slice(left, right)

    def _occupy(self, start: Point, end: Point, width: float) -> None:
        is_square = min(abs(end[0] - start[0]), abs(end[1] - start[1])) < 2
        line, steps, half = (
            Line(start, end),
            1 if is_square else math.ceil(math.dist(start, end) / 4),
            width / 2,
        )
        for (x0, y0), (x1, y1) in pairwise(line.at(step / steps) for step in range(steps + 1)):
            box = min(x0, x1) - half, min(y0, y1) - half, max(x0, x1) + half + 1, max(y0, y1) + half + 1
            self._drawn[self._cells(box)] = True

    def _grow(self, box: Box) -> None:
        self._box = [pick(pair) for pick, *pair in zip((min, min, max, max), self._box, box, strict=True)]


def strips_length(strips: int) -> float:
    """Returns how many pixels of a drawing so many strips hold, beside its dimensions."""
    return strips * (_STRIP - _OVERLAP) + _OVERLAP


def _in_strips(body: str, box: Box, count: int) -> tuple[str, Box]:
    """Each strip repeats the dimensions on the left, and enough of the one before for no label to be cut in both."""
    left, top, right, bottom = box
    gutter, height = -_GUTTER - left, bottom - top
    width = (right + _GUTTER + (count - 1) * _OVERLAP) / count

    def window(x: float, y: float, start: float, size: float) -> str:
        place = f'x="{x:.1f}" y="{y:.1f}" width="{size:.1f}" height="{height:.1f}"'
        return f'<svg {place} viewBox="{start:.1f} {top:.1f} {size:.1f} {height:.1f}">{body}</svg>'

    parts = [
        window(0, n * height, left, gutter)
        + window(gutter, n * height, n * (width - _OVERLAP) - _GUTTER, width)
        for n in range(count)
    ]
    return "".join(parts), (0, 0, gutter + width, count * height)


def text_width(text: str) -> float:
    return em(_short(text)) * _TYPE


def bubble_width(name: str) -> float:
    return max(text_width(name) + 7, 18)


def svg_of(rows: Sequence[Sequence[tuple[str, Box]]]) -> str:
    """Joins finished canvases in rows. Those of a row stand on one line."""
    parts, width, y = [], 0.0, 0.0
    for row in rows:
        height, x = max(box[3] - box[1] for _, box in row), 0.0
        for body, box in row:
            parts.append(f'<g transform="translate({x - box[0]:.1f} {y + height - box[3]:.1f})">{body}</g>')
            x += box[2] - box[0]
        width, y = max(width, x), y + height
    size = math.ceil(width), math.ceil(y)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}">'.format(
            *size
        )
        + f'<rect width="{size[0]}" height="{size[1]}" fill="white"/>'
        + f'<g font-family="{FAMILY}, sans-serif" font-size="{_TYPE:g}" text-anchor="middle" fill="{INK}" '
        + f'fill-rule="evenodd" stroke-linejoin="round">{"".join(parts)}</g></svg>'
    )


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text)).replace("\n", "&#10;")


def _short(text: str) -> str:
    """A long name keeps both its ends, as names often differ only in the last letters."""
    text = " ".join(text.split())
    for kept in range(_LONGEST_EM * 2, 0, -1):
        if em(text) <= _LONGEST_EM:
            break
        text = f"{text[:kept]}…{text[-kept:]}" if len(text) > 2 * kept + 1 else text
    return text


def _size(lines: Sequence[str], upright: bool) -> Point:
    size = max(map(text_width, lines)) + 3, len(lines) * _LEADING * _TYPE
    return size[::-1] if upright else size


def _box(lines: Sequence[str], centre: Point, upright: bool) -> Box:
    (width, height), (x, y) = _size(lines, upright), centre
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _near(label: _Label) -> Iterator[tuple[Point, bool]]:
    """Yields the centres at which a label needs no leader, the best first, and whether it is upright."""
    line, (width, height) = label.beside, _size(label.lines, False)
    if label.is_inside:
        x, y = line.at(0.5)
        # In a panel that is too narrow for it, it stands upright.
        upright = height < width > line.length_mm + 2 > 2 and label.gap > width / 2
        for down in (0, -1, 1, -2, 2):
            yield (x, y + down * 0.7 * _TYPE), upright
    elif not line.length_mm:
        for across, down in ((1, -1), (1, 1), (-1, -1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1)):
            x, y = line.start
            yield (x + across * (label.gap + width / 2), y + down * (label.gap + height / 2)), False
    else:
        cos, sin = line.direction
        upright = abs(cos) < 0.2
        width, height = _size(label.lines, upright)
        off = label.gap + (abs(sin) * width + abs(cos) * height) / 2
        # Above a line, or to the left of an upright one, as on a drawing.
        first = math.copysign(1, sin if upright else -cos)
        for share in (0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86):
            for side in (first, -first):
                yield line.point(share * line.length_mm, side * off), upright


def _further(label: _Label, anchor: Point) -> Iterator[list[Point]]:
    """Yields rings of centres, ever further away."""
    width, height = _size(label.lines, False)
    for radius in range(14, 150, 11):
        angles = (math.tau * (step + 0.5) / 20 for step in range(20))
        yield [
            (
                anchor[0] + (radius + width / 2) * math.cos(one),
                anchor[1] + (radius + height / 2) * math.sin(one),
            )
            for one in angles
        ]
