"""Piers, lintels and shear walls as parts. Stacks that lintels join make one frame; any other wall is a frame alone."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tairyoku.mechanics.pushover.model import Event, EventKind, Floats, Joint, SpringLaw, Stack, StackElement
from tairyoku.mechanics.wall_frames.gauges import Gauges
from tairyoku.mechanics.wall_frames.model import Coupler, Press, Walls, elastic
from tairyoku.mechanics.wall_frames.parts import (
    ALONG,
    GROUND,
    TURN,
    UP,
    Bed,
    Parts,
    Point,
    Spring,
    Terms,
    beam,
    combined,
)
from tairyoku.mechanics.wall_frames.seats import Frame, foot_floor, leaning_together, seat_part

# The turn of an end at which it is at its cracking moment: next to nothing beside the beam's own.
_CRACKING_MRAD = 0.02

FloorMoves = Callable[[float, float, float], Floats]
"""For a point in plan and an angle: how far the ground and each floor move that way, per freedom."""


@dataclass(frozen=True)
class PierParts:
    """One panel of a stack."""

    sense: float
    """1 where the wall's own angle is the frame's, and −1 where it is the opposite."""
    x_mm: float
    foot: int
    """The body at its foot: that of its joint, or what it runs on from."""
    segments: list[tuple[int, float, float]]
    """From the foot up: the part, and the heights between which it runs. Each ends at a lintel or at the head."""
    below: tuple[int, Point]
    """The body that it stands on, and the point under its centre."""
    tie_downs_mm: tuple[float, ...]
    """From its centre along the frame."""

    @property
    def head(self) -> tuple[int, Point]:
        return self.segments[-1][0], (self.x_mm, self.segments[-1][2])


@dataclass(frozen=True)
class CouplerParts:
    beam: int
    joints: tuple[int, int]
    ends: tuple[Point, Point]
    """In order along the frame, as its joints are."""
    piers: tuple[tuple[int, int], ...]
    """The stack and the panel at each end."""


class Layout:
    def __init__(self, walls: Walls, floor_moves: FloorMoves, drift_limit_rad: float) -> None:
        self.walls, self.parts, self._drift_limit_rad = walls, Parts(), drift_limit_rad
        self.yields, self.deformation_limits, self.strengths, self.connectors = (Gauges() for _ in range(4))
        self.piers: dict[tuple[int, int], PierParts] = {}
        """By stack and panel."""
        self.couplers: dict[int, CouplerParts] = {}
        self.links: dict[int, list[int]] = defaultdict(list)
        """By coupler: the parts that stand for the floor over it."""
        self.shear_walls: dict[int, tuple[int, Terms]] = {}
        """The part of each, and its drift."""
        carried = defaultdict(list)
        for number, wall in enumerate(walls.shear_walls):
            carried[wall.presses[0].stack if wall.presses else GROUND].append(number)
        for frames in leaning_together(walls, frames_of(walls)):
            self._frames(frames, floor_moves)
            for number in (one for stacks, _ in frames for stack in stacks for one in carried[stack]):
                self._shear_wall(number, floor_moves)
        for number in carried[GROUND]:
            self.parts.start_frame()
            self._shear_wall(number, floor_moves)

    def foot_forces(self, wall: int, panel: int) -> tuple[Terms, Terms]:
        """The shear and the moment; nothing for a panel that the stack does not have."""
        if pier := self.piers.get((wall, panel)):
            part, foot_mm, _ = pier.segments[0]
            return {3 * part + ALONG: 1.0}, self.parts.moment(part, (pier.x_mm, foot_mm))
        return {}, {}

    def _frames(self, frames: Sequence[Frame], floor_moves: FloorMoves) -> None:
        """Lays out frames that stand on each other, each stack after those that carry it."""
        self.parts.start_frame()
        beside = defaultdict(list)
        for coupler in (self.walls.couplers[number] for _, couplers in frames for number in couplers):
            for wall in coupler.walls:
                beside[wall].append(coupler)
        lines = {wall: stacks for stacks, _ in frames for wall in stacks}
        for wall in sorted(lines, key=lambda wall: foot_floor(self.walls.stacks[wall])):
            for index in range(len(self.walls.stacks[wall].panels)):
                self.piers[wall, index] = self._pier(wall, index, lines[wall], beside[wall])
        for stacks, couplers in frames:
            self._frame(stacks, couplers, floor_moves)

    def _frame(self, stacks: Sequence[int], couplers: Sequence[int], floor_moves: FloorMoves) -> None:
        axis = self.walls.stacks[stacks[0]]
        bodies: dict[tuple[int, float], tuple[int, float]] = {}
        heads: dict[int, list[tuple[PierParts, float, int]]] = defaultdict(list)
        for wall in stacks:
            for index, panel in enumerate(self.walls.stacks[wall].panels):
                pier = self.piers[wall, index]
                bodies |= {(wall, top): (part, pier.x_mm) for part, _, top in pier.segments}
                heads[panel.floor].append((pier, panel.shear_rigidity_kn, wall))
        # By pair of stacks, from the lowest up: the joints that close a loop between them.
        closed: dict[frozenset[int], list[int]] = defaultdict(list)
        for number in sorted(couplers, key=lambda number: self.walls.couplers[number].centre_mm):
            coupler = self.walls.couplers[number]
            under = closed[frozenset(coupler.walls)]
            piers = [bodies[wall, coupler.centre_mm] for wall in coupler.walls]
            self._coupler(number, coupler, piers, under[-1] if under else None)
            under.append(self.couplers[number].joints[1])
        moves = floor_moves(axis.x_mm, axis.y_mm, axis.angle_deg)
        moves = moves - moves[min(foot_floor(self.walls.stacks[wall]) for wall in stacks)]
        for floor, held in sorted(heads.items()):
            # The floor's force is shared as the piers' sections are; the links between them carry the rest.
            total = sum(share for _, share, _ in held)
            self.parts.grip(moves[floor], [(*pier.head, share / total) for pier, share, _ in held])
            over = [number for number in couplers if self.walls.couplers[number].floor == floor]
            for (first, _, one), (second, _, other) in pairwise(sorted(held, key=lambda head: head[0].x_mm)):
                top_mm = first.head[1][1]
                under = [
                    part for part in closed[frozenset((one, other))] if self.parts.points[part][1] < top_mm
                ]
                self._link(first, second, over, under[-1] if under else None)

    def _seat(self, stack: Stack, line: Sequence[int], x_mm: float, sense: float) -> tuple[int, Point]:
        """Returns what a stack stands on. Its floor moves as the piers of its own frame that it holds, if any."""
        if (seat := stack.seat) is None:
            return GROUND, (x_mm, 0.0)
        held = [
            (panel.shear_rigidity_kn, self.parts.motion(*self.piers[wall, index].head, ALONG))
            for wall in line
            for index, panel in enumerate(self.walls.stacks[wall].panels)
            if panel.floor == seat.floor
        ]
        along = combined((share / sum(one for one, _ in held), terms) for share, terms in held)
        under = []
        for landing in seat.landings:
            pier = self.piers[landing.stack, landing.panel]
            body, (centre_mm, top_mm) = pier.head
            under.append((body, (centre_mm + pier.sense * landing.offset_mm, top_mm)))
            # That weight arrives at its own place, and not at the pier's centre.
            self.parts.weigh(*pier.head, -stack.panels[0].axial_kn * sum(landing.shares) / 2)
        return seat_part(self.parts, seat, x_mm, sense, along, under), (x_mm, seat.height_mm)

    def _pier(self, wall: int, index: int, line: Sequence[int], beside: Sequence[Coupler]) -> PierParts:
        axis = self.walls.stacks[line[0]]
        stack, parts, place = self.walls.stacks[wall], self.parts, Event("crushing", wall, index)
        panel, angle = stack.panels[index], math.radians(axis.angle_deg)
        sense = math.copysign(1, math.cos(math.radians(stack.angle_deg) - angle))
        x_mm = _centre_mm(stack, panel.floor, axis)
        untied = {
            math.copysign(1, _centre_mm(self.walls.stacks[other], panel.floor, axis) - x_mm)
            for one in beside
            if one.floor == panel.floor and one.one_piece and not one.one_piece.tied_beside
            for other in one.walls
            if other != wall
        }
        arm_mm = panel.joint.length_mm / 2 - panel.joint.edge_mm if panel.joint else 0.0
        tie_downs_mm = tuple(side * arm_mm for side in (1, -1) if panel.joint and side not in untied)
        cuts_mm = sorted({one.centre_mm for one in beside})
        below = self.piers[wall, index - 1].head if index else self._seat(stack, line, x_mm, sense)
        body, foot_mm = below[0], below[1][1]
        if panel.joint or panel.connector:
            body = parts.carry(body, (x_mm, foot_mm))
            self._slip(place, 3 * body + ALONG, panel.connector, "connector_yield", "connector_limit")
            if panel.joint:
                self._foot(place, body, panel.joint, tie_downs_mm)
        foot, top_mm, segments = body, foot_mm + panel.height_mm, []
        rigidities = panel.axial_rigidity_kn, panel.bending_knmm2, panel.shear_rigidity_kn
        for low, high in pairwise([foot_mm, *(cut for cut in cuts_mm if foot_mm < cut < top_mm), top_mm]):
            body = parts.carry(body, (x_mm, (low + high) / 2), beam(high - low, *rigidities, UP))
            segments.append((body, low, high))
            self._panel_strengths(place, body, panel, [(x_mm, low), (x_mm, high)])
        self._connector_strength(place, 3 * segments[0][0] + ALONG, panel, "connector_limit")
        pier = PierParts(sense, x_mm, foot, segments, below, tie_downs_mm)
        above_kn = stack.panels[index + 1].axial_kn if index + 1 < len(stack.panels) else 0.0
        parts.weigh(*pier.head, panel.axial_kn - above_kn)
        if panel.head_knmm:
            # A couple of two weights 1 m apart.
            for side in (1, -1):
                parts.weigh(body, (x_mm + side * 500, top_mm), side * sense * panel.head_knmm / 1e3)
        drift = combined([(1, parts.motion(*pier.head, ALONG)), (-1, parts.motion(*below, ALONG))])
        self.deformation_limits.add(place, "drift_limit", drift, self._drift_limit_rad * panel.height_mm)
        return pier

    def _foot(self, place: Event, part: int, joint: Joint, tie_downs_mm: Sequence[float]) -> None:
        bed = Bed(part, UP, joint.length_mm, joint.bed_kn_per_mm2, joint.crushing_kn_per_mm)
        self._bed(place, bed, "crushing")
        for arm_mm in tie_downs_mm:
            stretch = {3 * part + UP: 1.0, 3 * part + TURN: arm_mm / 1e3}
            self._spring(place, Spring(stretch, joint.tie_down, True), "tie_down_yield", "tie_down_limit")

    def _panel_strengths(self, place: Event, part: int, panel: StackElement, ends: Sequence[Point]) -> None:
        self.strengths.add(place, "panel_shear", {3 * part + ALONG: 1.0}, panel.shear_strength_kn)
        unloaded_knmm = panel.bending_strength_knmm / (1 - panel.axial_kn / panel.squash_kn)
        self._bending(place, "panel_bending", 3 * part + UP, ends, unloaded_knmm, panel.squash_kn)

    def _bending(
        self, place: Event, kind: EventKind, axial: int, ends: Sequence[Point], knmm: float, squash_kn: float
    ) -> None:
        for end in ends if math.isfinite(knmm) else ():
            for sense in (1, -1):
                shares = (1e3 / knmm, self.parts.moment(axial // 3, end)), (sense / squash_kn, {axial: 1.0})
                self.strengths.add(place, kind, combined(shares), 1.0)

    def _coupler(
        self, number: int, coupler: Coupler, piers: Sequence[tuple[int, float]], back: int | None
    ) -> None:
        parts, place = self.parts, self._place(number)
        (first, start_mm, first_edge), (second, end_mm, second_edge) = sorted(
            ((body, x_mm, edge) for (body, x_mm), edge in zip(piers, coupler.edges_mm, strict=True)),
            key=lambda pier: pier[1],
        )
        ends = start, end = (
            (start_mm + first_edge, coupler.centre_mm),
            (end_mm - second_edge, coupler.centre_mm),
        )
        rigidities = coupler.axial_rigidity_kn, coupler.bending_knmm2, coupler.shear_rigidity_kn
        near = parts.carry(first, start)
        middle = parts.carry(
            near, ((start[0] + end[0]) / 2, start[1]), beam(end[0] - start[0], *rigidities, ALONG)
        )
        joints = near, parts.close(middle, second, end, back)
        for part in joints:
            self._coupler_end(place, part, coupler)
        if not coupler.one_piece:
            self._connector_strength(place, 3 * middle + UP, coupler, "lintel_connector_limit")
        self.strengths.add(place, "lintel_shear", {3 * middle + UP: 1.0}, coupler.shear_strength_kn)
        self._bending(
            place,
            "lintel_bending",
            3 * middle + ALONG,
            ends,
            coupler.bending_strength_knmm,
            coupler.squash_kn,
        )
        keys = [(wall, _panel_at(self.walls.stacks[wall], coupler.floor)) for wall in coupler.walls]
        keys.sort(key=lambda key: self.piers[key].x_mm)
        self.couplers[number] = CouplerParts(middle, joints, ends, tuple(keys))

    def _coupler_end(self, place: Event, part: int, coupler: Coupler) -> None:
        if coupler.one_piece is None:
            bed = Bed(part, ALONG, coupler.depth_mm, coupler.bed_kn_per_mm2, coupler.crushing_kn_per_mm)
            self._bed(place, bed, "lintel_crushing")
            self._slip(
                place, 3 * part + UP, coupler.connector, "lintel_connector_yield", "lintel_connector_limit"
            )
        elif math.isfinite(knmm := coupler.one_piece.cracking_knmm):
            law = SpringLaw((_CRACKING_MRAD,), (knmm / 1e3,))
            self.parts.springs.append(Spring({3 * part + TURN: 1.0}, law, False))

    def _link(self, first: PierParts, second: PierParts, couplers: Sequence[int], back: int | None) -> None:
        under = [one for one in couplers if first.x_mm < self.couplers[one].ends[0][0] < second.x_mm]
        if under and not self.walls.couplers[under[0]].tie.counted:
            return
        part = self.parts.link(first.head, second.head, back)
        for number in under:
            self.links[number].append(part)
        if not under:
            return
        tie, place, stretch = (
            self.walls.couplers[under[0]].tie,
            self._place(under[0]),
            {3 * part + ALONG: 1.0},
        )
        self.strengths.add(place, "floor_tie_limit", stretch, tie.brittle_kn, one_way=True)
        self.connectors.add(
            place, "floor_tie_limit", stretch, _strength_kn(tie.law, tie.brittle_kn), one_way=True
        )
        if tie.law:
            self._spring(place, Spring(stretch, tie.law, True), "floor_tie_yield", "floor_tie_limit")
            self.parts.springs.append(
                Spring({3 * part + ALONG: -1.0}, elastic(float(tie.law.slopes[0])), True)
            )

    def _shear_wall(self, number: int, floor_moves: FloorMoves) -> None:
        wall, place = self.walls.shear_walls[number], Event("wall_yield", len(self.walls.stacks) + number, 0)
        part = self.parts.carry(GROUND, (0.0, 0.0))
        self._slip(place, 3 * part + ALONG, wall.law, "wall_yield", "wall_limit")
        # Its drift is its racking and its turn. By virtual work, the same terms load what carries it.
        turn = [(-one.per_shear, self.parts.motion(*self._on_head(one), UP)) for one in wall.presses]
        drift = combined([(1.0, {3 * part + ALONG: 1.0}), *turn])
        self.deformation_limits.add(place, "drift_limit", drift, self._drift_limit_rad * wall.height_mm)
        moves = floor_moves(wall.x_mm, wall.y_mm, wall.angle_deg)
        self.parts.grips[-1].append((moves[wall.floor] - moves[wall.floor - 1], drift))
        self.shear_walls[number] = part, drift

    def _on_head(self, press: Press) -> tuple[int, Point]:
        pier = self.piers[press.stack, press.panel]
        body, (centre_mm, top_mm) = pier.head
        return body, (centre_mm + pier.sense * press.offset_mm, top_mm)

    def _place(self, number: int) -> Event:
        coupler = self.walls.couplers[number]
        panel = _panel_at(self.walls.stacks[coupler.walls[0]], coupler.floor)
        return Event("lintel_crushing", coupler.walls[0], panel, lintel=number)

    def _bed(self, place: Event, bed: Bed, kind: EventKind) -> None:
        self.parts.beds.append(bed)
        for side in (1, -1):
            pressed: Terms = {
                3 * bed.part + bed.normal: -1.0,
                3 * bed.part + TURN: side * bed.length_mm / 2e3,
            }
            self.yields.add(place, kind, pressed, bed.crushing_kn_per_mm / bed.kn_per_mm2, one_way=True)

    def _slip(self, place: Event, component: int, law: SpringLaw | None, *kinds: EventKind) -> None:
        if law:
            self._spring(place, Spring({component: 1.0}, law, False), *kinds)

    def _spring(self, place: Event, spring: Spring, *kinds: EventKind) -> None:
        """`kinds` are those of its yield and of its limit."""
        self.parts.springs.append(spring)
        self.yields.add(place, kinds[0], spring.stretch, spring.law.yield_mm, one_way=spring.one_way)
        self.deformation_limits.add(
            place, kinds[1], spring.stretch, spring.law.limit_mm, one_way=spring.one_way
        )

    def _connector_strength(
        self, place: Event, shear: int, owner: StackElement | Coupler, kind: EventKind
    ) -> None:
        self.strengths.add(place, kind, {shear: 1.0}, owner.brittle_connector_kn)
        self.connectors.add(
            place, kind, {shear: 1.0}, _strength_kn(owner.connector, owner.brittle_connector_kn)
        )


def _panel_at(stack: Stack, floor: int) -> int:
    return sum(one.floor < floor for one in stack.panels)


def _centre_mm(stack: Stack, floor: int, axis: Stack) -> float:
    """Returns where a stack's panel under a floor is, along the frame that `axis` starts."""
    angle = math.radians(axis.angle_deg)
    sense = math.copysign(1, math.cos(math.radians(stack.angle_deg) - angle))
    x_mm = (stack.x_mm - axis.x_mm) * math.cos(angle) + (stack.y_mm - axis.y_mm) * math.sin(angle)
    return x_mm + sense * stack.panels[_panel_at(stack, floor)].offset_mm


def _strength_kn(law: SpringLaw | None, brittle_kn: float) -> float:
    return min(max(law.forces_kn), brittle_kn) if law else brittle_kn


def frames_of(walls: Walls) -> list[tuple[list[int], list[int]]]:
    """The stacks and the couplers of each frame, in the order of their first stacks."""
    joined = {wall: {wall} for wall in range(len(walls.stacks))}
    for coupler in walls.couplers:
        both = joined[coupler.walls[0]] | joined[coupler.walls[1]]
        joined |= dict.fromkeys(both, both)
    frames: dict[int, tuple[list[int], list[int]]] = {}
    for wall, group in joined.items():
        frames.setdefault(min(group), ([], []))[0].append(wall)
    for number, coupler in enumerate(walls.couplers):
        frames[min(joined[coupler.walls[0]])][1].append(number)
    return list(frames.values())


def frame_alone(walls: Walls, stacks: Sequence[int], couplers: Sequence[int]) -> Walls:
    """One of `frames_of`. The stacks that carry any of its own are taken not to move."""
    kept = [walls.couplers[number] for number in couplers]
    renumbered = (
        replace(one, walls=(stacks.index(one.walls[0]), stacks.index(one.walls[1]))) for one in kept
    )
    alone = (
        replace(one, seat=one.seat and replace(one.seat, landings=()))
        for one in (walls.stacks[number] for number in stacks)
    )
    return Walls(tuple(alone), tuple(renumbered))
