"""Joining what each element owes with the checks that were made. What is unanswered becomes `not checked`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tairyoku.building.clt_route import METHODS, CltRoutes
from tairyoku.building.prescriptive_route import ROUTE, on_prescriptive_route
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.overrides import overrides
from tairyoku.model.requirements import REQUIREMENTS, all_owed, whole
from tairyoku.model.requirements.base import ELSEWHERE, Owed, Requirement
from tairyoku.project.base import as_text
from tairyoku.project.elsewhere import CheckedElsewhere
from tairyoku.tables.lateral import DesignForce, Ductility, ShapeFactor
from tairyoku.tables.loads import Storey
from tairyoku.tables.obligations import Obligation, RouteItem, RouteOption, worst_status
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.entries import Check
from tairyoku.working.topics import Topic

_ROUTES = {
    True: Text(
        "保有水平耐力計算（ルート 3）で各要素に求められる項目と、それに対応する検定を示します。",
        "The table lists what the ultimate capacity calculation (route 3) asks of the elements, and the checks that answer it.",
    ),
    False: Text(
        "許容応力度計算で各要素に求められる項目と、それに対応する検定を示します。",
        "The table lists what the allowable stress calculation asks of the elements, and the checks that answer it.",
    ),
}
_OUTSIDE = Text(
    "防腐・防蟻などの耐久性等関係規定と、釘の種類・間隔などの施工の仕様は、図面で確認するものとし、本計算には含みません。",
    "Durability rules, and details of construction such as the kind and spacing of nails, are matters for the drawings "
    "and no part of this calculation.",
)
_REASON = Text("`{key}`: {what}理由：{reason}", "`{key}`: {what} Reason: {reason}")
_GIVE = Text("`{key}` を入力してください。", "Give `{key}`.")
_NOT_CALCULATED = Text("本プログラムでは計算しません。", "This program does not calculate it.")
_UNUSED = Text(
    "`checked_elsewhere` の `{name}` に当たる未検定の項目はありません。この記載は判定に用いていません。",
    "Nothing unchecked matches `{name}` under `checked_elsewhere`, so that entry plays no part in the verdict.",
)


@dataclass(frozen=True)
class Reckoning:
    checks: list[Check]
    """With a row for each obligation that nothing answers, and without those that were answered elsewhere."""
    obligations: list[Obligation]
    route: list[RouteItem]
    options: Sequence[RouteOption] = ()


def reckon(model: BuildingModel, checks: Sequence[Check], workspace: Workspace) -> Reckoning:
    """`checks` are those of all other stages, whose tables `workspace` can read."""
    sheet, entries = workspace.sheet(Topic.ROUTE), model.config.checked_elsewhere
    if model.levels:
        sheet.note(
            "method",
            ROUTE if model.is_prescriptive else METHODS.get(model.clt_route, _ROUTES[model.is_route_3]),
        )
        sheet.note("method", _OUTSIDE)
    if model.is_prescriptive:
        checks = on_prescriptive_route(model, checks, sheet)
    for one in overrides(model):
        if one.reason:
            sheet.note("override", _REASON.format(key=one.key, what=one.what, reason=one.reason))
    calculated = _calculated(model, workspace)
    answers = _answers(all_owed(model), [check for check in checks if check.status != "reference"])
    rows: dict[Owed, Obligation] = {}
    gaps: dict[tuple[str, str, int | None], Check] = {}
    used: set[str] = set()
    # By id. A check that stands for several elements stays while any of them is open.
    closed: set[str] = set()
    still_open: set[str] = set()
    for owed, found in answers.items():
        status = worst_status(check.status for check in found) or (
            "calculated" if owed.requirement in calculated else None
        )
        left = [check for check in found if check.status == "not checked"]
        element, reason = owed.element, left[0].reason if left else NO_TEXT
        entry = _entry_for(owed, entries) if left or not status else None
        if entry:
            used.add(entry.key())
            closed.update(check.id for check in left)
            status, reason = "NG" if status == "NG" else "checked elsewhere", as_text(entry.reason)
        elif status:
            still_open.update(check.id for check in left)
        else:
            status, reason = "not checked", _remedy(owed)
            # A wall and a column may share a name and a requirement's gap.
            gap = (owed.requirement.name, element.name, element.level)
            gaps[gap] = gaps.get(gap) or workspace.sheet(Topic.ROUTE, *gap[1:]).not_checked(
                gap[0], owed.requirement.title, reason, owed.requirement.clause
            )
        rows[owed] = Obligation(
            element=element.name or element.kind,
            level=element.level,
            kind=element.kind,
            requirement=owed.requirement.name,
            status=status,
            title=owed.requirement.title,
            ratio=_largest_ratio(found),
            reason=reason,
        )
    for entry in entries:
        if entry.key() not in used:
            sheet.note("warning", _UNUSED.format(name=entry.requirement))
    kept = [check for check in checks if check.id not in closed or check.id in still_open]
    route = list(_route(rows, answers)) if model.levels else []
    made, listed = [*kept, *gaps.values()], list(rows.values())
    if not model.clt_walls:
        return Reckoning(made, listed, route)
    routes = CltRoutes(model, made)
    return Reckoning(routes.checks(), routes.obligations(listed), routes.items(route), routes.options())


def _calculated(model: BuildingModel, workspace: Workspace) -> set[Requirement]:
    """The requirements that a figure answers, where there is one."""
    found = {
        whole.SNOW: model.config.snow,
        whole.WIND: model.config.wind,
        whole.SEISMIC: workspace.read(Storey),
        whole.DISTRIBUTION: workspace.read(DesignForce),
        whole.SHAPE_FACTOR: workspace.read(ShapeFactor),
        whole.DS: workspace.read(Ductility),
    }
    return {requirement for requirement, figures in found.items() if figures}


def _answers(owed: Sequence[Owed], checks: Sequence[Check]) -> dict[Owed, list[Check]]:
    """The checks that answer each obligation. One that a stage left unmade, and nothing owes, is owed too."""
    by_group: dict[str, list[Check]] = defaultdict(list)
    for check in checks:
        by_group[check.group].append(check)
    candidates = {
        requirement: [
            check
            for topic in requirement.topics
            for check in by_group[topic.key]
            if requirement.is_answered_by(check)
        ]
        for requirement in dict.fromkeys(one.requirement for one in owed)
    }
    answers = {one: [check for check in candidates[one.requirement] if one.is_about(check)] for one in owed}
    claimed = {check.id for found in answers.values() for check in found}
    for check in checks:
        if check.status == "not checked" and check.id not in claimed:
            fitting = [one for one in REQUIREMENTS.values() if one.is_answered_by(check)]
            for element in _named_by(check, owed) if fitting else ():
                answers.setdefault(fitting[0].of(element), []).append(check)
    return answers


def _named_by(check: Check, owed: Sequence[Owed]) -> list[ElementId]:
    """A check does not say which of several namesakes it is about, so it is left open for each."""
    if not check.element:
        return [ElementId("building" if check.level is None else "level", "", check.level)]
    elements = dict.fromkeys(one.element for one in owed if one.element.kind != "sill")
    namesakes = [one for one in elements if (one.name, one.level) == (check.element, check.level)]
    return namesakes or [ElementId("member", check.element, check.level)]


def _entry_for(owed: Owed, entries: Sequence[CheckedElsewhere]) -> CheckedElsewhere | None:
    element = owed.element
    covering = (
        one
        for one in entries
        if one.covers(owed.requirement.name, element.name or element.kind, element.level)
    )
    return next(covering, None)


def _remedy(owed: Owed) -> Text:
    requirement = owed.requirement
    parts = [
        owed.why,
        _GIVE.format(key=requirement.key) if requirement.key else _NOT_CALCULATED,
        ELSEWHERE.format(name=requirement.name),
    ]
    return Text("".join(part.ja for part in parts), " ".join(part.en for part in parts if part))


def _largest_ratio(checks: Iterable[Check]) -> float | None:
    ranked = (check for check in checks if not (check.detailing and check.status == "OK"))
    return max((check.ratio for check in ranked if check.ratio is not None), default=None)


def _route(rows: Mapping[Owed, Obligation], answers: Mapping[Owed, Sequence[Check]]) -> Iterator[RouteItem]:
    for requirement in REQUIREMENTS.values():
        owing = [owed for owed in rows if owed.requirement is requirement]
        if status := worst_status(rows[owed].status for owed in owing):
            made = {check for owed in owing for check in answers[owed] if check.status != "not checked"}
            titles = [topic.title for topic in requirement.topics]
            yield RouteItem(
                requirement=requirement.title,
                clause=requirement.clause.citation,
                sections=Text("、".join(one.ja for one in titles), "; ".join(one.en for one in titles)),
                groups=tuple(topic.key for topic in requirement.topics),
                checks=len(made),
                ratio=_largest_ratio(made),
                status=status,
            )
