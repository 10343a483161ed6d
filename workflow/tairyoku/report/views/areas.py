"""The area diagrams of the wall quantity: each floor, its outer quarters, and the two elevations."""

import re
from collections.abc import Iterator, Sequence

import shapely

from tairyoku.model.geometry import Line
from tairyoku.project.base import Point
from tairyoku.report.views import style
from tairyoku.report.views.canvas import Canvas, View
from tairyoku.report.views.dimensions import draw_axes
from tairyoku.report.views.scene import Scene, middle_of, rings_of, view_of
from tairyoku.report.views.style import GREY, INK, Pen
from tairyoku.tables.prescriptive import AreaPart, CountedWall, QuarterWalls, StoreyWalls, direction_title
from tairyoku.tables.results import Results
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg

_FLOOR = Text(
    "層 {level} の床面積 {area:.2f} m² の求積図（符号と面積）と、壁の符号・倍率（破線は準耐力壁等）",
    "Level {level}: the floor area of {area:.2f} m² by parts, each with its area, and each wall with its multiplier (dashed: quasi walls)",
)
_ELEVATION = Text(
    "{direction}の風に対する見付面積の求積図（符号と面積 m²。灰色は算入しない部分）",
    "The elevation that meets wind {direction}, by parts, in m² (grey: not counted)",
)
_QUARTERS = Text(
    "層 {level}・{direction}の側端部分と、その方向の耐力壁（数字は壁量 cm）",
    "Level {level}, {direction}: the outer quarters, and the shear walls that way with their quantity in cm",
)
_CUT = Text("層 {level} の床 + 1.35 m（上 {area:.2f} m²）", "L{level} floor + 1.35 m: {area:.2f} m²")
_SIDE = Text(
    "側 {side}：{area:.2f} m²、充足率 {ratio:.2f}", "Side {side}: {area:.2f} m², sufficiency {ratio:.2f}"
)
_TINTS = ("#e4e7eb", "#d6e9f5", "#fdeecb", "#d3eee5")


def area_diagrams(scene: Scene, results: Results) -> Iterator[View]:
    parts, walls, storeys = results.read(AreaPart), results.read(CountedWall), results.read(StoreyWalls)
    floors = [part for part in parts if part.kind == "floor"]
    for level in sorted({part.level for part in floors}):
        own, canvas = [part for part in floors if part.level == level], scene.plan()
        for part in own:
            _part(canvas, part, _TINTS[1])
        for wall in walls:
            if wall.level == level:
                _wall(canvas, wall, f"{wall.wall} ×{wall.multiplier:.3g}")
        caption = _FLOOR.format(level=level, area=sum(part.area_m2 for part in own))
        yield view_of(f"floor_area_level_{level}", caption, [canvas])
    for number, direction_deg in enumerate(sorted({row.direction_deg for row in storeys})):
        if own := [part for part in parts if part.direction_deg == direction_deg]:
            canvas = _elevation(scene, own, [row for row in storeys if row.direction_deg == direction_deg])
            caption = _ELEVATION.format(direction=direction_title(direction_deg))
            yield view_of(f"wind_area_{'xy'[number]}", caption, [canvas])


def _elevation(scene: Scene, parts: Sequence[AreaPart], storeys: Sequence[StoreyWalls]) -> Canvas:
    corners = [corner for part in parts for corner in _ring(part)]
    left, bottom, right, top = shapely.MultiPoint(corners).bounds
    canvas = Canvas(corners, min(scene.plan_scale, 420 / (right - left), 500 / (top - bottom)))
    across = {0.0: "Y", 90.0: "X"}.get(storeys[0].direction_deg)
    draw_axes(canvas, [(one.name, one.at_mm) for one in scene.axes if one.kind == across], "X", near=16)
    draw_axes(canvas, scene.heights(top), "Y", near=16, is_level=True)
    for part in parts:
        _part(canvas, part, _TINTS[part.level and 1 + (part.level - 1) % 3])
    for row in storeys:
        if heights := [y for part in parts if part.level == row.level for y in part.y_mm]:
            end = right + 8 / canvas.scale, min(heights)
            canvas.line([(left, end[1]), end], Pen(INK, 0.7, dash="6 3"))
            canvas.text(
                end, _CUT.format(level=row.level, area=row.elevation_m2).pick(scene.language), align=0
            )
    return canvas


def quarter_plans(scene: Scene, results: Results) -> Iterator[View]:
    parts, walls, quarters = results.read(AreaPart), results.read(CountedWall), results.read(QuarterWalls)
    for level, direction_deg in dict.fromkeys((row.level, row.direction_deg) for row in quarters):
        own = [shapely.Polygon(_ring(part)) for part in parts if (part.kind, part.level) == ("floor", level)]
        canvas = scene.plan()
        canvas.area(rings_of(shapely.union_all(own, grid_size=1)), style.THIN)
        for side in quarters:
            if (side.level, side.direction_deg) == (level, direction_deg):
                pieces = list(_pieces(_ring(side)))
                canvas.area(pieces, Pen(GREY, 0.5, _TINTS[2], opacity=0.7, is_avoided=False))
                words = _SIDE.format(side=side.side, area=side.area_m2, ratio=side.sufficiency).pick(
                    scene.language
                )
                middle = middle_of(max(map(shapely.Polygon, pieces), key=lambda piece: piece.area))
                canvas.label(middle, *re.split("、|, ", words), is_inside=True)
        for wall in walls:
            share = cos_deg(wall.angle_deg - direction_deg) ** 2
            if wall.level == level and not wall.quasi and share > 1e-9:
                _wall(canvas, wall, f"{wall.quantity_cm * share:.0f}")
        caption = _QUARTERS.format(level=level, direction=direction_title(direction_deg))
        yield view_of(f"quarters_level_{level}_{'xy'[direction_deg >= 90]}", caption, [canvas])


def _part(canvas: Canvas, part: AreaPart, tint: str) -> None:
    """Its dimensions are in the table, as a thin part has no room for them."""
    canvas.area([_ring(part)], Pen(GREY, 0.6, tint, opacity=0.8))
    if part.level:
        centre = shapely.Polygon(_ring(part)).centroid.coords[0]
        canvas.label(Line(centre, centre), f"{part.mark}: {part.area_m2:.2f}", is_inside=True)


def _wall(canvas: Canvas, wall: CountedWall, label: str) -> None:
    dx, dy = wall.length_mm / 2 * cos_deg(wall.angle_deg), wall.length_mm / 2 * sin_deg(wall.angle_deg)
    line = Line((wall.x_mm - dx, wall.y_mm - dy), (wall.x_mm + dx, wall.y_mm + dy))
    pen = Pen("#b36b00", 3, dash="4 2") if wall.quasi else Pen(style.BLUE, 5)
    canvas.line([line.start, line.end], pen)
    canvas.label(line, label, colour=pen.stroke)


def _ring(row: AreaPart | QuarterWalls) -> list[Point]:
    return list(zip(row.x_mm, row.y_mm, strict=True))


def _pieces(corners: Sequence[Point]) -> Iterator[Sequence[Point]]:
    while corners:
        end = corners.index(corners[0], 1) + 1
        yield corners[:end]
        corners = corners[end:]
