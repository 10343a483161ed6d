"""Plans of a post-and-beam house, with the joint required at each column."""

from collections.abc import Iterator, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.lateral import WallLayout
from tairyoku.tables.loads import LevelInput
from tairyoku.tables.post_and_beam import ColumnEnd
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Language, Text
from tairyoku.working.topics import Topic

_CAPTION = Text(
    "層 {level} の柱頭・柱脚の接合部（上段は柱の符号、下段は接合部と必要引張耐力 kN）",
    "Joints at the column heads and feet of level {level} (above: column; below: joint and required tension in kN)",
)
_PLACES = {True: Text("出隅", "corner"), False: Text("その他", "other")}


def figures(workspace: Workspace) -> Iterator[Figure]:
    columns = workspace.read(ColumnEnd)
    if not columns:
        return
    walls, levels = workspace.read(WallLayout), workspace.read(LevelInput)
    xs = [row.x_mm for row in columns] + [x for level in levels for x in level.outline_x_mm]
    ys = [row.y_mm for row in columns] + [y for level in levels for y in level.outline_y_mm]
    # The labels stand to the right of their columns.
    frame = style.plan_frame([*xs, max(xs) + 0.08 * (max(xs) - min(xs))], ys)
    for level in levels:
        chart = _plan(
            level,
            [row for row in columns if row.level == level.level],
            [row for row in walls if row.level == level.level],
            frame,
            workspace.language,
        )
        yield Figure(
            f"column_joints_level_{level.level}", Topic.COLUMN_ENDS, _CAPTION.format(level=level.level), chart
        )


def _plan(
    level: LevelInput,
    columns: Sequence[ColumnEnd],
    walls: Sequence[WallLayout],
    frame: tuple[alt.Scale, alt.Scale, int, int],
    language: Language,
) -> Any:
    def words(ja: str, en: str) -> str:
        return Text(ja, en).pick(language)

    x_scale, y_scale, width, height = frame
    x = alt.X("x:Q", scale=x_scale, title="X (mm)", axis=alt.Axis(grid=False))
    y = alt.Y("y:Q", scale=y_scale, title="Y (mm)", axis=alt.Axis(grid=False))
    corners = list(zip(level.outline_x_mm, level.outline_y_mm, strict=True))
    edges = [
        {"x": a[0], "y": a[1], "x2": b[0], "y2": b[1]}
        for a, b in zip(corners, corners[1:] + corners[:1], strict=True)
    ]
    outline = alt.Chart(style.data(edges)).mark_rule(color=style.GREY).encode(x, y, x2="x2:Q", y2="y2:Q")
    wall_lines = (
        alt.Chart(style.data(map(_wall, walls)))
        .mark_rule(strokeWidth=5, opacity=0.6)
        .encode(
            x,
            y,
            x2="x2:Q",
            y2="y2:Q",
            stroke=alt.Stroke(
                "type:N",
                title=words("耐力壁", "Wall type"),
                scale=alt.Scale(range=[style.BLUE, style.ORANGE, style.GREEN, style.GREY]),
                legend=alt.Legend(orient="bottom", symbolType="stroke", symbolStrokeWidth=5),
            ),
            tooltip=[
                alt.Tooltip("name:N", title=words("壁", "Wall")),
                alt.Tooltip("type:N", title=words("種類", "Type")),
            ],
        )
    )
    base = alt.Chart(style.data(_column(row, language) for row in columns)).encode(
        x,
        y,
        color=alt.Color("colour:N", scale=None),
        tooltip=[
            alt.Tooltip("name:N", title=words("柱", "Column")),
            alt.Tooltip("joint:N", title=words("接合部", "Joint")),
            alt.Tooltip("tension:Q", title=words("必要引張耐力 (kN)", "Required tension (kN)"), format=".2f"),
            alt.Tooltip(
                "allowable:Q", title=words("許容引張耐力 (kN)", "Allowable tension (kN)"), format=".2f"
            ),
        ],
    )
    marks = base.mark_point(filled=True, size=70, opacity=1).encode(
        shape=alt.Shape(
            "place:N",
            title=words("柱", "Column"),
            scale=alt.Scale(
                domain=[place.pick(language) for place in _PLACES.values()], range=["square", "circle"]
            ),
            legend=alt.Legend(orient="bottom", symbolFillColor=style.INK),
        )
    )
    names = base.mark_text(align="left", dx=6, dy=-10, fontSize=9, opacity=0.7).encode(text="name:N")
    joints = base.mark_text(align="left", dx=6, dy=12, fontSize=10, fontWeight="bold").encode(text="label:N")
    forces = base.mark_text(align="left", dx=6, dy=23, fontSize=9).encode(text="force:N")
    return alt.layer(outline, wall_lines, marks, names, joints, forces).properties(width=width, height=height)


def _wall(wall: WallLayout) -> dict[str, Any]:
    return {"name": wall.wall, "type": wall.type, **style.wall_line(wall)}


def _column(row: ColumnEnd, language: Language) -> dict[str, Any]:
    label = row.mark.pick(language)
    return {
        "name": row.element,
        "x": row.x_mm,
        "y": row.y_mm,
        "place": _PLACES[row.corner].pick(language),
        "joint": row.joint_title.pick(language),
        "tension": row.tension_kn,
        "allowable": row.allowable_kn,
        "label": label if row.adequate else f"NG {label}",
        "force": f"{row.tension_kn:.1f}" if row.tension_kn else "",
        "colour": style.INK if row.adequate else style.RED,
    }
