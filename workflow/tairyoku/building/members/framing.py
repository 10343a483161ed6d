"""One level's floor or roof structure: the areas it carries, and the loads that its parts hand to each other."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import shapely

from tairyoku.building.loads.gravity import Load
from tairyoku.building.members.chains import SpanLoad
from tairyoku.building.members.loading import ZONE_CASE, Loading
from tairyoku.mechanics.frame_element import Array
from tairyoku.model.beams import Bearer, Spanning, deck_bearers
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line, Shape, areal, polygons, widths
from tairyoku.project.base import Model, Point
from tairyoku.project.member_parts import LoadedMember
from tairyoku.project.members import Area, Members
from tairyoku.tables.members import CarriedArea
from tairyoku.text import Text
from tairyoku.working.traced import Traced, sources_of

UNIT_AREA_LOAD = 1e-6
"""1 N/m², in N/mm²."""
# Areas drawn to meet may overlap by the rounding of their corners.
_OVERLAP_SHARE = 0.001


def label_of(names: Iterable[str]) -> str:
    """Members that act as one frame go by their first few names."""
    ordered = sorted(set(names))
    return ", ".join(ordered[:3]) + (", …" if ordered[3:] else "")


class Framing:
    def __init__(self, model: BuildingModel, number: int, loading: Loading) -> None:
        plan = model.level(number)
        self.number, self.level, self.outline = number, plan.row, plan.surface
        self.plan, self.place = plan, model.place
        self.uprights, self.beams, self.loading = model.uprights_on[number], model.beams_on[number], loading
        members = model.config.members or Members()
        self.frames = [frame for frame in members.frames if frame.level == number]
        self.decks = [deck for deck in members.decks if deck.level == number]
        self.roof = next((row for row in members.roof_framing if row.level == number), None)
        self.has_members = bool(self.decks or self.frames or self.beams or self.roof)
        self.frame_bearers = [bearer for frame in self.frames for bearer in deck_bearers(frame)]
        self.standing: dict[str, list[tuple[float, float, float, float]]] = defaultdict(list)
        """By beam, for each column or weight on it: its place, and its gravity, snow and seismic load in kN."""
        self.received: dict[str, list[SpanLoad]] = defaultdict(list)
        """By beam."""
        self.decked: set[str] = set()
        """The beams that a deck rests on, and so holds sideways."""
        self.areas: list[Shape] = []
        self._left: list[Shape] = []
        self.self_weight_n = 0.0
        self._names: dict[str, None] = {}
        self._handed: dict[str, Array] = defaultdict(lambda: np.zeros(loading.cases))
        self._sources: dict[tuple[bool, str], frozenset[str]] = defaultdict(frozenset)

    @property
    def bearers(self) -> list[Bearer]:
        return [*self.uprights, *self.beams]

    def add_weight(self, name: str, weight_n: float) -> None:
        """Of a deck, beam or frame, beyond the build-up."""
        self._names[name] = None
        self.self_weight_n += weight_n

    @property
    def label(self) -> str:
        return label_of(self._names)

    def area_of(self, area: Area) -> Shape:
        """Its own outline, or else all that the roof framing leaves."""
        if area.outline_mm:
            return shapely.Polygon(area.outline_mm)
        if not self.roof:
            return self.outline
        roofs = shapely.union_all([one.shape for one in self.plan.roofs])
        return areal(self.outline.difference(roofs), clean=True)

    def claim(self, shape: Shape, owner: Model, field: str) -> Shape:
        """The part of `shape` within the level's outline, which nothing else may carry."""
        shape = shapely.MultiPolygon(polygons(shape.intersection(self.outline)))
        if shape.is_empty:
            raise owner.error(
                field,
                Text("この範囲は層の外形の外にあります。", "This area lies outside the level's outline."),
                Text("座標と層を確認してください。", "Check its coordinates and level."),
            )
        if sum(shape.intersection(other).area for other in self.areas) > _OVERLAP_SHARE * shape.area:
            raise owner.error(
                field,
                Text(
                    "この範囲の一部は別の部材も負担しています。",
                    "Another member already carries a part of this area.",
                ),
                Text(
                    "負担幅と範囲が重ならないようにしてください。",
                    "Make the widths and outlines meet without overlapping.",
                ),
            )
        self.areas.append(shape)
        return shape

    def leave(self, shape: Shape) -> None:
        """Gives a sliver that crosses no support back to the takedown."""
        self._left.append(shape)

    @property
    def carried(self) -> Shape:
        return shapely.union_all(self.areas).difference(shapely.union_all(self._left))

    def tributary_loads(self, member: LoadedMember, line: Line, length_mm: float) -> Iterator[SpanLoad]:
        """Along a member that may slope; the build-up's load is per plan area."""
        if not member.tributary_mm:
            return
        shape, stretch = (
            self.claim(line.band(member.tributary_mm), member, "tributary_mm"),
            length_mm / line.length_mm,
        )
        for case, surface in enumerate(self.loading.zones, start=ZONE_CASE):
            part = shape.intersection(surface.zone.shape)
            for left, right, *ends in widths(line.local_shape(shapely.MultiPolygon(polygons(part)))):
                first, last = (width * UNIT_AREA_LOAD / stretch for width in ends)
                yield SpanLoad(case, left * stretch, right * stretch, first, last)

    def hand_over(
        self, bearer: Bearer, forces: Array, stretch: Sequence[Point], inputs: Sequence[object]
    ) -> None:
        """Put downward forces, by case, on a bearer: at one point, or evenly between two."""
        self._sources[isinstance(bearer, Spanning), bearer.name] |= sources_of(inputs)
        if not isinstance(bearer, Spanning):
            self._handed[bearer.name] += forces
            return
        places = [bearer.line.nearest_mm(point) for point in stretch]
        start, end = min(places), max(places)
        end = start if end - start < 1.0 else end
        for case in np.flatnonzero(np.abs(forces) > 1e-12).tolist():
            size = float(forces[case]) / (end - start or 1.0)
            self.received[bearer.name].append(SpanLoad(case, start, end, size, size))

    def behind(self, name: str) -> float:
        """Stands for all the inputs of the loads that a beam received."""
        return Traced(0.0, self._sources[True, name])

    def bearer_at(self, point: Point) -> Bearer | None:
        return next((one for one in self.bearers if one.line.meets(point)), None)

    def reactions(self) -> Iterator[tuple[str, Load]]:
        """Yields what the members put on each wall and column."""
        for name, forces in sorted(self._handed.items()):
            yield name, self.loading.passed_on(forces) * Traced(1.0, self._sources[False, name])

    def carried_areas(
        self, shapes: Sequence[Shape], frame: str, self_weight_kn: float
    ) -> Iterator[CarriedArea]:
        """The weight is shared by area."""
        parts = [part for shape in shapes for part in polygons(shape)]
        for part in parts:
            x_mm, y_mm = zip(*part.exterior.coords[:-1], strict=True)
            share = part.area / sum(one.area for one in parts)
            yield CarriedArea(
                frame=frame, level=self.number, x_mm=x_mm, y_mm=y_mm, self_weight_kn=self_weight_kn * share
            )

    def own_areas(self) -> Iterator[CarriedArea]:
        if self.areas or not self.self_weight_n:
            yield from self.carried_areas(self.areas, self.label, self.self_weight_n / 1e3)
        else:
            # Members that carry no floor still have weight: it stands on an outline of no area through their supports.
            points = [one.line.at(0.5) for one in self.uprights if one.name in self._handed]
            x_mm, y_mm = zip(*points, *points[::-1], points[0], strict=True)
            yield CarriedArea(
                frame=self.label,
                level=self.number,
                x_mm=x_mm,
                y_mm=y_mm,
                self_weight_kn=self.self_weight_n / 1e3,
            )
