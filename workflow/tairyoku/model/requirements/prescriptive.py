"""What the prescriptive rules (仕様規定) ask of a post-and-beam building."""

from collections.abc import Iterator

from tairyoku.codes.wall_quantity import QUANTITY
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import Owed, Requirement
from tairyoku.text import Text
from tairyoku.working.topics import Topic

WALL_QUANTITY = Requirement(
    "wall_quantity",
    Text("壁量", "Wall quantity"),
    QUANTITY,
    (Topic.REQUIRED_WALLS,),
    ("wall_quantity", "seismic_walls", "wind_walls"),
    "walls",
    "level",
)
QUASI_WALLS = Requirement(
    "quasi_walls",
    Text("準耐力壁等による柱の折損・引抜き", "Breakage and uplift of columns by quasi shear walls"),
    QUANTITY,
    (Topic.REQUIRED_WALLS,),
    ("quasi_walls",),
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    for level in model.levels if model.is_post_and_beam else ():
        yield WALL_QUANTITY.of(ElementId("level", "", level.number))
