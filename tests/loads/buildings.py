"""Small buildings whose loads can be worked by hand."""

import pytest

from tairyoku.errors import InputError
from tairyoku.working.functions import cos_deg, sin_deg
from tests.support import compute, write_config


def rectangle(width, depth):
    return [[0, 0], [width, 0], [width, depth], [0, depth]]


def build_up(dead, use="none"):
    return {"use": use, "layers": [{"name": "all", "weight_n_per_m2": dead}]}


def wall(name, level, x, y, angle, length, kind="clt", **more):
    return {
        "name": name,
        "level": level,
        "type": kind,
        "x_mm": x,
        "y_mm": y,
        "angle_deg": angle,
        "length_mm": length,
        **more,
    }


def box(levels=2):
    """6 m by 4 m and 3 m a level, on two CLT walls of 0.6 kN/m² along its short sides."""
    return {
        "panels": {"p": {"grade": "S60-5-5"}},
        "build_ups": {"floor": build_up(1000, "residential"), "roof": build_up(500), "outer": build_up(400)},
        "levels": [
            {
                "height_mm": 3000,
                "outline_mm": rectangle(6000, 4000),
                "build_up": "floor" if n < levels else "roof",
            }
            for n in range(1, levels + 1)
        ],
        "connections": {"c": {"kind": "declared", "allowable_kn": 50}},
        "wall_types": {
            "clt": {
                "kind": "clt",
                "panel": "p",
                "tie_down": "c",
                "tie_down_edge_mm": 100,
                "shear_connector": "c",
                "shear_connector_count": 2,
                "bearing_stiffness_n_per_mm3": 10,
            }
        },
        "walls": [
            wall(name, n, x, 2000, 90, 4000)
            for n in range(1, levels + 1)
            for name, x in (("A", 0), ("B", 6000))
        ],
        "snow": {"depth_mm": 0},
    }


def moved(config, angle_deg, mirror=False, shift=(12345.6, -789.1)):
    """The same building mirrored, turned, shifted and listed backwards."""

    def point(x, y):
        y = -y if mirror else y
        c, s = cos_deg(angle_deg), sin_deg(angle_deg)
        return [x * c - y * s + shift[0], x * s + y * c + shift[1]]

    def element(item):
        x, y = point(float(item["x_mm"]), float(item["y_mm"]))
        turned = (
            {"angle_deg": angle_deg + float(item["angle_deg"]) * (-1 if mirror else 1)}
            if "angle_deg" in item
            else {}
        )
        return item | {"x_mm": x, "y_mm": y} | turned

    levels = [
        level | {"outline_mm": [point(*corner) for corner in level["outline_mm"]]}
        for level in config["levels"]
    ]
    lists = {key: [element(item) for item in reversed(config.get(key, []))] for key in ("walls", "columns")}
    return config | lists | {"levels": levels}


def run(folder, config, until="takedown"):
    write_config(folder, "buildings/b", config)
    return compute(folder, "buildings/b", until)


def refusal(folder, config, until="takedown"):
    with pytest.raises(InputError) as raised:
        run(folder, config, until)
    assert all(problem.file and problem.line for problem in raised.value.problems)
    return str(raised.value)
