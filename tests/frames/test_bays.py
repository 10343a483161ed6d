"""Qu of post-and-beam and mixed buildings, and their column ends at the mechanism."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml

import tairyoku
from tairyoku.tables.post_and_beam import FrameWall
from tairyoku.tables.series import Statistic
from tairyoku.tables.ultimate import UltimateCapacity
from tests.frames.houses import sound

BACKBONE = {"drift_rad": ["1/150", "1/60", "1/40"], "shear_kn_per_m": [5.0, 9.0, 8.0], "reason": "A test."}
SHEATHED = {"kind": "sheathed", "multiplier": 2.5, "backbone": BACKBONE}


def hut(**backbone):
    """The template, with a sheathed wall of 1,820 mm on each of its four sides."""
    path = Path(__file__).parents[2] / "tests/buildings/frame_hut.yaml"
    config = yaml.safe_load(path.read_text(encoding="utf-8"))
    del config["foundation"], config["soil"]
    config["wall_types"] = {"W": {**SHEATHED, "backbone": BACKBONE | backbone}}
    config["walls"] = [{**wall, "type": "W", "brace_top": None} for wall in config["walls"]]
    config["mechanism"] = {
        "ductility": {"kind": "timber_frame", "plasticity": "high", "mainly_braced": False}
    }
    return config


def test_qu_is_the_walls_shear_at_their_last_corner():
    tables = tairyoku.calculate(hut()).tables
    along_x = tables["ultimate"].query("direction_deg == 0").iloc[0]
    assert (along_x.qu_kn, along_x.limit) == (pytest.approx(2 * 1.82 * 8.0, rel=0.01), "wall_limit")
    assert along_x.qun_kn == pytest.approx(0.35 * along_x.fes * tables["storeys"].qud_kn[0])


def test_column_ends_take_the_walls_peak():
    config = hut()
    config["columns"][0]["joint"] = "hold_down_10"
    tables = tairyoku.calculate(config).tables
    load = tables["axial_loads"].set_index("element").loc["A1"]
    check = tables["checks"].set_index("id").loc["column_ends/A1/L1/mechanism/column_mechanism"]
    holding_kn = load.dead_kn - load.walls_kn + load.live_seismic_kn
    assert (check.demand, check.capacity) == pytest.approx((9.0 * 2.8 * 0.8 - holding_kn, 15.0))
    assert check.status == "NG"
    chosen = tables["checks"].query("name == 'column_mechanism' and element != 'A1'")
    assert set(chosen.status) == {"OK"}
    anchor = tables["checks"].query("name == 'anchor_shear'").iloc[0]
    assert anchor.demand == pytest.approx(9.0 * 1.82 / 1.5)


def test_weak_walls_fail_and_walls_without_a_backbone_are_not_checked():
    owed = tairyoku.calculate(hut(shear_kn_per_m=[1.0, 1.5, 1.0])).tables["obligations"]
    assert set(owed.query("requirement == 'ultimate'").status) == {"NG"}
    config = hut()
    del config["wall_types"]["W"]["backbone"]
    owed = (
        tairyoku.calculate(config)
        .tables["obligations"]
        .query("requirement in ('ultimate', 'column_mechanism')")
    )
    assert set(owed.status) == {"not checked"}
    assert all("backbone" in reason for reason in owed.reason)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"drift_rad": [0.02, 0.01, 0.03]}, "do not increase"), ({"shear_kn_per_m": [1]}, "as many")],
)
def test_backbone_that_is_no_curve_is_refused(change, words):
    with pytest.raises(tairyoku.InputError, match=words):
        tairyoku.calculate(hut(**change))


def test_frame_wall_adds_to_the_clt_frames():
    config = sound()
    config["mechanism"] |= {"axial_load": False, "reason": "The new wall would take weight from the piers."}
    alone = tairyoku.calculate(config).tables["storey_curves"].query("direction_deg == 0")
    config["wall_types"]["S"] = SHEATHED
    config["walls"].append(
        {"name": "B", "level": 1, "type": "S", "x_mm": 2000, "y_mm": 2000, "angle_deg": 0, "length_mm": 2000}
    )
    tables = tairyoku.calculate(config).tables
    along_x = tables["ultimate"].query("direction_deg == 0").iloc[0]
    frames_kn = np.interp(3000 / 40, alone.drift_mm, alone.shear_kn)
    assert along_x.qu_kn == pytest.approx(frames_kn + 2 * 8.0, rel=0.002)
    assert (along_x.limit, along_x.limit_wall, along_x.ds) == ("wall_limit", "B", 0.75)


def test_example_house_takes_its_backbone_from_its_series(example):
    found = {row.quantity: row for row in example("series/braced_wall", until="rating").read(Statistic)}
    results = example("buildings/post_and_beam_house", until="pushover")
    row = next(row for row in results.read(FrameWall) if (row.wall, row.level) == ("X4", 1))
    # It is twice as long as the specimens, and a single brace has 0.5 less than its multiplier in tension.
    strength_kn = 2 * 0.95 * found["p_u"].lower * (row.multiplier - 0.5) / row.multiplier
    assert row.spring_kn == pytest.approx((strength_kn, strength_kn))
    assert row.spring_mm[-1] == pytest.approx(2900 * found["delta_u"].lower)
    assert row.mechanism_kn == pytest.approx(2 * found["p_u"].mean)
    assert 1 < min(one.qu_kn / one.qun_kn for one in results.read(UltimateCapacity)) < math.inf


def checks_of(config):
    return tairyoku.calculate(config).tables["checks"].set_index("id")


def test_named_anchor_has_its_own_ultimate_strength():
    config = hut()
    config["connections"] |= {
        "tie": {"kind": "declared", "allowable_kn": 30, "ultimate_kn": 45},
        "anchor": {"kind": "declared", "allowable_kn": 15, "ultimate_kn": 16},
    }
    config["column_ends"] = {"joints": [{"connection": "tie", "anchor": "anchor"}]}
    config["columns"][0]["joint"] = "tie"
    # The wall lifts it with 9.0 × 2.8 × 0.8 = 20.2 kN, and a corner of the roof weighs about 1 kN.
    check = checks_of(config).loc["column_ends/A1/L1/mechanism/column_mechanism"]
    assert (check.capacity, check.status) == (16, "NG")


def test_single_brace_is_held_in_its_stronger_sense():
    config = hut()
    config["connections"]["plate"] = {"kind": "declared", "allowable_kn": 10, "ultimate_kn": 11}
    config["wall_types"]["B"] = {
        "kind": "braced",
        "brace": "45x90",
        "backbone": BACKBONE,
        "brace_joint": "plate",
    }
    config["walls"][3] |= {"type": "B", "brace_top": "end"}
    tables = tairyoku.calculate(config).tables
    # A 45 × 90 brace has 2.5 in compression, when it lifts the column at its top, and 1.5 in tension.
    lift = tables["steps"].query("name == 'mechanism_lift' and element == 'C2'").iloc[0]
    assert lift.value == pytest.approx(9.0 * 2.5 / 1.5 * 2.8 * 0.5)
    joint = tables["checks"].query("name == 'brace_joint' and status == 'NG'").iloc[0]
    assert (joint.demand, joint.capacity) == pytest.approx((9.0 * math.hypot(1.82, 2.8), 11))


@pytest.mark.parametrize(
    ("change", "words"),
    [({"shear_kn_per_m": [4, 4.5, 4.5]}, "peak"), ({"drift_rad": ["1/60", "1/50", "1/40"]}, "drift_rad")],
)
def test_backbone_below_the_multiplier_is_not_checked(change, words):
    owed = tairyoku.calculate(hut(**change)).tables["obligations"].query("requirement == 'wall_shear'")
    assert set(owed.status) == {"not checked"}
    assert all(words in reason for reason in owed.reason)


def two_storeys():
    """Wall `U`, 910 mm long, stands on beam GB, which spans 3,640 mm."""
    config = hut()
    config["levels"] *= 2
    members = config["members"]
    for row in (*config["walls"], *config["columns"], *members["beams"]):
        row["up_to_level"] = 2
    members["decks"].append(members["decks"][0] | {"name": "R2", "level": 2})
    config["walls"].append(
        {"name": "U", "level": 2, "type": "W", "x_mm": 1820, "y_mm": 1365, "angle_deg": 90, "length_mm": 910}
    )
    config["columns"] += [{"name": f"U{y}", "level": 2, "x_mm": 1820, "y_mm": y} for y in (910, 1820)]
    return config


def test_beam_under_a_wall_is_held_down_at_the_mechanism():
    config = two_storeys()
    config["wall_types"]["U"] = {**SHEATHED, "backbone": BACKBONE | {"shear_kn_per_m": [5, 30, 30]}}
    config["walls"][-1]["type"] = "U"
    config["connections"]["bolt"] = {"kind": "declared", "allowable_kn": 6, "ultimate_kn": 6.5}
    config["members"]["beams"][1]["hold_down"] = "bolt"
    found = checks_of(config).query("element == 'GB' and level == 1 and name == 'uplift_connection'")
    short, ultimate = (found[found.capacity == kn].iloc[0] for kn in (6, 6.5))
    # The couple lifts a support with 30 × 2.8 × 0.5 × 910/3640 = 10.5 kN, against 2.5 to 4 kN of dead load.
    assert 10.5 - 4 < ultimate.demand < 10.5 - 2.5
    assert (short.status, ultimate.status) == ("OK", "NG")


def test_wall_with_no_floor_at_its_foot_is_owed():
    config = two_storeys()
    void = {"name": "V", "kind": "void", "outline_mm": [[910, 0], [2730, 3640]]}
    config["levels"][0] = config["levels"][0] | {"zones": [void], "roof_slope_deg": 0}
    del config["members"]["decks"][0]
    owed = tairyoku.calculate(config).tables["obligations"].query("requirement == 'wall_to_floor'")
    assert owed[["element", "status"]].values.tolist() == [["U", "not checked"]]
