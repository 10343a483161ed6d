"""What every kind of connection comes down to, and its row in the `connections` table."""

from dataclasses import dataclass

from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, Duration
from tairyoku.codes.joint_durations import (
    STEEL_SAFETY_FACTOR,
    spring_yield_deformation,
    steel_joint_allowable,
    timber_joint_allowable,
)
from tairyoku.tables.connections import Connection, Variant
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

ByDuration = dict[Duration, float]


@dataclass(frozen=True, kw_only=True)
class Capacity:
    allowable_kn: ByDuration
    mode: Text
    variant: Variant = "design"
    series: str | None = None
    ultimate_kn: float | None = None
    stiffness_kn_per_mm: float | None = None
    limit_mm: float | None = None
    elongation: float | None = None
    spring: tuple[tuple[float, float], ...] = ()
    """Corners (mm, kN). Left empty, the law is elastic and perfectly plastic at the ultimate strength."""


def timber_durations(sheet: Sheet, short_term_kn: float) -> ByDuration:
    return {
        duration: sheet.under(DURATION_TITLE[duration]).calc(timber_joint_allowable, factor, short_term_kn)
        for duration, factor in DURATION_FACTOR.items()
    }


def steel_durations(sheet: Sheet, short_term_kn: float) -> ByDuration:
    return {
        duration: sheet.under(DURATION_TITLE[duration]).calc(steel_joint_allowable, short_term_kn, factor)
        for duration, factor in STEEL_SAFETY_FACTOR.items()
    }


def as_row(sheet: Sheet, capacity: Capacity) -> Connection:
    spring, ultimate_kn, stiffness = capacity.spring, capacity.ultimate_kn, capacity.stiffness_kn_per_mm
    if not spring and ultimate_kn and stiffness:
        spring = ((sheet.calc(spring_yield_deformation, ultimate_kn, stiffness), ultimate_kn),)
    return Connection(
        connection=sheet.element,
        variant=capacity.variant,
        series=capacity.series,
        allowable_long_kn=capacity.allowable_kn["long"],
        allowable_medium_long_kn=capacity.allowable_kn["medium_long"],
        allowable_medium_short_kn=capacity.allowable_kn["medium_short"],
        allowable_short_kn=capacity.allowable_kn["short"],
        ultimate_kn=ultimate_kn,
        stiffness_kn_per_mm=stiffness,
        limit_mm=capacity.limit_mm,
        elongation=capacity.elongation,
        spring_mm=tuple(deformation for deformation, _ in spring),
        spring_kn=tuple(force for _, force in spring),
        mode=capacity.mode,
    )
