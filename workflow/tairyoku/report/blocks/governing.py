"""Which of several like calculations is worth showing in full."""

from collections.abc import Mapping, Sequence

from tairyoku.working.entries import Check, Step, by_severity

Rank = tuple[int, int]
"""The place by severity of the worst outcome that rests on a step, and how far from it the step is.

A step of another element or level is further away than there are steps.
"""


def ranks(steps: Mapping[str, Step], outcomes: Sequence[Check | Step]) -> dict[str, Rank]:
    """`outcomes` come worst first."""
    found: dict[str, Rank] = {}
    far = len(steps)
    for severity, outcome in enumerate(outcomes):
        first = (
            (outcome.id,) if isinstance(outcome, Step) else (*outcome.demand_inputs, *outcome.capacity_inputs)
        )
        pending = [(steps[source], 0) for source in first if source in steps]
        # The list grows as it is read, which visits the nearest steps first.
        for step, distance in pending:
            if step.id not in found:
                elsewhere = (step.element, step.level) != (outcome.element, outcome.level)
                found[step.id] = severity, distance + far * elsewhere
                inputs = [steps[source] for source in step.inputs if source in steps]
                # An input that equals the result, as of a minimum, is the one that governs.
                pending += [(earlier, distance + (earlier.value != step.value)) for earlier in inputs]
    return found


def by_weight(checks: Sequence[Check]) -> list[Check]:
    references = (check for check in checks if check.status == "reference")
    return [*by_severity(checks), *sorted(references, key=lambda check: -(check.ratio or 0))]
