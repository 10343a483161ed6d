"""What each limit of the solver is, in the building's own names and units."""

import math
from dataclasses import dataclass
from typing import Literal, cast, get_args

from tairyoku.building.pushover.whole import Whole
from tairyoku.building.response.laws import connections_of
from tairyoku.mechanics.pushover.model import Event, SpringLaw
from tairyoku.mechanics.wall_frames.model import Walls
from tairyoku.tables.response import Part

Unit = Literal["mm", "kN", ""]


@dataclass(frozen=True)
class Limit:
    element: str
    level: int
    part: Part
    name: str | None = None
    size: float = 1.0
    unit: Unit = ""


def limit_of(event: Event, whole: Whole, walls: Walls) -> Limit:
    place, kind = whole.occurrence(event), event.kind.removesuffix("_limit")
    part = cast(Part, kind if kind in get_args(Part) else "other")
    wall, law, brittle_kn = event.wall or 0, None, math.inf
    if part == "wall":
        bay = wall - len(walls.stacks)
        name, law = whole.bays[bay][0].row.type, walls.shear_walls[bay].law
    elif part in ("tie_down", "connector"):
        panel = walls.stacks[wall].panels[event.panel]
        tie_down, connector = connections_of(whole.walls[wall])[event.panel]
        name, law, brittle_kn = connector.connection, panel.connector, panel.brittle_connector_kn
        if part == "tie_down" and panel.joint:
            name, law = tie_down.connection, panel.joint.tie_down
    elif part in ("lintel_connector", "floor_tie") and event.lintel is not None:
        coupler, rows = walls.couplers[event.lintel], whole.lintels[event.lintel].connections
        name, law, brittle_kn = rows[0].connection, coupler.connector, coupler.brittle_connector_kn
        if part == "floor_tie":
            name, law, brittle_kn = rows[-1].connection, coupler.tie.law, coupler.tie.brittle_kn
    else:
        return Limit(str(place.wall), int(place.level), part)
    return Limit(str(place.wall), int(place.level), part, str(name), *_size(law, brittle_kn))


def _size(law: SpringLaw | None, brittle_kn: float) -> tuple[float, Unit]:
    return (law.limit_mm, "mm") if law and math.isfinite(law.limit_mm) else (brittle_kn, "kN")
