"""Faults in a user's input, with where they are and what to do."""

from collections.abc import Iterable
from dataclasses import dataclass

from tairyoku.text import Language, Text

_REMEDY = Text("対処", "Remedy")


@dataclass(frozen=True)
class Problem:
    """One fault. A config `key` is enough: the pipeline finds its file and line."""

    cause: Text
    remedy: Text
    file: str = ""
    line: int | None = None
    key: str = ""

    def describe(self, language: Language) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        head = ": ".join(part for part in (place, self.key, self.cause.pick(language)) if part)
        return f"{head}\n  {_REMEDY.pick(language)}: {self.remedy.pick(language)}"


class InputError(Exception):
    """Input that cannot be evaluated. Shown to the user without a traceback."""

    def __init__(
        self, cause: Text, remedy: Text, *, file: str = "", line: int | None = None, key: str = ""
    ) -> None:
        super().__init__()
        self.problems = [Problem(cause, remedy, file, line, key)]

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> "InputError":
        error = cls.__new__(cls)
        error.problems = list(problems)
        return error

    def describe(self, language: Language) -> str:
        return "\n".join(problem.describe(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe("en")
