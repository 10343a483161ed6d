"""The stage that gives each section its strengths and moduli."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.members.sections import cross_sections
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.tables.workspace import Workspace


@dataclass(frozen=True)
class SectionTables:
    sections: Sequence[CrossSection]


def calculate(model: BuildingModel, workspace: Workspace) -> SectionTables:
    members = model.config.members
    found = cross_sections(members, workspace.read(PanelMaterial), workspace) if members else {}
    return SectionTables([one for one in found.values() if isinstance(one, CrossSection)])


run = recorded(calculate)
