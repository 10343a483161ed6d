"""The stage that checks the CLT walls under first-stage forces."""

from collections.abc import Mapping, Sequence

from tairyoku.building.lateral import joints, panels
from tairyoku.building.lateral.wall_quantity import compare_wall_quantity
from tairyoku.building.loaded_piers import LoadedPier, loaded_walls
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import DesignForce
from tairyoku.tables.loads import Climate, Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.working.topics import Topic


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    if not model.clt_walls:
        return
    (climate,) = workspace.read(Climate)
    walls = loaded_walls(
        model, workspace.read(PanelMaterial), workspace.read(AxialLoad), heavy_snow=climate.heavy_snow
    )
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    shears_kn = [storey.seismic_shear_kn for storey in workspace.read(Storey)]
    shears_kn = shears_kn if all(shear > 0 for shear in shears_kn) else []
    _check_walls(walls, connections, workspace)
    compare_wall_quantity(model, [tier for tiers in walls.values() for tier in tiers], shears_kn, workspace)


def _check_walls(
    walls: Mapping[str, Sequence[LoadedPier]],
    connections: Mapping[str, Connection],
    workspace: Workspace,
) -> None:
    forces = {(row.wall, row.level): row for row in workspace.read(DesignForce)}
    heavy_snow = any(row.heavy_snow for row in workspace.read(Climate))
    workspace.sheet(Topic.WALL_PANELS).note("method", panels.METHOD)
    workspace.sheet(Topic.PANEL_JOINTS).note("method", joints.METHOD)
    for name, tiers in walls.items():
        for tier in tiers:
            level = tier.pier.level
            force = forces.get((name, level))
            panels.check_panel(
                workspace.sheet(Topic.WALL_PANELS, name, level),
                tier,
                force,
                forces.get((name, level + 1)),
                heavy_snow,
            )
            if tier.pier.on_joint:
                joints.check_joint(workspace.sheet(Topic.PANEL_JOINTS, name, level), tier, force, connections)
                joints.check_floor_bearing(workspace.sheet(Topic.PANEL_JOINTS, name, level), tier, heavy_snow)


run = recorded(calculate)
