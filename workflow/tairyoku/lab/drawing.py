"""The points of a specimen's curves, signed and few enough to draw."""

import numpy as np

from tairyoku.lab.conditioning import thinned
from tairyoku.lab.history import SIGN
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.quantities import displacement_unit
from tairyoku.tables.specimens import CurveName, CurvePoint, RecordPoint

_ENVELOPE_POINTS = 400
_RECORD_POINTS = 2000


def record_points(outcome: Outcome) -> list[RecordPoint]:
    if (record := outcome.record) is None:
        return []
    displacement, history = record.displacement, outcome.history
    if history and history.lag and history.lag.is_clear:
        displacement = history.lag.removed_from(displacement, history.window)
    kept = thinned(displacement, record.load_kn, _RECORD_POINTS)
    if history and not history.half_cycles:
        kept = kept[displacement[kept].argsort(kind="stable")]
    points = zip(
        record.lines[kept].tolist(),
        displacement[kept].tolist(),
        record.load_kn[kept].tolist(),
        strict=True,
    )
    return [RecordPoint(line=line, displacement=x, load_kn=load) for line, x, load in points]


def curve_points(outcome: Outcome) -> list[CurvePoint]:
    if outcome.history is None or outcome.side is None:
        return []
    curves: dict[CurveName, tuple[float, list[tuple[float, float]]]] = {}
    for side, envelope in outcome.history.envelopes.items():
        kept = thinned(envelope.displacement, envelope.load, _ENVELOPE_POINTS)
        # The points on both sides of δu, so that it lies on the line that is drawn.
        beyond = envelope.displacement.searchsorted(outcome.values.get("delta_u", 0.0))
        kept = np.union1d(kept, np.clip([beyond - 1, beyond], 0, len(envelope.load) - 1))
        points = list(zip(envelope.displacement[kept].tolist(), envelope.load[kept].tolist(), strict=True))
        curves["positive_envelope" if side == "positive" else "negative_envelope"] = SIGN[side], points
    curves |= {name: (SIGN[outcome.side], points) for name, points in outcome.lines.items()}
    name, unit = str(outcome.specimen.name), displacement_unit(outcome.series.kind)
    return [
        CurvePoint(specimen=name, curve=curve, unit=unit, displacement=sign * x, load_kn=sign * load)
        for curve, (sign, points) in curves.items()
        for x, load in points
    ]
