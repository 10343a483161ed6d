"""The soil under a spread foundation."""

from collections.abc import Iterator
from typing import Any

from tairyoku.errors import Problem
from tairyoku.project.base import Model, NonNegative, Positive, setting
from tairyoku.text import Text


class Improvement(Model):
    """A layer of cement-mixed soil directly under the foundation."""

    thickness_mm: Positive = setting(..., "改良層の厚さ", "Thickness of the improved layer")
    unit_weight_kn_per_m3: float = setting(
        20.0, "改良土の単位体積重量", "Unit weight of the improved soil", ge=10, le=30
    )


class Soil(Model):
    """Give the soil's strength, an allowable pressure, or both; with both, the lesser governs."""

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

    @property
    def has_strength(self) -> bool:
        return self.n_value is not None or self.friction_angle_deg is not None or self.cohesion_kn_per_m2 > 0

    def problems(self, root: Any) -> Iterator[Problem]:
        has_beams = root.foundation is not None and bool(root.foundation.beams)
        if not self.has_strength and self.allowable_kn_per_m2 is None:
            yield self.problem(
                "",
                Text("地盤の強さが分かりません。", "The soil has no strength."),
                Text(
                    "`n_value`、`friction_angle_deg`、`cohesion_kn_per_m2`、`allowable_kn_per_m2` のいずれかを書いてください。",
                    "Give `n_value`, `friction_angle_deg`, `cohesion_kn_per_m2` or `allowable_kn_per_m2`.",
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
        if has_beams and self.n_value is None and self.subgrade_modulus_kn_per_m3 is None:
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
