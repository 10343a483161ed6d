"""What is mended in a record after it is read, each with a note of what was done."""

import numpy as np

from tairyoku.lab.conditioning import is_opposed, largest, lone_jumps, overview, zero_offsets
from tairyoku.lab.record import Record
from tairyoku.text import Text


def correct(record: Record, zero: str) -> None:
    _leave_out_glitches(record)
    _set_zero_and_sign(record, zero)


def _leave_out_glitches(record: Record) -> None:
    """A leap of the displacement would hide the envelope up to there, and a dropout would pass for failure."""
    x, load = record.displacement, record.load_kn
    jumps = lone_jumps(load, x)
    # A leap of the load upwards could be Pmax, which the engineer must judge.
    dropouts = jumps[np.abs(load[jumps]) < np.abs(load[jumps - 1])]
    glitches = np.concatenate([lone_jumps(x, load), dropouts])
    if not len(glitches):
        return
    left_out = Text(
        "荷重か変位が 1 点だけ飛んでいる {n} 行を除きました（{lines} 行目）。",
        "{n} sample(s) where the load or displacement leaps away and straight back were left out: line {lines}.",
    )
    lines = sorted(record.lines[glitches].tolist())
    listed = ", ".join(map(str, lines[:10])) + ", …" * (len(lines) > 10)
    record.warnings.append(left_out.format(n=len(lines), lines=listed))
    record.displacement, record.load_kn = np.delete(x, glitches), np.delete(load, glitches)
    record.lines = np.delete(record.lines, glitches)
    if record.gauges_mm is not None:
        record.gauges_mm = np.delete(record.gauges_mm, glitches, axis=1)


def _set_zero_and_sign(record: Record, zero: str) -> None:
    x0, p0 = 0.0, 0.0
    if zero == "first_row":
        x0, p0 = float(record.displacement[0]), float(record.load_kn[0])
    elif zero == "auto":
        x0, p0 = zero_offsets(record.displacement, record.load_kn)
    if x0 or p0:
        record.displacement -= x0
        record.load_kn -= p0
        if p0 or abs(x0) > 1e-3 * np.ptp(overview(record.displacement)):
            zeroed = Text(
                "ゼロ点のずれ {x:.4g} {unit}、{p:.4g} kN を差し引きました。",
                "Zero offsets of {x:.4g} {unit} and {p:.4g} kN were subtracted.",
            )
            record.assumptions.append(zeroed.format(x=x0, unit=record.unit, p=p0))
    if abs(record.load_kn[0]) > 0.015 * largest(overview(record.load_kn)):
        preloaded = Text(
            "記録が荷重 {p:.4g} kN から始まります。ゼロ点のずれなら `zero: first_row`（--zero）を指定してください。",
            "The record starts at {p:.4g} kN. If that is an offset, set `zero: first_row` (--zero).",
        )
        record.warnings.append(preloaded.format(p=record.load_kn[0]))
    if is_opposed(record.displacement, record.load_kn):
        record.displacement = -record.displacement
        record.assumptions.append(
            Text(
                "荷重と変位の符号が逆のため、変位の符号を反転しました。",
                "Load and displacement have opposite signs, so the displacement was reversed.",
            )
        )
