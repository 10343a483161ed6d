"""Obligations that the engineer answers outside this calculation."""

from collections.abc import Iterator
from typing import Any

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Name, Prose, as_text, setting
from tairyoku.text import Text


class CheckedElsewhere(Model):
    """It answers only what the program left unchecked, and never a check that fails."""

    requirement: Name = setting(..., "検討項目の名前", "Name of the requirement, as in `obligations`")
    element: Name | list[Name] | None = setting(
        None, "対象の符号（省略時はすべて）", "Element or elements that it covers; otherwise all"
    )
    level: Count | None = setting(None, "対象の層（省略時はすべて）", "Level that it covers; otherwise all")
    reason: Prose = setting(..., "どこで、どう検討したか", "Where and how it was checked")

    def covers(self, requirement: str, element: str, level: int | None) -> bool:
        names = [self.element] if isinstance(self.element, str) else self.element
        return (
            requirement == self.requirement
            and (names is None or element in names)
            and self.level in (None, level)
        )

    def problems(self, root: Any) -> Iterator[Problem]:
        reason = as_text(self.reason)
        if not (reason.ja.strip() and reason.en.strip()):
            yield self.problem(
                "reason",
                Text("理由が空です。", "The reason is empty."),
                Text(
                    "検討した書類と結果を書いてください。", "Say where it was checked, and with what result."
                ),
            )
