"""`config/series/<name>.yaml`."""

from typing import Literal

from tairyoku.project.base import DataFile, Model, Name, setting
from tairyoku.project.settings import Described


class Specimen(Model):
    name: Name = setting(..., "試験体名", "Specimen name")
    file: DataFile | None = setting(None, "計測記録", "Record file")


class Series(Described):
    kind: Literal["wall", "joint"] = setting(..., "試験の種類", "Kind of test")
    specimens: list[Specimen] = setting(..., "試験体", "Specimens", min_length=1)
