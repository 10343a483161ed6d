"""The section of the strip of CLT floor that carries a wall."""

from collections.abc import Mapping
from dataclasses import replace

from tairyoku.codes import transfers as code
from tairyoku.model.transfers import Span
from tairyoku.project.members import Deck
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import CrossSection
from tairyoku.working.sheet import Ledger, Sheet
from tairyoku.working.topics import Topic


def span_section(
    span: Span, section: CrossSection, panels: Mapping[str, PanelMaterial], sheet: Sheet | None = None
) -> CrossSection:
    """Returns a beam's own section, or the deck's at the width that works under its walls."""
    if not isinstance(deck := span.row, Deck):
        return section
    sheet = sheet or Ledger().sheet(Topic.TRANSFERS)
    thickness_mm = min(panels[pier.type.panel].thickness_mm for pier in span.walls)
    full_mm = deck.wall_strip_mm or sheet.calc(code.spread_width, thickness_mm, section.depth_mm)
    width_mm = sheet.calc(
        code.strip_width, full_mm, thickness_mm, min(span.edge_mm, full_mm), min(span.apart_mm, full_mm)
    )
    return replace(
        section, width_mm=width_mm, weight_kn_per_m=section.weight_kn_per_m * width_mm / section.width_mm
    )
