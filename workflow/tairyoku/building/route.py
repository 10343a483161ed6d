"""What the calculation route asks, and which checks answer it. A gap becomes a `not checked`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tairyoku.codes.references import NOTICE_1460, NOTICE_1792, ORDER, ROUTE_3
from tairyoku.model.building import BuildingModel
from tairyoku.model.walls import CltPier
from tairyoku.project.clt_walls import CltDuctility
from tairyoku.tables.lateral import Coverage, Ductility, RouteItem, ShapeFactor
from tairyoku.tables.loads import Storey
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import Check
from tairyoku.working.formula import Clause
from tairyoku.working.topics import Topic

_STRESS = ORDER.at("第82条第一号〜第三号", "art. 82 (1) to (3)")
_CAPACITY = ORDER.at("第82条の3", "art. 82-3")
_FOUNDATION = ORDER.at("第38条", "art. 38")

_ROUTE_3 = Text(
    "保有水平耐力計算（ルート 3）で求められる項目と、それに対応する検定を示します。",
    "The table lists what the ultimate capacity calculation (route 3) asks, and the checks that answer it.",
)
_ALLOWABLE = Text(
    "許容応力度計算で求められる項目と、それに対応する検定を示します。",
    "The table lists what the allowable stress calculation asks, and the checks that answer it.",
)
_OUTSIDE = Text(
    "仕様規定・耐久性等関係規定への適合、壁の面外方向の風圧力、風の吹上げによる壁脚の引抜きは本計算の対象外です。"
    "部材と接合部は、入力されたものだけを検定しています。",
    "Prescriptive and durability rules, wind across the face of a wall, and wind uplift on a wall's foot are outside "
    "this calculation. Members and connections are checked only as far as they were entered.",
)
_GAP = Text(
    "この項目に対応する計算がありません。`{key}` を入力してください。", "Nothing answers this. Give `{key}`."
)
_BEYOND = Text(
    "軸組の保有水平耐力は本プログラムでは算定しません。",
    "This program does not calculate a frame's ultimate capacity.",
)
_SCALE = Text("計算ルートの適用範囲", "Whether the route covers a building of this size")
_TOO_LARGE = Text(
    "この計算ルートの範囲（{limit}）を超えています。より高度な構造計算が必要で、本プログラムでは行いません。",
    "The building is beyond this route ({limit}). It needs a higher one, which this program does not calculate.",
)
_SCALE_CLAUSE = (
    Clause(Text("建築基準法", "Building Standard Law")).at("第20条第1項", "art. 20 (1)").unverified()
)
_MOST_STOREYS_BY_STRESS, _GREATEST_HEIGHT_BY_STRESS_MM, _GREATEST_HEIGHT_MM = 3, 16_000, 60_000


@dataclass(frozen=True)
class _Requirement:
    name: str
    title: Text
    clause: Clause
    topics: tuple[Topic, ...]
    key: str
    """The config section that would close a gap; empty where none would."""
    calculated: bool | None = None
    """For a figure that the route needs but does not judge: whether there is one."""


def route_coverage(model: BuildingModel, checks: Sequence[Check], workspace: Workspace) -> None:
    """`checks` are those of all other stages, whose tables `workspace` can read."""
    if not model.config.walls:
        return
    sheet = workspace.sheet(Topic.ROUTE)
    is_route_3 = bool(model.clt_walls) or not isinstance(model.config.mechanism.ductility, CltDuctility)
    sheet.note("method", _ROUTE_3 if is_route_3 else _ALLOWABLE)
    sheet.note("method", _OUTSIDE)
    if limit := _passed_limit(model, is_route_3):
        sheet.not_checked("scale", _SCALE, _TOO_LARGE.format(limit=limit), _SCALE_CLAUSE)
    rows = []
    for item in (
        *_loads(model, workspace),
        *_stresses(model),
        *(_ultimate(model, workspace) if is_route_3 else _balance()),
        *_roofing_and_foundation(),
    ):
        groups = tuple(topic.key for topic in item.topics)
        answers = [check for check in checks if check.group in groups and check.status != "reference"]
        if (
            not (answers if item.calculated is None else item.calculated)
            and _status(answers) != "not checked"
        ):
            reason = _GAP.format(key=item.key) if item.key else _BEYOND
            answers.append(sheet.not_checked(item.name, item.title, reason, item.clause))
        titles = [topic.title for topic in item.topics]
        rows.append(
            RouteItem(
                requirement=item.title,
                clause=item.clause.citation,
                sections=Text(
                    "、".join(title.ja for title in titles), "; ".join(title.en for title in titles)
                ),
                groups=groups,
                checks=sum(check.status != "not checked" for check in answers),
                ratio=max((check.ratio for check in answers if check.ratio is not None), default=None),
                status=_status(answers),
            )
        )
    workspace.write(RouteItem, rows)


def _passed_limit(model: BuildingModel, is_route_3: bool) -> Text | None:
    greatest_mm = _GREATEST_HEIGHT_MM if is_route_3 else _GREATEST_HEIGHT_BY_STRESS_MM
    if model.height_mm > greatest_mm:
        return Text("高さ {m:g} m 以下", "at most {m:g} m high").format(m=greatest_mm / 1e3)
    if not is_route_3 and model.storey_count > _MOST_STOREYS_BY_STRESS:
        return Text("階数 {n} 以下", "at most {n} storeys").format(n=_MOST_STOREYS_BY_STRESS)
    return None


def _status(answers: Sequence[Check]) -> Coverage:
    statuses = {check.status for check in answers}
    worst_first: tuple[Coverage, ...] = ("NG", "not checked", "OK")
    return next((status for status in worst_first if status in statuses), "calculated")


def _loads(model: BuildingModel, workspace: Workspace) -> Iterator[_Requirement]:
    yield _Requirement(
        "gravity",
        Text("固定荷重・積載荷重", "Dead and live loads"),
        ORDER.at("第84条、第85条", "arts. 84 and 85"),
        (Topic.GRAVITY, Topic.TAKEDOWN),
        "levels",
        bool(workspace.read(AxialLoad)),
    )
    yield _Requirement(
        "snow",
        Text("積雪荷重", "Snow"),
        ORDER.at("第86条", "art. 86"),
        (Topic.SNOW,),
        "snow",
        model.config.snow is not None,
    )
    yield _Requirement(
        "wind",
        Text("風圧力", "Wind"),
        ORDER.at("第87条", "art. 87"),
        (Topic.WIND,),
        "wind",
        model.config.wind is not None,
    )
    yield _Requirement(
        "seismic",
        Text("地震力", "Earthquake"),
        ORDER.at("第88条", "art. 88"),
        (Topic.SEISMIC,),
        "levels",
        bool(workspace.read(Storey)),
    )


def _stresses(model: BuildingModel) -> Iterator[_Requirement]:
    kinds = {isinstance(pier, CltPier) for pier in model.piers}
    if True in kinds:
        yield _Requirement(
            "wall_panels",
            Text("壁パネルの応力度", "Stresses in wall panels"),
            _STRESS,
            (Topic.WALL_PANELS,),
            "walls",
        )
        yield _Requirement(
            "panel_joints",
            Text("壁パネルの接合部", "Joints of wall panels"),
            _STRESS,
            (Topic.PANEL_JOINTS,),
            "walls",
        )
        yield _Requirement(
            "connections",
            Text("その他の接合部", "Other connections"),
            _STRESS,
            (Topic.CONNECTION_CHECKS,),
            "connection_checks",
        )
    if False in kinds:
        yield _Requirement(
            "storey_shear",
            Text("耐力壁のせん断耐力", "Shear strength of the walls"),
            _STRESS,
            (Topic.STOREY_SHEAR,),
            "walls",
        )
        yield _Requirement(
            "column_ends",
            Text("柱頭・柱脚の接合部", "Column heads and feet"),
            NOTICE_1460,
            (Topic.COLUMN_ENDS,),
            "columns",
        )
    yield _Requirement(
        "members",
        Text("梁・床・屋根の応力度", "Stresses in beams, floors and roofs"),
        _STRESS,
        (Topic.MEMBERS,),
        "members",
    )
    yield _Requirement(
        "diaphragm",
        Text("水平構面の荷重伝達", "Transfer of force in the roof plane"),
        _STRESS,
        (Topic.ROOF_DIAPHRAGM,),
        "roof",
    )
    yield _Requirement(
        "deflection",
        Text("使用上の支障（たわみ）", "Serviceability (deflection)"),
        ORDER.at("第82条第四号", "art. 82 (4)"),
        (Topic.DEFLECTION,),
        "members",
    )
    yield _Requirement(
        "drift",
        Text("層間変形角", "Storey drift"),
        ORDER.at("第82条の2", "art. 82-2"),
        (Topic.DRIFT,),
        "walls",
    )


def _balance() -> Iterator[_Requirement]:
    yield _Requirement(
        "eccentricity",
        Text("偏心率", "Eccentricity"),
        ORDER.at("第82条の6第二号", "art. 82-6 (2)"),
        (Topic.ECCENTRICITY,),
        "walls",
    )


def _ultimate(model: BuildingModel, workspace: Workspace) -> Iterator[_Requirement]:
    is_clt = bool(model.clt_walls)
    yield _Requirement(
        "shape_factor",
        Text("形状係数 Fes", "Shape factor Fes"),
        NOTICE_1792,
        (Topic.ECCENTRICITY,),
        "walls",
        bool(workspace.read(ShapeFactor)),
    )
    yield _Requirement(
        "ds",
        Text("構造特性係数 Ds", "Structural characteristic factor Ds"),
        ROUTE_3 if is_clt else NOTICE_1792,
        (Topic.DUCTILITY,),
        "mechanism.ductility",
        bool(workspace.read(Ductility)),
    )
    if is_clt:
        yield _Requirement(
            "mechanism",
            Text("メカニズム時の各部の耐力", "Strength of each part at the mechanism"),
            ROUTE_3,
            (Topic.MECHANISM,),
            "connections",
        )
    yield _Requirement(
        "ultimate",
        Text("保有水平耐力 Qu ≥ Qun", "Ultimate capacity Qu ≥ Qun"),
        _CAPACITY,
        (Topic.ULTIMATE,),
        "ultimate" if is_clt else "",
    )


def _roofing_and_foundation() -> Iterator[_Requirement]:
    yield _Requirement(
        "roofing", Text("屋根ふき材", "Roofing"), ORDER.at("第82条の4", "art. 82-4"), (Topic.ROOFING,), "roof"
    )
    yield _Requirement(
        "contact_pressure",
        Text("地盤の許容応力度と接地圧", "Soil and contact pressure"),
        ORDER.at("第93条", "art. 93"),
        (Topic.CONTACT_PRESSURE,),
        "soil",
    )
    yield _Requirement(
        "stability",
        Text("転倒・滑動", "Overturning and sliding"),
        _FOUNDATION,
        (Topic.STABILITY,),
        "foundation",
    )
    yield _Requirement(
        "foundation",
        Text("基礎の応力度", "Stresses in the foundation"),
        _FOUNDATION,
        (Topic.FOUNDATION_BEAMS, Topic.MAT),
        "foundation",
    )
