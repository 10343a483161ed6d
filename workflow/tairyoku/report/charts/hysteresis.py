"""Charts of a calibration: each specimen's record under its law, and the work along its path."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts.lab import DISPLACEMENT, LOAD
from tairyoku.report.charts.style import BLUE, HEIGHT, INK, RED, WIDTH, data
from tairyoku.report.figure import Figure
from tairyoku.tables.hysteresis import BASES, LawError, TracePoint
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

# Past this count, charts bury the report; the worst fits are the ones drawn.
_MOST_CHARTS = 12
_RECORD = Text("計測記録", "Record")
_ERRORS = Text(
    "荷重 {force:.1f} %、エネルギー {energy:+.1f} %", "force {force:.1f} %, energy {energy:+.1f} %"
)
_CAPTION = Text(
    "{name}: 計測記録と復元力特性（上）、累積の仕事量（下）",
    "{name}: the record under its law (above), and the work so far (below)",
)


def figures(workspace: Workspace) -> Iterator[Figure]:
    errors, traces = workspace.results.read_if_any(LawError), workspace.results.read_if_any(TracePoint)
    own = [row for row in errors if row.law == "own"]
    worst = sorted(own, key=lambda row: -row.force_error_percent)[:_MOST_CHARTS]
    for name in (row.specimen for row in own if row in worst):
        chart = law_chart([point for point in traces if point.specimen == name], errors, workspace.language)
        yield Figure(f"law_{name}", Topic.HYSTERESIS, _CAPTION.format(name=name), chart)


def law_chart(trace: Sequence[TracePoint], errors: Sequence[LawError], language: Language) -> Any:
    """Draws one specimen's trace. The legend gives the errors of its laws."""
    unit = trace[0].unit
    legends = {
        row.law: BASES[row.law]
        + Text("：", ": ")
        + _ERRORS.format(force=row.force_error_percent, energy=row.energy_error_percent)
        for row in errors
        if row.specimen == trace[0].specimen
    }
    names = [text.pick(language) for text in (_RECORD, legends["own"], legends.get("others")) if text]
    colour = alt.Color(
        "kind:N",
        title=None,
        scale=alt.Scale(domain=names, range=[INK, RED, BLUE][: len(names)]),
        legend=alt.Legend(orient="bottom", direction="vertical", labelLimit=WIDTH),
    )

    def lines(
        points: Sequence[TracePoint], x: str, ys: Sequence[str], titles: tuple[Text, Text], width: float
    ) -> Any:
        def column(name: str) -> list[float]:
            return [float(f"{getattr(point, name):.4g}") for point in points]

        rows = [
            {"kind": name, "x": column(x), "y": column(y), "n": list(range(len(points)))}
            for name, y in zip(names, ys, strict=False)
        ]
        scale = alt.Scale(nice=False, padding=12)
        return (
            alt.Chart(data(rows))
            .transform_flatten(["x", "y", "n"])
            .mark_line(strokeJoin="round", strokeWidth=width, opacity=0.8)
            .encode(
                x=alt.X("x:Q", title=titles[0].pick(language), scale=scale),
                y=alt.Y("y:Q", title=titles[1].pick(language), scale=scale),
                order="n:Q",
                color=colour,
            )
        )

    loops = lines(trace, "displacement", ("load_kn", "own_kn"), (DISPLACEMENT[unit], LOAD), 0.7)
    titles = (
        Text("累積変位 ({unit})", "Travel ({unit})").format(unit=unit),
        Text("仕事量 (kN·{unit})", "Work (kN·{unit})").format(unit=unit),
    )
    works = lines([*trace[:-1:3], trace[-1]], "travel", ("work", "own_work", "predicted_work"), titles, 1.2)
    return alt.vconcat(
        loops.properties(width=WIDTH, height=round(0.85 * HEIGHT)),
        works.properties(width=WIDTH, height=round(0.3 * HEIGHT)),
    )
