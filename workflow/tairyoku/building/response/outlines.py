"""The walls and floors as the report draws them in motion."""

from collections.abc import Iterator

import shapely

from tairyoku.model.building import BuildingModel
from tairyoku.model.walls import Pier
from tairyoku.tables.response import Outline


def outlines_of(model: BuildingModel) -> Iterator[Outline]:
    """A floor without an outline is drawn round its walls."""
    piers: list[Pier] = [*model.clt_piers, *model.frame_piers]
    for level in model.levels:
        number, foot_mm, top_mm = level.number, float(level.foot_mm), float(level.top_mm)
        ends = {pier.name: (pier.line.at(0), pier.line.at(1)) for pier in piers if pier.level == number}
        for name, points in ends.items():
            x_mm, y_mm = zip(*((float(x), float(y)) for x, y in points), strict=True)
            yield Outline(
                wall=name,
                below=number - 1,
                above=number,
                foot_mm=foot_mm,
                head_mm=top_mm,
                x_mm=x_mm,
                y_mm=y_mm,
            )
        hull = shapely.MultiPoint([point for points in ends.values() for point in points]).convex_hull
        x_mm, y_mm = zip(*shapely.get_coordinates(level.outline or hull)[:-1].tolist(), strict=True)
        for floor, z_mm in [(0, 0.0)] * (number == 1) + [(number, top_mm)]:
            yield Outline(
                wall=None, below=floor, above=floor, foot_mm=z_mm, head_mm=z_mm, x_mm=x_mm, y_mm=y_mm
            )
