"""The mat and the footings under the soil's pressure. Mechanism loads are held to short-term stresses."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace

import numpy as np
import shapely

from tairyoku.building.foundation.beams import NO_FORCES
from tairyoku.building.foundation.cases import Case, Response, first_largest, responses
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.pressure import solved_in
from tairyoku.building.foundation.verdicts import MAT_BENDING, Criterion, Verdicts
from tairyoku.building.rc_section import LONG_WAY, SHORT_WAY, Strip, strips_of
from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes import soil as code
from tairyoku.mechanics.footprint import Enclosure
from tairyoku.mechanics.plate import PlateCoefficients, plate_coefficients
from tairyoku.project.concrete import bars_of
from tairyoku.project.foundation import Foundation, Mat
from tairyoku.tables.foundation import TERM_TITLE, MatPanel, Term
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_MAT_SHEAR = Criterion(Topic.MAT, "mat_shear", Text("耐圧版のせん断", "Mat in shear"), rc.SHEAR)
_FOOTING_BENDING = Criterion(
    Topic.FOUNDATION_BEAMS, "footing_bending", Text("フーチングの曲げ", "Footing in bending"), rc.BENDING
)
_FOOTING_SHEAR = Criterion(
    Topic.FOUNDATION_BEAMS, "footing_shear", Text("フーチングのせん断", "Footing in shear"), rc.SHEAR
)

_METHOD = Text(
    "梁芯で囲まれた版ごとに、その版の最大接地圧から自重を引いた等分布荷重で検定します。隣に版が続く辺は固定、ほかはピンです。"
    "長方形でない版は外接する長方形とし、四辺固定と四辺ピンの大きいほうの応力をとります。メカニズム時も短期許容応力度以内とします。",
    "Each panel between the beams' centre lines takes its own peak contact pressure, less its weight, all over. An edge is "
    "fixed where another panel lies beyond it, else pinned. A panel that is no rectangle counts as the rectangle around it, "
    "with the larger forces of all edges fixed and all pinned. Mechanism loads too are held to short-term stresses.",
)
_RECTANGULAR = 0.98
_SEPARATOR = Text("・", ", ")


@dataclass(frozen=True)
class Plate:
    name: str
    panel: Enclosure
    patches: slice
    short_span_mm: float
    long_span_mm: float
    coefficients: PlateCoefficients

    @property
    def bending(self) -> dict[Text, float]:
        plate = self.coefficients
        return {
            SHORT_WAY: max(plate.short_end, plate.short_span),
            LONG_WAY: max(plate.long_end, plate.long_span),
        }

    @property
    def shear(self) -> dict[Text, float]:
        return {SHORT_WAY: self.coefficients.short_shear, LONG_WAY: self.coefficients.long_shear}


def slab_moment_knm_per_m(
    sheet: Sheet, foundation: Foundation, strip: Strip, term: Term, long_term_stress: float | None = None
) -> float:
    long_term = term == "long"
    stress = (long_term_stress if long_term else None) or rc.steel_stress(
        foundation.steel, strip.bars.diameter_mm, long_term=long_term
    )
    return sheet.calc(
        rc.slab_allowable_moment,
        strip.steel_mm2_per_m(sheet, foundation, long_term=long_term),
        stress,
        strip.depth_mm,
    )


def _shear_stress(sheet: Sheet, foundation: Foundation, term: Term) -> float:
    return sheet.calc(rc.concrete_shear_stress, foundation.fc_n_per_mm2) * (1 if term == "long" else 1.5)


def _net_pressure(sheet: Sheet, pressure_kn_per_m2: float, thickness_mm: float, case: Case) -> float:
    title = Text("最大接地圧", "Peak contact pressure")
    peak = sheet.result(
        "base_pressure",
        title,
        "σ",
        pressure_kn_per_m2,
        "kN/m²",
        code.WINKLER,
        method=solved_in(case),
        inputs=case.inputs,
    )
    return sheet.calc(code.net_pressure, peak, thickness_mm)


def check_base_slabs(model: FoundationModel, cases: Sequence[Case], verdicts: Verdicts) -> list[MatPanel]:
    mat, plates, rows = model.foundation.mat, _plates(model), []
    if mat:
        verdicts.workspace.sheet(Topic.MAT).note("method", _METHOD)
    for term, title in TERM_TITLE.items():
        members = [case for case in cases if case.term == term]
        if solved := responses(members):
            _check_footings(model, term, solved, verdicts)
            rows += _check_mat(model, mat, plates, term, solved, verdicts) if mat else []
        elif members and mat:
            verdicts.not_checked(MAT_BENDING, NO_FORCES, title)
    order = {plate.name: index for index, plate in enumerate(plates)}
    return sorted(rows, key=lambda row: order[row.panel])


def _plates(model: FoundationModel) -> list[Plate]:
    grillage, plates, first = model.grillage, [], 0
    sides_in_mat = np.zeros(len(grillage.member), dtype=int)
    for panel in model.mat_panels:
        sides_in_mat[panel.elements] += 1
    for number, panel in enumerate(model.mat_panels, start=1):
        sides = shapely.linestrings(np.stack([panel.rectangle, np.roll(panel.rectangle, -1, axis=0)], axis=1))
        lengths = shapely.length(sides)
        short_mm, long_mm = sorted(lengths[:2].tolist())
        aspect = round(long_mm / short_mm, 6)
        if panel.polygon.area >= _RECTANGULAR * short_mm * long_mm:
            outer = shapely.points(
                grillage.nodes[grillage.ends[panel.elements[sides_in_mat[panel.elements] == 1]]].mean(axis=1)
            )
            nearest = shapely.distance(outer[:, None], sides).argmin(axis=1)
            fixed = ~np.isin(np.arange(4), nearest)
            counts = int(fixed[::2].sum()), int(fixed[1::2].sum())
            coefficients = plate_coefficients(aspect, *(counts if lengths[0] >= lengths[1] else counts[::-1]))
        else:
            bounds = (astuple(plate_coefficients(aspect, edges, edges)) for edges in (0, 2))
            coefficients = PlateCoefficients(*map(max, *bounds))
        patches = slice(first, first := first + len(panel.patches.area_mm2))
        plates.append(
            Plate(
                f"FS{number}",
                panel,
                patches,
                traced(short_mm, model.area_m2),
                traced(long_mm, model.area_m2),
                coefficients,
            )
        )
    return plates


def _check_mat(
    model: FoundationModel,
    mat: Mat,
    plates: Sequence[Plate],
    term: Term,
    solved: Sequence[tuple[Case, Response]],
    verdicts: Verdicts,
) -> list[MatPanel]:
    foundation, strips, title = model.foundation, strips_of(mat), TERM_TITLE[term]
    whole = verdicts.workspace.sheet(Topic.MAT)
    capacities = {
        way: slab_moment_knm_per_m(
            whole.under(title + _SEPARATOR + way), foundation, strip, term, mat.steel_stress_n_per_mm2
        )
        for way, strip in strips.items()
    }
    rows, places, bending, shear = [], [], [], []
    for plate in plates:
        nodes = model.grillage.ends[plate.panel.elements]
        peaks = [
            max(one.pressures_kn_per_m2[plate.patches].max(), one.node_pressures_kn_per_m2[nodes].max())
            for _, one in solved
        ]
        case = first_largest(peaks)
        load = code.net_pressure(float(peaks[case]), mat.thickness_mm)
        moments = {way: rc.plate_moment(plate.bending[way], load, plate.short_span_mm) for way in strips}
        shears = {way: rc.plate_shear(plate.shear[way], load, plate.short_span_mm) for way in strips}
        for way, strip in strips.items():
            places.append((plate, way, float(peaks[case]), solved[case][0]))
            bending.append(moments[way] / capacities[way])
            shear.append(shears[way] / strip.depth_mm)
        label = shapely.point_on_surface(plate.panel.polygon)
        rows.append(
            MatPanel(
                panel=plate.name,
                x_mm=label.x,
                y_mm=label.y,
                short_span_mm=plate.short_span_mm,
                long_span_mm=plate.long_span_mm,
                term=term,
                load_kn_per_m2=load,
                short_moment_knm_per_m=moments[SHORT_WAY],
                long_moment_knm_per_m=moments[LONG_WAY],
                shear_kn_per_m=max(shears.values()),
            )
        )
    for criterion, ratios in ((MAT_BENDING, bending), (_MAT_SHEAR, shear)):
        plate, way, peak, governing = places[first_largest(ratios)]
        sheet = replace(whole, element=plate.name, case=title + _SEPARATOR + way)
        load = _net_pressure(sheet, peak, mat.thickness_mm, governing)
        if criterion is MAT_BENDING:
            moment = sheet.calc(rc.plate_moment, plate.bending[way], load, plate.short_span_mm)
            verdicts.check(sheet, criterion, moment, capacities[way], "kN·m/m", governing.title)
        else:
            force = sheet.calc(rc.plate_shear, plate.shear[way], load, plate.short_span_mm)
            stress = sheet.calc(rc.slab_shear_stress, force, strips[way].depth_mm)
            verdicts.check(
                sheet, criterion, stress, _shear_stress(whole, foundation, term), "N/mm²", governing.title
            )
    return rows


def _check_footings(
    model: FoundationModel, term: Term, solved: Sequence[tuple[Case, Response]], verdicts: Verdicts
) -> None:
    foundation, grillage = model.foundation, model.grillage
    types = np.array([beam.type for beam in foundation.beams])[grillage.member[model.strip_elements]]
    for name in sorted(set(types.tolist())):
        section = foundation.types[name]
        if (footing := section.footing) is None:
            continue
        nodes = grillage.ends[model.strip_elements[types == name]]
        peaks = [float(response.node_pressures_kn_per_m2[nodes].max()) for _, response in solved]
        case = solved[first_largest(peaks)][0]
        sheet = verdicts.workspace.sheet(Topic.FOUNDATION_BEAMS, name, case=TERM_TITLE[term])
        load, projection_mm = (
            _net_pressure(sheet, max(peaks), footing.thickness_mm, case),
            (footing.width_mm - section.width_mm) / 2,
        )
        strip = Strip(bars_of(footing.bars), footing.thickness_mm - footing.bar_centre_mm)
        moment = sheet.calc(code.footing_moment, load, projection_mm)
        verdicts.check(
            sheet,
            _FOOTING_BENDING,
            moment,
            slab_moment_knm_per_m(sheet, foundation, strip, term),
            "kN·m/m",
            case.title,
        )
        stress = sheet.calc(
            rc.slab_shear_stress, sheet.calc(code.footing_shear, load, projection_mm), strip.depth_mm
        )
        verdicts.check(
            sheet, _FOOTING_SHEAR, stress, _shear_stress(sheet, foundation, term), "N/mm²", case.title
        )
