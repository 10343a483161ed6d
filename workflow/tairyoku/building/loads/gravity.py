"""The gravity loads of each level, taken off the model, before they are summed or carried down."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.loads.plan import Shape, area_m2, outline, roof_area_m2, roof_shape
from tairyoku.codes.gravity import layer_weight
from tairyoku.codes.snow import ACCOMPANYING_SHARE
from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import Level, Wall
from tairyoku.tables.loads import AreaLoad, Climate
from tairyoku.tables.members import CarriedArea
from tairyoku.text import Text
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
        return self.dead + self.live_seismic + (ACCOMPANYING_SHARE * self.snow if heavy_snow else 0.0)


@dataclass(frozen=True)
class Surface:
    title: Text
    shape: Shape
    """Empty where the level gives only an area."""
    area_m2: float
    load: Load

    @property
    def total(self) -> Load:
        return self.load * self.area_m2


@dataclass(frozen=True)
class LevelLoads:
    number: int
    level: Level
    surfaces: Sequence[Surface]
    walls: Sequence[tuple[Wall, float]]
    """Each CLT wall's weight within this level, in kN."""
    outer_wall_kn: float
    frames: Sequence[CarriedArea]

    @property
    def on_surfaces(self) -> Load:
        return sum((surface.total for surface in self.surfaces), Load())


def take_off(
    building: Building, area_loads: Sequence[AreaLoad], climate: Climate, frames: Sequence[CarriedArea]
) -> list[LevelLoads]:
    by_name = {
        row.build_up: Load(row.dead_n_per_m2, row.live_frame_n_per_m2, row.live_seismic_n_per_m2) * 1e-3
        for row in area_loads
    }
    snow = Load(snow=(climate.snow_n_per_m2 or 0.0) / 1e3)
    walls = sorted(building.walls, key=lambda wall: (wall.name, wall.level))
    loads = []
    for number, level in enumerate(building.levels, start=1):
        face_m2 = traced(outline(level).length, level.outline_mm) * level.height_mm / 1e6
        loads.append(
            LevelLoads(
                number,
                level,
                _surfaces(building.levels, number - 1, by_name, snow),
                [
                    (wall, weight)
                    for wall in walls
                    if number in wall.levels and (weight := _wall_weight_kn(building, wall, level))
                ],
                by_name[level.outer_wall].dead * face_m2 if level.outer_wall else 0.0,
                [frame for frame in frames if frame.level == number],
            )
        )
    return loads


def _surfaces(levels: Sequence[Level], index: int, by_name: Mapping[str, Load], snow: Load) -> list[Surface]:
    level, shape, roof_area = levels[index], roof_shape(levels, index), roof_area_m2(levels, index)
    floor = by_name[level.build_up] if level.build_up else Load()
    roof = by_name[level.roof_build_up] if level.roof_build_up else floor
    surfaces = [
        Surface(
            Text("床", "Floor"), outline(level).difference(shape), (area_m2(level) or 0.0) - roof_area, floor
        ),
        Surface(Text("屋根", "Roof"), shape, roof_area, roof + snow),
    ]
    return [surface for surface in surfaces if surface.area_m2 > 1e-9]


def _wall_weight_kn(building: Building, wall: Wall, level: Level) -> float:
    """A frame wall has none of its own: it is part of the outer wall or of the partitions."""
    wall_type = building.wall_types[wall.type]
    if not isinstance(wall_type, CltWallType):
        return 0.0
    panel = building.panels[wall_type.panel]
    per_area = layer_weight(panel.unit_weight_kn_per_m3, panel.thickness_mm) + panel.wall_finish_n_per_m2
    share = level.height_mm / sum(building.levels[number - 1].height_mm for number in wall.levels)
    return per_area * wall.length_mm * wall.height_in(building.levels) * share / 1e9
