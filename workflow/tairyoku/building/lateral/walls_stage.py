"""The stage that checks the CLT walls and their joints."""

from tairyoku.building.lateral import heads, joints, panels
from tairyoku.building.lateral.amplified import Amplified
from tairyoku.building.lateral.balance import doubt_zoning
from tairyoku.building.lateral.large_panels import check_large_panels
from tairyoku.building.lateral.lintels import check_lintels
from tairyoku.building.lateral.routes import check_route_1, check_route_2
from tairyoku.building.lateral.storm import Storm
from tairyoku.building.lateral.wall_quantity import check_wall_quantity
from tairyoku.building.loaded_lintels import loaded_lintels
from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.model.wall_heads import head_joints, meets_floor
from tairyoku.tables.connections import Connection, Withdrawal
from tairyoku.tables.lateral import LOAD_TITLE, DesignForce, ShapeFactor, WallMechanism
from tairyoku.tables.loads import Climate, Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_AT_THE_CENTRE = Text(
    "床・屋根と梁の反力は CLT 壁の中心に作用するものとします。壁の端に載る重い梁による偏心曲げは含みません。",
    "The reactions of floors, roofs and beams act at a CLT wall's centre. The moment of a heavy beam at one end is left out.",
)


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
    forces = {(row.wall, row.level): row for row in workspace.read(DesignForce)}
    at_mechanism = {
        (row.wall, row.level): max(row.shear_kn, row.head_shear_kn or 0.0)
        for row in workspace.read(WallMechanism)
    }
    storm = Storm(
        model, climate, connections, {row.connection: row for row in workspace.read(Withdrawal)}, workspace
    )
    workspace.sheet(Topic.WALL_PANELS).note("method", panels.METHOD)
    workspace.sheet(Topic.PANEL_JOINTS).note("assumption", _AT_THE_CENTRE)
    for method in (joints.METHOD, heads.METHOD):
        workspace.sheet(Topic.PANEL_JOINTS).note("method", method)
    for name, tiers in walls.items():
        for below, tier in zip([None, *tiers], tiers, strict=False):
            pier = tier.pier
            force, above = forces.get(pier.key), forces.get((name, pier.level + 1))
            sheet = workspace.sheet(Topic.WALL_PANELS, *pier.key)
            pressed = panels.pressed(tier, force)
            panels.check_under_gravity(sheet, tier, climate.heavy_snow)
            panels.check_under_lateral_load(sheet, pressed, force, above)
            sheet = workspace.sheet(Topic.PANEL_JOINTS, *pier.key)
            if pier.on_joint:
                joints.check_joint(sheet, tier, force, connections)
                joints.check_floor_bearing(sheet, tier, climate.heavy_snow)
            if force and meets_floor(model, pier):
                fixed, keys = head_joints(model, pier), heads.loading(pier)
                shear_kn = sum(forces[key].shear_kn for key in keys)
                heads.check_head(sheet.under(LOAD_TITLE[force.shear_load]), fixed, shear_kn, connections)
                if pier.key in at_mechanism:
                    heads.check_head_at_mechanism(
                        sheet, fixed, sum(at_mechanism[key] for key in keys), connections
                    )
            if force:
                storm.check(
                    pressed,
                    below,
                    force,
                    force.wind_largest_moment_knm or (above and above.wind_moment_knm) or 0.0,
                )
    lintels = loaded_lintels(model, workspace.read(PanelMaterial))
    check_lintels(model, lintels, connections, workspace)
    check_large_panels(model, walls, lintels, connections, workspace)
    doubt_zoning(model, workspace.read(ShapeFactor), workspace)
    tiers = [tier for wall in walls.values() for tier in wall]
    check_wall_quantity(model, tiers, shears_kn, workspace)
    amplified = Amplified(model, tiers, forces, connections, workspace)
    check_route_1(model, tiers, connections, amplified, workspace)
    check_route_2(model, amplified, workspace)


run = recorded(calculate)
