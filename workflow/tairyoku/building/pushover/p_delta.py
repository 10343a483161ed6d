"""Whether P-Δ, where the config leaves it out, would bring Qu below Qun."""

from collections.abc import Sequence
from dataclasses import replace

from tairyoku.building.pushover.capacity import Requirement
from tairyoku.building.pushover.models import NoCapacityError
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.verdicts import shortfall
from tairyoku.model.requirements.clt import P_DELTA
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_WITH = Text("P-Δ 効果を考慮した増分解析", "With P-Δ")


def doubt_without_p_delta(
    sweep: Sweep, directions_deg: Sequence[float], requirement: Requirement, workspace: Workspace
) -> None:
    structure = sweep.structure
    settings, weakest = structure.settings, sweep.weakest(requirement)
    if settings.p_delta or requirement.margin(weakest) < 1:
        return
    # A storey at its drift limit loses its weight times that angle. Twice that allows for twist.
    factor = weakest.qu_kn / requirement.qud_kn[weakest.level]
    lost = max(
        2 * settings.drift_limit_rad * one.carried_kn / (factor * one.qud_kn) for one in structure.storeys
    )
    if requirement.margin(weakest) * (1 - lost) >= 1:
        return
    leaning = replace(structure, settings=settings.model_copy(update={"p_delta": True}))
    try:
        again = Sweep(leaning, sweep.models, directions_deg, coarse=True)
        doubt = shortfall(_WITH, again.weakest(requirement), requirement)
    except NoCapacityError as error:
        doubt = _WITH + Text.same(": ") + error.reason
    if doubt:
        P_DELTA.leave_open(workspace.sheet(Topic.ULTIMATE), doubt)
