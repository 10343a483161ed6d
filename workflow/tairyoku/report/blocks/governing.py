"""Which of several like calculations is worth showing in full."""

from collections.abc import Mapping, Sequence

from tairyoku.working.entries import Check, Step, by_severity

Rank = tuple[int, int]


def ranks(steps: Mapping[str, Step], checks: Sequence[Check]) -> dict[str, Rank]:
    """For each step that a check rests on: the place of its worst check by severity, and how far off it is."""
    references = sorted((c for c in checks if c.status == "reference"), key=lambda c: -(c.ratio or 0))
    found: dict[str, Rank] = {}
    for severity, check in enumerate([*by_severity(checks), *references]):
        pending = [(source, 0) for source in (*check.demand_inputs, *check.capacity_inputs)]
        # The list grows as it is read, which visits the nearest steps first.
        for source, distance in pending:
            if source in steps and source not in found:
                step = steps[source]
                elsewhere = step.element != check.element or step.level != check.level
                found[source] = severity, distance + len(steps) * elsewhere
                pending += [(earlier, distance + 1) for earlier in step.inputs]
    return found
