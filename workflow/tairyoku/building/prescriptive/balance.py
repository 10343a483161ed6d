"""The balance of each storey's walls by its outer quarters (四分割法), or else by its eccentricity."""

from collections.abc import Sequence
from dataclasses import replace

import shapely

from tairyoku.building.prescriptive.demands import StoreyLoad, legal_c0
from tairyoku.building.prescriptive.quantity import provided_cm
from tairyoku.codes import storey_criteria
from tairyoku.codes import wall_quantity as code
from tairyoku.codes.frame_walls import GREATEST_MULTIPLIER
from tairyoku.mechanics.rigid_floor import RigidFloor, WallSpring, instability
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Shape, polygons
from tairyoku.model.projections import Quarter, beyond_upper_walls, quarters
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.prescriptive import CountedWall, QuarterWalls, WallDemand, direction_title
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.functions import dot
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "各階の両端から 1/4 の部分について、耐力壁の充足率がともに 1 を超えるか、壁率比が 0.5 以上であることを確かめます。"
    "上に階のない側端部分には平屋の値を用います。満たさない方向は、偏心率 0.3 以下で代えられます。",
    "In the outer quarter on each side of a storey, the shear walls' sufficiencies must both exceed 1, or their ratio reach "
    "0.5. A quarter with no storey above takes the value of a single storey. An eccentricity of at most 0.3 may stand instead.",
)
_BY_ECCENTRICITY = Text("偏心率の検定で代えます。", "The check of eccentricity stands instead.")
_UNCAPPED = Text("・上限前の倍率", ", uncapped multipliers")
_BOTH = Text("両側の充足率（1 を超える）", "Sufficiency of both quarters (above 1)")
_RATIO = Text("壁率比（0.5 以上）", "Ratio of the quarters (0.5 or more)")


def check_balance(
    model: BuildingModel,
    loads: Sequence[StoreyLoad],
    demand: WallDemand,
    direction_deg: float,
    walls: Sequence[CountedWall],
    workspace: Workspace,
    *,
    binds: bool,
) -> list[QuarterWalls]:
    """`walls` are the shear walls of the demand's level. Unless it `binds`, the outcome is for reference."""
    workspace.sheet(Topic.WALL_BALANCE).note("method", _METHOD)
    sheet = workspace.sheet(Topic.WALL_BALANCE, "", demand.level, direction_title(direction_deg))
    frames = {row.wall: row for row in workspace.read(FrameWall) if row.level == demand.level}
    uncapped = [
        replace(wall, quantity_cm=frames[wall.wall].multiplier * wall.length_mm / 10)
        if wall.multiplier > GREATEST_MULTIPLIER - 1e-6
        else wall
        for wall in walls
    ]
    variants = [(sheet, walls)]
    if any(one.quantity_cm > wall.quantity_cm + 1e-6 for one, wall in zip(uncapped, walls, strict=True)):
        variants.append((sheet.under(sheet.case + _UNCAPPED), uncapped))
    sides = quarters(model.enclosures[demand.level], direction_deg)
    found = [
        [
            _side(model, loads, demand, direction_deg, number, quarter, some, here)
            for number, quarter in enumerate(sides, 1)
        ]
        for here, some in variants
    ]
    outcomes = [_outcome(here, rows) for (here, _), rows in zip(variants, found, strict=True)]
    if binds and any(least > value for _, least, value in outcomes):
        eccentricity = _eccentricity(sheet, loads[demand.level - 1 :], direction_deg, walls, frames)
        limit = storey_criteria.FRAME_ECCENTRICITY_LIMIT
        binds = eccentricity is None or eccentricity > limit
        if eccentricity is not None:
            title = Text("偏心率", "Eccentricity ratio")
            sheet.check("wall_eccentricity", title, eccentricity, limit, "", code.QUARTERS, reference=binds)
    for (here, _), (title, least, value) in zip(variants, outcomes, strict=True):
        remark = NO_TEXT if binds else _BY_ECCENTRICITY
        here.check("quarters", title, least, value, "", code.QUARTERS, reference=not binds, remark=remark)
    return found[0]


def _outcome(sheet: Sheet, sides: Sequence[QuarterWalls]) -> tuple[Text, float, float]:
    """Returns what is checked, its least value and its own."""
    first, second = (side.sufficiency for side in sides)
    if min(first, second) > 1:
        return _BOTH, 1.0, min(first, second)
    ratio = sheet.calc(code.quarter_ratio, first, second)
    # A ratio that is a half on paper must not fail by binary rounding.
    return _RATIO, code.LEAST_QUARTER_RATIO, traced(round(ratio, 9), ratio)


def _side(
    model: BuildingModel,
    loads: Sequence[StoreyLoad],
    demand: WallDemand,
    direction_deg: float,
    number: int,
    quarter: Quarter,
    walls: Sequence[CountedWall],
    sheet: Sheet,
) -> QuarterWalls:
    sheet = sheet.under(sheet.case + Text("・側 {n}", ", side {n}").format(n=number))
    area_m2 = traced(quarter.shape.area / 1e6, demand.floor_m2)
    per_area = _single_storey(model, loads[demand.level - 1], quarter.shape, sheet) or demand.lw_cm_per_m2
    within_cm = provided_cm(
        sheet, [wall for wall in walls if quarter.holds((wall.x_mm, wall.y_mm))], direction_deg
    )
    xs, ys = zip(
        *(corner for part in polygons(quarter.shape) for corner in part.exterior.coords), strict=True
    )
    return QuarterWalls(
        level=demand.level,
        direction_deg=direction_deg,
        side=number,
        area_m2=area_m2,
        lw_cm_per_m2=per_area,
        provided_cm=within_cm,
        sufficiency=sheet.calc(code.sufficiency, within_cm, per_area, area_m2),
        x_mm=xs,
        y_mm=ys,
    )


def _single_storey(model: BuildingModel, load: StoreyLoad, shape: Shape, sheet: Sheet) -> float | None:
    """Returns Lw of the level's lower roof and half its walls, where no storey stands over the shape."""
    level = load.parts.level
    above = shapely.union_all([model.enclosures[one.number] for one in model.levels[level.number :]])
    if level.is_top or level.row.weight_kn or shape.intersection(above).area > 1e-4 * shape.area:
        return None
    open_m2 = model.enclosures[level.number].difference(above).area / 1e6
    roofs_kn = sum(
        one.total.seismic(heavy_snow=False) for one in load.parts.surfaces if one.zone.kind != "floor"
    )
    if not roofs_kn or not level.roof_area_m2:
        return None
    roofs_kn *= max(beyond_upper_walls(model, level.number).area / 1e6 / level.roof_area_m2, 1.0)
    walls_kn = load.parts.outer_wall_kn / 2 * open_m2 / load.floor_m2
    return sheet.calc(code.wall_per_area, 1.0, legal_c0(model), roofs_kn + walls_kn, open_m2)


def _eccentricity(
    sheet: Sheet,
    carried: Sequence[StoreyLoad],
    direction_deg: float,
    walls: Sequence[CountedWall],
    frames: dict[str, FrameWall],
) -> float | None:
    springs = [
        WallSpring(wall.x_mm, wall.y_mm, wall.angle_deg, stiffness)
        for wall in walls
        if (stiffness := frames[wall.wall].stiffness_kn_per_mm)
    ]
    if instability(springs):
        return None
    floor, weights = RigidFloor(springs), [load.storey.weight_kn for load in carried]
    mass_x = dot(weights, [load.storey.mass_x_mm for load in carried]) / sum(weights)
    mass_y = dot(weights, [load.storey.mass_y_mm for load in carried]) / sum(weights)
    stiffness = sheet.calc(
        storey_criteria.directional_stiffness, floor.kxx, floor.kxy, floor.kyy, direction_deg
    )
    distance_mm = sheet.calc(
        storey_criteria.eccentric_distance,
        mass_x,
        mass_y,
        floor.centre_x_mm,
        floor.centre_y_mm,
        direction_deg,
    )
    radius_mm = sheet.calc(storey_criteria.elastic_radius, floor.torsion_knmm, stiffness)
    return sheet.calc(storey_criteria.eccentricity_ratio, distance_mm, radius_mm)
