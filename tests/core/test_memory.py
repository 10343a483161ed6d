from dataclasses import replace

import numpy as np
import pytest

from tairyoku.mechanics.memory import Memory, remembered
from tairyoku.mechanics.pushover.analyses import Diaphragms
from tairyoku.working.traced import Traced
from tests.pushover.support import random_building

CALLS = []


@remembered
def doubled(values, by=2):
    CALLS.append(values)
    return by * (values() if callable(values) else values)


@pytest.fixture(autouse=True)
def no_calls():
    CALLS.clear()


def test_only_the_same_arguments_are_answered_from_memory_and_with_a_copy():
    with Memory().in_use():
        for _ in range(3):
            answer = doubled(np.ones(2))
            assert list(answer) == [2, 2]
            answer[0] = 9
        assert len(CALLS) == 1
        assert doubled(np.array([1, np.nextafter(1, 2)]))[1] > 2
        assert list(doubled(np.ones(2), by=3)) == [3, 3]
        assert [doubled(Traced(1, [name])).sources for name in "aba"] == [{"a"}, {"b"}, {"a"}]
        assert [doubled(lambda number=number: number) for number in (1, 2)] == [2, 4]
    CALLS.clear()
    doubled(np.ones(2))
    assert len(CALLS) == 1


def test_what_was_used_longest_ago_makes_room():
    with Memory(most_bytes=20_000).in_use():
        for number in (1, 2, 1, 3, 1, 2):
            doubled(np.full(1000, float(number)))
    assert [values[0] for values in CALLS] == [1, 2, 3, 2]


def test_a_remembered_pushover_is_that_of_the_present_walls():
    stacks, floors = random_building(1, walls=4, storeys=1)
    moved = [replace(stacks[0], x_mm=stacks[0].x_mm + 1), *stacks[1:]]

    def curves():
        return [
            list(Diaphragms(one, floors, 1 / 30).push([20])[0].factors) for one in (stacks, moved, stacks)
        ]

    fresh = curves()
    assert fresh[0] != fresh[1]
    with Memory().in_use():
        assert curves() == fresh
