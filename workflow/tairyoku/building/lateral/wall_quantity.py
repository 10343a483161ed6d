"""The wall quantity (壁量) of route 1."""

import cmath
import math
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
    "令第88条の地震層せん断力と比べます。ルート 1 以外では参考値です。長さ 0.9 m 未満の壁は除き、2 m を超える壁は 2 m とし、"
    "垂れ壁・腰壁の効果は見込みません。斜めの壁は cos² 倍します。",
    "Against the storey shears of the Order's art. 88; on another route than 1, for reference only. "
    "Walls under 0.9 m are left out, those over 2 m count as 2 m, "
    "and hanging and spandrel walls add nothing. An oblique wall counts with cos².",
)


def check_wall_quantity(
    model: BuildingModel, tiers: Sequence[LoadedPier], storey_shears_kn: Sequence[float], workspace: Workspace
) -> None:
    basic = code.BASIC_WALL_SHEAR_KN_PER_M.get(model.storey_count)
    if basic is None or not storey_shears_kn:
        return
    workspace.sheet(Topic.WALL_QUANTITY).note("method", _METHOD)
    counted = [tier for tier in tiers if tier.pier.length_mm >= code.SHORTEST_WALL_MM]
    share = model.config.seismic.first_stage_c0 / model.first_stage_c0
    for level, shear_kn in enumerate((share * one for one in storey_shears_kn), 1):
        here = [tier for tier in counted if tier.pier.level == level]
        strengths = [
            workspace.sheet(Topic.WALL_QUANTITY, tier.pier.name, level).calc(
                code.wall_quantity_shear, basic, tier.pier.clear_height_mm, tier.pier.length_mm
            )
            for tier in here
        ]
        angles = [tier.pier.angle_deg for tier in here]
        for direction in _directions_deg(model, strengths, angles, shear_kn) if here else ():
            sheet = workspace.sheet(Topic.WALL_QUANTITY, "", level, direction_case(direction))
            shares = [cos_deg(tier.pier.angle_deg - direction) ** 2 for tier in here]
            total_kn = sheet.calc(code.storey_wall_quantity, strengths, shares)
            sheet.check("wall_quantity", _TITLE, shear_kn, total_kn, "kN", code.WALL_QUANTITY)


def _directions_deg(
    model: BuildingModel, strengths_kn: Sequence[float], angles_deg: Sequence[float], shear_kn: float
) -> list[float]:
    """The listed ones, and the weakest of all where only that one fails."""

    def total_kn(direction_deg: float) -> float:
        return sum(
            one * cos_deg(at - direction_deg) ** 2 for one, at in zip(strengths_kn, angles_deg, strict=True)
        )

    listed = list(model.config.lateral.directions_deg)
    doubled = sum(
        cmath.rect(one, math.radians(2 * at)) for one, at in zip(strengths_kn, angles_deg, strict=True)
    )
    weakest = round(math.degrees(cmath.phase(doubled)) / 2 + 90, 3) % 180
    return [*listed, weakest] if total_kn(weakest) < shear_kn <= min(map(total_kn, listed)) else listed
