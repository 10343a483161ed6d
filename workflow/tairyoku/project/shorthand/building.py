"""A building's file with all its shorthand written out."""

from dataclasses import replace

from pydantic import TypeAdapter

from tairyoku.project.building import Building
from tairyoku.project.findings import validated
from tairyoku.project.shorthand.openings import cut_walls
from tairyoku.project.shorthand.places import Places
from tairyoku.project.shorthand.wall_ends import end_columns
from tairyoku.project.yaml_file import Node


def written_out(root: Node, adapter: TypeAdapter[Building]) -> Node:
    places = Places(root)
    root = places.written_out(root, [Building])
    if not (places.typed_by_ends or _rows(root, "wall_openings")):
        return root
    building, walls = validated(adapter, Building, root), _rows(root, "walls")
    by_ends = set(map(id, places.typed_by_ends))
    pairs = [pair for pair in zip(building.walls, walls, strict=True) if id(pair[1]) in by_ends]
    cut = cut_walls(building, walls, _rows(root, "wall_openings"))
    lists = {
        "walls": cut.walls,
        "lintels": [*_rows(root, "lintels"), *cut.lintels],
        "columns": [*_rows(root, "columns"), *end_columns(building, pairs)],
    }
    changed = {key: replace(root.value.get(key, root), value=rows) for key, rows in lists.items() if rows}
    return replace(root, value=root.value | changed)


def _rows(root: Node, key: str) -> list[Node]:
    section = root.value.get(key) if isinstance(root.value, dict) else None
    return section.value if section and isinstance(section.value, list) else []
