"""From the readings of one or more gauges to the displacement or shear angle that is evaluated."""

import math
from typing import Any

import numpy as np

from tairyoku.codes import ratings
from tairyoku.lab.columns import ColumnChooser
from tairyoku.lab.conditioning import dot, overview
from tairyoku.lab.curve import Floats
from tairyoku.project.series import Series, WallSeries
from tairyoku.text import Text

_IS_AN_ANGLE = Text(
    "変位の列が長さではなく角度です。", "A displacement column holds an angle where a length is needed."
)
_NEEDS_HEIGHT = Text(
    "変位を変形角にするには高さが必要です。", "A height is needed to turn the displacement into an angle."
)
_FEET_SWAPPED = Text(
    "θ の符号が γ と逆です。rising_foot と sinking_foot を確認してください。",
    "θ runs against γ: check `rising_foot` and `sinking_foot`.",
)
_OPPOSED = Text(
    "平均する変位計の符号が逆です。逆向きの列は名前の前に - を付けます。",
    "The gauges to average have opposite signs; a `-` before a name reverses one.",
)


def combine_gauges(
    series: Series, chooser: ColumnChooser, warnings: list[Text], gauges: list[Floats], units: set[str]
) -> tuple[Floats, Floats | None]:
    """The displacement, and δ1 to δ4 where a wall has four gauges. `units` holds mm, rad or both."""
    if "rad" in units and (len(units) > 1 or not isinstance(series, WallSeries) or series.record.gauges):
        raise chooser.error(_IS_AN_ANGLE, "displacement")
    if not isinstance(series, WallSeries) or "rad" in units:
        return _mean(chooser, gauges), None
    if series.record.height_mm is None:
        raise chooser.error(_NEEDS_HEIGHT, "height_mm")
    height_mm = float(series.record.height_mm)
    if series.record.gauges is None:
        return _mean(chooser, gauges) / height_mm, None
    # The formulas are plain arithmetic, so they take whole columns too.
    readings: Any = np.array(gauges)
    apparent: Any = ratings.apparent_angle.function(readings[0], readings[1], height_mm)
    rotation: Any = ratings.base_rotation.function(
        readings[2], readings[3], float(series.record.gauges.span_mm)
    )
    if _are_opposed(apparent, rotation):
        warnings.append(_FEET_SWAPPED)
    angle: Any = ratings.true_angle.function(apparent, rotation) if series.fixing == "tie_rod" else apparent
    return angle, readings


def _mean(chooser: ColumnChooser, gauges: list[Floats]) -> Floats:
    if any(_are_opposed(gauges[0], other) for other in gauges[1:]):
        raise chooser.error(_OPPOSED, "displacement")
    return gauges[0] if len(gauges) == 1 else np.mean(gauges, axis=0)


def _are_opposed(first: Floats, second: Floats) -> bool:
    first, second = overview(first), overview(second)
    first, second = first - first.mean(), second - second.mean()
    return dot(first, second) < -0.5 * math.sqrt(dot(first, first) * dot(second, second))
