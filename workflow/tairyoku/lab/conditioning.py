"""Zero offsets, signs and noise: what a record needs before its envelope is drawn."""

import numpy as np

from tairyoku.lab.curve import Floats, Indices

_REST_SAMPLES = 5
_MOST_TABLE_ROWS = 5000
_OVERVIEW_SAMPLES = 10_000
_PIECE_SAMPLES = 50_000


def overview(values: Floats) -> Floats:
    """Evenly spaced samples, enough to judge a range or a trend."""
    return values[:: len(values) // _OVERVIEW_SAMPLES + 1]


def thinned(displacement: Floats, load: Floats, most: int) -> Indices:
    """The ends, and the extremes of load and displacement in each stretch, so that no peak is lost."""
    if len(load) <= most:
        return np.arange(len(load))
    size = -(-4 * len(load) // most)
    whole = len(load) // size * size
    kept = [np.array([0, len(load) - 1])]
    for values in (displacement, load):
        stretches, rest = values[:whole].reshape(-1, size), values[whole:]
        offsets = size * np.arange(len(stretches))
        kept += [offsets + stretches.argmin(axis=1), offsets + stretches.argmax(axis=1)]
        kept += [whole + np.array([rest.argmin(), rest.argmax()])] if len(rest) else []
    ordered = np.sort(np.concatenate(kept))
    return ordered[np.diff(ordered, prepend=-1) > 0]


def largest(values: Floats) -> float:
    return float(max(values.max(), -values.min()))


def dot(first: Floats, second: Floats) -> float:
    """Not `@`, whose threads cost more than they save here."""
    return float(np.einsum("i,i", first, second))


def zero_offsets(displacement: Floats, load: Floats) -> tuple[float, float]:
    """What each channel reads under no load, as far as the record shows it.

    A load counts as an offset only if it rests there before the test; otherwise it may be real, and stays.
    The displacement is then zeroed where the first loading, drawn backwards, reaches no load.
    """
    x0, p0 = float(displacement[0]), float(load[0])
    displacement, load = overview(displacement), overview(load)
    load_range, travel = float(np.ptp(load)), float(np.ptp(displacement))
    moved = (np.abs(load - p0) > 0.012 * load_range) | (np.abs(displacement - x0) > 0.003 * travel)
    rest = int(moved.argmax()) // 2
    if rest >= _REST_SAMPLES and _is_level(load[:rest], load_range):
        x0, p0 = float(np.median(displacement[:rest])), float(np.median(load[:rest]))
        return x0, p0 if abs(p0) > 0.005 * load_range else 0.0
    if abs(p0) > 0.4 * largest(load):
        return 0.0, 0.0  # Too far up the curve to draw it backwards.
    loaded = int((np.abs(load - p0) > 0.1 * load_range).argmax())
    elastic_x0 = p0 * (displacement[loaded] - x0) / (load[loaded] - p0) if loaded else 0.0
    if abs(x0 - elastic_x0) <= 0.6 * abs(elastic_x0):
        return 0.0, 0.0  # It starts part of the way up a curve through the origin.
    is_zeroed_under_load = abs(x0) <= 0.002 * travel or abs(x0) < abs(elastic_x0)
    return x0 if is_zeroed_under_load or abs(p0) <= 0.005 * load_range else float(x0 - elastic_x0), 0.0


def is_table(displacement: Floats, load: Floats) -> bool:
    """Whether the rows are points of one curve through the origin, in an order in which no test could run."""
    if len(load) > _MOST_TABLE_ROWS or (displacement * load < 0).any():
        return False
    away = np.abs(displacement)
    reach, nearest = float(away.max()), int(away.argmin())
    starts_unloaded = abs(load[0]) < min(0.05 * largest(load), abs(load[nearest]))
    if away[nearest] > 0.5 * reach or (starts_unloaded and (np.diff(away) <= 0.05 * reach).all()):
        return False
    # A test starts next to the origin, and does not leap back towards it.
    leaps = away[0] - away[nearest] > 0.05 * reach or (np.diff(away) < -0.05 * reach).any()
    is_unloading = (np.diff(away) < 0) & (np.abs(load[1:]) < 0.05 * largest(load)) & (away[1:] > 0.05 * reach)
    if not leaps or (nearest == 0 and is_unloading.any()):
        return False
    # Sorted by displacement, the loops of a test become a zigzag.
    zigzag, steps = np.abs(np.diff(load[np.argsort(displacement, kind="stable")])).sum(), np.diff(load)
    is_by_load = (steps >= 0).all() or (steps <= 0).all()
    return bool(zigzag <= 3 * np.ptp(load) and (is_by_load or zigzag <= (1 + 1e-9) * np.abs(steps).sum()))


def dead_tail(displacement: Floats) -> int:
    """How many samples at the end show a gauge that has leapt to one value and stopped reading."""
    last = displacement[-1]
    count = 1 if displacement[-2] != last else int((displacement[::-1] != last).argmax())
    before = displacement[-count - 21 : -count]
    if len(before) < 21 or (last != 0 and count < _REST_SAMPLES):
        return 0
    leap = abs(before[-1] - last)
    is_back = abs(last) < abs(before[-1]) and leap > 0.02 * np.ptp(overview(displacement))
    return count if is_back and leap > 10 * np.abs(np.diff(before)).mean() else 0


def _is_level(load: Floats, load_range: float) -> bool:
    """A slow start rises all the time; a rest does not."""
    half = len(load) // 2
    drift = abs(float(load[:half].mean() - load[half:].mean()))
    return drift <= max(float(np.diff(load).std()), 1e-4 * load_range)


def is_opposed(displacement: Floats, load: Floats) -> bool:
    """Whether load and displacement were recorded with opposite signs."""
    return dot(overview(displacement), overview(load)) < 0


def runs_backwards(displacement: Floats, load: Floats) -> bool:
    """As `is_opposed`, for known columns. Fat loops or a lag leave little correlation, and the work then counts too."""
    x, p = overview(displacement), overview(load)
    correlation = dot(x, p) / (np.sqrt(dot(x, x) * dot(p, p)) or 1.0)
    if abs(correlation) < 0.5:
        steps = np.diff(x)
        correlation += dot(steps, p[1:] + p[:-1]) / (2 * dot(np.abs(steps), np.abs(p[1:])) or 1.0)
    return bool(correlation < 0)


def lone_jumps(values: Floats, other: Floats) -> Indices:
    """Samples at which one channel leaps away and straight back while the other hardly moves.

    No specimen does that: at the tip of a cycle, however coarsely sampled, both channels turn.
    """

    def step(index: Indices) -> Floats:
        return np.abs(values[index + 1] - values[index])

    leaps = steps_above(values, 0.1 * float(np.ptp(overview(values))))
    at = leaps[1:][np.diff(leaps) == 1]
    at = at[(at >= 2) & (at < len(values) - 2)]
    around = np.maximum.reduce([step(at - 2), step(at + 1), np.abs(values[at + 1] - values[at - 1])])
    other_step = np.maximum(np.abs(other[at] - other[at - 1]), np.abs(other[at + 1] - other[at]))
    is_lone = np.minimum(step(at - 1), step(at)) > 5 * around
    return np.compress(is_lone & (other_step < 0.03 * np.ptp(overview(other))), at)


def steps_above(values: Floats, size: float) -> Indices:
    """In pieces that stay in the processor's cache."""
    found = [np.zeros(0, np.intp)]
    for start in range(0, len(values), _PIECE_SAMPLES):
        steps = np.diff(values[start : start + _PIECE_SAMPLES + 1])
        if len(steps) and largest(steps) > size:
            found.append(start + np.flatnonzero(np.abs(steps) > size))
    return np.concatenate(found)


def averaging_window(displacement: Floats, load: Floats) -> int:
    """How many samples can be averaged without rounding the curve by more than its noise; 1 for none.

    On a dense record the highest sample overstates Pmax, and the lowest brings the drop to 0.8 Pmax forward.
    """
    if len(load) < 1000:
        return 1
    scatter, top = noise(load), largest(overview(load))
    # With little noise, only a record so dense that a window spans 0.2 % of Pmax is averaged, for speed.
    is_worthwhile = scatter > 1e-3 * top or len(load) > 200_000
    most_change = max(8 * scatter, 2e-3 * top) * is_worthwhile
    longest_step = 0.01 * np.ptp(overview(displacement)) + 8 * noise(displacement)
    window = 1
    while (wider := 2 * window) <= min(len(load) // 250, 256):
        changes = np.abs(overview(load[wider:]) - overview(load[:-wider]))
        if 10 * np.count_nonzero(changes >= most_change) > len(changes):
            break
        # A long rest or slow cycles must not set the pace for a quick push. A few snaps are no push.
        if wider >= 4 and np.count_nonzero(np.abs(np.diff(displacement[::wider])) > longest_step) > 5:
            break
        window = wider
    # Fewer samples gain little, and a record that coarse has few extremes to mislead.
    return window if window >= 4 else 1


def noise(values: Floats) -> float:
    """Its standard deviation, from the median of the second differences."""
    bends = overview(values[:-2]) - 2 * overview(values[1:-1]) + overview(values[2:])
    middle = len(bends) // 2
    return 1.4826 * float(np.partition(np.abs(bends), middle)[middle]) / 6**0.5


def averaged(values: Floats, window: int) -> Floats:
    """The mean of each `window` samples, and the last sample, where the record ends."""
    if window == 1:
        return values
    count = (len(values) - 1) // window
    return np.append(np.einsum("ij->i", values[: count * window].reshape(count, window)) / window, values[-1])
