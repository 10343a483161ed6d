"""The stage of materials and of loads per area, which no member's weight can change."""

from tairyoku.building.loads.build_ups import write_area_loads
from tairyoku.building.loads.snow import snow_on_roofs
from tairyoku.building.loads.wind import WindPressures
from tairyoku.building.materials import panel_materials
from tairyoku.project.building import Building
from tairyoku.tables.loads import Climate, WindPressure
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.workspace import Workspace


def run(building: Building, workspace: Workspace) -> None:
    workspace.write(PanelMaterial, panel_materials(building.panels, workspace))
    write_area_loads(building, workspace)
    snow, heavy = snow_on_roofs(building, workspace)
    wind = WindPressures(building, building.wind, workspace) if building.wind else None
    if wind:
        workspace.write(WindPressure, wind.rows)
    climate = Climate(
        snow_n_per_m2=snow,
        heavy_snow=heavy,
        roofing_suction_n_per_m2=wind.roofing_suction if wind else None,
        velocity_pressure_n_per_m2=wind.velocity_pressure if wind else None,
        reference_height_mm=wind.height_mm if wind else None,
    )
    workspace.write(Climate, [climate])
