"""What routes 1 and 2 ask of a CLT building. Both are always checked; the verdict takes the route that is chosen."""

from collections.abc import Collection, Mapping, Sequence

import shapely

from tairyoku.building.lateral.amplified import Amplified, Factors
from tairyoku.building.lateral.balance import principal
from tairyoku.building.lateral.plan import direction_case
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes import clt_routes as code
from tairyoku.codes import storey_criteria as criteria
from tairyoku.codes.ductility import UNQUALIFIED_CLT_DS
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import sides_mm
from tairyoku.model.large_panels import partly_tied
from tairyoku.model.wall_heads import head_joints, meets_floor, pier_above
from tairyoku.model.walls import CltPier, stands_on
from tairyoku.project.clt_walls import CltDuctility
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import Ductility, ShapeFactor
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.entries import by_severity
from tairyoku.working.formula import Clause
from tairyoku.working.sheet import Sheet, TrialLedger
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_TITLES = {
    "storeys": Text("階数", "Storeys"),
    "height": Text("高さ", "Height"),
    "aspect": Text("塔状比", "Height over width"),
    "eccentricity": Text("偏心率", "Eccentricity ratio"),
    "stiffness_ratio": Text("剛性率（0.6 以上）", "Stiffness ratio (0.6 or more)"),
    "wall_length": Text("耐力壁の長さ", "Length of a wall"),
    "thinnest_lamina": Text("ラミナの厚さの下限", "Least thickness of a lamina"),
    "thickest_lamina": Text("ラミナの厚さの上限", "Greatest thickness of a lamina"),
    "panel_strong": Text("パネルの強さ（強軸の Fc·t）", "Panel strength, Fc·t on the strong axis"),
    "panel_weak": Text("パネルの強さ（弱軸の Fc·t）", "Panel strength, Fc·t on the weak axis"),
    "foot_tie": Text("脚部の引張接合部の終局耐力", "Ultimate strength of the tie-down"),
    "head_tie": Text("壁頭の引張接合部の終局耐力", "Ultimate strength of the tie at the head"),
    "foot_shear": Text("脚部のせん断接合部の規定耐力", "Prescribed strength of the foot's connectors"),
    "foot_pitch": Text("脚部のせん断接合部の間隔", "Pitch of the foot's connectors"),
    "head_strength": Text("壁頭のせん断接合部の規定耐力", "Prescribed strength of the head's connectors"),
    "on_wall": Text("下に耐力壁のない壁の長さ", "Length of a wall that is not on one shear wall"),
    "head_pitch": Text("壁頭のせん断接合部の間隔", "Pitch of the head's connectors"),
}
_OTHER_ROUTE = Text(
    "採用していないルートのため参考値です。壁は、各検定で最も厳しいものだけを示します。",
    "This route was not chosen, so its checks are for reference. Only the worst wall of each check is shown.",
)
_AT_LEAST_03 = Text(
    "壁と接合部も C0 = 0.3 以上の地震力で検定します。",
    "The walls and their joints are checked for C0 of at least 0.3 too.",
)
_FACTORS = Text(
    "地震力による応力を、パネルと最下層の引張接合部は下記の係数で、層間の引張接合部とせん断接合部は 2.5 倍に割り増します。"
    "後者の係数の表は告示の原文で確認できていないため、その最大値を用いています。",
    "Seismic forces are multiplied by the factor below in the panels and the base tie-downs, and by 2.5 in the tie-downs "
    "between storeys and the shear joints. The notice's table for the latter was not confirmed, so its largest value is used.",
)
_QUALIFIED = Text("架構形式と最長のパネルによる", "By the construction and the longest panel")
_UNQUALIFIED = Text(
    "Ds を下げるための告示の条件を満たすことが示されていない",
    "The notice's conditions for a lower Ds are not shown to be met",
)
_NO_ULTIMATE = Text(
    "接合部 `{name}` に終局耐力がありません。", "Connection `{name}` has no ultimate strength."
)
_UNTIED = Text(
    "大版パネル架構②の袖壁には、開口側の引張接合部がありません。",
    "A pier of a large panel of type 2 has no tie-down beside an opening.",
)
_NO_HEAD_TIE = Text(
    "壁の種類に `head_tie_down` を入力してください。", "Give the wall type's `head_tie_down`."
)


def _limit(
    sheet: Sheet, name: str, demand: float, capacity: float, unit: str, clause: Clause = code.ROUTE_1
) -> None:
    sheet.check(name, _TITLES[name], demand, capacity, unit, clause, detailing=True)


def check_route_1(
    model: BuildingModel,
    tiers: Sequence[LoadedPier],
    connections: Mapping[str, Connection],
    amplified: Amplified,
    workspace: Workspace,
) -> None:
    sheet, is_chosen = workspace.sheet(Topic.ROUTE_1), model.clt_route == 1
    sheet.note("method", _AT_LEAST_03 if is_chosen else _OTHER_ROUTE)
    _check_size(model, sheet, code.ROUTE_1_SIZE, code.ROUTE_1_SCALE, code.ROUTE_1_SCALE)
    has_torsion = model.config.lateral.distribution == "diaphragm"
    limit = code.ECCENTRICITY_WITH_TORSION if has_torsion else criteria.ECCENTRICITY_WITHOUT_PENALTY
    _check_eccentricity(model, Topic.ROUTE_1, limit, code.ROUTE_1, workspace)
    materials = {(row.panel, row.axis): row for row in workspace.read(PanelMaterial)}
    for name in dict.fromkeys(pier.type.panel for pier in model.clt_piers):
        here, panel = workspace.sheet(Topic.ROUTE_1, name), model.config.panels[name]
        laminae_mm = [ply.thickness_mm for ply in panel.plies]
        _limit(here, "thinnest_lamina", code.LAMINA_MM[0], min(laminae_mm), "mm")
        _limit(here, "thickest_lamina", max(laminae_mm), code.LAMINA_MM[1], "mm")
        for (panel_name, axis), row in materials.items():
            if panel_name == name:
                # The named panels themselves must not fail on a rounding error.
                least = code.LEAST_PANEL_N_PER_MM[axis] * (1 - 1e-9)
                _limit(here, f"panel_{axis}", least, row.fc_n_per_mm2 * row.thickness_mm, "N/mm")
    for pier in model.raised_piers:
        lower = (one for one in model.clt_piers if one.level == pier.level - 1)
        if not any(stands_on(pier.row, one.row) for one in lower):
            _limit(workspace.sheet(Topic.ROUTE_1, *pier.key), "on_wall", pier.length_mm, 0, "mm")
    piers, untied = [tier.pier for tier in tiers], set(partly_tied(model))
    if not is_chosen:
        trial = TrialLedger()
        for pier in piers:
            _check_prescribed(model, trial.sheet(Topic.ROUTE_1, *pier.key), pier, connections, untied)
        unmade = [one for one in trial.checks.values() if one.status == "not checked"]
        worst = {
            (one.name, one.status == "not checked"): (one.element, one.level)
            for one in (*unmade, *reversed(by_severity(trial.checks.values())))
        }
        piers = [pier for pier in piers if pier.key in worst.values()]
    for pier in piers:
        _check_prescribed(model, workspace.sheet(Topic.ROUTE_1, *pier.key), pier, connections, untied)
    if (factor := code.ROUTE_1_C0 / model.first_stage_c0) > 1:
        sheet.note("method", _AT_LEAST_03)
        amplified.check(Topic.ROUTE_1, lambda _: Factors(factor, factor, factor), every_pier=False)


def _check_prescribed(
    model: BuildingModel,
    sheet: Sheet,
    pier: CltPier,
    connections: Mapping[str, Connection],
    untied: Collection[CltPier],
) -> None:
    kind, is_base = pier.type, pier.level == 1

    def tie(name: str, connection: str, least_kn: float) -> None:
        if (row := connections.get(connection)) and row.ultimate_kn:
            _limit(sheet, name, least_kn, row.ultimate_kn, "kN")
        else:
            sheet.not_checked(name, _TITLES[name], _NO_ULTIMATE.format(name=connection), code.ROUTE_1)

    def shear(on: Sheet, names: tuple[str, str], connection: str, count: float, each_kn: float) -> None:
        if row := connections.get(connection):
            least_kn = on.calc(code.least_joint_shear, each_kn, pier.length_mm)
            _limit(on, names[0], least_kn, count * row.allowable_short_kn, "kN")
            _limit(on, names[1], pier.length_mm / max(count, 1), code.SHEAR_PITCH_MM, "mm")

    if pier.on_joint:
        _limit(
            sheet, "wall_length", pier.length_mm, criteria.LONGEST_COUNTED_MM, "mm", criteria.WALL_QUANTITY
        )
        tie_kn = code.BASE_TIE_KN if is_base else code.UPPER_TIE_KN
        if pier in untied:
            sheet.check(
                "foot_tie",
                _TITLES["foot_tie"],
                tie_kn,
                traced(0.0, pier.row),
                "kN",
                code.ROUTE_1,
                detailing=True,
                remark=_UNTIED,
            )
        else:
            tie("foot_tie", kind.tie_down, tie_kn)
        each_kn = code.BASE_SHEAR_KN if is_base else code.FLOOR_SHEAR_KN
        shear(sheet, ("foot_shear", "foot_pitch"), kind.shear_connector, kind.shear_connector_count, each_kn)
    for joint in head_joints(model, pier) if meets_floor(model, pier) else ():
        here = sheet.under(Text.same(joint.listed_as))
        shear(here, ("head_strength", "head_pitch"), joint.connection, joint.count, code.FLOOR_SHEAR_KN)
    if pier_above(model, pier):
        return
    if kind.head_tie_down:
        tie("head_tie", kind.head_tie_down, code.ROOF_TIE_KN)
    else:
        sheet.not_checked("head_tie", _TITLES["head_tie"], _NO_HEAD_TIE, code.ROUTE_1)


def check_route_2(model: BuildingModel, amplified: Amplified, workspace: Workspace) -> None:
    sheet, is_chosen = workspace.sheet(Topic.ROUTE_2), model.clt_route == 2
    if not is_chosen:
        sheet.note("method", _OTHER_ROUTE)
    sheet.note("method", _FACTORS)
    _check_size(model, sheet, code.ROUTE_2_SIZE, code.ROUTE_2, code.ROUTE_2_HEIGHT)
    ends = [end for pier in model.piers_on[1] for end in (pier.line.start, pier.line.end)]
    width_mm = sides_mm(shapely.MultiPoint(ends).convex_hull)[0]
    _limit(sheet, "aspect", model.height_mm / width_mm, code.GREATEST_ASPECT, "", code.ASPECT)
    _check_eccentricity(
        model, Topic.ROUTE_2, criteria.ECCENTRICITY_WITHOUT_PENALTY, criteria.BALANCE, workspace
    )
    rows = principal(model, workspace.read(ShapeFactor)) if model.storey_count > 1 else []
    if softest := min(rows, key=lambda row: round(row.stiffness_ratio or 0.0, 9), default=None):
        here = workspace.sheet(Topic.ROUTE_2, "", softest.level, direction_case(softest.direction_deg))
        least = criteria.STIFFNESS_RATIO_WITHOUT_PENALTY
        here.check(
            "stiffness_ratio",
            _TITLES["stiffness_ratio"],
            least,
            softest.stiffness_ratio or 0.0,
            "",
            criteria.BALANCE,
        )
    # On route 1 the forces at hand are for a larger C0 than this route's.
    share = model.config.seismic.first_stage_c0 / model.first_stage_c0
    factors = {row.level: share * _route_2_factor(model, row, workspace) for row in workspace.read(Ductility)}
    joints = share * code.JOINT_FACTOR
    amplified.check(
        Topic.ROUTE_2,
        lambda level: Factors(factors[level], factors[level] if level == 1 else joints, joints),
        every_pier=is_chosen,
    )


def _route_2_factor(model: BuildingModel, ductility: Ductility, workspace: Workspace) -> float:
    settings, factor, method = model.config.mechanism.ductility, code.UNQUALIFIED_FACTOR, _UNQUALIFIED
    if isinstance(settings, CltDuctility) and settings.construction and ductility.ds < UNQUALIFIED_CLT_DS:
        longest_mm = max(pier.length_mm for pier in model.piers_on[ductility.level])
        factor, method = code.route_2_factor(settings.construction, longest_mm), _QUALIFIED
    return workspace.sheet(Topic.ROUTE_2, "", ductility.level).result(
        "route_2_factor", Text("応力割増し係数", "Factor on the seismic forces"), "β", factor, "", code.ROUTE_2,
        method=method, inputs=[ductility.ds],
    )  # fmt: skip


def _check_size(
    model: BuildingModel, sheet: Sheet, size: tuple[int, int], by_storeys: Clause, by_height: Clause
) -> None:
    _limit(sheet, "storeys", model.storey_count, size[0], "", by_storeys)
    _limit(sheet, "height", model.height_mm, size[1], "mm", by_height)


def _check_eccentricity(
    model: BuildingModel, topic: Topic, limit: float, clause: Clause, workspace: Workspace
) -> None:
    """Without shape factors there is nothing to check, and their own stage has said why."""
    rows = principal(model, workspace.read(ShapeFactor))
    for level in sorted({row.level for row in rows}):
        worst = max(
            (row for row in rows if row.level == level), key=lambda row: round(row.eccentricity or 0.0, 9)
        )
        sheet = workspace.sheet(topic, "", level, direction_case(worst.direction_deg))
        sheet.check("eccentricity", _TITLES["eccentricity"], worst.eccentricity or 0.0, limit, "", clause)
