"""What the prescriptive rules (仕様規定) ask of a post-and-beam building."""

from collections.abc import Iterator

from tairyoku.codes.column_size import COLUMN_SIZE
from tairyoku.codes.grades import GRADES
from tairyoku.codes.wall_quantity import QUANTITY, QUARTERS
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import Owed, Requirement
from tairyoku.model.requirements.whole import SCALE
from tairyoku.text import Text
from tairyoku.working.topics import Topic

WALL_QUANTITY = Requirement(
    "wall_quantity",
    Text("壁量", "Wall quantity"),
    QUANTITY,
    (Topic.REQUIRED_WALLS,),
    ("wall_quantity", "seismic_walls", "wind_walls", "graded_walls"),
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

BALANCE = Requirement(
    "wall_balance",
    Text("壁の配置のバランス", "Balance of the walls"),
    QUARTERS,
    (Topic.WALL_BALANCE,),
    (),
    "walls",
    "level",
)
SIZE = Requirement(
    "column_size",
    Text("柱の小径", "Least size of the columns"),
    COLUMN_SIZE,
    (Topic.COLUMN_SIZE,),
    (),
    "members.column_section",
    "level",
)
GRADE = Requirement(
    "grade",
    Text(
        "等級 2 以上に必要な床・接合部・横架材・基礎の検討",
        "Floors, joints, beams and foundation for a grade above 1",
    ),
    GRADES,
    (),
    key="route",
)

_MOST_STOREYS, _GREATEST_AREA_M2, _GREATEST_HEIGHT_MM = 2, 300, 16_000
_TOO_LARGE = Text(
    "仕様規定だけによれるのは、2 階建て以下、延べ面積 300 m² 以下、高さ 16 m 以下の建物です。`route: calculation` としてください。",
    "The prescriptive rules suffice only up to two storeys, 300 m² and 16 m. Use `route: calculation`.",
)

_GRADED = Text(
    "等級 2 以上は `route: calculation` でのみ確認できます。",
    "A grade above 1 can be shown only with `route: calculation`.",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    levels = [ElementId("level", "", level.number) for level in model.levels]
    if model.is_post_and_beam or model.is_prescriptive:
        yield from map(WALL_QUANTITY.of, levels)
    if not model.is_prescriptive:
        return
    yield from (one.of(level) for level in levels for one in (BALANCE, SIZE))
    area_m2 = sum(shape.area for shape in model.enclosures.values()) / 1e6
    if (
        model.storey_count > _MOST_STOREYS
        or area_m2 > _GREATEST_AREA_M2
        or model.height_mm > _GREATEST_HEIGHT_MM
    ):
        yield SCALE.of(ElementId("building"), why=_TOO_LARGE)
    if any(load and load.grade > 1 for load in (model.config.seismic, model.config.wind, model.config.snow)):
        yield GRADE.of(ElementId("building"), why=_GRADED)
