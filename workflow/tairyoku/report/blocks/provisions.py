"""The provisions that a report applies, and the assumptions that stand where there is none."""

import re
from collections.abc import Iterable, Iterator, Set

from tairyoku.codes import references
from tairyoku.project.base import as_text
from tairyoku.report import words
from tairyoku.report.blocks.cells import is_assumed
from tairyoku.report.blocks.plain import joined, plain_table
from tairyoku.report.document import Block, Cell, Grid, Paragraph
from tairyoku.report.subject import Subject
from tairyoku.text import Text
from tairyoku.working.entries import Check, Step
from tairyoku.working.formula import Clause
from tairyoku.working.topics import Topic

_DOCUMENTS = [item.citation for item in vars(references).values() if isinstance(item, Clause)]
_DERIVED = Text(
    "根拠に「力学による」とあるものは、その規定が求める値を、力の釣合いと変形の適合から導いた式や解析で求めています。"
    "式そのものは規定にありません。",
    "Where a clause is followed by “by mechanics”, it asks for the figure and gives no formula. The formula or analysis "
    "follows from equilibrium and compatibility.",
)


def _natural(place: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(6), place)


def _cited(subject: Subject, aside: Set[str]) -> list[Step | Check]:
    entries: list[Step | Check] = [*subject.steps.values(), *subject.checks]
    order = {topic.key: position for position, topic in enumerate(Topic)}
    cited = (entry for entry in entries if entry.clause and entry.group not in aside)
    return sorted(cited, key=lambda entry: order[entry.group])


def applied(subject: Subject, aside: Set[str]) -> Iterator[Block]:
    """One line for each document, with the places in it. Laws come first, as they do in `references`."""
    say, names = subject.say, list(map(subject.say, _DOCUMENTS))
    members = subject.building.members if subject.building else None
    declared = [as_text(grade.reason) for grade in members.grades.values()] if members else []
    clauses = dict.fromkeys(entry.clause for entry in _cited(subject, aside) if not is_assumed(entry))
    derived = say(references.BY_MECHANICS)
    places: dict[str, set[str]] = {}
    for clause in (say(one) for one in clauses if one not in (references.MECHANICS.citation, *declared)):
        # The Order's name starts with the Law's.
        named = (name for name in names if clause == name or clause.startswith(f"{name} "))
        document = min(named, key=len, default=clause)
        cited = clause.removeprefix(document).removesuffix(derived).strip()
        places.setdefault(document, set()).update(re.split(r"、(?=第\d+条)", cited))
    if any(say(clause).endswith(derived) for clause in clauses):
        yield Paragraph(say(_DERIVED))
    order = sorted(places, key=lambda name: (names.index(name) if name in names else len(names), name))
    rows = [(name, joined(sorted(places[name], key=_natural), "、", "; ")) for name in order]
    heads = (Text("法令・規準・文献", "Document"), Text("条項", "Places"))
    yield from plain_table(subject, Text("準拠した規定と文献", "Provisions and texts applied"), heads, rows)


def _with_uses(
    subject: Subject, caption: Text, head: Text, cited: Iterable[tuple[str, Step | Check]]
) -> Iterator[Grid]:
    uses: dict[tuple[str, str], list[Text]] = {}
    for clause, entry in cited:
        uses.setdefault((entry.group, clause), []).append(entry.title)
    rows = [
        (Cell(subject.say(Topic.of(group).title), link=f"#{group}"), clause, joined(titles, "、", "; "))
        for (group, clause), titles in uses.items()
    ]
    return plain_table(subject, caption, (words.SECTION, head, Text("適用箇所", "Used for")), rows)


def unverified(subject: Subject, aside: Set[str]) -> Iterator[Grid]:
    """Each with the quantities that rest on it."""
    cited = [one for one in _cited(subject, aside) if not (one.verified or is_assumed(one))]
    caption = Text("原典未確認の規定", "Unverified provisions")
    return _with_uses(subject, caption, words.CLAUSE, ((subject.say(one.clause), one) for one in cited))


def assumed(subject: Subject, aside: Set[str]) -> Iterator[Grid]:
    """Each with the quantities that rest on it."""
    prefix = subject.say(references.ASSUMED.citation)
    cited = (
        (subject.say(one.clause).removeprefix(prefix).strip(" ()（）"), one)
        for one in _cited(subject, aside)
        if is_assumed(one)
    )
    caption = Text(
        "規定によらず、プログラムが仮定している事項",
        "What the program assumes, where it follows no provision",
    )
    return _with_uses(subject, caption, words.NOTE_KIND["assumption"], cited)
