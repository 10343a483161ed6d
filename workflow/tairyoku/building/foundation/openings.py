"""What is left of a foundation beam under each opening (人通口), in bending and shear."""

from collections.abc import Sequence

import numpy as np

from tairyoku.building.foundation.beams import FACES, NO_BARS, NO_FORCES, Peaks, Section, record_force
from tairyoku.building.foundation.cases import Case, Response, first_largest, responses
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.verdicts import Criterion, Verdicts
from tairyoku.codes import reinforced_concrete as rc
from tairyoku.model.foundation import Stretch, opening_stretch, type_at
from tairyoku.model.requirements.foundation import OPENING
from tairyoku.tables.foundation import TERM_TITLE, Term
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_BENDING = Criterion(
    Topic.FOUNDATION_OPENINGS, "opening_bending", Text("人通口部の曲げ", "Bending at an opening"), rc.BENDING
)
_SHEAR = Criterion(
    Topic.FOUNDATION_OPENINGS, "opening_shear", Text("人通口部のせん断", "Shear at an opening"), rc.SHEAR
)
_METHOD = Text(
    "開口の下に残る断面を、開口のない梁として求めた開口範囲の最大応力で検定します。",
    "The section left under an opening is checked for the largest forces over its width, found for the uncut beam.",
)
_ASK = Text(
    "基礎梁が床下を仕切っています。人通口を `foundation.openings` に書いてください（なければ `[]`）。",
    "Beams divide the space under the floor. Give their crawl holes as `foundation.openings`, or `[]` if there are none.",
)


def check_openings(model: FoundationModel, cases: Sequence[Case], verdicts: Verdicts) -> None:
    foundation, whole = model.foundation, verdicts.workspace.sheet(Topic.FOUNDATION_OPENINGS)
    if foundation.openings is None and len(model.panels) > 1 and not verdicts.assumed:
        OPENING.leave_open(whole, _ASK)
    for opening in foundation.openings or ():
        whole.note("method", _METHOD)
        stretch = opening_stretch(model.beams, opening)
        assert stretch is not None
        section = Section.of(foundation, type_at(opening, model.sections[stretch.beam]))
        if section is None:
            verdicts.not_checked(_BENDING, NO_BARS, element=opening.name)
            continue
        for term, title in TERM_TITLE.items():
            members = [case for case in cases if case.term == term]
            if solved := responses(members):
                _check(section, term, _peaks(model, opening.name, stretch, solved), solved, verdicts)
            elif members:
                verdicts.not_checked(_BENDING, NO_FORCES, title, opening.name)


def _peaks(
    model: FoundationModel, name: str, stretch: Stretch, solved: Sequence[tuple[Case, Response]]
) -> Peaks:
    """Over the elements that the opening touches."""
    starts, ends = model.grillage.along_mm.T
    own = (
        (model.grillage.member == stretch.beam)
        & (ends > stretch.start_mm + 1)
        & (starts < stretch.end_mm - 1)
    )
    moments = np.array([response.moments_knm[own] for _, response in solved])
    shears = np.array([response.shears_kn[own] for _, response in solved])
    extremes = np.maximum([moments.max(axis=(1, 2)), -moments.min(axis=(1, 2))], 0)
    return Peaks(name, extremes, np.abs(shears).max(axis=(1, 2)))


def _check(
    section: Section, term: Term, peaks: Peaks, solved: Sequence[tuple[Case, Response]], verdicts: Verdicts
) -> None:
    sheet = verdicts.workspace.sheet(Topic.FOUNDATION_OPENINGS, peaks.beam, case=TERM_TITLE[term])
    for face, moments_knm in enumerate(peaks.moments_knm):
        here, case = sheet.under(sheet.case + FACES[face]), solved[first_largest(moments_knm)][0]
        moment_knm = record_force(here, "beam_moment", moments_knm.max(), case)
        verdicts.check(here, _BENDING, moment_knm, section.moment_knm(here, term, face), "kN·m", case.title)
    index = peaks.worst_shear(section, term)[0]
    shear_kn = record_force(sheet, "beam_shear", peaks.shears_kn[index], solved[index][0])
    capacity_kn = section.shear_kn(sheet, term, traced(peaks.moments_knm[:, index].max(), shear_kn), shear_kn)
    verdicts.check(sheet, _SHEAR, shear_kn, capacity_kn, "kN", solved[index][0].title)
