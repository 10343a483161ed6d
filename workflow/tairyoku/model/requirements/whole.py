"""What the building and each of its levels owe, by the calculation route."""

from collections.abc import Iterator

import shapely

from tairyoku.codes.references import ANALYSIS, LAW, NOTICE_1792, ORDER
from tairyoku.codes.storey_criteria import FRAME_BALANCE
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.overrides import overrides
from tairyoku.model.requirements.base import STRESSES, Owed, Requirement
from tairyoku.model.walls import FramePier, Pier
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_BUILDING = ElementId("building")
_MOST_STOREYS_BY_STRESS, _GREATEST_HEIGHT_BY_STRESS_MM, _GREATEST_HEIGHT_MM = 3, 16_000, 60_000

SCALE = Requirement(
    "scale",
    Text("計算ルートの適用範囲", "Whether the route covers a building of this size"),
    LAW.at("第20条第1項", "art. 20 (1)"),
    (Topic.ROUTE,),
    ("scale",),
    scope="building",
)
GRAVITY = Requirement(
    "gravity",
    Text("固定荷重・積載荷重", "Dead and live loads"),
    ORDER.at("第84条、第85条", "arts. 84 and 85"),
    (Topic.GRAVITY, Topic.TAKEDOWN),
    ("load_balance", "live_load", "wall_weight", "load_sharing"),
    "levels",
    "building",
)
SNOW = Requirement(
    "snow",
    Text("積雪荷重", "Snow"),
    ORDER.at("第86条", "art. 86"),
    (Topic.SNOW, Topic.TAKEDOWN),
    ("snow", "snow_takedown"),
    "snow",
    "building",
)
WIND = Requirement(
    "wind", Text("風圧力", "Wind"), ORDER.at("第87条", "art. 87"), (Topic.WIND,), (), "wind", "building"
)
SEISMIC = Requirement(
    "seismic",
    Text("地震力", "Earthquake"),
    ORDER.at("第88条", "art. 88"),
    (Topic.SEISMIC,),
    (),
    "levels",
    "building",
)
DISTRIBUTION = Requirement(
    "distribution",
    Text("水平力の分配", "Distribution of lateral forces"),
    STRESSES,
    (Topic.WALL_STIFFNESS, Topic.DISTRIBUTION),
    (),
    "walls",
    "building",
)
WALL_TO_FLOOR = Requirement(
    "wall_to_floor",
    Text("床から離れた壁への力の伝達", "Transfer of force to a wall that its floor does not reach"),
    STRESSES,
    (),
)
LOAD_PATH = Requirement(
    "load_path",
    Text("地盤までの力の釣合い", "Load path down to the soil"),
    ANALYSIS,
    (Topic.LOAD_PATH, Topic.CONTACT_PRESSURE),
    ("vertical_balance", "shear_balance", "overturning_balance", "soil_balance"),
    "foundation",
    "building",
)
DRIFT = Requirement(
    "drift",
    Text("層間変形角", "Storey drift"),
    ORDER.at("第82条の2", "art. 82-2"),
    (Topic.DRIFT,),
    (),
    "walls",
    "level",
)
ECCENTRICITY = Requirement(
    "eccentricity",
    Text("偏心率", "Eccentricity"),
    FRAME_BALANCE,
    (Topic.ECCENTRICITY,),
    (),
    "walls",
    "level",
)
SHAPE_FACTOR = Requirement(
    "shape_factor",
    Text("形状係数 Fes", "Shape factor Fes"),
    NOTICE_1792,
    (Topic.ECCENTRICITY,),
    (),
    "walls",
    "building",
)
DS = Requirement(
    "ds",
    Text("構造特性係数 Ds", "Structural characteristic factor Ds"),
    ORDER.at("第82条の3第二号", "art. 82-3 (2)"),
    (Topic.DUCTILITY,),
    ("ds",),
    "mechanism.ductility",
    "building",
)
ULTIMATE = Requirement(
    "ultimate",
    Text("保有水平耐力 Qu ≥ Qun", "Ultimate capacity Qu ≥ Qun"),
    ORDER.at("第82条の3", "art. 82-3"),
    (Topic.ULTIMATE,),
    ("qu_qun",),
    scope="level",
)
OVERRIDE = Requirement(
    "override",
    Text("既定より緩い設定の根拠", "Grounds for a setting less safe than the default"),
    STRESSES,
    (),
    key="reason",
)
_BEYOND = Text(
    "この計算ルートの範囲（{limit}）を超えています。より高度な構造計算が必要です。",
    "The building is beyond this route ({limit}), and needs a higher one.",
)
_DETACHED = Text(
    "上端の床・屋根がこの壁に届いていませんが、計算はこの壁に水平力を負担させています。壁の座標、`outline_mm` と吹抜けを確認してください。",
    "The floor or roof on top does not reach this wall, yet the calculation gives it a share of the force. Check the "
    "wall's place, `outline_mm` and the voids.",
)
_NO_FLOOR_UNDER = Text(
    "下の床がこの壁の脚部に届いていませんが、計算はせん断力をその床に伝えています。壁の座標、`outline_mm` と吹抜けを確認してください。",
    "The floor below does not reach this wall's foot, yet the calculation hands its shear to that floor. Check the "
    "wall's place, `outline_mm` and the voids.",
)
# An outline may follow the face of a thick wall, and not its centre line.
_BESIDE_MM = 200.0


def owed(model: BuildingModel) -> Iterator[Owed]:
    for one in overrides(model):
        if not one.reason:
            yield OVERRIDE.of(ElementId("building", one.key), why=Text.same(f"`{one.key}`: ") + one.what)
    if not model.levels:
        return
    if not model.is_prescriptive and (limit := _passed_limit(model)):
        yield SCALE.of(_BUILDING, why=_BEYOND.format(limit=limit))
    for requirement in (GRAVITY, SNOW, WIND, SEISMIC, DISTRIBUTION, LOAD_PATH):
        yield requirement.of(_BUILDING)
    for pier in model.piers:
        if _is_detached(model, pier, pier.level):
            yield WALL_TO_FLOOR.of(pier.id, why=_DETACHED)
        elif _ends_on_a_floor(model, pier) and _is_detached(model, pier, pier.level - 1):
            yield WALL_TO_FLOOR.of(pier.id, why=_NO_FLOOR_UNDER)
    if model.is_route_3:
        yield from (SHAPE_FACTOR.of(_BUILDING), DS.of(_BUILDING))
    for level in model.levels:
        element = ElementId("level", "", level.number)
        yield DRIFT.of(element)
        yield (ULTIMATE if model.is_route_3 else ECCENTRICITY).of(element)


def _ends_on_a_floor(model: BuildingModel, pier: Pier) -> bool:
    """Whether its shear goes into the floor under it, and not on down one cantilever."""
    return pier.level > 1 and (isinstance(pier, FramePier) or pier in model.raised_piers)


def _is_detached(model: BuildingModel, pier: Pier, number: int) -> bool:
    """Beside a void, a wall still gets its force through the collector along its line, if that meets the floor."""
    level, line = model.level(number), pier.line
    if not (level.has_floor and level.row.outline_mm):
        return False
    reach_mm = level.outline.length
    own = shapely.LineString([line.start, line.end])
    extended = shapely.LineString([line.point(-reach_mm), line.point(reach_mm)])
    is_outside = min(level.outline.distance(own), level.surface.distance(own)) > _BESIDE_MM
    return bool(is_outside or level.surface.distance(extended) > _BESIDE_MM)


def _passed_limit(model: BuildingModel) -> Text | None:
    greatest_mm = _GREATEST_HEIGHT_MM if model.is_route_3 else _GREATEST_HEIGHT_BY_STRESS_MM
    if model.height_mm > greatest_mm:
        return Text("高さ {m:g} m 以下", "at most {m:g} m high").format(m=greatest_mm / 1e3)
    if not model.is_route_3 and model.storey_count > _MOST_STOREYS_BY_STRESS:
        return Text("階数 {n} 以下", "at most {n} storeys").format(n=_MOST_STOREYS_BY_STRESS)
    return None
