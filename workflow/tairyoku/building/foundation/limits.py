"""What the grillage leaves out, as obligations wherever that could matter."""

import shapely

from tairyoku.building.foundation.model import FoundationModel
from tairyoku.codes.soil import CUSTOMARY_OVERSTRENGTH
from tairyoku.model.foundation import JOIN_MM, off_centre_mm
from tairyoku.model.requirements.foundation import GROUND_FLOOR, OVERSTRENGTH, TIPPING
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.topics import Topic

NO_FLOOR = Text(
    "1 階床の荷重を基礎に加えていません。`foundation.floor` を書いてください。",
    "No ground floor loads the foundation. Give `foundation.floor`.",
)
_LONE = Text(
    "この基礎梁は直交する梁とつながっておらず、横倒れは検討していません。直交する梁でつないでください。",
    "No beam crosses this one, and nothing checks that it does not tip sideways. Join it to a cross beam.",
)
_OFF_CENTRE = Text(
    "基礎梁の芯から {offset:.0f} mm 離れており、梁のねじれと接地圧の偏りは検討していません。芯を {most:g} mm 以内に合わせてください。",
    "It stands {offset:.0f} mm off its beam's centre line, and the twist is not calculated. Bring the two within {most:g} mm.",
)
_LITTLE_MARGIN = Text(
    "メカニズム時の検定比が {ratio:.2f} で、引張接合部が設計値の {factor:g} 倍の強さなら基礎が先に壊れます。"
    "基礎を強くするか、実際の比を `foundation.clt_overstrength` に書いてください。",
    "The ratio at the mechanism is {ratio:.2f}, so the foundation would fail first if the tie-downs were {factor:g} times "
    "as strong as designed. Strengthen it, or give their real ratio as `foundation.clt_overstrength`.",
)


def check_layout(model: FoundationModel, workspace: Workspace) -> None:
    if model.foundation.floor is None and model.panels:
        GROUND_FLOOR.leave_open(model.sheet, NO_FLOOR)
    grillage = model.grillage
    for piece in range(grillage.piece_count):
        hull = shapely.convex_hull(shapely.multipoints(grillage.nodes[grillage.piece == piece]))
        if hull.area <= JOIN_MM * hull.length:
            for index in sorted(set(grillage.member[grillage.piece[grillage.ends[:, 0]] == piece].tolist())):
                TIPPING.leave_open(
                    workspace.sheet(Topic.CONTACT_PRESSURE, model.beams[index].row.name), _LONE
                )
    for upright in model.building.uprights_on[1]:
        if (offset_mm := off_centre_mm(model.beams, upright.line)) > JOIN_MM + 1e-6:
            reason = _OFF_CENTRE.format(offset=offset_mm, most=JOIN_MM)
            TIPPING.leave_open(workspace.sheet(Topic.CONTACT_PRESSURE, upright.name, 1), reason)


def check_margin(model: FoundationModel, ultimate_ratio: float) -> None:
    """`ultimate_ratio` is the largest of the beams at the mechanism."""
    is_unknown = model.building.clt_walls and model.foundation.clt_overstrength is None
    if is_unknown and 1 / CUSTOMARY_OVERSTRENGTH < ultimate_ratio <= 1:
        OVERSTRENGTH.leave_open(
            model.sheet, _LITTLE_MARGIN.format(ratio=ultimate_ratio, factor=CUSTOMARY_OVERSTRENGTH)
        )
