"""Settings of the pushovers and of Qu/Qun."""

from typing import Literal

from tairyoku.project.base import Fraction, Model, Positive, setting


class Pushover(Model):
    """A connection whose own deformation limit is smaller stops the analysis at that."""

    base_limit_mm: Positive = setting(
        40.0, "基礎とパネルの間の引張接合部の限界伸び", "Elongation limit of a tie-down at the base"
    )
    panel_limit_mm: Positive = setting(
        20.0, "パネル間の引張接合部の限界伸び", "Elongation limit of a tie-down between panels"
    )
    drift_limit_rad: Fraction = setting(1 / 30, "増分解析の限界層間変形角", "Drift at which a pushover stops")
    p_delta: bool = setting(
        False, "建物全体の増分解析で P-Δ 効果を考慮する", "P-Δ in the pushover of the building"
    )
    step_deg: float = setting(5.0, "加力方向の刻み", "Step between the directions swept", ge=1, le=5)


class Ultimate(Model):
    method: Literal["mechanism", "pushover_peak", "pushover", "diaphragm"] = setting(
        "diaphragm",
        "建物全体の増分解析（常に判定に用いる）に加えて判定する算定法",
        "A cos² method to be checked beside `diaphragm`, which always is",
    )
