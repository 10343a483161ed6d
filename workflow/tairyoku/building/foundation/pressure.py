"""Contact pressure, the area that it needs, and the balance of the loads at the soil."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from tairyoku.building.foundation.cases import Case, Gravity, first_largest, grouped, responses
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.verdicts import AREA, PRESSURE, Criterion, Verdicts
from tairyoku.codes import reinforced_concrete as rc
from tairyoku.codes import soil as code
from tairyoku.codes.references import TO_THE_SOIL
from tairyoku.tables.foundation import TERM_TITLE, ContactPressure, FoundationCase, Term
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_BALANCE = Criterion(
    Topic.CONTACT_PRESSURE,
    "soil_balance",
    Text("地盤での釣合い（荷重と地反力の差）", "Balance at the soil (loads less reactions)"),
    TO_THE_SOIL,
)
_BALANCE_TOLERANCE = 0.001
_NO_EQUILIBRIUM = Text(
    "{case} では基礎が浮き上がり、釣り合う地反力がありません。基礎を重くするか広げるか、基礎梁をつないでください。",
    "Under {case} the foundation lifts off and no soil reaction can balance it. Make it heavier or wider, or join its beams.",
)
_NO_NET_PRESSURE = Text(
    "底版の自重だけで地耐力に達します。", "The base slab's own weight takes all of the bearing pressure."
)


def solved_in(case: Case) -> Text:
    return Text("地盤ばねの解析（{case}）", "Soil-spring analysis, {case}").format(case=case.title)


def inclinations_deg(cases: Sequence[Case], workspace: Workspace) -> dict[Term, float]:
    """The steepest of each term."""
    found: dict[Term, float] = {}
    lateral_terms: tuple[Term, ...] = "short", "ultimate"
    for term in lateral_terms:
        if pairs := [
            (traced(case.horizontal_kn.sum(), case.inputs), case.gravity.total_kn)
            for case in cases
            if case.term == term
        ]:
            steepest = max(pairs, key=lambda pair: code.load_inclination(*pair))
            found[term] = workspace.sheet(Topic.SOIL, case=TERM_TITLE[term]).calc(
                code.load_inclination, *steepest
            )
    return found


def check_pressures(cases: Sequence[Case], allowed: Mapping[Term, float], verdicts: Verdicts) -> None:
    for group, members in grouped(cases).items():
        sheet = verdicts.workspace.sheet(Topic.CONTACT_PRESSURE, case=group)
        if solved := responses(members):
            case, response = solved[first_largest([response.peak_kn_per_m2 for _, response in solved])]
            peak = sheet.result(
                "peak_pressure",
                Text("最大接地圧", "Peak contact pressure"),
                "σ_max",
                response.peak_kn_per_m2,
                "kN/m²",
                code.WINKLER,
                method=solved_in(case),
                inputs=case.inputs,
            )
            verdicts.check(sheet, PRESSURE, peak, allowed[case.term], "kN/m²", case.title)
        else:
            case = next(case for case in members if case.response is None)
            load_kn = traced(abs(case.gravity.total_kn), case.inputs)
            verdicts.check(sheet, PRESSURE, load_kn, 0.0, "kN", _NO_EQUILIBRIUM.format(case=case.title))


def check_balance(model: FoundationModel, gravity: Gravity, long_term: Case, verdicts: Verdicts) -> None:
    if long_term.response is None:
        return
    reaction_kn = model.sheet.result(
        "soil_reaction",
        Text("地反力の合計", "Sum of the soil reactions"),
        "ΣR",
        long_term.response.reactions_kn.sum(),
        "kN",
        code.WINKLER,
        method=solved_in(long_term),
        inputs=long_term.inputs,
    )
    load_kn = gravity.long_term_kn
    remark = Text(
        "許容差は全荷重の {share:.1%} です。", "The tolerance is {share:.1%} of the whole load."
    ).format(share=_BALANCE_TOLERANCE)
    difference_kn = traced(round(abs(load_kn - reaction_kn), 3), load_kn, reaction_kn)
    verdicts.check(model.sheet, _BALANCE, difference_kn, _BALANCE_TOLERANCE * load_kn, "kN", remark)


def check_own_area(
    model: FoundationModel, long_term: Sequence[Case], allowed_kn_per_m2: float, verdicts: Verdicts
) -> None:
    """The base's weight counts as a slab of concrete that weighs the same."""
    base_kn = model.base_weight.total_kn
    thickness_mm = base_kn / model.area_m2 / rc.UNIT_WEIGHT_KN_PER_M3 * 1e3
    load_kn = max(case.gravity.total_kn for case in long_term) - base_kn
    check_area(model.sheet, load_kn, model.area_m2, allowed_kn_per_m2, thickness_mm, verdicts)


def check_area(
    sheet: Sheet,
    load_kn: float,
    area_m2: float,
    allowed_kn_per_m2: float,
    thickness_mm: float,
    verdicts: Verdicts,
) -> None:
    if allowed_kn_per_m2 <= rc.UNIT_WEIGHT_KN_PER_M3 * thickness_mm / 1e3:
        verdicts.check(sheet, AREA, load_kn, 0.0, "kN", _NO_NET_PRESSURE)
    else:
        verdicts.check(
            sheet,
            AREA,
            sheet.calc(code.required_area, load_kn, allowed_kn_per_m2, thickness_mm),
            area_m2,
            "m²",
        )


def case_rows(cases: Sequence[Case]) -> Iterator[FoundationCase]:
    for case in cases:
        response = case.response
        yield FoundationCase(
            case=case.title,
            term=case.term,
            balanced=response is not None,
            load_kn=float(case.gravity.total_kn),
            reaction_kn=float(response.reactions_kn.sum()) if response else None,
            horizontal_kn=float(case.horizontal_kn.sum()),
            pressure_kn_per_m2=response.peak_kn_per_m2 if response else None,
            lifted=round(response.lifted, 3) if response else None,
        )


def pressure_rows(model: FoundationModel, cases: Sequence[Case]) -> Iterator[ContactPressure]:
    axes, widths_mm = model.base.axis_mm, model.base.width_mm
    for term in TERM_TITLE:
        if solved := responses([case for case in cases if case.term == term]):
            case, response = solved[first_largest([response.peak_kn_per_m2 for _, response in solved])]
            for x0, y0, x1, y1, width_mm, pressure in np.column_stack(
                [axes, widths_mm, response.pressures_kn_per_m2]
            ).tolist():
                yield ContactPressure(
                    term=term,
                    case=case.title,
                    start_x_mm=x0,
                    start_y_mm=y0,
                    end_x_mm=x1,
                    end_y_mm=y1,
                    width_mm=width_mm,
                    pressure_kn_per_m2=pressure,
                )
