"""The settings of the wall quantity (壁量計算), and the walls that count only there."""

from collections.abc import Iterator
from typing import Any, ClassVar

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Name, Number, Positive, setting
from tairyoku.project.grid import Upwards, WallEnds
from tairyoku.text import Text


class QuasiWall(Model):
    """A 準耐力壁, or the hanging and spandrel walls of one opening. Its sheathing stops short of the beams."""

    shorthands: ClassVar = (WallEnds, Upwards)
    name: Name = setting(..., "壁の符号", "Wall name")
    level: Count = setting(..., "層", "Level on which it stands")
    x_mm: Number = setting(..., "中心の X 座標", "X of its centre")
    y_mm: Number = setting(..., "中心の Y 座標", "Y of its centre")
    angle_deg: Number = setting(..., "平面角度", "Plan angle, counter-clockwise from X")
    length_mm: Positive = setting(..., "長さ", "Length")
    sheathed_mm: Positive = setting(
        ...,
        "面材を張る高さ（垂れ壁と腰壁は合計）",
        "Height that is sheathed; of a hanging and a spandrel wall together",
    )
    clear_height_mm: Positive | None = setting(
        None,
        "横架材間の内法寸法（省略時は層の高さ）",
        "Clear height between the beams; otherwise that of the level",
    )
    multiplier: float | None = setting(
        None,
        "面材の基準倍率（木ずりは省略）",
        "Multiplier of the panel when fully nailed; leave out for lath",
        gt=0,
        le=5,
    )
    faces: int = setting(1, "張る面の数", "Faces that are sheathed", ge=1, le=2)

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.level > len(root.levels):
            return
        level_mm = root.levels[self.level - 1].height_mm
        if not self.sheathed_mm <= (self.clear_height_mm or level_mm) <= level_mm:
            yield self.problem(
                "sheathed_mm",
                Text(
                    "面材の高さ ≦ 内法寸法 ≦ 層の高さ になっていません。",
                    "The sheathing, the clear height and the level do not fit in each other.",
                ),
                Text(
                    "`sheathed_mm` と `clear_height_mm` を確認してください。",
                    "Check `sheathed_mm` and `clear_height_mm`.",
                ),
            )


class WallQuantity(Model):
    wind_cm_per_m2: float = setting(
        50.0,
        "見付面積に乗ずる値（特定行政庁の指定）",
        "Wall per area facing the wind; the authority may set more",
        ge=50,
        le=75,
    )
    outer_face_mm: float | None = setting(
        None,
        "外壁の芯から仕上げ面まで（省略時は仕様規定ルートで 100、ほかは 0）",
        "From the outer wall's centre line to its face; otherwise 100 on the prescriptive route, and 0",
        ge=0,
        le=1000,
    )
    quasi_walls: list[QuasiWall] = setting(
        [], "準耐力壁等", "Quasi shear walls, and hanging and spandrel walls"
    )
