"""What the report of a series says about its method."""

from tairyoku.codes.ratings import JOINT_LIMIT_MM, WALL_LIMIT_RAD
from tairyoku.project.series import Series
from tairyoku.text import Text
from tairyoku.working.sheet import Ledger
from tairyoku.working.topics import Topic

_ENVELOPE = Text(
    "包絡線は、破壊させた側で、各振幅の 1 回目の載荷部分を順に結んだものです。"
    "除荷、同じ振幅の繰返しと、再載荷直後の荷重の落ち込みは含めません。",
    "The envelope joins the loading part of the first cycle at each amplitude, on the side that failed. "
    "It leaves out unloading, repeated cycles and the dip on reloading.",
)
_PER_JOINT = Text(
    "荷重は、試験体の荷重を接合部の数 {n} で除した 1 か所あたりの値です。",
    "Loads are per joint: the specimen's load divided by {n}.",
)
_OWN_LIMIT = Text(
    "終局変位の上限を、標準の {usual:.3g} {unit} ではなく {limit:.3g} {unit} としています。Pmax、Py、Pu もこの範囲で求めています。",
    "The displacement limit is {limit:.3g} {unit}, not the standard {usual:.3g} {unit}. Pmax, Py and Pu are found within it too.",
)
_FRAME = Text(
    "軸組フレーム `{name}` の耐力は、この壁の決定要因と同じ要因の下限値を差し引きます。",
    "Of the bare frame `{name}`, the lower limit on the criterion that governs this wall is subtracted.",
)


def note_methods(series: Series, ledger: Ledger) -> None:
    if any(specimen.file for specimen in series.specimens):
        ledger.sheet(Topic.RECORD).note("method", _ENVELOPE)
    if (joints := getattr(series, "joints_per_specimen", 1)) > 1:
        ledger.sheet(Topic.FIT).note("method", _PER_JOINT.format(n=joints))
    for unit, usual in (("mm", JOINT_LIMIT_MM), ("rad", WALL_LIMIT_RAD)):
        if (limit := getattr(series, f"limit_{unit}", usual)) != usual:
            ledger.sheet(Topic.FIT).note("override", _OWN_LIMIT.format(usual=usual, limit=limit, unit=unit))
    if frame := getattr(series, "bare_frame", None):
        ledger.sheet(Topic.RATING).note("method", _FRAME.format(name=frame))
