"""The `time_history` section of a building: a supplementary study, which never makes it OK."""

from collections.abc import Iterator
from typing import Any

from tairyoku.errors import Problem
from tairyoku.project.base import Model, setting
from tairyoku.project.motions import Motion, repeated_names


class TimeHistory(Model):
    motions: list[Motion] = setting(..., "入力地震動", "Ground motions", min_length=1, max_length=200)

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from repeated_names(self.motions)
