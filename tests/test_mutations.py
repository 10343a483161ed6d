"""A seeded sample of the mutations. `python -m tests.mutations` runs them all."""

import random

import pytest

from tests.mutations import mutations, status
from tests.support import ROOT, plain_building


@pytest.mark.parametrize("template", ["clt", "post-and-beam"])
def test_an_ok_building_with_one_part_weakened_or_removed_is_not_ok(template):
    config = plain_building(ROOT / f"templates/{template}/config/buildings/house.yaml")
    assert status(config) == "OK"
    sample = random.Random(1).sample(list(mutations(config)), 8)
    assert [name for name, make in sample if status(make()) == "OK"] == []
