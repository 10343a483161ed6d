"""One-sided tolerance limits of a normal population (許容限界), at 75 % confidence."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from tairyoku.codes.references import POST_AND_BEAM_GUIDE
from tairyoku.text import Text
from tairyoku.working.formula import formula
from tairyoku.working.functions import mean, stdev

CONFIDENCE = 0.75
SCATTER = POST_AND_BEAM_GUIDE.at("ばらつき係数", "scatter factor")


@cache
def tolerance_factor(count: int, fractile: float, confidence: float = CONFIDENCE) -> float:
    """k, from the noncentral t distribution."""
    from scipy.special import nctdtrit, ndtri

    return float(nctdtrit(count - 1, -ndtri(fractile) * math.sqrt(count), confidence)) / math.sqrt(count)


@formula("m", "", Text("平均値", "Mean"), SCATTER, symbols="x")
def sample_mean(values: Sequence[float]) -> float:
    return mean(values)


@formula("CV", "", Text("変動係数", "Coefficient of variation"), SCATTER, symbols="x")
def variation(values: Sequence[float]) -> float:
    return stdev(values) / mean(values)


@formula("x_L", "", Text("下限値", "Lower limit"), SCATTER, symbols="m CV k")
def lower_limit(average: float, cv: float, k: float) -> float:
    return average * (1 - cv * k)


@formula("x_U", "", Text("上限値", "Upper limit"), SCATTER, symbols="m CV k")
def upper_limit(average: float, cv: float, k: float) -> float:
    return average * (1 + cv * k)


@dataclass(frozen=True)
class ToleranceLimits:
    mean: float
    cv: float
    k: float
    lower: float | None
    """None where the scatter is so wide that the limit would not be positive."""
    upper: float


def tolerance_limits(
    values: Sequence[float], fractile: float = 0.05, confidence: float = CONFIDENCE
) -> ToleranceLimits:
    """Mean × (1 ∓ CV·k) of two or more positive values. Walls use the fractile 0.5, joints 0.05."""
    if len(values) < 2 or not all(0 < value < math.inf for value in values):
        raise ValueError("tolerance limits need two or more positive, finite values")
    if not (0 < fractile <= 0.5 and 0.5 <= confidence < 1):
        raise ValueError("the fractile must be in (0, 0.5] and the confidence in [0.5, 1)")
    average, cv, k = (
        sample_mean(values),
        variation(values),
        tolerance_factor(len(values), fractile, confidence),
    )
    lower = lower_limit(average, cv, k)
    return ToleranceLimits(average, cv, k, lower if lower > 0 else None, upper_limit(average, cv, k))
