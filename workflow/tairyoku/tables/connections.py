"""The one type behind declared, calculated and tested connections."""

from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Variant = Literal["design", "lower", "mean", "upper"]

VARIANT_TITLE: dict[Variant, Text] = {
    "design": Text("設計値", "design"),
    "lower": Text("下限値", "lower limit"),
    "mean": Text("平均値", "mean"),
    "upper": Text("上限値", "upper limit"),
}


@table(
    "connections", Text("接合部の耐力", "Connections"), key=("connection", "variant"), topic=Topic.CONNECTIONS
)
class Connection:
    """Every connection has a `design` row; a tested one also has the other variants."""

    connection: str = column("接合部", "Connection")
    variant: Variant = column("値", "Values", labels=VARIANT_TITLE)
    series: str | None
    allowable_long_kn: float | None = column("長期", "Long-term", "P_a")
    allowable_medium_long_kn: float | None = column("中長期", "Long-term snow", "P_a")
    allowable_medium_short_kn: float | None = column("中短期", "Short-term snow", "P_a")
    allowable_short_kn: float = column("短期", "Short-term", "P_a")
    ultimate_kn: float | None = column("終局", "Ultimate", "P_u")
    """What a mechanism is calculated with: Ty of a tie-down, the ultimate shear of a connector."""
    stiffness_kn_per_mm: float | None = column("剛性", "Stiffness", "K")
    limit_mm: float | None = column("限界変形", "Deformation limit", "δ_u")
    elongation: float | None
    """The bolt's ultimate strain, where it is known."""
    spring_mm: tuple[float, ...]
    spring_kn: tuple[float, ...]
    """The multilinear law's corners after the origin; the force stays level past the last. May be empty."""
    mode: Text = column("決定要因", "Governed by")


@table(
    "withdrawal",
    Text("接合部の許容引抜耐力", "Allowable withdrawal"),
    key=("connection",),
    topic=Topic.CONNECTIONS,
)
class Withdrawal:
    """Of the connections that resist withdrawal beside shear."""

    connection: str = column("接合部", "Connection")
    allowable_long_kn: float = column("長期", "Long-term", "T_a")
    allowable_medium_long_kn: float = column("中長期", "Long-term snow", "T_a")
    allowable_medium_short_kn: float = column("中短期", "Short-term snow", "T_a")
    allowable_short_kn: float = column("短期", "Short-term", "T_a")
    interaction: Literal["linear", "quadratic"] = column(
        "せん断との組合せ",
        "With shear",
        labels={"linear": Text("線形和", "linear"), "quadratic": Text("二乗和", "sum of squares")},
    )
