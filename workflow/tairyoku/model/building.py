"""The model that every building stage uses."""

from collections.abc import Iterator
from functools import cached_property

import shapely

from tairyoku.codes.clt_routes import ROUTE_1_C0
from tairyoku.model.beams import PlacedBeam, Rest, beam_rests, beam_under, span_at, static_shares
from tairyoku.model.columns import Post, face_widths_mm, resolve_posts
from tairyoku.model.foundation import GroundBeam
from tairyoku.model.geometry import REACH_MM, Line, Shape, areal, edges_of, polygons
from tairyoku.model.levels import LevelPlan, Zone
from tairyoku.model.lintels import Gap, PlacedLintel, clt_gaps, place_lintels
from tairyoku.model.outer_wall import enclosure
from tairyoku.model.purlins import Purlin, lay_purlins, purlin_rests
from tairyoku.model.supports import Supports, Upright
from tairyoku.model.void_edges import VoidEdge, void_edges
from tairyoku.model.walls import CltPier, FramePier, Pier, WallLine, resolve_piers, wall_lines
from tairyoku.project.base import Point
from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltDuctility
from tairyoku.project.grid import place_name
from tairyoku.working.traced import traced


class BuildingModel:
    """Each part is resolved on first use, so a stage needs only the config keys of the parts that it reads.

    What is "by level" is keyed by the level's number, from 1, and has every level.
    """

    def __init__(self, config: Building) -> None:
        self.config = config

    @cached_property
    def levels(self) -> list[LevelPlan]:
        return [LevelPlan(self.config.levels, number) for number in range(1, len(self.config.levels) + 1)]

    def level(self, number: int) -> LevelPlan:
        return self.levels[number - 1]

    def place(self, *points: Point) -> str:
        """Returns a point, or the ends of a stretch, by the grid."""
        return "–".join(dict.fromkeys(place_name(self.config.grid, point) for point in points))

    @property
    def storey_count(self) -> int:
        return self.levels[-1].storey

    @property
    def eaves_mm(self) -> float:
        """From the ground to the top of the highest level."""
        return self.config.base_height_mm + self.levels[-1].top_mm

    @property
    def height_mm(self) -> float:
        """From the ground to the ridge."""
        return self.eaves_mm + self.levels[-1].roof_rise_mm

    @property
    def is_route_3(self) -> bool:
        """Whether its Qu is set against Qun: it has CLT walls, or the config asks for a Ds."""
        return bool(self.clt_walls) or not isinstance(self.config.mechanism.ductility, CltDuctility)

    @property
    def clt_route(self) -> int:
        """The route of 告示611 that gives the verdict."""
        return int(self.config.route) if self.config.route in (1, 2) else 3

    @property
    def first_stage_c0(self) -> float:
        """Before any seismic grade."""
        c0 = self.config.seismic.first_stage_c0
        return max(c0, ROUTE_1_C0) if self.clt_route == 1 else c0

    @property
    def is_prescriptive(self) -> bool:
        """Whether the prescriptive rules (仕様規定) are its whole route."""
        return self.config.route == "prescriptive"

    @property
    def is_post_and_beam(self) -> bool:
        """Whether it has braced or sheathed walls and no others."""
        return bool(self.frame_piers) and not self.clt_walls

    @cached_property
    def piers(self) -> list[Pier]:
        """By name, each wall from the bottom up."""
        return list(resolve_piers(self.config.walls, self.config.wall_types, self.levels))

    @cached_property
    def piers_on(self) -> dict[int, list[Pier]]:
        """By level and name."""
        return {one.number: [pier for pier in self.piers if pier.level == one.number] for one in self.levels}

    @cached_property
    def clt_walls(self) -> dict[str, list[CltPier]]:
        """By name, each from the bottom up."""
        walls: dict[str, list[CltPier]] = {}
        for pier in self.piers:
            if isinstance(pier, CltPier):
                walls.setdefault(pier.name, []).append(pier)
        return walls

    @cached_property
    def clt_piers(self) -> list[CltPier]:
        return [pier for piers in self.clt_walls.values() for pier in piers]

    @cached_property
    def raised_piers(self) -> list[CltPier]:
        """The lowest pier of each CLT wall that starts above level 1."""
        return [piers[0] for piers in self.clt_walls.values() if piers[0].level > 1]

    @cached_property
    def frame_piers(self) -> list[FramePier]:
        """In the order of their levels and names."""
        return [pier for piers in self.piers_on.values() for pier in piers if isinstance(pier, FramePier)]

    @cached_property
    def wall_lines(self) -> dict[int, list[WallLine]]:
        """By level."""
        return {number: wall_lines(piers) for number, piers in self.piers_on.items()}

    @cached_property
    def gaps(self) -> list[Gap]:
        """Between CLT piers in one line."""
        return list(clt_gaps(self.wall_lines))

    @cached_property
    def lintels(self) -> list[PlacedLintel]:
        """With the spandrels, by level and name."""
        rows = self.config.lintels
        return list(place_lintels(rows, self.config.lintel_types, self.gaps)) if rows else []

    @cached_property
    def posts_on(self) -> dict[int, list[Post]]:
        """By level and name."""
        return {
            level.number: list(
                resolve_posts(
                    [row for row in self.config.columns if level.number in row.levels],
                    [pier for pier in self.frame_piers if pier.level == level.number],
                    level,
                )
            )
            for level in self.levels
        }

    @cached_property
    def posts(self) -> list[Post]:
        return [post for posts in self.posts_on.values() for post in posts]

    def free_length_mm(self, post: Post) -> float:
        """Returns the height between the floors or beams that hold a column sideways. A tier's joint does not."""

        def runs_past(number: int) -> bool:
            if not 1 <= number < len(self.levels):
                return False
            level, pair = self.level(number), (self.posts_on[number], self.posts_on[number + 1])
            shapes = [zone.shape for zone in level.zones]
            if edges := [edge for edge in self.void_edges[number] if edge.line.meets(post.point)]:
                return any(one.name == post.name for edge in edges for one in edge.posts)
            is_held = level.has_floor and (
                not level.row.outline_mm
                or any(shapely.dwithin(shapes, shapely.Point(post.point), REACH_MM))
                or any(beam.line.meets(post.point) for beam in self.beams_on[number])
            )
            return not is_held and all(any(one.line.meets(post.point) for one in posts) for posts in pair)

        low = high = post.level
        while runs_past(low - 1):
            low -= 1
        while runs_past(high):
            high += 1
        return sum(level.height_mm for level in self.levels[low - 1 : high])

    @cached_property
    def face_widths_mm(self) -> dict[Post, float]:
        """For each column in the outer wall, the width of wall whose wind it takes."""
        widths: dict[Post, float] = {}
        for number, posts in self.posts_on.items():
            panels = [pier.line for pier in self.piers_on[number] if isinstance(pier, CltPier)]
            widths |= face_widths_mm(self.outer_wall(number), posts, panels) if posts else {}
        for edge in (edge for edges in self.void_edges.values() for edge in edges):
            for through, width_mm in edge.widths_mm():
                widths |= {
                    post: max(own, width_mm) for post, own in widths.items() if post.row is through.row
                }
        return widths

    @cached_property
    def void_edges(self) -> dict[int, list[VoidEdge]]:
        """By level. A CLT wall answers for the wind on its own face."""
        found: dict[int, list[VoidEdge]] = {level.number: [] for level in self.levels}
        for level in self.levels[:-1]:
            number = level.number
            if self.posts_on[number] or self.posts_on[number + 1]:
                edges = void_edges(
                    level, self.enclosures[number + 1], self.beams_on[number], self.posts_on[number]
                )
                panels = [pier.line for pier in self.piers_on[number] if isinstance(pier, CltPier)]
                found[number] = [
                    edge
                    for edge in edges
                    if not any(one.meets(edge.line.start) and one.meets(edge.line.end) for one in panels)
                ]
        return found

    @cached_property
    def uprights_on(self) -> dict[int, list[Upright]]:
        """What carries weight, by level and name. Where a level has columns, its frame walls carry none."""
        found: dict[int, list[Upright]] = {}
        for number, posts in self.posts_on.items():
            piers = [pier for pier in self.piers_on[number] if not posts or isinstance(pier, CltPier)]
            found[number] = sorted([*piers, *posts], key=lambda one: one.name)
        return found

    def stands_on_beam(self, pier: Pier) -> bool:
        """Whether an end of a wall lacks a wall or column under it, on any level below."""
        return not all(
            any(one.line.meets(end) for one in self.uprights_on[number])
            for number in range(1, pier.level)
            for end in pier.couple_points
        )

    @cached_property
    def supports(self) -> dict[int, Supports]:
        """Of each level that has a wall or column."""
        return {number: Supports(uprights) for number, uprights in self.uprights_on.items() if uprights}

    @cached_property
    def enclosures(self) -> dict[int, Shape]:
        """The area within each level's outer wall."""
        return {
            level.number: enclosure(
                level,
                [pier.line for pier in self.piers_on[level.number]]
                + [post.line for post in self.posts_on[level.number]],
                below,
            )
            for below, level in zip([None, *self.levels], self.levels, strict=False)
        }

    def floor_within(self, number: int) -> Shape:
        """Returns the floor that a level stands on, within its outer wall and less the voids."""
        voids = self.level(number - 1).voids if number > 1 else shapely.Polygon()
        whole = self.enclosures[number]
        return whole if voids.is_empty else areal(whole.difference(voids), clean=True)

    def outer_wall(self, number: int) -> list[Line]:
        return edges_of(self.enclosures[number])

    @cached_property
    def zones_on(self) -> dict[int, list[Zone]]:
        """By level: its floor and roof zones, then its eaves."""
        found = {}
        for level in self.levels:
            roofs = shapely.union_all([zone.shape for zone in level.zones if zone.kind == "roof"])
            eaves = shapely.MultiPolygon(polygons(roofs.difference(self.enclosures[level.number])))
            area_m2 = traced(eaves.area / 1e6, level.row.outline_mm)
            found[level.number] = level.zones + [Zone("eaves", level.number, eaves, area_m2, None)] * bool(
                area_m2
            )
        return found

    def is_over_upright(self, number: int, point: Point) -> bool:
        return any(one.line.meets(point) for one in self.uprights_on[number])

    @cached_property
    def on_beams(self) -> dict[Post, PlacedBeam]:
        """The columns that have no wall or column under them, but a beam."""
        return {
            post: beam
            for post in self.posts
            if post.level > 1
            and not self.is_over_upright(post.level - 1, post.point)
            and (beam := beam_under(post.point, self.beam_rests[post.level - 1]))
        }

    def landings(self, level: int, point: Point) -> list[tuple[float, Point]]:
        """Returns the shares and places in which a load at the foot of a level reaches the foundation.

        It follows the beams that are given, and goes straight down elsewhere.
        """
        if level == 1:
            return [(1.0, point)]
        supports = self.beam_rests[level - 1]
        beam = None if self.is_over_upright(level - 1, point) else beam_under(point, supports)
        steps = (
            [(share, at) for share, _, at in static_shares(beam, point, supports)] if beam else [(1.0, point)]
        )
        return [(share * part, end) for share, at in steps for part, end in self.landings(level - 1, at)]

    def beams_under(self, level: int, point: Point) -> Iterator[PlacedBeam]:
        """Yields the beams that a load at the foot of a level bends on its way down."""

        def through(beam: PlacedBeam, point: Point) -> Iterator[PlacedBeam]:
            at_mm = beam.line.nearest_mm(point)
            over = [rest for rest in supports[beam] if abs(rest.at_mm - at_mm) < 1]
            if not over:
                yield beam
            for rest in over or span_at(at_mm, supports[beam]):
                place = beam.line.point(rest.at_mm)
                if isinstance(rest.bearer, PlacedBeam):
                    yield from through(rest.bearer, place)
                else:
                    yield from self.beams_under(level - 1, place)

        if level > 1:
            supports = self.beam_rests[level - 1]
            beam = None if self.is_over_upright(level - 1, point) else beam_under(point, supports)
            yield from through(beam, point) if beam else self.beams_under(level - 1, point)

    @cached_property
    def posts_above(self) -> dict[Post, list[tuple[float, Post]]]:
        """For each column, those on the level above whose lateral forces it takes, with its share."""
        above: dict[Post, list[tuple[float, Post]]] = {post: [] for post in self.posts}
        for number, posts in self.posts_on.items():
            if posts and self.posts_on.get(number + 1):
                below, supports = {post.name: post for post in posts}, Supports(posts)
                for upper in self.posts_on[number + 1]:
                    shares = self._past_clt(upper)
                    if shares is None:
                        shares = supports.shares(upper.point)
                    for name, share in shares.items():
                        above[below[name]].append((abs(share), upper))
        return above

    def _past_clt(self, post: Post) -> dict[str, float] | None:
        """Returns the columns' shares of one that stands on a beam or on CLT walls alone, which take the rest."""
        shares: dict[str, float] = {}
        if beam := self.on_beams.get(post):
            for share, bearer, _ in static_shares(beam, post.point, self.beam_rests[post.level - 1]):
                if isinstance(bearer, Post):
                    shares[bearer.name] = shares.get(bearer.name, 0.0) + share
            return shares
        under = [one for one in self.uprights_on[post.level - 1] if one.line.meets(post.point)]
        return shares if under and all(isinstance(one, CltPier) for one in under) else None

    @cached_property
    def beams_on(self) -> dict[int, list[PlacedBeam]]:
        """By level, in the order of the config."""
        rows = self.config.members.beams if self.config.members else []
        return {
            one.number: [PlacedBeam.of(row) for row in rows if row.level == one.number] for one in self.levels
        }

    @cached_property
    def beam_rests(self) -> dict[int, dict[PlacedBeam, list[Rest]]]:
        """By level, each beam after those that rest on it."""
        return {
            number: beam_rests(beams, self.uprights_on[number], self.place)
            for number, beams in self.beams_on.items()
        }

    @cached_property
    def purlin_rests(self) -> dict[int, dict[Purlin, list[Rest]]]:
        """Of each level that has `roof_framing`: each purlin after those that rest on it."""
        return {
            row.level: purlin_rests(
                row,
                lay_purlins(row, self.level(row.level)),
                [*self.uprights_on[row.level], *self.beams_on[row.level]],
                self.place,
            )
            for row in (self.config.members.roof_framing if self.config.members else ())
        }

    @cached_property
    def ground_beams(self) -> list[GroundBeam]:
        foundation = self.config.foundation
        return [GroundBeam(row, foundation.types[row.type]) for row in foundation.beams] if foundation else []
