"""The stage that checks a post-and-beam house's storeys and column ends."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.post_and_beam import column_ends, storey_shear
from tairyoku.building.post_and_beam.brace_ends import check_brace_ends
from tairyoku.building.post_and_beam.demands import ColumnForces
from tairyoku.building.stage import recorded
from tairyoku.codes.column_ends import TENSION
from tairyoku.codes.frame_walls import WALL_STRENGTH
from tairyoku.model.building import BuildingModel
from tairyoku.model.column_seats import anchored_in_clt
from tairyoku.tables.connections import Connection
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import ColumnEnd, FrameWall
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_NO_STOREYS = Text("層せん断力が求められていません。", "The storey shears are not known.")
_MIXED = Text(
    "CLT 壁と軸組の壁が混在する層です。耐力は合計せず、各壁をその負担せん断力で検定します。",
    "This level has both CLT and frame walls, so strengths are not added: each wall is checked for its own share.",
)
_NO_COLUMNS = Text(
    "軸組の壁があるのに柱のない層があります。その層の柱を `columns` に書いてください。",
    "A level has frame walls but no columns. List them in `columns`.",
)
_NO_AXIAL = Text("柱の軸力が求められていません。", "The columns' axial loads are not known.")


@dataclass(frozen=True)
class ColumnEndTables:
    column_ends: Sequence[ColumnEnd] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> ColumnEndTables:
    walls = model.frame_piers
    if not walls and not model.posts:
        return ColumnEndTables()
    rows = {(row.wall, row.level): row for row in workspace.read(FrameWall)}
    check_brace_ends(walls, rows, workspace)
    storeys = workspace.read(Storey)
    if walls and not storeys:
        workspace.sheet(Topic.STOREY_SHEAR).not_checked(
            "storey_shear", storey_shear.TITLE, _NO_STOREYS, WALL_STRENGTH
        )
    for storey in storeys if walls else ():
        here = [(wall, rows[wall.name, wall.level]) for wall in walls if wall.level == storey.level]
        if len(here) == len(model.piers_on[storey.level]):
            storey_shear.check_storey_shear(storey, here, workspace)
        elif here:
            workspace.sheet(Topic.STOREY_SHEAR, level=storey.level).note("method", _MIXED)

    axial = {(row.element, row.level): row for row in workspace.read(AxialLoad)}
    lacks_columns = not all(model.posts_on[wall.level] for wall in walls)
    if lacks_columns or not axial:
        reason = _NO_COLUMNS if lacks_columns else _NO_AXIAL
        workspace.sheet(Topic.COLUMN_ENDS).not_checked("column_tension", column_ends.TITLE, reason, TENSION)
        return ColumnEndTables()
    settings = model.config.column_ends
    if model.is_prescriptive and settings.method == "formula":
        settings = settings.model_copy(update={"method": "n_value"})
    checks = column_ends.JointChecks(
        settings,
        ColumnForces.of(model, workspace),
        workspace.read(Connection),
        len(model.levels),
        anchored_in_clt(model),
        workspace,
    )
    return ColumnEndTables(checks.column_ends(model.posts, axial))


run = recorded(calculate)
