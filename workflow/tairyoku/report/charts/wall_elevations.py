"""Elevations of the CLT walls with their shears and moments, side by side."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.lateral import DesignForce, WallLayout, WallMechanism
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Language, Text
from tairyoku.working.topics import Topic

_COLUMNS = 4
_MOST_WALLS = 16
# In pixels.
_CELL = style.WIDTH / _COLUMNS
_WIDEST_PANEL = 70
_WIDEST_MOMENT = 34
_PER_LEVEL = 42
_NAME_ROOM = 30

_FIRST_STAGE = Text("各壁の設計用応力", "Design forces in each wall")
_MECHANISM = Text(
    "各壁のメカニズム時応力（赤線は降伏する接合部）",
    "Forces in each wall at its mechanism, with the yielding joint in red",
)
_UNITS = Text(
    "。Q は kN、M は脚部の値で kN·m。縦横の縮尺は異なります",
    ". Q in kN, M at the foot in kN·m; height and length have different scales",
)
_ONLY = Text("。曲げの大きい {count} 枚のみ", "; only the {count} with the largest moments")
_WALL, _LEVEL = Text("壁", "Wall"), Text("層", "Level")

Forces = Mapping[tuple[str, int], DesignForce | WallMechanism]


def elevations(
    workspace: Workspace, layout: Sequence[WallLayout], clt_names: Collection[str]
) -> Iterator[Figure]:
    first_stage: Forces = {
        (row.wall, row.level): row for row in workspace.read(DesignForce) if row.wall in clt_names
    }
    mechanism: Forces = {
        (row.wall, row.level): row for row in workspace.read(WallMechanism) if row.wall in clt_names
    }
    for name, topic, caption, forces in (
        ("wall_forces", Topic.WALL_FORCES, _FIRST_STAGE, first_stage),
        ("wall_mechanisms", Topic.MECHANISM, _MECHANISM, mechanism),
    ):
        lowest = (row for row in forces.values() if (row.wall, row.level - 1) not in forces)
        bases = sorted(lowest, key=lambda row: -row.moment_knm)
        shown = {row.wall for row in bases[:_MOST_WALLS]}
        if shown:
            only = _ONLY.format(count=_MOST_WALLS) if len(bases) > _MOST_WALLS else NO_TEXT
            parts = [part for part in layout if part.wall in shown and (part.wall, part.level) in forces]
            yield Figure(name, topic, caption + _UNITS + only, _chart(parts, forces, workspace.language))


def _chart(parts: Sequence[WallLayout], forces: Forces, language: Language) -> Any:
    """Laid out in pixels, with y downwards."""
    cells = {name: index for index, name in enumerate(dict.fromkeys(part.wall for part in parts))}
    tallest_px = _PER_LEVEL * max(part.level for part in parts) + 16
    per_height = tallest_px / max(part.foot_mm + part.height_mm for part in parts)
    per_length = _WIDEST_PANEL / max(part.length_mm + 2 * abs(part.offset_mm) for part in parts)
    per_moment = _WIDEST_MOMENT / (max(forces[part.wall, part.level].moment_knm for part in parts) or 1.0)
    panels, diagram, joints, values, names = [], [], [], [], []
    for part in parts:
        force, above = forces[part.wall, part.level], forces.get((part.wall, part.level + 1))
        row, column = divmod(cells[part.wall], _COLUMNS)
        axis, ground = (
            column * _CELL + _WIDEST_PANEL / 2 + 4,
            (row + 1) * (tallest_px + _NAME_ROOM) - _NAME_ROOM + 8,
        )
        foot, head = (ground - mm * per_height for mm in (part.foot_mm, part.foot_mm + part.height_mm))
        left, right = (axis + (part.offset_mm + side * part.length_mm / 2) * per_length for side in (-1, 1))
        about = {"wall": part.wall, "level": part.level, "shear": force.shear_kn, "moment": force.moment_knm}
        panels.append({"x": left, "x2": right, "y": foot, "y2": head, **about})
        corners = (
            (0.0, foot),
            (force.moment_knm, foot),
            (above.moment_knm if above else 0.0, head),
            (0.0, head),
        )
        diagram += [
            {"x": axis + moment * per_moment, "y": y, "order": order, "part": len(panels)}
            for order, (moment, y) in enumerate(corners)
        ]
        if part.on_joint:
            is_hinge = isinstance(force, WallMechanism) and force.hinge
            joints.append({"x": left, "x2": right, "y": foot, "hinge": is_hinge})
        beside = axis + _WIDEST_PANEL / 2 + 6
        values.append({"x": beside, "y": foot - 17, "label": f"Q {force.shear_kn:.1f}"})
        values.append({"x": beside, "y": foot - 5, "label": f"M {force.moment_knm:.1f}"})
        if (part.wall, part.level - 1) not in forces:
            names.append({"x": axis, "y": ground + 10, "label": part.wall})

    height = -(-len(cells) // _COLUMNS) * (tallest_px + _NAME_ROOM)

    def marks(rows: Sequence[Mapping[str, Any]]) -> Any:
        return alt.Chart(style.data(rows)).encode(
            x=alt.X("x:Q", axis=None, scale=alt.Scale(domain=[0, style.WIDTH], nice=False)),
            y=alt.Y("y:Q", axis=None, scale=alt.Scale(domain=[0, height], nice=False, reverse=True)),
        )

    tooltip = [
        alt.Tooltip("wall:N", title=_WALL.pick(language)),
        alt.Tooltip("level:Q", title=_LEVEL.pick(language)),
        alt.Tooltip("shear:Q", title="Q (kN)", format=".1f"),
        alt.Tooltip("moment:Q", title="M (kN·m)", format=".1f"),
    ]
    return alt.layer(
        marks(panels).mark_rect(color="#eadfc8").encode(x2="x2:Q", y2="y2:Q", tooltip=tooltip),
        marks(diagram)
        .mark_line(
            interpolate="linear-closed", stroke=style.BLUE, strokeWidth=1, fill=style.BLUE, fillOpacity=0.3
        )
        .encode(order="order:Q", detail="part:N"),
        marks([joint for joint in joints if not joint["hinge"]]).mark_rule(color=style.INK).encode(x2="x2:Q"),
        marks([joint for joint in joints if joint["hinge"]])
        .mark_rule(color=style.RED, strokeWidth=3)
        .encode(x2="x2:Q"),
        marks(values).mark_text(align="left", fontSize=10, color=style.INK).encode(text="label:N"),
        marks(names)
        .mark_text(fontSize=11, fontWeight="bold", color=style.INK, limit=_WIDEST_PANEL)
        .encode(text="label:N"),
    ).properties(width=style.WIDTH, height=height)
