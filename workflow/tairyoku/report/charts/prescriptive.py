"""The area diagrams of the wall quantity: each floor, its outer quarters, and the two elevations."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import altair as alt
import shapely

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.prescriptive import AreaPart, CountedWall, QuarterWalls, StoreyWalls, direction_title
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.topics import Topic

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
_CUT = Text(
    "層 {level} の床 + 1.35 m（これより上 {area:.2f} m²）",
    "Floor of level {level} + 1.35 m ({area:.2f} m² above)",
)
_SIDE = Text(
    "側 {side}：{area:.2f} m²、充足率 {ratio:.2f}", "Side {side}: {area:.2f} m², sufficiency {ratio:.2f}"
)
_TINTS = ("#e4e7eb", "#d6e9f5", "#fdeecb", "#d3eee5")

Corner = tuple[float, float]


class _Sheet:
    """One undistorted drawing, built up in layers."""

    def __init__(self, parts: Sequence[AreaPart], x_title: str, y_title: str) -> None:
        xs, ys = [x for part in parts for x in part.x_mm], [y for part in parts for y in part.y_mm]
        x_scale, y_scale, self.width, self.height = style.plan_frame(xs, ys)
        self.x = alt.X("x:Q", scale=x_scale, title=x_title, axis=alt.Axis(grid=False))
        self.y = alt.Y("y:Q", scale=y_scale, title=y_title, axis=alt.Axis(grid=False))
        self.layers: list[Any] = []

    def fill(self, rings: Iterable[Sequence[Corner]], colour: str, stroke: str = style.GREY) -> None:
        points = [{"x": x, "y": y, "ring": number} for number, ring in enumerate(rings) for x, y in ring]
        mark = alt.Chart(style.in_order(points)).mark_line(fill=colour, stroke=stroke, strokeWidth=0.8)
        self.layers.append(mark.encode(self.x, self.y, order="point:Q", detail="ring:N"))

    def lines(self, rows: Iterable[dict[str, float]], **mark: Any) -> None:
        self.layers.append(
            alt.Chart(style.data(rows)).mark_rule(**mark).encode(self.x, self.y, x2="x2:Q", y2="y2:Q")
        )

    def labels(self, rows: Iterable[tuple[Corner, str]], **mark: Any) -> None:
        data = style.data({"x": x, "y": y, "label": label} for (x, y), label in rows)
        self.layers.append(alt.Chart(data).mark_text(**mark).encode(self.x, self.y, text="label:N"))

    def walls(self, walls: Sequence[tuple[CountedWall, str]]) -> None:
        """A quasi wall is labelled on the other side, as it may share its place with a shear wall."""
        for quasi, colour, side in ((False, style.BLUE, 1), (True, style.ORANGE, -1)):
            some = [(wall, label) for wall, label in walls if wall.quasi == quasi]
            self.lines(
                (_ends(wall) for wall, _ in some),
                color=colour,
                strokeWidth=3 if quasi else 5,
                strokeDash=[4, 2] if quasi else [1, 0],
            )
            for is_flat in (True, False):
                rows = [
                    ((wall.x_mm, wall.y_mm), label)
                    for wall, label in some
                    if (abs(cos_deg(wall.angle_deg)) > 0.7) == is_flat
                ]
                self.labels(rows, fontSize=8, color=colour, dy=-9 * side, angle=0 if is_flat else 270)

    def chart(self) -> Any:
        return alt.layer(*self.layers).properties(width=self.width, height=self.height)


def figures(workspace: Workspace) -> Iterator[Figure]:
    parts, walls, storeys = workspace.read(AreaPart), workspace.read(CountedWall), workspace.read(StoreyWalls)
    floors, quarters = [part for part in parts if part.kind == "floor"], workspace.read(QuarterWalls)
    for level in sorted({part.level for part in floors}):
        own, sheet = [part for part in floors if part.level == level], _Sheet(floors, "X (mm)", "Y (mm)")
        sheet.fill(map(_ring, own), _TINTS[1])
        sheet.walls([(wall, f"{wall.wall} ×{wall.multiplier:.3g}") for wall in walls if wall.level == level])
        sheet.labels(
            (_mark(part, 0.27 if part.lower_m > 2.5 else 0.5) for part in own), fontSize=10, color=style.INK
        )
        caption = _FLOOR.format(level=level, area=sum(part.area_m2 for part in own))
        yield Figure(f"floor_area_level_{level}", Topic.REQUIRED_WALLS, caption, sheet.chart())
    for number, direction_deg in enumerate(sorted({row.direction_deg for row in storeys})):
        chart = _elevation(
            [part for part in parts if part.direction_deg == direction_deg],
            [row for row in storeys if row.direction_deg == direction_deg],
            {0.0: "Y (mm)", 90.0: "X (mm)"}.get(direction_deg, "mm"),
            workspace.language,
        )
        caption = _ELEVATION.format(direction=direction_title(direction_deg))
        yield Figure(f"wind_area_{'xy'[number]}", Topic.REQUIRED_WALLS, caption, chart)
    for row in storeys:
        sides = [one for one in quarters if (one.level, one.direction_deg) == (row.level, row.direction_deg)]
        yield Figure(
            f"quarters_level_{row.level}_{'xy'[row.direction_deg >= 90]}",
            Topic.WALL_BALANCE,
            _QUARTERS.format(level=row.level, direction=direction_title(row.direction_deg)),
            _quarters(floors, sides, [wall for wall in walls if wall.level == row.level], workspace.language),
        )


def _elevation(
    parts: Sequence[AreaPart], storeys: Sequence[StoreyWalls], x_title: str, language: Language
) -> Any:
    sheet = _Sheet(
        parts, x_title, Text("層 1 の脚部からの高さ (mm)", "Above the foot of level 1 (mm)").pick(language)
    )
    for level in sorted({part.level for part in parts}):
        sheet.fill(
            (_ring(part) for part in parts if part.level == level), _TINTS[level and 1 + (level - 1) % 3]
        )
    left, right = (bound(x for part in parts for x in part.x_mm) for bound in (min, max))
    cuts = [
        (min(heights), _CUT.format(level=row.level, area=row.elevation_m2).pick(language))
        for row in storeys
        if (heights := [y for part in parts if part.level == row.level for y in part.y_mm])
    ]
    sheet.lines(
        ({"x": left, "x2": right, "y": z, "y2": z} for z, _ in cuts), color=style.INK, strokeDash=[6, 3]
    )
    sheet.labels(
        (((left, z), label) for z, label in cuts), fontSize=8, align="left", dx=3, dy=7, color=style.INK
    )
    marks = (_mark(part, (0.55, 0.8)[n % 2]) for n, part in enumerate(parts) if part.level)
    sheet.labels(marks, fontSize=10, color=style.INK)
    return sheet.chart()


def _quarters(
    floors: Sequence[AreaPart],
    sides: Sequence[QuarterWalls],
    walls: Sequence[CountedWall],
    language: Language,
) -> Any:
    sheet, direction_deg = _Sheet(floors, "X (mm)", "Y (mm)"), sides[0].direction_deg
    own = [shapely.Polygon(_ring(part)) for part in floors if part.level == sides[0].level]
    whole = shapely.union_all(own, grid_size=1)
    sheet.fill((part.exterior.coords for part in shapely.get_parts(whole)), "white")
    rings = [list(_pieces(_ring(side))) for side in sides]
    sheet.fill((ring for some in rings for ring in some), _TINTS[2])
    shares = [(wall, cos_deg(wall.angle_deg - direction_deg) ** 2) for wall in walls if not wall.quasi]
    sheet.walls([(wall, f"{wall.quantity_cm * share:.0f}") for wall, share in shares if share > 1e-9])
    labels = [
        (
            _centre(max(some, key=lambda ring: shapely.Polygon(ring).area)),
            _SIDE.format(side=side.side, area=side.area_m2, ratio=side.sufficiency).pick(language),
        )
        for side, some in zip(sides, rings, strict=True)
    ]
    sheet.labels(labels, fontSize=10, color=style.INK, angle=(360 - direction_deg) % 360)
    return sheet.chart()


def _ring(row: AreaPart | QuarterWalls) -> list[Corner]:
    return list(zip(row.x_mm, row.y_mm, strict=True))


def _pieces(corners: Sequence[Corner]) -> Iterator[Sequence[Corner]]:
    while corners:
        end = corners.index(corners[0], 1) + 1
        yield corners[:end]
        corners = corners[end:]


def _centre(ring: Sequence[Corner]) -> Corner:
    centre = shapely.Polygon(ring).centroid
    return centre.x, centre.y


def _mark(part: AreaPart, share: float) -> tuple[Corner, str]:
    """At this share of its width. Its dimensions are in the table, as a thin part has no room for them."""
    x, y = _centre(_ring(part))
    return (x + (share - 0.5) * 500 * (part.lower_m + part.upper_m), y), f"{part.mark}: {part.area_m2:.2f}"


def _ends(wall: CountedWall) -> dict[str, float]:
    dx, dy = wall.length_mm / 2 * cos_deg(wall.angle_deg), wall.length_mm / 2 * sin_deg(wall.angle_deg)
    return {"x": wall.x_mm - dx, "y": wall.y_mm - dy, "x2": wall.x_mm + dx, "y2": wall.y_mm + dy}
