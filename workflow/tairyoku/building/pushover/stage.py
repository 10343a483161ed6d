"""The stage that pushes a CLT building and sets its Qu against Qun.

It never meets an unstable plan: the stage that gives it Fes refuses one.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from tairyoku.building.clt_stacks import Segment, clt_stacks
from tairyoku.building.pushover.capacity import Capacity, Requirement, share_of
from tairyoku.building.pushover.models import (
    NoCapacityError,
    Structure,
    WallModel,
    segments_on,
)
from tairyoku.building.pushover.sensitivity import Analysis, record_sensitivity
from tairyoku.building.pushover.sweep import Sweep, around, turned
from tairyoku.building.pushover.sweep_results import record_sweep
from tairyoku.building.pushover.verdicts import CHECK_NAME, Verdicts, case_of
from tairyoku.building.pushover.wall_results import record_walls
from tairyoku.building.pushover.walls import WallPushovers
from tairyoku.codes.ultimate import CAPACITY, CAPACITY_TITLE, ultimate_capacity
from tairyoku.project.building import Building
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import Ductility, ShapeFactor, WallMechanism
from tairyoku.tables.loads import Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.takedown import AxialLoad
from tairyoku.tables.ultimate import METHOD_LABELS, Method, UltimateCapacity
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_GOVERNING = Text(
    "判定は「{method}」によります。ほかの算定法は参考値です。建物全体の増分解析以外は、各壁のせん断力に加力方向との角度の "
    "cos² を乗じて合計します（正負の小さい方）。増分解析の Qu は、最初の要素が限界に達した時点の層せん断力です。",
    "The verdict is by this method: {method}. The others are for reference. All but the building pushover sum the "
    "walls' shears times cos² of their angle to the load, in the weaker sense. A pushover's Qu is the storey shear "
    "when the first element reaches its limit.",
)
_OTHER_LEVELS = Text(
    "増分解析では全層の Qu を同じ時点で読み取ります。降伏しない層（下段のパネルなど）の Qu は、その時点で負担している"
    "せん断力であり、その層自身の耐力より小さい値です。各層の Qu は、その層の Qun と比べます。"
    "屋根まで届かない壁がある場合、cos² の和は Ai 分布のままの値ではないため、全層が満たすことを要します。",
    "A pushover reads Qu of all levels in one state. For a level that does not yield, such as a lower tier, Qu is the "
    "shear that it then carries, which is less than its own strength. Each level is set against its own Qun. "
    "Where walls end below the roof, the cos² sums are not in the Ai proportions, and hold only if every level passes.",
)
_MIXED = Text(
    "CLT 以外の壁がある建物の保有水平耐力は算定できません。",
    "The ultimate capacity of a building that mixes CLT with other walls cannot be calculated.",
)
_NO_FORCES = Text("地震層せん断力がありません。", "There are no seismic storey shears.")
_NO_FACTORS = Text(
    "Ds または Fes が求まっていないため、Qun がありません。",
    "There is no Qun, as Ds or Fes could not be found.",
)
_NO_MECHANISM = Text("壁 `{name}` の終局耐力がありません。", "Wall `{name}` has no ultimate strength.")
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
_ADDED = Text(
    "指定した方向の間の {angle:g}° で Qu が Qun を下回るため、この方向も検定します。",
    "Qu is below Qun at {angle:g}°, between the listed directions, so that one is checked too.",
)
# The cos² sum is flat at its least: a degree off changes it by 0.03 % of the strong axis.
_SCAN_DEG = 2


def run(building: Building, workspace: Workspace) -> None:
    walls = clt_stacks(building, workspace.read(PanelMaterial))
    if not walls:
        return
    sheet, storeys = workspace.sheet(Topic.ULTIMATE), workspace.read(Storey)
    if any(wall.name not in walls or len(walls[wall.name]) < wall.levels[-1] for wall in building.walls):
        sheet.not_checked(CHECK_NAME, CAPACITY_TITLE, _MIXED, CAPACITY)
    elif len(storeys) < len(building.levels) or min(storey.qud_kn for storey in storeys) <= 0:
        sheet.not_checked(CHECK_NAME, CAPACITY_TITLE, _NO_FORCES, CAPACITY)
    else:
        structure = Structure(
            walls,
            storeys,
            {(row.connection, row.variant): row for row in workspace.read(Connection)},
            _axial_loads(building, walls, workspace),
            building.pushover,
        )
        _Assessment(building, structure, workspace).run()


def _axial_loads(
    building: Building, walls: Mapping[str, Sequence[Segment]], workspace: Workspace
) -> dict[tuple[str, int], float]:
    sheet = workspace.sheet(Topic.PUSHOVER)
    sheet.note("method", _AXIAL[building.mechanism.axial_load])
    if not building.mechanism.axial_load:
        return {}
    loads = {(row.element, row.level): row.dead_kn + row.live_seismic_kn for row in workspace.read(AxialLoad)}
    if any((name, segment.level) not in loads for name, segments in walls.items() for segment in segments):
        sheet.note("assumption", _NO_AXIAL)
    return loads


class _Assessment:
    """Each method in turn. One that cannot be carried through leaves its reason and no capacity."""

    def __init__(self, building: Building, structure: Structure, workspace: Workspace) -> None:
        self.structure, self.workspace, self.governing = structure, workspace, building.ultimate.method
        self.levels = [storey.level for storey in structure.storeys]
        self.directions_deg = list(
            dict.fromkeys(round(float(angle), 6) for angle in building.lateral.directions_deg)
        )
        self.requirement = Requirement(
            structure.storeys, workspace.read(Ductility), workspace.read(ShapeFactor)
        )
        self.swept_deg = around(structure.settings.step_deg)
        self.capacities: dict[Method, list[Capacity]] = {}
        self.analyses: dict[Method, Analysis] = {}

    def run(self) -> None:
        sheet = self.workspace.sheet(Topic.ULTIMATE)
        sheet.note("method", _GOVERNING.format(method=METHOD_LABELS[self.governing]))
        if len(self.levels) > 1:
            sheet.note("method", _OTHER_LEVELS)
        assessments: dict[tuple[Method, ...], Callable[[], None]] = {
            ("mechanism",): self._sum_mechanisms,
            ("pushover_peak", "pushover"): self._push_walls,
            ("diaphragm",): self._push_building,
        }
        for methods, assess in assessments.items():
            try:
                assess()
            except NoCapacityError as error:
                if self.governing in methods:
                    sheet.not_checked(CHECK_NAME, CAPACITY_TITLE, error.reason, CAPACITY)
                else:
                    sheet.note("warning", METHOD_LABELS[methods[-1]] + Text.same(": ") + error.reason)
        if self.requirement.is_known:
            self._judge()
        elif self.governing in self.capacities:
            sheet.not_checked(CHECK_NAME, CAPACITY_TITLE, _NO_FACTORS, CAPACITY)

    def _judge(self) -> None:
        types = [segment.wall_type for segments in self.structure.walls.values() for segment in segments]
        names = {name for wall_type in types for name in (wall_type.tie_down, wall_type.shear_connector)}
        used = [
            row
            for row in self.structure.connections.values()
            if row.variant == "design" and row.connection in names
        ]
        verdicts = Verdicts(self.workspace, self.requirement, self.governing, self.directions_deg, used)
        self.workspace.write(
            UltimateCapacity,
            [
                row
                for method, capacities in self.capacities.items()
                for row in verdicts.judge(method, capacities)
            ],
        )
        # The hand calculation takes no spring law, so its sensitivity is shown by the pushover of the same walls.
        method = "pushover" if self.governing == "mechanism" else self.governing
        if method in self.analyses:
            analyse = self._sweep_again if method == "diaphragm" else self._push_walls_again
            record_sensitivity(
                self.structure, self.requirement, method, analyse, self.analyses[method], self.workspace
            )

    def _sum_mechanisms(self) -> None:
        strengths_kn = {(row.wall, row.level): row.qu_kn for row in self.workspace.read(WallMechanism)}
        for name, segments in self.structure.walls.items():
            if any((name, segment.level) not in strengths_kn for segment in segments):
                raise NoCapacityError(_NO_MECHANISM.format(name=name))

        def terms(level: int, direction: float) -> tuple[list[float], list[float]]:
            walls = [segment.wall for segment in segments_on(self.structure.walls, level)]
            shares = [share_of(wall.angle_deg, direction) for wall in walls]
            return [strengths_kn[wall.name, level] for wall in walls], shares

        if self.governing == "mechanism":
            self._add_failing_directions(
                lambda level, angle: Capacity(level, angle, ultimate_capacity(*terms(level, angle)))
            )
        capacities = self.capacities["mechanism"] = []
        for level in self.levels:
            for direction in self.directions_deg:
                sheet = self.workspace.sheet(
                    Topic.ULTIMATE, level=level, case=case_of("mechanism", direction)
                )
                capacities.append(
                    Capacity(level, direction, sheet.calc(ultimate_capacity, *terms(level, direction)))
                )

    def _add_failing_directions(self, capacity: Callable[[int, float], Capacity]) -> None:
        """A level that passes in the listed directions may fail between them, as in a plan that is askew."""
        requirement = self.requirement
        for level in self.levels if requirement.is_known else ():
            if any(requirement.margin(capacity(level, angle)) < 1 for angle in self.directions_deg):
                continue
            weakest = requirement.weakest(
                [capacity(level, angle) for angle in map(float, range(0, 180, _SCAN_DEG))]
            )
            if requirement.margin(weakest) < 1:
                self.directions_deg.append(weakest.direction_deg)
                self.workspace.sheet(Topic.ULTIMATE).note(
                    "warning", _ADDED.format(angle=weakest.direction_deg)
                )

    def _push_walls(self) -> None:
        pushovers = WallPushovers(self.structure, self.structure.models())
        if self.governing in ("pushover_peak", "pushover"):
            self._add_failing_directions(partial(pushovers.capacity, peak=self.governing == "pushover_peak"))
        for method, capacities in record_walls(
            pushovers, self.levels, self.directions_deg, self.workspace
        ).items():
            self.capacities[method] = capacities
            self.analyses[method] = capacities, [wall.curve for wall in pushovers.walls]

    def _push_walls_again(self, models: list[WallModel]) -> Analysis:
        pushovers, peak = WallPushovers(self.structure, models), self.governing == "pushover_peak"
        capacities = [
            pushovers.capacity(level, angle, peak=peak)
            for level in self.levels
            for angle in self.directions_deg
        ]
        return capacities, [wall.curve for wall in pushovers.walls]

    def _push_building(self) -> None:
        self.swept_deg += [turned(angle + sense) for angle in self.directions_deg for sense in (0, 180)]
        sweep = Sweep(self.structure, self.structure.models(), self.swept_deg)
        self.swept_deg = sorted({turned(angle) for angle in self.swept_deg + sweep.refine(self.requirement)})
        self.capacities["diaphragm"] = record_sweep(sweep, self.swept_deg, self.requirement, self.workspace)
        self.analyses["diaphragm"] = self.capacities["diaphragm"], list(sweep.curves.values())

    def _sweep_again(self, models: list[WallModel]) -> Analysis:
        """All round and in the design's weakest directions, which are not searched for again."""
        sweep = Sweep(self.structure, models, self.swept_deg, coarse=True)
        return [row for level in self.levels for row in sweep.capacities(level)], list(sweep.curves.values())
