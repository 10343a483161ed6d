"""Where the book has each document that 施行規則1条の3 asks of this building's route, and what it lacks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from tairyoku.model.requirements import REQUIREMENTS, clt_routes, whole
from tairyoku.report import words
from tairyoku.report.blocks.plain import Value, badge, joined, plain_table
from tairyoku.report.document import Block, Cell, Grid, Paragraph, Picture, Pointer, Section
from tairyoku.report.subject import Subject
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Chapter, Topic

ANCHOR = "documents"
TITLE = Text("構造計算書の図書とその所在", "Where each required document is")

_BY_RULE = Text(
    "建築基準法施行規則第1条の3 表3 が本建築物の計算ルートに求める図書と、本書での所在を示します。",
    "These are the documents that table 3 of art. 1-3 of the Enforcement Regulation asks of this building's route.",
)
_BY_NOTICE = Text(
    "建築基準法施行規則第1条の3 に基づく平28国交告612 別表第{table}が求める図書と、本書での所在を示します。",
    "These are the documents that table {table} of Notice 612 (2016) asks for, under art. 1-3 of the Enforcement Regulation.",
)
_EDITION = Text(
    "図書の区分は規則の2013年版と告示の制定時の本文によります。その後の改正は確認していません。",
    " The list follows the Regulation of 2013 and the notice as first issued; later amendments were not read.",
)
_PRESCRIPTIVE = Text(
    "仕様規定による建築物のため、施行規則第1条の3 表3 の構造計算書は求められません。本書に含まれる図書の所在を示します。"
    "仕様表と構造詳細図は本書に含まれません。",
    "The prescriptive route needs none of the documents in table 3 of art. 1-3 of the Enforcement Regulation. This is where "
    "the book has what that route does use. The specification (仕様表) and the details are not in it.",
)
_FORMS = Text(
    "平19国交告817 の様式とは照合していません。",
    "Not compared with the forms of Notice 817 (2007).",
)
_OPEN = Text("未検定の項目が {n} 件あります。", "Checks not made: {n}.")
_NO_SURVEY = Text("地盤調査の方法または地層構成が未入力です。", "The survey or the strata are not given.")
_NO_MEMBERS = Text(
    "未入力の部材（{keys}）は含みません。", "It lacks the members that are not given ({keys})."
)
_SHORTENED = Text(
    "PDF の長い表は支配的な行だけです。", "In the PDF, long tables have only their governing rows."
)
_FAILING = Text("NG の検定が {n} 件あります。", "Checks that fail: {n}.")
_ELSEWHERE = Text("別途検討した項目の計算書は含みません。", "What was checked elsewhere is not in it.")


@dataclass(frozen=True)
class _Document:
    title: Text
    parts: Sequence[Topic | str]
    """Topics, or the anchors of other sections."""
    lacks: Text = NO_TEXT
    """What the law asks of it and the book never has."""
    remark: Text = NO_TEXT
    is_drawing: bool = False


def _of(*chapters: Chapter, but: Sequence[Topic] = ()) -> list[Topic]:
    return [topic for topic in Topic if topic.chapter in chapters and topic not in but]


_LISTS = (
    _Document(Text("構造計算チェックリスト", "Checklist"), (Topic.CHECKLIST, Topic.ROUTE)),
    _Document(
        Text("使用構造材料一覧表", "List of materials"),
        (Topic.MATERIAL_LIST, Topic.MATERIALS),
        Text(
            "大臣認定を受けた材料の認定番号と、屋根ふき材・外装材・帳壁の材料は含みません。",
            "Approval numbers, and the materials of roofing, cladding and curtain walls, are not in it.",
        ),
    ),
)
_STUDIES = _Document(
    Text("特別な調査又は研究の結果等説明書", "Special studies"),
    ("assumptions", "overrides"),
    Text(
        "仮定と指定値の根拠だけを示します。試験報告書、認定書の写し、計算結果の適切性についての設計者の所見は別に添付します。",
        "Only the assumptions and overrides. Attach test reports, approvals and the engineer's opinion of the results.",
    ),
)
_DRAWINGS = (
    _Document(Text("略伏図", "Framing plans"), (Topic.FRAMING_PLANS,), is_drawing=True),
    _Document(Text("略軸組図", "Framing elevations"), (Topic.ELEVATIONS,), is_drawing=True),
    _Document(Text("部材断面表", "Schedule of members"), (Topic.SCHEDULE,)),
)
_GROUND = _Document(
    Text("基礎・地盤説明書", "Ground and foundation"),
    (Topic.GROUND, Topic.SOIL),
    Text("地盤調査報告書（柱状図など）は別に添付します。", "Attach the survey report, with its logs."),
)
_LOADS = _Document(
    Text("荷重・外力計算書", "Loads"),
    _of(Chapter.LOADS),
    remark=Text("土圧は計算していません。", "Earth pressure is not calculated."),
)
_SECONDARY = (Topic.DEFLECTION, Topic.SLABS)
_STRESSES = (
    _Document(
        Text("応力計算書", "Forces"),
        [*_of(Chapter.PREPARATION, Chapter.FORCES), Topic.FRAMES],
        remark=Text("水平力はすべて耐力壁が負担します（柱の分担率は 0）。", "The walls take all lateral force, and the columns none."),
    ),
    _Document(Text("応力図", "Force diagrams"), (Topic.FORCE_DIAGRAMS,), remark=_FORMS, is_drawing=True),
    _Document(Text("基礎反力図", "Reactions on the foundation"), (Topic.REACTIONS,), remark=_FORMS, is_drawing=True),
    _Document(Text("断面計算書", "Design of sections"), _of(Chapter.SECTIONS, but=(Topic.RATIO_DIAGRAMS, *_SECONDARY))),
    _Document(Text("断面検定比図", "Ratio diagrams"), (Topic.RATIO_DIAGRAMS,), remark=_FORMS, is_drawing=True),
    _Document(Text("基礎ぐい等計算書（基礎・床版）", "Foundation and slabs"), [Topic.SLABS, *_of(Chapter.FOUNDATION)]),
    _Document(Text("使用上の支障に関する計算書", "Serviceability"), (Topic.DEFLECTION,)),
)  # fmt: skip
_BY_REQUIREMENT = (
    (whole.DRIFT, _Document(Text("層間変形角計算書・同結果一覧表", "Storey drift and its results"), (Topic.DRIFT,))),
    (whole.ECCENTRICITY, _Document(Text("偏心率の計算書（昭62建告1899）", "Eccentricity (Notice 1899)"), (Topic.ECCENTRICITY,))),
    (
        clt_routes.ROUTE_1,
        _Document(
            Text("偏心率等計算書・同結果一覧表", "Eccentricity and its results"),
            (Topic.ECCENTRICITY, Topic.WALL_QUANTITY, Topic.ROUTE_1),
        ),
    ),
    (
        clt_routes.ROUTE_2,
        _Document(
            Text("剛性率・偏心率等計算書・同結果一覧表", "Stiffness ratio, eccentricity and their results"),
            (Topic.ECCENTRICITY, Topic.ROUTE_2),
        ),
    ),
    (
        whole.ULTIMATE,
        _Document(
            Text("保有水平耐力計算書・同結果一覧表", "Ultimate capacity and its results"),
            _of(Chapter.ULTIMATE, but=(Topic.DRIFT,)),
            Text(
                "部材群としての部材種別の表は含みません。Ds の根拠は「構造特性係数」に示します。",
                "It has no table of member classes. The grounds for Ds are in its section.",
            ),
        ),
    ),
)  # fmt: skip
_ROOFING = _Document(
    Text("屋根ふき材等計算書（風圧力・応力を含む）", "Roofing, with its wind and forces"),
    (Topic.ROOFING,),
    Text("外装材と屋外に面する帳壁は計算していません。", "Cladding and curtain walls are not calculated."),
)
_RULES = (
    _Document(Text("壁量の計算", "Wall quantity"), (Topic.REQUIRED_WALLS,)),
    _Document(Text("四分割法", "Balance by quarters"), (Topic.WALL_BALANCE,)),
    _Document(Text("柱頭・柱脚の接合部", "Column heads and feet"), (Topic.COLUMN_ENDS, Topic.N_VALUE)),
    _Document(Text("柱の小径", "Least size of the columns"), (Topic.COLUMN_SIZE,)),
)


def _required(subject: Subject) -> list[_Document]:
    if subject.model.is_prescriptive:
        return [*_LISTS, _GROUND, *_DRAWINGS, *_RULES]
    owed = {row.requirement for row in subject.obligations}
    by_route = [document for requirement, document in _BY_REQUIREMENT if requirement.name in owed]
    return [*_LISTS, _STUDIES, _GROUND, *_DRAWINGS, _LOADS, *_STRESSES, *by_route, _ROOFING]


def _pointers(chapters: Sequence[Section], found: Sequence[Section]) -> Iterator[Pointer]:
    """More than two sections that follow each other are one pointer."""
    anchors = {section.anchor for section in found}
    for chapter in chapters:
        for is_found, group in groupby(chapter.sections, lambda section: section.anchor in anchors):
            run = list(group) if is_found else []
            if len(run) > 2:
                yield Pointer(run[0].anchor, f"{run[0].number}–{run[-1].number} {chapter.title}")
            else:
                yield from (Pointer(one.anchor, f"{one.number} {one.title}") for one in run)


def _gaps(subject: Subject, keys: set[str]) -> tuple[Text, Text]:
    """Returns what is missing from these topics, and what fails in them."""
    asked = {name for name, one in REQUIREMENTS.items() if keys & {topic.key for topic in one.topics[:1]}}
    owed = [row.status for row in subject.obligations if row.requirement in asked]
    # Rows, as the verdict counts them. Those for what no stage answered are the route's, named after what is owed.
    statuses = [
        check.status
        for check in subject.checks
        if check.group in keys or (check.group == Topic.ROUTE.key and check.name in asked)
    ]
    unmade = statuses.count("not checked") or owed.count("not checked")
    missing = [_OPEN.format(n=unmade)] * bool(unmade) + [_ELSEWHERE] * ("checked elsewhere" in owed)
    return joined(missing, "", " "), _FAILING.format(n=statuses.count("NG")) if "NG" in statuses else NO_TEXT


def _row(subject: Subject, document: _Document, chapters: Sequence[Section]) -> list[Value]:
    keys = {part.key if isinstance(part, Topic) else part for part in document.parts}
    given = subject.model.config.particulars
    found = [
        section
        for chapter in chapters
        for section in chapter.sections
        if section.anchor in keys
        if not document.is_drawing or any(isinstance(block, Picture) for block in section.blocks)
    ]
    # The route's section holds what every other document lacks.
    missing, failing = _gaps(subject, keys - {Topic.ROUTE.key})
    if Topic.GROUND.key in keys and not (given.ground_survey and given.strata):
        missing = joined((_NO_SURVEY, missing), "", " ")
    lacking = [key for key in ("members", "foundation") if not getattr(subject.model.config, key)]
    if document in _DRAWINGS and lacking:
        missing = _NO_MEMBERS.format(keys=", ".join(lacking))
    # A section that only says that its checks were not made is no calculation.
    made = {check.status != "not checked" for check in subject.checks if check.group in keys}
    is_empty = made == {False} and not any(step.group in keys for step in subject.steps.values())
    is_empty &= keys.isdisjoint((Topic.CHECKLIST.key, Topic.GROUND.key))
    if not found or is_empty:
        absent = badge(subject, "not checked", Text("本書にない", "not in the book"))
        return [
            document.title,
            "",
            absent,
            missing or Text("必要な入力がありません。", "The input for it is not given."),
        ]
    grids = (block for section in found for block in section.blocks if isinstance(block, Grid))
    is_shortened = any(not line.is_printed for grid in grids for line in grid.lines)
    pointers = tuple(_pointers(chapters, found))
    state = Text("一部", "in part") if document.lacks or missing else Text("あり", "included")
    return [
        document.title,
        Cell(max((f"{one.text} … 000" for one in pointers), key=len), "pointers", pointers=pointers),
        Cell(subject.say(state), "label"),
        joined(
            (missing, failing, document.lacks, document.remark, _SHORTENED if is_shortened else NO_TEXT),
            "",
            " ",
        ),
    ]


def documents(subject: Subject, chapters: Sequence[Section]) -> Iterator[Block]:
    """`chapters` are those that are printed, and have their numbers."""
    model = subject.model
    basis = _BY_RULE
    if model.clt_walls:
        basis = _BY_NOTICE.format(table=Text("三二一"[model.clt_route - 1], str(4 - model.clt_route)))
    yield Paragraph(subject.say(_PRESCRIPTIVE if model.is_prescriptive else basis + _EDITION))
    heads = (
        Text("図書", "Document"),
        Text("節と頁", "Section and page"),
        Text("収録", "In the book"),
        words.REMARK,
    )
    rows = [_row(subject, document, chapters) for document in _required(subject)]
    yield from plain_table(subject, Text("図書の所在", "The required documents"), heads, rows)
