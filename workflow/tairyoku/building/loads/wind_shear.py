"""Storey shears from the wind on the building's faces."""

import math
from collections.abc import Sequence
from itertools import pairwise

import shapely

from tairyoku.codes import wind as code
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import Line
from tairyoku.model.levels import LevelPlan
from tairyoku.tables.loads import Climate
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

AXES = (Text("X 方向", "along X"), Text("Y 方向", "along Y"))
# A little under cos 45°, so that a face at just that angle counts for both axes.
_HALF_A_RIGHT_ANGLE = 0.707

_TITLE = Text("風による層せん断力", "Wind storey shear")
_NO_WIND = Text("`wind` がありません。", "`wind` is not given.")
_NO_AREA = Text(
    "見付面積が分かりません。各層に `outline_mm`、または `wind_area_x_m2` と `wind_area_y_m2` を書いてください。",
    "The area facing the wind is not known. Give each level `outline_mm`, or `wind_area_x_m2` and `wind_area_y_m2`.",
)
_METHOD = Text(
    "各層の上端は、その層の上半分と上の層の下半分、および屋根の見付面積を受けます。屋根は棟までの高さの長方形とし、"
    "壁面の風力係数を用います。kz はその範囲の最も高い位置の値、見付面積を直接入力した層では H での値です。",
    "The top of a level takes the wind on its upper half, on the lower half of the next level and on its roof. "
    "A roof counts as a wall as high as its ridge. kz is that of the highest point, and that of H for a declared area.",
)
_PLANES = Text(
    "`roofs` のある層では、長方形に代えて屋根と妻壁の立面の面積を加えます。",
    "Where a level has `roofs`, their elevation with the gables is added instead of that rectangle.",
)
_DECLARED = Text(
    "見付面積 {area:g} m² は直接入力です。", "The area of {area:g} m² facing the wind is declared."
)
_ASKEW = Text(
    "平面が X・Y 軸に対して傾いています。面に直角な風を下回らないよう、見付幅は面の幅を傾きの cos で除した値以上とします。",
    "The plan is askew to X and Y. So that wind square on a face is covered, the width is at least that of the face "
    "over the cosine of its angle to the axis.",
)


def wind_shears(model: BuildingModel, climate: Climate, workspace: Workspace) -> list[list[float] | None]:
    """Along X and along Y, for each level; `None` where they cannot be had."""
    sheet, q, height = (
        workspace.sheet(Topic.WIND),
        climate.velocity_pressure_n_per_m2,
        climate.reference_height_mm,
    )
    if model.config.wind is None or q is None or height is None:
        sheet.not_checked("wind_shear", _TITLE, _NO_WIND, code.WIND)
        return [None, None]
    terrain, levels = code.TERRAINS[model.config.wind.roughness], model.levels
    shears: list[list[float] | None] = []
    for axis, case in enumerate(AXES):
        if not all(_is_known(levels, index, axis) for index in range(len(levels))):
            sheet.under(case).not_checked("wind_shear", _TITLE, _NO_AREA, code.WIND)
            shears.append(None)
            continue
        sheet.note("method", _METHOD)
        sheets = [workspace.sheet(Topic.WIND, level=index + 1, case=case) for index in range(len(levels))]
        forces, top = [], model.config.base_height_mm
        for index, (level, here) in enumerate(zip(levels, sheets, strict=True)):
            top += level.height_mm
            area, z = _declared_area(level, axis), height
            if area is None:
                area, reach = _area_taken_off(levels, index, axis, here)
                z = top + reach
            else:
                here.note("override", _DECLARED.format(area=area))
            kz = here.calc(code.height_factor, z / 1e3, height / 1e3, terrain.zb_m, terrain.exponent)
            forces.append(here.calc(code.wind_force, here.calc(code.frame_pressure, q, kz), area))
        shears.append([here.calc(code.wind_shear, forces[index:]) for index, here in enumerate(sheets)])
    return shears


def _declared_area(level: LevelPlan, axis: int) -> float | None:
    return (level.row.wind_area_x_m2, level.row.wind_area_y_m2)[axis]


def _is_known(levels: Sequence[LevelPlan], index: int, axis: int) -> bool:
    declared = _declared_area(levels[index], axis) is not None
    return declared or all(level.row.outline_mm for level in levels[index : index + 2])


def _width_mm(level: LevelPlan, axis: int) -> float:
    return max(_projected_mm(level, axis), _square_on_mm(level, axis), key=lambda width: round(width, 3))


def _projected_mm(level: LevelPlan, axis: int) -> float:
    across = [point[1 - axis] for point in level.row.outline_mm]
    return max(across) - min(across)


def _square_on_mm(level: LevelPlan, axis: int) -> float:
    """The width whose wind along the axis has, square on the nearest face, the force of a wind on that face."""
    widths = [0.0]
    for start, end in pairwise(level.outline.oriented_envelope.exterior.coords):
        face, across = math.dist(start, end), abs(end[1 - axis] - start[1 - axis])
        if across > _HALF_A_RIGHT_ANGLE * face:
            widths.append(face**2 / across)
    return traced(max(widths), level.row.outline_mm)


def _roof_m2(level: LevelPlan, above: LevelPlan | None, axis: int) -> float:
    across = Line.towards(90 - 90 * axis)
    seen = shapely.union_all([roof.elevation(across) for roof in level.roofs])
    for one, height_mm in ((level, -level.height_mm), *([(above, above.height_mm)] if above else ())):
        start, _, end, _ = across.local_shape(one.outline).bounds
        seen = seen.difference(shapely.box(start, 0, end, height_mm))
    return float(seen.area / 1e6 * _width_mm(level, axis) / _projected_mm(level, axis))


def _area_taken_off(levels: Sequence[LevelPlan], index: int, axis: int, sheet: Sheet) -> tuple[float, float]:
    """The area that loads the top of a level, and how far it reaches above that top."""
    level, rise = levels[index], levels[index].roof_rise_mm
    above = levels[index + 1] if index + 1 < len(levels) else None
    width_above, height_above = (_width_mm(above, axis), above.height_mm) if above else (0.0, 0.0)
    if _width_mm(level, axis) > _projected_mm(level, axis) + 1:
        sheet.ledger.sheet(Topic.WIND).note("method", _ASKEW)
    if level.roofs:
        sheet.ledger.sheet(Topic.WIND).note("method", _PLANES)
        walls_m2 = sheet.calc(
            code.wind_area, _width_mm(level, axis), level.height_mm, width_above, height_above, 0
        )
        roof_m2 = sheet.result(
            "roof_wind_area",
            Text("屋根の見付面積", "Area of the roof facing the wind"),
            "A_r",
            _roof_m2(level, above, axis),
            "m²",
            code.WIND,
            method=Text(
                "屋根と妻壁の立面のうち壁と重ならない部分",
                "The elevation of the roof and gables, beyond the walls",
            ),
            inputs=[level.row.outline_mm, level.row.roofs],
        )
        return walls_m2 + roof_m2, max(rise, height_above / 2)
    area = sheet.calc(
        code.wind_area, _width_mm(level, axis), level.height_mm, width_above, height_above, rise
    )
    return area, max(rise, height_above / 2)
