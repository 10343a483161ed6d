"""Levels, walls and columns: the model that every building stage shares."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated, Literal

from tairyoku.errors import Problem
from tairyoku.project.base import (
    Count,
    Model,
    Name,
    NonNegative,
    Number,
    Point,
    Positive,
    Prose,
    refers_to,
    setting,
)
from tairyoku.project.polygons import is_simple_polygon
from tairyoku.text import Text

if TYPE_CHECKING:
    from tairyoku.project.building import Building

COLUMN_REACH_MM = 60.0
"""What is this near to the centre of a column, about half its width, is at that column."""

# Anything smaller was written in metres or centimetres.
_LEAST_HEIGHT_MM = 500
_LEAST_EXTENT_MM = 500

BuildUpName = Annotated[Name, refers_to("build_ups")]


class PointLoad(Model):
    name: Name = setting(..., "名称", "What it is")
    weight_kn: Positive = setting(..., "重量", "Weight")
    x_mm: Number = setting(..., "X 座標", "X")
    y_mm: Number = setting(..., "Y 座標", "Y")


class Level(Model):
    """A tier of walls and the floor or roof on top of it. Level 1 stands on the foundation."""

    height_mm: Positive = setting(..., "層の高さ", "Height of the level")
    storey: Count | None = setting(None, "階", "Storey, where one storey has several tiers of panels")
    outline_mm: list[Point] = setting([], "上端の床・屋根の外形", "Outline of the floor or roof on top")
    build_up: BuildUpName | None = setting(
        None, "上端の床・屋根の構成", "Build-up of the floor or roof on top"
    )
    weight_kn: Positive | None = setting(None, "地震力算定用重量", "Seismic weight, instead of the take-off")
    centre_of_mass_mm: Point | None = setting(None, "重心", "Centre of that weight, instead of the take-off")
    reason: Prose | None = setting(None, "重量・重心の根拠", "Where a declared weight or centre comes from")
    area_m2: Positive | None = setting(None, "上端の床・屋根の面積", "Area on top, where there is no outline")
    roof_build_up: BuildUpName | None = setting(
        None, "上に層がない部分の構成", "Build-up of the part with no level above, where it differs"
    )
    outer_wall: BuildUpName | None = setting(None, "外壁の構成", "Build-up of the wall along the outline")
    point_loads: list[PointLoad] = setting([], "上端の集中荷重", "Further dead loads on top, such as a tank")
    roof_slope_deg: NonNegative = setting(0.0, "屋根勾配", "Slope of the part with no level above", lt=90)
    roof_rise_mm: NonNegative | None = setting(
        None, "上端から棟までの高さ", "From the top to the ridge, instead of a gable over the narrower side"
    )
    wind_area_x_m2: NonNegative | None = setting(
        None,
        "上端が受ける X 方向の見付面積",
        "Area facing wind along X that loads the top, instead of the outline's",
    )
    wind_area_y_m2: NonNegative | None = setting(
        None,
        "上端が受ける Y 方向の見付面積",
        "Area facing wind along Y that loads the top, instead of the outline's",
    )

    def problems(self, root: "Building") -> Iterator[Problem]:
        if self.height_mm < _LEAST_HEIGHT_MM:
            yield _not_in_mm(self, "height_mm", _LEAST_HEIGHT_MM)
        if self.outline_mm and not is_simple_polygon(self.outline_mm):
            yield self.problem(
                "outline_mm",
                Text(
                    "外形が交差しているか、面積がありません。", "The outline crosses itself or has no area."
                ),
                Text(
                    "3 点以上の頂点を外周に沿った順に並べてください。",
                    "List three or more corners in order around it.",
                ),
            )
        elif self.outline_mm and all(
            math.dist(self.outline_mm[0], one) < _LEAST_EXTENT_MM for one in self.outline_mm
        ):
            yield _not_in_mm(self, "outline_mm", _LEAST_EXTENT_MM)
        if self.outline_mm and self.area_m2 is not None:
            yield self.problem(
                "area_m2",
                Text("面積は外形から求めます。", "The area follows from the outline."),
                Text("`area_m2` を消してください。", "Remove `area_m2`."),
            )
        if self.outer_wall and not self.outline_mm:
            yield self.problem(
                "outer_wall",
                Text("外壁の長さが分かりません。", "The outer wall's length is not known."),
                Text("`outline_mm` を書いてください。", "Give `outline_mm`."),
            )
        storeys = [0, *storey_numbers(root.levels)]
        index = next(index for index, level in enumerate(root.levels) if level is self)
        if storeys[index + 1] - storeys[index] not in (0, 1):
            yield self.problem(
                "storey",
                Text(
                    "階の番号が下の層から続いていません。",
                    "The storey does not follow that of the level below.",
                ),
                Text(
                    "1 から始め、下の層と同じか 1 大きい番号にしてください。",
                    "Start at 1; then repeat the number or add 1.",
                ),
            )


def storey_numbers(levels: Sequence[Level]) -> list[int]:
    """The storey of each level. A level that names none starts the next."""
    numbers = [0]
    for level in levels:
        numbers.append(level.storey or numbers[-1] + 1)
    return numbers[1:]


class Wall(Model):
    """One panel or bay. Rows of the same name stand on each other and form one wall."""

    name: Name = setting(..., "壁の符号", "Wall name")
    level: Count = setting(..., "層", "Level on which it stands")
    top_level: Count | None = setting(
        None, "通しパネルの上端の層", "Last level of a panel that spans several"
    )
    type: Annotated[Name, refers_to("wall_types")] = setting(..., "壁の種類", "Wall type")
    x_mm: Number = setting(..., "中心の X 座標", "X of its centre")
    y_mm: Number = setting(..., "中心の Y 座標", "Y of its centre")
    angle_deg: Number = setting(..., "平面角度", "Plan angle, counter-clockwise from X")
    length_mm: Positive = setting(..., "長さ", "Length")
    height_mm: Positive | None = setting(None, "高さ", "Height, where it differs from that of its levels")
    tributary_area_m2: NonNegative | None = setting(
        None, "水平力の負担面積", "Tributary area for lateral load"
    )
    brace_top: Literal["start", "end"] | None = setting(
        None, "片筋かいの上端の側", "End of the wall, along its angle, at which a single brace has its top"
    )

    @property
    def ends_mm(self) -> tuple[Point, Point]:
        """Its start and its end, along its angle."""
        angle = math.radians(self.angle_deg)
        dx, dy = self.length_mm / 2 * math.cos(angle), self.length_mm / 2 * math.sin(angle)
        return (self.x_mm - dx, self.y_mm - dy), (self.x_mm + dx, self.y_mm + dy)

    def height_in(self, levels: Sequence[Level]) -> float:
        return self.height_mm or sum(levels[number - 1].height_mm for number in self.levels)

    @property
    def levels(self) -> range:
        return range(self.level, (self.top_level or self.level) + 1)

    def problems(self, root: "Building") -> Iterator[Problem]:
        if not self.levels or self.levels[-1] > len(root.levels):
            yield _no_such_level(self, "top_level" if self.top_level else "level", root)
        if self.height_mm and self.height_mm < _LEAST_HEIGHT_MM:
            yield _not_in_mm(self, "height_mm", _LEAST_HEIGHT_MM)


class Column(Model):
    """A post-and-beam column on one level."""

    name: Name = setting(..., "柱の符号", "Column name")
    level: Count = setting(..., "層", "Level")
    x_mm: Number = setting(..., "X 座標", "X")
    y_mm: Number = setting(..., "Y 座標", "Y")
    corner: bool | None = setting(
        None, "出隅の柱", "Whether it is at an outer corner, instead of the plan's answer"
    )
    joint: Name | None = setting(
        None, "柱頭・柱脚の接合部", "Joint to check, instead of the lightest adequate one"
    )

    def problems(self, root: "Building") -> Iterator[Problem]:
        if self.level > len(root.levels):
            yield _no_such_level(self, "level", root)


def _not_in_mm(element: Model, field: str, least_mm: float) -> Problem:
    return element.problem(
        field,
        Text("寸法が {least:g} mm 未満です。", "It measures less than {least:g} mm.").format(least=least_mm),
        Text("m や cm ではなく mm で書いてください。", "Write it in mm, not in m or cm."),
    )


def _no_such_level(element: Model, field: str, root: "Building") -> Problem:
    return element.problem(
        field,
        Text("この層はありません（層の数は {n}）。", "There is no such level; there are {n}.").format(
            n=len(root.levels)
        ),
        Text("`levels` に追加するか、番号を直してください。", "Add it to `levels`, or correct the number."),
    )
