"""A load-displacement curve whose displacement only grows, and the readings taken from it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Point = tuple[float, float]


@dataclass(frozen=True)
class Straight:
    slope: float
    intercept: float

    @staticmethod
    def through(first: Point, second: Point) -> "Straight":
        slope = (second[1] - first[1]) / (second[0] - first[0])
        return Straight(slope, first[1] - slope * first[0])

    def load_at(self, displacement: float) -> float:
        return self.intercept + self.slope * displacement

    def displacement_at(self, load: float) -> float:
        return (load - self.intercept) / self.slope

    def meets(self, other: "Straight") -> float:
        return (other.intercept - self.intercept) / (self.slope - other.slope)


@dataclass(frozen=True, eq=False)
class Curve:
    """Straight between its points, from the origin."""

    displacement: Floats
    load: Floats

    @property
    def end(self) -> float:
        return float(self.displacement[-1])

    @property
    def peak(self) -> Point:
        index = self.load.argmax()
        return float(self.displacement[index]), float(self.load[index])

    @property
    def area(self) -> float:
        return float(np.trapezoid(self.load, self.displacement))

    def load_at(self, displacement: float) -> float:
        return float(np.interp(displacement, self.displacement, self.load))

    def up_to(self, displacement: float) -> "Curve":
        if displacement >= self.end:
            return self
        count = np.searchsorted(self.displacement, displacement)
        return Curve(
            np.append(self.displacement[:count], displacement),
            np.append(self.load[:count], self.load_at(displacement)),
        )

    def rises_to(self, load: float) -> float:
        """Where it first reaches a load between zero and its peak."""
        return self._crossing(self.load - load, int((self.load >= load).argmax()))

    def falls_below(self, line: Straight, after: float) -> float | None:
        """Where it first passes under a line, beyond a displacement at which it is above."""
        above = self.load - line.intercept - line.slope * self.displacement
        is_under = (above < 0) & (self.displacement > after)
        return self._crossing(above, int(is_under.argmax())) if is_under.any() else None

    def tangent(self, slope: float) -> Straight:
        """The line of this slope that touches it from above, once it has taken up any initial slip."""
        start = (self.load >= 0.1 * self.peak[1]).argmax()
        return Straight(slope, float((self.load[start:] - slope * self.displacement[start:]).max()))

    def secant(self, low: float, high: float) -> Straight:
        """Through the points where it first reaches two shares of its peak."""
        first, second = ((self.rises_to(share * self.peak[1]), share * self.peak[1]) for share in (low, high))
        return Straight.through(first, second)

    def _crossing(self, difference: Floats, index: int) -> float:
        before, after = self.displacement[index - 1], self.displacement[index]
        return float(
            after - (after - before) * difference[index] / (difference[index] - difference[index - 1])
        )
