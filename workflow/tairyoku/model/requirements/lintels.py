"""What lintels and spandrels owe, and the gaps of which the config does not say whether they have any."""

from collections.abc import Iterator

from tairyoku.codes.lintels import FLOOR_TIE as FLOOR_TIE_TITLE
from tairyoku.codes.references import NOTICE_611, ROUTE_3
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.large_panels import needs_floor_tie, of_large_panels
from tairyoku.model.requirements.base import JOINTS, Owed, Requirement
from tairyoku.text import Text
from tairyoku.working.topics import Topic

LINTEL = Requirement(
    "lintel",
    Text("垂れ壁・腰壁とその袖壁への影響", "Lintels and spandrels, and what they do to the piers"),
    NOTICE_611,
    (Topic.LINTELS,),
    ("lintel_shear", "lintel_combined", "lintel_bearing", "lintel_connectors"),
    "lintels",
)
MECHANISM = Requirement(
    "lintel_mechanism",
    Text("メカニズム時の垂れ壁・腰壁", "Lintels and spandrels at the mechanism"),
    ROUTE_3,
    (Topic.FRAME_PUSHOVER,),
    ("lintel_shear", "lintel_combined", "lintel_connectors", "corner_tension", "corner_shear"),
    "connections",
)
FLOOR_TIE = Requirement(
    "floor_tie",
    FLOOR_TIE_TITLE,
    JOINTS,
    (Topic.LINTELS, Topic.FRAME_PUSHOVER),
    ("floor_tie",),
    "lintel_types.<name>.floor_tie",
)
LARGE_PANEL = Requirement(
    "large_panel",
    Text("大版パネルの垂れ壁・腰壁と開口隅部", "Lintels, spandrels and opening corners of a large panel"),
    NOTICE_611,
    (Topic.LINTELS,),
    ("large_panel", "corner_tension", "corner_shear"),
    "lintel_types.<name>.panel",
)
_OTHER_PANEL = Text(
    "両側の壁とパネルが異なるため一体ではあり得ず、別のパネルとして計算しました。実際に別であれば `separate_panel: true` と書きます。",
    "It and its two piers are not of one panel, so it was calculated as a panel of its own. If it is one, say "
    "`separate_panel: true`.",
)
_OPENING = Text(
    "同じ通りの壁の間に垂れ壁・腰壁があれば、袖壁のせん断力・軸力と基礎の転倒モーメントが増えます。なければ `lintels: []` と書きます。",
    "A lintel or spandrel between walls in one line raises their shear and axial force, and the overturning moment. "
    "`lintels: []` says that there are none.",
)
_THRUST = Text(
    "垂れ壁・腰壁の推力は床が受けます。解析では床は伸びないものとしました。",
    "The floor takes the thrust of a lintel or spandrel. The analysis takes it not to stretch.",
)


def owed(model: BuildingModel) -> Iterator[Owed]:
    if model.config.lintels is None:
        for gap in model.gaps:
            yield LINTEL.of(ElementId("opening", gap.name, gap.level), why=_OPENING)
    for lintel in model.lintels:
        yield from (LINTEL.of(lintel.id), MECHANISM.of(lintel.id))
    yield from (FLOOR_TIE.of(lintel.id, why=_THRUST) for lintel in needs_floor_tie(model))
    yield from (LARGE_PANEL.of(lintel.id, why=_OTHER_PANEL) for lintel in of_large_panels(model))
