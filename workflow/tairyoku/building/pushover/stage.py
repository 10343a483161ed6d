"""The stage of the second-stage design: the pushovers, the mechanism, Ds, and Qu against Qun.

It never meets an unstable plan: the stage that gives it Fes refuses one.
"""

from dataclasses import replace

from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.pushover.analyses import analyse
from tairyoku.building.pushover.capacity import Requirement
from tairyoku.building.pushover.ductility import ductility
from tairyoku.building.pushover.frame_mechanism import check_frames
from tairyoku.building.pushover.mechanism import Mechanisms, find_mechanisms
from tairyoku.building.pushover.ultimate import PushoverTables, assess
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import ShapeFactor
from tairyoku.tables.loads import Climate, Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace


def calculate(model: BuildingModel, workspace: Workspace) -> PushoverTables:
    if not (model.clt_walls or (model.frame_piers and model.is_route_3)):
        return PushoverTables()
    (climate,) = workspace.read(Climate)
    walls = loaded_walls(
        model, workspace.read(PanelMaterial), workspace.read(AxialLoad), heavy_snow=climate.heavy_snow
    )
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    storeys = workspace.read(Storey)
    shears_kn = [storey.seismic_shear_kn for storey in storeys]
    shears_kn = shears_kn if all(shear > 0 for shear in shears_kn) else []

    analyses = analyse(model, walls, workspace)
    mechanisms = (
        find_mechanisms(model, walls, shears_kn, connections, analyses, workspace)
        if walls
        else Mechanisms([], {})
    )
    factors = list(ductility(model, walls, mechanisms.collapses, connections, analyses.sweep, workspace))
    requirement = Requirement(storeys, factors, workspace.read(ShapeFactor))
    tables = assess(model, analyses, mechanisms.rows, requirement, workspace)
    frames = check_frames(model, analyses, connections, workspace)
    return replace(
        tables,
        mechanism=[frames.added_to(row) for row in mechanisms.rows],
        ductility=factors,
        frame_feet=frames.feet,
        frame_members=frames.members,
        frame_events=frames.events,
    )


run = recorded(calculate)
