"""The vertical loads of each level, taken off the model, before they are summed or carried down."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import shapely

from tairyoku.model.building import BuildingModel
from tairyoku.model.combinations import with_lateral_load
from tairyoku.model.geometry import Shape
from tairyoku.model.levels import LevelPlan, Zone
from tairyoku.model.roofs import Gable
from tairyoku.model.walls import Pier
from tairyoku.tables.loads import AreaLoad, Climate
from tairyoku.tables.members import CarriedArea
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.traced import traced


@dataclass(frozen=True)
class Load:
    """In kN, or in kN/m² on a surface."""

    dead: float = 0.0
    live_frame: float = 0.0
    live_seismic: float = 0.0
    snow: float = 0.0
    uplift: float = 0.0
    """Upward, from the wind on the roofs."""
    sway_x: float = 0.0
    """Downward, from frame walls at their allowable strength under load towards X."""
    sway_y: float = 0.0

    def __add__(self, other: "Load") -> "Load":
        return Load(*(a + b for a, b in zip(vars(self).values(), vars(other).values(), strict=True)))

    def __mul__(self, factor: float) -> "Load":
        return Load(*(value * factor for value in vars(self).values()))

    def seismic(self, heavy_snow: bool) -> float:
        return self.dead + self.live_seismic + with_lateral_load(heavy_snow).snow_share * self.snow


@dataclass(frozen=True)
class ZoneLoad:
    zone: Zone
    load: Load
    live_floor: float = 0.0
    push: float = 0.0
    """Downward, from the wind. Like `live_floor` it loads only the members right under the zone."""

    @property
    def total(self) -> Load:
        return self.load * self.zone.area_m2


@dataclass(frozen=True)
class LevelLoads:
    level: LevelPlan
    surfaces: Sequence[ZoneLoad]
    walls: Sequence[tuple[Pier, float]]
    """Each CLT wall's weight within this level, with half of each lintel and spandrel beside it, in kN."""
    outer_wall_line: Shape
    outer_wall_kn: float
    frames: Sequence[CarriedArea]
    solid_wall_kn_per_m2: float = 0.0
    """Of the outer wall where it is heaviest, since its openings have no place."""

    @property
    def gables(self) -> list[tuple[Gable, float]]:
        """Each with its weight in kN."""
        per_m2 = self.solid_wall_kn_per_m2
        return [(gable, per_m2 * gable.area_m2) for gable in self.level.gables if per_m2]

    @property
    def on_surfaces(self) -> Load:
        return sum((surface.total for surface in self.surfaces), Load())


def take_off(
    model: BuildingModel,
    level: LevelPlan,
    area_loads: Sequence[AreaLoad],
    climate: Climate,
    frames: Sequence[CarriedArea] = (),
) -> LevelLoads:
    rows: dict[str | None, AreaLoad] = {row.build_up: row for row in area_loads}
    own = {pier: pier.weight_kn(model.config.panels) for pier in model.piers_on[level.number]}
    for lintel in (one for one in model.lintels if one.level == level.number):
        for pier in (lintel.gap.first, lintel.gap.second):
            own[pier] += lintel.weight_kn(model.config.panels) / 2
    weights = own.items()
    length_mm = traced(model.enclosures[level.number].length, level.row.outer_wall_mm or level.row.outline_mm)
    outer_wall = rows.get(level.row.outer_wall)
    solid = outer_wall.dead_n_per_m2 if outer_wall else 0.0
    wall_kn = solid * length_mm * level.height_mm / 1e9 if outer_wall else 0.0
    if openings := level.row.openings:
        if openings.area_m2 > (face_m2 := length_mm * level.height_mm / 1e6):
            raise openings.error(
                "area_m2",
                Text(
                    "開口が外壁の面積 {area:.1f} m² を超えています。",
                    "The openings are larger than the outer wall, which has {area:.1f} m².",
                ).format(area=face_m2),
                Text("この層の開口の面積を m² で書いてください。", "Give this level's openings, in m²."),
            )
        glazed = rows[openings.build_up].dead_n_per_m2
        wall_kn, solid = wall_kn + (glazed - solid) * openings.area_m2 / 1e3, max(solid, glazed)
    return LevelLoads(
        level,
        [_zone_load(zone, rows.get(zone.build_up), climate) for zone in model.zones_on[level.number]],
        [(pier, weight) for pier, weight in weights if weight],
        shapely.boundary(model.enclosures[level.number]),
        wall_kn,
        [frame for frame in frames if frame.level == level.number],
        solid / 1e3,
    )


def _zone_load(zone: Zone, row: AreaLoad | None, climate: Climate) -> ZoneLoad:
    if zone.kind == "eaves":
        return ZoneLoad(zone, Load(uplift=(climate.eaves_uplift_n_per_m2 or 0.0) / 1e3))
    load = Load(row.dead_n_per_m2, row.live_frame_n_per_m2, row.live_seismic_n_per_m2) if row else Load()
    live_floor, push = row.live_floor_n_per_m2 if row else 0.0, 0.0
    if zone.kind == "roof":
        snow = climate.snow_n_per_m2 or 0.0
        if zone.slope_deg is not None:
            by_slope = dict(zip(climate.snow_slopes_deg, climate.snow_on_slopes_n_per_m2, strict=True))
            snow = traced(by_slope.get(zone.slope_deg, snow), snow, zone.slope_deg)
            # The build-up of a plane is per area of its slope.
            load = replace(load, dead=load.dead / cos_deg(zone.slope_deg))
        load += Load(snow=snow, uplift=climate.roof_uplift_n_per_m2 or 0.0)
        push = climate.roof_push_n_per_m2 or 0.0
    return ZoneLoad(zone, load * 1e-3, live_floor / 1e3, push / 1e3)
