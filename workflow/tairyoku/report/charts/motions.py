"""Each ground motion's spectrum beside its target."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.motions import SEVERITIES, MotionSummary, SpectrumPoint
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

_SIMULATED = Text(
    "{name}（模擬地震動）の擬似加速度応答スペクトル（減衰 5 %）と目標スペクトル（{severity}）",
    "Pseudo-acceleration spectrum of {name} (simulated) at 5 % damping, and its target ({severity})",
)
_RECORDED = Text(
    "{name} の擬似加速度応答スペクトル（減衰 5 %）と、比較のための敷地の告示スペクトル（{severity}）",
    "Pseudo-acceleration spectrum of {name} at 5 % damping, and for comparison the notice's for the site ({severity})",
)
_PERIOD, _RESPONSE = (
    Text("周期 (s)", "Period (s)"),
    Text("擬似加速度応答 (m/s²)", "Pseudo-acceleration (m/s²)"),
)
_TARGET = Text("告示スペクトル", "Notice 1461")
_TICKS_S = [0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5]


def figures(workspace: Workspace) -> Iterator[Figure]:
    points = workspace.results.read_if_any(SpectrumPoint)
    for number, motion in enumerate(workspace.results.read_if_any(MotionSummary), 1):
        caption = _SIMULATED if motion.generated else _RECORDED
        yield Figure(
            f"motion_spectrum_{number}",
            Topic.MOTIONS,
            caption.format(name=motion.motion, severity=SEVERITIES[motion.generated or "very_rare"]),
            _spectrum([point for point in points if point.motion == motion.motion], workspace.language),
        )


def _spectrum(points: Sequence[SpectrumPoint], language: Language) -> Any:
    lines = [
        ("X", [point.x_m_per_s2 for point in points], style.BLUE, [1, 0]),
        ("Y", [point.y_m_per_s2 for point in points], style.ORANGE, [1, 0]),
        (_TARGET.pick(language), [point.target_m_per_s2 for point in points], style.INK, [5, 3]),
    ]
    names, curves, colours, dashes = map(list, zip(*(line for line in lines if any(line[1])), strict=True))
    rows = (
        {"name": name, "x": point.period_s, "y": value}
        for name, values in zip(names, curves, strict=True)
        for point, value in zip(points, values, strict=True)
    )
    periods = alt.Scale(type="log", domain=[_TICKS_S[0], _TICKS_S[-1]], nice=False)
    responses = alt.Scale(domain=[0, 1.05 * max(map(max, curves))], nice=True)
    return (
        alt.Chart(style.data(rows), width=style.WIDTH, height=round(0.7 * style.HEIGHT))
        .mark_line(strokeWidth=1.5)
        .encode(
            x=alt.X(
                "x:Q",
                title=_PERIOD.pick(language),
                scale=periods,
                axis=alt.Axis(values=_TICKS_S, tickCount=len(_TICKS_S), format="~g"),
            ),
            y=alt.Y("y:Q", title=_RESPONSE.pick(language), scale=responses),
            color=alt.Color("name:N", title=None, scale=alt.Scale(domain=names, range=colours)),
            strokeDash=alt.StrokeDash("name:N", title=None, scale=alt.Scale(domain=names, range=dashes)),
        )
    )
