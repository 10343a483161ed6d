"""Each storey's shear against the strength of its walls."""

import math
from collections.abc import Sequence

from tairyoku.codes import frame_walls as code
from tairyoku.model.walls import FramePier
from tairyoku.tables.loads import Storey
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.workspace import Workspace
from tairyoku.text import Text
from tairyoku.working.functions import cos_deg, dot, sin_deg
from tairyoku.working.topics import Topic

TITLE = Text("層せん断力と耐力壁の許容せん断耐力", "Storey shear against wall strength")

_AXES = {0.0: Text("X 方向", "along X"), 90.0: Text("Y 方向", "along Y")}
_WEAKEST = Text("最も弱い {angle:.1f}° 方向", "weakest direction, {angle:.1f}°")
_SEISMIC, _WIND = Text("地震 ", "earthquake "), Text("風 ", "wind ")
_METHOD = Text(
    "加力方向と角度 θ をなす壁は、許容せん断耐力の cos²θ 倍を負担するとします。"
    "梁上の壁は Ck 倍とします。片筋かいは引張・圧縮を区別し、正負の加力のうち弱い方を示します。",
    "A wall at θ to the load counts with cos²θ of its allowable shear, and one on a beam with Ck of it. "
    "Single braces count in tension or compression, and the weaker sense of loading is shown.",
)
_NO_WIND = Text("風による層せん断力がありません。", "The wind storey shear is not known.")


def strength_kn(pier: FramePier, row: FrameWall, forward: bool) -> float:
    """Returns a wall's allowable shear when its top is pushed along its own angle, or against it."""
    by_sense = row.compression_kn if pier.compresses_brace(forward) else row.tension_kn
    return row.allowable_kn if by_sense is None else by_sense


def check_storey_shear(
    storey: Storey, walls: Sequence[tuple[FramePier, FrameWall]], workspace: Workspace
) -> None:
    """`walls` are those of the storey's level."""
    workspace.sheet(Topic.STOREY_SHEAR).note("method", _METHOD)
    wind = {0.0: storey.wind_shear_x_kn, 90.0: storey.wind_shear_y_kn}
    weakest = _weakest_direction_deg(walls)
    for direction, case in sorted(({weakest: _WEAKEST.format(angle=weakest)} | _AXES).items()):
        sheet = workspace.sheet(Topic.STOREY_SHEAR, level=storey.level, case=case)
        cosines = [cos_deg(wall.angle_deg - direction) for wall, _ in walls]
        projections = [cosine**2 for cosine in cosines]
        senses = [
            [
                strength_kn(wall, row, sign * cosine > 0) * (row.beam_factor or 1)
                for (wall, row), cosine in zip(walls, cosines, strict=True)
            ]
            for sign in (1, -1)
        ]
        weaker = min(senses, key=lambda strengths: dot(strengths, projections))
        strength = sheet.calc(code.storey_allowable_shear, weaker, projections)
        seismic = sheet.under(_SEISMIC + case)
        seismic.check("storey_shear", TITLE, storey.seismic_shear_kn, strength, "kN", code.WALL_STRENGTH)
        if (shear := wind.get(direction)) is not None:
            sheet.under(_WIND + case).check("storey_shear", TITLE, shear, strength, "kN", code.WALL_STRENGTH)
        elif direction in wind:
            sheet.under(_WIND + case).not_checked("storey_shear", TITLE, _NO_WIND, code.WALL_STRENGTH)


def _weakest_direction_deg(walls: Sequence[tuple[FramePier, FrameWall]]) -> float:
    """The minor axis of ΣQa·cos²θ."""
    cosines = math.fsum(row.allowable_kn * cos_deg(2 * wall.angle_deg) for wall, row in walls)
    sines = math.fsum(row.allowable_kn * sin_deg(2 * wall.angle_deg) for wall, row in walls)
    return round(math.degrees(math.atan2(sines, cosines)) / 2 + 90, 6) % 180
