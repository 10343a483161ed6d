"""Deflection with creep, and the frequency of floors."""

import math
from collections.abc import Sequence

import numpy as np

from tairyoku.building.members.chains import Response
from tairyoku.building.members.loading import Loading
from tairyoku.building.members.strength import ANALYSED, peak
from tairyoku.codes import members as code
from tairyoku.codes.durations import DURATION_TITLE, Duration
from tairyoku.codes.references import IN_SERVICE
from tairyoku.mechanics.frame_element import Array
from tairyoku.project.base import as_text
from tairyoku.project.member_parts import Criteria, MemberUse
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.traced import traced

DEFLECTION = Text("たわみ", "Deflection")
FREQUENCY = Text("床の振動数", "Floor frequency")

_CANTILEVER = Text(
    "片持ち部のたわみの制限は、出の {k:g} 倍をスパンとして求めます。この倍数を定める規定は確認していません。",
    "A cantilever's limit takes {k:g} times its length as the span. No provision for this factor was confirmed.",
)

_COVERED = Text(
    "床のたわみの制限は、平12建告1459（変形増大係数を乗じてスパンの 1/250 以下）を満たします。",
    "The criteria of floors meet Notice 1459, which allows 1/250 of the span after creep.",
)
_LAXER = Text(
    "指定されたたわみの判定基準は平12建告1459（変形増大係数 2、床は 1/250）より緩いため、告示の値でも検定します。",
    "The deflection criteria are laxer than Notice 1459 (a creep factor of 2, and 1/250 for floors), so its values are "
    "checked as well.",
)
_TESTED_CREEP = Text("変形増大係数を {k:g} とします: {reason}", "The creep factor is {k:g}: {reason}")


def _ratio_and_cap(criteria: Criteria, use: MemberUse, duration: Duration) -> tuple[float, float]:
    if duration in ("medium_short", "short"):
        return criteria.snow_deflection, math.inf
    if use == "roof":
        return criteria.roof_deflection, math.inf
    return criteria.floor_deflection, criteria.floor_deflection_mm if duration == "long" else math.inf


def allowed_mm(criteria: Criteria, use: MemberUse, duration: Duration, span_mm: Array | float) -> Array:
    ratio, cap_mm = map(float, _ratio_and_cap(criteria, use, duration))
    return np.asarray(np.minimum(np.multiply(ratio, span_mm), cap_mm))


def check_against_limit(
    sheet: Sheet, criteria: Criteria, use: MemberUse, duration: Duration, deflection_mm: float, span_mm: float
) -> None:
    ratio, cap_mm = _ratio_and_cap(criteria, use, duration)
    if math.isfinite(cap_mm):
        limit_mm = sheet.calc(code.floor_deflection_limit, ratio, span_mm, cap_mm)
    else:
        limit_mm = sheet.calc(code.deflection_limit, ratio, span_mm)
    sheet.check("deflection", DEFLECTION, deflection_mm, limit_mm, "mm", code.CRITERIA)


def check_deflection(
    sheet: Sheet,
    criteria: Criteria,
    use: MemberUse,
    response: Response,
    loading: Loading,
    acting: Array,
    inputs: Sequence[object],
    given_span_mm: float | None = None,
) -> None:
    patterns = np.array(loading.sustained_patterns(acting)) @ response.sag_mm
    sustained = np.take_along_axis(patterns, np.abs(patterns).argmax(axis=0)[None], axis=0)[0]
    snow = loading.snow @ response.sag_mm
    spans = response.span_mm * np.where(response.overhangs, float(criteria.cantilever_factor), 1.0)
    spans = np.full_like(spans, given_span_mm) if given_span_mm else spans
    shares, ratios = [(one.duration, one.snow_share) for one in loading.under_gravity(acting)], []
    for duration, share in shares:
        crept = float(criteria.creep_factor) * sustained + share * snow
        ratios.append(np.abs(crept) / allowed_mm(criteria, use, duration, spans))
    row, station = peak(np.array(ratios))
    duration, share = shares[row]
    sheet = sheet.under(DURATION_TITLE[duration])
    method = ANALYSED.format(x=response.along_mm[station])

    def found(name: str, title: Text, symbol: str, values: Array) -> float:
        return sheet.result(
            name, title, symbol, float(values[station]), "mm", IN_SERVICE, method=method, inputs=inputs
        )

    initial_mm = found(
        "sustained_deflection", Text("常時の弾性たわみ", "Elastic, under sustained loads"), "δ_0", sustained
    )
    snow_mm = found("snow_deflection", Text("積雪によるたわみ", "Under snow"), "δ_s", snow) if share else 0.0
    deflection_mm = sheet.calc(code.crept_deflection, criteria.creep_factor, initial_mm, share, snow_mm)
    if response.overhangs.any() and not given_span_mm and criteria.cantilever_factor > 1:
        sheet.ledger.sheet(sheet.topic).note("unverified", _CANTILEVER.format(k=criteria.cantilever_factor))
    span_mm = given_span_mm or traced(float(spans[station]), inputs)
    check_against_limit(sheet, criteria, use, duration, deflection_mm, span_mm)
    lasting = max(share for duration, share in shares if duration in ("long", "medium_long"))
    elastic = np.abs(sustained + lasting * snow)
    station = int(np.argmax(elastic / spans))
    elastic_mm, span_mm = (traced(float(values[station]), inputs) for values in (elastic, spans))
    check_by_notice(sheet, criteria, use, elastic_mm, span_mm, is_floor=loading.use(acting) == "floor")


def check_by_notice(
    sheet: Sheet, criteria: Criteria, use: MemberUse, elastic_mm: float, span_mm: float, *, is_floor: bool
) -> None:
    """Adds the check of 平12建告1459 where the criteria do not cover it. A roof owes only its creep factor."""
    creep_factor = criteria.creep_factor if criteria.reason else code.LEGAL_CREEP_FACTOR
    own = criteria.floor_deflection if use == "floor" else criteria.roof_deflection
    ratio = code.LEGAL_FLOOR_DEFLECTION if is_floor else own
    whole = sheet.ledger.sheet(sheet.topic)
    if criteria.reason:
        whole.note("override", _TESTED_CREEP.format(k=creep_factor, reason=as_text(criteria.reason)))
    if criteria.creep_factor >= creep_factor and own <= ratio:
        if is_floor:
            whole.note("method", _COVERED)
        return
    whole.note("warning", _LAXER)
    sheet = sheet.under(DURATION_TITLE["long"] + Text("・告示", ", by the notice"))
    sheet.check(
        "legal_deflection",
        Text("たわみ（告示）", "Deflection, by the notice"),
        sheet.calc(code.legal_deflection, creep_factor, elastic_mm),
        sheet.calc(code.deflection_limit, ratio, span_mm),
        "mm",
        code.SERVICEABILITY,
    )


def check_frequency(
    sheet: Sheet,
    criteria: Criteria,
    frequency_hz: float,
    inputs: Sequence[object],
    method: Text | None = None,
) -> None:
    """The required frequency is the demand, so that a ratio above 1 fails here as everywhere."""
    if math.isinf(frequency_hz):
        return
    method = method or Text(
        "固定荷重と地震用積載荷重を質量とする固有値解析",
        "Eigenvalue analysis, with the dead and the seismic live load as mass",
    )
    sheet = sheet.under(DURATION_TITLE["long"])
    frequency_hz = sheet.result(
        "frequency",
        Text("固有振動数", "Natural frequency"),
        "f",
        frequency_hz,
        "Hz",
        IN_SERVICE,
        method=method,
        inputs=inputs,
    )
    sheet.check("frequency", FREQUENCY, criteria.frequency_hz, frequency_hz, "Hz", code.VIBRATION)
