"""What the PDF leaves to the page and the workbook: rows that do not govern, and routes that were not chosen."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import fields

from tairyoku.report.blocks.governing import ranks
from tairyoku.report.subject import Listing, Subject
from tairyoku.tables.obligations import RouteItem, RouteOption
from tairyoku.text import Text
from tairyoku.working.entries import Entry, by_severity
from tairyoku.working.topics import Chapter, Topic

RULE = Text(
    "PDF では、同じ検定が続く表を、NG と未検定のすべて、検定比の大きい {n} 件、および各層で最大のものに絞り、"
    "応力や途中の値の表も支配的な行に絞って、表の下にその旨を示します。各部材の検定比は断面検定比図に、全行は report.html と "
    "tables.xlsx にあります。PDF に全行を載せるには config.yaml に `full_tables: true` と書きます。",
    "In the PDF, a long table of like checks keeps every one that fails or was not made, the {n} largest ratios and the "
    "largest of each level. Tables of forces and intermediate values keep their governing rows. Each says so at its foot. The ratio "
    "diagrams show each member, and report.html and tables.xlsx have every row. `full_tables: true` in config.yaml "
    "prints them all.",
)
GOVERNING = 3
MOST_CHECKS = 8
MOST_CASES = 14
"""A table with no more rows than these is printed whole."""

_BY_ELEMENT = (
    Chapter.PREPARATION, Chapter.FORCES, Chapter.SECTIONS, Chapter.ULTIMATE, Chapter.OTHER, Chapter.FOUNDATION,
)  # fmt: skip
# The law asks for their results storey by storey, or they are of types and not of elements.
_WHOLE = (
    Topic.CONNECTIONS,
    Topic.CONNECTION_CHECKS,
    Topic.DRIFT,
    Topic.ECCENTRICITY,
    Topic.ULTIMATE,
)
# Tables of forces and ratios. Those of what is to be built, such as each column's joint, stay whole.
_RESULTS = (
    "support_loads",
    "mechanism",
    "column_sections",
    "foundation_cases",
    "foundation_beams",
    "mat_panels",
)
_MOST_RESULTS = 24
_OF_ROUTE = {
    1: (Topic.WALL_QUANTITY, Topic.ROUTE_1),
    2: (Topic.ROUTE_2,),
    3: (
        Topic.MECHANISM, Topic.FRAME_PUSHOVER, Topic.DUCTILITY, Topic.PUSHOVER, Topic.DIAPHRAGM, Topic.ULTIMATE,
        Topic.SENSITIVITY,
    ),
}  # fmt: skip


def may_abridge(subject: Subject, topic: Topic) -> bool:
    is_whole = topic in _WHOLE or topic.chapter not in _BY_ELEMENT
    return not (subject.is_series or subject.settings.full_tables or is_whole)


def governing(worst_first: Sequence[Entry]) -> set[int]:
    """Returns the positions of the first few entries, and of the first of each level."""
    of_level = {entry.level: position for position, entry in reversed(list(enumerate(worst_first)))}
    return {*range(GOVERNING), *of_level.values()}


def extremes(subject: Subject, listing: Listing) -> Container[int]:
    """Returns the rows of a result table that the PDF keeps: by level or term, those with a column's largest value."""
    table, rows, topic = listing.table, listing.rows, listing.table.topic
    is_long = table.name in _RESULTS and len(rows) > _MOST_RESULTS
    if not (is_long and topic and may_abridge(subject, topic)):
        return range(len(rows))
    if any(one.status in ("NG", "not checked") for one in subject.checks if one.group == topic.key):
        return range(len(rows))
    largest: dict[object, tuple[float, int]] = {}
    names = [field.name for field in fields(table.row) if field.metadata]
    for position, row in enumerate(rows):
        for name in names:
            if isinstance(value := getattr(row, name), float):
                key = getattr(row, "level", None), getattr(row, "term", None), name
                largest[key] = max(largest.get(key, (-1.0, 0)), (abs(value), -position))
    return {-position for _, position in largest.values()}


def _other_routes(subject: Subject) -> Iterable[Topic]:
    if subject.building and subject.model.is_prescriptive:
        judged = {check.group for check in subject.checks}
        chapters = (Chapter.SECTIONS, Chapter.ULTIMATE, Chapter.FOUNDATION)
        return [topic for topic in Topic if topic.chapter in chapters and topic.key in judged]
    options = subject.workspace.results.read_if_any(RouteOption)
    return [topic for option in options if not option.chosen for topic in _OF_ROUTE.get(option.route, ())]


def set_aside(subject: Subject) -> set[str]:
    """Returns the keys of the topics of other routes, on which no check of the chosen one rests."""
    if subject.is_series or not (others := {topic.key for topic in _other_routes(subject)}):
        return set()
    binding = [check for check in subject.checks if check.status != "reference"]
    needed = {check.group for check in binding}
    needed |= {subject.steps[step].group for step in ranks(subject.steps, by_severity(binding))}
    needed |= {group for item in subject.workspace.results.read_if_any(RouteItem) for group in item.groups}
    return others - needed
