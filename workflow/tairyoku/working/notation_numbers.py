"""How numbers are rounded for the eye. Nothing here feeds a calculation."""

import math
from functools import lru_cache

DIGITS = 4
"""Significant digits of a printed result. Digits before the point are never dropped."""
EXACT_DIGITS = 17

# What is left of a difference that is zero on paper.
_NOISE = 1e-12
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=16384)
def spell(value: float, digits: int = DIGITS) -> str:
    """A form that `float` reads. Zeros at the end mean that the number was rounded."""
    if not math.isfinite(value):
        return str(float(value))
    if value == 0 or (abs(value) < _NOISE and digits <= DIGITS):
        return "0"
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    if -4 <= int(power) < 7:
        mantissa, suffix = f"{value:.{max(digits - 1 - int(power), 0)}f}", ""
    else:
        suffix = f"e{int(power)}"
    if math.isclose(float(mantissa + suffix), value, rel_tol=_NOISE):
        return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + suffix
    # Which side of 1 a ratio lies on is a verdict.
    return spell(value, digits + 1) if float(mantissa + suffix) == 1 else mantissa + suffix


def format_number(value: float, digits: int = DIGITS) -> str:
    mantissa, _, power = spell(value, digits).partition("e")
    return f"{mantissa}×10{power.translate(_SUPERSCRIPTS)}" if power else mantissa


def format_ratio(ratio: float) -> str:
    """Demand over capacity, rounded up as is the custom, so that a failure never reads 1.00."""
    if ratio >= 1000:
        return format_number(ratio)
    hundredths = math.ceil(ratio * 100 - 1e-9)
    return f"{(max(hundredths, 101) if ratio > 1 else hundredths) / 100:.2f}"


def format_pair(demand: float, capacity: float) -> tuple[str, str]:
    """With enough digits that a demand above its capacity looks it."""
    digits = DIGITS
    while digits < EXACT_DIGITS and demand > capacity:
        if float(spell(demand, digits)) > float(spell(capacity, digits)):
            break
        digits += 1
    return format_number(demand, digits), format_number(capacity, digits)
