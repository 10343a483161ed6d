"""The joints at a wall's head, wind across its face, and uplift."""

import pytest

import tairyoku
from tairyoku.errors import InputError
from tests.lateral.houses import BOX, house
from tests.pushover.test_verdict import MOVES, case, checks, owed

approx = pytest.approx


def stormy(places=BOX, storeys=1, roof_n_per_m2=2000, **wall_type):
    config = house(places, storeys, format=1, wind={"speed_m_per_s": 36, "roughness": "II"})
    config["build_ups"] = {
        "roof": {"use": "none", "layers": [{"name": "all", "weight_n_per_m2": roof_n_per_m2}]}
    }
    config["levels"] = [
        {"height_mm": 3000, "outline_mm": level["outline_mm"], "build_up": "roof"}
        for level in config["levels"]
    ]
    config["connections"]["screw"] = {"kind": "declared", "allowable_kn": 4}
    for kind in config["wall_types"].values():
        kind |= wall_type
    return config


def one(result, name, wall="S", level=1):
    (row,) = checks(result, name=name, element=wall, level=level).itertuples()
    return row


def row_of(result, table, wall="S", level=1):
    rows = result.tables[table]
    return rows[(rows.iloc[:, 0] == wall) & (rows.level == level)].iloc[0]


@pytest.mark.parametrize("move", MOVES)
def test_a_listed_joint_answers_the_head_of_its_own_wall_and_no_other(move):
    rows = tairyoku.calculate(case("one_member_row", *move)).tables["obligations"]
    heads = rows[rows.requirement == "wall_head"]
    assert sorted(heads.status) == ["OK", "not checked", "not checked", "not checked"]
    assert heads[heads.status == "OK"].element.item() in ("X1", "1X")
    assert "head_connector" in heads[heads.status != "OK"].reason.iloc[0]


def test_a_listed_joint_answers_only_the_top_head():
    listed = {"name": "top", "connection": "connector", "duration": "short", "wall": "S", "count": 2}
    rows = tairyoku.calculate(stormy(storeys=2) | {"connection_checks": [listed]}).tables["obligations"]
    assert list(rows.query("requirement == 'wall_head' and element == 'S'").status) == ["not checked", "OK"]


@pytest.mark.parametrize(
    ("head", "short_kn", "ultimate_kn"),
    [({}, 80, 120), ({"head_connector_count": 1}, 40, 60), ({"head_connector_spacing_mm": 450}, 120, 180)],
)
def test_a_head_takes_its_walls_shear_in_both_stages(head, short_kn, ultimate_kn):
    result = tairyoku.calculate(stormy(head_connector="connector", **head))
    first, last = one(result, "head_shear"), one(result, "head_mechanism")
    assert (first.demand, first.capacity) == approx((row_of(result, "design_forces").shear_kn, short_kn))
    assert (last.demand, last.capacity) == approx((row_of(result, "mechanism").shear_kn, ultimate_kn))
    assert last.status == ("NG" if ultimate_kn == 60 else "OK")


@pytest.mark.parametrize(("count", "expected"), [(30, "OK"), (8, "not checked")])
def test_a_head_without_an_ultimate_strength_passes_only_on_its_allowable_one(count, expected):
    result = tairyoku.calculate(stormy(head_connector="screw", head_connector_count=count))
    assert (owed(result, "wall_head"), owed(result, "wall_head_mechanism")) == ({"OK"}, {expected})


@pytest.mark.parametrize(
    "head",
    [
        {"head_connector_count": 2},
        {"head_connector": "screw", "head_connector_count": 2, "head_connector_spacing_mm": 90},
    ],
)
def test_a_head_that_is_not_fully_or_is_twice_described_is_refused(head):
    with pytest.raises(InputError, match="head_connector"):
        tairyoku.calculate(stormy(**head))


def test_wind_across_the_face_by_hand():
    places = BOX | {"S": (1000, 0, 0), "T": (5000, 0, 180), "M": (4000, 3000, 0)}
    result = tairyoku.calculate(stormy(places, head_connector="connector"))
    steps = result.tables["steps"]
    widths = steps[steps.name == "wind_width"].set_index("element").value
    assert dict(widths) == approx({"S": 3000, "T": 5000, "M": 1800, "N": 8000, "W": 6000, "E": 6000})
    # Roughness II below 5 m: Er = 1.7 (5/350)^0.15 and Gf = 2.2; Cf = 0.8 + 0.2.
    line_kn_per_m = 0.6 * (1.7 * (5 / 350) ** 0.15) ** 2 * 2.2 * 36**2 * 8 / 1e3
    assert one(result, "shear_across", "N").demand == approx(1.5 * line_kn_per_m)
    force, load = row_of(result, "design_forces", "N"), row_of(result, "axial_loads", "N")
    assert one(result, "head_across", "N").demand == approx(force.wind_shear_kn + 1.5 * line_kn_per_m)
    fb = result.tables["panels"].query("axis == 'strong'").fb_out_of_plane_n_per_mm2.item()
    buckling_kn = 2 / 3 * (1.3 - 0.01 * 3000 * 12**0.5 / 150) * 9.72 * 270
    across = line_kn_per_m * 9 / 8 / (2 / 3 * fb * 6.75)
    expected = load.dead_kn / buckling_kn + force.wind_moment_knm / 524.88 + across
    assert one(result, "wind_across", "N").ratio == approx(expected)
    assert owed(result, "wall_face") == {"OK"}


def test_a_thin_tall_panel_fails_across_its_face():
    config = stormy(head_connector="connector") | {"panels": {"p": {"grade": "S60-3-3"}}}
    config["levels"][0]["height_mm"] = 3800
    assert one(tairyoku.calculate(config), "wind_across").status == "NG"


def test_a_joint_between_floors_cannot_be_checked_across_the_face():
    config = stormy(storeys=2, head_connector="connector")
    config["levels"][0] |= {"height_mm": 1500, "build_up": None}
    config["levels"][1] |= {"height_mm": 1500, "storey": 1}
    result = tairyoku.calculate(config)
    assert owed(result, "wall_face") == {"not checked"}
    assert set(checks(result, name="head_shear").level) == {2}


def test_a_light_roof_needs_ties_at_the_heads_and_weakens_the_feet():
    light = stormy(roof_n_per_m2=300, head_connector="connector")
    result = tairyoku.calculate(light)
    assert "head_tie_down" in one(result, "head_uplift").reason
    load = row_of(result, "axial_loads")
    on_head_kn = load.dead_kn - load.walls_kn
    assert one(result, "foot_uplift").ratio == approx(load.wind_uplift_kn / (load.dead_kn + 160))
    assert one(result, "uplift_moment").demand == approx(row_of(result, "design_forces").wind_moment_knm)
    assert one(result, "uplift_moment").capacity <= one(result, "joint_moment").capacity

    tied = tairyoku.calculate(stormy(roof_n_per_m2=300, head_connector="connector", head_tie_down="screw"))
    assert (one(tied, "head_uplift").capacity, one(tied, "head_uplift").status) == (
        approx(on_head_kn + 8),
        "NG",
    )

    light["connections"]["connector"]["withdrawal_kn"] = 20
    pulled = tairyoku.calculate(light)
    shear = one(pulled, "head_across").ratio
    assert one(pulled, "head_withdrawal").ratio == approx(shear + (load.wind_uplift_kn - on_head_kn) / 40)


def test_a_wall_lifted_clear_hangs_on_both_tie_downs():
    config = stormy(roof_n_per_m2=300, head_connector="connector")
    config["connections"]["base"] |= {"allowable_kn": 8, "ultimate_kn": 10}
    result = tairyoku.calculate(config)
    load = row_of(result, "axial_loads")
    net_kn = load.wind_uplift_kn - load.dead_kn
    assert 8 < net_kn < 16
    assert one(result, "uplift_moment").capacity == approx((8 - net_kn / 2) * 1.4)


def test_one_fitting_for_tension_and_shear_owes_their_interaction():
    assert owed(tairyoku.calculate(stormy(shear_connector="base")), "tension_with_shear") == {"not checked"}
