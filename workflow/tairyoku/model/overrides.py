"""The settings that are less safe than the default, each of which needs a reason."""

from collections.abc import Iterator
from dataclasses import dataclass

from tairyoku.codes.clt import EMBEDMENT
from tairyoku.codes.housings import HOUSING_MM
from tairyoku.codes.wind import gable_rise
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM, sides_mm
from tairyoku.project.base import Model, Prose, as_text
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.post_and_beam import LEAST_LENGTH_MM
from tairyoku.text import NO_TEXT, Text

_DRIFT = Text(
    "層間変形角の制限を 1/200 から緩和しています。仕上げ材が著しく損傷しないことが条件です。",
    "The drift limit is looser than 1/200, which needs finishes that can follow it.",
)
_OBLIQUE = Text(
    "斜めの壁の負担を割り増していません。", "Oblique walls do not take the force that balances the storey."
)
_TIERS = Text(
    "階の途中の層の地震力をメカニズム時応力から除いています。",
    "The mechanism leaves out the force on lower tiers.",
)
_NO_AXIAL = Text(
    "終局耐力に軸力を見込まないため、メカニズム時応力を小さく評価します。",
    "Without axial load in the ultimate strengths, the mechanism's forces are too low.",
)
_BEARING = Text(
    "床の上の壁の支圧強度を、床のめり込み強度より高くしています。",
    "A wall on a floor bears more than the floor's embedment strength.",
)
_BUCKLING = Text("座屈長さを高さより短くしています。", "The buckling length is less than the height.")
_SHALLOW = Text(
    "仕口の断面欠損を既定より小さくしています。", "Housings cut less from a beam than the default."
)
_STRIP = Text(
    "壁を受ける床の有効幅を入力値としています。その幅に広げる幅方向の曲げとパネルの継ぎ目は計算しません。",
    "The width of floor that carries a wall is declared. The bending across it and the panels' joints, which spread the "
    "load that far, are not calculated.",
)
_SHORT_WALL = Text(
    "通常より短い壁を耐力壁としています。", "Walls shorter than is usual count as shear walls."
)
_STIFF_WALL = Text("壁の剛性を既定より高くしています。", "The wall is stiffer than the default.")
_LOW_WIND = Text(
    "風圧力の基準高さが軒の高さより低くなっています。", "The wind's reference height is below the eaves."
)
_DECLARED = Text(
    "モデルから求める値に代えて入力値を用いています。", "A declared value replaces that of the model."
)

_ROUGH = Text(
    "基礎底面の摩擦係数が通常より大きくなっています。", "The friction at the base is higher than is usual."
)
_LIFTING = Text("基礎の半分を超える浮上りを許しています。", "More than half of the base may lift.")
_UNSHAKEN = Text(
    "基礎の水平震度が通常より小さくなっています。",
    "The foundation's seismic coefficient is lower than is usual.",
)
_GREATEST_USUAL_FRICTION, _LEAST_USUAL_COEFFICIENT = 0.6, 0.1
_TAKEN_OFF = "weight_kn", "centre_of_mass_mm", "wind_area_x_m2", "wind_area_y_m2"


@dataclass(frozen=True)
class Override:
    key: str
    what: Text
    reason: Text
    """Empty where none is given."""


def overrides(model: BuildingModel) -> Iterator[Override]:
    for section, field, what in _unsafe(model):
        given: Prose | None = section.reason  # type: ignore[attr-defined]
        reason = as_text(given) if given else NO_TEXT
        has_words = reason.ja.strip() and reason.en.strip()
        yield Override(section.key(field), what, reason if has_words else NO_TEXT)


def _unsafe(model: BuildingModel) -> Iterator[tuple[Model, str, Text]]:
    config = model.config
    lateral, wind = config.lateral, config.wind
    if lateral.drift_limit_rad > 1 / 200 + 1e-9:
        yield lateral, "drift_limit_rad", _DRIFT
    if lateral.distribution != "diaphragm" and not lateral.resolve_oblique_walls:
        yield lateral, "resolve_oblique_walls", _OBLIQUE
    if not config.mechanism.tier_forces:
        yield config.mechanism, "tier_forces", _TIERS
    if not config.mechanism.axial_load and model.clt_walls:
        yield config.mechanism, "axial_load", _NO_AXIAL
    for name in dict.fromkeys(pier.row.type for pier in model.clt_piers if pier.on_floor):
        on_floor = config.wall_types[name]
        if isinstance(on_floor, CltWallType) and (on_floor.bearing_strength_n_per_mm2 or 0) > EMBEDMENT:
            yield on_floor, "bearing_strength_n_per_mm2", _BEARING
    if wind and wind.reference_height_mm and model.levels and wind.reference_height_mm < model.eaves_mm:
        yield wind, "reference_height_mm", _LOW_WIND
    if config.members and config.members.bearing.buckling_length_factor < 1:
        yield config.members.bearing, "buckling_length_factor", _BUCKLING
    if config.members and config.members.bearing.housing_mm < HOUSING_MM:
        yield config.members.bearing, "housing_mm", _SHALLOW
    for deck in config.members.decks if config.members else ():
        if deck.wall_strip_mm:
            yield deck, "wall_strip_mm", _STRIP
    if config.soil and (config.soil.friction_coefficient or 0) > _GREATEST_USUAL_FRICTION:
        yield config.soil, "friction_coefficient", _ROUGH
    if config.foundation and config.foundation.lift_limit > 0.5:
        yield config.foundation, "lift_limit", _LIFTING
    if config.foundation and config.foundation.seismic_coefficient < _LEAST_USUAL_COEFFICIENT:
        yield config.foundation, "seismic_coefficient", _UNSHAKEN
    for plan in model.levels:
        level = plan.row
        declared = [key for key in _TAKEN_OFF if getattr(level, key) is not None]
        if plan.roof_rise_mm < gable_rise(sides_mm(plan.roof)[0], level.roof_slope_deg) - REACH_MM:
            declared.append("roof_rise_mm")
        # A level's reason is printed beside its weight already.
        for field in declared if not level.reason or level.weight_kn is None else ():
            yield level, field, _DECLARED
    for wall in config.wall_types.values():
        if isinstance(wall, CltWallType):
            if (wall.buckling_length_factor or 1) < 1:
                yield wall, "buckling_length_factor", _BUCKLING
            continue
        if wall.least_length_mm and wall.least_length_mm < LEAST_LENGTH_MM[wall.kind]:
            yield wall, "least_length_mm", _SHORT_WALL
        if wall.drift_rad < 1 / 150 - 1e-9:
            yield wall, "drift_rad", _STIFF_WALL
