"""Tables of the ultimate lateral capacity (保有水平耐力)."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.tables.pushover import EVENT_LABELS, EventName
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Method = Literal["mechanism", "pushover_peak", "pushover", "diaphragm"]
METHOD_LABELS: dict[Method, Text] = {
    "mechanism": Text("メカニズム", "Mechanism"),
    "pushover_peak": Text("各壁の最大耐力の和", "Sum of wall peaks"),
    "pushover": Text("各壁の増分解析", "Wall pushovers"),
    "diaphragm": Text("建物全体の増分解析", "Building pushover"),
}
Scenario = Literal["design", "lower", "mean", "upper", "strong_tie_down"]
SCENARIO_LABELS: dict[Scenario, Text] = {
    "design": Text("設計値", "Design values"),
    "lower": Text("下限値", "Lower limits"),
    "mean": Text("平均値", "Means"),
    "upper": Text("上限値", "Upper limits"),
    "strong_tie_down": Text("引張は上限値・せん断は下限値", "Strong tie-downs, weak shear connectors"),
}


@table(
    "ultimate", Text("保有水平耐力", "Ultimate lateral capacity"), key=("method", "level", "direction_deg")
)
class UltimateCapacity:
    """A method that could not be carried through has no rows.

    `diaphragm` has every direction swept and the weakest ones; the other methods have the checked directions,
    each in its weaker sense.
    """

    method: Method
    level: int
    direction_deg: float
    qu_kn: float
    qun_kn: float
    ds: float
    fes: float
    governs: bool
    """Whether this method is part of the verdict: `diaphragm`, and the one that the config names."""
    weakest: bool
    """Whether this direction has the least Qu/Qun of its method and level."""
    limit: EventName | None
    limit_wall: str | None
    limit_level: int | None
    """What ended the pushover, and where."""


@table(
    "sensitivity",
    Text("接合部のばらつきと保有水平耐力", "Ultimate capacity over the scatter of the tests"),
    key=("scenario",),
    topic=Topic.SENSITIVITY,
)
class Sensitivity:
    """At the level and direction of the least Qu/Qun."""

    scenario: Scenario = column("接合部の値", "Connections at", labels=SCENARIO_LABELS)
    level: int = column("層", "Level")
    direction_deg: float = column("方向", "Direction", "θ")
    qu_kn: float = column("保有", "Capacity", "Q_u")
    qun_kn: float = column("必要", "Required", "Q_un")
    margin: float = column("余裕度 Qu/Qun（1 以上で適合）", "Margin Qu/Qun (passes at 1 or more)")
    limit: EventName | None = column("限界状態", "Limit", labels=EVENT_LABELS)
    limit_wall: str | None = column("その壁", "At wall")
    connector_usage: float = column("せん断接合部の応力比", "Shear connectors used")
    """The largest shear over strength, of all joints and directions."""
    mechanism_kept: bool = column(
        "想定メカニズム",
        "Intended mechanism",
        labels={True: Text("成立", "Kept"), False: Text("不成立", "Lost")},
    )
