"""Whether Qu ≥ Qun rests on the yielding of a tie-down whose deformation limit is not known."""

import numpy as np

from tairyoku.building.pushover.capacity import Capacity, Requirement
from tairyoku.building.pushover.sweep import Sweep
from tairyoku.building.pushover.verdicts import shortfall
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.clt import LIMITS
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_AT_YIELD = Text(
    "`limit_mm` のない引張接合部 {names} が降伏する時点",
    "When tie-down {names}, which has no `limit_mm`, yields",
)
_GIVE = Text("その限界変形を入力してください。", " Give its deformation limit.")


def doubt_unknown_limits(
    model: BuildingModel, sweep: Sweep, requirement: Requirement, workspace: Workspace
) -> None:
    """The pushover takes such a tie-down to the limit of the settings, although it may be brittle."""
    unknown = {
        pier.key: str(pier.type.tie_down)
        for pier in model.clt_piers
        if pier.on_joint and not sweep.structure.connections[pier.type.tie_down, "design"].limit_mm
    }
    if not unknown or requirement.margin(sweep.weakest(requirement)) < 1:
        return
    found: list[Capacity] = []
    for direction_deg, curve in sweep.curves.items():
        for event in curve.events:
            place = sweep.models.occurrence(event)
            if place.event == "tie_down_yield" and (place.wall, place.level) in unknown:
                factor = float(np.interp(event.position, np.arange(len(curve.factors)), curve.factors))
                found += [
                    Capacity(level, direction_deg, factor * float(qud_kn))
                    for level, qud_kn in requirement.qud_kn.items()
                ]
                break
    when = _AT_YIELD.format(names=", ".join(f"`{name}`" for name in sorted(set(unknown.values()))))
    if found and (doubt := shortfall(when, requirement.weakest(found), requirement)):
        LIMITS.leave_open(workspace.sheet(Topic.ULTIMATE), doubt + _GIVE)
