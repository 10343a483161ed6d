"""Buildings as plain data, and the same building mirrored, turned and renamed."""

import math

from tairyoku.project.includes import read_with_includes
from tests.support import ROOT

_POINTS = (("x_mm", "y_mm"), ("start_x_mm", "start_y_mm"), ("end_x_mm", "end_y_mm"))


def case(name):
    return read_with_includes(ROOT / f"tests/cases/{name}.yaml", ROOT).plain()


def template(name):
    """A small building that is OK."""
    path = f"tests/buildings/{'clt' if name == 'clt' else 'frame'}_hut.yaml"
    return read_with_includes(ROOT / path, ROOT).plain()


def moved(config, turn_deg, *, mirror=False):
    cos, sin, flip = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg)), -1 if mirror else 1

    def point(x, y):
        return [round(x * cos - flip * y * sin, 6), round(x * sin + flip * y * cos, 6)]

    def visit(item):
        if isinstance(item, list):
            return [visit(one) for one in item]
        if not isinstance(item, dict):
            return item
        item = {key: visit(value) for key, value in item.items()}
        for x, y in (pair for pair in _POINTS if pair[0] in item):
            item[x], item[y] = point(item[x], item.get(y, 0))
        for key in {"outline_mm", "outer_wall_mm"} & item.keys():
            item[key] = [point(*corner) for corner in item[key]]
        for key in {"centre_of_mass_mm"} & item.keys():
            item[key] = point(*item[key])
        for key in {"angle_deg"} & item.keys():
            item[key] = flip * item[key] + turn_deg
        return item

    return visit(config)


def renamed(config):
    """Walls, columns and beams get names that sort the other way round."""
    lists = [config.get("walls"), config.get("columns"), (config.get("members") or {}).get("beams")]
    names = sorted({row["name"] for rows in lists for row in rows or ()}, reverse=True)
    new = {name: f"部材 {number:03}" for number, name in enumerate(names)}

    def visit(item, key=""):
        if isinstance(item, dict):
            return {name: visit(value, name) for name, value in item.items()}
        if isinstance(item, list):
            return [visit(one, key) for one in item]
        return new.get(item, item) if key in ("name", "wall", "between", "rests_on", "support") else item

    return visit(config)
