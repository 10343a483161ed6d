"""The ground motions of a time history: generated for the site, or read from files."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, Literal

from tairyoku.errors import Problem
from tairyoku.project.base import DataFile, Model, Name, Positive, setting
from tairyoku.text import Text

_OF_FILES = ("x", "y", "x_column", "y_column", "sheet", "unit", "step_s")


class Motion(Model):
    """Either `generate`, or a file for `x`, `y` or both. A direction with no file is at rest."""

    name: Name = setting(..., "地震動の名前", "Name of the motion")
    generate: Literal["rare", "very_rare"] | None = setting(
        None,
        "告示スペクトルに適合する模擬地震動（稀・極めて稀）",
        "A simulated motion that matches the notice's rare or very rare spectrum",
    )
    seed: int = setting(1, "模擬地震動の位相を決める乱数の種", "Seed of its random phases", ge=0, le=10**9)
    amplification: Positive | None = setting(
        None,
        "地盤種別による値に代える、全周期一定の増幅率 Gs（工学的基盤は 1）",
        "Soil amplification Gs at every period, in place of that of the soil class; 1 is bedrock",
        ge=1,
        le=10,
    )
    x: DataFile | None = setting(None, "X 方向の加速度記録", "Record of the acceleration along X")
    y: DataFile | None = setting(None, "Y 方向の加速度記録", "Record of the acceleration along Y")
    x_column: Name | None = setting(
        None,
        "X 方向の列（名前か番号。気象庁 CSV の既定は EW）",
        "Column of `x`, by name or number; EW in a JMA file",
    )
    y_column: Name | None = setting(
        None,
        "Y 方向の列（名前か番号。気象庁 CSV の既定は NS）",
        "Column of `y`, by name or number; NS in a JMA file",
    )
    sheet: Name | None = setting(None, "ブックのシート", "Sheet of a workbook")
    unit: Literal["gal", "cm/s2", "m/s2", "mm/s2", "g"] | None = setting(
        None, "加速度の単位", "Unit of acceleration, where the file states none"
    )
    step_s: Positive | None = setting(None, "時間刻み", "Time step, where the file states none", le=0.1)
    scale: Positive | None = setting(None, "両方向に乗じる倍率", "Factor on both components", le=1000)
    pgv_m_per_s: Positive | None = setting(
        None,
        "大きい方の成分の最大速度をこの値に基準化する（50 kine は 0.5）",
        "Scales both components so that the larger peak velocity is this; 50 kine is 0.5",
        le=5,
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.generate:
            cause = Text("模擬地震動にはファイルの指定は使えません。", "A generated motion reads no file.")
            remedy = Text("このキーか `generate` を削除してください。", "Remove this key, or `generate`.")
            yield from (self.problem(key, cause, remedy) for key in _OF_FILES if getattr(self, key))
        elif not (self.x or self.y):
            yield self.problem(
                "",
                Text("地震動の内容がありません。", "The motion is neither generated nor read from a file."),
                Text(
                    "`generate` か、`x`・`y` のファイルを指定してください。",
                    "Give `generate`, or files as `x` and `y`.",
                ),
            )
        else:
            unused = {
                "seed": "seed" in self.model_fields_set,
                "x_column": self.x_column and not self.x,
                "y_column": self.y_column and not self.y,
            }
            cause = Text("この地震動では使われないキーです。", "This motion has no use for the key.")
            remedy = Text("削除してください。", "Remove it.")
            yield from (self.problem(key, cause, remedy) for key, is_unused in unused.items() if is_unused)
        if self.scale and self.pgv_m_per_s:
            yield self.problem(
                "scale",
                Text(
                    "`scale` と `pgv_m_per_s` は併用できません。",
                    "`scale` and `pgv_m_per_s` both set the size.",
                ),
                Text("どちらかを削除してください。", "Remove one of them."),
            )


def repeated_names(motions: Sequence[Any]) -> Iterator[Problem]:
    seen: Counter[str] = Counter()
    for motion in motions:
        seen[motion.name] += 1
        if seen[motion.name] > 1:
            cause = Text("`{name}` が重複しています。", "`{name}` is used twice.").format(name=motion.name)
            yield motion.problem("name", cause, Text("別の名前を付けてください。", "Give each its own name."))
