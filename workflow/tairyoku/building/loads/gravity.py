"""The gravity loads of each level, taken off the model, before they are summed or carried down."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.model.building import BuildingModel
from tairyoku.model.combinations import with_lateral_load
from tairyoku.model.levels import LevelPlan, Zone
from tairyoku.model.walls import Pier
from tairyoku.tables.loads import AreaLoad, Climate
from tairyoku.tables.members import CarriedArea
from tairyoku.working.traced import traced


@dataclass(frozen=True)
class Load:
    """In kN, or in kN/m² on a surface."""

    dead: float = 0.0
    live_frame: float = 0.0
    live_seismic: float = 0.0
    snow: float = 0.0

    def __add__(self, other: "Load") -> "Load":
        return Load(
            self.dead + other.dead,
            self.live_frame + other.live_frame,
            self.live_seismic + other.live_seismic,
            self.snow + other.snow,
        )

    def __mul__(self, factor: float) -> "Load":
        return Load(
            self.dead * factor, self.live_frame * factor, self.live_seismic * factor, self.snow * factor
        )

    def seismic(self, heavy_snow: bool) -> float:
        return self.dead + self.live_seismic + with_lateral_load(heavy_snow).snow_share * self.snow


@dataclass(frozen=True)
class ZoneLoad:
    zone: Zone
    load: Load

    @property
    def total(self) -> Load:
        return self.load * self.zone.area_m2


@dataclass(frozen=True)
class LevelLoads:
    level: LevelPlan
    surfaces: Sequence[ZoneLoad]
    walls: Sequence[tuple[Pier, float]]
    """Each CLT wall's weight within this level, in kN."""
    outer_wall_kn: float
    frames: Sequence[CarriedArea]

    @property
    def on_surfaces(self) -> Load:
        return sum((surface.total for surface in self.surfaces), Load())


def take_off(
    model: BuildingModel, area_loads: Sequence[AreaLoad], climate: Climate, frames: Sequence[CarriedArea]
) -> list[LevelLoads]:
    by_name = {
        row.build_up: Load(row.dead_n_per_m2, row.live_frame_n_per_m2, row.live_seismic_n_per_m2) * 1e-3
        for row in area_loads
    }
    snow = Load(snow=(climate.snow_n_per_m2 or 0.0) / 1e3)
    loads = []
    for level in model.levels:
        face_m2 = traced(level.outline.length, level.row.outline_mm) * level.height_mm / 1e6
        built = [(zone, by_name[zone.build_up] if zone.build_up else Load()) for zone in level.zones]
        weights = [(pier, pier.weight_kn(model.config.panels)) for pier in model.piers_on[level.number]]
        loads.append(
            LevelLoads(
                level,
                [ZoneLoad(zone, load + snow if zone.kind == "roof" else load) for zone, load in built],
                [(pier, weight) for pier, weight in weights if weight],
                by_name[level.row.outer_wall].dead * face_m2 if level.row.outer_wall else 0.0,
                [frame for frame in frames if frame.level == level.number],
            )
        )
    return loads
