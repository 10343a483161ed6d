import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

from tairyoku.mechanics.dynamics import implicit, runs
from tairyoku.mechanics.dynamics.building import CannotStandError, ShakenBuilding
from tairyoku.mechanics.dynamics.loops import Pinching
from tairyoku.mechanics.dynamics.masses import GRAVITY_MM_PER_S2
from tairyoku.mechanics.dynamics.runs import Ground, Run
from tairyoku.mechanics.loop_shape import Shape
from tairyoku.mechanics.pushover.floors import units
from tairyoku.mechanics.pushover.model import Floor, SpringLaw
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tairyoku.mechanics.wall_frames.model import ShearWall, Walls
from tests.pushover.opensees import needs_opensees
from tests.response.opensees import ShakenFrames, ShakenSprings, peak_drifts, steel01
from tests.response.support import (
    SHEATHED,
    Bilinear,
    Slipping,
    bilinear,
    noise,
    rocking_house,
    twisting_house,
    weights_of,
    with_loops,
)

BAYS = [ShearWall(0.0, 1000.0, 20.0, floor, 3000.0, SHEATHED) for floor in (1, 2)]


@pytest.fixture
def short_rest(monkeypatch):
    monkeypatch.setattr(runs, "REST_S", 0)


def shaken(walls, floors, loops, damping=0.02, step_s=math.inf):
    return ShakenBuilding(walls, floors, weights_of(floors), loops, damping, step_s)


def response(building, *grounds, **options):
    return building.shake([Run(grounds, **options)])[0][-1]


def box(law, weight_kn=100.0):
    """One storey on four like walls, 3 m high and 2 m from its centre."""
    places = ((0, 2000, 0), (0, -2000, 0), (2000, 0, 90), (-2000, 0, 90))
    walls = Walls((), shear_walls=tuple(ShearWall(*place, 1, 3000.0, law) for place in places))
    return walls, [Floor(3000.0, 0.0, 0.0, 1.0, weight_kn, 1600.0)]


def test_a_box_is_the_textbook_oscillator_less_its_p_delta():
    building, ground = shaken(*box(bilinear(1.5, 1e3)), Bilinear, 0.05), noise(1, 4, 3000)
    mass, leaning = 100 / GRAVITY_MM_PER_S2, 100 / 3000
    sway, twist = (2 * 1.5 - leaning) / mass, (4 * 1.5 * (2000 / 1600) ** 2 - leaning) / mass
    assert building.modes.periods_s == pytest.approx(2 * np.pi / np.sqrt([sway, sway, twist]))
    assert building.modes.mass_shares.sum(0) == pytest.approx(1)
    assert building.modes.mass_shares[2] == pytest.approx([0, 0, 1])
    oscillator, times_s = ([-1], [1, 2 * 0.05 * math.sqrt(sway), sway]), np.arange(0, 5, 0.0025)
    exact_mm = [
        np.abs(signal.lsim(oscillator, np.interp(times_s, np.arange(len(one)) * 0.01, one), times_s)[1]).max()
        for one in ground.accelerations_mm_per_s2
    ]
    found = response(building, ground)
    assert 3000 * found.centre_drifts[:, 0] == pytest.approx(exact_mm, rel=3e-3)
    assert found.residual_drifts.max() < 1e-6
    assert found.energy.damping == pytest.approx(found.energy.input, rel=3e-3)


@needs_opensees
@pytest.mark.parametrize("yield_mm", [1e3, 8.0], ids=["elastic", "bilinear"])
def test_a_twisting_house_agrees_with_opensees_at_every_wall(yield_mm, short_rest):
    (walls, floors), ground = twisting_house(lambda size: bilinear(2 * size, yield_mm)), noise(1, 2, 7000)
    building, model = (
        shaken(walls, floors, Bilinear),
        ShakenSprings(walls, floors, weights_of(floors), steel01),
    )
    assert building.modes.periods_s[:3] == pytest.approx(model.periods_s(3), rel=1e-4)
    expected = peak_drifts(walls, floors, model.shake(ground, 1.0, building.damping_per_s, 0.002, 2))
    found = response(building, ground)
    assert found.peak_drifts == pytest.approx(expected, rel=0.01)
    assert found.peak_drifts.max() > 1.1 * found.centre_drifts.max()
    assert found.peak_drifts.max() * 2800 > 3 * 8.0


@needs_opensees
@pytest.mark.parametrize("lintels", [False, True], ids=["lone walls", "lintels and sheathed walls"])
def test_rocking_walls_agree_with_opensees_at_every_wall(lintels, short_rest):
    (walls, floors), ground = rocking_house(lintels=lintels, bays=BAYS * lintels), noise(2, 1, 15000)
    # The default shape of the product's law is the slip spring that OpenSees has.
    building = shaken(with_loops(walls, Shape()), floors, Pinching)
    model = ShakenFrames(walls, floors, weights_of(floors))
    expected = peak_drifts(walls, floors, model.shake(ground, 1.0, building.damping_per_s, 0.0025, 1))
    found = response(building, ground)
    assert found.peak_drifts == pytest.approx(expected, rel=0.03)
    tie_downs = [
        use
        for event, use in zip(building.method.limits, found.usage, strict=True)
        if event.kind == "tie_down_limit"
    ]
    assert max(tie_downs) * 40 > 3 * 86 / 30


@pytest.mark.parametrize(
    ("house", "ground"),
    [(twisting_house(lambda _: SHEATHED), noise(3, 4, 7000)), (rocking_house(), noise(3, 1, 15000))],
    ids=["frame walls", "CLT"],
)
def test_half_the_step_moves_no_peak_by_one_percent(house, ground, short_rest):
    walls, floors = with_loops(house[0]), house[1]
    building = shaken(walls, floors, Pinching)
    finer = shaken(walls, floors, Pinching, step_s=0.5 / building.steps_per_s)
    assert finer.steps_per_s == 2 * building.steps_per_s
    found = response(building, ground)
    assert found.peak_drifts.max() > 1 / 120
    assert found.peak_drifts == pytest.approx(response(finer, ground).peak_drifts, rel=0.01)


@pytest.mark.parametrize(
    ("house", "step_s", "seconds"),
    [(twisting_house(lambda _: SHEATHED), 0.005, 15), (rocking_house(lintels=True, bays=BAYS), 0.2, 30)],
    ids=["frame walls", "mixed with lintels"],
)
@pytest.mark.filterwarnings("ignore:divide by zero")
def test_a_slow_push_follows_the_pushover(house, step_s, seconds):
    walls, floors = house
    (curve,) = FramedBuilding(walls, floors, 1 / 30).push([30.0])
    building = shaken(with_loops(walls), floors, Pinching)
    plan, unit = building.masses.plan, units([30.0])
    pattern = plan.forces(floors) @ unit
    # The load slows as the curve flattens, so that the building never runs ahead of it.
    roof_mm = curve.drifts_mm.sum(1)
    aims_mm = 0.9 * roof_mm[curve.factors.argmax()] * np.linspace(0, 1, round(seconds / step_s)) ** 2
    factors = np.interp(aims_mm, roof_mm, curve.factors)
    span = building.method.start(1, step_s, 1.0).advance(factors[:, None, None] * pattern)
    moves = span.moves[:, :, 0]
    reached_mm = (
        (moves - moves[0])
        @ (plan.angles.transpose(2, 1, 0) @ unit)[:, :, 0]
        @ [one.height_mm for one in floors]
    )
    shears_kn = (span.resisting[:, :, 0] - moves @ plan.leaning) @ np.kron(
        np.ones(len(floors)), [*unit[:, 0], 0]
    )
    assert reached_mm[-1] > 0.7 * roof_mm[curve.factors.argmax()]
    expected_kn = plan.total_kn * np.interp(reached_mm, roof_mm, curve.factors)
    assert shears_kn == pytest.approx(expected_kn, abs=0.01 * expected_kn.max())


def test_a_sequence_meets_the_damage_and_a_run_ignores_its_neighbours():
    walls, floors = box(SHEATHED, 90.0)
    building, strong, weak = shaken(with_loops(walls), floors, Pinching), noise(4, 3, 9000), noise(5, 1, 1000)
    batch = building.shake([Run([weak]), Run([strong, weak]), Run([strong], scale=8), Run([strong])])
    (alone,), (first, second), fallen, (same,) = batch
    assert fallen == ["collapsed"]
    assert first.peak_drifts == pytest.approx(same.peak_drifts, rel=1e-9)
    assert 2 * alone.peak_drifts.max() < second.peak_drifts.max() < first.peak_drifts.max()
    assert second.usage == pytest.approx(first.usage)
    assert second.energy.input > first.energy.input


def test_the_residual_drift_is_that_which_a_pulse_leaves_in_a_plastic_wall():
    walls, floors = box(bilinear(2.0, 5.0, hardening=1e-9))
    building = ShakenBuilding(walls, [replace(floors[0], leaning_kn=0.0)], [100.0], Bilinear, 0.0, 0.001)
    found = response(building, Ground(0.01, np.array([[0.0, 40_000, 0], [0, 0, 0]])))
    # Its kinetic energy goes into 20 kN over half the elastic 5 mm and all of the slip.
    slip_mm = 100 / GRAVITY_MM_PER_S2 * 400**2 / 2 / 20 - 2.5
    assert 3000 * found.residual_drifts[0] == pytest.approx(slip_mm, rel=0.01)
    assert 3000 * (found.peak_drifts[0] - found.residual_drifts[0]) == pytest.approx(5.0, rel=0.01)


def test_a_run_that_loses_its_balance_gives_no_number_nor_do_its_later_motions():
    ground = noise(6, 2, 2000)

    class Lagging(Bilinear):
        """Its force is that of the step before, so that it gives out energy."""

        last = 0.0

        def move(self, stretch):
            self.last, late = stretch, self.last + 0 * stretch
            return super().move(0.7 * stretch + 0.3 * late)

    assert shaken(*box(bilinear(1.5, 1e3)), Lagging).shake([Run([ground, ground])]) == [["unbalanced"] * 2]
    coarse = shaken(*box(bilinear(150, 1e3)), Bilinear)
    assert response(coarse, ground).energy.error < 0.005
    coarse.steps_per_s = 100
    assert response(coarse, ground) == "unbalanced"


def test_a_step_without_equilibrium_is_halved_and_then_given_up(monkeypatch, short_rest):
    building, ground = shaken(*rocking_house(), Slipping), noise(2, 1, 1000)
    solve, calls = implicit.equilibrate, []

    def failing(assembly, loading, trial, memory, pushed):
        state, residuals = solve(assembly, loading, trial, memory, pushed=pushed)
        calls.append(1)
        # Every run fails once, and the second fails for good.
        is_second = np.abs(trial.displacements).max(0) > 2.0
        return state, np.where((len(calls) == 40) | is_second, np.inf, residuals)

    expected = response(building, ground, scale=0.3)
    monkeypatch.setattr(implicit, "equilibrate", failing)
    (found,), lost = building.shake([Run([ground], 0.3), Run([ground], 5.0)])
    assert lost == ["diverged"]
    assert found.peak_drifts == pytest.approx(expected.peak_drifts, rel=1e-3)


def test_damping_is_set_at_the_secant_period():
    walls, floors = box(bilinear(3.0, 5.0, hardening=0.1))
    stiff = (replace(one, law=bilinear(9.0, 5.0)) for one in walls.shear_walls[2:])
    building = shaken(replace(walls, shear_walls=(*walls.shear_walls[:2], *stiff)), floors, Bilinear)
    secant = (3.0 * 5 + 0.3 * 10) / 15
    circular = math.sqrt((2 * secant - 100 / 3000) * GRAVITY_MM_PER_S2 / 100)
    assert building.damping_per_s == pytest.approx(2 * 0.02 * circular)
    rocking = shaken(*rocking_house(), Slipping)
    assert rocking.secant_period_s > 1.2 * rocking.modes.periods_s[0]


def test_a_record_finer_than_the_step_leaves_no_false_low_frequency():
    hum = 1e4 * np.cos(2 * np.pi * 202 * np.arange(3001) * 0.001)
    assert np.abs(Ground(0.001, np.array([hum, hum])).during(1, 200)).max() < 200


def test_a_building_that_p_delta_overturns_is_refused():
    with pytest.raises(CannotStandError):
        shaken(*box(bilinear(0.01, 10)), Bilinear)


def test_a_yielding_spring_without_loops_is_refused():
    with pytest.raises(ValueError, match="loops"):
        shaken(*box(SpringLaw((5.0,), (10.0,))), Pinching)
