"""The `members` stage: the load path from the roof down, through decks, frames and beams to walls and columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import shapely

from tairyoku.building.loads.gravity import LevelLoads, Load, take_off
from tairyoku.building.loads.takedown import BALANCE_TITLE, Carried, Framed, Takedown, why_impossible
from tairyoku.building.loads.weights import why_unknown
from tairyoku.building.members.beams import WallLoad, check_beams
from tairyoku.building.members.bearing import Bearings
from tairyoku.building.members.decks import check_deck
from tairyoku.building.members.frames import check_frame
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.imported import check_forces, check_reactions, hand_down_reactions
from tairyoku.building.members.loading import Loading
from tairyoku.building.members.roof_framing import check_roof_framing
from tairyoku.building.members.standing import stand_columns, stand_weights
from tairyoku.building.members.study import Study
from tairyoku.building.members.wall_loads import stand_walls
from tairyoku.building.stage import recorded
from tairyoku.codes.members import BENDING
from tairyoku.codes.references import ANALYSIS
from tairyoku.model.building import BuildingModel
from tairyoku.project.member_parts import LoadedMember, TieSection, as_names
from tairyoku.project.members import Members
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
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_TITLE = Text("床・屋根を支える部材", "Members under the floors and roof")
_ANALYSIS = Text(
    "せん断変形を考慮した線形骨組解析によります。床・屋根は一方向の帯に分けて解き、その反力を梁と壁に、梁の反力を受け梁・柱・壁に伝えます。"
    "上の層の外壁と、下に柱のない柱の軸力は直下の梁に加えます。その柱の水平荷重時の軸力 K は、壁が許容耐力に達するときの値です。"
    "連続梁と片持ち梁には、積載荷重を一つおきのスパンに載せる場合も加えます。屋根には風の吹上げと吹下げを作用させます。",
    "Linear frame analysis with shear deformation. A deck is solved as one-way strips, whose reactions load the beams "
    "and walls; beams load the beams, columns and walls under them. The outer wall above, and each column with none "
    "below, load the beam under them; such a column's force K is that of its walls at their allowable strength. "
    "Continuous and overhanging spans also take the live load on every other span. Roofs take wind, up and down.",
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
    "`tributary_mm` で荷重を受ける部材の間に架かる根太・垂木がありません。`tributary_mm` に代えて `decks` を書いてください。",
    "Nothing spans between the members that take their load by `tributary_mm`. Give `decks` instead.",
)
# Members this close are the joists or rafters themselves, under boards.
_WIDEST_BOARDS_MM = 500
# Less than this of a level is the rounding of outlines.
_LEAST_BARE_M2 = 0.1


@dataclass(frozen=True)
class MemberTables:
    members: Sequence[MemberSummary] = ()
    diagrams: Sequence[MemberDiagram] = ()
    displacements: Sequence[FrameDisplacement] = ()
    reactions: Sequence[FrameReaction] = ()
    joint_forces: Sequence[JointForce] = ()
    support_loads: Sequence[SupportLoad] = ()
    carried_areas: Sequence[CarriedArea] = ()
    axial_loads: Sequence[AxialLoad] = ()


def study_of(model: BuildingModel, workspace: Workspace) -> Study:
    members, (climate,) = model.config.members or Members(), workspace.read(Climate)
    sections: dict[str, CrossSection | TieSection] = {
        row.section: row for row in workspace.read(CrossSection)
    }
    sections |= {name: one for name, one in members.sections.items() if isinstance(one, TieSection)}
    strong = {panel.panel: panel for panel in workspace.read(PanelMaterial) if panel.axis == "strong"}
    return Study(members, sections, Bearings(members, sections, strong), climate, workspace)


def calculate(model: BuildingModel, workspace: Workspace) -> MemberTables:
    study = study_of(model, workspace)
    members = study.members
    if members.decks or members.roof_framing or members.beams or members.frames:
        for topic, words in (
            (Topic.FRAMES, _ANALYSIS),
            (Topic.MEMBERS, _GOVERNING),
            (Topic.DEFLECTION, _DEFLECTION),
        ):
            workspace.sheet(topic).note("method", words)
    support_loads, areas, axial_loads = follow_loads(model, study)
    for frame in members.frames:
        if frame.level is None:
            check_frame(frame, None, study)
    check_forces(study)
    return MemberTables(
        list(study.summaries()),
        study.diagrams,
        study.displacements,
        study.reactions,
        study.joint_forces,
        support_loads,
        areas,
        axial_loads,
    )


def follow_loads(
    model: BuildingModel, study: Study
) -> tuple[list[SupportLoad], list[CarriedArea], list[AxialLoad]]:
    """From the top down, since a level's beams carry the columns of the level above."""
    workspace, area_loads = study.workspace, study.workspace.read(AreaLoad)
    multipliers = {(row.wall, row.level): row.loading_multiplier for row in workspace.read(FrameWall)}
    has_mechanism = any(row.mechanism_kn for row in workspace.read(FrameWall))
    takedown = Takedown(model, multipliers, study.climate.heavy_snow, workspace)
    lacking = why_unknown(model.levels) or why_impossible(model)
    support_loads: list[SupportLoad] = []
    levels: list[LevelLoads] = []
    carried: dict[int, dict[str, Carried]] = {}
    for level in reversed(model.levels):
        number, loads = level.number, take_off(model, level, area_loads, study.climate)
        sway_deg = sorted(
            {round(pier.angle_deg % 180, 6) for pier in model.frame_piers if pier.level > number}
        )
        framing = Framing(
            model, number, Loading(study.climate, loads.surfaces, sway_deg, has_mechanism=has_mechanism)
        )
        above = carried.get(number + 1, {})
        _check_level(model, framing, above, _wall_loads(model, loads, levels[:1]), study)
        found, own_areas = list(framing.reactions()), list(framing.own_areas())
        given, given_areas = hand_down_reactions(framing, study)
        _flag_bare_part(framing, study)
        rows = [_support_load(framing.label, number, *one) for one in found]
        support_loads[:0] = rows + [_support_load(given_areas[0].frame, number, *one) for one in given]
        levels.insert(0, replace(loads, frames=own_areas + given_areas))
        if not lacking:
            carried[number] = takedown.carry(levels[0], Framed(framing.carried, found + given), above)
    areas = [area for loads in levels for area in loads.frames]
    if lacking:
        workspace.sheet(Topic.TAKEDOWN).not_checked("load_balance", BALANCE_TITLE, lacking, ANALYSIS)
    return support_loads, areas, takedown.record(levels, carried) if carried else []


def _wall_loads(model: BuildingModel, here: LevelLoads, above: Sequence[LevelLoads]) -> list[WallLoad]:
    """Returns a level's gable walls, and the outer wall of the level above it, if there is one."""
    found = [
        WallLoad(gable.line, *(here.solid_wall_kn_per_m2 * height / 1e3 for height in gable.heights_mm))
        for gable, _ in here.gables
    ]
    for upper in above:
        if kn_per_m := upper.solid_wall_kn_per_m2 * upper.level.height_mm / 1e3:
            found += [WallLoad(edge, kn_per_m, kn_per_m) for edge in model.outer_wall(upper.level.number)]
    return found


def _support_load(frame: str, level: int, element: str, load: Load) -> SupportLoad:
    return SupportLoad(
        frame=frame,
        element=element,
        level=level,
        dead_kn=load.dead,
        live_frame_kn=load.live_frame,
        live_seismic_kn=load.live_seismic,
        snow_kn=load.snow,
        wind_uplift_kn=load.uplift,
    )


def _check_level(
    model: BuildingModel,
    framing: Framing,
    above: Mapping[str, Carried],
    walls: Sequence[WallLoad],
    study: Study,
) -> None:
    if framing.roof:
        check_roof_framing(model, framing.roof, framing, study)
    for deck in framing.decks:
        check_deck(deck, framing, study)
    stand_weights(model, framing, shapely.union_all(framing.areas), study.workspace)
    stand_columns(model, framing, above, study.workspace)
    stand_walls(model, framing, above, study)
    for frame in framing.frames:
        check_frame(frame, framing, study)
    check_beams(model, framing, walls, study)
    check_reactions(framing, study)
    loaded: list[LoadedMember] = [beam.row for beam in framing.beams]
    for member in [*loaded, *(member for frame in framing.frames for member in frame.members)]:
        width_mm = min(getattr(study.sections[name], "width_mm", 0.0) for name in as_names(member.section))
        if (member.tributary_mm or 0.0) > max(_WIDEST_BOARDS_MM, width_mm):
            sheet = study.workspace.sheet(Topic.MEMBERS, level=framing.number)
            sheet.not_checked("between_members", _TITLE, _BETWEEN, BENDING)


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
