"""A loading history with both its envelopes."""

from dataclasses import dataclass
from typing import Literal

from tairyoku.lab.conditioning import averaged, averaging_window, largest
from tairyoku.lab.curve import Floats
from tairyoku.lab.envelope import Envelope, draw_envelope, failed_side

Side = Literal["positive", "negative"]
SIGN: dict[Side, float] = {"positive": 1.0, "negative": -1.0}


@dataclass(frozen=True)
class History:
    displacement: Floats
    load: Floats
    window: int
    """How many samples of the record were averaged into each of these."""
    envelopes: dict[Side, Envelope]
    """Magnitudes, of each side that was loaded."""

    @property
    def failed_side(self) -> Side:
        return failed_side(self.envelopes.get("positive"), self.envelopes.get("negative"))


def trace_history(displacement: Floats, load: Floats, *, keeps_dips: bool = False) -> History:
    """`keeps_dips` is for steel, whose dip after the upper yield point is the result."""
    window = averaging_window(displacement, load)
    displacement, load = averaged(displacement, window), averaged(load, window)
    drawn = {side: draw_envelope(sign * displacement, sign * load) for side, sign in SIGN.items()}
    # A one-way test still strays a little to the other side.
    least_load, least_reach = 0.03 * largest(load), 0.01 * largest(displacement)
    envelopes = {side: e for side, e in drawn.items() if e and e.peak[1] > least_load and e.end > least_reach}
    if not keeps_dips:
        envelopes = {side: envelope.without_jitter() for side, envelope in envelopes.items()}
    return History(displacement, load, window, envelopes)
