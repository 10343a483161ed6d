"""The worst eccentricity and stiffness ratio of a CLT building, for the rules that limit them."""

from collections.abc import Sequence

from tairyoku.codes.storey_criteria import ECCENTRICITY_WITHOUT_PENALTY
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements.clt import ZONING
from tairyoku.tables.lateral import ShapeFactor
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

_TWISTS = Text(
    "偏心率 {ratio:.2f} が 0.15 を超えますが、ゾーニングによる壁の応力にはねじれが入りません。"
    "`lateral.distribution: diaphragm` で算入できます。",
    "The eccentricity ratio of {ratio:.2f} is above 0.15, and zoned wall forces have no twist. "
    "`lateral.distribution: diaphragm` includes it.",
)


def principal(model: BuildingModel, rows: Sequence[ShapeFactor]) -> list[ShapeFactor]:
    """Returns the rows of the listed directions and, to the nearest degree, of those of the walls."""
    angles = {float(angle) for angle in model.config.lateral.directions_deg}
    angles |= {float(round(pier.angle_deg) % 180) for pier in model.piers}
    return [row for row in rows if row.direction_deg in angles]


def doubt_zoning(model: BuildingModel, rows: Sequence[ShapeFactor], workspace: Workspace) -> None:
    largest = max((row.eccentricity or 0.0 for row in principal(model, rows)), default=0.0)
    if model.config.lateral.distribution != "diaphragm" and largest > ECCENTRICITY_WITHOUT_PENALTY:
        ZONING.leave_open(workspace.sheet(Topic.LOAD_PATH), _TWISTS.format(ratio=largest))
