"""The stage that checks RC floor slabs under long-term load."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.rc_section import LONG_WAY, SHORT_WAY, strips_of
from tairyoku.building.stage import recorded
from tairyoku.codes import reinforced_concrete as rc
from tairyoku.mechanics.plate import plate_coefficients
from tairyoku.model.building import BuildingModel
from tairyoku.project.slabs import Slab, Slabs
from tairyoku.tables.slabs import SlabResult
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "床版は等分布荷重を受ける薄板（ポアソン比 0）として Ritz 法で解き、係数 c を求めます。応力とたわみは版内の最大値、"
    "せん断力はねじりモーメントの分を含む辺の反力です。たわみは床用の積載荷重で求め、16 倍します。",
    "Each slab is solved by the Ritz method as a uniformly loaded thin plate with Poisson's ratio 0, which gives the "
    "coefficients c. Moments and deflections are the largest in the slab; shears are the edge reactions, with the share of "
    "the twisting moment. The deflection is found with the live load for floors, and multiplied by 16.",
)
_END, _SPAN = Text("・端部", ", end"), Text("・中央", ", middle")


@dataclass(frozen=True)
class SlabTables:
    slabs: Sequence[SlabResult] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> SlabTables:
    slabs = model.config.slabs
    if slabs is None:
        return SlabTables()
    workspace.sheet(Topic.SLABS).note("method", _METHOD)
    for name in sorted({slab.type for slab in slabs.panels}):
        _check_detailing(workspace, slabs, name)
    return SlabTables([_check_slab(workspace, slabs, slab) for slab in slabs.panels])


def _check_detailing(workspace: Workspace, slabs: Slabs, name: str) -> None:
    section, whole = slabs.types[name], workspace.sheet(Topic.SLABS, name)
    whole.check(
        "least_thickness",
        Text("最小スラブ厚", "Least thickness"),
        rc.LEAST_SLAB_MM,
        section.thickness_mm,
        "mm",
        rc.SLABS,
        detailing=True,
    )
    least = whole.calc(rc.least_slab_steel, slabs.least_steel_percent, section.thickness_mm)
    spacings_mm = {SHORT_WAY: slabs.largest_spacing_mm, LONG_WAY: slabs.largest_long_spacing_mm}
    for way, strip in strips_of(section).items():
        sheet, bars = whole.under(way), strip.bars
        provided = sheet.calc(rc.steel_per_metre, bars.count, bars.bar_area_mm2, bars.spacing_mm)
        rule = rc.SLAB_DETAILING
        sheet.check(
            "least_steel", Text("最小鉄筋量", "Least steel"), least, provided, "mm²/m", rule, detailing=True
        )
        largest = min(spacings_mm[way], 3 * section.thickness_mm)
        sheet.check(
            "bar_spacing",
            Text("鉄筋の間隔", "Bar spacing"),
            bars.spacing_mm,
            largest,
            "mm",
            rule,
            detailing=True,
        )


def _check_slab(workspace: Workspace, slabs: Slabs, slab: Slab) -> SlabResult:
    section, span_mm = slabs.types[slab.type], slab.short_span_mm
    shared, sheet = workspace.sheet(Topic.SLABS, slab.type), workspace.sheet(Topic.SLABS, slab.name)
    load = shared.calc(rc.slab_load, section.thickness_mm, section.finishes_kn_per_m2, section.live_kn_per_m2)
    aspect = slab.long_span_mm / span_mm
    plate = plate_coefficients(float(aspect), int(slab.fixed_long_edges), int(slab.fixed_short_edges))
    coefficients = {
        SHORT_WAY: ({_END: plate.short_end, _SPAN: plate.short_span}, plate.short_shear),
        LONG_WAY: ({_END: plate.long_end, _SPAN: plate.long_span}, plate.long_shear),
    }
    moments, shears, stresses = {}, {}, []
    for way, strip in strips_of(section).items():
        bending, shear = coefficients[way]
        steel_stress = rc.steel_stress(slabs.steel, strip.bars.diameter_mm, long_term=True)
        required = []
        for place, coefficient in bending.items():
            if coefficient:
                here = sheet.under(way + place)
                moments[way, place] = here.calc(rc.plate_moment, traced(coefficient, slab), load, span_mm)
                required.append(
                    here.calc(rc.required_steel, moments[way, place], steel_stress, strip.depth_mm)
                )
        provided = strip.steel_mm2_per_m(shared.under(way), slabs, long_term=True)
        here = sheet.under(way)
        here.check(
            "slab_bending",
            Text("床版の曲げ（鉄筋量）", "Slab bending (steel)"),
            max(required),
            provided,
            "mm²/m",
            rc.BENDING,
        )
        shears[way] = here.calc(rc.plate_shear, traced(shear, slab), load, span_mm)
        stresses.append(here.calc(rc.slab_shear_stress, shears[way], strip.depth_mm))
    allowable = shared.calc(rc.concrete_shear_stress, slabs.fc_n_per_mm2)
    sheet.check("slab_shear", Text("床版のせん断", "Slab shear"), max(stresses), allowable, "N/mm²", rc.SHEAR)

    modulus = shared.calc(rc.concrete_modulus, slabs.fc_n_per_mm2)
    deflection = sheet.calc(
        rc.long_term_deflection, traced(plate.deflection, slab), load, span_mm, modulus, section.thickness_mm
    )
    limit = sheet.calc(rc.slab_deflection_limit, span_mm)
    sheet.check(
        "slab_deflection",
        Text("床版の長期たわみ", "Long-term slab deflection"),
        deflection,
        limit,
        "mm",
        rc.SERVICEABILITY,
    )
    if slab.fixed_long_edges == slab.fixed_short_edges == 2:
        imposed = section.finishes_kn_per_m2 + section.live_kn_per_m2
        thickness = sheet.calc(rc.required_slab_thickness, aspect, imposed, span_mm)
        sheet.check(
            "slab_thickness",
            Text("必要スラブ厚", "Required thickness"),
            thickness,
            section.thickness_mm,
            "mm",
            rc.SLABS,
        )
    return SlabResult(
        slab=slab.name,
        short_span_mm=span_mm,
        long_span_mm=slab.long_span_mm,
        edges=_edges(slab),
        short_end_knm_per_m=moments.get((SHORT_WAY, _END), 0.0),
        short_middle_knm_per_m=moments[SHORT_WAY, _SPAN],
        long_end_knm_per_m=moments.get((LONG_WAY, _END), 0.0),
        long_middle_knm_per_m=moments[LONG_WAY, _SPAN],
        short_shear_kn_per_m=shears[SHORT_WAY],
        long_shear_kn_per_m=shears[LONG_WAY],
        deflection_mm=deflection,
    )


def _edges(slab: Slab) -> Text:
    long, short = int(slab.fixed_long_edges), int(slab.fixed_short_edges)
    if long == short == 0:
        return Text("四辺ピン", "all pinned")
    if long == short == 2:
        return Text("四辺固定", "all fixed")
    return Text("固定: 長辺 {long}・短辺 {short}", "fixed: {long} long, {short} short").format(
        long=long, short=short
    )


run = recorded(calculate)
