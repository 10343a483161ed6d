"""The levels and walls as given, for the report."""

from itertools import accumulate

from tairyoku.building.loads.plan import area_m2
from tairyoku.project.building import Building
from tairyoku.project.geometry import storey_numbers
from tairyoku.tables.loads import LevelInput, WallInput
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_LEVELS = Text(
    "層は壁の一段とその上端の床・屋根で、基礎の上を 1 とします。平面角度は X 軸から反時計回りです。",
    "A level is a tier of walls with the floor or roof on top; level 1 stands on the foundation. Plan angles run "
    "counter-clockwise from X.",
)
_PIERS = Text(
    "開口のある壁は、開口の脇の袖壁だけを耐力壁として入力します。垂れ壁・腰壁の耐力と剛性、およびそれらが袖壁に"
    "及ぼす応力は計算しません。",
    "A wall with openings is entered as its piers. The strength and stiffness of lintels and spandrels, and the "
    "forces that they put on the piers, are not calculated.",
)


def write_inputs(building: Building, workspace: Workspace) -> None:
    levels, sheet = building.levels, workspace.sheet(Topic.GEOMETRY)
    sheet.note("method", _LEVELS)
    if building.walls:
        sheet.note("method", _PIERS)
    tops = accumulate(level.height_mm for level in levels)
    workspace.write(
        LevelInput,
        (
            LevelInput(
                level=index + 1,
                storey=storey,
                height_mm=level.height_mm,
                top_mm=building.base_height_mm + top,
                area_m2=area_m2(level),
                build_up=level.build_up,
                outline_x_mm=tuple(x for x, _ in level.outline_mm),
                outline_y_mm=tuple(y for _, y in level.outline_mm),
            )
            for index, (level, storey, top) in enumerate(
                zip(levels, storey_numbers(levels), tops, strict=True)
            )
        ),
    )
    workspace.write(
        WallInput,
        (
            WallInput(
                wall=wall.name,
                level=wall.level,
                top_level=wall.levels[-1],
                type=wall.type,
                x_mm=wall.x_mm,
                y_mm=wall.y_mm,
                angle_deg=wall.angle_deg,
                length_mm=wall.length_mm,
                height_mm=wall.height_in(levels),
            )
            for wall in sorted(building.walls, key=lambda wall: (wall.level, wall.name))
        ),
    )
