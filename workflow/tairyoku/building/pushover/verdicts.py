"""Qu against Qun: the checks and the rows of the `ultimate` table."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from tairyoku.building.pushover.capacity import Capacity, Requirement
from tairyoku.building.pushover.sweep import turned
from tairyoku.codes.references import AT_COLLAPSE
from tairyoku.codes.ultimate import CAPACITY, CAPACITY_TITLE, CHECK_TITLE, required_capacity
from tairyoku.mechanics.pushover.model import Curve
from tairyoku.model.requirements.clt import WALL_SUMS
from tairyoku.tables.connections import Connection
from tairyoku.tables.pushover import EVENT_LABELS
from tairyoku.tables.ultimate import METHOD_LABELS, Method, UltimateCapacity
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

CHECK_NAME = "qu_qun"
_SHORT = Text(
    "{method}では、第 {level} 層の {angle:g}° で Qu が Qun を下回ります（余裕度 Qu/Qun = {margin:.2f} < 1）。",
    "{method}: Qu is below Qun on level {level} at {angle:g}° (margin Qu/Qun = {margin:.2f} < 1).",
)
_ROUGHER = Text(
    "建物全体の増分解析より粗い算定法です。", "This method is rougher than the building pushover."
)


def shortfall(what: Text, weakest: Capacity, requirement: Requirement) -> Text:
    """Says that Qu is below Qun; nothing where it is not."""
    if (margin := requirement.margin(weakest)) >= 1:
        return NO_TEXT
    return _SHORT.format(
        method=what, level=weakest.level, angle=weakest.direction_deg, margin=math.floor(100 * margin) / 100
    )


def case_of(method: Method, direction_deg: float) -> Text:
    return METHOD_LABELS[method] + Text.same(f" {direction_deg:.10g}°")


def limit_words(capacity: Capacity) -> Text:
    if not (limit := capacity.limit):
        return NO_TEXT
    return Text("{event}: {wall}第 {level} 層", "{event}: {wall}level {level}").format(
        event=EVENT_LABELS[limit.event], wall=f"{limit.wall} " if limit.wall else "", level=limit.level
    )


def record_residual(sheet: Sheet, curves: Sequence[Curve]) -> None:
    text = Text(
        "各ステップで釣合いを確認しています。不釣合い力は最大でも壁のせん断力の {residual:.0e} 倍です。",
        "Equilibrium is checked at every step; no unbalanced force exceeds {residual:.0e} of the largest wall shear.",
    )
    sheet.note("method", text.format(residual=max(curve.residual for curve in curves)))


@dataclass(frozen=True)
class Verdicts:
    workspace: Workspace
    requirement: Requirement
    governing: Collection[Method]
    directions_deg: Sequence[float]
    connections: Sequence[Connection]
    """Those that the walls use."""

    def judge(self, method: Method, capacities: Sequence[Capacity]) -> Iterator[UltimateCapacity]:
        if method not in self.governing:
            self._doubt(method, capacities)
        for level in self.requirement.qud_kn:
            on_level = {
                capacity.direction_deg: capacity for capacity in capacities if capacity.level == level
            }
            weakest = self.requirement.weakest(list(on_level.values())).direction_deg
            checked = self._of_sweep(on_level, weakest) if method == "diaphragm" else on_level
            for direction, capacity in on_level.items():
                ds, fes = self.requirement.ds[level], self.requirement.fes(level, direction)
                qud_kn = self.requirement.qud_kn[level]
                if direction in checked:
                    sheet = self.workspace.sheet(Topic.ULTIMATE, level=level, case=case_of(method, direction))
                    capacity = self._recorded(sheet, capacity) if method == "diaphragm" else capacity
                    qun_kn = sheet.calc(required_capacity, ds, fes, qud_kn)
                    sheet.check(
                        CHECK_NAME,
                        CHECK_TITLE,
                        qun_kn,
                        capacity.qu_kn,
                        "kN",
                        CAPACITY,
                        reference=method not in self.governing,
                        remark=limit_words(capacity),
                    )
                else:
                    qun_kn = required_capacity(ds, fes, qud_kn)
                limit = capacity.limit
                yield UltimateCapacity(
                    method=method,
                    level=level,
                    direction_deg=direction,
                    qu_kn=capacity.qu_kn,
                    qun_kn=qun_kn,
                    ds=ds,
                    fes=fes,
                    governs=method in self.governing,
                    weakest=direction == weakest,
                    limit=limit.event if limit else None,
                    limit_wall=limit.wall if limit else None,
                    limit_level=limit.level if limit else None,
                )

    def _of_sweep(self, on_level: dict[float, Capacity], weakest_deg: float) -> set[float]:
        """The weakest direction, and the weaker sense of each listed one."""
        senses = ([on_level[turned(angle)], on_level[turned(angle + 180)]] for angle in self.directions_deg)
        return {weakest_deg} | {self.requirement.weakest(pair).direction_deg for pair in senses}

    def _recorded(self, sheet: Sheet, capacity: Capacity) -> Capacity:
        qu_kn = sheet.result(
            "diaphragm_capacity",
            CAPACITY_TITLE,
            "Q_u",
            capacity.qu_kn,
            "kN",
            AT_COLLAPSE,
            method=Text(
                "建物全体の増分解析で最初の限界に達した時の層せん断力",
                "Storey shear at the building's first limit",
            ),
            inputs=self.connections,
        )
        return replace(capacity, qu_kn=qu_kn)

    def _doubt(self, method: Method, capacities: Sequence[Capacity]) -> None:
        """A method outside the verdict cannot fail the building, but its shortfall needs an answer."""
        label = METHOD_LABELS[method]
        if short := shortfall(label, self.requirement.weakest(capacities), self.requirement):
            WALL_SUMS.leave_open(
                self.workspace.sheet(Topic.ULTIMATE, case=label), short + Text("", " ") + _ROUGHER
            )
