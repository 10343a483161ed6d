"""Levels, walls and columns: the model that every building stage shares."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Name, NonNegative, Number, Point, Positive, refers_to, setting
from tairyoku.text import Text

if TYPE_CHECKING:
    from tairyoku.project.building import Building


class Level(Model):
    """A tier of walls and the floor or roof on top of it. Level 1 stands on the foundation."""

    height_mm: Positive = setting(..., "層の高さ", "Height of the level")
    storey: Count | None = setting(None, "階", "Storey, where one storey has several tiers of panels")
    outline_mm: list[Point] = setting([], "上端の床・屋根の外形", "Outline of the floor or roof on top")
    build_up: Annotated[Name, refers_to("build_ups")] | None = setting(
        None, "上端の床・屋根の構成", "Build-up of the floor or roof on top"
    )
    weight_kn: Positive | None = setting(None, "地震力算定用重量", "Seismic weight, instead of the take-off")
    centre_of_mass_mm: Point | None = setting(None, "重心", "Centre of that weight, instead of the take-off")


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

    @property
    def levels(self) -> range:
        return range(self.level, (self.top_level or self.level) + 1)

    def problems(self, root: "Building") -> Iterator[Problem]:
        if not self.levels or self.levels[-1] > len(root.levels):
            yield self.problem(
                "top_level" if self.top_level else "level",
                Text("この層はありません（層の数は {n}）。", "There is no such level; there are {n}.").format(
                    n=len(root.levels)
                ),
                Text(
                    "`levels` に追加するか、番号を直してください。",
                    "Add it to `levels`, or correct the number.",
                ),
            )


class Column(Model):
    """A post-and-beam column on one level."""

    name: Name = setting(..., "柱の符号", "Column name")
    level: Count = setting(..., "層", "Level")
    x_mm: Number = setting(..., "X 座標", "X")
    y_mm: Number = setting(..., "Y 座標", "Y")
