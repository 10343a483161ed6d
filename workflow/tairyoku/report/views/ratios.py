"""How each element stands: its checks, its largest ratio and its worst status."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId, ElementKind
from tairyoku.model.requirements import REQUIREMENTS
from tairyoku.report.views.parts import strut_id
from tairyoku.tables.foundation import FoundationBeam
from tairyoku.tables.obligations import Coverage, Obligation, worst_status
from tairyoku.text import Text
from tairyoku.working.entries import Check, by_severity
from tairyoku.working.notation import format_ratio
from tairyoku.working.topics import Topic

_FOUNDATION = ElementId("foundation")
_DRAWN: tuple[ElementKind, ...] = (
    "wall",
    "lintel",
    "column",
    "beam",
    "deck",
    "member",
    "foundation_beam",
    "opening",
)
_DRAWN_WITH = {"sill": "wall"}
_WORDS = {"not checked": Text("未検定", "not checked"), "checked elsewhere": Text("別途検討", "elsewhere")}


@dataclass(frozen=True)
class Standing:
    ratio: float | None
    status: Coverage
    checks: Sequence[Check]
    """Those that name the element, worst first."""

    @property
    def label(self) -> Text:
        """What is not checked shows no ratio, as one would pass for its largest."""
        if self.status in _WORDS:
            return _WORDS[self.status]
        figure = "" if self.ratio is None else format_ratio(self.ratio)
        if self.status == "NG":
            return Text.same(f"{figure} NG" if figure and (self.ratio or 0.0) > 1 else "NG")
        return Text.same(figure or "OK")


def element_ratios(
    model: BuildingModel,
    checks: Iterable[Check],
    obligations: Iterable[Obligation],
    foundation_beams: Iterable[FoundationBeam] = (),
) -> dict[ElementId, Standing]:
    """Without `foundation_beams`, each of those shows the ratio of the worst of its type."""
    owed: dict[ElementId, list[Obligation]] = defaultdict(list)
    for row in obligations:
        if row.kind == _FOUNDATION.kind:
            owed[_FOUNDATION].append(row)
        for kind in (kind for kind in _DRAWN if kind == _DRAWN_WITH.get(row.kind, row.kind)):
            owed[ElementId(kind, row.element, row.level)].append(row)
    namesakes: dict[tuple[str, int | None], list[ElementId]] = defaultdict(list)
    for element in dict.fromkeys((*owed, *_owing_nothing(model))):
        namesakes[element.name, element.level].append(element)
    own: dict[ElementId, list[Check]] = defaultdict(list)
    for check in checks:
        # A storey's drift is named after the wall where it is largest, but is not that wall's.
        if check.status != "reference" and check.group != Topic.DRIFT.key:
            named = namesakes.get((check.element, check.level), [_FOUNDATION] * (check.level is None))
            owing = [one for one in named if any(_answers(check, row) for row in owed.get(one, ()))]
            for element in owing or (named if check.level else ()):
                own[element].append(check)
    ratios: dict[ElementId, list[float]] = defaultdict(list)
    for beam in foundation_beams:
        figures = (beam.bending_ratio, beam.shear_ratio)
        ratios[ElementId("foundation_beam", beam.beam)] += [one for one in figures if one is not None]
    return {
        element: _standing(own.get(element, []), owed.get(element, []), ratios.get(element, []))
        for element in dict.fromkeys((*owed, *own))
    }


def _owing_nothing(model: BuildingModel) -> Iterator[ElementId]:
    """Yields elements that may have checks, although the route asks for none."""
    yield from (one.id for one in model.piers)
    yield from (one.id for one in model.posts)
    yield from map(strut_id, model.config.members.roof_framing if model.config.members else ())


def _answers(check: Check, row: Obligation) -> bool:
    return row.requirement in REQUIREMENTS and Topic.of(check.group) in REQUIREMENTS[row.requirement].topics


def _standing(checks: Sequence[Check], owed: Sequence[Obligation], ratios: Sequence[float]) -> Standing:
    statuses = {check.status for check in checks} | {row.status for row in owed}
    judged = by_severity(checks)
    figures = [check.ratio for check in judged if not (check.detailing and check.status == "OK")]
    figures += ratios or [row.ratio for row in owed]
    return Standing(
        max((one for one in figures if one is not None), default=None),
        worst_status(statuses) or "calculated",
        [
            *(check for check in judged if check.status == "NG"),
            *(check for check in checks if check.status == "not checked"),
            *(check for check in judged if check.status == "OK"),
        ],
    )
