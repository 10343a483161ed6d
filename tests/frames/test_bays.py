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
    path = Path(__file__).parents[2] / "templates/post-and-beam/config/buildings/house.yaml"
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
