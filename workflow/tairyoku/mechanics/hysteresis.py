"""A pinching, degrading spring on a given envelope, for many springs and runs at once.

The envelope is shared among three parts that act side by side:

- the *retraced* part is elastic, and centres the spring;
- the *friction* part is elasto-plastic, and gives the loops their width at zero displacement;
- the *bearing* part acts on one side of zero at a time. Up to the largest excursion so far, its *tip*, it moves at
  a fixed stiffness between a reloading and an unloading curve. Beyond the tip it makes for its envelope.

No closed path gives out energy, from any state. No curve of the bearing part is steeper than its stiffness, and
the unloading curve never rises, so it passes each displacement outwards with no less force than inwards. The one
exception is its loss of strength, which is limited to what the visit to the other side has just dissipated.

Any consistent units serve. A step of any length is taken in closed form.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tairyoku.mechanics.loop_shape import PARAMETERS, Shape

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

_TINY = 1e-300
_ROUNDING = 1e-11
# Each full cycle takes this share of the strength that cycling can still take.
_LOSS_RATE = 0.6

Corners = tuple[Sequence[float] | Floats, Sequence[float] | Floats]
"""The displacements and forces of an envelope after the origin, as magnitudes. It stays level past the last."""


@dataclass(frozen=True, eq=False)
class Law:
    """One spring. A side without an envelope carries nothing, as a tie-down in compression."""

    positive: Corners | None
    negative: Corners | None
    shape: Shape = field(default_factory=Shape)


class State(NamedTuple):
    """Springs after a step. The last axis of each array is the springs."""

    displacement: Floats
    force: Floats
    friction: Floats
    bearing: Floats
    depth: Floats
    """How far the present visit to one side has gone."""
    segment: Indices
    """Of the envelope, where the retraced part was last read."""
    memory: Floats
    """What changes only at zero or beyond the tip, in the rows named below."""


# The side that the spring is on, the same of the other side, and the tip at which the present visit began.
_REACH, _TIP, _KEPT, _UNLOADS_FROM = range(4)
_NEAR, _FAR, _ENTRY = slice(0, 4), slice(4, 8), slice(8, 11)
_SIGN, _SLIDES_AT, _STIFFNESS = 11, 12, 13


class Hysteresis:
    """Springs, each with its own law. Start from `rest`, and keep the state of each `step` that you accept."""

    def __init__(self, laws: Sequence[Law]) -> None:
        self._count = len(laws)
        shape = self._shape = {
            name: np.array([getattr(law.shape, name) for law in laws], float) for name in PARAMETERS
        }
        self._unloading_power = shape["reloading_power"] * shape["unloading_power"]
        x, envelope = _on_common_corners(laws)
        widths = np.diff(x)

        def steepest(forces: Floats) -> Floats:
            return np.asarray((np.diff(forces) / widths).max(axis=-1))

        retraced = shape["retraced"][:, None] * _least_from_here_on(envelope)
        rest = envelope - retraced
        # Where one side alone snaps, the friction fades beforehand: the other's bearing would have to leap.
        may_fall = np.maximum(steepest(rest).max(axis=0)[:, None] * widths, -np.diff(rest).max(axis=0))
        fallen = _running_sum(may_fall)
        common = np.clip(_least_from_here_on(rest.min(axis=0) + fallen) - fallen, 0.0, rest.min(axis=0))
        friction = shape["friction"][:, None] * common
        # A force this small is rounding, and must not decide a ratio.
        self._dust = 1e-9 * envelope.max(axis=(0, 2)) + 1e-100
        bearing = np.where(rest - friction > 1e-3 * self._dust[:, None], rest - friction, 0.0)
        self._friction_stiffness = shape["friction_stiffness"] * steepest(friction)
        self._bearing_stiffness = np.maximum(shape["unloading_stiffness"] * steepest(bearing), _TINY)
        self._peaks = bearing.max(axis=-1) + self._dust
        self._has_retraced = bool(retraced.any())
        self.stiffest: Floats = (steepest(retraced) + self._bearing_stiffness).max(
            axis=0
        ) + self._friction_stiffness
        """Each spring's force never rises more steeply, so this sets the stable time step."""

        # Every side of every spring has a unit of one sorted axis, so that one search serves them all.
        self._last = x[:, -1]
        self._keys = (np.arange(2 * self._count).reshape(2, -1, 1) + x / (x + x[:, -1:])).ravel()
        self._corners = np.broadcast_to(x, envelope.shape).ravel()
        ends = np.append(x[:, 1:], np.full((self._count, 1), np.inf), axis=1)
        self._spans = np.array([[x, -ends], [ends, -x]]).reshape(2, -1)
        self._retraced, self._friction, self._bearing = (
            _segments(x, np.broadcast_to(part, envelope.shape)) for part in (retraced, friction, bearing)
        )
        self._areas = _running_sum(widths * (bearing[..., 1:] + bearing[..., :-1]) / 2).ravel()
        under = bearing.copy()
        under[..., 1:] = _passing_under(bearing[..., 1:], x[:, 1:], self._unloading_power[:, None], axis=-1)
        self._under = under.ravel()

    def rest(self, *runs: int) -> State:
        """Returns springs that were never loaded, in arrays of the shape (*runs, springs)."""
        zero = np.zeros((*runs, self._count))
        memory = np.zeros((_STIFFNESS + 1, *zero.shape))
        memory[[_KEPT, _FAR.start + _KEPT, _ENTRY.start + _KEPT, _SIGN]] = 1.0
        memory[_STIFFNESS] = self._bearing_stiffness[0]
        return State(zero, zero, zero, zero, zero, self._find(zero, np.arange(self._count), zero), memory)

    def step(self, state: State, displacement: Floats) -> State:
        """Returns the state after moving straight to `displacement`. The given state is left as it is."""
        x = np.array(displacement, dtype=float)
        memory, depth, segment = state.memory, state.depth, state.segment
        away, moved = np.abs(x), x - state.displacement
        bearing = state.bearing + memory[_STIFFNESS] * memory[_SIGN] * moved
        crossed = np.flatnonzero(x * memory[_SIGN] < 0)
        if len(crossed) or (away > memory[_REACH]).any():
            memory = memory.copy()
            flat = memory.reshape(len(memory), -1)
            if len(crossed):
                flat[:, crossed] = self._cross(
                    flat.take(crossed, 1), depth.take(crossed), crossed % self._count
                )
                depth = depth.copy()
                depth.put(crossed, 0.0)
                bearing.put(crossed, np.inf)
            if len(beyond := np.flatnonzero(away > memory[_REACH])):
                flat[:, beyond] = self._advance(flat.take(beyond, 1), away.take(beyond), beyond % self._count)
        lower, upper = self._bounds(memory, away)
        np.minimum(np.maximum(bearing, lower, out=bearing), upper, out=bearing)
        friction, limit = state.friction + self._friction_stiffness * moved, memory[_SLIDES_AT]
        np.minimum(np.maximum(friction, -limit, out=friction), limit, out=friction)
        held = bearing
        if self._has_retraced:
            # Few springs leave their segment in a step, and a search costs far more than this test.
            left = np.flatnonzero((x < self._spans[0].take(segment)) | (x > self._spans[1].take(segment)))
            segment = segment.copy()
            segment.put(left, self._find(away.take(left), left % self._count, x.take(left)))
            held = held + _read(self._retraced, segment, away)
        force = memory[_SIGN] * held + friction
        return State(x, force, friction, bearing, np.maximum(depth, away), segment, memory)

    def tangent(self, state: State, direction: ArrayLike = 1.0) -> Floats:
        """Returns the slope with which each spring would move on, in the sense of `direction`."""
        nudge = np.copysign(1e-8 * self._last, direction)
        return (self.step(state, state.displacement + nudge).force - state.force) / nudge

    def follow(self, displacements: Floats) -> Floats:
        """Returns the forces, by sample and spring, when every spring follows one history from rest.

        It gives what `step` would, but loops only over the passages through zero.
        """
        loaded = np.flatnonzero(displacements)
        if not len(loaded):
            return np.zeros((len(displacements), self._count))
        crossings = loaded[np.diff(np.sign(displacements[loaded]), prepend=1.0) != 0]
        x, springs = displacements[:, None], np.arange(self._count)
        away, now, depth = np.abs(x), self.rest().memory, 0.0
        memories, which = [], np.zeros(len(x), np.intp)
        count = 0
        for visit, (start, end) in enumerate(pairwise([0, *crossings.tolist(), len(x)])):
            if visit:
                now = self._cross(now.copy(), np.full(self._count, depth), springs)
            reach = np.maximum.accumulate(np.append(now[_REACH, 0], away[start:end]))
            is_beyond = np.diff(reach) > 0
            memories.append(now[:, None])
            if is_beyond.any():
                memories.append(self._advance_along(now, reach[1:][is_beyond, None], springs))
            which[start:end] = count + is_beyond.cumsum()
            count += 1 + int(is_beyond.sum())
            now, depth = memories[-1][:, -1], float(away[start:end].max(initial=0.0))
        memory = np.concatenate(memories, axis=1).take(which, 1)
        lower, upper = self._bounds(memory, away)
        lower[crossings] = upper[crossings]
        elastic = memory[_STIFFNESS] * away
        held = elastic + _dragged(lower - elastic, upper - elastic)
        held += _read(self._retraced, self._find(away, springs, memory[_SIGN]), away)
        elastic, limit = self._friction_stiffness * x, memory[_SLIDES_AT]
        return np.asarray(memory[_SIGN] * held + elastic + _dragged(-limit - elastic, limit - elastic))

    def _bounds(self, memory: Floats, away: Floats) -> tuple[Floats, Floats]:
        """Returns the bearing part's force on its unloading and its reloading curve."""
        reach, tip, shape = memory[_REACH], memory[_TIP], self._shape
        ratio = away / (reach + _TINY)
        # Smaller powers are nothing, and would be slow to compute.
        logarithm = np.log(np.maximum(ratio, 1e-12))
        curved = np.exp(shape["reloading_power"] * logarithm)
        shed = memory[_STIFFNESS] * (reach - away)
        upper = np.maximum(tip * (curved + shape["reloading_slope"] * (ratio - curved)), tip - shed)
        lower = memory[_UNLOADS_FROM] * np.exp(np.maximum(self._unloading_power * logarithm, -200.0))
        return np.maximum(shape["unloading_force"] * lower, shape["unloading_force"] * tip - shed), upper

    def _find(self, away: Floats, springs: Indices, sign: Floats) -> Indices:
        key = springs + self._count * (sign < 0) + np.minimum(away / (away + self._last[springs]), 0.75)
        return self._keys.searchsorted(key, "right") - 1

    def _advance(self, memory: Floats, away: Floats, springs: Indices) -> Floats:
        """Moves the tip out to `away`."""
        reach, tip, kept, unloads_from = memory[_NEAR]
        at, power = self._find(away, springs, memory[_SIGN]), self._unloading_power[springs]
        kept = 1 - (1 - kept) * (reach / away) ** self._shape["recovery"][springs]
        tip = np.minimum(kept * _read(self._bearing, at, away), tip + memory[_STIFFNESS] * (away - reach))
        under = np.minimum(
            _grown(unloads_from, reach, away, power), _grown(self._under[at], self._corners[at], away, power)
        )
        is_furthest = away > memory[_FAR][_REACH]
        memory[_SLIDES_AT] = np.where(is_furthest, _read(self._friction, at, away), memory[_SLIDES_AT])
        memory[_NEAR] = away, tip, kept, np.minimum(tip, under)
        return memory

    def _advance_along(self, memory: Floats, away: Floats, springs: Indices) -> Floats:
        """Returns the memory at each of a column of growing displacements."""
        memory = self._advance(memory[:, None].repeat(len(away), 1), away.repeat(len(springs), 1), springs)
        elastic = memory[_STIFFNESS] * away
        memory[_TIP] = np.maximum(elastic + np.minimum.accumulate(memory[_TIP] - elastic), 0.0)
        under = np.minimum(memory[_UNLOADS_FROM], memory[_TIP])
        memory[_UNLOADS_FROM] = _passing_under(under, away, self._unloading_power, axis=0)
        return memory

    def _cross(self, memory: Floats, depth: Floats, springs: Indices) -> Floats:
        """Passes through zero, and weakens the side ahead for the visit that ends."""
        side = (memory[_SIGN] < 0).astype(np.intp)
        stiffness = self._bearing_stiffness[1 - side, springs]
        ahead = memory[_FAR].copy()
        reach, tip, kept = ahead[_REACH] + _TINY, ahead[_TIP], ahead[_KEPT]
        dissipated, fall = self._visit(memory, depth, springs)
        can_go = np.maximum(1 - (1 - self._shape["cyclic_loss"][springs]) / (kept + _TINY), 0.0)
        left = 1 - _LOSS_RATE * can_go * (np.minimum(depth, reach) / reach) ** 2
        left *= np.maximum(1 - self._shape["shared_loss"][springs] * fall / self._peaks[side, springs], 0.0)
        # Reloading takes at most this much less work once the whole tip is lost.
        at_stake = tip * (reach + np.minimum(tip / stiffness, reach) ** 2 / reach) / 2
        left = np.maximum(left, 1 - dissipated / (at_stake + self._dust[springs] * self._last[springs]))
        ahead[_TIP:] *= left
        memory[_FAR] = memory[_NEAR]
        memory[_NEAR], memory[_ENTRY] = ahead, ahead[:_UNLOADS_FROM]
        memory[_SIGN], memory[_STIFFNESS] = -memory[_SIGN], stiffness
        return memory

    def _visit(self, memory: Floats, depth: Floats, springs: Indices) -> tuple[Floats, Floats]:
        """Returns the least that the bearing part dissipated on this side, and how far its envelope fell."""
        reach, tip, _, unloads_from = memory[_NEAR]
        began, began_at, kept = memory[_ENTRY]
        slope, power = self._shape["reloading_slope"][springs], self._shape["reloading_power"][springs]
        ends = np.stack([began, reach])
        at = self._find(ends, springs, memory[_SIGN])
        corners, envelope = self._corners[at], _read(self._bearing, at, ends)
        areas = self._areas[at] + (ends - corners) * (envelope + _read(self._bearing, at, corners)) / 2
        ratio = np.minimum(depth, began) / (began + _TINY)
        curved = (1 - slope) * ratio**power
        taken = began_at * began * ratio * (slope * ratio / 2 + curved / (power + 1))
        kept = np.minimum(kept, (began_at + self._dust[springs]) / (envelope[0] + self._dust[springs]))
        taken += kept * (areas[1] - areas[0])
        stiffness, power = memory[_STIFFNESS], self._unloading_power[springs] + 1
        on_curve = np.where(reach > began, tip, tip * (slope * ratio + curved))
        deepest = np.maximum(on_curve, tip - stiffness * (reach - depth))
        unloaded = unloads_from * reach * (depth / (reach + _TINY)) ** power / power
        given = self._shape["unloading_force"][springs] * unloaded + deepest**2 / (2 * stiffness)
        return np.maximum(taken - given, 0.0), np.maximum(envelope[0] - envelope[1], 0.0)


def _on_common_corners(laws: Sequence[Law]) -> tuple[Floats, Floats]:
    """Returns equally many displacements for each spring, and the forces there by side, spring and corner."""
    # Many springs share their envelopes.
    keys = [(id(law.positive), id(law.negative)) for law in laws]
    distinct = dict(zip(keys, laws, strict=True))
    numbers = {key: number for number, key in enumerate(distinct)}
    which = [numbers[key] for key in keys]
    sides = [[_from_origin(side) for side in (law.positive, law.negative)] for law in distinct.values()]
    corners = [_united(positive[0], negative[0]) for positive, negative in sides]
    count = max(2, *(len(own) for own in corners))
    x = np.array([np.append(own, (own[-1] or 1.0) * (2 + np.arange(count - len(own)))) for own in corners])
    forces = [[np.interp(at, *side) for side in both] for at, both in zip(x, sides, strict=True)]
    return x[which], np.array(forces)[which].swapaxes(0, 1)


def _united(positive: Floats, negative: Floats) -> Floats:
    """Between two corners that differ only by rounding the slope would be noise, and would set the stiffness."""
    is_same = np.abs(negative[:, None] - positive) <= _ROUNDING * positive
    return np.union1d(positive, negative[~is_same.any(axis=1)])


def _from_origin(corners: Corners | None) -> tuple[Floats, Floats]:
    x, forces = (np.append(0.0, values) for values in corners or ((), ()))
    if x.shape != forces.shape or not ((np.diff(x) > 0).all() and (forces >= 0).all()):
        raise ValueError("an envelope needs increasing displacements, each with a force of zero or more")
    return x, forces


def _least_from_here_on(values: Floats) -> Floats:
    return np.minimum.accumulate(values[..., ::-1], axis=-1)[..., ::-1]


def _running_sum(values: Floats) -> Floats:
    return np.concatenate([np.zeros_like(values[..., :1]), values.cumsum(axis=-1)], axis=-1)


def _segments(x: Floats, forces: Floats) -> Floats:
    """Returns the intercept and slope of the line from each corner on."""
    slopes = np.zeros(forces.shape)
    slopes[..., :-1] = np.diff(forces) / np.diff(x)
    return np.stack([(forces - slopes * x).ravel(), slopes.ravel()])


def _read(segments: Floats, at: Indices, away: Floats) -> Floats:
    return np.asarray(np.maximum(segments[0].take(at) + segments[1].take(at) * away, 0.0))


def _grown(force: Floats, start: Floats, end: Floats, power: Floats) -> Floats:
    """Returns the force at `end` on the power curve through `force` at `start`; from the origin, no limit."""
    growth = np.exp(np.minimum(power * (np.log(end) - np.log(start + _TINY)), 200.0))
    return np.where(start > 0, force * growth, np.inf)


def _passing_under(forces: Floats, x: Floats, power: Floats, axis: int) -> Floats:
    """Returns, at each point, the force on the highest power curve that passes under all the points so far."""
    growth = power * np.log(x)
    with np.errstate(divide="ignore"):
        return np.exp(np.minimum.accumulate(np.log(forces) - growth, axis=axis) + growth)


def _dragged(lower: Floats, upper: Floats) -> Floats:
    """Returns a value that starts at zero and moves only to stay within each row's bounds in turn."""
    lower = np.minimum(lower, upper)
    span = 1
    # Two clips in a row are one clip, so each pass doubles the rows that a row stands for.
    while span < len(lower):
        least, most = lower[span:], upper[span:]
        lower[span:], upper[span:] = (
            np.minimum(np.maximum(bound[:-span], least), most) for bound in (lower, upper)
        )
        span *= 2
    return np.minimum(np.maximum(lower, 0.0), upper)
