"""What is mended in a record after it is read, each with a note of what was done."""

import numpy as np

from tairyoku.lab.conditioning import (
    dead_tail,
    is_table,
    largest,
    lone_jumps,
    overview,
    runs_backwards,
    zero_offsets,
)
from tairyoku.lab.curve import Indices
from tairyoku.lab.record import Record
from tairyoku.lab.spikes import STANDS_ALONE, Spike, spiked_samples
from tairyoku.text import Text


def correct(record: Record, zero: str) -> None:
    if is_table(record.displacement, record.load_kn):
        table = Text(
            "行が載荷の順に並んでいないため、包絡線上の点の表として変位の順に読みました。",
            "The rows are not in an order of loading, so they were read as points of an envelope, by displacement.",
        )
        record.assumptions.append(table)
        return
    _leave_out_dead_tail(record)
    _leave_out_glitches(record)
    _set_zero_and_sign(record, zero)
    _leave_out_spikes(record)


def _leave_out_dead_tail(record: Record) -> None:
    """Unless the largest load lies in it, which the envelope must then be seen to miss."""
    count, load = dead_tail(record.displacement), record.load_kn
    if not count or load[-count:].max() > load[:-count].max() or load[-count:].min() < load[:-count].min():
        return
    stopped = Text(
        "{line} 行目で変位が飛び、以後変化しないため、そこから後の {n} 行を除きました。",
        "On line {line} the displacement leaps and then stands still, so the last {n} sample(s) were left out.",
    ).format(line=record.lines[-count], n=count)
    is_under_load = np.ptp(load[-count:]) > 0.1 * largest(overview(load))
    (record.warnings if is_under_load else record.assumptions).append(stopped)
    _delete(record, slice(-count, None))


def _delete(record: Record, samples: Indices | slice) -> None:
    record.displacement = np.delete(record.displacement, samples)
    record.load_kn, record.lines = np.delete(record.load_kn, samples), np.delete(record.lines, samples)
    if record.gauges_mm is not None:
        record.gauges_mm = np.delete(record.gauges_mm, samples, axis=1)


def _leave_out_glitches(record: Record) -> None:
    """A leap of the displacement would hide the envelope up to there, and a dropout would pass for failure."""
    x, load = record.displacement, record.load_kn
    jumps = lone_jumps(load, x)
    dropouts = jumps[np.abs(load[jumps]) < np.abs(load[jumps - 1])]
    glitches = np.concatenate([lone_jumps(x, load), dropouts])
    if not len(glitches):
        return
    left_out = Text(
        "荷重か変位が 1 点だけ飛んでいる {n} 行を除きました（{lines} 行目）。",
        "{n} sample(s) where the load or displacement leaps away and straight back were left out: line {lines}.",
    )
    _leave_out(record, glitches, left_out)


def _leave_out_spikes(record: Record) -> None:
    """Even one far under Pmax would carry line III, and Py with it."""
    if not len(spiked := spiked_samples(record.displacement, record.load_kn)):
        return
    columns = (column[spiked].tolist() for column in (record.lines, record.displacement, record.load_kn))
    spikes = [Spike(*sample) for sample in zip(*columns, strict=True)]
    left_out = Text(
        "荷重が瞬間的に跳ね上がって戻っている {n} 行を除きました（{lines} 行目）。",
        "{n} sample(s) where the load spikes were left out: line {lines}.",
    )
    _leave_out(record, spiked, left_out)
    least, most = STANDS_ALONE * record.load_kn.min(), STANDS_ALONE * record.load_kn.max()
    record.spikes = [spike for spike in spikes if not least <= spike.load <= most]


def _leave_out(record: Record, samples: Indices, message: Text) -> None:
    lines = sorted(record.lines[samples].tolist())
    listed = ", ".join(map(str, lines[:10])) + ", …" * (len(lines) > 10)
    record.warnings.append(message.format(n=len(lines), lines=listed))
    _delete(record, samples)


def _set_zero_and_sign(record: Record, zero: str) -> None:
    x0, p0 = 0.0, 0.0
    if zero == "first_row":
        x0, p0 = float(record.displacement[0]), float(record.load_kn[0])
    elif zero == "auto":
        x0, p0 = zero_offsets(record.displacement, record.load_kn)
    if x0:
        record.displacement -= x0
    if abs(x0) > 1e-3 * np.ptp(overview(record.displacement)):
        zeroed = Text(
            "変位のゼロ点のずれ {x:.4g} {unit} を差し引きました。",
            "A zero offset of {x:.4g} {unit} was subtracted from the displacement.",
        )
        record.assumptions.append(zeroed.format(x=x0, unit=record.unit))
    if p0:
        record.load_kn -= p0
        zeroed = Text(
            "試験前の荷重 {p:.4g} kN をゼロ点のずれとして差し引きました。実際の荷重なら `zero: none`（--zero）を指定してください。",
            "The load of {p:.4g} kN before the test was subtracted as a zero offset. If it was real, set `zero: none` (--zero).",
        )
        record.warnings.append(zeroed.format(p=p0))
    if abs(record.load_kn[0]) > 0.015 * largest(overview(record.load_kn)):
        preloaded = Text(
            "記録が荷重 {p:.4g} kN から始まります。実際の荷重として残しました。"
            "ゼロ点のずれなら `zero: first_row`（--zero）を指定してください。",
            "The record starts at {p:.4g} kN, which is kept as real. If it is an offset, set `zero: first_row` (--zero).",
        )
        record.warnings.append(preloaded.format(p=record.load_kn[0]))
    if runs_backwards(record.displacement, record.load_kn):
        record.displacement = -record.displacement
        record.assumptions.append(
            Text(
                "荷重と変位の符号が逆のため、変位の符号を反転しました。",
                "Load and displacement have opposite signs, so the displacement was reversed.",
            )
        )
