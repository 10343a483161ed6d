"""Stacks that start at a floor, on beams or on the heads of other stacks."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from tairyoku.mechanics.pushover.model import Seat, Stack
from tairyoku.mechanics.wall_frames.model import Walls
from tairyoku.mechanics.wall_frames.parts import UP, Parts, Point, Terms, combined

Frame = tuple[list[int], list[int]]
"""Its stacks and its couplers."""


def foot_floor(stack: Stack) -> int:
    """Returns the floor that a stack stands on; the ground is 0."""
    return stack.seat.floor if stack.seat else 0


def leaning_together(walls: Walls, frames: Sequence[Frame]) -> list[list[Frame]]:
    """Groups the frames that stand on each other or carry one shear wall, since those have to be solved as one."""
    number_of = {wall: number for number, (walls, _) in enumerate(frames) for wall in walls}
    joined = {number: {number} for number in range(len(frames))}
    for wall, other in _leaning_pairs(walls):
        both = joined[number_of[wall]] | joined[number_of[other]]
        joined |= dict.fromkeys(both, both)
    groups: dict[int, list[Frame]] = {}
    for number, group in joined.items():
        groups.setdefault(min(group), []).append(frames[number])
    return list(groups.values())


def _leaning_pairs(walls: Walls) -> Iterable[tuple[int, int]]:
    for wall, stack in enumerate(walls.stacks):
        yield from ((wall, landing.stack) for landing in (stack.seat.landings if stack.seat else ()))
    for bay in walls.shear_walls:
        yield from pairwise(press.stack for press in bay.presses)


def seat_part(
    parts: Parts, seat: Seat, x_mm: float, sense: float, along: Terms, under: Sequence[tuple[int, Point]]
) -> int:
    """Adds the part that stands for the beams under a stack, and returns it.

    `along` is the move of its floor, and `under` has the body and the point of each landing.
    """
    lifts = [parts.motion(*place, UP) for place in under]
    start, end = (
        combined((one.shares[side], lift) for one, lift in zip(seat.landings, lifts, strict=True))
        for side in (0, 1)
    )
    (first, between, second), arm_mm = seat.flexibility_mm_per_kn, seat.arm_mm
    turning, coupling = (first - 2 * between + second) / arm_mm**2, (second - first) / (2 * arm_mm)
    # At the elastic centre, a force causes no turn.
    centre_mm = -coupling / turning if turning > 0 else 0.0
    sinking = max((first + 2 * between + second) / 4 + coupling * centre_mm, 0.0)
    share, slope = centre_mm / arm_mm, sense * 1e3 / arm_mm
    motions = (
        along,
        combined([(0.5 - share, start), (0.5 + share, end)]),
        combined([(slope, end), (-slope, start)]),
    )
    return parts.follow(motions, (x_mm + sense * centre_mm, seat.height_mm), (0.0, sinking, 1e6 * turning))
