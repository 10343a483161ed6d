"""The pushovers of a building and of its walls, before anything is judged by them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from tairyoku.building.loaded_lintels import is_framed, loaded_lintels
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.building.pushover.capacity import Requirement
from tairyoku.building.pushover.models import NoCapacityError, Structure
from tairyoku.building.pushover.sweep import Sweep, around, turned
from tairyoku.building.pushover.walls import WallPushovers
from tairyoku.building.pushover.whole import Whole
from tairyoku.building.wall_seats import presses, seats
from tairyoku.model.building import BuildingModel
from tairyoku.model.combinations import with_lateral_load
from tairyoku.model.requirements.transfers import NOT_ANALYSED
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import Ductility, ShapeFactor
from tairyoku.tables.loads import Climate, Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.ultimate import Method
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

NO_FORCES = Text("地震層せん断力がありません。", "There are no seismic storey shears.")
_ONLY_CLT = Text(
    "各壁の耐力の和による方法は CLT 壁だけの建物に限ります。`ultimate.method` を消してください。",
    "The sums of the walls are for buildings of CLT walls alone. Remove `ultimate.method`.",
)
_ONLY_FOUNDED = Text(
    "各壁の耐力の和による方法は、すべての壁が基礎から立ち上がる建物に限ります。`ultimate.method` を消してください。",
    "The sums of the walls are for buildings whose walls all start at the foundation. Remove `ultimate.method`.",
)
_AXIAL = {
    True: Text(
        "軸力（固定荷重と地震用積載荷重）を考慮しています。",
        "Axial load (dead and seismic live load) is counted.",
    ),
    False: Text("軸力は考慮していません。", "Axial load is left out."),
}
_NO_AXIAL = Text(
    "軸力が求まっていない壁は、軸力を 0 としています。", "A wall whose axial load is not known is given none."
)

_SNOW = Text(
    "多雪区域のため、メカニズム時応力は積雪荷重の {share:g} 倍を軸力に加えた増分解析も含めた最大値とします。Qu には加えません。",
    "In a heavy-snow area, the forces at the mechanism also cover pushovers with {share:g} of the snow on the walls. Qu "
    "takes no help from it.",
)

Outcome = TypeVar("Outcome")


@dataclass
class Analyses:
    """What could not be carried through is None, and has its reason in `failures`."""

    structure: Structure | None = None
    walls: WallPushovers | None = None
    sweep: Sweep | None = None
    swept_deg: Sequence[float] = ()
    """The directions to tabulate."""
    failures: dict[Method, Text] = field(default_factory=dict)
    under_snow: "Analyses | None" = None
    """Snow holds the walls down, so they rock at a higher force. Only in a heavy-snow area."""

    def attempt(self, analysis: Callable[[], Outcome], *methods: Method) -> Outcome | None:
        try:
            return analysis()
        except NoCapacityError as error:
            self.failures |= dict.fromkeys(methods, error.reason)
            return None


def listed_deg(model: BuildingModel) -> list[float]:
    return list(dict.fromkeys(round(float(angle), 6) for angle in model.config.lateral.directions_deg))


def structure_of(
    model: BuildingModel, walls: Mapping[str, Sequence[LoadedPier]], workspace: Workspace
) -> Structure:
    """Raises `NoCapacityError` where the building has no pushover."""
    storeys = workspace.read(Storey)
    lacks_forces = len(storeys) < len(model.levels) or min(storey.qud_kn for storey in storeys) <= 0
    if lacks_forces:
        raise NoCapacityError(NO_FORCES)
    if model.raised_piers and not is_framed(model):
        raise NoCapacityError(NOT_ANALYSED)
    rows = {(row.wall, row.level): row for row in workspace.read(FrameWall)}
    return Structure(
        walls,
        storeys,
        {(row.connection, row.variant): row for row in workspace.read(Connection)},
        _axial_loads(model, workspace) if walls else {},
        model.config.pushover,
        loaded_lintels(model, workspace.read(PanelMaterial)) if is_framed(model) else (),
        [(pier, rows[pier.key]) for pier in model.frame_piers if rows[pier.key].allowable_kn],
        seats(model, workspace),
        presses(model),
    )


def analyse(
    model: BuildingModel, walls: Mapping[str, Sequence[LoadedPier]], workspace: Workspace
) -> Analyses:
    try:
        structure = structure_of(model, walls, workspace)
    except NoCapacityError as error:
        return Analyses(failures={"diaphragm": error.reason})
    storeys = structure.storeys
    found = Analyses(structure)
    if walls:
        found.walls = found.attempt(
            lambda: WallPushovers(structure, structure.models()), "pushover_peak", "pushover"
        )
    if structure.bays and model.config.ultimate.method != "diaphragm":
        found.failures[model.config.ultimate.method] = _ONLY_CLT
    elif structure.seats and model.config.ultimate.method != "diaphragm":
        found.failures[model.config.ultimate.method] = _ONLY_FOUNDED
    # Ds comes of the sweep, and is the same in every direction, so it has no say in which is the weakest.
    any_ds = [Ductility(level=storey.level, ds=1.0, reason=NO_TEXT) for storey in storeys]
    requirement = Requirement(storeys, any_ds, workspace.read(ShapeFactor))
    if swept := found.attempt(lambda: _sweep(structure, listed_deg(model), requirement), "diaphragm"):
        found.sweep, found.swept_deg = swept
        found.under_snow = _under_snow(structure, found.swept_deg, workspace)
    return found


def _under_snow(
    structure: Structure, directions_deg: Sequence[float], workspace: Workspace
) -> Analyses | None:
    (climate,) = workspace.read(Climate)
    share = with_lateral_load(climate.heavy_snow).snow_share
    if not (share and structure.axial_kn):
        return None
    workspace.sheet(Topic.MECHANISM).note("method", _SNOW.format(share=share))
    snow_kn = {(row.element, row.level): row.snow_kn for row in workspace.read(AxialLoad)}
    heavier = replace(
        structure, axial_kn={key: kn + share * snow_kn[key] for key, kn in structure.axial_kn.items()}
    )
    found = Analyses(heavier, swept_deg=directions_deg)
    found.sweep = found.attempt(lambda: Sweep(heavier, Whole.of(heavier), directions_deg), "diaphragm")
    if found.sweep:
        found.sweep.close_in_on_connectors()
        found.walls = found.attempt(lambda: WallPushovers(heavier, heavier.models()), "pushover")
    return found


def _axial_loads(model: BuildingModel, workspace: Workspace) -> dict[tuple[str, int], float]:
    sheet, is_counted = workspace.sheet(Topic.PUSHOVER), model.config.mechanism.axial_load
    sheet.note("method", _AXIAL[is_counted])
    if not is_counted:
        return {}
    loads = {(row.element, row.level): row.dead_kn + row.live_seismic_kn for row in workspace.read(AxialLoad)}
    if any(pier.key not in loads for pier in model.clt_piers):
        sheet.note("assumption", _NO_AXIAL)
    return loads


def _sweep(
    structure: Structure, listed: Sequence[float], requirement: Requirement
) -> tuple[Sweep, list[float]]:
    """Returns the pushovers of the building, and the directions to tabulate."""
    directions = around(structure.settings.step_deg)
    directions += [turned(angle + sense) for angle in listed for sense in (0, 180)]
    sweep = Sweep(structure, Whole.of(structure), directions)
    return sweep, sorted({turned(angle) for angle in directions + sweep.refine(requirement)})
