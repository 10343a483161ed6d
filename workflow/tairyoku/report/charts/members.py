"""Framing plans coloured by ratio, and moment, shear and deflection diagrams."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.lateral import WallLayout
from tairyoku.tables.members import MemberDiagram, MemberSummary
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

_MOST_DIAGRAMS = 6
_PLAN = Text(
    "層 {level} の床・屋根と梁の最大検定比（接合部を除く。灰色は耐力壁、■は下の柱、破線は母屋・棟木・隅木）",
    "Largest ratios of the decks and beams of level {level}, connections aside; shear walls are grey, the "
    "columns under them black, and purlins, ridges and hips dashed",
)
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
    placed = [member for member in members if member.x_mm]
    walls = workspace.read(WallLayout) if placed else []
    for level in sorted({member.level or 0 for member in placed}):
        frame = style.plan_frame(
            (x for one in placed for x in one.x_mm), (y for one in placed for y in one.y_mm)
        )
        standing = [wall for wall in walls if wall.level == level]
        columns = [{"x": one.x_mm, "y": one.y_mm} for one in workspace.read(ColumnEnd) if one.level == level]
        chart = _plan([one for one in placed if one.level == level], standing, columns, frame, language)
        yield Figure(f"framing_level_{level}", Topic.MEMBERS, _PLAN.format(level=level), chart)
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


def _plan(
    members: Sequence[MemberSummary],
    walls: Sequence[WallLayout],
    columns: Sequence[dict[str, float]],
    frame: tuple[alt.Scale, alt.Scale, int, int],
    language: Language,
) -> Any:
    x_scale, y_scale, width, height = frame
    x = alt.X("x:Q", scale=x_scale, title="X (mm)", axis=alt.Axis(grid=False))
    y = alt.Y("y:Q", scale=y_scale, title="Y (mm)", axis=alt.Axis(grid=False))
    ratio = Text("検定比", "Ratio").pick(language)
    colour = alt.Color("ratio:Q", title=ratio, scale=style.ratio_scale(), legend=alt.Legend(format=".2f"))
    tooltip = [
        alt.Tooltip("name:N", title=Text("部材", "Member").pick(language)),
        alt.Tooltip("section:N", title=Text("断面", "Section").pick(language)),
        alt.Tooltip("ratio:Q", title=ratio, format=".2f"),
        alt.Tooltip("check:N", title=Text("決定要因", "Governed by").pick(language)),
    ]
    # Where members of a frame lie over each other in plan, the worst is drawn last and alone is labelled.
    ordered = sorted(members, key=lambda one: (one.is_ng, one.ratio or 0.0))
    labelled = {
        (one.kind, one.member.partition(": ")[0] if one.kind in ("frame", "purlin") else one.member): one
        for one in ordered
    }
    corners = [
        _described(one, language) | {"x": corner_x, "y": corner_y, "order": order}
        for one in ordered
        if one.kind == "deck"
        for order, (corner_x, corner_y) in enumerate(zip(one.x_mm, one.y_mm, strict=True))
    ]
    lines = [
        _described(one, language) | {"x": one.x_mm[0], "y": one.y_mm[0], "x2": one.x_mm[1], "y2": one.y_mm[1]}
        for one in ordered
        if one.kind != "deck"
    ]
    purlins = {one.member for one in members if one.kind == "purlin"}
    fill = alt.Fill("ratio:Q", scale=style.ratio_scale(), legend=None)
    layers = [
        alt.Chart(style.data(corners))
        .mark_line(interpolate="linear-closed", strokeWidth=0, fillOpacity=0.15)
        .encode(x, y, fill, detail="name:N", order="order:Q", tooltip=tooltip),
        alt.Chart(style.data(map(style.wall_line, walls)))
        .mark_rule(color=style.GREY, strokeWidth=9)
        .encode(x, y, x2="x2:Q", y2="y2:Q"),
        alt.Chart(style.data(line for line in lines if line["name"] not in purlins))
        .mark_rule(strokeWidth=3.5)
        .encode(x, y, colour, x2="x2:Q", y2="y2:Q", tooltip=tooltip),
    ]
    if purlins:
        layers.append(
            alt.Chart(style.data(line for line in lines if line["name"] in purlins))
            .mark_rule(strokeWidth=1.5, strokeDash=[6, 3])
            .encode(x, y, colour, x2="x2:Q", y2="y2:Q", tooltip=tooltip)
        )
    if columns:
        layers.append(
            alt.Chart(style.data(columns)).mark_square(color=style.INK, size=45, opacity=1).encode(x, y)
        )
    labels = [_label(one) for one in labelled.values()]
    for is_upright, placing in ((False, {"dy": -12}), (True, {"angle": 270, "dy": 12})):
        shown = style.data(label for label in labels if label["upright"] == is_upright)
        layers.append(alt.Chart(shown).mark_text(fontSize=10, **placing).encode(x, y, text="text:N"))  # type: ignore[arg-type]
    return (
        alt.layer(*layers)
        .resolve_scale(color="shared", fill="independent")
        .properties(width=width, height=height)
    )


def _described(member: MemberSummary, language: Language) -> dict[str, Any]:
    ratio = member.ratio if member.ratio is not None else 9.99 if member.is_ng else 0.0
    return {
        "name": member.member,
        "section": member.section,
        "ratio": ratio,
        "check": member.governed_by.pick(language),
    }


def _label(member: MemberSummary) -> dict[str, Any]:
    """Off the middle, where beams usually cross."""
    xs, ys = member.x_mm, member.y_mm
    words = [
        member.member,
        "" if member.ratio is None else f"{member.ratio:.2f}",
        "NG" if member.is_ng else "",
    ]
    text = " ".join(word for word in words if word)
    if member.kind == "deck":
        return {
            "x": min(xs) + 0.3 * (max(xs) - min(xs)),
            "y": min(ys) + 0.7 * (max(ys) - min(ys)),
            "text": text,
            "upright": False,
        }
    share = 0.5 if member.kind in ("frame", "purlin") else 0.3
    is_upright = abs(ys[1] - ys[0]) > abs(xs[1] - xs[0])
    return {
        "x": xs[0] + share * (xs[1] - xs[0]),
        "y": ys[0] + share * (ys[1] - ys[0]),
        "text": text,
        "upright": is_upright,
    }
