"""Simulated ground motions: random phases, adjusted in frequency and then in time to meet a target spectrum."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.fft import irfft, next_fast_len, rfft, rfftfreq

from tairyoku.mechanics.spectra import Floats, integral, response_spectrum, unit_responses

STEP_S = 0.01
RISE_S, STRONG_UNTIL_S = 5.0, 25.0
_FINAL_INTENSITY, _FADE_S = 0.1, 2.0

_MATCHED_S = np.concatenate([np.geomspace(0.02, 0.1, 20, endpoint=False), np.geomspace(0.1, 6.0, 120)])
# One percent apart: at 5 % damping, a spectrum cannot dip far between them.
_VERIFIED_S = np.geomspace(0.04, 5.0, 480)
_LEAST_RATIO, _MOST_CORRELATION = 0.89, 0.15
_FOURIER_ROUNDS, _PEAK_ROUNDS, _MOST_DRAWS = 4, 8, 100
_REGULARISATION = 0.03


def matched_pair(target: Callable[[float], float], damping: float, duration_s: float, seed: int) -> Floats:
    """Returns two uncorrelated accelerations, as rows, that match `target(period_s)` and end at rest."""
    motions = _Matcher(target, damping, duration_s).motions(seed)
    first = next(motions)
    second = next(other for other in motions if abs(np.corrcoef(first, other)[0, 1]) < _MOST_CORRELATION)
    return np.array([first, second])


class _Matcher:
    def __init__(self, target: Callable[[float], float], damping: float, duration_s: float) -> None:
        self.damping = damping
        self.matched, self.verified = (
            np.array([target(t) for t in at.tolist()]) for at in (_MATCHED_S, _VERIFIED_S)
        )
        time_s = np.linspace(0, duration_s, round(duration_s / STEP_S) + 1)
        self.envelope = _envelope(time_s)
        self.length = next_fast_len(2 * len(time_s), real=True)
        # Single precision steers the search at twice the speed; the result is verified in double.
        self.unit = unit_responses(len(time_s), STEP_S, _MATCHED_S, damping).astype(np.float32)
        self.transfer = rfft(self.unit, self.length)
        self.frequencies_hz = rfftfreq(self.length, STEP_S)
        self.baselines = self.envelope * np.polynomial.legendre.legvander(2 * time_s / duration_s - 1, 5).T
        self.fit_baseline = np.linalg.pinv(_drift(self.baselines))

    def motions(self, seed: int) -> Iterator[Floats]:
        """Yields the motions of successive draws of phases, but for any that falls short of the target."""
        # Unlike the methods of `Generator`, the raw stream is the same in every release of numpy.
        bits = np.random.PCG64(seed)
        for _ in range(_MOST_DRAWS):
            motion = self._match(bits.random_raw(len(self.frequencies_hz)) / 2.0**64)
            # At the samples alone, which gives the lowest spectrum that any program would find.
            ratios = (
                response_spectrum(motion, STEP_S, _VERIFIED_S, self.damping, steps_per_period=1)
                / self.verified
            )
            if ratios.min() >= _LEAST_RATIO * ratios.mean():
                yield motion / ratios.mean()
        raise ArithmeticError("no draw of phases matches the target spectrum")

    def _match(self, turns: Floats) -> Floats:
        hz, matched_hz = self.frequencies_hz, 1 / _MATCHED_S[::-1]
        # At resonance, the response grows as the Fourier amplitude times the root of the frequency.
        amplitudes = np.interp(hz, matched_hz, self.matched[::-1] / np.sqrt(matched_hz), left=0)
        fourier = amplitudes * np.exp(2j * np.pi * turns)
        for _ in range(_FOURIER_ROUNDS):
            motion = self._at_rest(self.envelope * irfft(fourier, self.length)[: len(self.envelope)])
            times, peaks = self._peaks(motion)
            fourier /= np.interp(hz, matched_hz, (np.abs(peaks) / self.matched)[::-1])
        for _ in range(_PEAK_ROUNDS):
            motion = self._at_rest(motion + self._correction(times, np.sign(peaks) * self.matched - peaks))
            times, peaks = self._peaks(motion)
        return motion

    def _peaks(self, motion: Floats) -> tuple[NDArray[np.intp], Floats]:
        """Returns the sample at which each oscillator peaks, and its signed response there."""
        responses = irfft(self.transfer * rfft(motion.astype(np.float32), self.length), self.length)
        times = np.abs(responses[:, : len(motion)]).argmax(axis=1)
        return times, responses[np.arange(len(times)), times]

    def _correction(self, times: NDArray[np.intp], shortfalls: Floats) -> Floats:
        """Returns the least change of the motion, within its envelope, that makes up each peak's shortfall."""
        influences = np.zeros_like(self.unit)
        for row, unit, time in zip(influences, self.unit, times, strict=True):
            row[: time + 1] = unit[time::-1] * self.envelope[: time + 1]
        overlaps = influences @ influences.T
        # Neighbouring oscillators respond almost alike, and cannot be moved far apart.
        shares = np.linalg.solve(overlaps + _REGULARISATION * np.diag(overlaps.diagonal()), shortfalls)
        correction: Floats = self.envelope * (shares.astype(np.float32) @ influences)
        return correction

    def _at_rest(self, motion: Floats) -> Floats:
        corrected: Floats = motion - _drift(motion) @ self.fit_baseline @ self.baselines
        return corrected


def _envelope(time_s: Floats) -> Floats:
    """Returns Jennings's intensity: a parabolic rise, a plateau and an exponential decay, here faded to zero."""
    decay = _FINAL_INTENSITY ** ((time_s - STRONG_UNTIL_S) / (time_s[-1] - STRONG_UNTIL_S))
    fade = np.minimum((time_s[-1] - time_s) / _FADE_S, 1)
    intensity: Floats = np.minimum(np.minimum((time_s / RISE_S) ** 2, 1), decay) * fade
    return intensity


def _drift(acceleration: Floats) -> Floats:
    """Returns what the baseline minimises: the displacements, and far above them the final state."""
    velocity = integral(acceleration, STEP_S)
    displacement = integral(velocity, STEP_S)
    return np.concatenate([displacement, 1e5 * velocity[..., -1:], 1e5 * displacement[..., -1:]], axis=-1)
