"""Response spectra and velocities of a ground acceleration that is linear between its samples."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.blas import dtbsv

Floats = NDArray[np.float64]

_STEPS_PER_PERIOD = 10
"""As in PEER's spectra. A coarser record is subdivided, or a peak between samples would be missed."""
HIGH_PASS_HZ = 0.05


def response_spectrum(
    acceleration: Floats,
    step_s: float,
    periods_s: Floats,
    damping: float,
    steps_per_period: int = _STEPS_PER_PERIOD,
) -> Floats:
    """Returns the peak pseudo-acceleration of an oscillator of each period, in the unit of the record."""
    divisions = np.ceil(steps_per_period * step_s / periods_s - 1e-9).astype(int)
    peaks, samples = np.empty(len(periods_s)), np.arange(len(acceleration))
    for count in np.unique(divisions):
        finer = np.interp(np.arange(samples[-1] * count + 1) / count, samples, acceleration)
        band = np.ones((3, len(finer)), order="F")
        for index in np.flatnonzero(divisions == count):
            turn = 2 * math.pi * step_s / count / periods_s[index]
            peaks[index] = np.abs(_response(finer, turn, damping, band)).max()
    return peaks


def unit_responses(samples: int, step_s: float, periods_s: Floats, damping: float) -> Floats:
    """Returns a row for each period: the pseudo-acceleration from the moment of a single sample of 1."""
    pulse, band = np.zeros(samples + 1), np.ones((3, samples + 1), order="F")
    pulse[1] = 1
    return np.array([_response(pulse, turn, damping, band)[1:] for turn in 2 * math.pi * step_s / periods_s])


def _response(acceleration: Floats, turn: float, damping: float, band: Floats) -> Floats:
    """Returns ω²u from rest, exactly. `turn` is ω times the step, and `band` is working space."""
    damped = math.sqrt(1 - damping**2)
    pole = turn * complex(-damping, damped)
    decay = complex(np.exp(pole))
    # Over a step, the complex mode gains `before` times the first sample and `after` times the second.
    mean = complex(np.expm1(pole)) / pole
    after = turn / damped * (mean - 1) / pole
    before = turn / damped * mean - after
    weights = [after.imag, (before - after * decay.conjugate()).imag, -(before * decay.conjugate()).imag]
    forcing = np.convolve(acceleration, weights)[: len(acceleration)]
    forcing[:2] = 0.0, before.imag * acceleration[0] + after.imag * acceleration[1]
    # The recurrence is a banded triangular system. `scipy.signal` takes longer to import than this to run.
    band[1], band[2] = -2 * decay.real, abs(decay) ** 2
    response: Floats = dtbsv(2, band, forcing, lower=1, diag=1, overwrite_x=1)
    return response


def integral(values: Floats, step_s: float) -> Floats:
    """Returns the running integral from zero along the last axis, by the trapezoidal rule."""
    running: Floats = (np.cumsum(values, axis=-1) - (values + values[..., :1]) / 2) * step_s
    return running


def filtered_velocity(acceleration: Floats, step_s: float) -> Floats:
    """Returns the velocity without its drift, through a fourth-order Butterworth high-pass of zero phase."""
    length = 2 ** math.ceil(math.log2(len(acceleration) + 3 / HIGH_PASS_HZ / step_s))
    gain = 1 - 1 / (1 + (np.fft.rfftfreq(length, step_s) / HIGH_PASS_HZ) ** 8)
    velocity = integral(acceleration - acceleration.mean(), step_s)
    return np.fft.irfft(np.fft.rfft(velocity, length) * np.sqrt(gain), length)[: len(acceleration)]
