"""Qu of a CLT building by each method, set against Qun."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from tairyoku.building.pushover.analyses import Analyses, listed_deg
from tairyoku.building.pushover.capacity import Capacity, Requirement, share_of
from tairyoku.building.pushover.models import (
    NoCapacityError,
    Structure,
    piers_on,
)
from tairyoku.building.pushover.p_delta import doubt_without_p_delta
from tairyoku.building.pushover.sensitivity import record_sensitivity
from tairyoku.building.pushover.sweep_results import record_sweep
from tairyoku.building.pushover.unknown_limits import doubt_unknown_limits
from tairyoku.building.pushover.verdicts import CHECK_NAME, Verdicts, case_of
from tairyoku.building.pushover.wall_results import record_walls
from tairyoku.building.stage import Columns
from tairyoku.codes.ultimate import CAPACITY, CAPACITY_TITLE, ultimate_capacity
from tairyoku.model.building import BuildingModel
from tairyoku.tables.lateral import Ductility, WallMechanism
from tairyoku.tables.lintels import FrameEvent, FrameFoot, FrameMember
from tairyoku.tables.pushover import (
    StoreyEvent,
    StoreyPoint,
    SummedPoint,
    WallEvent,
    WallLimit,
    WallPoint,
    YieldOrder,
)
from tairyoku.tables.ultimate import METHOD_LABELS, Method, Sensitivity, UltimateCapacity
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_GOVERNING = Text(
    "ルート 3 の判定は建物全体の増分解析{also}によります。ほかの算定法は参考値です。"
    "建物全体の増分解析以外は、各壁のせん断力に加力方向との角度の "
    "cos² を乗じて合計し（正負の小さい方）、ねじれを考慮しません。増分解析の Qu は、最初の要素が限界に達した時点の層せん断力です。",
    "On route 3, the verdict is by the building pushover{also}. The other methods are for reference. All but the building pushover "
    "sum the walls' shears times cos² of their angle to the load, in the weaker sense, and know nothing of torsion. "
    "A pushover's Qu is the storey shear when the first element reaches its limit.",
)
_BY_PUSHOVER = Text(
    "判定は建物全体の増分解析によります。Qu は、最初の要素が限界に達した時点の層せん断力です。",
    "The verdict is by the building pushover. Qu is the storey shear when the first element reaches its limit.",
)
_ALSO = Text("と「{method}」の両方", ", and by this method as well: {method}")
_OTHER_LEVELS = Text(
    "増分解析では全層の Qu を同じ時点で読み取ります。降伏しない層（下段のパネルなど）の Qu は、その時点で負担している"
    "せん断力であり、その層自身の耐力より小さい値です。各層の Qu は、その層の Qun と比べます。",
    "A pushover reads Qu of all levels in one state. For a level that does not yield, such as a lower tier, Qu is the "
    "shear that it then carries, which is less than its own strength. Each level is set against its own Qun.",
)
_SHORT_WALLS = Text(
    "屋根まで届かない壁がある場合、cos² の和は Ai 分布のままの値ではないため、全層が満たすことを要します。",
    " Where walls end below the roof, the cos² sums are not in the Ai proportions, and hold only if every level passes.",
)
_NO_FACTORS = Text(
    "Ds または Fes が求まっていないため、Qun がありません。",
    "There is no Qun, as Ds or Fes could not be found.",
)
_NO_MECHANISM = Text("壁 `{name}` の終局耐力がありません。", "Wall `{name}` has no ultimate strength.")
_ADDED = Text(
    "指定した方向の間の {angle:g}° で Qu が Qun を下回るため、この方向も検定します。",
    "Qu is below Qun at {angle:g}°, between the listed directions, so that one is checked too.",
)
# The cos² sum is flat at its least: a degree off changes it by 0.03 % of the strong axis.
_SCAN_DEG = 2


@dataclass(frozen=True)
class PushoverTables:
    wall_events: Sequence[WallEvent] = ()
    wall_limits: Sequence[WallLimit] = ()
    wall_curves: Columns[WallPoint] = field(default_factory=lambda: Columns({}))
    summed_curves: Sequence[SummedPoint] = ()
    storey_curves: Columns[StoreyPoint] = field(default_factory=lambda: Columns({}))
    storey_events: Columns[StoreyEvent] = field(default_factory=lambda: Columns({}))
    yield_order: Sequence[YieldOrder] = ()
    ultimate: Sequence[UltimateCapacity] = ()
    sensitivity: Sequence[Sensitivity] = ()
    mechanism: Sequence[WallMechanism] = ()
    ductility: Sequence[Ductility] = ()
    frame_feet: Sequence[FrameFoot] = ()
    frame_members: Sequence[FrameMember] = ()
    frame_events: Sequence[FrameEvent] = ()


def assess(
    model: BuildingModel,
    analyses: Analyses,
    mechanisms: Sequence[WallMechanism],
    requirement: Requirement,
    workspace: Workspace,
) -> PushoverTables:
    """Each method in turn. One that cannot be carried through leaves its reason and no capacity."""
    sheet, named = workspace.sheet(Topic.ULTIMATE), model.config.ultimate.method
    governing: set[Method] = {"diaphragm", named}
    structure, pushovers = analyses.structure, analyses.walls
    if structure is None:
        sheet.not_checked(CHECK_NAME, CAPACITY_TITLE, analyses.failures["diaphragm"], CAPACITY)
        return PushoverTables()
    levels = [storey.level for storey in structure.storeys]
    also = "" if named == "diaphragm" else _ALSO.format(method=METHOD_LABELS[named])
    sheet.note(
        "method", _GOVERNING.format(also=also) if structure.has_only_lone_panels or also else _BY_PUSHOVER
    )
    if len(levels) > 1:
        sheet.note(
            "method", _OTHER_LEVELS + _SHORT_WALLS if structure.has_only_lone_panels else _OTHER_LEVELS
        )

    by_hand = analyses.attempt(lambda: _MechanismSums(structure, mechanisms), "mechanism")
    if not structure.has_only_lone_panels:
        # Sums of lone panels say nothing of frames, so they are given only where the config asks for them.
        may_sum = not (structure.bays or structure.seats)
        by_hand = by_hand if named == "mechanism" and may_sum else None
        pushovers = pushovers if named in ("pushover_peak", "pushover") and may_sum else None
    for method, reason in analyses.failures.items():
        if method in governing:
            sheet.under(METHOD_LABELS[method]).not_checked(CHECK_NAME, CAPACITY_TITLE, reason, CAPACITY)
        elif method != "pushover_peak":
            sheet.note("warning", METHOD_LABELS[method] + Text.same(": ") + reason)
    directions = listed_deg(model)
    if by_hand and named == "mechanism":
        directions = _with_failing(directions, by_hand.capacity, requirement, workspace)
    elif pushovers and named in ("pushover_peak", "pushover"):
        capacity = partial(pushovers.capacity, peak=named == "pushover_peak")
        directions = _with_failing(directions, capacity, requirement, workspace)

    tables = PushoverTables()
    capacities: dict[Method, list[Capacity]] = {}
    if by_hand:
        capacities["mechanism"] = [
            by_hand.recorded(level, angle, workspace) for level in levels for angle in directions
        ]
    if pushovers:
        walls = record_walls(pushovers, levels, directions, workspace)
        tables = PushoverTables(walls.events, walls.limits, walls.curves, walls.sums)
        capacities |= {
            one: found
            for one, found in walls.capacities.items()
            if one == named or structure.has_only_lone_panels
        }
    if sweep := analyses.sweep:
        whole = record_sweep(sweep, analyses.swept_deg, requirement, workspace)
        tables = replace(
            tables, storey_curves=whole.curves, storey_events=whole.events, yield_order=whole.yield_order
        )
        capacities["diaphragm"] = whole.capacities

    if not requirement.is_known:
        if governing & capacities.keys():
            sheet.not_checked(CHECK_NAME, CAPACITY_TITLE, _NO_FACTORS, CAPACITY)
        return tables
    names = {name for pier in model.clt_piers for name in (pier.type.tie_down, pier.type.shear_connector)}
    used = [
        row for (name, variant), row in structure.connections.items() if variant == "design" and name in names
    ]
    verdicts = Verdicts(workspace, requirement, governing, listed_deg(model), used)
    rows = [row for method, found in capacities.items() for row in verdicts.judge(method, found)]
    if sweep:
        doubt_without_p_delta(sweep, analyses.swept_deg, requirement, workspace)
        doubt_unknown_limits(model, sweep, requirement, workspace)
    scatter = record_sensitivity(sweep, analyses.swept_deg, requirement, workspace) if sweep else []
    return replace(tables, ultimate=rows, sensitivity=scatter)


class _MechanismSums:
    """The cos² sums of the walls' hand-calculated strengths."""

    def __init__(self, structure: Structure, rows: Sequence[WallMechanism]) -> None:
        self.walls, self.strengths_kn = structure.walls, {(row.wall, row.level): row.qu_kn for row in rows}
        for name, tiers in self.walls.items():
            if any(tier.pier.key not in self.strengths_kn for tier in tiers):
                raise NoCapacityError(_NO_MECHANISM.format(name=name))

    def _terms(self, level: int, direction_deg: float) -> tuple[list[float], list[float]]:
        piers = piers_on(self.walls, level)
        shares = [share_of(pier.angle_deg, direction_deg) for pier in piers]
        return [self.strengths_kn[pier.key] for pier in piers], shares

    def capacity(self, level: int, direction_deg: float) -> Capacity:
        return Capacity(level, direction_deg, ultimate_capacity(*self._terms(level, direction_deg)))

    def recorded(self, level: int, direction_deg: float, workspace: Workspace) -> Capacity:
        sheet = workspace.sheet(Topic.ULTIMATE, level=level, case=case_of("mechanism", direction_deg))
        return Capacity(
            level, direction_deg, sheet.calc(ultimate_capacity, *self._terms(level, direction_deg))
        )


def _with_failing(
    listed_deg: Sequence[float],
    capacity: Callable[[int, float], Capacity],
    requirement: Requirement,
    workspace: Workspace,
) -> list[float]:
    """A level that passes in the listed directions may fail between them, as in a plan that is askew."""
    directions = list(listed_deg)
    for level in requirement.qud_kn if requirement.is_known else ():
        if any(requirement.margin(capacity(level, angle)) < 1 for angle in directions):
            continue
        scanned = [capacity(level, angle) for angle in map(float, range(0, 180, _SCAN_DEG))]
        if requirement.margin(weakest := requirement.weakest(scanned)) < 1:
            directions.append(weakest.direction_deg)
            workspace.sheet(Topic.ULTIMATE).note("warning", _ADDED.format(angle=weakest.direction_deg))
    return directions
