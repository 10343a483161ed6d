"""Where an outer wall passes a void, so that no floor holds it against the wind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely

from tairyoku.model.beams import PlacedBeam
from tairyoku.model.columns import Post
from tairyoku.model.geometry import REACH_MM, Line, Shape, edges_of
from tairyoku.model.levels import LevelPlan

# A narrower strip of floor between a void and the wall holds nothing.
_LEAST_FLOOR_MM = 300.0
# The sine of the least angle at which a beam acts as a strut to the wall.
_LEAST_SINE = 0.5


@dataclass(frozen=True)
class VoidEdge:
    """A stretch of outer wall between two places that the floor, a corner or a beam from the floor holds."""

    line: Line
    posts: Sequence[Post]
    """The through columns within it, in order. They cut its beam, and so have to hold it."""

    @property
    def spans(self) -> list[Line]:
        """Those of its wind beams (耐風梁)."""
        places = [0.0, *(self.line.nearest_mm(post.point) for post in self.posts), self.line.length_mm]
        return [Line(self.line.point(start), self.line.point(end)) for start, end in pairwise(places)]

    def widths_mm(self) -> Iterator[tuple[Post, float]]:
        """Yields the width of wall whose wind each through column takes."""
        for post, (left, right) in zip(self.posts, pairwise(self.spans), strict=True):
            yield post, (left.length_mm + right.length_mm) / 2


def void_edges(
    level: LevelPlan, enclosed: Shape, beams: Sequence[PlacedBeam], posts: Sequence[Post]
) -> Iterator[VoidEdge]:
    """`enclosed` is the area within the outer wall of the level above."""
    if level.voids.is_empty or not level.has_floor:
        return
    half = _LEAST_FLOOR_MM / 2
    floor = level.outline.difference(level.voids).buffer(-half, join_style="mitre")
    floor = floor.buffer(half + REACH_MM, join_style="mitre")
    bare = level.voids.buffer(_LEAST_FLOOR_MM + REACH_MM, join_style="mitre").difference(floor)
    ties = [beam.line for beam in beams if floor.intersects(_drawn(beam.line))]
    for face in edges_of(enclosed.simplify(1.0)):
        for part in shapely.get_parts(shapely.line_merge(_drawn(face).intersection(bare))):
            first, last = sorted(face.nearest_mm(part.coords[index]) for index in (0, -1))
            start, end = max(first - REACH_MM, 0.0), min(last + REACH_MM, face.length_mm)
            held = sorted({at for at in _crossings(face, ties) if start + REACH_MM < at < end - REACH_MM})
            for left, right in pairwise([start, *held, end]):
                if right - left > _LEAST_FLOOR_MM:
                    line = Line(face.point(left), face.point(right))
                    yield VoidEdge(line, _through(line, posts))


def _drawn(line: Line) -> Shape:
    return shapely.LineString([line.start, line.end])


def _crossings(face: Line, ties: Sequence[Line]) -> Iterator[float]:
    for tie in ties:
        (s0, t0), (s1, t1) = face.local(tie.start), face.local(tie.end)
        if abs(t1 - t0) >= _LEAST_SINE * tie.length_mm and tie.meets(
            face.point(at_mm := s0 + (s1 - s0) * t0 / (t0 - t1))
        ):
            yield at_mm


def _through(line: Line, posts: Sequence[Post]) -> list[Post]:
    within = (
        post
        for post in posts
        if not post.has_head
        and line.meets(post.point)
        and 2 * REACH_MM < line.nearest_mm(post.point) < line.length_mm - 2 * REACH_MM
    )
    return sorted(within, key=lambda post: line.nearest_mm(post.point))
