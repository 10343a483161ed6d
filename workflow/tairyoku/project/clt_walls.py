"""CLT wall types, and the settings of the lateral design."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field

from tairyoku.codes.ductility import Construction, Plasticity
from tairyoku.errors import Problem
from tairyoku.project.base import (
    Count,
    Fraction,
    Model,
    Name,
    NonNegative,
    Positive,
    Prose,
    refers_to,
    setting,
)
from tairyoku.project.calculated_joints import one_of
from tairyoku.text import Text

ConnectionName = Annotated[Name, refers_to("connections")]


class CltWallType(Model):
    """A panel with its joints at the foot and the head."""

    kind: Literal["clt"] = setting(..., "壁の形式", "Kind of wall")
    panel: Annotated[Name, refers_to("panels")] = setting(
        ..., "CLT パネル", "Panel, with its strong axis upright"
    )
    tie_down: ConnectionName = setting(..., "脚部の引張接合部", "Tie-down at each end of the foot")
    tie_down_edge_mm: Positive = setting(
        ..., "壁端から引張接合部まで", "From the panel's end to the tie-down"
    )
    shear_connector: ConnectionName = setting(..., "脚部のせん断接合部", "Shear connector at the foot")
    shear_connector_count: Count = setting(..., "せん断接合部の数", "Number of shear connectors")
    head_connector: ConnectionName | None = setting(
        None, "頭部のせん断接合部（床・屋根との接合）", "Shear connector at the head, to the floor or roof"
    )
    head_connector_count: Count | None = setting(
        None,
        "頭部のせん断接合部の数（省略時は脚部と同数）",
        "Number at the head; otherwise as many as at the foot",
    )
    head_connector_spacing_mm: Positive | None = setting(
        None, "頭部のせん断接合部のピッチ（数の代わり）", "Pitch along the head, instead of a number", ge=10
    )
    head_tie_down: ConnectionName | None = setting(
        None, "上に壁がない頭部の両端の引張接合部", "Tie at each end of a head that has no wall above it"
    )
    bearing_stiffness_n_per_mm3: Positive = setting(
        ..., "脚部の支圧剛性", "Bearing stiffness of the joint", ge=1e-3
    )
    bearing_strength_n_per_mm2: Positive | None = setting(
        None,
        "脚部の支圧強度（省略時はパネルの Fc、床の上では床の Fcv）",
        "Bearing strength of the joint; otherwise the panel's Fc, or the Fcv of a floor under it",
    )
    buckling_length_factor: Positive | None = setting(
        None,
        "座屈長さ／高さ（省略時は 1、階の途中で継ぐパネルは 2）",
        "Buckling length over height; otherwise 1, or 2 for one tier of a storey",
        ge=0.5,
    )
    joint_axial_load: bool = setting(
        True,
        "接合部の許容曲げに軸力の押さえ込みを見込む",
        "Let axial load raise the joint's allowable moment",
    )
    joint_tie_down_kn_per_mm: Positive | None = setting(
        None,
        "接合部の許容曲げに用いる引張剛性 kt",
        "Stiffness kt for the allowable moment, instead of the tie-down's",
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.head_connector_count and self.head_connector_spacing_mm:
            yield one_of(self, "head_connector_count", "head_connector_spacing_mm")
        if not self.head_connector and (self.head_connector_count or self.head_connector_spacing_mm):
            yield self.problem(
                "",
                Text(
                    "頭部の接合部の数・ピッチだけがあります。",
                    "A number or pitch is given for no head connector.",
                ),
                Text("`head_connector` を書いてください。", "Give `head_connector`."),
            )


class Lateral(Model):
    directions_deg: list[Annotated[float, Field(ge=-720, le=720)]] = setting(
        [0.0, 45.0, 90.0, 135.0],
        "検討する加力方向（最初がゾーニングの主軸）",
        "Directions checked; the first is the main axis of zoning",
        min_length=1,
        max_length=360,
    )
    distribution: Literal["diaphragm", "declared_areas", "plan_areas"] = setting(
        "diaphragm", "水平力の分配方法", "How a storey's force reaches its walls"
    )
    resolve_oblique_walls: bool = setting(
        True, "ゾーニングで斜めの壁の負担を 1/cos 倍する", "In zoning, divide an oblique wall's share by cos"
    )
    drift_limit_rad: Fraction = setting(1 / 200, "層間変形角の制限値", "Drift limit under first-stage forces")
    eccentricity_limit: Positive | None = setting(
        None,
        "偏心率の制限値（省略時は軸組 0.3、CLT は Fe で考慮）",
        "Eccentricity limit; otherwise 0.3 for frames, and Fe for CLT",
    )
    overturning_depth_mm: NonNegative = setting(
        0.0, "変動軸力 ΔN を求める位置（壁脚からの深さ）", "Depth below the walls at which ΔN is given"
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if len({round(direction, 3) for direction in self.directions_deg}) < len(self.directions_deg):
            yield self.problem(
                "directions_deg",
                Text("同じ方向が 2 回あります。", "A direction is listed twice."),
                Text("重複を消してください。", "Remove the repeat."),
            )
        if self.drift_limit_rad > 1 / 120 + 1e-5:
            yield self.problem(
                "drift_limit_rad",
                Text(
                    "層間変形角の制限値は 1/120 までです。", "The drift limit can be relaxed only to 1/120."
                ),
                Text("1/200 や 1/120 のように書いてください。", "Write it as 1/200 or 1/120."),
            )


class CltDuctility(Model):
    kind: Literal["notice_611"] = setting("notice_611", "Ds の決め方", "How Ds is found")
    construction: Construction | None = setting(None, "耐力壁の構造（架構形式）", "Construction of the walls")
    lintels_and_gaps_conform: bool = setting(
        False,
        "垂れ壁・腰壁の長さと脱落防止措置が告示に適合する",
        "Hanging and spandrel walls, and floors over gaps, meet the notice",
    )


class FrameDuctility(Model):
    kind: Literal["timber_frame"] = setting(..., "Ds の決め方", "How Ds is found")
    plasticity: Plasticity = setting(..., "塑性変形の度", "Degree of ductility")
    mainly_braced: bool = setting(..., "水平力の大部分を筋かいが負担する", "Braces carry most of the force")


class DeclaredDuctility(Model):
    kind: Literal["declared"] = setting(..., "Ds の決め方", "How Ds is found")
    ds: float = setting(..., "構造特性係数 Ds", "Ds of every level", ge=0.25, le=1)
    reason: Prose = setting(..., "根拠", "Where it comes from")


class Mechanism(Model):
    axial_load: bool = setting(
        True, "終局耐力に軸力を考慮する", "Count axial load in ultimate strengths and pushovers"
    )
    hinge_level: Count | None = setting(
        None,
        "先行降伏させる接合部の層（省略時は各壁の最弱部）",
        "Level whose joints must yield first; otherwise each wall's weakest",
    )
    tier_forces: bool = setting(
        True,
        "階の途中の層の地震力をメカニズム時応力に含める",
        "Include the force on a storey's lower tiers in the mechanism's forces",
    )
    ductility: Annotated[CltDuctility | FrameDuctility | DeclaredDuctility, Field(discriminator="kind")] = (
        setting(CltDuctility(), "構造特性係数", "Structural characteristic factor Ds")
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )
