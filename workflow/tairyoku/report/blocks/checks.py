"""Tables of checks, and the verdict."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

from tairyoku.report import words
from tairyoku.report.blocks import abridging
from tairyoku.report.blocks.cells import (
    clause_text,
    place_cells,
    place_heads,
    place_text,
    printed_unit,
    with_slope,
)
from tairyoku.report.document import Cell, Grid, Head, TableLine, Verdict
from tairyoku.report.layout import grids
from tairyoku.report.subject import Subject
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.entries import Check, Status, by_severity, overall_status
from tairyoku.working.notation import format_pair, format_ratio
from tairyoku.working.topics import Topic

_SEVERITY: dict[Status, int] = {"NG": 0, "not checked": 1, "OK": 2, "reference": 3}
_MOST_GOVERNING = 10
_MOST_PLACES = 12
_MOST_REASONS = 2
_FIGURE = re.compile(r"\d+(\.\d+)?")
_FOR_EXAMPLE = Text("例：{place}。", "For example, {place}: ")
_OTHER_REASONS = Text("ほかの理由は各節に示します。", "Its section has further reasons.")
_NUMBERS = (words.DEMAND, words.CAPACITY, words.UNIT, words.RATIO, words.VERDICT)


def worst_first(checks: Sequence[Check]) -> list[Check]:
    def key(check: Check) -> tuple[int, float]:
        return _SEVERITY[check.status], float("-inf") if check.ratio is None else -check.ratio

    return sorted(checks, key=key)


def verdict(subject: Subject) -> Verdict:
    counts, status = Counter(check.status for check in subject.checks), overall_status(subject.checks)
    if status == "NG":
        sentence = Text("{NG} 件の検定を満足しません。", "Checks that fail: {NG}.")
    elif status == "OK" and subject.is_series:
        sentence = Text(
            "評価方法の適用条件をすべて満足します。", "Every condition of the evaluation method is met."
        )
    elif status == "OK":
        sentence = Text("本書の検定 {OK} 件をすべて満足します。", "Every check in this report is satisfied.")
    elif counts["not checked"]:
        sentence = Text(
            "未検定の項目が {left} 件あるため、判定できません。",
            "There is no verdict. Checks not made: {left}.",
        )
    else:
        sentence = Text("判定の対象となる検定がありません。", "No check that gives a verdict was made.")
    return Verdict(
        status,
        subject.say(words.STATUS[status]),
        subject.say(sentence, NG=counts["NG"], OK=counts["OK"], left=counts["not checked"]),
        "  /  ".join(f"{subject.say(word)} {counts[each]}" for each, word in words.STATUS.items()),
    )


def _heads(subject: Subject, *titles: Text) -> list[Head]:
    return [Head(subject.say(title)) for title in titles]


def _numbers(subject: Subject, check: Check) -> list[Cell]:
    demand = capacity = Cell(kind="number")
    if check.demand is not None and check.capacity is not None:
        left, right = format_pair(check.demand, check.capacity)
        demand = Cell(
            with_slope(left, check.demand, check.unit), "number", check.demand_inputs, order=check.demand
        )
        capacity = Cell(
            with_slope(right, check.capacity, check.unit),
            "number",
            check.capacity_inputs,
            order=check.capacity,
        )
    if check.ratio is None:
        ratio = Cell("–", "ratio", status=check.status, order=1e300 if check.status == "NG" else None)
    else:
        sources = tuple(dict.fromkeys((*check.demand_inputs, *check.capacity_inputs)))
        ratio = Cell(format_ratio(check.ratio), "ratio", sources, status=check.status, order=check.ratio)
    word = subject.say(words.STATUS[check.status])
    status = Cell(word, "status", status=check.status, order=-_SEVERITY[check.status])
    return [demand, capacity, Cell(printed_unit(check.unit)), ratio, status]


def _topic_cell(subject: Subject, check: Check) -> Cell:
    return Cell(subject.say(Topic.of(check.group).title), link=f"#{check.group}")


def _by_title(checks: Sequence[Check]) -> list[list[Check]]:
    groups: dict[object, list[Check]] = {}
    for check in checks:
        # A check that was left out must not hide the ratios of those that were made.
        standing = "OK" if check.status == "NG" else check.status
        groups.setdefault((check.group, check.title, standing), []).append(check)
    return list(groups.values())


def _printed(like: Sequence[Check]) -> set[str]:
    """Returns the ids of those that the PDF keeps, of checks of one kind."""
    ranked = worst_first([check for check in like if check.status in ("OK", "reference")])
    is_long = len(like) > abridging.MOST_CHECKS and any(check.element for check in like)
    kept = abridging.governing(ranked) if is_long else range(len(ranked))
    return {check.id for check in like} - {check.id for n, check in enumerate(ranked) if n not in kept}


def topic_checks(subject: Subject, topic: Topic, checks: Sequence[Check]) -> Iterator[Grid]:
    """Every check of a topic, under its title and clause."""
    groups: dict[tuple[str, str, bool], list[Check]] = {}
    for check in sorted(checks, key=lambda check: check.status == "reference"):
        key = subject.say(check.title), clause_text(subject, check), check.status == "reference"
        groups.setdefault(key, []).append(check)
    lines = []
    for (title, clause, _), group in groups.items():
        # A remark that all the lines share is said once.
        shared = len(group) > 1 and len({check.reason for check in group}) == 1 and group[0].reason
        band = (f"{title} — {subject.prose(shared)}" if shared else title, clause)
        printed = _printed(group) if abridging.may_abridge(subject, topic) else {check.id for check in group}
        for position, check in enumerate(group):
            remark = Cell("" if shared else subject.prose(check.reason))
            cells = (*place_cells(subject, check), *_numbers(subject, check), remark)
            lines.append(TableLine(cells, check.status, None if position else band, check.id in printed))
    heads = place_heads(subject) + _heads(subject, *_NUMBERS, words.REMARK)
    return grids(subject.say(Text("検定結果：{topic}", "Checks: {topic}"), topic=topic.title), heads, lines)


def _named(subject: Subject, check: Check) -> tuple[Cell, ...]:
    return _topic_cell(subject, check), Cell(subject.say(check.title)), Cell(place_text(subject, check))


def listed(subject: Subject, caption: Text, checks: Sequence[Check]) -> Iterator[Grid]:
    lines = [
        TableLine((*_named(subject, check), *_numbers(subject, check)), check.status) for check in checks
    ]
    heads = _heads(subject, words.SECTION, words.CHECK, words.PLACE, *_NUMBERS)
    return grids(subject.say(caption), heads, lines)


def governing(checks: Sequence[Check]) -> list[Check]:
    """Of the checks that hold, the worst of each of the worst topics, and always that of Qu ≥ Qun."""
    worst: dict[str, Check] = {}
    for check in by_severity(check for check in checks if check.status == "OK"):
        worst.setdefault(check.group, check)
    return [
        check
        for n, check in enumerate(worst.values())
        if n < _MOST_GOVERNING or check.group == Topic.ULTIMATE.key
    ]


def not_checked(subject: Subject) -> Iterator[Grid]:
    """One line for each kind of check, or for several kinds that are left out for one reason."""
    kinds: dict[object, list[Check]] = {}
    for check in subject.checks:
        if check.status == "not checked":
            kinds.setdefault((check.group, check.title), []).append(check)
    groups: dict[str, list[Check]] = {}
    for kind in kinds.values():
        groups.setdefault(_reasons(subject, kind), []).extend(kind)
    lines, semicolon = [], subject.say(Text("、", "; "))
    for why, group in groups.items():
        titles = semicolon.join(dict.fromkeys(subject.say(check.title) for check in group))
        cells = (Cell(titles, link=f"#{group[0].group}"), Cell(_places(subject, group)), Cell(why))
        lines.append(TableLine((*cells, _numbers(subject, group[0])[-1]), "not checked"))
    heads = _heads(subject, words.CHECK, words.PLACE, Text("理由", "Reason"), words.VERDICT)
    return grids(subject.say(Text("未検定の項目", "Not checked")), heads, lines)


def _reasons(subject: Subject, checks: Sequence[Check]) -> str:
    """Of reasons that differ only in their figures, the first stands for all."""
    alike: dict[str, list[Check]] = {}
    for check in checks:
        alike.setdefault(_FIGURE.sub("", check.reason.en), []).append(check)
    told = []
    for first, *others in list(alike.values())[:_MOST_REASONS]:
        is_example = any(one.reason != first.reason for one in others)
        place = subject.say(_FOR_EXAMPLE, place=place_text(subject, first)) if is_example else ""
        told.append(place + subject.prose(first.reason))
    return " ".join([*told, *[subject.say(_OTHER_REASONS)] * (len(alike) > _MOST_REASONS)])


def _places(subject: Subject, checks: Sequence[Check]) -> str:
    """The elements, level by level."""
    by_level: dict[str, dict[str, None]] = {}
    for check in checks:
        level = place_text(subject, replace(check, element="", case=NO_TEXT))
        by_level.setdefault(level, {})[check.element] = None
    parts = []
    for level, elements in sorted(by_level.items()):
        names = [name for name in elements if name]
        if (more := len(names) - _MOST_PLACES) > 0:
            names[_MOST_PLACES:] = [subject.say(Text("ほか {n} 件", "{n} more"), n=more)]
        parts.append(": ".join(filter(None, (level, ", ".join(names)))))
    return "; ".join(filter(None, parts))


def ratio_summary(subject: Subject, aside: Set[str]) -> Iterator[Grid]:
    """The worst case of each kind of check, topic by topic, but for the topics that are set aside."""
    lines, topic = [], ""
    for group in _by_title([check for check in subject.checks if check.group not in aside]):
        check = worst_first(group)[0]
        band = None if check.group == topic else (subject.say(Topic.of(check.group).title), "")
        topic = check.group
        title, count = Cell(subject.say(check.title), link=f"#{topic}"), Cell(str(len(group)), "number")
        cells = (title, count, Cell(place_text(subject, check)), *_numbers(subject, check))
        lines.append(TableLine(cells, check.status, band))
    heads = _heads(
        subject, words.CHECK, Text("件数", "Count"), Text("最も厳しいケース", "Worst case"), *_NUMBERS
    )
    return grids(
        subject.say(Text("検定項目ごとの最大検定比", "Largest ratio of each kind of check")), heads, lines
    )


def browsable(subject: Subject) -> Iterator[Grid]:
    return (
        replace(grid, browsable=True) for grid in listed(subject, Text("", ""), worst_first(subject.checks))
    )
