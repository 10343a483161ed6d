"""Connections whose values the engineer gives, and those put together from others."""

from collections.abc import Mapping, Sequence

from tairyoku.codes.durations import Duration
from tairyoku.codes.joint_checks import stiffness_in_series, strength_of_several
from tairyoku.codes.joint_durations import spring_stiffness
from tairyoku.connections.aspect import Aspect
from tairyoku.connections.capacity import Capacity, sheets_by_duration, steel_durations, timber_durations
from tairyoku.project.connections import Assembly, DeclaredConnection, Part
from tairyoku.tables.connections import VARIANT_TITLE, Variant
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet


def declared_capacity(sheet: Sheet, joint: DeclaredConnection) -> Capacity:
    durations = steel_durations if joint.governed_by == "steel" else timber_durations
    spring = tuple(zip(joint.spring_mm, joint.spring_kn, strict=True))
    return Capacity(
        allowable_kn=durations(sheet, joint.allowable_kn),
        mode=Text("直接入力", "Declared"),
        ultimate_kn=joint.ultimate_kn or joint.peak_kn,
        stiffness_kn_per_mm=sheet.calc(spring_stiffness, *spring[0]) if spring else joint.stiffness_kn_per_mm,
        limit_mm=joint.limit_mm,
        elongation=joint.elongation,
        spring=spring,
        withdrawal_kn=durations(sheet, joint.withdrawal_kn) if joint.withdrawal_kn else None,
    )


def assembly_capacities(
    sheet: Sheet, joint: Assembly, known: Mapping[str, Sequence[Capacity]]
) -> list[Capacity]:
    """The weakest part governs. There is a variant wherever a part has one."""
    variants = {
        part.connection: {found.variant: found for found in known[part.connection]} for part in joint.parts
    }
    return [
        _in_series(
            sheet,
            variant,
            [
                (part, variants[part.connection].get(variant, variants[part.connection]["design"]))
                for part in joint.parts
            ],
        )
        for variant in VARIANT_TITLE
        if any(variant in found for found in variants.values())
    ]


def _in_series(sheet: Sheet, variant: Variant, parts: Sequence[tuple[Part, Capacity]]) -> Capacity:
    def least(duration: Duration) -> tuple[Part, Capacity]:
        return min(parts, key=lambda pair: pair[0].count * pair[1].allowable_kn[duration])

    for part, found in parts:
        Aspect(sheet, Text.same(str(part.connection))).calc(
            strength_of_several, part.count, found.allowable_kn["short"]
        )
    allowable = {}
    for duration, under in sheets_by_duration(sheet).items():
        part, found = least(duration)
        allowable[duration] = under.calc(strength_of_several, part.count, found.allowable_kn[duration])
    ultimates = [part.count * found.ultimate_kn for part, found in parts if found.ultimate_kn]
    # A multilinear part would lose its shape in one elasto-plastic spring, so it leaves the whole without one.
    stiffnesses = [
        part.count * found.stiffness_kn_per_mm
        for part, found in parts
        if found.stiffness_kn_per_mm and len(found.spring) < 2
    ]
    weakest = parts[ultimates.index(min(ultimates))][1] if len(ultimates) == len(parts) else None
    under = sheet.under(VARIANT_TITLE[variant])
    return Capacity(
        allowable_kn=allowable,
        mode=Text.same(str(least("short")[0].connection)),
        variant=variant,
        series=next((found.series for _, found in parts if found.series), None),
        ultimate_kn=min(ultimates) if weakest else None,
        stiffness_kn_per_mm=under.calc(stiffness_in_series, [1 / k for k in stiffnesses])
        if len(stiffnesses) == len(parts)
        else None,
        limit_mm=weakest.limit_mm if weakest else None,
        elongation=weakest.elongation if weakest else None,
    )
