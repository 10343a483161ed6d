"""The load combinations of 令82条, for every stage."""

from dataclasses import dataclass

from tairyoku.codes.durations import Duration
from tairyoku.codes.snow import ACCOMPANYING_SHARE, LONG_TERM_SHARE


@dataclass(frozen=True)
class GravityCombination:
    """Dead and live load with a share of the snow."""

    duration: Duration
    snow_share: float

    @property
    def expression(self) -> str:
        share = self.snow_share
        return "G+P" + ("" if not share else "+S" if share == 1 else f"+{share:g}S")


def gravity_combinations(*, snow: bool, heavy_snow: bool) -> list[GravityCombination]:
    """Returns the combinations without wind or an earthquake, the long-term one first."""
    found = [GravityCombination("long", 0.0)]
    if snow and heavy_snow:
        found.append(GravityCombination("medium_long", LONG_TERM_SHARE))
    if snow:
        found.append(GravityCombination("medium_short", 1.0))
    return found


def with_lateral_load(heavy_snow: bool) -> GravityCombination:
    """Returns the heaviest gravity load that acts together with wind or an earthquake."""
    return GravityCombination("short", ACCOMPANYING_SHARE if heavy_snow else 0.0)
