"""Charts of a test series: each specimen's construction, the envelopes together, and the cycles."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt
import numpy as np

from tairyoku.report.charts.style import BLUE, GREEN, GREY, HEIGHT, INK, ORANGE, RED, WIDTH, data
from tairyoku.report.figure import Figure
from tairyoku.tables.specimens import CurvePoint, Cycle, RecordPoint, SpecimenSummary
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

# Past these counts, charts bury the report; every specimen's points are still in the tables.
_MOST_CONSTRUCTIONS = 20
_MOST_OVERLAID = 60

LOAD = Text("荷重 (kN)", "Load (kN)")
DISPLACEMENT = {
    "mm": Text("変位 (mm)", "Displacement (mm)"),
    "rad": Text("せん断変形角 (rad)", "Shear angle (rad)"),
}
_SPECIMEN = Text("試験体", "Specimen")
_RECORD = Text("計測記録", "Record"), GREY
_ENVELOPE = Text("包絡線", "Envelope"), BLUE
_FOR_YIELD = Text("Py の作図線", "Lines for Py"), ORANGE
_MODEL = Text("完全弾塑性モデル", "Elasto-plastic model"), RED
_YIELD_LEVEL = Text("降伏耐力 Py", "Yield strength Py"), GREEN
_WIDTHS = {GREY: 0.6, BLUE: 2.0, RED: 1.6}
# Each curve's legend entry, its label, and how far along it the label stands.
_CURVES = {
    "positive_envelope": (_ENVELOPE, Text.same(""), 0.0),
    "negative_envelope": (_ENVELOPE, Text.same(""), 0.0),
    "line_1": (_FOR_YIELD, Text.same("I"), 1.0),
    "line_2": (_FOR_YIELD, Text.same("II"), 0.5),
    "line_3": (_FOR_YIELD, Text.same("III"), 1.0),
    "line_4": (_YIELD_LEVEL, Text.same("IV"), 0.25),
    "line_5": (_MODEL, Text.same("V"), 0.9),
    "line_6": (_MODEL, Text.same("VI"), 0.75),
    "initial_slope": (_FOR_YIELD, Text.same("10–40 %"), 1.0),
    "yield_load": (_YIELD_LEVEL, Text.same("Py"), 0.0),
    "offset": (_FOR_YIELD, Text.same("0.05d"), 0.3),
    "tangent": (_FOR_YIELD, Text.same("1/6"), 1.0),
}


def figures(workspace: Workspace) -> Iterator[Figure]:
    language, points = workspace.language, workspace.read(CurvePoint)
    by_specimen: dict[str, list[CurvePoint]] = {}
    for point in points:
        by_specimen.setdefault(point.specimen, []).append(point)
    summaries = [row for row in workspace.read(SpecimenSummary) if row.specimen in by_specimen]
    constructed = [
        row
        for row in summaries
        if row.standing == "unsound"
        or any("envelope" not in point.curve for point in by_specimen[row.specimen])
    ]
    shown = sorted(constructed, key=lambda row: row.standing == "sound")[:_MOST_CONSTRUCTIONS]
    for row in (row for row in constructed if row in shown):
        record = workspace.specimens[row.specimen].read(RecordPoint)
        caption = Text(
            "{name}: 計測記録、包絡線と作図線", "{name}: record, envelope and construction lines"
        ).format(name=row.specimen)
        yield Figure(
            f"specimen_{row.specimen}",
            Topic.FIT,
            caption,
            construction_chart(record, by_specimen[row.specimen], language),
        )
    if summaries:
        overlaid = {row.specimen for row in summaries[:_MOST_OVERLAID]}
        excluded = {row.specimen for row in summaries if row.standing == "excluded"}
        caption = Text("各試験体の包絡線", "Envelopes of the specimens")
        if len(summaries) > _MOST_OVERLAID:
            caption += Text("（最初の {n} 体）", " (the first {n})").format(n=_MOST_OVERLAID)
        yield Figure(
            "envelopes",
            Topic.STATISTICS,
            caption,
            overlay_chart([p for p in points if p.specimen in overlaid], excluded, language),
        )
        if cycles := [c for c in workspace.read(Cycle) if c.damping is not None and c.specimen in overlaid]:
            caption = Text("サイクルごとの等価粘性減衰定数", "Equivalent viscous damping of each cycle")
            yield Figure("damping", Topic.CYCLES, caption, _damping_chart(cycles, language))


def _axes(unit: str, language: Language) -> dict[str, Any]:
    return {
        "x": alt.X("x:Q", title=DISPLACEMENT[unit].pick(language), scale=alt.Scale(nice=False, padding=12)),
        "y": alt.Y("y:Q", title=LOAD.pick(language), scale=alt.Scale(nice=False, padding=12)),
    }


def _readout(unit: str, language: Language) -> list[Any]:
    return [
        alt.Tooltip("x:Q", title=DISPLACEMENT[unit].pick(language), format=".4~g"),
        alt.Tooltip("y:Q", title=LOAD.pick(language), format=".4~g"),
    ]


def construction_chart(
    record: Sequence[RecordPoint], points: Sequence[CurvePoint], language: Language
) -> Any:
    unit = points[0].unit
    curves: dict[str, list[CurvePoint]] = {}
    for point in points:
        if point.curve in _CURVES:
            curves.setdefault(point.curve, []).append(point)
    paths: dict[str, tuple[tuple[Text, str], Sequence[CurvePoint | RecordPoint]]]
    paths = {"record": (_RECORD, record), **{name: (_CURVES[name][0], path) for name, path in curves.items()}}
    colours = {legend.pick(language): colour for (legend, colour), _ in paths.values()}
    # One row for each path, flattened by the renderer: far less for Altair to validate and copy.
    rows = [
        {
            "path": order,
            "kind": legend.pick(language),
            "width": _WIDTHS.get(colour, 1.1),
            **_coordinates(path),
        }
        for order, ((legend, colour), path) in enumerate(paths.values())
    ]
    drawn = (
        alt.Chart(data(rows))
        .transform_flatten(["x", "y", "n"])
        .mark_line(clip=True, strokeJoin="round")
        .encode(
            **_axes(unit, language),
            order="n:Q",
            detail="path:N",
            strokeWidth=alt.StrokeWidth("width:Q", scale=None),
            color=alt.Color(
                "kind:N", title=None, scale=alt.Scale(domain=list(colours), range=list(colours.values()))
            ),
        )
    )
    labels = [_label(path, *_CURVES[name][1:], language) for name, path in curves.items() if _CURVES[name][1]]
    ultimate = list(_ultimate_point(curves))
    labels += [point | {"label": "δu"} for point in ultimate]
    words = alt.Chart(data(labels)).mark_text(
        dx=3, dy=3, align="left", baseline="top", color=INK, fontWeight="bold"
    )
    marks = alt.Chart(data([*_key_points(curves), *ultimate])).mark_point(
        filled=True, size=36, color=INK, opacity=1
    )
    return alt.layer(
        drawn,
        words.encode(x="x:Q", y="y:Q", text="label:N"),
        marks.encode(
            x="x:Q",
            y="y:Q",
            tooltip=[
                alt.Tooltip("name:N", title=Text("点", "Point").pick(language)),
                *_readout(unit, language),
            ],
        ),
    ).properties(width=WIDTH, height=HEIGHT)


def _coordinates(path: Sequence[CurvePoint | RecordPoint]) -> dict[str, list[float]]:
    return {
        "x": [float(f"{point.displacement:.5g}") for point in path],
        "y": [float(f"{point.load_kn:.5g}") for point in path],
        "n": list(range(len(path))),
    }


def _label(line: Sequence[CurvePoint], label: Text, share: float, language: Language) -> dict[str, Any]:
    start, end = line[0], line[-1]
    x, y = (
        start.displacement + share * (end.displacement - start.displacement),
        start.load_kn + share * (end.load_kn - start.load_kn),
    )
    return {"x": x, "y": y, "label": label.pick(language)}


def _key_points(curves: dict[str, list[CurvePoint]]) -> Iterator[dict[str, Any]]:
    for curve, index, name in (
        ("yield_load", -1, "Py"),
        ("line_4", -1, "δy, Py"),
        ("line_6", 0, "δv, Pu"),
        ("line_6", -1, "δu, Pu"),
    ):
        if curve in curves:
            yield {"x": curves[curve][index].displacement, "y": curves[curve][index].load_kn, "name": name}


def _ultimate_point(curves: dict[str, list[CurvePoint]]) -> Iterator[dict[str, Any]]:
    """On the envelope, at the displacement where the model ends."""
    if "line_6" in curves:
        x = curves["line_6"][-1].displacement
        envelope = curves["positive_envelope" if x > 0 else "negative_envelope"]
        load = np.interp(abs(x), [abs(p.displacement) for p in envelope], [p.load_kn for p in envelope])
        yield {"x": x, "y": float(load), "name": "δu"}


def overlay_chart(points: Sequence[CurvePoint], excluded: set[str], language: Language) -> Any:
    unit = points[0].unit
    paths: dict[tuple[str, str], list[CurvePoint]] = {}
    for point in points:
        if "envelope" in point.curve:
            name = point.specimen + Text("（除外）", " (excluded)").pick(language) * (
                point.specimen in excluded
            )
            paths.setdefault((name, point.curve), []).append(point)
    rows = [{"specimen": name, "side": side, **_coordinates(path)} for (name, side), path in paths.items()]
    tops = {key: max(path, key=lambda point: abs(point.load_kn)) for key, path in paths.items()}
    peaks = [{"specimen": name, "x": top.displacement, "y": top.load_kn} for (name, _), top in tops.items()]
    colour = alt.Color(
        "specimen:N",
        title=_SPECIMEN.pick(language),
        scale=alt.Scale(domain=list(dict.fromkeys(name for name, _ in paths))),
    )
    lines = alt.Chart(data(rows)).transform_flatten(["x", "y", "n"]).mark_line(strokeWidth=1.3)
    tooltip = [alt.Tooltip("specimen:N", title=_SPECIMEN.pick(language)), *_readout(unit, language)]
    return alt.layer(
        lines.encode(**_axes(unit, language), order="n:Q", detail="side:N", color=colour),
        alt.Chart(data(peaks))
        .mark_point(filled=True, size=30)
        .encode(x="x:Q", y="y:Q", color=colour, tooltip=tooltip),
    ).properties(width=WIDTH, height=HEIGHT)


def _damping_chart(cycles: Sequence[Cycle], language: Language) -> Any:
    unit = cycles[0].unit
    rows = [
        {
            "specimen": cycle.specimen,
            "cycle": cycle.cycle,
            "x": max(cycle.positive_displacement, -cycle.negative_displacement),
            "y": cycle.damping,
            "energy": cycle.energy,
            "kind": (Text("1 回目", "First") if cycle.repeat == 1 else Text("2 回目以降", "Repeated")).pick(
                language
            ),
        }
        for cycle in cycles
    ]
    amplitude = Text("振幅 ({unit})", "Amplitude ({unit})").format(unit=unit).pick(language)
    return (
        alt.Chart(data(rows))
        .mark_point(size=36)
        .encode(
            x=alt.X("x:Q", title=amplitude),
            y=alt.Y(
                "y:Q",
                title=Text("等価粘性減衰定数 heq", "Equivalent viscous damping heq").pick(language),
                axis=alt.Axis(format="%"),
            ),
            color=alt.Color("specimen:N", title=_SPECIMEN.pick(language), sort=None),
            shape=alt.Shape("kind:N", title=Text("サイクル", "Cycle").pick(language)),
            tooltip=[
                alt.Tooltip("specimen:N", title=_SPECIMEN.pick(language)),
                alt.Tooltip("cycle:Q", title=Text("サイクル", "Cycle").pick(language)),
                alt.Tooltip("y:Q", title="heq", format=".1%"),
                alt.Tooltip("energy:Q", title=f"ΔW (kN·{unit})", format=".4~g"),
            ],
        )
        .properties(width=WIDTH, height=round(0.7 * HEIGHT))
    )
