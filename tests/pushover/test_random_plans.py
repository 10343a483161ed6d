"""No random plan passes Qu ≥ Qun that a limit analysis shows to be too weak.

Set TAIRYOKU_PLANS to try more than the quick sample, such as 300.
"""

import math
import os
import random

import pytest

import tairyoku
from tairyoku.mechanics.pushover.model import Floor, Joint, SpringLaw, Stack, StackElement
from tests.lateral.houses import house
from tests.pushover.limit_analysis import collapse_factor

QUALIFIED = {"kind": "notice_611", "construction": "narrow_panels", "lintels_and_gaps_conform": True}


def random_plan(seed):
    """Lopsided plans with oblique walls and setbacks, weighted so that Qu is near Qun."""
    draw = random.Random(seed)
    storeys, count = draw.randint(1, 3), draw.randint(4, 9)
    cells = draw.sample([(x, y) for x in (0, 3000, 6000, 9000) for y in (0, 3000, 6000)], count)
    angles = [0, 90, 0, 90] + [draw.choice([0, 90, draw.uniform(0, 180)]) for _ in range(count - 4)]
    places = {
        f"W{n}": (x + draw.uniform(-300, 300), y + draw.uniform(-300, 300), angle)
        for n, ((x, y), angle) in enumerate(zip(cells, angles, strict=True))
    }
    config = house(places, storeys, format=1, mechanism={"ductility": QUALIFIED})
    config["ultimate"] = {"method": draw.choice(["mechanism", "pushover_peak", "pushover", "diaphragm"])}
    config["connections"]["connector"] |= {
        "ultimate_kn": draw.choice([45, 90]),
        "stiffness_kn_per_mm": 25,
        "limit_mm": 20,
    }
    lengths = {name: draw.uniform(1000, 2200) for name in places}
    tops = {name: storeys if n < 4 else draw.randint(1, storeys) for n, name in enumerate(places)}
    config["walls"] = [
        wall | {"length_mm": lengths[wall["name"]]}
        for wall in config["walls"]
        if wall["level"] <= tops[wall["name"]]
    ]
    weight_kn = draw.uniform(7, 30) * count / storeys**1.8
    for level in config["levels"]:
        level |= {
            "weight_kn": weight_kn,
            "centre_of_mass_mm": [draw.uniform(3000, 6000), draw.uniform(2000, 4000)],
        }
        level["outline_mm"] = [[-500, -500], [9500, -500], [9500, 6500], [-500, 6500]]
    return config


def limit_factors(config, tables, directions_deg):
    """The multiples of Qud that the walls hold by statics alone, built from the config and the gravity loads."""
    axial = tables["axial_loads"].set_index(["element", "level"])
    bolt = SpringLaw((1.0,), (100.0,))
    connectors = SpringLaw((1.0,), (2.0 * config["connections"]["connector"]["ultimate_kn"],))
    walls = {}
    for wall in config["walls"]:
        load = axial.loc[wall["name"], wall["level"]]
        crushing = 0.85 * (9.72 if wall["level"] == 1 else 6.0) * 0.15
        joint = Joint(wall["length_mm"], 200, math.nan, crushing, load.dead_kn + load.live_seismic_kn, bolt)
        panel = StackElement(wall["level"], 3000, math.nan, math.nan, joint, connectors)
        walls.setdefault((wall["x_mm"], wall["y_mm"], wall["angle_deg"]), []).append(panel)
    stacks = [Stack(*place, tuple(panels)) for place, panels in walls.items()]
    shears = [*tables["storeys"].qud_kn, 0.0]
    floors = [
        Floor(3000, *level["centre_of_mass_mm"], shears[index] - shears[index + 1])
        for index, level in enumerate(config["levels"])
    ]
    return [collapse_factor(stacks, floors, direction) for direction in directions_deg]


def judge(seed):
    """Returns whether the plan passes, and its least limit-analysis capacity over Qun."""
    config = random_plan(seed)
    tables = tairyoku.calculate(config).tables
    passes = set(tables["obligations"].query("requirement == 'ultimate'").status) == {"OK"}
    ds = tables["ductility"].set_index("level").ds
    needed = tables["shape_factors"].assign(factor=lambda rows: rows.fes * rows.level.map(ds))
    needed = needed.groupby("direction_deg").factor.max().loc[list(range(0, 180, 3))]
    return passes, min(limit_factors(config, tables, needed.index) / needed.to_numpy())


@pytest.mark.parametrize("seed", range(int(os.environ.get("TAIRYOKU_PLANS", "6"))))
def test_no_plan_passes_that_limit_analysis_fails(seed):
    passes, margin = judge(seed)
    assert margin >= 1 or not passes
