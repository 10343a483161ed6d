"""Whether an envelope can be trusted to follow its specimen."""

import numpy as np

from tairyoku.lab.half_cycles import LEAST_LOAD
from tairyoku.lab.history import SIGN, History, Side
from tairyoku.lab.lag import HARMFUL, usual_run_on
from tairyoku.lab.snaps import find_snaps
from tairyoku.text import Text

# The envelope may fall short of the largest load by this share, which is noise.
MOST_MISSED = 0.02

_MISSED = Text(
    "試験体は変位 {at:.4g} で荷重 {load:.4g} を負担していますが、包絡線は {peak:.4g} までしか達しません。",
    "The specimen carried {load:.4g} at a displacement of {at:.4g}, but the envelope reaches only {peak:.4g}.",
)
_OUT_OF_STEP = Text(
    "荷重と変位の時刻がずれていますが、ずれの大きさが定まらず（{least:.0f}〜{most:.0f} 点）、補正できません。",
    "Load and displacement are out of step, by {least:.0f} to {most:.0f} samples, too unevenly to be corrected.",
)
_LEAPS = Text(
    "荷重が変わらないまま、変位が {start:.4g} から {end:.4g} へ飛んでいます。",
    "The displacement leaps from {start:.4g} to {end:.4g} while the load stays the same.",
)
_CORRECTED = Text(
    "変位が荷重より {amount}ため、時刻のずれを補正しました（折返し点で振幅の約 {share:.0%}）。",
    "The displacement {amount}, about {share:.0%} of the amplitude at a reversal. This lag was corrected.",
)
_LATE = Text("{n} 点{spread}遅れている", "lags the load by {n} sample(s){spread}")
_EARLY = Text("{n} 点{spread}進んでいる", "leads the load by {n} sample(s){spread}")
_SPREAD = Text("（場所により {least}〜{most} 点）", " ({least} to {most} along the record)")
_RUNS_ON = Text(
    "除荷が始まった後も変位が振幅の約 {share:.0%} 進んでいます。この部分は包絡線に含めていません。変位計を確認してください。",
    "The gauge runs on by about {share:.0%} of the amplitude as the load comes off. That is left out of the envelope; "
    "check the gauge.",
)
_STALLED = Text(
    "変位 {at:.4g} で、変位計が進まないまま荷重が {low:.4g} から {high:.4g} に上がっています。"
    "変位計の引っ掛かりやすべりを確認してください。",
    "At {at:.4g} the load rises from {low:.4g} to {high:.4g} while the gauge does not advance. "
    "Check whether it stuck or slipped.",
)
_SNAPPED = Text(
    "変位が {start:.4g} から {end:.4g} へ飛ぶ間に荷重が落ちています。{start:.4g} で破壊したものとしました。",
    "The load falls while the displacement leaps from {start:.4g} to {end:.4g}. The break is taken to be at {start:.4g}.",
)
_OFF_ZERO = Text(
    "変位 0 を通るときの荷重が、加力の向きによらず約 {load:.3g}（最大荷重の {share:.0%}）です。"
    "荷重のゼロ点がずれている可能性がありますが、差し引いていません。",
    "At zero displacement the load is about {load:.3g}, or {share:.0%} of the largest, whichever way the specimen moves. "
    "The zero of the load may have shifted; nothing was subtracted for it.",
)


def largest_carried(history: History, side: Side, limit: float) -> tuple[float, float]:
    """The displacement and load of the highest half-cycle peak within the limit, as magnitudes."""
    sign, found = SIGN[side], (0.0, 0.0)
    for half in history.half_cycles:
        loads = history.load[half.start : half.end + 1]
        top = half.start + int(loads.argmax() if sign > 0 else loads.argmin())
        around = np.sort(sign * history.load[max(top - 1, 0) : top + 2])
        # One sample that stands alone is a glitch, and counts as its neighbour.
        load = float(around[-1] if around[-1] <= 1.1 * around[-2] else around[-2])
        if sign * history.displacement[top] <= limit and load > found[1]:
            found = sign * float(history.displacement[top]), load
    return found


def envelope_faults(history: History, side: Side, limit: float) -> list[Text]:
    """Why no value may be read from this envelope."""
    faults = []
    if (lag := history.lag) and not lag.is_clear:
        least, most = history.window * np.percentile(lag.samples, [10, 90])
        faults.append(_OUT_OF_STEP.format(least=least, most=most))
    at, load = largest_carried(history, side, limit)
    if (peak := history.envelopes[side].up_to(limit).peak[1]) < (1 - MOST_MISSED) * load:
        faults.append(_MISSED.format(at=at, load=load, peak=peak))
    if leap := _leap(history, side, limit):
        faults.append(_LEAPS.format(start=leap[0], end=leap[1]))
    return faults


def _leap(history: History, side: Side, limit: float) -> tuple[float, float] | None:
    """Where a gauge that was knocked forward would add ductility that the specimen never showed."""
    envelope = history.envelopes[side]
    x, load, curve = envelope.displacement, envelope.load, envelope.up_to(limit)
    at, peak = curve.peak
    counts = (x[:-1] < limit) & (load[:-1] > np.where(x[:-1] < at, 0.1, 0.8) * peak)
    for index in np.flatnonzero(counts & (np.diff(x) > 0.1 * curve.end) & bool(history.half_cycles)):
        sample = int(envelope.samples[index + 1])
        if 5 < sample < len(history.load) - 5:
            steps = np.abs(np.diff(history.displacement[sample - 6 : sample + 6]))
            is_level = abs(history.load[sample] - history.load[sample - 1]) < LEAST_LOAD * peak
            before, after = np.median(steps[:5]), np.median(steps[6:])
            # A gauge that stood still before its leap has only caught up.
            if is_level and before >= 0.3 * after and steps[5] > max(0.1 * curve.end, 10 * before):
                return float(x[index]), float(x[index + 1])
    return None


def gauge_warnings(history: History, side: Side, limit: float) -> list[Text]:
    """A lag that was corrected, a gauge that ran on, stood still or flew, and a load whose zero has shifted."""
    warnings = []
    if (lag := history.lag) and lag.is_clear and lag.share:
        usual = float(np.median(lag.samples[lag.samples != 0]))
        oriented = history.window * np.sign(usual) * lag.samples
        least, most = round(oriented.min()), round(oriented.max())
        spread = _SPREAD.format(least=least, most=most) if most - least > 1 else Text.same("")
        amount = (_LATE if usual >= 0 else _EARLY).format(n=round(history.window * abs(usual)), spread=spread)
        warnings.append(_CORRECTED.format(amount=amount, share=lag.share))
    elif (
        not lag
        and (share := usual_run_on(history.displacement, history.load, history.half_cycles)) >= HARMFUL
    ):
        warnings.append(_RUNS_ON.format(share=share))
    curve = history.envelopes[side].up_to(limit)
    at, high = curve.peak
    low = curve.load_at(at * (1 - 1e-6))
    if history.half_cycles and high - low > 0.05 * high:
        warnings.append(_STALLED.format(at=at, low=low, high=high))
    if history.half_cycles:
        x, load = SIGN[side] * history.displacement, SIGN[side] * history.load
        warnings += [
            _SNAPPED.format(start=x[start], end=x[end])
            for start, end in find_snaps(x, load, history.envelopes[side].samples)
            if load[start] >= 0.8 * high and at <= x[start] < min(limit, x[end] / 1.1)
        ]
    if abs(offset := _load_at_origin(history)) > 0.05 * high > 0:
        warnings.append(_OFF_ZERO.format(load=offset, share=abs(offset) / high))
    return warnings


def _load_at_origin(history: History) -> float:
    """The middle of the later loops at zero displacement, if they lie to one side of zero load.

    Friction there opposes the movement, so a true load changes its sign with the direction.
    """
    crossings: dict[int, list[float]] = {1: [], -1: []}
    for half in history.half_cycles[len(history.half_cycles) // 2 :]:
        x = half.direction * history.displacement[half.start : half.end + 1]
        if min(-x[0], x[-1]) > 0.25 * max(-x[0], x[-1]) > 0:
            after = int((x >= 0).argmax())
            loads = history.load[half.start + after - 1 : half.start + after + 1]
            crossings[half.direction].append(float(np.interp(0, x[after - 1 : after + 1], loads)))
    if min(map(len, crossings.values())) < 2:
        return 0.0
    forward, back = (float(np.median(loads)) for loads in crossings.values())
    return (forward + back) / 2 if forward * back > 0 else 0.0
