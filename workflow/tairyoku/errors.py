"""Faults in a user's input, with where they are and what to do."""

import errno
from collections.abc import Iterable
from dataclasses import dataclass

from tairyoku.text import Language, Text

_REMEDY = Text("対処", "Remedy")
_DISK_FULL = (
    Text("ディスクがいっぱいで書き込めません。", "The disk is full."),
    Text("空きを作ってから、もう一度実行してください。", "Free some space, then run again."),
)
_NOT_PERMITTED = (
    Text(
        "アクセスできません（読み取り専用か、他のプログラムが使用中です）。",
        "It is read-only, or open in another program.",
    ),
    Text(
        "ファイルを閉じるか、プロジェクトを書き込める場所にコピーしてください。",
        "Close the file, or copy the project to a folder that you can write to.",
    ),
)
_SYSTEM_FAULTS = {
    errno.ENOSPC: _DISK_FULL,
    errno.EDQUOT: _DISK_FULL,
    errno.EFBIG: _DISK_FULL,
    errno.EACCES: _NOT_PERMITTED,
    errno.EPERM: _NOT_PERMITTED,
    errno.EROFS: _NOT_PERMITTED,
}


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


def system_problem(error: OSError, file: str = "") -> Problem:
    other = (
        Text("ファイルを操作できません（{why}）。", "A file operation failed ({why}).").format(
            why=error.strerror or error
        ),
        Text(
            "パスとディスクを確認して、もう一度実行してください。",
            "Check the path and the disk, then run again.",
        ),
    )
    cause, remedy = _SYSTEM_FAULTS.get(error.errno or 0, other)
    return Problem(cause, remedy, file=file or str(error.filename2 or error.filename or ""))


def refusal_of(error: InputError | OSError) -> InputError:
    return error if isinstance(error, InputError) else InputError.of([system_problem(error)])
