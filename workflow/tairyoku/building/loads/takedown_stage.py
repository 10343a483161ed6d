"""The stage that sums the building's weights into storey forces, and carries them down."""

from collections.abc import Sequence

from tairyoku.building.loads.gravity import LevelLoads, take_off
from tairyoku.building.loads.inputs import write_inputs
from tairyoku.building.loads.plan import area_m2
from tairyoku.building.loads.storeys import storeys
from tairyoku.building.loads.takedown import BALANCE_TITLE, Takedown
from tairyoku.building.loads.weights import has_floor, masses, why_unknown
from tairyoku.building.loads.wind_shear import wind_shears
from tairyoku.codes.references import MECHANICS
from tairyoku.codes.seismic import SEISMIC
from tairyoku.codes.snow import SNOW
from tairyoku.project.building import Building
from tairyoku.project.geometry import Level
from tairyoku.project.post_and_beam import frame_walls_of
from tairyoku.tables.loads import AreaLoad, Climate, Storey
from tairyoku.tables.members import CarriedArea, SupportLoad
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_NO_LIVE = Text(
    "この層には構成か面積がないため、軸力は直接入力の重量だけで、架構用の積載荷重を含みません。",
    "This level lacks a build-up or an area, so its axial loads hold the declared weight and no live load for frames.",
)
_UNUSED_FLOOR = Text(
    "上に階があるのに、この床には積載荷重がありません。`build_up` は層の上端の床・屋根です。",
    "This floor has a storey on it but no live load. `build_up` is the floor or roof on top of the level.",
)
_NO_OUTER_WALL = Text(
    "この層には `outer_wall` がなく、軸組の壁には自重がないため、壁の重量は荷重に含まれていません。",
    "This level has no `outer_wall`, and braced or sheathed walls weigh nothing, so no wall's weight is counted.",
)
_NO_ROOF_AREA = Text(
    "屋根面積が分かりません。最上層に `outline_mm` か `area_m2` を書いてください。",
    "The roof's area is not known. Give the top level `outline_mm` or `area_m2`.",
)


def run(building: Building, workspace: Workspace) -> None:
    if not building.levels:
        return
    write_inputs(building, workspace)
    (climate,) = workspace.read(Climate)
    loads = take_off(building, workspace.read(AreaLoad), climate, workspace.read(CarriedArea))
    _warn_of_forgotten_loads(building, loads, workspace)
    wind = wind_shears(building, climate, workspace)
    if unknown := why_unknown(building.levels):
        workspace.sheet(Topic.SEISMIC).not_checked(
            "seismic_shear", Text("地震力", "Seismic forces"), unknown, SEISMIC
        )
    else:
        workspace.write(
            Storey, storeys(building, masses(loads, climate.heavy_snow, workspace), wind, workspace)
        )
    takedown = Takedown(building, workspace.read(SupportLoad), climate.heavy_snow, workspace)
    if reason := unknown or takedown.why_impossible():
        workspace.sheet(Topic.TAKEDOWN).not_checked("load_balance", BALANCE_TITLE, reason, MECHANICS)
    else:
        workspace.write(AxialLoad, takedown.axial_loads(loads))
        _report_omissions(building.levels, climate, workspace)


def _warn_of_forgotten_loads(building: Building, loads: Sequence[LevelLoads], workspace: Workspace) -> None:
    framed = {wall.level for wall, _ in frame_walls_of(building)}
    for here, floored in zip(loads, has_floor(building.levels), strict=True):
        level, sheet = here.level, workspace.sheet(Topic.GRAVITY, level=here.number)
        is_used = any(surface.load.live_frame for surface in here.surfaces)
        if floored and level.build_up and here.surfaces and here is not loads[-1] and not is_used:
            sheet.note("warning", _UNUSED_FLOOR)
        if here.number in framed and not (level.outer_wall or level.weight_kn):
            sheet.note("warning", _NO_OUTER_WALL)


def _report_omissions(levels: Sequence[Level], climate: Climate, workspace: Workspace) -> None:
    """A declared weight holds neither the snow nor the live load for frames."""
    for number, (level, floored) in enumerate(zip(levels, has_floor(levels), strict=True), start=1):
        sheet = workspace.sheet(Topic.TAKEDOWN, level=number)
        if floored and not (level.build_up and area_m2(level)):
            sheet.note("warning", _NO_LIVE)
        if number == len(levels) and climate.snow_n_per_m2 and not area_m2(level):
            sheet.not_checked(
                "snow_takedown", Text("積雪荷重の伝達", "Snow on the walls"), _NO_ROOF_AREA, SNOW
            )
