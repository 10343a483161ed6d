"""What each shear wall and quasi shear wall (準耐力壁等) counts in the wall quantity."""

from collections.abc import Iterator, Sequence

from tairyoku.codes import wall_quantity as code
from tairyoku.codes.frame_walls import GREATEST_MULTIPLIER
from tairyoku.model.building import BuildingModel
from tairyoku.model.geometry import REACH_MM, Line
from tairyoku.model.projections import line_of_quasi
from tairyoku.model.requirements.prescriptive import QUASI_WALLS
from tairyoku.project.geometry import Wall
from tairyoku.project.wall_quantity import QuasiWall
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.prescriptive import CountedWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import NO_TEXT, Text
from tairyoku.working.topics import Topic

_LATH_MULTIPLIER = 0.5
_METHOD = Text(
    "準耐力壁等は壁量にだけ算入し、四分割法、柱頭・柱脚、許容応力度計算には算入しません。",
    "Quasi shear walls count in the wall quantity alone: not in the quarters, the column ends or the stresses.",
)
_NOTHING = Text("この準耐力壁等は算入しません: {why}", "This quasi wall counts nothing: {why}")
_SHORT = Text("長さが 900 mm 未満です。", "it is shorter than 900 mm.")
_OUTSIDE = Text("この層の外壁の外にあります。", "it is outside this level's outer wall.")
_NO_OPENING = Text(
    "面材が内法の 8 割未満なので、長さ 2 m 以下、面材の高さ 360 mm 以上で、両側に壁があることが必要です。",
    "with under 80 % of its height sheathed, it must be at most 2 m long, sheathed over 360 mm, and between two walls.",
)
_STRONG = Text(
    "倍率 {multiplier:g} が 1.5 を超えるため、柱の引抜きに算入する必要があります。",
    "Its multiplier of {multiplier:g} is above 1.5, so it must count in the uplift of its columns.",
)


def counted_walls(model: BuildingModel, workspace: Workspace) -> list[CountedWall]:
    strengths = {(row.wall, row.level): row.allowable_kn for row in workspace.read(FrameWall)}
    multipliers = {
        pier: code.quantity_cm(strengths[pier.key]) * 10 / pier.length_mm for pier in model.frame_piers
    }
    rows = [_row(pier.row, pier.level, multiplier) for pier, multiplier in multipliers.items()]
    for level in model.levels:
        walls = [(pier.line, n) for pier, n in multipliers.items() if pier.level == level.number and n]
        rows += _quasi_walls(model, level.number, walls, workspace)
    return sorted(rows, key=lambda row: (row.level, row.quasi, row.wall))


def _row(wall: Wall | QuasiWall, level: int, multiplier: float) -> CountedWall:
    return CountedWall(
        wall=wall.name,
        level=level,
        quasi=isinstance(wall, QuasiWall),
        x_mm=wall.x_mm,
        y_mm=wall.y_mm,
        angle_deg=wall.angle_deg,
        length_mm=wall.length_mm,
        multiplier=multiplier,
        quantity_cm=multiplier * wall.length_mm / 10,
    )


def _quasi_walls(
    model: BuildingModel, level: int, walls: Sequence[tuple[Line, float]], workspace: Workspace
) -> Iterator[CountedWall]:
    """`walls` are the level's shear walls, with their multipliers."""
    rows = [row for row in model.config.wall_quantity.quasi_walls if row.level == level]
    clear_mm = {row.name: row.clear_height_mm or model.level(level).height_mm for row in rows}
    full = [row for row in rows if row.sheathed_mm >= code.QUASI_LEAST_SHEATHED * clear_mm[row.name]]
    beside = [line for line, _ in walls]
    beside += [line_of_quasi(row) for row in full if row.length_mm >= code.QUASI_LEAST_LENGTH_MM]
    floor = model.enclosures[level].buffer(REACH_MM)
    for row in rows:
        workspace.sheet(Topic.REQUIRED_WALLS).note("method", _METHOD)
        sheet, line = workspace.sheet(Topic.REQUIRED_WALLS, row.name, level), line_of_quasi(row)
        why = NO_TEXT if row in full or _is_at_an_opening(row, line, beside) else _NO_OPENING
        why = _SHORT if row.length_mm < code.QUASI_LEAST_LENGTH_MM else why
        if why := why if floor.contains(line.band(1)) else _OUTSIDE:
            sheet.note("warning", _NOTHING.format(why=why))
            yield _row(row, level, 0.0)
            continue
        factor, base = (code.PANEL_FACTOR, row.multiplier) if row.multiplier else (1.0, _LATH_MULTIPLIER)
        multiplier = row.faces * sheet.calc(
            code.quasi_multiplier, factor, base, row.sheathed_mm, clear_mm[row.name]
        )
        if multiplier > code.QUASI_GREATEST_MULTIPLIER:
            QUASI_WALLS.leave_open(sheet, _STRONG.format(multiplier=multiplier))
        shared = max((n for other, n in walls if _overlap_mm(line, other) > 2 * REACH_MM), default=0.0)
        yield _row(row, level, min(multiplier, max(GREATEST_MULTIPLIER - shared, 0.0)))


def _overlap_mm(line: Line, other: Line) -> float:
    first, last = line.stretch_of(other) or (0.0, 0.0)
    return min(last, line.length_mm) - max(first, 0.0)


def _is_at_an_opening(row: QuasiWall, line: Line, walls: Sequence[Line]) -> bool:
    stretches = [stretch for other in walls if (stretch := line.stretch_of(other))]
    return (
        row.length_mm <= code.OPENING_GREATEST_LENGTH_MM
        and row.sheathed_mm >= code.OPENING_LEAST_SHEATHED_MM
        and any(abs(last) <= REACH_MM for _, last in stretches)
        and any(abs(first - line.length_mm) <= REACH_MM for first, _ in stretches)
    )
