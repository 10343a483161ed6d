"""Faults in the zones, roofs and openings of the levels."""

from collections.abc import Iterator
from itertools import combinations

import shapely

from tairyoku.errors import Problem
from tairyoku.model.geometry import REACH_MM, encloses_area
from tairyoku.model.levels import LevelPlan
from tairyoku.model.roofs import hip_pieces
from tairyoku.project.building import Building
from tairyoku.project.geometry import LevelZone, RoofShape
from tairyoku.text import Text

_COORDINATES = Text("座標と層を確認してください。", "Check its coordinates and level.")
_OUTSIDE = Text("この範囲は層の外形からはみ出しています。", "It reaches outside the level's outline.")
# Anything smaller was written in metres or centimetres.
_LEAST_AREA_MM2 = 200.0**2
_LEAST_EAVES_MM = 100


def shape_problems(root: Building) -> Iterator[Problem]:
    for number in range(1, len(root.levels) + 1):
        level = LevelPlan(root.levels, number)
        found = list(_typed_problems(level))
        yield from found or _placed_problems(level)
    framed: set[int] = set()
    for row in root.members.roof_framing if root.members else ():
        if row.level <= len(root.levels) and (row.level in framed or not root.levels[row.level - 1].roofs):
            yield row.problem(
                "level",
                Text(
                    "この層には `roofs` がないか、すでに小屋組があります。",
                    "The level has no `roofs`, or has its roof framing already.",
                ),
                Text(
                    "`roofs` のある層に一つずつ書いてください。", "Give one for each level that has `roofs`."
                ),
            )
        framed.add(row.level)


def _typed_problems(level: LevelPlan) -> Iterator[Problem]:
    row = level.row
    if (row.zones or row.roofs) and not (row.outline_mm and row.build_up):
        yield row.problem(
            "zones" if row.zones else "roofs",
            Text("この層には外形か構成がありません。", "The level lacks an outline or a build-up."),
            Text("`outline_mm` と `build_up` を書いてください。", "Give `outline_mm` and `build_up`."),
        )
        return
    if row.openings and not row.outer_wall:
        yield row.problem(
            "openings",
            Text("この層には外壁がありません。", "The level has no outer wall."),
            Text("`outer_wall` を書いてください。", "Give `outer_wall`."),
        )
    for key in ("roof_slope_deg", "roof_rise_mm") if row.roofs else ():
        if getattr(row, key) or (key == "roof_rise_mm" and row.roof_rise_mm is not None):
            yield row.problem(
                key,
                Text(
                    "勾配と棟の高さは `roofs` から求めます。", "The slope and the rise follow from `roofs`."
                ),
                Text("`{key}` を消してください。", "Remove `{key}`.").format(key=key),
            )
    parts: list[LevelZone | RoofShape] = [*row.zones, *(roof for roof in row.roofs if roof.outline_mm)]
    for part in parts:
        if not encloses_area(part.outline_mm) or shapely.Polygon(part.outline_mm).area < _LEAST_AREA_MM2:
            yield part.problem(
                "outline_mm",
                Text("範囲が交差しているか、小さすぎます。", "The outline crosses itself or is too small."),
                Text(
                    "3 点以上の頂点を外周に沿った順に mm で並べてください。",
                    "List three or more corners in order around it, in mm.",
                ),
            )
    for zone in row.zones:
        if (zone.kind == "void") != (zone.build_up is None):
            yield zone.problem(
                "",
                Text(
                    "吹抜けには構成がなく、それ以外には必要です。",
                    "A void has no build-up; any other zone needs one.",
                ),
                Text(
                    "`kind: void` か `build_up` の一方を書いてください。",
                    "Give either `kind: void` or `build_up`.",
                ),
            )
    for roof in row.roofs:
        if 0 < roof.eaves_mm < _LEAST_EAVES_MM:
            yield roof.problem(
                "eaves_mm",
                Text("軒の出が {n} mm 未満です。", "The eaves measure less than {n} mm.").format(
                    n=_LEAST_EAVES_MM
                ),
                Text(
                    "mm で書くか、軒がなければ 0 としてください。",
                    "Write them in mm, or 0 where there are none.",
                ),
            )
        if (
            roof.fall_deg is None
            if roof.shape == "shed"
            else roof.shape == "hip" and roof.fall_deg is not None
        ):
            yield roof.problem(
                "fall_deg",
                Text(
                    "水下の向きは片流れに必要で、寄棟にはありません。",
                    "A shed roof needs a direction; a hip roof has none.",
                ),
                Text("`fall_deg` か `shape` を直してください。", "Correct `fall_deg` or `shape`."),
            )


def _placed_problems(level: LevelPlan) -> Iterator[Problem]:
    row, room = level.row, level.outline.buffer(REACH_MM, join_style="mitre")
    for roof in row.roofs:
        base = shapely.Polygon(roof.outline_mm or row.outline_mm)
        if not room.covers(base):
            yield roof.problem("outline_mm", _OUTSIDE, _COORDINATES)
            return
        if roof.shape == "hip" and not hip_pieces(base):
            yield roof.problem(
                "",
                Text(
                    "寄棟は凸形か、角がすべて直角の平面に架けます。",
                    "A hip roof needs a convex plan, or one with square corners.",
                ),
                Text(
                    "凸形の `outline_mm` をもつ屋根を重ねて書いてください。",
                    "List several roofs that overlap, each with a convex `outline_mm`.",
                ),
            )
            return
    for placed in level.roofs:
        if not placed.planes:
            yield placed.row.problem(
                "",
                Text(
                    "この屋根は上の層か別の屋根にすべて隠れます。",
                    "A level or another roof hides all of this roof.",
                ),
                _COORDINATES,
            )
    shapes = [(zone, shapely.Polygon(zone.outline_mm)) for zone in row.zones]
    roofs = shapely.union_all(
        [room, *(roof.shape.buffer(REACH_MM, join_style="mitre") for roof in level.roofs)]
    )
    for zone, shape in shapes:
        if not (room.intersects(shape) if zone.kind == "balcony" else roofs.covers(shape)):
            yield zone.problem("outline_mm", _OUTSIDE, _COORDINATES)
        elif zone.kind == "void" and shape.intersection(level.roof).area > REACH_MM * shape.length / 4:
            yield zone.problem(
                "outline_mm",
                Text(
                    "この吹抜けの上には層がなく、屋根の穴になります。",
                    "No level is above this void, so it would be a hole in the roof.",
                ),
                Text(
                    "2 階の床の吹抜けは、その床を上端にもつ層 1 に書いてください。",
                    "A void in the upper floor belongs to the level below, whose top that floor is.",
                ),
            )
    for (first, one), (second, other) in combinations(shapes, 2):
        if one.intersection(other).area > min(one.length, other.length):
            yield second.problem(
                "outline_mm",
                Text("`{name}` と重なっています。", "It overlaps `{name}`.").format(name=first.name),
                Text("範囲が重ならないようにしてください。", "Make the outlines meet without overlapping."),
            )
