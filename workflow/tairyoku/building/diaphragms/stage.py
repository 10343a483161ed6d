"""The stage that checks each floor and roof as a diaphragm (水平構面)."""

from collections.abc import Iterator, Mapping, Sequence

import shapely

from tairyoku.building.diaphragms.checks import CHORD, SHEAR, DirectionChecks, Loaded, Strengths, towards
from tairyoku.building.diaphragms.free_bodies import FloorInPlane
from tairyoku.building.stage import recorded
from tairyoku.building.wall_shears import is_one_way, shears_towards
from tairyoku.codes import roof as code
from tairyoku.codes.column_ends import STANDARD_JOINTS
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Shape, polygons
from tairyoku.model.levels import LevelPlan
from tairyoku.model.projections import main_axes_deg
from tairyoku.project.base import as_text
from tairyoku.project.roof import Diaphragm
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import LOAD_TITLE, Ductility, Load, WallForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.members import CrossSection
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "床・屋根を加力方向に平行な線で切り、片側の水平力と壁の反力の釣合いから面内せん断力と曲げモーメントを求めます。"
    "地震力は面積に、風圧力は幅に分布させ、ねじれが釣り合うよう直線的に増減させます。吹抜けは切断線の長さから除きます。"
    "せん断は壁線の間の区画ごとに最大の位置を示します。継手は、外周と壁線上の引張が最大の位置にあるものとします。",
    "The floor is cut along the load, and the balance of the load and the walls on one side gives the shear and moment. "
    "An earthquake is spread over the area and wind over the width, varying linearly so that the torque balances. Voids "
    "are deducted from a cut. Shear is shown at its worst in each zone between wall lines. A splice is taken to lie where "
    "the tension in the edge or along a wall line is greatest.",
)
_NOT_GIVEN = Text("`roof.diaphragms` にこの層がありません。", "`roof.diaphragms` does not have this level.")
_NO_OUTLINE = Text(
    "層の `outline_mm` か `shears` が必要です。", "It needs the level's `outline_mm`, or `shears`."
)
_IN_PIECES = Text(
    "床・屋根がつながっていないため、一つの剛床として扱えません。",
    "The floor is in separate pieces, so it is not one rigid floor.",
)
_NO_FORCES = Text("壁の応力が求められていません。", "The wall forces were not found.")
_NO_DS = Text(
    "この層の Ds がありません。一次設計で検定するには `seismic: first_stage` とします。",
    "The level has no Ds. For first-stage forces, set `seismic: first_stage`.",
)
_ONE_DIRECTION = Text(
    "`lateral.directions_deg` に平行でない 2 方向が必要です。",
    "`lateral.directions_deg` needs two directions that are not parallel.",
)
_GIVEN_SHEARS = Text(
    "`shears` で与えたせん断力からは、外周材の引張が求められません。",
    "The shears given under `shears` do not tell the chords' tension.",
)


def calculate(model: BuildingModel, workspace: Workspace) -> None:
    roof = model.config.roof
    if not (model.config.walls or roof):
        return
    given = {int(one.level or len(model.levels)): one for one in (roof.diaphragms if roof else ())}
    allowable = {
        row.connection: row.allowable_short_kn
        for row in workspace.read(Connection)
        if row.variant == "design"
    }
    for level in model.levels:
        sheet, diaphragm = workspace.sheet(Topic.ROOF_DIAPHRAGM, level=level.number), given.get(level.number)
        if diaphragm is None:
            if level.row.build_up or level.is_top:
                sheet.not_checked("diaphragm", SHEAR, _NOT_GIVEN, code.DIAPHRAGM)
            continue
        if diaphragm.reason:
            words = Text("入力した耐力・せん断力: ", "Given strength or shear: ")
            sheet.note("override", words + as_text(diaphragm.reason))
        capacity = diaphragm.allowable_kn_per_m or 0.0
        if diaphragm.connection and diaphragm.spacing_mm:
            capacity = sheet.calc(code.seam_capacity, allowable[diaphragm.connection], diaphragm.spacing_mm)
        if diaphragm.shears:
            _check_given(sheet, diaphragm, capacity)
        elif reason := _why_impossible(level, diaphragm, workspace):
            _leave_open(sheet, reason)
        else:
            strengths = _strengths(sheet, level, diaphragm, capacity, allowable, workspace)
            _check_plan(sheet, model, level, diaphragm, strengths, workspace)


def _leave_open(sheet: Sheet, reason: Text) -> None:
    sheet.not_checked("diaphragm", SHEAR, reason, code.DIAPHRAGM)
    sheet.not_checked("chord", CHORD, reason, code.CHORDS)


def _check_given(sheet: Sheet, diaphragm: Diaphragm, capacity: float) -> None:
    for direction_deg in sorted({one.direction_deg for one in diaphragm.shears}):
        alike = (one for one in diaphragm.shears if one.direction_deg == direction_deg)
        worst, here = (
            max(alike, key=lambda one: one.shear_kn / one.length_mm),
            sheet.under(towards(direction_deg)),
        )
        flow = here.calc(code.shear_flow, worst.shear_kn, worst.length_mm)
        here.check("diaphragm", SHEAR, flow, capacity, "kN/m", code.DIAPHRAGM)
    sheet.not_checked("chord", CHORD, _GIVEN_SHEARS, code.CHORDS)


def _sheathed(level: LevelPlan) -> Shape:
    """The outline less its voids, with the seams between its zones closed."""
    zones = shapely.union_all([zone.shape for zone in level.zones]).buffer(1, join_style="mitre")
    return zones.buffer(-1, join_style="mitre").intersection(level.outline).simplify(0.01)


def _why_impossible(level: LevelPlan, diaphragm: Diaphragm, workspace: Workspace) -> Text:
    if not level.row.outline_mm:
        return _NO_OUTLINE
    if len(polygons(_sheathed(level))) != 1:
        return _IN_PIECES
    if not any(row.level == level.number for row in workspace.read(WallForce)):
        return _NO_FORCES
    has_ds = any(row.level == level.number for row in workspace.read(Ductility))
    return _NO_DS if diaphragm.seismic == "ultimate" and not has_ds else NO_TEXT


def _strengths(
    sheet: Sheet,
    level: LevelPlan,
    diaphragm: Diaphragm,
    capacity: float,
    allowable: Mapping[str, float],
    workspace: Workspace,
) -> Strengths:
    splices = {joint.name: (joint.title, joint.tension_kn) for joint in STANDARD_JOINTS}
    splices |= {name: (Text.same(name), force_kn) for name, force_kn in allowable.items()}
    timber = code.LEAST_CHORD
    for row in workspace.read(CrossSection):
        if row.section == diaphragm.chord_section:
            timber = row.ft_n_per_mm2, row.width_mm, row.depth_mm
    splice = splices.get(diaphragm.splice or "")
    chord_kn = sheet.calc(code.chord_capacity, *timber) if splice else 0.0
    is_given = bool(diaphragm.chord_section)
    return Strengths(capacity, level.roof, diaphragm.roof_allowable_kn_per_m, splice, chord_kn, is_given)


def _check_plan(
    sheet: Sheet,
    model: BuildingModel,
    level: LevelPlan,
    diaphragm: Diaphragm,
    strengths: Strengths,
    workspace: Workspace,
) -> None:
    workspace.sheet(Topic.ROOF_DIAPHRAGM).note("method", _METHOD)
    factors: dict[Load, float] = {
        "seismic": _seismic_factor(sheet, level.number, diaphragm, workspace),
        "wind": 1.0,
    }
    given = "directions_deg" in diaphragm.model_fields_set
    seams = diaphragm.directions_deg if given else main_axes_deg(model.piers)
    forces = workspace.read(WallForce)
    # Shear on a seam equals that across it, so a load at right angles loads it too.
    for direction_deg in sorted({round(angle + turn, 6) % 180 for angle in seams for turn in (0, 90)}):
        loads = list(_loads(model, level, direction_deg, factors, forces))
        if not any(one.load == "seismic" for one in loads):
            _leave_open(sheet.under(towards(direction_deg)), _ONE_DIRECTION)
            continue
        checks = DirectionChecks(sheet, direction_deg, loads, strengths, model.place)
        checks.check_zones([one.line for one in model.wall_lines[level.number]])
        checks.check_chords()
        checks.check_collectors()


def _seismic_factor(sheet: Sheet, number: int, diaphragm: Diaphragm, workspace: Workspace) -> float:
    storeys = {row.level: row for row in workspace.read(Storey)}
    storey, above, factor = storeys[number], storeys.get(number + 1), 1.0
    if diaphragm.seismic == "ultimate":
        ds = next(row.ds for row in workspace.read(Ductility) if row.level == number)
        factor = sheet.calc(code.ultimate_factor, ds, storey.qud_kn, storey.seismic_shear_kn)
    if above and storey.seismic_shear_kn > above.seismic_shear_kn:
        factor *= sheet.calc(
            code.floor_factor,
            storey.seismic_shear_kn,
            storey.carried_kn,
            storey.weight_kn,
            above.seismic_shear_kn,
        )
    return factor


def _loads(
    model: BuildingModel,
    level: LevelPlan,
    direction_deg: float,
    factors: Mapping[Load, float],
    forces: Sequence[WallForce],
) -> Iterator[Loaded]:
    """The walls below take force from the floor, and those above put theirs on it."""
    piers, number = {pier.key: pier for pier in model.piers}, level.number
    for load in LOAD_TITLE:
        rows = [row for row in forces if row.load == load and row.level in (number, number + 1)]
        for sense in (1, -1) if is_one_way(rows) else (1,):
            if not (shears := shears_towards(rows, direction_deg + 90 * (1 - sense))):
                continue
            pushes = [
                (piers[key].line, sense * (shear if key[1] == number else -shear))
                for key, shear in shears.items()
            ]
            floor = FloorInPlane(_sheathed(level), pushes, direction_deg, by_width=load == "wind")
            yield Loaded(load, floor, traced(factors[load], rows, level.row.outline_mm))


run = recorded(calculate)
