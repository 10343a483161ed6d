"""Levels, walls and columns, as the config gives them."""

import math
from typing import Annotated, ClassVar, Literal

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
from tairyoku.project.grid import At, NamedAt, Place, Upwards, WallEnds, WallUpwards

BuildUpName = Annotated[Name, refers_to("build_ups")]


class PointLoad(Model):
    shorthands: ClassVar = (At,)
    name: Name = setting(..., "名称", "What it is")
    weight_kn: Positive = setting(..., "重量", "Weight")
    x_mm: Number = setting(..., "X 座標", "X")
    y_mm: Number = setting(..., "Y 座標", "Y")


class LevelZone(Model):
    """A part of the floor or roof on top of a level that differs from the rest."""

    name: Name = setting(..., "名称", "What it is")
    kind: Literal["void", "balcony"] | None = setting(
        None,
        "吹抜け・階段、またはバルコニー",
        "A void or stairwell, or a balcony; otherwise only its build-up differs",
    )
    outline_mm: list[Place] = setting(..., "範囲", "Outline; that of a balcony may lie outside the level's")
    build_up: BuildUpName | None = setting(None, "構成（吹抜けにはなし）", "Build-up; a void has none")


class RoofShape(Model):
    """A gable (切妻), hip (寄棟) or shed (片流れ) roof on top of a level."""

    shape: Literal["gable", "hip", "shed"] = setting(..., "屋根の形", "Shape")
    slope_deg: float = setting(..., "勾配（4 寸は 21.8）", "Slope; 4 in 10 is 21.8", ge=1, le=75)
    eaves_mm: float = setting(
        ..., "軒・けらばの出（壁芯から水平に）", "Eaves and verges, in plan from the wall line", ge=0, le=5000
    )
    fall_deg: Number | None = setting(
        None,
        "水下の向きの平面角度",
        "Plan angle towards which it falls; a gable's is otherwise across its narrower side",
    )
    outline_mm: list[Place] = setting([], "覆う範囲の壁芯", "Wall line that it covers; otherwise the level's")
    thickness_mm: float = setting(
        150.0,
        "軒桁の上端から屋根面まで",
        "From the top of the level to the roofing, at the wall line",
        ge=0,
        le=2000,
    )


class Openings(Model):
    """The windows and doors of a level's outer wall, for its weight."""

    area_m2: Positive = setting(..., "開口の面積の合計", "Their whole area")
    build_up: BuildUpName = setting(..., "建具の構成", "Build-up of the windows and doors")


class Level(Model):
    """A tier of walls and the floor or roof on top of it. Level 1 stands on the foundation."""

    height_mm: Positive = setting(..., "層の高さ", "Height of the level")
    storey: Count | None = setting(None, "階", "Storey, where one storey has several tiers of panels")
    outline_mm: list[Place] = setting([], "上端の床・屋根の外形", "Outline of the floor or roof on top")
    build_up: BuildUpName | None = setting(
        None, "上端の床・屋根の構成", "Build-up of the floor or roof on top"
    )
    weight_kn: Positive | None = setting(None, "地震力算定用重量", "Seismic weight, instead of the take-off")
    centre_of_mass_mm: Point | None = setting(None, "重心", "Centre of that weight, instead of the take-off")
    reason: Prose | None = setting(
        None, "重量・重心・見付面積の根拠", "Where a declared weight, centre or wind area comes from"
    )
    area_m2: Positive | None = setting(None, "上端の床・屋根の面積", "Area on top, where there is no outline")
    roof_build_up: BuildUpName | None = setting(
        None, "上に層がない部分の構成", "Build-up of the part with no level above, where it differs"
    )
    outer_wall: BuildUpName | None = setting(None, "外壁の構成", "Build-up of the outer wall")
    outer_wall_mm: list[Place] = setting(
        [],
        "外壁の通り（省略時は外形から軒の出・バルコニーを除く）",
        "Line of the outer wall; otherwise the outline less its overhangs",
    )
    openings: Openings | None = setting(None, "外壁の開口", "Openings in the outer wall")
    zones: list[LevelZone] = setting(
        [], "吹抜け・バルコニー・構成の違う部分", "Voids, balconies, and parts with a build-up of their own"
    )
    roofs: list[RoofShape] = setting([], "上に層がない部分の屋根", "Roofs over the part with no level above")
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


class Wall(Model):
    """One panel or bay. Rows of the same name stand on each other and form one wall."""

    shorthands: ClassVar = (WallEnds, WallUpwards)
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
    def levels(self) -> range:
        return range(self.level, (self.top_level or self.level) + 1)

    def point_at(self, along_mm: float) -> Point:
        """Returns the point at this distance from its start."""
        angle, from_centre = math.radians(self.angle_deg), along_mm - self.length_mm / 2
        x, y = self.x_mm + from_centre * math.cos(angle), self.y_mm + from_centre * math.sin(angle)
        return round(x, 6) + 0.0, round(y, 6) + 0.0

    def along_mm(self, point: Point) -> float:
        """Returns the distance from its start to the foot of a point."""
        angle, dx, dy = math.radians(self.angle_deg), point[0] - self.x_mm, point[1] - self.y_mm
        return self.length_mm / 2 + dx * math.cos(angle) + dy * math.sin(angle)


class Column(Model):
    """A post-and-beam column on one level, or a through column (通し柱) over several."""

    shorthands: ClassVar = (NamedAt, Upwards)
    name: Name = setting(..., "柱の符号", "Column name")
    level: Count = setting(..., "層", "Level")
    top_level: Count | None = setting(None, "通し柱の上端の層", "Last level of a through column")
    x_mm: Number = setting(..., "X 座標", "X")
    y_mm: Number = setting(..., "Y 座標", "Y")
    section: Name | list[Name] | None = setting(
        None,
        "断面、またはその候補",
        "Section, or several to choose the lightest from, instead of `column_section`",
    )
    corner: bool | None = setting(
        None, "出隅の柱", "Whether it is at an outer corner, instead of the plan's answer"
    )
    joint: Name | None = setting(
        None, "柱頭・柱脚の接合部", "Joint to check, instead of the lightest adequate one"
    )

    @property
    def levels(self) -> range:
        return range(self.level, (self.top_level or self.level) + 1)
