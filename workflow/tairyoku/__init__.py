"""Japanese timber engineering from the test rig to the building check.

The names in `__all__` are the Python API; every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tairyoku.version import VERSION as __version__

if TYPE_CHECKING:
    from tairyoku.calculation import Calculation, calculate
    from tairyoku.codes.tolerance import ToleranceLimits, tolerance_limits
    from tairyoku.errors import InputError
    from tairyoku.lab.curve_fit import CurveFit, fit_curve
    from tairyoku.lab.hysteresis_fit import HysteresisFit, fit_hysteresis

__all__ = [
    "Calculation",
    "CurveFit",
    "HysteresisFit",
    "InputError",
    "ToleranceLimits",
    "__version__",
    "calculate",
    "fit_curve",
    "fit_hysteresis",
    "tolerance_limits",
]

# Loaded on first use, so that a command does not wait for numpy.
_HOMES = {
    "Calculation": "calculation",
    "calculate": "calculation",
    "InputError": "errors",
    "CurveFit": "lab.curve_fit",
    "fit_curve": "lab.curve_fit",
    "HysteresisFit": "lab.hysteresis_fit",
    "fit_hysteresis": "lab.hysteresis_fit",
    "ToleranceLimits": "codes.tolerance",
    "tolerance_limits": "codes.tolerance",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'tairyoku' has no attribute {name!r}")
    return getattr(import_module(f"tairyoku.{_HOMES[name]}"), name)
