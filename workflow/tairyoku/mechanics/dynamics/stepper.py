"""What the two methods of integration have in common."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from tairyoku.mechanics.pushover.model import Event, Floats, Indices
from tairyoku.mechanics.wall_frames.joints import Laws
from tairyoku.mechanics.wall_frames.parts import Spring


class Moving(Protocol):
    """Springs that keep their own memory, for steps that are never taken back."""

    def move(self, stretch: Floats) -> Floats:
        """Returns the forces. Both are by run and spring."""

    def keep(self, runs: Indices) -> None:
        """Drops the other runs."""


class Loops(Laws, Protocol):
    """Springs that can be cycled."""

    @property
    def steepest(self) -> Floats:
        """The largest slope that each spring can have."""

    def moving(self, runs: int) -> Moving: ...


LoopsOf = Callable[[Sequence[Spring]], Loops]


@dataclass(frozen=True)
class Span:
    """Some steps in a row, by step, freedom and run. Its first step is the last of the span before."""

    moves: Floats
    velocities: Floats
    resisting: Floats
    """The walls' forces on the floors."""
    usage: Floats
    """The largest share of each limit within the span, by limit and run."""
    lost: NDArray[np.bool_]
    """By run: whether a step found no equilibrium and the rest of the span means nothing."""


class Stepper(Protocol):
    """A number of runs of one building, which start at rest under gravity."""

    def advance(self, loads: Floats) -> Span:
        """Follows loads by step, freedom and run. The first are those of the present state."""

    def keep(self, runs: Indices) -> None:
        """Drops the other runs."""


class Method(Protocol):
    """A building's walls, and a way to step them through time."""

    @property
    def limits(self) -> Sequence[Event]: ...

    @property
    def stiffness(self) -> Floats:
        """On the floors' freedoms, at rest under gravity and without P-Δ."""

    @property
    def stiffest(self) -> Floats:
        """The same with every spring at its steepest, which bounds a stable step."""

    def held_at(self, moves: Floats) -> Floats:
        """Returns the forces that take the floors straight from rest to these moves. Both are by freedom and case."""

    def start(self, runs: int, step_s: float, damping_per_s: float) -> Stepper:
        """The damping matrix is `damping_per_s` times that of mass."""
