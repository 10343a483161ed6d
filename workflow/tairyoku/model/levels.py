"""Each level with the floor or roof on top of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

import shapely

from tairyoku.codes.wind import gable_rise
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import Shape, areal, sides_mm
from tairyoku.model.roofs import Gable, PlacedRoof, place_roofs
from tairyoku.project.geometry import Level
from tairyoku.working.traced import traced

# Slivers between outlines that were meant to coincide are not roofs.
_LEAST_ROOF_M2 = 0.01


@dataclass(frozen=True)
class Zone:
    """A part of a level's top that has one build-up. A roof is open to the sky.

    `eaves` lie over the part of a roof that is outside the outer wall, and add only the wind from below.
    """

    kind: Literal["floor", "roof", "eaves"]
    level: int
    shape: Shape
    """Empty where the level gives only an area."""
    area_m2: float
    build_up: str | None
    name: str = ""
    slope_deg: float | None = None
    """Of a roof that is given as planes, and of a balcony."""

    @property
    def id(self) -> ElementId:
        return ElementId("floor" if self.kind == "floor" else "roof", "", self.level)


class LevelPlan:
    def __init__(self, rows: Sequence[Level], number: int) -> None:
        self.number, self.row, self._above = number, rows[number - 1], rows[number:]
        storeys = storey_numbers(rows)
        self.storey = storeys[number - 1]
        self.is_top = number == len(rows)
        self.has_floor = self.is_top or storeys[number] != self.storey
        """False for a tier on which its storey goes on."""
        self.height_mm = self.row.height_mm
        self.foot_mm = sum(row.height_mm for row in rows[: number - 1])
        """Above the foot of level 1."""
        self.top_mm = self.foot_mm + self.height_mm

    @cached_property
    def outline(self) -> Shape:
        return shapely.Polygon(self.row.outline_mm)

    @cached_property
    def area_m2(self) -> float | None:
        return _area_m2(self.row)

    @cached_property
    def _covered(self) -> Shape:
        return shapely.union_all([shapely.Polygon(row.outline_mm) for row in self._above])

    def _of_kind(self, kind: str) -> Shape:
        return shapely.union_all(
            [shapely.Polygon(one.outline_mm) for one in self.row.zones if one.kind == kind]
        )

    @cached_property
    def voids(self) -> Shape:
        return self._of_kind("void")

    @cached_property
    def balconies(self) -> Shape:
        return self._of_kind("balcony")

    @cached_property
    def roofs(self) -> list[PlacedRoof]:
        return place_roofs(self.row.roofs, self.outline, self._covered.union(self.balconies))

    @cached_property
    def gables(self) -> list[Gable]:
        return [gable for roof in self.roofs for gable in roof.gables()]

    @cached_property
    def surface(self) -> Shape:
        """All that has weight: the outline with its eaves and balconies, less its voids."""
        if not (self.row.zones or self.row.roofs):
            return self.outline
        parts = [self.outline, self.balconies, *(roof.shape for roof in self.roofs)]
        whole = shapely.union_all(parts).buffer(0.1, join_style="mitre").buffer(-0.1, join_style="mitre")
        return areal(whole.difference(self.voids), clean=True)

    @cached_property
    def roof(self) -> Shape:
        """The part of the outline that has no level above it."""
        shape = self.outline.difference(self._covered)
        return shape if shape.area / 1e6 > _LEAST_ROOF_M2 else shapely.Polygon()

    @cached_property
    def roof_area_m2(self) -> float:
        known = [row for row in (self.row, *self._above) if _area_m2(row)]
        if self.row.outline_mm and all(row.outline_mm for row in known):
            return traced(self.roof.area / 1e6, [row.outline_mm for row in known])
        covered = max((_area_m2(row) or 0.0 for row in self._above), default=0.0)
        return max((self.area_m2 or 0.0) - covered, 0.0)

    @property
    def is_roofed(self) -> bool:
        """Whether it is open to the sky, at least in part."""
        return self.is_top or bool(self.roof_area_m2)

    @cached_property
    def slopes_deg(self) -> list[float]:
        """Of all that is open to the sky."""
        roofs = [zone for zone in self.zones if zone.kind == "roof"]
        return [self.slope_of(zone) for zone in roofs] or [self.row.roof_slope_deg] * self.is_roofed

    def slope_of(self, zone: Zone) -> float:
        return self.row.roof_slope_deg if zone.slope_deg is None else zone.slope_deg

    @cached_property
    def roof_rise_mm(self) -> float:
        if self.row.roof_rise_mm is not None:
            return self.row.roof_rise_mm
        if self.roofs:
            return traced(max(roof.rise_mm for roof in self.roofs), self.row.outline_mm, self.row.roofs)
        rise = gable_rise(sides_mm(self.roof)[0], self.row.roof_slope_deg)
        return traced(rise, self.row.outline_mm, self.row.roof_slope_deg)

    @cached_property
    def zones(self) -> list[Zone]:
        row, floor_m2 = self.row, (self.area_m2 or 0.0) - self.roof_area_m2
        zones = [
            Zone("floor", self.number, self.outline.difference(self.roof), floor_m2, row.build_up),
            Zone("roof", self.number, self.roof, self.roof_area_m2, row.roof_build_up or row.build_up),
        ]
        if row.zones or row.roofs:
            zones = list(self._divided(*zones))
        return [zone for zone in zones if zone.area_m2 > 1e-9]

    def _divided(self, floor: Zone, roof: Zone) -> Iterator[Zone]:
        """Yields the floor, the roofs and the balconies, each cut by the zones that the config gives."""
        row = self.row

        def part(zone: Zone, shape: Shape, **changes: Any) -> Zone:
            shape = areal(shape, clean=True)
            area_m2 = traced(shape.area / 1e6, row.outline_mm, row.zones, row.roofs)
            return replace(zone, shape=shape, area_m2=area_m2, **changes)

        sloping = [part(roof, one.shape, slope_deg=one.row.slope_deg) for one in self.roofs]
        flat = part(roof, roof.shape.difference(shapely.union_all([one.shape for one in sloping])))
        given = [(one, shapely.Polygon(one.outline_mm)) for one in row.zones]
        taken = shapely.union_all([shape for _, shape in given])
        for zone in (floor, *sloping, flat):
            yield part(zone, zone.shape.difference(taken))
            for one, shape in given:
                if one.kind is None:
                    yield part(zone, zone.shape.intersection(shape), name=one.name, build_up=one.build_up)
        for one, shape in given:
            if one.kind == "balcony":
                yield part(roof, shape, name=one.name, build_up=one.build_up, slope_deg=0.0)


def storey_numbers(rows: Sequence[Level]) -> list[int]:
    """Returns the storey of each level. A level that names none starts the next."""
    numbers = [0]
    for row in rows:
        numbers.append(row.storey or numbers[-1] + 1)
    return numbers[1:]


def _area_m2(row: Level) -> float | None:
    if not row.outline_mm:
        return row.area_m2
    return traced(shapely.Polygon(row.outline_mm).area / 1e6, row.outline_mm)
