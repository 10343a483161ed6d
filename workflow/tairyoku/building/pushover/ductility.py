"""Ds of each level, with the reason for it."""

from collections.abc import Iterator, Mapping, Sequence

from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.pushover.capacity import CRUSHING
from tairyoku.building.pushover.collapse import Collapse
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.codes import ductility as code
from tairyoku.codes.lintels import LEAST_SEAT_MM, SPAN_MM
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.clt import SPECIAL_STUDY
from tairyoku.project.base import as_text
from tairyoku.project.clt_walls import CltDuctility, DeclaredDuctility, FrameDuctility
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import Ductility
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.formula import Clause
from tairyoku.working.topics import Topic

_NO_CONSTRUCTION = Text("イ 架構形式の指定がない", "the construction is not declared")
_FRAME_WALLS = Text("イ CLT 以外の耐力壁がある（{names}）", "some walls are not CLT ({names})")
_TOO_SHORT = Text("ロ 長さ 0.9 m 未満のパネルがある（{names}）", "panels are shorter than 0.9 m ({names})")
_NO_DETAILS = Text(
    "ハ・ホ・ヘ 垂れ壁・腰壁の長さと脱落防止措置の確認がない",
    "the lengths of hanging and spandrel walls and the means against falling are not confirmed",
)
_SPAN = Text(
    "ハ 長さが 0.7〜4 m の範囲にない垂れ壁・腰壁がある（{names}）",
    "lintels or spandrels are not 0.7 to 4 m long ({names})",
)
_SEAT = Text("ホ かかり代が 45 mm 未満の垂れ壁がある（{names}）", "lintels rest on less than 45 mm ({names})")
_BRITTLE = Text(
    "ニ 引張接合部の終局変形（脚部 40 mm、層間 20 mm）と伸び率 10 % を確認できない（{names}）",
    "tie-downs are not shown to reach 40 mm at the base or 20 mm above, with 10 % elongation ({names})",
)
_NOT_AT_BASE = Text(
    "ト 最下層の脚部が最初に降伏することを確認できない（{names}）",
    "the base joint is not shown to yield before all else ({names})",
)
_RAISED = Text(
    "基礎に達する脚部のない壁がある（{names}）", "some walls have no base joint on the foundation ({names})"
)
_RAISED_UNREAD = Text(
    "梁・床・別の壁の上に立つ壁の扱いは告示の原文で確認していません。安全側に、Ds を下げる条件を満たさないものとします。",
    "How the notice treats a wall on a beam, a floor or other walls was not confirmed in its text. On the safe side, "
    "such a wall does not meet the conditions for a lower Ds.",
)
_UNQUALIFIED = Text("告示の条件を満たさないため 0.75：", "0.75, since the notice's conditions are not met: ")
_QUALIFIED = Text(
    "告示の条件をすべて満たす{construction}、最長のパネル {length:g} mm",
    "All the notice's conditions are met: {construction}, longest panel {length:g} mm",
)
_ON_TRUST = Text(
    "架構形式と脱落防止措置は入力による申告で、計算では確認していません。垂れ壁・腰壁の長さは `lintels` に入力したものを確認しています。",
    "The construction and the means against falling are declared, not calculated. The lengths checked are those of the "
    "lintels and spandrels in `lintels`.",
)
_CONSTRUCTION_ON_TRUST = Text(
    "架構形式は入力による申告です。垂れ壁・腰壁の長さと、垂れ壁・開口上の梁のかかり代は、入力した寸法から確認しています。",
    "The construction is declared. The lengths of lintels and spandrels, and the seats of lintels and of the beams over "
    "other gaps, are checked from their dimensions.",
)
_WALL_TYPES = Text(
    "Ds の表の 2 行目を大版パネル架構②とする対応は、告示の原文では確認していません。",
    "That the second row of the notice's table means large panels of type 2 was not confirmed in its text.",
)
_DECLARED = Text("Ds = {ds:g} は入力値です：{reason}", "Ds = {ds:g} is declared: {reason}")
_BELOW_NOTICE = Text(
    "入力した Ds は告示の値 {ds:g} を下回ります。特別な調査または研究による根拠が必要です。",
    "The declared Ds is below the notice's {ds:g}. It needs the support of a special study.",
)
_BRACED = {
    True: Text("（水平力の大部分を筋かいが負担）", ", mainly braced"),
    False: Text("（筋かいを主としない）", ", not mainly braced"),
}
_MOST_NAMES = 6


def ductility(
    model: BuildingModel,
    walls: Mapping[str, Sequence[LoadedPier]],
    collapses: Mapping[str, Collapse],
    connections: Mapping[str, Connection],
    sweep: Sweep | None,
    workspace: Workspace,
) -> Iterator[Ductility]:
    """Nothing for a frame whose Ds is not asked for."""
    settings, sheet = model.config.mechanism.ductility, workspace.sheet(Topic.DUCTILITY)
    if isinstance(settings, CltDuctility) and not walls:
        return
    tiers = [tier for wall in walls.values() for tier in wall]
    unmet = _unmet(model, tiers, collapses, connections, sweep)
    rests = _rest_on_walls(model)
    if model.raised_piers:
        sheet.note("unverified", _RAISED_UNREAD)
    for level in range(1, len(model.levels) + 1):
        clause: Clause = code.CLT_DS
        inputs: list[object] = []
        if isinstance(settings, FrameDuctility):
            ds, clause = code.frame_ds(settings.plasticity, settings.mainly_braced), code.FRAME_DS
            reason = code.PLASTICITY_TITLE[settings.plasticity] + _BRACED[settings.mainly_braced]
        elif isinstance(settings, DeclaredDuctility):
            ds, clause, reason = settings.ds, code.DECLARED_DS, as_text(settings.reason)
            sheet.note("override", _DECLARED.format(ds=ds, reason=reason))
            least = code.UNQUALIFIED_CLT_DS if unmet else code.LEAST_CLT_DS
            if walls and ds < least:
                SPECIAL_STUDY.leave_open(sheet, _BELOW_NOTICE.format(ds=least))
        elif settings.construction and (rests or settings.lintels_and_gaps_conform) and not unmet:
            longest_mm = max(tier.pier.length_mm for tier in tiers if tier.pier.level == level)
            ds, inputs = code.qualified_clt_ds(settings.construction, longest_mm), [longest_mm]
            reason = _QUALIFIED.format(
                construction=code.CONSTRUCTION_TITLE[settings.construction], length=longest_mm
            )
            sheet.note("assumption", _CONSTRUCTION_ON_TRUST if rests else _ON_TRUST)
            if settings.construction == "large_panels_2":
                sheet.note("unverified", _WALL_TYPES)
        else:
            undeclared = [] if settings.construction else [_NO_CONSTRUCTION]
            unconfirmed = [] if rests or settings.lintels_and_gaps_conform else [_NO_DETAILS]
            ds, reason = code.UNQUALIFIED_CLT_DS, _UNQUALIFIED + _joined([*undeclared, *unmet, *unconfirmed])
        ds = workspace.sheet(Topic.DUCTILITY, "", level).result(
            "ds",
            Text("構造特性係数", "Structural characteristic factor"),
            "D_s",
            ds,
            "",
            clause,
            method=reason,
            inputs=inputs,
        )
        yield Ductility(level=level, ds=ds, reason=reason)


def _unmet(
    model: BuildingModel,
    tiers: Sequence[LoadedPier],
    collapses: Mapping[str, Collapse],
    connections: Mapping[str, Connection],
    sweep: Sweep | None,
) -> list[Text]:
    """The conditions that the calculation can see. One that fails anywhere fails for every level."""
    piers = [tier.pier for tier in tiers if tier.pier.on_joint]
    names = {pier.name for pier in piers}
    at_base = {name for name, one in collapses.items() if one.first_hinge == 0 and one.weakest == "joint"}
    early = _yielding_elsewhere_first(sweep) if sweep else names
    try:
        if sweep and sweep.uncracked:
            early |= _yielding_elsewhere_first(sweep.uncracked)
    except NoCapacityError:
        early = names
    failing = {
        _FRAME_WALLS: {pier.name for pier in model.frame_piers},
        _TOO_SHORT: {one.name for one in piers if one.length_mm < code.SHORTEST_PANEL_MM},
        _BRITTLE: {
            str(one.type.tie_down)
            for one in piers
            if not _is_ductile(connections.get(one.type.tie_down), one.level)
        },
        _SPAN: {one.name for one in model.lintels if not SPAN_MM[0] <= round(one.span_mm) <= SPAN_MM[1]},
        _SEAT: {
            one.name
            for one in model.lintels
            if one.row.kind == "lintel" and one.type.seat_mm is not None and one.type.seat_mm < LEAST_SEAT_MM
        },
        _RAISED: {pier.name for pier in model.raised_piers},
        _NOT_AT_BASE: (names - at_base) | early,
    }
    return [condition.format(names=_listed(sorted(found))) for condition, found in failing.items() if found]


def _yielding_elsewhere_first(sweep: Sweep) -> set[str]:
    """The walls and lintels that, in some direction, yield or fail before a tie-down at the base of their own walls does."""
    found, whole = set(), sweep.models
    for curve in sweep.curves.values():
        rocking: set[int | None] = set()
        for event in curve.events:
            place = whole.occurrence(event)
            walls = (event.wall,) if event.lintel is None else whole.pushed.couplers[event.lintel].walls
            if (place.event, place.level) == ("tie_down_yield", 1):
                rocking.add(event.wall)
            elif place.wall and place.event not in (*CRUSHING, "drift_limit") and rocking.isdisjoint(walls):
                found.add(place.wall)
    return found


def _rest_on_walls(model: BuildingModel) -> bool:
    """Whether the config shows that every lintel, and a beam over every other gap, cannot fall."""
    hanging = [one for one in model.lintels if one.row.kind == "lintel"]
    bare = set(model.gaps) - {one.gap for one in hanging}
    return (
        model.config.lintels is not None
        and all(one.type.seat_mm is not None for one in hanging)
        and all(gap.seat_mm(beam.line for beam in model.beams_on[gap.level]) >= LEAST_SEAT_MM for gap in bare)
    )


def _is_ductile(tie_down: Connection | None, level: int) -> bool:
    if tie_down is None or tie_down.limit_mm is None or tie_down.elongation is None:
        return False
    needed_mm = code.BASE_DEFORMATION_MM if level == 1 else code.UPPER_DEFORMATION_MM
    return tie_down.limit_mm >= needed_mm and tie_down.elongation >= code.LEAST_ELONGATION


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_NAMES]) + (", …" if len(names) > _MOST_NAMES else "")


def _joined(reasons: Sequence[Text]) -> Text:
    return Text("。".join(reason.ja for reason in reasons), "; ".join(reason.en for reason in reasons))
