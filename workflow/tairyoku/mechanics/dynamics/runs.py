"""Ground motions in, and what each did to the building out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from tairyoku.mechanics.pushover.model import Floats

REST_S = 5
"""The least time without shaking after each motion, in which the building comes to its residual drift."""

Mishap = Literal["collapsed", "diverged", "unbalanced"]


@dataclass(frozen=True, eq=False)
class Ground:
    step_s: float
    accelerations_mm_per_s2: Floats
    """By component (x, y) and sample, from time zero; straight between samples."""

    @property
    def seconds(self) -> int:
        """How long it is followed, with the rest after it."""
        return math.ceil(round((len(self.accelerations_mm_per_s2.T) - 1) * self.step_s, 6)) + REST_S

    def during(self, second: int, steps: int) -> Floats:
        """Returns the accelerations by step and component, at both ends of each of a second's steps."""
        # A record finer than the step is averaged over each step, or its high frequencies would pass for low ones.
        count = max(math.ceil(round(1 / (steps * self.step_s), 6)), 1)
        offsets = (np.arange(count) - (count - 1) / 2) / count
        at = (second + (np.arange(steps + 1)[:, None] + offsets) / steps) / self.step_s
        first = max(int(at[0, 0]), 0)
        near = self.accelerations_mm_per_s2[:, first : int(at[-1, -1]) + 2]
        if not near.size:
            return np.zeros((steps + 1, 2))
        samples = np.arange(first, first + near.shape[1])
        return np.array([np.interp(at.round(9), samples, one, 0.0, 0.0).mean(1) for one in near]).T


@dataclass(frozen=True)
class Run:
    """Motions one after another, each meeting the damage that those before it left."""

    grounds: Sequence[Ground]
    scale: float = 1.0
    is_recorded: bool = False


@dataclass(frozen=True)
class Energy:
    """In kN·mm, relative to the ground, since the start of the run."""

    input: float
    """The work of the ground's acceleration."""
    leaning: float
    """What the weights give up through P-Δ."""
    kinetic: float
    damping: float
    walls: float
    error: float
    """The largest imbalance so far, over the most energy put in."""


@dataclass(frozen=True)
class Response:
    """To one motion of a run. Drifts are angles from the state under gravity, by `Masses.places`."""

    peak_drifts: Floats
    residual_drifts: Floats
    centre_drifts: Floats
    """The peaks at each floor's centre of mass, by component (x, y) and floor."""
    usage: Floats
    """The largest share of each limit since the start of the run."""
    energy: Energy
    frames: Floats | None
    """Of a recorded run: the moves from the state under gravity, by frame and freedom."""
    energies: Floats | None
    """Of a recorded run: by second, the first five values of `Energy`."""
