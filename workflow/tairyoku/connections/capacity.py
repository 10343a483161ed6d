"""What every kind of connection comes down to, and its rows in the tables."""

from dataclasses import dataclass
from typing import Literal

from tairyoku.codes.durations import DURATION_FACTOR, DURATION_TITLE, Duration
from tairyoku.codes.joint_durations import (
    STEEL_SAFETY_FACTOR,
    spring_yield_deformation,
    steel_joint_allowable,
    timber_joint_allowable,
)
from tairyoku.tables.connections import VARIANT_TITLE, Connection, Variant, Withdrawal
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
    withdrawal_kn: ByDuration | None = None
    interaction: Literal["linear", "quadratic"] = "linear"


def sheets_by_duration(sheet: Sheet) -> dict[Duration, Sheet]:
    return {duration: sheet.under(title) for duration, title in DURATION_TITLE.items()}


def timber_durations(sheet: Sheet, short_term_kn: float) -> ByDuration:
    return {
        duration: short_term_kn
        if duration == "short"
        else under.calc(timber_joint_allowable, DURATION_FACTOR[duration], short_term_kn)
        for duration, under in sheets_by_duration(sheet).items()
    }


def steel_durations(sheet: Sheet, short_term_kn: float) -> ByDuration:
    return {
        duration: short_term_kn
        if duration == "short"
        else under.calc(steel_joint_allowable, short_term_kn, STEEL_SAFETY_FACTOR[duration])
        for duration, under in sheets_by_duration(sheet).items()
    }


def connection_row(sheet: Sheet, capacity: Capacity) -> Connection:
    spring, ultimate_kn, stiffness = capacity.spring, capacity.ultimate_kn, capacity.stiffness_kn_per_mm
    if not spring and ultimate_kn and stiffness:
        under = sheet.under(VARIANT_TITLE[capacity.variant]) if capacity.series else sheet
        spring = ((under.calc(spring_yield_deformation, ultimate_kn, stiffness), ultimate_kn),)
    return Connection(
        connection=sheet.element,
        variant=capacity.variant,
        series=capacity.series,
        **_allowable_columns(capacity.allowable_kn),
        ultimate_kn=ultimate_kn,
        stiffness_kn_per_mm=stiffness,
        limit_mm=capacity.limit_mm,
        elongation=capacity.elongation,
        spring_mm=tuple(deformation for deformation, _ in spring),
        spring_kn=tuple(force for _, force in spring),
        mode=capacity.mode,
    )


def withdrawal_row(name: str, capacity: Capacity) -> Withdrawal | None:
    if capacity.withdrawal_kn is None:
        return None
    return Withdrawal(
        connection=name, interaction=capacity.interaction, **_allowable_columns(capacity.withdrawal_kn)
    )


def allowable_of(row: Connection | Withdrawal, duration: Duration) -> float | None:
    allowable_kn: float | None = getattr(row, f"allowable_{duration}_kn")
    return allowable_kn


def _allowable_columns(allowable_kn: ByDuration) -> dict[str, float]:
    return {f"allowable_{duration}_kn": strength for duration, strength in allowable_kn.items()}
