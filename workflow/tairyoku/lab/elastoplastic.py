"""The perfect elasto-plastic model (完全弾塑性モデル) of an envelope: steps a to l."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from tairyoku.codes import ratings
from tairyoku.lab.curve import Curve, Straight
from tairyoku.lab.envelope import Envelope
from tairyoku.text import Text

PY_RANGE = (0.4, 0.9)
# Beyond this ratio of slopes, a small change in the envelope moves the crossing of lines I and III a long way.
MOST_PARALLEL = 0.9
# Of Pmax. Initial slip lifts Pu a little above it; further up, the model no longer describes the specimen.
HIGHEST_PU = 1.05
# A load that is back only after the displacement has grown by more is carried by another mechanism.
_RETURNS_BY = 1.5
Ending = Literal["drop", "limit", "end", "set"]

_PARALLEL = Text(
    "第Ⅰ直線と第Ⅲ直線がほぼ平行で（傾きの比 {ratio:.2f}）、Py が定まりません。",
    "Lines I and III are near parallel (ratio of slopes {ratio:.2f}), so they give no Py.",
)
_STIFFENING = Text(
    "第Ⅲ直線が第Ⅰ直線より急で（傾きの比 {ratio:.2f}）、Py が定まりません。",
    "Line III is steeper than line I (ratio of slopes {ratio:.2f}), so they give no Py.",
)
OUT_OF_RANGE = Text(
    "Py が {ratio:.2f} Pmax で、0.4〜0.9 Pmax の範囲外です。",
    "Py is {ratio:.2f} Pmax, outside 0.4 to 0.9 Pmax.",
)
_NO_EQUAL_AREA = Text(
    "包絡線と面積が等しくなる Pu がありません（δu までの面積が第Ⅴ直線の下の面積を超えます）。",
    "No Pu gives an equal area: up to δu there is more area under the envelope than under line V.",
)
_ENDS_EARLY = Text(
    "荷重が 0.8 Pmax に低下する前に記録が終わっています。δu は最後の変位 {end:.4g} とした下限の値です。",
    "The record ends before the load falls to 0.8 Pmax. δu is its last displacement, {end:.4g}, and so a lower bound.",
)
_RETURNS = Text(
    "荷重は変位 {at:.4g} でいったん 0.8 Pmax を下回りますが、回復するため破壊とはみなしていません。"
    "破壊と判断する場合は δu を指定してください。",
    "The load passes under 0.8 Pmax at {at:.4g} and returns, so that is not taken as failure. If it was, set δu.",
)
_RETURNS_LATE = Text(
    "荷重は変位 {at:.4g} で 0.8 Pmax に戻りますが、低下した点から離れているため δu には含めていません。",
    "The load is back at 0.8 Pmax at {at:.4g}, too long after its fall to count towards δu.",
)
_SLIP = Text(
    "初期すべりがあります（第Ⅰ直線の切片 {slip:.3g}）。δy、K、μ はすべりを含みます。",
    "There is initial slip: line I meets the axis at {slip:.3g}. δy, K and μ include it.",
)
_ABOVE_PEAK = Text("Pu が Pmax を超えています。", "Pu exceeds Pmax.")
WELL_ABOVE_PEAK = Text(
    "Pu が {ratio:.2f} Pmax となり、試験体が負担した荷重を大きく超えます。",
    "Pu would be {ratio:.2f} Pmax, well above any load that the specimen carried.",
)


@dataclass(frozen=True, kw_only=True)
class ElastoPlastic:
    """Magnitudes, in the units of the record. A value that cannot be had, or would be unsound, is None."""

    p_max: float
    delta_max: float
    delta_u: float
    ending: Ending
    """What set `delta_u`."""
    area: float
    lines: tuple[Straight, Straight, Straight]
    """I, II and III."""
    p_y: float | None = None
    delta_y: float | None = None
    k: float | None = None
    p_u: float | None = None
    delta_v: float | None = None
    mu: float | None = None
    ds: float | None = None
    faults: tuple[Text, ...] = ()
    """Why values are missing."""
    warnings: tuple[Text, ...] = ()

    @property
    def slope_ratio(self) -> float:
        return self.lines[2].slope / self.lines[0].slope

    @property
    def crossing_load(self) -> float:
        """Of lines I and III."""
        return self.lines[0].load_at(self.lines[0].meets(self.lines[2]))


def fit_envelope(
    envelope: Envelope, limit: float, p_y: float | None = None, delta_u: float | None = None
) -> ElastoPlastic:
    """`p_y` and `delta_u` are the engineer's, and must lie on the envelope."""
    curve = envelope.up_to(limit if delta_u is None else delta_u)
    delta_max, p_max = curve.peak
    first, second = curve.secant(0.1, 0.4), curve.secant(0.4, 0.9)
    third = curve.up_to(delta_max).tangent(second.slope)
    ending: Ending = "set"
    warnings: list[Text] = []
    if delta_u is None:
        delta_u, ending, warnings = _ultimate_displacement(envelope, curve, limit)
    if (slip := first.displacement_at(0.0)) > 0.25 * curve.rises_to(0.4 * p_max):
        warnings.append(_SLIP.format(slip=slip))
    fit = ElastoPlastic(
        p_max=p_max,
        delta_max=delta_max,
        delta_u=delta_u,
        ending=ending,
        area=curve.up_to(delta_u).area,
        lines=(first, second, third),
        warnings=tuple(warnings),
    )
    if p_y is None:
        if fit.slope_ratio > MOST_PARALLEL:
            fault = _PARALLEL if fit.slope_ratio < 1 / MOST_PARALLEL else _STIFFENING
            return replace(fit, faults=(fault.format(ratio=fit.slope_ratio),))
        p_y = fit.crossing_load
        # A curve that bends exactly at 0.4 Pmax must not fail by rounding.
        if not PY_RANGE[0] <= round(p_y / p_max, 9) <= PY_RANGE[1]:
            return replace(fit, faults=(OUT_OF_RANGE.format(ratio=p_y / p_max),))
    return _with_yield(fit, curve, p_y)


def _ultimate_displacement(
    envelope: Envelope, curve: Curve, limit: float
) -> tuple[float, Ending, list[Text]]:
    """Where the load falls under 0.8 Pmax and does not return, or else the end of the curve."""
    delta_max, p_max = curve.peak
    x, level = curve.displacement, Straight(0.0, 0.8 * p_max)
    is_held = curve.load >= level.intercept
    first = drop = curve.falls_below(level, delta_max)
    warnings = []
    while drop is not None and len(back := np.flatnonzero(is_held & (x > drop))):
        if x[back[0]] > _RETURNS_BY * drop:
            warnings.append(_RETURNS_LATE.format(at=x[back[0]]))
            break
        drop = curve.falls_below(level, float(x[back[0]]))
    if first is not None and (drop or curve.end) > 1.05 * first:
        warnings.append(_RETURNS.format(at=first))
    if drop is not None:
        return drop, "drop", warnings
    if envelope.end >= limit:
        return limit, "limit", warnings
    return curve.end, "end", [*warnings, _ENDS_EARLY.format(end=curve.end)]


def _with_yield(fit: ElastoPlastic, curve: Curve, p_y: float) -> ElastoPlastic:
    delta_y = curve.rises_to(p_y)
    k = ratings.initial_stiffness(p_y, delta_y)
    fit = replace(fit, p_y=p_y, delta_y=delta_y, k=k)
    if fit.area <= 0 or fit.delta_u**2 < 2 * fit.area / k:
        return replace(fit, faults=(_NO_EQUAL_AREA,))
    p_u = ratings.equal_area_strength(k, fit.delta_u, fit.area)
    if p_u > HIGHEST_PU * fit.p_max:
        return replace(fit, faults=(WELL_ABOVE_PEAK.format(ratio=p_u / fit.p_max),))
    delta_v = ratings.model_yield_displacement(p_u, k)
    mu = ratings.ductility(fit.delta_u, delta_v)
    warnings = fit.warnings + (_ABOVE_PEAK,) * (p_u > 1.001 * fit.p_max)
    return replace(fit, p_u=p_u, delta_v=delta_v, mu=mu, ds=ratings.structural_factor(mu), warnings=warnings)
