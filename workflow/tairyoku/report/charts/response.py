"""The time history: modes, the building at its peak, drifts and energy over time, and the scaled suite."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import altair as alt
import numpy as np

from tairyoku.report.blocks.cells import as_slope
from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.report.films import Film, FilmSet, films_of, projected
from tairyoku.tables.response import EnergyPoint, Mode, SuiteRun, SuiteShare
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

_MODES_DRAWN = 3
_MOST_SPANS = 500
_AT_REST: dict[str, Any] = {"stroke": style.GREY, "strokeDash": [4, 3]}
_COLOURS = [style.BLUE, style.ORANGE, style.GREEN, style.PINK, style.SKY, style.INK, "#8c6d31", style.GREY]

_MODES = Text(
    "固有モード（各層の床の平面図。破線は変形前）", "Mode shapes: each floor in plan, dashed at rest"
)
_MODE = Text("{n} 次　{period:.3f} s", "Mode {n}, {period:.3f} s")
_AT_PEAK = Text(
    "{case}：最大変形時（{time:.2f} s）の建物。変位は {times} 倍に拡大し、破線は変形前",
    "{case}: the building at its largest drift ({time:.2f} s). Moves are drawn {times} times their size, and the "
    "dashed floors are at rest",
)
_DRIFTS = Text("{case}：各層で最も変形する壁の変形角", "{case}: the drift of the worst wall of each level")
_ENERGY = Text(
    "{case}：エネルギーの釣合い。線は入力と P-Δ の仕事の和",
    "{case}: the balance of energy. The line is the input, with the work of P-Δ",
)
_SUITE = Text(
    "各地震動の倍率と最大変形角。白抜きは接合部・壁が限界を超えた解析、右端の × は数値のない解析、破線は制限値",
    "Peak drift against the scale of each motion. An open mark has a joint or wall past its limit, × at the right edge "
    "has no number, and the dashed lines are the drift limits",
)
_TIME, _DRIFT = Text("時刻 (s)", "Time (s)"), Text("変形角 (rad)", "Drift (rad)")
_LEVEL, _SCALE = Text("第 {level} 層", "Level {level}"), Text("倍率", "Scale")
_MOTION, _ENERGY_AXIS = Text("地震動", "Motion"), Text("エネルギー (kN·m)", "Energy (kN·m)")
_STORES = {
    "walls_knm": Text("壁の吸収", "Walls"),
    "damping_knm": Text("減衰", "Damping"),
    "kinetic_knm": Text("運動", "Kinetic"),
}


def figures(workspace: Workspace) -> Iterator[Figure]:
    results, language = workspace.results, workspace.language
    if not (modes := results.read_if_any(Mode)):
        return
    film_set = FilmSet(results)
    yield Figure("modes", Topic.MODES, _MODES, _mode_shapes(film_set, modes[:_MODES_DRAWN], language))
    for film in films_of(results)[:1]:
        times = film_set.magnification(film)
        caption = _AT_PEAK.format(case=film.case, time=film.times_s[film.peak], times=times)
        yield Figure(
            "response_peak", Topic.RESPONSE, caption, _moved(film_set, times * film.moves[film.peak])
        )
        yield Figure(
            "response_drifts", Topic.RESPONSE, _DRIFTS.format(case=film.case), _drifts(film, language)
        )
        points = [point for point in results.read(EnergyPoint) if point.case == film.case]
        yield Figure(
            "response_energy", Topic.RESPONSE, _ENERGY.format(case=film.case), _energy(points, language)
        )
    if runs := results.read(SuiteRun):
        limits_rad = sorted({row.drift_limit_rad for row in results.read(SuiteShare)})
        yield Figure("suite", Topic.SUITE, _SUITE, _suite(runs, limits_rad, language))


def _mode_shapes(film_set: FilmSet, modes: Sequence[Mode], language: Language) -> Any:
    floors = [one for one in film_set.polygons if not one.is_wall and one.floors[0]]
    names = [_LEVEL.format(level=one.floors[0]).pick(language) for one in floors]
    colour = alt.Stroke("polygon:N", title=None, scale=alt.Scale(domain=names, range=_COLOURS))
    at_rest, charts = [one.corners_mm[:, :2] for one in floors], []
    axes, size = _frame(at_rest, 0.15 * film_set.size_mm, 190)
    for mode in modes:
        shape = np.array([mode.x_mm, mode.y_mm, mode.twist_rad]).T
        shape *= 2 * film_set.visible_factor(shape)
        moved = [(one.corners_mm + film_set.shifts_mm(one, shape))[:, :2] for one in floors]
        layers = (
            _polygons(enumerate(at_rest), axes, **_AT_REST),
            _polygons(zip(names, moved, strict=True), axes, strokeWidth=1.6).encode(stroke=colour),
        )
        title = _MODE.format(n=mode.mode, period=mode.period_s).pick(language)
        charts.append(alt.layer(*layers).properties(title=title, **size))
    return alt.hconcat(*charts, spacing=8)


def _moved(film_set: FilmSet, moves: Any) -> Any:
    """Walls and floors in an axonometric view, over the floors at rest."""
    at_rest = [projected(one.corners_mm) for one in film_set.polygons if not one.is_wall]
    axes, size = _frame(at_rest, 0.1 * film_set.size_mm, 420)
    layers = [_polygons(enumerate(at_rest), axes, **_AT_REST)]
    for is_wall, colour, opacity in ((False, style.INK, 0.05), (True, style.BLUE, 0.25)):
        alike = (one for one in film_set.polygons if one.is_wall == is_wall)
        moved = (projected(one.corners_mm + film_set.shifts_mm(one, moves)) for one in alike)
        layers.append(_polygons(enumerate(moved), axes, stroke=colour, fill=colour, fillOpacity=opacity))
    return alt.layer(*layers).properties(**size)


def _frame(polygons: Sequence[Any], margin_mm: float, pixels: int) -> tuple[dict[str, Any], dict[str, int]]:
    """Returns the axes and the size of a drawing that shows these undistorted, with its longer side `pixels`."""
    corners = np.vstack(polygons)
    ends = np.array([corners.min(0) - margin_mm, corners.max(0) + margin_mm])
    x, y = (alt.Scale(domain=domain, nice=False) for domain in ends.T.tolist())
    width, height = (np.ptp(ends, axis=0) * pixels / np.ptp(ends, axis=0).max()).round().astype(int).tolist()
    axes = {"x": alt.X("x:Q", axis=None, scale=x), "y": alt.Y("y:Q", axis=None, scale=y)}
    return axes, {"width": width, "height": height}


def _polygons(named: Iterable[tuple[object, Any]], axes: dict[str, Any], **mark: Any) -> Any:
    mark.setdefault("strokeWidth", 0.8)
    corners = ({"polygon": name, "x": x, "y": y} for name, one in named for x, y in one.round().tolist())
    return (
        alt.Chart(style.in_order(corners))
        .mark_line(interpolate="linear-closed", **mark)
        .encode(**axes, detail="polygon:N", order="point:Q")
    )


def _drifts(film: Film, language: Language) -> Any:
    rows = []
    for level, drifts in enumerate(film.drifts_rad, 1):
        # The least and the greatest of each span keep every peak that the page can show.
        spans = np.array_split(np.arange(len(drifts)), min(_MOST_SPANS, len(drifts)))
        kept = sorted({int(span[pick(drifts[span])]) for span in spans for pick in (np.argmin, np.argmax)})
        name = _LEVEL.format(level=level).pick(language)
        rows += [
            {"level": name, "x": float(film.times_s[at]), "y": round(float(drifts[at]), 6)} for at in kept
        ]
    levels = list(dict.fromkeys(str(row["level"]) for row in rows))[::-1]
    return (
        alt.Chart(style.data(rows), width=style.WIDTH, height=110)
        .mark_line(strokeWidth=0.8, color=style.BLUE)
        .encode(
            x=alt.X("x:Q", title=_TIME.pick(language), scale=alt.Scale(nice=False)),
            y=alt.Y("y:Q", title=_DRIFT.pick(language), axis=alt.Axis(tickCount=4)),
            row=alt.Row("level:N", title=None, sort=levels, spacing=10),
        )
    )


def _energy(points: Sequence[EnergyPoint], language: Language) -> Any:
    names = [title.pick(language) for title in _STORES.values()]
    stored = (
        {"name": name, "rank": rank, "x": point.time_s, "y": getattr(point, column)}
        for rank, (name, column) in enumerate(zip(names, _STORES, strict=True))
        for point in points
    )
    put_in = ({"x": point.time_s, "y": point.input_knm + point.p_delta_knm} for point in points)
    axes: dict[str, Any] = {
        "x": alt.X("x:Q", title=_TIME.pick(language), scale=alt.Scale(nice=False)),
        "y": alt.Y("y:Q", title=_ENERGY_AXIS.pick(language)),
    }
    colour = alt.Color("name:N", title=None, scale=alt.Scale(domain=names, range=_COLOURS[: len(names)]))
    return alt.layer(
        alt.Chart(style.data(stored)).mark_area(opacity=0.6).encode(**axes, color=colour, order="rank:Q"),
        alt.Chart(style.data(put_in)).mark_line(color=style.INK, strokeWidth=1.5).encode(**axes),
    ).properties(width=style.WIDTH, height=round(0.6 * style.HEIGHT))


def _suite(runs: Sequence[SuiteRun], limits_rad: Sequence[float], language: Language) -> Any:
    names = list(dict.fromkeys(run.motion for run in runs))
    edge_rad = 1.12 * max(*limits_rad, *(run.peak_drift_rad or 0.0 for run in runs))
    rows, gaps = (
        [{"name": name, "x": 0.0, "y": 0.0, "gaps": 0, "state": ""} for name in names],
        dict.fromkeys(names, 0),
    )
    for run in runs:
        gaps[run.motion] += run.peak_drift_rad is None
        state = "lost" if run.peak_drift_rad is None else "past" if (run.limit_ratio or 0.0) > 1 else "within"
        x = edge_rad if run.peak_drift_rad is None else run.peak_drift_rad
        rows.append({"name": run.motion, "x": x, "y": run.scale, "gaps": gaps[run.motion], "state": state})
    scale = alt.Scale(domain=[0, 1.03 * edge_rad], nice=False)
    axes: dict[str, Any] = {
        "x": alt.X("x:Q", title=_DRIFT.pick(language), scale=scale),
        "y": alt.Y("y:Q", title=_SCALE.pick(language)),
    }
    colour: Any = alt.value(style.BLUE)
    if len(names) <= len(_COLOURS):
        colour = alt.Color(
            "name:N", title=_MOTION.pick(language), scale=alt.Scale(domain=names, range=_COLOURS)
        )

    def of(*states: str) -> Any:
        return alt.Chart(style.data(row for row in rows if row["state"] in states)).encode(
            **axes, color=colour, tooltip=[alt.Tooltip("name:N", title=_MOTION.pick(language))]
        )

    limits = alt.Chart(style.data({"x": float(one), "label": as_slope(one)} for one in limits_rad)).encode(
        x=axes["x"]
    )
    return alt.layer(
        limits.mark_rule(color=style.GREY, strokeDash=[5, 3]),
        limits.mark_text(y=-7).encode(text="label:N"),
        of("", "within", "past").mark_line(strokeWidth=1.2).encode(order="y:Q", detail=["name:N", "gaps:N"]),
        of("within").mark_point(filled=True, size=45, opacity=1),
        of("past").mark_point(fill="white", size=45, opacity=1),
        of("lost").mark_point(shape="M-1,-1L1,1M-1,1L1,-1", size=60, opacity=1),
    ).properties(width=style.WIDTH, height=style.HEIGHT)
