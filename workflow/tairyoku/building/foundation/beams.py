"""The foundation beams in bending and shear. Each type is worked for its worst beam in each term."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tairyoku.building.foundation.cases import Case, Response, first_largest, responses
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.pressure import solved_in
from tairyoku.building.foundation.verdicts import BEAMS, Criterion, Verdicts
from tairyoku.building.rc_section import counted_steel
from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes import soil as code
from tairyoku.mechanics.grillage import Vector
from tairyoku.project.concrete import bars_of
from tairyoku.project.foundation import BeamType, Foundation
from tairyoku.tables.foundation import TERM_TITLE, BeamStation, FoundationBeam, Term
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet, TrialLedger
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "基礎梁は長方形断面の全長同一配筋とし、節点位置の応力で検定します。せん断スパン比は、各ケースでのその梁の最大の"
    "曲げモーメントとせん断力から求めます。種類ごとに最も厳しい梁の計算を示します。",
    "A beam is a rectangle with the same bars throughout, checked for the forces at the centre lines. Its shear span ratio "
    "follows from its largest moment and shear in each case. The worst beam of each type is worked.",
)
NO_BARS = Text(
    "`top_bars`、`bottom_bars`、`stirrups` を書いてください。",
    "Give `top_bars`, `bottom_bars` and `stirrups`.",
)
NO_FORCES = Text(
    "釣合いのない荷重ケースがあり、応力が求まりません。",
    "A load case has no equilibrium, so the forces are not known.",
)
FACES = Text("・下端", ", bottom"), Text("・上端", ", top")


@dataclass(frozen=True)
class Section:
    foundation: Foundation
    beam: BeamType
    bottom: rc.Bars
    top: rc.Bars
    stirrups: rc.Bars

    @staticmethod
    def of(foundation: Foundation, beam: BeamType) -> "Section | None":
        if beam.bottom_bars is None or beam.top_bars is None or beam.stirrups is None:
            return None
        return Section(
            foundation, beam, bars_of(beam.bottom_bars), bars_of(beam.top_bars), bars_of(beam.stirrups)
        )

    @property
    def depth_mm(self) -> float:
        return self.beam.depth_mm - self.beam.bar_centre_mm

    def moment_knm(self, sheet: Sheet, term: Term, face: int) -> float:
        bars, long_term = (self.bottom, self.top)[face], term == "long"
        steel_mm2 = counted_steel(
            sheet,
            self.foundation,
            bars,
            bars.count * bars.bar_area_mm2,
            self.beam.width_mm,
            self.depth_mm,
            long_term=long_term,
        )
        stress = rc.steel_stress(self.foundation.steel, bars.diameter_mm, long_term=long_term)
        if term == "ultimate":
            return sheet.calc(rc.ultimate_moment, steel_mm2, stress, self.depth_mm)
        return sheet.calc(rc.allowable_moment, steel_mm2, stress, self.depth_mm)

    def shear_kn(self, sheet: Sheet, term: Term, moment_knm: float, shear_kn: float) -> float:
        concrete, bars = self.foundation, self.stirrups
        span_ratio = sheet.calc(rc.shear_span_ratio, moment_knm, shear_kn, self.depth_mm)
        size = self.beam.width_mm, self.depth_mm, span_ratio
        if term == "long":
            return sheet.calc(
                rc.long_term_shear, *size, sheet.calc(rc.concrete_shear_stress, concrete.fc_n_per_mm2)
            )
        stirrups = sheet.calc(
            rc.stirrup_ratio, bars.count, bars.bar_area_mm2, self.beam.width_mm, bars.spacing_mm
        )
        # Stirrups are small bars, which are SD295 even where the main bars are stronger.
        stress = rc.YIELD_N_PER_MM2["SD295"]
        if term == "short":
            return sheet.calc(
                rc.short_term_shear,
                *size,
                sheet.calc(rc.concrete_shear_stress, concrete.fc_n_per_mm2),
                stress,
                stirrups,
            )
        steel_mm2 = min(one.count * one.bar_area_mm2 for one in (self.bottom, self.top))
        return sheet.calc(rc.ultimate_shear, *size, steel_mm2, concrete.fc_n_per_mm2, stress, stirrups)


@dataclass(frozen=True)
class Peaks:
    """Of one beam, in each case of a term."""

    beam: str
    moments_knm: Vector
    """Sagging, then hogging."""
    shears_kn: Vector

    def worst_shear(self, section: Section, term: Term) -> tuple[int, float]:
        """The case and its ratio. A case with neither more shear nor more moment than another cannot govern."""
        moments, shears = self.moments_knm.max(axis=0), self.shears_kn
        ratios, most_knm = np.zeros(len(shears)), -1.0
        for case in np.argsort(-shears, kind="stable"):
            if moments[case] > most_knm:
                most_knm = moments[case]
                ratios[case] = shears[case] / section.shear_kn(
                    _scratch(), term, float(most_knm), float(shears[case])
                )
        return first_largest(ratios), float(ratios.max())


def _scratch() -> Sheet:
    """For trials that the report does not print."""
    return TrialLedger().sheet(Topic.FOUNDATION_BEAMS)


def check_beams(
    model: FoundationModel, cases: Sequence[Case], verdicts: Verdicts
) -> tuple[list[FoundationBeam], list[BeamStation]]:
    foundation, workspace = model.foundation, verdicts.workspace
    workspace.sheet(Topic.FOUNDATION_BEAMS).note("method", _METHOD)
    sections = {
        name: Section.of(foundation, foundation.types[name])
        for name in sorted({beam.type for beam in foundation.beams})
    }
    for name, section in sections.items():
        if section is None:
            verdicts.not_checked(BEAMS, NO_BARS, element=name)
    rows: list[FoundationBeam] = []
    stations: list[BeamStation] = []
    for term, title in TERM_TITLE.items():
        members = [case for case in cases if case.term == term]
        if not (solved := responses(members)):
            if members:
                verdicts.not_checked(BEAMS, NO_FORCES, title)
            continue
        moments, shears = (
            np.array(forces)
            for forces in zip(*((one.moments_knm, one.shears_kn) for _, one in solved), strict=True)
        )
        by_type: dict[str, list[Peaks]] = {name: [] for name in sections}
        for index, beam in enumerate(foundation.beams):
            own = model.grillage.member == index
            moment, shear = moments[:, own], shears[:, own]
            extremes = np.maximum([moment.max(axis=(1, 2)), -moment.min(axis=(1, 2))], 0)
            by_type[beam.type].append(Peaks(beam.name, extremes, np.abs(shear).max(axis=(1, 2))))
            stations += _stations(beam.name, term, model.grillage.along_mm[own], moment, shear)
        for name, section in sections.items():
            rows += _check_type(name, section, term, by_type[name], solved, verdicts)
    order = {beam.name: index for index, beam in enumerate(foundation.beams)}
    return sorted(rows, key=lambda row: order[row.beam]), stations


def _check_type(
    name: str,
    section: Section | None,
    term: Term,
    beams: Sequence[Peaks],
    solved: Sequence[tuple[Case, Response]],
    verdicts: Verdicts,
) -> Iterator[FoundationBeam]:
    bending_ratios = shear_ratios = None
    if section:
        title, is_ultimate = TERM_TITLE[term], term == "ultimate"
        capacities = np.array([section.moment_knm(_scratch(), term, face) for face in (0, 1)])
        by_face = np.array([peaks.moments_knm / capacities[:, None] for peaks in beams])
        bending_ratios = by_face.max(axis=(1, 2)).tolist()
        beam, face, case = map(int, np.unravel_index(first_largest(by_face.ravel()), by_face.shape))
        sheet = verdicts.workspace.sheet(Topic.FOUNDATION_BEAMS, beams[beam].beam, case=title + FACES[face])
        moment_knm = record_force(sheet, "beam_moment", beams[beam].moments_knm[face, case], solved[case][0])
        criterion = Criterion(
            sheet.topic,
            "beam_bending",
            Text("基礎梁の曲げ", "Foundation beam in bending"),
            rc.ULTIMATE if is_ultimate else rc.BENDING,
        )
        verdicts.check(
            sheet, criterion, moment_knm, section.moment_knm(sheet, term, face), "kN·m", solved[case][0].title
        )

        worst_cases, shear_ratios = zip(*(peaks.worst_shear(section, term) for peaks in beams), strict=True)
        beam = first_largest(shear_ratios)
        peaks, case = beams[beam], worst_cases[beam]
        sheet = verdicts.workspace.sheet(Topic.FOUNDATION_BEAMS, peaks.beam, case=title)
        shear_kn = record_force(sheet, "beam_shear", peaks.shears_kn[case], solved[case][0])
        capacity_kn = section.shear_kn(
            sheet, term, traced(peaks.moments_knm[:, case].max(), shear_kn), shear_kn
        )
        criterion = Criterion(
            sheet.topic,
            "beam_shear",
            Text("基礎梁のせん断", "Foundation beam in shear"),
            rc.ULTIMATE if is_ultimate else rc.SHEAR,
        )
        verdicts.check(sheet, criterion, shear_kn, capacity_kn, "kN", solved[case][0].title)
    for index, peaks in enumerate(beams):
        sagging_knm, hogging_knm = peaks.moments_knm.max(axis=1).tolist()
        yield FoundationBeam(
            beam=peaks.beam,
            type=name,
            term=term,
            sagging_knm=sagging_knm,
            hogging_knm=hogging_knm,
            shear_kn=float(peaks.shears_kn.max()),
            bending_ratio=bending_ratios[index] if bending_ratios else None,
            shear_ratio=shear_ratios[index] if shear_ratios else None,
        )


def record_force(sheet: Sheet, name: str, value: float, case: Case) -> float:
    title, symbol, unit = {
        "beam_moment": (Text("設計用曲げモーメント", "Design moment"), "M", "kN·m"),
        "beam_shear": (Text("設計用せん断力", "Design shear"), "Q", "kN"),
    }[name]
    return sheet.result(
        name, title, symbol, value, unit, code.WINKLER, method=solved_in(case), inputs=case.inputs
    )


def _stations(
    beam: str, term: Term, along_mm: Vector, moments: Vector, shears: Vector
) -> Iterator[BeamStation]:
    """At both ends of each element, so that the steps in the shear show."""
    bounds = [
        bound(forces[:, :, ::2], axis=0).ravel() for forces in (moments, shears) for bound in (np.min, np.max)
    ]
    for along, least_knm, greatest_knm, least_kn, greatest_kn in np.column_stack(
        [along_mm.ravel(), *bounds]
    ).tolist():
        yield BeamStation(
            beam=beam,
            term=term,
            along_mm=along,
            least_moment_knm=least_knm,
            greatest_moment_knm=greatest_knm,
            least_shear_kn=least_kn,
            greatest_shear_kn=greatest_kn,
        )
