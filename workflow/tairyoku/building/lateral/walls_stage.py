"""The stage that checks the CLT walls under first-stage forces, and finds the mechanism and Ds."""

from collections.abc import Mapping, Sequence

from tairyoku.building.lateral import joints, panels
from tairyoku.building.lateral.clt_walls import Tier, read_clt_walls
from tairyoku.building.lateral.ductility import ductility
from tairyoku.building.lateral.mechanism import find_mechanisms
from tairyoku.building.lateral.wall_quantity import compare_wall_quantity
from tairyoku.project.building import Building
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import DesignForce, Ductility, WallMechanism
from tairyoku.tables.loads import Climate, Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_SHORT_OF_FLOOR = Text(
    "壁の高さが層の高さより低く、上に壁が載っています。転倒モーメントは入力した高さで計算しています。",
    "The wall is lower than its level and carries another. Overturning is calculated with the declared height.",
)


def run(building: Building, workspace: Workspace) -> None:
    if not building.walls:
        return
    walls = read_clt_walls(building, workspace)
    connections = {row.connection: row for row in workspace.read(Connection) if row.variant == "design"}
    collapses = {}
    if walls:
        shears_kn = [storey.seismic_shear_kn for storey in workspace.read(Storey)]
        shears_kn = shears_kn if all(shear > 0 for shear in shears_kn) else []
        _check_walls(building, walls, connections, workspace)
        mechanisms = find_mechanisms(building, walls, shears_kn, connections, workspace)
        workspace.write(WallMechanism, mechanisms.rows)
        collapses = mechanisms.collapses
        compare_wall_quantity(
            building, [tier for tiers in walls.values() for tier in tiers], shears_kn, workspace
        )
    workspace.write(Ductility, ductility(building, walls, collapses, connections, workspace))


def _check_walls(
    building: Building,
    walls: Mapping[str, Sequence[Tier]],
    connections: Mapping[str, Connection],
    workspace: Workspace,
) -> None:
    forces = {(row.wall, row.level): row for row in workspace.read(DesignForce)}
    heavy_snow = any(row.heavy_snow for row in workspace.read(Climate))
    workspace.sheet(Topic.WALL_PANELS).note("method", panels.METHOD)
    workspace.sheet(Topic.PANEL_JOINTS).note("method", joints.METHOD)
    for name, tiers in walls.items():
        for tier in tiers:
            level = tier.segment.level
            force = forces.get((name, level))
            panels.check_panel(workspace.sheet(Topic.WALL_PANELS, name, level), tier, force, heavy_snow)
            if tier.segment.on_joint:
                joints.check_joint(workspace.sheet(Topic.PANEL_JOINTS, name, level), tier, force, connections)
            if tier is not tiers[-1] and tier.segment.height_mm < building.levels[level - 1].height_mm:
                workspace.sheet(Topic.WALL_PANELS, name, level).note("warning", _SHORT_OF_FLOOR)
