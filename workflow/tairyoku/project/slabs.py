"""RC slabs."""

from collections.abc import Iterator
from typing import Any

from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, NonNegative, Positive, setting
from tairyoku.project.concrete import Concrete, SlabSection, naming_problems
from tairyoku.text import Text


class SlabType(SlabSection):
    finishes_kn_per_m2: NonNegative = setting(..., "仕上げ荷重", "Dead load besides the slab's own weight")
    live_kn_per_m2: NonNegative = setting(..., "積載荷重（床用）", "Live load, for floors")


class Slab(Model):
    name: Name = setting(..., "床版の符号", "Slab name")
    type: Name = setting(..., "床版の種類", "Slab type")
    short_span_mm: Positive = setting(..., "短辺の内法スパン", "Clear short span")
    long_span_mm: Positive = setting(..., "長辺の内法スパン", "Clear long span")
    fixed_long_edges: int = setting(
        0, "固定とする長辺の数（残りはピン）", "Long edges that are fixed, not pinned", ge=0, le=2
    )
    fixed_short_edges: int = setting(
        0, "固定とする短辺の数（残りはピン）", "Short edges that are fixed, not pinned", ge=0, le=2
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.short_span_mm > self.long_span_mm:
            yield self.problem(
                "short_span_mm",
                Text("短辺が長辺より長くなっています。", "The short span is longer than the long one."),
                Text("二つのスパンを入れ替えてください。", "Exchange the two spans."),
            )


class Slabs(Concrete):
    types: dict[Name, SlabType] = setting(..., "床版の種類", "Slab types, by name")
    panels: list[Slab] = setting(..., "床版", "Slabs", min_length=1)
    least_steel_percent: float = setting(0.2, "最小鉄筋比", "Least steel ratio", ge=0.01, le=2)
    largest_spacing_mm: Positive = setting(
        200.0, "短辺方向の鉄筋間隔の上限", "Largest bar spacing, short span"
    )
    largest_long_spacing_mm: Positive = setting(
        300.0, "長辺方向の鉄筋間隔の上限", "Largest bar spacing, long span"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        return naming_problems(self.panels, self.types)
