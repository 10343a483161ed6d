"""The wall quantity (壁量) of route 1, as a yardstick beside the real checks."""

from collections.abc import Sequence

from tairyoku.building.lateral.plan import direction_case
from tairyoku.building.loaded_piers import LoadedPier
from tairyoku.codes import storey_criteria as code
from tairyoku.model.building import BuildingModel
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg
from tairyoku.working.topics import Topic

_TITLE = Text("壁量", "Wall quantity")
_METHOD = Text(
    "ルート 1 の式による参考値で、判定には用いません。長さ 0.9 m 未満の壁は除き、2 m を超える壁は 2 m とし、"
    "垂れ壁・腰壁の効果は見込みません。斜めの壁は cos² 倍します。",
    "By the formula of route 1, for reference only. Walls under 0.9 m are left out, those over 2 m count as 2 m, "
    "and hanging and spandrel walls add nothing. An oblique wall counts with cos².",
)


def compare_wall_quantity(
    model: BuildingModel, tiers: Sequence[LoadedPier], storey_shears_kn: Sequence[float], workspace: Workspace
) -> None:
    basic = code.BASIC_WALL_SHEAR_KN_PER_M.get(model.storey_count)
    if basic is None or not storey_shears_kn:
        return
    workspace.sheet(Topic.WALL_QUANTITY).note("method", _METHOD)
    counted = [tier for tier in tiers if tier.pier.length_mm >= code.SHORTEST_WALL_MM]
    for level, shear_kn in enumerate(storey_shears_kn, 1):
        here = [tier for tier in counted if tier.pier.level == level]
        strengths = [
            workspace.sheet(Topic.WALL_QUANTITY, tier.pier.name, level).calc(
                code.wall_quantity_shear, basic, tier.pier.clear_height_mm, tier.pier.length_mm
            )
            for tier in here
        ]
        for direction in model.config.lateral.directions_deg if here else ():
            sheet = workspace.sheet(Topic.WALL_QUANTITY, "", level, direction_case(direction))
            shares = [cos_deg(tier.pier.angle_deg - direction) ** 2 for tier in here]
            total_kn = sheet.calc(code.storey_wall_quantity, strengths, shares)
            sheet.check("wall_quantity", _TITLE, shear_kn, total_kn, "kN", code.WALL_QUANTITY, reference=True)
