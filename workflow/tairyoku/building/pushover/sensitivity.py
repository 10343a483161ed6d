"""Qu/Qun over the scatter of the tested connections."""

from collections.abc import Sequence

from tairyoku.building.pushover.capacity import Requirement, keeps_mechanism
from tairyoku.building.pushover.models import NoCapacityError, Structure
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.verdicts import shortfall
from tairyoku.building.pushover.whole import Whole
from tairyoku.codes.ultimate import required_capacity
from tairyoku.model.requirements.clt import SCATTER
from tairyoku.tables.connections import Variant
from tairyoku.tables.ultimate import SCENARIO_LABELS, Scenario, Sensitivity
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

# The variant of the tie-downs, and that of the shear connectors.
_SCENARIOS: dict[Scenario, tuple[Variant, Variant]] = {
    "design": ("design", "design"),
    "lower": ("lower", "lower"),
    "mean": ("mean", "mean"),
    "upper": ("upper", "upper"),
    "strong_tie_down": ("upper", "lower"),
}
_METHOD = Text(
    "試験による接合部（{names}）を下限値・平均値・上限値に置き換えて建物全体の増分解析をやり直し、Qu/Qun の最小値を示します"
    "（Qun は設計値のまま）。どのせん断接合部も耐力に達せず、パネルも破壊せずに、引張接合部の限界伸びか限界層間変形角に"
    "達すれば、想定メカニズムは成立です。",
    "The tested connections ({names}) are put at their lower limits, means and upper limits and the building "
    "pushover is repeated; each row is the least Qu/Qun, with Qun as designed. The intended "
    "mechanism is kept if every analysis ends at a tie-down's limit or the drift limit, with no shear connector at "
    "its strength and no panel broken.",
)
_LOST = Text(
    "接合部が「{scenario}」のとき、せん断接合部またはパネルが先に耐力に達し、想定メカニズムが成立しません。",
    "{scenario}: a shear connector or a panel reaches its strength, so the intended mechanism is lost.",
)


def record_sensitivity(
    designed: Sweep, directions_deg: Sequence[float], requirement: Requirement, workspace: Workspace
) -> list[Sensitivity]:
    """Pushes all round and in the design's weakest directions, which are not searched for again."""
    structure = designed.structure
    design = designed.models
    tested = sorted({row.connection for row in design.connections if row.series})
    if not tested:
        return []
    sheet = workspace.sheet(Topic.SENSITIVITY)
    sheet.note("method", _METHOD.format(names=", ".join(tested)))
    analyses = {design.pushed: designed}
    rows = []
    for scenario, variants in _SCENARIOS.items():
        label = SCENARIO_LABELS[scenario]
        try:
            _require(structure, tested, variants)
            models = Whole.of(structure, *variants)
            if models.pushed not in analyses:
                analyses[models.pushed] = Sweep(structure, models, directions_deg, coarse=True)
        except NoCapacityError as error:
            sheet.note("warning", label + Text.same(": ") + error.reason)
            continue
        sweep = analyses[models.pushed]
        curves, weakest = list(sweep.curves.values()), sweep.weakest(requirement)
        level, limit = weakest.level, weakest.limit
        row = Sensitivity(
            scenario=scenario,
            level=level,
            direction_deg=weakest.direction_deg,
            qu_kn=traced(weakest.qu_kn, models.connections),
            qun_kn=required_capacity(
                requirement.ds[level],
                requirement.fes(level, weakest.direction_deg),
                requirement.qud_kn[level],
            ),
            margin=requirement.margin(weakest),
            limit=limit.event if limit else None,
            limit_wall=limit.wall if limit else None,
            connector_usage=max(curve.connector_usage for curve in curves),
            mechanism_kept=keeps_mechanism(curves),
        )
        doubt = shortfall(label, weakest, requirement) or (
            NO_TEXT if row.mechanism_kept else _LOST.format(scenario=label)
        )
        # The design values have their own checks.
        if doubt and scenario != "design":
            SCATTER.leave_open(sheet.under(label), doubt)
        rows.append(row)
    return rows


def _require(structure: Structure, tested: Sequence[str], variants: Sequence[Variant]) -> None:
    """A row must not claim a limit that a series does not give."""
    for name in tested:
        if any((name, variant) not in structure.connections for variant in variants):
            reason = Text("接合部 `{name}` にこの値がありません。", "Connection `{name}` has no such values.")
            raise NoCapacityError(reason.format(name=name))
