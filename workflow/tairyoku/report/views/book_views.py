"""Every drawing of a building's book, under its topic."""

from collections.abc import Iterator

from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.report.figure import Figure
from tairyoku.report.views import areas, forces, level_results, reactions
from tairyoku.report.views.axonometric import axonometric
from tairyoku.report.views.elevations import framed_lines, framing_elevations
from tairyoku.report.views.limit_frames import limit_frames
from tairyoku.report.views.plans import plans_of
from tairyoku.report.views.ratios import element_ratios
from tairyoku.report.views.scene import Scene
from tairyoku.tables.foundation import FoundationBeam
from tairyoku.tables.members import MemberSummary
from tairyoku.tables.obligations import Obligation
from tairyoku.tables.post_and_beam import ColumnSection
from tairyoku.tables.results import Results
from tairyoku.text import Language
from tairyoku.working.entries import Check
from tairyoku.working.topics import Topic


def book_views(model: BuildingModel, results: Results, language: Language) -> Iterator[Figure]:
    """Their charts are SVG already."""
    members = results.read_if_any(MemberSummary)
    chosen = {ElementId("beam", row.member, row.level): row.section for row in members}
    chosen |= {
        ElementId("column", row.element, row.level): row.section for row in results.read_if_any(ColumnSection)
    }
    scene = Scene(model, language, chosen)
    if not scene.axes:
        return
    lines = framed_lines(scene)
    ratios = element_ratios(
        model, results.read(Check), results.read(Obligation), results.read_if_any(FoundationBeam)
    )
    for topic, prefix, views in (
        (Topic.BUILDING, "", axonometric(scene)),
        (Topic.FRAMING_PLANS, "framing_", plans_of(scene)),
        (Topic.ELEVATIONS, "", framing_elevations(lines)),
        (Topic.FORCE_DIAGRAMS, "", forces.gravity_forces(lines, results)),
        (Topic.FORCE_DIAGRAMS, "", forces.lateral_forces(lines, results)),
        (Topic.REACTIONS, "", reactions.reaction_plans(scene, results)),
        (Topic.RATIO_DIAGRAMS, "ratios_", plans_of(scene, ratios)),
        (Topic.REQUIRED_WALLS, "", areas.area_diagrams(scene, results)),
        (Topic.WALL_BALANCE, "", areas.quarter_plans(scene, results)),
        (Topic.COLUMN_ENDS, "", level_results.joint_plans(scene, results)),
        (Topic.ECCENTRICITY, "", level_results.centre_plans(scene, results)),
        (Topic.MECHANISM, "", forces.mechanism_forces(lines, results)),
        (Topic.FRAME_PUSHOVER, "", limit_frames(results)),
        (Topic.CONTACT_PRESSURE, "", reactions.pressure_plans(scene, results)),
    ):
        yield from (Figure(prefix + view.name, topic, view.caption, view.svg) for view in views)
