"""The rows to draw, as they were typed: walls before their openings cut them, and only the columns that were listed."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tairyoku.files.cad.entities import XY
from tairyoku.project.base import REACH_MM, Model
from tairyoku.project.building import Building
from tairyoku.project.cad.convention import BEAMS, COLUMNS, END_COLUMNS, FOUNDATION_BEAMS, WALLS, Kind
from tairyoku.project.cad.labels import as_yaml
from tairyoku.project.clt_walls import CltWallType
from tairyoku.project.geometry import Column, Wall

Origins = Mapping[str, Sequence[Wall | None]]
_PLACE = ("x_mm", "y_mm", "angle_deg", "length_mm", "start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm")


@dataclass(frozen=True)
class DrawnRow:
    kind: Kind
    name: str
    levels: Sequence[int | None]
    """It is a member on the first, and part of the underlay on the others."""
    type: str | tuple[str, ...] | None
    points: tuple[XY, ...]
    keys: str
    """All its other keys as a line of YAML, or nothing."""
    is_directed: bool = False
    """Whether something is placed from its start."""
    is_stacked: bool = False
    """Whether its name joins it to the panels of other levels."""

    @property
    def needs_label(self) -> bool:
        return bool(self.keys) or self.is_directed or self.is_stacked


def drawn_rows(config: Building, origins: Origins) -> Iterator[DrawnRow]:
    """`origins` gives, for each row of `walls` and `columns`, the wall from which the loader made it."""
    pairs = zip(config.walls, origins["walls"], strict=True)
    walls = list({(one.name, one.level): one for one in (origin or wall for wall, origin in pairs)}.values())
    counts, opened = Counter(wall.name for wall in walls), {opening.wall for opening in config.wall_openings}
    made = made_columns(config, origins)
    for wall in walls:
        ends, is_clt = ends_of(wall), isinstance(config.wall_types[wall.type], CltWallType)
        # Read back, it would stand such a column at its own end.
        is_beside = not is_clt and any(
            1e-3 < math.dist(end, (column.x_mm, column.y_mm)) <= REACH_MM
            for column in made
            if column.level == wall.level
            for end in ends
        )
        keys = _keys(wall, WALLS, {END_COLUMNS: False} if is_beside and not _made_any(wall, origins) else {})
        is_directed = bool(wall.brace_top) or wall.name in opened
        yield DrawnRow(
            WALLS,
            wall.name,
            wall.levels,
            wall.type,
            ends,
            keys,
            is_directed,
            is_clt and counts[wall.name] > 1,
        )
    for column, origin in zip(config.columns, origins["columns"], strict=True):
        if origin is None:
            point = float(column.x_mm), float(column.y_mm)
            yield DrawnRow(
                COLUMNS, column.name, column.levels, _type(column.section), (point,), _keys(column, COLUMNS)
            )
    for beam in config.members.beams if config.members else ():
        is_directed = any(load.at_mm is not None or load.to_mm is not None for load in beam.loads)
        yield DrawnRow(
            BEAMS, beam.name, [beam.level], _type(beam.section), _line(beam), _keys(beam, BEAMS), is_directed
        )
    for low in config.foundation.beams if config.foundation else ():
        yield DrawnRow(FOUNDATION_BEAMS, low.name, [None], low.type, _line(low), _keys(low, FOUNDATION_BEAMS))


def made_columns(config: Building, origins: Origins) -> list[Column]:
    return [column for column, origin in zip(config.columns, origins["columns"], strict=True) if origin]


def ends_of(wall: Wall) -> tuple[XY, XY]:
    """Unrounded, so that its centre, angle and length can be found again."""
    angle, half = math.radians(wall.angle_deg), float(wall.length_mm) / 2
    x, y, dx, dy = float(wall.x_mm), float(wall.y_mm), half * math.cos(angle), half * math.sin(angle)
    return (x - dx, y - dy), (x + dx, y + dy)


def _made_any(wall: Wall, origins: Origins) -> bool:
    return any(one and (one.name, one.level) == (wall.name, wall.level) for one in origins["columns"])


def _line(beam: Any) -> tuple[XY, XY]:
    return (float(beam.start_x_mm), float(beam.start_y_mm)), (float(beam.end_x_mm), float(beam.end_y_mm))


def _type(section: str | list[str] | None) -> str | tuple[str, ...] | None:
    return tuple(section) if isinstance(section, list) else section


def _keys(row: Model, kind: Kind, more: Mapping[str, Any] = {}) -> str:
    drawn = ("name", "level", kind.type_key, *_PLACE)
    keys = {key: value for key, value in _given(row).items() if key not in drawn} | dict(more)
    return as_yaml(keys) if keys else ""


def _given(value: Any) -> Any:
    """Returns plain data with every key that was typed, so that a key added to a row needs no change here."""
    if isinstance(value, Model):
        typed = (key for key in type(value).model_fields if key in value.model_fields_set)
        return {key: _given(getattr(value, key)) for key in typed}
    if isinstance(value, list | tuple):
        return [_given(item) for item in value]
    return float(value) if isinstance(value, float) else value
