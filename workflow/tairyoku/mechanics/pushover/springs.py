"""Many multilinear springs evaluated at once, with unloading.

A spring's force is a part that retraces its path (the restoring moment of gravity) and a part that does not
(tie-downs, connectors). The latter unloads at its steepest slope until it is slack, and reloads along the
same line. Each sense keeps its own permanent set.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.mechanics.pushover.model import Floats, Indices

# A level or falling branch is given this share of the steepest slope, so that every Newton step
# lowers the energy and only stable states are found. It affects the iterations, not the forces.
_LEAST_SLOPE = 1e-7


@dataclass(frozen=True)
class Backbone:
    """Points after the origin, for either sense; the force stays level past the last."""

    deformations: Floats
    forces: Floats
    retraced: Floats


class Springs:
    def __init__(self, backbones: Sequence[Backbone]) -> None:
        keys, lines, unloading = [], [], []
        for number, backbone in enumerate(backbones):
            x = np.append(0.0, backbone.deformations)
            y = np.zeros((2, len(x)))
            y[:, 1:] = backbone.retraced, backbone.forces - backbone.retraced
            slopes = np.zeros_like(y)
            slopes[:, :-1] = np.diff(y) / np.diff(x)
            keys.append(number + x / (x + x[-1]))
            lines.append(np.vstack([y - slopes * x, slopes]))
            secant = backbone.forces.max() / x[backbone.forces.argmax() + 1]
            unloading.append(max(slopes[1].max(), _LEAST_SLOPE * secant))
        # All the laws share one sorted axis, a unit of it each, so that one search serves every spring.
        self._keys = np.concatenate(keys)
        self._lines = np.hstack(lines)
        self._last = np.array([backbone.deformations[-1] for backbone in backbones])
        self._unloading = np.array(unloading)
        self.least = _LEAST_SLOPE * self._unloading

    def respond(self, laws: Indices, deformation: Floats, sets: Floats) -> tuple[Floats, Floats]:
        """Force and tangent. `sets` holds the permanent sets in the positive and the negative sense."""
        size = np.abs(deformation)
        base, rest, base_slope, rest_slope = self._backbone(laws, size)
        unloading = self._unloading[laws]
        reloaded = unloading * (size - np.where(deformation < 0, sets[1], sets[0]))
        loading = reloaded >= rest * (1 - 1e-9)
        force = base + np.clip(reloaded, 0.0, rest)
        tangent = base_slope + np.where(loading, rest_slope, unloading * (reloaded > 0))
        return np.copysign(force, deformation), np.maximum(tangent, self.least[laws])

    def permanent_sets(self, laws: Indices, deformation: Floats, sets: Floats) -> Floats:
        size = np.abs(deformation)
        left = size - self._backbone(laws, size)[1] / self._unloading[laws]
        grown: Floats = np.maximum(sets, left * np.stack([deformation > 0, deformation < 0]))
        return grown

    def _backbone(self, laws: Indices, size: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        key = laws + np.minimum(size / (size + self._last[laws]), 0.75)
        base, rest, base_slope, rest_slope = self._lines.take(self._keys.searchsorted(key, "right") - 1, 1)
        return base + base_slope * size, np.maximum(rest + rest_slope * size, 0.0), base_slope, rest_slope
