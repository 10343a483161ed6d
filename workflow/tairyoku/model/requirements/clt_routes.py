"""What routes 1 and 2 ask of a CLT building, and which requirements belong to only some routes."""

from collections.abc import Iterator

from tairyoku.codes import clt_routes as code
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.large_panels import partly_tied
from tairyoku.model.requirements import clt, whole
from tairyoku.model.requirements.base import Owed, Requirement
from tairyoku.text import Text
from tairyoku.working.topics import Topic

ROUTE_1 = Requirement(
    "route_1",
    Text("ルート 1 の規模・パネル・接合部", "Size, panels and joints for route 1"),
    code.ROUTE_1,
    (Topic.ROUTE_1,),
    key="walls",
    scope="building",
)
QUANTITY = Requirement(
    "route_1_walls",
    Text("ルート 1 の壁量", "Wall quantity for route 1"),
    code.ROUTE_1,
    (Topic.WALL_QUANTITY,),
    key="walls",
    scope="level",
)
DETAILS = Requirement(
    "route_1_details",
    Text(
        "ルート 1 の開口・垂れ壁・床の接合の仕様", "Details of openings, lintels and floor joints for route 1"
    ),
    code.ROUTE_1,
    (),
)
FORCES = Requirement(
    "route_1_forces",
    Text("C0 = 0.3 による基礎と床", "Foundation and floors under C0 = 0.3"),
    code.ROUTE_1,
    (),
    key="route: 1",
)
ROUTE_2 = Requirement(
    "route_2",
    Text("ルート 2 の規模・バランス・応力割増し", "Size, balance and amplified forces for route 2"),
    code.ROUTE_2,
    (Topic.ROUTE_2,),
    key="walls",
    scope="building",
)
OTHER_PARTS = Requirement(
    "route_2_parts",
    Text("ルート 2 の応力割増し（壁以外）", "Amplified forces of route 2 in other parts"),
    code.ROUTE_2,
    (),
)
FRAME_WALLS = Requirement(
    "mixed_walls",
    Text("ルート 1・2 での CLT 以外の耐力壁", "Walls other than CLT on route 1 or 2"),
    code.ROUTE_1,
    (),
)

ROUTES_OF: dict[Requirement, tuple[int, ...]] = {
    **dict.fromkeys((ROUTE_1, QUANTITY, DETAILS, FORCES), (1,)),
    **dict.fromkeys((ROUTE_2, OTHER_PARTS), (2,)),
    FRAME_WALLS: (1, 2),
    whole.DRIFT: (2, 3),
    **dict.fromkeys((whole.SHAPE_FACTOR, whole.DS, whole.ULTIMATE, clt.SPECIAL_STUDY, clt.LIMITS), (3,)),
    **dict.fromkeys((clt.MECHANISM, clt.HEAD_AT_MECHANISM, clt.WALL_SUMS, clt.P_DELTA, clt.SCATTER), (3,)),
}
"""Any other requirement belongs to every route."""

_BUILDING = ElementId("building")
_DETAILS = Text(
    "耐力壁の開口 250 mm 以下、垂れ壁の掛かり 45 mm 以上、壁どうしのせん断 52 kN、床どうしの引張 52 kN、上下の壁の接合が同等であることは、"
    "図面で確認します。",
    "The drawings must show openings in shear walls of at most 250 mm, lintels seated by 45 mm, 52 kN in shear between "
    "walls and in tension between floor panels, and each wall on one with equivalent joints.",
)
_LINTELS = Text(
    "垂れ壁・腰壁は割増し前の応力で検定しています。",
    "Lintels and spandrels are checked for forces that are not amplified.",
)
_END_TIES = Text(
    "このルートの割増し応力の検定は各袖壁の両端に引張接合部があるものとしますが、大版パネル架構②では開口側にありません。",
    "This route's amplified forces take a pier to have a tie-down at each end. In a large panel of "
    "type 2 it has none beside an opening.",
)
_CARRIERS = Text(
    "この壁を受ける部材は、割増し前の応力とメカニズム時の応力で検定しています。",
    "What carries this wall is checked for forces that are not amplified, and for those at the mechanism.",
)
_DIAPHRAGM = Text(
    "水平構面を割増し前の一次設計用応力で検定しています。`seismic: ultimate` とすれば割増しを上回ります。",
    "The diaphragm is checked for first-stage forces that are not amplified. `seismic: ultimate` covers the amplification.",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    """Those of all routes, so that each route's outcome can be shown."""
    if not model.clt_walls:
        return
    yield from (ROUTE_1.of(_BUILDING), DETAILS.of(_BUILDING, why=_DETAILS), ROUTE_2.of(_BUILDING))
    yield from (QUANTITY.of(ElementId("level", "", level.number)) for level in model.levels)
    if model.first_stage_c0 < code.ROUTE_1_C0:
        yield FORCES.of(_BUILDING)
    if model.frame_piers:
        yield FRAME_WALLS.of(_BUILDING)
    for lintel in model.lintels:
        yield OTHER_PARTS.of(lintel.id, why=_LINTELS)
    for pier in partly_tied(model):
        yield OTHER_PARTS.of(pier.id, why=_END_TIES)
    for pier in model.raised_piers:
        yield OTHER_PARTS.of(pier.id, why=_CARRIERS)
    for one in model.config.roof.diaphragms if model.config.roof else ():
        if one.seismic == "first_stage":
            yield OTHER_PARTS.of(ElementId("diaphragm", "", one.level or len(model.levels)), why=_DIAPHRAGM)
