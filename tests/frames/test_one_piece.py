"""Lintels that are one piece with their piers, in the frames' solver."""

import math
from dataclasses import replace

import numpy as np
import pytest

from tairyoku.mechanics.pushover.model import Failure, Stack
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding, push_line
from tairyoku.mechanics.wall_frames.model import FloorTie, OnePiece, Walls
from tests.frames.plane import PlaneFrame, portal_plate
from tests.frames.support import coupler, pier, random_building, two_piers
from tests.pushover.opensees import needs_opensees


def in_one_piece(walls, piece):
    cut = {"one_piece": piece, "tie": FloorTie(counted=False)}
    return replace(walls, couplers=tuple(replace(one, **cut) for one in walls.couplers))


def door_and_window():
    """Two storeys of three unequal piers."""
    lengths, places = (1000.0, 1400.0, 1200.0), (0.0, 2400.0, 5700.0)
    stacks = [
        Stack(x, 0.0, 0.0, tuple(pier(floor, 2, length, shear_kn=1e4) for floor in (1, 2)))
        for x, length in zip(places, lengths, strict=True)
    ]
    door, window = {"edges": (500.0, 700.0)}, {"edges": (700.0, 600.0)}
    couplers = [coupler((0, 1), floor, 750.0, **door) for floor in (1, 2)]
    couplers += [coupler((1, 2), floor, **window) for floor in (1, 2)]
    return Walls(tuple(stacks), (*couplers, coupler((1, 2), 1, 900.0, spandrel=True, **window)))


@needs_opensees
@pytest.mark.parametrize(
    ("piece", "tied"),
    [
        (OnePiece(), [(1, -1)] * 3),
        (OnePiece(cracking_knmm=40e3), [(1, -1)] * 3),
        (OnePiece(tied_beside=False), [(-1,), (), (1,)]),
    ],
)
def test_large_panel_follows_opensees(piece, tied):
    walls = in_one_piece(door_and_window(), piece)
    (curve,) = push_line(walls, [3.0, 2.0], 1 / 100, [1])
    top_mm, model = curve.drifts_mm.sum(1), PlaneFrame(walls, tied)
    factors, reached_mm = model.push([1.0, 2.0], 0.95 * top_mm[-1])
    assert np.interp(reached_mm[3:], top_mm, curve.factors) == pytest.approx(factors[3:], rel=0.01)
    members = curve.members()
    moments_knm = [
        [np.interp(reached_mm[-1], top_mm, end) for end in members.coupler(number).moments_knm]
        for number in range(len(walls.couplers))
    ]
    assert moments_knm == pytest.approx(model.lintel_moments_knm(), rel=0.02, abs=0.5)


@pytest.mark.parametrize("sense", [1, -1])
def test_panel_tied_at_its_ends_rocks_as_one_body(sense):
    """One tie-down of 86 kN and both weights turn about a toe that crushes."""
    walls = in_one_piece(two_piers(), OnePiece(tied_beside=False))
    turned = replace(walls, stacks=(walls.stacks[0], replace(walls.stacks[1], angle_deg=180.0)))
    (curve,) = push_line(turned, [1.0], 1 / 30, [sense])
    toe_m = (86 + 60) / (8.262 * 0.15) / 2e3
    assert curve.factors[-1] == pytest.approx((86 * (3.9 - toe_m) + 60 * (2.0 - toe_m)) / 3, rel=0.002)


@needs_opensees
def test_portal_drifts_as_a_plate_does_and_overstates_its_corners():
    """A plate's corners also shear, which relieves the lintel; the frame's rigid arms do not."""
    walls = in_one_piece(two_piers(weight=0.0), OnePiece())
    stiff = replace(walls.stacks[0].panels[0].connector, corners_mm=(1e-2,), forces_kn=(1e5,))
    fixed = [
        replace(one, panels=(replace(one.panels[0], joint=None, connector=stiff),)) for one in walls.stacks
    ]
    (curve,) = push_line(replace(walls, stacks=tuple(fixed)), [100.0], 1 / 200, [1])
    forces, factor = curve.members().coupler(0), curve.factors[-1]
    drift_mm, moment_knm, corner_kn = portal_plate(100.0)
    assert curve.drifts_mm[-1, 0] / factor == pytest.approx(drift_mm, rel=0.05)
    assert moment_knm < abs(forces.moments_knm[0, -1]) / factor < 1.25 * moment_knm
    assert corner_kn < forces.corner_shears_kn[0, -1] / factor < 1.4 * corner_kn


@pytest.mark.parametrize("seed", range(4))
def test_random_large_panels_reach_a_limit(seed):
    walls, floors = random_building(seed)
    piece = OnePiece(math.inf, tied_beside=False) if seed % 2 else OnePiece(30e3)
    curves = FramedBuilding(in_one_piece(walls, piece), floors, 1 / 30).push([10, 200])
    assert not any(isinstance(curve, Failure) for curve in curves)
