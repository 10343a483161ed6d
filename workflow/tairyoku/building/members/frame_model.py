"""A frame of the config as the solver's model, with its loads."""

import math
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from tairyoku.building.members.chains import (
    DIRECTION,
    Chain,
    SpanLoad,
    acting_cases,
    given_loads,
    no_nodal_loads,
)
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.loading import Case, Loading
from tairyoku.building.members.sections import Sections, rigidity
from tairyoku.mechanics import frame as solver
from tairyoku.mechanics.frame_element import Array, Element, ElementLoad, Vector
from tairyoku.model.geometry import Line
from tairyoku.project.frames import Frame, FrameMember
from tairyoku.project.member_parts import TieSection
from tairyoku.text import Text

# Pinned at both ends, a member passes no torque either.
_RELEASES = {"none": ((), ()), "start": ((4, 5), ()), "end": ((), (10, 11)), "both": ((3, 4, 5), (10, 11))}


class FrameModel:
    def __init__(self, frame: Frame, sections: Sections, framing: Framing | None, loading: Loading) -> None:
        self.frame, self.cases = frame, loading.cases
        self.places = np.array([node.place for node in frame.nodes], dtype=float)
        self.nodal = no_nodal_loads(len(frame.nodes), self.cases)
        self.chains: list[Chain] = []
        self.loads: list[ElementLoad] = []
        numbers = {node.name: number for number, node in enumerate(frame.nodes)}
        elements: list[Element] = []
        for member in frame.members:
            nodes, section = [numbers[name] for name in member.nodes], sections[member.section]
            lengths = (math.dist(self.places[i], self.places[j]) for i, j in pairwise(nodes))
            chain = Chain(nodes, list(accumulate(lengths, initial=0.0)), len(elements))
            at_start, at_end = _RELEASES["both" if isinstance(section, TieSection) else member.pinned]
            for i, j in pairwise(nodes):
                released = (*(at_start if i == nodes[0] else ()), *(at_end if j == nodes[-1] else ()))
                elements.append(
                    Element(i, j, rigidity(section), frozenset(released), self._up(member, chain))
                )
            self.chains.append(chain)
            self.loads += chain.apply(self._member_loads(member, chain, sections, framing), self.nodal)
        for number, node in enumerate(frame.nodes):
            for load in node.loads:
                size = 1e3 * float(load.point_kn or 0.0)
                self.nodal[number, :3, Case[load.case.upper()]] += np.multiply(
                    DIRECTION[load.direction], size
                )
        held = {
            number: np.vstack([solver.holding(*node.held), self._out_of_plane()])
            for number, node in enumerate(frame.nodes)
        }
        self.structure = solver.Frame(self.places, elements, held)
        self.acting = acting_cases(self.loads, self.nodal)

    def _up(self, member: FrameMember, chain: Chain) -> Vector:
        """An upright member has its depth along X, or in the plane of a planar frame."""
        along = self.places[chain.nodes[-1]] - self.places[chain.nodes[0]]
        along /= np.linalg.norm(along)
        sideways = (*self.frame.plan_direction, 0.0) if self.frame.planar else (1.0, 0.0, 0.0)
        up = np.array(sideways if math.hypot(along[0], along[1]) < 0.01 else (0.0, 0.0, 1.0), dtype=float)
        up -= (up @ along) * along
        roll = math.radians(member.roll_deg)
        x, y, z = (math.cos(roll) * up + math.sin(roll) * np.cross(along, up)).tolist()
        return x, y, z

    def _out_of_plane(self) -> Array:
        x, y = map(float, self.frame.plan_direction)
        rows = np.array([[-y, x, 0, 0, 0, 0], [0, 0, 0, x, y, 0], [0, 0, 0, 0, 0, 1.0]])
        return rows if self.frame.planar else rows[:0]

    def _member_loads(
        self, member: FrameMember, chain: Chain, sections: Sections, framing: Framing | None
    ) -> list[SpanLoad]:
        section, length_mm = sections[member.section], chain.places[-1]
        loads = list(given_loads(member.loads, length_mm))
        weight = 0.0
        # A panel that carries the level's build-up is a part of that build-up.
        if (
            self.frame.self_weight
            and not isinstance(section, TieSection)
            and not (section.is_panel and member.tributary_mm)
        ):
            weight = float(section.weight_kn_per_m)
            loads.append(SpanLoad(Case.WEIGHT, 0.0, length_mm, weight, weight))
        if framing:
            framing.add_weight(self.frame.name, weight * length_mm)
            start, end = (self.frame.nodes[chain.nodes[index]].place[:2] for index in (0, -1))
            loads += framing.tributary_loads(member, Line(start, end), length_mm)
            # A deck's reactions are placed and spread in plan.
            stretch = length_mm / (math.dist(start, end) or length_mm)
            for load in framing.received[self.frame.label(member)]:
                size = load.first if load.start == load.end else load.first / stretch
                loads.append(
                    SpanLoad(load.case, load.start * stretch, min(load.end * stretch, length_mm), size, size)
                )
        return loads

    def solve(self) -> solver.Solution:
        try:
            return solver.solve(self.structure, self.cases, self.loads, self.nodal)
        except solver.MechanismError as error:
            node = self.frame.nodes[error.node]
            raise node.error(
                "",
                Text(
                    "骨組 `{frame}` は不安定です。節点 `{node}` が {direction} 方向に自由に動きます。",
                    "Frame `{frame}` is a mechanism: node `{node}` is free in {direction}.",
                ).format(frame=self.frame.name, node=node.name, direction=error.direction),
                Text(
                    "支点か部材を加えるか、ピンを減らしてください。構面外が拘束される平面骨組には `planar: true` を書きます。",
                    "Add a support or a member, or remove a pin. A plane frame that is held sideways takes `planar: true`.",
                ),
            ) from None

    def can_sway(self) -> bool:
        """Whether it stands only by the bending of its joints, so that a member's ends can move across it."""
        elements = list(self.structure.elements)
        at_start, at_end = _RELEASES["both"]
        for chain in self.chains:
            for index, pins in (
                (chain.first_element, at_start),
                (chain.first_element + len(chain.nodes) - 2, at_end),
            ):
                elements[index] = replace(elements[index], released=elements[index].released.union(pins))
        try:
            solver.solve(replace(self.structure, elements=elements), 1)
        except solver.MechanismError:
            return True
        return False
