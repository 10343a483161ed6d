"""The seismic weight at the top of each level, and its centre."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely

from tairyoku.building.loads.gravity import LevelLoads
from tairyoku.building.loads.gyration import gyration_mm
from tairyoku.codes import gravity as code
from tairyoku.model.geometry import Shape
from tairyoku.model.levels import LevelPlan
from tairyoku.project.base import as_text
from tairyoku.project.geometry import Level
from tairyoku.tables.loads import WeightPart
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "各層の上端の重量は、床・屋根の固定荷重と地震用積載荷重（多雪区域では積雪の 0.35 倍も）に、その層の壁の上半分と"
    "上の層の壁の下半分を加えたものです。",
    "The weight at the top of a level is the dead and seismic live load of its floor or roof (with 0.35 of the snow "
    "in a heavy-snow area), the upper half of its walls and the lower half of the walls above.",
)
_ZONE_TITLE = {"floor": Text("床", "Floor"), "roof": Text("屋根", "Roof")}
_WEIGHT = Text("重量 {value:g} kN は直接入力です。", "The weight of {value:g} kN is declared.")
_CENTRE = Text("重心 ({x:g}, {y:g}) は直接入力です。", "The centre of mass ({x:g}, {y:g}) is declared.")
_REASON = Text("根拠：{reason}", " Source: {reason}")
_OUTLINE_CENTRE = Text(
    "重心は外形の図心とします。", "The centre of mass is taken at the centroid of the outline."
)
_LIGHTER = Text(
    "直接入力の重量が、モデルから拾った {value:.1f} kN より小さくなっています。",
    "The declared weight is less than the {value:.1f} kN taken off the model.",
)
_WITH_SNOW = Text(
    "多雪区域です。直接入力の重量は積雪の 0.35 倍を含むものとして扱います。",
    "In this heavy-snow area the declared weight is taken to include 0.35 of the snow.",
)
_MISSING = Text(
    "層 {level} の重量か重心が分かりません。`outline_mm` と `build_up`、または `weight_kn` と `centre_of_mass_mm` を書いてください。",
    "The weight or centre of level {level} is not known. Give `outline_mm` and `build_up`, or `weight_kn` and "
    "`centre_of_mass_mm`.",
)


@dataclass(frozen=True)
class Mass:
    weight_kn: float
    x_mm: float
    y_mm: float
    gyration_mm: float | None


def why_unknown(levels: Sequence[LevelPlan]) -> Text | None:
    for plan in levels:
        level = plan.row
        has_weight = (
            level.weight_kn or not plan.has_floor or (level.build_up and (level.outline_mm or level.area_m2))
        )
        if not has_weight or not (level.outline_mm or level.centre_of_mass_mm):
            return _MISSING.format(level=plan.number)
    return None


def masses(
    loads: Sequence[LevelLoads], heavy_snow: bool, workspace: Workspace
) -> tuple[list[Mass], list[WeightPart]]:
    found, printed = [], []
    for here, above in zip(loads, [*loads[1:], None], strict=True):
        level, sheet = here.level.row, workspace.sheet(Topic.SEISMIC, level=here.level.number)
        parts = [part for part in _parts(here, above, heavy_snow) if part.weight_kn > 0]
        weights = [part.weight_kn for part in parts]
        reason = _REASON.format(reason=as_text(level.reason)) if level.reason else Text("", "")
        if level.weight_kn:
            weight = level.weight_kn
            sheet.note("override", _WEIGHT.format(value=weight) + reason)
            if heavy_snow:
                sheet.note("warning", _WITH_SNOW)
            if level.build_up and level.outline_mm and weight < sum(weights):
                sheet.note("warning", _LIGHTER.format(value=sum(weights)))
        elif parts:
            workspace.sheet(Topic.SEISMIC).note("method", _METHOD)
            weight = sheet.calc(code.level_weight, weights)
            printed += parts
        else:
            raise level.error(
                "build_up",
                Text("この層には重量がありません。", "This level weighs nothing."),
                Text("構成に重量を入れてください。", "Give its build-up a weight."),
            )
        if level.centre_of_mass_mm:
            x, y = level.centre_of_mass_mm
            sheet.note("override", _CENTRE.format(x=x, y=y) + reason)
        elif parts and (level.build_up or not level.weight_kn):
            x = sheet.under(Text.same("X")).calc(code.centre_of_mass, weights, [part.x_mm for part in parts])
            y = sheet.under(Text.same("Y")).calc(code.centre_of_mass, weights, [part.y_mm for part in parts])
        else:
            x, y = _centroid(here.level.outline, level)
            sheet.note("assumption", _OUTLINE_CENTRE)
        found.append(Mass(weight, x, y, gyration_mm(here, above, heavy_snow)))
    return found, printed


def _centroid(shape: Shape, level: Level) -> tuple[float, float]:
    if shape.is_empty:
        return level.centre_of_mass_mm or (0.0, 0.0)
    return traced(shape.centroid.x, level.outline_mm), traced(shape.centroid.y, level.outline_mm)


def _weighted(weights: Sequence[float], points: Sequence[tuple[float, float]]) -> tuple[float, float]:
    xs, ys = zip(*points, strict=True)
    return traced(code.centre_of_mass(weights, xs), xs), traced(code.centre_of_mass(weights, ys), ys)


def _parts(here: LevelLoads, above: LevelLoads | None, heavy_snow: bool) -> Iterator[WeightPart]:
    def part(title: Text, weight: float, centre: tuple[float, float]) -> WeightPart:
        return WeightPart(
            level=here.level.number, part=title, weight_kn=weight, x_mm=centre[0], y_mm=centre[1]
        )

    for surface in (one for one in here.surfaces if one.zone.kind != "eaves"):
        yield part(
            Text.same(surface.zone.name) if surface.zone.name else _ZONE_TITLE[surface.zone.kind],
            surface.total.seismic(heavy_snow),
            _centroid(surface.zone.shape, here.level.row),
        )
    if frames := [frame for frame in here.frames if frame.self_weight_kn]:
        shapes = [shapely.Polygon(zip(frame.x_mm, frame.y_mm, strict=True)) for frame in frames]
        weights = [frame.self_weight_kn for frame in frames]
        centre = _weighted(weights, [_centroid(shape, here.level.row) for shape in shapes])
        yield part(Text("骨組の自重", "Own weight of the frames"), sum(weights), centre)
    if gables := here.gables:
        weights = [weight for _, weight in gables]
        centre = _weighted(weights, [gable.centre for gable, _ in gables])
        yield part(Text("妻壁", "Gable walls"), sum(weights), centre)
    for load in here.level.row.point_loads:
        yield part(Text.same(load.name), load.weight_kn, (load.x_mm, load.y_mm))
    halves = (Text("（上半分）", ", upper half"), Text("（上の層の下半分）", " above, lower half"))
    for tier, half in zip((here, above), halves, strict=True):
        if tier and tier.walls:
            weights = [weight for _, weight in tier.walls]
            centre = _weighted(weights, [pier.point for pier, _ in tier.walls])
            yield part(Text("耐力壁", "Shear walls") + half, sum(weights) / 2, centre)
        if tier and tier.outer_wall_kn:
            centre = _centroid(tier.outer_wall_line, tier.level.row)
            yield part(Text("外壁", "Outer wall") + half, tier.outer_wall_kn / 2, centre)
