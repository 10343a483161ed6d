"""The stage that holds a post-and-beam building to the prescriptive rules."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.prescriptive.balance import check_balance
from tairyoku.building.prescriptive.columns import least_columns
from tairyoku.building.prescriptive.demands import storey_loads, wall_demands
from tairyoku.building.prescriptive.quantity import area_parts, check_quantity
from tairyoku.building.prescriptive.walls import counted_walls
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.model.projections import main_axes_deg
from tairyoku.model.requirements.prescriptive import WALL_QUANTITY
from tairyoku.tables.loads import Storey
from tairyoku.tables.prescriptive import (
    AreaPart,
    CountedWall,
    LeastColumn,
    QuarterWalls,
    StoreyWalls,
    WallDemand,
)
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_NO_AREAS = Text(
    "各層の平面形と重量が必要です。すべての層に `outline_mm` と `build_up` を書いてください。",
    "It needs each level's plan and weight. Give every level `outline_mm` and `build_up`.",
)


@dataclass(frozen=True)
class PrescriptiveTables:
    parts: Sequence[AreaPart] = ()
    demands: Sequence[WallDemand] = ()
    walls: Sequence[CountedWall] = ()
    quantities: Sequence[StoreyWalls] = ()
    quarters: Sequence[QuarterWalls] = ()
    columns: Sequence[LeastColumn] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> PrescriptiveTables:
    if not model.is_post_and_beam:
        return PrescriptiveTables()
    storeys = workspace.read(Storey)
    if not storeys or any(shape.is_empty for shape in model.enclosures.values()):
        WALL_QUANTITY.leave_open(workspace.sheet(Topic.REQUIRED_WALLS), _NO_AREAS)
        return PrescriptiveTables()
    axes_deg, loads = main_axes_deg(model.frame_piers), storey_loads(model, storeys, workspace)
    parts, demands = list(area_parts(model, axes_deg)), wall_demands(model, loads, workspace)
    walls, quantities, quarters = counted_walls(model, workspace), [], []
    for demand in demands:
        here = [wall for wall in walls if wall.level == demand.level]
        bearing = [wall for wall in here if not wall.quasi]
        for direction_deg in axes_deg:
            quantities.append(check_quantity(model, demand, direction_deg, here, parts, workspace))
            quarters += check_balance(
                model, loads, demand, direction_deg, bearing, workspace, binds=model.is_prescriptive
            )
    return PrescriptiveTables(
        parts, demands, walls, quantities, quarters, list(least_columns(model, loads, workspace))
    )


run = recorded(calculate)
