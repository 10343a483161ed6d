"""The `time_history` section of a building: a supplementary study, which never makes it OK."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Fraction, Model, Name, Positive, setting
from tairyoku.project.motions import Motion, repeated_names
from tairyoku.text import Text


class MotionSequence(Model):
    """Each motion meets the building as those before it left it."""

    name: Name = setting(..., "連続入力の名前", "Name of the sequence")
    motions: list[Name] = setting(
        ..., "入力する順の地震動", "Its motions, in order", min_length=2, max_length=10
    )


class TimeHistory(Model):
    motions: list[Motion] = setting(..., "入力地震動", "Ground motions", min_length=1, max_length=200)
    sequences: list[MotionSequence] = setting(
        [], "連続して入力する地震動", "Motions that follow one another", max_length=50
    )
    scales: list[Annotated[Positive, Field(le=100)]] = setting(
        [],
        "漸増動的解析（IDA）で各地震動に乗じる倍率",
        "Factors on every motion, for a scaled suite (IDA)",
        max_length=50,
    )
    drift_limits_rad: list[Fraction] = setting(
        [1 / 120, 1 / 30],
        "応答と比べる層間変形角",
        "Drifts that the response is set against",
        min_length=1,
        max_length=6,
    )
    damping_ratio: float = setting(
        0.02,
        "1 次モードの減衰定数（質量比例型）",
        "Damping of the first mode, in proportion to mass",
        ge=0,
        le=0.1,
    )
    longest_step_s: Positive | None = setting(
        None,
        "時間刻みの上限（省略時は固有周期から）",
        "Longest time step; by default it follows from the periods",
        ge=1e-4,
    )
    runs_per_job: Count = setting(
        60, "1 つのジョブでまとめて解く解析の数", "Most runs that one job solves together"
    )

    @property
    def runs(self) -> list[tuple[str, tuple[str, ...], float]]:
        """Returns the name, the motions and the scale of every run."""
        scales = sorted({1.0, *map(float, self.scales)})
        return [
            *((str(one.name), (str(one.name),), scale) for one in self.motions for scale in scales),
            *((str(one.name), tuple(map(str, one.motions)), 1.0) for one in self.sequences),
        ]

    @property
    def job_count(self) -> int:
        return math.ceil(len(self.runs) / self.runs_per_job)

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from repeated_names([*self.motions, *self.sequences])
        known = [motion.name for motion in self.motions]
        for sequence in self.sequences:
            for name in dict.fromkeys(name for name in sequence.motions if name not in known):
                yield sequence.problem(
                    "motions",
                    Text("地震動 `{name}` がありません。", "There is no motion `{name}`.").format(name=name),
                    Text("次のどれかを書いてください: {names}", "Name one of: {names}").format(
                        names=", ".join(known)
                    ),
                )
