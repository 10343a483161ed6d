"""What lintels and spandrels owe, and the gaps of which the config does not say whether they have any."""

from collections.abc import Iterator

from tairyoku.codes.lintels import FLOOR_TIE as FLOOR_TIE_TITLE
from tairyoku.codes.references import NOTICE_611, ROUTE_3
from tairyoku.model.building import BuildingModel
from tairyoku.model.elements import ElementId
from tairyoku.model.requirements.base import JOINTS, Owed, Requirement
from tairyoku.project.clt_walls import CltDuctility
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
    ("lintel_shear", "lintel_combined", "lintel_connectors"),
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
    (),
)
_ONE_PIECE = Text(
    "大版パネルでは垂れ壁・腰壁が袖壁と一体で、その端部は引張も伝え、開口の隅に応力が生じます。計算は、端部が支圧だけの小幅パネルのモデルによります。",
    "In a large panel the lintel or spandrel is one piece with its piers, so its ends also pull and the opening's corners "
    "are stressed. The calculation is that of narrow panels, whose ends only bear.",
)
_END_TIES = Text(
    "また、大版パネル架構②の引張接合部はパネル全体の両端だけですが、計算は各袖壁の両端にあるものとしています。",
    " Type 2 also has tie-downs only at the ends of the whole panel, where the calculation has them at both ends of each pier.",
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
        yield from (LINTEL.of(lintel.id), MECHANISM.of(lintel.id), FLOOR_TIE.of(lintel.id, why=_THRUST))
    settings = model.config.mechanism.ductility
    construction = settings.construction if isinstance(settings, CltDuctility) else None
    if construction in ("large_panels_1", "large_panels_2"):
        why = _ONE_PIECE + _END_TIES if construction == "large_panels_2" else _ONE_PIECE
        yield from (LARGE_PANEL.of(lintel.id, why=why) for lintel in model.lintels)
