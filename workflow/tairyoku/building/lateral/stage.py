"""The stage that shares the storey forces among the walls and judges each storey."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tairyoku.building.elastic_frames import ElasticFrames, elastic_frames
from tairyoku.building.lateral import criteria, frames
from tairyoku.building.lateral.coupling import CoupledLevels
from tairyoku.building.lateral.floors import FloorStiffness, floor_of
from tairyoku.building.lateral.forces import design_forces, loadings, wall_forces
from tairyoku.building.lateral.on_walls import stiffness_on_walls
from tairyoku.building.lateral.plan import layout_row, require_stable, spring_of
from tairyoku.building.lateral.zoning import Zones, doubt_declared_areas, zone_level
from tairyoku.building.loaded_lintels import is_framed, loaded_lintels
from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.stage import recorded
from tairyoku.building.wall_seats import presses, seats
from tairyoku.codes.frame_walls import WALL_STRENGTH
from tairyoku.codes.references import ANALYSIS
from tairyoku.codes.storey_criteria import BALANCE, DRIFT
from tairyoku.mechanics.rigid_floor import instability
from tairyoku.model.bay_seats import bay_seats
from tairyoku.model.building import BuildingModel
from tairyoku.model.walls import FramePier, Pier
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import LOAD_TITLE, Centres, DesignForce, ShapeFactor, WallForce, WallLayout
from tairyoku.tables.lintels import LintelForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.pushover import WallStiffness
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

_ZONING = Text(
    "各壁は近い方の主軸に振り分け、各床の力を負担面積の比で分配します（ゾーニング）。ねじれによる力は生じないものとします。",
    "Each wall serves the nearer of two axes, and each floor's force is shared by area (zoning). Twist adds no force. ",
)
_METHODS = {
    "diaphragm": Text(
        "各床を剛床とし、層せん断力を壁の剛性と位置に応じて分配します。ねじれは負担の増減とも算入します。"
        "地震力は各床の重心に、風圧力は各層の見付幅の中央に作用させます。",
        "Each floor is rigid, and the storey shear goes to the walls by their stiffness and place. Twist both adds and "
        "relieves. An earthquake acts at each floor's centre of mass, and wind at the middle of its width.",
    ),
    "declared_areas": _ZONING + Text("負担面積は入力値です。", "The areas are declared."),
    "plan_areas": _ZONING + Text("負担面積は平面から求めます。", "The areas come from the plan."),
}
_COUPLED = Text(
    "CLT 壁は下層の回転が上層の変位になるため、全層を連立して解きます。"
    "セットバックや壁の高さの違いによる壁どうしの力のやり取りを含みます。",
    "A CLT wall that turns on one level leans on all above, so the levels are solved together. That includes the forces "
    "which the floors pass between unlike walls, as at a setback.",
)
_BAYS_ON_CLT = Text(
    "CLT 壁に載る軸組耐力壁の転倒モーメントは、両端の柱の軸力として（梁があれば単純梁の反力として）CLT 壁の頂部に加えます。"
    "軸組耐力壁の層間変位は、下の CLT 壁の回転と浮上りによる傾きを含みます。増分解析も同じモデルによります。",
    "The overturning moment of a braced or sheathed wall on CLT walls acts on their heads, as the forces in its two "
    "columns, or as the reactions of the simple spans under those. Its drift includes its turn as the CLT walls rock and "
    "lift. The pushover has the same model.",
)
_UNRESOLVED = Text(
    "斜めの壁も、負担する力をそのまま面内せん断力としています。主軸方向の釣合いには 1/cos 倍が必要です。",
    "An oblique wall takes its share as in-plane shear unchanged. Equilibrium along the axis would need it divided by cos.",
)
_UNSOLVED = Text(
    "垂れ壁・腰壁を含む骨組の釣合いが求まりません。",
    "No equilibrium was found for the frames with their lintels.",
)
_WALL_SHEAR = Text("各壁の負担せん断力", "Shear that one wall takes")
_NO_STOREYS = Text("地震層せん断力がありません。", "There are no seismic storey shears.")
_TOO_SLENDER = Text(
    "第 {level} 層の壁 `{wall}` は高さが長さの {limit:g} 倍を超えるため耐力壁に算入できず、残りの壁では床が安定しません。"
    "長さを {mm} mm 以上にするか、壁を加えてください。",
    "Wall `{wall}` on level {level} is more than {limit:g} times as high as it is long, so it does not count, and the "
    "other walls cannot hold the floor. Make it at least {mm} mm long, or add a wall.",
)
_NO_STIFFNESS = Text(
    "第 {level} 層の壁 `{wall}` の剛性がありません。", "Wall `{wall}` on level {level} has no stiffness."
)


@dataclass(frozen=True)
class LateralTables:
    layout: Sequence[WallLayout] = ()
    centres: Sequence[Centres] = ()
    shape_factors: Sequence[ShapeFactor] = ()
    design_forces: Sequence[DesignForce] = ()
    wall_forces: Sequence[WallForce] = ()
    lintel_forces: Sequence[LintelForce] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> LateralTables:
    if not model.config.walls:
        return LateralTables()
    require_stable(model)
    plan = model.piers_on
    storeys = workspace.read(Storey)
    has_forces = len(storeys) == len(plan) and all(row.seismic_shear_kn > 0 for row in storeys)
    floors, lacking = _floors(model, storeys, workspace) if has_forces else ({}, _NO_STOREYS)
    tables = LateralTables(
        [layout_row(pier, model) for pier in model.piers], [_centres(one) for one in floors.values()]
    )
    if lacking:
        workspace.sheet(Topic.DRIFT).not_checked("drift", criteria.DRIFT_TITLE, lacking, DRIFT)
        workspace.sheet(Topic.ECCENTRICITY).not_checked(
            "eccentricity", criteria.ECCENTRICITY_TITLE, lacking, BALANCE
        )
    else:
        tables = replace(
            tables, shape_factors=list(criteria.shape_factors(model, floors, storeys, workspace))
        )

    lateral, sheet = model.config.lateral, workspace.sheet(Topic.DISTRIBUTION)
    if not has_forces or (lacking and lateral.distribution == "diaphragm"):
        sheet.not_checked("distribution", Topic.DISTRIBUTION.title, lacking, ANALYSIS)
        return tables
    if is_framed(model):
        return _with_frames(model, tables, floors, storeys, workspace)
    lacks_torsion = criteria.lacks_torsion(model, floors)
    sheet.note("method", _METHODS["diaphragm" if lacks_torsion else lateral.distribution])
    sharing: Mapping[int, FloorStiffness | Zones] = floors
    if lateral.distribution != "diaphragm":
        sharing = {level: zone_level(model, level, piers, workspace) for level, piers in plan.items()}
        if lateral.distribution == "declared_areas":
            doubt_declared_areas(model, floors, workspace)
        if not lateral.resolve_oblique_walls:
            sheet.note("warning", _UNRESOLVED)
    if lacks_torsion:
        sheet.note("warning", lacks_torsion)
        criteria.check_zoned_shears(loadings(model, storeys, sharing), workspace)
        sharing = floors
    coupled = None
    if lateral.distribution == "diaphragm" and any(len(piers) > 1 for piers in model.clt_walls.values()):
        coupled = CoupledLevels(model, floors, workspace.read(WallStiffness))
        sheet.note("method", _COUPLED)
    loads = loadings(model, storeys, sharing, coupled)
    designs = design_forces(model, sharing, loads, workspace)
    _check_frame_walls(designs, workspace)
    if floors:
        criteria.check_drift(model, floors, loads[0], workspace)
    return replace(tables, design_forces=designs, wall_forces=list(wall_forces(model, loads, designs)))


def _with_frames(
    model: BuildingModel,
    tables: LateralTables,
    floors: Mapping[int, FloorStiffness],
    storeys: Sequence[Storey],
    workspace: Workspace,
) -> LateralTables:
    sheet = workspace.sheet(Topic.DISTRIBUTION)
    elastic = _elastic(model, workspace)
    response = frames.respond(model, elastic, storeys, [floor.torsion_knmm for floor in floors.values()])
    if response is None:
        sheet.not_checked("distribution", Topic.DISTRIBUTION.title, _UNSOLVED, ANALYSIS)
        workspace.sheet(Topic.DRIFT).not_checked("drift", criteria.DRIFT_TITLE, _UNSOLVED, DRIFT)
        return tables
    sheet.note("method", frames.METHOD)
    if any(one.presses for one in elastic.walls.shear_walls):
        sheet.note("method", _BAYS_ON_CLT)
    designs = list(frames.design_forces(model, response, workspace))
    _check_frame_walls(designs, workspace)
    frames.check_drift(model, response, workspace)
    return replace(
        tables,
        design_forces=designs,
        wall_forces=list(frames.wall_forces(model, response, designs)),
        lintel_forces=list(frames.lintel_forces(response, workspace)),
    )


def _elastic(model: BuildingModel, workspace: Workspace) -> ElasticFrames:
    stiffness = {(row.wall, row.level): row.stiffness_kn_per_mm for row in workspace.read(FrameWall)}
    materials = workspace.read(PanelMaterial)
    return elastic_frames(
        loaded_walls(model, materials),
        loaded_lintels(model, materials),
        {row.connection: row for row in workspace.read(Connection) if row.variant == "design"},
        [(pier, stiffness[pier.key]) for pier in model.frame_piers],
        seats(model, workspace),
        presses(model),
    )


def _floors(
    model: BuildingModel, storeys: list[Storey], workspace: Workspace
) -> tuple[dict[int, FloorStiffness], Text]:
    """Every level's stiffness, or why there is none."""
    plan = model.piers_on
    rows: list[WallStiffness | FrameWall] = [*workspace.read(WallStiffness), *workspace.read(FrameWall)]
    stiffness = {(row.wall, row.level): row.stiffness_kn_per_mm for row in rows}
    for piers in plan.values():
        is_loose = instability([spring_of(pier) for pier in piers if stiffness.get(pier.key)])
        for pier in piers:
            # A frame wall that is too slender has none, and the others may do without it.
            if not stiffness.get(pier.key) and (pier.key not in stiffness or is_loose):
                return {}, _why_no_stiffness(pier)
    if (model.raised_piers or bay_seats(model)) and is_framed(model):
        elastic = _elastic(model, workspace)
        stiffness |= dict(stiffness_on_walls(elastic, storeys, stiffness, workspace))
    floors = {
        level: floor_of(piers, [stiffness[pier.key] for pier in piers], storeys[level - 1 :], workspace)
        for level, piers in plan.items()
    }
    return floors, NO_TEXT


def _why_no_stiffness(pier: Pier) -> Text:
    if isinstance(pier, FramePier) and pier.is_too_slender:
        least_mm = math.ceil(pier.height_mm / pier.greatest_aspect)
        return _TOO_SLENDER.format(wall=pier.name, level=pier.level, limit=pier.greatest_aspect, mm=least_mm)
    return _NO_STIFFNESS.format(wall=pier.name, level=pier.level)


def _centres(floor: FloorStiffness) -> Centres:
    (mass_x, mass_y), (rigidity_x, rigidity_y) = floor.mass_mm, floor.centre_mm
    return Centres(
        level=floor.level,
        mass_x_mm=mass_x,
        mass_y_mm=mass_y,
        rigidity_x_mm=rigidity_x,
        rigidity_y_mm=rigidity_y,
    )


def _check_frame_walls(designs: Sequence[DesignForce], workspace: Workspace) -> None:
    strengths = {(row.wall, row.level): row.allowable_kn for row in workspace.read(FrameWall)}
    for row in designs:
        # Zoning gives a share even to a wall that counts nothing, which then fails.
        if (allowable_kn := strengths.get((row.wall, row.level))) is not None and (
            allowable_kn or row.shear_kn
        ):
            workspace.sheet(Topic.STOREY_SHEAR, row.wall, row.level, LOAD_TITLE[row.shear_load]).check(
                "wall_shear", _WALL_SHEAR, row.shear_kn, allowable_kn, "kN", WALL_STRENGTH
            )


run = recorded(calculate)
