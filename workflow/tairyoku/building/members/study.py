"""What the checks of all kinds of member share, and the tables that they fill."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from tairyoku.building.members.bearing import Bearings
from tairyoku.building.members.chains import Response, SpanLoad
from tairyoku.building.members.loading import Combination, Loading
from tairyoku.building.members.sections import Sections
from tairyoku.mechanics.frame_element import Array
from tairyoku.project.base import Point
from tairyoku.project.members import Members
from tairyoku.tables.loads import Climate
from tairyoku.tables.members import (
    FrameDisplacement,
    FrameReaction,
    JointForce,
    MemberDiagram,
    MemberKind,
    MemberSummary,
)
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT
from tairyoku.working.entries import Check, by_severity
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic


@dataclass
class Study:
    members: Members
    sections: Sections
    bearings: Bearings
    climate: Climate
    workspace: Workspace
    joint_forces: list[JointForce] = field(default_factory=list)
    diagrams: list[MemberDiagram] = field(default_factory=list)
    displacements: list[FrameDisplacement] = field(default_factory=list)
    reactions: list[FrameReaction] = field(default_factory=list)
    loaded: dict[tuple[str, int], tuple[Sequence[SpanLoad], Loading]] = field(default_factory=dict)
    """The loads on each beam and each strip under a wall, by name and level, for the checks that follow the walls' forces."""
    _entered: list[tuple[str, int | None, MemberKind, str, Sequence[Point]]] = field(default_factory=list)

    def enter(
        self, name: str, level: int | None, kind: MemberKind, section: str, plan: Sequence[Point] = ()
    ) -> tuple[Sheet, Sheet]:
        """Put a member on the list, and give its sheets for strength and for deflection."""
        self._entered.append((name, level, kind, section, plan))
        return self.workspace.sheet(Topic.MEMBERS, name, level), self.workspace.sheet(
            Topic.DEFLECTION, name, level
        )

    def draw(
        self,
        sheet: Sheet,
        response: Response,
        combinations: Sequence[Combination],
        supports_mm: Sequence[float],
    ) -> None:
        for combination in combinations:
            axial, _, shear, _, moment, _ = combination.factors @ response.forces
            self.diagrams.append(
                MemberDiagram(
                    member=sheet.element,
                    level=sheet.level,
                    combination=combination.title,
                    along_mm=_cells(response.along_mm),
                    axial_kn=_cells(axial / 1e3),
                    shear_kn=_cells(shear / 1e3),
                    moment_knm=_cells(moment / 1e6),
                    deflection_mm=_cells(combination.factors @ response.sag_mm),
                    supports_mm=tuple(supports_mm),
                )
            )

    def summaries(self) -> Iterator[MemberSummary]:
        checks: dict[tuple[str, int | None], list[Check]] = defaultdict(list)
        for check in self.workspace.ledger.checks.values():
            checks[check.element, check.level].append(check)
        for name, level, kind, section, plan in sorted(
            self._entered, key=lambda entry: (entry[1] or 0, entry[0])
        ):
            worst = next(iter(by_severity(checks[name, level])), None)
            yield MemberSummary(
                member=name,
                level=level,
                kind=kind,
                section=section,
                ratio=worst.ratio if worst else None,
                governed_by=worst.title if worst else NO_TEXT,
                is_ng=worst is not None and worst.status == "NG",
                x_mm=tuple(float(x) for x, _ in plan),
                y_mm=tuple(float(y) for _, y in plan),
            )


def _cells(values: Array) -> tuple[float, ...]:
    return tuple((np.round(values, 6) + 0.0).tolist())
