"""Large panels (大版パネル) from the config to the verdict. The panel has Fb 6.48 N/mm² along its weak axis."""

from functools import cache

import pytest

import tairyoku
from tests.frames.houses import sound

CRACKING_KNM = 6.48 * 150 * 500**2 / 6e6


def large(kind, **lintel_type):
    config = sound()
    config["mechanism"]["ductility"]["construction"] = f"large_panels_{kind}"
    config["lintel_types"]["L"].update(lintel_type)
    return config


@cache
def tables(kind):
    return tairyoku.calculate(large(kind)).tables


def owed(found, requirement):
    return found["obligations"].query(f"requirement == '{requirement}'").set_index("element")


def test_type_1_has_the_capacity_of_narrow_panels_and_the_forces_before_it_cracks():
    found = tables(1)
    checks, feet = found["checks"].set_index("id"), found["frame_feet"].set_index(["wall", "sense"])
    assert {*owed(found, "large_panel").status, *owed(found, "lintel_mechanism").status} == {"OK"}
    # Two of the benchmark's frames at 1/30.
    assert found["ultimate"].query("direction_deg == 0").qu_kn.item() == pytest.approx(2 * 82.8, rel=0.01)
    assert feet.loc["X1", 1].axial_kn == pytest.approx(2 * CRACKING_KNM / 2.0, rel=1e-3)
    assert checks.loc["frame_pushover/LX0/L1/lintel_connectors"].demand == pytest.approx(40.5 + 0.3, rel=0.01)


def test_type_2_hangs_the_windward_pier_and_its_one_tie_down_on_the_lintel():
    found = tables(2)
    windward = found["frame_feet"].set_index(["wall", "sense"]).loc["X0", 1]
    weight_kn = found["axial_loads"].set_index("element").dead_kn["X0"]
    assert (windward.axial_kn, windward.moment_knm) == pytest.approx((-86 - weight_kn, 86 * 0.4), rel=1e-3)
    assert found["checks"].set_index("id").status["frame_pushover/LX0/L1/corner_tension"] == "NG"
    assert set(found["ultimate"].limit) == {"lintel_bending"}
    assert set(found["ductility"].ds) == {0.75}
    assert owed(found, "floor_tie").empty
    assert "none beside an opening" in " ".join(
        owed(tairyoku.calculate(large(2) | {"route": 2}).tables, "route_2_parts").reason
    )


def test_type_2_with_deep_lintels_passes_and_its_tie_downs_are_checked():
    config = large(2)
    for lintel in config["lintels"]:
        lintel["depth_mm"] = 1300
    found = tairyoku.calculate(config).tables
    for requirement in ("large_panel", "lintel", "lintel_mechanism", "wall_foot"):
        assert set(owed(found, requirement).status) == {"OK"}
    assert set(found["ultimate"].limit) == {"tie_down_limit"}
    config["connections"]["tb"]["allowable_kn"] = 0.5
    config["wall_types"]["G"]["joint_axial_load"] = False
    checks = tairyoku.calculate(config).tables["checks"]
    assert set(checks.query("name == 'tie_down_tension'").status) == {"NG"}


def test_corner_factor_raises_the_corners_and_another_panel_is_not_one_piece():
    config = large(1, corner_factor=3)
    config["lintel_types"]["M"] = {**config["lintel_types"]["L"], "panel": "roof"}
    config["lintel_types"]["S"] = {**config["lintel_types"]["M"], "separate_panel": True}
    config["lintels"][2]["type"], config["lintels"][3]["type"] = "M", "S"
    rows = owed(tairyoku.calculate(config).tables, "large_panel")
    assert rows.status.to_dict() == {"LX0": "NG", "LX2": "NG", "LY0": "not checked"}
    assert rows.ratio["LX0"] == pytest.approx(3 * owed(tables(1), "large_panel").ratio["LX0"], rel=0.05)
    assert "separate_panel" in rows.reason["LY0"]


def test_type_2_lacks_the_tie_downs_of_route_1_whatever_is_checked_elsewhere():
    answered = {"route": 1, "checked_elsewhere": [{"requirement": "route_1_details", "reason": "Sheet 3"}]}
    ties = tairyoku.calculate(large(2) | answered).tables["checks"].query("name == 'route_1_foot_tie'")
    assert (set(ties.status), set(ties.capacity)) == ({"NG"}, {0})
    assert "no tie-down beside an opening" in ties.reason.iloc[0]
    assert set(tables(1)["checks"].query("name == 'route_1_foot_tie'").capacity) == {86}


def test_a_corner_factor_is_refused_where_the_panels_would_be_narrow():
    config = large(2, corner_factor=1.5)
    config["mechanism"]["ductility"] = {"kind": "declared", "ds": 0.75, "reason": "Large panels"}
    with pytest.raises(tairyoku.InputError, match=r"corner_factor.*narrow panels"):
        tairyoku.calculate(config)
