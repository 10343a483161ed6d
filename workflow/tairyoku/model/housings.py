"""Where the beams of a post-and-beam house are cut into by other beams, columns and struts."""

from collections import defaultdict
from dataclasses import dataclass

from tairyoku.codes.housings import stiffness_left
from tairyoku.model.beams import PlacedBeam, Rest
from tairyoku.model.building import BuildingModel
from tairyoku.model.columns import Post
from tairyoku.model.geometry import REACH_MM


@dataclass(frozen=True)
class Housing:
    """The cuts at one place along a beam."""

    at_mm: float
    sides: int
    mortises: int
    """1 where a column or strut stands there."""


def housing_mm(model: BuildingModel) -> float:
    """Returns how far a housing goes in; 0 where beams lie on each other, as in any other kind of building."""
    members = model.config.members
    return members.bearing.housing_mm if members and model.is_post_and_beam else 0.0


def is_through(rest: Rest) -> bool:
    """Whether a beam meets the side of a through column there."""
    return isinstance(rest.bearer, Post) and not rest.bearer.has_head


def housings(model: BuildingModel, beam: PlacedBeam) -> list[Housing]:
    if not housing_mm(model):
        return []
    line, level = beam.line, beam.row.level
    cuts = [
        (
            line.nearest_mm(other.line.point(rest.at_mm)),
            "left" if line.local(other.line.at(0.5))[1] > 0 else "right",
        )
        for other, rests in model.beam_rests[level].items()
        for rest in rests
        if rest.bearer is beam and rest.at_mm in (0.0, other.line.length_mm)
    ]
    standing = [post.point for post in model.on_beams if post.level == level + 1]
    standing += [
        purlin.line.point(rest.at_mm)
        for purlin, rests in model.purlin_rests.get(level, {}).items()
        for rest in rests
        if isinstance(rest.bearer, PlacedBeam)
    ]
    cuts += [(line.nearest_mm(point), "top") for point in standing if line.meets(point)]
    places: dict[float, set[str]] = defaultdict(set)
    for at_mm, face in sorted(cuts):
        places[next((one for one in places if at_mm - one <= 2 * REACH_MM), at_mm)].add(face)
    return [Housing(at_mm, len(faces - {"top"}), len(faces & {"top"})) for at_mm, faces in places.items()]


def softest(found: list[Housing]) -> Housing | None:
    """Returns the housing that sets the whole beam's stiffness. A mortise alone takes next to none of it."""
    housed = (one for one in found if one.sides)
    return min(housed, key=lambda one: stiffness_left(one.sides, one.mortises), default=None)
