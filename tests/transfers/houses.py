"""A two-storey CLT house whose upper wall `U` is not on a wall of its own name."""

import math

from tests.support import ROOT, read_yaml


def beam(name, level, start, end, **keys):
    ends = dict(zip(("start_x_mm", "start_y_mm", "end_x_mm", "end_y_mm"), (*start, *end), strict=True))
    return {"name": name, "level": level, "section": "G240"} | ends | keys


def wall(name, level, x, y, angle=0, length=1200):
    place = {"x_mm": x, "y_mm": y, "angle_deg": angle, "length_mm": length}
    return {"name": name, "level": level, "type": "W"} | place


def house(x=2730, y=0, angle=0):
    """By default `U` is over the middle of the opening between X1 and X2, on beam G1. It passes every check."""
    config = read_yaml(ROOT / "tests/transfers/house.yaml")
    config["walls"].append(wall("U", 2, x, y, angle))
    return config


def row(config, section, name, level=1):
    rows = config["members"][section] if section in config["members"] else config[section]
    return next(one for one in rows if (one["name"], one["level"]) == (name, level))


def partly_on_a_wall():
    """One tie-down of `U` is on X1, and the other on the beam."""
    return house(x=1600)


def on_a_wall():
    """`U` takes the place of the upper X1, wholly on the lower one."""
    config = house(x=750)
    config["walls"].remove(row(config, "walls", "X1", 2))
    row(config, "walls", "U", 2)["length_mm"] = 900
    return config


def on_the_floor(angle=90):
    return house(y=1820, angle=angle)


def on_two_beams():
    """`U` stands on a beam across the house, which rests on G1 and G2."""
    config = on_the_floor()
    cross = beam("C", 1, (2730, 0), (2730, 3640), section="G450", connection="bolt")
    config["members"]["beams"].append(cross)
    row(config, "beams", "G2").update(section="G450", hold_down="bolt")
    return config


def with_lintels():
    """Lintels join X1 to X2 under `U`, and `U` to both beside it."""
    config = house()
    config["connections"]["tie"] = {"kind": "declared", "allowable_kn": 150, "ultimate_kn": 260}
    config["wall_types"]["W"]["head_connector_count"] = config["wall_types"]["B"]["head_connector_count"] = 3
    config["foundation"]["mat"]["thickness_mm"] = 1300
    joint = {"shear_connector": "plate", "shear_connector_count": 1, "bearing_stiffness_n_per_mm3": 15.6}
    config["lintel_types"] = {"L": {"panel": "wall", "floor_tie": "tie", "seat_mm": 45} | joint}
    config["lintels"] = [
        {"name": f"L{index}", "level": level, "type": "L", "between": pair, "depth_mm": 300}
        for index, (level, pair) in enumerate([(1, ["X1", "X2"]), (2, ["X1", "U"]), (2, ["U", "X2"])])
    ]
    return config


def on_columns():
    """The south side of level 1 is a post-and-beam line with a sheathed wall."""
    config = house()
    config["walls"] = [one for one in config["walls"] if one["name"] not in ("X1", "X2")]
    backbone = {"drift_rad": [1 / 150, 1 / 60, 1 / 20], "shear_kn_per_m": [9.8, 16, 18], "reason": "A test"}
    config["wall_types"]["S"] = {"kind": "sheathed", "multiplier": 5, "backbone": backbone}
    config["walls"] += [
        wall(name, 1, x, 0, length=1500) | {"type": "S"} for name, x in (("S1", 750), ("S2", 4710))
    ]
    config["columns"] = [
        {"name": f"C{index}", "level": 1, "x_mm": x, "y_mm": 0}
        for index, x in enumerate((0, 1500, 3960, 5460))
    ]
    config["members"]["sections"]["post"] = {
        **config["members"]["sections"]["G240"],
        "width_mm": 150,
        "depth_mm": 150,
    }
    config["members"]["column_section"] = "post"
    config["sills"] = {"section": "post", "spacing_mm": 400, "hold_down_embedded_mm": 600}
    row(config, "beams", "R1", 2)["section"] = "G450"
    del row(config, "beams", "G1")["hold_down"]
    return config


def three_storeys():
    """`U` runs on upward, `V` starts on level 3 partly on it, and a lintel joins two walls that both start on level 2."""
    config = with_lintels()
    config["levels"].insert(0, config["levels"][0])
    upper = [one for one in config["walls"] if one["level"] == 2]
    config["walls"] += [{**one, "level": 3} for one in upper if one["name"] != "U"]
    config["walls"] += [
        wall("V", 3, 3400, 0),
        wall("P", 2, 2100, 3640, 180, 600),
        wall("Q", 2, 3300, 3640, 0, 600),
    ]
    config["walls"] += [wall("Q", 3, 3300, 3640, 0, 600)]
    config["lintels"].append({**config["lintels"][0], "name": "PQ", "level": 2, "between": ["P", "Q"]})
    members, kept = config["members"], [one for one in config["members"]["beams"] if one["level"] == 1]
    row(config, "beams", "G2").update(section="G450", hold_down="bolt")
    for one in (*members["beams"], *members["decks"], *config["roof"]["diaphragms"]):
        one["level"] += one["level"] - 1
    members["beams"] += [{**one, "level": 2} for one in kept]
    members["decks"].append({**members["decks"][0], "level": 2})
    config["roof"]["diaphragms"].append({**config["roof"]["diaphragms"][0], "level": 2})
    return config


BAYS = (
    ((1200, 0), (4200, 0)),
    ((1300, 3640), (300, 3640)),
    ((3000, 3640), (4500, 3640)),
    ((0, 920), (0, 2720)),
    ((5460, 2000), (5460, 3640)),
    ((0, 1500), (1200, 1500)),
)


def mixed(bays=BAYS):
    """Level 2 has sheathed walls, each given by its two columns.

    By default A is on two walls, B and D are wholly on one, C is on a beam and a wall, E is on a wall and a cross wall,
    and F is on a cross wall and a column.
    """
    config = read_yaml(ROOT / "tests/transfers/house.yaml")
    backbone = {"drift_rad": [1 / 150, 1 / 60, 1 / 20], "shear_kn_per_m": [9.8, 16, 18], "reason": "A test"}
    config["wall_types"]["S"] = {"kind": "sheathed", "multiplier": 5, "backbone": backbone}
    del config["wall_types"]["W"], config["connections"]["upper_tie"]
    config["walls"] = [one for one in config["walls"] if one["level"] == 1]
    for name, ((x0, y0), (x1, y1)) in zip("ABCDEF", bays, strict=False):
        angle, length = math.degrees(math.atan2(y1 - y0, x1 - x0)), math.hypot(x1 - x0, y1 - y0)
        config["walls"].append(wall(name, 2, (x0 + x1) / 2, (y0 + y1) / 2, angle, length) | {"type": "S"})
    corners = [(x, y) for x in (0, 5460) for y in (0, 3640)]
    places = [(2, *one) for one in dict.fromkeys([*corners, *(end for bay in bays for end in bay)])]
    config["columns"] = [
        {"name": f"C{index}", "level": level, "x_mm": x, "y_mm": y}
        for index, (level, x, y) in enumerate([(1, 1200, 1500), *places])
    ]
    members = config["members"]
    members["sections"]["post"] = members["sections"]["G240"] | {"width_mm": 150, "depth_mm": 150}
    members["column_section"] = "post"
    config["foundation"]["beams"][-1].update(start_x_mm=1200, end_x_mm=1200)
    row(config, "beams", "G2").update(section="G450", hold_down="bolt")
    return config
