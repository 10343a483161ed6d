"""The building's elements as faces in space."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.geometry import Line
from tairyoku.report.views.parts import Part, Parts, Role

Vertex = tuple[float, float, float]

_BRACE_MM = 130.0


@dataclass(frozen=True)
class Solid:
    element: ElementId
    role: Role
    faces: Sequence[Sequence[Vertex]]
    """In mm, each anticlockwise as seen from outside."""


def solids(model: BuildingModel) -> Iterator[Solid]:
    return solids_of(list(Parts(model, {})))


def solids_of(parts: Sequence[Part]) -> Iterator[Solid]:
    for part in parts:
        for piece in braces_of(part) or [part]:
            yield Solid(part.element, part.role, _faces(piece))


def braces_of(wall: Part) -> list[Part]:
    high, low = wall.tops_mm[0], wall.foot_mm + _BRACE_MM
    tops = {"start": (high, low), "end": (low, high)}
    return [replace(wall, tops_mm=tops[end], depth_mm=_BRACE_MM, braces=()) for end in wall.braces]


def _faces(part: Part) -> list[list[Vertex]]:
    line, half = part.line, part.width_mm / 2
    # A column is as long as it is wide, and a foundation beam closes its corner.
    beyond = half if not line.length_mm or part.role == "foundation" else 0.0
    line = Line(line.point(-beyond), line.point(line.length_mm + beyond))
    ends = ((0, -half), (1, -half), (1, half), (0, half))
    top = [(*line.point(end * line.length_mm, side), float(part.tops_mm[end])) for end, side in ends]
    foot = [(x, y, z - float(part.depth_mm)) for x, y, z in top]
    return [top, foot[::-1], *([foot[n - 1], foot[n], top[n], top[n - 1]] for n in range(4))]
