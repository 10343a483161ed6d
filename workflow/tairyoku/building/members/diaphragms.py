"""In-plane shear along the seams of a roof or floor."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import shapely

from tairyoku.codes import roof as code
from tairyoku.codes.references import MECHANICS
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM, Line, Shape, chords, cuts
from tairyoku.project.base import as_text
from tairyoku.project.roof import Diaphragm, Roof
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import LOAD_TITLE, Ductility, WallForce
from tairyoku.tables.loads import Storey
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, sin_deg
from tairyoku.working.sheet import Sheet
from tairyoku.working.topics import Topic
from tairyoku.working.traced import traced

_TITLE = Text("水平構面の面内せん断", "In-plane shear of the diaphragm")
_METHOD = Text(
    "水平力を外形の面積に等分布させ、加力方向に平行な各切断線で、片側の水平力と壁の反力の差を面内せん断力とします。"
    "切断線の長さあたりの値が最大の位置を示します。",
    "The lateral force is spread evenly over the outline. On each cut parallel to it, the shear is the force on one side "
    "less the reactions of the walls there. The cut with the largest shear per length is shown.",
)


def check_diaphragms(
    model: BuildingModel, roof: Roof, connections: Mapping[str, Connection], workspace: Workspace
) -> None:
    given = {int(one.level or len(model.levels)): one for one in roof.diaphragms}
    for number, level in enumerate(model.config.levels, start=1):
        sheet, diaphragm = workspace.sheet(Topic.ROOF_DIAPHRAGM, level=number), given.get(number)
        if diaphragm is None:
            if level.build_up or number == len(model.levels):
                reason = Text(
                    "`roof.diaphragms` にこの層がありません。", "`roof.diaphragms` does not have this level."
                )
                sheet.not_checked("diaphragm", _TITLE, reason, code.DIAPHRAGM)
            continue
        if diaphragm.reason:
            sheet.note(
                "override",
                Text("入力した耐力・せん断力: ", "Given strength or shear: ") + as_text(diaphragm.reason),
            )
        capacity = diaphragm.allowable_kn_per_m or 0.0
        if diaphragm.connection and diaphragm.spacing_mm:
            capacity = sheet.calc(
                code.seam_capacity, connections[diaphragm.connection].allowable_short_kn, diaphragm.spacing_mm
            )
        for here, flow in (
            _given(sheet, diaphragm) if diaphragm.shears else _from_plan(sheet, diaphragm, model, workspace)
        ):
            here.check("diaphragm", _TITLE, flow, capacity, "kN/m", code.DIAPHRAGM)


def _towards(direction_deg: float) -> Text:
    return Text("{angle:g}° 方向", "{angle:g}°").format(angle=direction_deg)


def _given(sheet: Sheet, diaphragm: Diaphragm) -> Iterator[tuple[Sheet, float]]:
    for direction_deg in sorted({one.direction_deg for one in diaphragm.shears}):
        alike = (one for one in diaphragm.shears if one.direction_deg == direction_deg)
        worst, here = (
            max(alike, key=lambda one: one.shear_kn / one.length_mm),
            sheet.under(_towards(direction_deg)),
        )
        yield here, here.calc(code.shear_flow, worst.shear_kn, worst.length_mm)


def _from_plan(
    sheet: Sheet, diaphragm: Diaphragm, model: BuildingModel, workspace: Workspace
) -> Iterator[tuple[Sheet, float]]:
    """For each direction of seam, under the load that governs it."""
    number = sheet.level or 0
    level, forces = model.level(number).row, workspace.read(WallForce)
    ds = {row.level: row.ds for row in workspace.read(Ductility)}
    storeys = {row.level: row for row in workspace.read(Storey)}
    reason = None
    if not level.outline_mm:
        reason = Text(
            "層の `outline_mm` か `shears` が必要です。", "It needs the level's `outline_mm`, or `shears`."
        )
    elif not any(row.level == number for row in forces):
        reason = Text("壁の応力が求められていません。", "The wall forces were not found.")
    elif diaphragm.seismic == "ultimate" and number not in ds:
        reason = Text(
            "この層の Ds がありません。一次設計で検定するには `seismic: first_stage` とします。",
            "The level has no Ds. For first-stage forces, set `seismic: first_stage`.",
        )
    if reason:
        sheet.not_checked("diaphragm", _TITLE, reason, code.DIAPHRAGM)
        return
    workspace.sheet(Topic.ROOF_DIAPHRAGM).note("method", _METHOD)
    factors = {"seismic": 1.0, "wind": 1.0}
    if diaphragm.seismic == "ultimate":
        factors["seismic"] = sheet.calc(
            code.ultimate_factor, ds[number], storeys[number].qud_kn, storeys[number].seismic_shear_kn
        )
    storey, above = storeys[number], storeys.get(number + 1)
    if above and storey.seismic_shear_kn > above.seismic_shear_kn:
        factors["seismic"] *= sheet.calc(
            code.floor_factor,
            storey.seismic_shear_kn,
            storey.carried_kn,
            storey.weight_kn,
            above.seismic_shear_kn,
        )
    for direction_deg in sorted({angle % 180 for angle in diaphragm.directions_deg}):
        found = []
        for load in LOAD_TITLE:
            rows = [row for row in forces if row.load == load and row.level in (number, number + 1)]
            if pushes := _wall_pushes(model, rows, number, direction_deg):
                shear_kn, length_mm, across_mm = governing_cut(
                    model.level(number).outline, pushes, direction_deg
                )
                found.append((traced(shear_kn, rows) * factors[load], length_mm, across_mm, load))
        if not found:
            reason = Text(
                "`lateral.directions_deg` に平行でない 2 方向が必要です。",
                "`lateral.directions_deg` needs two directions that are not parallel.",
            )
            sheet.under(_towards(direction_deg)).not_checked("diaphragm", _TITLE, reason, code.DIAPHRAGM)
            continue
        shear_kn, length_mm, across_mm, load = max(found, key=lambda cut: cut[0] / cut[1])
        here = sheet.under(LOAD_TITLE[load] + Text("・", ", ") + _towards(direction_deg))
        x, y = map(round, Line.towards(direction_deg).point(0.0, across_mm))
        method = Text("({x}, {y}) を通る切断線", "On the cut through ({x}, {y})").format(x=x, y=y)
        shear_kn = here.result(
            "diaphragm_shear",
            Text("面内せん断力", "In-plane shear"),
            "Q",
            shear_kn,
            "kN",
            MECHANICS,
            method=method,
            inputs=[level.outline_mm],
        )
        yield here, here.calc(code.shear_flow, shear_kn, traced(length_mm, level.outline_mm))


def _wall_pushes(
    model: BuildingModel, rows: Sequence[WallForce], number: int, direction_deg: float
) -> list[tuple[Line, float]]:
    """What each wall below takes from the diaphragm along the load, and, negative, what each above puts on it.

    The response is linear, so any two directions that are not parallel give all the others.
    """
    known = sorted({float(row.direction_deg) for row in rows})
    pairs = [(first, second) for first in known for second in known if sin_deg(second - first) > 1e-6]
    if not pairs:
        return []
    first, second = max(pairs, key=lambda pair: sin_deg(pair[1] - pair[0]))
    weights: dict[float, float] = defaultdict(float)
    weights[first] = sin_deg(second - direction_deg) / sin_deg(second - first)
    weights[second] = sin_deg(direction_deg - first) / sin_deg(second - first)
    walls = {pier.key: pier for pier in model.piers}
    pushes = []
    for row in rows:
        wall, sign = walls[row.wall, row.level], 1 if row.level == number else -1
        pushes.append(
            (
                wall.line,
                sign
                * weights[row.direction_deg]
                * float(row.shear_kn)
                * cos_deg(wall.angle_deg - direction_deg),
            )
        )
    return pushes


def governing_cut(
    shape: Shape, pushes: Sequence[tuple[Line, float]], direction_deg: float
) -> tuple[float, float, float]:
    """The shear, length and place of the cut along the load that has the largest shear per length."""
    axes = Line.towards(direction_deg)
    local = axes.local_shape(shape)
    left, bottom, right, top = local.bounds
    walls = []
    for wall, force_kn in pushes:
        # A wall on the edge takes its force at the edge, wherever rounding puts it.
        places = sorted(axes.local(end)[1] for end in (wall.start, wall.end))
        walls.append(
            (
                *(bottom if p < bottom + REACH_MM else top if p > top - REACH_MM else p for p in places),
                force_kn,
            )
        )
    total_kn = math.fsum(force_kn for *_, force_kn in walls)
    found = []
    for start, end in cuts([local], 1, [place for *places, _ in walls for place in places]):
        for share in (1e-4, 0.25, 0.5, 0.75, 1 - 1e-4) if end - start > 1 else ():
            place = start + share * (end - start)
            applied_kn = (
                total_kn * local.intersection(shapely.box(left, bottom, right, place)).area / local.area
            )
            taken_kn = math.fsum(
                force_kn * (1.0 if place >= last else max(place - first, 0.0) / (last - first or 1.0))
                for first, last, force_kn in walls
            )
            if (length_mm := sum(b - a for a, b in chords(local, 1, place))) > REACH_MM:
                found.append((abs(applied_kn - taken_kn), length_mm, place))
    return max(found, key=lambda cut: round(cut[0] / cut[1], 12), default=(abs(total_kn), REACH_MM, bottom))
