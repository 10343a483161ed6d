"""A spread foundation: its beams, footings and mat."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, NonNegative, Number, Positive, Prose, refers_to, setting
from tairyoku.project.concrete import Concrete, SlabSection, bar_problems, naming_problems, no_depth
from tairyoku.project.grid import At, BeamEnds
from tairyoku.text import Text

Term = Literal["long", "short", "ultimate"]


class Footing(Model):
    """The flange of an inverted T."""

    width_mm: Positive = setting(..., "フーチングの幅", "Width of the footing")
    thickness_mm: Positive = setting(..., "フーチングの厚さ", "Thickness of the footing")
    bars: str = setting(..., "ベース筋（例: D10@200）", "Bars across it, such as D10@200")
    bar_centre_mm: Positive = setting(
        70.0, "底面からベース筋の中心まで", "From the underside to those bars' centre"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from bar_problems(self, spaced=("bars",))
        if self.bar_centre_mm >= self.thickness_mm:
            yield no_depth(self, "thickness_mm")


class BeamType(Model):
    width_mm: float = setting(..., "基礎梁の幅", "Width of the beam", ge=100, le=5000)
    depth_mm: float = setting(
        ..., "基礎梁のせい（底面から）", "Depth of the beam, from the underside", ge=150, le=10_000
    )
    upstand_mm: NonNegative = setting(
        0.0,
        "梁せいに含めない立上りの高さ",
        "Concrete between the beam and the walls, not counted in its depth",
    )
    top_bars: str | None = setting(None, "上端筋（例: 2-D16）", "Top bars, such as 2-D16")
    bottom_bars: str | None = setting(None, "下端筋", "Bottom bars")
    stirrups: str | None = setting(
        None, "あばら筋（例: 2-D10@200）", "Stirrups with their legs, such as 2-D10@200"
    )
    bar_centre_mm: Positive = setting(
        90.0, "縁から主筋の重心まで", "From the face to the centre of the main bars"
    )
    footing: Footing | None = setting(
        None, "フーチング", "Footing; without one or a mat, the beam bears on its own width"
    )

    @property
    def height_mm(self) -> float:
        return self.depth_mm + self.upstand_mm

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from bar_problems(self, counted=("top_bars", "bottom_bars"), spaced=("stirrups",))
        if 2 * self.bar_centre_mm >= self.depth_mm:
            yield no_depth(self, "bar_centre_mm")
        if self.footing and (
            self.footing.width_mm < self.width_mm or self.footing.thickness_mm > self.depth_mm
        ):
            yield self.problem(
                "footing",
                Text(
                    "フーチングが基礎梁より狭いか厚くなっています。",
                    "The footing is narrower or thicker than its beam.",
                ),
                Text("寸法を mm で確認してください。", "Check its sizes, in mm."),
            )


class FoundationBeam(Model):
    """Along its centre line. Beams that cross or meet are joined; those in line are continuous."""

    shorthands: ClassVar = (BeamEnds,)
    name: Name = setting(..., "基礎梁の符号", "Beam name")
    type: Name = setting(..., "基礎梁の種類", "Beam type")
    start_x_mm: Number = setting(..., "始点の X 座標", "X of its start")
    start_y_mm: Number = setting(..., "始点の Y 座標", "Y of its start")
    end_x_mm: Number = setting(..., "終点の X 座標", "X of its end")
    end_y_mm: Number = setting(..., "終点の Y 座標", "Y of its end")


class BeamOpening(Model):
    """A crawl hole or vent (人通口) cut from the top of a beam."""

    shorthands: ClassVar = (At,)
    name: Name = setting(..., "人通口の符号", "Opening name")
    x_mm: Number = setting(..., "中心の X 座標", "X of its centre, on a beam")
    y_mm: Number = setting(..., "中心の Y 座標", "Y of its centre")
    width_mm: float = setting(600.0, "開口の幅", "Width along the beam", ge=100, le=5000)
    depth_mm: float = setting(
        ..., "開口の下に残る梁せい", "Depth of the beam that is left under it", ge=150, le=10_000
    )
    top_bars: str = setting(..., "開口下の上端筋（例: 2-D13）", "Top bars under it, such as 2-D13")
    bottom_bars: str | None = setting(
        None, "開口下の下端筋", "Bottom bars, where they differ from the beam's"
    )
    stirrups: str | None = setting(None, "開口下のあばら筋", "Stirrups, where they differ from the beam's")
    bar_centre_mm: Positive | None = setting(
        None, "縁から主筋の重心まで", "From the face to the main bars, where it differs from the beam's"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from bar_problems(self, counted=("top_bars", "bottom_bars"), spaced=("stirrups",))


class Mat(SlabSection):
    """It fills every area that the beams enclose."""

    steel_stress_n_per_mm2: float | None = setting(
        None, "鉄筋の長期許容応力度", "Long-term stress of the bars, instead of the standard's", gt=0, le=220
    )
    reason: Prose | None = setting(None, "その理由", "Why that stress is used")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from super().problems(root)
        if self.steel_stress_n_per_mm2 and not self.reason:
            yield self.problem(
                "steel_stress_n_per_mm2",
                Text(
                    "規準と異なる値には理由が必要です。", "A value other than the standard's needs a reason."
                ),
                Text("`reason` を書いてください。", "Give `reason`."),
            )


class DeclaredArea(Model):
    name: Name = setting(..., "基礎の符号", "Name of the footing or block")
    load_kn: Positive = setting(..., "長期軸力（底版の自重を除く）", "Long-term load, without the base slab")
    area_m2: Positive = setting(..., "接地面積", "Area that bears")


class DeclaredReaction(Model):
    name: Name = setting(..., "位置", "Where it acts")
    term: Term = setting(..., "荷重の種別", "Long-term, short-term or ultimate")
    reaction_kn_per_m: Positive = setting(..., "地反力", "Soil reaction along the beam")
    width_mm: Positive = setting(..., "接地幅", "Width that bears")


class DeclaredMatMoment(Model):
    name: Name = setting(..., "位置", "Where it acts")
    term: Term = setting(..., "荷重の種別", "Long-term, short-term or ultimate")
    moment_knm_per_m: Positive = setting(..., "短辺方向の曲げモーメント", "Moment in the short span")


class DeclaredForces(Model):
    """Results of another program, to be checked here."""

    reason: Prose = setting(..., "値の出典", "Where the values come from")
    areas: list[DeclaredArea] = setting([], "軸力と接地面積", "Loads with the areas that bear them")
    reactions: list[DeclaredReaction] = setting([], "基礎梁の地反力", "Soil reactions of beams")
    mat_moments: list[DeclaredMatMoment] = setting([], "耐圧版の応力", "Moments of the mat")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from naming_problems(self.areas)
        for items in (self.reactions, self.mat_moments):
            for term in ("long", "short", "ultimate"):
                yield from naming_problems([item for item in items if item.term == term])
        if self.mat_moments and root.foundation and root.foundation.mat is None:
            yield self.problem(
                "mat_moments",
                Text("耐圧版の断面がありません。", "There is no mat to check."),
                Text("`foundation.mat` を書いてください。", "Give `foundation.mat`."),
            )


class Foundation(Concrete):
    types: dict[Name, BeamType] = setting({}, "基礎梁の種類", "Beam types, by name")
    beams: list[FoundationBeam] = setting([], "基礎梁", "Foundation beams", max_length=2000)
    openings: list[BeamOpening] | None = setting(
        None, "人通口（[] は「なし」）", "Openings in the beams; [] says that there are none"
    )
    mat: Mat | None = setting(None, "耐圧版", "Mat")
    floor: Annotated[Name, refers_to("build_ups")] | None = setting(
        None, "1 階床の構成", "Build-up of the ground floor, over the areas that the beams enclose"
    )
    seismic_coefficient: float = setting(
        0.2, "基礎の水平震度", "Seismic coefficient of the foundation and ground floor", ge=0, le=2
    )
    lift_limit: float = setting(
        0.5,
        "浮上りを許す面積の割合",
        "Share of the base that may lift under long- and short-term loads",
        gt=0,
        lt=1,
    )
    frame_wall_overstrength: float | None = setting(
        None,
        "試験値のない軸組耐力壁の終局耐力／許容耐力（指定するとメカニズム時も検定）",
        "Ultimate over allowable shear of an untested frame wall; give it to check the mechanism too",
        ge=1,
        le=10,
    )
    clt_overstrength: float | None = setting(
        None,
        "CLT 壁の接合部の実強度／設計値（メカニズム時の応力に乗じる）",
        "Real over design strength of the CLT walls' connections; it multiplies the mechanism's forces",
        ge=1,
        le=10,
    )
    assumed_layout: Prose | None = setting(
        None,
        "基礎伏図が仮定である理由",
        "Why the beams' layout is only assumed; its results then give no verdict",
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )
    declared: DeclaredForces | None = setting(None, "別途計算した応力", "Results of another program")

    def problems(self, root: Any) -> Iterator[Problem]:
        yield from naming_problems(self.beams, self.types)
        yield from naming_problems(self.openings or [])
