"""Cutting a CLT wall at its openings into piers, lintels and spandrels."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tairyoku.errors import InputError
from tairyoku.project.base import REACH_MM
from tairyoku.project.building import Building
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import Wall
from tairyoku.project.lintels import WallOpening
from tairyoku.project.messages import nearest_of
from tairyoku.project.yaml_file import Node, node_at
from tairyoku.text import Text


class _Piece(NamedTuple):
    """A pier, between two distances from its wall's start."""

    name: str
    start_mm: float
    end_mm: float


@dataclass
class CutWalls:
    walls: list[Node] = field(default_factory=list)
    lintels: list[Node] = field(default_factory=list)


@dataclass(frozen=True)
class _Opening:
    row: WallOpening
    node: Node

    def error(self, key: str, cause: Text, remedy: Text) -> InputError:
        place = self.node.value.get(key, self.node)
        full_key = f"wall_openings[{self.row.name}@{self.row.level}].{key}"
        return InputError(cause, remedy, file=place.file, line=place.line, key=full_key)


def cut_walls(building: Building, walls: Sequence[Node], openings: Sequence[Node]) -> CutWalls:
    """Every row of a wall that has an opening on any level is replaced by its piers."""
    given = [_Opening(*pair) for pair in zip(building.wall_openings, openings, strict=True)]
    for opening in given:
        _require_wall(building, opening)
    names = {opening.row.wall for opening in given}
    pieces: dict[int, list[_Piece]] = {}
    for name in names:
        rows = [(index, wall) for index, wall in enumerate(building.walls) if wall.name == name]
        below: tuple[Wall, list[_Piece]] | None = None
        count = 0
        for index, wall in sorted(rows, key=lambda row: row[1].level):
            named: list[_Piece] = []
            for start_mm, end_mm in _stretches(wall, _in(wall, given)):
                under = _pier_under(wall, start_mm, end_mm, below) if below else ""
                if not under or any(piece.name == under for piece in named):
                    count += 1
                    under = f"{name}-{count}"
                named.append(_Piece(under, start_mm, end_mm))
            pieces[index], below = named, (wall, named)
    cut = CutWalls()
    for index, (wall, node) in enumerate(zip(building.walls, walls, strict=True)):
        if index not in pieces:
            cut.walls.append(node)
            continue
        cut.walls += [_pier(wall, node, piece, pieces[index]) for piece in pieces[index]]
        for opening, first, second in zip(_in(wall, given), pieces[index], pieces[index][1:], strict=False):
            cut.lintels += _panels(building, wall, opening, [first.name, second.name])
    return cut


def _in(wall: Wall, openings: Sequence[_Opening]) -> list[_Opening]:
    own = (one for one in openings if (one.row.wall, one.row.level) == (wall.name, wall.level))
    return sorted(own, key=lambda one: one.row.offset_mm)


def _require_wall(building: Building, opening: _Opening) -> None:
    row = opening.row
    walls = [wall for wall in building.walls if row.level in wall.levels]
    wall = next((wall for wall in walls if wall.name == row.wall), None)
    if wall is None:
        cause = Text("層 {level} に壁 `{name}` がありません。", "There is no wall `{name}` on level {level}.")
        remedy = nearest_of(row.wall, (one.name for one in walls))
        raise opening.error("wall", cause.format(name=row.wall, level=row.level), remedy)
    wall_type = building.wall_types.get(wall.type)
    if len(wall.levels) > 1 or (wall_type and not isinstance(wall_type, CltWallType)):
        raise opening.error(
            "wall",
            Text(
                "開口で分割できるのは、1 層分の CLT 壁だけです。",
                "Only a CLT wall of one level can be cut at its openings.",
            ),
            Text(
                "開口の両側を別々の壁として入力してください。", "Enter the two sides as walls of their own."
            ),
        )
    if building.lintels is None:
        raise opening.error(
            "wall",
            Text(
                "開口のほかに垂れ壁・腰壁があるかどうかが分かりません。",
                "It is not said whether there are lintels or spandrels besides those of the openings.",
            ),
            Text("それらを `lintels` に書くか、`lintels: []` としてください。", "List them as `lintels`, or write `lintels: []`."),
        )  # fmt: skip


def _stretches(wall: Wall, openings: Sequence[_Opening]) -> Iterator[tuple[float, float]]:
    start_mm = 0.0
    for opening in openings:
        row = opening.row
        if row.offset_mm <= start_mm or row.offset_mm + row.width_mm >= wall.length_mm:
            raise opening.error(
                "offset_mm",
                Text(
                    "開口の両側に壁が残りません。使える範囲は、壁の始端から {start:g}〜{end:g} mm の内側です。",
                    "The opening leaves no pier on one side. It must lie within {start:g} to {end:g} mm from the wall's start.",
                ).format(start=start_mm, end=wall.length_mm),
                Text(
                    "位置か幅を直してください。壁の端の開口は、壁を短くして表します。",
                    "Correct its offset or width. For an opening at the wall's end, shorten the wall.",
                ),
            )
        yield start_mm, row.offset_mm
        start_mm = row.offset_mm + row.width_mm
    yield start_mm, wall.length_mm


def _pier_under(wall: Wall, start_mm: float, end_mm: float, below: tuple[Wall, list[_Piece]]) -> str:
    """The name of the pier that is under the whole stretch, if one is."""
    lower, pieces = below
    ends = [lower.along_mm(wall.point_at(along_mm)) for along_mm in (start_mm, end_mm)]
    for piece in pieces if lower.levels.stop == wall.level else ():
        if piece.start_mm - REACH_MM <= min(ends) and max(ends) <= piece.end_mm + REACH_MM:
            return piece.name
    return ""


def _pier(wall: Wall, node: Node, piece: _Piece, pieces: Sequence[_Piece]) -> Node:
    length_mm = piece.end_mm - piece.start_mm
    x_mm, y_mm = wall.point_at(piece.start_mm + length_mm / 2)
    values = {"name": piece.name, "x_mm": x_mm, "y_mm": y_mm, "length_mm": length_mm}
    if wall.tributary_area_m2:
        share = length_mm / sum(one.end_mm - one.start_mm for one in pieces)
        values["tributary_area_m2"] = share * wall.tributary_area_m2
    return Node(node.value | node_at(values, node).value, node.file, node.line, origin=node)


def _panels(building: Building, wall: Wall, opening: _Opening, between: list[str]) -> Iterator[Node]:
    row = opening.row
    if row.level > len(building.levels):
        return
    height_mm = wall.height_mm or building.levels[row.level - 1].height_mm
    if not row.sill_mm < row.head_mm <= height_mm:
        raise opening.error(
            "head_mm",
            Text(
                "開口の上端は、下端より上で、壁の高さ {height:g} mm 以下でなければなりません。",
                "The opening's head must be above its sill, and at most the wall's height of {height:g} mm.",
            ).format(height=height_mm),
            Text("どちらも壁脚からの高さで書いてください。", "Give both as heights above the wall's foot."),
        )
    for kind, mark, depth_mm in (("lintel", "L", height_mm - row.head_mm), ("spandrel", "S", row.sill_mm)):
        if not depth_mm:
            continue
        if not row.lintel_type:
            raise opening.error(
                "lintel_type",
                Text("開口の上下に残るパネルの種類がありません。", "The panel left over or under the opening has no type."),
                Text(
                    "`lintel_type` を書いてください。CLT がなければ、`head_mm` を壁の高さ、`sill_mm` を 0 とします。",
                    "Give `lintel_type`. Where there is no CLT, make `head_mm` the wall's height and `sill_mm` 0.",
                ),
            )  # fmt: skip
        values = {"level": row.level, "type": str(row.lintel_type), "between": between, "depth_mm": depth_mm}
        yield node_at({"name": f"{row.name}-{mark}", "kind": kind, **values}, opening.node)
