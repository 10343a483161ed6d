"""What the joints of a post-and-beam frame take from its members, and wind across them. All by mechanics."""

from tairyoku.codes.references import MECHANICS
from tairyoku.text import Text
from tairyoku.working.formula import formula

TENON_MM = 30.0
"""The thickness of a tenon."""


@formula(
    "M_w", "kN·m", Text("風圧力による曲げモーメント", "Moment from the wind"), MECHANICS, symbols="w B l"
)
def wind_moment(pressure_n_per_m2: float, width_mm: float, span_mm: float) -> float:
    return pressure_n_per_m2 * width_mm * span_mm**2 / 8 / 1e12
