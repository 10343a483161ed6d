"""Each frame at its limit: its moments, and its deformed shape with the order of yielding."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tairyoku.model.geometry import Line
from tairyoku.project.base import Point
from tairyoku.report.views import style
from tairyoku.report.views.canvas import PAGE_WIDTH, Canvas, View
from tairyoku.report.views.scene import HUNDREDTH, view_of
from tairyoku.report.views.style import GREY, INK, Pen
from tairyoku.tables.lintels import FrameEvent, FrameMember
from tairyoku.tables.results import Results
from tairyoku.text import Text

_CAPTION = Text(
    "構面 {name} の限界時（弱い向き、左から右へ加力）。曲げモーメント（kN·m、引張側に表示）と、変形（{times:g} 倍）・降伏順序（赤は限界）",
    "Frame {name} at its limit, pushed from left to right in its weaker sense: moments in kN·m on the tension side, and "
    "the deformed shape (× {times:g}) with the order of yielding, the limit in red",
)
_FILL = {"pier": style.CLT, "lintel": "#f6ebd0", "spandrel": "#f6ebd0"}
_WIDEST_MOMENT_MM = 800
# The largest move is drawn at about this share of the frame's height.
_SWAY = 0.1


def limit_frames(results: Results) -> Iterator[View]:
    frames: dict[str, list[FrameMember]] = defaultdict(list)
    for member in results.read(FrameMember):
        frames[member.frame].append(member)
    for number, (name, members) in enumerate(frames.items(), 1):
        top_mm = max(max(one.outline_z_mm) for one in members)
        moved_mm = max(abs(move) for one in members for move in one.moves_x_mm)
        times = max(float(f"{_SWAY * top_mm / max(moved_mm, 1e-3):.1g}"), 1.0)
        xs = [x for one in members for share in (0, times) for x, _ in _moved(one, share)]
        beside, over = (
            min((room - 50) / (max(xs) - min(xs)), 340 / top_mm, HUNDREDTH)
            for room in (PAGE_WIDTH / 2, PAGE_WIDTH)
        )
        is_beside = over < 1.4 * beside
        still, swayed = (_outlines(members, share, beside if is_beside else over) for share in (0, times))
        _moments(still, members)
        _order(swayed, members, [event for event in results.read(FrameEvent) if event.frame == name], times)
        rows = [[still, swayed]] if is_beside else [[still], [swayed]]
        yield view_of(f"frame_{number}", _CAPTION.format(name=name, times=times), *rows)


def _outlines(members: Sequence[FrameMember], times: float, scale: float) -> Canvas:
    canvas = Canvas([corner for one in members for corner in _moved(one, times)], scale)
    keys, xs = {(one.element, one.level) for one in members}, [x for one in members for x in one.outline_x_mm]
    canvas.line([(min(xs) - 20 / scale, 0), (max(xs) + 20 / scale, 0)], Pen(INK, 1))
    for member in members:
        canvas.area(
            [_moved(member, times)], Pen(GREY, 0.6, _FILL[member.kind], is_avoided=member.kind != "pier")
        )
        if member.kind == "pier" and (member.element, member.level - 1) not in keys:
            canvas.text((member.x_mm[0], -17 / scale), member.element, is_bold=True)
    return canvas


def _moved(member: FrameMember, times: float) -> list[Point]:
    corners = zip(member.outline_x_mm, member.outline_z_mm, member.moves_x_mm, member.moves_z_mm, strict=True)
    return [(x + times * dx, z + times * dz) for x, z, dx, dz in corners]


def _moments(canvas: Canvas, members: Sequence[FrameMember]) -> None:
    mm_per_knm = _WIDEST_MOMENT_MM / (
        max(abs(moment) for one in members for moment in one.moments_knm) or 1.0
    )
    for member in members:
        is_pier, stations = member.kind == "pier", list(zip(member.x_mm, member.z_mm, strict=True))
        tips = [
            (x - moment * mm_per_knm * is_pier, z - moment * mm_per_knm * (not is_pier))
            for (x, z), moment in zip(stations, member.moments_knm, strict=True)
        ]
        canvas.area([[stations[0], *tips, stations[-1]]], style.DIAGRAM)
        sizes = [abs(moment) for moment in member.moments_knm]
        largest = sizes.index(max(sizes))
        if not is_pier:
            canvas.label(Line(stations[0], stations[-1]), f"{sizes[largest]:.1f}", is_inside=True)
            continue
        for index in (0, largest) if sizes[largest] > 1.05 * sizes[0] else (0,):
            # Within its own storey, where two piers meet.
            point = (
                stations[index][0] + 16 / canvas.scale,
                stations[index][1] + (-9 if index else 9) / canvas.scale,
            )
            canvas.label(Line(point, point), f"{sizes[index]:.1f}", is_inside=True)


def _spot(member: FrameMember, event: FrameEvent, times: float) -> Point:
    """Where an event is marked: a tie-down's at the heel, a connector's at the foot, a floor's on top."""
    corners = _moved(member, times)
    x_mm, z_mm = (sum(values) / len(corners) for values in zip(*corners, strict=True))
    if event.event.startswith("tie_down"):
        return min(corners[0], corners[-1])
    if event.event.startswith("connector"):
        return (corners[0][0] + corners[-1][0]) / 2, (corners[0][1] + corners[-1][1]) / 2
    return (x_mm, z_mm + member.depth_mm) if event.event.startswith("floor_tie") else (x_mm, z_mm)


def _order(
    canvas: Canvas, members: Sequence[FrameMember], events: Sequence[FrameEvent], times: float
) -> None:
    by_key, marked = {(one.element, one.level): one for one in members}, defaultdict(list)
    for event in events:
        marked[_spot(by_key[event.element, event.level], event, times)].append(event.order)
    for spot, orders in marked.items():
        colour = style.RED if len(events) in orders else INK
        canvas.mark(spot, "circle", 7, Pen("white", 0.8, colour))
        canvas.label(Line(spot, spot), ", ".join(map(str, orders)), colour=colour, is_bold=True)
