"""The forces and the pushover of a building with a wall that starts above level 1."""

from dataclasses import replace
from functools import cache
from unittest import mock

import numpy as np
import pytest

import tairyoku
from tairyoku.building.lateral import frames
from tairyoku.building.pushover import sweep
from tairyoku.mechanics.pushover.model import Floor, Landing, Seat, Stack
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tairyoku.mechanics.wall_frames.model import Walls
from tests.frames.support import pier
from tests.pushover.opensees import needs_opensees, ops
from tests.transfers import houses
from tests.transfers.opensees import EI, GA, LEFT, RIGHT, SeatedModel


@cache
def analysed(name, angle):
    """The tables, and the walls and floors of the first stage and of the pushover."""
    config = getattr(houses, name)()
    houses.row(config, "walls", "U", 2)["angle_deg"] = angle
    # Unlike any other test's, so that no stage is taken from memory.
    config["seismic"]["zone_factor"] = 0.95
    with (
        mock.patch.object(frames, "FramedBuilding", wraps=FramedBuilding) as elastic,
        mock.patch.object(sweep, "FramedBuilding", wraps=FramedBuilding) as pushed,
    ):
        tables = tairyoku.calculate(config).tables
    return tables, elastic.call_args_list[0].args[:2], pushed.call_args_list[0].args[:2]


CASES = [("house", 0, 0), ("partly_on_a_wall", 0, 0), ("partly_on_a_wall", 180, 180), ("with_lintels", 0, 0)]


@needs_opensees
@pytest.mark.parametrize(("name", "angle", "direction_deg"), CASES)
def test_pushover_follows_opensees(name, angle, direction_deg):
    tables, _, (walls, floors) = analysed(name, angle)
    rows = tables["storey_curves"].query(f"direction_deg == {direction_deg}")
    roof_mm = sum(rows[rows.level == level].drift_mm.to_numpy() for level in (1, 2))
    model = SeatedModel(walls, floors, 24)
    factors, reached_mm = model.push_floors(direction_deg, roof_mm[-1] * np.linspace(0, 1, 25)[1:] ** 2)
    ours = np.interp(reached_mm, roof_mm, rows[rows.level == 1].shear_kn)
    theirs = factors * sum(one.force_kn for one in floors)
    assert ours == pytest.approx(theirs, rel=0.01)


@needs_opensees
@pytest.mark.parametrize(("name", "angle", "direction_deg"), CASES)
def test_first_stage_forces_are_those_of_opensees(name, angle, direction_deg):
    tables, (walls, floors), _ = analysed(name, angle)
    model = SeatedModel(walls, floors, 40)
    factors, _ = model.push_floors(direction_deg, [1.0, 2.0, 4.0])
    rows = tables["wall_forces"].query(f"load == 'seismic' and direction_deg == {direction_deg}")
    assert len(rows) == len(model.joints)
    sections = {
        tuple(ops.eleNodes(tag)): tag for tag in ops.getEleTags() if ops.eleType(tag) == "ZeroLengthSection"
    }
    # Without weights the response is in proportion to the load.
    theirs = (
        np.array([ops.eleResponse(sections[one[:2]], "section", "force")[:2] for one in model.joints])
        / factors[-1]
    )
    assert rows.axial_kn.to_numpy() == pytest.approx(-theirs[:, 0], rel=0.01, abs=0.02)
    assert rows.moment_knm.abs().to_numpy() == pytest.approx(np.abs(theirs[:, 1]) / 1e3, rel=0.01, abs=0.02)


def test_beam_turns_as_the_closed_form_for_a_couple_at_midspan():
    """Each half is a simple span with one load, since the middle stays where it is."""
    steps = analysed("house", 0)[0]["steps"].set_index("id")
    half, inner = (RIGHT - LEFT) / 2, 450
    outer = half - inner
    sag_mm = (outer * inner) ** 2 / (3 * EI * half) + outer * inner / (GA * half)
    assert steps.filter(like="seat_stiffness", axis=0).value.item() == pytest.approx(
        900 * inner / sag_mm / 1e3
    )


def test_a_stack_on_the_head_of_another_is_one_wall():
    lower, upper = pier(1, 2, 1500.0, limits=True), pier(2, 2, 1000.0, limits=True)
    others = [Stack(x, y, angle, (lower, upper)) for x, y, angle in ((0, 4000, 0), (0, 0, 90), (5000, 0, 90))]
    seat = Seat(1, 3000.0, 800.0, landings=(Landing(0, 0, 650.0, (1, 0)), Landing(0, 0, -150.0, (0, 1))))
    whole = [Stack(2000, 0, 0, (lower, replace(upper, offset_mm=250.0))), *others]
    apart = [Stack(2000, 0, 0, (lower,)), *others, Stack(2250, 0, 180, (upper,), seat)]
    floors = [Floor(3000.0, 2500.0, 1500.0, force) for force in (1.0, 2.0)]
    first, second = (
        FramedBuilding(Walls(tuple(one)), floors, 1 / 30).push([20, 200]) for one in (whole, apart)
    )
    for one, other in zip(first, second, strict=True):
        assert other.factors[-1] == pytest.approx(one.factors[-1], rel=1e-4)
        assert other.drifts_mm[-1] == pytest.approx(one.drifts_mm[-1], rel=1e-3)
