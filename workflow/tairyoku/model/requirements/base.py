"""What a requirement is, and the obligation that it puts on one element."""

from dataclasses import dataclass
from typing import Literal

from tairyoku.codes.references import ORDER
from tairyoku.model.elements import ElementId
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.entries import Check
from tairyoku.working.formula import Clause
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic

STRESSES = ORDER.at("第82条第一号〜第三号", "art. 82 (1) to (3)")
JOINTS = ORDER.at("第47条", "art. 47")

ELSEWHERE = Text(
    "別途検討した場合は、`checked_elsewhere` に `requirement: {name}` と理由を書きます。",
    "If it was checked elsewhere, put `requirement: {name}` and a reason under `checked_elsewhere`.",
)


@dataclass(frozen=True, eq=False)
class Requirement:
    """A kind of check that elements owe. Users write its name under `checked_elsewhere`, so that never changes."""

    name: str
    title: Text
    clause: Clause
    topics: tuple[Topic, ...]
    checks: tuple[str, ...] = ()
    """The names of the checks that answer it; without any, every check of its topics does."""
    key: str = ""
    """The config key that lets the program answer it; empty where none does."""
    scope: Literal["element", "level", "building"] = "element"
    """Whether a check has to name the element and its level, the level alone, or neither."""

    def is_answered_by(self, check: Check) -> bool:
        return Topic.of(check.group) in self.topics and (not self.checks or check.name in self.checks)

    def leave_open(self, sheet: Sheet, reason: Text) -> None:
        """For what only a stage can find to be owed. The requirement must list its own name among its checks."""
        remedy = ELSEWHERE.format(name=self.name)
        sheet.not_checked(self.name, self.title, reason + Text("", " ") + remedy, self.clause)

    def of(self, element: ElementId, *, names: tuple[str, ...] | None = None, why: Text = NO_TEXT) -> "Owed":
        return Owed(element, self, names, why)


@dataclass(frozen=True)
class Owed:
    element: ElementId
    requirement: Requirement
    names: tuple[str, ...] | None = None
    """The elements, on any level, whose checks answer for this one, where those are not its own."""
    why: Text = NO_TEXT
    """What about this element calls for it, where that is not plain."""

    def is_about(self, check: Check) -> bool:
        """Whether a check that answers the requirement does so for this element."""
        element, scope = self.element, self.requirement.scope
        if check.status == "not checked" and not check.element and check.level in (None, element.level):
            return True
        if self.names is not None:
            return check.element in self.names
        if scope == "building":
            return True
        return check.level == element.level and (scope == "level" or check.element == element.name)
