"""Frames and buildings to push."""

import math
import random
from dataclasses import replace
from itertools import pairwise

from tairyoku.mechanics.pushover.model import Floor, Joint, SpringLaw, Stack, StackElement
from tairyoku.mechanics.wall_frames.model import Coupler, FloorTie, ShearWall, Walls


def plastic(kn_per_mm, kn, limit_mm=math.inf):
    return SpringLaw((kn / kn_per_mm,), (kn,), limit_mm)


def pier(
    floor, storeys, length=1000.0, *, weight=30.0, shear_kn=140.0, limits=False, height=3000.0, **others
):
    """150 mm thick, with E 3600 and G 500 N/mm²."""
    base, axial = floor == 1, weight * (storeys + 1 - floor)
    tie_down = plastic(30, 86 if base else 135, (40 if base else 20) if limits else math.inf)
    bed, crushing = (15.6, 8.262) if base else (6.0, 5.1)
    return StackElement(
        floor,
        height,
        3.6 * 150 * length**3 / 12,
        0.5 * 150 * length / 1.2,
        Joint(length, 100.0, bed * 0.15, crushing * 0.15, axial, tie_down),
        plastic(40, shear_kn, 20 if limits else math.inf),
        axial_kn=axial,
        axial_rigidity_kn=3.6 * 150 * length,
        **others,
    )


def coupler(walls, floor, depth=500.0, *, spandrel=False, edges=(500.0, 500.0), height=3000.0, **others):
    centre = (floor - 1) * height + depth / 2 if spandrel else floor * height - depth / 2
    section = 3.6 * 150 * depth, 3.6 * 150 * depth**3 / 12, 0.5 * 150 * depth / 1.2
    made = Coupler(walls, floor, edges, centre, depth, *section, 15.6 * 0.15, 5.508 * 0.15, plastic(20, 52))
    return replace(made, **others)


def two_piers(storeys=1, *, lintels=True, spandrel=False, tie_kn_per_mm=None, **options):
    """The benchmark's frame. Without lintels it keeps ones that are next to nothing, to remain one frame."""
    panels = tuple(pier(floor, storeys, **options) for floor in range(1, storeys + 1))
    tie = FloorTie(tie_kn_per_mm and plastic(tie_kn_per_mm, 1e4 * tie_kn_per_mm))
    couplers = [coupler((0, 1), floor, tie=tie) for floor in range(1, storeys + 1)]
    couplers += [coupler((0, 1), 1, 900.0, spandrel=True)] * spandrel
    walls = Walls((Stack(0.0, 0.0, 0.0, panels), Stack(3000.0, 0.0, 0.0, panels)), tuple(couplers))
    return walls if lintels else limp(walls)


def limp(walls):
    """With lintels of no stiffness."""
    none = {"bed_kn_per_mm2": 1e-9, "connector": plastic(1e-6, 1.0)}
    return replace(walls, couplers=tuple(replace(one, **none) for one in walls.couplers))


def _line(stacks, couplers, start, angle, piers, draw, *, spandrels=0.3, lintels=1.0, tie=None):
    """`piers` are the length, the gap after it and the storeys of each."""
    cos, sin, along, placed = math.cos(math.radians(angle)), math.sin(math.radians(angle)), 0.0, []
    for length, gap, storeys in piers:
        weight, centre = draw.choice([0.0, 10.0, 30.0]), along + length / 2
        panels = [
            pier(floor, storeys, length, weight=weight, shear_kn=280.0, limits=True)
            for floor in range(1, storeys + 1)
        ]
        placed.append((len(stacks), length, storeys))
        stacks.append(
            Stack(
                start[0] + centre * cos, start[1] + centre * sin, angle + draw.choice([0, 180]), tuple(panels)
            )
        )
        along += length + gap
    for (first, first_mm, first_top), (second, second_mm, second_top) in pairwise(placed):
        for floor in range(1, min(first_top, second_top) + 1):
            common = {"edges": (first_mm / 2, second_mm / 2), "tie": tie or FloorTie()}
            if draw.random() < lintels:
                couplers.append(coupler((first, second), floor, draw.choice([400.0, 500.0, 750.0]), **common))
            if draw.random() < spandrels:
                couplers.append(coupler((first, second), floor, 900.0, spandrel=True, **common))


def house(*, mixed=False):
    """Three storeys with lintels, a setback and an oblique line. A mixed one also has sheathed walls."""
    draw, stacks, couplers = random.Random(3), [], []
    lines = [
        ((0, 0), 0, [(1500, 1800, 3), (1200, 2500, 3), (1800, 0, 2)]),
        ((0, 7280), 0, [(1800, 2400, 3), (1500, 0, 3)]),
        ((0, 0), 90, [(1500, 1200, 3), (1000, 1800, 3), (1500, 0, 3)]),
        ((7280, 0), 90, [(2000, 2700, 3), (1800, 0, 3)]),
        ((7280, 7280), -36.87, [(1200, 1500, 2), (1200, 0, 2)]),
    ]
    for start, angle, piers in lines:
        _line(stacks, couplers, start, angle, piers, draw)
    sheathed = SpringLaw((8.0, 25.0, 70.0), (14.0, 22.0, 26.0), 90.0)
    bays = [
        ShearWall(x, y, angle, floor, 3000.0, sheathed)
        for x, y, angle, floors in (
            (3000, 3640, 0, (1, 2, 3)),
            (10920, 2000, 90, (1, 2)),
            (5000, 5000, 60, (2, 3)),
        )
        for floor in floors
    ]
    floors = [
        Floor(3000.0, x, 3500.0, force, 150.0, 3500.0)
        for x, force in ((5200.0, 1.0), (5000.0, 2.0), (3640.0, 2.4))
    ]
    return Walls(tuple(stacks), tuple(couplers), tuple(bays) if mixed else ()), floors


def random_building(seed, lines=5, piers=None, storeys=None):
    """Lines round a centre, each of piers of unequal length and height, with or without lintels in their gaps."""
    draw, stacks, couplers = random.Random(seed), [], []
    storeys = storeys or draw.randint(1, 4)
    for number in range(lines):
        around = 2 * math.pi * number / min(lines, 3) + draw.uniform(-0.4, 0.4)
        radius, count = draw.uniform(3000, 6000), piers or draw.randint(1, 4)
        row = [
            (
                draw.uniform(900, 2400),
                draw.uniform(700, 4000),
                storeys if index == 0 else draw.randint(max(storeys - 1, 1), storeys),
            )
            for index in range(count)
        ]
        tie = draw.choice([FloorTie(), FloorTie(plastic(20, 60, 30)), FloorTie(plastic(80, 300, 20))])
        start, angle = (
            (radius * math.cos(around), radius * math.sin(around)),
            math.degrees(around) + draw.uniform(70, 110),
        )
        _line(stacks, couplers, start, angle, row, draw, lintels=0.85, tie=tie)
    leaning_kn = draw.choice([0.0, 15.0 * len(stacks)])
    floors = [
        Floor(3000.0, draw.uniform(-800, 800), draw.uniform(-800, 800), 10.0 * floor, leaning_kn, 3000.0)
        for floor in range(1, storeys + 1)
    ]
    return Walls(tuple(stacks), tuple(couplers)), floors
