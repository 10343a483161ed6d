"""Checking the members and supports of a general frame."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from tairyoku.building.members.bearing import Seat, uplift_forces
from tairyoku.building.members.chains import Chain, solving
from tairyoku.building.members.frame_model import FrameModel
from tairyoku.building.members.framing import Framing
from tairyoku.building.members.loading import Combination, Loading
from tairyoku.building.members.serviceability import check_deflection, check_frequency
from tairyoku.building.members.strength import (
    NEGLIGIBLE,
    Demands,
    check_strength,
    check_tie,
    end_forces,
    resistance_of,
)
from tairyoku.building.members.study import Study
from tairyoku.codes.members import COMPRESSION
from tairyoku.codes.references import ANALYSIS
from tairyoku.mechanics.frame import Solution, lowest_frequency
from tairyoku.model.beams import Bearer, rests
from tairyoku.model.columns import Post
from tairyoku.model.geometry import Line
from tairyoku.project.frames import Frame, FrameMember
from tairyoku.project.member_parts import TieSection
from tairyoku.tables.members import FrameDisplacement, FrameReaction
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

# A steeper member is a post, with no limit on its deflection.
_STEEPEST_BEAM_DEG = 60
_SWAY = Text(
    "節点が移動できる骨組では、座屈長さが材長より長くなります。`buckling_length_mm` を書いてください。",
    "Where the joints can sway, the buckling length exceeds the member's own. Give `buckling_length_mm`.",
)


def check_frame(frame: Frame, framing: Framing | None, study: Study) -> None:
    with solving(frame):
        _FrameCheck(frame, framing, study).run()


class _FrameCheck:
    def __init__(self, frame: Frame, framing: Framing | None, study: Study) -> None:
        self.frame, self.framing, self.study = frame, framing, study
        self.loading = framing.loading if framing else Loading(study.climate)
        self.model = FrameModel(frame, study.sections, framing, self.loading)
        self.solution: Solution = self.model.solve()
        self.combinations: Sequence[Combination] = self.loading.combinations(self.model.acting)
        self.use = frame.use or self.loading.use(self.model.acting)
        self.sheet = study.workspace.sheet(Topic.FRAMES, frame.name, frame.level)
        residual = self.sheet.result(
            "residual",
            Text("釣合いの残差", "Residual of equilibrium"),
            "ε",
            round(self.solution.residual, 9),
            "",
            ANALYSIS,
            method=Text(
                "節点の不釣合い力の最大値と荷重の最大値の比",
                "The largest unbalanced force at a node, over the largest load",
            ),
        )
        self.inputs = [
            frame,
            self.loading,
            residual,
            [framing.behind(frame.label(member)) for member in frame.members if framing],
            [study.sections[member.section] for member in frame.members],
        ]
        self.ultimate = self.loading.at_mechanism(self.combinations, self.model.acting)
        self.can_sway = self.model.can_sway()
        self.joints = Counter(node for chain in self.model.chains for node in chain.nodes)
        self.supported = [number for number, node in enumerate(frame.nodes) if "z" in node.held]

    def run(self) -> None:
        frame, study = self.frame, self.study
        if not self.model.acting.any():
            raise frame.error(
                "",
                Text("骨組に荷重がありません。", "The frame has no load."),
                Text("`loads` か `tributary_mm` を書いてください。", "Give `loads` or `tributary_mm`."),
            )
        bearers = self._hand_over(self.framing) if self.framing else {}
        for member, chain in zip(frame.members, self.model.chains, strict=True):
            self._check_member(member, chain, bearers)
        if self.use == "floor":
            frequency_hz = lowest_frequency(
                self.model.structure, self.loading.sustained, self.model.loads, self.model.nodal
            )
            check_frequency(
                study.workspace.sheet(Topic.DEFLECTION, frame.name, frame.level),
                study.members.criteria,
                frequency_hz,
                self.inputs,
            )
        if self.supported:
            reactions = self.solution.reactions[self.supported, 2]
            held = [isinstance(bearers.get(node), Post) for node in self.supported]
            study.joint_forces += uplift_forces(
                self.sheet,
                frame.hold_down,
                reactions,
                [*self.combinations, *self.ultimate],
                self.inputs,
                held,
            )
        self._tabulate()

    def _hand_over(self, framing: Framing) -> dict[int, Bearer]:
        bearers = {}
        for number in self.supported:
            node = self.frame.nodes[number]
            bearer = framing.bearer_at(node.place[:2])
            if bearer is None:
                raise node.error(
                    "support",
                    Text(
                        "この支点の下に、層 {n} の柱・壁・梁がありません。",
                        "No column, wall or beam of level {n} is under this support.",
                    ).format(n=framing.number),
                    Text(
                        "座標を直すか、建物から独立した骨組なら `level` を消してください。",
                        "Correct its place, or remove `level` if the frame stands alone.",
                    ),
                )
            bearers[number] = bearer
            framing.hand_over(bearer, self.solution.reactions[number, 2], [node.place[:2]], self.inputs)
        others = [
            self.solution.reactions[:, [0, 1, 3, 4, 5]] @ one.factors / [1e3, 1e3, 1e6, 1e6, 1e6]
            for one in self.combinations
        ]
        if np.abs(others).max() > 100 * NEGLIGIBLE:
            self.sheet.not_checked(
                "thrust",
                Text("支点の水平力・曲げを受ける部材", "What takes the thrust or moment at the supports"),
                Text(
                    "下の部材へ伝えるのは鉛直反力だけです。引張材とローラー支点で骨組内に収めるか、別に検討してください。",
                    "Only vertical reactions are carried down. Close the thrust within the frame by a tie and a "
                    "roller, or check it separately.",
                ),
                ANALYSIS,
            )
        return bearers

    def _check_member(self, member: FrameMember, chain: Chain, bearers: dict[int, Bearer]) -> None:
        study, section = self.study, self.study.sections[member.section]
        start, end = (self.frame.nodes[chain.nodes[index]].place for index in (0, -1))
        plan = [start[:2], end[:2]] if self.framing else []
        sheet, stiffness_sheet = study.enter(
            self.frame.label(member), self.frame.level, "frame", member.section, plan
        )
        is_supported = [node in self.supported for node in chain.nodes]
        is_held = [node in self.supported or self.joints[node] > 1 for node in chain.nodes]
        response = chain.response(self.solution, is_held)
        demands = Demands.of(response, self.combinations, self.inputs)
        at_joints = (
            Demands.of(response, [*self.combinations, *self.ultimate], self.inputs)
            if self.ultimate
            else demands
        )
        study.joint_forces += end_forces(sheet, member, at_joints)
        if isinstance(section, TieSection):
            check_tie(sheet, section, demands)
            return
        # A member that joins it on the way may not hold it sideways.
        free = chain.spans([is_held[0], *is_supported[1:-1], is_held[-1]])
        longest_mm = traced(max(span for span, _ in free), self.frame.nodes)
        buckling_mm = member.buckling_length_mm or traced(
            max(span * (2 if overhangs else 1) for span, overhangs in free), longest_mm
        )
        is_lone_cantilever = len(self.frame.members) == 1
        if (
            self.can_sway
            and not (member.buckling_length_mm or is_lone_cantilever)
            and demands.magnitude("compression").any()
        ):
            sheet.not_checked(
                "sway",
                Text("節点が移動する骨組での座屈", "Buckling in a frame that can sway"),
                _SWAY,
                COMPRESSION,
            )
        check_strength(
            sheet,
            resistance_of(
                member,
                section,
                0.0 if member.tributary_mm or member.carries_deck else longest_mm,
                buckling_mm,
            ),
            demands,
        )
        plan_mm = math.dist(start[:2], end[:2])
        if plan_mm >= chain.places[-1] * math.cos(math.radians(_STEEPEST_BEAM_DEG)):
            check_deflection(
                stiffness_sheet,
                study.members.criteria,
                self.use,
                response,
                self.loading,
                self.model.acting,
                self.inputs,
                member.span_mm,
            )
        seats = [
            Seat(
                bearers[node],
                self.solution.reactions[node, 2],
                node in (chain.nodes[0], chain.nodes[-1]),
                not plan_mm or any(rest.in_line for rest in rests(Line(start[:2], end[:2]), [bearers[node]])),
            )
            for node in chain.nodes
            if node in bearers
        ]
        study.bearings.check(sheet, section, seats, self.combinations, self.inputs)
        study.draw(
            sheet,
            response,
            self.combinations,
            [place for place, held in zip(chain.places, is_held, strict=True) if held],
        )

    def _tabulate(self) -> None:
        frame = self.frame
        for one in self.combinations:
            moved = np.round(self.solution.displacements @ one.factors, 6) + 0.0
            reactions = np.round(self.solution.reactions @ one.factors / np.repeat([1e3, 1e6], 3), 6) + 0.0
            for node, (x, y, z, *_), (rx, ry, rz, mx, my, mz) in zip(
                frame.nodes, moved.tolist(), reactions.tolist(), strict=True
            ):
                self.study.displacements.append(
                    FrameDisplacement(
                        frame=frame.name,
                        level=frame.level,
                        node=node.name,
                        combination=one.title,
                        x_mm=x,
                        y_mm=y,
                        z_mm=z,
                    )
                )
                if node.held:
                    self.study.reactions.append(
                        FrameReaction(
                            frame=frame.name,
                            level=frame.level,
                            node=node.name,
                            combination=one.title,
                            x_kn=rx,
                            y_kn=ry,
                            z_kn=rz,
                            x_knm=mx,
                            y_knm=my,
                            z_knm=mz,
                        )
                    )
