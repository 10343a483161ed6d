"""The hysteresis law of a record given as arrays: part of the Python API."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tairyoku.lab.calibration import calibrate_specimen
from tairyoku.lab.curve_fit import history_of
from tairyoku.lab.lag import HARMFUL
from tairyoku.lab.loops import Loops, why_no_law
from tairyoku.mechanics.hysteresis import Hysteresis, Law

_LAGS = (
    "The displacement is out of step with the load, which distorts the loops and their energy. The law follows the"
    " arrays as given; `tairyoku fit --hysteresis` and a series remove a lag that they can measure."
)


@dataclass(frozen=True, kw_only=True, eq=False)
class HysteresisFit:
    """A pinching, degrading law on the measured envelope, in the units of the record."""

    parameters: Mapping[str, float]
    """The shape of the loops, by the keys of a declared `hysteresis`."""
    force_error: float
    """The root mean square along the path, as a share of the largest load."""
    energy_error: float
    """The law's total work over the record's, less one."""
    warnings: tuple[str, ...]
    """In English."""
    _law: Law = field(repr=False)

    def force(self, displacements: ArrayLike) -> NDArray[np.float64]:
        """Return the load at each displacement of a history that starts from rest at zero."""
        x = np.asarray(displacements, dtype=float)
        if x.ndim != 1 or not np.isfinite(x).all():
            raise ValueError("displacements must be a row of finite numbers")
        return Hysteresis([self._law]).follow(x)[:, 0]


def fit_hysteresis(displacement: ArrayLike, load: ArrayLike) -> HysteresisFit:
    """Calibrate a law on a reversed or one-way cyclic record that starts from zero.

    Raises `ValueError` for a monotonic record, and for arrays that are no loading history.
    """
    history, warnings = history_of(displacement, load)
    is_out_of_step = history.lag is not None and (history.lag.is_clear or history.lag.share >= HARMFUL)
    if is_out_of_step:
        # The caller compares the law with their own arrays.
        history, _ = history_of(displacement, load, lag_samples=0)
    if reason := why_no_law(history):
        raise ValueError(reason.en)
    trial = calibrate_specimen(Loops.of(history))
    return HysteresisFit(
        parameters=asdict(trial.law.shape),
        force_error=trial.errors.force,
        energy_error=trial.errors.energy,
        warnings=(*(text.en for text in (*warnings, *trial.warnings)), *[_LAGS] * is_out_of_step),
        _law=trial.law,
    )
