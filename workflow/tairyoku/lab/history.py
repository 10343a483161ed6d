"""A loading history: its half-cycles, the lag between its channels, and both its envelopes."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from tairyoku.lab.conditioning import averaged, averaging_window, is_table, largest
from tairyoku.lab.curve import Floats
from tairyoku.lab.envelope import Envelope, draw_envelope, failed_side, tabulated_envelope
from tairyoku.lab.half_cycles import LEAST_LOAD, HalfCycle
from tairyoku.lab.lag import Lag, bring_in_step

Side = Literal["positive", "negative"]
SIGN: dict[Side, float] = {"positive": 1.0, "negative": -1.0}


@dataclass(frozen=True)
class History:
    displacement: Floats
    """In step with the load, where `lag` is clear."""
    load: Floats
    window: int
    """How many samples of the record were averaged into each of these."""
    half_cycles: list[HalfCycle]
    """Empty for a table of points on an envelope, which has no order in time."""
    lag: Lag | None
    envelopes: dict[Side, Envelope]
    """Magnitudes, of each side that was loaded."""

    @property
    def failed_side(self) -> Side:
        return failed_side(self.envelopes.get("positive"), self.envelopes.get("negative"))


def trace_history(
    displacement: Floats, load: Floats, *, keeps_dips: bool = False, lag_samples: int | None = None
) -> History:
    """`keeps_dips` is for steel, whose dip after the upper yield point is the result.

    `lag_samples` is the engineer's, in place of the lag that would be measured.
    """
    if is_table(displacement, load):
        return History(displacement, load, 1, [], None, tabulated_envelopes(displacement, load))
    window = averaging_window(displacement, load)
    displacement, load = averaged(displacement, window), averaged(load, window)
    given = None if lag_samples is None else lag_samples / window
    displacement, half_cycles, lag = bring_in_step(displacement, load, given)
    drawn: dict[Side, Envelope | None] = {
        "positive": draw_envelope(displacement, load, [half for half in half_cycles if half.direction > 0]),
        "negative": draw_envelope(-displacement, -load, [half for half in half_cycles if half.direction < 0]),
    }
    # A one-way test still strays a little to the other side.
    least_load, least_reach = LEAST_LOAD * largest(load), 0.01 * largest(displacement)
    envelopes = {side: e for side, e in drawn.items() if e and e.peak[1] > least_load and e.end > least_reach}
    if not keeps_dips:
        envelopes = {side: envelope.without_jitter() for side, envelope in envelopes.items()}
    return History(displacement, load, window, half_cycles, lag, envelopes)


def tabulated_envelopes(displacement: Floats, load: Floats) -> dict[Side, Envelope]:
    drawn = {side: tabulated_envelope(sign * displacement, np.abs(load)) for side, sign in SIGN.items()}
    return {side: envelope for side, envelope in drawn.items() if envelope}
