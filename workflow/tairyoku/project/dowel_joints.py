"""Bolts, drift pins and lag screws in timber and CLT, and nails."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field

from tairyoku.codes.dowels import (
    LAG_SCREW_PENETRATION,
    LAG_SCREW_SIDE,
    LARGEST_DIAMETER_MM,
    LAYOUTS,
    MOST_IN_A_ROW,
    Fastener,
    Layout,
    Moisture,
    SpeciesGroup,
)
from tairyoku.codes.nails import Driving, NailSpecies
from tairyoku.errors import Problem
from tairyoku.project.base import Fraction, Model, Name, NonNegative, Positive, SeriesName, refers_to, setting
from tairyoku.project.calculated_joints import NEEDS_REASON, FastenerGroup, one_of, passed_limit
from tairyoku.text import Text

GrainAngle = Annotated[float, Field(ge=0, le=90)]

_SPACING = Text("接合具の間隔", "The spacing")
_EDGE = Text("縁距離", "The edge distance")
_END = Text("端距離", "The end distance")
_LENGTH = Text("接合具の長さ", "The fastener's length")
_PENETRATION = Text("主材への有効長さ", "The length in the main member")
_SEVERAL = Text("複数本の配置", "several fasteners")
_THIS_LAYOUT = Text("この接合形式", "this layout")


class Timber(Model):
    """One member at the joint. Rows run along its grain."""

    species_group: SpeciesGroup = setting(..., "樹種グループ", "Species group")
    thickness_mm: Positive = setting(..., "材厚（接合具の軸方向）", "Thickness, along the fastener")
    depth_mm: Positive = setting(..., "材せい h", "Depth h")
    angle_deg: GrainAngle = setting(0.0, "荷重角度 θ", "Angle θ between load and grain")
    end_distance_mm: Positive = setting(..., "端距離 e1", "End distance e1")
    edge_distance_mm: Positive = setting(
        ..., "加力側の縁距離 e2", "Distance e2 from the loaded edge to the nearest row"
    )
    end_loaded: bool = setting(True, "材端に向かう力を受ける", "The fasteners push towards the end")
    shear_ratio: Annotated[float, Field(gt=0, le=2)] = setting(
        1.0, "せん断力比 ξ", "Ratio ξ of the joint's force to the larger shear beside it"
    )
    fs_n_per_mm2: Positive = setting(..., "せん断の基準強度 Fs", "Shear strength Fs")
    ft_n_per_mm2: Positive = setting(..., "引張の基準強度 Ft", "Tensile strength Ft")


class SideTimber(Timber):
    crosses_main: bool = setting(
        False,
        "主材と交差する（列と本数が入れ替わる）",
        "Crosses the main member, so that rows and lines change places",
    )


class Dowels(FastenerGroup):
    strength_n_per_mm2: Positive = setting(235.0, "接合具の基準強度 F", "Strength F of the fastener")
    bending_series: SeriesName | None = setting(
        None, "F を求めた曲げ試験シリーズ", "Pin bending series that gives F instead"
    )
    length_mm: Positive | None = setting(
        None, "接合具の長さ", "Length of the fastener, unless it passes through"
    )
    spacing_mm: Positive | None = setting(None, "列方向の間隔 s", "Spacing s in a row")
    row_spacing_mm: Positive | None = setting(None, "列の間隔 r", "Spacing r of the rows")
    moisture: Moisture = setting(
        "dry",
        "使用環境（green は施工時の含水率 20 % 以上）",
        "Service condition; green is 20 % moisture or more when built",
    )
    brittle_factor: Fraction = setting(0.75, "接合種別 JC の靭性係数 Kr", "Ductility factor Kr of class JC")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        if self.diameter_mm > LARGEST_DIAMETER_MM:
            yield passed_limit(
                self, "diameter_mm", Text("径", "The diameter"), self.diameter_mm, "≤", LARGEST_DIAMETER_MM
            )
        if self.per_row > MOST_IN_A_ROW:
            yield self.too_many("per_row", self.per_row)
        for count, key in ((self.per_row, "spacing_mm"), (self.rows, "row_spacing_mm")):
            spacing = getattr(self, key)
            if count > 1 and spacing is None:
                yield self.missing(key, _SEVERAL)
            elif count > 1 and spacing <= self.diameter_mm:
                yield passed_limit(self, key, _SPACING, spacing, ">", self.diameter_mm, "d")
        if self.bending_series and "strength_n_per_mm2" in self.model_fields_set:
            yield one_of(self, "strength_n_per_mm2", "bending_series")

    def too_many(self, key: str, count: int) -> Problem:
        return passed_limit(self, key, Text("1 列の本数", "The number in a row"), count, "≤", MOST_IN_A_ROW)


class DowelJoint(Dowels):
    kind: Fastener = setting(..., "接合部の形式", "Kind of connection")
    layout: Layout = setting(..., "接合形式", "Members and shear planes")
    main: Timber = setting(..., "主材", "Main member")
    side: SideTimber | None = setting(None, "木材の側材（1 枚）", "One timber side member")
    plate_mm: Positive | None = setting(None, "鋼板厚", "Thickness of the steel plate")
    slot_clearance_mm: NonNegative = setting(
        2.0, "スリット幅と挿入鋼板厚の差", "Width of the slot beyond an inserted plate"
    )
    thread_mm: Positive | None = setting(
        None,
        "ラグスクリューのねじ部の長さ（省略時は長さの 3/5）",
        "Thread of a lag screw; 3/5 of its length if left out",
    )
    root_ratio: Fraction = setting(
        0.7, "ラグスクリューの谷径と胴部径の比", "Root over shank diameter of a lag screw"
    )
    washer_mm: Positive | None = setting(
        None, "木材側材に当たる角座金の一辺", "Side of a lag screw's square washer on a timber side member"
    )
    washer_fcv_n_per_mm2: Positive = setting(
        6.0, "座金下のめり込みの基準強度 Fcv", "Embedment strength Fcv under that washer"
    )

    @property
    def side_mm(self) -> float:
        """What a fastener crosses before it reaches the main member."""
        if self.side:
            return self.side.thickness_mm
        return 0.0 if self.layout == "inserted_plate" else self.plate_mm or 0.0

    @property
    def slot_mm(self) -> float:
        return (self.plate_mm or 0.0) + self.slot_clearance_mm if self.layout == "inserted_plate" else 0.0

    @property
    def main_mm(self) -> float:
        """The length l on which a fastener bears in the main member."""
        reach = self.main.thickness_mm if self.length_mm is None else self.length_mm - self.side_mm
        return min(self.main.thickness_mm, reach) - self.slot_mm

    def grid(self, member: Timber) -> tuple[int, int, float, float]:
        """Rows, fasteners in a row, their spacing and that of the rows, as this member's grain sees them."""
        along, across = self.spacing_mm or self.diameter_mm, self.row_spacing_mm or self.diameter_mm
        if isinstance(member, SideTimber) and member.crosses_main:
            return self.per_row, self.rows, across, along
        return self.rows, self.per_row, along, across

    def problems(self, root: Any) -> Iterator[Problem]:
        found = [*super().problems(root), *self._layout_problems()]
        yield from found or (*self._length_problems(), *self._placing_problems())

    def _layout_problems(self) -> Iterator[Problem]:
        if self.layout not in LAYOUTS[self.kind]:
            yield self.problem(
                "layout",
                Text(
                    "{kind} はこの接合形式に使えません。",
                    "The standard does not allow {kind} in this layout.",
                ).format(kind=self.kind),
                Text("次から選んでください: {options}", "Choose from: {options}").format(
                    options=", ".join(LAYOUTS[self.kind])
                ),
            )
        needed, other = ("side", "plate_mm") if self.layout.startswith("timber") else ("plate_mm", "side")
        if getattr(self, needed) is None:
            yield self.missing(needed, _THIS_LAYOUT)
        screw_keys = () if self.kind == "lag_screws" else ("thread_mm", "washer_mm")
        for key in (other, *screw_keys):
            if getattr(self, key) is not None:
                yield self.problem(
                    key,
                    Text(
                        "この接合具と接合形式では使いません。", "This fastener and layout have no use for it."
                    ),
                    Text(
                        "削除するか、`kind` と `layout` を見直してください。",
                        "Remove it, or correct `kind` and `layout`.",
                    ),
                )
        if self.kind == "lag_screws" and self.length_mm is None:
            yield self.missing("length_mm", Text("ラグスクリュー", "lag screws"))

    def _length_problems(self) -> Iterator[Problem]:
        diameter, length = self.diameter_mm, self.length_mm
        through = self.main.thickness_mm + 2 * self.side_mm
        if self.layout.endswith("double") and length is not None and length < through:
            yield passed_limit(self, "length_mm", _LENGTH, length, "≥", through, "l + 2l′")
        elif self.main_mm <= 0:
            yield passed_limit(self, "main", _PENETRATION, self.main_mm, ">", 0)
        if self.kind != "lag_screws" or length is None:
            return
        if 0 < self.main_mm < LAG_SCREW_PENETRATION * diameter:
            yield passed_limit(
                self, "length_mm", _PENETRATION, self.main_mm, "≥", LAG_SCREW_PENETRATION * diameter, "8d"
            )
        if self.side and self.side_mm < LAG_SCREW_SIDE * diameter:
            yield passed_limit(
                self.side,
                "thickness_mm",
                Text("側材厚", "The side member"),
                self.side_mm,
                "≥",
                LAG_SCREW_SIDE * diameter,
                "3d",
            )
        if self.thread_mm and self.thread_mm > length:
            yield passed_limit(
                self,
                "thread_mm",
                Text("ねじ部の長さ", "The thread"),
                self.thread_mm,
                "≤",
                length,
                "length_mm",
            )
        if self.washer_mm and self.washer_mm <= diameter:
            yield passed_limit(
                self, "washer_mm", Text("座金の一辺", "The washer"), self.washer_mm, ">", diameter, "d"
            )

    def _placing_problems(self) -> Iterator[Problem]:
        radius = self.diameter_mm / 2
        for member in filter(None, (self.main, self.side)):
            rows, per_row, _, row_spacing = self.grid(member)
            far_edge = member.depth_mm - member.edge_distance_mm - (rows - 1) * row_spacing
            if per_row > MOST_IN_A_ROW:
                yield self.too_many("rows", per_row)
            for key, what, distance in (
                ("end_distance_mm", _END, member.end_distance_mm),
                ("edge_distance_mm", _EDGE, member.edge_distance_mm),
                ("depth_mm", Text("反対側の縁距離", "The distance to the other edge"), far_edge),
            ):
                if distance <= radius:
                    yield passed_limit(member, key, what, distance, ">", radius, "d/2")


class CltPins(Dowels):
    """Drift pins through a CLT panel and a steel plate in a slot at its middle."""

    kind: Literal["clt_pins"] = setting(..., "接合部の形式", "Kind of connection")
    panel: Annotated[Name, refers_to("panels")] = setting(..., "CLT パネル", "Panel")
    slot_mm: NonNegative = setting(..., "スリット幅", "Width of the slot")
    angle_deg: GrainAngle = setting(0.0, "強軸に対する荷重角度", "Angle between load and strong axis")
    species_group: SpeciesGroup = setting("J3", "樹種グループ", "Species group")
    embedment_n_per_mm2: Positive | None = setting(
        None, "繊維方向の支圧強度の直接入力値", "Declared embedment strength along the grain"
    )
    end_distance_mm: Positive = setting(..., "端距離", "End distance")
    edge_distance_mm: Positive = setting(..., "縁距離", "Edge distance")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        if self.rows > MOST_IN_A_ROW:
            yield self.too_many("rows", self.rows)
        if self.embedment_n_per_mm2 and not self.reason:
            yield self.problem("embedment_n_per_mm2", *NEEDS_REASON)
        thickness = root.panels[self.panel].thickness_mm
        reach = min(thickness, self.length_mm or thickness)
        if thickness and self.slot_mm >= reach:
            yield passed_limit(self, "slot_mm", Text("スリット幅", "The slot"), self.slot_mm, "<", reach)
        # The model was tested down to these distances.
        least = 3 * self.diameter_mm
        for key, what in (("end_distance_mm", _END), ("edge_distance_mm", _EDGE)):
            if getattr(self, key) < least:
                yield passed_limit(self, key, what, getattr(self, key), "≥", least, "3d")


class Nails(FastenerGroup):
    kind: Literal["nails"] = setting(..., "接合部の形式", "Kind of connection")
    length_mm: Positive = setting(..., "くぎの長さ", "Length of the nail")
    bending_series: SeriesName | None = setting(None, "くぎの曲げ試験シリーズ", "Nail bending series")
    yield_moment_nmm: Positive | None = setting(
        None, "低減した曲げ降伏モーメント", "Reduced yield moment, instead of a series"
    )
    driving: Driving = setting("face", "打ち方（平打ち・斜め打ち・木口打ち）", "How the nail is driven")
    side_thickness_mm: Positive = setting(..., "側材の厚さ t", "Thickness t of the side member")
    side_species: NailSpecies | None = setting(None, "側材の樹種", "Species of the side member")
    main_species: NailSpecies | None = setting(None, "主材の樹種", "Species of the main member")
    side_embedment_n_per_mm2: Positive | None = setting(
        None, "側材のめり込み終局強度", "Embedment strength of the side member, instead of a species"
    )
    main_embedment_n_per_mm2: Positive | None = setting(
        None, "主材のめり込み終局強度", "Embedment strength of the main member, instead of a species"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        for first, second in (
            ("bending_series", "yield_moment_nmm"),
            ("side_species", "side_embedment_n_per_mm2"),
            ("main_species", "main_embedment_n_per_mm2"),
        ):
            if (getattr(self, first) is None) == (getattr(self, second) is None):
                yield one_of(self, first, second)
        if self.length_mm <= self.side_thickness_mm:
            yield passed_limit(self, "length_mm", _LENGTH, self.length_mm, ">", self.side_thickness_mm, "t")
