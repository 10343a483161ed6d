"""Decks, beams and frames, and the forces that another program found."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

from pydantic import Field

from tairyoku.codes.durations import Duration
from tairyoku.errors import Problem
from tairyoku.project.base import (
    Count,
    Model,
    Name,
    NonNegative,
    Number,
    Positive,
    Prose,
    refers_to,
    setting,
)
from tairyoku.project.frames import Frame
from tairyoku.project.grid import BeamEnds, Place, Upwards
from tairyoku.project.member_parts import (
    Bearing,
    Criteria,
    Grade,
    JointName,
    LoadedMember,
    Member,
    MemberUse,
    Section,
    TimberSection,
    section_problems,
)
from tairyoku.project.messages import nearest_of
from tairyoku.text import Text

_SHORTEST_BEAM_MM = 200


class Area(Model):
    level: Count = setting(..., "層", "Level that it tops")
    outline_mm: list[Place] = setting([], "範囲", "Its part of the level's outline; by default the whole")


class Deck(Area):
    """CLT panels, joists or rafters that span one way over the level's CLT walls and beams."""

    name: Name = setting(..., "符号", "Deck name")
    section: Name = setting(..., "断面", "Section of the panel strip or joist")
    angle_deg: Number = setting(..., "スパンの方向", "Plan angle of its span")
    spacing_mm: Positive | None = setting(None, "根太・垂木の間隔", "Spacing of joists or rafters")
    continuous: bool = setting(
        False, "中間支点で連続する", "Continuous over inner supports, instead of simple spans"
    )
    use: MemberUse | None = setting(
        None, "たわみの判定基準", "Criteria; by default `roof` only where there is no live load"
    )
    hold_down: JointName | None = setting(
        None, "浮上りを止める接合部", "Connection that takes the uplift of one strip or joist"
    )
    wall_strip_mm: Positive | None = setting(
        None,
        "CLT 壁を直接受ける部分の有効幅（省略時は壁厚＋床厚の 2 倍）",
        "Width that carries a CLT wall standing on it; otherwise the wall's thickness and twice its own",
        ge=50,
    )
    reason: Prose | None = setting(None, "有効幅の根拠", "Where that width comes from")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from section_problems(self, "section", root, bends=True)
        section = root.members.sections.get(self.section) if root.members else None
        if isinstance(section, TimberSection) and self.spacing_mm is None:
            yield self.problem(
                "",
                Text("根太・垂木の間隔がありません。", "Joists need a spacing."),
                Text("`spacing_mm` を書いてください。", "Give `spacing_mm`."),
            )


class RoofFraming(Model):
    """Rafters, purlins and struts (小屋組) under all the `roofs` of a level. The struts stand on its beams."""

    name: Name = setting(..., "符号", "Name")
    level: Count = setting(..., "層", "Level that it tops")
    rafter: Name = setting(..., "垂木の断面", "Section of the rafters")
    rafter_spacing_mm: float = setting(455.0, "垂木の間隔", "Spacing of the rafters", ge=100, le=2000)
    purlin: Name = setting(..., "母屋・棟木・隅木の断面", "Section of the purlins, ridges, hips and valleys")
    purlin_spacing_mm: float = setting(
        910.0, "母屋の水平間隔", "Spacing of the purlins in plan", ge=300, le=1e5
    )
    strut: Name | None = setting(None, "小屋束の断面", "Section of the struts; otherwise that of the purlins")
    rafter_hold_down: JointName | None = setting(
        None, "垂木の各支点の接合部", "Connection that holds a rafter down at each support"
    )
    purlin_hold_down: JointName | None = setting(
        None,
        "母屋の各支点と小屋束の上下の接合部",
        "Connection at each support of a purlin, and at each end of a strut",
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        for field in ("rafter", "purlin", "strut"):
            if getattr(self, field):
                yield from section_problems(self, field, root, bends=True)


class Beam(LoadedMember):
    """Level and straight. It rests on the columns and CLT walls under it; an end with neither rests on a beam there."""

    shorthands: ClassVar = (BeamEnds, Upwards)

    section: Name | Annotated[list[Name], Field(min_length=1)] = setting(  # type: ignore[assignment]
        ..., "断面、またはその候補", "Section, or several to choose the lightest from"
    )
    level: Count = setting(..., "層", "Level that it tops")
    start_x_mm: Number = setting(..., "始端の X 座標", "X of its start")
    start_y_mm: Number = setting(..., "始端の Y 座標", "Y of its start")
    end_x_mm: Number = setting(..., "終端の X 座標", "X of its end")
    end_y_mm: Number = setting(..., "終端の Y 座標", "Y of its end")
    rests_on: list[Name] | None = setting(
        None, "この梁を受ける梁", "Beams that carry it, instead of those found at its ends"
    )
    continuous: bool = setting(
        False, "中間支点で連続する", "Continuous over inner supports, instead of simple spans"
    )
    girder: bool = setting(
        False, "架構用の積載荷重を使う", "Take the live load for frames, instead of that for floors"
    )
    use: MemberUse | None = setting(
        None, "たわみの判定基準", "Criteria; by default `roof` only where there is no live load"
    )
    hold_down: JointName | None = setting(
        None, "浮上りを止める接合部", "Connection that takes uplift at a support"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        yield from section_problems(self, "section", root, bends=True)
        length_mm = math.hypot(self.end_x_mm - self.start_x_mm, self.end_y_mm - self.start_y_mm)
        if length_mm < _SHORTEST_BEAM_MM:
            yield self.problem(
                "",
                Text("梁が {n} mm より短くなっています。", "The beam is shorter than {n} mm.").format(
                    n=_SHORTEST_BEAM_MM
                ),
                Text("両端の座標を mm で書いてください。", "Give its ends in mm."),
            )
        yield from self.load_problems(length_mm)
        for load in self.loads:
            if load.direction != "down":
                yield load.problem(
                    "direction",
                    Text("梁は鉛直荷重だけを受けます。", "A beam takes vertical loads only."),
                    Text("`frames` の骨組にしてください。", "Make it one of `frames`."),
                )
        for name in self.rests_on or ():
            others = [
                b.name
                for b in (root.members.beams if root.members else ())
                if b.level == self.level and b is not self
            ]
            if name not in others:
                cause = Text("この層に梁 `{name}` がありません。", "The level has no other beam `{name}`.")
                yield self.problem("rests_on", cause.format(name=name), nearest_of(name, others))


class Force(Member):
    """A member's forces at one section under one combination. A notch is at that section."""

    level: Count | None = setting(None, "層", "Level")
    duration: Duration = setting(..., "荷重継続期間", "Load duration")
    moment_knm: Number | None = setting(None, "強軸の曲げモーメント", "Moment about the strong axis")
    weak_moment_knm: Number = setting(0.0, "弱軸の曲げモーメント", "Moment about the weak axis")
    shear_kn: Number | None = setting(None, "せん断力", "Shear")
    axial_kn: Number = setting(0.0, "軸力（引張が正）", "Axial force, positive in tension")
    buckling_length_mm: Positive | None = setting(None, "座屈長さ", "Buckling length")
    deflection_mm: Number | None = setting(None, "クリープを含むたわみ", "Deflection, creep included")
    span_mm: Positive | None = setting(None, "たわみのスパン", "Span for the deflection limit")
    frequency_hz: Positive | None = setting(None, "床の固有振動数", "Frequency of the floor")
    use: MemberUse = setting("floor", "たわみの判定基準", "Criteria")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        for is_needed, field in (
            (self.axial_kn < 0, "buckling_length_mm"),
            (self.deflection_mm is not None, "span_mm"),
        ):
            if is_needed and getattr(self, field) is None:
                yield self.problem(
                    "",
                    Text(
                        "圧縮力には座屈長さが、たわみにはスパンが必要です。",
                        "Compression needs a buckling length, and a deflection a span.",
                    ),
                    Text("`{key}` を書いてください。", "Give `{key}`.").format(key=field),
                )


class Reaction(Model):
    """What a beam analysed elsewhere puts on the top of a wall or column."""

    name: Name = setting(..., "梁の符号", "Beam name")
    section: Name = setting(..., "梁の断面", "Section of the beam")
    level: Count = setting(..., "層", "Level of the support")
    support: Annotated[Name, refers_to("walls", "columns")] = setting(
        ..., "受ける壁・柱", "Wall or column under it"
    )
    at_end: bool = setting(True, "梁の材端で受ける", "The support is at the end of the beam")
    dead_kn: NonNegative = setting(..., "固定荷重", "Dead")
    live_frame_kn: NonNegative = setting(0.0, "積載荷重（架構用）", "Live, for frames")
    live_seismic_kn: NonNegative = setting(0.0, "積載荷重（地震用）", "Live, for earthquakes")
    snow_kn: NonNegative = setting(0.0, "積雪荷重", "Snow")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from section_problems(self, "section", root, bends=True)


class ReactionArea(Area):
    """The part of a level whose whole load is in `reactions`. With it, the takedown takes them."""


class Members(Model):
    grades: dict[Name, Grade] = setting({}, "表にない木材", "Timber grades of your own, by name")
    sections: dict[Name, Section] = setting({}, "断面", "Sections, by name")
    decks: list[Deck] = setting([], "床・屋根の一方向版", "One-way floors and roofs")
    roof_framing: list[RoofFraming] = setting([], "小屋組", "Rafters, purlins and struts, by level")
    beams: list[Beam] = setting([], "梁", "Beams")
    frames: list[Frame] = setting([], "骨組", "General frames")
    column_section: Name | list[Name] | None = setting(
        None, "柱の断面、またはその候補", "Section of the columns, or several to choose the lightest from"
    )
    forces: list[Force] = setting([], "別の解析による部材応力", "Member forces from another program")
    reactions: list[Reaction] = setting([], "別の解析による反力", "Reactions from another program")
    reaction_areas: list[ReactionArea] = setting(
        [], "その反力が支える範囲", "Areas that those reactions carry"
    )
    criteria: Criteria = setting(Criteria(), "たわみと振動の制限", "Limits of deflection and vibration")
    bearing: Bearing = setting(Bearing(), "梁の支圧", "Bearing of beams")

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.column_section:
            yield from section_problems(self, "column_section", root, bends=True)
