"""What each floor and roof owes as a diaphragm (水平構面)."""

from collections.abc import Iterator

from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import STRESSES, Owed, Requirement
from tairyoku.text import Text
from tairyoku.working.topics import Topic

SHEAR = Requirement(
    "diaphragm_shear",
    Text("水平構面の荷重伝達", "Transfer of force in the floor or roof plane"),
    STRESSES,
    (Topic.ROOF_DIAPHRAGM,),
    ("diaphragm",),
    "roof.diaphragms",
    "level",
)
CHORDS = Requirement(
    "diaphragm_chords",
    Text("水平構面の外周材と継手の引張", "Tension in a diaphragm's chords and their splices"),
    STRESSES,
    (Topic.ROOF_DIAPHRAGM,),
    ("chord", "collector"),
    "roof.diaphragms",
    "level",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    for level in model.levels:
        if level.has_floor or level.row.build_up:
            yield from (one.of(ElementId("diaphragm", "", level.number)) for one in (SHEAR, CHORDS))
