"""The load cases of a level's members, and their factors in each combination."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Literal

import numpy as np

from tairyoku.building.loads.gravity import Load, ZoneLoad
from tairyoku.codes.durations import DURATION_TITLE, Duration
from tairyoku.codes.frame_walls import STRENGTH_OVER_SHORT
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.combinations import GravityCombination, gravity_combinations, with_lateral_load
from tairyoku.project.member_parts import MemberUse
from tairyoku.tables.loads import Climate
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.functions import cos_deg, sin_deg

Live = Literal["floor", "frame", "seismic"]

_ODD, _EVEN = (
    Text("（奇数スパン載荷）", ", odd spans loaded"),
    Text("（偶数スパン載荷）", ", even spans loaded"),
)
AT_MECHANISM = Text("（メカニズム時）", ", at the mechanism")
_UP, _DOWN = Text("（吹上げ）", ", uplift"), Text("（吹下げ）", ", pressing down")


class Case(IntEnum):
    """After these, each zone of the level has a case of its own, which is 1 N/m² on it."""

    # As given under `loads`, or found for one member alone. The takedown does not take them from the members.
    DEAD, LIVE, SNOW, WIND, SEISMIC, ODD_LIVE, ODD_SUSTAINED = range(7)
    # The members' own weight and what the columns on them carry. These are handed down, as are the zones.
    WEIGHT, UPPER_LIVE, UPPER_SEISMIC_LIVE, UPPER_SNOW, UPLIFT, SWAY_X, SWAY_Y = range(7, 14)


ZONE_CASE = len(Case)
"""The case of the first zone."""


def by_case(**values: float) -> Array:
    vector = np.zeros(len(Case))
    for name, value in values.items():
        vector[Case[name.upper()]] = value
    return vector


def upper_cases(load: Load) -> Array:
    """Returns what a column carries as downward forces in N, by case."""
    return 1e3 * by_case(
        weight=load.dead,
        upper_live=load.live_frame,
        upper_seismic_live=load.live_seismic,
        upper_snow=load.snow,
        uplift=-load.uplift,
        sway_x=load.sway_x,
        sway_y=load.sway_y,
    )


@dataclass(frozen=True)
class Combination:
    duration: Duration
    expression: str
    factors: Array
    remark: Text = NO_TEXT
    wind: Array | float = 0.0
    """The part of `factors` that is wind on the roof."""

    @property
    def title(self) -> Text:
        return DURATION_TITLE[self.duration] + Text.same(f" {self.expression}") + self.remark


@dataclass(frozen=True)
class Loading:
    """Factors by case, for the members of one level."""

    climate: Climate
    zones: Sequence[ZoneLoad] = ()
    sway_deg: Sequence[float] = ()
    """The directions of the walls above, whose overturning the columns bring down."""
    has_mechanism: bool = field(default=False, kw_only=True)
    """Whether those walls are pushed to their ultimate shear."""

    @property
    def cases(self) -> int:
        return ZONE_CASE + len(self.zones)

    def vector(self, per_zone: Sequence[float] = (), **values: float) -> Array:
        """`per_zone` is in kN/m²."""
        zones = 1e3 * np.array(per_zone, dtype=float) if per_zone else np.zeros(len(self.zones))
        return np.concatenate([by_case(**values), zones])

    def padded(self, forces: Array) -> Array:
        """Adds the zones' cases to forces that have none."""
        return np.concatenate([forces, np.zeros(len(self.zones))])

    @cached_property
    def handed_down(self) -> Array:
        return np.asarray(np.arange(self.cases) >= Case.WEIGHT, dtype=float)

    @cached_property
    def dead(self) -> Array:
        return self.vector([one.load.dead for one in self.zones], weight=1, dead=1)

    def live(self, kind: Live) -> Array:
        if kind == "seismic":
            return self.vector([one.load.live_seismic for one in self.zones], live=1, upper_seismic_live=1)
        loads = [one.live_floor if kind == "floor" else one.load.live_frame for one in self.zones]
        return self.vector(loads, live=1, upper_live=1)

    @cached_property
    def snow(self) -> Array:
        return self.vector([one.load.snow for one in self.zones], snow=1, upper_snow=1)

    @cached_property
    def uplift(self) -> Array:
        return self.vector([-one.load.uplift for one in self.zones], uplift=1)

    @cached_property
    def sustained(self) -> Array:
        """What creeps and what vibrates: 平12建告1459 takes the live load for earthquakes."""
        return self.dead + self.live("seismic")

    def sustained_patterns(self, acting: Array) -> list[Array]:
        """Returns the sustained load with the live load on all spans, and on every other span."""
        if not acting[Case.ODD_SUSTAINED]:
            return [self.sustained]
        odd = self.vector(odd_sustained=1)
        return [self.sustained, self.dead + odd, self.sustained - odd]

    def passed_on(self, forces: Array) -> Load:
        """Returns the part of downward forces, in N by case, that the takedown takes from the members."""
        forces = forces * self.handed_down / 1e3
        parts = (self.dead, self.live("frame"), self.live("seismic"), self.snow, -self.uplift)
        return Load(*(float(one @ forces) for one in parts), *forces[[Case.SWAY_X, Case.SWAY_Y]].tolist())

    def use(self, acting: Array) -> MemberUse:
        """A member that carries only roof without live load is judged as a roof."""
        kinds = {one.zone.kind for one, acts in zip(self.zones, acting[ZONE_CASE:], strict=True) if acts}
        return "roof" if kinds and "floor" not in kinds and not self.live("floor") @ acting else "floor"

    def under_gravity(self, acting: Array) -> list[GravityCombination]:
        """`acting` is positive for each case that loads the member."""
        return gravity_combinations(snow=bool(self.snow @ acting), heavy_snow=self.climate.heavy_snow)

    def combinations(self, acting: Array, live: Live = "floor") -> list[Combination]:
        base = self.dead + self.live(live)

        def combined(
            one: GravityCombination, term: str = "", extra: Array | float = 0.0, remark: Text = NO_TEXT
        ) -> Combination:
            factors = base + one.snow_share * self.snow + extra
            return Combination(one.duration, one.expression + term, factors, remark)

        gravity = self.under_gravity(acting)
        found = [combined(one) for one in gravity]
        if acting[Case.ODD_LIVE]:
            odd = self.vector(odd_live=1)
            found += [
                combined(gravity[0], "", odd - self.live(live), _ODD),
                combined(gravity[0], "", -odd, _EVEN),
            ]
        heaviest = with_lateral_load(self.climate.heavy_snow and bool(self.snow @ acting))
        if acting[Case.WIND]:
            wind = self.vector(wind=1)
            found += [
                combined(one, "+W", wind) for one in dict.fromkeys((with_lateral_load(False), heaviest))
            ]
            if self.live(live) @ acting:
                # Live load must not be what holds a member down.
                found.append(Combination("short", "G+W", self.dead + wind))
        # The wind that was typed and the wind that is generated are two accounts of one storm, and are never added.
        is_lifted = bool(np.abs(self.uplift) @ acting)
        if is_lifted:
            found.append(Combination("short", "G+W", self.dead + self.uplift, _UP, self.uplift))
        if (push := self.vector([one.push for one in self.zones])) @ acting:
            found.append(replace(combined(heaviest, "+W", push, _DOWN), wind=push))
        for term, sway, is_generated in self._sways(acting):
            found.append(combined(heaviest, term, sway))
            if is_generated:
                lightest = self.dead + self.uplift + sway
                found.append(Combination("short", ("G+W" if is_lifted else "G") + term, lightest))
        return found

    def at_mechanism(self, combinations: Sequence[Combination], acting: Array) -> list[Combination]:
        """Returns those with walls above, at the walls' mechanism. Joints need them, as the weights do not grow."""
        sway = self.vector(sway_x=1, sway_y=1)
        found = []
        for one in combinations if self.has_mechanism and sway @ np.abs(acting) else ():
            if sway @ np.abs(one.factors):
                # The short-term forces stand for the mechanism in this proportion. No storm comes with it.
                factors = one.factors * (1 + (STRENGTH_OVER_SHORT - 1) * sway)
                if one.expression.startswith("G+W"):
                    factors -= self.uplift
                expression = one.expression.replace("G+W", "G").replace("K(", "Ku(")
                found.append(Combination("short", expression, factors, AT_MECHANISM))
        return found

    def _sways(self, acting: Array) -> list[tuple[str, Array, bool]]:
        """Each sense of the lateral load: its name, its factors, and whether walls above bring it."""
        typed = [self.vector(seismic=sign) for sign in (1, -1)] if acting[Case.SEISMIC] else []
        if not (acting[Case.SWAY_X] or acting[Case.SWAY_Y]):
            return [(name, one, False) for name, one in zip(("+K", "−K"), typed, strict=False)]
        return [
            (
                f"{name}K({angle:g}°)",
                self.vector(sway_x=sign * cos_deg(angle), sway_y=sign * sin_deg(angle)) + given,
                True,
            )
            for angle in self.sway_deg
            for name, sign in (("+", 1), ("−", -1))
            for given in typed or [self.vector()]
        ]
