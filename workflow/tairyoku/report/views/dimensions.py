"""Grid lines with their bubbles and dimensions, and keys, around a drawing."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from tairyoku.project.base import Point
from tairyoku.report.views.canvas import PAGE_WIDTH, Canvas, bubble_width, text_width
from tairyoku.report.views.style import CENTRE_LINE, GREY, INK, Pen

# In pixels from the edge of the drawing.
_CHAIN, _TOTAL, _BUBBLES = 40, 56, 81
_RULE = Pen(INK, 0.4)
_LEADER = Pen(GREY, 0.5)
_DOT = Pen("none", fill=INK)


def draw_axes(
    canvas: Canvas, axes: Sequence[tuple[str, float]], kind: str, *, near: float = 0, is_level: bool = False
) -> None:
    """Draws named lines at constant X or Y, in order, dimensioned below the drawing or on its left.

    The dimensions stand `near` pixels closer than they do beside a plan, whose labels need the room.
    """
    is_x = kind == "X"

    def at(along: float, out: float) -> Point:
        return canvas.point(along, canvas.height + out - near) if is_x else canvas.point(near - out, along)

    pixels = [canvas.pixel((mm, mm))[not is_x] for _, mm in axes]
    sense, depth = (1, canvas.height - near) if is_x else (-1, canvas.width - near)
    widths = [bubble_width(name) + 2 if is_x else 12 if is_level else 20 for name, _ in axes]
    spread = [sense * one for one in _spread([sense * one for one in pixels], widths)]
    total = _TOTAL if len(axes) > 2 else _CHAIN
    edge = total + _BUBBLES - _TOTAL - 9
    for (name, _), pixel, moved in zip(axes, pixels, spread, strict=True):
        canvas.line([at(pixel, -depth - 8), at(pixel, _CHAIN - 6)], CENTRE_LINE)
        canvas.line([at(pixel, _CHAIN - 6), at(pixel, total + 3), at(moved, edge)], _LEADER)
        canvas.mark(at(pixel, _CHAIN), "circle", 2.4, _DOT)
        if is_level:
            canvas.text(at(moved, edge + 1), name, align=1)
        else:
            canvas.bubble(at(moved, edge + (9 if is_x else bubble_width(name) / 2)), name)
    spans = list(pairwise(zip(pixels, (mm for _, mm in axes), strict=True)))
    chains = [(_CHAIN, spans)] if spans else []
    if len(spans) > 1:
        chains.insert(0, (_TOTAL, [(spans[0][0], spans[-1][1])]))
    for out, chain in chains:
        canvas.line([at(pixels[0], out), at(pixels[-1], out)], _RULE)
        # The long spans first, so that it is a short one whose figure steps aside.
        for (start, start_mm), (end, end_mm) in sorted(chain, key=lambda span: span[0][1] - span[1][1]):
            figure, above = f"{end_mm - start_mm:.0f}", -1 if is_x else 1
            places = [at((start + end) / 2, out + step) for step in (7.6 * above, -7.6 * above, -20, -32)]
            if place := next((one for one in places if canvas.fits(one, figure, upright=not is_x)), None):
                canvas.text(place, figure, upright=not is_x)
            else:
                canvas.left_out += 1


def _spread(places: Sequence[float], widths: Sequence[float]) -> list[float]:
    """Returns the places, in order, moved as little as possible for things of these widths not to overlap."""
    offsets = [0.0, *accumulate((first + second) / 2 for first, second in pairwise(widths))]
    groups: list[list[float]] = []
    for place, offset in zip(places, offsets, strict=False):
        groups.append([place - offset])
        while len(groups) > 1 and sum(groups[-2]) / len(groups[-2]) > sum(groups[-1]) / len(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    means = [sum(group) / len(group) for group in groups for _ in group]
    return [mean + offset for mean, offset in zip(means, offsets, strict=False)]


def key(entries: Sequence[tuple[Pen, str]], width: float) -> Canvas:
    """Returns a key to the pens, in lines of at most `width` pixels. A pen with a fill shows as a patch."""
    canvas, x, y = Canvas([(0, 0)], 1.0), 0.0, -8.0
    for pen, text in entries:
        room = 22 + text_width(text) + 10
        if x and x + room > min(width, PAGE_WIDTH):
            x, y = 0.0, y - 15
        if pen.fill == "none":
            canvas.line([(x, y), (x + 18, y)], pen)
        elif pen.fill == "white":
            canvas.mark((x + 13, y), "circle", 7, pen)
        else:
            canvas.area([[(x + 5, y - 4), (x + 17, y - 4), (x + 17, y + 4), (x + 5, y + 4)]], pen)
        canvas.text((x + 21, y), text, align=0)
        x += room
    return canvas
