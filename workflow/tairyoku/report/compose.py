"""Putting a report together, chapter by chapter."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tairyoku.project.base import as_text
from tairyoku.report.blocks import checks, front, laboratory
from tairyoku.report.blocks.appendix import appendix
from tairyoku.report.blocks.governing import Rank, by_weight, ranks
from tairyoku.report.blocks.notes import notices
from tairyoku.report.blocks.steps import StepBlocks
from tairyoku.report.blocks.tables import table_grids
from tairyoku.report.document import Block, Document, Grid, Picture, Section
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


def _alarm(statuses: Sequence[Status | None]) -> Status | None:
    return "NG" if "NG" in statuses else "not checked" if "not checked" in statuses else None


def _topic(subject: Subject, topic: Topic, pictures: Pictures, overall: Mapping[str, Rank]) -> Section:
    own = [check for check in subject.checks if check.group == topic.key]
    steps = [step for step in subject.steps.values() if step.group == topic.key]
    # What governs a series is its rating, not its checks.
    working = StepBlocks(subject, [] if subject.is_series else own, overall)
    listings = (listing for listing in subject.listings if listing.table.topic is topic)
    tables = [working.claim(grid, topic.key) for each in listings for grid in table_grids(subject, each)]
    verdicts = [working.claim(grid, topic.key) for grid in checks.topic_checks(subject, own)]
    blocks: list[Block] = [
        *notices(subject, (note for note in subject.notes if note.group == topic.key)),
        *working.blocks(steps),
        *tables,
        *pictures.get(topic.key, ()),
        *verdicts,
    ]
    return Section(
        topic.key, subject.say(topic.title), blocks, status=_alarm([check.status for check in own])
    )


def _calculation(subject: Subject, pictures: Pictures) -> Iterator[Section]:
    rated = [step for step in subject.steps.values() if step.group == Topic.RATING.key]
    overall = ranks(subject.steps, rated[::-1] if subject.is_series else by_weight(subject.checks))
    for chapter in Chapter:
        topics = (_topic(subject, topic, pictures, overall) for topic in Topic if topic.chapter is chapter)
        if sections := [section for section in topics if section.blocks]:
            status = _alarm([section.status for section in sections])
            yield Section(f"chapter-{chapter.name.lower()}", subject.say(chapter.value), [], sections, status)


def _number(subject: Subject, chapter: Section, number: str) -> None:
    chapter.number = number
    for position, section in enumerate(chapter.sections, 1):
        section.number = f"{number}.{position}"
    counts: Counter[type] = Counter()
    for section in (chapter, *chapter.sections):
        for position, block in enumerate(section.blocks):
            if isinstance(block, Grid | Picture) and not section.is_screen_only:
                counts[type(block)] += 1
                n = f"{number}-{counts[type(block)]}"
                caption = subject.say(_CAPTIONS[type(block)], n=n, caption=block.caption)
                section.blocks[position] = replace(block, caption=caption)


def compose(subject: Subject, pictures: Pictures) -> Document:
    say, settings = subject.say, subject.settings
    pictures = dict(pictures)
    # The envelopes of a series stand beside its rating, on the first page.
    curves = pictures.pop(Topic.STATISTICS.key, ())
    conditions = front.conditions(subject)
    conditions.sections[:0] = laboratory.the_test(subject, pictures.get(laboratory.TEST, ()))
    chapters = [
        front.summary(subject, curves),
        conditions,
        *_calculation(subject, pictures),
        appendix(subject),
    ]
    for position, chapter in enumerate(chapters, 1):
        _number(subject, chapter, "A" if position == len(chapters) else str(position))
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
    )
