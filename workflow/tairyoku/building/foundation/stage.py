"""The stage that carries the walls' and columns' forces into the soil."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from tairyoku.building.foundation import pressure
from tairyoku.building.foundation.balance import check_soil_reactions, check_storey_shears
from tairyoku.building.foundation.base_slabs import check_base_slabs
from tairyoku.building.foundation.beams import NO_BARS, Section, check_beams
from tairyoku.building.foundation.bearing import bearing_capacities
from tairyoku.building.foundation.cases import gravity_loads, solved_cases
from tairyoku.building.foundation.declared import check_declared, declared_terms
from tairyoku.building.foundation.form import check_form
from tairyoku.building.foundation.ground import check_ground
from tairyoku.building.foundation.limits import NO_FLOOR, check_layout, check_margin
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.openings import check_openings
from tairyoku.building.foundation.stability import check_stability
from tairyoku.building.foundation.verdicts import ASSUMED, BEAMS, MAT_BENDING, PRESSURE, STABILITY, Verdicts
from tairyoku.building.foundation.wall_actions import LATERAL_TITLE, Lateral, WallActions, gaps_deg
from tairyoku.building.stage import recorded
from tairyoku.model.building import BuildingModel
from tairyoku.model.foundation import carrying
from tairyoku.model.requirements.foundation import GROUND_FLOOR, SETTLEMENT
from tairyoku.project.base import as_text
from tairyoku.project.foundation import Foundation
from tairyoku.project.soil import Soil
from tairyoku.tables.foundation import (
    TERM_TITLE,
    BeamInPlan,
    BeamStation,
    BearingCapacity,
    ContactPressure,
    FoundationBeam,
    FoundationCase,
    MatPanel,
    Term,
)
from tairyoku.tables.lateral import WallForce, WallMechanism
from tairyoku.tables.lintels import FrameFoot
from tairyoku.tables.loads import AreaLoad, Climate, Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_METHOD = Text(
    "基礎梁をねじり剛性のない格子梁とし、引張を負担しない地盤ばねで支持します。耐圧版は周囲の梁とともに沈下するものとします。"
    "壁の曲げとせん断力は、基礎底面でのモーメントを偶力 ΔN として引張接合部または両端の柱の位置に加えます。"
    "G は固定、P は積載、S は積雪、U は浮力、K は地震、W は風（最も軽い場合は屋根の吹上げを含む）、"
    "Ku は加力方向に動くすべての壁がメカニズムに達したときの力です。",
    "The beams form a grillage without torsional stiffness, on soil springs that take no tension. A mat settles with the beams "
    "around it. Each wall's moment at the foundation's underside acts as a couple ΔN at its tie-downs or end columns. "
    "G is dead load, P live load, S snow, U buoyancy, K earthquake, W wind (with the roof's uplift in the lightest case), "
    "and Ku the forces when every wall that the direction moves has reached its mechanism.",
)
_PIECES = Text(
    "基礎は互いにつながらない {count} 個の部分からなります。",
    "The foundation is in {count} pieces that are not joined.",
)
_OVERSTRENGTH = Text(
    "メカニズム時の CLT 壁の応力を {factor:g} 倍します。",
    "The forces of CLT walls at the mechanism are multiplied by {factor:g}.",
)
_NO_SOIL = Text(
    "地盤の入力がありません。`soil` を書いてください。", "The soil is not described. Give `soil`."
)
_NO_BEAMS = Text(
    "基礎梁の入力がありません。`foundation.beams` を書いてください。",
    "There are no foundation beams. Give `foundation.beams`.",
)
_NO_TYPES = Text(
    "基礎の断面がありません。`foundation.types` を書いてください。",
    "The foundation has no section. Give `foundation.types`.",
)
_NO_AXIAL = Text("鉛直荷重時の軸力が求められていません。", "The axial loads under gravity are not known.")
_NO_LATERAL = Text(
    "この荷重での壁の応力が求められていません。", "The walls' forces under this load are not known."
)
_FEW_DIRECTIONS = Text(
    "`lateral.directions_deg` の方向の間隔が 90° を超え、その間の地震力を基礎に加えていません。方向を加えてください。",
    "`lateral.directions_deg` leaves a gap of more than 90°, and no earthquake within it loads the foundation. Add a "
    "direction.",
)
_LAYOUT_ASSUMED = Text(
    "基礎伏図が仮定のため判定しません。仮定による計算は参考値として示します。",
    "The foundation's layout is only assumed, so there is no verdict. Its results are given for reference.",
)
_ASSUMPTION = Text(
    "基礎梁の配置は仮定です。これによる結果は参考値で、実際の建物の判定ではありません: {reason}",
    "The layout of the foundation beams is assumed. What rests on it is for reference, and no verdict on the real building: {reason}",
)
_STEEL_STRESS = Text(
    "耐圧版の鉄筋の長期許容応力度を {stress:g} N/mm² とします: {reason}",
    "The mat's bars take {stress:g} N/mm² for long-term loads: {reason}",
)


@dataclass(frozen=True)
class FoundationTables:
    bearing: Sequence[BearingCapacity] = ()
    cases: Sequence[FoundationCase] = ()
    pressures: Sequence[ContactPressure] = ()
    plan: Sequence[BeamInPlan] = ()
    beams: Sequence[FoundationBeam] = ()
    diagrams: Sequence[BeamStation] = ()
    mat_panels: Sequence[MatPanel] = ()


def calculate(building: BuildingModel, workspace: Workspace) -> FoundationTables:
    soil, foundation = building.config.soil, building.config.foundation
    if not (building.config.walls or building.config.columns or soil or foundation):
        return FoundationTables()
    if soil:
        seismic = building.config.seismic
        check_ground(soil, workspace, is_soft=seismic.soil_class == 3 or bool(seismic.soft_ground))
    check_storey_shears(building, workspace.read(WallForce), workspace.read(Storey), workspace)
    axial = [row for row in workspace.read(AxialLoad) if row.level == 1]
    if soil and foundation and foundation.beams and axial:
        tables = _analyse(building, foundation, soil, axial, workspace)
        reasons = [_LAYOUT_ASSUMED] if foundation.assumed_layout else []
    elif building.is_prescriptive and soil and foundation and foundation.types and not foundation.beams:
        tables, reasons = _without_a_plan(building, foundation, soil, workspace), []
    else:
        tables = FoundationTables(bearing_capacities(soil, None, {}, workspace) if soil else ())
        missing: list[tuple[Text, object]] = [(_NO_SOIL, soil), (_NO_BEAMS, foundation and foundation.beams)]
        if building.is_prescriptive:
            missing[1] = _NO_TYPES, foundation and foundation.types
        reasons = [reason for reason, given in missing if not given] or [_NO_AXIAL]
    if foundation and foundation.beams and not soil:
        _ask_for_the_rest(foundation, workspace)
    if reasons:
        _leave_unchecked(
            foundation,
            Text("".join(one.ja for one in reasons), " ".join(one.en for one in reasons)),
            workspace,
        )
    if foundation and foundation.declared:
        check_declared(foundation, foundation.declared, _design_pressures(tables.bearing), workspace)
    if foundation and (mat := foundation.mat) and mat.steel_stress_n_per_mm2 and mat.reason:
        workspace.sheet(Topic.MAT).note(
            "override", _STEEL_STRESS.format(stress=mat.steel_stress_n_per_mm2, reason=as_text(mat.reason))
        )
    return tables


def _without_a_plan(
    building: BuildingModel, foundation: Foundation, soil: Soil, workspace: Workspace
) -> FoundationTables:
    """Every type is held to the notice as a stem under the sills, and as a strip unless it is part of the mat."""
    bearing = bearing_capacities(soil, None, {}, workspace)
    strips = [name for name, section in foundation.types.items() if section.footing or not foundation.mat]
    heavy_snow = any(row.heavy_snow for row in workspace.read(Climate))
    allowed = _design_pressures(bearing)["long"]
    check_form(
        building, foundation, soil, allowed, strips, foundation.types, workspace, heavy_snow=heavy_snow
    )
    return FoundationTables(bearing)


def _ask_for_the_rest(foundation: Foundation, workspace: Workspace) -> None:
    """Names what the analysis would ask for next, so that one run lists all that is missing."""
    if foundation.floor is None:
        GROUND_FLOOR.leave_open(workspace.sheet(Topic.CONTACT_PRESSURE), NO_FLOOR)
    for name in sorted({beam.type for beam in foundation.beams}):
        if Section.of(foundation, foundation.types[name]) is None:
            BEAMS.not_checked(workspace, NO_BARS, element=name)


def _design_pressures(rows: Sequence[BearingCapacity]) -> dict[Term, float]:
    return {row.term: row.design_kn_per_m2 for row in rows}


def _leave_unchecked(foundation: Foundation | None, reason: Text, workspace: Workspace) -> None:
    """All that no declared value answers."""
    SETTLEMENT.leave_open(workspace.sheet(Topic.FOUNDATION_FORM), reason)
    answered = declared_terms(foundation.declared if foundation else None)
    for criterion in (PRESSURE, STABILITY, BEAMS, *([MAT_BENDING] if foundation and foundation.mat else [])):
        terms: Collection[Term] = answered.get(criterion, ())
        if not terms:
            criterion.not_checked(workspace, reason)
        for term, title in TERM_TITLE.items():
            if terms and term not in terms:
                criterion.not_checked(workspace, reason, title)


def _analyse(
    building: BuildingModel, foundation: Foundation, soil: Soil, axial: list[AxialLoad], workspace: Workspace
) -> FoundationTables:
    verdicts = Verdicts(workspace, assumed=bool(foundation.assumed_layout))
    model = FoundationModel(building, foundation, soil, workspace)
    model.place_upper_panels(workspace.read(AxialLoad))
    if foundation.assumed_layout:
        model.sheet.note("assumption", _ASSUMPTION.format(reason=as_text(foundation.assumed_layout)))
        for topic in (Topic.STABILITY, Topic.FOUNDATION_BEAMS):
            workspace.sheet(topic).note("assumption", ASSUMED)
    _describe(model)
    floor = next((row for row in workspace.read(AreaLoad) if row.build_up == foundation.floor), None)
    gravity = gravity_loads(model, axial, floor)
    walls = WallActions(model, workspace)
    actions = list(walls.first_stage(workspace.read(WallForce), workspace.read(Storey)))
    kinds: list[Lateral] = ["seismic"]
    # Allowable stress design does not ask for the mechanism.
    has_backbones = any(row.mechanism_kn for row in workspace.read(FrameWall))
    if building.clt_walls or has_backbones or foundation.frame_wall_overstrength:
        kinds.append("mechanism")
        actions += walls.mechanism(
            _at_real_strength(workspace.read(WallMechanism), foundation),
            workspace.read(FrameWall),
            _feet_at_real_strength(workspace.read(FrameFoot), foundation),
            building.config.lateral.directions_deg,
        )
    for kind in kinds:
        if all(action.kind != kind for action in actions):
            for criterion in (PRESSURE, STABILITY, BEAMS):
                verdicts.not_checked(criterion, _NO_LATERAL, LATERAL_TITLE[kind])
    if max(width for _, width in gaps_deg(building.config.lateral.directions_deg)) > 90:
        for criterion in (PRESSURE, STABILITY, BEAMS):
            verdicts.not_checked(criterion, _FEW_DIRECTIONS, Text("ほかの方向", "other directions"))
    heavy_snow = any(row.heavy_snow for row in workspace.read(Climate))
    cases = list(solved_cases(model, gravity, actions, heavy_snow))
    # Declared forces get a verdict against these pressures, so no guess may enter them.
    inclinations_deg = {} if verdicts.assumed else pressure.inclinations_deg(cases, workspace)
    bearing = bearing_capacities(soil, model.bearing_size_mm(), inclinations_deg, workspace)
    allowed = _design_pressures(bearing)

    if not verdicts.assumed:
        loaded = carrying(model.beams, (wall.line for wall in model.walls.values()), model.columns.values())
        strips, stems = (
            {foundation.beams[index].type for index in some} for some in (model.strip_members, loaded)
        )
        check_form(
            building, foundation, soil, allowed["long"], strips, stems, workspace, heavy_snow=heavy_snow
        )
    pressure.check_balance(model, gravity, cases[0], verdicts)
    if not verdicts.assumed:
        check_soil_reactions(model, cases, workspace.read(WallForce), workspace.read(Storey), workspace)
    pressure.check_own_area(model, [case for case in cases if case.term == "long"], allowed["long"], verdicts)
    pressure.check_pressures(cases, allowed, verdicts)
    check_stability(model, gravity, cases, verdicts)
    beams, diagrams = check_beams(model, cases, verdicts)
    if not verdicts.assumed:
        check_layout(model, workspace)
        ratios = [
            max(row.bending_ratio or 0, row.shear_ratio or 0) for row in beams if row.term == "ultimate"
        ]
        check_margin(model, max(ratios, default=0.0))
    check_openings(model, cases, verdicts)
    # The forces in a mat follow from its spans alone, so guessed spans say nothing.
    mat_panels = [] if verdicts.assumed else check_base_slabs(model, cases, verdicts)
    plan = [
        BeamInPlan(
            beam=beam.name,
            start_x_mm=beam.start_x_mm,
            start_y_mm=beam.start_y_mm,
            end_x_mm=beam.end_x_mm,
            end_y_mm=beam.end_y_mm,
            assumed=verdicts.assumed,
        )
        for beam in foundation.beams
    ]
    rows = list(pressure.case_rows(cases)), list(pressure.pressure_rows(model, cases))
    return FoundationTables(bearing, *rows, plan, beams, diagrams, mat_panels)


def _at_real_strength(rows: Sequence[WallMechanism], foundation: Foundation) -> list[WallMechanism]:
    factor = foundation.clt_overstrength or 1.0
    return [replace(row, shear_kn=factor * row.shear_kn, moment_knm=factor * row.moment_knm) for row in rows]


def _feet_at_real_strength(rows: Sequence[FrameFoot], foundation: Foundation) -> list[FrameFoot]:
    factor = foundation.clt_overstrength or 1.0
    return [
        replace(
            row,
            shear_kn=factor * row.shear_kn,
            moment_knm=factor * row.moment_knm,
            axial_kn=factor * row.axial_kn,
        )
        for row in rows
    ]


def _describe(model: FoundationModel) -> None:
    foundation = model.foundation
    for field in ("mat", "floor"):
        if getattr(foundation, field) and not model.panels:
            raise foundation.error(
                field,
                Text("基礎梁で囲まれた範囲がありません。", "The beams enclose no area."),
                Text(
                    "基礎梁の芯どうしが交わって閉じるようにするか、`{field}` を消してください。",
                    "Make the beams' centre lines meet in a closed figure, or remove `{field}`.",
                ).format(field=field),
            )
    model.sheet.note("method", _METHOD)
    if model.grillage.piece_count > 1:
        model.sheet.note("method", _PIECES.format(count=model.grillage.piece_count))
    if foundation.clt_overstrength:
        model.sheet.note("method", _OVERSTRENGTH.format(factor=foundation.clt_overstrength))


run = recorded(calculate)
