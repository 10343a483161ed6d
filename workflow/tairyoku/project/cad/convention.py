"""The layers, titles and marks by which an exported plan is read back. Saved drawings depend on these words."""

import re
import unicodedata
from dataclasses import dataclass

from tairyoku.project.base import Model
from tairyoku.project.foundation import FoundationBeam
from tairyoku.project.geometry import Column, Wall
from tairyoku.project.members import Beam
from tairyoku.text import Text


@dataclass(frozen=True)
class Kind:
    """A kind of member, and the list that holds it."""

    key: str
    word: Text
    """The Japanese stands in the legend and starts the names of its layers."""
    model: type[Model]
    type_key: str
    letter: str
    """Starts the name of a member that has no label."""

    @property
    def label_layer(self) -> str:
        return f"{self.word.ja}_符号"


WALLS = Kind("walls", Text("壁", "wall"), Wall, "type", "W")
COLUMNS = Kind("columns", Text("柱", "column"), Column, "section", "C")
BEAMS = Kind("members.beams", Text("梁", "beam"), Beam, "section", "G")
FOUNDATION_BEAMS = Kind("foundation.beams", Text("基礎梁", "foundation beam"), FoundationBeam, "type", "F")
KINDS = (WALLS, COLUMNS, BEAMS, FOUNDATION_BEAMS)

WITH_COLUMNS, WITHOUT_COLUMNS = "壁・柱", "壁"
PLAN_KINDS = {
    WITH_COLUMNS: (WALLS, COLUMNS),
    WITHOUT_COLUMNS: (WALLS, COLUMNS),
    BEAMS.word.ja: (BEAMS,),
    FOUNDATION_BEAMS.word.ja: (FOUNDATION_BEAMS,),
}
"""What a plan holds, by the subject in its title. On one `WITHOUT_COLUMNS`, a wall's end gets no column."""

FRAME, LEGEND = "図枠", "凡例"
MEMO, GRID, DIMENSIONS, OUTLINE, UNDERLAY = "メモ", "通り芯", "寸法", "外形", "下図"
UNREAD_LAYERS = (MEMO, GRID, DIMENSIONS, OUTLINE, UNDERLAY)

BASE_RADIUS_MM = 300.0
"""Of the circle at a plan's base point, which so tells the drawing's unit."""

END_COLUMNS = "end_columns"
"""A key that only a drawn wall has. If false, its ends get no columns."""

_NUMBER = r"\s*([-+]?\d{1,12}(?:\.\d{1,9})?)\s*"
TITLE = re.compile(r"(?:層\s*(\d{1,2})\s*(壁・柱|壁|梁)|(基礎梁))\s*(?:\(.*\))?")
BASE_POINT = re.compile(rf"基準点\s*\({_NUMBER},{_NUMBER}\)")
_JW_PREFIX = re.compile(r"^(?:_([0-9a-f]-[0-9a-f])_)+")


def narrow(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("−", "-").strip()


def layer_key(name: str) -> str:
    """Returns a layer's name without what saving may change: its case, and the number that Jw_cad puts first."""
    return _JW_PREFIX.sub("", narrow(name).casefold()).strip()


def layer_number(name: str) -> str:
    """Returns Jw_cad's group and layer, as in `1-a`, or nothing."""
    match = re.match(r"_([0-9a-f]-[0-9a-f])_", name.casefold())
    return match[1] if match else ""
