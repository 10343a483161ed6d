"""CLT wall types, and the settings of the lateral design."""

from typing import Annotated, Literal

from tairyoku.project.base import Count, Fraction, Model, Name, Number, Positive, refers_to, setting

ConnectionName = Annotated[Name, refers_to("connections")]


class CltWallType(Model):
    """A panel with its joint at the foot."""

    kind: Literal["clt"] = setting(..., "壁の形式", "Kind of wall")
    panel: Annotated[Name, refers_to("panels")] = setting(
        ..., "CLT パネル", "Panel, with its strong axis upright"
    )
    tie_down: ConnectionName = setting(..., "脚部の引張接合部", "Tie-down at each end of the foot")
    tie_down_edge_mm: Positive = setting(
        ..., "壁端から引張接合部まで", "From the panel's end to the tie-down"
    )
    shear_connector: ConnectionName = setting(..., "脚部のせん断接合部", "Shear connector at the foot")
    shear_connector_count: Count = setting(..., "せん断接合部の数", "Number of shear connectors")
    bearing_stiffness_n_per_mm3: Positive = setting(..., "脚部の支圧剛性", "Bearing stiffness of the joint")


class Lateral(Model):
    directions_deg: list[Number] = setting([0.0, 45.0, 90.0, 135.0], "検討する加力方向", "Directions checked")
    drift_limit_rad: Fraction = setting(1 / 200, "層間変形角の制限値", "Drift limit under first-stage forces")


class Mechanism(Model):
    axial_load: bool = setting(
        True, "終局耐力に軸力を考慮する", "Count axial load in ultimate strengths and pushovers"
    )
