"""Walls and buildings to push."""

import json
import math
import random
from dataclasses import replace

from tairyoku.building.loaded_piers import loaded_walls
from tairyoku.building.pushover.models import Structure
from tairyoku.loader import Subject, load_project
from tairyoku.mechanics.pushover.model import Floor, Joint, SpringLaw, Stack, StackElement
from tairyoku.model.building import BuildingModel
from tairyoku.tables.connections import Connection
from tairyoku.tables.lateral import WallLayout, WallMechanism
from tairyoku.tables.loads import Storey
from tairyoku.tables.materials import PanelMaterial
from tairyoku.tables.pushover import WallStiffness
from tairyoku.tables.takedown import AxialLoad
from tests.support import compute

BOLT = SpringLaw((93 / 34.3,), (93.0,), 20.0)
HARDENING = SpringLaw((2.0, 6.0, 25.0), (70.0, 95.0, 120.0), 30.0)
SOFTENING = SpringLaw((2.0, 10.0, 30.0), (70.0, 100.0, 80.0), 30.0)
CONNECTORS = SpringLaw((2.0, 12.0), (120.0, 190.0), 20.0)


def structure_of(folder, name):
    """What the pushover stage makes of a building of the project in `folder`."""
    results = compute(folder, f"buildings/{name}", "wall_stiffness")
    building = load_project(folder).sources[Subject("buildings", name)].config
    axial = {(row.element, row.level): row.dead_kn + row.live_seismic_kn for row in results.read(AxialLoad)}
    return Structure(
        loaded_walls(BuildingModel(building), results.read(PanelMaterial)),
        results.read(Storey),
        {(row.connection, row.variant): row for row in results.read(Connection)},
        axial if building.mechanism.axial_load else {},
        building.pushover,
    )


def panel(floor=1, length=1800.0, height=2800.0, axial=0.0, law=BOLT, edge=185.0, **others):
    """150 mm thick, with E 3600, G 500 and Fc 9.72 N/mm², on a bed of 15.6 N/mm³."""
    joint = Joint(length, edge, 2.34, 0.85 * 9.72 * 0.15, axial, law)
    bending, shearing = 3.6 * 150 * length**3 / 12, 0.5 * 150 * length / 1.2
    return StackElement(floor, height, bending, shearing, joint, axial_kn=axial, **others)


def wall(*panels, x=0.0, y=0.0, angle=0.0):
    return Stack(x, y, angle, panels)


def random_building(seed, walls=7, storeys=3, laws=(BOLT, HARDENING), leaning_kn=0.0, offsets=False):
    """Oblique walls of unequal lengths. All but the first three may stop short of the roof."""
    draw = random.Random(seed)
    stacks = []
    for number in range(walls):
        length, count = draw.uniform(1200, 2400), storeys if number < 3 else draw.randint(1, storeys)
        axial, connector = draw.choice([0, 8, 30]), draw.choice([None, CONNECTORS])
        panels = [
            panel(
                floor,
                length - 100 * floor,
                axial=axial * (count + 1 - floor),
                law=draw.choice(laws),
                connector=connector,
                offset_mm=offsets * draw.uniform(-25, 25),
            )
            for floor in range(1, count + 1)
        ]
        around, radius = (
            2 * math.pi * number / min(walls, 3) + draw.uniform(-0.5, 0.5),
            draw.uniform(2000, 6000),
        )
        angle = math.degrees(around) + 90 + draw.uniform(-25, 25)
        stacks.append(wall(*panels, x=radius * math.cos(around), y=radius * math.sin(around), angle=angle))
    floors = [
        Floor(2800.0, draw.uniform(-800, 800), draw.uniform(-800, 800), 10.0 * floor, leaning_kn, 3000.0)
        for floor in range(1, storeys + 1)
    ]
    return stacks, floors


def without_limits(stack):
    """Perfectly plastic at each law's largest force, with no limit but drift."""

    def plastic(law):
        return law and SpringLaw((max(law.forces_kn) / law.slopes[0],), (max(law.forces_kn),))

    panels = [
        replace(
            one,
            joint=one.joint and replace(one.joint, tie_down=plastic(one.joint.tie_down)),
            connector=plastic(one.connector),
            bending_strength_knmm=math.inf,
            shear_strength_kn=math.inf,
            brittle_connector_kn=math.inf,
        )
        for one in stack.panels
    ]
    return replace(stack, panels=tuple(panels))


def upper_tier_by_hand(results):
    """Awakurando's upper tier as one storey of elastic-plastic walls with their hand-calculated strengths."""
    strengths = {row.wall: row.qu_kn for row in results.read(WallMechanism) if row.level == 2}
    stiffness = {row.wall: row.stiffness_kn_per_mm for row in results.read(WallStiffness) if row.level == 2}
    stacks = []
    for row in results.read(WallLayout):
        if row.level == 2:
            law = SpringLaw((strengths[row.wall] / stiffness[row.wall],), (strengths[row.wall],))
            stacks.append(
                Stack(row.x_mm, row.y_mm, row.angle_deg, (StackElement(1, 3018.0, 1e15, 1e7, connector=law),))
            )
    storey = results.read(Storey)[1]
    return stacks, [Floor(3018.0, storey.mass_x_mm, storey.mass_y_mm, 1.0)]


def small_building(walls, *, levels=1, **sections):
    """The config of a CLT box. `walls` are (x, y, angle) of 1,800 mm panels that run through every level."""
    config = {
        "levels": [{"height_mm": 2800, "weight_kn": 60, "centre_of_mass_mm": [3300, 2200]}] * levels,
        "panels": {"wall": {"grade": "S60-5-5"}},
        "connections": {
            "bolt": _declared(
                allowable_kn=79.6, ultimate_kn=93, stiffness_kn_per_mm=34.3, limit_mm=40, elongation=0.1
            ),
            "angle": _declared(allowable_kn=38.3, ultimate_kn=57.5),
        },
        "wall_types": {
            "clt": {
                "kind": "clt",
                "panel": "wall",
                "tie_down": "bolt",
                "tie_down_edge_mm": 185,
                "shear_connector": "angle",
                "shear_connector_count": 2,
                "bearing_stiffness_n_per_mm3": 15.6,
            }
        },
        "walls": [
            {
                "name": f"W{number}",
                "level": level,
                "type": "clt",
                "x_mm": x,
                "y_mm": y,
                "angle_deg": angle,
                "length_mm": 1800,
            }
            for number, (x, y, angle) in enumerate(walls, 1)
            for level in range(1, levels + 1)
        ],
        "mechanism": {"axial_load": False},
    }
    return json.loads(json.dumps(config | sections))


def _declared(**values):
    return {"kind": "declared", "reason": "A test.", **values}
