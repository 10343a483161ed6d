"""The stage of materials and of loads per area, which no member's weight can change."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.loads.build_ups import area_loads
from tairyoku.building.loads.snow import snow_on_roofs
from tairyoku.building.loads.wind import WindPressures
from tairyoku.building.materials import panel_materials
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.tables.loads import AreaLoad, BuildUpLayer, Climate, WindPressure
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.workspace import Workspace


@dataclass(frozen=True)
class LoadTables:
    panels: Sequence[PanelMaterial]
    layers: Sequence[BuildUpLayer]
    area_loads: Sequence[AreaLoad]
    climate: Sequence[Climate]
    wind_pressures: Sequence[WindPressure]


def calculate(model: BuildingModel, workspace: Workspace) -> LoadTables:
    panels = list(panel_materials(model.config.panels, workspace))
    layers, loads = area_loads(model.config, workspace)
    snow, by_slope, heavy = snow_on_roofs(model, workspace)
    wind = WindPressures(model, model.config.wind, workspace) if model.config.wind else None
    climate = Climate(
        snow_n_per_m2=snow,
        heavy_snow=heavy,
        roofing_suction_n_per_m2=wind.roofing_suction if wind else None,
        velocity_pressure_n_per_m2=wind.velocity_pressure if wind else None,
        reference_height_mm=wind.height_mm if wind else None,
        roof_uplift_n_per_m2=wind.roof_uplift if wind else None,
        eaves_uplift_n_per_m2=wind.eaves_uplift if wind else None,
        roof_push_n_per_m2=wind.roof_push if wind else None,
        wall_pressure_n_per_m2=wind.wall_pressure if wind else None,
        snow_slopes_deg=tuple(by_slope),
        snow_on_slopes_n_per_m2=tuple(by_slope.values()),
    )
    return LoadTables(panels, layers, loads, [climate], wind.rows if wind else [])


run = recorded(calculate)
