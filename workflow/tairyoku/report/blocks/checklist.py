"""The 構造計算チェックリスト: the program's scope against this building, from what its elements owe."""

from collections import Counter
from collections.abc import Iterator, Sequence

from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import REQUIREMENTS, binding, clt, clt_routes, framing, lintels, whole
from tairyoku.model.requirements.base import Requirement
from tairyoku.report import words
from tairyoku.report.blocks import building
from tairyoku.report.blocks.plain import Value, badge, joined, plain_table
from tairyoku.report.document import Block, Cell, Paragraph
from tairyoku.report.subject import Subject
from tairyoku.tables.obligations import Coverage, Obligation
from tairyoku.text import NO_TEXT, Text

_METHOD = Text(
    "プログラムの適用範囲と本建築物を照合します。各要素に求められる検討項目を入力から列挙し、その結果を示します。"
    "「設計者が確認」の項目は入力からは分からないため、プログラムは判定していません。",
    "This list sets the program's scope against the building. It follows from the checks that each element of the input "
    "owes. The input cannot tell what is marked “for the engineer”, and the program has not judged it.",
)
_WITHIN, _ABSENT = Text("範囲内", "within"), Text("該当なし", "does not arise")
_ELSEWHERE = Text("別途検討", "checked elsewhere")
_FOR_THE_ENGINEER = Text("□ 設計者が確認", "□ for the engineer")
_LOWER_ROOF = Text(
    "下屋があります。未検定とするのは多雪区域だけです。",
    "It has a lower roof. This withholds the OK only where snow is heavy.",
)
_MOST_NAMED = 8
_UNSEEN = (
    Text(
        "地階、杭基礎、独立基礎、高さの異なる基礎がなく、土圧を受けない",
        "No basement, piles, pad footings, stepped foundation or earth pressure",
    ),
    Text(
        "鉄骨造・鉄筋コンクリート造の階や耐震要素、免震・制振の部材がない",
        "No steel or concrete storey or bracing, and no isolators or dampers",
    ),
    Text(
        "床を剛床とみなせ、スキップフロアがない",
        "The floors can be taken as rigid, and have no split levels",
    ),
    Text(
        "入力した部材・接合部・荷重が設計図書と一致する",
        "The members, joints and loads of the input are those of the drawings",
    ),
    Text(
        "耐久性等関係規定、防耐火（燃えしろ）、特定天井、外装材・帳壁を別に検討している",
        "Durability, fire, large ceilings, cladding and curtain walls are dealt with elsewhere",
    ),
)
_KINDS = {
    "building": Text("建築物全体", "Whole building"),
    "level": Text("層", "Levels"),
    "wall": Text("耐力壁", "Shear walls"),
    "lintel": Text("垂れ壁・腰壁", "Lintels and spandrels"),
    "column": Text("柱", "Columns"),
    "sill": Text("土台", "Sills"),
    "beam": Text("梁", "Beams"),
    "deck": Text("床版・根太・垂木", "Decks, joists and rafters"),
    "member": Text("その他の部材", "Other members"),
    "floor": Text("床", "Floors"),
    "roof": Text("屋根", "Roofs"),
    "diaphragm": Text("水平構面", "Diaphragms"),
    "connection": Text("接合部", "Connections"),
    "opening": Text("開口", "Openings"),
    "slab": Text("RC 床版", "Concrete slabs"),
    "foundation": Text("基礎・地盤", "Foundation and soil"),
    "foundation_beam": Text("基礎梁", "Foundation beams"),
}
_COVERAGES: dict[Coverage, Text] = {
    "OK": words.STATUS["OK"],
    "calculated": Text("算定のみ", "calculated only"),
    "NG": words.STATUS["NG"],
    "not checked": words.STATUS["not checked"],
    "checked elsewhere": _ELSEWHERE,
}


def _outcome(subject: Subject, rows: Sequence[Obligation], otherwise: Text) -> Cell:
    statuses = {row.status for row in rows}
    if "NG" in statuses or "not checked" in statuses:
        return badge(subject, "NG" if "NG" in statuses else "not checked")
    return Cell(subject.say(_ELSEWHERE if "checked elsewhere" in statuses else otherwise), "label")


def _named(rows: Sequence[Obligation]) -> Text:
    names = list(
        dict.fromkeys(
            _KINDS.get(row.element, row.element) if row.element == row.kind else row.element for row in rows
        )
    )
    more = Text(" ほか {n} 件", " and {n} more").format(n=len(names) - _MOST_NAMED)
    return joined(names[:_MOST_NAMED]) + (more if len(names) > _MOST_NAMED else NO_TEXT)


def _never_calculated(model: BuildingModel) -> list[Requirement]:
    """Returns what a building of this kind can owe on this route, and no stage answers."""
    of_clt = [value for module in (clt, clt_routes, lintels) for value in vars(module).values()]
    asked, route = binding(model), model.clt_route
    return [
        one
        for one in REQUIREMENTS.values()
        if not one.topics and one in asked and route in clt_routes.ROUTES_OF.get(one, (route,))
        if model.clt_walls or not any(one is other for other in of_clt)
    ]


def _scope(subject: Subject) -> Iterator[list[Value]]:
    model = subject.model

    def owing(requirement: Requirement) -> list[Obligation]:
        return [row for row in subject.obligations if row.requirement == requirement.name]

    yield [
        Text("構造種別が木造の CLT パネル工法または軸組構法である", "It is of CLT panels, or post and beam"),
        building.construction(model),
        Cell(subject.say(_WITHIN), "label") if model.piers else badge(subject, "not checked"),
    ]
    yield [
        Text(
            "規模が計算ルートの範囲内である（法第20条第1項）", "The route covers its size (Law art. 20 (1))"
        ),
        joined((building.scale(model), building.route(model)), "。", ". "),
        _outcome(subject, owing(whole.SCALE), _WITHIN),
    ]
    for requirement in (clt_routes.ROUTE_1, clt_routes.ROUTE_2):
        if rows := owing(requirement):
            yield [requirement.title, building.route(model), _outcome(subject, rows, _WITHIN)]
    for requirement in _never_calculated(model):
        rows = owing(requirement)
        if requirement.key and not rows:
            continue
        condition = Text("プログラムの範囲外：{title}", "Outside the program: {title}").format(
            title=requirement.title
        )
        if requirement is framing.SNOW_DRIFT and not rows and framing.lower_roofs(model):
            yield [condition, _LOWER_ROOF, Cell(subject.say(_FOR_THE_ENGINEER), "label")]
        else:
            yield [condition, _named(rows), _outcome(subject, rows, _ABSENT)]
    for condition in _UNSEEN:
        yield [condition, "", Cell(subject.say(_FOR_THE_ENGINEER), "label")]


def _coverage(subject: Subject) -> Iterator[list[Value]]:
    for kind in dict.fromkeys([*_KINDS, *(row.kind for row in subject.obligations)]):
        if rows := [row for row in subject.obligations if row.kind == kind]:
            counts = Counter(row.status for row in rows)
            yield [
                _KINDS.get(kind, kind),
                len({(row.element, row.level) for row in rows}),
                len(rows),
                *(counts[status] for status in _COVERAGES),
                _outcome(subject, rows, words.STATUS["OK"] if counts["OK"] else _COVERAGES["calculated"]),
            ]


def checklist(subject: Subject) -> Iterator[Block]:
    yield Paragraph(subject.say(_METHOD))
    heads = (Text("使用条件", "Condition of use"), Text("本建築物", "This building"), Text("照合", "Outcome"))
    caption = Text("プログラムの使用条件との照合", "The program's conditions of use")
    yield from plain_table(subject, caption, heads, _scope(subject))
    counts = (Text("要素数", "Elements"), Text("検討項目数", "Checks owed"), *_COVERAGES.values())
    caption = Text("要素の種類ごとの検討状況", "What each kind of element owes, and how it was answered")
    yield from plain_table(
        subject, caption, (Text("要素", "Kind"), *counts, words.VERDICT), _coverage(subject)
    )
