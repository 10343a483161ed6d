"""What a laboratory reports about a test besides its readings. A series and each specimen can carry them."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from tairyoku.project.base import DataFile, Model, NonNegative, Positive, Prose, setting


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
