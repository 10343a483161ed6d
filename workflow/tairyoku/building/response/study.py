"""The building pushover's own model, made ready to be shaken."""

import math
from dataclasses import replace

from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.pushover.analyses import structure_of
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.pushover.whole import Whole
from tairyoku.building.response.laws import Looped
from tairyoku.building.response.limits import limit_of
from tairyoku.mechanics.dynamics.building import CannotStandError, ShakenBuilding
from tairyoku.mechanics.dynamics.loops import Pinching
from tairyoku.mechanics.pushover.model import Event
from tairyoku.model.building import BuildingModel
from tairyoku.tables.loads import Climate
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text

_NO_PUSHOVER = Text(
    "建物の増分解析がありません。軸組の建物では `mechanism.ductility` で Ds を指定し、"
    "各壁の種類に `series` か `backbone` を入力してください。",
    "The building has no pushover. In a post-and-beam building, ask for one with a Ds under `mechanism.ductility`, and "
    "give each wall type a `series` or a `backbone`.",
)
_NO_WALLS = Text("第 {level} 層に耐力壁がありません。", "Level {level} has no wall.")
_NO_MASS = Text(
    "第 {level} 層に質量または回転慣性がありません。", "Level {level} has no mass, or no inertia in twist."
)
_CANNOT_STAND = Text(
    "鉛直荷重と P-Δ 効果だけで釣合いを失います。軸力と壁の配置を確認してください。",
    "It cannot stand under gravity and P-Δ alone. Check the axial loads and the layout of the walls.",
)


class Study:
    """Raises `NoCapacityError` with the reason where the building cannot be shaken."""

    def __init__(self, model: BuildingModel, workspace: Workspace) -> None:
        assert model.config.time_history
        self.settings = settings = model.config.time_history
        if not (model.clt_walls or (model.frame_piers and model.is_route_3)):
            raise NoCapacityError(_NO_PUSHOVER)
        (climate,) = workspace.read(Climate)
        walls = loaded_walls(
            model, workspace.read(PanelMaterial), workspace.read(AxialLoad), heavy_snow=climate.heavy_snow
        )
        structure = structure_of(model, walls, workspace)
        self.storeys = structure.storeys
        for storey in self.storeys:
            if not structure.piers_on(storey.level):
                raise NoCapacityError(_NO_WALLS.format(level=storey.level))
        weights_kn = [float(storey.weight_kn) for storey in self.storeys]
        floors = [replace(one, leaning_kn=kn) for one, kn in zip(structure.floors(), weights_kn, strict=True)]
        self.floors = floors
        for level, floor in enumerate(floors, 1):
            if min(floor.leaning_kn, floor.gyration_mm) <= 0:
                raise NoCapacityError(_NO_MASS.format(level=level))
        self.whole = whole = Whole.of(structure)
        self.looped = Looped(whole, model.config, workspace)
        try:
            self.building = ShakenBuilding(
                self.looped.walls,
                floors,
                weights_kn,
                Pinching,
                float(settings.damping_ratio),
                float(settings.longest_step_s or math.inf),
            )
        except CannotStandError:
            raise NoCapacityError(_CANNOT_STAND) from None
        self.limits = [limit_of(event, whole, self.looped.walls) for event in self.building.method.limits]
        self.places: list[tuple[str, range]] = []
        """For each of the solver's drifts: the wall, and the levels that it spans there."""
        for wall, panel in self.building.masses.places:
            place = whole.occurrence(Event("drift_limit", wall, panel))
            top = whole.walls[wall].stack.panels[panel].floor if wall < len(whole.walls) else place.level
            self.places.append((str(place.wall), range(place.level, top + 1)))

    def places_on(self, level: int) -> list[int]:
        return [number for number, (_, levels) in enumerate(self.places) if level in levels]

    @property
    def inputs(self) -> list[object]:
        """For the audit trail."""
        return [self.whole.inputs, self.storeys, self.looped.inputs, self.settings.damping_ratio]
