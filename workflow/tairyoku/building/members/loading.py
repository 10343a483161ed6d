"""Load cases, and their combinations by duration (令82条)."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

import numpy as np

from tairyoku.codes.durations import DURATION_TITLE, Duration
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.combinations import GravityCombination, gravity_combinations, with_lateral_load
from tairyoku.project.geometry import Level
from tairyoku.project.member_parts import MemberUse
from tairyoku.tables.loads import AreaLoad, Climate
from tairyoku.text import Text

Live = Literal["floor", "frame", "seismic"]


class Case(IntEnum):
    """`FLOOR` and `ROOF` are 1 N/m² on the part of a level with and without a level above; the rest are as given."""

    FLOOR, ROOF, SELF, DEAD, LIVE, SNOW, WIND, SEISMIC = range(8)


CASES = len(Case)
HANDED_DOWN = np.isin(np.arange(CASES), [Case.FLOOR, Case.ROOF, Case.SELF])
"""The takedown finds the other loads by itself."""


def by_case(**values: float) -> Array:
    vector = np.zeros(CASES)
    for name, value in values.items():
        vector[Case[name.upper()]] = value
    return vector


@dataclass(frozen=True)
class Combination:
    duration: Duration
    expression: str
    factors: Array

    @property
    def title(self) -> Text:
        return DURATION_TITLE[self.duration] + Text.same(f" {self.expression}")


@dataclass(frozen=True)
class Loading:
    """Factors by case, for the members of one level."""

    climate: Climate
    floor: AreaLoad | None = None
    roof: AreaLoad | None = None

    @staticmethod
    def of(level: Level, area_loads: Sequence[AreaLoad], climate: Climate) -> "Loading":
        rows: dict[str | None, AreaLoad] = {row.build_up: row for row in area_loads}
        return Loading(climate, rows.get(level.build_up), rows.get(level.roof_build_up or level.build_up))

    def _areas(self, field: str) -> Array:
        return by_case(floor=getattr(self.floor, field, 0.0), roof=getattr(self.roof, field, 0.0))

    @property
    def dead(self) -> Array:
        return self._areas("dead_n_per_m2") + by_case(self=1, dead=1)

    def live(self, kind: Live) -> Array:
        return self._areas(f"live_{kind}_n_per_m2") + by_case(live=1)

    @property
    def snow(self) -> Array:
        return by_case(roof=self.climate.snow_n_per_m2 or 0.0, snow=1)

    @property
    def sustained(self) -> Array:
        """What creeps and what vibrates: 平12建告1459 takes the live load for earthquakes."""
        return self.dead + self.live("seismic")

    def use(self, acting: Array) -> MemberUse:
        """A member that carries only roof without live load is judged as a roof."""
        is_roof = acting[Case.ROOF] and not acting[Case.FLOOR] and not self.live("floor") @ acting
        return "roof" if is_roof else "floor"

    def under_gravity(self, acting: Array) -> list[GravityCombination]:
        """`acting` is positive for each case that loads the member."""
        return gravity_combinations(snow=bool(self.snow @ acting), heavy_snow=self.climate.heavy_snow)

    def combinations(self, acting: Array, live: Live = "floor") -> list[Combination]:
        base = self.dead + self.live(live)
        terms = [(one, "", by_case()) for one in self.under_gravity(acting)]
        heaviest = with_lateral_load(self.climate.heavy_snow and bool(self.snow @ acting))
        if acting[Case.WIND]:
            terms += [
                (one, "+W", by_case(wind=1)) for one in dict.fromkeys((with_lateral_load(False), heaviest))
            ]
        if acting[Case.SEISMIC]:
            terms += [(heaviest, "+K", by_case(seismic=1)), (heaviest, "−K", by_case(seismic=-1))]
        found = [
            Combination(one.duration, one.expression + term, base + one.snow_share * self.snow + lateral)
            for one, term, lateral in terms
        ]
        if acting[Case.WIND] and self.live(live) @ acting:
            # Live load must not be what holds a member down.
            found.append(Combination("short", "G+W", self.dead + by_case(wind=1)))
        return found
