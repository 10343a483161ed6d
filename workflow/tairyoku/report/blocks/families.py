"""Sorting the steps of a topic into like calculations."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tairyoku.text import Text
from tairyoku.working.entries import Step

Quantity = tuple[str, Text, str, str, int]
"""A step's name, title, symbol and unit, and which use of these in its place it is."""
Place = dict[Quantity, Step]
"""The steps of one element, level and case."""


@dataclass(eq=False)
class Family:
    """Places where much the same calculation is made."""

    quantities: dict[Quantity, None] = field(default_factory=dict)
    places: list[Place] = field(default_factory=list)

    def likeness(self, place: Place) -> float:
        shared = sum(quantity in self.quantities for quantity in place)
        return shared / max(len(place), len(self.quantities))

    def add(self, place: Place) -> None:
        """A new quantity goes after the one that precedes it in this place."""
        if place.keys() - self.quantities.keys():
            order, position = list(self.quantities), 0
            for quantity in place:
                if quantity not in self.quantities:
                    order.insert(position, quantity)
                position = order.index(quantity) + 1
            self.quantities = dict.fromkeys(order)
        self.places.append(place)

    def steps(self) -> Iterator[Step]:
        return (step for place in self.places for step in place.values())


def _places(steps: Sequence[Step]) -> list[Place]:
    places: dict[object, Place] = {}
    uses: Counter[object] = Counter()
    for step in steps:
        where, what = (step.element, step.level, step.case), (step.name, step.title, step.symbol, step.unit)
        uses[where, what] += 1
        places.setdefault(where, {})[(*what, uses[where, what])] = step
    return list(places.values())


def families(steps: Sequence[Step]) -> Iterator[Family]:
    """In the order of their first steps, but each after those that it draws on, where that can be."""
    found: list[Family] = []
    for place in _places(steps):
        family = max(found, key=lambda family: family.likeness(place), default=None)
        if family is None or family.likeness(place) < 0.5:
            found.append(family := Family())
        family.add(place)
    for small in list(found):
        # A few places that skip part of a calculation need no table of their own.
        hosts = (
            family for family in found
            if small.quantities.keys() < family.quantities.keys() and 1 < len(small.places) <= len(family.places) / 4
        )  # fmt: skip
        if host := next(hosts, None):
            host.places += small.places
            found.remove(small)
    owner = {step.id: family for family in found for step in family.steps()}
    needs = {
        family: {owner[source] for step in family.steps() for source in step.inputs if source in owner}
        - {family}
        for family in found
    }
    while found:
        family = next((family for family in found if needs[family].isdisjoint(found)), found[0])
        found.remove(family)
        yield family
