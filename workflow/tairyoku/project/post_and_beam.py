"""Braced and sheathed walls, and the settings of the column-end checks."""

from typing import Literal

from tairyoku.project.base import Model, Positive, setting


class FrameWallType(Model):
    kind: Literal["braced", "sheathed"] = setting(..., "壁の形式", "Kind of wall")
    multiplier: Positive | None = setting(None, "壁倍率", "Wall multiplier")


class ColumnEnds(Model):
    pass
