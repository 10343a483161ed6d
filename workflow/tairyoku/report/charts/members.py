"""Moment, shear and deflection diagrams of the governing members."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.members import MemberDiagram, MemberSummary
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

_MOST_DIAGRAMS = 6
_DIAGRAM = Text(
    "{name} の曲げモーメント・せん断力・たわみ（クリープを含まない。点線は支点）",
    "Moment, shear and deflection of {name}, before creep; dotted lines are supports",
)
_ON_LEVEL = Text("層 {level} の {name}", "{name} on level {level}")
# Moments are drawn on the side in tension, and deflections downwards.
_PANELS = (
    ("moment", Text("曲げ (kN·m)", "Moment (kN·m)"), True),
    ("shear", Text("せん断力 (kN)", "Shear (kN)"), False),
    ("deflection", Text("たわみ (mm)", "Deflection (mm)"), True),
)


def figures(workspace: Workspace) -> Iterator[Figure]:
    members, language = workspace.read(MemberSummary), workspace.language
    diagrams = workspace.read(MemberDiagram)
    drawn = {(row.member, row.level) for row in diagrams}
    for number, member in enumerate(
        _governing([one for one in members if (one.member, one.level) in drawn]), start=1
    ):
        rows = [row for row in diagrams if (row.member, row.level) == (member.member, member.level)]
        name = _ON_LEVEL.format(name=member.member, level=member.level) if member.level else member.member
        yield Figure(
            f"member_diagrams_{number}", Topic.FRAMES, _DIAGRAM.format(name=name), _diagrams(rows, language)
        )


def _governing(members: Sequence[MemberSummary]) -> list[MemberSummary]:
    """Those that fail, then the worst deck, the worst beam and the worst member of each frame."""
    chosen, seen = [], set()
    for member in sorted(members, key=lambda one: (not one.is_ng, -round(one.ratio or 0.0, 9))):
        group = member.kind, member.member.partition(": ")[0] if member.kind == "frame" else ""
        if member.is_ng or group not in seen:
            chosen.append(member)
            seen.add(group)
    return chosen[:_MOST_DIAGRAMS]


def _diagrams(rows: Sequence[MemberDiagram], language: Language) -> Any:
    along, combination = (
        Text("始端からの距離 (mm)", "From the start (mm)").pick(language),
        Text("組合せ", "Combination").pick(language),
    )
    points: list[dict[str, Any]] = [
        {
            "case": row.combination.pick(language),
            "order": order,
            # Where the lines coincide, the first shows from behind the others.
            "stroke": 3.0 if row is rows[0] else 1.3,
            "x": x,
            "moment": moment,
            "shear": shear,
            "deflection": sag,
        }
        for row in rows
        for order, (x, moment, shear, sag) in enumerate(
            zip(row.along_mm, row.moment_knm, row.shear_kn, row.deflection_mm, strict=True)
        )
    ]
    scale = alt.Scale(domain=[0, rows[0].along_mm[-1]], nice=False)
    colour = alt.Color(
        "case:N",
        title=None,
        scale=alt.Scale(
            domain=[row.combination.pick(language) for row in rows],
            range=[
                style.BLUE,
                style.ORANGE,
                style.GREEN,
                style.RED,
                style.INK,
                style.GREY,
                style.PINK,
                style.SKY,
            ],
        ),
        legend=alt.Legend(orient="bottom", columns=3, symbolType="stroke"),
    )
    panels = []
    for field, title, downwards in _PANELS:
        x = alt.X(
            "x:Q", scale=scale, axis=alt.Axis(title=along if field == "deflection" else None, grid=False)
        )
        y = alt.Y(
            f"{field}:Q",
            title=title.pick(language),
            scale=alt.Scale(reverse=downwards, padding=16, nice=False),
            axis=alt.Axis(tickCount=4),
        )
        peaks = [
            max(
                (point for point in points if point["case"] == row.combination.pick(language)),
                key=lambda point: abs(point[field]),
            )
            for row in rows
        ]
        tooltip = [
            alt.Tooltip("case:N", title=combination),
            alt.Tooltip("x:Q", title=along, format=".0f"),
            alt.Tooltip(f"{field}:Q", title=title.pick(language), format=".2f"),
        ]
        largest = max(peaks, key=lambda point: abs(point[field]))
        is_right = largest["x"] > rows[0].along_mm[-1] / 2
        lines = style.data(
            {key: point[key] for key in ("case", "order", "stroke", "x", field)} for point in points
        )
        layers = [
            alt.Chart(style.data({"x": place} for place in rows[0].supports_mm))
            .mark_rule(color=style.INK, strokeDash=[2, 3])
            .encode(x),
            alt.Chart(style.data([{field: 0}])).mark_rule(color=style.INK).encode(y),
            alt.Chart(lines)
            .mark_line()
            .encode(x, y, colour, alt.StrokeWidth("stroke:Q", scale=None), order="order:Q"),
            alt.Chart(style.data(peaks))
            .mark_point(filled=True, opacity=1)
            .encode(x, y, colour, tooltip=tooltip),
            alt.Chart(style.data([largest]))
            .mark_text(
                align="right" if is_right else "left",
                dx=-8 if is_right else 8,
                dy=9 if (largest[field] > 0) == downwards else -9,
                fontWeight="bold",
            )
            .encode(x, y, text=alt.Text(f"{field}:Q", format=".2f")),
        ]
        panels.append(alt.layer(*layers).properties(width=style.WIDTH, height=style.HEIGHT // 3))
    return alt.vconcat(*panels, spacing=8)
