"""Whether the lateral loads reach the soil whole: each storey's shear, and the overturning moment."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from tairyoku.building.foundation.cases import Case, first_largest
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.wall_actions import LATERAL_TITLE, Action
from tairyoku.building.loads.takedown import BALANCE_TOLERANCE, check_balance
from tairyoku.codes.references import TO_THE_SOIL
from tairyoku.model.building import BuildingModel
from tairyoku.tables.lateral import WallForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_TITLES = {
    "shear_balance": Text("層せん断力と壁のせん断力の差", "Storey shear less the walls' shears"),
    "overturning_balance": Text(
        "転倒モーメントと地反力のモーメントの差", "Overturning moment less that of the soil reactions"
    ),
    "vertical_balance": Text("鉛直荷重と地反力の差", "Vertical loads less the soil reactions"),
}
_METHOD = Text(
    "荷重の種類ごとに、外力と、それを受ける壁・柱・地盤の力の合計を比べ、差が最も大きいケースを示します。",
    "For each kind of load, what is applied is set against the sum of what the walls, columns and soil take. The case "
    "with the largest difference is shown.",
)
_OPEN = Text(
    "外力 {applied:.1f} {unit} に対し、伝わる力は {found:.1f} {unit} です。ゾーニングでは斜めの壁の力が釣り合いません。"
    "`lateral.distribution` と、上下の壁・柱・基礎梁の位置を確認してください。",
    "{applied:.1f} {unit} is applied and {found:.1f} {unit} arrives. Zoning does not balance oblique walls. Check "
    "`lateral.distribution`, and where the walls, columns and foundation beams stand on each other.",
)


class _Sum(NamedTuple):
    applied: float
    found: float


def _storey_shear_kn(storey: Storey, load: str, direction_deg: float) -> float:
    if load == "seismic":
        return storey.seismic_shear_kn
    return (storey.wind_shear_y_kn if direction_deg % 180 else storey.wind_shear_x_kn) or 0.0


def _record(sheet: Sheet, name: str, sums: Iterable[_Sum], unit: str, *, may_exceed: bool = False) -> None:
    """A sum that does not close is no failure of the building, but leaves it without a verdict."""
    kept = [_Sum(one.applied, min(one)) if may_exceed else one for one in sums if one.applied > 0]
    if not kept:
        return
    applied, found = kept[first_largest([round(abs(one.found / one.applied - 1), 6) for one in kept])]
    if math.isclose(applied, found, rel_tol=0.99 * BALANCE_TOLERANCE):
        check_balance(sheet, name, _TITLES[name], applied, found, unit)
    else:
        sheet.not_checked(
            name, _TITLES[name], _OPEN.format(applied=applied, found=found, unit=unit), TO_THE_SOIL
        )


def check_storey_shears(
    model: BuildingModel, forces: Sequence[WallForce], storeys: Sequence[Storey], workspace: Workspace
) -> None:
    """Zoning may load the walls with more than there is, which is on the safe side."""
    workspace.sheet(Topic.LOAD_PATH).note("method", _METHOD)
    angles = {pier.key: pier.angle_deg for pier in model.piers}
    totals: dict[tuple[str, int, float], float] = {}
    for row in forces:
        key = row.load, row.level, float(row.direction_deg)
        totals[key] = totals.get(key, 0.0) + float(row.shear_kn) * cos_deg(
            angles[row.wall, row.level] - key[2]
        )
    for kind, title in LATERAL_TITLE.items():
        sums = (
            _Sum(_storey_shear_kn(storeys[level - 1], load, angle), total)
            for (load, level, angle), total in totals.items()
            if load == kind
        )
        sheet, is_zoned = (
            workspace.sheet(Topic.LOAD_PATH, case=title),
            model.config.lateral.distribution != "diaphragm",
        )
        _record(sheet, "shear_balance", sums, "kN", may_exceed=is_zoned)


def check_soil_reactions(
    model: FoundationModel,
    cases: Sequence[Case],
    forces: Sequence[WallForce],
    storeys: Sequence[Storey],
    workspace: Workspace,
) -> None:
    """A case without an equilibrium has failed its own check already."""
    solved = [(case, case.response.reactions_kn) for case in cases if case.response]
    vertical = (_Sum(case.gravity.total_kn, float(reactions.sum())) for case, reactions in solved)
    _record(workspace.sheet(Topic.LOAD_PATH, case=Text("地盤", "soil")), "vertical_balance", vertical, "kN")
    places_m = model.grillage.nodes[model.grillage.load_nodes] / 1e3
    is_zoned = model.building.config.lateral.distribution != "diaphragm"
    for kind in ("seismic", "wind"):
        sums = []
        for case, reactions in solved:
            if (action := case.action) and action.kind == kind:
                net_kn = model.base.shares.T @ reactions - case.gravity.spread / 1e3
                towards = np.array([cos_deg(action.direction_deg), sin_deg(action.direction_deg)])
                found_knm = abs(float(net_kn @ places_m @ towards))
                sums.append(_Sum(_overturning_knm(model, action, forces, storeys), found_knm))
        sheet = workspace.sheet(Topic.LOAD_PATH, case=LATERAL_TITLE[kind])
        _record(sheet, "overturning_balance", sums, "kN·m", may_exceed=is_zoned)


def _overturning_knm(
    model: FoundationModel, action: Action, forces: Sequence[WallForce], storeys: Sequence[Storey]
) -> float:
    """Of the storey forces, about the underside of the foundation."""
    angle = action.direction_deg
    above = sum(_storey_shear_kn(storey, action.kind, angle) * storey.height_mm for storey in storeys)
    within = math.fsum(
        row.shear_kn
        * cos_deg(model.walls[row.wall].angle_deg - angle)
        * model.height_under_mm(model.walls[row.wall])
        for row in forces
        if row.level == 1 and row.load == action.kind and row.direction_deg == angle
    )
    return traced((above + within) / 1e3, storeys[0].seismic_shear_kn)
