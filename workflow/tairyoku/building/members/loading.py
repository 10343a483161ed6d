"""Load cases, and their combinations by duration (令82条)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

import numpy as np

from tairyoku.codes.durations import DURATION_TITLE, Duration
from tairyoku.codes.snow import ACCOMPANYING_SHARE, LONG_TERM_SHARE
from tairyoku.mechanics.frame_element import Array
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

    def snow_shares(self, acting: Array) -> dict[Duration, float]:
        """Of the snow, in each combination of gravity loads. `acting` is positive for each case that loads it."""
        shares: dict[Duration, float] = {"long": 0.0}
        if self.snow @ acting:
            if self.climate.heavy_snow:
                shares["medium_long"] = LONG_TERM_SHARE
            shares["medium_short"] = 1.0
        return shares

    def combinations(self, acting: Array, live: Live = "floor") -> list[Combination]:
        base, shares = self.dead + self.live(live), self.snow_shares(acting)
        found = [
            Combination(duration, _gravity(share), base + share * self.snow)
            for duration, share in shares.items()
        ]
        with_snow = ACCOMPANYING_SHARE if "medium_long" in shares else 0.0
        for share, term, factors in _lateral(acting, with_snow):
            found.append(Combination("short", _gravity(share) + term, base + share * self.snow + factors))
        if acting[Case.WIND] and self.live(live) @ acting:
            # Live load must not be what holds a member down.
            found.append(Combination("short", "G+W", self.dead + by_case(wind=1)))
        return found


def _gravity(snow_share: float) -> str:
    return "G+P" + ("" if not snow_share else "+S" if snow_share == 1 else f"+{snow_share:g}S")


def _lateral(acting: Array, snow_share: float) -> Iterator[tuple[float, str, Array]]:
    if acting[Case.WIND]:
        for share in sorted({0.0, snow_share}):
            yield share, "+W", by_case(wind=1)
    if acting[Case.SEISMIC]:
        yield snow_share, "+K", by_case(seismic=1)
        yield snow_share, "−K", by_case(seismic=-1)
