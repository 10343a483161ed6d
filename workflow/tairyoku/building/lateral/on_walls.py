"""The stiffness of a wall that CLT walls turn as they rock under it, and of one that a frame wall overturns."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from tairyoku.building.elastic_frames import ElasticFrames
from tairyoku.codes.references import MODELLING
from tairyoku.mechanics.pushover.model import Failure, Floor
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tairyoku.model.elements import Key
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_TITLE = Text("上下の壁の影響を含む剛性", "Stiffness with the walls above and below")
_METHOD = Text(
    "壁の方向の地震力で建物全体を正負に解いた、せん断力と層間変位の比。偏心率と剛性率に用います",
    "Shear over drift in the whole building, under the earthquake along the wall in both senses. It gives the "
    "eccentricity and the stiffness ratio",
)
# A wall that those below push forward takes no shear, but a level's stiffness needs a positive figure.
_LEAST_SHARE = 0.01


def stiffness_on_walls(
    frames: ElasticFrames, storeys: Sequence[Storey], alone: Mapping[Key, float], workspace: Workspace
) -> Iterator[tuple[Key, float]]:
    """Yields it for each pier of such a wall, or nothing where the building cannot be solved."""
    stacks, bays = frames.walls.stacks, frames.walls.shear_walls
    pressed = {press.stack for one in bays for press in one.presses}
    numbers = [n for n, one in enumerate(stacks) if n in pressed or (one.seat and one.seat.landings)]
    seated = [number for number, one in enumerate(bays) if one.presses]
    shears = [float(row.seismic_shear_kn) for row in storeys]
    floors = [
        Floor(float(row.height_mm), float(row.mass_x_mm), float(row.mass_y_mm), below - above)
        for row, (below, above) in zip(storeys, pairwise([*shears, 0.0]), strict=True)
    ]
    angles = sorted({*(stacks[n].angle_deg for n in numbers), *(bays[n].angle_deg for n in seated)})
    cases = [(floors, angle + sense) for angle in angles for sense in (0, 180)]
    members = FramedBuilding(frames.walls, floors, 1.0).load(cases) if cases else None
    if members is None or isinstance(members, Failure):
        return
    along = {angle: members.states([2 * case, 2 * case + 1]) for case, angle in enumerate(angles)}
    solved = {frames.bays[n].key: along[bays[n].angle_deg].shear_wall(n) for n in seated}
    for number in numbers:
        both = along[stacks[number].angle_deg]
        for panel, tier in enumerate(frames.clt[number]):
            solved[tier.pier.key] = both.pier(number, panel), both.drift_mm(number, panel)
    inputs = [list(alone.values()), storeys]
    for key, (forces, drifts_mm) in solved.items():
        shear_kn, drift_mm = float(forces.shears_kn[0] @ [1, -1]), float(drifts_mm @ [1, -1])
        found = max(shear_kn / drift_mm, _LEAST_SHARE * float(alone[key])) if drift_mm > 0 else alone[key]
        sheet = workspace.sheet(Topic.ECCENTRICITY, *key)
        yield (
            key,
            sheet.result(
                "seated_stiffness",
                _TITLE,
                "K",
                float(found),
                "kN/mm",
                MODELLING,
                method=_METHOD,
                inputs=inputs,
            ),
        )
