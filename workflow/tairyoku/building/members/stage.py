"""The `members` stage."""

from tairyoku.project.building import Building
from tairyoku.tables.members import CarriedArea, SupportLoad
from tairyoku.tables.workspace import Workspace


def run(building: Building, workspace: Workspace) -> None:
    workspace.write(SupportLoad, [])
    workspace.write(CarriedArea, [])
