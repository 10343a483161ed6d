"""Tie-down bolts in CLT and anchor bolts in concrete."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import Annotated, Any, Literal

from tairyoku.codes.clt import LAMINAE
from tairyoku.codes.tie_downs import BOLT_AREAS, BOLT_STRENGTHS, BoltGrade, BoltSize, bolt_breaking
from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, Point, Positive, Prose, refers_to, setting
from tairyoku.project.calculated_joints import NEEDS_REASON, CalculatedJoint, passed_limit
from tairyoku.project.materials import Panel
from tairyoku.text import Text


class Concrete(Model):
    """The concrete around an anchor. X runs along the foundation beam and Y across it."""

    fc_n_per_mm2: Positive = setting(..., "コンクリートの設計基準強度 Fc", "Concrete strength Fc")
    embedment_mm: Positive = setting(..., "埋込み長さ", "Embedded length")
    head_mm: Positive = setting(..., "定着板の径", "Diameter of the anchor plate")
    edges_x_mm: list[Positive] = setting(
        ...,
        "X 方向の縁までの距離（0〜2 個）",
        "Distances to the free edges along X: none, one or both",
        max_length=2,
    )
    edges_y_mm: list[Positive] = setting(
        ...,
        "Y 方向の縁までの距離（0〜2 個）",
        "Distances to the free edges along Y: none, one or both",
        max_length=2,
    )
    neighbours_mm: list[Point] = setting(
        [],
        "同時に引張を受けるアンカーの位置（1 個目の縁の側が負）",
        "Anchors pulled at the same time; the first edges lie on the negative side",
        max_length=100,
    )
    cone_area_mm2: Positive | None = setting(
        None, "有効水平投影面積の直接入力値", "Declared projected area of the cone"
    )
    reason: Prose = setting("", "直接入力の理由", "Why the area is declared")

    @property
    def edges(self) -> list[Point]:
        """The nearest point of each free edge."""
        return [
            *((sign * x, 0.0) for sign, x in zip((-1, 1), self.edges_x_mm, strict=False)),
            *((0.0, sign * y) for sign, y in zip((-1, 1), self.edges_y_mm, strict=False)),
        ]

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.cone_area_mm2 and not self.reason:
            yield self.problem("cone_area_mm2", *NEEDS_REASON)
        whole = math.pi * self.embedment_mm * (self.embedment_mm + self.head_mm)
        if self.cone_area_mm2 and self.cone_area_mm2 > math.ceil(whole):
            yield passed_limit(
                self,
                "cone_area_mm2",
                Text("投影面積", "The area"),
                self.cone_area_mm2,
                "≤",
                whole,
                "π·le·(le + D)",
            )
        for key in ("edges_x_mm", "edges_y_mm"):
            for distance in getattr(self, key):
                if distance <= self.head_mm / 2:
                    yield passed_limit(
                        self,
                        key,
                        Text("へりあき", "The edge distance"),
                        distance,
                        ">",
                        self.head_mm / 2,
                        "head_mm/2",
                    )
        for x, y in self.neighbours_mm:
            if math.hypot(x, y) < self.head_mm:
                yield passed_limit(
                    self,
                    "neighbours_mm",
                    Text("アンカーの間隔", "The anchors' spacing"),
                    math.hypot(x, y),
                    "≥",
                    self.head_mm,
                    "head_mm",
                )
            elif any(x * u + y * v >= u * u + v * v for u, v in self.edges):
                yield self.problem(
                    "neighbours_mm",
                    Text(
                        "({x:g}, {y:g}) はコンクリートの縁の外です。",
                        "({x:g}, {y:g}) lies beyond an edge of the concrete.",
                    ).format(x=x, y=y),
                    Text(
                        "1 個目の縁が負の側、2 個目が正の側です。符号を確認してください。",
                        "Check the signs: the first edge is on the negative side, the second on the positive.",
                    ),
                )


class Bolt(CalculatedJoint):
    grade: BoltGrade = setting("ABR490", "ボルトの規格", "Grade of the bolt (JIS B 1220)")
    size: BoltSize = setting(..., "ねじの呼び", "Thread size")
    length_mm: Positive = setting(..., "ボルトの有効長さ", "Length of shank that is free to stretch")
    ultimate_kn: Positive | None = setting(None, "降伏耐力 Ty の直接入力値", "Declared yield strength Ty")

    def declared_keys(self) -> list[str]:
        return super().declared_keys() + (["ultimate_kn"] if self.ultimate_kn else [])

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        breaking = bolt_breaking(BOLT_STRENGTHS[self.grade][1], BOLT_AREAS[self.size][0])
        if self.ultimate_kn and self.ultimate_kn > breaking:
            yield passed_limit(
                self,
                "ultimate_kn",
                Text("降伏耐力", "The yield strength"),
                self.ultimate_kn,
                "≤",
                breaking,
                "Pub",
            )


class Anchor(Bolt):
    kind: Literal["anchor"] = setting(..., "接合部の形式", "Kind of connection")
    concrete: Concrete = setting(..., "定着部のコンクリート", "Concrete that holds it")


class TieDown(Bolt):
    """A bolt that pulls on a washer in an opening of the panel, from another panel or from concrete."""

    kind: Literal["tie_down"] = setting(..., "接合部の形式", "Kind of connection")
    panel: Annotated[Name, refers_to("panels")] = setting(
        ..., "CLT パネル（強軸方向に引く）", "Panel, pulled along its strong axis"
    )
    end_distance_mm: Positive = setting(
        ..., "パネル端から座金まで ls", "From the panel's end to the washer, ls"
    )
    net_width_mm: Positive = setting(..., "開口脇の有効幅 ln", "Width ln of panel left beside the opening")
    washer_width_mm: Positive = setting(..., "座金の幅 lw", "Width lw of the washer, along the panel")
    washer_depth_mm: Positive = setting(..., "座金の奥行", "Depth of the washer, through the panel")
    outer_glue_n_per_mm2: Positive = setting(
        1.37, "外側の接着層のせん断強度 Fgo", "Shear strength Fgo of the outer glue planes"
    )
    inner_glue_n_per_mm2: Positive = setting(
        1.15, "内側の接着層のせん断強度 Fgi", "Shear strength Fgi of the inner glue planes"
    )
    concrete: Concrete | None = setting(
        None, "基礎に定着する場合のコンクリート", "Concrete, where the bolt is anchored in the foundation"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        panel = root.panels[self.panel]
        if not panel.plies:
            return
        if self.washer_depth_mm > panel.thickness_mm:
            yield passed_limit(
                self,
                "washer_depth_mm",
                Text("座金の奥行", "The washer's depth"),
                self.washer_depth_mm,
                "≤",
                panel.thickness_mm,
                "t",
            )
        if (layers := count_layers(panel)) < 3:
            yield passed_limit(self, "panel", Text("層の数", "The number of layers"), layers, "≥", 3)
        for name, wall_type in root.wall_types.items():
            if wall_type.kind == "clt" and root.connections[wall_type.tie_down] is self:
                other = root.panels[wall_type.panel]
                if other.plies and any(
                    a < b for a, b in zip(_robustness(other), _robustness(panel), strict=True)
                ):
                    yield self.problem(
                        "panel",
                        Text(
                            "この引きボルトを使う壁 `{wall}` のパネルは `{panel}` より弱いパネルです。",
                            "The wall type `{wall}` uses this tie-down in a panel that is weaker than `{panel}`.",
                        ).format(wall=name, panel=self.panel),
                        Text(
                            "そのパネルの引きボルトを別に定義してください。",
                            "Define another tie-down for that panel.",
                        ),
                    )


def _robustness(panel: Panel) -> tuple[float, float, int]:
    """What a tie-down's strength grows with."""
    along = sum(LAMINAE[ply.lamina].modulus * ply.thickness_mm for ply in panel.plies if ply.axis == "strong")
    return along, panel.thickness_mm, count_layers(panel)


def count_layers(panel: Panel) -> int:
    """Adjacent plies of one direction are one layer."""
    return sum(1 for _ in groupby(ply.axis for ply in panel.plies))
