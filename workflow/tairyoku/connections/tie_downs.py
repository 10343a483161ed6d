"""Tie-downs and anchors: the bolt must yield and stretch before the CLT or the concrete breaks."""

from dataclasses import dataclass

from tairyoku.codes import tie_downs as code
from tairyoku.codes.durations import DURATION_FACTOR
from tairyoku.connections.capacity import ByDuration, Capacity, sheets_by_duration, steel_durations
from tairyoku.mechanics.cone import projected_cone_area
from tairyoku.project.base import as_text
from tairyoku.project.tie_downs import Anchor, Bolt, Concrete, TieDown
from tairyoku.tables.materials import PanelMaterial
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

_BOLT_YIELDS = Text("ボルトの降伏", "The bolt yields")
_BRITTLE = Text(
    "ボルトの伸びより先に脆性的な破壊が生じうるため、塑性変形を見込みません。",
    "A brittle failure may come before the bolt has stretched, so no plastic deformation is counted on.",
)


@dataclass(frozen=True)
class _Holder:
    """The CLT or concrete at one end of the bolt."""

    strength_kn: float
    allowable_kn: ByDuration
    failure: Text
    outlasts_bolt: bool


def tie_down_capacity(sheet: Sheet, joint: TieDown, panel: PanelMaterial, layers: int) -> Capacity:
    stiffness = sheet.calc(
        code.tie_down_stiffness,
        _bolt_stiffness(sheet, joint),
        1 if joint.concrete else 2,
        sheet.calc(
            code.washer_stiffness, panel.e_in_plane_n_per_mm2, joint.washer_width_mm, joint.washer_depth_mm
        ),
    )
    _check_washer(sheet, joint, panel)
    holders = [_clt(sheet, joint, panel, layers)]
    if joint.concrete:
        holders.append(_cone(sheet, joint, joint.concrete))
    return _bolt_between(sheet, joint, stiffness, holders)


def anchor_capacity(sheet: Sheet, joint: Anchor) -> Capacity:
    return _bolt_between(sheet, joint, _bolt_stiffness(sheet, joint), [_cone(sheet, joint, joint.concrete)])


def _bolt_stiffness(sheet: Sheet, joint: Bolt) -> float:
    return sheet.calc(code.bolt_stiffness, code.BOLT_AREAS[joint.size][0], joint.length_mm)


def _bolt_between(sheet: Sheet, joint: Bolt, stiffness: float, holders: list[_Holder]) -> Capacity:
    yield_strength, (shank_mm2, thread_mm2) = code.BOLT_STRENGTHS[joint.grade][0], code.BOLT_AREAS[joint.size]
    steel = steel_durations(sheet, sheet.calc(code.bolt_allowable, yield_strength, thread_mm2))
    calculated_yield_kn = sheet.calc(code.bolt_yield, yield_strength, shank_mm2)
    ultimate_kn = min(joint.ultimate_kn or calculated_yield_kn, *(holder.strength_kn for holder in holders))
    elongation_mm = sheet.calc(code.bolt_limit, joint.length_mm)
    stiffness = joint.stiffness_kn_per_mm or stiffness
    brittle = [holder for holder in holders if not holder.outlasts_bolt]
    if brittle and not joint.series:
        sheet.note("warning", _BRITTLE)
    return Capacity(
        allowable_kn={
            duration: min(bolt_kn, *(holder.allowable_kn[duration] for holder in holders))
            for duration, bolt_kn in steel.items()
        },
        mode=min(brittle, key=lambda holder: holder.strength_kn).failure if brittle else _BOLT_YIELDS,
        ultimate_kn=ultimate_kn,
        stiffness_kn_per_mm=stiffness,
        limit_mm=ultimate_kn / stiffness if brittle else joint.limit_mm or elongation_mm,
        elongation=None if brittle else code.BOLT_ELONGATION,
    )


def _check_washer(sheet: Sheet, joint: TieDown, panel: PanelMaterial) -> None:
    """The bolt cannot reach its yield on a washer that sinks into the panel."""
    strength, shank_mm2 = code.BOLT_STRENGTHS[joint.grade][0], code.BOLT_AREAS[joint.size][0]
    sheet.check(
        "washer_bearing",
        Text("ボルトの降伏が座金のめり込みに先行", "The bolt yields before the CLT crushes under its washer"),
        joint.ultimate_kn or sheet.calc(code.bolt_yield, strength, shank_mm2),
        sheet.calc(
            code.washer_bearing, panel.fc_n_per_mm2, joint.washer_width_mm, joint.washer_depth_mm, shank_mm2
        ),
        "kN",
        code.washer_bearing.clause,
        reference=bool(joint.series),
    )


def _clt(sheet: Sheet, joint: TieDown, panel: PanelMaterial, layers: int) -> _Holder:
    planes = joint.outer_glue_n_per_mm2, layers, joint.inner_glue_n_per_mm2, joint.end_distance_mm
    tension_kn = sheet.calc(
        code.clt_pull_strength, joint.net_width_mm, panel.thickness_mm, panel.ft_n_per_mm2
    )
    shears_kn = [
        sheet.calc(code.clt_shear_under_washer, *planes, joint.washer_width_mm),
        sheet.calc(code.clt_shear_beside_opening, *planes, joint.net_width_mm),
    ]
    strength_kn = sheet.calc(code.clt_anchorage_strength, [tension_kn, *shears_kn])
    breaking_kn = sheet.calc(
        code.bolt_breaking, code.BOLT_STRENGTHS[joint.grade][1], code.BOLT_AREAS[joint.size][0]
    )
    title = Text("ボルトの破断が CLT の破壊に先行", "The bolt breaks before the CLT")
    # A tested joint has shown its own way of failing.
    sheet.check(
        "bolt_before_clt",
        title,
        breaking_kn,
        strength_kn,
        "kN",
        code.BOLT_FIRST,
        reference=bool(joint.series),
    )
    return _Holder(
        strength_kn,
        {
            duration: under.calc(code.clt_anchorage_allowable, DURATION_FACTOR[duration], strength_kn)
            for duration, under in sheets_by_duration(sheet).items()
        },
        Text("CLT の引張破壊", "The CLT fails in tension")
        if strength_kn == tension_kn
        else Text("CLT のせん断破壊", "The CLT fails in shear"),
        breaking_kn <= strength_kn,
    )


def _cone(sheet: Sheet, joint: Bolt, concrete: Concrete) -> _Holder:
    area_mm2 = sheet.result(
        "cone_area",
        Text("コーン状破壊面の有効水平投影面積", "Projected area of the cone"),
        "A_c",
        projected_cone_area(concrete.embedment_mm, concrete.head_mm, concrete.edges, concrete.neighbours_mm),
        "mm²",
        code.IN_CONCRETE,
        method=Text(
            "定着板の縁から 45° に広がる円から、定着板、コンクリートの縁の外、隣のアンカーに近い部分を除いた面積",
            "The circle that spreads at 45° from the anchor plate, "
            "less the plate, what lies beyond an edge and what is nearer to a neighbour",
        ),
        inputs=[concrete.embedment_mm, concrete.head_mm, concrete.edges, concrete.neighbours_mm],
    )
    if concrete.cone_area_mm2:
        words = Text(
            "有効水平投影面積は計算値 {ours:,.0f} mm² に代えて {given:,.0f} mm² とします。",
            "The cone's area is declared as {given:,.0f} mm², in place of the calculated {ours:,.0f} mm². ",
        )
        sheet.note(
            "override", words.format(ours=area_mm2, given=concrete.cone_area_mm2) + as_text(concrete.reason)
        )
    strength_kn = sheet.calc(code.cone_strength, concrete.fc_n_per_mm2, concrete.cone_area_mm2 or area_mm2)
    allowable = {
        duration: under.calc(code.cone_allowable, code.CONE_FACTOR[duration], strength_kn)
        for duration, under in sheets_by_duration(sheet).items()
    }
    upper_kn = sheet.calc(
        code.bolt_upper_yield, code.BOLT_STRENGTHS[joint.grade][0], code.BOLT_AREAS[joint.size][1]
    )
    title = Text("ボルトの降伏がコーン状破壊に先行", "The bolt yields before the concrete cone breaks")
    sheet.check("bolt_before_cone", title, upper_kn, allowable["short"], "kN", code.IN_CONCRETE)
    return _Holder(
        strength_kn,
        allowable,
        Text("コンクリートのコーン状破壊", "The concrete cone breaks"),
        upper_kn <= allowable["short"],
    )
