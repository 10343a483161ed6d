"""The chapters before the calculation: its outcome, and the conditions under which it holds."""

from collections.abc import Iterator, Sequence, Set

from tairyoku.project.base import as_text
from tairyoku.report import words
from tairyoku.report.blocks import abridging, checks, provisions
from tairyoku.report.blocks.elsewhere import checked_elsewhere
from tairyoku.report.blocks.notes import note_table
from tairyoku.report.blocks.tables import table_grids
from tairyoku.report.document import Block, Cell, Grid, Head, Paragraph, Picture, Section, TableLine
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.tables.series import Rating
from tairyoku.text import Text
from tairyoku.working.topics import Chapter, Topic

_NONE = Text("該当するものはありません。", "There are none.")
_CRITERIA = Text(
    "各検定は、設計値（応力・変形・必要量）が許容値（耐力・制限値・存在量）以下であるとき OK とします。"
    "検定比は設計値 ÷ 許容値で、小数第3位を切り上げて表示します。入力が足りない検定は「未検定」とし、"
    "1 件でもあれば全体を OK とは判定しません。「参考」は判定に含めません。"
    "各要素には種類に応じた検討項目があり、対応する検定のない項目も「未検定」とします。",
    "A check is OK when its demand (a force, a deformation or a required amount) is at most its capacity (a "
    "strength, a limit or the amount provided). The ratio is demand ÷ capacity, rounded up to two decimals. A "
    "check that lacks input is “not checked”, and one such check withholds an overall OK. “Reference” checks "
    "take no part in the verdict. Every element owes checks by its kind; one that nothing answers is “not checked” too.",
)
_SERIES_CRITERIA = Text(
    "本書の検定は、評価方法が成り立つ条件を確かめるものです。設計値の欄が許容値の欄以下であるとき OK とし、"
    "その比を小数第3位を切り上げて表示します。OK は、特定の建物に使えることを意味しません。",
    "The checks in this report test the conditions under which the evaluation holds. One is OK when its demand "
    "is at most its capacity, and their ratio is rounded up to two decimals. OK does not mean fit for any "
    "particular building.",
)
_CONDITIONAL = Text(
    "判定は、「設計方針と計算条件」の章に示す仮定・指定値・規定を前提とします。",
    "The verdict rests on the assumptions, overrides and provisions under “Basis of design”.",
)
_ROUNDING = Text(
    "数値は表示のときだけ丸めます（原則として有効数字4桁）。式に代入した数値は、そのまま計算すれば記載の結果になる桁数で示します。",
    "Numbers are rounded only for display, as a rule to four significant digits. The numbers in a worked "
    "formula have enough digits to give its printed result.",
)
_UNVERIFIED = Text(
    "次の規定は原典の本文と照合できていません。提出前に、適用する版の原典で確認してください。",
    "These provisions could not be compared with their original texts. Confirm them against the editions "
    "that apply before submitting.",
)


def has_verdict(subject: Subject) -> bool:
    """A series is rated, not judged, unless it has requirements to meet."""
    return not subject.is_series or any(check.status != "reference" for check in subject.checks)


def simulated_notice(subject: Subject) -> str:
    sentences = []
    if subject.config.simulated or any(note.kind == "simulated" for note in subject.notes):
        sentences.append(
            Text(
                "本書は模擬データまたは架空の条件を含みます。実際の設計の根拠には使えません。",
                "This report contains simulated or invented data. It cannot support a real design.",
            )
        )
    if names := [name for name, rows in subject.ratings.items() if any(row.simulated for row in rows)]:
        sentences.append(
            Text(
                "使用した試験シリーズのうち {names} は、実測ではなく模擬データです。",
                "These test series are simulated, not measured: {names}.",
            ).format(names=", ".join(names))
        )
    return " ".join(map(subject.say, sentences))


def _outcome(subject: Subject, curves: Sequence[Picture] = ()) -> Iterator[Block]:
    if has_verdict(subject):
        yield checks.verdict(subject)
    if subject.is_series:
        ratings = [listing for listing in subject.listings if listing.table.row is Rating]
        yield from (grid for listing in ratings for grid in table_grids(subject, listing))
        yield from curves
    else:
        for note in subject.notes:
            if (note.group, note.kind) == (Topic.GRADES.key, "method"):
                yield Paragraph(subject.prose(note.text))
        yield Paragraph(subject.say(_CONDITIONAL))
    failed = checks.worst_first([check for check in subject.checks if check.status == "NG"])
    yield from checks.listed(subject, Text("満足しない検定", "Checks that fail"), failed)
    yield from checks.not_checked(subject)
    yield from checked_elsewhere(subject)
    if subject.is_series:
        others = [listing for listing in subject.listings if listing.table.topic is Topic.STATISTICS]
        yield from (grid for listing in others[:1] for grid in table_grids(subject, listing))
    else:
        caption = Text("検定比の大きい項目", "Governing checks")
        if failed:
            caption = Text(
                "満足する検定のうち検定比の大きい項目", "Largest ratios among the checks that hold"
            )
        yield from checks.listed(subject, caption, checks.governing(subject.checks))
    yield from note_table(subject, "warning", Text("注意事項", "Warnings"))


def series_summary(subject: Subject, curves: Sequence[Picture]) -> Section:
    return Section("summary", subject.say(Text("評価の概要", "Summary")), list(_outcome(subject, curves)))


def building_summary(
    subject: Subject, opening: Sequence[Section], index: Sequence[Section], aside: Set[str]
) -> Section:
    """`opening` describes the building, and `index` says where its documents are."""
    say = subject.say
    verdict = Section("verdict", say(Text("総合判定", "Verdict")), list(_outcome(subject)))
    ratios = Section(
        "ratios", say(Text("検定比一覧", "Summary of ratios")), list(checks.ratio_summary(subject, aside))
    )
    every = Section(
        "all-checks",
        say(Text("全検定の一覧", "All checks")),
        list(checks.browsable(subject)),
        is_screen_only=True,
    )
    sections = [*opening, verdict, *[ratios] * bool(ratios.blocks), *index, *[every] * bool(every.blocks)]
    return Section("summary", say(Text("概要と判定", "Summary")), sections=sections)


def prose(subject: Subject) -> list[Block]:
    """Returns the user's `description`, paragraph by paragraph."""
    description = subject.say(as_text(subject.config.description))
    return [Paragraph(part) for part in description.splitlines() if part.strip()]


def _series_table(subject: Subject) -> Iterator[Grid]:
    say = subject.say
    lines = [
        TableLine(
            (
                Cell(name, link=subject.series_link(name)),
                Cell(
                    say(
                        words.NOTE_KIND["simulated"]
                        if any(r.simulated for r in rows)
                        else Text("実測", "Measured")
                    )
                ),
            )
        )
        for name, rows in subject.ratings.items()
    ]
    heads = [Head(say(Text("試験シリーズ", "Test series"))), Head(say(Text("データの種別", "Data")))]
    return grids(say(Text("使用した試験結果", "Tests used")), heads, lines)


def conditions(subject: Subject, aside: Set[str]) -> Section:
    say, config = subject.say, subject.config

    def section(anchor: str, title: Text, *blocks: Block) -> Section:
        return Section(anchor, say(title), list(blocks) or [Paragraph(say(_NONE))])

    outline: list[Block] = [
        *(prose(subject) if subject.is_series else ()),
        *_series_table(subject),
        *note_table(subject, "simulated", Text("模擬データ", "Simulated data")),
    ]
    own = [
        TableLine((Cell(str(n), "label"), Cell(say(as_text(item)))))
        for n, item in enumerate(config.assumptions, 1)
    ]
    unverified: list[Block] = [
        *provisions.unverified(subject, aside),
        *note_table(subject, "unverified", Text("原典未確認の事項", "Other unverified points")),
    ]
    outline_title = (
        Text("概要", "Outline") if subject.is_series else Text("使用した試験とデータ", "Tests and data used")
    )
    is_abridged = not (subject.is_series or subject.settings.full_tables)
    sections = [
        *([section("outline", outline_title, *outline)] if outline else []),
        section(
            "criteria",
            Text("判定基準と準拠規準", "Criteria and standards"),
            *(
                [Paragraph(say(_SERIES_CRITERIA if subject.is_series else _CRITERIA))]
                if has_verdict(subject)
                else []
            ),
            Paragraph(say(_ROUNDING)),
            *[Paragraph(subject.prose(abridging.RULE.format(n=abridging.GOVERNING)))] * is_abridged,
            *provisions.applied(subject, aside),
        ),
        section(
            "assumptions",
            Text("仮定", "Assumptions"),
            *grids(
                say(Text("作成者の仮定", "The engineer's assumptions")),
                [Head("No."), Head(say(words.NOTE))],
                own,
            ),
            *note_table(subject, "assumption", Text("計算上の仮定", "Assumptions of the calculation")),
            *provisions.assumed(subject, aside),
        ),
        section(
            "overrides",
            Text("指定値とその理由", "Overrides and their reasons"),
            *note_table(
                subject,
                "override",
                Text("標準の値・方法に代えて指定したもの", "Given in place of the standard value or method"),
            ),
        ),
        section(
            "unverified",
            Text("原典未確認の規定", "Unverified provisions"),
            *([Paragraph(say(_UNVERIFIED))] if unverified else []),
            *unverified,
        ),
    ]
    title = Text("評価の条件", "Conditions") if subject.is_series else Chapter.BASIS.value
    return Section("conditions", say(title), sections=sections)
