"""What beams, decks and frames are made of: grades, sections, details and loads."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field

from tairyoku.codes.housings import HOUSING_MM
from tairyoku.codes.members import DEEPEST_TENSION_NOTCH
from tairyoku.codes.timber_grades import GRADES, JAS_SAWN, JAS_SAWN_GRADES, SAWN, UNGRADED, Species
from tairyoku.errors import Problem
from tairyoku.project.base import (
    Fraction,
    Model,
    Name,
    NonNegative,
    Number,
    Positive,
    Prose,
    refers_to,
    setting,
)
from tairyoku.project.messages import nearest_of
from tairyoku.text import Text

JointName = Annotated[Name, refers_to("connections")]
MemberUse = Literal["floor", "roof"]
Size = Annotated[float, Field(ge=1, le=1e5)]


class Grade(Model):
    """Timber that the built-in tables lack. Its weak axis is taken to be like its strong one, unless given."""

    fc_n_per_mm2: Positive = setting(..., "圧縮の基準強度", "Compressive strength")
    ft_n_per_mm2: Positive = setting(..., "引張の基準強度", "Tensile strength")
    fb_n_per_mm2: Positive = setting(..., "曲げの基準強度", "Bending strength")
    fs_n_per_mm2: Positive = setting(..., "せん断の基準強度", "Shear strength")
    fcv_n_per_mm2: Positive = setting(..., "めり込みの基準強度", "Embedment strength")
    e_n_per_mm2: Positive = setting(..., "ヤング係数", "Young's modulus", ge=100)
    fb_weak_n_per_mm2: Positive | None = setting(
        None, "幅方向の曲げの基準強度", "Bending strength across the width"
    )
    fs_weak_n_per_mm2: Positive | None = setting(
        None, "幅方向のせん断の基準強度", "Shear strength across the width"
    )
    standard_depth_mm: Size = setting(
        300.0, "寸法効果の標準せい", "Depth above which the size factor applies"
    )
    reason: Prose = setting(..., "出典", "Where the values come from")


class TimberSection(Model):
    kind: Literal["timber"] = setting(..., "断面の形式", "Kind of section")
    grade: Name = setting(
        ...,
        "強度等級",
        "Glulam such as E105-F300; sawn timber such as E70, A1 or `ungraded`; or one of `grades`",
    )
    species: Species = setting("sugi", "樹種", "Species, for a built-in grade")
    width_mm: Size = setting(..., "幅", "Width")
    depth_mm: Size = setting(..., "せい", "Depth")
    size_factor: Fraction | None = setting(
        None, "寸法調整係数", "Size factor of your own; it applies if below the built-in one"
    )
    unit_weight_kn_per_m3: NonNegative = setting(5.0, "単位体積重量", "Unit weight")
    net_area_ratio: Fraction | None = setting(
        None,
        "引張の有効断面積／全断面積（省略時は 0.75）",
        "Area left in tension by holes and housings, over the whole; otherwise 0.75",
    )
    wet: bool = setting(
        False,
        "常時湿潤状態にある（許容応力度は 70 %）",
        "Always wet, which leaves 70 % of the allowable stresses",
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        declared = root.members.grades if root.members else {}
        if self.grade not in (known := [*declared, *GRADES]):
            cause = Text(
                "等級 `{name}` は表にも `grades` にもありません。",
                "`{name}` is neither built in nor in `grades`.",
            )
            yield self.problem("grade", cause.format(name=self.grade), nearest_of(self.grade, known))
        elif self.grade in JAS_SAWN_GRADES and self.grade not in (*declared, *JAS_SAWN.get(self.species, ())):
            yield self.problem(
                "grade",
                Text(
                    "この樹種にこの等級の製材は表にありません。",
                    "The table has no sawn timber of this species and grade.",
                ),
                Text(
                    "`species` を直すか、`grades` に基準強度を書いてください。",
                    "Correct `species`, or declare its strengths in `grades`.",
                ),
            )
        elif self.grade == UNGRADED and self.grade not in declared and self.species not in SAWN:
            yield self.problem(
                "species",
                Text(
                    "この樹種の無等級材は表にありません。",
                    "The table has no ungraded timber of this species.",
                ),
                Text("`grades` に基準強度を書いてください。", "Declare its strengths in `grades`."),
            )


class CltSection(Model):
    """A strip of panel lying flat, with its strong axis along the member."""

    kind: Literal["clt"] = setting(..., "断面の形式", "Kind of section")
    panel: Annotated[Name, refers_to("panels")] = setting(..., "CLT パネル", "Panel")
    width_mm: Size = setting(1000.0, "帯の幅", "Width of the strip")
    unit_weight_kn_per_m3: NonNegative = setting(4.0, "単位体積重量", "Unit weight")
    e_n_per_mm2: Positive | None = setting(
        None, "面外のヤング係数", "Out-of-plane E, instead of the panel's", ge=100
    )
    g_n_per_mm2: Positive | None = setting(
        None, "面外のせん断弾性係数", "Out-of-plane G, instead of the panel's", ge=1
    )
    reason: Prose | None = setting(None, "弾性係数を指定する理由", "Why the moduli are given")
    wet: bool = setting(
        False,
        "常時湿潤状態にある（許容応力度は 70 %）",
        "Always wet, which leaves 70 % of the allowable stresses",
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if (self.e_n_per_mm2 or self.g_n_per_mm2) and not self.reason:
            yield self.problem(
                "",
                Text(
                    "弾性係数の指定には理由が必要です。",
                    "A modulus that replaces the panel's needs a reason.",
                ),
                Text("`reason` を書いてください。", "Give `reason`."),
            )


class TieSection(Model):
    """A steel rod, pinned at both ends."""

    kind: Literal["tie"] = setting(..., "断面の形式", "Kind of section")
    area_mm2: Positive = setting(..., "断面積", "Area", ge=1)
    allowable_kn: Positive = setting(..., "短期許容引張力", "Short-term allowable tension")


Section = Annotated[TimberSection | CltSection | TieSection, Field(discriminator="kind")]


def section_problems(model: Model, field: str, root: Any, *, bends: bool = False) -> Iterator[Problem]:
    for name in as_names(getattr(model, field)):
        yield from _section_problems(model, field, name, root, bends)


def as_names(given: str | list[str] | None) -> list[str]:
    """Returns the candidates of a key that holds one name or several."""
    return [given] if isinstance(given, str) else list(given or ())


def _section_problems(model: Model, field: str, name: str, root: Any, bends: bool) -> Iterator[Problem]:
    sections = root.members.sections if root.members else {}
    if name not in sections:
        cause = Text("断面 `{name}` は `sections` にありません。", "`{name}` is not in `sections`.")
        yield model.problem(field, cause.format(name=name), nearest_of(name, sections))
    elif bends and isinstance(sections[name], TieSection):
        yield model.problem(
            field,
            Text("引張材はここには使えません。", "A tie cannot be used here."),
            Text("木材か CLT の断面を指定してください。", "Name a timber or CLT section."),
        )


class Member(Model):
    """What the checks need to know of any member."""

    name: Name = setting(..., "部材の符号", "Member name")
    section: Name = setting(..., "断面", "Section")
    notch_mm: NonNegative = setting(0.0, "材端の切欠きの深さ", "Depth of the notch at its ends")
    notch_side: Literal["tension", "compression"] = setting("tension", "切欠きの側", "Side of the notch")
    unbraced_mm: NonNegative | None = setting(
        None, "横補剛の間隔（0 は連続）", "Distance between lateral braces; 0 where it is held throughout"
    )
    connection: JointName | None = setting(
        None, "材端の接合部", "Connection that takes the force at each end"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from section_problems(self, "section", root)
        for name in as_names(self.section) if self.notch_mm and root.members else ():
            if section := root.members.sections.get(name):
                yield from self._notch_problems(section)

    def _notch_problems(self, section: Section) -> Iterator[Problem]:
        remedy = Text(
            "切欠きを浅くするか、断面を変えてください。", "Make the notch shallower, or change the section."
        )
        if not isinstance(section, TimberSection):
            yield self.problem(
                "notch_mm",
                Text("切欠きは木材の断面にだけ使えます。", "Only a timber section can be notched."),
                remedy,
            )
        elif self.notch_mm >= section.depth_mm:
            yield self.problem(
                "notch_mm", Text("切欠きが材せい以上です。", "The notch cuts through the member."), remedy
            )
        elif self.notch_side == "tension" and self.notch_mm > DEEPEST_TENSION_NOTCH * section.depth_mm + 1e-9:
            cause = Text(
                "引張側の切欠きが材せいの 1/3 を超えています。",
                "A notch on the tension side passes 1/3 of the depth.",
            )
            yield self.problem("notch_mm", cause, remedy)


class NodeLoad(Model):
    """A load besides the build-up's. It is not handed to the takedown, which counts the building's weights itself."""

    case: Literal["dead", "live", "snow", "wind", "seismic"] = setting(..., "荷重の種類", "Load case")
    direction: Literal["down", "x", "y"] = setting(
        "down", "向き（負の値は逆向き）", "Direction; a negative load opposes it"
    )
    point_kn: Number | None = setting(None, "集中荷重", "Point load")

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.point_kn is None:
            yield self.problem(
                "",
                Text("荷重の大きさがありません。", "The load has no size."),
                Text("`point_kn` を書いてください。", "Give `point_kn`."),
            )


class MemberLoad(NodeLoad):
    line_kn_per_m: Number | None = setting(None, "材長あたりの荷重", "Load per length of member")
    at_mm: NonNegative | None = setting(
        None, "始端から荷重の位置・始点まで", "From the member's start to the load, or to its start"
    )
    to_mm: Positive | None = setting(
        None, "始端から分布荷重の終点まで", "From the member's start to the end of a line load"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        is_point = self.point_kn is not None and self.at_mm is not None and self.to_mm is None
        if (self.point_kn is None) == (self.line_kn_per_m is None) or (
            self.point_kn is not None and not is_point
        ):
            yield self.problem(
                "",
                Text("荷重が一つに決まりません。", "The load is not one of the two kinds."),
                Text(
                    "`point_kn` と `at_mm`、または `line_kn_per_m`（範囲は `at_mm` から `to_mm`）を書いてください。",
                    "Give `point_kn` with `at_mm`, or `line_kn_per_m`, which may run from `at_mm` to `to_mm`.",
                ),
            )


class LoadedMember(Member):
    tributary_mm: Positive | None = setting(
        None, "負担幅", "Width of the level's floor or roof that it carries, centred on it"
    )
    loads: list[MemberLoad] = setting([], "追加の荷重", "Further loads")

    def load_problems(self, length_mm: float) -> Iterator[Problem]:
        for load in self.loads:
            start, end = load.at_mm or 0.0, load.to_mm or length_mm
            if max(start, end) > length_mm + 1 or (load.point_kn is None and start >= min(end, length_mm)):
                yield load.problem(
                    "",
                    Text(
                        "荷重が部材（長さ {n:.0f} mm）の上にありません。",
                        "The load is not on the member, which is {n:.0f} mm long.",
                    ).format(n=length_mm),
                    Text("`at_mm` と `to_mm` を直してください。", "Correct `at_mm` and `to_mm`."),
                )


class Criteria(Model):
    creep_factor: Positive = setting(2.0, "変形増大係数", "Creep factor on sustained loads", ge=1)
    floor_deflection: Fraction = setting(
        1 / 300, "床のたわみの制限（スパン比）", "Long-term deflection of a floor over its span"
    )
    floor_deflection_mm: Positive = setting(
        20.0, "床のたわみの上限", "Greatest long-term deflection of a floor"
    )
    roof_deflection: Fraction = setting(
        1 / 200, "屋根のたわみの制限（スパン比）", "Long-term deflection of a roof over its span"
    )
    snow_deflection: Fraction = setting(
        1 / 150, "短期積雪時のたわみの制限（スパン比）", "Deflection under short-term snow over the span"
    )
    cantilever_factor: Positive = setting(
        2.0, "片持ち部のスパンとみなす出の倍数", "Span of a cantilever, in its own lengths", le=2
    )
    frequency_hz: Positive = setting(8.0, "床の振動数の下限", "Lowest frequency of a floor")
    reason: Prose | None = setting(
        None, "2 未満の変形増大係数の根拠（載荷実験）", "The load test behind a creep factor below 2"
    )


class Bearing(Model):
    seat_mm: Size = setting(
        150.0, "壁と平行な梁の支圧長さ", "Length over which a beam bears at the end of a wall in line with it"
    )
    spread_mm: NonNegative = setting(
        50.0, "壁の有効幅に加える長さ", "Added to the contact length, for the width of wall that buckles"
    )
    housing_mm: float = setting(
        HOUSING_MM,
        "軸組の梁の仕口の深さ（0 は受け梁に載せる）",
        "How far a beam of a post-and-beam house is housed into what carries it; 0 where it lies on top",
        ge=0,
        le=100,
    )
    buckling_length_factor: Positive = setting(
        2.0, "壁の座屈長さと高さの比", "Buckling length of a wall over its height", ge=0.5
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )
