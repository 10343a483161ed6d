"""The working and the tables of the pushover of each wall."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tairyoku.building.pushover.capacity import Capacity, share_of
from tairyoku.building.pushover.verdicts import case_of, record_residual
from tairyoku.building.pushover.walls import PushedWall, WallPushovers
from tairyoku.building.stage import Columns
from tairyoku.codes.ultimate import WALL_PUSHOVER, ultimate_capacity
from tairyoku.tables.pushover import EVENT_LABELS, SENSE_LABELS, SummedPoint, WallEvent, WallLimit, WallPoint
from tairyoku.tables.ultimate import Method
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_MODEL = Text(
    "各壁を、曲げ・せん断変形するパネルを積んだ片持ち壁として、層せん断力の分布に比例する力で増分解析します。"
    "脚部は、両端の実際の位置にある引張専用の接合部と、0.85 Fc で降伏する圧縮専用の支圧面、せん断接合部からなります。"
    "引張接合部の限界伸び、限界層間変形角、せん断接合部の限界、パネルの材料強度のいずれかに達した点で終了します。"
    "同じ階の段の継ぎ目を通る通しパネルには、その高さでは加力しません。",
    "Each wall is a cantilever of stacked panels that bend and shear, pushed by forces in proportion to the storey "
    "shears. A joint has a tension-only tie-down at its real position near each end, a compression-only bed that "
    "crushes at 0.85 Fc, and its shear connectors. The analysis stops at a tie-down's elongation limit, the drift "
    "limit, a shear connector's limit or a panel's material strength. A through panel takes no force where it "
    "passes the joint between two tiers of one storey.",
)
_FIRST = Text(
    "最初に限界に達するのは壁 {wall} の第 {level} 層です（{event}、頂部変位 {mm:.1f} mm）。"
    "屋根まで届かない壁の変位は、建物の高さに換算しています。",
    "Wall {wall} is the first to reach a limit, on level {level} ({event}, at a top displacement of {mm:.1f} mm). "
    "The displacement of a wall that ends below the roof is scaled to the building's height.",
)
_ANALYSIS = Text("壁ごとの増分解析", "Pushover of the wall")
_SUMMED_POINTS = 36


@dataclass(frozen=True)
class WallResults:
    capacities: dict[Method, list[Capacity]]
    events: list[WallEvent]
    limits: list[WallLimit]
    curves: Columns[WallPoint]
    sums: list[SummedPoint]


def record_walls(
    pushovers: WallPushovers, levels: Sequence[int], directions_deg: Sequence[float], workspace: Workspace
) -> WallResults:
    sheet, first = workspace.sheet(Topic.PUSHOVER), pushovers.first.events[-1]
    sheet.note("method", _MODEL)
    event = EVENT_LABELS[first.event]
    sheet.note(
        "method", _FIRST.format(wall=first.wall, level=first.level, event=event, mm=pushovers.limit_mm)
    )
    record_residual(sheet, [wall.curve for wall in pushovers.walls])
    limit_mm = sheet.result(
        "first_limit",
        Text("最初の壁が限界に達する変位", "Displacement at the first wall's limit"),
        "δ_u",
        pushovers.limit_mm,
        "mm",
        WALL_PUSHOVER,
        method=Text("各壁の限界変位の最小値", "The least of the walls' limits"),
        inputs=pushovers.first.model.inputs,
    )
    capacities: dict[Method, list[Capacity]] = {
        "pushover_peak": _record_sums(pushovers, levels, directions_deg, workspace, None),
        "pushover": _record_sums(pushovers, levels, directions_deg, workspace, limit_mm),
    }
    walls = pushovers.walls
    return WallResults(capacities, *_events(walls), _curves(walls), _sums(pushovers, levels, directions_deg))


def _record_sums(
    pushovers: WallPushovers,
    levels: Sequence[int],
    directions_deg: Sequence[float],
    workspace: Workspace,
    limit_mm: float | None,
) -> list[Capacity]:
    """At the given displacement, or without one at each wall's own peak."""
    peak = limit_mm is None
    name, title, symbol = (
        ("wall_peak", Text("最大せん断力", "Peak shear"), "Q_max")
        if peak
        else ("wall_shear", Text("δu でのせん断力", "Shear at δu"), "Q_w")
    )
    shears_kn = {}
    for wall in pushovers.walls:
        case = NO_TEXT if wall.sense == "both" else SENSE_LABELS[wall.sense]
        for level in wall.shears_kn:
            shears_kn[wall.model.name, wall.sense, level] = workspace.sheet(
                Topic.PUSHOVER, wall.model.name, level, case
            ).result(
                name,
                title,
                symbol,
                pushovers.shear_kn(wall, level, peak=peak),
                "kN",
                WALL_PUSHOVER,
                method=_ANALYSIS,
                inputs=[wall.model.inputs, limit_mm],
            )
    capacities = []
    for level in levels:
        for direction in directions_deg:
            walls = pushovers.weaker_sense(level, direction, peak=peak)
            case = case_of("pushover_peak" if peak else "pushover", direction)
            qu_kn = workspace.sheet(Topic.ULTIMATE, level=level, case=case).calc(
                ultimate_capacity,
                [shears_kn[wall.model.name, wall.sense, level] for wall in walls],
                [share_of(wall.model.stack.angle_deg, direction) for wall in walls],
            )
            capacities.append(replace(pushovers.capacity(level, direction, peak=peak), qu_kn=qu_kn))
    return capacities


def _events(walls: Sequence[PushedWall]) -> tuple[list[WallEvent], list[WallLimit]]:
    events, limits = [], []
    for wall in walls:
        points = np.arange(len(wall.displacements_mm))
        for event, named in zip(wall.curve.events, wall.events, strict=True):
            displacement_mm, shear_kn = (
                float(np.interp(event.position, points, values))
                for values in (wall.displacements_mm, wall.shears_kn[named.level])
            )
            events.append(
                WallEvent(
                    wall=wall.model.name,
                    sense=wall.sense,
                    event=named.event,
                    level=named.level,
                    displacement_mm=displacement_mm,
                    shear_kn=shear_kn,
                )
            )
        last = WallLimit(**vars(events[-1]))
        limits.append(replace(last, displacement_mm=traced(last.displacement_mm, wall.model.inputs)))
    return events, sorted(limits, key=lambda row: round(row.displacement_mm, 3))


def _curves(walls: Sequence[PushedWall]) -> Columns[WallPoint]:
    curves = [(wall, level, shears) for wall in walls for level, shears in wall.shears_kn.items()]
    counts = [len(shears) for _, _, shears in curves]
    return Columns(
        {
            "wall": np.repeat([wall.model.name for wall, _, _ in curves], counts),
            "sense": np.repeat([wall.sense for wall, _, _ in curves], counts),
            "level": np.repeat([level for _, level, _ in curves], counts),
            "displacement_mm": np.concatenate([wall.displacements_mm for wall, _, _ in curves]),
            "shear_kn": np.concatenate([shears for _, _, shears in curves]),
        },
    )


def _sums(
    pushovers: WallPushovers, levels: Sequence[int], directions_deg: Sequence[float]
) -> list[SummedPoint]:
    displacements_mm = pushovers.limit_mm * np.linspace(0, 1, _SUMMED_POINTS) ** 1.5
    points = []
    for level in levels:
        for direction in directions_deg:
            shears_kn = np.zeros(_SUMMED_POINTS)
            for wall in pushovers.weaker_sense(level, direction, peak=False):
                shears_kn += wall.shear_at(level, displacements_mm) * share_of(
                    wall.model.stack.angle_deg, direction
                )
            points += [
                SummedPoint(level=level, direction_deg=float(direction), displacement_mm=x, shear_kn=y)
                for x, y in zip(displacements_mm.tolist(), shears_kn.tolist(), strict=True)
            ]
    return points
