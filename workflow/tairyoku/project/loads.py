"""Build-ups, and the site's seismic, wind and snow data."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from tairyoku.codes.gravity import STANDARD_LAYERS, Use
from tairyoku.codes.seismic import SOFT_GROUND_C0
from tairyoku.codes.wind import Roughness
from tairyoku.errors import Problem
from tairyoku.project.base import Model, Name, NonNegative, Number, Positive, Prose, refers_to, setting
from tairyoku.text import Text

# No floor, roof or wall is this light, and none weighs this many kN/m².
_LEAST_N_PER_M2 = 20


def _not_in_newtons(model: Model, field: str, value: float) -> Problem:
    return model.problem(
        field,
        Text("{value:g} N/m² は軽すぎます。", "{value:g} N/m² is too light to be meant.").format(value=value),
        Text("kN/m² ではなく N/m² で書いてください。", "Write it in N/m², not in kN/m²."),
    )


class Layer(Model):
    name: Prose = setting(
        ..., "名称、または標準の層の名前", "What it is; alone, the name of a standard layer"
    )
    weight_n_per_m2: NonNegative | None = setting(None, "単位重量", "Weight")
    panel: Annotated[Name, refers_to("panels")] | None = setting(None, "CLT パネル", "CLT panel")
    thickness_mm: Positive | None = setting(None, "厚さ", "Thickness")
    unit_weight_kn_per_m3: Positive | None = setting(None, "単位体積重量", "Unit weight")

    @property
    def standard(self) -> str | None:
        """The standard layer that it names, unless it has a weight of its own."""
        is_known = (
            self.model_fields_set == {"name"} and isinstance(self.name, str) and self.name in STANDARD_LAYERS
        )
        return str(self.name) if is_known else None

    def problems(self, root: Any) -> Iterator[Problem]:
        if self.standard:
            return
        ways = [way for way in (self.weight_n_per_m2, self.panel, self.thickness_mm) if way is not None]
        if len(ways) != 1 or (self.thickness_mm is None) != (self.unit_weight_kn_per_m3 is None):
            yield self.problem(
                "",
                Text("この層の重量が一つに決まりません。", "The layer needs exactly one weight."),
                Text(
                    "`weight_n_per_m2`、`panel`、`thickness_mm` と `unit_weight_kn_per_m3` の組のどれか一つを書いてください。"
                    "標準の層は名前だけで使えます：{names}",
                    "Give `weight_n_per_m2`, or `panel`, or `thickness_mm` with `unit_weight_kn_per_m3`. "
                    "A standard layer needs only its name: {names}",
                ).format(names=", ".join(STANDARD_LAYERS)),
            )


class LiveLoads(Model):
    floor_n_per_m2: NonNegative = setting(..., "床用", "For floors")
    frame_n_per_m2: NonNegative = setting(..., "架構用", "For frames")
    seismic_n_per_m2: NonNegative = setting(..., "地震用", "For earthquakes")

    def problems(self, root: Any) -> Iterator[Problem]:
        for field in type(self).model_fields:
            if 0 < (value := getattr(self, field)) < _LEAST_N_PER_M2:
                yield _not_in_newtons(self, field, value)


class BuildUp(Model):
    """A floor or roof, per plan area; or a wall, per area of its face."""

    layers: list[Layer] = setting(..., "構成", "Layers", min_length=1)
    use: Use | None = setting(
        None, "室の種類", "Use, for the live loads of art. 85; `none` for a roof or wall"
    )
    live: LiveLoads | None = setting(None, "積載荷重", "Live loads, instead of a use")

    def problems(self, root: Any) -> Iterator[Problem]:
        if 0 < (given := sum(layer.weight_n_per_m2 or 0.0 for layer in self.layers)) < _LEAST_N_PER_M2:
            yield _not_in_newtons(self, "layers", given)
        if (self.use is None) == (self.live is None):
            yield self.problem(
                "",
                Text("積載荷重が一つに決まりません。", "The build-up needs exactly one set of live loads."),
                Text(
                    "`use` か `live` の一方を書いてください。積載荷重がなければ `use: none` とします。",
                    "Give either `use` or `live`; `use: none` where there is no live load.",
                ),
            )


class Seismic(Model):
    zone_factor: Positive = setting(1.0, "地域係数 Z", "Zone factor Z", ge=0.7)
    soil_class: int = setting(2, "地盤種別", "Soil class", ge=1, le=3)
    c0: Positive = setting(
        0.2, "一次設計用の標準せん断力係数", "Standard shear coefficient, first stage", ge=0.2
    )
    c0_ultimate: Positive = setting(
        1.0, "二次設計用の標準せん断力係数", "Standard shear coefficient, second stage", ge=1
    )
    soft_ground: bool | None = setting(
        None,
        "地盤が著しく軟弱な区域に指定されている（C0 を 0.3 以上とする）",
        "The site is in an area designated as very soft ground, which makes C0 at least 0.3",
    )
    grade: int = setting(
        1,
        "耐震等級（地震力を 1.25 倍、1.5 倍）",
        "Seismic grade; 2 and 3 multiply the forces by 1.25 and 1.5",
        ge=1,
        le=3,
    )

    @property
    def first_stage_c0(self) -> float:
        return max(self.c0, SOFT_GROUND_C0) if self.soft_ground else self.c0


class Wind(Model):
    speed_m_per_s: Positive = setting(..., "基準風速 V0", "Basic wind speed V0", ge=30)
    roughness: Roughness = setting("III", "地表面粗度区分", "Terrain roughness")
    reference_height_mm: Positive | None = setting(
        None,
        "建築物の高さと軒の高さの平均 H",
        "Mean H of the ridge and eaves heights, instead of the model's",
    )
    open: bool = setting(False, "開放型の建築物", "The building is open on one side")
    grade: int = setting(
        1,
        "耐風等級（等級 2 は風圧力を 1.2 倍）",
        "Wind grade; 2 multiplies the wind on the structure by 1.2",
        ge=1,
        le=2,
    )
    reason: Prose | None = setting(
        None, "既定より緩い値を用いる理由", "Why a value less safe than the default is used"
    )


class SnowSite(Model):
    zone: int = setting(..., "平12建告1455 の区域", "Zone of Notice 1455", ge=1, le=40)
    altitude_m: Number = setting(..., "標準的な標高", "Altitude")
    sea_ratio: NonNegative = setting(..., "標準的な海率", "Share of sea within the zone's radius", le=1)


class Snow(Model):
    depth_mm: NonNegative | None = setting(None, "垂直積雪量", "Design depth set by the local authority")
    site: SnowSite | None = setting(None, "垂直積雪量を求める敷地", "Site, to calculate the depth instead")
    unit_weight_kn_per_m3: Positive = setting(
        2.0, "積雪の単位重量（2.0 は 20 N/m²/cm）", "Unit weight of snow; 2.0 is 20 N/m² per cm", ge=2, le=10
    )
    heavy: bool = setting(False, "多雪区域（1 m 以上なら常に該当）", "Heavy-snow area; always so from 1 m")
    grade: int = setting(
        1, "耐積雪等級（等級 2 は積雪荷重を 1.2 倍）", "Snow grade; 2 multiplies the snow by 1.2", ge=1, le=2
    )
    snow_guards: bool = setting(True, "雪止めがある", "Snow guards, which rule out the roof shape factor")
    ridge_to_eaves_mm: Positive | None = setting(
        None, "棟から軒までの水平長さ", "Plan length from ridge to eaves, instead of the roof's greatest size"
    )

    def problems(self, root: Any) -> Iterator[Problem]:
        if (self.depth_mm is None) == (self.site is None):
            yield self.problem(
                "",
                Text("垂直積雪量が一つに決まりません。", "Snow needs exactly one depth."),
                Text("`depth_mm` か `site` の一方を書いてください。", "Give either `depth_mm` or `site`."),
            )


class Takedown(Model):
    method: Literal["plan_areas", "wall_length"] = setting(
        "plan_areas", "鉛直荷重の配分方法", "To the nearest wall or column, or in proportion to wall length"
    )
