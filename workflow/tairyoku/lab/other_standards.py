"""The same envelope by ASTM E2126 and EN 12512. Neither has a displacement limit like the Japanese method's."""

from dataclasses import dataclass

from tairyoku.codes import ratings
from tairyoku.lab.curve import Curve, Straight
from tairyoku.lab.fasteners import tangent_yield


@dataclass(frozen=True)
class Bilinear:
    p_y: float
    delta_y: float
    k: float
    delta_u: float

    @property
    def mu(self) -> float:
        return ratings.ductility(self.delta_u, self.delta_y)


def _to_failure(curve: Curve) -> Curve:
    at, peak = curve.peak
    return curve.up_to(curve.falls_below(Straight(0.0, 0.8 * peak), at) or curve.end)


def astm_eeep(curve: Curve) -> Bilinear:
    """The equivalent energy elastic-plastic curve: secant stiffness at 0.4 Ppeak, and equal area."""
    curve, peak = _to_failure(curve), curve.peak[1]
    k = 0.4 * peak / curve.rises_to(0.4 * peak)
    has_equal_area = 0 < 2 * curve.area / k < curve.end**2
    p_y = ratings.equal_area_strength(k, curve.end, curve.area) if has_equal_area else 0.85 * peak
    return Bilinear(p_y, p_y / k, k, curve.end)


def en_12512(curve: Curve) -> Bilinear | None:
    """Method (b), for a curve without two straight parts."""
    found = tangent_yield(curve)
    if found.load is None or found.displacement <= 0:
        return None
    return Bilinear(found.load, found.displacement, found.initial.slope, _to_failure(curve).end)
