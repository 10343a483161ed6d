"""The pushover's springs with the loops of the hysteresis law, on their own backbones."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tairyoku.mechanics.hysteresis import Hysteresis, Law, State
from tairyoku.mechanics.loop_shape import Shape
from tairyoku.mechanics.pushover.model import Floats, Indices, SpringLaw
from tairyoku.mechanics.wall_frames.parts import Spring

# A slack or falling spring is given this share of its steepest slope. It affects the iterations, not the forces.
_LEAST_SLOPE = 1e-7
_NUDGE_MM = 1e-7
_NEVER_MM = 1e5


@dataclass(frozen=True, kw_only=True)
class CyclicLaw(SpringLaw):
    shape: Shape

    @staticmethod
    def on(backbone: SpringLaw, shape: Shape) -> "CyclicLaw":
        return CyclicLaw(backbone.corners_mm, backbone.forces_kn, backbone.limit_mm, shape=shape)


class Pinching:
    """Every spring has a `CyclicLaw`, or is elastic."""

    def __init__(self, springs: Sequence[Spring]) -> None:
        self._law = Hysteresis([_law_of(spring) for spring in springs])
        self._rest = self._law.rest(1)
        self.steepest: Floats = self._law.stiffest[:, None]

    def moving(self, runs: int) -> "_Moving":
        return _Moving(self._law, runs)

    def no_memory(self, cases: int) -> Floats:
        return _packed(self._law.rest(cases))

    def respond(self, stretch: Floats, memory: Floats) -> tuple[Floats, Floats]:
        # One call serves the stretch and another just beyond it.
        nudge = np.copysign(_NUDGE_MM, stretch - memory[0])
        state = _unpacked(np.concatenate([memory, memory], axis=-1), self._rest)
        forces = self._law.step(state, np.concatenate([stretch.T, (stretch + nudge).T])).force.T
        at, beyond = forces[:, : nudge.shape[1]], forces[:, nudge.shape[1] :]
        return at, np.maximum((beyond - at) / nudge, _LEAST_SLOPE * self.steepest)

    def remember(self, stretch: Floats, memory: Floats) -> Floats:
        return _packed(self._law.step(_unpacked(memory, self._rest), np.ascontiguousarray(stretch.T)))


class _Moving:
    def __init__(self, law: Hysteresis, runs: int) -> None:
        self._law, self._state = law, law.rest(runs)

    def move(self, stretch: Floats) -> Floats:
        self._state = self._law.step(self._state, stretch)
        return self._state.force

    def keep(self, runs: Indices) -> None:
        self._state = _unpacked(_packed(self._state).take(runs, -1), self._state)


def _law_of(spring: Spring) -> Law:
    law = spring.law
    if isinstance(law, CyclicLaw):
        shape = law.shape
    elif law.yield_mm >= _NEVER_MM:
        shape = Shape(retraced=1.0)
    else:
        raise ValueError("a spring that can yield needs the shape of its loops")
    corners = law.corners_mm, law.forces_kn
    return Law(corners, None if spring.one_way else corners, shape)


def _packed(state: State) -> Floats:
    """Returns one array by row, spring and run, as the frames' solver keeps a memory."""
    return np.concatenate([np.array(state[:-1]), state.memory]).swapaxes(1, 2)


def _unpacked(memory: Floats, like: State) -> State:
    rows, count = np.ascontiguousarray(memory.swapaxes(1, 2)), len(like) - 1
    fields: list[Any] = [row.astype(one.dtype, copy=False) for row, one in zip(rows, like[:-1], strict=False)]
    return State._make([*fields, rows[count:]])
