"""What carries a wall that starts above level 1, from the config to the verdict."""

import math
from functools import cache

import pytest

import tairyoku
from tairyoku.errors import InputError
from tairyoku.model.building import BuildingModel
from tairyoku.model.requirements import all_owed
from tairyoku.model.transfers import transfers
from tairyoku.project.building import Building
from tests.transfers import houses
from tests.transfers.houses import house, row


@cache
def result(name):
    return tairyoku.calculate(getattr(houses, name)())


def transfer_checks(found, **wanted):
    rows = found.tables["checks"].query("group == 'transfers'")
    for column, value in wanted.items():
        rows = rows[rows[column] == value]
    return rows


def owed(found, requirement):
    rows = found.tables["obligations"]
    return rows[rows.requirement == requirement].set_index("element")


@pytest.mark.parametrize("name", ["house", "partly_on_a_wall", "on_a_wall", "on_two_beams", "with_lintels"])
def test_a_sound_house_is_ok(name):
    assert result(name).status == "OK"
    assert owed(result(name), "wall_transfer").status.to_dict() == {"U": "OK"}


@pytest.mark.parametrize("name", ["house", "on_two_beams", "on_the_floor", "on_columns", "three_storeys"])
def test_every_load_reaches_the_soil(name):
    balance = result(name).tables["checks"].query("group == 'load_path'")
    assert set(balance.status) == {"OK"}
    assert set(balance.name) == {"vertical_balance", "shear_balance", "overturning_balance"}


def test_the_beam_takes_the_walls_weight_and_its_couple_at_the_mechanism():
    """The shear under the wall is the couple less the reaction, and the floor adds next to nothing at midspan."""
    tables = result("house").tables
    moment_knmm = 1e3 * tables["mechanism"].set_index("wall").moment_knm["U"]
    load = tables["axial_loads"].set_index("element").loc["U"]
    weight_kn = load.dead_kn + load.live_frame_kn
    couple_kn = tables["steps"].set_index("id").filter(like="mechanism/foot_couple", axis=0).value.item()
    assert couple_kn == pytest.approx(moment_knmm / 900)
    shear_kn = 1.5 * transfer_checks(result("house"), element="G1", name="shear").demand.max()
    assert 0 < shear_kn - couple_kn * (1 - 900 / 2460) < 3.5
    diagram = tables["member_diagrams"].query("member == 'G1'").iloc[0]
    along, shears = list(diagram.along_mm), list(diagram.shear_kn)
    jump = max(
        abs(b - a) for x, a, b in zip(along, shears, shears[1:], strict=False) if math.isclose(x, 2280)
    )
    assert jump == pytest.approx(weight_kn / 2, rel=1e-3)


def test_a_long_toe_raises_the_couple():
    config = house()
    config["wall_types"]["W"]["bearing_strength_n_per_mm2"] = 1.5
    tables = tairyoku.calculate(config).tables
    steps = (
        tables["steps"]
        .set_index("id")
        .filter(like="transfers/U/L2/mechanism", axis=0)
        .set_index("name")
        .value
    )
    moment_knmm = 1e3 * tables["mechanism"].set_index("wall").moment_knm["U"]
    weight_kn = 2 * (steps.toe_force - steps.foot_couple)
    resisted = (
        steps.toe_force * (600 - steps.toe_force / steps.toe_bearing / 2)
        + (steps.toe_force - weight_kn) * 450
    )
    assert (resisted, steps.foot_couple > moment_knmm / 900) == (pytest.approx(moment_knmm), True)


def test_each_check_of_the_beam_can_fail_at_the_mechanism_alone():
    config = houses.on_two_beams()
    config["members"]["sections"]["G450"].update(grade="E65-F225", species="sugi", depth_mm=180)
    config["members"]["bearing"].update(seat_mm=12, spread_mm=0, buckling_length_factor=2)
    config["connections"]["bolt"].update(allowable_kn=3, ultimate_kn=4)
    found = tairyoku.calculate(config)
    failing = transfer_checks(found, status="NG")
    at_mechanism = failing[failing.case.str.contains("Ku")]
    assert set(at_mechanism.name) == {
        "bending",
        "shear",
        "embedment",
        "wall_bearing",
        "end_connection",
        "uplift_connection",
    }
    assert owed(found, "wall_transfer").status["U"] == "NG"


def test_a_beam_that_is_enough_for_the_first_stage_fails_at_the_mechanism():
    config = house()
    config["members"]["sections"]["G450"].update(
        grade="E65-F225", species="sugi", depth_mm=240, size_factor=0.7
    )
    found = tairyoku.calculate(config)
    failing = found.tables["checks"].query("status == 'NG'")
    assert found.status == "NG"
    assert failing.case.str.contains("Ku").all()


def without_hold_down(config):
    del row(config, "beams", "G1")["hold_down"]


def without_ultimate(config):
    config["connections"]["bolt"] = {"kind": "declared", "allowable_kn": 10}


def continuous(config):
    row(config, "beams", "G1")["continuous"] = True


def off_centre(config):
    row(config, "walls", "U", 2)["y_mm"] = 40


def past_a_wall(config):
    """X1 ends at 1500, and the tie-down is 150 mm inside the end of `U`."""
    row(config, "walls", "U", 2)["x_mm"] = 1990


def zoned(config):
    config["lateral"] = {"distribution": "plan_areas"}


def pivoting(config):
    row(config, "walls", "U", 2)["x_mm"] = 1850


def pivoting_at_the_beams_end(config):
    pivoting(config)
    row(config, "beams", "G1")["start_x_mm"] = 1500


def narrow(config):
    config["members"]["sections"]["G450"]["width_mm"] = 120
    config["build_ups"]["upper"]["layers"] = [{"name": "all", "weight_n_per_m2": 700}]


def across_the_beam(config):
    row(config, "walls", "U", 2).update(y_mm=600, angle_deg=90)
    config["members"]["beams"] += [
        houses.beam(f"C{y}", 1, (0, y), (5460, y), section="G450", connection="bolt") for y in (150, 1050)
    ]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (without_hold_down, "`hold_down`"),
        (without_ultimate, "`ultimate_kn`"),
        (continuous, "Remove `continuous`"),
        (off_centre, "40 mm off the centre line of `G1`"),
        (past_a_wall, "40 mm past the end of `X1`"),
        (zoned, "`lateral.distribution: diaphragm`"),
        (pivoting, "may rest on the support"),
        (pivoting_at_the_beams_end, "may rest on the support"),
        (narrow, "narrower than the wall"),
        (across_the_beam, "1200 mm of its foot has no wall or beam"),
    ],
)
def test_what_is_not_calculated_reaches_the_verdict(change, words):
    change(config := house())
    found = tairyoku.calculate(config)
    assert found.status != "OK"
    assert owed(found, "wall_transfer").status["U"] in ("not checked", "NG")
    assert transfer_checks(found, status="not checked").reason.str.contains(words, regex=False).any()


def strip_widths(found):
    return found.tables["steps"].query("name == 'strip_width'").set_index("element").value.to_dict()


def test_a_bare_floor_carries_a_wall_on_a_narrow_strip():
    """Both are 150 thick. The couple's moment is that at a tie-down, 450 from midspan of 3640."""
    found = result("on_the_floor")
    assert strip_widths(found) == {"F: U": 450}
    bending = transfer_checks(found, element="F: U", name="bending").iloc[-1]
    panel = found.tables["panels"].set_index(["panel", "axis"]).loc["roof", "strong"]
    assert bending.capacity == pytest.approx(2 / 3 * panel.fb_out_of_plane_n_per_mm2 * 450 * 150**2 / 6e6)
    couple_knm = found.tables["steps"].query("name == 'foot_couple'").value.max() * 0.9 / 3.64 * 1.37
    gravity_knm = found.tables["checks"].query(
        "element == 'F: U' and group == 'members' and name == 'bending'"
    )
    assert 1.5 * bending.demand == pytest.approx(couple_knm + gravity_knm.demand.item(), rel=0.01)
    assert owed(found, "wall_transfer").status["U"] == "NG"


def test_a_thick_floor_passes_and_a_declared_width_needs_its_reason():
    config = houses.on_the_floor()
    config["panels"]["thick"] = {"grade": "Mx60-5-7"}
    config["members"]["sections"]["CLT210"] = {"kind": "clt", "panel": "thick"}
    row(config, "decks", "F").update(section="CLT210", hold_down="bolt", wall_strip_mm=600)
    row(config, "beams", "G2").update(section="G450", hold_down="bolt")
    found = tairyoku.calculate(config)
    assert strip_widths(found) == {"F: U": 600}
    assert owed(found, "wall_transfer").status["U"] == "OK"
    assert found.tables["obligations"].element.str.contains("wall_strip_mm").any()


def test_a_wall_on_the_floor_whose_toe_is_over_a_void_is_not_checked():
    """Its tie-down is 300 mm from its end at 3330, and the floor stops at 3130."""
    config = houses.on_the_floor(angle=0)
    config["connections"]["light"] = {
        **config["connections"]["upper_tie"],
        "allowable_kn": 8,
        "ultimate_kn": 10,
    }
    config["wall_types"]["L"] = {**config["wall_types"]["W"], "tie_down": "light", "tie_down_edge_mm": 300}
    row(config, "walls", "U", 2)["type"] = "L"
    config["panels"]["thick"] = {"grade": "Mx60-5-7"}
    config["members"]["sections"]["CLT210"] = {"kind": "clt", "panel": "thick"}
    row(config, "decks", "F").update(section="CLT210", hold_down="bolt")
    row(config, "beams", "G2").update(section="G450", hold_down="bolt")
    void = [[3130, 0], [3700, 0], [3700, 3640], [3130, 3640]]
    config["levels"][0]["zones"] = [{"name": "stairs", "kind": "void", "outline_mm": void}]
    found = owed(tairyoku.calculate(config), "wall_transfer").loc["U"]
    assert found.status == "not checked"
    assert "200 mm of its foot is off the floor" in found.reason


def test_strips_share_no_floor_and_walls_in_line_share_a_strip():
    config = houses.house(x=2730, y=1000, angle=90)
    config["walls"] += [houses.wall("V", 2, 2730, 2600, 90), houses.wall("T", 2, 3030, 1820, 90)]
    config["walls"].append(houses.wall("S", 2, 1100, 1820, 90))
    void = [[300, 1500], [1000, 1500], [1000, 2100], [300, 2100]]
    config["levels"][0]["zones"] = [{"name": "stairs", "kind": "void", "outline_mm": void}]
    strips = {
        one.pier.name: one.spans[0] for one in transfers(BuildingModel(Building.model_validate(config)))
    }
    assert strips["U"] == strips["V"]
    assert (strips["U"].apart_mm, strips["T"].apart_mm, strips["S"].edge_mm) == (300, 300, 100)


def test_a_beam_that_lies_on_a_wall_owes_no_stresses():
    config = house()
    config["members"]["beams"].append(houses.beam("B", 1, (0, 1000), (0, 2600)))
    asked = all_owed(BuildingModel(Building.model_validate(config)))
    assert {one.element.name for one in asked if one.requirement.name == "member_strength"} >= {"G3"}
    assert [one.requirement.name for one in asked if one.element.name == "B"] == ["deflection"]


def test_columns_need_the_joint_that_the_wall_asks_for():
    rows = owed(result("on_columns"), "transfer_columns")
    assert rows.status.to_dict() == {"C1": "not checked", "C2": "not checked"}
    assert "`joint: hold_down_30`" in rows.reason["C1"]
    config = houses.on_columns()
    for name in rows.index:
        row(config, "columns", name)["joint"] = "hold_down_30"
    found = tairyoku.calculate(config)
    assert found.status == "OK"
    # It adds the beam's reaction to the lift of the sheathed wall beside it.
    checks, steps = (found.tables[name].query("element == 'C1'") for name in ("checks", "steps"))
    alone, with_wall = (
        steps.query(f"name == 'mechanism_lift' and group == '{group}'").value.item()
        for group in ("column_ends", "transfers")
    )
    couple_kn = found.tables["steps"].query("name == 'foot_couple'").value.max()
    assert with_wall - alone == pytest.approx(couple_kn * 900 / 2460)
    assert "column_mechanism" in set(checks.query("group == 'transfers'").name)


def test_a_column_its_joint_and_its_anchor_can_fail():
    config = houses.on_columns()
    config["members"]["sections"]["thin"] = {
        **config["members"]["sections"]["post"],
        "width_mm": 105,
        "depth_mm": 105,
    }
    row(config, "columns", "C1").update(joint="strap_bolt_screw", section="thin")
    config["sills"]["embedded_mm"] = 250
    failing = tairyoku.calculate(config).tables["checks"].query("status == 'NG' and element == 'C1'")
    assert {"column_mechanism", "lateral_buckling", "column_embedment", "anchor_tension"} <= set(
        failing.query("group == 'transfers'").name
    )


def test_the_wall_rules_out_a_lower_ds_and_route_1():
    tables = result("house").tables
    assert set(tables["ductility"].ds) == {0.75}
    assert "no base joint on the foundation (U)" in tables["ductility"].reason[0]
    found = tairyoku.calculate({**house(), "route": 1})
    assert found.tables["checks"].query("name == 'route_1_on_wall'").status.tolist() == ["NG"]


def test_a_wall_over_nothing_is_refused():
    config = houses.on_the_floor()
    void = [[2000, 1000], [3500, 1000], [3500, 2600], [2000, 2600]]
    config["levels"][0]["zones"] = [{"name": "stairs", "kind": "void", "outline_mm": void}]
    with pytest.raises(InputError, match="nothing under it"):
        tairyoku.calculate(config)


def test_a_beam_under_a_wall_takes_no_candidates():
    config = house()
    beam = next(one for one in config["members"]["beams"] if one["name"] == "G1")
    config["members"]["sections"]["other"] = config["members"]["sections"][beam["section"]]
    beam["section"] = [beam["section"], "other"]
    with pytest.raises(InputError, match="cannot be chosen from candidates"):
        tairyoku.calculate(config)
