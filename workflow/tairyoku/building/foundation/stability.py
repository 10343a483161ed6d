"""Uplift, overturning and sliding of each connected piece of the foundation."""

from collections.abc import Sequence

import numpy as np
import shapely

from tairyoku.building.foundation.bearing import friction_angle_deg
from tairyoku.building.foundation.cases import Case, Gravity, by_piece_kn, first_largest, grouped, responses
from tairyoku.building.foundation.model import FoundationModel
from tairyoku.building.foundation.pressure import solved_in
from tairyoku.building.foundation.verdicts import Criterion, Verdicts
from tairyoku.building.foundation.wall_actions import LATERAL_TITLE
from tairyoku.codes import soil as code
from tairyoku.codes.references import TO_THE_SOIL
from tairyoku.mechanics.grillage import Grillage, Vector
from tairyoku.model.foundation import JOIN_MM
from tairyoku.text import Text
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_LIFT = Criterion(
    Topic.STABILITY, "uplift", Text("浮上り（面積比）", "Uplift (share of the base)"), code.PRACTICE
)
_FLOATING = Criterion(
    Topic.STABILITY, "buoyancy", Text("浮力による浮上り", "Uplift by groundwater"), TO_THE_SOIL
)
_OVERTURNING = Criterion(Topic.STABILITY, "overturning", Text("転倒", "Overturning"), TO_THE_SOIL)
_SLIDING = Criterion(Topic.STABILITY, "sliding", Text("滑動", "Sliding"), code.CRITERIA)

_METHOD = Text(
    "つながった基礎ごとに検討し、最も厳しいものを示します。転倒は、梁芯を包む凸多角形の各辺まわりの剛体の釣合いによります。"
    "滑動は短期荷重について底面の摩擦だけで検討します。"
    "地震時には、どちらにも基礎と 1 階床の地震力（転倒では基礎の高さの中央に作用）を加えます。",
    "Each connected piece of the foundation is examined, and the worst shown. Overturning is that of a rigid body about "
    "each side of the convex outline of the beams' centre lines. Sliding is checked for short-term loads, against friction "
    "at the base alone; in both, an earthquake also shakes the foundation and the ground floor, at half the "
    "foundation's height.",
)
_LIFTS_AT_REST = Text(
    "長期荷重で基礎の一部が浮き上がります。", "Part of the foundation lifts under long-term load."
)
_DEFAULT_FRICTION = Text(
    "基礎底面の摩擦係数は、粘性土の慣用値 {value:g} と仮定しています。`soil.friction_coefficient` で指定できます。",
    "The friction at the base is taken as {value:g}, the customary value for clay. `soil.friction_coefficient` replaces it.",
).format(value=code.FRICTION_OF_UNKNOWN_SOIL)


def check_stability(
    model: FoundationModel, gravity: Gravity, cases: Sequence[Case], verdicts: Verdicts
) -> None:
    whole = verdicts.workspace.sheet(Topic.STABILITY)
    whole.note("method", _METHOD)
    if gravity.buoyancy.total_kn:
        up, down = (by_piece_kn(model, weight.spread) for weight in (gravity.buoyancy, gravity.dead))
        piece = first_largest(up / down)
        verdicts.check(
            whole,
            _FLOATING,
            traced(up[piece], gravity.buoyancy.total_kn),
            traced(down[piece], gravity.dead.total_kn),
            "kN",
        )
    arms_m, pieces = _lever_arms_m(model.grillage)
    # The foundation's own seismic force, at half its height.
    height_m = max(float(section.height_mm) for section in model.sections) / 1e3
    own_knm = (
        float(model.foundation.seismic_coefficient)
        * by_piece_kn(model, gravity.shaken.spread)[pieces]
        * height_m
        / 2
    )
    for group, members in grouped(cases).items():
        sheet = whole.under(group)
        if members[0].term != "ultimate":
            _check_lift(model, sheet, members, verdicts)
        if members[0].lateral is not None:
            is_wind = group == LATERAL_TITLE["wind"]
            _check_overturning(sheet, members, arms_m, 0 * own_knm if is_wind else own_knm, verdicts)
            if members[0].term == "short":
                _check_sliding(model, sheet, members, verdicts)


def _check_lift(model: FoundationModel, sheet: Sheet, cases: Sequence[Case], verdicts: Verdicts) -> None:
    """Without an equilibrium, the contact pressure is already NG."""
    if solved := responses(cases):
        case, response = solved[first_largest([response.lifted for _, response in solved])]
        title = Text("浮上り面積比", "Share of the base that lifts")
        lifted = sheet.result(
            "lifted_share",
            title,
            "r",
            response.lifted,
            "",
            code.WINKLER,
            method=solved_in(case),
            inputs=case.inputs,
        )
        verdicts.check(sheet, _LIFT, lifted, model.foundation.lift_limit, "", case.title)
        if case.term == "long" and lifted > 0:
            sheet.note("warning", _LIFTS_AT_REST)


def _lever_arms_m(grillage: Grillage) -> tuple[Vector, list[int]]:
    """For each edge that a piece could tip over: how far inside it each entry of a load vector acts, and the piece."""
    points, pieces, arms = grillage.nodes[grillage.load_nodes], grillage.piece[grillage.load_nodes], []
    owners = []
    for piece in range(grillage.piece_count):
        hull = shapely.convex_hull(shapely.multipoints(grillage.nodes[grillage.piece == piece]))
        corners = shapely.get_coordinates(shapely.orient_polygons(hull))
        if hull.area > JOIN_MM * hull.length:
            sides = np.diff(corners, axis=0)
            inwards = np.column_stack([-sides[:, 1], sides[:, 0]])
        else:
            # Beams in one line can only tip over its ends.
            farthest = np.argmax(np.linalg.norm(corners[:, None] - corners, axis=2))
            corners = corners[list(np.unravel_index(farthest, (len(corners), len(corners))))]
            inwards = corners[::-1] - corners
        for corner, inward in zip(corners, inwards, strict=False):
            arms.append(np.where(pieces == piece, (points - corner) @ inward / np.hypot(*inward), 0) / 1e3)
            owners.append(piece)
    return np.array(arms), owners


def _check_overturning(
    sheet: Sheet, cases: Sequence[Case], arms_m: Vector, own_knm: Vector, verdicts: Verdicts
) -> None:
    overturning = np.maximum([-arms_m @ case.lateral for case in cases if case.lateral is not None], 0) / 1e3
    overturning += own_knm
    restoring = np.array([arms_m @ case.gravity.spread for case in cases]) / 1e3
    worst = _worst(overturning, restoring)
    case = cases[worst[0]]
    method = Text("最も不利な辺まわり（{case}）", "About the worst edge, {case}").format(case=case.title)
    demand, capacity = (
        sheet.result(
            name, title, symbol, moments[worst], "kN·m", TO_THE_SOIL, method=method, inputs=case.inputs
        )
        for name, title, symbol, moments in (
            ("overturning_moment", Text("転倒モーメント", "Overturning moment"), "M_o", overturning),
            ("restoring_moment", Text("抵抗モーメント", "Restoring moment"), "M_r", restoring),
        )
    )
    verdicts.check(sheet, _OVERTURNING, demand, capacity, "kN·m", case.title)


def _check_sliding(model: FoundationModel, sheet: Sheet, cases: Sequence[Case], verdicts: Verdicts) -> None:
    friction = model.soil.friction_coefficient
    if friction is None:
        whole = verdicts.workspace.sheet(Topic.STABILITY)
        if friction_deg := friction_angle_deg(model.soil, verdicts.workspace):
            friction = whole.calc(code.friction_coefficient, friction_deg)
        else:
            friction = code.FRICTION_OF_UNKNOWN_SOIL
            whole.note("unverified", _DEFAULT_FRICTION)
    horizontal = np.array([case.horizontal_kn for case in cases])
    vertical = np.array([by_piece_kn(model, case.gravity.spread) for case in cases])
    worst = _worst(horizontal, vertical)
    case = cases[worst[0]]
    force_kn = sheet.result(
        "sliding_force",
        Text("基礎底面の水平力", "Horizontal force at the underside"),
        "H",
        horizontal[worst],
        "kN",
        TO_THE_SOIL,
        method=Text(
            "壁のせん断力の合力と、地震時は基礎の地震力の和",
            "The walls' resultant shear and, in an earthquake, the foundation's own force",
        ),
        inputs=[case.inputs, model.foundation.seismic_coefficient],
    )
    resistance_kn = sheet.calc(
        code.friction_resistance, friction, traced(vertical[worst], case.gravity.total_kn)
    )
    verdicts.check(sheet, _SLIDING, force_kn, resistance_kn, "kN", case.title)


def _worst(demands: Vector, capacities: Vector) -> tuple[int, int]:
    """The row and column of the highest ratio; a capacity that is not positive is worst of all."""
    ratios = np.where(capacities > 0, demands / np.maximum(capacities, 1e-9), 1e30)
    return divmod(first_largest(ratios.ravel()), len(ratios[0]))
