"""The shear and moment in every wall under one set of storey forces. Linear, so directions superpose."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tairyoku.building.lateral.plan import Part, Plan
from tairyoku.building.lateral.zoning import Zones
from tairyoku.mechanics.rigid_floor import Resultant, RigidFloor
from tairyoku.project.base import Point

Key = tuple[str, int]


@dataclass(frozen=True)
class Response:
    shears_kn: dict[Key, float]
    moments_knm: dict[Key, float]
    storey_forces: dict[int, Resultant]
    """All the forces at and above the top of each level."""


def floor_forces(
    storey_shears_kn: Sequence[float], points_mm: Sequence[Point], direction_deg: float
) -> list[Resultant]:
    steps = pairwise([*storey_shears_kn, 0.0])
    return [
        Resultant.of(below - above, direction_deg, *point)
        for (below, above), point in zip(steps, points_mm, strict=True)
    ]


def distribute(plan: Plan, floors: Mapping[int, RigidFloor | Zones], forces: Sequence[Resultant]) -> Response:
    """From the top down. A wall on a beam hands its shear and its overturning moment to the floor under it."""
    shears: dict[Key, float] = {}
    moments: dict[Key, float] = {}
    storey_forces: dict[int, Resultant] = {}
    for level in reversed(plan):
        floor, above = floors[level], plan.get(level + 1, [])
        stacked = {part.wall.name: part.key for part in above if part.on_wall}
        on_beams = [part for part in above if not part.on_wall]
        storey_forces[level] = Resultant.total(forces[level - 1 :])
        if isinstance(floor, RigidFloor):
            level_shears = floor.spread(storey_forces[level])
        else:
            own = floor.spread(Resultant.total([forces[level - 1], _gathered(on_beams, shears)]))
            level_shears = [
                shear + (shears[stacked[part.wall.name]] if part.wall.name in stacked else 0.0)
                for part, shear in zip(plan[level], own, strict=True)
            ]
        handed_down = floor.spread(_gathered(on_beams, moments))
        for part, shear, handed in zip(plan[level], level_shears, handed_down, strict=True):
            top_knm = handed + (moments[stacked[part.wall.name]] if part.wall.name in stacked else 0.0)
            shears[part.key] = shear
            moments[part.key] = top_knm + shear * float(part.height_mm) / 1e3
    return Response(shears, moments, storey_forces)


def _gathered(parts: Sequence[Part], values: Mapping[Key, float]) -> Resultant:
    return Resultant.total(
        Resultant.of(values[part.key], part.wall.angle_deg, part.wall.x_mm, part.wall.y_mm) for part in parts
    )
