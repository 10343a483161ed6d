"""Checking the loads, reactions and moments that another program found."""

from collections.abc import Mapping

from tairyoku.building.foundation.base_slabs import slab_moment_knm_per_m
from tairyoku.building.foundation.model import base_thickness_mm
from tairyoku.building.foundation.pressure import check_area
from tairyoku.building.foundation.verdicts import MAT_BENDING, PRESSURE, Criterion, Verdicts
from tairyoku.building.rc_section import SHORT_WAY, strips_of
from tairyoku.codes import soil as code
from tairyoku.project.base import as_text
from tairyoku.project.foundation import DeclaredForces, Foundation
from tairyoku.tables.foundation import TERM_TITLE, Term
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_SOURCE = Text(
    "別途計算された応力を検定します: {reason}", "Forces from another calculation are checked: {reason}"
)
_DECLARED = Text("・入力値", ", declared")
_NO_CAPACITY = Text(
    "この荷重に対する地耐力がありません。`soil` とその `inclination_deg` を書いてください。",
    "The soil has no design pressure for these loads. Give `soil` with its `inclination_deg`.",
)


def declared_terms(declared: DeclaredForces | None) -> dict[Criterion, set[Term]]:
    """The terms that have a declared value, by criterion."""
    if declared is None:
        return {}
    long_term: set[Term] = {"long"} if declared.areas else set()
    return {
        PRESSURE: long_term | {reaction.term for reaction in declared.reactions},
        MAT_BENDING: {moment.term for moment in declared.mat_moments},
    }


def check_declared(
    foundation: Foundation, declared: DeclaredForces, allowed: Mapping[Term, float], workspace: Workspace
) -> None:
    verdicts, mat = Verdicts(workspace, assumed=False), foundation.mat
    source = _SOURCE.format(reason=as_text(declared.reason))
    if declared.areas or declared.reactions:
        workspace.sheet(Topic.CONTACT_PRESSURE).note("override", source)
    thickness_mm = (
        mat.thickness_mm if mat else max(map(base_thickness_mm, foundation.types.values()), default=0.0)
    )
    for area in declared.areas:
        sheet = workspace.sheet(
            Topic.CONTACT_PRESSURE, area.name, case=TERM_TITLE["long"] + Text("・平均", ", mean") + _DECLARED
        )
        pressure = sheet.calc(code.mean_pressure, area.load_kn, area.area_m2, thickness_mm)
        if "long" in allowed:
            check_area(sheet, area.load_kn, area.area_m2, allowed["long"], thickness_mm, verdicts)
            verdicts.check(sheet, PRESSURE, pressure, allowed["long"], "kN/m²")
        else:
            verdicts.not_checked(PRESSURE, _NO_CAPACITY, sheet.case, area.name)
    for reaction in declared.reactions:
        sheet = workspace.sheet(
            Topic.CONTACT_PRESSURE, reaction.name, case=TERM_TITLE[reaction.term] + _DECLARED
        )
        pressure = sheet.calc(code.line_pressure, reaction.reaction_kn_per_m, reaction.width_mm)
        if reaction.term in allowed:
            verdicts.check(sheet, PRESSURE, pressure, allowed[reaction.term], "kN/m²")
        else:
            verdicts.not_checked(PRESSURE, _NO_CAPACITY, sheet.case, reaction.name)
    for moment in declared.mat_moments:
        assert mat is not None
        workspace.sheet(Topic.MAT).note("override", source)
        sheet = workspace.sheet(Topic.MAT, moment.name, case=TERM_TITLE[moment.term] + _DECLARED)
        capacity = slab_moment_knm_per_m(
            sheet, foundation, strips_of(mat)[SHORT_WAY], moment.term, mat.steel_stress_n_per_mm2
        )
        verdicts.check(sheet, MAT_BENDING, moment.moment_knm_per_m, capacity, "kN·m/m")
