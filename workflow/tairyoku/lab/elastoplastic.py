"""The perfect elasto-plastic model (完全弾塑性モデル) of an envelope: steps a to l."""

from dataclasses import dataclass, replace
from typing import Literal

from tairyoku.codes import ratings
from tairyoku.lab.curve import Curve, Line
from tairyoku.lab.envelope import BROKEN, Envelope
from tairyoku.text import Text

PY_RANGE = (0.4, 0.9)
# Beyond this ratio of slopes, a small change in the envelope moves the crossing of lines I and III a long way.
MOST_PARALLEL = 0.9
Ending = Literal["drop", "break", "limit", "end", "set"]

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
_BREAK = Text(
    "最大荷重後、変位 {at:.4g} で荷重が直前の {share:.0%} 未満に落ちたため、ここを δu としました。"
    "再載荷の落ち込みとみなせば δu は {bridged:.4g} です。",
    "After the peak the load fell under {share:.0%} of its last value at {at:.4g}, which is taken as δu. "
    "Read as a reloading dip, δu would be {bridged:.4g}.",
)
_SLIP = Text(
    "初期すべりがあります（第Ⅰ直線の切片 {slip:.3g}）。δy、K、μ はすべりを含みます。",
    "There is initial slip: line I meets the axis at {slip:.3g}. δy, K and μ include it.",
)
_ABOVE_PEAK = Text("Pu が Pmax を超えています。", "Pu exceeds Pmax.")


@dataclass(frozen=True, kw_only=True)
class ElastoPlastic:
    """Magnitudes, in the units of the record. A value that cannot be had, or would be unsound, is None."""

    p_max: float
    delta_max: float
    delta_u: float
    ending: Ending
    """What set `delta_u`."""
    area: float
    lines: tuple[Line, Line, Line]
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
    delta_max, p_max = curve.peak
    drop = curve.falls_below(Line(0.0, 0.8 * p_max), delta_max)
    bridged = curve.end if drop is None else drop
    broken = envelope.first_break(0.8 * p_max, delta_max)
    if broken is not None and broken < bridged:
        return (
            broken,
            "break",
            [_BREAK.format(at=broken, share=BROKEN, bridged=bridged)] * (bridged > 1.05 * broken),
        )
    if drop is not None:
        return drop, "drop", []
    return (
        (limit, "limit", []) if envelope.end >= limit else (bridged, "end", [_ENDS_EARLY.format(end=bridged)])
    )


def _with_yield(fit: ElastoPlastic, curve: Curve, p_y: float) -> ElastoPlastic:
    delta_y = curve.rises_to(p_y)
    k = ratings.initial_stiffness(p_y, delta_y)
    fit = replace(fit, p_y=p_y, delta_y=delta_y, k=k)
    if fit.area <= 0 or fit.delta_u**2 < 2 * fit.area / k:
        return replace(fit, faults=(_NO_EQUAL_AREA,))
    p_u = ratings.equal_area_strength(k, fit.delta_u, fit.area)
    delta_v = ratings.model_yield_displacement(p_u, k)
    mu = ratings.ductility(fit.delta_u, delta_v)
    warnings = fit.warnings + (_ABOVE_PEAK,) * (p_u > 1.001 * fit.p_max)
    return replace(fit, p_u=p_u, delta_v=delta_v, mu=mu, ds=ratings.structural_factor(mu), warnings=warnings)
