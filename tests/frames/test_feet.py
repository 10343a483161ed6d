"""What the foundation gets where the floors load a wall otherwise than its own pushover does."""

import pytest

import tairyoku
from tests.frames.houses import sound


def with_a_long_wall(config, upper_type):
    wall = {"name": "M", "x_mm": 2000, "y_mm": 2000, "angle_deg": 0, "length_mm": 3000}
    config["walls"] += [{**wall, "level": 1, "type": "G"}, {**wall, "level": 2, "type": upper_type}]
    config["connections"]["sb"].update(allowable_kn=300, ultimate_kn=450)
    config["mechanism"]["axial_load"] = False
    return config


def test_a_frame_under_a_setback_puts_its_whole_overturning_on_the_foundation():
    """Alone, its one weak upper pier ends the push. In the building the long wall holds the upper storey."""
    config = with_a_long_wall(sound(2), "U")
    config["wall_types"]["V"] = {**config["wall_types"]["U"], "tie_down": "weak"}
    config["connections"]["weak"] = {**config["connections"]["tb"], "allowable_kn": 20, "ultimate_kn": 30}
    config["walls"] = [one for one in config["walls"] if one["level"] == 1 or one["name"] not in ("X1", "X3")]
    config["lintels"] = [one for one in config["lintels"] if one["level"] == 1 or "Y" in one["name"]]
    for wall in config["walls"]:
        if wall["level"] == 2 and wall["name"] in ("X0", "X2"):
            wall["type"] = "V"
    found = tairyoku.calculate(config).tables
    feet = found["frame_feet"].query("sense == 1").set_index("wall").loc[["X0", "X1"]]
    frame_knm = feet.moment_knm.sum() + 3.0 * feet.axial_kn["X1"]
    # By statics, the storey shears overturn the two frames and the long wall.
    shears_kn = found["ultimate"].query("direction_deg == 0").qu_kn
    long_knm = found["mechanism"].query("wall == 'M' and level == 1").moment_knm.item()
    assert 2 * frame_knm + long_knm == pytest.approx(3.0 * shears_kn.sum(), rel=0.03)
    assert feet.axial_kn.sum() == pytest.approx(0, abs=1e-6)


def test_a_lone_wall_is_at_its_base_hinge_where_the_lintels_of_others_save_the_upper_storey():
    config = with_a_long_wall(sound(2), "U")
    config["connections"]["tu"].update(allowable_kn=8, ultimate_kn=12)
    config["lintels"] = [{**one, "depth_mm": 1500} for one in config["lintels"] if one["level"] == 2]
    row = tairyoku.calculate(config).tables["mechanism"].query("wall == 'M' and level == 1")
    # 86 kN, 2.9 m from a toe of which some 80 mm crush.
    assert row.moment_knm.item() == pytest.approx(86 * (2.9 - 0.04), rel=0.02)
