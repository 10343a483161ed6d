"""Braced and sheathed walls that stand on CLT walls."""

from functools import cache
from unittest import mock

import numpy as np
import pytest
from pytest import approx

import tairyoku
from tairyoku.building.foundation import stage as foundation
from tairyoku.building.lateral import frames
from tairyoku.building.pushover import sweep
from tairyoku.mechanics.pushover.model import Floor, Stack, StackElement
from tairyoku.mechanics.pushover.system import gravity_moments
from tairyoku.mechanics.wall_frames.analyses import FramedBuilding
from tairyoku.mechanics.wall_frames.model import Press, ShearWall, Walls, elastic
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import clt
from tairyoku.project.building import Building
from tests.pushover.opensees import needs_opensees, ops
from tests.transfers import houses
from tests.transfers.opensees import MixedModel


@cache
def analysed():
    """The tables, the walls and floors of the first stage and of the pushover, and what the foundation is solved for."""
    with (
        mock.patch.object(foundation, "solved_cases", wraps=foundation.solved_cases) as solved,
        mock.patch.object(frames, "FramedBuilding", wraps=FramedBuilding) as first,
        mock.patch.object(sweep, "FramedBuilding", wraps=FramedBuilding) as pushed,
    ):
        tables = tairyoku.calculate(houses.mixed()).tables
    return tables, first.call_args_list[0].args[:2], pushed.call_args_list[0].args[:2], solved.call_args.args


def reference(walls, floors, strips):
    return MixedModel(walls, floors, strips, houses.BAYS, ((1500, 3640), (3960, 3640)))


@needs_opensees
@pytest.mark.parametrize("direction_deg", [0, 180, 90, 225])
def test_pushover_follows_opensees(direction_deg):
    tables, _, (walls, floors), _ = analysed()
    rows = tables["storey_curves"].query(f"direction_deg == {direction_deg}")
    roof_mm = sum(rows[rows.level == level].drift_mm.to_numpy() for level in (1, 2))
    targets_mm = roof_mm[-1] * np.linspace(0, 1, 25)[1:] ** 2
    factors, reached_mm = reference(walls, floors, 24).push_floors(direction_deg, targets_mm)
    ours = np.interp(reached_mm, roof_mm, rows[rows.level == 1].shear_kn)
    assert ours == approx(factors * sum(one.force_kn for one in floors), rel=0.01)


@needs_opensees
@pytest.mark.parametrize("direction_deg", [0, 180, 90])
def test_first_stage_is_that_of_opensees(direction_deg):
    tables, (walls, floors), *_ = analysed()
    model = reference(walls, floors, 40)
    factors, _ = model.push_floors(direction_deg, [1.0, 2.0, 4.0])
    rows = tables["wall_forces"].query(f"load == 'seismic' and direction_deg == {direction_deg}")
    clt, bays = rows[rows.level == 1], rows[rows.level == 2]
    sections = {
        tuple(ops.eleNodes(tag)): tag for tag in ops.getEleTags() if ops.eleType(tag) == "ZeroLengthSection"
    }
    feet = np.array([ops.eleResponse(sections[one[:2]], "section", "force")[:2] for one in model.joints])
    shears = np.abs([ops.eleResponse(tag, "basicForce")[0] for tag in model.springs])
    assert clt.axial_kn.to_numpy() == approx(-feet[:, 0] / factors[-1], rel=0.01, abs=0.02)
    assert clt.moment_knm.abs().to_numpy() == approx(
        np.abs(feet[:, 1]) / 1e3 / factors[-1], rel=0.01, abs=0.02
    )
    assert bays.shear_kn.abs().to_numpy() == approx(shears / factors[-1], rel=0.01, abs=0.02)


@pytest.mark.parametrize("angle_deg", [0.0, 180.0])
def test_bay_on_a_cantilever_drifts_as_the_closed_form(angle_deg):
    """The head turns by Q₁h²/2EI + Q₂h·h/EI, and the bay with it."""
    h, ei, ga, k, lower_kn, upper_kn = 3000.0, 1e11, 1e5, 2.0, 30.0, 20.0
    panel = StackElement(1, h, ei, ga, connector=elastic(50.0), axial_rigidity_kn=1e6)
    places = [(0.0, 0.0, 0.0), (0.0, 4000.0, 0.0), (-2000.0, 2000.0, 90.0), (2000.0, 2000.0, 90.0)]
    sense = 1 if angle_deg == 0 else -1
    bays = [
        ShearWall(
            x,
            y,
            angle + angle_deg,
            2,
            h,
            elastic(k),
            (Press(n, 0, -500, -sense * 3), Press(n, 0, 500, sense * 3)),
        )
        for n, (x, y, angle) in enumerate(places)
    ]
    walls = Walls(tuple(Stack(*place, (panel,)) for place in places), (), tuple(bays))
    floors = [Floor(h, 0.0, 2000.0, 2 * force) for force in (lower_kn - upper_kn, upper_kn)]
    members = FramedBuilding(walls, floors, 1.0).load([(floors, 0.0)])
    turn = lower_kn * h**2 / (2 * ei) + upper_kn * h**2 / ei
    sway_mm = lower_kn * (h**3 / (3 * ei) + h / ga + 1 / 50) + upper_kn * h**3 / (2 * ei)
    assert members.pier(0, 0).moments_knm[:, 0] == approx([3 * (lower_kn + upper_kn), 3 * upper_kn])
    assert members.drift_mm(0, 0) == approx([sway_mm])
    assert members.shear_wall(0)[1] == approx([sense * (upper_kn / k + turn * h)])


def test_overturning_reaches_the_soil_once():
    """The balance sets the soil's moment against the storey shears times their heights."""
    checks = analysed()[0]["checks"].query("name in ('overturning_balance', 'shear_balance')")
    assert checks.status.tolist() == ["OK"] * 4
    assert checks.ratio.max() < 1e-3
    assert "frame_on_clt" not in set(analysed()[0]["obligations"].requirement)


def test_foundation_takes_the_walls_at_their_strength_once():
    """Along X, each CLT wall is at its own moment. Only the forces between walls add to those."""
    tables, *_, (model, _, actions, _) = analysed()
    (action,) = (one for one in actions if (one.kind, one.direction_deg) == ("mechanism", 0))
    walls = tables["mechanism"].set_index("wall").loc[["X1", "X2", "X3", "X4"]]
    own_knm = (walls.moment_knm + 1.4 * walls.shear_kn).sum()
    shears_kn = tables["frame_walls"].set_index("wall").mechanism_kn
    a, c, f = (shears_kn[name] * 2.8 / length_m for name, length_m in zip("ACF", (3, 1.5, 1.2), strict=True))
    # The beam under C spans 2460 mm from X3 to X4, whose centres are 3.96 m apart, as those of X1 and X2 are.
    between_knm = (a + c * 960 / 2460) * 3.96 + f * 1.2
    places_m = model.grillage.nodes[model.grillage.load_nodes] / 1e3
    assert action.load.sum() == approx(0, abs=1e-3)
    assert action.load @ places_m[:, 0] / 1e3 == approx(own_knm + between_knm, rel=1e-3)


def test_column_takes_only_the_wall_that_stands_on_it():
    checks = analysed()[0]["checks"].query("name == 'column_mechanism'").set_index("element")
    over = next(one["name"] for one in houses.mixed()["columns"][1:] if one["x_mm"] == 1200 < one["y_mm"])
    assert 0 < checks.demand["C0"] <= checks.demand[over]


@cache
def stacked():
    """Each CLT wall has weak tie-downs, and is under a sheathed wall of its own length."""
    ends = [((x, y), (x + 1500, y)) for y in (0, 3640) for x in (0, 3960)]
    config = houses.mixed([*ends, *(((x, 920), (x, 2720)) for x in (0, 5460))])
    config["connections"]["tie_down"].update(allowable_kn=22, ultimate_kn=25)
    config["mechanism"]["axial_load"] = config["wall_types"]["B"]["joint_axial_load"] = False
    del config["columns"][0], config["foundation"], config["soil"]
    return tairyoku.calculate(config).tables


def test_tie_down_fails_by_the_moment_from_above():
    tables = stacked()
    lower, upper = (tables["design_forces"].set_index("wall").seismic_shear_kn[name] for name in ("Y1", "E"))
    joint = tables["checks"].query("group == 'panel_joints' and name == 'joint_moment' and element == 'Y1'")
    assert tables["design_forces"].set_index("wall").seismic_moment_knm["Y1"] == approx(2.8 * (lower + upper))
    assert joint.status.item() == "NG"
    assert 2.8 * tables["design_forces"].set_index("wall").shear_kn["Y1"] < joint.capacity.item()


def test_qu_is_that_of_walls_loaded_to_the_roof():
    """Both walls along Y rock about their toes, so Qu times the height of the resultant is their two moments."""
    tables = stacked()
    first, second = tables["storeys"].qud_kn
    fc = tables["panels"].query("panel == 'wall' and axis == 'strong'").fc_n_per_mm2.item()
    # The toe is so short that both tie-downs of a wall yield.
    toe_mm = 2 * 25e3 / (0.85 * fc * 150)
    mu_knm = 2 * 25 * (1800 - toe_mm) / 1e3
    qu_kn = tables["ultimate"].query("level == 1 and direction_deg == 90").qu_kn.item()
    assert qu_kn == approx(mu_knm / (2.8 * (1 + second / first)), rel=0.01)


def test_panel_is_checked_for_the_full_strength_of_the_wall_on_it():
    """The tie-downs yield long before the sheathing, which has 18 kN/m."""
    steps = stacked()["steps"].set_index("id").value
    assert steps.filter(regex="mechanism/Y1/.*/frame_moment").item() == approx(18 * 1.8 * 2.8)


def without_a_beam(config):
    config["members"]["beams"].remove(houses.row(config, "beams", "G2"))


def off_centre(config):
    houses.row(config, "walls", "D", 2)["x_mm"] = 20


def zoned(config):
    config["lateral"] = {"distribution": "plan_areas"}


def on_a_raised_wall(config):
    config["levels"].insert(0, config["levels"][0])
    for one in (
        *config["walls"],
        *config["columns"],
        *config["members"]["beams"],
        *config["members"]["decks"],
    ):
        one["level"] += 1
    config["walls"] += [
        one | {"level": 1, "name": one["name"].replace("Y1", "Z")}
        for one in config["walls"]
        if one["level"] == 2
    ]
    config["columns"].append(config["columns"][0] | {"level": 1})


@pytest.mark.parametrize(
    ("change", "walls", "reason"),
    [
        (without_a_beam, "C", "no wall, column or beam"),
        (off_centre, "D", "20 mm off"),
        (zoned, "ABCDEF", "lateral.distribution"),
        (on_a_raised_wall, "DF", "starts above level 1"),
    ],
)
def test_what_is_left_out_is_owed(change, walls, reason):
    config = houses.mixed()
    change(config)
    owed = [
        one
        for one in clt.owed(BuildingModel(Building.model_validate(config)))
        if one.requirement is clt.FRAME_ON_CLT
    ]
    assert "".join(one.element.name for one in owed) == walls
    assert all(reason in one.why.en for one in owed)


def test_lifted_column_on_clt_owes_its_anchorage():
    """C0 is on the foundation, and the column over it pulls on no CLT wall."""
    tables = analysed()[0]
    owed = tables["obligations"].query("requirement == 'column_on_clt'").set_index("element")
    names = tables["column_ends"].query("level == 2").set_index(["x_mm", "y_mm"]).element
    assert owed.status[names[1200, 0]] == owed.status[names[0, 920]] == "not checked"
    assert "clt_anchor" in owed.reason[names[1200, 0]]
    assert not {"C0", names[1200, 1500], names[3000, 3640]} & set(owed.index)
    assert "not checked" not in set(tables["obligations"].query("requirement == 'column_ends'").status)


@cache
def weighted(weight_kn=None):
    """As `stacked`, with joints anchored in the CLT, and a tank on the column at the south end of both walls along Y."""
    ends = [((x, y), (x + 1500, y)) for y in (0, 3640) for x in (0, 3960)]
    config = houses.mixed([*ends, *(((x, 920), (x, 2720)) for x in (0, 5460))])
    config["connections"]["tie_down"].update(allowable_kn=22, ultimate_kn=25)
    for name, allowable_kn, ultimate_kn in (
        ("shoe", 60, 90),
        ("big_shoe", 70, 99),
        ("rod", 50, 75),
        ("lag", 40, None),
    ):
        config["connections"][name] = {
            "kind": "declared",
            "allowable_kn": allowable_kn,
            "ultimate_kn": ultimate_kn,
        }
    joints = [
        {"connection": "shoe", "clt_anchor": "screw_in"},
        {"connection": "big_shoe", "clt_anchor": "rod"},
    ]
    config["connections"]["screw_in"] = {"kind": "declared", "allowable_kn": 5}
    config["column_ends"] = {"joints": [*joints, {"connection": "lag", "anchor": "rod"}]}
    del config["columns"][0], config["foundation"], config["soil"]
    config["columns"][0]["joint"], config["columns"][1]["joint"] = "shoe", "lag"
    if weight_kn:
        config["levels"][1]["point_loads"] = [
            {"name": f"tank {x}", "x_mm": x, "y_mm": 920, "weight_kn": weight_kn} for x in (0, 5460)
        ]
    return tairyoku.calculate(config).tables


def test_anchorage_in_clt_is_checked_against_the_tension():
    tables = weighted()
    status = tables["obligations"].query("requirement == 'column_on_clt'").set_index("element").status
    assert (status.pop("C1"), status.pop("C2"), set(status)) == ("NG", "not checked", {"OK"})
    name = tables["column_ends"].query("x_mm == 0 and y_mm == 920").element.item()
    load = tables["axial_loads"].set_index("element").loc[name]
    held_kn = load.dead_kn - load.walls_kn + load.live_seismic_kn
    checks = tables["checks"].query(f"element == '{name}'").set_index("name")
    # Equation 5.3.5 for a wall of 9.8 kN/m, or 18 at the mechanism, that is 2.8 m high and ends at no corner.
    for check, kn_per_m, strength_kn in (("clt_anchor", 9.8, 50), ("clt_anchor_mechanism", 18, 75)):
        assert checks.demand[check] == approx(kn_per_m * 2.8 * 0.5 - held_kn)
        assert checks.capacity[check] == strength_kn


def test_weight_on_a_walls_end_holds_it_down_in_one_sense():
    """Each tank is 0.9 m from its wall's centre, so the two senses of rocking differ by twice that moment."""
    tables = weighted(10)
    first, second = tables["storeys"].qud_kn
    qu_kn = tables["ultimate"].query("level == 1").set_index("direction_deg").qu_kn
    assert (qu_kn[90] - qu_kn[270]) * 2.8 * (1 + second / first) == approx(2 * 2 * 10 * 0.9, rel=0.03)
    joint = tables["checks"].query("group == 'panel_joints' and name == 'joint_moment' and element == 'Y1'")
    lateral_knm = tables["design_forces"].set_index("wall").moment_knm["Y1"]
    assert joint.demand.item() - lateral_knm == approx(10 * 0.9, rel=0.02)


def test_lone_wall_takes_the_weight_on_its_head_off_centre():
    panels = [StackElement(n, 3000.0, 1e11, 1e5, head_knmm=knmm) for n, knmm in ((1, 9000.0), (2, -2000.0))]
    assert gravity_moments(panels) == [7000, -2000]


def test_wall_under_a_column_buckles_as_a_strip():
    """The strip is 50 mm wider than the column, and 150 mm thick."""
    tables = weighted(10)
    name = tables["column_ends"].query("x_mm == 0 and y_mm == 920").element.item()
    check = tables["checks"].query(f"name == 'wall_under_column' and element == '{name}'").iloc[0]
    fc = tables["panels"].query("panel == 'wall' and axis == 'strong'").fc_n_per_mm2.item()
    length_mm = Building.model_validate(houses.mixed()).members.bearing.buckling_length_factor * 2800
    slenderness = length_mm * 12**0.5 / 150
    reduction = 3000 / slenderness**2 if slenderness > 100 else 1.3 - 0.01 * slenderness
    assert check.capacity == approx(2 / 3 * reduction * fc * 150 * 200 / 1e3)
    assert check.demand > 10 + 9.8 * 2.8 * 0.5
