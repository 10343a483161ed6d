"""The points of a specimen's curves, signed and few enough to draw."""

import numpy as np

from tairyoku.lab.curve import Floats, Indices
from tairyoku.lab.history import SIGN
from tairyoku.lab.outcome import Outcome
from tairyoku.lab.quantities import displacement_unit
from tairyoku.tables.specimens import CurveName, CurvePoint, RecordPoint

_ENVELOPE_POINTS = 400
_RECORD_POINTS = 2000


def thinned(displacement: Floats, load: Floats, most: int) -> Indices:
    """The ends, and the extremes of load and displacement in each stretch, so that no peak is lost."""
    if len(load) <= most:
        return np.arange(len(load))
    size = -(-4 * len(load) // most)
    kept = [np.array([0, len(load) - 1])]
    for values in (displacement, load):
        stretches = np.pad(values, (0, -len(values) % size), mode="edge").reshape(-1, size)
        offsets = size * np.arange(len(stretches))
        kept += [offsets + stretches.argmin(axis=1), offsets + stretches.argmax(axis=1)]
    return np.unique(np.concatenate(kept))


def record_points(outcome: Outcome) -> list[RecordPoint]:
    if (record := outcome.record) is None:
        return []
    kept = thinned(record.displacement, record.load_kn, _RECORD_POINTS)
    points = zip(
        record.lines[kept].tolist(),
        record.displacement[kept].tolist(),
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
        points = list(zip(envelope.displacement[kept].tolist(), envelope.load[kept].tolist(), strict=True))
        curves["positive_envelope" if side == "positive" else "negative_envelope"] = SIGN[side], points
    curves |= {name: (SIGN[outcome.side], points) for name, points in outcome.lines.items()}
    name, unit = str(outcome.specimen.name), displacement_unit(outcome.series.kind)
    return [
        CurvePoint(specimen=name, curve=curve, unit=unit, displacement=sign * x, load_kn=sign * load)
        for curve, (sign, points) in curves.items()
        for x, load in points
    ]
