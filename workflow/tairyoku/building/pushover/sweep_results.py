"""The working and the tables of the pushover of the building."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tairyoku.building.pushover.capacity import CRUSHING, Capacity, Requirement
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.verdicts import record_residual
from tairyoku.building.stage import Columns
from tairyoku.codes.references import AT_COLLAPSE
from tairyoku.tables.pushover import EVENT_LABELS, StoreyEvent, StoreyPoint, YieldOrder
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_MODEL = Text(
    "各層の上端を 3 自由度の剛床とし、各壁はその位置・角度・高さのまま面内だけで抵抗します（"
    "除荷を考慮）。Ai 分布の力を各層の重心に与え、全周の各方向で、いずれかの要素が最初に限界に達するまで増分します。"
    "床と直交壁による曲げ戻しは見込みません。",
    "The top of each level is a rigid floor with three degrees of freedom. Each wall resists in its own plane only, "
    "at its own place, angle and height, and may unload. Forces in the Ai "
    "distribution act at each floor's centre of mass and grow, in each direction round the compass, until the first "
    "element reaches a limit. Floors and cross walls do not restrain the rocking.",
)
_P_DELTA = {
    True: Text("P-Δ 効果を考慮しています。", "P-Δ is included."),
    False: Text("P-Δ 効果は考慮していません。", "P-Δ is left out."),
}
_BAYS = Text(
    "筋かい・面材の壁は、その荷重変形関係を持つ層間のばねとし、その最後の点を限界とします。",
    "A braced or sheathed wall is a spring between two floors, with its backbone, whose last corner is its limit.",
)
_LINTELS = Text(
    "垂れ壁・腰壁でつながる壁は平面骨組とし、袖壁の軸力の変動、垂れ壁・腰壁端部の支圧とせん断ばね、床の引張接合部の伸びを考慮します。"
    "床の力は壁頭に断面積の比で与え、壁頭の間は床の引張接合部でつなぎます。",
    "Walls that lintels or spandrels join are plane frames, with the piers' varying axial force, a bed and a shear spring "
    "at each end of a lintel, and the stretch of the floor ties. A floor's force reaches a frame's piers in proportion to "
    "their sections, and the floor ties join their heads.",
)
_TIERS = Text(
    "同じ階の段の継ぎ目も剛床とみなします。通しパネルはそこではつながず、階の頂部だけでつなぎます。",
    "The joint between two tiers of one storey is taken as a rigid floor too. Through panels pass it freely.",
)
_WEAKEST = Text(
    "最も不利な方向は {angle:g}° で、第 {level} 層{wall}が最初に限界に達します（{event}）。",
    "The weakest direction is {angle:g}°; the first limit there is on level {level}{wall} ({event}).",
)


@dataclass(frozen=True)
class SweepResults:
    capacities: list[Capacity]
    curves: Columns[StoreyPoint]
    events: Columns[StoreyEvent]
    yield_order: list[YieldOrder]


def record_sweep(
    sweep: Sweep, directions_deg: Sequence[float], requirement: Requirement, workspace: Workspace
) -> SweepResults:
    structure, sheet = sweep.structure, workspace.sheet(Topic.DIAPHRAGM)
    sheet.note("method", _MODEL + Text("", " ") + _P_DELTA[structure.settings.p_delta])
    if sweep.models.bays:
        sheet.note("method", _BAYS)
    if sweep.models.lintels:
        sheet.note("method", _LINTELS)
    if not all(tier.pier.held for tiers in structure.walls.values() for tier in tiers):
        sheet.note("assumption", _TIERS)
    analysis = sheet.result(
        "building_pushovers",
        Text("建物全体を解析した方向の数", "Directions in which the building was pushed"),
        "n",
        len(sweep.curves),
        "",
        AT_COLLAPSE,
        method=Text("全周と、最も不利な方向の近傍（0.1° 刻み）", "All round, and at 0.1° near the weakest"),
        inputs=[sweep.models.inputs, structure.storeys],
    )
    record_residual(sheet, list(sweep.curves.values()))
    capacities = [sweep.capacity(level, direction) for level in sweep.levels for direction in directions_deg]
    weakest = (
        requirement.weakest(capacities) if requirement.is_known else min(capacities, key=lambda c: c.qu_kn)
    )
    assert weakest.limit
    wall = Text("の {name} ", ", at {name}").format(name=weakest.limit.wall) if weakest.limit.wall else ""
    event = EVENT_LABELS[weakest.limit.event]
    sheet.note(
        "method",
        _WEAKEST.format(angle=weakest.direction_deg, level=weakest.limit.level, wall=wall, event=event),
    )
    events = {direction: _events(sweep, direction) for direction in directions_deg}
    rows = [row for rows in events.values() for row in rows]
    yields = [row for row in events[weakest.direction_deg] if row["event"] not in CRUSHING]
    return SweepResults(
        [replace(capacity, qu_kn=traced(capacity.qu_kn, analysis)) for capacity in capacities],
        _curves(sweep, directions_deg),
        Columns({name: [row[name] for row in rows] for name in rows[0]}),
        [YieldOrder(order=order, **row) for order, row in enumerate(yields, 1)],
    )


def _events(sweep: Sweep, direction_deg: float) -> list[dict[str, Any]]:
    curve = sweep.curves[direction_deg]
    positions, points = [event.position for event in curve.events], np.arange(len(curve.factors))
    factors, *drifts = (
        np.interp(positions, points, values).tolist() for values in (curve.factors, *curve.drifts_mm.T)
    )
    qud_kn = [float(storey.qud_kn) for storey in sweep.structure.storeys]
    named = (sweep.models.occurrence(event) for event in curve.events)
    return [
        {
            "direction_deg": direction_deg,
            **vars(event),
            "drift_mm": drifts[event.level - 1][index],
            "shear_kn": factors[index] * qud_kn[event.level - 1],
        }
        for index, event in enumerate(named)
    ]


def _curves(sweep: Sweep, directions_deg: Sequence[float]) -> Columns[StoreyPoint]:
    parts = [
        (direction, storey, sweep.curves[direction])
        for direction in directions_deg
        for storey in sweep.structure.storeys
    ]
    counts = [len(curve.factors) for _, _, curve in parts]
    return Columns(
        {
            "direction_deg": np.repeat([direction for direction, _, _ in parts], counts),
            "level": np.repeat([storey.level for _, storey, _ in parts], counts),
            "drift_mm": np.concatenate([curve.drifts_mm[:, storey.level - 1] for _, storey, curve in parts]),
            "shear_kn": np.concatenate([curve.factors * float(storey.qud_kn) for _, storey, curve in parts]),
        },
    )
