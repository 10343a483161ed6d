"""Buildings to shake, motions to shake them with, and springs whose loops OpenSees also has."""

import random
from dataclasses import replace

import numpy as np
from scipy import signal

from tairyoku.mechanics.dynamics.loops import CyclicLaw
from tairyoku.mechanics.dynamics.runs import Ground
from tairyoku.mechanics.loop_shape import Shape
from tairyoku.mechanics.pushover.model import Floor, SpringLaw, Stack
from tairyoku.mechanics.wall_frames.joints import Backbones
from tairyoku.mechanics.wall_frames.model import ShearWall, Walls
from tests.frames.support import coupler, pier

HEIGHT_MM = 2800.0
WEIGHTS_KN = (250.0, 250.0, 170.0)
SHEATHED = SpringLaw((8.0, 25.0, 70.0), (14.0, 22.0, 26.0), 90.0)


class Bilinear:
    """Kinematic hardening along a law's first two slopes."""

    def __init__(self, springs):
        table = np.array([(*one.law.slopes[:2], one.law.corners_mm[0]) for one in springs])
        self.steepest, self.hardening, self.yield_mm = table.T[:, :, None]

    def no_memory(self, cases):
        return np.zeros((len(self.steepest), cases))

    def remember(self, stretch, memory):
        return np.clip(memory, stretch - self.yield_mm, stretch + self.yield_mm)

    def respond(self, stretch, memory):
        slid = self.remember(stretch, memory)
        force = self.steepest * (stretch - slid) + self.hardening * slid
        return force, np.where(slid == memory, self.steepest, self.hardening)

    def moving(self, runs):
        self.memory = self.no_memory(runs)
        return self

    def move(self, stretch):
        self.memory = self.remember(stretch.T, self.memory)
        return self.respond(stretch.T, self.memory)[0].T

    def keep(self, runs):
        self.memory = self.memory[:, runs]


class Slipping(Backbones):
    """The pushover's own springs, which unload until they are slack."""

    def __init__(self, springs):
        super().__init__(springs)
        self.steepest = np.array([[one.law.slopes.max()] for one in springs])


PINCHED = Shape(0.1, 0.15, 2.0, 2.0, 0.5, 3.0, 0.25, 4.0, 0.15, 0.2, 4.0)


def with_loops(walls, shape=PINCHED):
    def cyclic(law):
        return law and CyclicLaw.on(law, shape)

    def panel(one):
        joint = replace(one.joint, tie_down=cyclic(one.joint.tie_down))
        return replace(one, joint=joint, connector=cyclic(one.connector))

    return Walls(
        tuple(replace(one, panels=tuple(map(panel, one.panels))) for one in walls.stacks),
        tuple(replace(one, connector=cyclic(one.connector)) for one in walls.couplers),
        tuple(replace(one, law=cyclic(one.law)) for one in walls.shear_walls),
    )


def bilinear(kn_per_mm, yield_mm, hardening=0.08):
    far_mm = 1e3 * yield_mm
    force = kn_per_mm * yield_mm
    return SpringLaw((yield_mm, far_mm), (force, force + hardening * kn_per_mm * (far_mm - yield_mm)), 90.0)


def twisting_house(law_of):
    """Three storeys of 16, 14 and 10 unequal walls, two of them oblique, with the masses off centre."""
    draw, walls = random.Random(5), []
    for floor, count in enumerate((8, 7, 5), 1):
        for number in range(count):
            share = number / (count - 1)
            for x, y, angle in ((5460.0, 7280 * share, 0.0), (10920 * share**1.3, 3640.0, 90.0)):
                askew = 30.0 * (floor == 1 and number == 3)
                walls.append(ShearWall(x, y, angle + askew, floor, HEIGHT_MM, law_of(draw.uniform(0.7, 1.3))))
    floors = [
        Floor(HEIGHT_MM, x, y, force, weight, 3800.0)
        for x, y, force, weight in zip(
            (5900, 5700, 5200), (3900, 4100, 3500), (1, 2, 2.2), WEIGHTS_KN, strict=True
        )
    ]
    return Walls((), shear_walls=tuple(walls)), floors


def rocking_house(*, lintels=False, bays=()):
    """Two storeys on four CLT walls of unequal length. With lintels, the first is two piers."""
    places = [(0, -3000, 0, 1800), (500, 3000, 0, 1500), (-3500, 0, 90, 2000), (3500, 300, 80, 1500)]
    if lintels:
        places = [(-1500, -3000, 0, 1000), (1500, -3000, 0, 1000), *places[1:]]
    stacks = [
        Stack(x, y, angle, tuple(pier(floor, 2, length, weight=20.0, limits=True) for floor in (1, 2)))
        for x, y, angle, length in places
    ]
    couplers = [coupler((0, 1), floor) for floor in (1, 2)] * lintels
    floors = [
        Floor(3000.0, 300.0, -200.0, 1.0, 110.0, 3000.0),
        Floor(3000.0, 200.0, 250.0, 1.5, 80.0, 3000.0),
    ]
    return Walls(tuple(stacks), tuple(couplers), tuple(bays)), floors


def weights_of(floors):
    return [floor.leaning_kn for floor in floors]


def noise(seed, seconds, peak_mm_per_s2, step_s=0.01):
    """Two components of simulated shaking, between 0.7 and 8 Hz."""
    count = round(seconds / step_s) + 1
    white = np.random.default_rng(seed).normal(size=(2, count))
    band = signal.sosfilt(signal.butter(2, (0.7, 8.0), "bandpass", fs=1 / step_s, output="sos"), white)
    band *= np.sin(np.linspace(0, np.pi, count)) ** 0.7 * (np.arange(count) < count - 1)
    return Ground(step_s, band * peak_mm_per_s2 / np.abs(band).max())
