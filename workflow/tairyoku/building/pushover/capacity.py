"""What every method comes down to, and what is required of it."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.pushover.models import WallModel
from tairyoku.mechanics.pushover.model import Curve, Event, Failure
from tairyoku.tables.lateral import Ductility, ShapeFactor
from tairyoku.tables.loads import Storey
from tairyoku.tables.pushover import EventName
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg

_CAUSES = {
    "gravity": Text(
        "鉛直荷重だけで限界に達します。軸力と壁の寸法を確認してください。",
        "a limit is passed under gravity alone. Check the axial loads and the size of the panels.",
    ),
    "no_equilibrium": Text(
        "釣合いが求まりません。接合部の荷重変形関係と P-Δ 効果を確認してください。",
        "no equilibrium was found. Check the spring laws, and P-Δ if it is on.",
    ),
}
DUCTILE_LIMITS: tuple[EventName, ...] = ("tie_down_limit", "drift_limit", "wall_limit")
CRUSHING: tuple[EventName, ...] = ("crushing", "lintel_crushing")


@dataclass(frozen=True)
class Occurrence:
    """An event, in the building's own names."""

    event: EventName
    wall: str | None
    level: int

    @staticmethod
    def of(event: Event, models: Sequence[WallModel]) -> "Occurrence":
        if event.wall is None:
            return Occurrence(event.kind, None, event.panel + 1)
        return Occurrence(event.kind, models[event.wall].name, models[event.wall].feet[event.panel])


@dataclass(frozen=True)
class Capacity:
    level: int
    direction_deg: float
    qu_kn: float
    limit: Occurrence | None = None


class Requirement:
    """The factors of Qun, for any direction."""

    def __init__(
        self, storeys: Sequence[Storey], ductility: Sequence[Ductility], shape_factors: Sequence[ShapeFactor]
    ) -> None:
        self.qud_kn = {storey.level: storey.qud_kn for storey in storeys}
        self.ds = {row.level: row.ds for row in ductility}
        self._fes: dict[int, dict[float, float]] = {}
        for row in shape_factors:
            self._fes.setdefault(row.level, {})[float(row.direction_deg) % 180] = row.fes
        self._directions = {level: sorted(factors) for level, factors in self._fes.items()}
        self.is_known = all(level in self.ds and level in self._fes for level in self.qud_kn)

    def fes(self, level: int, direction_deg: float) -> float:
        """Interpolated between the tabulated directions."""
        directions, factors, direction = self._directions[level], self._fes[level], float(direction_deg) % 180
        if direction in factors:
            return factors[direction]
        after = bisect_right(directions, direction)
        start, end = directions[after - 1], directions[after % len(directions)]
        share = (direction - start) % 180 / ((end - start) % 180 or 180)
        return factors[start] + share * (factors[end] - factors[start])

    def margin(self, capacity: Capacity) -> float:
        """Qu/Qun, for choosing among directions."""
        level = capacity.level
        factor = float(self.ds[level]) * float(self.fes(level, capacity.direction_deg))
        return float(capacity.qu_kn) / (factor * float(self.qud_kn[level]))

    def weakest(self, capacities: Sequence[Capacity]) -> Capacity:
        """Of those that are equal but for rounding, the first."""
        margins = [self.margin(capacity) for capacity in capacities]
        least = min(margins) + 1e-7
        return next(capacity for capacity, margin in zip(capacities, margins, strict=True) if margin <= least)


def share_of(wall_angle_deg: float, direction_deg: float) -> float:
    return cos_deg(wall_angle_deg - direction_deg) ** 2


def why_failed(what: Text, failure: Failure) -> Text:
    return Text("{what}の増分解析が完了しません。{why}", "The pushover of {what} failed: {why}").format(
        what=what, why=_CAUSES[failure.cause]
    )


def keeps_mechanism(curves: Sequence[Curve]) -> bool:
    """Whether the walls rock to the end: no shear connector or floor tie reaches its strength and no panel fails."""
    return all(curve.events[-1].kind in DUCTILE_LIMITS and curve.connector_usage < 0.999 for curve in curves)
