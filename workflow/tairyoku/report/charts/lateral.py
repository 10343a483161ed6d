"""Plans of the walls: with the centres of mass and rigidity, and coloured by ratio."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.charts.wall_elevations import elevations
from tairyoku.report.figure import Figure
from tairyoku.tables.lateral import Centres, WallLayout
from tairyoku.tables.loads import LevelInput
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.entries import Check, by_severity
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.notation import format_ratio
from tairyoku.working.topics import Topic

_WALL_GROUPS = {Topic.WALL_PANELS.key, Topic.PANEL_JOINTS.key}
_MOST_LABELS = 60
_LABEL_PIXELS = 9
_LABEL_WIDTH_PIXELS = 50
# A wall without capacity has no ratio, and is drawn as failing.
_FAILING = 2.0

_PLAN = Text(
    "第 {level} 層の耐力壁と重心・剛心", "Walls of level {level}, with the centres of mass and rigidity"
)
_RATIOS = Text(
    "第 {level} 層の壁パネルと接合部の最大検定比（灰色は未検定の項目がある壁）",
    "Largest ratio of each panel and joint on level {level} (grey where a check is missing)",
)
_WALL, _LENGTH, _ANGLE = Text("壁", "Wall"), Text("長さ (mm)", "Length (mm)"), Text("角度 (°)", "Angle (°)")
_RATIO, _GOVERNING = Text("検定比", "Ratio"), Text("決定する検定", "Governing check")
_MASS, _RIGIDITY = Text("重心", "Centre of mass"), Text("剛心", "Centre of rigidity")


def figures(workspace: Workspace) -> Iterator[Figure]:
    layout, language = workspace.read(WallLayout), workspace.language
    if not layout:
        return
    levels = {row.level: row for row in workspace.read(LevelInput)}
    centres = {row.level: row for row in workspace.read(Centres)}
    checks: dict[int | None, dict[str, list[Check]]] = {}
    for check in workspace.read(Check):
        if check.group in _WALL_GROUPS:
            checks.setdefault(check.level, {}).setdefault(check.element, []).append(check)
    frame = _Frame(layout, list(levels.values()), list(centres.values()))
    for level, floor in levels.items():
        walls = [wall for wall in layout if wall.level == level]
        chart = _wall_plan(frame, floor, walls, centres.get(level), language)
        yield Figure(f"wall_plan_{level}", Topic.ECCENTRICITY, _PLAN.format(level=level), chart)
        if level in checks:
            chart = _ratio_plan(frame, floor, walls, checks[level], language)
            yield Figure(f"wall_ratios_{level}", Topic.PANEL_JOINTS, _RATIOS.format(level=level), chart)
    yield from elevations(workspace, layout, {name for walls in checks.values() for name in walls})


def _ends_m(wall: WallLayout) -> dict[str, float]:
    return {name: float(mm) / 1e3 for name, mm in style.wall_line(wall).items()}


class _Frame:
    """The same axes for every level, in metres."""

    def __init__(
        self, layout: Sequence[WallLayout], levels: Sequence[LevelInput], centres: Sequence[Centres]
    ) -> None:
        ends = [_ends_m(wall) for wall in layout]
        xs = [mm / 1e3 for level in levels for mm in level.outline_x_mm] + [
            row.mass_x_mm / 1e3 for row in centres
        ]
        ys = [mm / 1e3 for level in levels for mm in level.outline_y_mm] + [
            row.mass_y_mm / 1e3 for row in centres
        ]
        xs += [end[name] for end in ends for name in ("x", "x2")] + [
            row.rigidity_x_mm / 1e3 for row in centres
        ]
        ys += [end[name] for end in ends for name in ("y", "y2")] + [
            row.rigidity_y_mm / 1e3 for row in centres
        ]
        x_scale, y_scale, self.width, self.height = style.plan_frame(xs, ys)
        self.x = alt.X("x:Q", scale=x_scale, title="X (m)", axis=alt.Axis(grid=False, tickMinStep=1))
        self.y = alt.Y("y:Q", scale=y_scale, title="Y (m)", axis=alt.Axis(grid=False, tickMinStep=1))
        self.metres_per_pixel = (max(xs) - min(xs)) / self.width
        self.right_strip_m = max(xs) - _LABEL_WIDTH_PIXELS * self.metres_per_pixel

    def marks(self, rows: Sequence[Mapping[str, Any]]) -> Any:
        return alt.Chart(style.data(rows)).encode(x=self.x, y=self.y)

    def walls(self, rows: Sequence[Mapping[str, Any]], **mark: Any) -> Any:
        return (
            self.marks(rows).mark_rule(strokeWidth=5, strokeCap="butt", **mark).encode(x2="x2:Q", y2="y2:Q")
        )

    def drawing(
        self, floor: LevelInput, layers: Sequence[Any], labels: Sequence[tuple[WallLayout, str]]
    ) -> Any:
        """Each label stands beside its wall: above one that runs across the page, else to its right if there is room."""
        corners = list(zip(floor.outline_x_mm, floor.outline_y_mm, strict=True))
        ring = [
            {"x": x / 1e3, "y": y / 1e3, "order": order} for order, (x, y) in enumerate(corners + corners[:1])
        ]
        below = (
            [self.marks(ring).mark_line(color=style.GREY, strokeWidth=1).encode(order="order:Q")]
            if ring
            else []
        )
        placed: dict[str, list[dict[str, Any]]] = {}
        for wall, label in labels if len(labels) <= _MOST_LABELS else ():
            normal_deg = (wall.angle_deg + 45) % 180 - 45
            normal_deg += 90 if normal_deg < 45 or wall.x_mm / 1e3 > self.right_strip_m else -90
            gap_m = _LABEL_PIXELS * self.metres_per_pixel
            align = "center" if abs(normal_deg - 90) < 12 else "right" if normal_deg > 90 else "left"
            x, y = (
                wall.x_mm / 1e3 + gap_m * cos_deg(normal_deg),
                wall.y_mm / 1e3 + 1.4 * gap_m * sin_deg(normal_deg),
            )
            placed.setdefault(align, []).append({"x": x, "y": y, "label": label})
        texts = [
            self.marks(rows).mark_text(align=align, fontSize=11, color=style.INK).encode(text="label:N")
            for align, rows in placed.items()
        ]
        return alt.layer(*below, *layers, *texts).properties(width=self.width, height=self.height)


def _wall_plan(
    frame: _Frame, floor: LevelInput, walls: Sequence[WallLayout], centres: Centres | None, language: Language
) -> Any:
    rows = [
        {**_ends_m(wall), "wall": wall.wall, "length": wall.length_mm, "angle": wall.angle_deg}
        for wall in walls
    ]
    tooltip = [
        alt.Tooltip(field, title=title.pick(language))
        for field, title in (("wall:N", _WALL), ("length:Q", _LENGTH), ("angle:Q", _ANGLE))
    ]
    layers = [frame.walls(rows, color=style.INK).encode(tooltip=tooltip)]
    if centres:
        names = [_MASS.pick(language), _RIGIDITY.pick(language)]
        points = [
            {"x": centres.mass_x_mm / 1e3, "y": centres.mass_y_mm / 1e3, "centre": names[0]},
            {"x": centres.rigidity_x_mm / 1e3, "y": centres.rigidity_y_mm / 1e3, "centre": names[1]},
        ]
        legend = alt.Legend(title=None, orient="top")
        layers.append(
            frame.marks(points)
            .mark_point(size=130, filled=True, opacity=0.9)
            .encode(
                color=alt.Color(
                    "centre:N", scale=alt.Scale(domain=names, range=[style.ORANGE, style.BLUE]), legend=legend
                ),
                shape=alt.Shape(
                    "centre:N", scale=alt.Scale(domain=names, range=["circle", "cross"]), legend=legend
                ),
                tooltip=[
                    alt.Tooltip("centre:N", title=" "),
                    alt.Tooltip("x:Q", title="X (m)"),
                    alt.Tooltip("y:Q", title="Y (m)"),
                ],
            )
        )
    return frame.drawing(floor, layers, [(wall, wall.wall) for wall in walls])


def _ratio_plan(
    frame: _Frame,
    floor: LevelInput,
    walls: Sequence[WallLayout],
    checks: Mapping[str, Sequence[Check]],
    language: Language,
) -> Any:
    judged, unjudged, labels = [], [], []
    for wall in walls:
        own, row = checks.get(wall.wall, []), {**_ends_m(wall), "wall": wall.wall}
        worst = next(iter(by_severity(own)), None)
        if worst is None or (worst.status == "OK" and any(check.status == "not checked" for check in own)):
            unjudged.append(row)
            labels.append((wall, wall.wall))
        else:
            shown = "NG" if worst.ratio is None else format_ratio(worst.ratio)
            ratio = _FAILING if worst.status == "NG" else worst.ratio
            judged.append({**row, "ratio": ratio, "shown": shown, "check": worst.title.pick(language)})
            labels.append((wall, f"{wall.wall} ({shown})"))
    name = alt.Tooltip("wall:N", title=_WALL.pick(language))
    layers = [frame.walls(unjudged, color=style.GREY).encode(tooltip=[name])] if unjudged else []
    if judged:
        layers.append(
            frame.walls(judged).encode(
                color=alt.Color(
                    "ratio:Q",
                    scale=style.ratio_scale(),
                    title=_RATIO.pick(language),
                    legend=alt.Legend(format=".2f"),
                ),
                tooltip=[
                    name,
                    alt.Tooltip("shown:N", title=_RATIO.pick(language)),
                    alt.Tooltip("check:N", title=_GOVERNING.pick(language)),
                ],
            )
        )
    return frame.drawing(floor, layers, labels)
