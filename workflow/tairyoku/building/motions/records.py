"""The files of a recorded motion as one pair of components, with warnings of what looks amiss."""

import math
from pathlib import Path

import numpy as np

from tairyoku.files.motions.component import SAME_STEP, Component, Request
from tairyoku.files.motions.reader import read_component
from tairyoku.mechanics.spectra import Floats
from tairyoku.project.motions import Motion
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet

# Shares of the peak acceleration. The FEMA P695 records stay below 0.15 in their last second.
_MOST_AT_END, _MOST_OFFSET = 0.3, 0.02

_AT_REST = Text("{axis} 方向には加振しません。", "The ground is at rest along {axis}.")
_PADDED = Text(
    "X は {x:g} s、Y は {y:g} s の記録です。短い方の後ろを 0 で補いました。",
    "X lasts {x:g} s and Y {y:g} s. The shorter is continued with zeros.",
)
_SAME = Text(
    "X と Y が同じ波形です。斜め 45° の一方向加振になります。",
    "X and Y are the same record, so the ground moves along one diagonal.",
)
_STRANGERS = Text("X と Y は別の記録です（{x}、{y}）。", "X and Y are from different recordings: {x}; {y}.")
_CUT = Text(
    "`{file}` は強い揺れの途中で終わっています。ファイルが切れていないか確認してください。",
    "`{file}` ends during strong shaking. Check that the file is whole.",
)
_OFFSET = Text(
    "`{file}` の加速度の平均は最大値の {share:.0%} です。ゼロ点のずれを補正せずに用いています。",
    "The mean acceleration of `{file}` is {share:.0%} of its peak. This offset is not removed.",
)


def read_record(motion: Motion, folder: Path, sheet: Sheet) -> tuple[Floats, float, Text]:
    """Returns the accelerations in m/s² as rows X and Y, their time step, and where they come from."""
    x = _component(
        motion.x, Request("x", motion.x_column, motion.sheet, motion.unit, motion.step_s), folder, sheet
    )
    y = _component(
        motion.y, Request("y", motion.y_column, motion.sheet, motion.unit, motion.step_s), folder, sheet
    )
    if x and y:
        _compare(motion, x, y, sheet)
    given = [(row, file, part) for row, (file, part) in enumerate([(motion.x, x), (motion.y, y)]) if part]
    pair = np.zeros((2, max(len(part.acceleration_m_per_s2) for _, _, part in given)))
    source = Text("", "")
    for row, file, part in given:
        pair[row, : len(part.acceleration_m_per_s2)] = part.acceleration_m_per_s2
        words = Text("{axis}: {file}（{layout}、{direction}）", "{axis}: {file} ({layout}, {direction})")
        source += Text.same(" " if source else "")
        source += words.format(axis="XY"[row], file=file, layout=part.layout, direction=part.direction)
    return pair, given[0][2].step_s, source


def _component(file: str | None, request: Request, folder: Path, sheet: Sheet) -> Component | None:
    if not file:
        sheet.note("assumption", _AT_REST.format(axis=request.axis.upper()))
        return None
    component = read_component(folder / file, file, request)
    values = component.acceleration_m_per_s2
    peak, last_second = np.abs(values).max(), values[-math.ceil(1 / component.step_s) :]
    if not component.is_counted and np.abs(last_second).max() > _MOST_AT_END * peak:
        sheet.note("warning", _CUT.format(file=file))
    if (share := abs(values.mean()) / peak) > _MOST_OFFSET:
        sheet.note("warning", _OFFSET.format(file=file, share=share))
    return component


def _compare(motion: Motion, x: Component, y: Component, sheet: Sheet) -> None:
    if not math.isclose(x.step_s, y.step_s, rel_tol=SAME_STEP):
        cause = Text(
            "時間刻みが `{x}` は {a:g} s、`{y}` は {b:g} s です。",
            "`{x}` has a time step of {a:g} s, and `{y}` one of {b:g} s.",
        )
        remedy = Text(
            "同じ記録の水平 2 成分を指定してください。",
            "Give the two horizontal components of one recording.",
        )
        raise motion.error("y", cause.format(x=motion.x, y=motion.y, a=x.step_s, b=y.step_s), remedy)
    x_s, y_s = ((len(part.acceleration_m_per_s2) - 1) * x.step_s for part in (x, y))
    if x_s != y_s:
        are_whole = (x.is_counted and y.is_counted) or abs(x_s - y_s) <= 1
        sheet.note("assumption" if are_whole else "warning", _PADDED.format(x=x_s, y=y_s))
    if np.array_equal(x.acceleration_m_per_s2, y.acceleration_m_per_s2):
        sheet.note("warning", _SAME)
    if x.recording and y.recording and x.recording != y.recording:
        sheet.note("warning", _STRANGERS.format(x=x.recording, y=y.recording))
