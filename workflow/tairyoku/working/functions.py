"""The functions that a formula may call, besides `min`, `max`, `abs` and `sum`."""

import math
from collections.abc import Callable, Sequence
from math import exp, log, pi, sqrt

__all__ = [
    "FUNCTIONS", "acos_deg", "atan_deg", "ceil", "cos_deg", "dot", "exp", "floor", "log", "mean", "pi",
    "sin_deg", "sqrt", "stdev", "tan_deg",
]  # fmt: skip

# A quotient that is whole on paper must not lose a unit to binary rounding.
_WHOLE_TOLERANCE = 1e-9


def sin_deg(angle_deg: float) -> float:
    return 0.0 if angle_deg % 180 == 0 else math.sin(math.radians(angle_deg))


def cos_deg(angle_deg: float) -> float:
    return 0.0 if angle_deg % 180 == 90 else math.cos(math.radians(angle_deg))


def tan_deg(angle_deg: float) -> float:
    return sin_deg(angle_deg) / cos_deg(angle_deg)


def atan_deg(ratio: float) -> float:
    return math.degrees(math.atan(ratio))


def acos_deg(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def floor(value: float) -> float:
    return float(math.floor(value + _WHOLE_TOLERANCE))


def ceil(value: float) -> float:
    return float(math.ceil(value - _WHOLE_TOLERANCE))


def mean(values: Sequence[float]) -> float:
    return math.fsum(values) / len(values)


def stdev(values: Sequence[float]) -> float:
    """The sample standard deviation."""
    centre = mean(values)
    return sqrt(math.fsum((float(value) - centre) ** 2 for value in values) / (len(values) - 1))


def dot(left: Sequence[float], right: Sequence[float]) -> float:
    """The sum of products."""
    return math.fsum(a * b for a, b in zip(left, right, strict=True))


FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min, "max": max, "abs": abs, "sum": sum, "sqrt": sqrt, "exp": exp, "log": log,
    "sin_deg": sin_deg, "cos_deg": cos_deg, "tan_deg": tan_deg, "atan_deg": atan_deg, "acos_deg": acos_deg,
    "floor": floor, "ceil": ceil, "mean": mean, "stdev": stdev, "dot": dot,
}  # fmt: skip
