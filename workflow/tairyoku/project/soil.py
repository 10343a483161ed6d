"""The soil under a spread foundation."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from tairyoku.codes.soil import MOST_HALF_TURNS, SOUNDED_MM
from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, NonNegative, Positive, Prose, setting
from tairyoku.text import Text


class Improvement(Model):
    """A layer of cement-mixed soil directly under the foundation."""

    thickness_mm: Positive = setting(..., "改良層の厚さ", "Thickness of the improved layer")
    unit_weight_kn_per_m3: float = setting(
        20.0, "改良土の単位体積重量", "Unit weight of the improved soil", ge=10, le=30
    )


class SoundingStep(Model):
    """One line of a screw weight sounding's record (SWS試験). It reaches up to the line before it."""

    point: Name = setting("1", "測点", "Test point")
    depth_mm: Positive = setting(..., "地盤面からの貫入深さ", "Depth reached, from the ground", ge=10)
    load_kn: NonNegative = setting(1.0, "荷重 Wsw", "Load Wsw", le=1)
    half_turns: NonNegative = setting(
        ...,
        "1 m あたりの半回転数 Nsw（自沈は 0）",
        "Half turns per metre, Nsw; 0 where it sank by its weight",
    )


class Soil(Model):
    """Give the soil's strength, a sounding or an allowable pressure; with several, the least governs."""

    depth_mm: NonNegative = setting(..., "根入れ深さ", "From the lowest ground to the foundation's underside")
    n_value: float | None = setting(
        None, "支持層（砂質土）の N 値", "N-value of the bearing layer, if it is sand", gt=0, le=100
    )
    friction_angle_deg: float | None = setting(
        None, "内部摩擦角", "Friction angle, instead of that from N", ge=0, le=60
    )
    cohesion_kn_per_m2: NonNegative = setting(0.0, "粘着力", "Cohesion")
    unit_weight_kn_per_m3: float = setting(18.0, "土の単位体積重量", "Unit weight of the soil", ge=10, le=30)
    groundwater_depth_mm: NonNegative | None = setting(
        None, "地下水位（地盤面から）", "Depth of the groundwater; empty if it is deep"
    )
    sounding: list[SoundingStep] = setting([], "スクリューウエイト貫入試験", "Screw weight sounding")
    liquefiable: bool | None = setting(
        None, "液状化のおそれ（地盤調査の判定）", "Whether the ground may liquefy, by the site survey"
    )
    frost_depth_mm: NonNegative | None = setting(None, "凍結深度", "Depth of frost")
    improvement: Improvement | None = setting(None, "浅層改良", "Improved layer")
    allowable_kn_per_m2: Positive | None = setting(
        None, "長期の設計用地耐力の上限", "Long-term bearing pressure that the design allows"
    )
    width_mm: Positive | None = setting(
        None, "支持力式の基礎幅 B", "Width B in the bearing formula, instead of the foundation's"
    )
    length_mm: Positive | None = setting(
        None, "支持力式の基礎長さ L", "Length L in the bearing formula, instead of the foundation's"
    )
    inclination_deg: float | None = setting(
        None, "水平荷重時の傾斜角の下限", "Least inclination of the load under lateral forces", ge=0, lt=90
    )
    subgrade_modulus_kn_per_m3: float | None = setting(
        None, "鉛直地盤反力係数", "Subgrade modulus, instead of that from N", ge=500, le=1e6
    )
    friction_coefficient: float | None = setting(
        None, "基礎底面の摩擦係数", "Friction coefficient at the base, instead of that from φ", gt=0, le=1
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )

    @property
    def has_strength(self) -> bool:
        return self.n_value is not None or self.friction_angle_deg is not None or self.cohesion_kn_per_m2 > 0

    @property
    def bearing_depth_mm(self) -> float:
        """Of the natural soil that bears."""
        return self.depth_mm + (self.improvement.thickness_mm if self.improvement else 0.0)

    @property
    def soundings(self) -> dict[str, list[SoundingStep]]:
        """By test point, from the top down."""
        points: dict[str, list[SoundingStep]] = {}
        for step in sorted(self.sounding, key=lambda step: (step.point, step.depth_mm)):
            points.setdefault(step.point, []).append(step)
        return points

    def _sounding_problems(self) -> Iterator[Problem]:
        for point, steps in self.soundings.items():
            for upper, lower in pairwise(steps):
                if upper.depth_mm == lower.depth_mm:
                    yield lower.problem(
                        "depth_mm",
                        Text("この測点に同じ深さの行が 2 つあります。", "The point has this depth twice."),
                        Text(
                            "測点ごとに `point` を書いてください。", "Give each test point its own `point`."
                        ),
                    )
            needed_mm = self.bearing_depth_mm + SOUNDED_MM
            if steps[-1].depth_mm < needed_mm and (
                steps[-1].half_turns < MOST_HALF_TURNS or steps[-1].depth_mm <= self.bearing_depth_mm
            ):
                yield steps[-1].problem(
                    "depth_mm",
                    Text(
                        "測点 `{point}` の試験が、基礎の下 2 m（深さ {depth:g} mm）に届いていません。",
                        "The sounding at `{point}` does not reach 2 m below the foundation, which is {depth:g} mm deep.",
                    ).format(point=point, depth=needed_mm),
                    Text(
                        "その深さまでの記録を mm で書いてください。", "Give the record down to there, in mm."
                    ),
                )

    def problems(self, root: Any) -> Iterator[Problem]:
        has_beams = root.foundation is not None and bool(root.foundation.beams)
        yield from self._sounding_problems()
        has_pressure = bool(self.sounding) or self.allowable_kn_per_m2 is not None
        if not self.has_strength and not has_pressure:
            yield self.problem(
                "",
                Text("地盤の強さが分かりません。", "The soil has no strength."),
                Text(
                    "`n_value`、`friction_angle_deg`、`cohesion_kn_per_m2`、`sounding`、`allowable_kn_per_m2` のいずれかを書いてください。",
                    "Give `n_value`, `friction_angle_deg`, `cohesion_kn_per_m2`, `sounding` or `allowable_kn_per_m2`.",
                ),
            )
        if self.n_value is not None and self.cohesion_kn_per_m2 and self.friction_angle_deg is None:
            yield self._needs(
                "friction_angle_deg",
                Text(
                    "N 値による φ は粘着力のない砂質土に限ります。",
                    "φ follows from N only in sand without cohesion.",
                ),
            )
        if self.improvement and self.allowable_kn_per_m2 is None:
            yield self._needs(
                "allowable_kn_per_m2",
                Text(
                    "改良体そのものの強さが分かりません。", "The improved layer's own strength is not known."
                ),
            )
        if (
            has_beams
            and self.has_strength
            and not (has_pressure or self.n_value or self.subgrade_modulus_kn_per_m3)
        ):
            yield self._needs(
                "subgrade_modulus_kn_per_m3",
                Text("地盤ばねの剛性が分かりません。", "The soil springs have no stiffness."),
            )
        if self.has_strength and not (has_beams and root.foundation and not root.foundation.assumed_layout):
            for field in ("width_mm", "length_mm", "inclination_deg"):
                if getattr(self, field) is None:
                    yield self._needs(
                        field,
                        Text(
                            "基礎梁がないか仮定のため、この値を求められません。",
                            "The foundation beams are missing or only assumed, so this cannot be derived.",
                        ),
                    )
        elif (self.width_mm is None) != (self.length_mm is None):
            yield self._needs(
                "length_mm" if self.width_mm else "width_mm",
                Text("B と L は一組です。", "B and L go together."),
            )
        if self.width_mm and self.length_mm and self.width_mm > self.length_mm:
            yield self.problem(
                "width_mm",
                Text("基礎幅 B が長さ L を超えています。", "The width B exceeds the length L."),
                Text("短いほうを `width_mm` にしてください。", "Give the shorter side as `width_mm`."),
            )

    def _needs(self, field: str, cause: Text) -> Problem:
        return self.problem(
            "", cause, Text("`{field}` を書いてください。", "Give `{field}`.").format(field=field)
        )
