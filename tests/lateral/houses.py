"""Small buildings to try the lateral design on."""

import copy
import math

from tairyoku.tables.lateral import WallForce
from tests.support import compute, write_config

OUTLINE = [[0, 0], [8000, 0], [8000, 6000], [0, 6000]]
BOX = {"S": (4000, 0, 0), "N": (4000, 6000, 0), "W": (0, 3000, 90), "E": (8000, 3000, 90)}
SKEW = {
    "A": (1500, 300, 10),
    "B": (6000, 5600, -25),
    "C": (200, 4000, 80),
    "D": (7700, 2000, 112),
    "F": (4000, 3000, 33),
}


def house(places=BOX, storeys=1, **sections):
    """CLT walls 1,800 long and 3,000 high on every storey, under floors of 100 kN."""
    bolt = {
        "kind": "declared",
        "allowable_kn": 80,
        "ultimate_kn": 100,
        "stiffness_kn_per_mm": 30,
        "limit_mm": 40,
        "elongation": 0.1,
    }
    wall_type = {
        "kind": "clt",
        "panel": "p",
        "tie_down": "base",
        "tie_down_edge_mm": 200,
        "shear_connector": "connector",
        "shear_connector_count": 2,
        "bearing_stiffness_n_per_mm3": 15.6,
    }
    level = {
        "height_mm": 3000,
        "outline_mm": OUTLINE,
        "weight_kn": 100,
        "centre_of_mass_mm": [4000, 3000],
        "reason": "test",
    }
    config = {
        "levels": [copy.deepcopy(level) for _ in range(storeys)],
        "panels": {"p": {"grade": "S60-5-5"}},
        "connections": {
            "base": bolt,
            "upper": dict(bolt),
            "connector": {"kind": "declared", "allowable_kn": 40, "ultimate_kn": 60},
        },
        "wall_types": {"ground": wall_type, "above": wall_type | {"tie_down": "upper"}},
        "walls": [
            {
                "name": name,
                "level": level,
                "type": "above" if level > 1 else "ground",
                "x_mm": x,
                "y_mm": y,
                "angle_deg": angle,
                "length_mm": 1800,
            }
            for name, (x, y, angle) in places.items()
            for level in range(1, storeys + 1)
        ],
    }
    return config | sections


def frame_house(places=BOX, storeys=1, **sections):
    sheathed = {"kind": "sheathed", "multiplier": 5}
    return house(places, storeys, **sections) | {"wall_types": {"ground": sheathed, "above": sheathed}}


def run(folder, config, until="clt_walls"):
    write_config(folder, "buildings/b", config)
    return compute(folder, "buildings/b", until)


def forces(results, load="seismic"):
    return {
        (row.wall, row.level, row.direction_deg): row for row in results.read(WallForce) if row.load == load
    }


def moved(config, turn_deg=0.0, shift=(0.0, 0.0), mirror=False):
    """The same building elsewhere, with its walls listed backwards and its checked directions turned too."""
    config = copy.deepcopy(config)
    cos, sin, flip = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg)), -1 if mirror else 1

    def point(x, y):
        return [x * cos - flip * y * sin + shift[0], x * sin + flip * y * cos + shift[1]]

    for level in config["levels"]:
        level["outline_mm"] = [point(*corner) for corner in level["outline_mm"]]
        level["centre_of_mass_mm"] = point(*level["centre_of_mass_mm"])
    for wall in config["walls"]:
        wall["x_mm"], wall["y_mm"] = point(wall["x_mm"], wall["y_mm"])
        wall["angle_deg"] = flip * wall["angle_deg"] + turn_deg
    config["walls"].reverse()
    config.setdefault("lateral", {})["directions_deg"] = [
        flip * angle + turn_deg for angle in (0, 45, 90, 135)
    ]
    return config
