"""Putting a report together, chapter by chapter."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from tairyoku.project.base import as_text
from tairyoku.report.blocks import abridging, building, checks, documents, front, laboratory
from tairyoku.report.blocks.appendix import appendix
from tairyoku.report.blocks.checklist import checklist
from tairyoku.report.blocks.governing import Rank, by_weight, ranks
from tairyoku.report.blocks.ground import ground
from tairyoku.report.blocks.materials import material_list
from tairyoku.report.blocks.notes import notices
from tairyoku.report.blocks.plain import joined
from tairyoku.report.blocks.schedule import schedule
from tairyoku.report.blocks.steps import StepBlocks
from tairyoku.report.blocks.tables import table_grids
from tairyoku.report.document import Block, Document, Grid, Paragraph, Picture, Section
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.version import VERSION
from tairyoku.working.entries import Status
from tairyoku.working.topics import Chapter, Topic

Pictures = Mapping[str, Sequence[Picture]]
"""By the key of their topic."""

_CAPTIONS = {
    Grid: Text("表 {n}　{caption}", "Table {n}  {caption}"),
    Picture: Text("図 {n}　{caption}", "Figure {n}  {caption}"),
}
_DESCRIBED: dict[Topic, Callable[[Subject], Iterator[Block]]] = {
    Topic.BUILDING: building.description,
    Topic.SCHEDULE: schedule,
    Topic.MATERIAL_LIST: material_list,
    Topic.GROUND: ground,
    Topic.CHECKLIST: checklist,
}
_OTHER_ROUTES = Text("採用しないルートの計算（参考）", "Routes that were not chosen (reference)")
_SET_ASIDE = Text(
    "採用しないルートの計算（{titles}）は判定に関わらないため、PDF には載せず、report.html の付録 B と tables.xlsx に示します。",
    "The calculations of routes that were not chosen ({titles}) play no part in the verdict. They are in appendix B of "
    "report.html and in tables.xlsx, and not in the PDF.",
)


def _alarm(statuses: Sequence[Status | None]) -> Status | None:
    return "NG" if "NG" in statuses else "not checked" if "not checked" in statuses else None


def _topic(subject: Subject, topic: Topic, pictures: Pictures, overall: Mapping[str, Rank]) -> Section:
    own = [check for check in subject.checks if check.group == topic.key]
    steps = [step for step in subject.steps.values() if step.group == topic.key]
    # What governs a series is its rating, not its checks.
    working = StepBlocks(subject, topic, [] if subject.is_series else own, overall)
    listings = (listing for listing in subject.listings if listing.table.topic is topic)
    tables = [working.claim(grid, topic.key) for each in listings for grid in table_grids(subject, each)]
    verdicts = [working.claim(grid, topic.key) for grid in checks.topic_checks(subject, topic, own)]
    blocks: list[Block] = [
        *(front.prose(subject) if topic is Topic.BUILDING and not subject.is_series else ()),
        *(_DESCRIBED[topic](subject) if topic in _DESCRIBED and _has_levels(subject) else ()),
        *notices(subject, (note for note in subject.notes if note.group == topic.key)),
        *working.blocks(steps),
        *tables,
        *pictures.get(topic.key, ()),
        *verdicts,
    ]
    return Section(
        topic.key, subject.say(topic.title), blocks, status=_alarm([check.status for check in own])
    )


def _has_levels(subject: Subject) -> bool:
    """A file of connections alone describes no building."""
    return bool(subject.building and subject.building.levels)


def _sections(subject: Subject, pictures: Pictures) -> dict[Topic, Section]:
    rated = [step for step in subject.steps.values() if step.group == Topic.RATING.key]
    overall = ranks(subject.steps, rated[::-1] if subject.is_series else by_weight(subject.checks))
    sections = {topic: _topic(subject, topic, pictures, overall) for topic in Topic}
    return {topic: section for topic, section in sections.items() if section.blocks}


def _chapters(subject: Subject, sections: Mapping[Topic, Section], conditions: Section) -> Iterator[Section]:
    """The topics of the basis of design open `conditions`, which stands in their chapter's place."""
    for chapter in Chapter:
        own = [section for topic, section in sections.items() if topic.chapter is chapter]
        status = _alarm([section.status for section in own])
        if chapter is Chapter.BASIS and not subject.is_series:
            yield replace(conditions, sections=[*own, *conditions.sections], status=status)
        elif own:
            yield Section(f"chapter-{chapter.name.lower()}", subject.say(chapter.value), [], own, status)


def _of_series(subject: Subject, pictures: Pictures) -> list[Section]:
    pictures = dict(pictures)
    # The envelopes of a series stand beside its rating, on the first page.
    curves = pictures.pop(Topic.STATISTICS.key, ())
    conditions = front.conditions(subject, set())
    conditions.sections[:0] = laboratory.the_test(subject, pictures.get(laboratory.TEST, ()))
    calculation = _chapters(subject, _sections(subject, pictures), conditions)
    return _numbered([front.series_summary(subject, curves), conditions, *calculation], [appendix(subject)])


def _of_building(subject: Subject, pictures: Pictures) -> list[Section]:
    say, sections, aside = subject.say, _sections(subject, pictures), abridging.set_aside(subject)
    opening = [sections.pop(Topic.BUILDING)] if Topic.BUILDING in sections else []
    index = [Section(documents.ANCHOR, say(documents.TITLE))] if _has_levels(subject) else []
    appendices = [appendix(subject)]
    if others := [sections.pop(topic) for topic in list(sections) if topic.key in aside]:
        appendices.append(Section("other-routes", say(_OTHER_ROUTES), [], others, is_screen_only=True))
        sections[Topic.ROUTE].blocks.append(
            Paragraph(say(_SET_ASIDE, titles=joined(one.title for one in others)))
        )
    chapters = [
        front.building_summary(subject, opening, index, aside),
        *_chapters(subject, sections, front.conditions(subject, aside)),
    ]
    numbered = _numbered(chapters, appendices)
    for section in index:
        section.blocks += documents.documents(subject, chapters)
    return numbered


def _numbered(chapters: Sequence[Section], appendices: Sequence[Section]) -> list[Section]:
    numbers = [*map(str, range(1, len(chapters) + 1)), *"AB"]
    for chapter, number in zip((*chapters, *appendices), numbers, strict=False):
        chapter.number = number
        for position, section in enumerate(chapter.sections, 1):
            section.number = f"{number}.{position}"
    return [*chapters, *appendices]


def _number_captions(subject: Subject, chapter: Section) -> None:
    counts: Counter[type] = Counter()
    for section in (chapter, *chapter.sections):
        for position, block in enumerate(section.blocks):
            if isinstance(block, Grid | Picture) and not section.is_screen_only:
                counts[type(block)] += 1
                n = f"{chapter.number}-{counts[type(block)]}"
                caption = subject.say(_CAPTIONS[type(block)], n=n, caption=block.caption)
                section.blocks[position] = replace(block, caption=caption)


def compose(subject: Subject, pictures: Pictures) -> Document:
    say, settings = subject.say, subject.settings
    chapters = (_of_series if subject.is_series else _of_building)(subject, pictures)
    for chapter in chapters:
        _number_captions(subject, chapter)
    kind = (
        Text("試験報告書", "Test report")
        if subject.is_series
        else Text("構造計算書", "Structural calculation")
    )
    return Document(
        language=subject.language,
        kind=say(kind),
        title=say(as_text(subject.config.title)) or subject.workspace.name,
        project=say(as_text(settings.title)),
        simulated=front.simulated_notice(subject),
        verdict=checks.verdict(subject) if front.has_verdict(subject) else None,
        particulars=(
            *laboratory.cover_particulars(subject),
            (say(Text("作成者", "Prepared by")), say(as_text(settings.author))),
            (say(Text("日付", "Date")), settings.date),
            (say(Text("使用プログラム", "Program")), f"tairyoku {VERSION}"),
        ),
        fingerprint=subject.workspace.fingerprint,
        chapters=tuple(chapters),
        opens_with_summary=subject.is_series,
        picture=next(iter(pictures.get(Topic.BUILDING.key, ())), None),
    )
