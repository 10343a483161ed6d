"""Tables of the time history. A case is one motion or a sequence, as given; a run that ends in a mishap has no number."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Outcome = Literal["completed", "collapsed", "diverged", "unbalanced"]
OUTCOMES: dict[Outcome, Text] = {
    "completed": Text("完了", "Completed"),
    "collapsed": Text("倒壊", "Collapsed"),
    "diverged": Text("発散", "Diverged"),
    "unbalanced": Text("エネルギー不釣合い", "Energy out of balance"),
}


@table(
    "modes", Text("固有周期と有効質量比", "Periods and effective masses"), key=("mode",), topic=Topic.MODES
)
class Mode:
    """At rest under gravity, with P-Δ."""

    mode: int = column("次数", "Mode")
    period_s: float = column("固有周期", "Period", "T")
    mass_share_x: float = column("有効質量比 X", "Share of mass, X")
    mass_share_y: float = column("有効質量比 Y", "Share of mass, Y")
    mass_share_twist: float = column("有効質量比 ねじれ", "Share of mass, twist")
    x_mm: tuple[float, ...]
    y_mm: tuple[float, ...]
    twist_rad: tuple[float, ...]
    """The shape at each level's centre of mass, from level 1 up, at unit modal mass."""


@table("response", Text("最大応答", "Peak response"), key=("case", "order"), topic=Topic.RESPONSE)
class CaseResponse:
    """To one motion of a case. Drifts are those of the worst wall, in its own plane."""

    case: str = column("ケース", "Case")
    order: int = column("順", "Order")
    motion: str = column("地震動", "Motion")
    outcome: Outcome = column("結果", "Outcome", labels=OUTCOMES)
    peak_drift_rad: float | None = column("最大変形角", "Peak drift", default=None)
    wall: str | None = column("その壁", "At wall", default=None)
    level: int | None = column("層", "Level", default=None)
    residual_drift_rad: float | None = column("残留変形角", "Residual drift", default=None)
    limit_ratio: float | None = column("限界に対する検定比", "Largest ratio to a limit", default=None)
    """Of all joints, walls and panels, since the start of the case."""


@table(
    "response_drifts",
    Text("各層の層間変形角", "Drifts of each level"),
    key=("case", "order", "level"),
    topic=Topic.RESPONSE,
)
class LevelDrift:
    case: str = column("ケース", "Case")
    order: int = column("順", "Order")
    level: int = column("層", "Level")
    centre_x_rad: float = column("重心 X", "Centre, X")
    centre_y_rad: float = column("重心 Y", "Centre, Y")
    peak_drift_rad: float = column("壁の最大", "Worst wall")
    wall: str = column("その壁", "At wall")
    residual_drift_rad: float = column("壁の残留", "Largest residual")


@table(
    "response_energy",
    Text("エネルギーの釣合い", "Balance of energy"),
    key=("case", "order"),
    topic=Topic.RESPONSE,
)
class EnergyBalance:
    """Relative to the ground, from the start of the case. The first two make up the next three."""

    case: str = column("ケース", "Case")
    order: int = column("順", "Order")
    input_knm: float = column("入力", "Input", "E_I")
    p_delta_knm: float = column("P-Δ", "P-Δ", "E_G")
    walls_knm: float = column("壁の吸収", "Walls", "E_W")
    damping_knm: float = column("減衰", "Damping", "E_D")
    kinetic_knm: float = column("運動", "Kinetic", "E_K")
    error_percent: float = column("最大誤差 (%)", "Largest error (%)")


Part = Literal[
    "tie_down", "connector", "wall", "lintel_connector", "floor_tie",
    "panel_bending", "panel_shear", "lintel_bending", "lintel_shear", "other",
]  # fmt: skip


@table("response_joints", Text("接合部と壁の最大応答", "Demands on joints and walls"))
class JointDemand:
    """Over those motions of a case that were completed. A panel's `demand` is a share of its strength."""

    case: str
    element: str
    level: int
    part: Part
    name: str | None
    """Of the connection or the wall type."""
    demand: float
    limit: float
    unit: Literal["mm", "kN", ""]
    ratio: float


@table("response_history", Text("応答の時刻歴", "Response over time"))
class HistoryPoint:
    """Of the few cases that drift most, worst first, by level and then time. Moves are at the centre of mass."""

    case: str
    level: int
    time_s: float
    x_mm: float
    y_mm: float
    twist_rad: float
    drift_rad: float
    """Of the wall that drifts most on that level."""


@table("energy_history", Text("エネルギーの時刻歴", "Energy over time"))
class EnergyPoint:
    """Of the same cases."""

    case: str
    time_s: float
    input_knm: float
    p_delta_knm: float
    kinetic_knm: float
    damping_knm: float
    walls_knm: float


@table("response_outlines", Text("応答図の形状", "Outlines for drawing the response"))
class Outline:
    """A wall's foot and head, or a floor's edge."""

    wall: str | None
    """None for a floor."""
    below: int
    above: int
    """The floors that its foot and its head move with; the ground is 0."""
    foot_mm: float
    head_mm: float
    x_mm: tuple[float, ...]
    y_mm: tuple[float, ...]


@table("suite_runs", Text("漸増動的解析の各解析", "Runs of the scaled suite"), key=("motion", "scale"))
class SuiteRun:
    motion: str
    scale: float
    outcome: Outcome
    peak_drift_rad: float | None = None
    residual_drift_rad: float | None = None
    limit_ratio: float | None = None
    energy_error_percent: float | None = None


@table(
    "suite_shares",
    Text("層間変形角が制限値以下の地震動の割合", "Share of the motions that pass each drift limit"),
    key=("drift_limit_rad", "scale"),
    topic=Topic.SUITE,
)
class SuiteShare:
    """A run without a number does not pass."""

    drift_limit_rad: float = column("制限値", "Drift limit")
    scale: float = column("倍率", "Scale")
    motions: int = column("地震動の数", "Motions")
    without_number: int = column("うち倒壊・発散など", "Without a number")
    passing_percent: float = column("制限値以下の割合 (%)", "Passing (%)")
    within_limits_percent: float = column(
        "接合部・壁も限界以内の割合 (%)", "With joints and walls within limits too (%)"
    )
