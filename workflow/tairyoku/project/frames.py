"""A general frame of nodes and members."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, Literal

from tairyoku.errors import Problem
from tairyoku.project.base import Count, Model, Name, Number, Positive, setting
from tairyoku.project.member_parts import JointName, LoadedMember, MemberUse, NodeLoad, TieSection
from tairyoku.project.messages import nearest_of
from tairyoku.text import Text

Direction = Literal["x", "y", "z", "rx", "ry", "rz"]
SUPPORTS: dict[str, list[Direction]] = {
    "roller": ["z"],
    "pin": ["x", "y", "z"],
    "fixed": ["x", "y", "z", "rx", "ry", "rz"],
}
# Coordinates read off a drawing are rounded.
_TOLERANCE_MM = 5.0


class Node(Model):
    name: Name = setting(..., "節点の名前", "Node name")
    x_mm: Number = setting(..., "X 座標", "X")
    y_mm: Number = setting(0.0, "Y 座標", "Y")
    z_mm: Number = setting(0.0, "高さ", "Height")
    support: Literal["roller", "pin", "fixed"] | list[Direction] = setting(
        [], "支点", "Support, or the directions held"
    )
    loads: list[NodeLoad] = setting([], "節点荷重", "Loads on the node")

    @property
    def place(self) -> tuple[float, float, float]:
        return self.x_mm, self.y_mm, self.z_mm

    @property
    def held(self) -> list[Direction]:
        return SUPPORTS[self.support] if isinstance(self.support, str) else self.support


class FrameMember(LoadedMember):
    nodes: list[Name] = setting(
        ..., "通る節点（一直線上に順に）", "Its nodes, in order along a straight line", min_length=2
    )
    pinned: Literal["none", "start", "end", "both"] = setting(
        "none", "ピン接合の材端", "Ends that pass no bending moment"
    )
    carries_deck: bool = setting(
        False, "床・屋根の一方向版を受ける", "The level's decks rest on it, as on a beam"
    )
    roll_deg: Number = setting(
        0.0, "材軸まわりの回転", "Turn of the section about its axis; at 0 its depth is upright"
    )
    span_mm: Positive | None = setting(
        None, "たわみのスパン", "Span for the deflection limit, instead of that between its joints"
    )
    buckling_length_mm: Positive | None = setting(
        None, "座屈長さ", "Buckling length, instead of that between its supports or ends"
    )


class Frame(Model):
    name: Name = setting(..., "骨組の名前", "Frame name")
    level: Count | None = setting(
        None, "骨組を載せる層", "Level whose walls, columns or beams carry it; none if it stands alone"
    )
    use: MemberUse | None = setting(
        None, "たわみの判定基準", "Criteria; by default `roof` only under a build-up with no live load"
    )
    planar: bool = setting(
        False, "構面外を拘束する", "It lies in a vertical plane, and the floor or roof holds it there"
    )
    self_weight: bool = setting(True, "部材の自重を加える", "Add the members' own weight")
    hold_down: JointName | None = setting(
        None, "浮上りを止める接合部", "Connection that takes uplift at a support"
    )
    nodes: list[Node] = setting(..., "節点", "Nodes", min_length=2, max_length=500)
    members: list[FrameMember] = setting(..., "部材", "Members", min_length=1, max_length=500)

    def label(self, member: FrameMember) -> str:
        return f"{self.name}: {member.name}"

    @property
    def plan_direction(self) -> tuple[float, float]:
        """From its first node towards the farthest in plan."""
        first = self.nodes[0].place[:2]
        last = max((node.place[:2] for node in self.nodes), key=lambda place: math.dist(first, place))
        length = math.dist(first, last)
        return ((last[0] - first[0]) / length, (last[1] - first[1]) / length) if length else (1.0, 0.0)

    def problems(self, root: Any) -> Iterator[Problem]:
        counts = Counter(node.name for node in self.nodes)
        used = {name for member in self.members for name in member.nodes}
        (along_x, along_y), first = self.plan_direction, self.nodes[0]
        for node in self.nodes:
            across = (node.y_mm - first.y_mm) * along_x - (node.x_mm - first.x_mm) * along_y
            if counts[node.name] > 1 or node.name not in used:
                yield node.problem(
                    "name",
                    Text(
                        "節点 `{name}` は重複しているか、部材がありません。",
                        "Node `{name}` is given twice, or no member reaches it.",
                    ).format(name=node.name),
                    Text(
                        "節点の名前と部材の `nodes` を確認してください。",
                        "Check the node names and the members' `nodes`.",
                    ),
                )
            elif self.planar and abs(across) > _TOLERANCE_MM:
                yield node.problem(
                    "",
                    Text(
                        "節点が骨組の鉛直面上にありません。", "The node is not in the frame's vertical plane."
                    ),
                    Text("座標を直すか、`planar` を外してください。", "Correct it, or remove `planar`."),
                )
        places = {node.name: node.place for node in self.nodes}
        for member in self.members:
            if unknown := [name for name in member.nodes if name not in places]:
                cause = Text("節点 `{name}` がありません。", "There is no node `{name}`.").format(
                    name=unknown[0]
                )
                yield member.problem("nodes", cause, nearest_of(unknown[0], places))
            else:
                yield from self._member_problems(member, [places[name] for name in member.nodes], root)

    def _member_problems(
        self, member: FrameMember, chain: list[tuple[float, float, float]], root: Any
    ) -> Iterator[Problem]:
        lengths, direct = [math.dist(*pair) for pair in pairwise(chain)], math.dist(chain[0], chain[-1])
        if min(lengths) < _TOLERANCE_MM or sum(lengths) > direct * (1 + 1e-4):
            yield member.problem(
                "nodes",
                Text(
                    "節点が重なっているか、一直線に並んでいません。",
                    "Its nodes coincide, or are not in order on a straight line.",
                ),
                Text(
                    "座標を直すか、折れ点で部材を分けてください。",
                    "Correct them, or split the member where it bends.",
                ),
            )
        yield from member.load_problems(sum(lengths))
        if (member.tributary_mm or member.carries_deck) and (
            self.level is None or math.dist(chain[0][:2], chain[-1][:2]) < _TOLERANCE_MM
        ):
            yield member.problem(
                "tributary_mm" if member.tributary_mm else "carries_deck",
                Text("この部材が負担する床・屋根がありません。", "The member has no floor or roof to carry."),
                Text(
                    "骨組に `level` を書いてください。鉛直材には負担幅を付けません。",
                    "Give the frame a `level`; an upright member takes no width.",
                ),
            )
        is_tie = root.members and isinstance(root.members.sections.get(member.section), TieSection)
        if is_tie and (len(chain) > 2 or member.loads or member.tributary_mm or member.carries_deck):
            yield member.problem(
                "",
                Text(
                    "引張材は中間の節点や荷重を持てません。", "A tie takes neither nodes nor loads along it."
                ),
                Text(
                    "2 節点の部材とし、荷重は節点に与えてください。",
                    "Give it two nodes, and put loads on them.",
                ),
            )
