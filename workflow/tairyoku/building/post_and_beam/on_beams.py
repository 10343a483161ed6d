"""How far the beams under a wall let it rock, by virtual work."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tairyoku.codes.housings import stiffness_left
from tairyoku.codes.timber_grades import timber
from tairyoku.model.beams import PlacedBeam
from tairyoku.model.building import BuildingModel
from tairyoku.model.housings import housings, softest
from tairyoku.model.walls import FramePier
from tairyoku.project.base import Point
from tairyoku.project.member_parts import TimberSection
from tairyoku.project.members import Members
from tairyoku.working.traced import traced

_Loads = list[tuple[float, float]]
"""Downward forces by their place along a beam."""


def beam_flexibility_mm_per_kn(model: BuildingModel, pier: FramePier) -> float | None:
    """Returns how far a wall's ends move apart vertically under a pair of opposite unit forces.

    The forces are followed through every beam down to the foundation. None where one meets no timber beam.
    """
    members, total = model.config.members, 0.0
    forces: list[tuple[Point, float]] = list(zip(pier.couple_points, (1.0, -1.0), strict=True))
    for level in range(pier.level - 1, 0, -1):
        supports = model.beam_rests[level]
        on_beams: dict[PlacedBeam, _Loads] = defaultdict(list)
        arriving, forces = forces, []
        for point, force in arriving:
            if any(one.line.meets(point) for one in model.uprights_on[level]):
                forces.append((point, force))
            elif under := next((beam for beam in supports if beam.line.meets(point)), None):
                on_beams[under].append((under.line.nearest_mm(point), force))
            else:
                return None
        for beam, rests in supports.items():
            if not (loads := on_beams[beam]):
                continue
            if not members or not (rigidity := min(_rigidity_knmm2(members, one) for one in beam.sections)):
                return None
            if housing := softest(housings(model, beam)):
                rigidity *= stiffness_left(housing.sides, housing.mortises)
            reactions = list(_reactions([rest.at_mm for rest in rests], loads))
            total += (
                _squared_moment([*loads, *((rests[i].at_mm, -force) for i, force in reactions)]) / rigidity
            )
            for index, force in reactions:
                bearer, point = rests[index].bearer, beam.line.point(rests[index].at_mm)
                if isinstance(bearer, PlacedBeam):
                    on_beams[bearer].append((bearer.line.nearest_mm(point), force))
                else:
                    forces.append((point, force))
    return traced(total, pier.row)


def _rigidity_knmm2(members: Members, name: str) -> float:
    section = members.sections[name]
    if not isinstance(section, TimberSection):
        return 0.0
    declared = members.grades.get(section.grade)
    modulus = declared.e_n_per_mm2 if declared else timber(section.grade, section.species).e
    return modulus / 1e3 * section.width_mm * section.depth_mm**3 / 12


def _reactions(supports_mm: Sequence[float], loads: _Loads) -> Iterator[tuple[int, float]]:
    """Yields each load's two reactions by the support's index. Spans are simple, and the end ones may overhang."""
    last = len(supports_mm) - 1
    for place, force in loads:
        right = next((index for index in range(1, last) if place <= supports_mm[index]), last)
        fraction = (place - supports_mm[right - 1]) / (supports_mm[right] - supports_mm[right - 1])
        yield from ((right - 1, force * (1 - fraction)), (right, force * fraction))


def _squared_moment(forces: _Loads) -> float:
    """The integral of M² along a beam whose forces balance."""
    places = sorted({place for place, _ in forces})
    moments = [(at, sum(force * (at - place) for place, force in forces if place < at)) for at in places]
    return sum((x1 - x0) * (m0**2 + m0 * m1 + m1**2) / 3 for (x0, m0), (x1, m1) in pairwise(moments))
