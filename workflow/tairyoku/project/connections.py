"""Connections: the kinds that need no model of a fastener, the union of all, and checks under given forces."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field

from tairyoku.codes.durations import Duration
from tairyoku.codes.members import DEEPEST_TENSION_NOTCH
from tairyoku.errors import Problem
from tairyoku.project.base import (
    Count,
    Fraction,
    Model,
    Name,
    NonNegative,
    Positive,
    Prose,
    SeriesName,
    refers_to,
    setting,
)
from tairyoku.project.calculated_joints import NEEDS_REASON, CalculatedJoint, one_of, passed_limit
from tairyoku.project.dowel_joints import CltPins, DowelJoint, Nails
from tairyoku.project.hysteresis import DeclaredLaw, law_setting
from tairyoku.project.tie_downs import Anchor, TieDown
from tairyoku.text import Text


class DeclaredConnection(Model):
    kind: Literal["declared"] = setting(..., "接合部の形式", "Kind of connection")
    allowable_kn: Positive = setting(..., "短期許容耐力", "Short-term allowable strength")
    withdrawal_kn: Positive | None = setting(
        None, "短期許容引抜耐力", "Short-term allowable withdrawal, beside shear"
    )
    governed_by: Literal["timber", "steel"] = setting(
        "timber", "耐力を決める材料（荷重継続期間の換算）", "What governs, for the other load durations"
    )
    ultimate_kn: Positive | None = setting(None, "終局耐力", "Ultimate strength")
    stiffness_kn_per_mm: Positive | None = setting(None, "剛性", "Stiffness", ge=1e-3)
    limit_mm: Positive | None = setting(None, "限界変形", "Deformation limit")
    elongation: Fraction | None = setting(None, "伸び率", "Ultimate strain of the bolt")
    spring_mm: list[Positive] = setting(
        [], "復元力特性の折れ点の変位", "Corners of the spring law: deformation", max_length=100
    )
    spring_kn: list[Positive] = setting(
        [], "復元力特性の折れ点の荷重", "Corners of the spring law: force", max_length=100
    )
    hysteresis: DeclaredLaw | None = law_setting()
    reason: Prose = setting("", "値の根拠", "Where the values come from")

    @property
    def peak_kn(self) -> float | None:
        """The largest force of the spring law within the deformation limit."""
        corners = [(0.0, 0.0), *zip(self.spring_mm, self.spring_kn, strict=True)]
        limit = self.limit_mm or corners[-1][0]
        forces = [
            end_kn if end <= limit else start_kn + (end_kn - start_kn) * (limit - start) / (end - start)
            for (start, start_kn), (end, end_kn) in pairwise(corners)
            if start < limit
        ]
        return max(forces, default=None)

    def problems(self, root: Any) -> Iterator[Problem]:
        if len(self.spring_mm) != len(self.spring_kn) or any(a >= b for a, b in pairwise(self.spring_mm)):
            yield self.problem(
                "spring_mm",
                Text("復元力特性の折れ点が正しくありません。", "These are not the corners of a spring law."),
                Text(
                    "spring_mm と spring_kn を同じ個数とし、変位の小さい順に並べてください。",
                    "Give as many spring_mm as spring_kn, in order of rising deformation.",
                ),
            )
            return
        if self.spring_mm and self.stiffness_kn_per_mm:
            yield one_of(self, "stiffness_kn_per_mm", "spring_mm")
        peak = self.peak_kn
        if peak and self.ultimate_kn and self.ultimate_kn > peak:
            yield passed_limit(
                self,
                "ultimate_kn",
                Text("終局耐力", "The ultimate strength"),
                self.ultimate_kn,
                "≤",
                peak,
                "max spring_kn",
            )
        if (ultimate := self.ultimate_kn or peak) and self.allowable_kn > ultimate:
            yield passed_limit(
                self,
                "allowable_kn",
                Text("許容耐力", "The allowable strength"),
                self.allowable_kn,
                "≤",
                ultimate,
                "Pu",
            )


class TestedConnection(Model):
    kind: Literal["tested"] = setting(..., "接合部の形式", "Kind of connection")
    series: SeriesName = setting(..., "試験シリーズ", "Test series")
    elongation: Fraction | None = setting(None, "伸び率", "Ultimate strain of the bolt")
    hysteresis: DeclaredLaw | None = law_setting()
    reason: Prose = setting("", "伸び率の根拠など", "Remark, such as where the strain comes from")


class HousedSplice(CalculatedJoint):
    kind: Literal["housed_splice"] = setting(..., "接合部の形式", "Kind of connection")
    width_mm: Positive = setting(..., "材幅 b", "Width b")
    depth_mm: Positive = setting(..., "材せい h", "Depth h")
    tenon_depth_mm: Positive = setting(..., "雄木の残りのせい h0", "Depth h0 left in the upper half")
    seat_area_mm2: Positive | None = setting(
        None, "雌木の有効断面積の直接入力値", "Declared effective area of the lower half, with its cheeks"
    )
    fs_n_per_mm2: Positive = setting(..., "せん断の基準強度 Fs", "Shear strength Fs")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        tenon, least = (
            Text("雄木のせい", "The upper half's depth"),
            self.depth_mm - DEEPEST_TENSION_NOTCH * self.depth_mm,
        )
        if self.tenon_depth_mm >= self.depth_mm:
            yield passed_limit(self, "tenon_depth_mm", tenon, self.tenon_depth_mm, "<", self.depth_mm, "h")
        if self.tenon_depth_mm < least:
            yield passed_limit(self, "tenon_depth_mm", tenon, self.tenon_depth_mm, "≥", least, "2h/3")
        if self.seat_area_mm2 and not self.reason:
            yield self.problem("seat_area_mm2", *NEEDS_REASON)
        if self.seat_area_mm2 and self.seat_area_mm2 >= (whole := self.width_mm * self.depth_mm):
            yield passed_limit(
                self, "seat_area_mm2", Text("有効断面積", "The area"), self.seat_area_mm2, "<", whole, "b·h"
            )


class Part(Model):
    connection: Annotated[Name, refers_to("connections")] = setting(..., "接合部", "Connection")
    count: Count = setting(1, "個数", "Number that share the force")


class Assembly(Model):
    """A connector whose parts each carry its whole force, such as screws into the roof and pins in the wall."""

    kind: Literal["assembly"] = setting(..., "接合部の形式", "Kind of connection")
    parts: list[Part] = setting(
        ..., "直列に力を伝える部分", "Parts that pass the force on in turn", min_length=1
    )
    hysteresis: DeclaredLaw | None = law_setting()
    reason: Prose = setting("", "備考", "Remark")

    def problems(self, root: Any) -> Iterator[Problem]:
        for part in self.parts:
            if root.connections[part.connection].kind == "assembly":
                yield part.problem(
                    "connection",
                    Text("assembly を入れ子にはできません。", "An assembly cannot be part of an assembly."),
                    Text("その部分を `parts` に直接並べてください。", "List its parts here instead."),
                )


Calculated = DowelJoint | CltPins | Nails | TieDown | Anchor | HousedSplice
ConnectionType = Annotated[
    DeclaredConnection | TestedConnection | Assembly | Calculated, Field(discriminator="kind")
]


class ConnectionCheck(Model):
    """One place where a connection is used. Without any force it reads `not checked`."""

    name: Name = setting(..., "検定箇所", "Place")
    connection: Annotated[Name, refers_to("connections")] = setting(..., "接合部", "Connection")
    duration: Duration = setting(..., "荷重継続期間", "Load duration")
    force_kn: NonNegative | None = setting(
        None, "設計用応力", "Force: shear on fasteners, tension on a tie-down"
    )
    force_kn_per_m: NonNegative | None = setting(
        None, "1 m あたりの設計用応力", "Force per metre of a seam, with `spacing_mm`"
    )
    wall: Annotated[Name, refers_to("walls")] | None = setting(
        None, "頂部のせん断力を受ける耐力壁", "Wall whose calculated shear at its top is the force"
    )
    withdrawal_kn: NonNegative | None = setting(None, "設計用引抜き力", "Withdrawal force")
    count: Count | None = setting(None, "個数", "Number that share the force; 1 if left out")
    spacing_mm: Positive | None = setting(None, "ピッチ", "Pitch, along a seam or over `length_mm`")
    length_mm: Positive | None = setting(
        None, "配置する長さ", "Length over which they are set, instead of `count`"
    )
    reason: Prose = setting("", "応力の根拠", "Where the forces come from")

    def problems(self, root: Any) -> Iterator[Problem]:
        clashes = [("force_kn", "wall"), ("count", "length_mm"), ("count", "spacing_mm")]
        clashes += [("force_kn_per_m", key) for key in ("force_kn", "wall", "withdrawal_kn", "length_mm")]
        for first, second in clashes:
            if getattr(self, first) is not None and getattr(self, second) is not None:
                yield one_of(self, first, second)
        if (self.spacing_mm is None) != (self.length_mm is None and self.force_kn_per_m is None):
            yield self.problem(
                "spacing_mm",
                Text(
                    "ピッチは長さか 1 m あたりの応力と組で使います。",
                    "A pitch goes with a length or with a force per metre.",
                ),
                Text(
                    "`spacing_mm` と、`length_mm` か `force_kn_per_m` を書いてください。",
                    "Give `spacing_mm` with `length_mm` or `force_kn_per_m`.",
                ),
            )
        elif self.spacing_mm and self.length_mm and self.length_mm < 2 * self.spacing_mm:
            yield passed_limit(
                self,
                "length_mm",
                Text("長さ", "The length"),
                self.length_mm,
                "≥",
                2 * self.spacing_mm,
                "2·spacing_mm",
            )
        if self.wall and self.duration != "short":
            yield self.problem(
                "duration",
                Text("耐力壁のせん断力は短期の応力です。", "A wall's shear is a short-term force."),
                Text("`short` としてください。", "Give `short`."),
            )
        first_use = next(
            check
            for check in root.connection_checks
            if (check.name, check.duration) == (self.name, self.duration)
        )
        if first_use is not self:
            yield self.problem(
                "name",
                Text(
                    "同じ名前と荷重継続期間の検定がすでにあります。",
                    "An earlier check has this name and load duration.",
                ),
                Text("別の名前にしてください。", "Give it another name."),
            )
