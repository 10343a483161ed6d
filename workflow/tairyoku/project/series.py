"""`config/series/<name>.yaml`."""

from collections import Counter
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from tairyoku.codes.ratings import JOINT_LIMIT_MM, WALL_LIMIT_RAD
from tairyoku.errors import Problem
from tairyoku.project.base import Count, Fraction, Positive, SeriesName, setting
from tairyoku.project.particulars import Particulars
from tairyoku.project.records import RecordLayout, WallRecordLayout
from tairyoku.project.settings import Described
from tairyoku.project.specimens import DowelSpecimen, JointSpecimen, NailSpecimen, PinSpecimen, WallSpecimen
from tairyoku.text import Text


def _kind() -> Any:
    return setting(..., "試験の種類", "Kind of test")


def _hysteresis() -> Any:
    return setting(
        False,
        "復元力特性を同定する（時刻歴応答解析に使うシリーズは指定不要）",
        "Calibrate a hysteresis law; a series that a time history uses is calibrated anyway",
    )


def _specimens() -> Any:
    return setting(..., "試験体", "Specimens", min_length=1)


class _Series(Particulars, Described):
    FRACTILE: ClassVar[float] = 0.05
    USUAL_COUNT: ClassVar[int]

    record: RecordLayout = setting(RecordLayout(), "計測記録の読み方", "How the records are read")

    def problems(self, root: Any) -> Iterator[Problem]:
        for name, count in Counter(specimen.name for specimen in root.specimens).items():
            if count > 1:
                cause = Text("試験体 `{name}` が重複しています。", "Specimen `{name}` is listed twice.")
                remedy = Text("別の名前を付けてください。", "Give each its own name.")
                yield self.problem("specimens", cause.format(name=name), remedy)
        records = Counter(
            (item.file, item.sheet, item.block) for item in root.specimens if item.file and not item.exclude
        )
        for (file, _, _), count in records.items():
            if count > 1:
                cause = Text(
                    "`{file}` の同じ記録が複数の試験体に使われています。",
                    "Two specimens use the same record in `{file}`.",
                )
                remedy = Text(
                    "file、sheet、block を確認してください。", "Check their `file`, `sheet` and `block`."
                )
                yield self.problem("specimens", cause.format(file=file), remedy)


class WallSeries(_Series):
    FRACTILE: ClassVar[float] = 0.5
    USUAL_COUNT: ClassVar[int] = 3

    kind: Literal["wall"] = _kind()
    fixing: Literal["fixed_base", "tie_rod"] = setting(
        "fixed_base", "試験方法（柱脚固定式・タイロッド式）", "Fixed-base or tie-rod test"
    )
    length_mm: Positive | None = setting(None, "壁の長さ L", "Length L of the wall, for the multiplier")
    limit_rad: Fraction = setting(WALL_LIMIT_RAD, "終局変形角の上限", "Limit of the ultimate angle")
    alpha: Fraction = setting(1.0, "低減係数 α", "Reduction factor α")
    bare_frame: SeriesName | None = setting(
        None, "差し引く軸組フレームの試験", "Series of the bare frame, to subtract"
    )
    record: WallRecordLayout = setting(WallRecordLayout(), "計測記録の読み方", "How the records are read")
    hysteresis: bool = _hysteresis()
    specimens: list[WallSpecimen] = _specimens()


class JointSeries(_Series):
    USUAL_COUNT: ClassVar[int] = 6

    kind: Literal["joint"] = _kind()
    joints_per_specimen: Count = setting(
        1, "1 体あたりの接合部の数", "Joints that share the load of one specimen"
    )
    limit_mm: Positive = setting(JOINT_LIMIT_MM, "終局変位の上限", "Limit of the ultimate displacement")
    alpha: Fraction = setting(1.0, "低減係数 α", "Reduction factor α")
    hysteresis: bool = _hysteresis()
    specimens: list[JointSpecimen] = _specimens()


class NailTensionSeries(_Series):
    USUAL_COUNT: ClassVar[int] = 10

    kind: Literal["nail_tension"] = _kind()
    diameter_mm: Positive = setting(..., "くぎの実測径", "Measured diameter, unless a specimen has its own")
    specimens: list[NailSpecimen] = _specimens()


class NailBendingSeries(_Series):
    USUAL_COUNT: ClassVar[int] = 10

    kind: Literal["nail_bending"] = _kind()
    span_mm: Positive = setting(..., "支持スパン", "Span")
    tension: SeriesName | None = setting(None, "同じくぎの引張試験", "Tension series of the same nail")
    specified_strength_n_per_mm2: Positive | None = setting(
        None, "引張強さの規格の下限値 Ft", "Specified least tensile strength Ft"
    )
    specimens: list[NailSpecimen] = _specimens()

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        if (self.tension is None) != (self.specified_strength_n_per_mm2 is None):
            yield self.problem(
                "tension",
                Text(
                    "低減には引張試験と規格値の両方が必要です。",
                    "The reduction needs both the tension series and the specified strength.",
                ),
                Text(
                    "tension と specified_strength_n_per_mm2 を両方指定してください。",
                    "Give `tension` and `specified_strength_n_per_mm2` together.",
                ),
            )


class DowelSeries(_Series):
    USUAL_COUNT: ClassVar[int] = 4

    kind: Literal["dowel"] = _kind()
    diameter_mm: Positive = setting(..., "接合具の径", "Diameter of the dowel")
    joints_per_specimen: Count = setting(
        1, "1 体あたりの接合部の数", "Joints that share the load of one specimen"
    )
    specimens: list[DowelSpecimen] = _specimens()


class PinBendingSeries(_Series):
    USUAL_COUNT: ClassVar[int] = 3

    kind: Literal["pin_bending"] = _kind()
    diameter_mm: Positive = setting(..., "ピンの実測径", "Measured diameter, unless a specimen has its own")
    span_mm: Positive = setting(..., "支持スパン", "Span")
    yield_point: Literal["auto", "lower", "tangent"] = setting(
        "auto", "降伏荷重の定義（下降伏点・1/6 接線）", "Lower yield point or 1/6-slope tangent"
    )
    specimens: list[PinSpecimen] = _specimens()


Series = Annotated[
    WallSeries | JointSeries | NailTensionSeries | NailBendingSeries | DowelSeries | PinBendingSeries,
    Field(discriminator="kind"),
]
