"""The verdict of a CLT building by its route, and how it would fare on the others."""

from collections.abc import Sequence
from dataclasses import replace

from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import REQUIREMENTS
from tairyoku.model.requirements.clt_routes import ROUTES_OF
from tairyoku.tables.obligations import Obligation, RouteItem, RouteOption
from tairyoku.text import Text
from tairyoku.working.entries import Check, by_severity
from tairyoku.working.notation import format_ratio
from tairyoku.working.topics import Topic

_ROUTES = (1, 2, 3)
_MOST_NAMED = 3
METHODS = {
    1: Text(
        "許容応力度計算（ルート 1）で各要素に求められる項目と、それに対応する検定を示します。"
        "層間変形角、メカニズム時の壁と保有水平耐力は参考値です。",
        "The table lists what route 1 asks of the elements, and the checks that answer it. Drift, the walls at the "
        "mechanism and the ultimate capacity are for reference.",
    ),
    2: Text(
        "許容応力度等計算（ルート 2）で各要素に求められる項目と、それに対応する検定を示します。"
        "メカニズム時の壁と保有水平耐力は参考値です。",
        "The table lists what route 2 asks of the elements, and the checks that answer it. The walls at the mechanism "
        "and the ultimate capacity are for reference.",
    ),
}


class CltRoutes:
    """Sorts by route the checks and obligations of all the routes together."""

    def __init__(self, model: BuildingModel, checks: Sequence[Check]) -> None:
        self._chosen = model.clt_route
        kinds = {(check.group, check.name): check for check in checks}
        routes = {kind: _routes_of(check) for kind, check in kinds.items()}
        self._checks = [(check, routes[check.group, check.name]) for check in checks]

    def checks(self) -> list[Check]:
        """Those of another route are kept for reference, if they were made."""
        return [
            check if self._chosen in routes else replace(check, reference=True)
            for check, routes in self._checks
            if self._chosen in routes or check.status != "not checked"
        ]

    def obligations(self, rows: Sequence[Obligation]) -> list[Obligation]:
        return [row for row in rows if self._chosen in ROUTES_OF.get(REQUIREMENTS[row.requirement], _ROUTES)]

    def items(self, rows: Sequence[RouteItem]) -> list[RouteItem]:
        others = {one.title for one, routes in ROUTES_OF.items() if self._chosen not in routes}
        return [row for row in rows if row.requirement not in others]

    def options(self) -> list[RouteOption]:
        return [self._option(route) for route in _ROUTES]

    def _option(self, route: int) -> RouteOption:
        asked = [check for check, routes in self._checks if route in routes]
        failing: dict[Text, Text] = {}
        for check in by_severity(one for one in asked if one.status == "NG"):
            ratio = "" if check.ratio is None else f" {format_ratio(check.ratio)}"
            failing.setdefault(check.title, check.title + Text.same(ratio))
        unmade = dict.fromkeys(check.title for check in asked if check.status == "not checked")
        named = list(failing.values() or unmade)
        named = named[:_MOST_NAMED] + [Text.same("…")] * (len(named) > _MOST_NAMED)
        return RouteOption(
            route=route,
            chosen=route == self._chosen,
            status="NG" if failing else "not checked" if unmade else "OK",
            reason=Text("、".join(one.ja for one in named), "; ".join(one.en for one in named)),
        )


def _routes_of(check: Check) -> set[int]:
    """An obligation that nothing answers has left a check of its own name."""
    if check.group == Topic.ROUTE.key and check.name in REQUIREMENTS:
        answered = [REQUIREMENTS[check.name]]
    else:
        answered = [one for one in REQUIREMENTS.values() if one.is_answered_by(check)]
    return {route for one in answered for route in ROUTES_OF.get(one, _ROUTES)} or set(_ROUTES)
