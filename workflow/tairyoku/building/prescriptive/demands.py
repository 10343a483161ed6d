"""The wall that each storey needs per floor area, by law and for the seismic grades."""

from collections.abc import Sequence
from dataclasses import dataclass

from tairyoku.building.loads.gravity import LevelLoads, take_off
from tairyoku.codes import seismic
from tairyoku.codes import wall_quantity as code
from tairyoku.codes.grades import SEISMIC_FACTOR, graded_coefficient
from tairyoku.model.building import BuildingModel
from tairyoku.model.combinations import with_lateral_load
from tairyoku.tables.loads import AreaLoad, Climate, Storey
from tairyoku.tables.prescriptive import WallDemand
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_METHOD = Text(
    "床面積は外壁の芯で囲まれた範囲から吹抜けを除いたものとします。基準法の必要壁量には積雪と地域係数を含めず、耐震等級の値には両方を含めます。",
    "A floor area is that within the outer wall's centre line, less voids. The quantity by law has neither snow nor "
    "the zone factor; those of the seismic grades have both.",
)
_WITHIN = Text("外壁の芯で囲まれた面積", "Within the outer wall's centre line")
_GRADE = Text("耐震等級 {grade}", "seismic grade {grade}")


@dataclass(frozen=True)
class StoreyLoad:
    storey: Storey
    parts: LevelLoads
    bare_kn: float
    """The seismic weight at the level's top, without snow."""
    floor_m2: float


def storey_loads(model: BuildingModel, storeys: Sequence[Storey], workspace: Workspace) -> list[StoreyLoad]:
    (climate,), area_loads = workspace.read(Climate), workspace.read(AreaLoad)
    found = []
    for level, storey in zip(model.levels, storeys, strict=True):
        parts = take_off(model, level, area_loads, climate)
        # How much snow a declared weight holds is not known, so it stays whole.
        share = 0.0 if level.row.weight_kn else with_lateral_load(climate.heavy_snow).snow_share
        floor_m2 = workspace.sheet(Topic.REQUIRED_WALLS, level=level.number).result(
            "floor_area",
            Text("床面積", "Floor area"),
            "A_f",
            model.floor_within(level.number).area / 1e6,
            "m²",
            code.QUANTITY,
            method=_WITHIN,
            inputs=[level.row.outline_mm, level.row.outer_wall_mm],
        )
        found.append(StoreyLoad(storey, parts, storey.weight_kn - share * parts.on_surfaces.snow, floor_m2))
    return found


def legal_c0(model: BuildingModel) -> float:
    """A C0 that the engineer has raised for the calculation is no part of the law's quantity."""
    return traced(
        seismic.SOFT_GROUND_C0 if model.config.seismic.soft_ground else 0.2, model.config.seismic.c0
    )


def wall_demands(model: BuildingModel, loads: Sequence[StoreyLoad], workspace: Workspace) -> list[WallDemand]:
    whole, c0 = workspace.sheet(Topic.REQUIRED_WALLS), legal_c0(model)
    whole.note("method", _METHOD)
    period = whole.calc(seismic.design_period, model.height_mm, 1.0)
    weights, rows = [load.bare_kn for load in loads], []
    for index, load in enumerate(loads):
        sheet = workspace.sheet(Topic.REQUIRED_WALLS, level=index + 1)
        carried_kn, ai = sheet.calc(seismic.carried_weight, weights[index:]), 1.0
        if index:
            ratio = sheet.calc(seismic.weight_ratio, carried_kn, sum(weights))
            ai = sheet.calc(seismic.distribution_factor, ratio, period)
        rows.append(
            WallDemand(
                level=index + 1,
                floor_m2=load.floor_m2,
                carried_kn=carried_kn,
                ai=ai,
                lw_cm_per_m2=sheet.calc(code.wall_per_area, ai, c0, carried_kn, load.floor_m2),
                grade_2_cm_per_m2=_for_grade(sheet, 2, model.config.seismic.zone_factor * c0, load),
                grade_3_cm_per_m2=_for_grade(sheet, 3, model.config.seismic.zone_factor * c0, load),
            )
        )
    return rows


def _for_grade(sheet: Sheet, grade: int, c0: float, load: StoreyLoad) -> float:
    sheet = sheet.under(_GRADE.format(grade=grade))
    graded = sheet.calc(graded_coefficient, SEISMIC_FACTOR[grade], c0)
    return sheet.calc(code.wall_per_area, load.storey.ai, graded, load.storey.carried_kn, load.floor_m2)
