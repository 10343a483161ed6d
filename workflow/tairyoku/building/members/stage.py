"""The `members` stage: decks, frames and beams level by level, and forces given from outside."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from tairyoku.building.members.beams import check_beams
from tairyoku.building.members.bearing import Bearings
from tairyoku.building.members.decks import check_deck
from tairyoku.building.members.frames import check_frame
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.imported import check_forces, check_reactions, hand_down_reactions
from tairyoku.building.members.loading import Loading
from tairyoku.building.members.sections import cross_sections
from tairyoku.building.members.study import Study
from tairyoku.building.stage import recorded
from tairyoku.codes.members import BENDING
from tairyoku.model.building import BuildingModel
from tairyoku.tables.loads import AreaLoad, Climate
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.members import (
    CarriedArea,
    CrossSection,
    FrameDisplacement,
    FrameReaction,
    JointForce,
    MemberDiagram,
    MemberSummary,
    SupportLoad,
)
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_TITLE = Text("床・屋根を支える部材", "Members under the floors and roof")
_ANALYSIS = Text(
    "せん断変形を考慮した線形骨組解析によります。床・屋根は一方向の帯に分けて解き、その反力を梁と壁に、梁の反力を受け梁・柱・壁に伝えます。"
    "上の層の外壁の重量は直下の梁に加えます。積載荷重は全スパンに載せます。風圧力・地震力は `loads` に書いたものだけを見込みます。",
    "Linear frame analysis with shear deformation. A deck is solved as one-way strips, whose reactions load the beams "
    "and walls; beams load the beams, columns and walls under them. The outer wall of the level above loads the beams "
    "beneath it. Live load is on all spans at once. Wind and earthquake act only where `loads` gives them.",
)
_GOVERNING = Text(
    "各検定は、検定比が最大となる位置と荷重の組合せについて示します。床・屋根を直接受ける部材は横座屈しないものとします。",
    "Each check is shown where, and under the combination for which, its ratio is largest. A member that carries a deck "
    "directly is held against lateral buckling.",
)
_DEFLECTION = Text(
    "たわみは固定荷重と地震用の積載荷重による値に変形増大係数を乗じ、積雪による弾性たわみを加えます。たわみと振動数は支点を剛として求めます。",
    "Deflection is the creep factor times that under the dead and the seismic live load, plus the elastic deflection "
    "under snow. Deflection and frequency are those of each member on rigid supports.",
)
_BETWEEN = Text(
    "`tributary_mm` で荷重を受ける部材の間に架かる根太・母屋・面材は検定していません。",
    "The joists, purlins or boards between members that take their load by `tributary_mm` are not checked.",
)
# Less than this of a level is the rounding of outlines.
_LEAST_BARE_M2 = 0.1


@dataclass(frozen=True)
class MemberTables:
    sections: Sequence[CrossSection] = ()
    members: Sequence[MemberSummary] = ()
    diagrams: Sequence[MemberDiagram] = ()
    displacements: Sequence[FrameDisplacement] = ()
    reactions: Sequence[FrameReaction] = ()
    joint_forces: Sequence[JointForce] = ()
    support_loads: Sequence[SupportLoad] = ()
    carried_areas: Sequence[CarriedArea] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> MemberTables:
    members = model.config.members
    if members is None or not (
        members.decks or members.beams or members.frames or members.forces or members.reactions
    ):
        if model.config.walls:
            reason = Text("`members` に床・屋根・梁がありません。", "`members` has no deck, beam or frame.")
            workspace.sheet(Topic.MEMBERS).not_checked("members", _TITLE, reason, BENDING)
        if members is None:
            return MemberTables()
    panels, area_loads, (climate,) = (
        workspace.read(PanelMaterial),
        workspace.read(AreaLoad),
        workspace.read(Climate),
    )
    sections = cross_sections(members, panels, workspace)
    strong = {panel.panel: panel for panel in panels if panel.axis == "strong"}
    study = Study(members, sections, Bearings(members, sections, strong), climate, workspace)
    if any(
        one.tributary_mm
        for one in (*members.beams, *(part for frame in members.frames for part in frame.members))
    ):
        workspace.sheet(Topic.MEMBERS).note("warning", _BETWEEN)
    if members.decks or members.beams or members.frames:
        for topic, words in (
            (Topic.FRAMES, _ANALYSIS),
            (Topic.MEMBERS, _GOVERNING),
            (Topic.DEFLECTION, _DEFLECTION),
        ):
            workspace.sheet(topic).note("method", words)
    loads: list[SupportLoad] = []
    areas: list[CarriedArea] = []
    for number, level in enumerate(model.levels, start=1):
        framing = Framing(model, number, Loading.of(level.row, area_loads, climate))
        _check_level(model, framing, area_loads, study)
        areas += framing.own_areas()
        given_loads, given_areas = hand_down_reactions(framing, study)
        loads += [*framing.support_loads(), *given_loads]
        areas += given_areas
        _flag_bare_part(framing, study)
    for frame in members.frames:
        if frame.level is None:
            check_frame(frame, None, study)
    check_forces(study)
    return MemberTables(
        [one for one in sections.values() if isinstance(one, CrossSection)],
        list(study.summaries()),
        study.diagrams,
        study.displacements,
        study.reactions,
        study.joint_forces,
        loads,
        areas,
    )


def _check_level(model: BuildingModel, framing: Framing, area_loads: list[AreaLoad], study: Study) -> None:
    decks = [deck for deck in study.members.decks if deck.level == framing.number]
    for deck in decks:
        check_deck(deck, framing, study)
    decked = shapely.union_all(framing.areas)
    for frame in study.members.frames:
        if frame.level == framing.number:
            check_frame(frame, framing, study)
    above = model.levels[framing.number : framing.number + 1]
    outer_wall = [
        row.dead_n_per_m2 * up.height_mm / 1e6
        for up in above
        for row in area_loads
        if row.build_up == up.row.outer_wall
    ]
    check_beams(model, framing, sum(outer_wall), study)
    check_reactions(framing, study)
    if framing.areas or framing.beams:
        for weight in framing.level.point_loads:
            if not decked.intersects(shapely.Point(weight.x_mm, weight.y_mm)):
                words = Text(
                    "この集中荷重は `decks` の範囲にないため、部材には載せていません。受ける部材の `loads` に書いてください。",
                    "This point load is on none of the `decks`, so no member carries it. Put it in the `loads` of its member.",
                )
                study.workspace.sheet(Topic.MEMBERS, weight.name, framing.number).note("warning", words)


def _flag_bare_part(framing: Framing, study: Study) -> None:
    """Given forces have no place in the plan, so they answer for no area."""
    if framing.outline.is_empty or not framing.level.build_up:
        return
    bare_m2 = framing.outline.difference(shapely.union_all(framing.areas)).area / 1e6
    sheet = study.workspace.sheet(Topic.MEMBERS, level=framing.number)
    if bare_m2 <= _LEAST_BARE_M2:
        title = Text("部材のない床・屋根の面積", "Area with no member under it")
        bare_m2 = traced(round(bare_m2, 6), framing.level.outline_mm)
        sheet.check("bare_area", title, bare_m2, _LEAST_BARE_M2, "m²", BENDING, detailing=True)
    else:
        reason = Text(
            "床・屋根のうち {area:.1f} m² には、それを支える部材が `members` にありません。`decks` か `reaction_areas` を書いてください。",
            "{area:.1f} m² of the floor or roof has no member under it. Give `members.decks` or `reaction_areas`.",
        )
        sheet.not_checked("bare_area", _TITLE, reason.format(area=bare_m2), BENDING)


run = recorded(calculate)
