"""Buildings that must not pass, with right values from hand calculations and OpenSeesPy."""

import copy

import pytest

import tairyoku
from tairyoku.working.functions import cos_deg, sin_deg
from tests.lateral.houses import house
from tests.support import ROOT, read_yaml

approx = pytest.approx
MOVES = [(0, 1), (0, -1), (37, 1)]


def case(name, turn_deg=0, mirror=1):
    """Without what has no bearing on the walls; turned, mirrored and, if moved, with the walls renamed."""
    config = read_yaml(ROOT / "tests/cases" / f"{name}.yaml")
    config = {key: value for key, value in config.items() if key not in ("foundation", "soil", "roof")}
    if (turn_deg, mirror) == (0, 1):
        return config
    cos, sin = cos_deg(turn_deg), sin_deg(turn_deg)

    def point(x, y):
        return [x * cos - mirror * y * sin, x * sin + mirror * y * cos]

    config = copy.deepcopy(config)
    for level in config["levels"]:
        level["outline_mm"] = [point(*corner) for corner in level["outline_mm"]]
    for wall in config["walls"]:
        wall["x_mm"], wall["y_mm"] = point(wall["x_mm"], wall["y_mm"])
        wall |= {"angle_deg": mirror * wall["angle_deg"] + turn_deg, "name": wall["name"][::-1]}
    for use in config["connection_checks"]:
        use["wall"] = use["wall"][::-1]
    return config


def owed(result, requirement):
    rows = result.tables["obligations"]
    return set(rows[rows.requirement == requirement].status)


def checks(result, **wanted):
    rows = result.tables["checks"]
    for column, value in wanted.items():
        rows = rows[rows[column] == value]
    return rows


def weakest(result, method="diaphragm"):
    rows = result.tables["ultimate"].query("method == @method")
    return rows.loc[(rows.qu_kn / rows.qun_kn).idxmin()]


@pytest.mark.parametrize("move", MOVES)
@pytest.mark.parametrize("named", [None, "pushover"])
def test_torsion_fails_a_shop_front_whatever_method_is_named(move, named):
    config = case("shop_front", *move) | ({"ultimate": {"method": named}} if named else {})
    result = tairyoku.calculate(config)
    assert (result.status, owed(result, "ultimate")) == ("NG", {"NG"})
    assert (weakest(result).qu_kn, weakest(result).qun_kn) == approx((147.8, 227.4), rel=2e-3)
    assert set(result.tables["ultimate"].query("governs").method) == {"diaphragm", named or "diaphragm"}


@pytest.mark.parametrize("move", MOVES)
def test_floors_make_connectors_yield_before_any_tie_down(move):
    result = tairyoku.calculate(case("connectors_yield_first", *move))
    assert (result.status, set(result.tables["ductility"].ds)) == ("NG", {0.75})
    wall = "Y7" if move == MOVES[0] else "7Y"
    steps = result.tables["steps"].query(f"level == 3 and element == '{wall}'").set_index("name").value
    assert steps["mechanism_shear"] == approx(15.9, abs=0.05)
    # OpenSeesPy gave 24.0 kN; ours is the largest of all directions.
    assert 24.0 <= steps["shear_at_mechanism"] < 25
    assert owed(result, "mechanism") >= {"NG"}


@pytest.mark.parametrize("move", MOVES)
def test_walls_lower_than_the_roof_keep_its_lever_arm(move):
    result = tairyoku.calculate(case("short_walls", *move))
    assert checks(result, name="qu_qun").query("status != 'reference'").ratio.max() == approx(1.15, abs=0.01)
    assert (result.status, owed(result, "wall_gap")) == ("NG", {"not checked"})
    forces = result.tables["wall_forces"]
    assert list(forces.moment_knm) == approx(list(3 * forces.shear_kn))


def test_a_sloping_roof_meets_each_wall_at_its_own_height_and_owes_an_explanation():
    config = case("short_walls")
    config["levels"][0]["roof_slope_deg"] = 15
    result = tairyoku.calculate(config)
    forces = result.tables["wall_forces"]
    assert list(forces.moment_knm) == approx(list(2.2 * forces.shear_kn))
    assert owed(result, "wall_gap") == {"not checked"}


@pytest.mark.parametrize(("margin", "expected"), [(1.02, {"not checked"}), (1.15, set())])
def test_a_margin_that_p_delta_would_use_up_is_not_checked(margin, expected):
    """At a drift of 1/40 or so, P-Δ takes 2.5 % of the weight from a Qu of 40 % of it."""
    ductility = {"kind": "declared", "ds": 0.4, "reason": "test"}
    config = house(format=1, mechanism={"axial_load": False, "ductility": ductility})
    config["levels"][0]["weight_kn"] *= weakest(tairyoku.calculate(config)).qu_kn / 40 / margin
    result = tairyoku.calculate(config)
    assert (owed(result, "ultimate"), owed(result, "p_delta")) == ({"OK"}, expected)
