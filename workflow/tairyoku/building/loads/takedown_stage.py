"""The stage that sums the building's weights into storey forces."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import shapely

from tairyoku.building.loads.gravity import LevelLoads, take_off
from tairyoku.building.loads.inputs import level_rows
from tairyoku.building.loads.storeys import storeys
from tairyoku.building.loads.weights import masses, why_unknown
from tairyoku.building.loads.wind_shear import wind_shears
from tairyoku.building.stage import recorded
from tairyoku.codes.references import ORDER
from tairyoku.codes.seismic import SEISMIC
from tairyoku.codes.snow import SNOW
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import polygons
from tairyoku.model.levels import LevelPlan
from tairyoku.tables.loads import AreaLoad, Climate, LevelInput, Storey, WeightPart
from tairyoku.tables.members import CarriedArea
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

DEAD, LIVE = ORDER.at("第84条", "art. 84"), ORDER.at("第85条", "art. 85")
# Within this of a panel, a side is closed by it.
_CLOSED_MM = 200.0
_LIVE = Text("積載荷重", "Live load")
_BALCONY = Text(
    "外壁の外に張り出した部分に積載荷重がありません。バルコニーであれば、`zones` に `kind: balcony` と積載荷重のある構成を書いてください。",
    "A part that projects beyond the outer wall has no live load. If it is a balcony, put it in `zones` with "
    "`kind: balcony` and a build-up that has a use.",
)
_NO_LIVE = Text(
    "この層には構成か面積がないため、軸力は直接入力の重量だけで、架構用の積載荷重を含みません。",
    "This level lacks a build-up or an area, so its axial loads hold the declared weight and no live load for frames.",
)
_UNUSED_FLOOR = Text(
    "上に階があるのに、この床には積載荷重がありません。`build_up` は層の上端の床・屋根です。",
    "This floor has a storey on it but no live load. `build_up` is the floor or roof on top of the level.",
)
_UNUSED_ZONE = Text(
    "床・バルコニーの構成 `{name}` に積載荷重がありません。`use` を書いてください。",
    "Build-up `{name}` is that of a floor or balcony, but has no live load. Give it a `use`.",
)
_NO_OUTER_WALL = Text(
    "この層には `outer_wall` がなく、軸組の壁には自重がないため、壁の重量が分かりません。`outer_wall` を書いてください。",
    "This level has no `outer_wall`, and braced or sheathed walls weigh nothing, so the walls' weight is not known. Give it.",
)
_OPEN_SIDES = Text(
    "この層には `outer_wall` がなく、外周のうち CLT 壁のない部分の重量が分かりません。`outer_wall` を書いてください。",
    "This level has no `outer_wall`, so the weight of what closes its sides between the CLT walls is not known. Give it.",
)
_FLOOR_WITHIN = Text(
    "この層の上端には積載荷重のある床がありますが、`storey` が上の層と同じため、Ai 分布と層間変形角が 1 つの階として計算されます。"
    "床ごとに別の `storey` としてください。",
    "A floor with a live load tops this level, but it shares its `storey` with the next, so Ai and the drift take both "
    "as one. Give each floor a `storey` of its own.",
)
_NO_ROOF_AREA = Text(
    "屋根面積が分かりません。最上層に `outline_mm` か `area_m2` を書いてください。",
    "The roof's area is not known. Give the top level `outline_mm` or `area_m2`.",
)


@dataclass(frozen=True)
class TakedownTables:
    levels: Sequence[LevelInput] = ()
    weights: Sequence[WeightPart] = ()
    storeys: Sequence[Storey] = ()


def calculate(model: BuildingModel, workspace: Workspace) -> TakedownTables:
    if not model.levels:
        return TakedownTables()
    tables = TakedownTables(level_rows(model, workspace))
    (climate,) = workspace.read(Climate)
    area_loads, frames = workspace.read(AreaLoad), workspace.read(CarriedArea)
    loads = [take_off(model, level, area_loads, climate, frames) for level in model.levels]
    _flag_forgotten_loads(model, loads, workspace)
    wind = wind_shears(model, climate, workspace)
    if unknown := why_unknown(model.levels):
        workspace.sheet(Topic.SEISMIC).not_checked(
            "seismic_shear", Text("地震力", "Seismic forces"), unknown, SEISMIC
        )
    else:
        found, parts = masses(loads, climate.heavy_snow, workspace)
        tables = replace(tables, weights=parts, storeys=list(storeys(model, found, wind, workspace)))
        _report_omissions(model.levels, climate, workspace)
    return tables


def _flag_forgotten_loads(model: BuildingModel, loads: Sequence[LevelLoads], workspace: Workspace) -> None:
    framed = {pier.level for pier in model.frame_piers}
    for here in loads:
        level, sheet = here.level.row, workspace.sheet(Topic.GRAVITY, level=here.level.number)
        is_used = any(surface.load.live_frame for surface in here.surfaces)
        if (
            here.level.has_floor
            and level.build_up
            and here.surfaces
            and here is not loads[-1]
            and not is_used
        ):
            sheet.under(Text("床", "floor")).not_checked("live_load", _LIVE, _UNUSED_FLOOR, LIVE)
        if is_used and not here.level.has_floor:
            sheet.under(Text("階", "storey")).not_checked("live_load", _LIVE, _FLOOR_WITHIN, LIVE)
        number = here.level.number
        if not (level.outer_wall or level.weight_kn) and (number in framed or _has_open_sides(model, number)):
            reason = _NO_OUTER_WALL if number in framed else _OPEN_SIDES
            sheet.not_checked("wall_weight", Text("壁の重量", "Weight of the walls"), reason, DEAD)
        for one in here.surfaces:
            is_walked_on = one.zone.kind == "floor" or one.zone.slope_deg == 0
            if (
                (one.zone.name or is_used)
                and is_walked_on
                and one.zone.build_up
                and not one.load.live_frame
                and level.zones
            ):
                reason = _UNUSED_ZONE.format(name=one.zone.build_up)
                sheet.under(Text.same(one.zone.build_up)).not_checked("live_load", _LIVE, reason, LIVE)
        if _may_be_balcony(model, here):
            sheet.not_checked("live_load", _LIVE, _BALCONY, LIVE)


def _has_open_sides(model: BuildingModel, number: int) -> bool:
    """Whether a level of CLT walls has a stretch of outer wall that is none of them."""
    panels = [shapely.LineString([pier.line.start, pier.line.end]) for pier in model.piers_on[number]]
    if not panels or model.enclosures[number].is_empty:
        return False
    return not shapely.union_all(panels).buffer(_CLOSED_MM).covers(model.enclosures[number].boundary)


def _may_be_balcony(model: BuildingModel, loads: LevelLoads) -> bool:
    """Whether a piece of roof beside a floor has no room under it and no live load."""
    enclosure = model.enclosures[loads.level.number]
    return not loads.level.is_top and any(
        part.intersection(enclosure).area < 0.1 * part.area
        for one in loads.surfaces
        if one.zone.kind == "roof" and one.zone.slope_deg is None and not one.load.live_frame
        for part in polygons(one.zone.shape)
        if part.area < enclosure.area and not part.interiors
    )


def _report_omissions(levels: Sequence[LevelPlan], climate: Climate, workspace: Workspace) -> None:
    """A declared weight holds neither the snow nor the live load for frames."""
    for level in levels:
        sheet = workspace.sheet(Topic.TAKEDOWN, level=level.number)
        if level.has_floor and not (level.row.build_up and level.area_m2):
            sheet.not_checked("live_load", _LIVE, _NO_LIVE, LIVE)
        if level.is_top and climate.snow_n_per_m2 and not level.area_m2:
            sheet.not_checked(
                "snow_takedown", Text("積雪荷重の伝達", "Snow on the walls"), _NO_ROOF_AREA, SNOW
            )


run = recorded(calculate)
