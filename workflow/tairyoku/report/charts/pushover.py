"""Pushover curves with Qun, and Qu against Qun all round the compass."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.charts.polar import polar_chart
from tairyoku.report.figure import Figure
from tairyoku.tables.pushover import (
    EVENT_LABELS,
    SENSE_LABELS,
    EventName,
    StoreyEvent,
    StoreyPoint,
    SummedPoint,
    WallEvent,
    WallLimit,
    WallPoint,
    YieldOrder,
)
from tairyoku.tables.ultimate import UltimateCapacity
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

_MOST_NAMED = 20
_MOST_DIRECTIONS = 8
_COLOURS = [style.BLUE, style.ORANGE, style.GREEN, style.PINK, style.SKY, style.INK, "#8c6d31", style.GREY]

_WALLS = Text(
    "各壁の増分解析（第 {level} 層のせん断力と、その層の事象・限界）。破線は最初の壁が限界に達する変位",
    "Pushover of each wall: the shear on level {level}, with that level's events and each wall's limit. "
    "The dashed line is the first wall's limit",
)
_SUMS = Text(
    "各壁の曲線の cos² の和（実線、終点が Qu）と Qun（破線）",
    "The cos² sums of the walls' curves (solid, ending at Qu), and Qun (dashed)",
)
_STOREYS = Text(
    "最も不利な方向（{angle:g}°）の層せん断力と層間変位、降伏と限界、Qun（破線）",
    "Storey shear against drift in the weakest direction ({angle:g}°), with yielding, the limit and Qun (dashed)",
)
_POLAR = Text(
    "建物全体の増分解析による全方向の Qu と Qun（kN）。印は余裕度 Qu/Qun が最小の方向。余裕度は 1 以上で適合し、検定比 Qun/Qu の逆数",
    "Qu of the building pushover against Qun in every direction (kN); the mark is at the least margin Qu/Qun, "
    "which passes at 1 or more and is the inverse of the ratio Qun/Qu in the checks",
)
_TOP, _DRIFT = Text("頂部変位 (mm)", "Top displacement (mm)"), Text("層間変位 (mm)", "Storey drift (mm)")
_SHEAR, _STOREY_SHEAR = Text("せん断力 (kN)", "Shear (kN)"), Text("層せん断力 (kN)", "Storey shear (kN)")
_WALL, _EVENT, _DIRECTION = Text("壁", "Wall"), Text("事象", "Event"), Text("加力方向", "Direction")
_LEVEL, _LEVEL_N = Text("層", "Level"), Text("第 {level} 層", "Level {level}")
_SHAPES: dict[EventName, str] = {
    "crushing": "triangle-down",
    "tie_down_yield": "circle",
    "connector_yield": "square",
}


def figures(workspace: Workspace) -> Iterator[Figure]:
    capacities = workspace.read(UltimateCapacity)
    if limits := workspace.read(WallLimit):
        yield _wall_curves(workspace, limits[0])
        yield _summed_curves(workspace, [row for row in capacities if row.method == "pushover"])
    swept = [row for row in capacities if row.method == "diaphragm"]
    if order := workspace.read(YieldOrder):
        yield _storey_curves(workspace, order[0].direction_deg, swept)
    if swept:
        yield Figure("ultimate_polar", Topic.ULTIMATE, _POLAR, polar_chart(swept, workspace.language))


def _axes(x_title: Text, y_title: Text, language: Language) -> dict[str, Any]:
    return {"x": alt.X("x:Q", title=x_title.pick(language)), "y": alt.Y("y:Q", title=y_title.pick(language))}


def _colour(names: Sequence[str], title: Text, language: Language) -> Any:
    palette: dict[str, Any] = (
        {"range": _COLOURS}
        if len(names) <= len(_COLOURS)
        else {"scheme": "tableau10" if len(names) <= 10 else "tableau20"}
    )
    return alt.Color("name:N", title=title.pick(language), scale=alt.Scale(domain=list(names), **palette))


def _lines(chart: Any, axes: dict[str, Any], colour: Any, title: Text, language: Language) -> Any:
    tooltip = alt.Tooltip("name:N", title=title.pick(language))
    return chart.mark_line(strokeWidth=1.5).encode(**axes, color=colour, order="point:Q", tooltip=[tooltip])


def _required(chart: Any, colour: Any) -> Any:
    tooltip = alt.Tooltip("y:Q", title="Qun (kN)", format=".1f")
    return chart.mark_rule(strokeDash=[6, 4]).encode(y="y:Q", color=colour, tooltip=[tooltip])


def _events(
    events: Sequence[tuple[WallEvent | StoreyEvent, str, float, float]],
    axes: dict[str, Any],
    colour: Any,
    language: Language,
) -> Any:
    """Each with the name of its curve and its place on it."""
    kinds = [kind for kind in EVENT_LABELS if any(event.event == kind for event, *_ in events)]
    rows = [
        {
            "name": name,
            "x": x,
            "y": y,
            "event": EVENT_LABELS[event.event].pick(language),
            "wall": event.wall or "–",
            "level": event.level,
        }
        for event, name, x, y in events
    ]
    limit_shapes = iter(["cross", "diamond", "triangle-up", "triangle-right", "triangle-left"])
    shapes = alt.Scale(
        domain=[EVENT_LABELS[kind].pick(language) for kind in kinds],
        range=[_SHAPES.get(kind) or next(limit_shapes) for kind in kinds],
    )
    return (
        alt.Chart(style.data(rows))
        .mark_point(filled=True, size=48, opacity=1, stroke="white", strokeWidth=0.5)
        .encode(
            **axes,
            color=colour,
            shape=alt.Shape(
                "event:N",
                title=_EVENT.pick(language),
                scale=shapes,
                legend=alt.Legend(orient="bottom", symbolFillColor=style.INK),
            ),
            tooltip=[
                alt.Tooltip("event:N", title=_EVENT.pick(language)),
                alt.Tooltip("wall:N", title=_WALL.pick(language)),
                alt.Tooltip("level:O", title=_LEVEL.pick(language)),
                alt.Tooltip("x:Q", title="mm", format=".1f"),
                alt.Tooltip("y:Q", title="kN", format=".1f"),
            ],
        )
    )


def _wall_curves(workspace: Workspace, first: WallLimit) -> Figure:
    """The level of the first limit; of many walls, those that reach their limits first."""
    language, table = workspace.language, workspace.results.read_columns(WallPoint)
    curves: dict[tuple[str, Any], list[tuple[float, float]]] = {}
    on_level = table["level"] == first.level
    for wall, sense, x, y in zip(
        *(table[name][on_level] for name in ("wall", "sense", "displacement_mm", "shear_kn")), strict=True
    ):
        curves.setdefault((wall, sense), []).append((float(x), float(y)))
    limits = [row for row in workspace.read(WallLimit) if (row.wall, row.sense) in curves][:_MOST_NAMED]
    names = {
        (row.wall, row.sense): row.wall
        if row.sense == "both"
        else f"{row.wall} {SENSE_LABELS[row.sense].pick(language)}"
        for row in limits
    }
    points = [{"name": name, "x": x, "y": y} for key, name in names.items() for x, y in curves[key]]
    events = []
    for event in workspace.read(WallEvent):
        if (key := (event.wall, event.sense)) in names:
            if event.event not in _SHAPES:
                events.append((event, names[key], *curves[key][-1]))
            elif event.level == first.level:
                events.append((event, names[key], event.displacement_mm, event.shear_kn))
    axes, colour = _axes(_TOP, _SHEAR, language), _colour(sorted(names.values()), _WALL, language)
    limit = (
        alt.Chart(style.data([{"x": first.displacement_mm}]))
        .mark_rule(strokeDash=[6, 4], color=style.INK)
        .encode(x="x:Q")
    )
    chart = alt.layer(
        _lines(alt.Chart(style.in_order(points)), axes, colour, _WALL, language),
        limit,
        _events(events, axes, colour, language),
    )
    caption = _WALLS.format(level=first.level)
    if len(curves) > len(names):
        caption += Text("（限界の早い {n} 本）", " (the first {n} to reach a limit)").format(n=len(names))
    return Figure(
        "wall_pushovers", Topic.PUSHOVER, caption, chart.properties(width=style.WIDTH, height=style.HEIGHT)
    )


def _summed_curves(workspace: Workspace, capacities: Sequence[UltimateCapacity]) -> Figure:
    language, rows = workspace.language, workspace.read(SummedPoint)
    by_margin = [row.direction_deg for row in sorted(capacities, key=lambda row: row.qu_kn / row.qun_kn)]
    shown = sorted(list(dict.fromkeys(by_margin or [row.direction_deg for row in rows]))[:_MOST_DIRECTIONS])
    names = {direction: f"{direction:g}°" for direction in shown}
    axes, colour = _axes(_TOP, _STOREY_SHEAR, language), _colour(list(names.values()), _DIRECTION, language)
    points = [
        {"level": row.level, "name": names[row.direction_deg], "x": row.displacement_mm, "y": row.shear_kn}
        for row in rows
        if row.direction_deg in names
    ]
    required = [
        {"level": row.level, "name": names[row.direction_deg], "y": row.qun_kn, "required": True}
        for row in capacities
        if row.direction_deg in names
    ]
    columns = min(len({row.level for row in rows}), 3)
    before, _, after = _LEVEL_N.pick(language).partition("{level}")
    header = alt.Header(labelExpr=f"'{before}' + datum.value + '{after}'", labelFontSize=12)
    chart = (
        alt.layer(
            _lines(alt.Chart(), axes, colour, _DIRECTION, language).transform_filter("!datum.required"),
            _required(alt.Chart(), colour).transform_filter("datum.required"),
            data=style.in_order(points + required),
            width=(style.WIDTH + 60) // columns - 60,
            height=0.75 * style.HEIGHT,
        )
        .facet(alt.Facet("level:O", title=None, header=header), columns=columns)
        .resolve_scale(y="independent")
    )
    return Figure("summed_pushovers", Topic.ULTIMATE, _SUMS, chart)


def _storey_curves(
    workspace: Workspace, direction_deg: float, capacities: Sequence[UltimateCapacity]
) -> Figure:
    language = workspace.language
    points, events = (_towards(workspace, row_type, direction_deg) for row_type in (StoreyPoint, StoreyEvent))
    names = {
        level: _LEVEL_N.format(level=level).pick(language) for level in sorted({row.level for row in points})
    }
    axes, colour = _axes(_DRIFT, _STOREY_SHEAR, language), _colour(list(names.values()), _LEVEL, language)
    curves = [{"name": names[row.level], "x": row.drift_mm, "y": row.shear_kn} for row in points]
    required = [
        {"name": names[row.level], "y": row.qun_kn}
        for row in capacities
        if row.direction_deg == direction_deg
    ]
    marks = [(row, names[row.level], row.drift_mm, row.shear_kn) for row in events if row.event != "crushing"]
    chart = alt.layer(
        _lines(alt.Chart(style.in_order(curves)), axes, colour, _LEVEL, language),
        _required(alt.Chart(style.data(required)), colour),
        _events(marks, axes, colour, language),
    ).properties(width=style.WIDTH, height=style.HEIGHT)
    return Figure("storey_curves", Topic.DIAPHRAGM, _STOREYS.format(angle=direction_deg), chart)


def _towards(workspace: Workspace, row_type: type, direction_deg: float) -> list[Any]:
    """The rows of one direction, without making objects of all the others."""
    table = workspace.results.read_columns(row_type)
    columns = [values[table["direction_deg"] == direction_deg].tolist() for values in table.values()]
    return [row_type(**dict(zip(table, cells, strict=True))) for cells in zip(*columns, strict=True)]
