"""Each frame at its limit: its moments, and its deformed shape with the order of yielding."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import altair as alt

from tairyoku.report.charts import style
from tairyoku.report.figure import Figure
from tairyoku.tables.lintels import FrameEvent, FrameMember
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_CAPTION = Text(
    "構面 {name} の限界時（弱い向き、左から右へ加力）。曲げモーメント（kN·m、引張側に表示）と、変形（{times:g} 倍）・降伏順序（赤は限界）",
    "Frame {name} at its limit, pushed from left to right in its weaker sense: moments in kN·m on the tension side, and "
    "the deformed shape (× {times:g}) with the order of yielding, the limit in red",
)
_FILL = {"pier": "#eadfc8", "lintel": "#d9e4d0", "spandrel": "#d9e4d0"}
# In pixels.
_MARGIN = 26
_TALLEST = 250
_WIDEST_MOMENT_MM = 800
# The largest move is drawn at about this share of the frame's height.
_SWAY = 0.1

Row = dict[str, Any]


@dataclass(frozen=True)
class _View:
    """Where one drawing is, with y downwards."""

    left: float
    ground: float
    per_mm: float

    def at(self, x_mm: float, z_mm: float) -> Row:
        return {"x": self.left + x_mm * self.per_mm, "y": self.ground - z_mm * self.per_mm}


def figures(workspace: Workspace) -> Iterator[Figure]:
    frames: dict[str, list[FrameMember]] = defaultdict(list)
    for member in workspace.read(FrameMember):
        frames[member.frame].append(member)
    for number, (name, members) in enumerate(frames.items(), 1):
        top_mm = max(max(one.outline_z_mm) for one in members)
        moved_mm = max(abs(move) for one in members for move in one.moves_x_mm)
        times = max(float(f"{_SWAY * top_mm / max(moved_mm, 1e-3):.1g}"), 1.0)
        events = [event for event in workspace.read(FrameEvent) if event.frame == name]
        caption = _CAPTION.format(name=name, times=times)
        yield Figure(f"frame_{number}", Topic.FRAME_PUSHOVER, caption, _chart(members, events, times))


def _views(members: Sequence[FrameMember], times: float) -> tuple[_View, _View, float]:
    """Side by side, or one over the other where that draws them larger; and the height of both."""
    xs = [
        x + times * share * move
        for one in members
        for x, move in zip(one.outline_x_mm, one.moves_x_mm, strict=True)
        for share in (0, 1)
    ]
    start_mm, width_mm = min(xs), max(xs) - min(xs)
    top_mm = max(max(one.outline_z_mm) for one in members)
    beside, over = (
        min((room - 2 * _MARGIN) / width_mm, _TALLEST / top_mm) for room in (style.WIDTH / 2, style.WIDTH)
    )
    is_beside = over < 1.4 * beside
    per_mm = beside if is_beside else over
    height = top_mm * per_mm + 2 * _MARGIN
    centres = (style.WIDTH / 4, 3 * style.WIDTH / 4) if is_beside else (style.WIDTH / 2,) * 2
    first, second = (
        _View(centre - (start_mm + width_mm / 2) * per_mm, rows * height - _MARGIN, per_mm)
        for centre, rows in zip(centres, (1, 1 if is_beside else 2), strict=True)
    )
    return first, second, height if is_beside else 2 * height


def _moved(member: FrameMember, times: float) -> list[tuple[float, float]]:
    corners = zip(member.outline_x_mm, member.outline_z_mm, member.moves_x_mm, member.moves_z_mm, strict=True)
    return [(x + times * dx, z + times * dz) for x, z, dx, dz in corners]


def _moments(member: FrameMember, view: _View, mm_per_knm: float) -> tuple[list[Row], list[Row]]:
    """The diagram's corners, and its labels."""
    is_pier, stations = (
        member.kind == "pier",
        list(zip(member.x_mm, member.z_mm, member.moments_knm, strict=True)),
    )
    tips = [
        view.at(x - moment * mm_per_knm * is_pier, z - moment * mm_per_knm * (not is_pier))
        for x, z, moment in stations
    ]
    labels = []
    sizes = [abs(moment) for moment in member.moments_knm]
    largest = sizes.index(max(sizes))
    if is_pier:
        for index in {0, largest} if sizes[largest] > 1.05 * sizes[0] else {0}:
            spot = view.at(*stations[index][:2])
            labels.append(
                {"x": spot["x"], "y": spot["y"] + (9 if index else -7), "label": f"{sizes[index]:.0f}"}
            )
    else:
        labels.append({**view.at(sum(member.x_mm) / 2, member.z_mm[0]), "label": f"{sizes[largest]:.0f}"})
    return [view.at(*stations[0][:2]), *tips, view.at(*stations[-1][:2])], labels


def _spot(member: FrameMember, event: FrameEvent, times: float) -> tuple[float, float]:
    """Where an event is marked: a tie-down's at the heel, a connector's at the foot, a floor's on top."""
    corners = _moved(member, times)
    x_mm, z_mm = (sum(values) / len(corners) for values in zip(*corners, strict=True))
    if event.event.startswith("tie_down"):
        return min(corners[0], corners[-1])
    if event.event.startswith("connector"):
        return (corners[0][0] + corners[-1][0]) / 2, (corners[0][1] + corners[-1][1]) / 2
    return (x_mm, z_mm + member.depth_mm) if event.event.startswith("floor_tie") else (x_mm, z_mm)


def _chart(members: Sequence[FrameMember], events: Sequence[FrameEvent], times: float) -> Any:
    still, swayed, height = _views(members, times)
    mm_per_knm = _WIDEST_MOMENT_MM / (
        max(abs(moment) for one in members for moment in one.moments_knm) or 1.0
    )
    outlines, diagrams, values, names = [], [], [], []
    keys = {(one.element, one.level) for one in members}
    for member in members:
        outlines += [
            (_FILL[member.kind], [view.at(*corner) for corner in _moved(member, share)])
            for view, share in ((still, 0), (swayed, times))
        ]
        corners, labels = _moments(member, still, mm_per_knm)
        diagrams.append((style.BLUE, corners))
        values += labels
        if member.kind == "pier" and (member.element, member.level - 1) not in keys:
            spots = [view.at(member.x_mm[0], 0) for view in (still, swayed)]
            names += [{"x": spot["x"], "y": spot["y"] + 17, "label": member.element} for spot in spots]
    xs = [x for one in members for x in one.outline_x_mm]
    grounds = [
        {**view.at(min(xs) - 200, 0), "x2": view.at(max(xs) + 200, 0)["x"]} for view in (still, swayed)
    ]
    by_key, marked = {(one.element, one.level): one for one in members}, defaultdict(list)
    for event in events:
        marked[_spot(by_key[event.element, event.level], event, times)].append(event.order)
    order = [
        {
            **swayed.at(*spot),
            "label": ",".join(map(str, orders)),
            "colour": style.RED if len(events) in orders else style.INK,
            "size": 150 + 130 * len(",".join(map(str, orders))[1:]),
        }
        for spot, orders in marked.items()
    ]

    def marks(rows: Sequence[Mapping[str, Any]]) -> Any:
        return alt.Chart(style.data(rows)).encode(
            x=alt.X("x:Q", axis=None, scale=alt.Scale(domain=[0, style.WIDTH], nice=False)),
            y=alt.Y("y:Q", axis=None, scale=alt.Scale(domain=[0, height], nice=False, reverse=True)),
        )

    def shapes(found: Sequence[tuple[str, list[Row]]], **look: Any) -> Any:
        rows = [
            {**corner, "shape": shape, "order": index, "colour": colour}
            for shape, (colour, corners) in enumerate(found)
            for index, corner in enumerate(corners)
        ]
        fill = alt.Fill("colour:N", scale=None)
        return (
            marks(rows)
            .mark_line(interpolate="linear-closed", **look)
            .encode(order="order:Q", detail="shape:N", fill=fill)
        )

    return alt.layer(
        shapes(outlines, stroke=style.GREY, strokeWidth=0.7),
        shapes(diagrams, stroke=style.BLUE, strokeWidth=0.8, fillOpacity=0.3),
        marks(grounds).mark_rule(color=style.INK).encode(x2="x2:Q"),
        marks(values).mark_text(fontSize=9, color=style.INK).encode(text="label:N"),
        marks(names)
        .mark_text(fontSize=10, fontWeight="bold", color=style.INK, limit=70)
        .encode(text="label:N"),
        marks(order)
        .mark_circle(opacity=1)
        .encode(fill=alt.Fill("colour:N", scale=None), size=alt.Size("size:Q", scale=None)),
        marks(order).mark_text(fontSize=9, fontWeight="bold", color="white").encode(text="label:N"),
    ).properties(width=style.WIDTH, height=height)
