"""Qu against Qun all round the compass, one rose per level."""

import math
from collections.abc import Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.tables.ultimate import UltimateCapacity
from tairyoku.text import Language, Text
from tairyoku.working.functions import cos_deg, sin_deg

_TITLE = Text(
    "第 {level} 層: Qu/Qun = {margin:.2f}（{angle:g}°）", "Level {level}: Qu/Qun = {margin:.2f} at {angle:g}°"
)
_DIRECTION = Text("加力方向 (°)", "Direction (°)")
_LARGEST_PIXELS = 340


def polar_chart(capacities: Sequence[UltimateCapacity], language: Language) -> Any:
    levels = sorted({row.level for row in capacities})
    columns = min(len(levels), 3)
    pixels = min((style.WIDTH + 110) // columns - 10, _LARGEST_PIXELS)
    roses = [_rose([row for row in capacities if row.level == level], pixels, language) for level in levels]
    return alt.concat(*roses, columns=columns, spacing=10)


def _at(radius: float, angle_deg: float) -> dict[str, float]:
    return {"x": radius * cos_deg(angle_deg), "y": radius * sin_deg(angle_deg)}


def _rings(largest: float) -> list[float]:
    """Up to four round radii, of which the last holds `largest`."""
    power = 10.0 ** math.floor(math.log10(largest / 4))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10) if 4 * factor * power >= largest)
    return [step * count for count in range(1, math.ceil(largest / step) + 1)]


def _rose(rows: Sequence[UltimateCapacity], pixels: int, language: Language) -> Any:
    rings = _rings(max(max(row.qu_kn, row.qun_kn) for row in rows))
    edge = 1.3 * rings[-1]
    scale = alt.Scale(domain=[-edge, edge], nice=False)
    axes: dict[str, Any] = {
        "x": alt.X("x:Q", scale=scale, axis=None),
        "y": alt.Y("y:Q", scale=scale, axis=None),
    }
    grid = [{"line": f"r{ring}", **_at(ring, angle)} for ring in rings for angle in range(0, 361, 6)]
    grid += [
        {"line": f"a{angle}", **_at(end, angle)}
        for angle in range(0, 180, 45)
        for end in (-rings[-1], rings[-1])
    ]
    labels = [{"text": f"{angle}°", **_at(1.16 * rings[-1], angle)} for angle in range(0, 360, 45)]
    labels += [{"text": f"{ring:g}", **_at(ring, 292)} for ring in rings]
    curves = [
        {"name": name, **_at(row.qu_kn if name == "Qu" else row.qun_kn, row.direction_deg)}
        for name in ("Qu", "Qun")
        for row in (*rows, rows[0])
    ]
    marks = [
        {
            "angle": row.direction_deg,
            "qu": row.qu_kn,
            "qun": row.qun_kn,
            "weakest": row.weakest,
            **_at(row.qu_kn, row.direction_deg),
        }
        for row in rows
    ]
    weakest = next(row for row in rows if row.weakest)
    names = ["Qu", "Qun"]
    legend = alt.Legend(orient="bottom", title=None)
    return alt.layer(
        _ordered(grid)
        .mark_line(color="#d5dade", strokeWidth=0.7)
        .encode(**axes, detail="line:N", order="point:Q"),
        _ordered(curves)
        .mark_line(strokeWidth=1.6)
        .encode(
            **axes,
            order="point:Q",
            color=alt.Color(
                "name:N", scale=alt.Scale(domain=names, range=[style.BLUE, style.RED]), legend=legend
            ),
            strokeDash=alt.StrokeDash(
                "name:N", scale=alt.Scale(domain=names, range=[[1, 0], [6, 4]]), legend=legend
            ),
        ),
        alt.Chart(style.data(labels)).mark_text(fontSize=10).encode(**axes, text="text:N"),
        alt.Chart(style.data(marks))
        .mark_circle(color=style.BLUE, opacity=1)
        .encode(
            **axes,
            size=alt.condition("datum.weakest", alt.value(80), alt.value(6)),
            tooltip=[
                alt.Tooltip("angle:Q", title=_DIRECTION.pick(language)),
                alt.Tooltip("qu:Q", title="Qu (kN)", format=".1f"),
                alt.Tooltip("qun:Q", title="Qun (kN)", format=".1f"),
            ],
        ),
    ).properties(
        width=pixels,
        height=pixels,
        title=_TITLE.format(
            # Rounded down, so that a shortfall never reads 1.00.
            level=weakest.level,
            margin=math.floor(100 * weakest.qu_kn / weakest.qun_kn) / 100,
            angle=weakest.direction_deg,
        ).pick(language),
    )


def _ordered(points: Sequence[dict[str, Any]]) -> Any:
    return alt.Chart(style.data({**point, "point": index} for index, point in enumerate(points)))
