"""What a report states and nothing calculates: of a test and its specimens, or of a building."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import BeforeValidator

from tairyoku.errors import Problem
from tairyoku.project.base import DataFile, Model, NonNegative, Positive, Prose, setting
from tairyoku.text import Text


class Photograph(Model):
    file: DataFile = setting(..., "写真（JPEG・PNG）", "Photograph, as JPEG or PNG")
    caption: Prose = setting("", "写真の説明", "Caption")


def _photographs(given: Any) -> Any:
    """A path stands for a photograph without a caption, and one photograph for a list."""
    items = given.split(";") if isinstance(given, str) else given if isinstance(given, list) else [given]
    return [{"file": item.strip()} if isinstance(item, str) else item for item in items]


_Photographs = Annotated[
    list[Photograph],
    BeforeValidator(_photographs, json_schema_input_type=list[Photograph | str] | Photograph | str),
]


class Particulars(Model):
    date: str = setting("", "試験日", "Date of the test")
    place: Prose = setting("", "試験場所", "Place of the test")
    materials: Prose = setting("", "使用材料", "Materials")
    density_kg_per_m3: Positive | None = setting(None, "木材の密度", "Density of the timber", ge=50, le=2000)
    moisture_percent: NonNegative | None = setting(None, "木材の含水率", "Moisture content", ge=1, le=250)
    failure_mode: Prose = setting("", "破壊性状", "Failure mode")
    photographs: _Photographs = setting([], "写真", "Photographs, each a path or a `file` with a `caption`")


class BuildingParticulars(Model):
    """What the book says of a building, and no calculation reads."""

    site: Prose = setting("", "建設地", "Site")
    use: Prose = setting("", "主要用途", "Use")
    floor_areas_m2: list[Positive] = setting(
        [], "申請上の各階の床面積（1 階から）", "Floor area of each storey as applied for, lowest first"
    )
    ground_survey: Prose = setting(
        "", "地盤調査の方法と結果", "How the ground was surveyed, and what was found"
    )
    strata: Prose = setting("", "地層構成と支持地盤", "The strata, and which of them bears the building")

    def problems(self, root: Any) -> Iterator[Problem]:
        storeys = 0
        for level in root.levels:
            storeys = level.storey or storeys + 1
        if self.floor_areas_m2 and len(self.floor_areas_m2) != storeys:
            yield self.problem(
                "floor_areas_m2",
                Text(
                    "床面積が {n} 個ありますが、階数は {storeys} です。",
                    "There are {n} floor areas for {storeys} storeys.",
                ).format(n=len(self.floor_areas_m2), storeys=storeys),
                Text(
                    "1 階から順に、各階に一つずつ書いてください。", "Give one for each storey, lowest first."
                ),
            )
