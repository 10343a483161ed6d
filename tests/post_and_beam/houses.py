"""A small post-and-beam house, 3.64 m square, whose column forces can be worked by hand."""

from tairyoku.tables.post_and_beam import ColumnEnd
from tests.loads.buildings import build_up, rectangle, run, wall

BAY = 1820
WIND = {"wind": {"speed_m_per_s": 30}}


def columns(level, count=3):
    return [
        {"name": f"{'ABCD'[i]}{j + 1}", "level": level, "x_mm": BAY * i, "y_mm": BAY * j}
        for i in range(count)
        for j in range(3)
    ]


def bay(name, level, first, second, kind="ply", **more):
    """A wall from one column to another along X or Y, such as from `A1` to `B1`."""
    (x0, y0), (x1, y1) = (("ABCD".index(one[0]) * BAY, (int(one[1]) - 1) * BAY) for one in (first, second))
    return wall(
        name, level, (x0 + x1) / 2, (y0 + y1) / 2, 0 if y0 == y1 else 90, x1 - x0 + y1 - y0, kind, **more
    )


def house(*walls, levels=1, height=3000):
    """Each level carries 1 kN/m²: a corner column takes a quarter of a bay, and one on an edge a half."""
    return {
        "build_ups": {"deck": build_up(1000)},
        "levels": [
            {"height_mm": height, "outline_mm": rectangle(2 * BAY, 2 * BAY), "build_up": "deck"}
            for _ in range(levels)
        ],
        "wall_types": {
            "ply": {"kind": "sheathed", "multiplier": 2.5},
            "strong": {"kind": "sheathed", "multiplier": 9},
            "brace": {"kind": "braced", "brace": "45x90", "multiplier": 2},
            "cross": {"kind": "braced", "brace": "45x90", "crossed": True, "multiplier": 4},
        },
        "walls": list(walls),
        "columns": [one for level in range(1, levels + 1) for one in columns(level)],
        "snow": {"depth_mm": 0},
    }


def solve(folder, config):
    results = run(folder, config, "post_and_beam")
    return {f"{row.element}@{row.level}": row for row in results.read(ColumnEnd)}, results
