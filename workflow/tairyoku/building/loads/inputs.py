"""The levels as given, for the report, and what looks amiss in them."""

import shapely

from tairyoku.model.building import BuildingModel
from tairyoku.tables.loads import LevelInput
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_LEVELS = Text(
    "層は壁の一段とその上端の床・屋根で、基礎の上を 1 とします。平面角度は X 軸から反時計回りです。",
    "A level is a tier of walls with the floor or roof on top; level 1 stands on the foundation. Plan angles run "
    "counter-clockwise from X.",
)
_PIERS = Text(
    "開口のある壁は、開口の脇の袖壁を耐力壁とします。垂れ壁・腰壁は入力したものだけを考慮し、その重量は両側の袖壁に加えます。",
    "The piers of a wall with openings are its shear walls. Only the lintels and spandrels that are given count, and "
    "their weight is added to the piers beside them.",
)
_OUTSIDE = Text(
    "{names} は、この層の上端の外形から {reach:g} mm 以上外にあります。外形の外の床・屋根・外壁は荷重に含まれません。",
    "More than {reach:g} mm outside the outline on top of this level: {names}. No floor, roof or outer wall "
    "beyond the outline is weighed.",
)
_OUTSIDE_MM = 500


def level_rows(model: BuildingModel, workspace: Workspace) -> list[LevelInput]:
    sheet = workspace.sheet(Topic.GEOMETRY)
    sheet.note("method", _LEVELS)
    if model.config.walls:
        sheet.note("method", _PIERS)
    _warn_of_what_is_outside(model, workspace)
    return [
        LevelInput(
            level=level.number,
            storey=level.storey,
            height_mm=level.height_mm,
            top_mm=model.config.base_height_mm + level.top_mm,
            area_m2=level.area_m2,
            build_up=level.row.build_up,
            outline_x_mm=tuple(x for x, _ in level.row.outline_mm),
            outline_y_mm=tuple(y for _, y in level.row.outline_mm),
        )
        for level in model.levels
    ]


def _warn_of_what_is_outside(model: BuildingModel, workspace: Workspace) -> None:
    """A floor should reach the walls and columns under it, and those that stand on it."""
    places = [(one.row, one.row.levels[-1]) for one in model.piers] + [
        (one.row, one.level) for one in model.posts
    ]
    for level in model.levels:
        if not (level.row.outline_mm and level.has_floor):
            continue
        number, shape = level.number, level.outline
        names = {
            one.name
            for one, top in places
            if number in (one.level - 1, top)
            and shape.distance(shapely.Point(one.x_mm, one.y_mm)) > _OUTSIDE_MM
        }
        if names:
            workspace.sheet(Topic.GEOMETRY, level=number).note(
                "warning", _OUTSIDE.format(names=", ".join(sorted(names)), reach=_OUTSIDE_MM)
            )
