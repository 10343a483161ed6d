"""Qu against Qun all round the compass, one rose per level."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.tables.ultimate import UltimateCapacity
from tairyoku.text import Language, Text
from tairyoku.working.functions import cos_deg, sin_deg

_TITLE = Text(
    "{level}層 余裕度 Qu/Qun = {margin:.2f}（{angle:g}°）",
    "Level {level}: margin Qu/Qun = {margin:.2f} at {angle:g}°",
)
_DIRECTION = Text("加力方向 (°)", "Direction (°)")
_LARGEST_PIXELS = 340
# A rose's outer ring has radius 1, in a cell this wide and high.
_CELL_WIDTH, _CELL_HEIGHT = 2.8, 2.9

Point = dict[str, Any]


def _rings(largest: float) -> list[float]:
    """Up to four round radii, of which the last holds `largest`."""
    power = 10.0 ** math.floor(math.log10(largest / 4))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10, 20) if 4 * factor * power >= largest)
    return [step * count for count in range(1, math.ceil(largest / step) + 1)]


@dataclass
class _Roses:
    """All levels share four layers, since Altair's time goes by the layer."""

    grid: list[Point] = field(default_factory=list)
    labels: list[Point] = field(default_factory=list)
    curves: list[Point] = field(default_factory=list)
    marks: list[Point] = field(default_factory=list)

    def add(self, rows: Sequence[UltimateCapacity], row: int, column: int, language: Language) -> None:
        rings = _rings(max(max(one.qu_kn, one.qun_kn) for one in rows))
        outer, weakest = rings[-1], next(one for one in rows if one.weakest)

        def at(radius_kn: float, angle_deg: float) -> Point:
            x = (column + 0.5) * _CELL_WIDTH + radius_kn / outer * cos_deg(angle_deg)
            y = radius_kn / outer * sin_deg(angle_deg) - row * _CELL_HEIGHT - 1.6
            return {"x": round(x, 3), "y": round(y, 3)}

        level = weakest.level
        self.grid += [
            {"line": f"{level} r{ring}", **at(ring, angle)} for ring in rings for angle in range(0, 361, 9)
        ]
        self.grid += [
            {"line": f"{level} a{angle}", **at(end, angle)}
            for angle in range(0, 180, 45)
            for end in (-outer, outer)
        ]
        # Rounded down, so that a shortfall never reads 1.00.
        margin = math.floor(100 * weakest.qu_kn / weakest.qun_kn) / 100
        title = _TITLE.format(level=level, margin=margin, angle=weakest.direction_deg).pick(language)
        self.labels += [{"text": title, "size": 12, **at(1.45 * outer, 90)}]
        self.labels += [
            {"text": f"{angle}°", "size": 10, **at(1.18 * outer, angle)} for angle in range(0, 360, 45)
        ]
        self.labels += [{"text": f"{ring:g}", "size": 9, **at(ring, 292)} for ring in rings]
        for one in (*rows, rows[0]):
            self.curves += [
                {"name": name, "level": level, **at(kn, one.direction_deg)}
                for name, kn in (("Qu", one.qu_kn), ("Qun", one.qun_kn))
            ]
        self.marks += [
            {"angle": one.direction_deg, "qu": one.qu_kn, "qun": one.qun_kn, "size": 80 if one.weakest else 6}
            | at(one.qu_kn, one.direction_deg)
            for one in rows
        ]


def polar_chart(capacities: Sequence[UltimateCapacity], language: Language) -> Any:
    levels, roses = sorted({row.level for row in capacities}), _Roses()
    columns = min(len(levels), 3)
    for index, level in enumerate(levels):
        row, column = divmod(index, columns)
        roses.add([one for one in capacities if one.level == level], row, column, language)
    width, height = columns * _CELL_WIDTH, math.ceil(len(levels) / columns) * _CELL_HEIGHT
    pixels = min((style.WIDTH + 110) / columns, _LARGEST_PIXELS) / _CELL_WIDTH
    axes: dict[str, Any] = {
        "x": alt.X("x:Q", scale=alt.Scale(domain=[0, width], nice=False), axis=None),
        "y": alt.Y("y:Q", scale=alt.Scale(domain=[-height, 0], nice=False), axis=None),
    }
    names, legend, size = (
        ["Qu", "Qun"],
        alt.Legend(orient="bottom", title=None),
        alt.Size("size:Q", scale=None),
    )
    colour = alt.Color("name:N", scale=alt.Scale(domain=names, range=[style.BLUE, style.RED]), legend=legend)
    dash = alt.StrokeDash("name:N", scale=alt.Scale(domain=names, range=[[1, 0], [6, 4]]), legend=legend)
    tooltip = [
        alt.Tooltip("angle:Q", title=_DIRECTION.pick(language)),
        alt.Tooltip("qu:Q", title="Qu (kN)", format=".1f"),
        alt.Tooltip("qun:Q", title="Qun (kN)", format=".1f"),
    ]
    grid, curves = alt.Chart(style.in_order(roses.grid)), alt.Chart(style.in_order(roses.curves))
    labels, marks = alt.Chart(style.data(roses.labels)), alt.Chart(style.data(roses.marks))
    return alt.layer(
        grid.mark_line(color="#d5dade", strokeWidth=0.7).encode(**axes, detail="line:N", order="point:Q"),
        curves.mark_line(strokeWidth=1.6).encode(
            **axes, detail="level:O", order="point:Q", color=colour, strokeDash=dash
        ),
        labels.mark_text().encode(**axes, text="text:N", size=size),
        marks.mark_circle(color=style.BLUE, opacity=1).encode(**axes, size=size, tooltip=tooltip),
        width=round(width * pixels),
        height=round(height * pixels),
    )
