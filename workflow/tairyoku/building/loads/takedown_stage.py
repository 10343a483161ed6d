"""The stage that sums the building's weights into storey forces, and carries them down."""

from tairyoku.building.loads.gravity import take_off
from tairyoku.building.loads.inputs import write_inputs
from tairyoku.building.loads.storeys import storeys
from tairyoku.building.loads.takedown import BALANCE_TITLE, Takedown
from tairyoku.building.loads.weights import masses, why_unknown
from tairyoku.building.loads.wind_shear import wind_shears
from tairyoku.codes.references import MECHANICS
from tairyoku.codes.seismic import SEISMIC
from tairyoku.project.building import Building
from tairyoku.tables.loads import AreaLoad, Climate, Storey
from tairyoku.tables.members import CarriedArea, SupportLoad
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic


def run(building: Building, workspace: Workspace) -> None:
    if not building.levels:
        return
    write_inputs(building, workspace)
    (climate,) = workspace.read(Climate)
    loads = take_off(building, workspace.read(AreaLoad), climate, workspace.read(CarriedArea))
    wind = wind_shears(building, climate, workspace)
    if unknown := why_unknown(building.levels):
        workspace.sheet(Topic.SEISMIC).not_checked(
            "seismic_shear", Text("地震力", "Seismic forces"), unknown, SEISMIC
        )
    else:
        workspace.write(
            Storey, storeys(building, masses(loads, climate.heavy_snow, workspace), wind, workspace)
        )
    takedown = Takedown(building, workspace.read(SupportLoad), climate.heavy_snow, workspace)
    if reason := unknown or takedown.why_impossible():
        workspace.sheet(Topic.TAKEDOWN).not_checked("load_balance", BALANCE_TITLE, reason, MECHANICS)
    else:
        workspace.write(AxialLoad, takedown.axial_loads(loads))
