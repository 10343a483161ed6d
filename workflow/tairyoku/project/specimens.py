"""A specimen of a series: a record with the engineer's decisions on it, or values already evaluated."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field

from tairyoku.errors import Problem
from tairyoku.project.base import Count, DataFile, Fraction, Model, Name, Point, Positive, Prose, setting
from tairyoku.project.particulars import Particulars
from tairyoku.text import Text


def _line_ranges(given: Any) -> Any:
    """From `120-180`, `7`, `7, 120-180` or a list of these."""
    items = given if isinstance(given, list) else re.split(r"[,;]", str(given))
    ranges = [item if isinstance(item, list | tuple) else re.split("[-~〜～]", str(item)) for item in items]
    return [[*ends, *ends] if len(ends) == 1 else ends for ends in ranges]


_Line = Annotated[int, Field(ge=1, le=2**31 - 1)]
_LineRanges = Annotated[
    list[tuple[_Line, _Line]],
    BeforeValidator(_line_ranges, json_schema_input_type=list[str | int] | str | int),
]


class _Named(Model):
    name: Name = setting(..., "試験体名", "Specimen name")


class Specimen(Particulars, _Named):
    NEEDS: ClassVar[tuple[str, ...]]
    """The values that stand in for a record."""
    OVERRIDES: ClassVar[tuple[str, ...]] = ()
    """The values that may be set beside a record."""

    file: DataFile | None = setting(None, "計測記録", "Record file")
    sheet: Name | None = setting(None, "ブックのシート", "Sheet of a workbook")
    block: Count | None = setting(None, "ファイル内の何体目か", "Which specimen of a file that holds several")
    side: Literal["positive", "negative"] | None = setting(
        None, "評価する側", "Side to evaluate, instead of the one that failed"
    )
    drop_rows: _LineRanges = setting([], "除く行（例 120-180）", "Lines to leave out, such as 120-180")
    lag_samples: int | None = setting(
        None, "変位の遅れ（点数。0 は補正なし）", "Samples by which the displacement is late; 0 for no correction",
        ge=-100_000, le=100_000,
    )  # fmt: skip
    envelope: list[Point] = setting(
        [], "包絡線の点 [変位（mm、壁は rad）, 荷重（kN）]",
        "Points that replace the envelope: [displacement in mm, or rad for a wall; load in kN]",
    )  # fmt: skip
    exclude: bool = setting(False, "統計から除外する", "Leave it out of the statistics")
    reason: Prose = setting("", "指定・除外の理由", "Reason for an override or exclusion")

    @property
    def values(self) -> dict[str, float]:
        """The test results that are given in the config, by key."""
        keys = (
            key
            for key in type(self).model_fields
            if key not in Specimen.model_fields and key != "diameter_mm"
        )
        return {key: getattr(self, key) for key in keys if getattr(self, key) is not None}

    def missing(self) -> list[str]:
        return [key for key in self.NEEDS if key not in self.values]

    def problems(self, root: Any) -> Iterator[Problem]:
        values = self.values
        if self.file:
            for key in values:
                if key not in self.OVERRIDES:
                    cause = Text("この値は計測記録から求めます。", "This value comes from the record.")
                    yield self.problem(
                        key, cause, Text("この値か file を削除してください。", "Remove it, or remove `file`.")
                    )
        elif (missing := self.missing()) and not self.exclude:
            cause = Text("計測記録も {keys} もありません。", "There is neither a record nor {keys}.").format(
                keys=", ".join(missing)
            )
            yield self.problem(
                "", cause, Text("file か、これらの値を指定してください。", "Give `file`, or these values.")
            )
        yield from self._envelope_problems()
        is_mended = self.drop_rows or self.envelope or self.lag_samples is not None
        if not self.reason and (self.exclude or self.side or is_mended or (self.file and values)):
            cause = Text("指定や除外には理由が必要です。", "An override or exclusion needs a reason.")
            yield self.problem(
                "",
                cause,
                Text(
                    "reason を追加してください。報告書に印字されます。", "Add `reason`; the report prints it."
                ),
            )
        if any(first > last for first, last in self.drop_rows):
            cause = Text("行の範囲が逆です。", "The range of lines runs backwards.")
            yield self.problem(
                "drop_rows", cause, Text("120-180 のように書いてください。", "Write it like 120-180.")
            )
        for small, large in (
            ("p_y_kn", "p_max_kn"),
            ("delta_y_mm", "delta_u_mm"),
            ("delta_y_rad", "delta_u_rad"),
        ):
            if small in values and values[small] > values.get(large, values[small]):
                cause = Text("{small} が {large} を超えています。", "{small} exceeds {large}.").format(
                    small=small, large=large
                )
                yield self.problem(
                    small,
                    cause,
                    Text("値と列の対応を確認してください。", "Check the values and their columns."),
                )

    def _envelope_problems(self) -> Iterator[Problem]:
        if not self.envelope:
            return
        if not self.file:
            yield self.problem(
                "envelope",
                Text(
                    "置き換える計測記録がありません。", "There is no record whose envelope it would replace."
                ),
                Text(
                    "包絡線だけがある場合は、点を CSV に保存して file に指定してください。",
                    "If the envelope is all you have, save its points as a CSV and name that in `file`.",
                ),
            )
        if len({x for x, load in self.envelope if x * load > 0}) < 2 or any(
            x * p < 0 for x, p in self.envelope
        ):
            yield self.problem(
                "envelope",
                Text(
                    "包絡線には、変位と荷重が同符号の点が原点のほかに 2 点以上必要です。",
                    "An envelope needs two or more points besides the origin, with displacement and load of one sign.",
                ),
                Text(
                    "[[2, 10], [12, 20], [25, 16]] のように書いてください。",
                    "Write it like [[2, 10], [12, 20], [25, 16]].",
                ),
            )


class _Yielding(Specimen):
    p_max_kn: Positive | None = setting(None, "最大耐力 Pmax", "Maximum load Pmax")
    p_y_kn: Positive | None = setting(None, "降伏耐力 Py", "Yield strength Py")


class WallSpecimen(_Yielding):
    NEEDS: ClassVar[tuple[str, ...]] = ("p_max_kn", "p_y_kn", "p_drift_kn")
    OVERRIDES: ClassVar[tuple[str, ...]] = ("p_y_kn", "delta_u_rad")

    p_u_kn: Positive | None = setting(None, "終局耐力 Pu", "Ultimate strength Pu")
    delta_y_rad: Fraction | None = setting(None, "降伏変形角 δy", "Yield angle δy")
    delta_u_rad: Fraction | None = setting(None, "終局変形角 δu", "Ultimate angle δu")
    mu: Positive | None = setting(None, "塑性率 μ", "Ductility μ", ge=1)
    p_ductility_kn: Positive | None = setting(None, "0.2Pu/Ds", "0.2 Pu/Ds")
    p_drift_kn: Positive | None = setting(None, "特定変形時の耐力", "Load at the set angle")

    def missing(self) -> list[str]:
        has_ductility = self.p_ductility_kn or (
            self.p_u_kn and (self.mu or (self.delta_y_rad and self.delta_u_rad))
        )
        return super().missing() + ([] if has_ductility else ["p_ductility_kn (p_u_kn + mu)"])


class JointSpecimen(_Yielding):
    NEEDS: ClassVar[tuple[str, ...]] = ("p_max_kn", "p_y_kn")
    OVERRIDES: ClassVar[tuple[str, ...]] = ("p_y_kn", "delta_u_mm")

    p_u_kn: Positive | None = setting(None, "終局耐力 Pu", "Ultimate strength Pu")
    delta_y_mm: Positive | None = setting(None, "降伏変位 δy", "Yield displacement δy")
    delta_u_mm: Positive | None = setting(None, "終局変位 δu", "Ultimate displacement δu")


class DowelSpecimen(_Yielding):
    NEEDS: ClassVar[tuple[str, ...]] = ("p_max_kn", "p_y_kn")
    OVERRIDES: ClassVar[tuple[str, ...]] = ("p_y_kn",)

    k_kn_per_mm: Positive | None = setting(None, "すべり係数 K", "Slip modulus K")


class NailSpecimen(Specimen):
    NEEDS: ClassVar[tuple[str, ...]] = ("p_max_n",)

    p_max_n: Positive | None = setting(None, "最大荷重", "Peak load")
    diameter_mm: Positive | None = setting(None, "実測径", "Measured diameter")


class PinSpecimen(Specimen):
    NEEDS: ClassVar[tuple[str, ...]] = ("p_y_kn",)
    OVERRIDES: ClassVar[tuple[str, ...]] = ("p_y_kn",)

    p_y_kn: Positive | None = setting(None, "降伏荷重 Py", "Yield load Py")
    diameter_mm: Positive | None = setting(None, "実測径", "Measured diameter")
