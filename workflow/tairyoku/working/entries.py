"""What a calculation leaves behind: steps, checks and notes."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from tairyoku.text import NO_TEXT, Text

Status = Literal["OK", "NG", "not checked", "reference"]
NoteKind = Literal["method", "assumption", "override", "unverified", "warning", "simulated"]

_NOT_A_NUMBER = Text(
    "応力または耐力が有限の数ではありません。", "The demand or capacity is not a finite number."
)
_NO_CAPACITY = Text("耐力がありません。", "There is no capacity.")


@dataclass(frozen=True, kw_only=True)
class Entry:
    group: str
    """The key of a `Topic`."""
    element: str
    """The user's name for a wall, member or specimen; empty for the whole."""
    level: int | None
    case: Text


@dataclass(frozen=True, kw_only=True)
class Step(Entry):
    id: str
    name: str
    title: Text
    symbol: str
    value: float
    unit: str
    expression: str
    """Python source in the names of `arguments`; empty for a value that no formula gives."""
    arguments: str
    """JSON: name to `symbol`, `value` (a number or a list) and `inputs`."""
    method: Text
    """How a value without an expression was had."""
    inputs: tuple[str, ...]
    clause: Text
    verified: bool


@dataclass(frozen=True, kw_only=True)
class Check(Entry):
    """Ratio and status are derived here and cannot be set, so they never contradict the numbers."""

    id: str
    name: str
    title: Text
    demand: float | None
    capacity: float | None
    unit: str
    ratio: float | None = field(init=False)
    status: Status = field(init=False)
    reference: bool = False
    detailing: bool = False
    """A least dimension or the like, which designs meet exactly: it governs only when it fails."""
    reason: Text = NO_TEXT
    clause: Text
    verified: bool
    demand_inputs: tuple[str, ...] = ()
    capacity_inputs: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        derived: dict[str, object] = {"ratio": None, "status": "not checked"}
        demand, capacity = self.demand, self.capacity
        if demand is None or capacity is None:
            pass
        elif not (math.isfinite(demand) and math.isfinite(capacity)):
            derived |= {"demand": None, "capacity": None, "reason": _NOT_A_NUMBER}
        elif demand < 0:
            raise ValueError(f"{self.id}: a demand is a magnitude, not {demand}")
        elif capacity <= 0 or math.isinf(demand / capacity):
            derived |= {
                "status": "reference" if self.reference else "NG",
                "reason": self.reason or _NO_CAPACITY,
            }
        else:
            verdict = "OK" if demand <= capacity else "NG"
            derived = {
                "ratio": float(demand / capacity),
                "status": "reference" if self.reference else verdict,
            }
        for name, value in derived.items():
            object.__setattr__(self, name, value)


@dataclass(frozen=True, kw_only=True)
class Note(Entry):
    kind: NoteKind
    text: Text


def overall_status(checks: Iterable[Check]) -> Status:
    """The worst status. It is `OK` only when something was checked and nothing was left out."""
    statuses = {check.status for check in checks}
    if "NG" in statuses:
        return "NG"
    return "OK" if "OK" in statuses and "not checked" not in statuses else "not checked"


def by_severity(checks: Iterable[Check]) -> list[Check]:
    """The checks that have a verdict, worst first."""
    judged = (check for check in checks if check.status in ("OK", "NG"))
    return sorted(
        judged, key=lambda check: (check.detailing and check.status == "OK", -_ratio_or_worst(check))
    )


def _ratio_or_worst(check: Check) -> float:
    return math.inf if check.ratio is None else check.ratio
