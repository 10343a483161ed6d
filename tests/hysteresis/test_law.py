"""Properties that the law has for every envelope, shape and history."""

import numpy as np
import pytest

from tairyoku.mechanics.hysteresis import Hysteresis, Law
from tairyoku.mechanics.loop_shape import BOUNDS, Shape

COUNT = 1500


def random_envelope(chance):
    """Softening, hardening, slack or snapping, with a largest force of 1."""
    count = chance.integers(1, 7)
    x = np.cumsum(chance.choice([0.002, 0.1, 0.3, 0.5], count) * chance.uniform(0.5, 1, count))
    forces = chance.random(count) * (chance.random(count) > 0.15)
    forces = np.sort(forces) if chance.random() < 0.4 else forces
    forces[chance.integers(count)] = 1.0
    return x + 0.05, forces


def random_law(chance):
    """Half of the parameters lie on a bound, where a proof is most likely to fail."""
    shape = Shape(
        **{name: chance.choice([*ends, *chance.uniform(*ends, 2)]) for name, ends in BOUNDS.items()}
    )
    positive = random_envelope(chance)
    return Law(positive, [positive, positive, random_envelope(chance), None][chance.integers(4)], shape)


@pytest.fixture(scope="module")
def laws():
    chance = np.random.default_rng(1)
    return [random_law(chance) for _ in range(COUNT)]


@pytest.fixture(scope="module")
def springs(laws):
    return Hysteresis(laws)


def after_a_history(springs, chance):
    state, size = springs.rest(), chance.uniform(0.02, 1.2, COUNT)
    for _ in range(chance.integers(1, 9)):
        state = springs.step(state, size * chance.uniform(-1, 1, COUNT))
    return state


def travel(springs, state, end, steps):
    """The state, the work, and the most by which the trapezoids can be wrong."""
    work = doubt = 0.0
    for x in np.linspace(state.displacement, end, steps + 1)[1:]:
        before, state = state, springs.step(state, x)
        work += (state.force + before.force) / 2 * (x - before.displacement)
        doubt += np.abs((state.force - before.force) * (x - before.displacement)) / 2
    return state, work, doubt


@pytest.mark.parametrize("size", [0.003, 0.05, 0.4, 1.5])
def test_no_closed_loop_gives_out_energy(springs, size):
    chance = np.random.default_rng(round(1000 * size))
    for turns in (1, 2, 4):
        state = after_a_history(springs, chance)
        start, work, doubt = state.displacement, 0.0, 0.0
        for end in [*(start + size * chance.uniform(-1, 1, (turns, COUNT))), start]:
            state, more, error = travel(springs, state, end, 150)
            work, doubt = work + more, doubt + error
        assert (work >= -doubt - 1e-12).all()
        assert (work > 5 * doubt).any()


def test_nor_does_a_loop_from_the_tip_that_weakens_it(springs):
    chance = np.random.default_rng(6)
    start = chance.uniform(0.05, 1.2, COUNT)
    state, out, doubt = travel(
        springs, springs.step(springs.rest(), start), -chance.uniform(0, 1.2, COUNT), 400
    )
    _, back, more_doubt = travel(springs, state, start, 400)
    assert (out + back >= -doubt - more_doubt).all()


@pytest.mark.parametrize("sign", [1, -1])
def test_monotonic_loading_follows_the_envelope(laws, springs, sign):
    x = np.sort(np.random.default_rng(2).uniform(0, 3, 40))
    state, forces = springs.rest(), []
    for at in x:
        state = springs.step(state, np.full(COUNT, sign * at))
        forces.append(sign * state.force)
    sides = [(law.positive if sign > 0 else law.negative) or ([1], [0]) for law in laws]
    expected = [np.interp(x, [0, *at], [0, *loads]) for at, loads in sides]
    assert np.transpose(forces) == pytest.approx(np.array(expected), abs=1e-9)


def test_the_length_of_the_steps_does_not_matter(springs):
    chance = np.random.default_rng(3)
    coarse = fine = springs.rest()
    differences = []
    for size in np.linspace(0.1, 1.2, 12):
        end = size * chance.uniform(-1, 1, COUNT)
        coarse, fine = springs.step(coarse, end), travel(springs, fine, end, 25)[0]
        differences.append(np.abs(coarse.force - fine.force))
    # The exceptions are springs whose recovery is held back by their stiffness across a corner.
    assert np.quantile(differences, 0.97) < 1e-9
    assert np.quantile(differences, 0.999) < 0.02


def test_noise_moves_the_force_by_little_more_than_its_own_elastic_share(laws, springs):
    chance = np.random.default_rng(4)
    x = np.interp(np.arange(600), np.linspace(0, 600, 9), [0, 0.2, -0.2, 0.5, -0.1, 0.5, -0.6, 0.3, 0])
    x = np.insert(x, 300, np.full(100, x[300]))
    noise = 1e-4 * chance.uniform(-1, 1, len(x))
    moved = np.abs(springs.follow(x + noise) - springs.follow(x))
    falls = [
        max(-np.min(np.diff(side[1], prepend=0) / np.diff(side[0], prepend=0)) for side in sides if side)
        for sides in ((law.positive, law.negative) for law in laws)
    ]
    assert (moved <= 5e-4 * np.maximum(springs.stiffest, falls)).all()


def test_following_a_history_is_stepping_along_it(springs):
    x = np.interp(np.arange(240), np.linspace(0, 240, 11), [0, -0.2, 0.3, 0.1, 0.5, -0.5, 0, 0, -0.9, 1, -1])
    state, stepped = springs.rest(), []
    for at in x:
        state = springs.step(state, np.full(COUNT, at))
        stepped.append(state.force)
    assert np.abs(springs.follow(x) - stepped).max() < 1e-6


def test_a_trial_step_leaves_the_state_alone_and_runs_are_independent(springs):
    chance = np.random.default_rng(5)
    paths = chance.uniform(-1, 1, (6, 3, COUNT))
    together, alone = springs.rest(3), springs.rest()
    for x in paths:
        springs.step(together, -2 * x)
        together, alone = springs.step(together, x), springs.step(alone, x[1])
    assert together.force[1] == pytest.approx(alone.force, abs=1e-12)


def test_friction_alone_is_elasto_plastic_and_the_default_is_a_slip_spring():
    envelope = ([2.0], [10.0])
    springs = Hysteresis([Law(envelope, envelope, Shape(friction=1)), Law(envelope, None)])
    forces = springs.follow(np.array([1.0, 6, 5, 3, 0, -3, 0, 5, 7]))
    assert forces[:, 0] == pytest.approx([5, 10, 5, -5, -10, -10, 5, 10, 10])
    assert forces[:, 1] == pytest.approx([5, 10, 5, 0, 0, 0, 0, 5, 10], abs=0.3)
    state = springs.step(springs.rest(), np.array([6.0, 6.0]))
    assert springs.tangent(state, 1) == pytest.approx([0, 0], abs=1e-5)
    assert springs.tangent(state, -1) == pytest.approx([5, 5])


def test_repeated_cycles_lose_strength_and_new_ground_regains_it():
    envelope = ([1.0], [10.0])
    forces = Hysteresis([Law(envelope, envelope, Shape(reloading_slope=1, cyclic_loss=0.2))]).follow(
        np.array([5.0, -5] * 12 + [30])
    )[::2, 0]
    assert forces[[0, 1, -2, -1]] == pytest.approx([10, 8.8, 8, 10], abs=0.01)


@pytest.mark.parametrize("unit", [1, 1e-3, 25.4, 1 / 2730])
def test_sides_whose_corners_differ_by_rounding_have_the_envelopes_own_stiffness(unit):
    chance = np.random.default_rng(0)
    x = np.sort(chance.uniform(1, 40, 30))
    forces = 3 * np.sqrt(x)
    law = Law((x * unit, forces), (np.nextafter(x * unit, 0), forces * (1 + 1e-15)), Shape(friction=0.3))
    assert Hysteresis([law]).stiffest[0] * unit == pytest.approx(forces[0] / x[0])
