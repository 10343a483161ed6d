"""Tables of the specimens of a series. Loads are per joint; `unit` is that of the displacements, mm or rad."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Standing = Literal["sound", "overridden", "unsound", "excluded"]
STANDINGS = {
    "sound": Text("採用", "counted"),
    "overridden": Text("採用（指定あり）", "counted, with overrides"),
    "unsound": Text("評価不能", "unsound"),
    "excluded": Text("除外", "excluded"),
}
Side = Literal["positive", "negative"]
SIDES = {"positive": Text("正側", "positive"), "negative": Text("負側", "negative")}
CurveName = Literal[
    "positive_envelope", "negative_envelope", "bilinear", "line_1", "line_2", "line_3", "line_4", "line_5", "line_6",
    "initial_slope", "offset", "tangent", "yield_load",
]  # fmt: skip


@table("specimens", Text("試験体", "Specimens"), key=("specimen",), topic=Topic.RECORD)
class SpecimenSummary:
    specimen: str = column("試験体", "Specimen")
    file: str | None = column("計測記録", "Record")
    samples: int | None = column("データ数", "Samples")
    side: Side | None = column("評価側", "Side", labels=SIDES)
    standing: Standing = column("扱い", "Standing", labels=STANDINGS)
    reason: Text = column("理由", "Reason")


@table("specimen_values", Text("試験体ごとの特性値", "Values of each specimen"), key=("specimen", "quantity"))
class SpecimenValue:
    """Magnitudes. A value that cannot be had, or is unsound, has no row."""

    specimen: str
    quantity: str
    unit: str
    value: float


@table("curves", Text("包絡線と作図線", "Envelopes and construction lines"))
class CurvePoint:
    """Signed as in the record, and in drawing order. A long envelope is thinned."""

    specimen: str
    curve: CurveName
    unit: str
    displacement: float
    load_kn: float


@table("hysteresis", Text("荷重－変位曲線", "Load-displacement record"))
class RecordPoint:
    """The record as evaluated, thinned for drawing."""

    line: int
    displacement: float
    load_kn: float


@table("cycles", Text("サイクルごとの値", "Values of each cycle"), key=("specimen", "cycle"))
class Cycle:
    """`energy` is in kN times `unit`. A strength loss is from the first cycle of the same amplitude."""

    specimen: str
    cycle: int
    repeat: int
    unit: str
    positive_displacement: float
    positive_load_kn: float
    negative_displacement: float
    negative_load_kn: float
    energy: float
    damping: float | None
    positive_strength_loss: float | None
    negative_strength_loss: float | None


Loading = Literal["monotonic", "one_way", "reversed", "table"]
LOADINGS = {
    "monotonic": Text("単調加力", "monotonic"),
    "one_way": Text("一方向繰返し", "one-way cycles"),
    "reversed": Text("正負交番繰返し", "reversed cycles"),
    "table": Text("包絡線の表", "table of an envelope"),
}


@table(
    "protocols", Text("計測記録から読み取った加力履歴", "Loading as found in the records"), key=("specimen",)
)
class Protocol:
    specimen: str = column("試験体", "Specimen")
    loading: Loading = column("加力方法", "Loading", labels=LOADINGS)
    cycles: int = column("サイクル数", "Cycles")
    steps: Text = column("振幅 × 回数", "Amplitudes × repeats")
