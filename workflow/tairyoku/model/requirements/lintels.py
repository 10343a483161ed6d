"""What lintels and spandrels owe, and the gaps of which the config does not say whether they have any."""

from collections.abc import Iterator

from tairyoku.codes.references import NOTICE_611
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import Owed, Requirement
from tairyoku.text import Text

LINTEL = Requirement(
    "lintel",
    Text("垂れ壁・腰壁とその袖壁への影響", "Lintels and spandrels, and what they do to the piers"),
    NOTICE_611,
    (),
    key="lintels",
)
_OPENING = Text(
    "同じ通りの壁の間に垂れ壁・腰壁があれば、袖壁のせん断力・軸力と基礎の転倒モーメントが増えます。なければ `lintels: []` と書きます。",
    "A lintel or spandrel between walls in one line raises their shear and axial force, and the overturning moment. "
    "`lintels: []` says that there are none.",
)
_NOT_ANALYSED = Text(
    "垂れ壁・腰壁は解析に含まれていません。", "Lintels and spandrels are no part of the analysis."
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    if model.config.lintels is None:
        for gap in model.gaps:
            yield LINTEL.of(ElementId("opening", gap.name, gap.level), why=_OPENING)
    for lintel in model.lintels:
        yield LINTEL.of(lintel.id, why=_NOT_ANALYSED)
