"""Yield loads of a dowel joint and of a pin in bending."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from tairyoku.lab.curve import Curve, Straight

OFFSET_PER_DIAMETER = 0.05
# A fall by this share of the load marks an upper yield point; smaller ones are noise.
_YIELD_DROP = 0.015


@dataclass(frozen=True)
class Yield:
    load: float | None
    displacement: float
    method: Literal["offset", "lower", "tangent"]
    initial: Straight
    """Through 10 % and 40 % of the maximum load."""
    construction: Straight | None = None


def offset_yield(curve: Curve, diameter_mm: float) -> Yield:
    """Where the initial line, moved by 5 % of the diameter, meets the curve."""
    initial = curve.secant(0.1, 0.4)
    offset = Straight(
        initial.slope, initial.intercept - initial.slope * OFFSET_PER_DIAMETER * float(diameter_mm)
    )
    crossing = curve.falls_below(offset, curve.rises_to(0.4 * curve.peak[1]))
    if crossing is None:
        return Yield(None, curve.end, "offset", initial, offset)
    # A joint that breaks before the offset yields at its maximum, as in ASTM D5764.
    at, load = curve.peak if crossing > curve.peak[0] else (crossing, curve.load_at(crossing))
    return Yield(load, at, "offset", initial, offset)


def tangent_yield(curve: Curve) -> Yield:
    """Where the initial line meets the tangent of one sixth its slope."""
    initial = curve.secant(0.1, 0.4)
    tangent = curve.tangent(initial.slope / 6)
    crossing = initial.meets(tangent)
    # A line that touches only the end of the record is no tangent.
    has_yielded = tangent.load_at(curve.end) - curve.load[-1] > 1e-3 * curve.peak[1]
    return Yield(initial.load_at(crossing) if has_yielded else None, crossing, "tangent", initial, tangent)


def lower_yield(curve: Curve) -> Yield:
    """The least load between an upper yield point near the end of the elastic range and the hardening after it."""
    initial, load = curve.secant(0.1, 0.4), curve.load
    carried = np.maximum.accumulate(load)
    has_dropped = (load < (1 - _YIELD_DROP) * carried) & (carried > 0.5 * carried[-1])
    start = int(has_dropped.argmax())
    if not start or load[start] <= 0:
        return Yield(None, curve.end, "lower", initial)
    upper = int(load[: start + 1].argmax())
    rest = load[start:]
    hardened = rest > (1 + _YIELD_DROP) * np.minimum.accumulate(rest)
    end = start + (int(hardened.argmax()) if hardened.any() else len(rest))
    lowest = start + int(load[start:end].argmin())
    is_elastic = curve.displacement[upper] < 2 * initial.displacement_at(float(load[upper]))
    is_found = is_elastic and load[lowest] > 0.7 * load[upper]
    return Yield(
        float(load[lowest]) if is_found else None, float(curve.displacement[lowest]), "lower", initial
    )
