"""What the building owes, element by element, and the same gathered by requirement."""

from collections.abc import Iterable
from typing import Literal

from tairyoku.tables.definition import column, table
from tairyoku.text import Text
from tairyoku.working.topics import Topic

Coverage = Literal["OK", "NG", "not checked", "checked elsewhere", "calculated"]
"""`calculated` is for a figure that the route needs but does not judge, such as a load."""
_WORST_FIRST: tuple[Coverage, ...] = ("NG", "not checked", "checked elsewhere", "OK", "calculated")


def worst_status(statuses: Iterable[str]) -> Coverage | None:
    present = set(statuses)
    return next((status for status in _WORST_FIRST if status in present), None)


@table(
    "obligations", Text("要素ごとの検討項目", "Obligations"), key=("kind", "element", "level", "requirement")
)
class Obligation:
    element: str
    """The user's name, or the kind of what has none."""
    level: int | None
    kind: str
    requirement: str
    status: Coverage
    title: Text
    ratio: float | None
    """The largest of the checks that answer it."""
    reason: Text
    """What is missing, or where it was checked instead."""


@table(
    "route",
    Text("構造計算の項目と対応する検定", "What the route asks, and what answers it"),
    topic=Topic.ROUTE,
)
class RouteItem:
    requirement: Text = column("項目", "Requirement")
    clause: Text = column("根拠", "Clause")
    sections: Text = column("対応する節", "Answered in")
    groups: tuple[str, ...]
    """The `group` of the checks that answer it."""
    checks: int = column("検定数", "Checks")
    ratio: float | None = column("最大検定比", "Largest ratio")
    status: Coverage = column(
        "判定",
        "Status",
        labels={
            "OK": Text.same("OK"),
            "NG": Text.same("NG"),
            "not checked": Text("未検定", "not checked"),
            "checked elsewhere": Text("別途検討", "checked elsewhere"),
            "calculated": Text("算定済み", "calculated"),
        },
    )


@table(
    "route_options",
    Text("各ルートによる場合の判定", "How the building would fare on each route"),
    key=("route",),
    topic=Topic.ROUTE,
)
class RouteOption:
    """Of a CLT building."""

    route: int = column("ルート", "Route")
    chosen: bool = column("採用", "Chosen", labels={True: Text("採用", "chosen"), False: Text("―", "–")})
    status: Literal["OK", "NG", "not checked"] = column(
        "判定",
        "Verdict",
        labels={"OK": Text.same("OK"), "NG": Text.same("NG"), "not checked": Text("未検定", "not checked")},
    )
    reason: Text = column("満足しない項目、なければ未検定の項目", "What fails, or else what is not checked")
