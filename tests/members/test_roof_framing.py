"""Rafters, purlins and struts over a 4 m × 3 m hut, against hand statics."""

import math

import pytest
from pytest import approx

from tairyoku.errors import InputError
from tairyoku.tables.loads import Climate
from tairyoku.tables.members import MemberSummary
from tairyoku.tables.takedown import AxialLoad
from tests.members.hut import LEVEL, SECTIONS, beam, only

COS, TAN = math.cos(math.radians(30)), math.tan(math.radians(30))
DEAD = 0.5 / COS
RAFTER = {"kind": "timber", "grade": "E65-F225", "width_mm": 45, "depth_mm": 90}
FRAMING = {"name": "R", "level": 1, "rafter": "rafter", "rafter_spacing_mm": 500, "purlin": "post"}
FRAMING |= {"purlin_spacing_mm": 750, "rafter_hold_down": "hanger", "purlin_hold_down": "hanger"}
TIES = [beam(f"T{x}", (x, 0), (x, 3000), hold_down="hanger") for x in (0, 2000, 4000)]
PLATES = [beam(f"E{y}", (-500, y), (4500, y)) for y in (0, 3000)]


@pytest.fixture
def framed(run):
    def framed(shape="gable", beams=(*PLATES, *TIES), framing=FRAMING, eaves_mm=500, until="roof", **keys):
        roofs = [{"shape": shape, "slope_deg": 30, "eaves_mm": eaves_mm} | keys]
        members = {"sections": SECTIONS | {"rafter": RAFTER}, "roof_framing": [framing], "beams": list(beams)}
        level = LEVEL | {"build_up": "roof", "roofs": roofs, "outer_wall": "roof"}
        return run(members, until=until, levels=[level], wind={"speed_m_per_s": 34})

    return framed


def test_rafters_purlins_and_struts_of_a_gable(framed):
    results = framed()
    q = results.read(Climate)[0].velocity_pressure_n_per_m2 / 1e3
    # The eaves, 0.5 m long, lift with 1.8 q square to the slope.
    assert only(results, "R", "bending").demand == approx((1.8 * q / COS**2 - DEAD) * 0.5 * 0.5**2 / 2)
    # A rafter in the verge has that all along.
    lever = 0.5 * (0.75 + 0.25) / 0.75
    assert only(results, "R", "uplift_connection").demand == approx(0.5 * (1.8 * q - DEAD) * (lever + 0.375))
    # The ridge takes 0.75 m of roof. Its middle strut has 2 m of it, less the relief of the two verges.
    reach_m = 2 - 2 * 0.5**2 / 2 / 2
    strut_kn = (DEAD * 0.75 + 0.072) * reach_m + 0.072 * 1.5 * TAN
    assert only(results, "R: S", "embedment").demand == approx(strut_kn, rel=1e-3)
    (strut,) = [row for row in results.read(MemberSummary) if row.kind == "strut"]
    assert [row.member for row in results.read(MemberSummary) if row.kind == "purlin"] == [
        "R: P1",
        "R: P2",
        "R: R1",
    ]
    assert strut.ratio < 1 and only(results, "R: S", "gable_wind").status == "OK"
    # An end strut holds half a span, and the verge with its lever.
    assert only(results, "R: R1", "uplift_connection").demand == approx(
        ((q - DEAD) * 0.75 - 0.072) * (1 + 0.5625) + 0.8 * q * 0.75 * 0.5625, rel=1e-3
    )


@pytest.mark.parametrize(("shape", "keys"), [("gable", {}), ("hip", {}), ("shed", {"fall_deg": 90})])
@pytest.mark.parametrize("eaves_mm", [0, 500])
def test_all_the_roof_reaches_the_columns(framed, shape, keys, eaves_mm):
    ties = [beam(f"T{x}", (x, 0), (x, 3000), hold_down="hanger") for x in (0, 1500, 2500, 4000)]
    results = framed(shape, [*PLATES, *ties], eaves_mm=eaves_mm, until="members", **keys)
    assert {check.demand for check in results.checks(name="vertical_balance")} == {0}
    assert only(results, "", "bare_area").status == "OK"
    area_m2, q = (
        (4 + eaves_mm / 500) * (3 + eaves_mm / 500),
        results.read(Climate)[0].velocity_pressure_n_per_m2,
    )
    uplift = [row.wind_uplift_kn for row in results.read(AxialLoad)]
    assert sum(uplift) == approx(q * (1.8 * area_m2 - 0.8 * 12) / 1e3, rel=1e-3)
    assert shape == "shed" or uplift == approx([uplift[0]] * 4, rel=1e-2)
    assert not [check.id for check in results.checks() if check.status == "not checked" and check.element]


def test_long_eaves_break_the_rafters(framed):
    plates = [beam(f"E{y}", (-2000, y), (6000, y)) for y in (0, 3000)]
    assert only(framed(beams=[*plates, *TIES], eaves_mm=2000), "R", "bending").status == "NG"


def test_uplift_with_no_fixing_names_the_key(framed):
    results = framed(framing={key: value for key, value in FRAMING.items() if "hold_down" not in key})
    assert "`rafter_hold_down`" in only(results, "R", "uplift").reason.en
    assert "`purlin_hold_down`" in only(results, "R: P1", "uplift").reason.en


@pytest.mark.parametrize(
    ("beams", "words"),
    [
        ([*PLATES, TIES[0]], "支点が 1 つ|only 1 support"),
        ([*TIES, beam("E0", (0, 0), (4000, 0)), PLATES[1]], "けらば|verge"),
    ],
)
def test_a_missing_beam_is_named(framed, beams, words):
    with pytest.raises(InputError, match=words):
        framed(beams=beams)
