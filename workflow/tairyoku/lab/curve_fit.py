"""The perfect elasto-plastic model of a record given as arrays: part of the Python API."""

from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import ArrayLike

from tairyoku.lab.elastoplastic import ElastoPlastic, fit_envelope
from tairyoku.lab.history import History, Side, trace_history
from tairyoku.lab.soundness import envelope_faults, gauge_warnings, largest_carried
from tairyoku.lab.spikes import spiked_samples
from tairyoku.text import Text

_SPIKES = Text(
    "荷重が瞬間的に跳ね上がって戻っている {n} 点を除きました（最初は添字 {first}）。",
    "{n} sample(s) where the load spikes were left out, the first at index {first}.",
)


@dataclass(frozen=True, kw_only=True)
class CurveFit:
    """Magnitudes, in the units of the record. A value that cannot be had, or would be unsound, is `None`."""

    p_max: float
    p_y: float | None
    delta_y: float | None
    k: float | None
    p_u: float | None
    delta_v: float | None
    delta_u: float
    mu: float | None
    ds: float | None
    warnings: tuple[str, ...]
    """In English. They also say why a value is missing."""


def fit_curve(
    displacement: ArrayLike, load: ArrayLike, *, limit: float, side: Side | None = None
) -> CurveFit:
    """Fit a monotonic or cyclic record that starts from zero, or the points of an envelope in any order.

    `limit` caps δu, in the unit of `displacement`: 1/15 rad for a wall, 30 mm for a joint. `side` is `positive`
    or `negative`, by default the one that failed. Raises `ValueError` for arrays that are no loading history.
    """
    model = fit_arrays(displacement, load, limit=limit, side=side)
    values = {
        field.name: getattr(model, field.name) for field in fields(CurveFit) if field.name != "warnings"
    }
    return CurveFit(**values, warnings=tuple(text.en for text in (*model.faults, *model.warnings)))


def history_of(
    displacement: ArrayLike, load: ArrayLike, *, lag_samples: int | None = None
) -> tuple[History, tuple[Text, ...]]:
    """Returns the history without its spikes, and a warning if it had any."""
    x, p = np.asarray(displacement, dtype=float), np.asarray(load, dtype=float)
    if x.ndim != 1 or x.shape != p.shape or len(x) < 3 or not (np.isfinite(x).all() and np.isfinite(p).all()):
        raise ValueError("displacement and load must be equally long rows of three or more finite numbers")
    spiked = spiked_samples(x, p)
    history = trace_history(np.delete(x, spiked), np.delete(p, spiked), lag_samples=lag_samples)
    return history, (_SPIKES.format(n=len(spiked), first=spiked[0]),) if len(spiked) else ()


def fit_arrays(
    displacement: ArrayLike, load: ArrayLike, *, limit: float, side: Side | None = None
) -> ElastoPlastic:
    history, spikes = history_of(displacement, load)
    side = side or history.failed_side
    envelope = history.envelopes.get(side)
    if envelope is None or not limit > 0 or envelope.up_to(limit).peak[1] <= 0:
        raise ValueError("that side carries no load within the limit")
    model = fit_envelope(envelope, limit)
    warnings = tuple(gauge_warnings(history, side, limit)) + spikes
    if faults := envelope_faults(history, side, limit):
        return ElastoPlastic(
            p_max=max(model.p_max, largest_carried(history, side, limit)[1]), delta_max=model.delta_max,
            delta_u=model.delta_u, ending=model.ending, area=model.area, lines=model.lines,
            faults=tuple(faults), warnings=warnings,
        )  # fmt: skip
    return replace(model, warnings=warnings + model.warnings)
