"""The loading protocol, as the record shows it."""

from tairyoku.lab.half_cycles import SAME_AMPLITUDE
from tairyoku.lab.history import SIGN, History, Side
from tairyoku.tables.specimens import Cycle, Loading, Protocol
from tairyoku.text import NO_TEXT, Text


def find_protocol(specimen: str, unit: str, history: History, side: Side, cycles: list[Cycle]) -> Protocol:
    """`cycles` are those towards `side`, which leave out the last push."""
    if not history.half_cycles:
        return Protocol(specimen=specimen, loading="table", cycles=0, steps=NO_TEXT)
    is_reversed = len(history.envelopes) > 1
    steps = [
        _amplitudes(cycles[position + 1 - cycle.repeat], unit, side, is_reversed=is_reversed)
        + f" ×{cycle.repeat}"
        for position, cycle in enumerate(cycles)
        if position + 1 == len(cycles) or cycles[position + 1].repeat == 1
    ]
    sign = SIGN[side]
    tips = [
        float(history.displacement[half.end])
        for half in history.half_cycles
        if half.direction == sign and sign * history.load[half.peak] > 0
    ]
    last = _amount(next((tip for tip in reversed(tips) if sign * tip > 0), 0.0), unit)
    words = Text("{last} {unit} まで加力", "to {last} {unit}").format(last=last, unit=unit)
    if steps:
        words = Text("{steps}、その後 ", "{steps}, then ").format(steps=", ".join(steps)) + words
    loading: Loading = "reversed" if is_reversed else "one_way" if cycles else "monotonic"
    return Protocol(specimen=specimen, loading=loading, cycles=len(cycles), steps=words)


def _amplitudes(cycle: Cycle, unit: str, side: Side, *, is_reversed: bool) -> str:
    plus, minus = cycle.positive_displacement, cycle.negative_displacement
    if not is_reversed or plus * minus >= 0:
        return _amount(plus if side == "positive" else minus, unit)
    if plus / SAME_AMPLITUDE < -minus < plus * SAME_AMPLITUDE:
        return "±" + _amount((plus - minus) / 2, unit)
    return f"(+{_amount(plus, unit)}, {_amount(minus, unit)})"


def _amount(displacement: float, unit: str) -> str:
    """An angle is written as a fraction, as protocols give it."""
    size = abs(displacement)
    written = f"1/{1 / size:.0f}" if unit == "rad" and 0 < size < 0.2 else f"{float(f'{size:.3g}'):g}"
    return "−" * (displacement < 0) + written
