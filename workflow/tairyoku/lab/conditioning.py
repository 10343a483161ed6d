"""Zero offsets, signs and noise: what a record needs before its envelope is drawn."""

import numpy as np

from tairyoku.lab.curve import Floats

_REST_SAMPLES = 5


def zero_offsets(displacement: Floats, load: Floats) -> tuple[float, float]:
    """What the gauges read before the test, as far as the record shows it. A preload is not an offset."""
    load_range, travel = float(np.ptp(load)), float(np.ptp(displacement))
    head_x, head_p = displacement[:200_000], load[:200_000]
    x0, p0 = float(displacement[0]), float(load[0])
    moved = (np.abs(head_p - p0) > 0.012 * load_range) | (np.abs(head_x - x0) > 0.003 * travel)
    rest = int(moved.argmax()) // 2
    if rest >= _REST_SAMPLES and _is_level(head_p[:rest], load_range):
        x0, p0 = float(np.median(head_x[:rest])), float(np.median(head_p[:rest]))
        return x0, p0 if abs(p0) > 0.005 * load_range else 0.0
    if abs(p0) > 0.15 * np.abs(load).max():
        return 0.0, 0.0
    loaded = int((np.abs(load - p0) > 0.1 * load_range).argmax())
    elastic_x0 = p0 * (displacement[loaded] - x0) / (load[loaded] - p0) if loaded else 0.0
    if abs(x0 - elastic_x0) <= 0.6 * abs(elastic_x0):
        return 0.0, 0.0  # It starts part of the way up a curve through the origin.
    return x0, p0 if abs(x0) > 0.002 * travel and abs(p0) > 0.005 * load_range else 0.0


def _is_level(load: Floats, load_range: float) -> bool:
    """A slow start rises all the time; a rest does not."""
    half = len(load) // 2
    return abs(float(load[:half].mean() - load[half:].mean())) <= max(
        float(np.diff(load).std()), 1e-4 * load_range
    )


def is_opposed(displacement: Floats, load: Floats) -> bool:
    """Whether load and displacement were recorded with opposite signs."""
    return float(displacement @ load) < 0


def smoothing_window(load: Floats) -> int:
    """How many samples can be averaged without rounding the curve by more than its noise; 1 for none.

    On a dense record the highest sample overstates Pmax, and the lowest brings the drop to 0.8 Pmax forward.
    """
    if len(load) < 200:
        return 1
    stride = max(len(load) // 20_000, 1)
    bends = load[:-2:stride] - 2 * load[1:-1:stride] + load[2::stride]
    noise = 1.4826 * float(np.median(np.abs(bends))) / 6**0.5
    if noise < 1e-3 * np.abs(load).max():
        return 1
    window = 1
    while (wider := 2 * window + 1) <= min(len(load) // 50, 255):
        if np.quantile(np.abs(load[wider::stride] - load[:-wider:stride]), 0.75) > 8 * noise:
            break
        window = wider
    # Fewer samples gain little, and a record that coarse has few extremes to mislead.
    return window if window > 3 else 1


def smoothed(values: Floats, window: int) -> Floats:
    """The centred moving average; the ends stay as they are."""
    if window == 1:
        return values
    sums = np.cumsum(np.append(0.0, values))
    result = values.copy()
    result[window // 2 : len(values) - window // 2] = (sums[window:] - sums[:-window]) / window
    return result
