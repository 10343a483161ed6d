"""The shear and moment in every wall under one set of storey forces. Linear, so directions superpose."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tairyoku.building.lateral.coupling import CoupledLevels
from tairyoku.building.lateral.zoning import Zones
from tairyoku.mechanics.rigid_floor import Resultant, RigidFloor
from tairyoku.model.elements import Key
from tairyoku.model.walls import Pier
from tairyoku.project.base import Point


@dataclass(frozen=True)
class WallResponse:
    shears_kn: dict[Key, float]
    moments_knm: dict[Key, float]
    storey_forces: dict[int, Resultant]
    """All the forces at and above the top of each level."""
    drifts_mm: dict[Key, float]
    """Only where the levels are coupled; elsewhere a drift is shear over stiffness."""


def floor_forces(
    storey_shears_kn: Sequence[float], points_mm: Sequence[Point], direction_deg: float
) -> list[Resultant]:
    steps = pairwise([*storey_shears_kn, 0.0])
    return [
        Resultant.of(below - above, direction_deg, *point)
        for (below, above), point in zip(steps, points_mm, strict=True)
    ]


def distribute(
    plan: Mapping[int, Sequence[Pier]],
    floors: Mapping[int, RigidFloor | Zones],
    forces: Sequence[Resultant],
    coupled: CoupledLevels | None = None,
) -> WallResponse:
    """From the top down. A wall on a beam hands its shear and its overturning moment to the floor under it."""
    shears: dict[Key, float] = {}
    moments: dict[Key, float] = {}
    storey_forces = {level: Resultant.total(forces[level - 1 :]) for level in sorted(plan)}
    solved, drifts_mm = coupled.spread(list(storey_forces.values())) if coupled else ({}, {})
    for level in sorted(plan, reverse=True):
        floor, above = floors[level], plan.get(level + 1, [])
        stacked = {pier.name: pier for pier in above if pier.on_wall}
        on_beams = [pier for pier in above if not pier.on_wall]
        if coupled:
            level_shears = [solved[pier.key] for pier in plan[level]]
        elif isinstance(floor, RigidFloor):
            level_shears = floor.spread(storey_forces[level])
        else:
            own = floor.spread(Resultant.total([forces[level - 1], _gathered(on_beams, shears)]))
            level_shears = [
                shear + _from_above(pier, stacked, shears)
                for pier, shear in zip(plan[level], own, strict=True)
            ]
        handed_down = floor.spread(_gathered(on_beams, moments))
        for pier, shear, handed in zip(plan[level], level_shears, handed_down, strict=True):
            top_knm = handed + _from_above(pier, stacked, moments)
            shears[pier.key] = shear
            moments[pier.key] = top_knm + shear * float(pier.lever_mm) / 1e3
    return WallResponse(shears, moments, storey_forces, drifts_mm)


def _from_above(pier: Pier, stacked: Mapping[str, Pier], values: Mapping[Key, float]) -> float:
    """The value of the pier that stands on this one, along this one's angle."""
    above = stacked.get(pier.name)
    return above.sense * pier.sense * values[above.key] if above else 0.0


def _gathered(piers: Sequence[Pier], values: Mapping[Key, float]) -> Resultant:
    return Resultant.total(
        Resultant.of(values[pier.key], pier.angle_deg, pier.row.x_mm, pier.row.y_mm) for pier in piers
    )
